// A real harness, priced by a coverage run of another program that calls the same header.
import { expect, it } from 'vitest';
import { lowerModule } from '../../../src/c/lower/lower-module.js';
import { placesOf } from '../../../src/program/places.js';
import { compile, lacksClang, project } from '../../c/support.js';
import { lacksTool, run } from '../../support/cli.js';
import { LLVM_TOOLS, llvmCoverage, readProfile } from './support.js';

/** A comment gives how often the benchmark passes each place on its line. */
const HEADER = `#include <stdatomic.h>
extern atomic_int x, y;
#define SPIN(c) while (c) {}

static inline void wake(int n)
{
  y = n;                          // 20
  x = 0;                          // 20
}                                 // 20

static inline int push(int n, int slow)
{
  int i = 0;                      // 10
  if (slow) {                     // 10
    y = 1;
  } else {
    x = 1;                        // 2
  }                               // 2
  while (i < n + x) {             // 10
    i++;                          // 82
    if (y == i)                   // 82
      wake(i);                    // 8 8
  }                               // 82
  switch (x + 0) {                // 10
  case 0:
    y = 2;                        // 8
    break;                        // 8
  default:
    y = 3;                        // 2
  }                               // 2
  x = 5;                          // 10
  SPIN(x-- > 0)                   // 10
again:                            // 10
  if (++x < 3)                    // 40
    goto again;                   // 30
  wake(0);                        // 10
  for (i = 0; i < 20; i++) {      // 10
    if (x == 99)                  // 200
      i = 0;                      // 0 0
  }                               // 200
  return y;                       // 10
}
`;

const HARNESS = `#include <pthread.h>
#include "ring.h"
atomic_int x, y;
static void *worker(void *unused) { push(y, 0); push(x, 0); return 0; }
int main(void) { pthread_t a, b; pthread_create(&a, 0, worker, 0); pthread_create(&b, 0, worker, 0); }
`;

const BENCHMARK = `#include "ring.h"
atomic_int x, y;
int main(void) { for (int k = 0; k < 10; k++) push(8, k >= 2); wake(1); wake(2); }
`;

it.for([
  ['gcov', ['gcc', 'gcov'], 'gcc --coverage bench.c && ./a.out && gcov --json-format --stdout *.gcda'],
  ['llvm-cov', LLVM_TOOLS, llvmCoverage('bench.c')],
])(
  '%s prices the header, even after an arm that the harness never takes',
  async ([, tools, command], { skip }) => {
    skip(lacksClang || tools.some(lacksTool));
    const harness = project({ 'ring.tso.c': HARNESS, 'ring.h': HEADER, 'bench.c': BENCHMARK });
    const { ir, view } = await compile(harness);
    const { value: program } = lowerModule(ir, view);
    const subject = {
      program,
      path: 'ring.tso.c',
      text: HARNESS,
      included: new Map([['ring.h', { text: HEADER }]]),
    };
    const { value, diagnostics } = await readProfile(
      subject,
      run('sh', ['-c', command], { cwd: harness.folder }).bytes,
    );
    expect(diagnostics).toMatchObject([]);

    const annotated = HEADER.split('\n').map((text, index) => {
      const costs = value.costs.filter((_, fence) => {
        const { path, line } = placesOf(program)[fence].span;
        return path === 'ring.h' && line === index + 1;
      });
      const code = text.replace(/ *\/\/.*/, '');
      return costs.length === 0 ? code : `${code.padEnd(34)}// ${costs.join(' ')}`;
    });
    expect(annotated.join('\n')).toBe(HEADER);
  },
);
