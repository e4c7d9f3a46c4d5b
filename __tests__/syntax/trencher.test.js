import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { printInstruction } from '../../src/syntax/print-instruction.js';
import { readModel } from '../../src/syntax/read-model.js';
import { corpusCases, hasCorpus } from '../support/corpus.js';
import { TRENCHER } from './samples.js';
import { expectPrintedAlike, placed, programOf } from './support.js';

const instructionsOf = (thread) =>
  thread.transitions.map(({ instruction }) => printInstruction(instruction, thread));

it('reads prefix expressions, and a write with its value first', async () => {
  const program = await programOf(TRENCHER, 'models/sb.txt');
  expect([program.name, ...program.threads.map(({ name }) => name)]).toEqual(['sb', 't1', 'zwölf']);
  expect(program.threads.map(instructionsOf)).toEqual([
    ['mem[0] <- 1', 'r <- mem[1 + 0]', 'assert !r && r >= -1', 'r <- 0'],
    ['mem[1] <- 1', 'r <- mem[0]', 'lock', 'skip', 'unlock', 'mfence'],
  ]);
});

it('takes any word as a name, and prints such names as legal and distinct ones', async () => {
  const text = `thread end transition end a-b read self 1# comment
    transition a-b a_b local r[0] - self r#2 transition a_b ' write true init initial end end
    thread \`t\` initial 0 transition 0 0 local r_0_ r[0] end thread _t_ initial q end`;
  const program = await programOf(text, '1 2.txt');
  expect(program.threads[0].labels).toEqual(['end', 'a-b', 'a_b', "'"]);
  expect(instructionsOf(program.threads[0])).toEqual([
    'self <- mem[1]',
    'r[0] <- self - r#2',
    'mem[init] <- true',
  ]);
  await expectPrintedAlike(program);
});

it.each([
  ['thread t initial q transition q q reed r 1 end', '1:35 syntax-error', "Did you mean 'read'?"],
  ['thread t initial q transition q q check 0x10 end', '1:41 syntax-error', 'an integer'],
  ['thread t initial q transition q q check 4294967296 end', '1:41 number-out-of-range', '32 bits'],
  [`thread t initial q transition q q check${' +'.repeat(100)}`, '1:240 unexpected-end', 'an expression'],
  ['thread t transition q q noop end', '1:8 missing-initial', "'initial LABEL'"],
  ['thread t initial q end thread t initial q end', '1:31 duplicate-name', "'t'"],
  ['memory_size 4', '1:14 no-threads', 'no thread'],
  ['PROGRAM P', '1:1 syntax-error', '.tso'],
])('refuses %s', async (text, expected, words) => {
  const reading = await readModel('model.txt', text);
  expect(placed(reading)).toEqual([expected]);
  expect(reading.diagnostics[0].message).toContain(words);
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(['paper', 'generated', 'parameterized'])(
    'prints each file of %s so that it reads back alike',
    async (folder) => {
      const cases = corpusCases(folder);
      expect(cases).not.toEqual([]);
      for (const { path } of cases)
        await expectPrintedAlike(await programOf(readFileSync(path, 'utf8'), path));
    },
  );
});
