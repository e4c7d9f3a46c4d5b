import fc from 'fast-check';
import solver from 'javascript-lp-solver';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Clock } from '../../src/fences/cover/clock.js';
import { lowerBound } from '../../src/fences/cover/lower-bound.js';
import { totalCost } from '../../src/fences/exact-costs.js';
import { cheapestCover } from '../../src/fences/ilp.js';
import { unhit, without } from '../../src/fences/presolve.js';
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

/** Every cover is a choice of one place from the first row that is not hit yet. */
function bruteForce(given, costs) {
  const covers = (open, set) =>
    open.length === 0
      ? [set.toSorted((a, b) => a - b)]
      : open[0].flatMap((place, i) =>
          covers(without(unhit(open, [place]), open[0].slice(0, i)), [...set, place]),
        );
  const sum = (set) => set.reduce((total, place) => total + costs[place], 0);
  const order = (a, b) => a.map((place, i) => place - b[i]).find(Boolean) ?? 0;
  return covers(given, []).sort((a, b) => sum(a) - sum(b) || a.length - b.length || order(a, b))[0];
}

const MANY = [...Array(15).keys()];
const rotations = (offsets) =>
  MANY.map((by) => offsets.map((place) => (place + by) % MANY.length).sort((a, b) => a - b));
const several = (row) => fc.array(row, { minLength: 10, maxLength: 40, size: 'max' });

test.each([
  ['graphs', several(fc.subarray(MANY, { minLength: 2, maxLength: 2 }))],
  ['dense rows', several(fc.subarray(MANY, { minLength: 5, maxLength: 8 }))],
  ['rotations of one row', fc.subarray(MANY, { minLength: 2, maxLength: 5 }).map(rotations)],
  ['paths through layers', several(fc.tuple(...[0, 5, 10].map((min) => fc.integer({ min, max: min + 4 }))))],
  [
    'components that interleave',
    several(fc.tuple(fc.nat(2), fc.subarray([0, 3, 6, 9, 12], { minLength: 2, maxLength: 3 }))).map((all) =>
      all.map(([part, row]) => row.map((place) => place + part)),
    ),
  ],
])('degenerate covers agree with brute force: %s', async (_, covers) => {
  const costs = fc
    .constantFrom([1], [0], [0, 1], [1, 2], [1e9, 1e9 + 1, 2e9])
    .chain((few) => fc.tuple(...MANY.map(() => fc.constantFrom(...few))));
  const property = fc.asyncProperty(covers, costs, async (given, each) => {
    expect(await cheapestCover(given, each, Infinity)).toEqual(bruteForce(given, each));
  });
  await fc.assert(property, seeded(40));
});

describe('the solver', () => {
  const { prototype } = solver.Tableau;
  const given = rotations([0, 1, 4]);
  // Answers are remembered, so each test has costs of its own.
  let scale = 1;
  const freshCosts = () => (scale++, MANY.map((place) => scale * (1 + (place % 2))));

  test('supplies the bound', async () => {
    const bound = await lowerBound(ring, () => 1n, new Clock(Infinity));
    expect(bound.weight).toBe(3n);
    expect([...bound.fractions.values()]).toEqual(Array(5).fill(0.5));
  });

  test.each([
    [
      'pivots for ever',
      (tableau) => {
        for (;;) tableau.pivot(1, 1);
      },
    ],
    ['claims too much', (tableau) => tableau.matrix.set(tableau.matrix.map((cell) => cell * 7 + 1))],
    ['gives no numbers', (tableau) => tableau.matrix.fill(NaN)],
  ])('costs only time if it %s', async (_, fault) => {
    const { phase2 } = prototype;
    const faulty = vi.spyOn(prototype, 'phase2').mockImplementation(function () {
      phase2.call(this);
      fault(this);
    });
    const costs = freshCosts();
    expect(await cheapestCover(given, costs, Infinity)).toEqual(bruteForce(given, costs));
    expect(faulty).toHaveBeenCalled();
  });

  test('makes no pivot after the deadline, and then there is no answer', async () => {
    const uptime = vi.spyOn(process, 'uptime').mockReturnValue(1);
    const pivot = vi.spyOn(prototype, 'pivot').mockImplementation(() => void uptime.mockReturnValue(3));
    expect(await cheapestCover(given, freshCosts(), 2000)).toBeUndefined();
    expect(pivot).toHaveBeenCalledOnce();
  });

  test('is not asked again about a component whose rows and costs are as before', async () => {
    const costs = [...freshCosts(), 1, 1];
    const before = await cheapestCover(given, costs, Infinity);
    const solve = vi.spyOn(prototype, 'solve');
    expect(await cheapestCover([...given, [15, 16]], costs, Infinity)).toEqual([...before, 15]);
    expect(solve).not.toHaveBeenCalled();
    costs[before[0]] = 1000;
    expect(await cheapestCover(given, costs, Infinity)).toEqual(bruteForce(given, costs));
  });
});

test.each([
  ['ilp-hang.tso', 3],
  ['minimum-cut.tso', 10],
])('%s gets its proved optimum', (name, cost) => {
  const [{ fences, limit }] = checkJson([join(import.meta.dirname, 'models', name)]).files;
  expect([fences.cost, fences.optimal, limit]).toEqual([cost, true, undefined]);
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
