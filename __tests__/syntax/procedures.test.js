import { expect, it } from 'vitest';
import { placesOf } from '../../src/program/places.js';
import { check } from '../support/check.js';
import { expectError, fenced, programOf, tracesOf } from './support.js';

/** What the one thread stores, in order. */
async function storesOf(text) {
  const [thread] = (await programOf(`program P shared x @ 1 ${text}`)).threads;
  return tracesOf(thread, 20).at(-1).replaceAll('store 1 ', '');
}

it.each([
  ['proc f(a) { a <- a + 1; mem[x] <- a; } thread t { regs a; f(a); f(5); mem[x] <- a; }', '1; 6; 0'],
  [
    'proc f() { regs n = 3; n <- n + 1; mem[x] <- n; } thread t { regs i; for (; i < 2; i <- i + 1) { f(); } }',
    '4; 4',
  ],
  ['proc sub(a, b) { return a - b; } thread t { mem[x] <- sub(sub(9, 1), sub(3, 1)) * sub(2, 4); }', '-12'],
  [
    'proc say(a) { mem[x] <- a; return a; } thread t { mem[x] <- say(1) + say(0) && say(2) ? say(3) : say(4); }',
    '1; 0; 2; 3; 3',
  ],
  ['proc f(x) { mem[1] <- x; } thread t { f(7); f(x); }', '7; 1'],
  [
    'thread t { lock(); unlock(); } proc lock() { mem[x] <- 1; } proc unlock() { goto end; end: mem[x] <- 0; }',
    '1; 0',
  ],
])('runs %j', async (text, stores) => {
  expect(await storesOf(text)).toBe(stores);
});

const SHARED = `program P shared flag[2], seen[2]
proc announce(me) {
  mem[flag + me] <- 1;
  return mem[flag + 1 - me];
}
proc round(me) { mem[seen + me] <- announce(me); }
thread left { round(0); }
thread right { regs me = 1; round(me); atomic { announce(me); } }
`;

it('pays once for a fence that serves every call, and needs no other', async () => {
  const text = SHARED.replace('atomic { announce(me); } ', '');
  expect((await check(text)).fences).toMatchObject({ cost: 1, places: [{ line: 4 }] });
  const patched = await fenced(SHARED, ({ span }) => span.line === 4);
  expect(patched).toBe(SHARED.replace('  return', '  mfence;\n  return'));
  expect((await check(patched)).verdict).toBe('robust');
});

it('has one place for all calls, none in a call from atomic, and the chain of calls on each instruction', async () => {
  const program = await programOf(SHARED);
  const inProcedures = placesOf(program).filter(({ owner }) => owner === 'announce');
  expect(inProcedures.map(({ name, sites }) => [name, sites.map(({ thread }) => thread)])).toEqual(
    ['3', '4', '5'].map((line) => [line, [0, 1]]),
  );
  const { call } = program.threads[0].transitions.find(({ instruction }) => instruction.kind === 'load');
  expect(call).toMatchObject({
    callee: 'announce',
    span: { line: 6 },
    caller: { callee: 'round', span: { line: 7 } },
  });
});

it("sees its caller's self", async () => {
  const [thread] = (await programOf('program P proc f() { mem[self] <- 1; } thread t[2] { f(); }')).threads;
  expect(thread.transitions.map(({ instruction }) => instruction.address)).toContainEqual({ kind: 'self' });
});

it.each([
  ['proc f(a) {} thread t { ‸f(); }', 'wrong-argument-count', 'takes 1 argument, but is given 0'],
  ['proc f() {} proc unused() { ‸f(1, 2); } thread t {}', 'wrong-argument-count', 'takes 0 arguments'],
  ['proc f() { ‸f(); } thread t {}', 'recursive-call', "'f' calls 'f'"],
  [
    'proc f() { g(); } proc g() { if (0) { ‸f(); } } thread t { f(); }',
    'recursive-call',
    "'f' calls 'g', which calls 'f'",
  ],
  ['proc f(a) { if (a) { return 1; }\n} thread t { regs r; r <- ‸f(1); }', 'missing-return', 'line 2'],
  ['proc f() { return; } thread t { await ‸f(); }', 'missing-return', "'return e;'"],
  ['proc acquire() {} thread t { ‸aquire(); }', 'unknown-procedure', "Did you mean 'acquire'?"],
  ['thread t { ‸work(); }', 'unknown-procedure', "'proc work(…) { }'"],
  ['proc f() {} proc ‸f() {} thread t {}', 'duplicate-name', "procedure 'f'"],
  ['proc f(a) { regs ‸a; } thread t {}', 'duplicate-name', "parameter 'a'"],
  ['proc ‸cas(a) {} thread t {}', 'reserved-name', "'cas(…)'"],
  ['shared x proc f() { mem[x] <- ‸r; } thread t { regs r; f(); f(); }', 'unknown-name', "'r'"],
  ['proc f() { ‸break; } thread t { loop { f(); } }', 'outside-loop', "'break'"],
  ['proc f() { goto ‸out; } thread t { f(); out: }', 'unknown-label', 'This procedure'],
  ['proc f() { mem[‸self] <- 1; } thread t[*] { f(); }', 'no-self', '[*]'],
  ['proc f(n) { mem[1] <- 4 / ‸n; } thread t { f(2); }', 'not-constant', 'divisor'],
  ['proc f() { return 1; } const N = ‸f() thread t {}', 'not-constant', "'N'"],
  [
    'proc f() { return 1; } thread t regs r init a begin a: r <- ‸f(); goto b; end',
    'access-in-expression',
    'a call',
  ],
  ['thread t { ‸return; }', 'outside-procedure', "'goto'"],
])('refuses %j', (text, ...expected) => expectError(`program P ${text}`, ...expected));
