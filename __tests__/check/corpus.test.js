import { describe, expect, test } from 'vitest';
import { attacksOf } from '../support/check.js';
import { checkJson } from '../support/cli.js';
import { corpusCases, hasCorpus } from '../support/corpus.js';

/** Each file's answer by its name, so that a difference says which file it is. */
function answers(cases, flags, pick) {
  const { files } = checkJson([...flags, ...cases.map(({ path }) => path)]);
  expect(files.length).toBeGreaterThan(0);
  return Object.fromEntries(cases.map(({ name }, index) => [name, pick(files[index])]));
}

const byName = (cases, pick) => Object.fromEntries(cases.map((each) => [each.name, pick(each)]));

describe.skipIf(!hasCorpus)('programs with known answers', () => {
  test.each(['paper', 'generated', 'speed', 'parameterized'])('%s: verdicts and least costs', (folder) => {
    const cases = corpusCases(folder);
    expect(answers(cases, [], ({ verdict, fences }) => [verdict, fences?.cost, fences?.optimal])).toEqual(
      byName(cases, ({ verdict, cost }) => [verdict, cost, true]),
    );
  });

  test.each(['paper', 'generated'])('%s: exactly the feasible attacks', (folder) => {
    const cases = corpusCases(folder);
    expect(answers(cases, ['--all-attacks'], attacksOf)).toEqual(
      byName(cases, ({ attacks }) => attacks.toSorted()),
    );
  });
});
