import { expect, it } from 'vitest';
import { profileProgram } from '../../src/fences/profile.js';
import { placesOf } from '../../src/program/places.js';
import { programOf } from '../support/check.js';

/** For each procedure and thread, the counts of its labelled places. */
async function profile(threads, options = { runs: 10 }) {
  const program = await programOf(`program P shared x, y, z = 3\n${threads}`);
  const counts = profileProgram(program, options);
  const owners = {};
  placesOf(program).forEach(({ owner, name }, fence) => {
    owners[owner] ??= {};
    if (!/^\d/.test(name)) owners[owner][name] = counts[fence];
  });
  return Object.values(owners);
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

it('adds up a place in a procedure over all calls and threads', async () => {
  const [counts] = await profile('proc f() { a: mem[x] <- 1; } thread t { f(); f(); } thread u { f(); }');
  expect(counts).toEqual({ a: 30 });
});

it('goes on after a failed expect and a membarrier', async () => {
  expect(await profile('require safe thread t { expect mem[x] == 1; membarrier; a: skip; }')).toEqual([
    { a: 10 },
  ]);
});

it('runs on byte memory with wide values, and stops at a fault', () => {
  const constant = (value) => ({ kind: 'constant', value });
  const holds = (right) => ({
    kind: 'binary',
    operator: '==',
    left: { kind: 'register', register: 0 },
    right,
  });
  const [big, bigger] = [constant(2n ** 60n), constant(2n ** 60n + 1n)];
  const load = (address) => ({ kind: 'load', register: 0, address: constant(address), bytes: 8 });
  const instructions = [
    { kind: 'allocate', block: constant(16) },
    load(16),
    { kind: 'assert', condition: holds(big) },
    { kind: 'store', address: constant(16), value: bigger, bytes: 8 },
    load(16),
    { kind: 'assert', condition: holds(bigger) },
    { kind: 'free', block: constant(16) },
    load(0),
    { kind: 'skip' },
  ];
  const span = { line: 1, column: 1, start: 0, end: 0 };
  const main = {
    name: 'main',
    registers: [{ name: 'r', initial: 0 }],
    labels: [...instructions.keys(), 'end'],
    initial: 0,
    transitions: instructions.map((instruction, from) => ({ from, to: from + 1, instruction, span })),
    sites: [7, 8].map((label) => ({ label, name: `l${label}`, kind: 'label', span })),
  };
  const memory = {
    fault: (address) => (address === 0 ? 'a null pointer' : undefined),
    initial: (_, bytes) => (bytes === 8 ? big.value : 0),
  };
  expect(profileProgram({ shared: [], threads: [main], memory }, { runs: 3, steps: 50 })).toEqual([3, 0]);
});
