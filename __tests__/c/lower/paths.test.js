// What is refused on one path must not cut off another, as a thread that stops short fails no assertion.
import { describe, expect, it } from 'vitest';
import { Builder } from '../../../src/c/lower/builder.js';
import { newBlock } from '../../../src/c/lower/flow.js';
import { Refusal } from '../../../src/c/lower/limits.js';
import { CLANGS, lacksClang } from '../support.js';
import { outcomeOf, programOf } from './support.js';

/** The thread fails on line 7 if it gets past the statement with `x` as given. */
const passing = (statement, x) => `#include "harness.h"
static volatile int x = 1;
void slow(void) {}
THREAD(other) { return NULL; }
THREAD(run) {
  ${statement};
  assert(x != ${x});
  return NULL;
}
int main(void) { run_two(run, other); }`;

const assembly = (text) => `__asm__ volatile("${text}" : "+m"(x) : : "rcx", "cc", "memory")`;

describe.skipIf(lacksClang).each(CLANGS)('with %s', (clang) => {
  const outcome = (statement, x) => outcomeOf(programOf(passing(statement, x), { clang }));

  it.each([
    ['jmp 1f; nop; 1:', 1],
    ['jmp 1f; incl %0; 1: 2: incl %0', 2],
    ['jmp 2f; 1: incl %0; 2: cmpl $3, %0; jnz 1b', 3],
    ['jmp 2f; 1: movl %%ecx, %0; jmp 3f; 2: movl $7, %%ecx; jmp 1b; 3:', 7],
    ['cmpl $0, %0; 1: jz 2f; shll $1, %%ecx; decl %0; jmp 1b; 2:', 0],
    ['lock; decl %0; jns 1f; call slow; 1:', 0],
    ['lock; incl %0; jnz 2f; 1:\\n.subsection 1\\n2: movl $5, %0; jmp 1b\\n.previous', 5],
    ['lock; incl %0; jz 2f; 1:\\n.pushsection .text.slow\\n2: call slow; jmp 1b\\n.popsection', 2],
    ['jmp 2f\\n.pushsection .text.slow\\n2: incl %0; jmp 2f\\n.popsection\\n2: incl %0', 3],
    ['.pushsection .locks\\n.long 1f - .\\n.popsection\\n1: lock; incl %0', 2],
  ])('gets past %s', async (text, x) => {
    expect(await outcome(assembly(text), x)).toMatchObject({ answer: 'assertion', line: 7 });
  });

  it.each([
    ['lock; decl %0; js 1f; call slow; 1:', "'call slow'"],
    ['jmp 2f\\n.subsection 1\\n2: incl %0\\n.previous', "'.previous'"],
    ['shll $1, %0; jz 1f; incl %0; 1:', 'zero flag'],
    ['.pushsection .text\\nincl %0\\n.popsection', "'.pushsection .text'"],
    ['lock; nop', "'lock nop'"],
  ])('refuses %s', async (text, part) => {
    expect(await outcome(assembly(text), 0)).toMatchObject({
      answer: 'unsupported',
      line: 6,
      message: expect.stringContaining(part),
    });
  });
});

describe('a builder', () => {
  const builder = () => new Builder({ entry: newBlock(), registers: [], origin: {} });
  const refuse = () => {
    throw new Refusal('No.');
  };

  it('goes on after a choice or a loop, of which one path is refused', () => {
    const code = builder();
    code.choose([{ body: refuse }, {}]);
    code.loop((done) => (code.when(code.register(), () => code.jump(done)), refuse()));
    expect([code.isReached, code.hasLooseEnd]).toEqual([true, false]);
  });

  it('tells a path that was left unfinished', () => {
    const code = builder();
    code.jump(newBlock());
    expect(code.hasLooseEnd).toBe(true);
  });
});
