import { closeSync, openSync, readSync } from 'node:fs';
import type { InputFile } from '../check/options.js';
import { type Diagnostic, fileDiagnostic, type Reading } from '../program/diagnostic.js';
import { LIMITS } from '../syntax/limits.js';
import { errorCode, reasonOf, whenReady } from './system.js';

/** What reports call the file `-`. */
export const STDIN = '<stdin>';

const CHUNK_BYTES = 65_536;

/** Stops just past the readers' limit, so that they refuse a huge or endless file as quickly as a large one. */
function readBounded(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks = [];
  for (let size = 0; size <= LIMITS.fileBytes;) {
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(chunks);
}

function readPath(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return readBounded(descriptor);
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
  try {
    const value =
      name === '-' ? { path: STDIN, bytes: readBounded(0) } : { path: name, bytes: readPath(name) };
    return { ok: true, value, diagnostics: [] };
  } catch (error) {
    return {
      ok: false,
      diagnostics: [{ ...unreadable(what, error), ...(what !== 'model' && { path: name }) }],
    };
  }
}
