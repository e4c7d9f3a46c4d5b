import type { Automaton } from './automaton.js';
import type { CompiledProgram } from './compiled-program.js';
import { ATTACKER, FIRST_SLOT, Layout, Outgrown, slotValue } from './layout.js';
import { ONLY_LOADED, type Move } from './move.js';
import { StateStore } from './state-store.js';

/** Later cells share one width and come in doubling batches, so that a large array causes few repackings. */
const FITTED_CELLS = 32;
const SPARE_CELLS = 4;
const LEAST_LOCAL_BITS = 5;
const LEAST_LOCAL_BITS_IN_C = 9;
/** Once repacking has moved this many states for each one stored, every field gets room to grow. */
const MOST_MOVES_PER_STATE = 3;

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
  private repacked = 0;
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
        // The number of a thread's states seldom stops at the next power of 2.
        const isSlot = error.field >= ATTACKER && this.layout.cellOf(error.field) < 0;
        widths[error.field] = Math.max(widths[error.field], bitsFor(error.value) + (isSlot ? 1 : 0));
        const stored = [...this.stores.keys()].reduce((sum, { size }) => sum + size, 0);
        this.repacked += stored;
        this.adopt(this.fit(widths, this.repacked > MOST_MOVES_PER_STATE * stored + 4096));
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
  private fit(least: readonly number[], hasRepackedOften = false): Layout {
    const { automata, cells, program } = this.compiled;
    // In C no cell is known beforehand, and threads are long.
    const isC = program.memory !== undefined;
    const isRoomy = hasRepackedOften || isC;
    const localBits = isC ? LEAST_LOCAL_BITS_IN_C : LEAST_LOCAL_BITS;
    const room = isRoomy ? 1 : 0;
    const counts = cells.values.map((values) => values.length << room);
    if (counts.length > FITTED_CELLS) {
      const most = counts.slice(FITTED_CELLS).reduce((a, b) => Math.max(a, b));
      counts.length = 2 ** bitsFor(counts.length - 1);
      counts.fill(most, FITTED_CELLS);
    } else if (isRoomy) {
      counts.push(...Array<number>(SPARE_CELLS).fill(4));
    }
    const widths = [2, bitsFor(counts.length), localBits];
    for (const role of this.slotRoles)
      widths.push(1 + Math.max(localBits, bitsFor(automata[role].size) + room));
    for (const count of counts) widths.push(bitsFor(count - 1), Math.max(2, bitsFor(count)));
    const fields = Math.max(widths.length, least.length);
    return new Layout(
      this.slotRoles.length,
      Array.from({ length: fields }, (_, field) => Math.max(widths[field] ?? 0, least[field] ?? 0)),
    );
  }

  private adopt(layout: Layout): void {
    const old = this.layout;
    const wordsOf = (sequential: boolean): number => (sequential ? layout.sequentialWords : layout.words);
    let extra = 0;
    for (const [store, sequential] of this.stores) extra += store.extraBytes(wordsOf(sequential));
    this.compiled.meter.reserve(extra);

    const runs = old.runsInto(layout);
    for (const [store, sequential] of this.stores) store.repack(wordsOf(sequential), runs);
    this.layout = layout;
    this.current = new Int32Array(layout.words);
    this.next = new Int32Array(layout.words);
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

  /** Writes the `effects` of a section to the memory of `next`. */
  store(effects: readonly number[]): void {
    const { layout, next } = this;
    for (let i = 0; i < effects.length; i += 2)
      if (effects[i + 1] !== ONLY_LOADED) layout.set(next, layout.memory(effects[i]), effects[i + 1]);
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
