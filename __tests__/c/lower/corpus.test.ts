import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpus, hasCorpus } from '../../support/corpus.js';
import { lacksClang } from '../support.js';
import { outcomeOf, programOf } from './support.js';

/** The folder with the clones that the corpus's README names. */
const harnesses = process.env.TSO_LINT_HARNESSES;
const canRun = hasCorpus && harnesses !== undefined && !lacksClang;

/** Nidhugg looks only at assertions. Here one thread frees the old head while another is about to read it. */
const OTHER_FAILURES = { 'Dat3M/benchmarks/lfds/dglm.c': 'invalid-access' };

const rows = !canRun
  ? []
  : readFileSync(join(corpus, 'c/answers.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t'))
      .filter(([, robustness]) => robustness !== '-');

describe.skipIf(!canRun)("other people's harnesses", () => {
  it('has answers', () => expect(rows.length).toBeGreaterThan(0));

  it.each(rows)(
    '%s is %s, and its assertions: %s',
    async (file, robustness, assertions, _unroll, _seconds, written) => {
      const flags = [
        `-I${join(corpus, 'c')}`,
        ...written.split(' ').map((flag) => flag.replace(/^-I/, `-I${harnesses}/`)),
      ];
      const outcome = await outcomeOf(programOf(`#include "${join(harnesses, file)}"`, { flags }));
      expect(outcome.robustness).toBe(robustness);
      if (file in OTHER_FAILURES) expect(outcome.answer).toBe(OTHER_FAILURES[file]);
      else if (assertions === 'fail') expect(outcome.answer).toBe('assertion on x86');
      else if (assertions === 'hold') expect(outcome.safety).toBe('safe');
    },
  );
});
