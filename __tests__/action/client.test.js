import nock from 'nock';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { Client } from '../../src/action/client.js';
import { hasStatus } from '../../src/action/retry.js';

const baseUrl = 'http://127.0.0.1:8999';
const PULL = '/repos/o/r/pulls/7';
const api = () => nock(baseUrl, { reqheaders: { authorization: 'token secret' } });
const files = (page = 1) => api().get(`${PULL}/files`).query({ per_page: 100, page });

let waits;
const options = {
  token: 'secret',
  owner: 'o',
  repo: 'r',
  baseUrl,
  // nock does not see what the default fetch of @actions/github sends.
  fetch: (url, init) => globalThis.fetch(url, init),
  sleep: async (milliseconds) => waits.push(milliseconds),
};
let client;
const file = (filename) => ({ filename, status: 'added' });

beforeEach(() => {
  waits = [];
  client = new Client(options);
  nock.disableNetConnect();
});
afterEach(() => {
  const unused = nock.pendingMocks();
  nock.cleanAll();
  expect(unused).toEqual([]);
});
afterAll(() => nock.restore());

describe('reading', () => {
  test.each([
    ['', '/graphql', 'acme-ci[bot]'],
    ['/api/v3', '/api/graphql', 'acme-ci'],
  ])("asks GraphQL for a bot's name, beside the REST root %j", async (rest, graphql, login) => {
    const other = new Client({ ...options, baseUrl: baseUrl + rest });
    api()
      .post(graphql, { query: '{ viewer { login } }' })
      .reply(200, { data: { viewer: { login } } });
    api().post(graphql).reply(404);
    expect([await other.botLogin(), await other.botLogin()]).toEqual(['acme-ci[bot]', undefined]);
  });

  test('follows the pages, and tries only the failed one again', async () => {
    files(1).reply(200, [file('a')], { link: `<${baseUrl}${PULL}/files?page=2>; rel="next"` });
    files(2).reply(503);
    files(2).reply(200, [file('b')], { link: `<${baseUrl}${PULL}/files?page=1>; rel="prev"` });
    expect(await client.pullFiles(7)).toEqual([file('a'), file('b')]);
  });

  test.each([
    ['an empty body', 200, '', 4],
    ['a cut-off body', 200, '[{"filename":', 4],
    ['an object', 200, '{}', 1],
    ['a conflict', 409, '{}', 1],
  ])('does not take %s for an empty list', async (_, status, body, times) => {
    files().times(times).reply(status, body, { 'content-type': 'application/json' });
    await expect(client.pullFiles(7)).rejects.toThrow('GitHub');
  });

  test.each([
    [
      'a file without a name',
      `${PULL}/files`,
      [{ status: 'added' }],
      () => client.pullFiles(7),
      'no 0.filename',
    ],
    [
      'a pull request without a head',
      PULL,
      {},
      () => client.isSuperseded({ number: 7, head: 'a' }),
      'no head',
    ],
    ['a comparison without a status', /compare/, { files: [] }, () => client.compare('a', 'b'), 'no status'],
    [
      'a comment with a text as its id',
      /comments/,
      [{ id: '1' }],
      () => client.comments(7),
      'unexpected 0.id',
    ],
    ['a tree that may be cut short', /trees/, { tree: [] }, () => client.tree('a'), 'no truncated'],
    [
      'a blob in another encoding',
      /blobs/,
      { encoding: 'utf-8', content: 'a' },
      () => client.blob('a'),
      'encoding',
    ],
  ])('refuses %s', async (_, path, body, ask, message) => {
    api().get(path).query(true).reply(200, body);
    await expect(ask()).rejects.toThrow(message);
  });

  test('reads a file of any name at a commit', async () => {
    api()
      .get('/repos/o/r/contents/a%20b%2F%23%3F%25%3Aid.tso?ref=abc')
      .reply(200, { content: '//5h\nAA==\n' });
    expect([...(await client.readFile('a b/#?%:id.tso', 'abc'))]).toEqual([0xff, 0xfe, 0x61, 0]);
  });

  test('reads a large file as a blob', async () => {
    api().get('/repos/o/r/contents/a?ref=abc').reply(200, { encoding: 'none', content: '', sha: 'def' });
    api().get('/repos/o/r/git/blobs/def').reply(200, { encoding: 'base64', content: 'YQ==' });
    expect(String(await client.readFile('a', 'abc'))).toBe('a');
  });

  test('tells a missing file from one that is none', async () => {
    api().get('/repos/o/r/contents/a?ref=abc').reply(404);
    api().get('/repos/o/r/contents/a?ref=abc').reply(200, { type: 'symlink', target: '/etc' });
    expect(await client.readFile('a', 'abc')).toBeUndefined();
    await expect(client.readFile('a', 'abc')).rejects.toThrow('symlink');
  });
});

describe('rate limits', () => {
  test.each([
    [403, { 'retry-after': '7' }, '', 7000],
    [429, { 'retry-after': '2' }, '', 2000],
    [429, {}, '', 60_000],
    [403, {}, 'You have exceeded a secondary rate limit', 60_000],
    [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, '', 0],
  ])('%i with %o %s is waited out', async (status, headers, message, wait) => {
    files().reply(status, { message }, headers);
    files().reply(200, []);
    expect(await client.pullFiles(7)).toEqual([]);
    expect(waits).toEqual([wait]);
  });

  test('a missing permission is not waited for', async () => {
    files().reply(403, { message: 'Resource not accessible' }, { 'x-ratelimit-remaining': '900' });
    expect(hasStatus(await client.pullFiles(7).catch((error) => error), 403)).toBe(true);
    expect(waits).toEqual([]);
  });

  test('a limit that lifts in an hour ends the request, and is not taken for a missing permission', async () => {
    const reset = String(Math.round(Date.now() / 1000) + 3600);
    files().reply(
      403,
      { message: 'Slow down' },
      { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
    );
    const error = await client.pullFiles(7).catch((caught) => caught);
    expect([error.message, hasStatus(error, 403), waits]).toEqual([
      'GitHub answered 403: Slow down',
      false,
      [],
    ]);
    await expect(client.reviews(7)).rejects.toBe(error);
  });

  test('after the last request that the limit allows, the next one waits or is not sent', async () => {
    const last = (seconds) => ({
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + seconds),
    });
    files().reply(200, [], last(100));
    files().reply(200, [], last(3600));
    await client.pullFiles(7);
    await client.pullFiles(7);
    await expect(client.pullFiles(7)).rejects.toThrow('rate limit is used up');
    expect(waits).toEqual([expect.toSatisfy((wait) => wait > 0 && wait <= 102_000)]);
  });
});

describe('writing', () => {
  const pull = { number: 7, head: 'abc' };
  const review = {
    body: 'Summary',
    comments: [
      { path: 'a', first: 3, last: 3, body: 'One line' },
      { path: 'a', first: 5, last: 6, body: 'Two lines' },
    ],
  };

  test('a review is submitted on the head, with a start line only for a range', async () => {
    let sent;
    api()
      .post(`${PULL}/reviews`, (body) => (sent = body))
      .reply(200, {});
    await client.createReview(pull, review, () => expect.unreachable());
    expect(sent).toEqual({
      commit_id: 'abc',
      event: 'COMMENT',
      body: 'Summary',
      comments: [
        { path: 'a', line: 3, side: 'RIGHT', body: 'One line' },
        { path: 'a', start_line: 5, start_side: 'RIGHT', line: 6, side: 'RIGHT', body: 'Two lines' },
      ],
    });
  });

  test('after a lost answer it is sent again only if it is not there', async () => {
    const answers = [false, false, false, false, false, true];
    api().post(`${PULL}/reviews`).replyWithError('socket hang up');
    api().post(`${PULL}/reviews`).reply(502);
    await client.createReview(pull, review, async () => answers.shift());
    expect(answers).toEqual([]);
  });

  test('a lasting fault is given up, without the token in its message', async () => {
    api().patch('/repos/o/r/pulls/comments/9').times(4).reply(500, { message: 'Bad token secret' });
    await expect(client.updateComment(9, 'Text')).rejects.toThrow('GitHub answered 500: Bad token ***');
    expect(waits).toEqual([250, 500, 1000]);
  });

  test('a comment that is gone already counts as deleted', async () => {
    api().delete('/repos/o/r/pulls/comments/9').reply(404);
    await expect(client.deleteComment(9)).resolves.toBeUndefined();
  });
});
