import { describe, expect, it } from 'vitest';
import { addressName } from '../../src/program/program.js';
import { applyEdits } from '../../src/syntax/model.js';
import { readModel } from '../../src/syntax/read-model.js';
import { parseWaiver } from '../../src/syntax/waivers.js';
import { allFences, modelOf, placed, programOf } from './support.js';

describe('the text of a comment', () => {
  it.each([
    [
      '# tso-lint: allow head, tail -- a stale index -- no more',
      ['head', 'tail'],
      'a stale index -- no more',
    ],
    ['//tso-lint:allow *--why', ['*'], 'why'],
    ['/** TSO-LINT : Allow a[1]\n * -- two\n * lines **/', ['a[1]'], 'two lines'],
    ['(* tso-lint: allow * -- (why) *)', ['*'], '(why)'],
    ['tso-lint: allow ring->head -- bare', ['ring->head'], 'bare'],
  ])('%j is a waiver', (comment, names, reason) => {
    expect(parseWaiver(comment)).toEqual({ kind: 'waiver', names, reason });
  });

  it.each([
    ['# tso-lint: allow x', 'reason'],
    ['/* tso-lint: allow x -- */', 'reason'],
    ['# tso-lint: allow x — a dash', "'--'"],
    ['# tso-lint: allow -- why', 'variables'],
    ['# tso-lint: allow x y -- why', 'commas'],
    ['# tso-lint: allow x, * -- why', 'alone'],
    ['# tso-lint: ignore x -- why', "'ignore'"],
    ['# tso-lint:', 'nothing'],
    ['# tso-lint allow x -- why', 'must start'],
    ['# mem[x] <- 1; # tso-lint: allow x -- why', 'must start'],
  ])('%j is malformed', (comment, words) => {
    expect(parseWaiver(comment)).toEqual({ kind: 'malformed', message: expect.stringContaining(words) });
  });

  it.each(['# run tso-lint fix on this', '# after `tso-lint fix`', '//'])('%j is prose', (comment) => {
    expect(parseWaiver(comment)).toBeUndefined();
  });
});

/** Each waived store as `value:reasons`. The stores of a test have distinct values. */
function waivedIn({ threads, waivers }) {
  return threads
    .flatMap(({ transitions }) => transitions)
    .filter((transition) => transition.waivers)
    .map(
      ({ instruction, waivers: own }) =>
        `${instruction.value.value}:${own.map((index) => waivers[index].reason)}`,
    );
}

const W = 'tso-lint: allow * -- w';
const tso = (code, procedures = '') => ['m.tso', `program P ${procedures}\nthread t[2] {\n${code}\n}\n`];
const labelled = (code) => ['m.tso', `program P thread t[2] init a begin\n${code}\nend\n`];
const trencher = (code) => ['m.txt', `thread t initial a\n${code}\nend\nthread u initial a end`];
const litmus = (rows) => ['m.litmus', `X86 T "(*"\n{}\nP0 | P1;${rows}\nexists (x=1)`];

describe.each([
  [...tso(`  # ${W}\n  mem[x] <- 1;\n  mem[x] <- 2;`), ['1:w']],
  [...tso(`mem[x] <- 1; // ${W}\nmem[x] <- 2;`), ['1:w']],
  [...tso(`/* ${W} */ mem[x] <- 1;\nmem[x] <- 2;`), ['1:w']],
  [...tso(`mem[x] <- 1;\n/*\n * ${W}\n */\nl: mem[x] <- 2; goto l;`), ['2:w']],
  [...tso(`# ${W}\r\n# ${W}2\r\nmem[x] <- 1; mem[x] <- 2; # ${W}3`), ['1:w,w2,w3', '2:w,w2,w3']],
  [...tso(`if (mem[x]) { # ${W}\n  # ${W}2\n  mem[x] <- 1;\n}\nmem[x] <- 2;`), ['1:w,w2']],
  [...tso(`if (mem[x]) {\n  # ${W}\n} else { mem[x] <- 1; }`), ['1:w']],
  [...tso(`mem[x] <-\n  1; # ${W}\nmem[x] <- 2;`), ['1:w']],
  [...tso(`# ${W}\ng(1);\ng(2);`, 'proc f(v) { mem[x] <- v; }\nproc g(v) { f(v); }'), ['1:w']],
  [...tso('f(1);\nf(2);', `proc f(v) {\n  # ${W}\n  mem[x] <- v;\n}`), ['1:w', '2:w']],
  [...labelled(`  # ${W}\n  a: mem[x] <- 1; goto b;\n  a: mem[x] <- 2; goto b;`), ['1:w']],
  [
    ...labelled(`a: skip; goto b; # ${W}\nb: mem[x] <- 1; goto c;\nc: mem[x] <- 2; goto d; # ${W}2`),
    ['1:w', '2:w2'],
  ],
  [
    ...trencher(
      `# ${W}\ntransition a b#c write 1 9\ntransition b#c d write 2 9# ${W}2\ntransition d e write 3 9`,
    ),
    ['1:w', '2:w2'],
  ],
  [
    ...litmus(`\n(* ${W} (* too *) *)\n | L: MOV [x],1;\nMOV [x],2 | MOV [y],3; // ${W}2`),
    ['2:w2', '1:w (* too *)', '3:w2'],
  ],
  [...litmus(` # ${W}\nMOV [x],1 | NOP;\nMOV [x],2 (* ${W}2 *) | NOP;\nMOV [x],3 | ;`), ['1:w', '2:w2']],
])('in %s, case %#', (path, text, waived) => {
  it('a waiver belongs to the stores on its line, or else to those on the next', async () => {
    expect(waivedIn(await programOf(text, path))).toEqual(waived);
  });

  it('and still does after any one fence, and after all', async () => {
    const model = await modelOf(text, path);
    const all = allFences(model.program);
    for (const fences of [...all.map((fence) => [fence]), all]) {
      const patched = applyEdits(text, model.insertFences(fences));
      expect(patched.match(/mfence/gi)).toHaveLength(fences.length);
      expect(waivedIn(await programOf(patched, path))).toEqual(waived);
    }
  });
});

it('puts a fence above the waiver', async () => {
  const [, text] = tso(`  # ${W}\n  mem[x] <- 1;`);
  expect(applyEdits(text, (await modelOf(text)).insertFences([0]))).toContain(
    `{\n  mfence;\n  # ${W}\n  mem[x]`,
  );
});

it.each([
  ['x, a', ['x', 'a[0]', 'a[1]']],
  ['a[1], mem[x], 1, LAST', ['a[1]', 'x', 'x', 'a[1]']],
])('finds the addresses of %s', async (names, cells) => {
  const program = await programOf(
    `program P shared x, a[2] const LAST = a + 1 thread t[2] { mem[x] <- mem[LAST]; # tso-lint: allow ${names} -- w\n}`,
  );
  const addresses = program.waivers[0].addresses.flatMap(({ address, length }) =>
    Array.from({ length }, (_, index) => address + index),
  );
  expect(addresses.map((address) => addressName(program, address))).toEqual(cells);
});

it.each([
  ['# tso-lint: allow *\nmem[flag] <- 1;', 'malformed-waiver', 'reason', []],
  [`# ${W}\n\nmem[flag] <- 1;`, 'misplaced-waiver', 'no store', []],
  [`# ${W}\nmfence;\nmem[flag] <- 1;`, 'misplaced-waiver', 'no store', []],
  ['# tso-lint: allow falg -- w\nmem[flag] <- 1;', 'unknown-waiver-name', "Did you mean 'flag'?", []],
  ['# tso-lint: allow flag[1], flag -- w\nmem[flag] <- 1;', 'unknown-waiver-name', "'flag[1]'", ['1:w']],
])('warns of %j', async (code, warning, words, waived) => {
  const reading = await readModel(...tso(code));
  expect(placed(reading)).toEqual([`3:1 ${warning}`]);
  expect(reading.diagnostics[0].message).toContain(words);
  expect(waivedIn(reading.value.program)).toEqual(waived);
});
