import { FIRST_SLOT } from '../layout.js';
import type { Meter } from '../meter.js';
import { renameSlot, type Field, type Meaning, type Renaming } from '../reductions/renaming.js';
import type { StateSpace } from '../state-space.js';
import { Buffers, type Buffer, type Capacity, type Entry } from './buffers.js';

const BYTES_PER_STATE = 120;

/** A thread with something in its buffer, or in the middle of a `membarrier`. */
interface Busy {
  readonly local: number;
  readonly buffer: Buffer;
  /** The slots whose buffers have not been empty since its `membarrier` began. */
  readonly awaited?: readonly number[];
}

/**
 * What the slots of one role hold in the search for a failed property. An even number is twice the local state
 * of a thread with an empty buffer, as in the search for an attack. An odd one stands for a `Busy` thread.
 */
export class ThreadStates {
  readonly buffers: Buffers;
  private readonly busy: Busy[] = [];
  /** By the buffer's number, then by local state. */
  private readonly numbers: (Map<number | string, number> | undefined)[] = [];

  constructor(
    capacity: Capacity,
    private readonly meter: Meter,
  ) {
    this.buffers = new Buffers(capacity, meter);
  }

  held(local: number, buffer: Buffer, awaited?: readonly number[]): number {
    if (buffer === this.buffers.empty && awaited === undefined) return 2 * local;
    const numbers = (this.numbers[buffer.id] ??= new Map<number | string, number>());
    const key = awaited === undefined ? local : `${local};${awaited.join()}`;
    let held = numbers.get(key);
    if (held === undefined) {
      numbers.set(key, (held = 2 * this.busy.push({ local, buffer, awaited }) - 1));
      this.meter.charge(BYTES_PER_STATE);
    }
    return held;
  }

  localOf(held: number): number {
    return held & 1 ? this.busy[held >> 1].local : held >> 1;
  }

  bufferOf(held: number): Buffer {
    return held & 1 ? this.busy[held >> 1].buffer : this.buffers.empty;
  }

  awaitedBy(held: number): readonly number[] | undefined {
    return held & 1 ? this.busy[held >> 1].awaited : undefined;
  }
}

export class ThreadMeaning implements Meaning {
  /** `states` is by role. */
  constructor(
    private readonly space: StateSpace,
    private readonly states: readonly ThreadStates[],
  ) {}

  label(state: Int32Array, slot: number): number {
    const { layout, slotRoles, compiled } = this.space;
    const role = slotRoles[slot];
    return compiled.automata[role].labels[this.states[role].localOf(layout.get(state, FIRST_SLOT + slot))];
  }

  rename(field: number, held: number, renaming: Renaming): Field {
    const slot = field - FIRST_SLOT;
    const role = this.space.slotRoles[slot];
    const automaton = this.space.compiled.automata[role];
    const [own, other] = [this.states[role], this.states[renaming.role(role)]];
    const access = (cell: number, value: number): [number, number] => [
      renaming.cell(cell),
      renaming.value(cell, value),
    ];
    const image = ({ cell, value, local }: Entry): Entry =>
      other.buffers.entry(...access(cell, value), renaming.local(automaton, local));
    const buffer = other.buffers.renamed(own.bufferOf(held), image, access);
    const renamed = other.held(renaming.local(automaton, own.localOf(held)), buffer, own.awaitedBy(held));
    return [FIRST_SLOT + renameSlot(this.space, slot, renaming), renamed];
  }
}
