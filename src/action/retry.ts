import { setTimeout } from 'node:timers/promises';
import * as v from 'valibot';

const ATTEMPTS = 4;
const FIRST_PAUSE = 250;
/** What GitHub asks for when a secondary limit names no time. */
const DEFAULT_WAIT = 60_000;
/** An hourly limit may take longer to lift than a job should sit and wait. */
const LONGEST_WAIT = 180_000;

type Headers = Readonly<Record<string, string | number | undefined>>;

/** What Octokit throws. A request that got no answer has a message alone. */
const RequestFailure = v.object({
  status: v.optional(v.number(), 500),
  message: v.string(),
  response: v.optional(
    v.object({ headers: v.record(v.string(), v.optional(v.union([v.string(), v.number()]))) }),
  ),
});
type RequestFailure = v.InferOutput<typeof RequestFailure>;

/** A request that failed for good. Its message holds no token. */
export class GitHubError extends Error {
  constructor(
    /** 500 also stands for no answer at all. */
    readonly status: number,
    message: string,
    readonly isRateLimit: boolean,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GitHubError && !error.isRateLimit && statuses.includes(error.status);
}

function waitOf(seconds: number): number {
  return Number.isNaN(seconds) ? DEFAULT_WAIT : Math.max(seconds, 0) * 1000;
}

/** Milliseconds until there are requests again; nothing while some are left. */
function timeToRefill(headers: Headers): number | undefined {
  if (headers['x-ratelimit-remaining'] !== '0') return undefined;
  return waitOf(Number(headers['x-ratelimit-reset']) + 1 - Date.now() / 1000);
}

/** Milliseconds until a rate limit lifts; nothing for another failure, such as a 403 for want of permission. */
function rateLimitWait({ status, message, response }: RequestFailure): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  if (headers['retry-after'] !== undefined) return waitOf(Number(headers['retry-after']));
  return timeToRefill(headers) ?? (status === 429 || /rate limit/i.test(message) ? DEFAULT_WAIT : undefined);
}

export interface RetryOptions {
  readonly token: string;
  readonly sleep?: (milliseconds: number) => Promise<unknown>;
}

/** Decides when a run's requests are sent. Sending while limited can get a token banned, so a limit binds them all. */
export class Retrier {
  readonly sleep: (milliseconds: number) => Promise<unknown>;
  private readonly token: string;
  /** A limit that we gave up on. */
  private limit?: GitHubError;
  private lastHeaders: Headers = {};

  constructor({ token, sleep = setTimeout }: RetryOptions) {
    this.token = token;
    this.sleep = sleep;
  }

  /** Every answer says how many requests are left. */
  observe(headers: Headers): void {
    this.lastHeaders = headers;
  }

  /**
   * Sends a request again after a rate limit or a fault of the server. A fault can hide a success, so
   * `send` is told of it: a request that must not happen twice has to look first.
   */
  async withRetries<T>(send: (mayHaveHappened: boolean) => Promise<T>): Promise<T> {
    let faulted = false;
    for (let attempt = 1; ; attempt++) {
      await this.awaitAllowance();
      try {
        return await send(faulted);
      } catch (caught) {
        if (caught instanceof GitHubError) throw caught;
        const failure = v.parse(v.fallback(RequestFailure, { status: 500, message: String(caught) }), caught);
        const limit = rateLimitWait(failure);
        faulted = failure.status >= 500;
        const wait = limit ?? (faulted ? FIRST_PAUSE * 2 ** (attempt - 1) : Infinity);
        if (attempt === ATTEMPTS || wait > LONGEST_WAIT) throw this.giveUp(failure, limit !== undefined);
        await this.sleep(wait);
      }
    }
  }

  private async awaitAllowance(): Promise<void> {
    const wait = timeToRefill(this.lastHeaders);
    this.lastHeaders = {};
    if (wait !== undefined && wait > LONGEST_WAIT) {
      const message = `GitHub's rate limit is used up for the next ${Math.ceil(wait / 60_000)} minutes.`;
      this.limit = new GitHubError(429, message, true);
    }
    if (this.limit) throw this.limit;
    if (wait !== undefined) await this.sleep(wait);
  }

  private giveUp({ status, message, response }: RequestFailure, isRateLimit: boolean): GitHubError {
    const opening = response ? `GitHub answered ${status}` : 'GitHub gave no usable answer';
    const reason = message.replaceAll(this.token, '***').slice(0, 300);
    const error = new GitHubError(status, `${opening}: ${reason}`, isRateLimit);
    if (isRateLimit) this.limit = error;
    return error;
  }
}
