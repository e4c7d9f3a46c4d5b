import type { Range } from '../lines.js';

/** Where a text stops fitting its grammar. The range is that of `found`, which is empty at the end of the text. */
export interface Mismatch extends Range {
  readonly text: string;
  readonly found: string;
  /** The end of the last token before it. */
  readonly after: number;
  readonly expected: readonly string[];
}

/** A sentence of advice for a mistake that is common in one format. */
export type Advice = (mismatch: Mismatch) => string | undefined;
