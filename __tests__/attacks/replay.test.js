import { expect, test } from 'vitest';
import { replay, shorten } from '../../src/attacks/replay.js';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { check, inputOf, programOf } from '../support/check.js';

const TEXT = `program P
shared x, y, z
thread a regs r init l0 begin
  l0: mem[x] <- 1; goto l1;
  l1: r <- mem[y]; goto l2;
  l1: mfence; goto l1;
  l1: r <- mem[x]; goto l2;
end
thread b regs r init l0 begin
  l0: mem[y] <- 1; goto l1;
  l1: r <- mem[x]; goto l2;
  l0: assert r; goto l0;
  l0: lock; goto l0;
end
thread c regs r init l0 begin l0: mem[z] <- 1; goto l1; end`;

/** `a0 b1` is transition 0 of thread a, then transition 1 of thread b. */
const schedule = (steps, store, load) => ({
  steps: steps
    .split(' ')
    .map((step) => ({ thread: 'abc'.indexOf(step[0]), copy: 0, transition: Number(step[1]) })),
  store,
  load,
});

const textOf = ({ start, end }) => TEXT.slice(start, end);

test("store buffering replays to the paper's computation and cycle", async () => {
  const { steps, cycle } = replay(await programOf(TEXT), textOf, schedule('a0 a1 b0 b1', 0, 1));
  expect(
    steps.map(({ thread, action, name, value, line }) => `${thread} ${action} ${name}=${value} @${line}`),
  ).toEqual([
    'a issue x=1 @4',
    'a load y=0 @5',
    'b issue y=1 @10',
    'b store y=1 @10',
    'b load x=0 @11',
    'a store x=1 @4',
  ]);
  expect(cycle.map(({ from, relation, to }) => `${from} ${relation} ${to}`)).toEqual([
    '0 program 1',
    '1 conflict 2',
    '2 program 4',
    '4 conflict 0',
  ]);
});

test.each([
  ['a0 a1 b0', 0, 1, 'no happens-before cycle'],
  ['b0 a0 a1 b1', 1, 2, 'no happens-before cycle'],
  ['a0 a2 a1 b0 b1', 0, 2, 'mfence runs with a store buffered'],
  ['a0 a3 b0 b1', 0, 1, 'reads from the buffer'],
  ['a0 a1 b1', 0, 1, 'jumps'],
  ['a0 a1 b2 b0 b1', 0, 1, 'false guard'],
  ['b3 a0 a1 b0 b1', 1, 2, "another's locked section"],
])('the schedule %s is refused', async (steps, store, load, reason) => {
  const program = await programOf(TEXT);
  expect(() => replay(program, textOf, schedule(steps, store, load))).toThrow(reason);
});

test('shortening drops what the cycle does not depend on', async () => {
  expect(shorten(await programOf(TEXT), schedule('c0 a0 a1 b0 b1', 1, 2))).toEqual(
    schedule('a0 a1 b0 b1', 0, 1),
  );
});

test('a witness that does not replay is an internal error', async () => {
  const lying = {
    name: 'spin',
    prepare: async () => {},
    open: () => ({
      search: async () => ({ kind: 'reachable', schedule: schedule('a0 a1 b0', 0, 1) }),
      close: async () => {},
    }),
  };
  const report = await checkModel(inputOf(TEXT), { ...DEFAULT_OPTIONS, engine: 'spin' }, { spin: lying });
  expect(report).toMatchObject({ verdict: 'error', attacks: [], fences: null });
  expect(report.diagnostics.at(-1)).toMatchObject({
    code: 'internal-error',
    message: expect.stringContaining('did not replay'),
  });
});

test('a run of stores before a load takes one witness, not one for each store', async () => {
  const { attacks, fences } = await check(`program P
    thread a { regs r; ${'mem[x] <- 1;\n'.repeat(20)} r <- mem[y]; }
    thread b { regs r; mem[y] <- 1; mfence; r <- mem[x]; }`);
  expect(attacks.map(({ store, load }) => [store.line, load.line])).toEqual([[21, 22]]);
  expect(fences.places.map(({ line }) => line)).toEqual([22]);
});
