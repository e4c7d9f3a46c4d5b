import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../src/program/expression.js';
import { addressName, initialValue } from '../../../src/program/program.js';
import { needsListing } from '../../../src/syntax/listing.js';
import { check, programOf, seeded } from '../../support/check.js';
import { litmus } from './support.js';

/** Runs one thread alone. Gives its registers and memory by name, and what it did to memory in `events`. */
async function run(architecture, initial, code) {
  const program = await programOf(litmus(architecture, initial, code), 'm.litmus');
  const [thread] = program.threads;
  const registers = thread.registers.map((register) => register.initial);
  const memory = new Map(program.shared.map(({ address }) => [address, initialValue(program, address)]));
  const valueOf = (expression) => evaluate(expression, registers, 0);
  const events = [];
  for (let label = thread.initial; ;) {
    const enabled = thread.transitions.filter(
      ({ from, instruction }) =>
        from === label && (instruction.kind !== 'assert' || valueOf(instruction.condition)),
    );
    if (enabled.length === 0) break;
    expect(enabled).toHaveLength(1);
    const { kind, register, address, value } = enabled[0].instruction;
    if (!['assign', 'assert', 'skip'].includes(kind)) events.push(kind);
    if (kind === 'store') memory.set(valueOf(address), valueOf(value));
    else if (kind === 'load') registers[register] = memory.get(valueOf(address)) ?? 0;
    else if (kind === 'assign') registers[register] = valueOf(value);
    label = enabled[0].to;
  }
  return Object.fromEntries([
    ...thread.registers.map(({ name }, index) => [name, registers[index]]),
    ...[...memory].map(([address, value]) => [addressName(program, address), value]),
    ['events', events.join(' ')],
  ]);
}

const LOCKED = 'lock load store unlock';

it.each([
  ['x=1; P0:EBX=-2', ['MOV EAX,[x]', 'mov [y],ebx', 'MOV [x],$0x10'], { EAX: 1, y: -2, x: 16 }],
  ['x=4', ['MOV EAX,x', 'MOV DWORD PTR [y],EAX', 'MOV [z],[y]'], { z: 4, events: 'load store load store' }],
  ['x=1; 0:EAX=2', ['XCHG [x],EAX'], { x: 2, EAX: 1, events: LOCKED }],
  ['x=1; 0:EAX=2', ['XCHG EAX,[x]'], { x: 2, EAX: 1, events: LOCKED }],
  ['0:EAX=1; 0:EBX=2', ['XCHG EAX,EBX'], { EAX: 2, EBX: 1, events: '' }],
  ['x=1', ['INC [x]', 'ADD [x],5'], { x: 7, events: 'load store load store' }],
  ['x=1', ['LOCK; DEC [x]'], { x: 0, events: LOCKED }],
  ['x=5; 0:EBX=2', ['LOCK XADD [x],EBX'], { x: 7, EBX: 5, events: LOCKED }],
  ['0:EBX=3', ['XADD EBX,EBX'], { EBX: 6 }],
  ['0:EBX=2', ['LOCK CMPXCHG [x],EBX', 'SETE CL'], { x: 2, EAX: 0, ECX: 1, events: LOCKED }],
  ['x=9', ['LOCK CMPXCHG [x],EBX', 'SETE CL'], { x: 9, EAX: 9, ECX: 0, events: 'lock load unlock' }],
  ['p=y; y=7', ['MOV EAX,[p]', 'MOV EAX,[EAX]'], { EAX: 7 }],
  ['0:EAX=&x; x=3', ['XCHG EAX,(EAX)', 'CMP [x],$x', 'SETE BL'], { EAX: 3, EBX: 1 }],
  ['%to=x', ['MOV [%to],1'], { x: 1 }],
  [
    'int t[3]={4,5,6}; 0:ESI=t[1]',
    ['MOV EAX,[ESI+4]', 'MOV EBX,[ESI - 4]', 'MOV ECX,[t+4]'],
    { EAX: 6, EBX: 4, ECX: 5 },
  ],
  ['', ['L: INC EAX', 'CMP EAX,3', 'JNE L', 'JMP End', 'MOV EAX,9', 'End:'], { EAX: 3 }],
  ['0:CF=1; x=8', ['CMOVC EAX,[x]', 'CMOVNC EBX,[x]', 'SETNB ECX'], { EAX: 8, EBX: 0, ECX: 0 }],
  ['', ['LFENCE', 'SFENCE', 'PAUSE', 'MFENCE'], { events: 'mfence' }],
])('X86 { %s } %j', async (initial, code, state) => {
  expect(await run('X86', initial, code)).toMatchObject(state);
});

it.each([
  ['uint64_t x=3; uint64_t 0:rax', ['movq (x),%rax', 'movq %rax,y(%rip)'], { rax: 3, y: 3 }],
  ['[x]=1; 0:rbx=5', ['lock; xaddl %ebx,(x)'], { x: 6, rbx: 1, events: LOCKED }],
  ['0:rbx=5', ['lock cmpxchgq %rbx,(x)', 'lock cmpxchgq (y),%rbx'], { x: 5, y: 5 }],
  [
    '0:r8=t; int64_t t[2]={1,-1}; 0:r9=1',
    ['movq 0(%r8,%r9,8),%rcx', 'movq t(,%r9,8),%rdx'],
    { rcx: -1, rdx: -1 },
  ],
  ['int *p=&x', ['movq (p),%rdi', 'movl $2,(%rdi)', 'leaq (y),%rsi', 'movl $3,(%rsi)'], { x: 2, y: 3 }],
  ['0:rax=0x12345678', ['movb $0xFF,%ah', 'incb %al', 'movw %ax,(x)'], { rax: 0x1234ff79, x: 0xff79 }],
  ['uint8_t x=255', ['lock incb (x)', 'sete %bl'], { x: 0, rbx: 1 }],
  ['', ['movq $0xFFFFFFFFFFFFFFFF,(x)', 'shl 2,%eax'], { x: -1 }],
  ['', ['movabsq $0x0101010101010101,%rax', 'addq %rax,%rax', 'movq %rax,(x)'], { x: 0x0202020202020202n }],
  ['', ['movq $0x7FFFFFFF,%rax', 'incq %rax', 'sets %bl'], { rax: 2 ** 31, rbx: 0 }],
  ['', ['movl $-1,%eax', 'cmpq $-1,%rax', 'sete %bl'], { rax: 2 ** 32 - 1, rbx: 0 }],
  [
    '0:rax=0x1100000022; 0:rbx=0x100000001',
    ['movb $3,%ah', 'cmovel %eax,%ebx'],
    { rax: 0x1100000322, rbx: 1 },
  ],
  ['0:rax=0x100000005; x=5', ['lock cmpxchgq %rbx,(x)', 'sete %cl'], { rax: 5, rcx: 0, x: 5 }],
  ['0:rax=1', ['L: addq %rax,%rax', 'incl %ebx', 'cmpl $40,%ebx', 'jne L'], { rax: 2 ** 40 }],
  [
    '0:rax=1',
    ['shlq $40,%rax', 'leaq 1(%rax,%rax,2),%rbx', 'leal (%rbx),%ecx'],
    { rbx: 3 * 2 ** 40 + 1, rcx: 1 },
  ],
  ['', ['nopl %cs:0(%rax,%rax,1)', 'retq', 'movl $1,(x)'], { events: '' }],
])('X86_64 { %s } %j', async (initial, code, state) => {
  expect(await run('X86_64', initial, code)).toMatchObject(state);
});

it('keeps to the 32 bits that SPIN has where 64-bit instructions meet only small numbers', async () => {
  const text = litmus('X86_64', 'x=3', [
    'L: lock decq (x)',
    'jns L',
    'movq $-1,%rax',
    'cmpq (x),%rax',
    'setb %bl',
  ]);
  expect(needsListing(await programOf(text, 'm.litmus'))).toBe(false);
});

describe('flags', () => {
  const SIZES = {
    8: ['b', '%al', '%bl'],
    16: ['w', '%ax', '%bx'],
    32: ['l', '%eax', '%ebx'],
    64: ['q', '%rax', '%rbx'],
  };
  // On whole numbers, with no bits to overflow: a carry or an overflow is a result that does not fit.
  const EXACT = {
    ...{ add: (a, b) => a + b, sub: (a, b) => a - b, cmp: (a, b) => a - b, neg: (a) => -a },
    ...{ and: (a, b) => a & b, or: (a, b) => a | b, xor: (a, b) => a ^ b, test: (a, b) => a & b },
    ...{ inc: (a) => a + 1n, dec: (a) => a - 1n, shl: (a) => a * 2n },
  };
  const edge = fc.constantFrom(0, 1, -1, 127, 128, 255, 32767, 32768, 2 ** 31 - 1, -(2 ** 31));
  const wideEdge = fc.constantFrom(2n ** 31n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n));
  const value = fc.oneof(edge, fc.integer(), wideEdge, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));

  it('agree with exact arithmetic, at every size and for every condition', async () => {
    const names = fc.constantFrom(...Object.keys(EXACT));
    const property = fc.asyncProperty(
      names,
      fc.constantFrom(8, 16, 32, 64),
      value,
      value,
      async (name, bits, a, b) => {
        const [suffix, left, right] = SIZES[bits];
        const [unsigned, signed] = [BigInt.asUintN, BigInt.asIntN].map((cast) => {
          const exact = EXACT[name](cast(bits, BigInt(a)), cast(bits, BigInt(b)));
          return { exact, wrapped: cast(bits, exact) };
        });
        const carry = ['inc', 'dec'].includes(name) || unsigned.exact !== unsigned.wrapped;
        const zero = signed.wrapped === 0n;
        const conditions = {
          ...{ e: zero, s: signed.wrapped < 0n, o: signed.exact !== signed.wrapped },
          ...{ b: carry, be: carry || zero, a: !carry && !zero, ae: !carry },
          ...{ l: signed.exact < 0n, le: signed.exact < 0n || zero, g: signed.exact >= 0n && !zero },
          ge: signed.exact >= 0n,
        };
        const expected = Object.entries(conditions).flatMap(([code, holds]) => [
          [code, +holds],
          [`n${code}`, +!holds],
        ]);
        const source = name === 'shl' ? '$1,' : EXACT[name].length === 2 ? `${right},` : '';
        const state = await run('X86_64', `0:rax=${a}; 0:rbx=${b}; 0:CF=1`, [
          `${name}${suffix} ${source}${left}`,
          ...expected.map(([code]) => `set${code} (if_${code})`),
          `mov${suffix} ${left},(result)`,
        ]);
        expect(expected.map(([code]) => [code, state[`if_${code}`]])).toEqual(expected);
        const result = ['cmp', 'test'].includes(name) ? BigInt(a) : unsigned.wrapped;
        expect(BigInt.asUintN(Math.max(32, bits), BigInt(state.result))).toBe(BigInt.asUintN(bits, result));
      },
    );
    await fc.assert(property, seeded(400));
  });
});

it.each([
  ['nop', 'not-robust'],
  ['sfence', 'not-robust'],
  ['lfence', 'not-robust'],
  ['incl (own)', 'not-robust'],
  ['xchgl %ebx,%ecx', 'not-robust'],
  ['mfence', 'robust'],
  ['xchgl %ebx,(own)', 'robust'],
  ['lock addl $0,(%rsp)', 'robust'],
  ['lock cmpxchgl %ebx,(one)', 'robust'],
])('store buffering with `%s` in between is %s', async (between, verdict) => {
  const column = (mine, other) => [
    `movl $1,(${mine})`,
    between.replace('own', `own_${mine}`),
    `movl (${other}),%eax`,
  ];
  const report = await check(litmus('X86_64', 'one=1', column('x', 'y'), column('y', 'x')), {
    path: 'm.litmus',
  });
  expect(report.verdict).toBe(verdict);
});

it('gives each thread a stack of its own', async () => {
  const text = litmus('X86_64', '', ['movl $1,(%rsp)', 'movl (x),%eax'], ['movl $1,(x)', 'movl (%rsp),%eax']);
  expect((await check(text, { path: 'm.litmus' })).verdict).toBe('robust');
});
