import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/syntax/limits.js';
import { applyEdits } from '../../src/syntax/model.js';
import { readModel } from '../../src/syntax/read-model.js';
import { allFences, modelOf } from './support.js';

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const statement = (code) => `program P thread t { regs r; ${code} }`;

describe.each([
  ['blocks', LIMITS.nesting, 'nesting-too-deep', (n) => statement('loop {'.repeat(n) + '}'.repeat(n))],
  [
    'blocks with a statement',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) => statement(`${'if (r) {'.repeat(n)}skip;${'}'.repeat(n)}`),
  ],
  [
    'brackets',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) => statement(`r <- ${'('.repeat(n)}1${')'.repeat(n)};`),
  ],
  [
    'loads',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) => statement(`r <- ${'mem['.repeat(n)}1${']'.repeat(n)};`),
  ],
  [
    'choices',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) => statement(`r <- ${'r ? mem[1] : '.repeat(n - 1)}mem[1];`),
  ],
  [
    'calls',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) =>
      `program P ${repeated(n, (index) => `proc p${index}() { ${index + 1 < n ? `p${index + 1}();` : ''} }`)} thread t { p0(); }`,
  ],
  ['a sum', LIMITS.nesting, 'nesting-too-deep', (n) => statement(`r <- r${' + r'.repeat(n)};`)],
  ['negations', LIMITS.nesting, 'nesting-too-deep', (n) => statement(`r <- ${'!'.repeat(n)}r;`)],
  [
    'prefix operators',
    LIMITS.nesting,
    'nesting-too-deep',
    (n) => `thread t initial q transition q q check ${'+ 1 '.repeat(n)}1 end`,
  ],
  [
    'threads',
    LIMITS.threads,
    'too-many-threads',
    (n) => `program P ${repeated(n, (index) => `thread t${index} {}`)}`,
  ],
  ['copies', LIMITS.copies, 'too-many-copies', (n) => `program P thread t[${n}] {}`],
  ['array elements', LIMITS.arrayLength, 'array-too-large', (n) => `program P shared a[${n}] thread t {}`],
  [
    'the largest arrays',
    LIMITS.sharedAddresses / LIMITS.arrayLength,
    'array-too-large',
    (n) => `program P ${repeated(n, (index) => `shared a${index}[${LIMITS.arrayLength}]`)} thread t {}`,
  ],
])('%s', (_, limit, code, source) => {
  it(`may go up to ${limit}, and no further`, async () => {
    const read = (size, text = source(size)) =>
      readModel(text.startsWith('program') ? 'model.tso' : 'model.txt', text);
    expect((await read(limit)).ok).toBe(true);
    for (const size of [limit + 1, Math.min(limit * 100, limit + 20_000)]) {
      expect((await read(size)).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
    }
  });
});

it('has stack enough for the deepest expression in the deepest block, and for a mistake there', async () => {
  const deepest = (core) => {
    const expression = `${'cas(1, 2, '.repeat(LIMITS.nesting)}${core}${')'.repeat(LIMITS.nesting)}`;
    return statement(
      `${'either {} or {'.repeat(LIMITS.nesting)} r <- ${expression}; ${'}'.repeat(LIMITS.nesting)}`,
    );
  };
  expect((await readModel('-', deepest('1'))).ok).toBe(true);
  expect((await readModel('-', deepest('?'))).diagnostics).toMatchObject([
    { code: 'syntax-error', column: deepest('?').indexOf('?') + 1 },
  ]);
});

it('bounds what calls expand to, and the stack that they take', async () => {
  const chain = (length, body) =>
    `program P proc p0(a) { return a; } ${repeated(length, (n) => `proc p${n + 1}(a) { return ${body(`p${n}`)}; }`)} thread t { p${length}(1); }`;
  const codesOf = async (text) => (await readModel('-', text)).diagnostics.map(({ code }) => code);
  expect(await codesOf(chain(40, (callee) => `${callee}(a + a) + ${callee}(a + a)`))).toEqual([
    'too-many-calls',
  ]);
  expect(await codesOf(chain(200, (callee) => `${'!'.repeat(200)}${callee}(a)`))).toEqual([
    'nesting-too-deep',
  ]);
});

it('refuses a text that is too dense to hold in memory', async () => {
  const { diagnostics } = await readModel('-', statement(';'.repeat(LIMITS.syntaxNodes)));
  expect(diagnostics).toMatchObject([{ code: 'file-too-large' }]);
});

it.each(
  [
    [
      'labelled',
      '-',
      `program P thread t init l0 begin ${repeated(20_000, (n) => `l${n}: mem[x] <- 1; goto l${n + 1};`)} end`,
      20_000,
    ],
    ['else if', '-', statement(`if (r) {} ${repeated(20_000, (n) => `else if (r == ${n}) {}`)}`), 20_003],
    [
      'Trencher',
      'model.txt',
      `thread t initial l0 ${repeated(20_000, (n) => `transition l${n} l${n + 1} noop`)} end`,
      20_000,
    ],
  ].map(([name, ...rest]) => [name, () => rest]),
)('reads and fences 20,000 lines of %s', async (_, sample) => {
  const [path, text, places] = sample();
  const model = await modelOf(text, path);
  expect(applyEdits(text, model.insertFences(allFences(model.program))).match(/mfence/g)).toHaveLength(
    places,
  );
});
