import type { Reading } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';
import { decode } from '../../syntax/encoding.js';
import { Lines } from '../../syntax/lines.js';
import { type CostMap, Problems } from './cost-map.js';
import { resolveCosts } from './resolve.js';

/** The cost of a fence at each place: by thread, then by index of place. Every diagnostic carries the map's path. */
export async function readCosts(
  program: Program,
  { path, bytes }: { readonly path: string; readonly bytes: Uint8Array },
): Promise<Reading<number[][]>> {
  const source = decode(bytes);
  const reading = source.ok ? await readText(program, path, source.value.text) : source;
  return { ...reading, diagnostics: reading.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
}

async function readText(program: Program, path: string, text: string): Promise<Reading<number[][]>> {
  const problems = new Problems(new Lines(text));
  const map = await parse(path, text, problems);
  const value = map && resolveCosts(program, map, problems);
  const diagnostics = problems.list();
  return value === undefined || problems.failed
    ? { ok: false, diagnostics }
    : { ok: true, value, diagnostics };
}

async function parse(path: string, text: string, problems: Problems): Promise<CostMap | undefined> {
  if (text.trim() === '') {
    const message = 'The cost map is empty. Delete it, or fill it from `tso-lint profile`.';
    problems.error('empty-file', { start: 0, end: 0 }, message);
    return undefined;
  }
  const conflict = /^<{7}(?!<)/m.exec(text);
  if (conflict) {
    const at = { start: conflict.index, end: conflict.index + conflict[0].length };
    problems.error('merge-conflict', at, 'The cost map holds an unresolved merge conflict.');
    return undefined;
  }
  // The content decides where it can, since a map may come through a pipe or under any name.
  const isJson = /^\s*\{/.test(text) || (/\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text));
  return isJson
    ? (await import('./json.js')).parseJson(text, problems)
    : (await import('./csv.js')).parseCsv(text, problems);
}
