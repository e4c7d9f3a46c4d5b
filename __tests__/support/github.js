import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { applySuggestions, changedFiles, fencedBlock, hunksOf, shiftOf } from './github-diff.js';

export const REPOSITORY = 'acme/locks';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'maintainer', type: 'User' };

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function demand(condition, status, message) {
  if (!condition) throw new Refusal(status, message);
}

function checkBody(body) {
  demand(typeof body === 'string' && body !== '', 422, 'Body is missing');
  demand(body.length <= 65536, 422, 'Body is too long (maximum is 65536 characters)');
}

function checkAnchor(files, { path, line, side, start_line: start, start_side, subject_type }) {
  demand(subject_type === undefined, 422, 'Field is not defined on DraftPullRequestReviewComment');
  const file = files.find(({ filename }) => filename === path);
  demand(file, 422, 'Path could not be resolved');
  demand(side === 'RIGHT' && Number.isInteger(line), 422, 'Line could not be resolved');
  demand(start === undefined || (start < line && start_side === 'RIGHT'), 422, 'Start must precede the end');
  const fits = hunksOf(file.patch).some(([first, last]) => first <= (start ?? line) && line <= last);
  demand(fits, 422, 'Line could not be resolved');
}

/**
 * A strict stand-in for GitHub's REST API, on loopback and backed by `repository`, with one pull request:
 * number 1, from the branch `head` into `base`. It stops when the running test ends.
 */
export async function startGitHub(repository, { base = 'main', head = 'topic' } = {}) {
  let nextId = 100;
  const stored = [];
  const faults = [];
  const hidden = {};
  const github = {
    repository,
    base,
    head,
    token: 'ghs_standInTokenThatMustNeverBePrinted',
    /** Whose token it is. */
    user: BOT,
    readOnly: false,
    /** Rewrites the list of changed files, as GitHub does to large diffs. */
    editFiles: (files) => files,
    /** Called before a request is answered. */
    onRequest: () => {},
    /** Each with its `method`, `path`, `status` and `time`. */
    requests: [],
    reviews: [],
    /** For how many listings a new review stays out of sight. */
    lag: 0,
    writes: () => github.requests.filter(({ method, path }) => method !== 'GET' && path !== '/graphql'),
    /** The review comments, moved along with their lines. An outdated one has `line: null`. */
    comments() {
      const now = repository.sha(head);
      return stored.map((comment) => {
        const { commit_id, path, line, start_line } = comment;
        const shift = shiftOf(repository, commit_id, now, path, start_line ?? line, line);
        const move = (number) => (shift === null || !number ? null : number + shift);
        return { ...comment, line: move(line), start_line: move(start_line) };
      });
    },
    addComment(comment) {
      stored.push({ id: nextId++, user: PERSON, commit_id: repository.sha(head), ...comment });
      return stored.at(-1);
    },
    /** The next `times` requests that match get this answer; with `after`, they take effect all the same. */
    fail(method, pattern, { times = 1, ...answer }) {
      faults.push({ method, pattern, times, ...answer });
    },
    /** Commits every current suggestion to the pull request. */
    acceptSuggestions() {
      const open = github.comments().filter(({ line, body }) => line && fencedBlock(body, 'suggestion'));
      const accept = (path) =>
        applySuggestions(
          repository.read(head, path).toString(),
          open.filter((comment) => comment.path === path),
        );
      return repository.commit(head, Object.fromEntries(open.map(({ path }) => [path, accept(path)])));
    },
  };

  const pullFiles = () => github.editFiles(changedFiles(repository, github.base, head)).slice(0, 3000);

  function orNotFound(read) {
    try {
      return read();
    } catch {
      throw new Refusal(404, 'Not Found');
    }
  }

  function find(list, id) {
    const item = list.find((each) => each.id === Number(id));
    demand(item, 404, 'Not Found');
    return item;
  }

  function contents([path], { query }) {
    const entry = orNotFound(() => repository.git('ls-tree', '-z', query.get('ref') ?? 'main', '--', path));
    demand(entry, 404, 'Not Found');
    const [mode, , sha] = entry.split(/\s/);
    if (mode === '120000') return { type: 'symlink', path, sha };
    const bytes = repository.bytes('cat-file', 'blob', sha);
    const file = { type: 'file', path, sha, size: bytes.length };
    return bytes.length > 2 ** 20
      ? { ...file, encoding: 'none', content: '' }
      : { ...file, ...base64(bytes) };
  }

  function tree([commit], { query }) {
    const depth = query.has('recursive') ? ['-r', '-t'] : [];
    const listing = orNotFound(() => repository.git('ls-tree', '-z', ...depth, commit));
    const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)/g)];
    return {
      truncated: false,
      tree: entries.map(([, mode, type, sha, path]) => ({ mode, type, sha, path })),
    };
  }

  function compare(names) {
    const [from, to] = orNotFound(() => names.map(repository.sha));
    const common = orNotFound(() => repository.git('merge-base', from, to).trim());
    const status = from === to ? 'identical' : ({ [from]: 'ahead', [to]: 'behind' }[common] ?? 'diverged');
    return { status, files: github.editFiles(changedFiles(repository, from, to)).slice(0, 300) };
  }

  function listReviews() {
    return github.reviews.filter(({ id }) => !(hidden[id]-- > 0));
  }

  function createReview(_, { body: { event, body, commit_id, comments = [] } }) {
    demand(event === 'COMMENT', 422, 'The review would stay pending');
    demand(commit_id === repository.sha(head), 422, 'The commit is not the head of the pull request');
    checkBody(body);
    const files = pullFiles();
    for (const comment of comments) {
      checkBody(comment.body);
      checkAnchor(files, comment);
    }
    const review = { id: nextId++, user: github.user, state: 'COMMENTED', body, commit_id };
    github.reviews.push(review);
    hidden[review.id] = github.lag;
    for (const comment of comments) {
      github.addComment({ ...comment, user: github.user, pull_request_review_id: review.id });
    }
    return review;
  }

  const editIn =
    (list) =>
    ([id], { body: { body } }) => {
      checkBody(body);
      return Object.assign(find(list, id), { body });
    };

  function user() {
    demand(github.user.type === 'User', 403, 'Resource not accessible by integration');
    return github.user;
  }

  function viewer(_, { body }) {
    demand(body.query === '{ viewer { login } }', 400, 'Unknown query');
    return { data: { viewer: { login: github.user.login } } };
  }

  const routes = [
    ['GET', '/user', user],
    ['POST', '/graphql', viewer],
    ['GET', '/pulls/1', () => ({ number: 1, head: { sha: repository.sha(head) } })],
    ['GET', '/pulls/1/files', pullFiles],
    ['GET', '/contents/([^]+)', contents],
    [
      'GET',
      '/git/blobs/(\\w+)',
      ([sha]) => base64(orNotFound(() => repository.bytes('cat-file', 'blob', sha))),
    ],
    ['GET', '/git/trees/(\\w+)', tree],
    ['GET', '/compare/(.+)\\.\\.\\.(.+)', compare],
    ['GET', '/pulls/1/reviews', listReviews],
    ['POST', '/pulls/1/reviews', createReview],
    ['PUT', '/pulls/1/reviews/(\\d+)', editIn(github.reviews)],
    ['GET', '/pulls/1/comments', github.comments],
    ['PATCH', '/pulls/comments/(\\d+)', editIn(stored)],
    ['DELETE', '/pulls/comments/(\\d+)', ([id]) => void stored.splice(stored.indexOf(find(stored, id)), 1)],
  ];

  function route(request) {
    const { method, path, headers, url } = request;
    demand(headers.authorization?.endsWith(` ${github.token}`), 401, 'Bad credentials');
    demand(method === 'GET' || !github.readOnly, 403, 'Resource not accessible by integration');
    for (const [verb, pattern, handle] of routes) {
      const prefix = ['/user', '/graphql'].includes(pattern) ? '' : `/repos/${REPOSITORY}`;
      const match = verb === method && new RegExp(`^${prefix}${pattern}$`).exec(path);
      if (!match) continue;
      const data = handle(match.slice(1), request);
      return Array.isArray(data) ? pageOf(data, url) : { status: data ? 200 : 204, data };
    }
    throw new Refusal(404, 'Not Found');
  }

  function answer(request) {
    const fault = faults.find(
      ({ method, pattern, times }) => times > 0 && method === request.method && pattern.test(request.path),
    );
    try {
      if (!fault) return route(request);
      fault.times--;
      if (fault.after) route(request);
      const { status, headers, message = 'Failure', data = { message } } = fault;
      return { status, headers, data };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { status: error.status, data: { message: error.message } };
    }
  }

  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, github.url);
    const { method, headers } = incoming;
    const path = decodeURIComponent(url.pathname);
    const body = JSON.parse((await text(incoming)) || '{}');
    github.onRequest({ method, path });
    const reply = answer({ method, headers, url, path, query: url.searchParams, body });
    github.requests.push({ method, path, status: reply.status, time: Date.now() });
    response.writeHead(reply.status, { 'content-type': 'application/json; charset=utf-8', ...reply.headers });
    response.end(JSON.stringify(reply.data));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  github.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => void server.close().closeAllConnections());
  return github;
}

function base64(bytes) {
  return { encoding: 'base64', content: bytes.toString('base64').replace(/.{1,60}/g, '$&\n') };
}

function pageOf(items, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { status: 200, headers, data: items.slice((page - 1) * size, page * size) };
}
