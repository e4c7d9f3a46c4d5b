// What a report says beside its verdict. The verdicts themselves are in __tests__/models/verdicts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { allOf, synthesize } from '../../src/fences/synthesis.js';
import { check, inputOf } from '../support/check.js';
import { DEKKER, HARMLESS, LOGIC_BUG, SLEEPER } from '../support/models.js';

const model = (name) => readFileSync(join(import.meta.dirname, '../models', `${name}.tso`), 'utf8');

test.each([
  ['attacks/last-load-closes-the-cycle', 'not-robust', 'not-robust', undefined],
  ['pruning/fenced', 'robust', 'robust', undefined],
  ['verdicts/robust-outranks-safe', 'robust', 'robust', 'safe'],
  ['verdicts/harmless-but-not-robust', 'not-robust', 'not-robust', 'safe'],
  ['verdicts/harmless-and-safe', 'safe', 'not-robust', 'safe'],
  ['verdicts/unsafe-outranks-not-robust', 'unsafe', 'not-robust', 'unsafe'],
  ['search/value-reaches-an-expect', 'unsafe', 'robust', 'unsafe'],
  ['waivers/every-attack', 'waived', 'not-robust', undefined],
  ['waivers/hides-no-failure', 'unsafe', 'not-robust', 'unsafe'],
  ['membarrier/fences-the-other-thread', 'safe', undefined, 'safe'],
  ['copies/finally-is-unknown', 'unknown', 'robust', 'unknown'],
])('%s is %s, with robustness %s and safety %s', async (name, ...expected) => {
  const { verdict, robustness, safety } = await check(model(name));
  expect([verdict, robustness, safety]).toEqual(expected);
});

test('the option sets the requirement only for a file that does not say', async () => {
  expect((await check(HARMLESS, { require: 'safe' })).verdict).toBe('safe');
  const strict = HARMLESS.replace('\n\n', '\nrequire robust\n');
  expect((await check(strict, { require: 'safe' })).verdict).toBe('not-robust');
});

test('a logic bug gets no fences, and a bug of the buffers the price of robustness beside its own', async () => {
  expect(await check(LOGIC_BUG)).toMatchObject({ violation: { under: 'sc', line: 4 }, fences: null });
  expect((await check(model('verdicts/safe-costs-less'))).fences).toMatchObject({
    cost: 1,
    robust: { cost: 3 },
  });
});

test.each([
  ['verdicts/unreached-expect', 'unreached-property', 6],
  ['verdicts/unreached-critical', 'unreached-property', 6],
  ['verdicts/never-at-rest', 'never-at-rest', 5],
  ['faults/blocked-guard', 'unreached-access', 5],
  ['waivers/unused', 'unused-waiver', 7],
  ['verdicts/no-property', 'no-property', 4],
  ['membarrier/needs-safe', 'membarrier-needs-safe', 5],
])('%s gets %s on line %i', async (name, code, line) => {
  const { diagnostics } = await checkModel(inputOf(model(name)), DEFAULT_OPTIONS);
  expect(diagnostics).toContainEqual(expect.objectContaining({ code, line }));
});

test('the option cannot ask for safety of a model with no property either', async () => {
  const report = await checkModel(inputOf(DEKKER), { ...DEFAULT_OPTIONS, require: 'safe' });
  expect(report).toMatchObject({ verdict: 'error', diagnostics: [{ code: 'no-property' }] });
});

test.each([
  ['a lost wake-up', SLEEPER],
  ['a failure behind a waiver', model('waivers/hides-no-failure')],
  ['a failure that needs long buffers', model('buffers/store-after-the-loop')],
  ['a failure among symmetric workers', model('symmetry/finally-names-last-worker')],
  ['a failure among five copies', model('copies/five-are-needed')],
])('no memory limit, wherever it strikes, makes a pass of %s', async (_, text) => {
  const verdicts = new Set();
  for (let maxMemory = 2 ** -10; maxMemory <= 4; maxMemory *= 2)
    verdicts.add((await check(text, { maxMemory })).verdict);
  expect([...verdicts]).toEqual(['unknown', 'unsafe']);
});

test.each([
  'verdicts/harmless-and-safe',
  'waivers/computed-address-inside',
  'buffers/endless-beat-keeps-order',
])('with no time to search, %s is unknown', async (name) => {
  expect(await check(model(name), { timeout: 0 })).toMatchObject({
    verdict: 'unknown',
    limit: { kind: 'timeout' },
  });
});

test('a limit that a counter causes names it', async () => {
  const text = readFileSync(join(import.meta.dirname, 'ten-million-polls.tso'), 'utf8');
  const { verdict, limit } = await check(text, { maxMemory: 4 });
  expect(verdict).toBe('not-robust');
  expect(limit.message).toMatch(/the counter 'polls' on line 30 had reached \d+/);
});

test('fences that one judge puts in place of a proposal must satisfy the next judge too', async () => {
  const attacks = async ({ rows, fences }) =>
    rows.length === 0
      ? { kind: 'fails', row: [0, 1] }
      : fences.includes(1)
        ? { kind: 'passes' }
        : { kind: 'replaced', fences: [1, ...fences.filter((fence) => fence > 1)] };
  const properties = async ({ fences }) =>
    fences.includes(2) ? { kind: 'passes' } : { kind: 'fails', row: [2] };
  expect(await synthesize(allOf(attacks, properties), [1, 1, 1], Infinity)).toMatchObject({
    kind: 'optimal',
    fences: [1, 2],
  });
});
