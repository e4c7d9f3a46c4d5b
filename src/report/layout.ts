// What the parts of the text report share: colours, widths and excerpts.
import { printable } from './printable.js';

type Paint = (text: string) => string;

export type Colours = Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', Paint>>;

export const NO_COLOURS: Colours = {
  bold: String,
  dim: String,
  red: String,
  green: String,
  yellow: String,
  cyan: String,
};

export interface Page {
  readonly colours: Colours;
  /** In columns. Sentences wrap at it; paths and commands never do. */
  readonly width: number;
}

const ZERO_WIDTH =
  /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe0f]|\u200c|\u200d/g;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;

/** The columns that printable text takes. Characters beyond U+FFFF are mostly wide, and count two already. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '..').length;
}

export function spaces(count: number): string {
  return ' '.repeat(Math.max(0, count));
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${[...text].slice(0, length - 1).join('')}…`;
}

/** Blocks of lines with an empty line between them. */
export function paragraphs(blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, i) => (i === 0 ? block : ['', ...block]));
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A space, unless it is within `(step 3)` or `(line 3)`. */
const BREAK = /(?<!\(steps?|\(line) /;

/** Plain text as printable lines. Its own line breaks stay; lines after the first start with `hanging`. */
export function wrap(text: string, width: number, hanging = ''): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    const [first, ...words] = printable(paragraph.replaceAll('\t', ' ')).split(BREAK);
    let line = lines.length === 0 ? first : hanging + first;
    for (const word of words) {
      if (widthOf(line) + 1 + widthOf(word) <= width) line += ` ${word}`;
      else {
        lines.push(line);
        line = hanging + word;
      }
    }
    lines.push(line);
  }
  return lines;
}

/** A stretch of one source line to point at. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly endColumn?: number;
  /** The whole line. */
  readonly source: string;
  readonly note?: string;
  readonly paint: Paint;
}

function sourceText(text: string): string {
  return printable(text.replaceAll('\t', '    '));
}

/** Of a long line, only what is near the mark. */
function cutAround({ source, column, endColumn = column + 1 }: Mark, room: number): string[] {
  const before = source.slice(0, column - 1);
  const marked = shorten(source.slice(column - 1, endColumn - 1), room);
  const after = source.slice(Math.max(column, endColumn) - 1);
  const lead = Math.max(16, room - Math.min(marked.length + after.length, room / 2));
  const shown = before.length > lead ? `…${before.slice(-lead)}` : before;
  return [shown, marked, shorten(after, Math.max(16, room - shown.length - marked.length))];
}

/** Numbered source lines, each with carets under its mark. */
export function excerpt(marks: readonly Mark[], { colours, width }: Page): string[] {
  const gutter = Math.max(...marks.map(({ line }) => String(line).length));
  let previous = '';
  return marks.flatMap((mark) => {
    const [before, marked, after] = cutAround(mark, width - gutter - 8);
    const text = `${colours.dim(`${String(mark.line).padStart(gutter)} |`)} ${sourceText(before + marked + after)}`;
    const carets = '^'.repeat(Math.max(1, widthOf(sourceText(marked))));
    const note = mark.paint(`${carets} ${printable(mark.note ?? '')}`.trimEnd());
    const pointer = `${colours.dim(`${spaces(gutter)} |`)} ${spaces(widthOf(sourceText(before)))}${note}`;
    const lines = text === previous ? [pointer] : [text, pointer];
    previous = text;
    return lines;
  });
}
