import { wrong } from '../answers.js';
import { TRENCHER } from '../settings.js';
import { pathOf, timePeer } from './measure.js';

function runWith(flag, path, limit) {
  // Its search is recursive.
  const run = timePeer(['sh', '-c', 'ulimit -s 2000000 && exec "$@"', 'sh', TRENCHER, flag, path], limit);
  if (run.timedOut) return run;
  if (run.status !== 0) throw new Error(`Trencher failed on ${path}: ${run.stderr}`);
  // `-r` says only that there are some.
  const fences = /IS robust/.test(run.stdout) ? '0' : (/\((\d+) total\)/.exec(run.stdout)?.[1] ?? 'some');
  return { ...run, fences };
}

/** Trencher's `-f`, or its `-r` where the program is robust and that is faster. Its answer must be that of `report`. */
export function trencher({ file, text }, report, limit) {
  if (TRENCHER === undefined) return undefined;
  const path = pathOf({ file: `trencher-${file}`, text: text.replace(/^\s*memory_size\b.*$/gm, '') });
  const verdictOnly = report.verdict === 'robust' ? runWith('-r', path, limit) : undefined;
  const withFences = runWith('-f', path, verdictOnly?.seconds ?? limit);
  const run = verdictOnly && withFences.timedOut ? verdictOnly : withFences;
  if (!run.timedOut && report.fences?.optimal && run.fences !== `${report.fences.cost}`)
    wrong(file, `Trencher needs ${run.fences} fences, and tso-lint ${report.fences.cost}`);
  return run;
}
