import { DELAYING_ALONE, PHASE } from '../layout.js';
import { LOAD } from '../move.js';
import type { StateSpace } from '../state-space.js';
import type { Counters } from './counter-analysis.js';
import { CounterShift } from './counter-shift.js';
import { DeadMemory } from './dead-memory.js';
import type { Meaning, MoveRenaming, Part } from './renaming.js';
import { Representative } from './representative.js';
import type { Symmetry } from './symmetry.js';
import { Unfolding } from './unfolding.js';

/** The ways in which a search lets one state stand for others, beside dead memory, which its tables decide. */
export interface Equivalences {
  readonly symmetry?: Symmetry;
  /** A search with these only proves: its paths are not those of the program. */
  readonly counters?: readonly Counters[];
  /** If given, accesses to calm cells merge with the next move. These addresses are known not to be calm. */
  readonly races?: Set<number>;
}

/** Turns a successor into the state that stands for it. */
export class Reduction {
  readonly deadMemory?: DeadMemory;
  readonly unfolding?: Unfolding;
  private readonly shifts: readonly CounterShift[];
  private readonly representative?: Representative;
  private isAsItCame = false;

  constructor(
    private readonly space: StateSpace,
    { symmetry, counters = [] }: Equivalences,
    meaning: Meaning,
  ) {
    const { liveness } = space.compiled;
    this.deadMemory = liveness && new DeadMemory(space, liveness, meaning);
    this.shifts = counters.map((each) => new CounterShift(space, each, meaning));
    this.representative = symmetry && new Representative(space, symmetry, meaning);
    this.unfolding = symmetry?.epilogue && new Unfolding(space, symmetry, meaning, symmetry.epilogue);
  }

  /** Works on `space.next`. */
  apply(): void {
    const { next, layout } = this.space;
    for (let i = 0; i < this.shifts.length; i++) this.shifts[i].lower(next);
    // Only the attacker has moved since a state that was reduced, so there is next to nothing to merge.
    this.isAsItCame = layout.get(next, PHASE) === DELAYING_ALONE;
    if (this.isAsItCame) return;
    this.deadMemory?.clear(next);
    if (this.unfolding?.keepsNext()) this.isAsItCame = true;
    else this.representative?.choose(next);
  }

  /** How the last call permuted the threads. */
  moved(): readonly number[] {
    const moved = this.representative?.moved ?? [];
    return [...(this.isAsItCame ? moved.keys() : moved)];
  }
}

/**
 * A stored path changes its threads' names after every step. This gives each step with the renaming that takes it
 * back to the program's own names. The initial state is symmetric, so they may begin as any permutation.
 */
export function withRenamings<Hop extends { readonly moved: readonly number[] }>(
  hops: readonly Hop[],
  symmetry: Symmetry,
  first: readonly number[] = [...symmetry.threads.keys()],
): [Hop, MoveRenaming][] {
  let names = first;
  return hops.map((hop) => {
    const renaming = symmetry.renaming(names);
    const before = names;
    names = before.map((_, position) => before[hop.moved.indexOf(position)]);
    return [hop, renaming];
  });
}

/** The `first` names for `withRenamings` with which the path ends in its last state as that is stored. */
export function namesThatEndUnchanged(
  hops: readonly { readonly moved: readonly number[] }[],
  { threads }: Symmetry,
): number[] {
  return threads.map((_, first) => hops.reduce((position, { moved }) => moved[position] ?? position, first));
}

export function renameParts(parts: readonly Part[], renaming: MoveRenaming): Part[] {
  return parts.map(({ move, loaded }) => ({
    move: renaming.move(move),
    loaded: move.kind === LOAD ? renaming.value(move.cell, loaded) : 0,
  }));
}
