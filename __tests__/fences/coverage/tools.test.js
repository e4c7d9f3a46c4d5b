// Profiles that the real tools write, of a program whose true counts `profile` knows: it has one thread.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { profileProgram } from '../../../src/fences/profile.js';
import { placesOf } from '../../../src/program/places.js';
import { seeded } from '../../support/check.js';
import { lacksTool, run, scratch } from '../../support/cli.js';
import { FLAGS, harnessOf, HEADER, LLVM_TOOLS, llvmCoverage, PUSH, readProfile } from './support.js';

const BY_HAND = `proc spin(    n) {
  regs i; i <- 0;
  mem[x] <- 0;
  while (next(n) < n) {}
  while (i < n) { i <- i + 1; }

  // A comment between statements.
  do {
    i <- i - 1;
  } while (i > 2);
  for (i <- 0; i < 9; i <- i + 1) {
    if (i == 2) {
      continue;
    }
    if (i == n) {
      return 1;
    }
    mem[y] <- i;
  }
  return 0;
}`;
const NEXT = 'proc next(    n)\n{\n  mem[x] <- mem[x] + 1;\n  return mem[x];\n}';

const STEP = 'mem[x] <- (mem[x] * 7 + n) % 101;';
const statements = (depth) =>
  fc.array(statement(depth), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n'));
function statement(depth) {
  if (depth === 0) return fc.constant(STEP);
  const [inner, i] = [statements(depth - 1), `i${depth}`];
  return fc
    .tuple(fc.nat(5), fc.integer({ min: 2, max: 4 }), inner, inner)
    .map(([kind, k, a, b]) =>
      [
        STEP,
        `if (mem[x] % ${k} == 0) {\n${a}\n}`,
        `if (mem[x] % ${k} == 0) {\n${a}\n} else {\n${b}\n}`,
        `for (${i} <- 0; ${i} < ${k}; ${i} <- ${i} + 1) {\n${a}\n}`,
        `${i} <- 0;\nwhile (${i} < ${k}) {\n${i} <- ${i} + 1;\nif (mem[x] % 5 == 0) {\nbreak;\n}\n${a}\n}`,
        `${i} <- 0;\ndo {\n${i} <- ${i} + 1;\n${a}\n} while (${i} < ${k});`,
      ].at(kind),
    );
}

function generated() {
  const bodies = fc.sample(statements(3), seeded(12));
  const procedures = bodies.map((body, k) => `proc f${k}(    n) {\nregs i1, i2, i3;\n${body}\nreturn 0;\n}`);
  const calls = [...bodies.keys()].map((k) => `f${k}(k);`).concat('spin(k * 3);', 'push(k + 7);');
  return harnessOf(
    [PUSH, NEXT, BY_HAND, ...procedures].join('\n'),
    `regs k;\nfor (k <- 1; k < 6; k <- k + 1) {\n${calls.join('\n')}\n}`,
  );
}

const GCC = `gcc --coverage ${FLAGS} ring.tso.c -o ring && ./ring`;

describe.each([
  ['gcov --stdout', ['gcc', 'gcov'], `${GCC} && gcov --json-format --stdout *.gcda > profile`],
  ['gcov, gzipped', ['gcc', 'gcov'], `${GCC} && gcov --json-format *.gcda && mv *.json.gz profile`],
  ['lcov', ['gcc', 'lcov'], `${GCC} && lcov --capture --directory . -o profile`],
  ['lcov --checksum', ['gcc', 'lcov'], `${GCC} && lcov --capture --checksum --directory . -o profile`],
  ['llvm-cov', LLVM_TOOLS, `${llvmCoverage(`${FLAGS} ring.tso.c`)} > profile`],
])('%s', (_, tools, command) => {
  it.skipIf(tools.some(lacksTool))('gives each place its true count, until the header changes', async () => {
    const subject = await generated();
    const header = subject.included.get(HEADER).text;
    const cwd = scratch({ [subject.path]: subject.text, [HEADER]: header });
    const { status, stderr } = run('sh', ['-c', command], { cwd });
    expect(status, stderr).toBe(0);
    const profile = readFileSync(join(cwd, 'profile'));

    const { value, diagnostics } = await readProfile(subject, profile);
    const placed = (counts) =>
      placesOf(subject.program).map(({ span }, fence) => `${span.line}:${span.column} ${counts[fence]}`);
    expect(diagnostics).toEqual([]);
    expect(placed(value.costs)).toEqual(placed(profileProgram(subject.program, { runs: 1, steps: 1e6 })));

    const last = header.lastIndexOf('return 0;');
    for (const text of [`\n${header}`, `${header.slice(0, last)}n++;\n${header.slice(last)}`]) {
      const edited = { ...subject, included: new Map([[HEADER, { text }]]) };
      expect((await readProfile(edited, profile)).diagnostics).toMatchObject([{ code: 'stale-profile' }]);
    }
  });
});
