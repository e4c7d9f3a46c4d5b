import type { Range } from '../lines.js';
import type { Automaton } from './automaton.js';
import type { Evaluation } from './evaluation.js';
import type { Jumps, Target } from './jumps.js';
import type { Layout } from './layout.js';
import type { Terms } from './terms.js';

/** What all the code that one thread runs is lowered into. */
export interface Output {
  readonly automaton: Automaton;
  readonly evaluation: Evaluation;
  readonly layout: Layout;
}

/** One call of a procedure. */
export interface Activation {
  readonly procedure: string;
  /** Where `return` leads. */
  readonly exit: Target;
  /** The register for its value, if the caller needs that. */
  readonly result?: number;
  /** Told of each label from which the procedure returns no value. */
  readonly onEmptyReturn?: (label: number, range: Range) => void;
}

/** What the statements of a thread's body, or of one call, share while they are lowered. */
export interface Frame extends Output {
  readonly terms: Terms;
  readonly jumps: Jumps;
  readonly activation?: Activation;
  /** The innermost loop around the current statement. */
  loop?: { readonly break: Target; readonly continue: Target };
}
