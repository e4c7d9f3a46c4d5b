/** One action of a TSO computation. */
export interface WitnessStep {
  /** `t` or `t[1]`. */
  readonly thread: string;
  readonly line: number;
  readonly column: number;
  /** Set when the position is in another file than the one checked. */
  readonly path?: string;
  /** The calls that led here, outermost first. Each has the position of the call. */
  readonly calls?: readonly {
    readonly callee: string;
    readonly line: number;
    readonly column: number;
    readonly path?: string;
    /** The call's source text, on one line. */
    readonly text: string;
    /** The callee is a C function that only wraps one access. */
    readonly wrapper?: true;
  }[];
  /** `issue` puts a store into the buffer, and `store` is the moment it reaches memory. */
  readonly action: 'issue' | 'store' | 'load' | 'local' | 'fence' | 'membarrier' | 'lock' | 'unlock';
  /** For `issue`, `store` and `load`; `name` only where a declaration covers the address. */
  readonly address?: number;
  readonly name?: string;
  /** In decimal digits where a JSON number would not be exact. */
  readonly value?: number | string;
  /** For C, where the number would mislead: `&node[1]`, `NULL`. */
  readonly shown?: string;
  /** The instruction's source text, on one line. */
  readonly text: string;
  /** On an `issue` and its `store`, when other actions come between them. */
  readonly delayed?: true;
  /** On a `load` that took its value from the thread's own buffer. */
  readonly early?: true;
  /** Where `text` is the condition of a branch: how it came out. */
  readonly holds?: boolean;
  /** In C: the loads that follow stand for many turns of a loop, which differ only in their count. */
  readonly skipsTurns?: true;
  /** On the glue that lowering adds, which tables leave out. */
  readonly synthetic?: true;
}

/**
 * `from` happens before `to`; both index the witness, and a store is named by its `issue`.
 * - `program`: the same thread runs `from` first.
 * - `store`: `to` overwrites what `from` stored.
 * - `source`: `to` loads what `from` stored.
 * - `conflict`: `to` overwrites the value that `from` loaded.
 * - `atomic`: `to` is earlier in the same locked section, which counts as one action.
 */
export interface CycleEdge {
  readonly from: number;
  readonly to: number;
  readonly relation: 'program' | 'store' | 'source' | 'conflict' | 'atomic';
}

/** A computation that was replayed on the TSO machine, from the initial state to empty buffers. */
export interface Witness {
  readonly steps: readonly WitnessStep[];
  /** Starts with the `program` edge from the delayed store to the load that overtakes it, and ends at that store. */
  readonly cycle: readonly CycleEdge[];
}
