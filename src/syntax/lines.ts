import type { Diagnostic, Span } from '../program/diagnostic.js';

/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

// A generated model may be one line of megabytes, which no report should repeat.
const LONGEST_EXCERPT = 2000;
const BLANK = /\s/;

/** The lines of a text, counted from 1. CRLF, CR and LF each end one. */
export class Lines {
  private readonly starts = [0];

  constructor(readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  /** A final line end is followed by one more, empty line. */
  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  span({ start, end }: Range): Span {
    const line = this.lineAt(start);
    return { line, column: start - this.startOf(line) + 1, start, end };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Where the line's text stops, before its line end. */
  endOf(line: number): number {
    if (line >= this.count) return this.text.length;
    const next = this.starts[line];
    return next - (this.text[next - 1] === '\n' && this.text[next - 2] === '\r' ? 2 : 1);
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  /** The line end to use for a new line next to this one: its own, or else that of the line above. */
  lineEndOf(line: number): string {
    const ended = Math.min(line, this.count - 1);
    return ended === 0 ? '\n' : this.text.slice(this.endOf(ended), this.starts[ended]);
  }

  /** The white space before `offset`, if nothing else precedes it on its line. */
  indentBefore(offset: number): string | undefined {
    const start = this.startOf(this.lineAt(offset));
    for (let at = offset - 1; at >= start; at--) if (!BLANK.test(this.text[at])) return undefined;
    return this.text.slice(start, offset);
  }

  /** What sets a new item apart from the one at `offset`: a line of its own if that has one, else a space. */
  separatorBefore(offset: number): string {
    const indent = this.indentBefore(offset);
    return indent === undefined ? ' ' : this.lineEndOf(this.lineAt(offset)) + indent;
  }

  diagnosticAt(range: Range, severity: Diagnostic['severity'], code: string, message: string): Diagnostic {
    const { line, column } = this.span(range);
    const length = Math.min(range.end, this.endOf(line)) - range.start;
    const excerpt = this.textOf(line);
    return {
      severity,
      code,
      message,
      line,
      column,
      ...(length > 0 && { endColumn: column + length }),
      ...(excerpt.length <= LONGEST_EXCERPT && { excerpt }),
    };
  }
}
