import { asAddress, evaluatePartial, UNKNOWN } from '../../../program/partial-values.js';
import { initialValue } from '../../../program/program.js';
import type { Value } from '../../../program/value.js';
import type { Automaton } from '../automaton.js';
import { FREED } from '../cells.js';
import { DONE, FAIL, LOAD, LOCK, NO_CELL, ONLY_LOADED, STORE, UNLOCK, type Move } from '../move.js';
import type { DeadMemory } from '../reductions/dead-memory.js';
import { NeedsDeadMemory } from '../reductions/reducer.js';
import { completeSections } from '../sections.js';
import type { StateSpace } from '../state-space.js';
import type { ThreadStates } from './thread-states.js';

const FEW_STEPS = 12;

/** What a thread can do alone, when it cannot change memory. */
type Outlook = 'ends' | 'spins' | 'blocks' | 'too-long';

/**
 * Tells whether `space.current` is at rest. Where memory has been forgotten, or an abstraction does not know a
 * value, a store is taken to change nothing. An abstraction also passes guards that the program may not, so there
 * it is enough that each thread has some way to rest. So every state that stands for one at rest counts as at rest.
 */
export class Rest {
  /** Whether the last answer took a dead cell to hold what a thread stores there. */
  guessed = false;
  /** In the last state at rest: whether `main` can only spin. */
  hangs = false;
  /** In the last state at rest: a thread that can only spin, by its index in the program. */
  spinner?: number;
  /** How many local states the threads have been run through alone, in all. */
  work = 0;
  private readonly guesses = new Map<number, number>();
  private readonly scratch: number[] = [];
  /** The slot that last kept a state from being at rest. */
  private restless = 0;
  private readonly isAbstract: boolean;

  constructor(
    private readonly space: StateSpace,
    private readonly states: readonly ThreadStates[],
    private readonly deadMemory?: DeadMemory,
  ) {
    this.isAbstract = space.compiled.variant.abstraction !== undefined;
  }

  /** Nothing, if a thread alone goes through more than `allowance` local states, as one that counts its spins does. */
  holds(allowance: number): boolean | undefined {
    const { space, states } = this;
    const { slotRoles, compiled } = space;
    for (let slot = 0; slot < slotRoles.length; slot++)
      if (states[slotRoles[slot]].bufferOf(space.held(slot)).length > 0) return false;
    if (this.guesses.size > 0) this.guesses.clear();
    this.hangs = false;
    this.spinner = undefined;
    // Nearly every state has a thread that soon changes memory, and mostly the same one as the state before.
    for (let tried = 0; tried < slotRoles.length; tried++) {
      if (this.soonChangesMemory(this.restless)) return false;
      this.restless = (this.restless + 1) % slotRoles.length;
    }
    for (let slot = 0; slot < slotRoles.length; slot++) {
      const role = slotRoles[slot];
      const automaton = compiled.automata[role];
      const local = states[role].localOf(space.held(slot));
      const outlook = this.outlook(automaton, local, allowance);
      if (outlook === 'too-long') return undefined;
      if (outlook === undefined || outlook === 'blocks') return false;
      if (outlook !== 'spins') continue;
      const { code, members } = compiled.roles[role];
      const hasStarted = !code.waitsToStart || local !== automaton.initial();
      if (!this.isAbstract && hasStarted) this.spinner = members[0].thread;
      this.hangs ||= members.some(({ thread }) => thread === compiled.program.main);
    }
    this.guessed = this.guesses.size > 0;
    return true;
  }

  /** Whether some `finally` may be 0 in a state. */
  breaksFinally(state: Int32Array): boolean {
    const { layout, compiled } = this.space;
    const { program, cells } = compiled;
    const valueAt = (address: number): Value => {
      if (address === UNKNOWN) return UNKNOWN;
      const cell = cells.addresses.indexOf(address);
      return cell < 0
        ? initialValue(program, address)
        : cells.values[cell][layout.get(state, layout.memory(cell))];
    };
    return (program.finally ?? []).some(({ addresses, condition }) => {
      const registers: Value[] = [];
      for (const address of addresses)
        registers.push(valueAt(asAddress(evaluatePartial(address, registers, 0))));
      const value = evaluatePartial(condition, registers, 0);
      return value === 0 || value === UNKNOWN;
    });
  }

  memory(cell: number): number {
    return (this.guesses.size > 0 ? this.guesses.get(cell) : undefined) ?? this.space.memory(cell);
  }

  /** Follows the thread's first way for a few steps. */
  private soonChangesMemory(slot: number): boolean {
    const { space, scratch } = this;
    const role = space.slotRoles[slot];
    const start = this.states[role].localOf(space.held(slot));
    for (let local = start, steps = 0; steps < FEW_STEPS; steps++) {
      while (scratch.length > 0) scratch.pop();
      if (this.successors(space.compiled.automata[role], local, scratch) === undefined) return true;
      if (scratch.length === 0 || scratch[0] === start || scratch[0] === local) break;
      local = scratch[0];
    }
    return false;
  }

  /** Nothing, if the thread can change memory or fail. */
  private outlook(automaton: Automaton, start: number, allowance: number): Outlook | undefined {
    if (start === DONE) return 'ends';
    const first = this.successors(automaton, start);
    if (first === undefined) return undefined;
    const onPath = new Map([[start, true]]);
    let outlook: Outlook = this.ends(automaton, start) ? 'ends' : 'blocks';
    for (const path = [{ local: start, left: first }]; path.length > 0;) {
      const { local, left } = path[path.length - 1];
      const next = left.pop();
      if (next === undefined) {
        onPath.set(local, false);
        path.pop();
      } else if (onPath.has(next)) {
        if (onPath.get(next) && this.isAbstract) return 'spins';
        if (onPath.get(next) && outlook === 'blocks') outlook = 'spins';
      } else {
        if (onPath.size > allowance) return 'too-long';
        this.work++;
        this.space.compiled.meter.tick();
        const further = this.successors(automaton, next);
        if (further === undefined) return undefined;
        if (this.ends(automaton, next)) outlook = 'ends';
        onPath.set(next, true);
        path.push({ local: next, left: further });
      }
    }
    return outlook;
  }

  private ends({ steps, labels }: Automaton, local: number): boolean {
    return local === DONE || steps.outgoing[labels[local]].length === 0;
  }

  private successors(automaton: Automaton, local: number, found: number[] = []): number[] | undefined {
    const moves = this.space.movesOf(automaton, local);
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      if (!move.spurious && !this.follow(automaton, move, found) && !this.isAbstract) return undefined;
    }
    return found;
  }

  private follow(automaton: Automaton, move: Move, found: number[]): boolean {
    const { kind, cell, value, block } = move;
    if (kind === FAIL || (block !== NO_CELL && this.memory(block) === FREED)) return false;
    if (kind === LOCK) {
      const sections = completeSections(this.space, automaton, move, this);
      for (let k = 0; k < sections.length; k++) {
        const section = sections[k];
        const { effects, fails, local } = section;
        if (section.spurious) continue;
        let disturbs = fails;
        for (let i = 0; i < effects.length && !disturbs; i += 2)
          disturbs = effects[i + 1] !== ONLY_LOADED && this.changes(effects[i], effects[i + 1]);
        if (!disturbs) found.push(local);
        else if (!this.isAbstract) return false;
      }
      return true;
    }
    if (kind === UNLOCK) return true;
    if (kind === STORE && this.changes(cell, value)) return false;
    found.push(automaton.after(move, kind === LOAD ? this.memory(cell) : 0));
    return true;
  }

  private changes(cell: number, number: number): boolean {
    const { current, compiled } = this.space;
    const held = this.memory(cell);
    if (compiled.cells.isStatus(cell)) return false;
    if (!this.guesses.has(cell) && this.deadMemory?.isDead(current, cell)) {
      // An abstraction may offer a store that the program never runs, so that is no guide to what the cell holds.
      if (this.isAbstract) throw new NeedsDeadMemory();
      this.guesses.set(cell, number);
      return false;
    }
    const values = compiled.cells.values[cell];
    return held !== number && values[held] !== UNKNOWN && values[number] !== UNKNOWN;
  }
}
