import type { Diagnostic } from '../../program/diagnostic.js';
import { LIMITS } from '../../syntax/limits.js';
import type { Lines, Range } from '../../syntax/lines.js';
import { quote } from '../../syntax/nearest.js';

export interface Word extends Range {
  readonly text: string;
}

export interface Entry {
  readonly thread: Word;
  readonly label: Word;
  readonly cost: number;
}

/** What a cost map says, in either format, before its keys are looked up in a program. */
export interface CostMap {
  readonly defaultCost: number;
  readonly entries: readonly Entry[];
}

/** Collects what is wrong with a map, so that one run reports all of it. */
export class Problems {
  private readonly shown: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(private readonly lines: Lines) {}

  get failed(): boolean {
    return this.counts.error > 0;
  }

  error(code: string, at: Range, message: string): void {
    if (++this.counts.error > LIMITS.errors) return;
    this.shown.push(this.lines.diagnosticAt(at, 'error', code, message));
  }

  /** A map made for another model is wrong in every row. Finding the nearest name is left to the rows shown. */
  warn(code: string, at: Range, message: () => string): void {
    if (++this.counts.warning > LIMITS.warnings) return;
    this.shown.push(this.lines.diagnosticAt(at, 'warning', code, message()));
  }

  list(): Diagnostic[] {
    return this.shown.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }
}

export const DEFAULT_COST = 1;

/** Far above any count of cycles, and low enough that no sum of costs overflows. */
const LARGEST_COST = 1e30;

/** The number as a cost, or nothing after reporting why it is none. */
export function checkedCost(value: number, written: Word, problems: Problems): number | undefined {
  if (value >= 0 && value <= LARGEST_COST) return Math.abs(value); // -0 is 0
  const fault = value < 0 ? 'is negative' : 'is too large';
  problems.error(
    'invalid-cost',
    written,
    `The cost ${quote(written.text)} ${fault}. A cost is a number from 0 to 1e30.`,
  );
  return undefined;
}
