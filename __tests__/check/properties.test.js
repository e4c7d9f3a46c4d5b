import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fenceAt } from '../../src/program/places.js';
import { instantiate } from '../../src/program/program.js';
import { applyEdits } from '../../src/syntax/model.js';
import { isRobustByDefinition } from '../support/brute-force.js';
import { attacksOf, check, modelOf, programOf, seeded } from '../support/check.js';
import { labelledPrograms } from '../support/labelled-programs.js';
import { structuredSources } from '../support/structured.js';
import { feasibleAttacks } from '../support/unreduced-search.js';

/** Runs a property that gives each case's verdict, and makes sure that it met both kinds often enough to mean something. */
async function overBothVerdicts(arbitrary, runs, property) {
  const counts = { robust: 0, 'not-robust': 0 };
  await fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void counts[await property(value)]++),
    seeded(runs),
  );
  expect(Math.min(counts.robust, counts['not-robust'])).toBeGreaterThan(runs / 20);
}

test('verdicts are those of a TSO machine with real buffers', () =>
  overBothVerdicts(labelledPrograms({ threads: [2, 3], blocks: 4 }), 150, async (text) => {
    const robust = isRobustByDefinition(await programOf(text), undefined, 2500);
    fc.pre(robust !== undefined);
    const { verdict } = await check(text);
    expect(verdict).toBe(robust ? 'robust' : 'not-robust');
    return verdict;
  }));

test.each([
  ['three threads', { threads: [3, 3], blocks: 4 }],
  ['loops', { loops: true, threads: [2, 2], blocks: 5 }],
  ['copies', { loops: true, threads: [1, 2], blocks: 4, copies: ['', '[2]', '[2]', '[3]'] }],
])('the reductions keep exactly the attacks of the unreduced search, with %s', (_, shape) =>
  overBothVerdicts(labelledPrograms(shape), 120, async (text) => {
    const expected = feasibleAttacks(await programOf(text), { mostStates: 2500 });
    fc.pre(expected !== undefined);
    const report = await check(text, { allAttacks: true });
    expect(attacksOf(report)).toEqual(expected);
    return report.verdict;
  }),
);

/** Every subset of the places, best first: by cost, then size, then source order. */
function subsetsInOrder(places) {
  const subsets = places.reduce((all, place) => all.flatMap((set) => [[...set, place], set]), [[]]);
  const cost = (set) => set.reduce((sum, place) => sum + place.cost, 0);
  return subsets
    .sort((a, b) => cost(a) - cost(b) || a.length - b.length)
    .map((set) => ({ set, cost: cost(set) }));
}

/** A cost map that deals out the prices, and every place with its cost. */
function priced(program, prices) {
  const costs = Object.fromEntries(
    program.threads.map(({ name, sites: places }, t) => [
      name,
      Object.fromEntries(places.map((p, i) => [p.name, prices[(i + 5 * t) % prices.length]])),
    ]),
  );
  const places = program.threads.flatMap(({ name, sites: places }, thread) =>
    places.map((place) => ({
      thread,
      fence: fenceAt(program, thread, place.label),
      label: place.label,
      cost: costs[name][place.name],
    })),
  );
  return { costs, places };
}

async function expectBestFences(text, prices, isRobust) {
  const program = await programOf(text);
  const { costs, places } = priced(program, prices);
  fc.pre(places.length <= 13);
  const best = subsetsInOrder(places).find(({ set }) => {
    const robust = isRobust(program, (thread, label) =>
      set.some((p) => p.thread === thread && p.label === label),
    );
    fc.pre(robust !== undefined);
    return robust;
  });
  const { verdict, fences, attacks } = await check(text, { costs });
  expect(fences).toMatchObject({
    cost: best.cost,
    optimal: true,
    places: best.set.map(({ fence }) => ({ fence })),
  });
  expect(new Set(attacks.flatMap(({ stoppedBy }) => stoppedBy)).size).toBe(best.set.length);
  return verdict;
}

const prices = fc.array(fc.constantFrom(0, 0.5, 1, 1, 2, 3, 7), { minLength: 11, maxLength: 11 });

test('the fences are the best of all subsets, judged by the TSO machine', () =>
  overBothVerdicts(fc.tuple(labelledPrograms({ threads: [2, 2], blocks: 4 }), prices), 100, ([text, costs]) =>
    expectBestFences(text, costs, (program, fenced) => isRobustByDefinition(program, fenced, 3000)),
  ));

test('the fences are the best of all subsets with loops and copies', () =>
  overBothVerdicts(
    fc.tuple(labelledPrograms({ loops: true, threads: [1, 1], blocks: 6, copies: ['[2]'] }), prices),
    60,
    ([text, costs]) =>
      expectBestFences(text, costs, (program, fenced) => {
        const attacks = feasibleAttacks(program, { fenced, firstOnly: true, mostStates: 4000 });
        return attacks && attacks.length === 0;
      }),
  ));

test('the fences of structured threads are the best that can be written into their text', () =>
  overBothVerdicts(fc.tuple(structuredSources({ length: 4 }), prices), 100, async ([text, list]) => {
    const model = await modelOf(text);
    const { costs, places } = priced(model.program, list);
    fc.pre(places.length <= 16);
    const { verdict, fences } = await check(text, { costs });
    // Most of these programs are robust, and one in four of those is plenty.
    fc.pre(verdict !== 'robust' || text.length % 4 === 0);
    for (const { set, cost } of subsetsInOrder(places).slice(0, 300)) {
      const edits = model.insertFences(set.map(({ fence }) => fence));
      const attacks = feasibleAttacks(await programOf(applyEdits(text, edits)), {
        firstOnly: true,
        mostStates: 4000,
      });
      fc.pre(attacks !== undefined);
      if (attacks.length > 0) continue;
      expect(fences).toMatchObject({ cost, optimal: true, places: set.map(({ fence }) => ({ fence })) });
      return verdict;
    }
    return fc.pre(false);
  }));

test('any number of copies agrees with 1 to 4 of them', () =>
  overBothVerdicts(
    labelledPrograms({ loops: true, threads: [1, 2], copies: ['[*]', '[*]', ''] }),
    120,
    async (text) => {
      fc.pre(text.includes('[*]'));
      const any = await check(text);
      expect(any.verdict).not.toBe('unknown');
      for (const copies of [1, 2, 3, 4]) {
        const fixed = await check(text.replaceAll('[*]', `[${copies}]`));
        if (any.verdict === 'robust') expect(fixed.verdict).toBe('robust');
        expect(any.fences.cost).toBeGreaterThanOrEqual(fixed.fences.cost);
      }
      if (any.verdict === 'not-robust') {
        const program = await programOf(text);
        const instance = instantiate(
          program,
          (thread) => any.attacks[0].copies[program.threads[thread].name],
        );
        expect(feasibleAttacks(instance, { firstOnly: true, mostStates: 3000 })).not.toEqual([]);
      }
      return any.verdict;
    },
  ));
