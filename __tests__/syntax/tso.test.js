import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/program/expression.js';
import { printInstruction } from '../../src/syntax/print-instruction.js';
import { readModel } from '../../src/syntax/read-model.js';
import { LABELLED } from './samples.js';
import { expectError, placed, programOf } from './support.js';

const listing = (thread) =>
  thread.transitions.map(
    ({ from, to, instruction }) =>
      `${thread.labels[from]}: ${printInstruction(instruction, thread)} > ${thread.labels[to]}`,
  );

describe('labelled threads', () => {
  it('read as written, with a place at each label that has an instruction', async () => {
    const program = await programOf(LABELLED);
    expect(program.threads.map(listing)).toEqual([
      [
        'l0: mem[x] <- ONE > l1',
        'l1: r1 <- mem[y] > l2',
        'l2: assert r1 == 0 > l3',
        'l2: assert r1 != 0 > l0',
      ],
      [
        "l0': mem[y] <- café & 1 > l1'",
        "l1': r2 <- mem[x] > end",
        'end: lock > init',
        'init: skip > 3',
        '3: unlock > 4',
        '4: mfence > 5',
      ],
    ]);
    expect(program.threads[0].sites.map(({ name, span }) => `${name} ${span.line}:${span.column}`)).toEqual([
      'l0 9:3',
      'l1 10:3',
      'l2 11:3',
    ]);
    expect(program.threads[1].registers).toEqual([
      { name: 'r2', initial: 0 },
      { name: 'café', initial: -1 },
    ]);
    expect(structuredClone(program)).toEqual(program);
  });

  it.each([
    ['init l begin end', [], 'l'],
    ['regs init l begin end', [], 'l'],
    ['regs a b, c; init init begin end', ['a', 'b', 'c'], 'init'],
    ['regs init lock init end begin end: lock <- init; goto begin; end', ['init', 'lock'], 'end'],
    ['REGS R r INIT L BEGIN L: R <- MEM[TRUE]; GOTO l; END', ['R', 'r'], 'L'],
  ])('tell registers from keywords in %s', async (body, registers, initial) => {
    const [thread] = (await programOf(`program P thread t ${body}`)).threads;
    expect([thread.registers.map(({ name }) => name), thread.labels[thread.initial]]).toEqual([
      registers,
      initial,
    ]);
  });
});

describe('names', () => {
  it('may be a thread, a label and a value at once', async () => {
    const [thread] = (await programOf('program a shared a thread a init a begin a: mem[a] <- 1; goto a; end'))
      .threads;
    expect(listing(thread)).toEqual(['a: mem[a] <- 1 > a']);
  });

  it('may be keywords wherever no keyword can stand', async () => {
    const text =
      'program P shared lock thread t { regs or, if, mem; either {} or {} or <- 1; else: if <- mem; if (if) {} loop: mem[lock] <- or; }';
    expect(listing((await programOf(text)).threads[0])).toContainEqual(
      expect.stringMatching(/^loop: mem\[lock] <- or/),
    );
  });

  it.each('expect critical finally require safe robust membarrier proc return await for'.split(' '))(
    'may be %s',
    async (word) => {
      const { threads } = await programOf(
        `program W const N = 1 thread W { regs W; W: W<-1; W <- W<-N; goto W; }
        thread b regs W init W begin W: W <- mem[W]; goto W; end`.replaceAll('W', word),
      );
      expect(
        threads.map(({ name, transitions }) => [
          name,
          transitions.map(({ instruction }) => instruction.kind),
        ]),
      ).toEqual([
        [word, ['assign', 'assign', 'skip']],
        ['b', ['load']],
      ]);
      expect(
        (await programOf(`program P shared ${word} finally mem[${word}] thread t {}`)).shared,
      ).toHaveLength(1);
    },
  );

  it('may hold the letters of any script, however their accents and primes are typed', async () => {
    const { shared } = await programOf(
      "program P thread t { mem[é'] <- e\u0301′ + é’ + 変数 + गिनती + 𝒳₁; }",
    );
    expect(shared.map(({ name }) => name)).toEqual(["é'", '変数', 'गिनती', '𝒳₁']);
  });
});

it.each([
  ['1 + 2 * 3', 7],
  ['7 - 2 - 1', 4],
  ['1 | 2 ^ 3 & 6 == 6', 3],
  ['1 || 0 && 0', 1],
  ['3 > 2 > 1', 0],
  ['0<-1', 0],
  ['1<<-1', -2147483648],
  ['1 << 33', 2],
  ['-8 >> 1 + 1', -2],
  ['1 << 2 < 5', 1],
  ['~N & 7', 4],
  ['0 || N ? 1 + 1 : 3', 2],
  ['1 ? 2 : 0 ? 3 : 4', 2],
  ['-7 / 2', -3],
  ['-7 % (N - 1)', -1],
  ['!-+-5', 0],
  ['- -010', 10],
  ['2147483647 + 1', -2147483648],
  ['-2147483648 / -1', -2147483648],
  ['0XffffFFFF', -1],
  ['65536 * 65536 + True', 1],
  ['4 /* 2 */ / 2 // 1\n', 2],
])('computes %s as C does', async (expression, value) => {
  const [thread] = (await programOf(`program P const N = 3 thread t { regs r; r <- ${expression}; }`))
    .threads;
  expect(evaluate(thread.transitions[0].instruction.value, [0], 0)).toBe(value);
});

describe('addresses', () => {
  it.each([
    ['shared x, a[2], y', 'mem[x] <- 1; mem[a + r] <- 2;', [1, 2, 4]],
    ['', 'mem[y] <- x; mem[1] <- 2;', [2, 3]],
    ['shared x, a[2], y', 'mem[1] <- 0; mem[2 + 2] <- 0;', [2, 5, 7]],
    ['const C = 1 shared x', 'mem[C + self] <- 0;', [3]],
    ['shared x, y', 'r <- 1; mem[r] <- 3;', [2, 4]],
    ['shared x, p = 1', 'r <- mem[p]; mem[r] <- 0;', [2, 3]],
    ['shared x', 'r <- self + 1; mem[r] <- 0;', [3]],
    ['shared x', 'mem[(r == 0) * x + (r != 0) * 1] <- 0;', [2]],
    ['shared x', 'xchg(1, 0);', [2]],
    ['shared x, a[2] @ 1, y', 'mem[1] <- 0;', [3, 1, 4]],
  ])('for "%s" with "%s" are %j', async (declarations, code, addresses) => {
    const { shared } = await programOf(`program P ${declarations} thread t[2] { regs r; ${code} }`);
    expect(shared.map(({ address }) => address)).toEqual(addresses);
  });

  it('can be constants and initial values', async () => {
    const { shared, threads } = await programOf(
      'program P const NEXT = node + 1 shared head = NEXT, node[2] = 7 thread t { regs p = node; mem[2] <- 0; }',
    );
    expect(shared).toEqual([
      { name: 'head', address: 1, length: 1, isArray: false, initial: 4 },
      { name: 'node', address: 3, length: 2, isArray: true, initial: 7 },
    ]);
    expect(threads[0].registers).toEqual([{ name: 'p', initial: 3 }]);
  });
});

it('gives each element of an array its own value, which may be an address', async () => {
  const { shared } = await programOf('program P shared k[3] = {3, -5, k + 1,} thread t {}');
  expect(shared[0].initial).toEqual([3, -5, 2]);
});

it('reads the number of copies', async () => {
  const { threads } = await programOf(
    'program P const N = 2 thread a {} thread b[N + 1] {} thread c[*] init l begin end',
  );
  expect(threads.map(({ copies }) => copies)).toEqual([undefined, 3, 'any']);
});

describe('errors', () => {
  it.each([
    ['‸x <- r + 1;', 'assignment-to-shared', "'mem[x] <- r + 1'"],
    ['‸N <- 1;', 'assignment-to-constant', "'N'"],
    ['r <- mem[‸flga];', 'unknown-name', "Did you mean 'flag'?"],
    ['‸count <- 1;', 'unknown-name', "'regs count;'"],
    ['‸s <- mem[x];', 'unknown-name', "Did you mean 'r'? A new register is declared with 'regs s;'"],
    ['r‸++;', 'syntax-error', "'r <- r + 1'"],
    ['r ‸-= 2;', 'syntax-error', "'r <- r + 1'"],
    ['int ‸s;', 'syntax-error', "'regs a, b;'"],
    ['‸mfence();', 'unknown-procedure', 'no brackets'],
    ['r <- ‸*x;', 'syntax-error', "'mem[address]'"],
    ['‸*x <- 1;', 'syntax-error', "'mem[address]'"],
    ['cas(‸&x, 0, 1);', 'syntax-error', "needs no '&'"],
    ['assert r ‸and r;', 'syntax-error', "Write '&&'"],
    ['while (mem[x] == 1)‸;', 'syntax-error', 'braces'],
    ['if (r) ‸skip;', 'syntax-error', 'braces'],
    ['r <- ‸2147483648;', 'number-out-of-range', '2147483647'],
    ['r <- -‸2147483649;', 'number-out-of-range', "'-2147483649'"],
    ['r <- ‸0x100000000;', 'number-out-of-range', '0xFFFFFFFF'],
    ['r <- 1 / ‸(N - 2);', 'division-by-zero', 'divisor'],
    ['r <- 1 % ‸r;', 'not-constant', 'divisor'],
    ['r <- 1 / ‸x;', 'not-constant', 'divisor'],
    ['for (‸mem[x] <- 0; ; ) {}', 'store-in-for', 'No fence could follow'],
    ['‸break;', 'outside-loop', "'break'"],
    ['‸lock;', 'lock-in-structured', 'atomic'],
    ['wait: goto ‸wiat;', 'unknown-label', "Did you mean 'wait'?"],
    ['a: skip;\n‸a: skip;', 'duplicate-name', 'line 3'],
    ['‸goto a; atomic { a: skip; }', 'goto-into-atomic', 'before the block'],
    ['r ‸= 1;', 'syntax-error', "with '<-'"],
    ['r ‸:= 1;', 'syntax-error', "with '<-'"],
    ['r <- 1‸ // one\nr <- 2;', 'syntax-error', "';'"],
    ['whlie (r) ‸{}', 'syntax-error', "Did you mean 'while'?"],
    ['r <- flag‸[0];', 'syntax-error', "'mem[flag + index]'"],
    ['assert r ‸≠ 1;', 'syntax-error', "Write '!='"],
    ['r <- ‸\x1B;', 'syntax-error', 'U+001B'],
    ['r ‸â†\x90 1;', 'syntax-error', 'another encoding'],
    ['r ‸¡û 1;', 'syntax-error', 'code page'],
    ['skip; regs ‸s;', 'syntax-error', 'comes first'],
    ['skip; ‸/* open', 'syntax-error', "no closing '*/'"],
    ['‸<<<<<<< HEAD\nskip;\n=======\n>>>>>>> other', 'merge-conflict', 'Resolve'],
  ])('in the statement %j', (code, ...expected) =>
    expectError(`program P const N = 2 shared x, flag[N]\nthread t[2] { regs r;\n${code}\n}\n`, ...expected),
  );

  it.each([
    ['shared x, ‸x thread t {}', 'duplicate-name', "shared name 'x'"],
    ['shared x thread t { regs ‸x; }', 'duplicate-name', "shared name 'x'"],
    ['thread t { regs r, ‸r; }', 'duplicate-name', "register 'r'"],
    ['thread t {} thread ‸t {}', 'duplicate-name', "thread 't'"],
    ['shared ‸Self thread t {}', 'reserved-name', "'Self'"],
    ['const A = ‸A thread t {}', 'unknown-name', "'A'"],
    ['const A = ‸mem[1] thread t {}', 'not-constant', "'A'"],
    ['const A = ‸self thread t {}', 'no-self', 'inside a thread'],
    ['thread t[2] { regs r = ‸self; }', 'not-constant', 'initial value'],
    ['thread t[*] { mem[x] <- ‸self; }', 'no-self', '[*]'],
    ['thread t { ‸x <- 1; }', 'assignment-to-shared', "'mem[x] <- 1'"],
    ['thread t[‸0] {}', 'number-out-of-range', 'at least 1'],
    ['shared k[2] ‸= {1} thread t {}', 'wrong-value-count', 'needs 2 values'],
    ['shared k[2] = {1, ‸mem[k]} thread t {}', 'not-constant', 'initial value'],
    ['shared a[‸-1] thread t {}', 'number-out-of-range', 'at least 1'],
    ['shared a[2] @ 1, b ‸@ 2 thread t {}', 'overlapping-addresses', "'a'"],
    ['shared a[2] ‸@ 2147483647 thread t {}', 'number-out-of-range', 'last address'],
    ['thread t regs r init l begin l: r <- ‸mem[x] + 1; goto m; end', 'access-in-expression', 'structured'],
    ['thread t init l begin l: skip; ‸end', 'syntax-error', "'goto'"],
    ['thread t regs r ‸begin l: skip; goto m; end', 'syntax-error', "'init'"],
    ['thread t { skip;\nthread ‸u {}', 'syntax-error', 'no closing'],
    ['thread my‸-lock {}', 'syntax-error', 'only letters'],
    ['shared x ‸y thread t {}', 'syntax-error', 'commas'],
    ['thread t {} ‸shared x', 'syntax-error', 'come before the threads'],
    ['‸thred t {}', 'syntax-error', "Did you mean 'thread'?"],
    ['thread t { skip;‸\n\n', 'unexpected-end', "'}'"],
    ['shared x‸\n', 'no-threads', 'cut off'],
  ])('in the program %j', (text, ...expected) => expectError(`program P ${text}`, ...expected));

  it('come several at a time, up to a limit', async () => {
    const read = (count) =>
      readModel('-', `program P shared x thread t {\n${'mem[y] <- 1;\n'.repeat(count)}}`);
    expect(placed(await read(2))).toEqual(['2:5 unknown-name', '3:5 unknown-name']);
    expect((await read(500)).diagnostics).toHaveLength(20);
  });
});
