import { DONE } from './move.js';

// The fields of a state. After these come one slot for each running thread, then two fields for each cell.

/** One of the phases below. */
export const PHASE = 0;
/** The paper's address a_st, of the delayed store, as `some` cell. */
export const TARGET = 1;
/** Which attacker delays, and its local state in the code copy. Its slot is empty from then on. */
export const ATTACKER = 2;
export const FIRST_SLOT = 3;

/** No store has been delayed. */
export const SEQUENTIAL = 0;
/** The attacker delays, and so far the helpers have had no reason to move. */
export const DELAYING_ALONE = 1;
export const DELAYING = 2;
/** The attack's load has run: the paper's hb flag is set. */
export const CLOSING = 3;

// The packing of single fields. V8 inlines these.

/** What a slot holds: a thread's local state, and whether the thread is on the happens-before path. */
export function slotValue(local: number, onPath: boolean): number {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}

export function localOf(held: number): number {
  return held >> 1;
}

export function isOnPath(held: number): boolean {
  return (held & 1) === 1;
}

/** A cell, or the number of a buffered value, in a field where 0 means none. */
export function some(number: number): number {
  return number + 1;
}

export const NONE = 0;

export function valueOfSome(field: number): number {
  return field - 1;
}

/** A value does not fit its field, or a cell has none. The state space answers with a wider layout. */
export class Outgrown extends Error {
  constructor(
    readonly field = PHASE,
    readonly value = 0,
  ) {
    super('A state outgrew its layout.');
  }
}

/** Where each field lies in a state's 32-bit words. */
export class Layout {
  readonly words: number;
  /** How many words a `SEQUENTIAL` state needs: its other fields are 0 and lie at the end. */
  readonly sequentialWords: number;
  readonly cells: number;
  /** By word, the bits of the fields that `SEQUENTIAL` states use. */
  readonly sequentialBits: Int32Array;
  private readonly firstCell: number;
  private readonly fields: Int32Array;
  private readonly sequentialFields: Int32Array;
  /** Three numbers a field: word, shift and mask. */
  private readonly spots: Int32Array;

  constructor(
    slots: number,
    readonly widths: readonly number[],
  ) {
    this.firstCell = FIRST_SLOT + slots;
    this.cells = (widths.length - this.firstCell) / 2;
    this.spots = new Int32Array(3 * widths.length);
    const bits = [0];
    let used = 0;
    const placed: number[] = [];
    const place = (sequential: boolean): number => {
      widths.forEach((width, field) => {
        const isSequential =
          field < this.firstCell ? field >= FIRST_SLOT : (field - this.firstCell) % 2 === 0;
        if (isSequential !== sequential) return;
        if (used + width > 32) {
          bits.push(0);
          used = 0;
        }
        const mask = 2 ** width - 1;
        this.spots[3 * field] = bits.length - 1;
        this.spots[3 * field + 1] = used;
        this.spots[3 * field + 2] = mask;
        if (sequential) bits[bits.length - 1] |= mask << used;
        used += width;
        if (width > 0) placed.push(field);
      });
      return bits.length;
    };
    this.sequentialWords = place(true);
    this.sequentialFields = Int32Array.from(placed);
    this.words = place(false);
    this.fields = Int32Array.from(placed);
    this.sequentialBits = Int32Array.from(bits);
  }

  /** The field with the number of the cell's value in memory. */
  memory(cell: number): number {
    return this.firstCell + 2 * cell;
  }

  /**
   * The field for the paper's two auxiliary addresses, which are never needed at the same time: (a, d), the
   * buffered value as `some` number, while the attacker delays; and (a, hb), the access type, when `CLOSING`.
   */
  auxiliary(cell: number): number {
    return this.firstCell + 2 * cell + 1;
  }

  /** The cell that a field belongs to. Negative for the fields before the cells. */
  cellOf(field: number): number {
    return (field - this.firstCell) >> 1;
  }

  /** The fields that have bits, without those that a state of its phase leaves 0. */
  fieldsIn(state: Int32Array): Int32Array {
    return this.get(state, PHASE) === SEQUENTIAL ? this.sequentialFields : this.fields;
  }

  /** How a state of this layout becomes one of a wider: runs of bits, as source word, shift, mask, target word and shift. */
  runsInto(wider: Layout): Int32Array {
    const runs: number[] = [];
    let bits = 0;
    for (const field of this.fields) {
      const from = { word: this.spots[3 * field], shift: this.spots[3 * field + 1] };
      const to = { word: wider.spots[3 * field], shift: wider.spots[3 * field + 1] };
      const last = runs.length - 5;
      const goesOn =
        last >= 0 &&
        runs[last] === from.word &&
        runs[last + 1] + bits === from.shift &&
        runs[last + 3] === to.word &&
        runs[last + 4] + bits === to.shift;
      if (!goesOn) runs.push(from.word, from.shift, 0, to.word, to.shift);
      bits = (goesOn ? bits : 0) + this.widths[field];
      runs[runs.length - 3] = 2 ** bits - 1;
    }
    return Int32Array.from(runs);
  }

  /** Sets all the bits of a field. */
  fill(state: Int32Array, field: number): void {
    this.set(state, field, this.spots[3 * field + 2]);
  }

  get(state: Int32Array, field: number): number {
    const { spots } = this;
    const at = 3 * field;
    return (state[spots[at]] >> spots[at + 1]) & spots[at + 2];
  }

  set(state: Int32Array, field: number, value: number): void {
    const { spots } = this;
    const at = 3 * field;
    const word = spots[at];
    const shift = spots[at + 1];
    const mask = spots[at + 2];
    if (value > mask) throw new Outgrown(field, value);
    state[word] = (state[word] & ~(mask << shift)) | (value << shift);
  }
}
