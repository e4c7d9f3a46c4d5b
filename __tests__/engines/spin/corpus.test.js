import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkJson } from '../../support/cli.js';
import { corpus, corpusCases, hasCorpus } from '../../support/corpus.js';
import { lacksSpin, LOCAL } from './support.js';

const sample = (all) =>
  process.env.TSO_LINT_SPIN_CORPUS === 'all' ? all : all.filter((_, index) => index % 14 === 2);

const cases = sample([...corpusCases('paper'), ...corpusCases('generated')]);
const field = hasCorpus
  ? sample(Object.entries(JSON.parse(readFileSync(join(corpus, 'field/answers.json'), 'utf8'))))
  : [];

describe.skipIf(lacksSpin || !hasCorpus)('--engine spin on programs with known answers', () => {
  test.each(cases)('$name', ({ path, verdict, cost }) => {
    const [report] = checkJson(['--engine', 'spin', ...LOCAL, path]).files;
    expect(report).toMatchObject({ verdict, engines: ['spin'], fences: { cost, optimal: true } });
  });

  test.each(field)('field/%s', (name, { verdict, under, mostFences }) => {
    const [report] = checkJson(['--engine', 'spin', ...LOCAL, join(corpus, 'field', name)]).files;
    if (name === 'endless-buffer.tso') expect(report.limit.message).toContain('up to 64 stores in a buffer');
    else if (verdict !== 'unsafe') expect(['safe', 'robust']).toContain(report.verdict);
    else expect([report.verdict, report.violation.under]).toEqual([verdict, under]);
    if (mostFences !== undefined) expect(report.fences.cost).toBeLessThanOrEqual(mostFences);
  });
});
