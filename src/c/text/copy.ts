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

const BOM_BYTES = 3;
const MAY_RENUMBER = /(?:#|%:)[ \t]*(?:l|\d|[/\\])/;
const RENUMBERS = /^(?:#|%:)(?:\s|\/\*[^]*?\*\/)*(?:line\b|\d)/;

/** A `#line` would make clang give positions that are not in the file, or name any other file. No copy has one. */
export function renumbers({ kind, text }: Token): boolean {
  return kind === 'directive' && RENUMBERS.test(text.replace(/\\\s*?[\r\n]+/g, ''));
}

const renumbered = new WeakMap<SourceFile, boolean>();

export function isRenumbered(file: SourceFile): boolean {
  const is = renumbered.get(file) ?? (MAY_RENUMBER.test(file.text) && file.tokens.some(renumbers));
  renumbered.set(file, is);
  return is;
}

function withoutLineDirectives(file: SourceFile): string {
  if (!isRenumbered(file)) return file.kept;
  const blanks = file.tokens
    .filter(renumbers)
    .map(({ start, end, text }) => ({ start, end, text: text.replace(/[^\r\n]/g, ' ') }));
  return applyEdits(file.kept, blanks);
}

/** As the file is saved, since the bytes of its strings are part of the program. But clang takes no UTF-16. */
export function bytesFor({ source }: SourceFile, text: string): Uint8Array {
  return source.encoding.startsWith('utf-16') ? Buffer.from(text) : encode({ ...source, text });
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

  /** False if clang may as well read the file itself. The harness need not be one. */
  get isNeeded(): boolean {
    return this.file.path === undefined || this.file.isEdited || this.text !== this.file.text;
  }

  get bytes(): Uint8Array {
    return bytesFor(this.file, this.text);
  }

  /** The file's offset for a position in the copy, whose column counts bytes. */
  offsetAt(line: number, column: number): number {
    const lines = (this.lines ??= this.text === this.file.text ? this.file.lines : new Lines(this.text));
    const { encoding, bom } = this.file.source;
    const bytes = Math.max(0, column - 1 - (line === 1 && bom && encoding === 'utf-8' ? BOM_BYTES : 0));
    const units =
      encoding === 'windows-1252' ? bytes : Buffer.from(lines.textOf(line)).toString('utf8', 0, bytes).length;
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
  return new Map(copies.flatMap((copy) => (copy.isNeeded ? [[copy.file.realPath, copy.bytes]] : [])));
}
