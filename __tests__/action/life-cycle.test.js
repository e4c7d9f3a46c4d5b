import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BOT, PERSON } from '../support/github.js';
import { openPullRequest, pullRequestEvent } from '../support/runner.js';
import { blocks, commitPatch, DEKKER, HARD, lint, ROBUST, shallow } from './fixtures.js';

const node24 = process.env.TSO_LINT_NODE24;
const lacksNode24 = !node24 && process.env.TSO_LINT_REQUIRE_TOOLS !== '1';

const open = () => openPullRequest({ head: { 'dekker.tso': DEKKER } });
const push = (github, text) => github.repository.commit('topic', { 'dekker.tso': text });
const ids = (github) => github.comments().map(({ id }) => id);

async function expectNoWrites(github, options) {
  const before = github.writes().length;
  await lint(github, options);
  expect(github.writes().slice(before)).toEqual([]);
}

async function fromOpenedToFixed(node) {
  const github = await open();
  const opened = await lint(github, { node });
  expect(opened.status).toBe(1);
  expect(opened.stderr).toBe('');
  expect(opened.outputs).toMatchObject({ verdict: 'not-robust', 'fence-count': '2', 'fence-cost': '2' });
  expect(opened.errors.filter(({ file }) => file === 'dekker.tso').map(({ line }) => line)).toEqual([
    '5',
    '21',
  ]);
  expect(github.reviews).toHaveLength(1);
  expect(blocks(github.reviews[0].body, 'diff')).toEqual([
    readFileSync(opened.outputs['patch-file'], 'utf8'),
  ]);
  expect(github.comments().map(({ line }) => line)).toEqual([5, 21]);
  expect(github.comments()[0].body).toMatch(
    /^\*\*In t1, the load of y on line 5 [^\n]+\n\n\| Step \| Line \| t1 \| t2 \|[^]+```mermaid[^]+Fence 1 of 2\*\* \(cost 1\)[^]+```suggestion/,
  );

  await expectNoWrites(github, { node });

  github.acceptSuggestions();
  const fixed = await lint(github, { node });
  expect(fixed.status).toBe(0);
  expect(fixed.outputs).toMatchObject({ verdict: 'robust', 'fence-count': '0', 'fence-cost': '0' });
  expect(github.comments()).toEqual([]);
  expect(github.reviews).toHaveLength(1);
  expect(github.reviews[0].body).toContain('Fixed: `dekker.tso` is now robust');

  await expectNoWrites(github, { node });
}

describe('the life of a pull request', () => {
  test('opened, run again, suggestions accepted, run again', () => fromOpenedToFixed(process.execPath));

  test.skipIf(lacksNode24)('the same on Node 24', async () => {
    expect(execFileSync(node24, ['--version'], { encoding: 'utf8' })).toMatch(/^v24\./);
    await fromOpenedToFixed(node24);
  });

  test('a robust model gets no review', async () => {
    const github = await openPullRequest({ head: { 'dekker.tso': ROBUST } });
    expect((await lint(github)).status).toBe(0);
    expect(github.writes()).toEqual([]);
  });

  test('an edit far from the fences puts the findings and the patch in the body', async () => {
    const github = await openPullRequest({
      base: { 'dekker.tso': DEKKER },
      head: { 'dekker.tso': `${DEKKER}# One more remark.\n` },
    });
    const { summary } = await lint(github);
    expect(github.writes().map(({ status }) => status)).toEqual([200]);
    expect(github.comments()).toEqual([]);
    const [{ body }] = github.reviews;
    expect(blocks(body, 'mermaid')).toHaveLength(2);
    expect(blocks(summary, 'diff')).toEqual(blocks(body, 'diff'));
    commitPatch(github, blocks(body, 'diff')[0]);
    expect((await lint(github)).outputs.verdict).toBe('robust');
  });

  test('suggestions that are not the whole set say so', async () => {
    const github = await openPullRequest({ base: { 'dekker.tso': ROBUST }, head: { 'dekker.tso': DEKKER } });
    await lint(github);
    expect(github.comments().map(({ line }) => line)).toEqual([21]);
    expect(github.comments()[0].body).toContain('only 1 of the 2 fences');
    expect(github.reviews[0].body).toContain('In t1, the load of y');
    expect(github.reviews[0].body).not.toContain('In t2, the load of x');
  });

  test('comments whose lines only moved are edited in place', async () => {
    const github = await open();
    await lint(github);
    const before = ids(github);
    push(github, `# A new first line.\n${DEKKER}`);
    await lint(github);
    expect(ids(github)).toEqual(before);
    expect(github.reviews).toHaveLength(1);
    expect(github.comments()[0].body).toContain('the load of y on line 6');
    github.acceptSuggestions();
    expect((await lint(github)).outputs.verdict).toBe('robust');
  });

  test('a changed line gets a new comment in a new review, and the other comment stays', async () => {
    const github = await open();
    await lint(github);
    const [first, second] = ids(github);
    push(github, DEKKER.replace('r <- mem[x];', 'r <- mem[x] + 1;'));
    await lint(github);
    expect(ids(github)).toEqual([first, expect.toSatisfy((id) => id > second)]);
    expect(github.reviews.map(({ body }) => body.includes('```diff'))).toEqual([false, true]);
    await expectNoWrites(github);
  });

  test("other people's comments stay, and one of ours with a reply is edited", async () => {
    const github = await open();
    await lint(github);
    const [first, second] = github.comments();
    const anchor = { path: 'dekker.tso', line: 5 };
    const reply = github.addComment({ ...anchor, body: 'Why?', in_reply_to_id: first.id });
    const copy = github.addComment({ ...anchor, body: second.body });
    const otherBot = github.addComment({
      ...anchor,
      body: `Somebody wrote:\n\n${second.body}`,
      user: { login: 'spell[bot]', type: 'Bot' },
    });
    github.reviews.push({ id: 1, user: PERSON, body: github.reviews[0].body });
    const theirs = structuredClone([reply, copy, otherBot, github.reviews[1]]);

    push(github, ROBUST);
    await lint(github);
    expect(ids(github)).toEqual([first.id, reply.id, copy.id, otherBot.id]);
    expect(github.comments()[0].body).toContain('no longer applies');
    expect([reply, copy, otherBot, github.reviews[1]]).toEqual(theirs);
    await expectNoWrites(github);
  });

  test("after a change to an app's token, a re-run knows the reviews of both", async () => {
    const github = await open();
    await lint(github);
    github.user = { login: 'acme-ci[bot]', type: 'Bot' };
    push(github, DEKKER.replace('r <- mem[x];', 'r <- mem[x] + 1;'));
    await lint(github);
    expect(github.comments().map(({ user }) => user.login)).toEqual([BOT.login, 'acme-ci[bot]']);
    await expectNoWrites(github);
  });

  test("with a person's token, a re-run knows its own review", async () => {
    const github = await open();
    github.user = PERSON;
    await lint(github);
    expect(github.reviews).toHaveLength(1);
    await expectNoWrites(github);
  });

  test("two steps with different files leave each other's reviews alone", async () => {
    const github = await openPullRequest({ head: { 'a.tso': DEKKER, 'b.tso': DEKKER } });
    await lint(github, { inputs: { files: 'a.tso' } });
    await lint(github, { inputs: { files: 'b.tso' } });
    expect(github.comments().map(({ path }) => path)).toEqual(['a.tso', 'a.tso', 'b.tso', 'b.tso']);
    expect(github.writes()).toHaveLength(2);
  });

  test('a model that leaves the pull request takes its comments along', async () => {
    const github = await open();
    await lint(github);
    push(github, null);
    expect((await lint(github)).status).toBe(0);
    expect(github.comments()).toEqual([]);
    expect(github.reviews[0].body).toContain('no longer changes 1 model');
  });

  test('a run of an older commit gives its verdict and posts nothing', async () => {
    const github = await open();
    const event = pullRequestEvent(github);
    push(github, null);
    github.repository.checkout(event.sha);
    const run = await lint(github, { event });
    expect(run.outputs.verdict).toBe('not-robust');
    expect(github.writes()).toEqual([]);
  });

  test('a run whose commit is replaced while it checks posts nothing', async () => {
    const github = await open();
    // The reviews are listed after the check, and before one is posted.
    github.onRequest = ({ path }) => path.endsWith('/reviews') && push(github, ROBUST);
    expect((await lint(github)).outputs.verdict).toBe('not-robust');
    expect(github.writes()).toEqual([]);
  });

  test('a run that cannot judge a model leaves its comments, so that the next repeats nothing', async () => {
    const github = await open();
    await lint(github);
    const before = ids(github);
    github.fail('GET', /git\/trees/, { status: 403 });
    expect((await lint(github, shallow(github))).outputs.verdict).toBe('error');
    const withoutSpin = await lint(github, { inputs: { engine: 'spin' }, env: { PATH: '' } });
    expect(withoutSpin.errors[0].message).toMatch(/^SPIN cannot run .* `engine: builtin`/);
    await lint(github);
    expect([ids(github), github.reviews.length]).toEqual([before, 1]);

    push(github, HARD.replace('r <- mem[x];', 'r <- mem[x] + 1;'));
    expect((await lint(github, { inputs: { timeout: 0.1 } })).outputs.verdict).toBe('unknown');
    expect(ids(github)).toEqual([before[0]]);
  });

  test('a syntax error is reported in place', async () => {
    const github = await openPullRequest({
      head: { 'dekker.tso': DEKKER.replace('mem[y] <- 1', 'mem[y] <- ') },
    });
    const run = await lint(github, { inputs: { 'fail-on': 'never' } });
    expect(run.status).toBe(1);
    expect(run.errors[0]).toMatchObject({ file: 'dekker.tso', line: '20' });
    expect(github.comments()).toMatchObject([{ line: 20, body: expect.stringContaining('**Error**') }]);
  });
});
