import { FIRST_SLOT, localOf, slotValue } from '../builtin/layout.js';
import { DONE } from '../builtin/move.js';
import type { StateSpace } from '../builtin/state-space.js';
import type { StateStore } from '../builtin/state-store.js';
import type { Marking } from './marking.js';
import type { MakeRules, Rules } from './rules.js';

/** In place of a shared state: the paper's success flag is raised, or a property fails. */
export const GOAL = -1;

const BYTES_PER_LIST = 160;
const BYTES_PER_TRANSITION = 64;

/** Leads to a shared state, and may put the token that it took on another place. */
export interface NetTransition {
  readonly shared: number;
  readonly place?: number;
}

interface Known {
  /** The transitions that take no token: those of the attacker and the fixed threads. */
  readonly own: readonly NetTransition[];
  readonly helpersMove: boolean;
  readonly byPlace: Map<number, readonly NetTransition[]>;
}

/**
 * The counter abstraction of the instrumented program, built on demand. A shared state holds the memory, the
 * auxiliary addresses, the attacker and the fixed threads. A place counts the copies of a `[*]` thread that
 * are in one local state. Each `[*]` thread has one slot, which is empty except while a copy takes a step.
 */
export class Net {
  /** Each holds any number of tokens at first, when the shared state is number 0. */
  readonly initialPlaces: number[] = [];
  readonly known: (Known | undefined)[] = [];
  private bytes = 0;
  private readonly shared: StateStore;
  private readonly rules: Rules;
  private readonly fixedSlots: number[] = [];
  private guest?: number;
  private found: NetTransition[] = [];

  constructor(
    private readonly space: StateSpace,
    rules: MakeRules,
  ) {
    const { roles, automata } = space.compiled;
    this.shared = space.createStore('all');
    this.rules = rules((isGoal) => this.record(isGoal));
    const guests: number[] = [];
    space.slotRoles.forEach((role, slot) => {
      (roles[role].unbounded ? guests : this.fixedSlots).push(slot);
      if (roles[role].unbounded && automata[role].initial() !== DONE)
        this.initialPlaces.push(this.place(slot, slotValue(automata[role].initial(), false)));
    });
    space.run(() => {
      space.buildInitial();
      for (const slot of guests) space.setSlot(slot, DONE);
      this.shared.add(space.next, 0);
    });
  }

  /** The transitions from a shared state that take a token from `place`, or that take none. */
  transitions(shared: number, place?: number): readonly NetTransition[] {
    const known = (this.known[shared] ??= this.space.run(() => this.expandOwn(shared)));
    if (place === undefined) return known.own;
    if (!known.helpersMove) return [];
    let transitions = known.byPlace.get(place);
    if (transitions === undefined) {
      transitions = this.space.run(() => this.expandGuest(shared, place));
      known.byPlace.set(place, transitions);
    }
    return transitions;
  }

  /** Whether two threads are inside one critical block. */
  isCrowded(shared: number, marking: Marking): boolean {
    const { space, rules } = this;
    if (rules.isCrowded === undefined) return false;
    const slots = space.slotRoles.length;
    this.shared.read(shared, space.current);
    const threads = this.fixedSlots.map((slot) => ({ slot, local: localOf(space.held(slot)) }));
    for (const [place, count] of marking) {
      const copy = { slot: place % slots, local: localOf(Math.floor(place / slots)) };
      threads.push(...(count > 1 ? [copy, copy] : [copy]));
    }
    return rules.isCrowded(threads);
  }

  /** The thread whose copies a place counts. */
  threadOf(place: number): string {
    const { slotRoles, compiled } = this.space;
    return compiled.roles[slotRoles[place % slotRoles.length]].code.name;
  }

  /** Accounts for memory that lives as long as the net. */
  charge(bytes: number): void {
    this.bytes += bytes;
    this.space.compiled.meter.charge(bytes);
  }

  release(): void {
    this.space.compiled.meter.release(this.bytes);
    this.space.release();
  }

  private place(slot: number, held: number): number {
    return held * this.space.slotRoles.length + slot;
  }

  private begin(shared: number, guest?: number): void {
    this.shared.read(shared, this.space.current);
    this.guest = guest;
    this.found = [];
    this.charge(BYTES_PER_LIST);
  }

  private expandOwn(shared: number): Known {
    this.begin(shared);
    const helpersMove = this.rules.own();
    if (helpersMove) for (const slot of this.fixedSlots) this.rules.step(slot);
    return { own: this.found, helpersMove, byPlace: new Map() };
  }

  private expandGuest(shared: number, place: number): NetTransition[] {
    const slots = this.space.slotRoles.length;
    const slot = place % slots;
    this.begin(shared, slot);
    this.space.layout.set(this.space.current, FIRST_SLOT + slot, Math.floor(place / slots));
    this.rules.step(slot);
    return this.found;
  }

  private record(isGoal: boolean): void {
    const { space, guest } = this;
    let place: number | undefined;
    if (guest !== undefined) {
      const held = space.layout.get(space.next, FIRST_SLOT + guest);
      if (held !== DONE) place = this.place(guest, held);
      space.setSlot(guest, DONE);
    }
    this.found.push({ shared: isGoal ? GOAL : this.shared.add(space.next, 0), place });
    this.charge(BYTES_PER_TRANSITION);
  }
}
