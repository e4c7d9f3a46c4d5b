import type { Automaton } from '../automaton.js';
import { FREED } from '../cells.js';
import { LOAD, NO_CELL, ONLY_LOADED, STORE, type Move, type Section } from '../move.js';
import { completeSections } from '../sections.js';
import type { StateSpace } from '../state-space.js';
import { CalmCells, SEVERAL } from './calm-cells.js';
import type { Part } from './renaming.js';
import type { Symmetry } from './symmetry.js';

/** A run is taken anew in every state. */
const LONGEST_RUN = 64;

/** A store buffer that is not empty. */
export interface Pending {
  newest(cell: number): number | undefined;
  /** Tells whether the store could be buffered. */
  push(store: Move): boolean;
}

/**
 * The accesses to calm cells that a thread takes together with its next move, as it does local steps. Between `begin`
 * and `end`, the memory of `space.current` shows the run's stores, and all the thread's accesses count towards races.
 */
export class CalmRun {
  readonly cells: CalmCells;
  hasStored = false;
  private slot = 0;
  private length = 0;
  private readonly moves: Move[] = [];
  /** By position: the number that a load has read, or that a store has overwritten in memory. */
  private readonly numbers: number[] = [];
  private storesToMemory = false;

  constructor(
    private readonly space: StateSpace,
    races: Set<number>,
    private readonly symmetry?: Symmetry,
  ) {
    this.cells = new CalmCells(space.compiled.cells, races, symmetry);
  }

  /** Call before the steps of a state. A wider layout may have interrupted those of the last. */
  enterState(): void {
    this.cells.enterState();
    this.hasStored = false;
    this.length = 0;
  }

  /** Gives the thread's moves after the run. That stops short of a choice, so only an empty run has several. */
  begin(slot: number, automaton: Automaton, local: number, pending?: Pending): readonly Move[] {
    const { cells } = this;
    this.slot = slot;
    let moves = this.space.movesOf(automaton, local);
    if (moves.length === 1 && this.isCalm(moves[0])) moves = this.follow(automaton, moves, pending);
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      if (this.isCalm(move)) cells.note(this.user, move.cell, move.kind === STORE);
    }
    return moves;
  }

  /** What a section reads counts even where it then blocks, since another value might let it pass. */
  sections(automaton: Automaton, lock: Move): readonly Section[] {
    const sections = completeSections(this.space, automaton, lock, this);
    for (let s = 0; s < sections.length; s++) {
      const { effects } = sections[s];
      for (let at = 0; at < effects.length; at += 2)
        if (effects[at + 1] !== ONLY_LOADED && this.cells.has(effects[at]))
          this.cells.note(this.user, effects[at], true);
    }
    return sections;
  }

  memory(cell: number): number {
    if (this.cells.has(cell)) this.cells.note(this.user, cell, false);
    return this.space.memory(cell);
  }

  end(): void {
    if (this.length === 0) return;
    const { layout, current } = this.space;
    if (this.hasStored && this.storesToMemory) {
      for (let at = this.length - 1; at >= 0; at--) {
        const { kind, cell } = this.moves[at];
        if (kind === STORE) layout.set(current, layout.memory(cell), this.numbers[at]);
      }
    }
    this.hasStored = false;
    this.length = 0;
  }

  parts(): Part[] {
    return this.moves
      .slice(0, this.length)
      .map((move, at) => ({ move, loaded: move.kind === LOAD ? this.numbers[at] : 0 }));
  }

  /** The next slot is not expanded if its thread is just like this one. */
  private get user(): number {
    return this.space.repeats(this.slot + 1) ? SEVERAL : this.slot;
  }

  private isCalm({ kind, cell }: Move): boolean {
    return (kind === LOAD || kind === STORE) && this.cells.has(cell);
  }

  /** Searches take turns by states, and a run through a loop that counts would fill the tables meanwhile. */
  private closesLoop({ labels }: Automaton, last: Move, after: number): boolean {
    const label = labels[after];
    for (let at = 0; at < this.length; at++) if (labels[this.moves[at].from] === label) return true;
    return labels[last.from] === label;
  }

  private follow(automaton: Automaton, first: readonly Move[], pending?: Pending): readonly Move[] {
    const { space, cells, user } = this;
    const { layout, current } = space;
    this.storesToMemory = pending === undefined;
    let moves = first;
    while (this.length < LONGEST_RUN && this.isCalm(moves[0])) {
      const move = moves[0];
      const { kind, cell, block } = move;
      if (block !== NO_CELL && space.memory(block) === FREED) break;
      const number = pending?.newest(cell) ?? space.memory(cell);
      const after = automaton.after(move, kind === LOAD ? number : 0);
      const further = space.movesOf(automaton, after);
      if (further.length !== 1 || this.symmetry?.isUnfolded(automaton, after)) break;
      if (this.closesLoop(automaton, move, after)) break;
      if (kind === STORE) {
        if (pending === undefined) layout.set(current, layout.memory(cell), move.value);
        else if (!pending.push(move)) break;
        this.hasStored = true;
      }
      cells.note(user, cell, kind === STORE);
      this.moves[this.length] = move;
      this.numbers[this.length++] = number;
      moves = further;
    }
    return moves;
  }
}
