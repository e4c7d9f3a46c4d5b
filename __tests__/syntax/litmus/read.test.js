import { expect, it } from 'vitest';
import { readModel } from '../../../src/syntax/read-model.js';
import { placed } from '../support.js';
import { litmus } from './support.js';

const read = (text) => readModel('m.litmus', text);
const intel = (code, initial = '') => litmus('X86', initial, code, ['MOV EAX,[x]']);
const att = (code, initial = '') => litmus('X86_64', initial, code, ['movl (x),%eax']);

it('reads all that may stand around the table', async () => {
  const { value, diagnostics } = await read(`(* first (* nested { *) *)
x86 a/b+c.2 (texName) "A {description}"
"PodWR Fre"
Generator=tool {7}
Relax=
{ _Atomic int x = ATOMIC_INIT(2); unsigned long y;; P1:EAX = 1 (* } *) };
P0|P1;MOV[x],$1|(* exists | ; *) L : ;
; # a | b // c
  mov eax , [ y ]	|	MOV [y] , EAX;
locations [x; 0:EAX; y*;]
filter ~(x=1 => [y]<>0)
~ exists (P0:EAX = 0 /\\ not (1:EAX == y \\/ true));
with tso: ~exists; default: forall;
<< show 0 (* >>`);
  expect(diagnostics).toEqual([]);
  expect(value.program.name).toBe('a/b+c.2');
  expect(value.program.shared.map(({ name, initial }) => `${name}=${initial}`)).toEqual(['x=2', 'y=0']);
  expect(value.program.threads.map(({ name, sites }) => [name, ...sites.map((site) => site.name)])).toEqual([
    ['P0', '7', '9'],
    ['P1', 'L'],
  ]);
});

it('keeps locations away from the addresses that the test writes as numbers', async () => {
  const { value } = await read(intel(['MOV [4096],1', 'MOV [8192],1']));
  expect(value.program.shared).toMatchObject([{ name: 'x', address: 12288 }]);
});

it.each([
  ['AArch64 MP\n{ 0:X1=x; }\n P0;\n STR W0,[X1];', '1:1 unsupported-architecture', "'AArch64'"],
  ['C SB\n{}\nP0(int *x) { WRITE_ONCE(*x, 1); }', '1:1 unsupported-architecture', "'C'"],
  [intel(['MOVSD']), '4:1 unknown-instruction', "'MOVSD'"],
  [intel(['MFENSE']), '4:1 unknown-instruction', "Did you mean 'mfence'?"],
  [intel(['constructor']), '4:1 unknown-instruction', "'constructor'"],
  [att(['movntil %eax,(x)']), '4:1 unknown-instruction', 'x86-TSO'],
  [att(['movq %xmm0,%rax']), '4:6 unknown-register', "'%xmm0'"],
  [intel(['MOV EXA,1']), '4:5 unknown-register', "'EXA'"],
  [intel(['movl (x),%eax']), '4:10 wrong-syntax', 'X86_64'],
  [att(['mov [x],$1']), '4:9 invalid-operands', 'destination last'],
  [intel(['MFENCE MFENCE']), '4:1 invalid-operands', 'no operand'],
  [intel(['LOCK MOV [x],1']), '4:1 invalid-lock', 'lock'],
  [intel(['LOCK INC EAX']), '4:1 invalid-lock', 'lock'],
  [intel(['Loop:', 'JMP Lop']), '5:5 unknown-label', "Did you mean 'Loop'?"],
  [intel(['L:', 'L:']), '5:1 duplicate-name', "'L'"],
  [intel(['NOP | NOP']), '4:1 row-width', '3 cells'],
  [intel(['NOP'], 'x=1; x=2'), '2:8 duplicate-name', 'two initial values'],
  [intel(['NOP'], 'x y=1'), '2:3 unknown-type', "';' is missing"],
  [intel(['NOP'], '2:EAX=1'), '2:3 unknown-thread', 'P2'],
  [intel(['NOP'], 'int t[2]={1}'), '2:12 invalid-initial-value', 'not 1'],
  [intel(['NOP'], 'int t[9999]'), '2:9 number-out-of-range', '1024'],
  [intel(['NOP']).replace('P1', 'P0'), '3:6 duplicate-name', "'P0'"],
  [intel(['MOV [x],4294967296']), '4:9 number-out-of-range', '32 bits'],
  [att(['movq $0x10000000000000000,(y)']), '4:7 number-out-of-range', '64 bits'],
  [intel(['NOP'], 'x=4294967296'), '2:5 number-out-of-range', '32 bits'],
  [att(['movb $256,(y)']), '4:7 number-out-of-range', '8 bits'],
  [att(['movq $1,(x)']), '4:15 mixed-size', "32 bits to 'x', and line 4 has an access of 64 bits"],
  [att(['movb $1,(%rbx)'], '0:rbx=x'), '4:18 mixed-size', '8 bits'],
  [att(['movl $1,2(%rbx)'], '0:rbx=x'), '4:19 mixed-size', "'x+2'"],
  [att(['mov $1,(y)', 'movb (y),%al']), '5:1 mixed-size', 'no stated size'],
  [att(['L: incq %rbx', 'movb $1,(%rbx)', 'jmp L'], '0:rbx=y'), '5:1 mixed-size', 'anywhere'],
  [att(['movq $1,(y)', 'mov $1,(y)', 'movl $1,y+4']), '6:1 mixed-size', "'y+4'"],
  [att(['mov %al,%ebx']), '4:1 mixed-size', 'operands'],
  [intel(['NOP (* open']), '4:5 syntax-error', 'never closed'],
  [intel(['NOP /* why */']), '4:5 syntax-error', 'between (* and *)'],
  [intel(['NOP']).replace('(x=0)', '(x=0'), '5:12 unexpected-end', "')'"],
  ['X86 T\n{}\nP0 | P1;\n', '3:9 unexpected-end', 'cut off'],
  ['X86 T\n{}\nP0 | P1;\nNOP | MOV [x]', '4:14 unexpected-end', "';'"],
  [intel(['(* '.repeat(5000)]), '4:772 nesting-too-deep', '256'],
])('refuses case %#', async (text, where, cause) => {
  const reading = await read(text);
  expect([reading.ok, placed(reading)]).toEqual([false, [where]]);
  expect(reading.diagnostics[0].message).toContain(cause);
});

it.each([
  [att(['movb $1,(y)', 'movq $1,(z)', 'mov $1,(z)', 'mov $1,(x)']), []],
  [att(['movq (p),%rax', 'movl (%rax),%ebx', 'movb $1,(y)'], 'p=x'), []],
  [att(['movl $1,%eax', 'decq %rax', 'je L', 'L:']), []],
  [att(['mov eax,[x]']), ['4:5 wrong-syntax']],
  [intel(['JMP L', 'NOP', 'L:']), ['5:1 unreachable-statement']],
  [intel(['NOP']).replace('exists (x=0)', ''), ['4:20 missing-condition']],
])('accepts case %#', async (text, warnings) => {
  const reading = await read(text);
  expect([reading.ok, placed(reading)]).toEqual([true, warnings]);
});

it('does not take rows for the directions that may follow the condition', async () => {
  const text = intel(['MOV [x],$1', 'MOV EAX,[y]']).replace('MOV EAX,[y]', '<< MOV EAX,[y]');
  expect((await read(text)).diagnostics).toMatchObject([{ severity: 'error', line: 5 }]);
});
