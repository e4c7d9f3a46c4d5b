import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCosts } from '../../src/fences/costs/read.js';
import { printCostMap, profileProgram } from '../../src/fences/profile.js';
import { programOf, seeded } from '../support/check.js';

/** For each thread, the counts of its labelled places. */
async function profile(threads, options = { runs: 10 }) {
  const program = await programOf(`program P shared x, y, z = 3\n${threads}`);
  return profileProgram(program, options).map((counts, thread) =>
    Object.fromEntries(
      program.threads[thread].sites.flatMap(({ name }, place) =>
        /^\d/.test(name) ? [] : [[name, counts[place]]],
      ),
    ),
  );
}

it('counts each arrival at a place, over all runs and copies', async () => {
  const [counts] = await profile(`thread t[2] { regs i;
    a: while (i < mem[z]) { b: i <- i + 1; }
    if (self == 1) { c: skip; }
    if (i == 0) { d: skip; } }`);
  expect(counts).toEqual({ a: 20, b: 60, c: 10, d: 0 });
});

it('runs three copies of a [*] thread', async () => {
  expect(await profile('thread t[*] { a: mem[x] <- 1; }')).toEqual([{ a: 30 }]);
});

it('lets a blocking assert wait for its value, and counts the wait once', async () => {
  const [waiter] = await profile(`thread t { a: assume mem[x] == 1; b: mem[y] <- 1; }
    thread u { regs i; while (i < 20) { i <- i + 1; } mem[x] <- 1; }`);
  expect(waiter).toEqual({ a: 10, b: 10 });
});

it('counts a thread as far as it gets before it blocks for good', async () => {
  const counts = await profile('thread t { a: skip; b: skip; c: assume mem[x] == 1; d: skip; }');
  expect(counts).toEqual([{ a: 10, b: 10, c: 10, d: 0 }]);
});

it('runs a locked section whole or not at all', async () => {
  const [, , observer] = await profile(`thread t { loop { atomic { mem[x] <- 1; mem[x] <- 0; } } }
    thread u { atomic { mem[x] <- 1; while (mem[y] == 0) {} assume false; } }
    thread v { regs i; while (i < 5) { if (mem[x] == 1) { torn: skip; } i <- i + 1; } done: skip; }`);
  expect(observer).toEqual({ torn: 0, done: 10 });
});

it('ends an endless loop after the given steps', async () => {
  const counts = await profile('thread t init a begin a: mem[x] <- 1; goto a; end', { runs: 2, steps: 50 });
  expect(counts).toEqual([{ a: 102 }]);
});

it('splits a choice evenly, and depends on the seed alone', async () => {
  const text = 'thread t { either { a: skip; } or { b: skip; } }';
  const [{ a, b }] = await profile(text, { runs: 1000, seed: 5 });
  expect(a + b).toBe(1000);
  expect(Math.abs(a - b)).toBeLessThan(150);
  expect(await profile(text, { runs: 1000, seed: 5 })).toEqual([{ a, b }]);
  expect(await profile(text, { runs: 1000, seed: 6 })).not.toEqual([{ a, b }]);
});

it.each([
  [
    'm.tso',
    'program P thread t[2] { skip; w: while (mem[x]) { skip; } if (mem[y]) {} else {} }\nthread __proto__ {\nskip;\n}',
  ],
  [
    'm.txt',
    'thread a,"b\ninitial 3\ntransition 3 "x" noop transition "x" y;z noop\ntransition y;z 3 noop\nend',
  ],
  ['m.litmus', 'X86 T {} P0 | P1; L: INC [x] | ; JMP L | NOP; NOP | NOP; exists (x=0)'],
])('prints maps for %s that read back as they were, with no warning', async (path, text) => {
  const program = await programOf(text, path);
  const cost = fc.constantFrom(0, 1, 1.234, 1234, 1e21);
  const maps = fc.tuple(...program.threads.map(({ sites: places }) => fc.tuple(...places.map(() => cost))));
  await fc.assert(
    fc.asyncProperty(maps, fc.constantFrom('json', 'csv'), async (value, format) => {
      const bytes = Buffer.from(printCostMap(program, value, format));
      expect(await readCosts(program, { path: 'map', bytes })).toEqual({ ok: true, value, diagnostics: [] });
    }),
    seeded(50),
  );
});
