import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openPullRequest, pullRequestEvent } from '../support/runner.js';
import { DEKKER, example, lint, merge, ROBUST, runShard } from './fixtures.js';

test('three shards and a merge give the verdicts, fences and review of one run', async () => {
  const github = await openPullRequest({
    head: {
      'a.tso': DEKKER,
      'a.costs.csv': 'thread,label,cost\nt1,b,2.5\n',
      'b.tso': DEKKER,
      'c.tso': example('peterson.tso'),
      'd.tso': ROBUST,
    },
  });
  const event = pullRequestEvent(github);
  const shards = await Promise.all(['1/3', '2/3', '3/3'].map((shard) => runShard(github, event, shard)));
  expect(github.writes()).toEqual([]);
  expect(shards.map(({ fences }) => fences)).toEqual([1, 2, 2]);

  const merged = await merge(github, event, shards);
  expect([merged.status, merged.outputs.verdict], merged.stdout).toEqual([1, 'not-robust']);
  expect(github.reviews).toHaveLength(1);
  expect(github.comments()).toHaveLength(5);

  const whole = await lint(github, { event });
  const essence = ({ report }) =>
    report.files.map(({ path, verdict, fences }) => ({ path, verdict, fences }));
  expect(essence(merged)).toEqual(essence(whole));
  expect(readFileSync(merged.outputs['patch-file'])).toEqual(readFileSync(whole.outputs['patch-file']));
  expect(github.reviews).toHaveLength(1);
});

test('a merge refuses shards that are not one whole run', async () => {
  const github = await openPullRequest({ head: { 'a.tso': ROBUST } });
  const event = pullRequestEvent(github);
  const [first, second, otherCommit, otherSettings, otherCount] = await Promise.all([
    runShard(github, event, '1/2'),
    runShard(github, event, '2/2'),
    runShard(github, { ...event, sha: 'f'.repeat(40) }, '2/2'),
    runShard(github, event, '2/2', { timeout: 5 }),
    runShard(github, event, '2/3'),
  ]);
  expect((await merge(github, event, [first, second])).status).toBe(0);

  const expectRefusal = async (results, message, inputs) => {
    const run = await merge(github, event, results, { 'fail-on': 'never', ...inputs });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(run.errors[0].message).toContain(message);
  };
  const edited = (edit) => {
    const content = JSON.parse(second.text);
    edit(content.shard);
    return [first, { ...second, text: JSON.stringify(content) }];
  };
  await Promise.all([
    expectRefusal(
      edited((shard) => delete shard.parts[0].attacks),
      'is damaged: it has an unexpected parts.0',
    ),
    expectRefusal(
      edited((shard) => (shard.settings.files = 'a.tso')),
      'unexpected settings.files',
    ),
    expectRefusal(
      edited((shard) => (shard.parts[0].path = 'b.tso')),
      'read other models',
    ),
    expectRefusal([], "No shard's"),
    expectRefusal([first], 'Shard 2/2 is missing'),
    expectRefusal([first, second, second], 'Shard 2/2 is there more than once'),
    expectRefusal([first, otherCommit], 'Shard 2/2 is from the commit ffff'),
    expectRefusal([first, otherSettings], 'another value of `timeout`'),
    expectRefusal([first, second], 'another value of `files`', { files: 'b.tso' }),
    expectRefusal([first, otherCount], 'number of shards'),
    expectRefusal([first, { ...second, text: second.text.slice(0, -9) }], 'is damaged'),
  ]);
  github.editFiles = () => [];
  await expectRefusal([first, second], 'read other models');
  expect(github.writes()).toEqual([]);
});
