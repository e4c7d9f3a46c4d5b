import { TIMEOUT, type Limit } from '../engines/engine.js';
import { countPlaces, type Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { cheapestCover } from './ilp.js';
import { unhit, type Row } from './presolve.js';

/** By fence. */
export type Costs = readonly number[];

export function unitCosts(program: Program): Costs {
  return Array<number>(countPlaces(program)).fill(1);
}

export type Ruling =
  | { readonly kind: 'passes' }
  /** There is a replayed counterexample, which only a fence at a place of `row` stops. */
  | { readonly kind: 'fails'; readonly row: Row }
  | { readonly kind: 'unknown'; readonly limit: Limit }
  /** These other fences cost no more, and need no search. */
  | { readonly kind: 'replaced'; readonly fences: readonly Fence[] };

/** Where the loop stands. */
export interface Proposal {
  /** One for each counterexample so far. Every valid set hits them all. */
  readonly rows: readonly Row[];
  /** The cheapest set that hits the rows, and so no dearer than any valid set. */
  readonly fences: readonly Fence[];
}

/** Says whether the program passes with the proposed fences. */
export type Judge = (proposal: Proposal, costs: Costs) => Promise<Ruling>;

export type Synthesis = Proposal &
  (
    | { readonly kind: 'optimal' }
    /** The last row is empty: there is no place at which a fence stops its counterexample. */
    | { readonly kind: 'impossible' }
    | { readonly kind: 'unknown'; readonly limit: Limit }
  );

/** The judges in turn, until one objects. */
export function allOf(...judges: Judge[]): Judge {
  return async (proposal, costs) => {
    for (const judge of judges) {
      const ruling = await judge(proposal, costs);
      if (ruling.kind !== 'passes') return ruling;
    }
    return { kind: 'passes' };
  };
}

/**
 * Builds the ILP lazily: solve it, look for a counterexample that the solution leaves, add its row, and
 * go round. A solution that leaves none is optimal, because every row was necessary.
 */
export async function synthesize(
  judge: Judge,
  costs: Costs,
  deadline: number,
  known: readonly Row[] = [],
): Promise<Synthesis> {
  let fences: readonly Fence[] = [];
  for (let rows = known; ;) {
    if (rows.at(-1)?.length === 0) return { kind: 'impossible', rows, fences };
    const cheapest = rows.length === 0 ? [] : await cheapestCover(rows, costs, deadline);
    if (cheapest === undefined) return { kind: 'unknown', limit: TIMEOUT, rows, fences };
    fences = cheapest;
    let ruling = await judge({ rows, fences }, costs);
    // The judge that replaced them passes them at once, but those after it have yet to see them.
    while (ruling.kind === 'replaced')
      ruling = await judge({ rows, fences: (fences = ruling.fences) }, costs);
    if (ruling.kind === 'passes') return { kind: 'optimal', rows, fences };
    if (ruling.kind === 'unknown') return { ...ruling, rows, fences };
    if (unhit([ruling.row], fences).length === 0)
      throw new Error('An engine found a counterexample that the fences rule out.');
    rows = [...rows, ruling.row];
  }
}
