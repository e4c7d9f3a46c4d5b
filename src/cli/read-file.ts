import { closeSync, openSync, readSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { InputFile } from '../check/options.js';
import { PROFILE_BYTES } from '../fences/costs/beside.js';
import { type Diagnostic, fileDiagnostic, type Reading } from '../program/diagnostic.js';
import { LIMITS } from '../syntax/limits.js';
import { errorCode, reasonOf, whenReady } from './system.js';

/** What reports call the file `-`. */
export const STDIN = '<stdin>';

export function isStandardInput(name: string): boolean {
  return ['-', '/dev/stdin', '/dev/fd/0'].includes(name);
}

/** Whether a report's path is gone once the run ends, as that of `<(…)` is. */
export function isPiped(path: string): boolean {
  return path === STDIN || isStandardInput(path) || /^\/(dev|proc\/self)\/fd\//.test(path);
}

/** One name for all the paths of a file. It leads from here through no link, which is also what git takes. */
export function canonicalPath(path: string): string {
  if (isPiped(path)) return path;
  let real = resolve(path);
  try {
    real = realpathSync(path);
  } catch {
    // Reading it will say what is wrong.
  }
  return relative('.', real).split(sep).join('/');
}

const CHUNK_BYTES = 65_536;

/** Stops just past the readers' limit, so that they refuse a huge or endless file as quickly as a large one. */
function readBounded(descriptor: number, limit: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks = [];
  for (let size = 0; size <= limit;) {
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(chunks);
}

function readPath(path: string, limit: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return readBounded(descriptor, limit);
  } finally {
    closeSync(descriptor);
  }
}

export function unreadable(what: string, error: unknown): Diagnostic {
  const code = errorCode(error) === 'ENOENT' ? 'file-not-found' : 'unreadable-file';
  return fileDiagnostic('error', code, `Cannot read the ${what}: ${reasonOf(error)}.`);
}

/** Reads a file, or standard input for `-`. */
export function readFile(name: string, what: 'model' | 'cost map'): Reading<InputFile> {
  const limit = what === 'model' ? LIMITS.fileBytes : PROFILE_BYTES;
  try {
    // Where standard input is a socket, as under Node's own `spawn`, /dev/stdin cannot be opened.
    const bytes = isStandardInput(name) ? readBounded(0, limit) : readPath(name, limit);
    return { ok: true, value: { path: name === '-' ? STDIN : name, bytes }, diagnostics: [] };
  } catch (error) {
    return {
      ok: false,
      diagnostics: [{ ...unreadable(what, error), ...(what !== 'model' && { path: name }) }],
    };
  }
}
