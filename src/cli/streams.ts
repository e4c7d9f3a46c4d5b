// `process.stdout` loads Node's streams and sockets, which takes a good part of a small check's time.
// So only a terminal gets to see it.
import { fstatSync, statSync, writeSync } from 'node:fs';
import { ToolError } from '../program/diagnostic.js';
import { NO_COLOURS, type Page, wrap } from '../report/layout.js';
import { joinLines } from '../report/printable.js';
import { errorCode, reasonOf, whenReady } from './system.js';

export const STDOUT = 1;
export const STDERR = 2;

export type Stream = typeof STDOUT | typeof STDERR;

const PAGE_WIDTH = { least: 60, most: 100 };

/** The stream, if it is a terminal. */
export function terminalOf(stream: Stream): NodeJS.WriteStream | undefined {
  if (process.platform !== 'win32') {
    const stats = fstatSync(stream);
    if (!stats.isCharacterDevice()) return undefined;
    if (stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev) return undefined;
  }
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : undefined;
}

/** Writes all of `data` before it returns. A reader that has gone away is no error. */
export function write(stream: Stream, data: string | Uint8Array): void {
  // A Windows console takes UTF-8 only by way of Node's own stream.
  const console = process.platform === 'win32' ? terminalOf(stream) : undefined;
  if (console !== undefined) return void console.write(data);
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(stream, bytes, done));
  } catch (error) {
    if (stream === STDERR || ['EPIPE', 'ECONNRESET', 'EOF'].includes(errorCode(error))) return;
    throw new ToolError('write-failed', `Cannot write the output: ${reasonOf(error)}.`);
  }
}

/** Tells the user something that is not a result. */
export function complain(message: string): void {
  write(STDERR, joinLines(wrap(`tso-lint: ${message}`, Infinity)));
}

/** How text for this stream should look. */
export async function pageFor(stream: Stream, color: 'auto' | 'always' | 'never' = 'auto'): Promise<Page> {
  const terminal = terminalOf(stream);
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR
    ? !['0', 'false'].includes(FORCE_COLOR)
    : terminal !== undefined && TERM !== 'dumb';
  const coloured = color === 'auto' ? wanted && !NO_COLOR : color === 'always';
  return {
    colours: coloured ? (await import('./colours.js')).COLOURS : NO_COLOURS,
    width: Math.max(PAGE_WIDTH.least, Math.min(PAGE_WIDTH.most, terminal?.columns || Infinity)),
  };
}
