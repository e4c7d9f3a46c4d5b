import fc from 'fast-check';
import { expect, test } from 'vitest';
import { controlFlowGoals } from '../../../src/attacks/candidates.js';
import { shorten } from '../../../src/attacks/replay.js';
import { cast } from '../../../src/engines/builtin/schedule-builder.js';
import { cover, fewHelpers, searchReduced } from '../../../src/engines/builtin/attack-strategies.js';
import { Reducer } from '../../../src/engines/builtin/reductions/reducer.js';
import { UnboundedCounters } from '../../../src/engines/builtin/reductions/unbounded-counters.js';
import { instantiate } from '../../../src/program/program.js';
import { check, programOf, seeded } from '../../support/check.js';
import { labelledPrograms } from '../../support/labelled-programs.js';
import { feasibleAttacks } from '../../support/unreduced-search.js';
import { compile, finish } from './support.js';

// On small programs the exact search wins every race, so these tests run the other strategies alone.

/** Calls `use` for each attacker of random programs, with no pruning but control flow's. Counts its `true`s. */
async function overAttackers(shape, runs, use) {
  let count = 0;
  const property = fc.asyncProperty(labelledPrograms(shape), async (text) => {
    const program = await programOf(text);
    const attacks = feasibleAttacks(
      instantiate(program, () => 2),
      { mostStates: 5000 },
    );
    fc.pre(attacks !== undefined);
    const compiled = compile(program);
    for (const goal of controlFlowGoals(program)) {
      const role = compiled.roles.findIndex(({ members }) =>
        members.some(({ thread }) => thread === goal.thread),
      );
      const feasible = attacks.some((attack) => attack.startsWith(`t${goal.thread}:`));
      if (use({ program, compiled, role, goal, feasible })) count++;
    }
  });
  await fc.assert(property, seeded(runs));
  return count;
}

test('an abstraction never rules out a feasible attack', async () => {
  const proofs = await overAttackers(
    { loops: true, threads: [2, 2], blocks: 5 },
    100,
    ({ compiled, role, goal, feasible }) =>
      [0, 1]
        .map((cap) =>
          finish(
            new UnboundedCounters(new Reducer(compiled)).withCap(cap, (reduced) =>
              searchReduced(reduced, role, goal, 'proof'),
            ),
          ),
        )
        .some((outcome) => {
          if (feasible) expect(outcome).toBeUndefined();
          return outcome === 'unreachable';
        }),
  );
  expect(proofs).toBeGreaterThan(10);
});

test('a search with few helpers gives witnesses of the whole program, and no proofs', async () => {
  const witnesses = await overAttackers(
    { threads: [3, 3], blocks: 4 },
    150,
    ({ program, compiled, role, goal, feasible }) => {
      const outcome = finish(fewHelpers(compiled, compiled.attacker(role, goal)));
      if (outcome === undefined) return false;
      expect(feasible).toBe(true);
      return shorten(program, cast(compiled.roles, outcome, goal.thread)).steps.length > 0;
    },
  );
  expect(witnesses).toBeGreaterThan(10);
});

test('Karp–Miller never rules out an attack that two copies can make', async () => {
  const shape = { loops: true, threads: [1, 2], blocks: 3, copies: ['[*]', ''] };
  const proofs = await overAttackers(shape, 100, ({ program, compiled, role, goal, feasible }) => {
    const outcome = finish(cover(compiled, compiled.attacker(role, goal)));
    if (feasible) expect(outcome).toBeUndefined();
    else if (program.threads.every(({ copies }) => copies !== 'any')) expect(outcome).toBe('unreachable');
    return outcome === 'unreachable';
  });
  expect(proofs).toBeGreaterThan(10);
});

/** Store buffering inside a lock, which only a search can tell from the real thing. */
const guarded = (copies, counting) => `program Guarded
shared held, x, y, count
thread t[${copies}] {
  regs r, n;
  loop {
    while (!cas(held, 0, 1)) {}
    ${counting}
    either { mem[x] <- 1; r <- mem[y]; } or { mem[y] <- 1; r <- mem[x]; }
    mem[held] <- 0;
  }
}`;

test.each([
  ['reaches no guard', 'mem[count] <- mem[count] + 1;'],
  ['is tested', 'n <- mem[count] + 1; mem[count] <- n; if (n % 1000 == 0) { mem[x] <- 2; }'],
  ['lives in a register', 'n <- n + 1; if (n == 7) { mem[y] <- 2; }'],
])('a counter that grows for ever and %s does not stop a proof', async (_, counting) => {
  for (const copies of [3, '*']) expect((await check(guarded(copies, counting))).verdict).toBe('robust');
});

test('an attack that needs a counter to reach 3000 is found', async () => {
  const text = guarded(2, 'n <- mem[count] + 1; mem[count] <- n; if (n == 3000) { mem[held] <- 0; }');
  const { verdict, attacks } = await check(text.replace('loop {', 'while (mem[count] < 3001) {'));
  expect(verdict).toBe('not-robust');
  expect(attacks[0].witness.length).toBeGreaterThan(30_000);
});

test('addresses and values anywhere in 32 bits, met late in the search, keep their states apart', async () => {
  const { verdict, attacks } = await check(`program Wide
    thread a { regs i, r; while (i < 300) { mem[i * 7158278] <- -i; i <- i + 1; } mem[-2147483647 - 1] <- 1; r <- mem[2147483647]; }
    thread b { regs r; assert mem[299 * 7158278] == -299; mem[2147483647] <- 1; mfence; r <- mem[2147483647 + 1]; }`);
  expect(verdict).toBe('not-robust');
  expect(attacks[0].witness.at(-1)).toMatchObject({ action: 'store', address: -(2 ** 31), value: 1 });
});
