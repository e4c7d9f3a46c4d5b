import type { Model, SolveResult } from 'javascript-lp-solver';
import { now } from '../engines/engine.js';
import { inOneUnit } from './exact-costs.js';
import { presolve, unhit, without, type Row } from './presolve.js';

/** The solver computes in floating point to 1e-8, which tells whole numbers apart only while they are small. */
const HEAVIEST = 10n ** 9n;

class OutOfTime extends Error {}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** Whole numbers whose sums order sets of these places by cost, then by size. */
function weigh(places: readonly number[], costs: readonly number[]): Map<number, bigint> {
  const { amounts } = inOneUnit(places.map((place) => costs[place]));
  const unit = amounts.reduce(gcd) || 1n;
  return new Map(places.map((place, i) => [place, (amounts[i] / unit) * BigInt(places.length + 1) + 1n]));
}

function placesIn(rows: readonly Row[]): number[] {
  return [...new Set(rows.flat())].sort((a, b) => a - b);
}

/** The 0/1 ILP "hit every row at least cost" for one thread. */
class Cover {
  constructor(
    private readonly costs: readonly number[],
    private readonly deadline: number,
  ) {}

  /** Settles the places one by one in source order: each is taken if some lightest set has it. */
  async best(given: readonly Row[]): Promise<number[]> {
    const chosen: number[] = [];
    for (let open = given; ;) {
      const { forced, rows } = presolve(open, this.costs);
      for (const place of forced) chosen.push(place);
      if (rows.length === 0) return chosen.sort((a, b) => a - b);
      const [first] = placesIn(rows);
      const lightest = await this.lightest(rows);
      const take = lightest.includes(first) || (await this.improve(rows, lightest, first)).includes(first);
      if (take) chosen.push(first);
      open = take ? unhit(rows, [first]) : without(rows, first);
    }
  }

  /** The lightest set that has `place`, unless `rival` is lighter. */
  private async improve(rows: readonly Row[], rival: number[], place: number): Promise<number[]> {
    const weights = weigh(placesIn(rows), this.costs);
    const weight = (set: number[]): bigint => set.reduce((sum, each) => sum + (weights.get(each) ?? 0n), 0n);
    const taken = [place, ...(await this.lightest(unhit(rows, [place])))];
    return weight(taken) <= weight(rival) ? taken : rival;
  }

  private async lightest(given: readonly Row[]): Promise<number[]> {
    const { forced, rows } = presolve(given, this.costs);
    if (rows.length === 0) return forced;
    const weights = weigh(placesIn(rows), this.costs);
    const [heaviest, weight] = [...weights].reduce((a, b) => (b[1] > a[1] ? b : a));
    const solution = weight <= HEAVIEST ? await this.solve(rows, weights) : undefined;
    if (now() > this.deadline) throw new OutOfTime();
    if (solution !== undefined) return [...forced, ...solution];
    // Costs that lie too far apart for the solver come closer once the dearest place is settled.
    return [...forced, ...(await this.improve(rows, await this.lightest(without(rows, heaviest)), heaviest))];
  }

  /** Nothing, unless the solver's answer is whole numbers that hit every row. */
  private async solve(rows: readonly Row[], weights: Map<number, bigint>): Promise<number[] | undefined> {
    const { default: solver } = await import('javascript-lp-solver');
    const timeout = Math.max(1, this.deadline - now() + 1);
    const model: Required<Pick<Model, 'binaries'>> & Model = {
      optimize: 'weight',
      opType: 'min',
      constraints: {},
      variables: {},
      binaries: {},
      timeout,
    };
    for (const [place, weight] of weights) {
      model.variables[`x${place}`] = { weight: Number(weight) };
      model.binaries[`x${place}`] = 1;
    }
    rows.forEach((row, index) => {
      model.constraints[`row${index}`] = { min: 1 };
      for (const place of row) model.variables[`x${place}`][`row${index}`] = 1;
    });
    const result = solver.Solve(model) as SolveResult;
    const valueOf = (place: number): number => Number(result[`x${place}`] ?? 0);
    const places = [...weights.keys()];
    const chosen = places.filter((place) => valueOf(place) > 0.5);
    const whole = places.every((place) => Math.abs(valueOf(place) - Math.round(valueOf(place))) < 1e-6);
    return result.feasible && whole && unhit(rows, chosen).length === 0 ? chosen : undefined;
  }
}

/**
 * The set of places, ascending, that hits every row at least cost; of those the smallest, and of those
 * the first in source order. Nothing, if the deadline comes first.
 */
export async function cheapestCover(
  rows: readonly Row[],
  costs: readonly number[],
  deadline: number,
): Promise<number[] | undefined> {
  try {
    return await new Cover(costs, deadline).best(rows);
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
