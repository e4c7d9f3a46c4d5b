import { describe, expect, test } from 'vitest';
import { Candidates } from '../../src/attacks/candidates.js';
import { AttackJudge } from '../../src/fences/attack-judge.js';
import { placesOf } from '../../src/program/places.js';
import { analyse } from '../../src/program/addresses.js';
import { UNKNOWN } from '../../src/program/partial-values.js';
import { applyEdits } from '../../src/syntax/model.js';
import { check, programOf } from '../support/check.js';

// b attacks only once two counters differ, which they never do. Neither a search nor an abstraction can show it.
const ENDLESS = `program Endless
shared x, y, u, v
thread a { mem[y] <- 1; mfence; assert mem[x] >= 0; }
thread b {
  regs i, j, r;
  loop {
    i <- i + 1;
    j <- j + 1;
    mem[u] <- i;
    if (i != j) {
      mem[x] <- 1;
      r <- mem[y];
    }
  }
}
`;

const DEKKER = `thread c { regs r; mem[u] <- 1; r <- mem[v]; }
thread d { regs r; mem[v] <- 1; mfence; r <- mem[u]; }
`;

describe.each([
  // Where a witness must be found first, the time limit leaves room for a busy machine.
  ['timeout', { timeout: 0.2 }, { timeout: 1.5 }],
  ['memory', { maxMemory: 8 }, { maxMemory: 8 }],
])('the %s limit', (kind, tight, limits) => {
  test.each([
    ['a search', ENDLESS],
    ['a search for any number of copies', ENDLESS.replace('thread a', 'thread a[*]')],
    ['a loop that touches no memory', ENDLESS.replace('mem[u] <- i;', '')],
    [
      'a locked section',
      ENDLESS.replace('loop {', 'atomic { while (i == j) { i <- i + 1; j <- j + 1; } } loop {'),
    ],
  ])('ends %s in unknown', async (_, text) => {
    expect(await check(text, tight)).toMatchObject({
      verdict: 'unknown',
      fences: null,
      engines: [],
      limit: { kind },
    });
  });

  test('leaves a witness of another thread standing, with a valid set that is not called optimal', async () => {
    const text = ENDLESS + DEKKER;
    const { verdict, attacks, fences, limit } = await check(text, limits);
    expect([verdict, fences.optimal, limit.kind]).toEqual(['not-robust', false, kind]);
    expect(attacks.map(({ thread }) => thread)).toEqual(['c']);
    expect(fences.places.map(({ thread }) => thread)).toEqual(['b', 'c']);
    expect((await check(applyEdits(text, fences.edits))).verdict).toBe('robust');
  });

  test('says when it cuts the list of all attacks short', async () => {
    const { limit } = await check(ENDLESS + DEKKER, { ...limits, allAttacks: true });
    expect(limit.message).toMatch(/^There may be more attacks/);
  });
});

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const buffering = (before, registers = '') => `program P
shared x, y, a[8]
thread t { regs r, i${registers}; ${before} mem[x] <- 1; r <- mem[y]; }
thread u { regs r; mem[y] <- 1; mfence; r <- mem[x]; }`;

test.each([
  ['a witness of few states and many steps', buffering('while (i < 20000) { i <- i + 1; }')],
  [
    'the analysis of many copies that read self',
    `program P\nthread t[1024] { regs r; ${lines(20, (i) => `mem[${i}] <- self; r <- mem[${i + 1}];`)} }`,
  ],
  [
    'many registers that are live at many labels',
    buffering(
      `mem[x] <- 2; ${lines(1500, (i) => `assert r${i} == 0;`)}`,
      lines(1500, (i) => `, r${i}`),
    ),
  ],
])('the memory limit counts %s', async (_, text) => {
  expect(await check(text, { maxMemory: 16 })).toMatchObject({
    verdict: 'unknown',
    limit: { kind: 'memory' },
  });
  expect((await check(text, { timeout: 0 })).verdict).toBe('unknown');
});

test('an attack survives when the address analysis gives up', async () => {
  const choices = lines(40, (i) => `either { r${i} <- 1; } or { r${i} <- 2; }`);
  const sums = lines(3000, (i) => `r${i % 40} <- r${i % 40} + r${(i + 1) % 40};`);
  const text = buffering(
    `mem[x + i] <- 1; r <- mem[y + i]; ${choices} ${sums} mem[a + r0] <- 1;`,
    lines(40, (i) => `, r${i}`),
  );
  const program = await programOf(text);
  const [store, load] = analyse(program).addresses[0].filter(({ size }) => size > 0);
  expect([...store, ...load]).toEqual([UNKNOWN, UNKNOWN]);
  expect(new Candidates(program).goal(0, []).stores).toHaveLength(3);
});

test('every attacker of a ring is kept when the analysis of helper paths gives up', async () => {
  const ring = lines(1200, (i) => `thread t${i} { regs r; mem[${i}] <- 1; r <- mem[${(i + 1) % 1200}]; }`);
  const program = await programOf(`program Ring\n${ring}`);
  const candidates = new Candidates(program);
  expect(program.threads.filter((_, thread) => candidates.goal(thread, []))).toHaveLength(1200);
});

test('a set that is dearer by less than a rounding error is not called optimal', async () => {
  const text = ENDLESS + DEKKER;
  const program = await programOf(text.replace('r <- mem[v]; }', 'r <- mem[v]; mem[u] <- 2; r <- mem[v]; }'));
  const first = placesOf(program).findIndex(({ sites }) => sites[0].thread === 2);
  const costs = placesOf(program).map((_, fence) => (fence === first + 1 ? 1e30 : 1e-30));
  const judge = new AttackJudge(
    { program, candidates: new Candidates(program), attackers: [2] },
    undefined,
    'ignored',
  );
  const { fences, optimal } = await judge.cutAllPaths({ rows: [[first + 1]], fences: [first + 1] }, costs);
  expect([fences, optimal]).toEqual([[first + 1, first + 3], false]);
});
