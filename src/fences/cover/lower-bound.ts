// The proof that no cover is lighter. Give each row a share, such that the shares of a place's rows do not
// exceed its weight. A cover has a place of each row, so it weighs at least the sum of the shares, plus
// whatever they leave of its places' weights. The solver proposes shares; whole numbers decide what holds.
import { gcd } from '../exact-costs.js';
import { placesIn, type Row } from '../presolve.js';
import type { Clock } from './clock.js';
import { solveDual, type Basis } from './simplex.js';

/** Shares are fractions, counted in this many parts of a unit of weight. */
const PARTS = 2n ** 32n;

/** The second round mends the rounding errors of the first. */
const REFINEMENTS = 2;

export type Weights = (place: number) => bigint;

export interface LowerBound {
  /** No cover weighs less. */
  readonly weight: bigint;
  /** The places that are in no cover of at most this weight. */
  ruledOut(limit: bigint): number[];
  /** By place, ascending: how much of a fence the LP puts there. Only a hint. */
  readonly fractions: ReadonlyMap<number, number>;
}

function proposedShares(rows: readonly Row[], capacities: readonly bigint[], basis?: Basis): bigint[] {
  const shares = rows.map(() => 0n);
  const left = [...capacities];
  for (let round = 0; round < REFINEMENTS; round++) {
    basis?.sharesFor(left.map(Number)).forEach((change, row) => {
      if (change === 0 || !Number.isFinite(change)) return;
      const whole = BigInt(Math.round(change));
      shares[row] += whole;
      for (const place of rows[row]) left[place] -= whole;
    });
  }
  return shares;
}

/** Grants each row as much of its proposed share as fits, and then whatever else fits. Any proposal is safe. */
function grant(
  rows: readonly Row[],
  capacities: readonly bigint[],
  proposed: readonly bigint[],
): { total: bigint; left: bigint[] } {
  const left = [...capacities];
  let total = 0n;
  const give = (row: Row, wanted: bigint): void => {
    if (wanted <= 0n) return;
    const share = row.reduce((most, place) => (left[place] < most ? left[place] : most), wanted);
    for (const place of row) left[place] -= share;
    total += share;
  };
  rows.forEach((row, index) => give(row, proposed[index]));
  for (const row of rows) give(row, left[row[0]]);
  return { total, left };
}

/** No row may be empty, and weights are positive. */
export async function lowerBound(
  given: readonly Row[],
  weightOf: Weights,
  clock: Clock,
): Promise<LowerBound> {
  const places = placesIn(given);
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const rows = given.map((row) => row.map((place) => indexOf.get(place) ?? 0));
  // Every cover weighs a multiple of this, so bounds round up to one.
  const unit = places.map(weightOf).reduce(gcd);
  const weights = places.map((place) => weightOf(place) / unit);
  const roundUp = (parts: bigint): bigint => ((parts + PARTS - 1n) / PARTS) * unit;

  const basis = await solveDual(rows, weights.map(Number), clock);
  const capacities = weights.map((weight) => weight * PARTS);
  const { total, left } = grant(rows, capacities, proposedShares(rows, capacities, basis));
  return {
    weight: roundUp(total),
    ruledOut: (limit) => places.filter((_, index) => roundUp(total + left[index]) > limit),
    fractions: new Map(
      places.map((place, index) => [place, basis?.fractions[index] ?? Number(left[index] === 0n)]),
    ),
  };
}
