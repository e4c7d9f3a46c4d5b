import type { Step } from '../attacks/attack.js';
import type { Instance } from '../program/program.js';

/** The thread's oldest buffered store reaches memory. */
export interface Flush extends Instance {
  readonly flush: true;
}

export type Event = Step | Flush;

/**
 * An engine's claim that a property fails: what the TSO machine does from its initial state. Every store has
 * a `Flush` of its own, if it reaches memory at all. It ends with the `expect` that fails or the invalid access,
 * or else in a state with two threads in a critical block, or at rest. Nobody believes it before it is replayed.
 */
export interface Computation {
  readonly events: readonly Event[];
  /** For a program with `[*]` threads: by thread, how many copies there are. */
  readonly copies?: readonly number[];
}

/** A question for an engine: does some property fail? */
export interface PropertyGoal {
  /** Under `sc` every store reaches memory at once. Under `tso`, buffers have any length. */
  readonly under: 'sc' | 'tso';
  /** By thread, the labels that count as fenced: the thread leaves them only with an empty buffer. */
  readonly fences: readonly (readonly number[])[];
}
