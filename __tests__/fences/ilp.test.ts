import fc from 'fast-check';
import solver from 'javascript-lp-solver';
import { afterEach, expect, test, vi } from 'vitest';
import { totalCost } from '../../src/fences/exact-costs.js';
import { cheapestCover } from '../../src/fences/ilp.js';
import { checkJson, scratch } from '../support/cli.js';
import { seeded } from '../support/check.js';

const PLACES = 10;
const places = [...Array(PLACES).keys()];
const subsets = places.reduce((all, place) => all.flatMap((set) => [[...set, place], set]), [[]]);
const rows = fc.array(fc.subarray(places, { minLength: 2, maxLength: 4 }), {
  minLength: 5,
  maxLength: 16,
  size: 'max',
});
const ring = [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 4],
  [0, 4],
];

afterEach(() => vi.restoreAllMocks());

test.each([
  ['unit costs', fc.constant(1n), 0],
  ['small costs with zeros', fc.bigInt(0n, 4n), 0],
  ['tenths', fc.bigInt(1n, 6n), -1],
  ['large costs that differ by little', fc.bigInt(0n, 3n).map((n) => 80_000_000n + n), 0],
  ['profile counts', fc.bigInt(0n, 10n ** 9n), 0],
  ['costs too far apart for floating point', fc.constantFrom(1n, 2n, 3n, 10n ** 12n, 10n ** 24n), -12],
])('the cover is the best of all subsets, with %s', async (_, amount, exponent) => {
  const amounts = fc.array(amount, { minLength: PLACES, maxLength: PLACES });
  const property = fc.asyncProperty(rows, amounts, async (given, costs) => {
    const sum = (set) => set.reduce((total, place) => total + costs[place], 0n);
    const [best] = subsets
      .filter((set) => given.every((row) => row.some((place) => set.includes(place))))
      .sort((a, b) => Number(sum(a) - sum(b)) || a.length - b.length);
    expect(
      await cheapestCover(
        given,
        costs.map((n) => Number(`${n}e${exponent}`)),
        Infinity,
      ),
    ).toEqual(best);
  });
  await fc.assert(property, seeded(100));
});

test('what presolving leaves goes to the solver, whose fractional answer is not believed', async () => {
  const twoRings = [...ring, ...ring.map((row) => row.map((place) => place + 5))];
  const solve = vi.spyOn(solver, 'Solve');
  const best = [0, 1, 3, 5, 6, 8];
  expect(await cheapestCover(twoRings, Array(10).fill(1), Infinity)).toEqual(best);
  expect(solve).toHaveBeenCalled();
  solve.mockReturnValue({
    feasible: true,
    result: 5,
    ...Object.fromEntries(places.map((p) => [`x${p}`, 0.6])),
  });
  expect(await cheapestCover(twoRings, Array(10).fill(1), Infinity)).toEqual(best);
});

test('past the deadline there is no answer, rather than one that may not be the cheapest', async () => {
  const twoRings = [...ring, ...ring.map((row) => row.map((place) => place + 5))];
  expect(await cheapestCover(twoRings, Array(10).fill(1), 0)).toBeUndefined();
});

test('costs add up as they were written', () => {
  expect(totalCost([0.1, 0.2])).toBe(0.3);
  expect(totalCost([])).toBe(0);
});

test('the bundle solves an ILP that presolving cannot', () => {
  // Each of three attacks passes two of the labels a, b and c. The other labels are too dear.
  const ways = ['ab', 'bc', 'ca'].flatMap(([first, second], way) => [
    `start: r <- ${way}; goto store${way};`,
    `store${way}: mem[x] <- 1; goto ${first};`,
    `${first}: assert r == ${way}; goto ${second};`,
    `${second}: assert r == ${way}; goto load;`,
  ]);
  const cwd = scratch({
    'model.tso': `program Triangle
      thread t regs r init start begin ${ways.join('\n')} load: r <- mem[y]; goto done; end
      thread u { regs r; mem[y] <- 1; mfence; r <- mem[x]; }`,
    'model.costs.json': JSON.stringify({ version: 1, default: 100, costs: { t: { a: 4, b: 2, c: 3 } } }),
  });
  const [{ fences }] = checkJson([], { cwd }).files;
  expect([fences.cost, fences.places.map(({ label }) => label)]).toEqual([5, ['b', 'c']]);
});
