import type { SourceFile } from '../text/source-file.js';
import { HEADS, LEADS_ON } from '../text/keywords.js';
import { hasLineEnd, indexAt } from '../text/tokens.js';

const WAIVER = /tso-lint\s*:\s*allow/i;

/** How a file is laid out. Tokens are indices into its code. */
export class Layout {
  private known?: { readonly unit: string; readonly bracesStandAlone: boolean };

  constructor(private readonly file: SourceFile) {}

  /** One level of indentation. */
  get unit(): string {
    return this.habits.unit;
  }

  /** Whether the brace after an `if`, `else` or loop usually stands on a line of its own. */
  get bracesStandAlone(): boolean {
    return this.habits.bracesStandAlone;
  }

  /** The functions that the harness does not use have a say too. */
  private get habits(): NonNullable<Layout['known']> {
    const { file } = this;
    if (this.known !== undefined) return this.known;
    if (file.kept !== file.text) return (this.known = new Layout(file.withText(file.text)).habits);
    const { code } = file;
    const steps = new Map<string, number>();
    let alone = 0;
    code.tokens.forEach(({ text }, token) => {
      if (text !== '{') return;
      const head = this.headBefore(token);
      if (HEADS.has(code.text(head)) || code.text(head) === 'else')
        alone += this.indentOf(token) === undefined ? -1 : 1;
      const [outer, inner] = [this.indentOf(code.partner(token)), this.indentOf(token + 1)];
      if (outer === undefined || inner === undefined || inner === outer || !inner.startsWith(outer)) return;
      const step = inner.slice(outer.length);
      steps.set(step, (steps.get(step) ?? 0) + 1);
    });
    const unit = [...steps].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '    ';
    return (this.known = { unit, bracesStandAlone: alone > 0 });
  }

  /** The white space before a token that is the first thing on its line. */
  indentOf(token: number): string | undefined {
    const start = this.file.code.tokens.at(token)?.start;
    return start === undefined ? undefined : this.file.lines.indentBefore(start);
  }

  lineOf(token: number): number {
    return this.file.lines.lineAt(this.file.code.tokens[token].start);
  }

  indentOfLine(token: number): string {
    return /^[ \t]*/.exec(this.file.lines.textOf(this.lineOf(token)))?.[0] ?? '';
  }

  startsLabel(token: number): boolean {
    return this.file.code.text(token) === 'case' || this.file.code.text(token + 1) === ':';
  }

  /** The keyword or macro that governs the body that starts here. */
  headBefore(token: number): number {
    const { code } = this.file;
    return Math.max(code.text(token - 1) === ')' ? code.partner(token - 1) - 1 : token - 1, 0);
  }

  /** Whether the code on the line above leads into this token and has a waiver, which a new line would cut off. */
  followsWaiver(token: number): boolean {
    const { code, text, lines } = this.file;
    if (!LEADS_ON.has(code.text(token - 1))) return false;
    const { end } = code.tokens[token - 1];
    return WAIVER.test(text.slice(end, lines.endOf(lines.lineAt(end))));
  }

  /** Whether a waiver stands on the token's line or right above it, and so would lose what is moved off that line. */
  isUnderWaiver(token: number): boolean {
    const { code, text, lines } = this.file;
    const line = this.lineOf(token);
    const first = indexAt(code.tokens, lines.startOf(line));
    return (
      WAIVER.test(text.slice(this.lineStartAbove(first), lines.endOf(line))) || this.followsWaiver(first)
    );
  }

  /** The start of the token's line, or of the comments that stand right above it and so belong to it. */
  lineStartAbove(token: number): number {
    const { tokens, lines, code } = this.file;
    let line = this.lineOf(token);
    for (let at = indexAt(tokens, code.tokens[token].start) - 1; tokens[at]?.kind === 'comment'; at--) {
      const { start, end } = tokens[at];
      if (lines.indentBefore(start) === undefined || lines.lineAt(end) < line - 1) break;
      line = lines.lineAt(start);
    }
    return lines.startOf(line);
  }

  /** Where the token's line ends, after any comments. Nothing if code follows on it, or a backslash. */
  lineEndAfter(token: number): number | undefined {
    const { tokens, text, lines, code } = this.file;
    let at = indexAt(tokens, code.tokens[token].start);
    for (; at + 1 < tokens.length && !hasLineEnd(text, tokens[at].end, tokens[at + 1].start); at++) {
      if (tokens[at + 1].kind !== 'comment') return undefined;
    }
    const end = lines.endOf(lines.lineAt(tokens[at].end));
    return text.slice(tokens[at].end, end).trim() === '' ? end : undefined;
  }
}
