import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instantiate } from '../../src/program/program.js';
import { overBothVerdicts } from '../support/both-verdicts.js';
import { isRobustByDefinition } from '../support/brute-force.js';
import { attacksOf, check, programOf } from '../support/check.js';
import { labelledPrograms } from '../support/labelled-programs.js';
import { feasibleAttacks } from '../support/unreduced-search.js';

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
