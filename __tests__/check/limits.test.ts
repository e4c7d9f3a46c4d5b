import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/syntax/model.js';
import { check } from '../support/check.js';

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
  ['timeout', { timeout: 1.5 }],
  ['memory', { maxMemory: 8 }],
])('the %s limit', (kind, limits) => {
  test.each([
    ['a search', ENDLESS],
    ['a search for any number of copies', ENDLESS.replace('thread a', 'thread a[*]')],
    ['a loop that touches no memory', ENDLESS.replace('mem[u] <- i;', '')],
    [
      'a locked section',
      ENDLESS.replace('loop {', 'atomic { while (i == j) { i <- i + 1; j <- j + 1; } } loop {'),
    ],
  ])('ends %s in unknown', async (_, text) => {
    expect(await check(text, limits)).toMatchObject({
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
