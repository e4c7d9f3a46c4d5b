import { expect, test } from 'vitest';
import { Candidates } from '../../src/attacks/candidates.js';
import { check, programOf } from '../support/check.js';

const model = (attacker, helper = 'mem[y] <- 1; mfence; r <- mem[x];') =>
  `program P\nshared x, y, z, a[8]\nthread t { regs r, i; ${attacker} }\nthread u { regs r, i; ${helper} }`;

test.each([
  ['a fence lies between', model('mem[x] <- 1; mfence; r <- mem[y];')],
  ['a locked instruction lies between', model('mem[x] <- 1; xadd(z, 1); r <- mem[y];')],
  ['both are inside one section', model('atomic { mem[x] <- 1; r <- mem[y]; }')],
  ['the load always hits the buffer', model('mem[x] <- 1; mem[y] <- 2; r <- mem[y];')],
  ['nobody else stores to the loaded address', model('mem[x] <- 1; r <- mem[z];')],
  [
    'no helper comes back to the stored address',
    model('mem[x] <- 1; r <- mem[y];', 'r <- mem[x]; mem[y] <- 1;'),
  ],
  [
    'computed addresses stay inside their array',
    model('mem[x] <- 1; r <- mem[y];', 'while (i < 8) { mem[a + i] <- 1; i <- i + 1; } r <- mem[x];'),
  ],
])('no search is needed where %s', async (_, text) => {
  expect(new Candidates(await programOf(text)).goal(0, [])).toBeUndefined();
});

test.each([
  [
    'only one branch fills the buffer',
    model('mem[x] <- 1; either { mem[y] <- 2; } or { skip; } r <- mem[y];'),
  ],
  [
    'the address comes through memory',
    model('mem[z] <- y; mfence; mem[x] <- 1; r <- mem[y];', 'mem[mem[z]] <- 1; mfence; r <- mem[x];'),
  ],
  [
    'the address takes more values than the analysis follows',
    model(
      'mem[x] <- 1; r <- mem[y];',
      'i <- y + 500; while (i != y) { i <- i - 1; } mem[i] <- 1; mfence; r <- mem[x];',
    ),
  ],
  [
    'the load is one of more addresses than there are groups',
    model(
      `${Array.from({ length: 80 }, (_, i) => `r <- mem[${100 + i}];`).join(' ')} mem[x] <- 1; r <- mem[y];`,
    ),
  ],
])('the attack is kept where %s', async (_, text) => {
  expect((await check(text)).attacks.map(({ thread }) => thread)).toContain('t');
});
