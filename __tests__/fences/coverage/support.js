// A C harness and its header with a Program to go with them, which needs no compiler: the text is first written
// as a model, and then respelt as C so that every position stays the same.
import { readCosts } from '../../../src/fences/costs/read-costs.js';
import { CLANGS } from '../../c/support.js';
import { programOf } from '../../support/check.js';

export const HEADER = 'inc/ring.h';

export const FLAGS = "-Iinc -Dproc='static int'";

/** Those of the newest clang, as only tools of one version read each other's files. */
export const LLVM_TOOLS = ['clang', 'llvm-profdata', 'llvm-cov'].map((tool) =>
  CLANGS.at(-1).replace('clang', tool),
);

/** A shell command that builds and runs a program, and prints its profile as LCOV. */
export function llvmCoverage(compilerArguments) {
  const [clang, profdata, cov] = LLVM_TOOLS;
  return [
    `${clang} -fprofile-instr-generate -fcoverage-mapping ${compilerArguments}`,
    './a.out',
    `${profdata} merge *.profraw -o data`,
    `${cov} export -format=lcov a.out -instr-profile=data`,
  ].join(' && ');
}

const FIRST_LINE = 'program Ring shared x, y'.padEnd(40);

/** The procedures take the parameter `n`, written as `(    n)`, and become the header. Compile it with `FLAGS`. */
export async function harnessOf(procedures, body) {
  const head = `${FIRST_LINE}\n${procedures}\n`;
  const main = `thread main    {\n${body}\n}\n`;
  const asC = (text) =>
    text.replaceAll('<-', ' =').replaceAll('regs', 'int ').replaceAll('(    n)', '(int n)');
  const header = asC(head).replace(FIRST_LINE, 'enum { x, y }; static int mem[2];'.padEnd(40));
  const text =
    head.replace(/./g, ' ').replace(' '.repeat(40), '#include "ring.h"'.padEnd(40)) +
    asC(main).replace('thread main    {', 'int main(void) {');
  const program = await programOf(head + main);
  const inHeader = (site) => (site.procedure ? { ...site, span: { ...site.span, path: HEADER } } : site);
  return {
    program: {
      ...program,
      threads: program.threads.map((code) => ({ ...code, sites: code.sites.map(inHeader) })),
    },
    path: 'ring.tso.c',
    text,
    included: new Map([[HEADER, { text: header }]]),
  };
}

export const readProfile = (subject, content, path = 'ring.costs.info') =>
  readCosts(subject, { path, bytes: Buffer.from(content) });

/** `push` lies on lines 2 to 12, and `main` on lines 13 to 15. */
export const PUSH = `proc push(    n) {
  regs i; i <- 0;
  mem[x] <- 1;
  while (i < n) {
    i <- i + 1;
    if (i % 4 == 0) {
      mem[y] <- 2;
    }
  }
  return mem[y];
}`;

export const PUSH_LINES = { 2: 3, 3: 3, 4: 3, 5: 33, 6: 30, 7: 30, 8: 6, 11: 3 };

export const record = (path, name, start, lines) =>
  [`SF:${path}`, `FN:${start},${name}`, `FNDA:${lines[start]},${name}`]
    .concat(
      Object.entries(lines).map(([line, count]) => `DA:${line},${count}`),
      'end_of_record\n',
    )
    .join('\n');

export const MAIN_RECORD = record('/ci/ring.tso.c', 'main', 13, { 13: 1, 14: 1, 15: 1 });

export const LCOV = `TN:\n${record('/ci/inc/ring.h', 'push', 2, PUSH_LINES)}${MAIN_RECORD}`;

const gcovFile = (file, name, start_line, end_line, lines) => ({
  file,
  functions: [{ name, start_line, end_line, execution_count: lines[start_line] }],
  lines: Object.entries(lines).map(([line, count]) => ({ line_number: Number(line), count })),
});

export const GCOV = JSON.stringify({
  format_version: '1',
  current_working_directory: 'C:\\ci\\build',
  files: [
    gcovFile('..\\inc\\ring.h', 'push', 2, 12, PUSH_LINES),
    gcovFile('../ring.tso.c', 'main', 13, 15, { 13: 1, 14: 1, 15: 1 }),
  ],
});
