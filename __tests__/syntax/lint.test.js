import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/syntax/read-model.js';
import { corpus, hasCorpus } from '../support/corpus.js';

/** Each warning as `line code`. The first line of `code` is line 1. */
async function warnings(code) {
  const reading = await readModel('model.tso', `program P ${code}`);
  expect(reading.ok).toBe(true);
  return reading.diagnostics.map(({ line, code }) => `${line} ${code}`);
}

/** `from instruction to` for each line of a labelled thread that starts at `a`. */
function labelled(lines) {
  const code = lines
    .map((line) => line.split(' '))
    .map(([from, instruction, to]) => `${from}: ${instruction}; goto ${to};`);
  return `thread t[2] init a begin ${code.join('\n')} end`;
}

describe('in labelled threads', () => {
  it.each([
    [['a skip l1', 'l1 skip l2'], []],
    [['a skip wait1', 'wait1 skip wait2'], []],
    [['a skip done', 'second skip third', 'first skip second'], ['3 unreachable-label']],
    [['a skip done', 'b skip c', 'c skip b'], ['2 unreachable-label']],
    [['a skip wait', 'wait skip wiat'], ['2 label-typo']],
    [['a skip A'], ['1 label-typo']],
    [
      ['a skip l3', 'l4 skip l5'],
      ['1 label-typo', '2 unreachable-label'],
    ],
    [['a lock b', 'b skip b', 'b unlock a'], []],
    [['a lock b', 'b unlock c', 'b skip out'], ['1 lock-never-unlocked']],
    [['a lock b', 'b unlock c', 'b skip a'], ['1 lock-never-unlocked']],
    [
      ['a lock b', 'b lock c', 'c unlock d'],
      ['1 lock-never-unlocked', '2 lock-never-unlocked'],
    ],
    [['a lock b', 'a skip b', 'b unlock c'], ['3 unlock-without-lock']],
  ])('%j gives %j', async (lines, expected) => {
    expect(await warnings(labelled(lines))).toEqual(expected);
  });
});

describe('in structured threads', () => {
  it.each([
    ['loop { if (r) { break; } else { continue; } }', []],
    ['loop { atomic { break; } }', []],
    ['atomic { assume mem[x] == 0 && mem[x]; }', []],
    ['if (r == x) { r <- x; mem[r] <- x; }', []],
    ['mem[r] <- 1; while (x == 1) {}', ['1 address-as-value']],
    ['r <- x;\nmem[x] <- x + 1;\nif (r == x) {}', [1, 2, 3].map((line) => `${line} address-as-value`)],
    ['xchg(x + r, mem[x]); r <- cas(x + mem[x], 0, 1);', []],
    ['cas(mem[x], 0, 1);', ['1 value-as-address']],
    ['loop {};', []],
    ['assert r == 0;', ['1 assert-blocks']],
    ['expect x == 1;', ['1 address-as-value']],
    ['mem[r] <- 1; await x >> 1 == r; expect x ? r : 0;', ['1 address-as-value']],
    ['for (;;) {}\nskip;', ['2 unreachable-statement']],
    ['loop {};\nskip;', ['2 unreachable-statement']],
    ['loop {}\nskip;\nskip;', ['2 unreachable-statement']],
    ['while (true) {}\nskip;', ['2 unreachable-statement']],
    ['loop { either { break; } or { break; }\nskip; }', ['2 unreachable-statement']],
    ['loop { atomic { break;\nskip; } }', ['2 unreachable-statement']],
    ['atomic { loop {} }', ['1 lock-never-unlocked']],
    ['while (x == 1) {}\nif (r && !x) {}', ['1 address-as-value', '2 address-as-value']],
    ['xchg(x + self, 1);', ['1 offset-out-of-range']],
  ])('%j gives %j', async (code, expected) => {
    expect(await warnings(`shared x = 1 thread t[2] { regs r; r <- mem[x]; ${code} }`)).toEqual(expected);
  });
});

it.each([
  ['thread t[*] {}', []],
  ['thread t {}', ['1 single-thread']],
  ['thread t[1] {}', ['1 single-thread']],
  ['thread t { mem[x] <- self; } thread u {}', ['1 self-without-copies']],
  ['thread t[2] { regs r, s = 1;\nmem[x] <- r + s;\nmem[x] <- r; }', ['2 register-never-written']],
  [
    'const N = 1\nshared x\nthread t[2] { regs r; }',
    ['1 unused-declaration', '2 unused-declaration', '3 unused-declaration'],
  ],
  ['const N = 2 shared a[N] thread t[N] { mem[a + self] <- 1; }', []],
  ['thread t[2] { mem[x] <- 1;\nawait mem[y];\nawait mem[y]; }', ['2 memory-never-written']],
  ['shared x, y\nfinally mem[y] == 1; thread t[2] { mem[x] <- 1; }', ['2 memory-never-written']],
  ['shared x, k[2] = {0, 5}, on = 1 thread t[2] { mem[x] <- mem[k + mem[on]]; }', []],
  ['shared x, p = x thread t[2] { mem[mem[p]] <- mem[x]; }', []],
  ['shared x, y thread t[2] { regs p; p <- x; mem[p] <- mem[x] +\nmem[y]; }', ['2 memory-never-written']],
  ['shared a[2] const B = a + 1 thread t[2] { mem[B] <- mem[a + self]; }', []],
  [
    'shared x\nfinally x == 1;\nfinally mem[x + 1]; thread t[2] { mem[x] <- 1; }',
    ['2 address-as-value', '3 offset-out-of-range'],
  ],
  [
    '\n#define N 2\n#ifdef FAST\n#if it rains\nthread t[2] { mem[x] <- 1; }',
    ['2 ignored-directive', '3 ignored-directive'],
  ],
  ['thread t[2] { regs p; p <- mem[x]; mem[x] <- mem[p] == NULL; }', ['1 address-as-value']],
  ['proc f(a) { regs r; } thread t[2] {}', Array(3).fill('1 unused-declaration')],
  ['proc f() { return;\nskip; } thread t { f(); f(); } thread u { f(); }', ['2 unreachable-statement']],
  [
    'proc f() { skip; } thread t[2] { f(); return_: goto return_;\nagain: f(); goto again; }',
    ['2 unreachable-statement'],
  ],
  ['proc f(on) { if (on) { mem[x] <- 1; } } thread t[2] { f(0); }', []],
  ['proc f() { regs r;\nmem[x] <- r; } thread t { f(); } thread u { f(); }', ['2 register-never-written']],
])('%j gives %j', async (code, expected) => {
  expect(await warnings(code)).toEqual(expected);
});

it('suggests the name that is written for one that is only read', async () => {
  const { diagnostics } = await readModel('-', 'program P thread t[2] { mem[flag] <- 1; await mem[falg]; }');
  expect(diagnostics[0].message).toBe(
    "'falg' is read but never written, so it is always 0. Did you mean 'flag'?",
  );
});

it('stops at 100 warnings', async () => {
  expect(await warnings(`thread t[2] { ${'loop {} '.repeat(300)} }`)).toHaveLength(100);
});

it.skipIf(!hasCorpus)("finds that nothing leads to r4 in the paper's benchmark", async () => {
  const path = join(corpus, 'paper/nbw-w-lr-rl.txt');
  const { diagnostics } = await readModel(path, readFileSync(path, 'utf8'));
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      code: 'unreachable-label',
      line: 52,
      message: expect.stringContaining("'r4'"),
    }),
  );
});
