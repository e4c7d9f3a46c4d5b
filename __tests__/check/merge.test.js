import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeShares } from '../../src/check/merge.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { applyEdits } from '../../src/syntax/model.js';
import { attacksOf, check, inputOf, seeded } from '../support/check.js';
import { labelledPrograms } from '../support/labelled-programs.js';

const costs = { t0: { q1: 5 }, t1: { q2: 0.5 } };
const sharesOf = (text, options) =>
  Promise.all([0, 1, 2].map((offset) => check(text, { ...options, share: { offset, stride: 3 } })));

test('the shares of a file add up to its report', () =>
  fc.assert(
    fc.asyncProperty(labelledPrograms({ loops: true, threads: [2, 4] }), async (text) => {
      const whole = await check(text, { costs });
      const merged = await mergeShares(
        inputOf(text, { costs }),
        DEFAULT_OPTIONS,
        await sharesOf(text, { costs }),
      );
      expect([merged.verdict, merged.fences, attacksOf(merged)]).toEqual([
        whole.verdict,
        whole.fences,
        attacksOf(whole),
      ]);
    }),
    seeded(60),
  ));

test('a share that ran into a limit leaves the set valid and not optimal', async () => {
  const text = `program P
    thread a { regs r; mem[x] <- 1; r <- mem[y]; }
    thread b { regs r; mem[y] <- 1; r <- mem[x]; }`;
  const [first, , third] = await sharesOf(text);
  const second = await check(text, { share: { offset: 1, stride: 3 }, maxMemory: 0.0001 });
  expect(second.verdict).toBe('unknown');
  const { verdict, fences } = await mergeShares(inputOf(text), DEFAULT_OPTIONS, [first, second, third]);
  expect([verdict, fences.optimal]).toEqual(['not-robust', false]);
  expect((await check(applyEdits(text, fences.edits))).verdict).toBe('robust');
  expect((await mergeShares(inputOf(text), DEFAULT_OPTIONS, [second, third])).verdict).toBe('unknown');
});

test.each([
  'verdicts/fence-in-a-procedure',
  'verdicts/safe-costs-less',
  'verdicts/harmless-and-safe',
  'verdicts/logic-bug-behind-a-buffer-bug',
  'verdicts/never-at-rest',
  'waivers/twin-without-one',
  'waivers/every-attack',
  'waivers/unused',
  'copies/finally-is-unknown',
  'faults/blocked-guard',
])('the shares of %s add up to the very same report', async (name) => {
  const text = readFileSync(join(import.meta.dirname, '../models', `${name}.tso`), 'utf8');
  const merged = await mergeShares(inputOf(text), DEFAULT_OPTIONS, await sharesOf(text));
  expect({ ...merged, statistics: undefined }).toEqual({ ...(await check(text)), statistics: undefined });
});
