import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/check.js';
import { scratch } from '../../support/cli.js';
import { CLANGS, lacksClang } from '../support.js';
import { randomTest } from './random-c.js';
import { CASES, outcomeOf, programOf } from './support.js';

const TESTS_PER_FILE = 3;
const FLAGS = ['-w', '-fwrapv', `-I${join(CASES, 'values')}`];

function runNatively(text) {
  const binary = join(scratch({}), 'native');
  execFileSync(CLANGS.at(-1), [...FLAGS, '-pthread', '-o', binary, '-x', 'c', '-', '-lm'], { input: text });
  return execFileSync(binary, { encoding: 'utf8' });
}

const canRun = !lacksClang && process.arch === 'x64' && process.platform === 'linux';

describe.skipIf(!canRun)('the processor', () => {
  it.each(readdirSync(join(CASES, 'values')).filter((name) => name.endsWith('.c')))(
    'passes values/%s too',
    (name) => {
      expect(runNatively(readFileSync(join(CASES, 'values', name), 'utf8'))).toBe('');
    },
  );

  const files = fc.sample(fc.array(randomTest, { minLength: TESTS_PER_FILE, maxLength: TESTS_PER_FILE }), {
    ...seeded(1),
    unbiased: true,
  });

  it.each(files.map((tests, index) => [index, tests]))(
    'computes what we do for random program %i',
    async (_, tests) => {
      const text = `#include "sequential.h"
      #include <stdio.h>
      ${tests.map((test, n) => test(n)).join('\n')}
      static void test(void) { ${tests.map((_, n) => `test_${n}();`).join(' ')} }`;
      const printed = runNatively(`#define CHECK(x) printf("%llu\\n", (unsigned long long)(x))\n${text}`)
        .trim()
        .split('\n');
      const checked = (values) =>
        text.replace(/CHECK\((.*)\)/g, (_, name) => `assert((uint64_t)${name} == ${values.shift()}ull)`);
      for (const clang of CLANGS) {
        const outcome = await outcomeOf(programOf(checked([...printed]), { clang, flags: FLAGS }));
        expect(outcome, `${JSON.stringify(outcome)}\n${text}`).toMatchObject({ answer: 'robust' });
      }
    },
  );
});
