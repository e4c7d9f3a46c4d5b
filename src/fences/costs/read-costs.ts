import { fileDiagnostic, type Reading } from '../../program/diagnostic.js';
import { decode } from '../../syntax/encoding.js';
import { LIMITS } from '../../syntax/limits.js';
import { Lines } from '../../syntax/lines.js';
import { Problems } from '../../syntax/problems.js';
import { mergeConflict, OPEN_CONFLICT } from '../../syntax/read-model.js';
import { PROFILE_BYTES } from './beside.js';
import type { Prices, ProgramText } from './prices.js';

const SNIFFED_BYTES = 4096;

const TOO_LARGE = `The profile is larger than the limit of ${PROFILE_BYTES >> 20} MiB. Keep only the files that matter, as \`lcov --extract\` does.`;

/** The prices in a cost map or a coverage profile. Every diagnostic carries that file's path. */
export async function readCosts(
  subject: ProgramText,
  { path, bytes }: { readonly path: string; readonly bytes: Uint8Array },
): Promise<Reading<Prices>> {
  const text = await textOf(bytes);
  const reading = text.ok ? await readText(subject, path, text.value) : text;
  return { ...reading, diagnostics: reading.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
}

function refuse(code: string, message: string): Reading<never> {
  return { ok: false, diagnostics: [fileDiagnostic('error', code, message)] };
}

function profileFormatOf(text: string): 'lcov' | 'gcov' | undefined {
  const head = text.slice(0, SNIFFED_BYTES);
  if (/^(TN|SF):/.test(head.replace(/^#.*/gm, '').trimStart())) return 'lcov';
  // gcov writes its fields in no fixed order. `data` opens llvm-cov's own JSON, which gets a helpful error.
  const field = /^[\s[]*\{\s*"(gcc_version|format_version|current_working_directory|data_file|files|data)"/;
  return field.test(head) && !/"costs"\s*:/.test(text) ? 'gcov' : undefined;
}

async function textOf(packed: Uint8Array): Promise<Reading<string>> {
  let bytes = packed;
  if (bytes.length <= PROFILE_BYTES && bytes[0] === 0x1f && bytes[1] === 0x8b) {
    try {
      bytes = (await import('node:zlib')).gunzipSync(packed, { maxOutputLength: PROFILE_BYTES });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') return refuse('file-too-large', TOO_LARGE);
      return refuse('profile-syntax', `The file is packed with gzip, and is damaged: ${message}.`);
    }
  }
  if (bytes.length > PROFILE_BYTES) return refuse('file-too-large', TOO_LARGE);
  const large = bytes.length > LIMITS.fileBytes ? new TextDecoder().decode(bytes) : '';
  if (profileFormatOf(large) !== undefined) return { ok: true, value: large, diagnostics: [] };
  const source = decode(bytes);
  return source.ok ? { ...source, value: source.value.text } : source;
}

async function readText(subject: ProgramText, path: string, text: string): Promise<Reading<Prices>> {
  if (text.trim() === '') {
    return refuse(
      'empty-file',
      'The cost map is empty. Delete it, or fill it from `tso-lint profile` or a coverage run.',
    );
  }
  const lines = new Lines(text);
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict) return { ok: false, diagnostics: conflict };
  // The content decides where it can, since a map may come through a pipe or under any name.
  const isJson = /^\s*\{/.test(text) || (/\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text));
  const isNamedLcov = /\.(info|lcov)$/i.test(path) && !isJson && !/\blabel\b/i.test(text);
  const profile = profileFormatOf(text) ?? (isNamedLcov ? 'lcov' : undefined);
  if (profile !== undefined) {
    const { priceByCoverage } = await import('../coverage/price.js');
    return Problems.collect(lines, (problems) => priceByCoverage(subject, profile, problems));
  }
  const { resolveCosts } = await import('./resolve.js');
  const parse = isJson ? (await import('./json.js')).parseJson : (await import('./csv.js')).parseCsv;
  return Problems.collect(lines, (problems) => resolveCosts(subject, parse(problems), problems));
}
