import { getOctokit } from '@actions/github';
import type { PullRequest } from './event.js';
import { GitHubError, hasStatus, persist, type RetryOptions } from './retry.js';

export interface ChangedFile {
  readonly filename: string;
  readonly status: string;
  readonly previous_filename?: string;
  /** Missing for binary files, large diffs and pure renames. */
  readonly patch?: string;
}

/** A review, or a comment in one. */
export interface Posted {
  readonly id: number;
  readonly body?: string | null;
  readonly user?: { readonly login?: string; readonly type?: string } | null;
}

export interface PostedComment extends Posted {
  readonly path: string;
  /** Where the comment is now; null once its lines have changed. */
  readonly line?: number | null;
  readonly in_reply_to_id?: number;
}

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

interface Contents {
  readonly type?: string;
  readonly sha?: string;
  readonly encoding?: string;
  readonly content?: string;
}

const REQUEST_TIMEOUT = 60_000;
const PULL = '/repos/{owner}/{repo}/pulls/{pull_number}';
const COMMENT = '/repos/{owner}/{repo}/pulls/comments/{comment_id}';

/** The REST routes that the Action needs. Every method rejects with a `GitHubError`. */
export class Client {
  private readonly octokit: ReturnType<typeof getOctokit>;

  constructor(private readonly options: ClientOptions) {
    const { token, baseUrl, fetch } = options;
    this.octokit = getOctokit(token, { baseUrl, ...(fetch && { request: { fetch } }) });
  }

  private async sendOnce(route: string, parameters: object): Promise<Reply> {
    const { owner, repo } = this.options;
    const request = { signal: AbortSignal.timeout(REQUEST_TIMEOUT) };
    const reply: Reply = await this.octokit.request(route, { owner, repo, request, ...parameters });
    // Octokit hands over a cut-off body as text, and its own paging would take that for an empty list.
    if (route.startsWith('GET') && (typeof reply.data !== 'object' || reply.data === null)) {
      throw new Error('The body is not JSON.');
    }
    return reply;
  }

  private send(route: string, parameters: object = {}): Promise<Reply> {
    return persist(() => this.sendOnce(route, parameters), this.options);
  }

  /** Nothing where GitHub answers with one of `absent`. */
  private async get<T>(path: string, parameters: object, absent: number[] = []): Promise<T | undefined> {
    try {
      return (await this.send(`GET ${path}`, parameters)).data as T;
    } catch (error) {
      if (hasStatus(error, ...absent)) return undefined;
      throw error;
    }
  }

  private async list<T>(path: string, pull_number: number): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const { data, headers } = await this.send(`GET ${PULL}/${path}`, { pull_number, per_page: 100, page });
      if (!Array.isArray(data)) throw new GitHubError(500, `GitHub sent no list of ${path}.`, false);
      items.push(...(data as T[]));
      if (!headers.link?.includes('rel="next"')) return items;
    }
  }

  pullFiles(pull: number): Promise<ChangedFile[]> {
    return this.list('files', pull);
  }

  /** Whether the pull request has moved on from this head. */
  async isSuperseded({ number, head }: PullRequest): Promise<boolean> {
    const now = await this.get<{ head?: { sha?: string } }>(PULL, { pull_number: number }, [404]);
    return (now?.head?.sha ?? head) !== head;
  }

  /** Nothing where GitHub cannot relate the commits, as after a forced push. */
  compare(base: string, head: string): Promise<{ status?: string; files?: ChangedFile[] } | undefined> {
    return this.get('/repos/{owner}/{repo}/compare/{base}...{head}', { base, head }, [404, 422]);
  }

  /** Nothing where the commit has no such file. */
  async readFile(path: string, ref: string): Promise<Uint8Array | undefined> {
    const file = await this.get<Contents>('/repos/{owner}/{repo}/contents/{path}', { path, ref }, [404]);
    if (file === undefined) return undefined;
    // Above 1 MB the content is left out.
    const blob =
      file.encoding === 'none'
        ? await this.get<Contents>('/repos/{owner}/{repo}/git/blobs/{sha}', { sha: file.sha })
        : file;
    if (blob?.content === undefined) throw new Error(`It is a ${file.type ?? 'folder'}, not a file.`);
    return Buffer.from(blob.content, 'base64');
  }

  /** Whose token it is; nothing for that of a workflow or an app. */
  async userLogin(): Promise<string | undefined> {
    return (await this.get<{ login?: string }>('/user', {}, [401, 403, 404]))?.login;
  }

  /** The name under which the token of a workflow or an app posts. No REST route tells it. */
  async botLogin(): Promise<string | undefined> {
    // GitHub Enterprise Server has it beside /api/v3, not below.
    const url = `${this.options.baseUrl.replace(/(\/v3)?\/?$/, '')}/graphql`;
    try {
      const reply = await this.send(`POST ${url}`, { data: { query: '{ viewer { login } }' } });
      const { data } = reply.data as { data?: { viewer?: { login?: string } } };
      return data?.viewer?.login?.replace(/(\[bot\])?$/, '[bot]');
    } catch (error) {
      if (hasStatus(error, 401, 403, 404)) return undefined;
      throw error;
    }
  }

  reviews(pull: number): Promise<Posted[]> {
    return this.list('reviews', pull);
  }

  comments(pull: number): Promise<PostedComment[]> {
    return this.list('comments', pull);
  }

  /** `isPosted` is asked before a retry, since a 502 can come back although the review was posted. */
  async createReview(
    pull: PullRequest,
    review: { readonly body: string; readonly comments: readonly NewComment[] },
    isPosted: () => Promise<boolean>,
  ): Promise<void> {
    const comments = review.comments.map(({ path, first, last, body }) => ({
      path,
      body,
      line: last,
      side: 'RIGHT',
      ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    }));
    const fields = { pull_number: pull.number, commit_id: pull.head, event: 'COMMENT', body: review.body };
    await persist(async (mayHaveHappened) => {
      if (mayHaveHappened && (await isPosted())) return;
      await this.sendOnce(`POST ${PULL}/reviews`, { ...fields, comments });
    }, this.options);
  }

  async updateReview(pull_number: number, review_id: number, body: string): Promise<void> {
    await this.send(`PUT ${PULL}/reviews/{review_id}`, { pull_number, review_id, body });
  }

  async updateComment(comment_id: number, body: string): Promise<void> {
    await this.send(`PATCH ${COMMENT}`, { comment_id, body });
  }

  async deleteComment(comment_id: number): Promise<void> {
    try {
      await this.send(`DELETE ${COMMENT}`, { comment_id });
    } catch (error) {
      if (!hasStatus(error, 404)) throw error;
    }
  }
}
