import { setTimeout } from 'node:timers/promises';

const ATTEMPTS = 4;
const FIRST_PAUSE = 250;
/** What GitHub asks for when a secondary limit names no time. */
const DEFAULT_WAIT = 60_000;
/** An hourly limit may take longer to lift than a job should sit and wait. */
const LONGEST_WAIT = 180_000;

interface RequestError {
  readonly status?: number;
  readonly message: string;
  readonly response?: { readonly headers: Readonly<Record<string, string | undefined>> };
}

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

/** Milliseconds until a rate limit lifts; nothing for another failure, such as a 403 for want of permission. */
function rateLimitWait({ status, message, response }: RequestError): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  const wait = (seconds: number): number =>
    Number.isNaN(seconds) ? DEFAULT_WAIT : Math.max(seconds, 0) * 1000;
  if (headers['retry-after'] !== undefined) return wait(Number(headers['retry-after']));
  if (headers['x-ratelimit-remaining'] === '0') {
    return wait(Number(headers['x-ratelimit-reset']) + 1 - Date.now() / 1000);
  }
  return status === 429 || /rate limit/i.test(message) ? DEFAULT_WAIT : undefined;
}

export interface RetryOptions {
  readonly token: string;
  readonly sleep?: (milliseconds: number) => Promise<unknown>;
}

/**
 * Sends a request again after a rate limit or a fault of the server. A fault can hide a success, so
 * `send` is told of it: a request that must not happen twice has to look first.
 */
export async function persist<T>(
  send: (mayHaveHappened: boolean) => Promise<T>,
  { token, sleep = setTimeout }: RetryOptions,
): Promise<T> {
  let faulted = false;
  for (let attempt = 1; ; attempt++) {
    try {
      return await send(faulted);
    } catch (caught) {
      if (caught instanceof GitHubError) throw caught;
      const error = caught as RequestError;
      const { status = 500 } = error;
      const limit = rateLimitWait(error);
      const wait = limit ?? (status >= 500 ? FIRST_PAUSE * 2 ** (attempt - 1) : Infinity);
      if (attempt === ATTEMPTS || wait > LONGEST_WAIT) {
        const opening = error.response ? `GitHub answered ${status}` : 'GitHub gave no usable answer';
        const reason = error.message.replaceAll(token, '***').slice(0, 300);
        throw new GitHubError(status, `${opening}: ${reason}`, limit !== undefined);
      }
      faulted ||= status >= 500;
      await sleep(wait);
    }
  }
}
