import type { Range } from '../../syntax/lines.js';
import { quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';

export interface Word extends Range {
  readonly text: string;
  /** The text without the apostrophe that keeps a spreadsheet from running it, if it may have one. */
  readonly unescaped?: string;
}

export interface Entry {
  readonly thread: Word;
  readonly label: Word;
  readonly cost: number;
  /** From a profile: how the statement began that a line key named. */
  readonly anchor?: string;
}

/** What a cost map says, in either format, before its keys are looked up in a program. */
export interface CostMap {
  readonly defaultCost?: number;
  readonly entries: readonly Entry[];
}

export const DEFAULT_COST = 1;

/** A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. */
export const FORMULA = /^'*[=+\-@]/;

/** Far above any count of cycles, and low enough that no sum of costs overflows. */
const LARGEST_COST = 1e30;

/** The number as a cost, or nothing after reporting why it is none. */
export function checkedCost(value: number, written: Word, problems: Problems): number | undefined {
  if (value >= 0 && value <= LARGEST_COST) return Math.abs(value); // -0 is 0
  const fault = value < 0 ? 'is negative' : 'is too large';
  problems.error(
    written,
    'invalid-cost',
    `The cost ${quote(written.text)} ${fault}. A cost is a number from 0 to 1e30.`,
  );
  return undefined;
}
