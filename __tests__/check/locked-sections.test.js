import { expect, test } from 'vitest';
import { isRobustByDefinition } from '../support/brute-force.js';
import { check, programOf } from '../support/check.js';

/** A labelled thread that runs these instructions in order. */
const thread = (name, instructions) =>
  `thread ${name} regs r s init l0 begin\n${instructions.map((each, i) => `l${i}: ${each}; goto l${i + 1};`).join('\n')}\nend\n`;

const against = (...helpers) =>
  `program Sections\nshared x, y, z\n${thread('attacker', ['mem[x] <- 1', 'r <- mem[y]'])}${helpers.map((each, i) => thread(`helper${i}`, each)).join('')}`;

test('a section that loads before it stores is one action', async () => {
  // Under SC the section runs before the store to x, or after it. Then the attacker reads y = 1, or the
  // helper reads x = 1. Under TSO both can read 0, although no cycle runs through the single accesses.
  const { verdict, attacks } = await check(against(['lock', 'r <- mem[x]', 'mem[y] <- 1', 'unlock']));
  expect(verdict).toBe('not-robust');
  const [{ witness, cycle }] = attacks;
  expect(witness.filter(({ action }) => action === 'load').map(({ name, value }) => [name, value])).toEqual([
    ['y', 0],
    ['x', 0],
  ]);
  expect(cycle.map(({ relation }) => relation)).toEqual(['program', 'conflict', 'atomic', 'conflict']);
});

test.each([
  [
    'a later access joins the path',
    'not-robust',
    [['lock', 'r <- mem[y]', 'mem[y] <- 1', 'unlock', 's <- mem[x]']],
  ],
  ['it never unlocks', 'robust', [['lock', 'mem[y] <- 1', 'r <- mem[x]']]],
  ['it blocks before it unlocks', 'robust', [['lock', 'mem[y] <- 1', 'r <- mem[x]', 'assert 0', 'unlock']]],
  ['it locks twice', 'robust', [['lock', 'mem[y] <- 1', 'lock', 'r <- mem[x]', 'unlock', 'unlock']]],
  [
    'only its own marks would let it join',
    'robust',
    [['lock', 'r <- mem[z]', 'mem[z] <- 1', 'unlock', 's <- mem[x]'], ['mem[y] <- 1']],
  ],
  [
    'another helper follows its earlier load',
    'not-robust',
    [
      ['lock', 'r <- mem[z]', 'mem[y] <- 1', 'unlock'],
      ['mem[z] <- 1', 'mfence', 'r <- mem[x]'],
    ],
  ],
])('a section where %s: %s', async (_, verdict, helpers) => {
  const text = against(...helpers);
  expect(isRobustByDefinition(await programOf(text))).toBe(verdict === 'robust');
  expect((await check(text)).verdict).toBe(verdict);
});
