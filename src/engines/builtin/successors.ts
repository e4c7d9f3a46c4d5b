import { mayHold } from '../../program/partial-values.js';
import type { Attackers } from './attackers.js';
import type { Automaton } from './automaton.js';
import type { Attacker } from './compiled-program.js';
import { ATTACKER, CLOSING, DELAYING, DELAYING_ALONE, NONE, PHASE, TARGET } from './layout.js';
import { isOnPath, localOf, slotValue, some, valueOfSome } from './layout.js';
import { DONE, LOAD, LOCAL, LOCK, ONLY_LOADED, STORE, type Move, type Section } from './move.js';
import type { CalmRun } from './reductions/calm-run.js';
import type { MayHaveLoaded } from './reductions/interference.js';
import { changesNothing, completeSections } from './sections.js';
import type { StateSpace } from './state-space.js';

// The paper's access types, above `NONE` for no access.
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
    private readonly run?: CalmRun,
  ) {}

  /** Whether a helper has accessed the address of the delayed store in `space.next`: the paper's success flag. */
  isGoal(): boolean {
    const { layout, next } = this.space;
    return (
      layout.get(next, PHASE) === CLOSING &&
      layout.get(next, layout.auxiliary(valueOfSome(layout.get(next, TARGET)))) !== NONE
    );
  }

  /** The steps of every thread in a slot. Of equal threads in equal local states, one stands for all. */
  helpers(): void {
    const { space } = this;
    for (let slot = 0; slot < space.slotRoles.length; slot++) if (!space.repeats(slot)) this.helper(slot);
  }

  helper(slot: number): void {
    const { space } = this;
    const { layout, current, next } = space;
    const automaton = space.compiled.automata[space.slotRoles[slot]];
    const held = space.held(slot);
    const closing = layout.get(current, PHASE) === CLOSING;
    // Once the hb flag is set, a helper moves only if it is on the path or joins it by this very step.
    const mustJoin = closing && !isOnPath(held);
    const moves = this.setOut(slot, automaton);
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      const { kind, cell } = move;
      if (kind === LOCK) {
        this.section(slot, automaton, move, closing, mustJoin);
      } else if (kind === LOAD) {
        if (mustJoin && !this.joins(cell, LOAD_ACCESS)) continue;
        const loaded = space.memory(cell);
        const local = automaton.after(move, loaded);
        // Nobody can notice a load before the flag is set, so one that leads nowhere new is better left undone.
        if (!closing && (local === DONE || local === move.from)) continue;
        this.begin(slot, local, closing);
        if (closing) this.mark(cell, LOAD_ACCESS);
        this.emit(slot, move, loaded);
      } else if (kind === STORE) {
        if (mustJoin && !this.joins(cell, STORE_ACCESS)) continue;
        this.begin(slot, automaton.after(move, 0), closing);
        layout.set(next, layout.memory(cell), move.value);
        if (closing) this.mark(cell, STORE_ACCESS);
        this.emit(slot, move, 0);
      } else if (kind === LOCAL && !mustJoin) {
        this.begin(slot, automaton.after(move, 0), closing);
        this.emit(slot, move, 0);
      }
    }
    this.run?.end();
  }

  /** From a `SEQUENTIAL` state: the thread in `slot`, if it may attack, delays its first store. */
  startDelaying(attackers: Attackers, slot: number): void {
    const { space } = this;
    const attacker = attackers.withRole(space.slotRoles[slot]);
    if (attacker === undefined || space.repeats(slot)) return;
    const { layout, next } = space;
    const moves = this.setOut(slot, space.compiled.automata[attacker.role]);
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      if (move.kind !== STORE || !attacker.chooses(move)) continue;
      const local = attacker.automaton.enter(move);
      if (local === DONE) continue;
      this.begin(slot, DONE, false);
      layout.set(next, PHASE, DELAYING_ALONE);
      layout.set(next, TARGET, some(move.cell));
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      this.buffer(attacker, move);
      this.emit(slot, move, 0);
    }
    this.run?.end();
  }

  /**
   * The attacker's steps while it delays. Tells whether the helpers must be tried in this state too: only
   * between two of its loads from memory, since its other steps commute with all of theirs.
   */
  delay(attackers: Attackers): boolean {
    const { space } = this;
    const { layout, current, next } = space;
    const field = layout.get(current, ATTACKER);
    const attacker = attackers.attackerOf(field);
    const { automaton, mayHaveLoaded } = attacker;
    let readsMemory = false;
    const moves = space.movesOf(automaton, attackers.localOf(field));
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      let loaded = 0;
      let fromMemory = false;
      if (move.kind === LOAD) {
        const buffered = layout.get(current, layout.auxiliary(move.cell));
        fromMemory = buffered === NONE;
        loaded = fromMemory ? space.memory(move.cell) : valueOfSome(buffered);
        if (fromMemory) this.run?.cells.note(NO_SLOT, move.cell, false);
        if (fromMemory && attacker.chooses(move)) this.overtake(move, loaded);
        readsMemory ||= fromMemory;
      }
      const local = automaton.after(move, loaded);
      if (local === DONE) continue;
      space.copy();
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      if (fromMemory && mayHaveLoaded === undefined) layout.set(next, PHASE, DELAYING);
      if (move.kind === STORE) this.buffer(attacker, move);
      this.emit(NO_SLOT, move, loaded);
    }
    if (!readsMemory || layout.get(current, PHASE) === DELAYING) return readsMemory;
    if (mayHaveLoaded !== undefined) this.disturb(mayHaveLoaded, automaton.labels[attackers.localOf(field)]);
    return false;
  }

  /** Whether some helper's very next step can overwrite the cell, as the first step of a path must. */
  canOverwrite(cell: number): boolean {
    const { space } = this;
    let can = false;
    for (let slot = 0; slot < space.slotRoles.length && !can; slot++) {
      const automaton = space.compiled.automata[space.slotRoles[slot]];
      const moves = this.setOut(slot, automaton);
      for (let m = 0; m < moves.length; m++) {
        const move = moves[m];
        can ||= move.kind === STORE && move.cell === cell;
        if (move.kind !== LOCK) continue;
        const sections = this.sectionsOf(automaton, move);
        for (let s = 0; s < sections.length; s++) {
          const { effects } = sections[s];
          for (let at = 0; at < effects.length; at += 2)
            can ||= effects[at] === cell && effects[at + 1] !== ONLY_LOADED;
        }
      }
      this.run?.end();
    }
    return can;
  }

  /** The moves of the thread in a slot, after its calm run. The caller ends that. */
  private setOut(slot: number, automaton: Automaton): readonly Move[] {
    const { space, run } = this;
    const start = localOf(space.held(slot));
    return run === undefined ? space.movesOf(automaton, start) : run.begin(slot, automaton, start);
  }

  private sectionsOf(automaton: Automaton, lock: Move): readonly Section[] {
    return this.run?.sections(automaton, lock) ?? completeSections(this.space, automaton, lock);
  }

  /** The helpers' steps that overwrite what the attacker, now at `label`, may have loaded. Any other could have come before the delay. */
  private disturb(mayHaveLoaded: MayHaveLoaded, label: number): void {
    const { space } = this;
    const { layout, next, compiled } = space;
    const { addresses } = compiled.cells;
    for (let slot = 0; slot < space.slotRoles.length; slot++) {
      if (space.repeats(slot)) continue;
      const automaton = compiled.automata[space.slotRoles[slot]];
      const moves = this.setOut(slot, automaton);
      for (let m = 0; m < moves.length; m++) {
        const move = moves[m];
        if (move.kind === STORE && mayHaveLoaded(label, addresses[move.cell])) {
          this.begin(slot, automaton.after(move, 0), false);
          layout.set(next, PHASE, DELAYING);
          layout.set(next, layout.memory(move.cell), move.value);
          this.emit(slot, move, 0);
        }
        if (move.kind !== LOCK) continue;
        const sections = this.sectionsOf(automaton, move);
        for (let s = 0; s < sections.length; s++) {
          const section = sections[s];
          const { effects, local } = section;
          let at = 0;
          while (
            at < effects.length &&
            (effects[at + 1] === ONLY_LOADED || !mayHaveLoaded(label, addresses[effects[at]]))
          )
            at += 2;
          if (at === effects.length) continue;
          this.begin(slot, local, false);
          layout.set(next, PHASE, DELAYING);
          space.store(effects);
          this.emit(slot, move, 0, section);
        }
      }
      this.run?.end();
    }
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
      layout.set(next, layout.auxiliary(cell), some(value));
  }

  private section(slot: number, automaton: Automaton, lock: Move, closing: boolean, mustJoin: boolean): void {
    const { layout, next } = this.space;
    const sections = this.sectionsOf(automaton, lock);
    for (let s = 0; s < sections.length; s++) {
      const section = sections[s];
      const { effects } = section;
      if (!closing && changesNothing(section, lock)) continue;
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

  private begin(slot: number, local: number, onPath: boolean): void {
    this.space.copy();
    this.space.setSlot(slot, slotValue(local, onPath));
  }
}
