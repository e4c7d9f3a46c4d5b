import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fenceAt } from '../../src/program/places.js';
import { applyEdits } from '../../src/syntax/model.js';
import { overBothVerdicts } from '../support/both-verdicts.js';
import { isRobustByDefinition } from '../support/brute-force.js';
import { check, modelOf, programOf } from '../support/check.js';
import { labelledPrograms } from '../support/labelled-programs.js';
import { structuredSources } from '../support/structured.js';
import { feasibleAttacks } from '../support/unreduced-search.js';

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
