import type { Valuation } from '../../program/slice.js';

export const LOAD = 0;
export const STORE = 1;
export const LOCK = 2;
export const UNLOCK = 3;
/** Local steps alone, cut off where the search must see the thread or keep control. */
export const LOCAL = 4;
// Only a search for a failed property has the kinds below.
export const FENCE = 5;
export const MEMBARRIER = 6;
/** An `expect` that does not hold, or an access with a fault. */
export const FAIL = 7;
/** `allocate` or `free`: sets the cell that says whether a block is freed, past any buffer. */
export const MARK_BLOCK = 8;

export type MoveKind = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** The local state of a thread that will never again do anything that matters. */
export const DONE = 0;

export const NO_CELL = -1;

/** A way to a label: the local transitions that were taken, last first. */
export interface Trail {
  readonly label: number;
  readonly valuation: Valuation;
  readonly transition?: number;
  readonly previous?: Trail;
}

export function trailAt(label: number, valuation: Valuation, transition?: number, previous?: Trail): Trail {
  return { label, valuation, transition, previous };
}

/** In `effects`, in place of a value: the section only loaded the cell. */
export const ONLY_LOADED = -1;

/** A locked section that has run as far as `move`. */
export interface Section {
  readonly move: Move;
  readonly loaded: number;
  readonly previous: Section | undefined;
  readonly local: number;
  /** Pairs of a cell and the number of the value last stored there. */
  readonly effects: readonly number[];
  readonly fails: boolean;
  /** Whether it takes a spurious wake-up. */
  readonly spurious: boolean;
}

/** What a section does depends only on what it reads, so the answers form a tree over that. */
export interface SectionTree {
  /** The cell that is read next, and by the number of its value how it goes on. */
  cell: number;
  readonly branches: Map<number, SectionTree>;
  sections?: readonly Section[];
}

/** Some local steps, then one instruction that other threads can notice. */
export interface Move {
  readonly kind: MoveKind;
  /** The local state that offers it. */
  readonly from: number;
  readonly trail: Trail;
  readonly transition: number;
  readonly cell: number;
  /** The number of the stored value. */
  readonly value: number;
  /** The cell that must not say "freed" for the move to be valid, or `NO_CELL`. */
  readonly block: number;
  /** Whether it begins with a spurious wake-up. */
  readonly spurious: boolean;
  /** Whether it is an access that C's compiler may take to race with none. */
  readonly plain: boolean;
  /** The local state afterwards, by the number of the loaded value, or at 0. Filled on demand. */
  readonly next: number[];
  /** For a `LOCK`, the sections that it begins. Filled on demand. */
  sections: SectionTree | undefined;
}

export function pathOf(end: Trail): number[] {
  const path: number[] = [];
  for (let trail: Trail | undefined = end; trail?.transition !== undefined; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}
