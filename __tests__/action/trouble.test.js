import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { preloading, scratch } from '../support/cli.js';
import { openPullRequest } from '../support/runner.js';
import { blocks, BUNDLE, DEKKER, HARD, lint, ROBUST } from './fixtures.js';

const open = () => openPullRequest({ head: { 'dekker.tso': DEKKER } });

describe('when GitHub makes trouble', () => {
  test("a fork's read-only token leaves annotations and the job summary", async () => {
    const github = await open();
    github.readOnly = true;
    const run = await lint(github, { inputs: { 'fail-on': 'never' } });
    expect(run.status).toBe(0);
    expect(github.writes()).toHaveLength(1);
    expect(run.warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('Fence 1 of 2'),
      expect.stringContaining('Fence 2 of 2'),
    ]);
    expect(run.commands.at(-1)).toMatchObject({ name: 'notice', message: expect.stringContaining('fork') });
    expect(blocks(run.summary, 'mermaid')).toHaveLength(2);
    expect(blocks(run.summary, 'diff')).toHaveLength(1);
  });

  test('a rate limit is waited out', async () => {
    const github = await open();
    github.fail('POST', /reviews$/, { status: 403, headers: { 'retry-after': '1' } });
    await lint(github);
    const [refused, posted] = github.writes();
    expect(posted.time - refused.time).toBeGreaterThanOrEqual(990);
    expect(github.comments()).toHaveLength(2);
  });

  test('a 502 leaves one review, although the list of reviews lags behind', async () => {
    const github = await open();
    github.lag = 1;
    github.fail('POST', /reviews$/, { status: 502, after: true });
    expect((await lint(github)).warnings).toEqual([]);
    expect(github.reviews).toHaveLength(1);
    expect(github.comments()).toHaveLength(2);
  });

  test('nothing more is sent once the hourly limit is reached', async () => {
    const github = await openPullRequest({ head: { 'a.tso': ROBUST, 'b.tso': DEKKER, 'c.tso': HARD } });
    const reset = String(Math.round(Date.now() / 1000) + 3600);
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
    github.fail('GET', /blobs|contents|reviews/, { status: 403, headers, times: Infinity });
    const run = await lint(github, { env: { GITHUB_WORKSPACE: scratch() } });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(github.requests.filter(({ status }) => status === 403)).toEqual([github.requests.at(-1)]);
  });

  test('a connection that closes at once never passes', async () => {
    const server = createServer((socket) => socket.end());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const run = await lint(await open(), {
      ...BUNDLE,
      env: { GITHUB_API_URL: `http://127.0.0.1:${server.address().port}` },
    });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(run.errors[0].message).toContain('GitHub gave no usable answer');
  });

  test('a request that never settles is sent again', async () => {
    const env = preloading(`
      const net = require('node:net');
      const { connect } = net;
      net.connect = () => ((net.connect = connect), new net.Socket());`);
    const run = await lint(await open(), { ...BUNDLE, env });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'not-robust']);
  });

  test('a run that is left with nothing to wait for fails, and says so', async () => {
    const github = await openPullRequest({ head: { 'dekker.tso': ROBUST } });
    github.fail('GET', /files$/, { status: 503 });
    const env = preloading(`require('node:timers/promises').setTimeout = () => new Promise(() => {});`);
    const run = await lint(github, { ...BUNDLE, env });
    expect([run.status, run.errors]).toMatchObject([
      1,
      [{ message: expect.stringContaining('stopped before') }],
    ]);
  });

  test('refused anchors move the findings into the body, once', async () => {
    const github = await open();
    github.fail('POST', /reviews$/, { status: 422 });
    await lint(github);
    expect(blocks(github.reviews[0].body, 'mermaid')).toHaveLength(2);
    github.fail('POST', /reviews$/, { status: 422 });
    await lint(github);
    expect(github.writes().map(({ status }) => status)).toEqual([422, 200, 422]);
  });

  test('a review that cannot be edited is followed by a new one', async () => {
    const github = await open();
    await lint(github);
    github.fail('PUT', /reviews/, { status: 404, times: Infinity });
    github.repository.commit('topic', { 'dekker.tso': ROBUST });
    await lint(github);
    await lint(github);
    expect(github.reviews.map(({ body }) => body.includes('Fixed'))).toEqual([false, true]);
  });

  test('a failure to post is a warning, and its message shows no token', async () => {
    const github = await open();
    github.fail('POST', /reviews$/, { status: 400, message: `Bad header: ${github.token}` });
    const run = await lint(github, { inputs: { 'fail-on': 'never' } });
    expect(run.status).toBe(0);
    expect(run.warnings.at(-1).message).toContain('Bad header: ***');
    expect(run.stdout + run.stderr + run.summary).not.toContain(github.token);
  });

  test.each([
    ['list the files', /files$/, 403],
    ['list the head', /git\/trees/, 403],
    ['find a model', /git\/blobs/, 404],
    ['read a model', /git\/blobs/, 403],
  ])('a failure to %s never passes', async (_, pattern, status) => {
    const github = await openPullRequest({ head: { 'dekker.tso': ROBUST } });
    github.fail('GET', pattern, { status });
    const run = await lint(github, { inputs: { 'fail-on': 'never' }, env: { GITHUB_WORKSPACE: scratch() } });
    expect(run.status).toBe(1);
    expect(run.outputs.verdict).toBe('error');
    expect(run.report.files[0].verdict).toBe('error');
    expect(run.summary).toContain('GitHub');
  });
});
