import type { Client } from '../client.js';
import { digest } from '../digest.js';
import type { Posted } from '../replies.js';

/** What a later run needs to know of a review or comment. It ends the body, as an HTML comment. */
export interface Mark {
  /** Tells apart two steps that review different models of one pull request. */
  readonly scope: string;
  /** A comment's topic; for a review, the fingerprints of every path flagged so far. */
  readonly keys: readonly string[];
}

/** One of ours. `content` is the fingerprint of its body as we sent it. */
export type Marked<T> = T & Mark & { readonly content: string };

const WORKFLOW_BOT = 'github-actions[bot]';
const MARK = /\n<!-- tso-lint (\w+) (\w+)((?: \w+)*) -->\s*$/;

export function withMark(body: string, { scope, keys }: Mark): string {
  return `${body}\n\n<!-- tso-lint ${[scope, digest(body), ...keys].join(' ')} -->`;
}

function isBot({ user }: Posted): boolean {
  return user?.type === 'Bot' || !!user?.login?.endsWith('[bot]');
}

/**
 * Anybody can copy a mark, another bot too. A copy comes after its original, so ours are those of the first bot
 * among `reviews`, besides those of a workflow's token and of the one that we were given.
 */
export async function ours<T extends Posted>(
  client: Client,
  posted: readonly T[],
  scope: string,
  reviews?: readonly Marked<Posted>[],
): Promise<Marked<T>[]> {
  const marked = posted.flatMap((item) => {
    const [, found, content, keys] = MARK.exec(item.body ?? '') ?? [];
    return found === scope ? [{ ...item, scope, content, keys: keys.split(' ').slice(1) }] : [];
  });
  const authors = [WORKFLOW_BOT, (reviews ?? marked).find(isBot)?.user?.login];
  const isOurs = ({ user }: Posted): boolean =>
    user === undefined || (user?.login !== undefined && authors.includes(user.login));
  const others = marked.filter((item) => !isOurs(item));
  if (!others.every(isBot)) authors.push(await client.userLogin());
  if (others.some(isBot)) authors.push(await client.botLogin());
  return marked.filter(isOurs);
}
