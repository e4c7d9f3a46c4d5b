import { getOctokit } from '@actions/github';
import * as v from 'valibot';
import type { PullRequest } from './event.js';
import { type Tree, treeEntry } from './git.js';
import * as replies from './replies.js';
import { GitHubError, hasStatus, Retrier, type RetryOptions } from './retry.js';
import { checked } from './shape.js';

export interface NewComment {
  readonly path: string;
  readonly first: number;
  readonly last: number;
  readonly body: string;
}

interface ClientOptions extends RetryOptions {
  readonly owner: string;
  readonly repo: string;
  readonly baseUrl: string;
  /** For tests. The default one knows the runner's proxy. */
  readonly fetch?: typeof fetch;
}

interface Reply {
  readonly data: unknown;
  readonly headers: { readonly link?: string };
}

const REQUEST_TIMEOUT = 60_000;
/** Milliseconds before each look for a review whose posting may have worked. The list can lag behind. */
const LOOKS = [500, 1500, 4000, 9000];
const REPOSITORY = '/repos/{owner}/{repo}';
const PULL = `${REPOSITORY}/pulls/{pull_number}`;
const COMMENT = `${REPOSITORY}/pulls/comments/{comment_id}`;

/** A connection that closes at the wrong moment can leave `fetch` unsettled, and Node with nothing to wait for. */
function unlessAbandoned<T>(request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abandon = (): void => reject(new Error('The connection was closed.'));
    process.once('beforeExit', abandon);
    void request.then(resolve, reject).finally(() => process.off('beforeExit', abandon));
  });
}

function readReply<Schema extends v.GenericSchema>(schema: Schema, { data }: Reply): v.InferOutput<Schema> {
  return checked(schema, data, (fault) => new GitHubError(500, `GitHub's answer ${fault}.`, false));
}

/** The REST routes that the Action needs. Every method rejects with a `GitHubError`. */
export class Client {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly retrier: Retrier;

  constructor(private readonly options: ClientOptions) {
    const { token, baseUrl, fetch } = options;
    this.octokit = getOctokit(token, { baseUrl, ...(fetch && { request: { fetch } }) });
    this.retrier = new Retrier(options);
  }

  private async sendOnce(route: string, parameters: object): Promise<Reply> {
    const { owner, repo } = this.options;
    const request = { signal: AbortSignal.timeout(REQUEST_TIMEOUT) };
    const reply = await unlessAbandoned(this.octokit.request(route, { owner, repo, request, ...parameters }));
    this.retrier.observe(reply.headers);
    // Octokit hands over a cut-off body as text, and its own paging would take that for an empty list.
    if (route.startsWith('GET') && (typeof reply.data !== 'object' || reply.data === null)) {
      throw new Error('The body is not JSON.');
    }
    return reply;
  }

  private send(route: string, parameters: object = {}): Promise<Reply> {
    return this.retrier.withRetries(() => this.sendOnce(route, parameters));
  }

  /** Nothing where GitHub answers with one of `absent`. */
  private async ask<Schema extends v.GenericSchema>(
    schema: Schema,
    route: string,
    parameters: object,
    absent: readonly number[],
  ): Promise<v.InferOutput<Schema> | undefined> {
    try {
      return readReply(schema, await this.send(route, parameters));
    } catch (error) {
      if (hasStatus(error, ...absent)) return undefined;
      throw error;
    }
  }

  private async list<Item>(
    item: v.GenericSchema<unknown, Item>,
    path: string,
    pull: number,
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; ; page++) {
      const reply = await this.send(`GET ${PULL}/${path}`, { pull_number: pull, per_page: 100, page });
      items.push(...readReply(v.array(item), reply));
      if (!reply.headers.link?.includes('rel="next"')) return items;
    }
  }

  pullFiles(pull: number): Promise<replies.ChangedFile[]> {
    return this.list(replies.ChangedFile, 'files', pull);
  }

  /** Whether the pull request has moved on from this head. */
  async isSuperseded({ number, head }: Pick<PullRequest, 'number' | 'head'>): Promise<boolean> {
    const now = await this.ask(replies.Pull, `GET ${PULL}`, { pull_number: number }, [404]);
    return now !== undefined && now.head.sha !== head;
  }

  /** Takes commits or branches. Nothing where GitHub cannot relate them, as after a forced push. */
  compare(base: string, head: string): Promise<replies.Comparison | undefined> {
    const route = `GET ${REPOSITORY}/compare/{base}...{head}`;
    return this.ask(replies.Comparison, route, { base, head }, [404, 422]);
  }

  /** Nothing where GitHub does not list all of it, as past 100,000 entries. */
  async tree(sha: string): Promise<Tree | undefined> {
    const route = `GET ${REPOSITORY}/git/trees/{sha}`;
    const listing = await this.ask(replies.TreeListing, route, { sha, recursive: 1 }, [404, 422]);
    if (listing === undefined || listing.truncated) return undefined;
    const entries = listing.tree.filter(({ type }) => type !== 'tree');
    return new Map(entries.map((entry) => [entry.path, treeEntry(entry.mode, entry.sha)]));
  }

  async blob(sha: string): Promise<Uint8Array> {
    const reply = await this.send(`GET ${REPOSITORY}/git/blobs/{sha}`, { sha });
    return Buffer.from(readReply(replies.Blob, reply).content, 'base64');
  }

  /** Nothing where the commit has no such file. */
  async readFile(path: string, ref: string): Promise<Uint8Array | undefined> {
    const file = await this.ask(replies.Contents, `GET ${REPOSITORY}/contents/{path}`, { path, ref }, [404]);
    if (file === undefined) return undefined;
    if ('type' in file) throw new Error(`It is a ${file.type}, not a file.`);
    return 'content' in file ? Buffer.from(file.content, 'base64') : this.blob(file.sha);
  }

  /** Whose token it is; nothing for that of a workflow or an app. */
  async userLogin(): Promise<string | undefined> {
    return (await this.ask(replies.Account, 'GET /user', {}, [401, 403, 404]))?.login;
  }

  /** The name under which the token of a workflow or an app posts. No REST route tells it. */
  async botLogin(): Promise<string | undefined> {
    // GitHub Enterprise Server has it beside /api/v3, not below.
    const url = `${this.options.baseUrl.replace(/(\/v3)?\/?$/, '')}/graphql`;
    const data = { query: '{ viewer { login } }' };
    const reply = await this.ask(replies.Viewer, `POST ${url}`, { data }, [401, 403, 404]);
    return reply?.data?.viewer?.login.replace(/(\[bot\])?$/, '[bot]');
  }

  reviews(pull: number): Promise<replies.Posted[]> {
    return this.list(replies.Posted, 'reviews', pull);
  }

  comments(pull: number): Promise<replies.PostedComment[]> {
    return this.list(replies.PostedComment, 'comments', pull);
  }

  /**
   * A 502 can come back although the review was posted, so `isPosted` is asked for a while before a retry.
   * If that never said yes, the review may be there twice all the same.
   */
  async createReview(
    pull: Pick<PullRequest, 'number' | 'head'>,
    review: { readonly body: string; readonly comments: readonly NewComment[] },
    isPosted: () => Promise<boolean>,
  ): Promise<{ mayBeDouble: boolean }> {
    const comments = review.comments.map(({ path, first, last, body }) => ({
      path,
      body,
      line: last,
      side: 'RIGHT',
      ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    }));
    const fields = { pull_number: pull.number, commit_id: pull.head, event: 'COMMENT', body: review.body };
    let mayBeDouble = false;
    await this.retrier.withRetries(async (mayHaveHappened) => {
      if (mayHaveHappened && (await this.comesTrue(isPosted))) return;
      mayBeDouble ||= mayHaveHappened;
      await this.sendOnce(`POST ${PULL}/reviews`, { ...fields, comments });
    });
    return { mayBeDouble };
  }

  private async comesTrue(look: () => Promise<boolean>): Promise<boolean> {
    for (const pause of LOOKS) {
      await this.retrier.sleep(pause);
      if (await look()) return true;
    }
    return false;
  }

  async updateReview(pull_number: number, review_id: number, body: string): Promise<void> {
    await this.send(`PUT ${PULL}/reviews/{review_id}`, { pull_number, review_id, body });
  }

  async updateComment(comment_id: number, body: string): Promise<void> {
    await this.send(`PATCH ${COMMENT}`, { comment_id, body });
  }

  async deleteComment(comment_id: number): Promise<void> {
    await this.ask(v.unknown(), `DELETE ${COMMENT}`, { comment_id }, [404]);
  }
}
