// A workflow can check out any commit, and GitHub's merge commit can be out of date. So we ask git what is there.
import type { Checkout } from './checkout.js';
import type { Client } from './client.js';
import type { Event, PullRequest } from './event.js';
import type { Comparison } from './replies.js';

/** What the checkout holds. `doubt` says why it is not the result, as a clause for the user. */
export type Provenance =
  /** What the branch will be: the event's commit, or the pull request's head merged into its base. */
  | { readonly holds: 'result'; readonly doubt?: undefined }
  /** `change` has the event's commits in it, `other` has not, and of `unknown` git says nothing. */
  | { readonly holds: 'change' | 'other' | 'unknown'; readonly doubt: string };

const RESULT: Provenance = { holds: 'result' };

const short = (commit: string): string => commit.slice(0, 12);

function isForward(comparison: Comparison | undefined): boolean {
  return comparison?.status === 'ahead' || comparison?.status === 'identical';
}

/**
 * GitHub may merge into a newer commit of the branch than the payload names. Being an ancestor of the branch
 * is not enough, though: so is the commit of `main` at which a release branch was cut.
 */
async function isBase(commit: string, pull: PullRequest, connect: () => Client): Promise<boolean> {
  if (commit === pull.base) return true;
  const toTip = await connect().compare(commit, pull.baseBranch);
  if (toTip?.status !== 'ahead') return toTip?.status === 'identical';
  return pull.base !== undefined && isForward(await connect().compare(pull.base, commit));
}

/** Nothing if `commit`, which has the head in it, is the head merged into the base. */
async function doubtAboutMerge(
  commit: string,
  parents: readonly string[],
  pull: PullRequest,
  connect: () => Client,
): Promise<string | undefined> {
  const base = `\`${pull.baseBranch}\``;
  if (commit === pull.head) {
    // A head that has all of the base in it is its own merge result.
    const isUpToDate = isForward(await connect().compare(pull.baseBranch, commit));
    return isUpToDate ? undefined : `the checkout holds the head, not its merge with ${base}`;
  }
  const others = parents.filter((parent) => parent !== pull.head);
  if (parents.length !== 2 || others.length !== 1) {
    return `the checkout holds ${short(commit)}, which is not the head's merge with ${base}`;
  }
  if (await isBase(others[0], pull, connect)) return undefined;
  return `the checkout holds the head's merge with ${short(others[0])}, which is not where ${base} is`;
}

export async function traceCheckout(
  { git, commit }: Checkout,
  event: Event,
  connect: () => Client,
): Promise<Provenance> {
  const pull = event.pullRequest;
  if (event.name === 'pull_request_target') {
    return { holds: 'other', doubt: 'pull_request_target checks out only the base branch' };
  }
  if (git === undefined || commit === undefined) {
    return { holds: 'unknown', doubt: 'git cannot tell which commit is checked out' };
  }
  if (commit === (pull ? pull.mergedAs : event.commit)) return RESULT;
  const wanted = pull?.head ?? event.commit;
  const holds = git.contains(commit, wanted) ? 'change' : 'other';
  if (pull === undefined || holds === 'other') {
    const name = pull ? `a merge of the head ${short(wanted)}` : `the event's commit ${short(wanted)}`;
    return { holds, doubt: `the checkout holds ${short(commit)}, not ${name}` };
  }
  const doubt = await doubtAboutMerge(commit, git.parents(commit), pull, connect).catch(
    (error: Error) => `GitHub could not say where \`${pull.baseBranch}\` is (${error.message})`,
  );
  return doubt === undefined ? RESULT : { holds, doubt };
}
