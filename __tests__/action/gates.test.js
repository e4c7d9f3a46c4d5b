import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import {
  branchEvent,
  mergeGroupEvent,
  openPullRequest,
  pullRequestEvent,
  pushEvent,
} from '../support/runner.js';
import { DEKKER, HARD, lint, openBadMerge, ROBUST, verdicts } from './fixtures.js';

const never = { 'fail-on': 'never' };
const withOldFault = (into) =>
  openPullRequest({ base: { 'old.tso': DEKKER }, head: { 'new.tso': ROBUST }, into });

describe('a gate', () => {
  test.each([
    ['a pull request', pullRequestEvent],
    ['a merge queue', mergeGroupEvent],
    ['a new branch', (github) => pushEvent(github, 'release/1.0')],
    ['a push', (github) => pushEvent(github, 'release/1.0', github.repository.sha('main'))],
    ['a manual run', (github) => branchEvent(github, 'workflow_dispatch', 'release/1.0')],
  ])('fails %s on a model that it did not change, whatever fail-on says', async (_, eventOf) => {
    const github = await withOldFault('release/1.0');
    const run = await lint(github, { event: eventOf(github), inputs: never });
    expect(run.status).toBe(1);
    expect(verdicts(run)['old.tso']).toBe('not-robust');
    expect(run.errors.at(-1).message).toContain('On release/1.0, every model must be proved robust');
  });

  test('passes when every model is robust', async () => {
    const github = await openPullRequest({
      base: { 'a.tso': ROBUST },
      head: { 'b.tso': ROBUST },
      into: 'release-2',
    });
    const run = await lint(github);
    expect(run.status).toBe(0);
    expect(run.report.files.map(({ path }) => path)).toEqual(['a.tso', 'b.tso']);
  });

  test('fails on a model that a sparse checkout leaves out, and on nothing else that it does', async () => {
    const github = await openPullRequest({
      base: { 'models/a.tso': ROBUST, 'kernel/old lock é.tso': DEKKER, 'web/index.html': '' },
      head: { 'models/b.tso': ROBUST, 'kernel/new.tso': ROBUST },
      into: 'release/1',
    });
    const event = pullRequestEvent(github);
    github.repository.git('sparse-checkout', 'set', 'models');
    const run = await lint(github, { event });
    expect(run.status).toBe(1);
    expect(verdicts(run)).toEqual({
      'kernel/new.tso': 'error',
      'kernel/old lock é.tso': 'error',
      'models/a.tso': 'robust',
      'models/b.tso': 'robust',
    });
    expect(run.errors[0].message).toContain('sparse');
    expect((await lint(github, { event, inputs: { files: 'models/*.tso' } })).status).toBe(0);
    expect((await lint(github, { event, inputs: { 'gate-branches': 'stable' } })).status).toBe(0);

    const withoutGit = await lint(github, { event, env: { PATH: scratch() } });
    expect(withoutGit.status).toBe(1);
    expect(withoutGit.errors[0].message).toContain('git cannot list the rest');
  });

  test('fails on unknown, which elsewhere takes fail-on', async () => {
    const github = await openPullRequest({ head: { 'hard.tso': HARD } });
    const limited = (inputs) => lint(github, { inputs: { timeout: 0.2, ...inputs } });
    const plain = await limited({});
    expect([plain.status, plain.outputs.verdict]).toEqual([0, 'unknown']);
    const { message } = plain.report.files[0].limit;
    expect(message).toContain('Raise the input `timeout`,');
    expect(plain.warnings[0].message).toBe(message);
    expect(github.reviews[0].body).toContain(message.slice(0, 20));
    expect((await limited({ 'fail-on': 'unknown' })).status).toBe(1);
    expect((await limited({ ...never, 'gate-branches': 'stable\nma*' })).status).toBe(1);
  });

  test('fails on each pattern that matches nothing', async () => {
    const github = await openPullRequest({ head: { 'a.tso': ROBUST }, into: 'release/1' });
    const run = await lint(github, { inputs: { files: '*.tso\nmodles/*.tso' } });
    expect(run.status).toBe(1);
    expect(verdicts(run)).toEqual({ 'a.tso': 'robust', 'modles/*.tso': 'error' });
  });

  test('fails when two robust sides merge into a model that is not', async () => {
    const github = await openBadMerge('release/1');
    const run = await lint(github);
    expect(run.status).toBe(1);
    expect(run.report.files.map(({ verdict }) => verdict)).toEqual(['not-robust']);
    expect(github.comments()).toEqual([]);
    expect(github.reviews[0].body).toContain('is in the merge with the base branch');
  });

  test('is read from a list as people type it, and every run says whether it is one', async () => {
    const github = await withOldFault('release/1');
    const event = pullRequestEvent(github);
    const gate = await lint(github, { event, inputs: { 'gate-branches': 'main, release**' } });
    const plain = await lint(github, { event, inputs: { 'gate-branches': 'main' } });
    expect([gate.status, plain.status]).toEqual([1, 0]);
    expect(gate.stdout).toContain(
      '`release/1` is a gate, as it matches `gate-branches` ("main", "release**")',
    );
    for (const output of [plain.stdout, plain.summary]) {
      expect(output).toContain('not a gate: `release/1` does not match `gate-branches` ("main")');
    }
  });

  test.each([
    ['a base that is a list', (pull) => (pull.base.ref = ['release/1']), 'unexpected pull_request.base.ref'],
    ['a head that is no commit', (pull) => (pull.head.sha = '--help'), 'unexpected pull_request.head.sha'],
    ['no head', (pull) => delete pull.head, 'has no pull_request.head'],
  ])('is not passed by a payload with %s', async (_, damage, message) => {
    const github = await openPullRequest({ head: { 'a.tso': ROBUST }, into: 'release/1' });
    const event = pullRequestEvent(github);
    damage(event.payload.pull_request);
    const run = await lint(github, { event });
    expect([run.status, run.errors[0].message]).toEqual([1, expect.stringContaining(message)]);
  });

  test('is not passed by a payload without its base, or by pull_request_target', async () => {
    const github = await openPullRequest({ head: { 'a.tso': ROBUST }, into: 'release/1' });
    const queue = { ...mergeGroupEvent(github), payload: {} };
    expect((await lint(github, { event: queue })).errors[0].message).toContain('has no base branch');
    const target = { ...pullRequestEvent(github), name: 'pull_request_target' };
    expect((await lint(github, { event: target })).errors[0].message).toContain('Run it on pull_request');
  });
});

describe('other branches', () => {
  test('a push has its changed models checked', async () => {
    const github = await withOldFault();
    const run = await lint(github, { event: pushEvent(github, 'topic', github.repository.sha('main')) });
    expect(verdicts(run)).toEqual({ 'new.tso': 'robust' });
  });

  test.each([
    ['a new branch', (github) => pushEvent(github, 'topic')],
    ['a push from a lost commit', (github) => pushEvent(github, 'topic', 'f'.repeat(40))],
    [
      'a forced push',
      (github) => pushEvent(github, 'topic', github.repository.commit('main', { other: '' })),
    ],
    [
      'a push of 300 files',
      (github) => {
        github.editFiles = () => Array(301).fill({ filename: 'x.md', status: 'added' });
        return pushEvent(github, 'topic', github.repository.sha('main'));
      },
    ],
    ['a merge queue', mergeGroupEvent],
    ['a schedule', (github) => branchEvent(github, 'schedule', 'topic')],
  ])('%s has every model checked, and posts nothing', async (_, eventOf) => {
    const github = await withOldFault();
    const run = await lint(github, { event: eventOf(github), inputs: never });
    expect(run.status).toBe(0);
    expect(verdicts(run)).toEqual({ 'new.tso': 'robust', 'old.tso': 'not-robust' });
    expect(run.summary).toContain('Every model was checked');
    expect(github.writes()).toEqual([]);
  });

  test('pull_request_target reads the head, and does not pass on the base in its place', async () => {
    const github = await openPullRequest({
      base: { 'a.tso': DEKKER },
      head: { 'a.tso': ROBUST, 'hot.json': '{ "version": 1, "costs": {} }' },
    });
    const event = { ...pullRequestEvent(github), name: 'pull_request_target' };
    github.repository.commit('main', { 'hot.json': '{ "version": 1, "costs": {} }' });
    expect(verdicts(await lint(github, { event, inputs: { costs: 'hot.json' } }))).toEqual({
      'a.tso': 'robust',
    });
    event.payload.pull_request.changed_files = 3001;
    const cut = await lint(github, { event, inputs: never });
    expect([cut.status, cut.outputs.verdict]).toEqual([1, 'error']);
  });

  test('a pattern that matches nothing is a warning', async () => {
    const github = await withOldFault();
    const run = await lint(github, { inputs: { files: 'old.tso\nmodles/*.tso' } });
    const message = 'The pattern `modles/*.tso` of `files` matches no model.';
    expect([run.status, run.warnings]).toMatchObject([0, [{ message }]]);
    expect(run.summary).toContain(message);
  });

  test('a forgotten checkout does not pass', async () => {
    const github = await withOldFault();
    const env = { GITHUB_WORKSPACE: scratch() };
    for (const before of [undefined, github.repository.sha('main')]) {
      const run = await lint(github, { event: pushEvent(github, 'topic', before), env });
      expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    }
  });
});

describe('inputs', () => {
  test('sarif-file is written, and comment: false posts nothing', async () => {
    const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
    await lint(github, { inputs: { 'sarif-file': 'out/tso.sarif', comment: 'False' } });
    const sarif = JSON.parse(readFileSync(join(github.repository.folder, 'out/tso.sarif'), 'utf8'));
    expect(sarif.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('a.tso');
    expect(github.writes()).toEqual([]);
  });

  test('a sarif-file that cannot be written fails the step, and the findings are kept', async () => {
    const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
    const run = await lint(github, { inputs: { ...never, 'sarif-file': 'README.md/tso.sarif' } });
    expect([run.status, run.outputs['fence-count'], github.reviews.length]).toEqual([1, '2', 1]);
    expect(run.errors[0].message).toContain('README.md/tso.sarif could not be written');
  });

  test('parameterized finds what takes several copies, and says how many', async () => {
    const model = `program P shared x, y
      thread t { regs r; either { mem[x] <- 1; r <- mem[y]; } or { mem[y] <- 1; r <- mem[x]; } }`;
    const github = await openPullRequest({ head: { 'a.tso': model } });
    const run = await lint(github, { inputs: { parameterized: true } });
    expect(run.summary).toContain('They hold for any number of copies');
    expect(github.comments()[0].body).toContain('This execution takes 2 copies of t');
  });

  test('without SPIN, the default engine keeps the verdict and says so everywhere', async () => {
    const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
    const run = await lint(github, { inputs: { engine: '' }, env: { PATH: scratch() } });
    expect(run.outputs.verdict).toBe('not-robust');
    const outputs = [
      run.warnings[0].message,
      run.summary,
      github.reviews[0].body,
      run.report.files[0].spin.message,
    ];
    for (const output of outputs) {
      expect(output).toContain('SPIN did not confirm');
      expect(output).toContain('choose with the input `spin-runtime`; or use `engine: builtin`.');
    }
  });

  test.each([
    [{ 'fail-on': 'sometimes' }, '`fail-on` must be one of not-robust, unknown, never'],
    [{ timeout: '-1' }, '`timeout` must be a number above 0'],
    [{ 'gate-branches': 'branches: [main]' }, '`gate-branches` must be names or globs of branches'],
    [{ require: 'fast' }, '`require` must be one of robust, safe'],
    [{ cflags: '-DA="1' }, '`cflags` must be flags'],
    [{ shard: '0/2' }, '`shard` must be a share'],
    [{ shard: '1/2', merge: 'x' }, 'not both'],
    [{ 'github-token': '' }, '`github-token` is empty'],
  ])('%o is refused', async (inputs, message) => {
    const run = await lint(await openPullRequest({ head: {} }), { inputs });
    expect([run.status, run.outputs.verdict, run.stderr]).toEqual([1, 'error', '']);
    expect(run.errors[0].message).toContain(message);
  });
});
