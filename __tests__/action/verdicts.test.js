// In this process: what each verdict does to the step.
import { expect, test } from 'vitest';
import { settle } from '../../src/action/outcome.js';
import { errorReport } from '../../src/check/report.js';
import { EMPTY_SHARE } from '../../src/check/share.js';
import { VERDICT_WORDS } from '../../src/report/story.js';

const VERDICTS = Object.keys(VERDICT_WORDS);
const PASSING = ['robust', 'safe', 'waived'];

const reportOf = (verdict) => ({ ...errorReport('a.tso', []), verdict, engines: ['builtin'] });

/** The outcome of one model, whose `reports` are of its head and then of its merge. */
function outcomeOf(reports, { gate, ...inputs } = {}) {
  const situation = {
    inputs: { 'fail-on': 'not-robust', 'gate-branches': ['release'], ...inputs },
    event: { branch: 'main', gate },
    changes: {},
    provenance: { holds: 'result' },
  };
  const targets = ['change', 'commit'].map((origin) => ({ path: 'a.tso', origin }));
  return settle(situation, { targets, failures: [], unmatched: [], warnings: [] }, reports);
}

function passes(verdicts, settings) {
  const { report, failing } = outcomeOf(verdicts.map(reportOf), settings);
  return !failing.includes(report.files[0].verdict);
}

test.each([
  [{}, [...PASSING, 'unknown']],
  [{ 'fail-on': 'unknown' }, PASSING],
  [{ 'fail-on': 'never' }, [...PASSING, 'not-robust', 'unsafe', 'unknown']],
  [{ 'fail-on': 'never', gate: 'release' }, PASSING],
])('under %j only %j pass, in the head and in the merge alike', (settings, passing) => {
  expect(VERDICTS.filter((verdict) => passes([verdict], settings))).toEqual(passing);
  for (const pair of VERDICTS.flatMap((head) => VERDICTS.map((merge) => [head, merge]))) {
    expect(passes(pair, settings), pair.join()).toBe(pair.every((verdict) => passing.includes(verdict)));
  }
});

test.each([
  ['safe', 'unsafe', 'unsafe', 'is in the merge with the base branch, not in the head'],
  ['not-robust', 'unsafe', 'not-robust', '`a.tso` is "unsafe". Merge the base branch'],
  ['unsafe', 'error', 'unsafe', 'also has an error'],
  ['robust', 'waived', 'waived', '`a.tso` is only "waived".'],
])('a head that is %s with a merge that is %s is shown as %s', (head, merge, shown, warning) => {
  const { report, warnings } = outcomeOf([head, merge].map(reportOf));
  expect([report.files[0].verdict, warnings]).toEqual([shown, [expect.stringContaining(warning)]]);
});

test("a shard's report leaves out a model that is all another's", () => {
  const empty = { ...reportOf('robust'), ...EMPTY_SHARE };
  expect(outcomeOf([empty], { shard: { index: 1, count: 2 } }).report.files).toEqual([]);
});
