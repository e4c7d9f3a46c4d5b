import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { createRepository } from '../support/repository.js';
import { branchEvent, openPullRequest, pullRequestEvent, pushEvent } from '../support/runner.js';
import { DEKKER, lint, openBadMerge, ROBUST, shallow, verdicts } from './fixtures.js';

const GATE = 'release/1';
const openRobust = (into = GATE) =>
  openPullRequest({ base: { 'a.tso': ROBUST }, head: { 'b.tso': ROBUST }, into });

function expectFailure(run, message) {
  expect([run.status, run.errors[0]?.message]).toEqual([1, expect.stringContaining(message)]);
}

describe('a gate knows what it checked', () => {
  test('a shallow checkout of the merge passes, with no comparison asked for', async () => {
    const github = await openRobust();
    const run = await lint(github, shallow(github));
    expect([run.status, run.warnings]).toEqual([0, []]);
    expect(github.requests.filter(({ path }) => path.includes('compare'))).toEqual([]);
  });

  test.each([
    ['names the new base', (now) => now],
    ['still names the old one', (_, before) => before],
  ])('the merge with the old base fails after retargeting, when the payload %s', async (_, pick) => {
    const github = await openRobust('main');
    const { repository } = github;
    const stale = shallow(github);
    repository.branch(GATE);
    const [now, from] = [repository.commit(GATE, { 'a.tso': DEKKER }), repository.sha('main')];
    github.base = GATE;
    stale.event.payload.pull_request.base = { ref: GATE, sha: pick(now, from) };
    stale.event.payload.changes = { base: { ref: { from: 'main' }, sha: { from } } };
    expectFailure(await lint(github, stale), 'which is not where `release/1` is');
  });

  test('the merge with a newer commit of the base than the payload names passes', async () => {
    const github = await openRobust();
    const named = github.repository.sha(GATE);
    github.repository.commit(GATE, { 'c.tso': ROBUST });
    const options = shallow(github);
    options.event.payload.pull_request.base.sha = named;
    expect((await lint(github, options)).status).toBe(0);
    github.repository.commit(GATE, { 'notes.md': '' });
    expect((await lint(github, options)).status).toBe(0);
    github.fail('GET', /compare/, { status: 403 });
    expectFailure(await lint(github, options), 'GitHub could not say');
  });

  test('the head passes only while it has all of the base in it', async () => {
    const github = await openRobust();
    const { env } = github.repository.shallowClone(github.repository.sha('topic'));
    expect((await lint(github, { env })).status).toBe(0);
    github.repository.commit(GATE, { 'a.tso': DEKKER });
    expectFailure(await lint(github, { env }), 'holds the head, not its merge');
  });

  test('the merge of an earlier head fails, and so does a checkout without git', async () => {
    const github = await openRobust();
    const { env } = shallow(github);
    github.repository.commit('topic', { 'notes.md': '' });
    expectFailure(await lint(github, { env }), 'not a merge of the head');
    const archive = { GITHUB_WORKSPACE: scratch({ 'a.tso': ROBUST, 'b.tso': ROBUST }) };
    expectFailure(await lint(github, { env: archive }), 'Install git');
    const push = await lint(github, { event: pushEvent(github, GATE), env: archive });
    expect([push.status, push.warnings[0].message]).toEqual([0, expect.stringContaining('git cannot tell')]);
  });

  test('a pull request that was squashed passes on the commit that it became', async () => {
    const github = await openRobust();
    const event = pullRequestEvent(github);
    const squashed = github.repository.commit(GATE, { 'b.tso': ROBUST });
    Object.assign(event.payload.pull_request, { merged: true, merge_commit_sha: squashed });
    expect((await lint(github, { event: { ...event, sha: squashed } })).status).toBe(0);
  });

  test('a push fails when another branch is checked out', async () => {
    const github = await openRobust();
    github.repository.commit(GATE, { 'a.tso': DEKKER });
    const event = pushEvent(github, GATE);
    github.repository.checkout('main');
    expectFailure(await lint(github, { event }), "not the event's commit");
  });

  test('a model that an earlier step mended or removed still fails', async () => {
    const github = await openPullRequest({
      base: { 'a.tso': DEKKER, 'b.tso': DEKKER },
      head: {},
      into: GATE,
    });
    const event = pullRequestEvent(github);
    writeFileSync(join(github.repository.folder, 'a.tso'), ROBUST);
    rmSync(join(github.repository.folder, 'b.tso'));
    const run = await lint(github, { event });
    expect(verdicts(run)).toEqual({ 'a.tso': 'not-robust', 'b.tso': 'error' });
    expect(run.warnings[0].message).toContain('An earlier step changed `a.tso`');
  });
});

describe('off a gate', () => {
  test('a merge result that is worse than the head is the verdict, even from a sparse checkout', async () => {
    const github = await openBadMerge();
    const options = shallow(github);
    rmSync(join(options.env.GITHUB_WORKSPACE, 'a.tso'));
    const run = await lint(github, options);
    expect([run.status, run.outputs.verdict, github.comments()]).toEqual([1, 'not-robust', []]);
    for (const output of [run.warnings[0].message, run.summary, github.reviews[0].body]) {
      expect(output).toContain('is in the merge with the base branch, not in the head');
    }
  });

  test("an error in the merge is not hidden behind the head's attacks", async () => {
    const github = await openPullRequest({ base: { 'a.tso': ROBUST }, head: { 'a.tso': DEKKER } });
    github.repository.commit('main', { 'a.tso': `? ${ROBUST}` });
    expect((await lint(github)).warnings[0].message).toContain('`a.tso` also has an error');
    expect((await lint(github, { inputs: { 'fail-on': 'never' } })).status).toBe(1);
  });

  test('with the head checked out, the summary says that the merge result was not seen', async () => {
    const github = await openBadMerge();
    const { env } = github.repository.shallowClone(github.repository.sha('topic'));
    const run = await lint(github, { env });
    expect([run.status, run.summary]).toEqual([
      0,
      expect.stringContaining('may not hold for the merge result'),
    ]);
  });

  test('with another branch checked out, a push is read from its own commit, or fails', async () => {
    const github = await openPullRequest({ base: { 'a.tso': ROBUST }, head: { 'a.tso': DEKKER } });
    const main = github.repository.sha('main');
    const { env } = github.repository.shallowClone(main);
    const listed = await lint(github, { event: pushEvent(github, 'topic', main), env });
    expect(verdicts(listed)).toEqual({ 'a.tso': 'not-robust' });
    expectFailure(await lint(github, { event: pushEvent(github, 'topic'), env }), "not the event's commit");
  });
});

describe("actions/checkout's path", () => {
  const open = (into) =>
    openPullRequest({
      base: { 'models/old.tso': ROBUST, 'hot.json': '{ "version": 1, "costs": { "t1": { "b": 4 } } }' },
      head: { 'models/a.tso': DEKKER },
      into,
    });

  test('paths count from the checkout, and a repository beside it is left alone', async () => {
    const github = await open(GATE);
    const options = shallow(github, { path: 'code/locks' });
    const workspace = options.env.GITHUB_WORKSPACE;
    const tools = createRepository({ 'broken.tso': '?' });
    tools.shallowClone(tools.sha('main'), { workspace, path: 'a-tool' });
    for (const top of ['', 'code/locks/']) {
      const inputs = { files: `${top}**/*.tso`, costs: `${top}hot.json`, 'sarif-file': 'out.sarif' };
      const run = await lint(github, { ...options, inputs });
      expect(verdicts(run)).toEqual({ 'models/a.tso': 'not-robust', 'models/old.tso': 'robust' });
      expect(run.outputs['fence-cost']).toBe('5');
    }
    expect(readFileSync(join(workspace, 'out.sarif'), 'utf8')).toContain('"uri": "models/a.tso"');
  });

  test("a push's changed model is found there", async () => {
    const github = await open();
    const event = pushEvent(github, 'topic', github.repository.sha('main'));
    const run = await lint(github, {
      ...shallow(github, { event, path: 'src' }),
      inputs: { files: 'models' },
    });
    expect(verdicts(run)).toEqual({ 'models/a.tso': 'not-robust' });
  });

  test('a sparse checkout is noticed there', async () => {
    const github = await openPullRequest({ base: { 'in/a.tso': ROBUST, 'out/b.tso': DEKKER }, head: {} });
    const event = branchEvent(github, 'schedule', 'main');
    const { git, env } = github.repository.shallowClone(event.sha, { path: 'src' });
    git('sparse-checkout', 'set', 'in');
    expect(verdicts(await lint(github, { event, env }))).toEqual({
      'in/a.tso': 'robust',
      'out/b.tso': 'error',
    });
  });

  test('the checkout is told by its origin when it holds another commit', async () => {
    const github = await open(GATE);
    const { git, env } = github.repository.shallowClone(github.repository.sha('main'), { path: 'src' });
    git('remote', 'set-url', 'origin', `${github.url}/Acme/Locks.git`);
    mkdirSync(join(env.GITHUB_WORKSPACE, 'cache'));
    writeFileSync(join(env.GITHUB_WORKSPACE, 'cache/c.tso'), ROBUST);
    expectFailure(await lint(github, { env }), 'not a merge of the head');
  });
});

describe('a submodule that is moved to a commit with a broken model', () => {
  async function openBump(into) {
    const submodule = createRepository({ 'lock.tso': ROBUST });
    const before = submodule.sha('main');
    const after = submodule.commit('main', { 'lock.tso': DEKKER });
    const github = await openPullRequest({
      base: { 'own.tso': ROBUST, 'vendor/lib': { submodule, commit: before } },
      head: { 'vendor/lib': { submodule, commit: after } },
      into,
    });
    return { github, before };
  }

  test.each([
    ['a pull request', pullRequestEvent],
    ['a push', (github) => pushEvent(github, 'topic', github.repository.sha('main'))],
  ])('has its models checked on %s', async (_, eventOf) => {
    const { github } = await openBump();
    const run = await lint(github, shallow(github, { event: eventOf(github), submodules: true }));
    expect([run.status, verdicts(run)]).toEqual([1, { 'vendor/lib/lock.tso': 'not-robust' }]);
  });

  test.each(['main', GATE])(
    'gets a warning on %s if it is not checked out, unless excluded',
    async (into) => {
      const { github } = await openBump(into);
      const options = shallow(github);
      expect((await lint(github, options)).warnings[0].message).toContain('`vendor/lib` is not checked out');
      expect((await lint(github, { ...options, inputs: { files: '!vendor/lib' } })).warnings).toEqual([]);
    },
  );

  test('is an error if it is checked out at the old commit', async () => {
    const { github, before } = await openBump(GATE);
    const event = pullRequestEvent(github);
    const { git, env } = github.repository.shallowClone(event.sha, { submodules: true });
    git('-C', 'vendor/lib', 'checkout', '--quiet', before);
    expect(verdicts(await lint(github, { event, env }))['vendor/lib']).toBe('error');
  });
});
