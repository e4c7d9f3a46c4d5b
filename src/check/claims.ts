import type { Effort } from '../engines/engine.js';
import type { CheckInput, CheckOptions } from './options.js';
import type { FileReport } from './report.js';

/** What the main thread gives a worker. */
export interface Assignment {
  readonly inputs: readonly CheckInput[];
  readonly options: CheckOptions;
  /** In shared memory: for each input, the `id` of the thread that took it, or 0. */
  readonly owners: Int32Array;
  readonly id: number;
}

/** What a worker says about an input: how far it has come, and at last the result. */
export type Message =
  | { readonly index: number; readonly effort: Effort }
  | { readonly index: number; readonly report: FileReport };

/**
 * Takes, one at a time, the inputs that no other thread has taken. Threads serve themselves,
 * so a long search on the main thread keeps no worker waiting.
 */
export function* claims(owners: Int32Array, id: number): Generator<number> {
  for (let index = 0; index < owners.length; index++) {
    if (Atomics.compareExchange(owners, index, 0, id) === 0) yield index;
  }
}
