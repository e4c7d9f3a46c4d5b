import { encode } from '../../syntax/encoding.js';
import { Lines, type Range } from '../../syntax/lines.js';
import { applyEdits } from '../../syntax/model.js';
import { extentAt } from './extent.js';
import type { SourceFile } from './source-file.js';
import { indexAt, type Token } from './tokens.js';

/** Text within one line, so that no line's number changes. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

const MAY_RENUMBER = /(?:#|%:)[ \t]*(?:li|\d|[/\\])/;
const RENUMBERS = /^(?:#|%:)(?:\s|\/\*[^]*?\*\/)*(?:line\b|\d)/;

/** A `#line` would make clang give positions that are not in the file, or name any other file. No copy has one. */
export function renumbers({ kind, text }: Token): boolean {
  return kind === 'directive' && RENUMBERS.test(text.replace(/\\\s*?[\r\n]+/g, ''));
}

function withoutLineDirectives(file: SourceFile): string {
  if (!MAY_RENUMBER.test(file.text)) return file.text;
  const blanks = file.tokens
    .filter(renumbers)
    .map(({ start, end, text }) => ({ start, end, text: text.replace(/[^\r\n]/g, ' ') }));
  return applyEdits(file.text, blanks);
}

/** Clang takes no UTF-16. A legacy code page stays, as the bytes of its strings are part of the program. */
export function bytesFor({ source }: SourceFile, text: string): Uint8Array {
  return encode({
    text,
    encoding: source.encoding === 'windows-1252' ? source.encoding : 'utf-8',
    bom: false,
  });
}

/** Whether clang would misread the file on the disk. When it keeps comments, one before a `#` hides the directive. */
export function needsCopy(file: SourceFile): boolean {
  const hidesDirective = /\*\/[ \t]*(#|%:)/.test(file.text);
  return (
    hidesDirective || file.source.encoding.startsWith('utf-16') || withoutLineDirectives(file) !== file.text
  );
}

/** What clang gets in place of a file, and the way back from its positions. */
export class Copy {
  private readonly text: string;
  private lines?: Lines;
  /** Where each insertion lies in the copy. */
  private readonly inserted: Range[] = [];

  /** `insertions` are in order. */
  constructor(
    readonly file: SourceFile,
    private readonly insertions: readonly Insertion[] = [],
  ) {
    let shift = 0;
    for (const { at, text } of insertions) {
      this.inserted.push({ start: at + shift, end: at + (shift += text.length) });
    }
    const edits = insertions.map(({ at, text }) => ({ start: at, end: at, text }));
    this.text = applyEdits(withoutLineDirectives(file), edits);
  }

  get bytes(): Uint8Array {
    return bytesFor(this.file, this.text);
  }

  /** The file's offset for a position in the copy, whose column counts bytes. */
  offsetAt(line: number, column: number): number {
    const lines = (this.lines ??= new Lines(this.text));
    const bytes = Buffer.from(bytesFor(this.file, lines.textOf(line))).subarray(0, Math.max(column - 1, 0));
    const units = this.file.source.encoding === 'windows-1252' ? bytes.length : bytes.toString().length;
    const offset = lines.startOf(line) + units;
    const next = indexAt(this.inserted, offset);
    if (offset >= this.inserted[next]?.start) return this.insertions[next].at;
    return next === 0 ? offset : this.insertions[next - 1].at + offset - this.inserted[next - 1].end;
  }

  /** The construct at a position. Without a column, that is the line's code. */
  rangeAt(line: number, column: number): Range {
    const { code, lines } = this.file;
    const offset = this.offsetAt(line, column);
    const index = indexAt(code.tokens, offset);
    if (!(code.tokens[index]?.start < lines.endOf(line))) return { start: offset, end: offset };
    return column > 0 ? extentAt(code, index) : { start: code.tokens[index].start, end: lines.endOf(line) };
  }
}

/** By real path, what clang is to read in place of a file. */
export type Overlay = ReadonlyMap<string, Uint8Array>;

export function overlayOf(copies: readonly Copy[]): Overlay {
  return new Map(copies.map(({ file, bytes }) => [file.realPath, bytes]));
}
