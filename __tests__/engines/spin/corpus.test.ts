import { describe, expect, test } from 'vitest';
import { checkJson } from '../../support/cli.js';
import { corpusCases, hasCorpus } from '../../support/corpus.js';
import { lacksSpin, LOCAL } from './support.js';

const all = [...corpusCases('paper'), ...corpusCases('generated')];
const cases = process.env.TSO_LINT_SPIN_CORPUS === 'all' ? all : all.filter((_, index) => index % 14 === 2);

describe.skipIf(lacksSpin || !hasCorpus)('--engine spin on programs with known answers', () => {
  test.each(cases)('$name', ({ path, verdict, cost }) => {
    const [report] = checkJson(['--engine', 'spin', ...LOCAL, path]).files;
    expect(report).toMatchObject({ verdict, engines: ['spin'], fences: { cost, optimal: true } });
  });
});
