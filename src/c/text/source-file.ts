import type { Diagnostic, Span } from '../../program/diagnostic.js';
import type { Source } from '../../syntax/encoding.js';
import { Lines, type Range } from '../../syntax/lines.js';
import { Code, isCode, tokenize, type Token } from './tokens.js';

/** The harness, or one of the user's files that it includes. Most of those are never looked into. */
export class SourceFile {
  private cached: { lines?: Lines; tokens?: Token[]; code?: Code } = {};

  constructor(
    /** Absolute, and without links. */
    readonly realPath: string,
    /** As spans and edits give it, so nothing for the harness. */
    readonly path: string | undefined,
    readonly source: Source,
  ) {}

  get text(): string {
    return this.source.text;
  }

  get lines(): Lines {
    return (this.cached.lines ??= new Lines(this.text));
  }

  get tokens(): readonly Token[] {
    return (this.cached.tokens ??= tokenize(this.text));
  }

  get code(): Code {
    return (this.cached.code ??= new Code(this.tokens.filter(isCode)));
  }

  withText(text: string): SourceFile {
    return new SourceFile(this.realPath, this.path, { ...this.source, text });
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
