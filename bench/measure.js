// Times whole processes, as a user meets them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';

const BUNDLE = resolve(import.meta.dirname, '../dist/tso-lint.cjs');
const GNU_TIME = '/usr/bin/time';

/** Seconds that any tool gets for one file. */
export const LIMIT = Number(process.env.BENCH_LIMIT ?? 30);

export const scratch = mkdtempSync(join(tmpdir(), 'tso-lint-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Extra certificates make Node start several times more slowly, which would flatter every ratio to its start-up.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export function timeOnce([program, ...args]) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, status, stdout, stderr };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of as many runs as fit into about two seconds, up to 9, with peak memory where GNU time can tell. */
function measure(command) {
  const memoryFile = join(scratch, 'memory');
  const watched = existsSync(GNU_TIME) ? [GNU_TIME, '-q', '-f', '%M', '-o', memoryFile, ...command] : command;
  const runs = [timeOnce(watched)];
  while (runs.length < Math.min(9, 2 / runs[0].seconds)) runs.push(timeOnce(watched));
  const mebibytes = watched === command ? undefined : Number(readFileSync(memoryFile, 'utf8')) / 1024;
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)), mebibytes };
}

export const tsoLint = (...args) => [process.execPath, BUNDLE, ...args];

/** One `check` of all the paths, with the report's `files`. */
export function ours(paths, ...flags) {
  const result = measure(
    tsoLint('check', '--format', 'json', '--stats', '--timeout', `${LIMIT}`, ...flags, ...paths),
  );
  return { ...result, files: JSON.parse(result.stdout).files };
}

function trencherWith(flag, path) {
  // It rejects `memory_size`, and its search is recursive.
  const copy = join(scratch, basename(path));
  writeFileSync(copy, readFileSync(path, 'utf8').replace(/^\s*memory_size\b.*$/gm, ''));
  const script = 'ulimit -s 2000000 && exec timeout "$@"';
  const result = measure(['sh', '-c', script, 'sh', `${LIMIT}`, process.env.TRENCHER, flag, copy]);
  if (result.status === 124) return { ...result, timedOut: true };
  const fences =
    /\((\d+) total\)/.exec(result.stdout)?.[1] ?? (/IS robust/.test(result.stdout) ? 0 : undefined);
  if (fences === undefined) throw new Error(`Trencher failed on ${path}: ${result.stderr}`);
  return { ...result, fences: Number(fences) };
}

/** Trencher's `-f`, or its `-r` where the program is robust and that is faster. Nothing without TRENCHER. */
export function trencher(path, robust) {
  if (!process.env.TRENCHER) return undefined;
  const runs = (robust ? ['-f', '-r'] : ['-f']).map((flag) => trencherWith(flag, path));
  return runs.reduce((a, b) => (b.seconds < a.seconds ? b : a));
}
