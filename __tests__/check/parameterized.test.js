import { describe, expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkJson, runCli, scratch } from '../support/cli.js';
import { corpus, hasCorpus } from '../support/corpus.js';

/** The fourth and fifth thread to arrive make the pattern of store buffering. */
const arrivals = (copies) => `program Arrivals
shared count, x, y
thread t[${copies}] {
  regs n, r;
  atomic { n <- mem[count]; assert n < 5; mem[count] <- n + 1; }
  if (n == 3) { mem[x] <- 1; r <- mem[y]; }
  if (n == 4) { mem[y] <- 1; r <- mem[x]; }
}
`;

const verdictOf = (input, ...flags) => checkJson(['-', ...flags], { input }).files[0];

test('a witness names its copies and says how many it took', () => {
  expect(verdictOf(arrivals(4)).verdict).toBe('robust');
  const { verdict, parameterized, attacks, fences } = verdictOf(arrivals('*'));
  expect([verdict, parameterized, fences.cost, fences.optimal]).toEqual(['not-robust', true, 2, true]);
  expect(attacks[0].copies).toEqual({ t: 5 });
  expect([...new Set(attacks[0].witness.map(({ thread }) => thread))]).toEqual([
    't[0]',
    't[1]',
    't[2]',
    't[3]',
    't[4]',
  ]);
});

test('--parameterized finds what the declared copies hide, and fix mends it for any number', () => {
  const cwd = scratch({ 'model.tso': arrivals(2) });
  const status = (...args) => runCli([...args, 'model.tso'], { cwd }).status;
  expect([status('check'), status('check', '--parameterized'), status('fix', '--parameterized')]).toEqual([
    0, 1, 0,
  ]);
  expect(verdictOf(readFileSync(join(cwd, 'model.tso'), 'utf8').replace('t[2]', 't[*]')).verdict).toBe(
    'robust',
  );
});

test('--parameterized refuses a thread that uses self', () => {
  const { verdict, diagnostics } = verdictOf(
    'program P\nthread t[2] {\n  mem[self] <- 1;\n}',
    '--parameterized',
  );
  expect([verdict, diagnostics.at(-1).code, diagnostics.at(-1).line]).toEqual([
    'error',
    'self-in-parameterized',
    3,
  ]);
});

/** Whether `success` can be marked when each source transition fires at most `copies` times. */
function canSucceed(pnml, copies) {
  const transitions = new Map(
    [...pnml.matchAll(/<transition id="(\w+)"/g)].map(([, id]) => [id, { takes: [], gives: [] }]),
  );
  for (const [, source, target] of pnml.matchAll(/source="(\w+)" target="(\w+)"/g)) {
    if (transitions.has(source)) transitions.get(source).gives.push(target);
    else transitions.get(target).takes.push(source);
  }
  const all = [...transitions.values()];
  const spawned = all
    .filter(({ takes }) => takes.length === 0)
    .flatMap(({ gives }) => Array(copies).fill(gives).flat());
  const marked = [...pnml.matchAll(/<place id="(\w+)">.*<initialMarking>/g)].map(([, id]) => id);
  const markings = new Set([[...marked, ...spawned].sort().join()]);
  for (const marking of markings) {
    const tokens = marking.split(',');
    if (tokens.includes('success')) return true;
    for (const { takes, gives } of all) {
      if (takes.length === 0 || !takes.every((place) => tokens.includes(place))) continue;
      const rest = takes.reduce((left, place) => left.toSpliced(left.indexOf(place), 1), tokens);
      markings.add([...rest, ...gives].sort().join());
    }
  }
  return false;
}

test('the exported Petri net reaches its target with just the copies that the witness takes', () => {
  const net = (input) => runCli(['export', '-', '--to', 'pnml'], { input }).stdout;
  const pnml = net(arrivals('*'));
  expect(pnml).toContain('<target><place idref="success">');
  expect([canSucceed(pnml, 4), canSucceed(pnml, 5)]).toEqual([false, true]);
  expect(canSucceed(net(arrivals('*').replace('n < 5', 'n < 4')), 6)).toBe(false);
});

describe.skipIf(!hasCorpus)('needs-9-copies.tso', () => {
  test.each([
    [8, 'robust'],
    [9, 'not-robust'],
    ['*', 'not-robust'],
  ])('with [%s] is %s', (copies, verdict) => {
    const text = readFileSync(join(corpus, 'parameterized/needs-9-copies.tso'), 'utf8');
    expect(verdictOf(text.replace('[*]', `[${copies}]`)).verdict).toBe(verdict);
  });
});
