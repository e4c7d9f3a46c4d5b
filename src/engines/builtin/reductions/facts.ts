import type { StateSpace } from '../state-space.js';
import { renameField, type Field, type Meaning } from './renaming.js';
import { Asymmetry, swapped } from './swap.js';
import type { Symmetry } from './symmetry.js';

/** A fact about more threads than this allows has too many images to list. */
const MOST_IMAGES = 50_000;
const BYTES_PER_IMAGE = 200;

/** That a field has a value other than 0, such as "the next of worker 2 is worker 4". A state is a set of facts. */
export interface Fact {
  readonly field: number;
  readonly value: number;
  /** The threads that it is about, by position. Where they go decides its image. */
  readonly about: readonly number[];
  /** Shared by all its images, each of which lies at the `indexOf` what it is about. */
  readonly images: Fact[];
  /** The threads that play a part in it, and for each a hash of that part, which no permutation changes. */
  readonly players: number[];
  readonly parts: number[];
}

export function mix(a: number, b: number): number {
  const hash = Math.imul(a ^ Math.imul(b, 0x9e3779b1), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35) ^ (hash >>> 13);
}

/** Tabulates the images of facts, so that applying a permutation to one is a single look-up. */
export class Facts {
  /** By field, then by value. */
  private readonly known: (Fact | undefined)[][] = [];
  private kinds = 0;

  constructor(
    private readonly space: StateSpace,
    private readonly symmetry: Symmetry,
    private readonly meaning: Meaning,
  ) {}

  of(field: number, value: number): Fact {
    return this.known[field]?.[value] ?? this.learn([field, value]);
  }

  /** Lists all the images of a fact that has none yet. */
  private learn(first: Field): Fact {
    const { swaps, threads } = this.symmetry;
    const kind = ++this.kinds;
    const images: Fact[] = [];
    const facts = new Map<string, Fact>();
    const work: [Field, number[]][] = [[first, this.threadsIn(first)]];
    let count = 0;
    for (const [image, about] of work) {
      const [field, value] = image;
      const fact = facts.get(image.join()) ?? { field, value, about, images, players: [], parts: [] };
      facts.set(image.join(), fact);
      const index = about.reduce((sum, thread) => sum * threads.length + thread, 0);
      if (images[index] === fact) continue;
      if (images[index] !== undefined || ++count > MOST_IMAGES || index >= 2 ** 30) throw new Asymmetry();
      images[index] = fact;
      about.forEach((thread, part) => {
        if (!fact.players.includes(thread)) fact.parts[fact.players.push(thread) - 1] = 0;
        const at = fact.players.indexOf(thread);
        fact.parts[at] = (fact.parts[at] + mix(kind, part + 1)) | 0;
      });
      swaps.forEach((swap, at) => {
        if (swap !== undefined)
          work.push([
            renameField(this.space, this.meaning, image, swap),
            about.map((thread) => swapped(thread, at)),
          ]);
      });
    }
    this.space.compiled.meter.charge(BYTES_PER_IMAGE * count);
    for (const fact of facts.values()) {
      while (this.known.length <= fact.field) this.known.push([]);
      this.known[fact.field][fact.value] = fact;
    }
    return facts.get(first.join()) as Fact;
  }

  /** In each orbit, all but the largest set of threads that can be exchanged without changing the fact. */
  private threadsIn(fact: Field): number[] {
    const { swaps, orbits, threads } = this.symmetry;
    const isFixedBy = (low: number, high: number): boolean => {
      const up = swaps.slice(low, high);
      const word = [...up, ...up.slice(0, -1).reverse()];
      const image = word.reduce(
        (each, swap) => (swap ? renameField(this.space, this.meaning, each, swap) : each),
        fact,
      );
      return image.join() === fact.join();
    };
    return orbits.flatMap((orbit) => {
      const alike: number[][] = [];
      for (const thread of orbit.map((role) => threads.indexOf(role)))
        if (!alike.find(([other]) => isFixedBy(other, thread))?.push(thread)) alike.push([thread]);
      return alike
        .sort((a, b) => a.length - b.length)
        .slice(0, -1)
        .flat();
    });
  }
}
