import type { StateSpace } from '../state-space.js';
import { Facts, mix, type Fact } from './facts.js';
import type { Meaning } from './renaming.js';
import type { Symmetry } from './symmetry.js';

/**
 * Replaces a state by the permutation of it in which the threads are sorted by the parts that they play. Any
 * permutation would be sound. This one is the same for nearly all the states that permute into each other.
 */
export class Representative {
  /** By position: where the last call moved the thread. */
  readonly moved: number[];
  private readonly facts: Facts;
  private readonly present: Fact[] = [];
  /** Those of them that are about several threads. */
  private readonly links: Fact[] = [];
  private colours: Int32Array;
  private refined: Int32Array;
  /** The positions by colour, within each orbit. */
  private readonly order: Int32Array;

  constructor(
    private readonly space: StateSpace,
    private readonly symmetry: Symmetry,
    meaning: Meaning,
  ) {
    this.facts = new Facts(space, symmetry, meaning);
    this.moved = [...symmetry.threads.keys()];
    this.colours = new Int32Array(this.moved.length);
    this.refined = new Int32Array(this.moved.length);
    this.order = new Int32Array(this.moved.length);
  }

  choose(state: Int32Array): void {
    this.symmetry.catchUp();
    this.space.requireCells();
    const { layout } = this.space;
    const { present, links, colours, order, moved } = this;
    const fields = layout.fieldsIn(state);
    let facts = 0;
    let linkCount = 0;
    for (let thread = 0; thread < order.length; thread++) {
      colours[thread] = 0;
      order[thread] = thread;
    }
    for (let i = 0; i < fields.length; i++) {
      const value = layout.get(state, fields[i]);
      if (value === 0) continue;
      const fact = (present[facts++] = this.facts.of(fields[i], value));
      const { players, parts } = fact;
      for (let at = 0; at < players.length; at++) colours[players[at]] += parts[at];
      if (players.length > 1) links[linkCount++] = fact;
    }
    for (let ties = this.sort(), before = Infinity; ties > 0 && ties < before && linkCount > 0;) {
      before = ties;
      this.refine(linkCount);
      ties = this.sort();
    }

    let changes = false;
    for (let at = 0; at < order.length; at++) {
      moved[order[at]] = at;
      changes ||= order[at] !== at;
    }
    if (!changes) return;
    for (let word = 0; word < state.length; word++) state[word] = 0;
    for (let i = 0; i < facts; i++) {
      const { about, images } = present[i];
      let index = 0;
      for (let at = 0; at < about.length; at++) index = index * moved.length + moved[about[at]];
      layout.set(state, images[index].field, images[index].value);
    }
  }

  /** Tells threads apart by the colours of those that they are linked to, as along a queue. */
  private refine(linkCount: number): void {
    const { colours, refined, links } = this;
    for (let thread = 0; thread < colours.length; thread++) refined[thread] = colours[thread];
    for (let i = 0; i < linkCount; i++) {
      const { players, parts } = links[i];
      let whole = 0;
      for (let at = 0; at < players.length; at++) whole = (whole + mix(parts[at], colours[players[at]])) | 0;
      for (let at = 0; at < players.length; at++) refined[players[at]] += mix(parts[at], whole);
    }
    this.colours = refined;
    this.refined = colours;
  }

  /** Sorts `order`, and counts the neighbours that have one colour. */
  private sort(): number {
    const { order, colours } = this;
    const { swaps } = this.symmetry;
    let ties = 0;
    for (let end = 1; end < order.length; end++) {
      const thread = order[end];
      let at = end;
      for (; at > 0 && swaps[at - 1] !== undefined && colours[order[at - 1]] > colours[thread]; at--)
        order[at] = order[at - 1];
      order[at] = thread;
      if (at > 0 && swaps[at - 1] !== undefined && colours[order[at - 1]] === colours[thread]) ties++;
    }
    return ties;
  }
}
