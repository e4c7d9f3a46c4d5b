import { gcd, inOneUnit } from '../exact-costs.js';
import { columnsOf, componentsOf, placesIn, presolve, unhit, without, type Row } from '../presolve.js';
import type { Clock } from './clock.js';
import { lowerBound, type LowerBound, type Weights } from './lower-bound.js';

/** Beside a weight that is this many times another, floating point no longer sees the other. */
const WIDEST_RATIO = 10n ** 12n;

/** Whole numbers whose sums order the minimal covers of these rows by cost, then by size. */
function weigh(rows: readonly Row[], costs: readonly number[]): Weights {
  const places = placesIn(rows);
  const { amounts } = inOneUnit(places.map((place) => costs[place]));
  const unit = amounts.reduce(gcd) || 1n;
  const sizes = BigInt(Math.min(places.length, rows.length) + 1);
  const weights = new Map(places.map((place, i) => [place, (amounts[i] / unit) * sizes + 1n]));
  return (place) => weights.get(place) ?? 0n;
}

/** The search for one problem's best cover. It gives up a branch only on a `LowerBound`. */
export class CoverSearch {
  private readonly weightOf: Weights;

  constructor(
    private readonly rows: readonly Row[],
    private readonly costs: readonly number[],
    private readonly clock: Clock,
  ) {
    this.weightOf = weigh(rows, costs);
  }

  /** Of the lightest covers, the first in source order. */
  async best(): Promise<number[]> {
    await this.clock.pause();
    const bound = await lowerBound(this.rows, this.weightOf, this.clock);
    const all = placesIn(this.rows);
    let cover = (await this.branch(this.rows, bound, 0n, this.weight(all))) ?? all;
    const chosen: number[] = [];
    for (let open = without(this.rows, bound.ruledOut(this.weight(cover))); open.length > 0;) {
      const [next, ...rest] = cover.toSorted((a, b) => a - b);
      // With the earlier places as one more row, a single search tells whether any of them would do as well.
      const earlier = placesIn(open).filter((place) => place < next);
      const least = this.weight(cover);
      const rival = await this.lightest([...open, earlier], least, least);
      if (rival === undefined) {
        chosen.push(next);
        open = without(unhit(open, [next]), earlier);
      }
      cover = rival ?? rest;
    }
    return chosen;
  }

  private weight(places: readonly number[]): bigint {
    return places.reduce((sum, place) => sum + this.weightOf(place), 0n);
  }

  /** A lightest cover, unless all weigh more than `limit`. It is already proved that none weighs less than `floor`. */
  private async lightest(given: readonly Row[], floor: bigint, limit: bigint): Promise<number[] | undefined> {
    if (given.some((row) => row.length === 0)) return undefined;
    await this.clock.pause();
    const { forced, rows } = presolve(given, this.costs, this.clock);
    let spare = limit - this.weight(forced);
    const parts = [];
    for (const component of componentsOf(rows)) {
      if (spare < 0n) break;
      const bound = await lowerBound(component, this.weightOf, this.clock);
      parts.push({ component, bound });
      spare -= bound.weight;
    }
    if (spare < 0n) return undefined;
    const covers = [forced];
    for (const [index, { component, bound }] of parts.entries()) {
      const most = bound.weight + spare;
      // The floor says nothing of one component until all others are settled.
      const least = index === parts.length - 1 ? most - (limit - floor) : 0n;
      const cover = await this.branch(component, bound, least, most);
      if (cover === undefined) return undefined;
      spare -= this.weight(cover) - bound.weight;
      covers.push(cover);
    }
    return covers.flat();
  }

  /** As `lightest`, for rows whose bound is known. */
  private async branch(
    rows: readonly Row[],
    bound: LowerBound,
    floor: bigint,
    limit: bigint,
  ): Promise<number[] | undefined> {
    let best: number[] | undefined;
    const consider = (cover: number[] | undefined): void => {
      if (cover === undefined || this.weight(cover) > limit) return;
      best = cover;
      limit = this.weight(cover) - 1n;
    };
    const isSettled = (): boolean => bound.weight > limit || floor > limit;
    consider(this.rounded(rows, bound));
    if (isSettled()) return best;
    const place = this.placeToBranchOn(rows, bound);
    if (!bound.ruledOut(limit).includes(place)) {
      const open = without(unhit(rows, [place]), bound.ruledOut(limit));
      const rest = await this.lightest(open, floor - this.weightOf(place), limit - this.weightOf(place));
      consider(rest && [place, ...rest]);
    }
    if (isSettled()) return best;
    consider(await this.lightest(without(rows, [place, ...bound.ruledOut(limit)]), floor, limit));
    return best;
  }

  /** A minimal cover: all places, less each that the others make needless, from the LP's least liked on. */
  private rounded(rows: readonly Row[], { fractions }: LowerBound): number[] {
    const columns = columnsOf(rows);
    const hits = rows.map((row) => row.length);
    const leastLikedFirst = [...fractions].sort(
      ([a, ofA], [b, ofB]) => ofA - ofB || this.costs[b] - this.costs[a] || b - a,
    );
    return leastLikedFirst.flatMap(([place]) => {
      const column = columns.get(place) ?? [];
      if (column.some((row) => hits[row] === 1)) return [place];
      for (const row of column) hits[row]--;
      return [];
    });
  }

  /** Where the LP is undecided, and much depends on it. But weights that lie too far apart come closer once the heaviest is settled. */
  private placeToBranchOn(rows: readonly Row[], { fractions }: LowerBound): number {
    const byWeight = [...fractions.keys()].sort((a, b) => this.costs[b] - this.costs[a]);
    const [heaviest, lightest] = [byWeight[0], byWeight[byWeight.length - 1]];
    if (this.weightOf(heaviest) > this.weightOf(lightest) * WIDEST_RATIO) return heaviest;
    const columns = columnsOf(rows);
    const doubt = (place: number): number => {
      const fraction = fractions.get(place) ?? 0;
      return (
        Math.min(fraction, 1 - fraction) * Number(this.weightOf(place)) * (columns.get(place)?.length ?? 0)
      );
    };
    return byWeight.reduce((a, b) => (doubt(b) > doubt(a) ? b : a));
  }
}
