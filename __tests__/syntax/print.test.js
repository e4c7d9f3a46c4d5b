import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printDot } from '../../src/syntax/dot.js';
import { printProgram } from '../../src/syntax/print.js';
import { seeded } from '../support/check.js';
import { structuredSources } from '../support/structured.js';
import { litmus } from './litmus/support.js';
import { MODERN } from './samples.js';
import { expectPrintedAlike, programOf } from './support.js';

it('prints labelled .tso with only the brackets that it needs', async () => {
  const program = await programOf(
    'program P const N = 2 shared a[N] = 3 thread t[*] { regs r = 1, _1; l: r <- (r - (N - -r)) * -(-mem[a]); }',
  );
  expect(printProgram(program)).toBe(`program P
shared a[2] = 3

thread t[*]
regs r = 1, _1, _1_2
init l
begin
  l: _1_2 <- mem[a]; goto line1_2;
  line1_2: r <- (r - (2 - -r)) * -(-_1_2); goto line1;
end
`);
});

it('fixes the addresses where a reader might choose others', async () => {
  const program = await programOf(
    'program P const A = 1 shared x, p = x thread t { regs r; r <- mem[p]; mem[r] <- A; }',
  );
  expect(printProgram(program)).toContain('shared x @ 2\nshared p @ 3 = 2\n');
  await expectPrintedAlike(program);
});

it('prints random lowered programs so that they read back alike', async () => {
  const property = fc.asyncProperty(
    structuredSources({ depth: 2, wild: true, extended: true }),
    async (text) => expectPrintedAlike(await programOf(text)),
  );
  await fc.assert(property, seeded(100));
});

it('prints properties, waivers and lists of values so that they read back alike', async () => {
  const program = await programOf(MODERN);
  await expectPrintedAlike(program);
  expect(printProgram(program)).toContain('  # tso-lint: allow turn, flag[1] -- only a hint\n');
  expect(printDot(program)).toMatch(
    /style=filled, xlabel="critical door"[^]*label="finally mem\[count] == 2"/,
  );
});

it('says that a program with wide values is only listed', async () => {
  const text = litmus('X86_64', 'x=0x100000000', ['movl (y),%eax', 'addq %rax,(x)']);
  const listing = printProgram(await programOf(text, 'm.litmus'));
  expect(listing).toMatch(/^# This is a listing\./);
  expect(listing).toContain('rax <- unsigned.32(');
  expect(listing).toMatch(/mem\[x] <- old \+\.64 rax; goto \w+; {2}# line 5/);
});

it('lists the sizes of accesses, and the life of blocks', async () => {
  const program = await programOf('program P thread t { regs r; r <- mem[8]; skip; }');
  const [load, skip] = program.threads[0].transitions;
  load.instruction = { ...load.instruction, bytes: 2 };
  skip.instruction = { kind: 'free', block: load.instruction.address };
  expect(printProgram(program)).toMatch(/^# This is a listing[^]*r <- mem\.16\[8];[^]*: free 8;/);
});
