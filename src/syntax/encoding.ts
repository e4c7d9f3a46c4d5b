import { fileDiagnostic, type Reading } from '../program/diagnostic.js';
import { LIMITS } from './limits.js';
import { Lines } from './lines.js';

/** A file's text, with what it takes to write the same bytes again. */
export interface Source {
  readonly text: string;
  /** `utf-8`, `utf-16le`, `utf-16be` or `windows-1252`. */
  readonly encoding: string;
  readonly bom: boolean;
}

const BOM = '\uFEFF';

// The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some releases of Node 20 ignore the
// difference in TextDecoder, and none can encode it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Whatever this accepts, `encode` turns back into the very same bytes. */
export function decode(bytes: Uint8Array): Reading<Source> {
  if (bytes.length > LIMITS.fileBytes) {
    return refuse('file-too-large', `The file is larger than the limit of ${LIMITS.fileBytes >> 20} MiB.`);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('hex', 0, 4);
  if (head === 'fffe0000' || head === '0000feff') {
    return refuse('invalid-encoding', 'The file is in UTF-32. Save it as UTF-8.');
  }
  const order = head.startsWith('fffe') ? 'le' : head.startsWith('feff') ? 'be' : guessByteOrder(buffer);
  const source = order === undefined ? decodeBytes(buffer) : decodeUtf16(buffer, order);
  if (source.text.includes('\0')) {
    const line = new Lines(source.text).lineAt(source.text.indexOf('\0'));
    return refuse('binary-file', `This is a binary file, not text: line ${line} holds a NUL character.`);
  }
  if (order !== undefined && buffer.length % 2 === 1) {
    const message = 'The file is in UTF-16 and stops in the middle of a character: it may be cut off.';
    return refuseAt(source.text, source.text.length, message);
  }
  if (source.encoding === 'windows-1252' && head.startsWith('efbbbf')) {
    const text = buffer.toString('utf8', 3);
    const message = 'The file is marked as UTF-8, but this character is not. Save it again as UTF-8.';
    return refuseAt(text, text.indexOf('\uFFFD'), message);
  }
  return { ok: true, value: source, diagnostics: [] };
}

export function encode({ text, encoding, bom }: Source): Uint8Array {
  const marked = bom ? BOM + text : text;
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  if (encoding === 'utf-8') return Buffer.from(marked, 'utf8');
  return Buffer.from(text.replace(/[\u0100-\uFFFF]/g, toWindows1252), 'latin1');
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new RangeError(`Windows-1252 has no character ${character}`);
  return String.fromCharCode(0x80 + index);
}

/** Without a mark, UTF-16 shows in its ASCII characters, whose high bytes are zero. */
function guessByteOrder(buffer: Buffer): 'le' | 'be' | undefined {
  if (!buffer.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let at = 0; at < buffer.length; at++) if (buffer[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) < buffer.length / 8) return undefined;
  return odd > even ? 'le' : 'be';
}

function decodeUtf16(buffer: Buffer, order: 'le' | 'be'): Source {
  const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
  return withoutMark((order === 'be' ? units.swap16() : units).toString('utf16le'), `utf-16${order}`);
}

function decodeBytes(buffer: Buffer): Source {
  const utf8 = buffer.toString('utf8');
  if (!utf8.includes('\uFFFD') || buffer.equals(Buffer.from(utf8))) return withoutMark(utf8, 'utf-8');
  const text = buffer
    .toString('latin1')
    .replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  return { text, encoding: 'windows-1252', bom: false };
}

function withoutMark(text: string, encoding: string): Source {
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

function refuse(code: string, message: string): Reading<Source> {
  return { ok: false, diagnostics: [fileDiagnostic('error', code, message)] };
}

function refuseAt(text: string, start: number, message: string): Reading<Source> {
  const range = { start, end: start + 1 };
  return {
    ok: false,
    diagnostics: [new Lines(text).diagnosticAt(range, 'error', 'invalid-encoding', message)],
  };
}
