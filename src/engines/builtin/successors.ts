import { mayHold } from '../../program/partial-values.js';
import { DONE, LOAD, LOCAL, LOCK, STORE, type Automaton, type Move } from './automaton.js';
import type { Attacker } from './compiled-program.js';
import { ATTACKER, CLOSING, DELAYING, DELAYING_ALONE, FIRST_SLOT, PHASE, TARGET } from './layout.js';
import { completeSections, localAfter, movesOf, ONLY_LOADED, type Section } from './sections.js';
import type { StateSpace } from './state-space.js';

// The paper's access types, above 0 for no access.
const LOAD_ACCESS = 1;
const STORE_ACCESS = 2;

/** In place of a slot: the attacker moved, in its code copy. */
export const NO_SLOT = -1;

/** Is told that `space.next` holds a successor, and how it came about. */
export type Emit = (slot: number, move: Move, loaded: number, section?: Section) => void;

/**
 * The steps of the instrumented program, from `space.current`: the paper's two figures, on packed states.
 * A locked section is one step.
 */
export class Successors {
  constructor(
    private readonly space: StateSpace,
    private readonly emit: Emit,
  ) {}

  /** Whether a helper has accessed the address of the delayed store in `space.next`: the paper's success flag. */
  isGoal(): boolean {
    const { layout, next } = this.space;
    return (
      layout.get(next, PHASE) === CLOSING &&
      layout.get(next, layout.auxiliary(layout.get(next, TARGET))) !== 0
    );
  }

  /** The steps of every thread in a slot. Of equal threads in equal local states, one stands for all. */
  helpers(): void {
    for (let slot = 0; slot < this.space.slotRoles.length; slot++) if (!this.repeats(slot)) this.helper(slot);
  }

  helper(slot: number): void {
    const { space } = this;
    const { layout, current, next } = space;
    const automaton = space.compiled.automata[space.slotRoles[slot]];
    const held = layout.get(current, FIRST_SLOT + slot);
    const closing = layout.get(current, PHASE) === CLOSING;
    // Once the hb flag is set, a helper moves only if it is on the path or joins it by this very step.
    const mustJoin = closing && (held & 1) === 0;
    const moves = movesOf(space, automaton, held >> 1);
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      const { kind, cell } = move;
      if (kind === LOCK) {
        this.section(slot, automaton, move, closing, mustJoin);
      } else if (kind === LOAD) {
        if (mustJoin && !this.joins(cell, LOAD_ACCESS)) continue;
        const loaded = layout.get(current, layout.memory(cell));
        const local = localAfter(automaton, move, loaded);
        // Nobody can notice a load before the flag is set, so one that leads nowhere new is better left undone.
        if (!closing && (local === DONE || local === held >> 1)) continue;
        this.begin(slot, local, closing);
        if (closing) this.mark(cell, LOAD_ACCESS);
        this.emit(slot, move, loaded);
      } else if (kind === STORE) {
        if (mustJoin && !this.joins(cell, STORE_ACCESS)) continue;
        this.begin(slot, localAfter(automaton, move, 0), closing);
        layout.set(next, layout.memory(cell), move.value);
        if (closing) this.mark(cell, STORE_ACCESS);
        this.emit(slot, move, 0);
      } else if (kind === LOCAL && !mustJoin) {
        this.begin(slot, localAfter(automaton, move, 0), closing);
        this.emit(slot, move, 0);
      }
    }
  }

  /** From a `SEQUENTIAL` state: the thread in `slot`, if it has the attacker's role, delays its first store. */
  startDelaying(attacker: Attacker, slot: number): void {
    const { space } = this;
    if (space.slotRoles[slot] !== attacker.role || this.repeats(slot)) return;
    const { layout, current, next } = space;
    const held = layout.get(current, FIRST_SLOT + slot);
    for (const move of movesOf(space, space.compiled.automata[attacker.role], held >> 1)) {
      if (move.kind !== STORE || !attacker.chosen[move.transition]) continue;
      let local = attacker.entries.get(move);
      if (local === undefined) attacker.entries.set(move, (local = attacker.automaton.after(move, 0)));
      if (local === DONE) continue;
      this.begin(slot, DONE, false);
      layout.set(next, PHASE, DELAYING_ALONE);
      layout.set(next, TARGET, move.cell);
      layout.set(next, ATTACKER, local);
      this.buffer(attacker, move);
      this.emit(slot, move, 0);
    }
  }

  /**
   * The attacker's steps while it delays. Tells whether the helpers must be tried in this state too: only
   * between two of its loads from memory, since its other steps commute with all of theirs.
   */
  delay(attacker: Attacker): boolean {
    const { space } = this;
    const { layout, current, next } = space;
    const { automaton } = attacker;
    let readsMemory = false;
    for (const move of movesOf(space, automaton, layout.get(current, ATTACKER))) {
      let loaded = 0;
      let fromMemory = false;
      if (move.kind === LOAD) {
        const buffered = layout.get(current, layout.auxiliary(move.cell));
        fromMemory = buffered === 0;
        loaded = fromMemory ? layout.get(current, layout.memory(move.cell)) : buffered - 1;
        if (fromMemory && attacker.chosen[move.transition]) this.overtake(move, loaded);
        readsMemory ||= fromMemory;
      }
      const local = localAfter(automaton, move, loaded);
      if (local === DONE) continue;
      this.copy();
      layout.set(next, ATTACKER, local);
      if (fromMemory) layout.set(next, PHASE, DELAYING);
      if (move.kind === STORE) this.buffer(attacker, move);
      this.emit(NO_SLOT, move, loaded);
    }
    return readsMemory && layout.get(current, PHASE) === DELAYING;
  }

  /** Whether some helper's very next step can overwrite the cell, as the first step of a path must. */
  canOverwrite(cell: number): boolean {
    const { space } = this;
    return space.slotRoles.some((role, slot) => {
      const local = space.layout.get(space.current, FIRST_SLOT + slot) >> 1;
      return movesOf(space, space.compiled.automata[role], local).some(
        (move) => move.kind === LOCK || (move.kind === STORE && move.cell === cell),
      );
    });
  }

  /** The attack's load. The attacker stops, so states no longer differ by where it is or what it has buffered. */
  private overtake(move: Move, loaded: number): void {
    const { layout, current, next } = this.space;
    for (let i = 0; i < next.length; i++) next[i] = current[i] & layout.sequentialBits[i];
    layout.set(next, PHASE, CLOSING);
    layout.set(next, TARGET, layout.get(current, TARGET));
    layout.set(next, layout.auxiliary(move.cell), LOAD_ACCESS);
    this.emit(NO_SLOT, move, loaded);
  }

  private buffer(attacker: Attacker, { cell, value }: Move): void {
    const { layout, next, compiled } = this.space;
    if (mayHold(attacker.loaded, compiled.cells.addresses[cell]))
      layout.set(next, layout.auxiliary(cell), value + 1);
  }

  private section(slot: number, automaton: Automaton, lock: Move, closing: boolean, mustJoin: boolean): void {
    const { layout, next } = this.space;
    for (const section of completeSections(this.space, automaton, lock)) {
      const { effects } = section;
      let allowed = !mustJoin;
      this.begin(slot, section.local, closing);
      for (let i = 0; i < effects.length; i += 2) {
        const cell = effects[i];
        const access = effects[i + 1] === ONLY_LOADED ? LOAD_ACCESS : STORE_ACCESS;
        allowed ||= this.joins(cell, access);
        if (access === STORE_ACCESS) layout.set(next, layout.memory(cell), effects[i + 1]);
        if (closing) this.mark(cell, access);
      }
      if (allowed) this.emit(slot, lock, 0, section);
    }
  }

  /** A store follows any earlier access of the path, and a load follows a store. */
  private joins(cell: number, access: number): boolean {
    const { layout, current } = this.space;
    return (
      layout.get(current, layout.auxiliary(cell)) >= (access === STORE_ACCESS ? LOAD_ACCESS : STORE_ACCESS)
    );
  }

  private mark(cell: number, access: number): void {
    const { layout, next } = this.space;
    if (layout.get(next, layout.auxiliary(cell)) < access) layout.set(next, layout.auxiliary(cell), access);
  }

  private repeats(slot: number): boolean {
    const { layout, current, slotRoles } = this.space;
    return (
      slot > 0 &&
      slotRoles[slot - 1] === slotRoles[slot] &&
      layout.get(current, FIRST_SLOT + slot - 1) === layout.get(current, FIRST_SLOT + slot)
    );
  }

  private begin(slot: number, local: number, onPath: boolean): void {
    this.copy();
    this.space.setSlot(slot, slotValue(local, onPath));
  }

  private copy(): void {
    const { current, next } = this.space;
    for (let i = 0; i < next.length; i++) next[i] = current[i];
  }
}

export function slotValue(local: number, onPath: boolean): number {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}
