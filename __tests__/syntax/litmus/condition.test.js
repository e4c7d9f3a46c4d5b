import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readModel } from '../../../src/syntax/read-model.js';
import { check } from '../../support/check.js';
import { corpus, hasCorpus } from '../../support/corpus.js';
import { expectPrintedAlike, placed } from '../support.js';
import { litmus } from './support.js';

const withCondition = (condition, ...test) => litmus(...test).replace('exists (x=0)', condition);
const read = (text) => readModel('m.litmus', text, { require: 'safe' });
const judge = (text) => check(text, { path: 'm.litmus', require: 'safe' });

const BUFFERING = ['X86', '', ['MOV [x],1', 'MOV EAX,[y]'], ['MOV [y],1', 'MOV EAX,[x]']];
const PLAIN = [
  'X86',
  'int t[2]={1,2}; p=x; 0:EDI=7',
  ['MOV [x],1', 'MOV EAX,[x]', 'MOV EBX,[p]', 'MOV ECX,0x1FF'],
  ['NOP'],
];
const SIZED = [
  'X86_64',
  '',
  ['movb $-1,(b)', 'movl $-1,%eax', 'movq $0x100000001,%rbx', 'movl %eax,(x)'],
  ['nop'],
];
const WAITING = [
  'X86',
  '',
  ['L: MOV EAX,[x]', 'CMP EAX,1', 'JNE L', 'MOV EBX,5'],
  ['MOV [x],1', 'MOV [x],2'],
];

it.each([
  ['exists (0:EAX=0 /\\ 1:EAX=0)', BUFFERING, true, false],
  ['~exists (0:EAX=0 /\\ 1:EAX=0)', BUFFERING, false, true],
  ['forall (0:EAX=1 \\/ 1:EAX=1)', BUFFERING, false, true],
  ['~forall (0:EAX=1 \\/ 1:EAX=1)', BUFFERING, true, false],
  ['filter 0:EAX=0 exists 1:EAX=0', BUFFERING, true, false],
  ['filter 0:EAX=0 forall 1:EAX=1', BUFFERING, false, true],
  ['observed 0:EAX=2; and 0:EAX=0; 1:EAX=0;', BUFFERING, true, false],
  ['forall (0:EAX=[x] /\\ 0:EBX=x /\\ p=&x /\\ 0:EAX=*x /\\ 0:EAX<>x)', PLAIN, true, true],
  ['forall (t={1,2} /\\ t[1]=2 /\\ 0:EDI=7 /\\ 1:EAX=0 /\\ z=0 /\\ 0:CL=-1 /\\ 0:CH=1)', PLAIN, true, true],
  [
    'forall (true \\/ false /\\ false) /\\ ~(false /\\ false => true) /\\ (false => false => false) /\\ ~~x=1',
    PLAIN,
    true,
    true,
  ],
  ['exists (0:EBX=4096 \\/ 0:EBX=8192 \\/ 0:EBX=12288)', PLAIN, false, false],
  [
    'forall (b=255 /\\ b=-1 /\\ ~b=511 /\\ x=0xFFFFFFFF /\\ 0:rax=-1 /\\ 0:rax=0xFFFFFFFF)',
    SIZED,
    true,
    true,
  ],
  ['forall (0:rbx=0x100000001 /\\ 0:rbx!=1 /\\ 0:ebx=1)', SIZED, true, true],
  ['forall (0:EBX=5)', WAITING, true, true],
  ['exists (0:EBX=5 /\\ x=2)', WAITING, true, true],
])('judges %s', async (condition, test, x86, sc) => {
  expect((await judge(withCondition(condition, ...test))).condition).toEqual({ x86, sc });
});

it('adds to the program only stores that no place, load or attack follows', async () => {
  const text = withCondition('exists (0:EAX=0 /\\ 1:EAX=0)', ...BUFFERING);
  const [plain, { value }] = [(await readModel('m.litmus', text)).value, await read(text)];
  expect([plain.quantifier, plain.program.finally, value.quantifier]).toEqual([
    undefined,
    undefined,
    'exists',
  ]);
  value.program.threads.forEach(({ transitions, sites }, index) => {
    const before = plain.program.threads[index];
    expect(sites).toEqual(before.sites);
    expect(transitions).toMatchObject([
      ...before.transitions,
      { synthetic: true, instruction: { kind: 'store' } },
    ]);
  });
  await expectPrintedAlike(value.program);
});

it.each([
  ['exists (2:EAX=0)', '6:9 unknown-thread'],
  ['exists (0:ZF=0)', '6:9 unsupported-condition'],
  ['exists (x={1,2})', '6:11 unsupported-condition'],
])('refuses %s only where the condition counts', async (condition, error) => {
  const text = withCondition(condition, ...BUFFERING);
  expect(placed(await read(text))).toEqual([error]);
  expect((await readModel('m.litmus', text)).ok).toBe(true);
});

it.skipIf(!hasCorpus)('agrees with the recorded conditions of the corpus', async () => {
  const textOf = (name) => readFileSync(join(corpus, 'litmus', name), 'utf8');
  const rows = textOf('conditions.tsv').trim().split('\n');
  const found = [];
  for (const [name] of rows.map((row) => row.split('\t'))) {
    found.push(`${name}\t${(await judge(textOf(name))).condition?.x86}`);
  }
  expect(found).toEqual(rows);
});
