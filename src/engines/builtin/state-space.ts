import type { Automaton } from './automaton.js';
import type { CompiledProgram } from './compiled-program.js';
import { ATTACKER, FIRST_SLOT, Layout, Outgrown, slotValue } from './layout.js';
import type { Move } from './move.js';
import { StateStore } from './state-store.js';

/** Later cells share one width and come in doubling batches, so that a large array causes few repackings. */
const FITTED_CELLS = 32;
const LEAST_LOCAL_BITS = 5;

function bitsFor(highest: number): number {
  return 32 - Math.clz32(highest);
}

/**
 * The packed states of some threads of a program. Nothing bounds the values beforehand: when a field
 * turns out too narrow, every stored state is repacked and the step that found it is taken again.
 */
export class StateSpace {
  layout: Layout;
  /** The state being expanded, and the successor being built. */
  current: Int32Array;
  next: Int32Array;
  /** Each store, and whether it holds only `SEQUENTIAL` states. */
  private readonly stores = new Map<StateStore, boolean>();

  /** `slotRoles` gives each slot's role, with the slots of one role side by side. Those are `sorted` unless states name slots. */
  constructor(
    readonly compiled: CompiledProgram,
    readonly slotRoles: readonly number[],
    readonly sorted = true,
  ) {
    this.layout = this.fit([]);
    this.current = new Int32Array(this.layout.words);
    this.next = new Int32Array(this.layout.words);
  }

  createStore(phases: 'sequential' | 'all'): StateStore {
    const sequential = phases === 'sequential';
    const store = new StateStore(
      sequential ? this.layout.sequentialWords : this.layout.words,
      this.compiled.meter,
    );
    this.stores.set(store, sequential);
    return store;
  }

  release(stores: Iterable<StateStore> = this.stores.keys()): void {
    for (const store of stores) {
      store.release();
      this.stores.delete(store);
    }
  }

  /** Runs `steps` until they fit the layout. They must be safe to start again, and hold no state across a start. */
  run<T>(steps: () => T): T {
    for (;;) {
      try {
        this.requireCells();
        return steps();
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        const widths = [...this.layout.widths];
        widths[error.field] = Math.max(widths[error.field], bitsFor(error.value));
        this.adopt(this.fit(widths));
      }
    }
  }

  /** Call before expanding a state, which may copy it once for each slot. */
  tick(): void {
    this.compiled.meter.tick(1 + ((this.slotRoles.length * this.layout.words) >> 6));
  }

  /** Call after an automaton has been expanded, which may number new cells. */
  requireCells(): void {
    if (this.compiled.cells.addresses.length > this.layout.cells) throw new Outgrown();
  }

  /** A layout with at least the given widths, and room for all that has been numbered so far. */
  private fit(least: readonly number[]): Layout {
    const { automata, cells } = this.compiled;
    const counts = cells.values.map((values) => values.length);
    if (counts.length > FITTED_CELLS) {
      const most = counts.slice(FITTED_CELLS).reduce((a, b) => Math.max(a, b));
      counts.length = 2 ** bitsFor(counts.length - 1);
      counts.fill(most, FITTED_CELLS);
    }
    const widths = [2, bitsFor(counts.length), Math.max(LEAST_LOCAL_BITS, least[ATTACKER] ?? 0)];
    this.slotRoles.forEach((role, slot) => {
      const fitted = 1 + Math.max(LEAST_LOCAL_BITS, bitsFor(automata[role].size));
      widths.push(Math.max(fitted, least[FIRST_SLOT + slot] ?? 0));
    });
    for (const count of counts) widths.push(bitsFor(count - 1), Math.max(2, bitsFor(count)));
    return new Layout(this.slotRoles.length, widths);
  }

  private adopt(layout: Layout): void {
    const old = this.layout;
    const wordsOf = (sequential: boolean): number => (sequential ? layout.sequentialWords : layout.words);
    let extra = 0;
    for (const [store, sequential] of this.stores) extra += store.extraBytes(wordsOf(sequential));
    this.compiled.meter.reserve(extra);

    const next = new Int32Array(layout.words);
    const convert = (state: Int32Array): Int32Array => {
      this.compiled.meter.checkTime();
      for (let word = 0; word < next.length; word++) next[word] = 0;
      for (let field = 0; field < old.widths.length; field++) {
        const value = old.get(state, field);
        if (value !== 0) layout.set(next, field, value);
      }
      return next;
    };
    for (const [store, sequential] of this.stores) store.repack(wordsOf(sequential), this.current, convert);
    this.layout = layout;
    this.current = new Int32Array(layout.words);
    this.next = next;
  }

  /** Builds the initial state in `next`. */
  buildInitial(): void {
    this.next.fill(0);
    this.slotRoles.forEach((role, slot) => {
      this.layout.set(this.next, FIRST_SLOT + slot, slotValue(this.compiled.automata[role].initial(), false));
    });
  }

  /** Starts `next` as a copy of `current`. */
  copy(): void {
    const { current, next } = this;
    for (let i = 0; i < next.length; i++) next[i] = current[i];
  }

  /** What the slot holds in `current`. */
  held(slot: number): number {
    return this.layout.get(this.current, FIRST_SLOT + slot);
  }

  /** The number of the cell's value in the memory of `current`. */
  memory(cell: number): number {
    return this.layout.get(this.current, this.layout.memory(cell));
  }

  /** Whether the thread in the slot before is just like this one, and so stands for it. */
  repeats(slot: number): boolean {
    const { slotRoles } = this;
    return (
      slot > 0 &&
      slotRoles[slot - 1] === slotRoles[slot] &&
      this.sorted &&
      this.held(slot - 1) === this.held(slot)
    );
  }

  movesOf(automaton: Automaton, local: number): readonly Move[] {
    const moves = automaton.moves[local] ?? automaton.expand(local);
    this.requireCells();
    return moves;
  }

  /** Writes a slot of `next` and keeps the slots of its role sorted, so that symmetric states are equal. */
  setSlot(slot: number, value: number): void {
    const { layout, next, slotRoles } = this;
    const role = this.sorted ? slotRoles[slot] : undefined;
    let at = slot;
    for (; at > 0 && slotRoles[at - 1] === role; at--) {
      const left = layout.get(next, FIRST_SLOT + at - 1);
      if (left <= value) break;
      layout.set(next, FIRST_SLOT + at, left);
    }
    for (; at + 1 < slotRoles.length && slotRoles[at + 1] === role; at++) {
      const right = layout.get(next, FIRST_SLOT + at + 1);
      if (right >= value) break;
      layout.set(next, FIRST_SLOT + at, right);
    }
    layout.set(next, FIRST_SLOT + at, value);
  }
}
