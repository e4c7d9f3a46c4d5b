import type { Diagnostic, Reading } from '../program/diagnostic.js';
import { LIMITS } from './limits.js';
import type { Lines, Range } from './lines.js';

class GaveUp extends Error {}

/** Collects a reader's diagnostics, so that one run reports several mistakes. */
export class Problems {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];

  /** A procedure is read once for each call, and its mistakes are still reported once. */
  private readonly reported = new Set<string>();

  private constructor(readonly lines: Lines) {}

  /** Gives what `read` returns, unless it reported an error: after one, it goes on with made-up values. */
  static collect<T>(lines: Lines, read: (problems: Problems) => T): Reading<T> {
    const problems = new Problems(lines);
    try {
      const value = read(problems);
      if (problems.errors.length === 0) return { ok: true, value, diagnostics: inOrder(problems.warnings) };
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
    }
    return { ok: false, diagnostics: inOrder(problems.errors) };
  }

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  textOf({ start, end }: Range): string {
    return this.lines.text.slice(start, end);
  }

  error(range: Range, code: string, message: string): void {
    if (!this.isNew(range, message)) return;
    if (this.errors.push(this.lines.diagnosticAt(range, 'error', code, message)) >= LIMITS.errors)
      throw new GaveUp();
  }

  /** An error after which reading cannot go on. */
  fatal(range: Range, code: string, message: string): never {
    this.error(range, code, message);
    throw new GaveUp();
  }

  warn(range: Range, code: string, message: string): void {
    if (this.warnings.length >= LIMITS.warnings || !this.isNew(range, message)) return;
    this.warnings.push(this.lines.diagnosticAt(range, 'warning', code, message));
  }

  private isNew({ start }: Range, message: string): boolean {
    const known = this.reported.size;
    return this.reported.add(`${start} ${message}`).size > known;
  }
}

export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
}
