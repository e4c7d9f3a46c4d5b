import type { Instance } from '../program/program.js';
import type { AddressRange } from '../program/properties.js';

/**
 * A question for an engine: can some copy of `thread` delay one of `stores` past one of `loads` and so
 * close a happens-before cycle? It stands for the paper's attacks (thread, store, load) of every such pair.
 */
export interface Goal {
  readonly thread: number;
  /** Indices of the thread's transitions, ascending. */
  readonly stores: readonly number[];
  readonly loads: readonly number[];
  /** Labels that count as fenced: with a delayed store, the attacker executes no instruction at them. */
  readonly fences: readonly number[];
  /** Addresses that a waiver covers: a load that reads one of them is not the attack's load. */
  readonly waived?: readonly AddressRange[];
}

/** One executed instruction: an index into its thread's transitions. */
export interface Step extends Instance {
  readonly transition: number;
}

/**
 * An engine's claim that an attack is feasible: the instructions of the original program in the order
 * they run, from the initial state to the helper's action that closes the cycle. Locked sections are whole.
 * Every store reaches memory at once, except the attacker's from `steps[store]` on, which stay buffered to
 * the end. `steps[load]` is the attacker's last step.
 */
export interface Schedule {
  readonly steps: readonly Step[];
  readonly store: number;
  readonly load: number;
}
