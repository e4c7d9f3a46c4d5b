import type { Layout } from '../layout.js';
import type { StateSpace } from '../state-space.js';
import type { MemoryLiveness } from './memory-liveness.js';
import type { Meaning } from './renaming.js';

const FIRST_MASKS = 64;

/** Clears the cells that no thread can read before it overwrites them, so that they tell no states apart. */
export class DeadMemory {
  private readonly labels: Int32Array;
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
    this.labels = new Int32Array(space.slotRoles.length);
  }

  clear(state: Int32Array): void {
    const { layout, slotRoles, compiled } = this.space;
    if (this.layout !== layout || this.cells !== compiled.cells.addresses.length) this.reset();
    const { labels, always } = this;
    this.meaning.labels(state, labels);
    // From here on `labels` holds the offsets. The mask at 0 is empty.
    for (let slot = 0; slot < labels.length; slot++) {
      const label = labels[slot];
      labels[slot] =
        label < 0 ? 0 : this.offsets[slotRoles[slot]][label] || this.addMask(slotRoles[slot], label);
    }
    const { masks } = this;
    for (let word = 0; word < always.length; word++) {
      let kept = always[word];
      for (let slot = 0; slot < labels.length; slot++) kept |= masks[labels[slot] + word];
      state[word] &= kept;
    }
  }

  isDead(state: Int32Array, cell: number): boolean {
    const { labels } = this;
    const live = this.liveIn(cell);
    if (live === undefined) return false;
    this.meaning.labels(state, labels);
    for (let slot = 0; slot < labels.length; slot++)
      if (labels[slot] >= 0 && live[this.space.slotRoles[slot]]?.[labels[slot]]) return false;
    return true;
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
    const offset = this.used;
    compiled.meter.tick(this.cells >> 3);
    this.used += this.always.length;
    if (this.used > this.masks.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.masks);
      this.masks = larger;
    }
    const mask = this.masks.subarray(offset, this.used);
    for (let cell = 0; cell < this.cells; cell++)
      if (this.live[cell]?.[role]?.[label]) layout.fill(mask, layout.memory(cell));
    return (this.offsets[role][label] = offset);
  }
}
