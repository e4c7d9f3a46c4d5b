import type { Range } from '../lines.js';

/** Where a text stops fitting its grammar. The range is that of `found`, which is empty at the end of the text. */
export interface Mismatch extends Range {
  readonly text: string;
  readonly found: string;
  /** The end of the last token before it. */
  readonly after: number;
  readonly expected: readonly string[];
}

/** What it takes to explain a mismatch in one format. */
export interface Advice {
  /** The grammar, for ohm's `makeRecipe`. */
  readonly recipe: string;
  /** A sentence for a mistake that is common in the format. */
  readonly advise: (mismatch: Mismatch) => string | undefined;
}
