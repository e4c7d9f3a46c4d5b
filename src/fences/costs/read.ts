import { fileDiagnostic, type Reading } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';
import { decode } from '../../syntax/encoding.js';
import { Lines } from '../../syntax/lines.js';
import { Problems } from '../../syntax/problems.js';
import { mergeConflict, OPEN_CONFLICT } from '../../syntax/read.js';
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
  if (text.trim() === '') {
    const message = 'The cost map is empty. Delete it, or fill it from `tso-lint profile`.';
    return { ok: false, diagnostics: [fileDiagnostic('error', 'empty-file', message)] };
  }
  const lines = new Lines(text);
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict) return { ok: false, diagnostics: conflict };
  // The content decides where it can, since a map may come through a pipe or under any name.
  const isJson = /^\s*\{/.test(text) || (/\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text));
  const parse = isJson ? (await import('./json.js')).parseJson : (await import('./csv.js')).parseCsv;
  return Problems.collect(lines, (problems) => resolveCosts(program, parse(problems), problems));
}
