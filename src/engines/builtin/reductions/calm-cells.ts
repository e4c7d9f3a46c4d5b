import type { Cells } from '../cells.js';
import type { Symmetry } from './symmetry.js';

/** In place of a slot: more than one thread. */
export const SEVERAL = -2;

/** States. Races come in bunches, so a search that has met one goes on for a while. */
const SHORTEST_PASS = 64;
/** Where each race shows only once the last is known, no cell stays calm after so many whole passes and states. */
const MOST_PASSES = 3;
const LITTLE_WORK = 4096;

/**
 * A cell is calm until two threads are found to race for it: each could access it in its next step, and one would
 * store. A search that has taken such a cell for calm proves nothing, and must start again.
 */
export class CalmCells {
  /** By cell. It changes only when the search starts again, so that its steps can be retraced. */
  private readonly isCalm: boolean[] = [];
  private readonly raced = new Set<number>();
  /** How many states have been entered: in all, and before the last start. */
  private visit = 0;
  private discarded = 0;
  private longestPass = 0;
  private hasGivenUp = false;
  // By cell: the visit in which it was last accessed, and then by whom and whether with a store.
  private readonly visits: number[] = [];
  private readonly users: number[] = [];
  private readonly isStored: boolean[] = [];

  /** `races` has the addresses of those found so far, by any search. */
  constructor(
    private readonly cells: Cells,
    private readonly races: Set<number>,
    private readonly symmetry?: Symmetry,
  ) {}

  /** Whether to start again now. A pass that does not end by itself is as long as all before it. */
  get isDue(): boolean {
    return this.raced.size > 0 && this.visit - this.discarded >= Math.max(SHORTEST_PASS, this.discarded);
  }

  has(cell: number): boolean {
    if (cell >= this.isCalm.length) this.addCells();
    return this.isCalm[cell];
  }

  enterState(): void {
    this.visit++;
  }

  /** The thread in the slot can access the cell in its next step. */
  note(slot: number, cell: number, stores: boolean): void {
    if (!this.has(cell)) return;
    const { visits, users, isStored } = this;
    if (visits[cell] !== this.visit) {
      visits[cell] = this.visit;
      users[cell] = slot;
      isStored[cell] = stores;
    } else {
      if (users[cell] !== slot) users[cell] = SEVERAL;
      isStored[cell] ||= stores;
    }
    if (users[cell] === SEVERAL && isStored[cell]) this.raced.add(cell);
  }

  /** Call before believing that a search has ended. */
  areBorneOut(): boolean {
    return this.areSymmetric() && this.raced.size === 0;
  }

  /** A state stands for its permutations, so their cells must be as calm. Races from another search need not see to that. */
  areSymmetric(): boolean {
    this.symmetry?.catchUp();
    this.addCells();
    const odd = this.withImages([...this.isCalm.keys()].filter((cell) => !this.isCalm[cell])).filter(
      (cell) => this.isCalm[cell],
    );
    for (const cell of odd) this.raced.add(cell);
    return odd.length === 0;
  }

  /** For a search that starts again. */
  renew(): void {
    const { cells, races, raced, isCalm } = this;
    this.symmetry?.catchUp();
    for (const cell of this.withImages(raced)) races.add(cells.addresses[cell]);
    raced.clear();
    this.longestPass = Math.max(this.longestPass, this.visit - this.discarded);
    this.discarded = this.visit;
    this.hasGivenUp ||= this.discarded > Math.max(LITTLE_WORK, MOST_PASSES * this.longestPass);
    isCalm.forEach((_, cell) => (isCalm[cell] = this.seemsCalm(cell)));
  }

  private withImages(cells: Iterable<number>): number[] {
    const all = new Set(cells);
    for (const cell of all)
      for (const swap of this.symmetry?.swaps ?? []) all.add(swap?.partnerOf(cell) ?? cell);
    return [...all];
  }

  /** No run changes the status of a block, so a race for that need not be known. */
  private seemsCalm(cell: number): boolean {
    return !this.hasGivenUp && !this.cells.isStatus(cell) && !this.races.has(this.cells.addresses[cell]);
  }

  private addCells(): void {
    while (this.isCalm.length < this.cells.addresses.length) {
      this.isCalm.push(this.seemsCalm(this.isCalm.length));
      this.visits.push(0);
      this.users.push(0);
      this.isStored.push(false);
    }
  }
}
