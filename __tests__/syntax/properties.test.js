import { expect, it } from 'vitest';
import { evaluate } from '../../src/program/expression.js';
import { initialValue } from '../../src/program/program.js';
import { expectError, programOf } from './support.js';

const textAt = (text, { start, end }) => text.slice(start, end);

it('gives each property the span that a report quotes', async () => {
  const text = `program P shared x require safe finally (mem[x] == 1);
    thread t { critical door { expect mem[x] == 0 && mem[x] < 1 ; } critical {} }`;
  const { require, finally: finals, threads } = await programOf(text);
  const expects = threads[0].transitions.filter(({ instruction }) => instruction.kind === 'expect');
  expect(require).toBe('safe');
  expect([...finals, ...expects, ...threads[0].critical].map(({ span }) => textAt(text, span))).toEqual([
    '(mem[x] == 1)',
    'expect mem[x] == 0 && mem[x] < 1',
    'critical door',
    'critical',
  ]);
});

it('adds nothing to a program that states nothing', async () => {
  const program = await programOf('program P thread t { skip; }');
  expect(Object.keys(program)).toEqual(['name', 'shared', 'threads']);
  expect(program.threads[0]).not.toHaveProperty('critical');
});

it('has a label inside an empty critical block, and one outside between two rounds', async () => {
  const [{ critical, transitions, initial }] = (
    await programOf('program P thread t { loop { critical {} } }')
  ).threads;
  const [{ labels }] = critical;
  expect(labels).toHaveLength(1);
  expect(labels).not.toContain(initial);
  expect(transitions.filter(({ from, to }) => labels.includes(from) && labels.includes(to))).toEqual([]);
});

it.each([
  ['mem[mem[p] + 1]', 7],
  ['mem[p] == a && !mem[a] ? 5 : -mem[a]', -3],
  ['mem[3] + mem[a]', 3],
])('reads finally %s as loads and a condition, also after the threads', async (condition, value) => {
  const program = await programOf(`program P shared p = a, a[2] = {3, 7} thread t {} finally ${condition}`);
  const [{ addresses, condition: read }] = program.finally;
  const registers = [];
  for (const address of addresses) registers.push(initialValue(program, evaluate(address, registers, 0)));
  expect(evaluate(read, registers, 0)).toBe(value);
});

it.each(['assume false;', 'assume !true;', 'assume mem[x] && 0;', 'assume 0 && mem[x];'])(
  'tells a thread that blocks at %s from one that has ended',
  async (guard) => {
    const [{ labels, transitions, sites }] = (
      await programOf(`program P finally mem[x]; thread t { ${guard} mem[x] <- 1; }`)
    ).threads;
    const ends = [...labels.keys()].filter((label) => !transitions.some(({ from }) => from === label));
    expect(ends).toEqual([sites.at(-1).label]);
  },
);

it.each([
  ['thread t { atomic { ‸critical {} } }', 'inside-atomic', "'critical' cannot"],
  ['thread t { atomic { ‸membarrier; } }', 'inside-atomic', "'membarrier' cannot"],
  [
    'proc f() { ‸critical {} } proc g() { f(); }\nthread t { g(); atomic { g(); } }',
    'inside-atomic',
    'call on line 2',
  ],
  ['proc f() { ‸membarrier; } thread t { atomic { f(); } }', 'inside-atomic', 'call on line 1'],
  ['thread t init a begin a: lock; goto b; b: ‸membarrier; goto c; end', 'inside-atomic', "'lock'"],
  [
    'thread t init a begin a: lock; goto b; b: unlock; goto c; ‸critical { b } end',
    'inside-atomic',
    "'lock'",
  ],
  ['thread t init a begin a: skip; goto b; critical { ‸a } end', 'starts-in-critical', "'skip'"],
  ['thread t init a begin a: skip; goto in; critical { ‸inn } end', 'unknown-label', "Did you mean 'in'?"],
  ['thread t { ‸goto a; critical { a: skip; } }', 'goto-into-critical', 'before the block'],
  ['thread t { critical { ‸goto a; critical b { a: } } }', 'goto-into-critical', 'before the block'],
  ['require safe ‸require robust thread t {}', 'duplicate-require', 'line 1'],
  ['require ‸saef thread t {}', 'syntax-error', "Did you mean 'safe'?"],
  ['finally ‸xchg(1, 1) thread t {}', 'access-in-expression', 'only looks'],
  ['finally ‸r thread t { regs r; }', 'unknown-name', "'r'"],
  ['finally mem[‸dnoe] thread t { mem[done] <- 1; }', 'unknown-name', "Did you mean 'done'?"],
  ['finally ‸self thread t[2] {}', 'no-self', 'inside a thread'],
])('refuses %j', (text, ...expected) => expectError(`program P ${text}`, ...expected));
