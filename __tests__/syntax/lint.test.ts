import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/syntax/read.js';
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
    ['atomic { assert mem[x] == 0 && mem[x]; }', []],
    ['if (r == x) { r <- x; mem[r] <- x; }', []],
    ['mem[r] <- 1; while (x == 1) {}', ['1 address-as-value']],
    ['r <- x;\nmem[x] <- x + 1;\nif (r == x) {}', [1, 2, 3].map((line) => `${line} address-as-value`)],
    ['xchg(x + r, mem[x]); r <- cas(x + mem[x], 0, 1);', []],
    ['cas(mem[x], 0, 1);', ['1 value-as-address']],
    ['loop {};', []],
    ['loop {};\nskip;', ['2 unreachable-statement']],
    ['loop {}\nskip;\nskip;', ['2 unreachable-statement']],
    ['while (true) {}\nskip;', ['2 unreachable-statement']],
    ['loop { either { break; } or { break; }\nskip; }', ['2 unreachable-statement']],
    ['loop { atomic { break;\nskip; } }', ['2 unreachable-statement']],
    ['atomic { loop {} }', ['1 lock-never-unlocked']],
    ['while (x == 1) {}\nif (r && !x) {}', ['1 address-as-value', '2 address-as-value']],
    ['xchg(x + self, 1);', ['1 offset-out-of-range']],
  ])('%j gives %j', async (code, expected) => {
    expect(await warnings(`shared x thread t[2] { regs r; r <- mem[x]; ${code} }`)).toEqual(expected);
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
])('%j gives %j', async (code, expected) => {
  expect(await warnings(code)).toEqual(expected);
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
