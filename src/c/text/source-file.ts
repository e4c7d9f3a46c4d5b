import type { Diagnostic, Span } from '../../program/diagnostic.js';
import type { Source } from '../../syntax/encoding.js';
import { Lines, type Range } from '../../syntax/lines.js';
import { Code, isCode, tokenize, type Token } from './tokens.js';

/** With no directive in it, no comment that speaks to us, and nothing that an inserted line would change. */
const PLAIN_DEFINITION = /^(?![^]*(?:lint|__LINE__))[ \t]*static\b[^#]*}[ \t]*$/i;

export interface LineRun {
  readonly firstLine: number;
  readonly lastLine: number;
}

/** The harness, or one of the user's files that it includes. Most of those are never looked into. */
export class SourceFile {
  private cached: { lines?: Lines; tokens?: Token[]; code?: Code } = {};

  constructor(
    /** Absolute, and without links. */
    readonly realPath: string,
    /** As spans and edits give it, so nothing for the harness. */
    readonly path: string | undefined,
    readonly source: Source,
    /** What is compiled: the text, or the text with blanks in place of functions that the harness does not use. */
    readonly kept = source.text,
    readonly isEdited = false,
  ) {}

  get text(): string {
    return this.source.text;
  }

  get lines(): Lines {
    return (this.cached.lines ??= new Lines(this.text));
  }

  get tokens(): readonly Token[] {
    return (this.cached.tokens ??= tokenize(this.kept));
  }

  get code(): Code {
    return (this.cached.code ??= new Code(this.tokens.filter(isCode)));
  }

  withText(text: string): SourceFile {
    return new SourceFile(this.realPath, this.path, { ...this.source, text }, text, true);
  }

  /** Whether the lines are plainly one definition and nothing else. */
  canBlank({ firstLine, lastLine }: LineRun): boolean {
    const { text, lines } = this;
    return PLAIN_DEFINITION.test(text.slice(lines.startOf(firstLine), lines.endOf(lastLine)));
  }

  /** With blanks for these definitions, which are in order. */
  abridged(definitions: readonly LineRun[]): SourceFile {
    const { text, lines } = this;
    let [kept, copied, tried] = ['', 0, 0];
    for (const { firstLine, lastLine } of definitions) {
      if (firstLine <= tried) continue;
      tried = lastLine;
      const [start, end] = [lines.startOf(firstLine), lines.endOf(lastLine)];
      const lineEnds = lastLine - firstLine;
      kept += text.slice(copied, start) + ' '.repeat(end - start - lineEnds) + '\n'.repeat(lineEnds);
      copied = end;
    }
    return copied === 0
      ? this
      : new SourceFile(this.realPath, this.path, this.source, kept + text.slice(copied));
  }

  span(range: Range): Span {
    const span = this.lines.span(range);
    const { path } = this;
    return path === undefined
      ? span
      : { line: span.line, column: span.column, start: span.start, end: span.end, path };
  }

  diagnosticAt(range: Range, severity: Diagnostic['severity'], code: string, message: string): Diagnostic {
    return this.placed(this.lines.diagnosticAt(range, severity, code, message));
  }

  placed<T extends object>(item: T): T & { path?: string } {
    return this.path === undefined ? item : { ...item, path: this.path };
  }
}
