import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportModel } from '../../src/check/export.js';
import { edgesOf } from '../../src/program/control-flow.js';
import { evaluate } from '../../src/program/expression.js';
import { initialValue, instancesOf } from '../../src/program/program.js';
import { isRobustByDefinition } from '../support/brute-force.js';
import { programOf, seeded } from '../support/check.js';
import { labelledPrograms } from '../support/labelled-programs.js';

/** Runs one instance under SC until it is outside a locked section, and gives the states it can end in. */
function* advance(program, state, index, { thread, copy }, locked = false) {
  const code = program.threads[thread];
  for (const transition of edgesOf(code).outgoing[state.labels[index]]) {
    const { instruction, to } = code.transitions[transition];
    const { kind, register } = instruction;
    const [registers, memory] = [[...state.registers[index]], { ...state.memory }];
    const valueOf = (expression) => evaluate(expression, registers, copy);
    const address = instruction.address && valueOf(instruction.address);
    if (kind === 'assert' && valueOf(instruction.condition) === 0) continue;
    if (kind === 'load') registers[register] = memory[address] ?? initialValue(program, address);
    if (kind === 'assign') registers[register] = valueOf(instruction.value);
    if (kind === 'store') memory[address] = valueOf(instruction.value);
    const next = {
      labels: state.labels.with(index, to),
      registers: state.registers.with(index, registers),
      memory,
    };
    if (kind === 'lock' || (locked && kind !== 'unlock'))
      yield* advance(program, next, index, { thread, copy }, true);
    else yield next;
  }
}

/** Whether the exported instrumentation, read back, sets `success` under SC. Nothing if it has too many states. */
async function attackSucceeds(text, mostStates = 4000) {
  const exported = exportModel(await programOf(text), { to: 'tso', instrumented: true });
  const program = await programOf(exported);
  const success = program.shared.find(({ name }) => name === /mem\[(\w+)\] cannot/.exec(exported)[1]).address;
  const instances = instancesOf(program);
  const threads = instances.map(({ thread }) => program.threads[thread]);
  const start = {
    labels: threads.map(({ initial }) => initial),
    registers: threads.map(({ registers }) => registers.map(({ initial }) => initial)),
    memory: {},
  };
  const states = new Map([['', start]]);
  for (const state of states.values()) {
    if (state.memory[success] === 1) return true;
    if (states.size > mostStates) return undefined;
    for (const [index, instance] of instances.entries()) {
      for (const next of advance(program, state, index, instance)) states.set(JSON.stringify(next), next);
    }
  }
  return false;
}

test('an attack succeeds exactly where a TSO machine with real buffers finds a cycle', async () => {
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(labelledPrograms({ threads: [2, 2], blocks: 4 }), async (text) => {
      const robust = isRobustByDefinition(await programOf(text), undefined, 3000);
      const succeeds = await attackSucceeds(text);
      fc.pre(robust !== undefined && succeeds !== undefined);
      expect(succeeds).toBe(!robust);
      verdicts.add(robust);
    }),
    seeded(150),
  );
  expect(verdicts.size).toBe(2);
});

const ATTACKER = 'program P shared x, y, z, success thread a { regs r; mem[x] <- 1; r <- mem[y]; }';

test.each([
  ['a later access joins, and an earlier one closes the cycle', true, 'atomic { r <- mem[x]; mem[y] <- 1; }'],
  [
    'a store joins after a load of the same address',
    true,
    'atomic { r <- mem[y]; mem[y] <- 1; } r <- mem[x];',
  ],
  ['its own load does not let its store join', false, 'atomic { r <- mem[z]; mem[z] <- 1; } r <- mem[x];'],
  ['its own store does not let its load join', false, 'atomic { mem[z] <- 1; r <- mem[z]; } r <- mem[x];'],
  ['a load after a load does not join', false, 'atomic { r <- mem[y]; r <- mem[y]; r <- mem[x]; }'],
  ['one that blocks has no effect', false, 'atomic { mem[y] <- 1; r <- mem[x]; assert r == 5; }'],
  ['the address that was read is marked', true, 'mem[y] <- 1; mfence; r <- x; r <- mem[r];'],
  [
    'the address that the value names is not',
    false,
    'mem[z] <- x; mem[y] <- 1; mfence; r <- z; r <- mem[r];',
  ],
])('a helper: %s', async (_, expected, body) => {
  expect(await attackSucceeds(`${ATTACKER} thread b { regs r; ${body} }`)).toBe(expected);
});

test("one section's marks let the next one join", async () => {
  const first = 'thread b { atomic { mem[z] <- 1; mem[y] <- 1; } }';
  const second = 'thread c { regs r; atomic { r <- mem[x]; r <- mem[z]; } }';
  expect(await attackSucceeds(`${ATTACKER} ${first} ${second}`, 50_000)).toBe(true);
});

test.each([
  ['', false],
  ['[2]', true],
])('another copy of the attacker helps: t%s', async (copies, expected) => {
  const body = 'regs r; either { mem[x] <- 1; r <- mem[y]; } or { mem[y] <- 1; mfence; r <- mem[x]; }';
  expect(await attackSucceeds(`program P thread t${copies} { ${body} }`)).toBe(expected);
});

test('auxiliary cells keep clear of the addresses that the program writes', async () => {
  const helper = 'thread b { mem[x + 1200000000] <- 1; mem[2000000004] <- 1; }';
  expect(await attackSucceeds(`${ATTACKER} ${helper}`)).toBe(false);
});

test.each([
  ['an expect hides no attack', 'expect 0;', true],
  ['membarrier is a fence', 'membarrier;', false],
])('%s, and the instrumented program has no properties', async (_, between, expected) => {
  const text = `program P shared x, y require safe finally mem[x] == 1;
    thread a { regs r; mem[x] <- 1; ${between} critical { r <- mem[y]; } }
    thread b { regs r; xchg(y, 1); r <- mem[x]; }`;
  expect(await attackSucceeds(text)).toBe(expected);
  const exported = exportModel(await programOf(text), { to: 'tso', instrumented: true });
  expect(exported).not.toMatch(/\b(expect|critical|finally|require|membarrier)\b/);
});
