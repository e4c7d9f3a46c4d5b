import type { Range } from '../lines.js';

/** A warning to be. Each check yields them lazily, so that a flood costs no more than what is shown of it. */
export interface Finding {
  readonly range: Range;
  readonly code: string;
  readonly message: string;
}
