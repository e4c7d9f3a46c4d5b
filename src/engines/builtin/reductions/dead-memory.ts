import type { Layout } from '../layout.js';
import type { StateSpace } from '../state-space.js';
import type { MemoryLiveness } from './memory-liveness.js';
import type { Meaning } from './renaming.js';

const FIRST_MASKS = 64;

/** In place of a mask's offset: the thread can still read every cell. */
const KEEPS_ALL = -1;

/** Clears the cells that no thread can read before it overwrites them, so that they tell no states apart. */
export class DeadMemory {
  /** By slot: the offset of its mask in the state at hand. */
  private readonly chosen: Int32Array;
  /** The slot that last kept all cells alive. */
  private reader = 0;
  // The masks are of the bits to keep. They hold for one layout and so many cells.
  private layout?: Layout;
  private cells = 0;
  private always = new Int32Array(0);
  /** By role, then by label: where the mask lies in `masks`, or 0 if there is none yet. */
  private offsets: Int32Array[] = [];
  private masks = new Int32Array(0);
  private used = 0;
  /** By cell, then by role, then by label. Nothing for a cell that is always live. */
  private readonly live: (readonly (Uint8Array | undefined)[] | undefined)[] = [];

  constructor(
    private readonly space: StateSpace,
    private readonly liveness: MemoryLiveness,
    private readonly meaning: Meaning,
  ) {
    this.chosen = new Int32Array(space.slotRoles.length);
  }

  clear(state: Int32Array): void {
    const { layout, compiled } = this.space;
    if (this.layout !== layout || this.cells !== compiled.cells.addresses.length) this.reset();
    const { chosen, always } = this;
    // Where pointers are followed, mostly some thread may read anything, and mostly the same as in the state before.
    for (let tried = 0, slot = this.reader; tried < chosen.length; tried++) {
      if ((chosen[slot] = this.maskOf(state, slot)) === KEEPS_ALL) return void (this.reader = slot);
      if (++slot === chosen.length) slot = 0;
    }
    const { masks } = this;
    for (let word = 0; word < always.length; word++) {
      let kept = always[word];
      for (let slot = 0; slot < chosen.length; slot++) kept |= masks[chosen[slot] + word];
      state[word] &= kept;
    }
  }

  isDead(state: Int32Array, cell: number): boolean {
    const { slotRoles } = this.space;
    const live = this.liveIn(cell);
    if (live === undefined) return false;
    for (let slot = 0; slot < slotRoles.length; slot++) {
      const label = this.meaning.label(state, slot);
      if (label >= 0 && live[slotRoles[slot]]?.[label]) return false;
    }
    return true;
  }

  /** The mask at 0 is empty. */
  private maskOf(state: Int32Array, slot: number): number {
    const role = this.space.slotRoles[slot];
    const label = this.meaning.label(state, slot);
    return label < 0
      ? 0
      : this.offsets[role][label] || (this.offsets[role][label] = this.addMask(role, label));
  }

  private liveIn(cell: number): DeadMemory['live'][number] {
    while (this.live.length <= cell) this.addCell();
    return this.live[cell];
  }

  private addCell(): void {
    const { liveness, live } = this;
    const { cells, roles } = this.space.compiled;
    const address = cells.addresses[live.length];
    live.push(
      liveness.isAlwaysLive(address) ? undefined : roles.map((_, role) => liveness.liveAt(role, address)),
    );
  }

  private reset(): void {
    const { layout, compiled } = this.space;
    this.space.requireCells();
    const cells = compiled.cells.addresses.length;
    const cleared = new Int32Array(layout.sequentialWords);
    for (let cell = 0; cell < cells; cell++) if (this.liveIn(cell)) layout.fill(cleared, layout.memory(cell));
    this.always = cleared.map((word) => ~word);
    this.offsets = compiled.roles.map(
      ({ code }, role) => this.offsets[role]?.fill(0) ?? new Int32Array(code.labels.length),
    );
    this.used = cleared.length;
    if (this.masks.length < this.used) this.masks = new Int32Array(FIRST_MASKS * this.used);
    this.masks.fill(0);
    this.layout = layout;
    this.cells = cells;
  }

  private addMask(role: number, label: number): number {
    const { layout, compiled } = this.space;
    compiled.meter.tick(this.cells >> 3);
    if (this.live.every((live) => live === undefined || live[role]?.[label])) return KEEPS_ALL;
    const offset = this.used;
    this.used += this.always.length;
    if (this.used > this.masks.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.masks);
      this.masks = larger;
    }
    const mask = this.masks.subarray(offset, this.used);
    for (let cell = 0; cell < this.cells; cell++)
      if (this.live[cell]?.[role]?.[label]) layout.fill(mask, layout.memory(cell));
    return offset;
  }
}
