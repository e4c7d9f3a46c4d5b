"use strict";
const {
  columnsOf,
  componentsOf,
  gcd,
  inOneUnit,
  placesIn,
  presolve,
  unhit,
  without
} = require("../core.cjs");

// src/fences/cover/simplex.ts
var MOST_CELLS = 2 ** 22;
var PIVOTS_PER_VARIABLE = 10;
var HEAVIEST = 2 ** 30;
var MOST_NOISE = 1e-3;
var GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
var Stalled = class extends Error {
};
function perturbed(weights) {
  const unit = weights.reduce((most, weight) => Math.max(most, weight / HEAVIEST), 1);
  return weights.map(
    (weight, place) => weight / unit + MOST_NOISE * (place + 1 + place ** 2 * GOLDEN_RATIO % 1) / weights.length
  );
}
async function solveDual(rows, weights, clock) {
  if (rows.length * weights.length > MOST_CELLS || !weights.every(Number.isFinite)) return void 0;
  const { solver } = await (async () => require("./fences-cover-solver.cjs"))();
  const model = new solver.Model().maximize();
  model.checkForCycles = model.usePresolve = false;
  const capacities = perturbed(weights).map((weight) => model.smallerThan(weight));
  const shares = rows.map((row) => {
    const share = model.addVariable(1);
    for (const place of row) capacities[place].addTerm(1, share);
    return share;
  });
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
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const columns = capacities.map(({ index }) => colByVarIndex[index]);
  return {
    fractions: columns.map((column) => column < 0 ? 0 : -matrix[column]),
    sharesFor: (amounts) => shares.map(({ index }) => {
      const row = rowByVarIndex[index];
      if (row < 0) return 0;
      return columns.reduce(
        (sum, column, place) => column < 0 ? sum : sum + matrix[row * width + column] * amounts[place],
        0
      );
    })
  };
}

// src/fences/cover/lower-bound.ts
var PARTS = 2n ** 32n;
var REFINEMENTS = 2;
function proposedShares(rows, capacities, basis) {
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
function grant(rows, capacities, proposed) {
  const left = [...capacities];
  let total = 0n;
  const give = (row, wanted) => {
    if (wanted <= 0n) return;
    const share = row.reduce((most, place) => left[place] < most ? left[place] : most, wanted);
    for (const place of row) left[place] -= share;
    total += share;
  };
  rows.forEach((row, index) => give(row, proposed[index]));
  for (const row of rows) give(row, left[row[0]]);
  return { total, left };
}
async function lowerBound(given, weightOf, clock) {
  const places = placesIn(given);
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const rows = given.map((row) => row.map((place) => indexOf.get(place) ?? 0));
  const unit = places.map(weightOf).reduce(gcd);
  const weights = places.map((place) => weightOf(place) / unit);
  const roundUp = (parts) => (parts + PARTS - 1n) / PARTS * unit;
  const basis = await solveDual(rows, weights.map(Number), clock);
  const capacities = weights.map((weight) => weight * PARTS);
  const { total, left } = grant(rows, capacities, proposedShares(rows, capacities, basis));
  return {
    weight: roundUp(total),
    ruledOut: (limit) => places.filter((_, index) => roundUp(total + left[index]) > limit),
    fractions: new Map(
      places.map((place, index) => [place, basis?.fractions[index] ?? Number(left[index] === 0n)])
    )
  };
}

// src/fences/cover/branch-and-bound.ts
var WIDEST_RATIO = 10n ** 12n;
function weigh(rows, costs) {
  const places = placesIn(rows);
  const { amounts } = inOneUnit(places.map((place) => costs[place]));
  const unit = amounts.reduce(gcd) || 1n;
  const sizes = BigInt(Math.min(places.length, rows.length) + 1);
  const weights = new Map(places.map((place, i) => [place, amounts[i] / unit * sizes + 1n]));
  return (place) => weights.get(place) ?? 0n;
}
var CoverSearch = class {
  constructor(rows, costs, clock) {
    this.rows = rows;
    this.costs = costs;
    this.clock = clock;
    this.weightOf = weigh(rows, costs);
  }
  rows;
  costs;
  clock;
  weightOf;
  /** Of the lightest covers, the first in source order. */
  async best() {
    await this.clock.pause();
    const bound = await lowerBound(this.rows, this.weightOf, this.clock);
    const all = placesIn(this.rows);
    let cover = await this.branch(this.rows, bound, 0n, this.weight(all)) ?? all;
    const chosen = [];
    for (let open = without(this.rows, bound.ruledOut(this.weight(cover))); open.length > 0; ) {
      const [next, ...rest] = cover.toSorted((a, b) => a - b);
      const earlier = placesIn(open).filter((place) => place < next);
      const least = this.weight(cover);
      const rival = await this.lightest([...open, earlier], least, least);
      if (rival === void 0) {
        chosen.push(next);
        open = without(unhit(open, [next]), earlier);
      }
      cover = rival ?? rest;
    }
    return chosen;
  }
  weight(places) {
    return places.reduce((sum, place) => sum + this.weightOf(place), 0n);
  }
  /** A lightest cover, unless all weigh more than `limit`. It is already proved that none weighs less than `floor`. */
  async lightest(given, floor, limit) {
    if (given.some((row) => row.length === 0)) return void 0;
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
    if (spare < 0n) return void 0;
    const covers = [forced];
    for (const [index, { component, bound }] of parts.entries()) {
      const most = bound.weight + spare;
      const least = index === parts.length - 1 ? most - (limit - floor) : 0n;
      const cover = await this.branch(component, bound, least, most);
      if (cover === void 0) return void 0;
      spare -= this.weight(cover) - bound.weight;
      covers.push(cover);
    }
    return covers.flat();
  }
  /** As `lightest`, for rows whose bound is known. */
  async branch(rows, bound, floor, limit) {
    let best;
    const consider = (cover) => {
      if (cover === void 0 || this.weight(cover) > limit) return;
      best = cover;
      limit = this.weight(cover) - 1n;
    };
    const isSettled = () => bound.weight > limit || floor > limit;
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
  rounded(rows, { fractions }) {
    const columns = columnsOf(rows);
    const hits = rows.map((row) => row.length);
    const leastLikedFirst = [...fractions].sort(
      ([a, ofA], [b, ofB]) => ofA - ofB || this.costs[b] - this.costs[a] || b - a
    );
    return leastLikedFirst.flatMap(([place]) => {
      const column = columns.get(place) ?? [];
      if (column.some((row) => hits[row] === 1)) return [place];
      for (const row of column) hits[row]--;
      return [];
    });
  }
  /** Where the LP is undecided, and much depends on it. But weights that lie too far apart come closer once the heaviest is settled. */
  placeToBranchOn(rows, { fractions }) {
    const byWeight = [...fractions.keys()].sort((a, b) => this.costs[b] - this.costs[a]);
    const [heaviest, lightest] = [byWeight[0], byWeight[byWeight.length - 1]];
    if (this.weightOf(heaviest) > this.weightOf(lightest) * WIDEST_RATIO) return heaviest;
    const columns = columnsOf(rows);
    const doubt = (place) => {
      const fraction = fractions.get(place) ?? 0;
      return Math.min(fraction, 1 - fraction) * Number(this.weightOf(place)) * (columns.get(place)?.length ?? 0);
    };
    return byWeight.reduce((a, b) => doubt(b) > doubt(a) ? b : a);
  }
};
module.exports = {
  CoverSearch
};
