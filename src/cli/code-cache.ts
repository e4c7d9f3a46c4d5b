// Compiling our own JavaScript takes longer than checking a small model, so V8's bytecode is kept between
// runs. Node 22 can do that itself, and Node 20 cannot. No result is ever cached.
import { isAscii } from 'node:buffer';
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';

/** Builds of tso-lint share this many files, so a few can be in use at once and the cache never grows. */
const SLOTS = 8;

const CHUNK_BYTES = 65_536;

function cachePath(source: Buffer): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const home = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  if (NODE_DISABLE_COMPILE_CACHE || !home || !isAbsolute(home)) return undefined;
  return join(home, 'tso-lint', `${process.version}-${process.arch}-${source.length % SLOTS}`);
}

function withFile<T>(path: string, use: (descriptor: number, stats: Stats) => T): T {
  const descriptor = openSync(path, 'r');
  try {
    return use(descriptor, fstatSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

// Fresh memory costs milliseconds a megabyte, so the next two functions take care to copy nothing twice.

/** The bundle as a function expression. */
function readWrapped(filename: string): Buffer {
  const [head, tail] = ['(function (require, __dirname) {', '\n})'];
  return withFile(filename, (descriptor, { size }) => {
    const source = Buffer.allocUnsafe(head.length + size + tail.length);
    let end = source.write(head);
    for (let length = -1; length !== 0; end += length) {
      length = readSync(descriptor, source, end, head.length + size - end, null);
    }
    return source.subarray(0, end + source.write(tail, end));
  });
}

function continuesWith(descriptor: number, source: Buffer): boolean {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = 0; at < source.length; at += CHUNK_BYTES) {
    const saved = chunk.subarray(0, readSync(descriptor, chunk));
    if (!saved.equals(source.subarray(at, at + CHUNK_BYTES))) return false;
  }
  return true;
}

/** The file holds the bytecode and then the whole source, because V8 itself compares only the source's length. */
function load(path: string, source: Buffer): Buffer | undefined {
  try {
    return withFile(path, (descriptor, { uid, size }) => {
      // Under sudo, the home directory may be somebody else's.
      if (uid !== (process.geteuid?.() ?? uid) || size <= source.length) return undefined;
      const bytecode = Buffer.allocUnsafe(size - source.length);
      const isWhole = readSync(descriptor, bytecode) === bytecode.length;
      return isWhole && continuesWith(descriptor, source) ? bytecode : undefined;
    });
  } catch {
    return undefined;
  }
}

function save(path: string, source: Buffer, script: Script): void {
  const temporary = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    try {
      const bytes = Buffer.concat([script.createCachedData(), source]);
      writeFileSync(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A read-only home or a full disk costs the next run some milliseconds, and nothing else.
  }
}

/** Runs a CommonJS bundle, and at exit saves its bytecode if there was none and the run `isTypical`. */
export function runCached(filename: string, isTypical: (status: number) => boolean): void {
  const source = readWrapped(filename);
  const path = cachePath(source);
  const cachedData = path === undefined ? undefined : load(path, source);
  // Decoding is a plain copy for Latin-1, and many times slower for UTF-8.
  const text = source.toString(isAscii(source) ? 'latin1' : 'utf8');
  const script = new Script(text, { filename, cachedData });
  if (path !== undefined && script.cachedDataRejected !== false) {
    process.on('exit', (status) => isTypical(status) && save(path, source, script));
  }
  (script.runInThisContext() as (load: NodeJS.Require, directory: string) => void)(
    require,
    dirname(filename),
  );
}
