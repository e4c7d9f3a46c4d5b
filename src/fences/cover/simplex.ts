// javascript-lp-solver, on the dual of the cover's LP: give each row a share, as large as can be in total,
// such that the shares of a place's rows do not exceed its weight. The solver computes in floating point
// and may stall, so all that comes from here is advice.
import type { Clock } from './clock.js';

/** The tableau is dense. This many cells take 32 MiB, and a pivot on them some milliseconds. */
const MOST_CELLS = 2 ** 22;

const PIVOTS_PER_VARIABLE = 10;

/** The solver's tolerance is an absolute 1e-8, so weights are scaled down to this. */
const HEAVIEST = 2 ** 30;

const MOST_NOISE = 1e-3;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

class Stalled extends Error {}

export interface Basis {
  /** For each place, how much of a fence the LP puts there. */
  readonly fractions: readonly number[];
  /** For each row, by how much its share must change to use up this much more of each tight place. */
  sharesFor(weights: readonly number[]): number[];
}

/** Ties are what makes a simplex cycle, so each weight gets noise of its own. Later places get more. */
function perturbed(weights: readonly number[]): number[] {
  const unit = weights.reduce((most, weight) => Math.max(most, weight / HEAVIEST), 1);
  return weights.map(
    (weight, place) =>
      weight / unit + (MOST_NOISE * (place + 1 + ((place ** 2 * GOLDEN_RATIO) % 1))) / weights.length,
  );
}

/** The best basis that a bounded number of pivots finds. `rows` index `weights`. Nothing, if the LP is too large. */
export async function solveDual(
  rows: readonly (readonly number[])[],
  weights: readonly number[],
  clock: Clock,
): Promise<Basis | undefined> {
  if (rows.length * weights.length > MOST_CELLS || !weights.every(Number.isFinite)) return undefined;
  const { solver } = await import('./solver.js');
  const model = new solver.Model().maximize();
  // Its own test for cycles takes time that grows with each pivot, and ours makes it needless.
  model.checkForCycles = model.usePresolve = false;
  const capacities = perturbed(weights).map((weight) => model.smallerThan(weight));
  const shares = rows.map((row) => {
    const share = model.addVariable(1);
    for (const place of row) capacities[place].addTerm(1, share);
    return share;
  });

  // The solver's `timeout` is not looked at while it pivots, and each of its loops goes through here.
  const { tableau } = model;
  const pivot = tableau.pivot.bind(tableau);
  let pivotsLeft = PIVOTS_PER_VARIABLE * (rows.length + weights.length);
  tableau.pivot = (row, column) => {
    clock.check();
    if (pivotsLeft-- === 0) throw new Stalled();
    pivot(row, column);
  };
  try {
    model.solve();
  } catch (error) {
    if (!(error instanceof Stalled)) throw error;
  }

  // A place is tight when its slack has left the basis, and that slack's column belongs to the basis's inverse.
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const columns = capacities.map(({ index }) => colByVarIndex[index]);
  return {
    fractions: columns.map((column) => (column < 0 ? 0 : -matrix[column])),
    sharesFor: (amounts) =>
      shares.map(({ index }) => {
        const row = rowByVarIndex[index];
        if (row < 0) return 0;
        return columns.reduce(
          (sum, column, place) => (column < 0 ? sum : sum + matrix[row * width + column] * amounts[place]),
          0,
        );
      }),
  };
}
