import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fencedLabels, placesOf } from '../../src/program/places.js';
import { instantiate } from '../../src/program/program.js';
import { check, programOf, seeded } from '../support/check.js';
import { labelledPropertyPrograms } from '../support/labelled-programs.js';
import { searchPlainly } from '../support/plain-tso.js';
import { propertyPrograms } from '../support/property-programs.js';

/** Runs `compare` on random programs, and counts what it says of them. */
async function tally(programs, runs, compare) {
  const counts = {};
  const property = fc.asyncProperty(
    programs,
    fc.array(fc.nat(9), { minLength: 7, maxLength: 7 }),
    async (text, prices) => {
      const outcome = await compare(text, await programOf(text), prices);
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    },
  );
  await fc.assert(property, seeded(runs));
  return counts;
}

async function compareVerdicts(text, program) {
  const expected = searchPlainly(program, { mostStates: 6000 });
  fc.pre(expected !== undefined);
  const { safety, violation } = await check(text, { timeout: 20 });
  if (expected !== 'bounded') expect(safety).toBe(expected);
  if (safety !== 'unsafe') return `${expected} ${safety}`;
  const underSc = searchPlainly(program, { bound: 0 });
  fc.pre(underSc !== undefined);
  expect(violation.under).toBe(underSc === 'unsafe' ? 'sc' : 'tso');
  return violation.under;
}

test.each([
  ['two threads', {}, 120],
  ['three threads and copies', { threads: [2, 3], copies: ['', '', '[2]'] }, 25],
  ['membarrier', { barriers: true }, 60],
  ['a procedure', { procedure: true }, 30],
])('verdicts agree with a plain search of the TSO machine: %s', async (_, shape, runs) => {
  const counts = await tally(propertyPrograms(shape), runs, compareVerdicts);
  for (const outcome of ['sc', 'tso', 'safe safe']) expect(counts[outcome]).toBeGreaterThan(0);
});

test('verdicts agree with a plain search of the TSO machine: labelled threads', async () => {
  const counts = await tally(labelledPropertyPrograms({ loops: true, threads: [2, 2] }), 60, compareVerdicts);
  for (const outcome of ['sc', 'safe safe']) expect(counts[outcome]).toBeGreaterThan(0);
});

test('a model that stores in an endless loop is never safe where a buffer shows a failure, and is decided', async () => {
  const counts = await tally(propertyPrograms({ endless: true }), 80, compareVerdicts);
  expect(counts['bounded safe']).toBeGreaterThan(3);
  expect(counts['bounded unknown']).toBeUndefined();
});

/** Tries sets in the order of their cost, each with the places after its last. */
function leastCost(program, costs, limit) {
  for (const open = [{ fences: [], cost: 0 }]; open.length > 0 && limit-- > 0;) {
    const { fences, cost } = open.sort((a, b) => b.cost - a.cost).pop();
    const verdict = searchPlainly(program, { fences: fencedLabels(program, fences) });
    if (verdict !== 'unsafe') return verdict === 'safe' ? cost : undefined;
    for (let next = (fences.at(-1) ?? -1) + 1; next < costs.length; next++)
      open.push({ fences: [...fences, next], cost: cost + costs[next] });
  }
  return undefined;
}

test.each([
  ['in threads', {}, 10],
  ['in a procedure', { procedure: true }, 6],
])('the fences %s cost the least of all sets that the plain search finds safe', async (_, shape, runs) => {
  const counts = await tally(propertyPrograms(shape), runs, async (text, program, prices) => {
    fc.pre(searchPlainly(program, { bound: 0 }) === 'safe' && searchPlainly(program) === 'unsafe');
    const places = placesOf(program);
    const amounts = places.map((_, fence) => 3 + prices[fence % prices.length]);
    const expected = leastCost(program, amounts, 150);
    fc.pre(expected !== undefined);
    const costs = Object.fromEntries(places.map(({ owner }) => [owner, {}]));
    places.forEach(
      ({ owner, span }, fence) => (costs[owner][`${span.line}@${span.column}`] = amounts[fence]),
    );
    const { fences } = await check(text, { costs });
    expect(fences).toMatchObject({ cost: expected, optimal: true });
    return fences.robust === undefined || fences.robust.cost >= expected
      ? 'no dearer than robustness'
      : 'dearer';
  });
  expect(Object.keys(counts)).toEqual(['no dearer than robustness']);
});

test('any number of copies is safe only if one, two and three are', async () => {
  const unfenced = propertyPrograms({ copies: ['', '[*]'] }).filter(
    (text) => text.includes('[*]') && !text.includes('xadd'),
  );
  // Only a robust model with no `finally` can be proved.
  const fenced = unfenced
    .filter((text) => !text.includes('finally'))
    .map((text) => text.replace(/^mem\[.*;$/gm, '$& mfence;'));
  const counts = await tally(fc.oneof(unfenced, fenced), 30, async (text, program) => {
    const few = [1, 2, 3].map((copies) =>
      searchPlainly(
        instantiate(program, () => copies),
        { mostStates: 1500, bound: 2 },
      ),
    );
    const { safety } = await check(text, { timeout: 20 });
    if (few.includes('unsafe')) expect(safety).toBe('unsafe');
    if (text.includes('finally')) expect(safety).not.toBe('safe');
    return safety;
  });
  for (const outcome of ['safe', 'unsafe']) expect(counts[outcome]).toBeGreaterThan(0);
});
