// Maps that `profile` prints: read back as they are, and after the model has changed.
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printCostMap } from '../../../src/fences/costs/print.js';
import { placesOf } from '../../../src/program/places.js';
import { applyEdits } from '../../../src/syntax/model.js';
import { modelOf, seeded } from '../../support/check.js';
import { read, subjectOf } from './support.js';

const FORMULAS = `thread =1+1 initial @user
transition @user =cmd noop transition =cmd '=cmd noop transition '=cmd -2+3 noop transition -2+3 +q noop
transition +q z noop end`;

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
  ['formulas.txt', FORMULAS],
  ['calls.tso', 'program P proc f() { a: skip; skip; }\nthread t { f(); a: f(); } thread u { f(); }'],
])('prints maps for %s that read back as they were, with no warning', async (path, text) => {
  const subject = await subjectOf(text, path);
  const maps = fc.tuple(...placesOf(subject.program).map(() => fc.constantFrom(0, 1, 1.234, 1234, 1e21)));
  await fc.assert(
    fc.asyncProperty(maps, fc.constantFrom('json', 'csv'), async (costs, format) => {
      const { prices, diagnostics } = await read(printCostMap(subject, costs, format), 'map', text, path);
      expect([prices.costs, diagnostics, prices.warningsFor([...costs.keys()])]).toEqual([costs, [], []]);
    }),
    seeded(30),
  );
});

it('prints no cell that a spreadsheet would run', async () => {
  const cells = parse(printCostMap(await subjectOf(FORMULAS, 'm.txt'), [1, 2, 3, 4, 5], 'csv')).flat();
  expect(cells).toContain("'=1+1");
  expect(cells.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
});

describe.each(['json', 'csv'])('a %s profile', (format) => {
  const MODEL = `program P
shared x, y
thread t {
  regs r;
  mem[x] <- 1;
  while (r < 9) {
    mem[x] <- 1;
    poll: r <- mem[y];
    if (r == 1) { mem[x] <- 1; } else { r <- 2; }
  }
  r <- mem[y];
}`;
  const COSTS = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21];
  const profile = async () => printCostMap(await subjectOf(MODEL), COSTS, format);
  const after = async (text, map = undefined) => read(map ?? (await profile()), 'map', text);

  it.each([
    ['comments', (text) => `# one\n# two\n${text.replace('r < 9', 'r /* few */ < 9')}`],
    ['a line less', (text) => text.replace('\n', ' ')],
    ['another layout', (text) => text.replaceAll('{ ', '{\n').replaceAll(' <- ', '<-')],
    ['a new label', (text) => `\n${text.replace('while', 'again: while')}`],
  ])('finds its places after %s', async (_, edit) => {
    expect(await after(edit(MODEL))).toMatchObject({ value: [COSTS], diagnostics: [] });
  });

  it('finds its places after any fix', async () => {
    const model = await modelOf(MODEL);
    const property = fc.asyncProperty(fc.subarray([...COSTS.keys()]), async (fences) => {
      const { prices, diagnostics } = await after(applyEdits(MODEL, model.insertFences(fences)));
      expect([prices.costs.filter((cost) => cost !== 1), diagnostics]).toEqual([COSTS, []]);
    });
    await fc.assert(property, seeded(20));
  });

  it('says that it is stale where a statement has changed, and keeps the rest', async () => {
    const reading = await after(`\n${MODEL.replace('r < 9', 'r < 8')}`);
    expect(reading).toMatchObject({
      value: [COSTS.with(1, 1)],
      diagnostics: [
        { code: 'stale-profile', path: 'map', message: expect.stringContaining('while (r < 9)') },
      ],
    });
    expect(reading.prices.warningsFor([0, 1])).toMatchObject([{ code: 'unpriced-fence', line: 7 }]);
  });

  it('does not guess which of two like statements it counted', async () => {
    const { value, diagnostics } = await after(MODEL.replace('  while', '  mem[x] <- 1;\n  while'));
    expect([value, diagnostics]).toMatchObject([[[1, 1, ...COSTS.slice(1)]], [{ code: 'stale-profile' }]]);
  });

  it('may have rows deleted, and lets a column outrank them', async () => {
    const map = 'thread,label,cost,anchor\nt,7,5,mem[x] <- 1\nt,11,6,r <- mem[y]\nt,11@3,7,';
    expect((await after(MODEL, map)).value).toEqual([
      COSTS.map(() => 1)
        .with(2, 5)
        .with(10, 7),
    ]);
  });
});
