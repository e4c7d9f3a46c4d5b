import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openPullRequest, pullRequestEvent } from '../support/runner.js';
import { blocks, DEKKER, example, lint, merge, runShard, verdicts } from './fixtures.js';

const SLEEPER = example('sleeper.tso');
const LOGIC_BUG = SLEEPER.replace('mem[signal] <- 1', 'mem[signal] <- 2');
/** Not robust, to no harm. */
const HARMLESS = DEKKER.replace('shared x, y', 'shared x, y finally mem[x] == 1;');

test('an unsafe model gets the harm, the execution and the fences, and passes with those', async () => {
  const github = await openPullRequest({ head: { 'a.tso': SLEEPER } });
  const run = await lint(github);
  expect([run.status, run.outputs.verdict, run.outputs['fence-count']]).toEqual([1, 'unsafe', '2']);
  const [first, second] = github.comments();
  expect(first.body).toMatch(/^\*\*[^\n]*for ever[^]+\| Step \|[^]+```suggestion/);
  expect(first.body).toMatch(/\| 14 \|[ |]+\*\*waits for ever\*\*[ |]+\n\n/);
  expect(second.body).toMatch(/^\*\*[^\n]*for ever[^]+```suggestion/);
  expect(second.body).toContain(`execution is in the comment on line ${first.line} of`);
  expect(first.body + second.body).not.toContain('tso-lint: allow');
  expect(github.reviews[0].body).toMatch(/: unsafe\n\n\*\*[^\n]*for ever/);
  expect(run.errors[0].message).toMatch(/^[^\n]*for ever/);

  github.acceptSuggestions();
  expect([(await lint(github)).status, github.comments()]).toEqual([0, []]);
  expect(github.reviews[0].body).toContain('Fixed: `a.tso`');
});

test('a logic bug is called that, and nothing speaks of a patch', async () => {
  const github = await openPullRequest({
    base: { 'far.tso': `${LOGIC_BUG}\n\n\n\n` },
    head: { 'a.tso': LOGIC_BUG, 'far.tso': `${LOGIC_BUG}\n\n\n\n# End.\n` },
  });
  const run = await lint(github);
  expect([run.status, run.outputs['fence-count']]).toEqual([1, '0']);
  expect(github.comments().map(({ path }) => path)).toEqual(['a.tso']);
  for (const said of [
    github.comments()[0].body,
    github.reviews[0].body,
    run.errors[0].message,
    run.summary,
  ]) {
    expect(said).toContain('This is a logic bug');
    expect(said).not.toMatch(/suggestion|patch/i);
  }
});

test("either way out of an attack's comment passes, pasted as it is", async () => {
  const github = await openPullRequest({ head: { 'a.tso': HARMLESS } });
  expect((await lint(github)).outputs.verdict).toBe('not-robust');
  const [[forX, requirement], [forY]] = github.comments().map(({ body }) => blocks(body, 'text'));

  const waived = HARMLESS.replace('  a: mem[x]', `${forX}$&`).replace('  mem[y] <- 1', `${forY}$&`);
  github.repository.commit('topic', { 'a.tso': waived });
  const run = await lint(github, { inputs: { 'gate-branches': 'main' } });
  expect([run.status, run.outputs.verdict, run.commands, github.comments()]).toEqual([0, 'waived', [], []]);
  expect(run.summary).toMatch(/line 4 allows y: why it is harmless\n.*line 21 allows x: why it is harmless/);
  expect(github.reviews[0].body).toContain('`a.tso` is now waived');

  github.repository.commit('topic', { 'a.tso': HARMLESS.replace('thread t1', `${requirement}$&`) });
  expect((await lint(github)).outputs.verdict).toBe('safe');
});

test('under the input `require: safe` an attack is no finding, and a model needs a property', async () => {
  const github = await openPullRequest({ base: { 'bare.tso': DEKKER }, head: { 'a.tso': HARMLESS } });
  const run = await lint(github, { inputs: { require: 'safe' } });
  expect([run.status, run.outputs.verdict, run.commands, github.writes()]).toEqual([0, 'safe', [], []]);
  const gate = await lint(github, { inputs: { require: 'safe', 'gate-branches': 'main' } });
  expect(verdicts(gate)).toEqual({ 'a.tso': 'safe', 'bare.tso': 'error' });
});

test('shards carry violations and waivers to the merge job, and claim nothing of what they left to others', async () => {
  const head = { 'a.tso': SLEEPER, 'b.tso': example('progress-hint.tso'), 'c.tso': LOGIC_BUG };
  const github = await openPullRequest({ head });
  const event = pullRequestEvent(github);
  const shards = [await runShard(github, event, '1/2'), await runShard(github, event, '2/2')];
  const claims = shards.map(({ text }) => verdicts({ report: JSON.parse(text) }));
  expect(claims).toEqual([{ 'a.tso': 'unsafe', 'c.tso': 'unsafe' }, { 'b.tso': 'waived' }]);

  const [merged, whole] = [await merge(github, event, shards), await lint(github, { event })];
  expect([merged.status, merged.report, merged.summary]).toEqual([1, whole.report, whole.summary]);
  expect(readFileSync(merged.outputs['patch-file'])).toEqual(readFileSync(whole.outputs['patch-file']));

  const refusalOf = async (edit) => {
    const [first, second] = shards.map(({ text }) => JSON.parse(text));
    edit(first.shard, second.shard);
    const run = await merge(github, event, [{ ...shards[0], text: JSON.stringify(first) }, shards[1]]);
    return run.errors[0].message;
  };
  expect(await refusalOf((a, b) => (a.parts[0] = b.parts[0]))).toContain('None of them checked a.tso');
  expect(await refusalOf((a) => delete a.parts[0].violation)).toContain('is damaged');
  const others = {
    require: 'safe',
    cflags: ['-DA'],
    clang: 'cc',
    'fence-text': 'mb();',
    'compile-commands': 'a',
  };
  for (const [name, value] of Object.entries(others)) {
    expect(await refusalOf((a) => (a.settings[name] = value))).toContain(`another value of \`${name}\``);
  }
});
