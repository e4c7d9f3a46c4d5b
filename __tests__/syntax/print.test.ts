import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printProgram } from '../../src/syntax/print.js';
import { seeded } from '../support/check.js';
import { structuredSources } from '../support/structured.js';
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
  const property = fc.asyncProperty(structuredSources({ depth: 2, wild: true }), async (text) =>
    expectPrintedAlike(await programOf(text)),
  );
  await fc.assert(property, seeded(100));
});
