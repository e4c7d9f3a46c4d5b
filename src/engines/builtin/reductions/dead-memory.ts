import type { Layout } from '../layout.js';
import type { StateSpace } from '../state-space.js';
import type { MemoryLiveness } from './memory-liveness.js';
import type { Meaning } from './renaming.js';

/** Clears the cells that no thread can read before it overwrites them, so that they tell no states apart. */
export class DeadMemory {
  private readonly labels: Int32Array;
  // The masks are of the bits to keep. They hold for one layout and so many cells.
  private layout?: Layout;
  private cells = 0;
  private always = new Int32Array(0);
  private kept = new Int32Array(0);
  /** By role, then by label. */
  private masks: (Int32Array | undefined)[][] = [];

  constructor(
    private readonly space: StateSpace,
    private readonly liveness: MemoryLiveness,
    private readonly meaning: Meaning,
  ) {
    this.labels = new Int32Array(space.slotRoles.length);
  }

  clear(state: Int32Array): void {
    const kept = this.keptIn(state);
    for (let word = 0; word < kept.length; word++) state[word] &= kept[word];
  }

  isDead(state: Int32Array, cell: number): boolean {
    const { slotRoles, compiled } = this.space;
    const { labels, liveness } = this;
    const address = compiled.cells.addresses[cell];
    if (liveness.isAlwaysLive(address)) return false;
    this.meaning.labels(state, labels);
    for (let slot = 0; slot < labels.length; slot++)
      if (labels[slot] >= 0 && liveness.liveAt(slotRoles[slot], address)?.[labels[slot]]) return false;
    return true;
  }

  private keptIn(state: Int32Array): Int32Array {
    const { layout, slotRoles, compiled } = this.space;
    if (this.layout !== layout || this.cells !== compiled.cells.addresses.length) this.reset();
    const { labels, kept, always } = this;
    this.meaning.labels(state, labels);
    for (let word = 0; word < kept.length; word++) kept[word] = always[word];
    for (let slot = 0; slot < labels.length; slot++) {
      const label = labels[slot];
      if (label < 0) continue;
      const role = slotRoles[slot];
      const mask = (this.masks[role][label] ??= this.mask(
        (address) => !!this.liveness.liveAt(role, address)?.[label],
      ));
      for (let word = 0; word < kept.length; word++) kept[word] |= mask[word];
    }
    return kept;
  }

  private reset(): void {
    const { layout, compiled } = this.space;
    this.space.requireCells();
    this.always = this.mask((address) => !this.liveness.isAlwaysLive(address)).map((word) => ~word);
    this.kept = new Int32Array(layout.words);
    this.masks = compiled.roles.map(({ code }) => new Array<Int32Array | undefined>(code.labels.length));
    this.layout = layout;
    this.cells = compiled.cells.addresses.length;
  }

  private mask(has: (address: number) => boolean): Int32Array<ArrayBuffer> {
    const { layout, compiled } = this.space;
    const mask = new Int32Array(layout.words);
    compiled.meter.tick(compiled.cells.addresses.length >> 3);
    compiled.cells.addresses.forEach(
      (address, cell) => has(address) && layout.fill(mask, layout.memory(cell)),
    );
    return mask;
  }
}
