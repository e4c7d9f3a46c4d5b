import { isHarness } from '../../c/options.js';
import type { FileReport } from '../../check/report.js';
import { isMishap } from '../../report/mishap.js';
import type { Client } from '../client.js';
import { digest } from '../digest.js';
import type { PullRequest } from '../event.js';
import type { Outcome } from '../outcome.js';
import type { Posted, PostedComment } from '../replies.js';
import { hasStatus } from '../retry.js';
import { type Draft, draftComments } from './comments.js';
import { type Marked, ours, withMark } from './marks.js';
import { flaggedPaths, renderBody } from './summary.js';

// These two carry no mark, so no later run touches them again.
const SUPERSEDED = 'A later review by tso-lint replaces this one.';
const RETIRED = 'This finding of tso-lint no longer applies. The comment stays for the sake of its replies.';

function isAbout(comment: Marked<PostedComment>, { path, last, topic }: Draft): boolean {
  const { line = last } = comment;
  return comment.path === path && line === last && comment.keys[0] === topic;
}

function isUnjudged({ verdict, diagnostics }: FileReport): boolean {
  return verdict === 'unknown' || diagnostics.some(isMishap);
}

/** If it were deleted, the finding would look mended, and the next run would post it again. */
function mayStillHold({ path, line }: PostedComment, { report }: Outcome): boolean {
  const isModel = report.files.some((file) => file.path === path);
  // A harness that could not be compiled does not say what it includes.
  const mayInclude = ({ path: own, included }: FileReport): boolean =>
    included ? Object.hasOwn(included, path) : isHarness(own) && !isModel;
  return (
    line !== null && report.files.some((file) => isUnjudged(file) && (file.path === path || mayInclude(file)))
  );
}

/** Writes one thing at a time, and so few that GitHub's 80 a minute are out of reach. */
class Reviewer {
  constructor(
    private readonly client: Client,
    private readonly pull: PullRequest,
    private readonly scope: string,
    /** Ours, the oldest first. */
    private readonly reviews: readonly Marked<Posted>[],
    private readonly flagged: readonly string[],
  ) {}

  async review(outcome: Outcome): Promise<void> {
    const all = await this.client.comments(this.pull.number);
    const threads = all.filter((each) => !each.in_reply_to_id);
    const stale = new Set(await ours(this.client, threads, this.scope, this.reviews));
    const drafts = draftComments(outcome);
    const kept = new Map<Draft, Marked<PostedComment>>();
    for (const draft of drafts.comments) {
      const comment = [...stale].find((each) => isAbout(each, draft));
      if (comment && stale.delete(comment)) kept.set(draft, comment);
    }
    for (const comment of stale) if (mayStillHold(comment, outcome)) stale.delete(comment);

    const fresh = drafts.comments.filter((draft) => !kept.has(draft));
    let replaced: readonly Posted[];
    try {
      replaced = await this.submit(renderBody(outcome, this.flagged, drafts), fresh);
    } catch (error) {
      if (!hasStatus(error, 422) || fresh.length === 0) throw error;
      replaced = await this.submit(renderBody(outcome, this.flagged), []);
    }

    for (const { id } of stale) {
      if (all.some((reply) => reply.in_reply_to_id === id)) await this.client.updateComment(id, RETIRED);
      else await this.client.deleteComment(id);
    }
    for (const [draft, { id, content }] of kept) {
      if (content !== digest(draft.body)) await this.client.updateComment(id, this.marked(draft).body);
    }
    for (const { id } of replaced) await this.edit(id, SUPERSEDED);
  }

  private marked(draft: Draft): Draft {
    return { ...draft, body: withMark(draft.body, { scope: this.scope, keys: [draft.topic] }) };
  }

  /** Only new comments need a new review; otherwise the last one is edited. Gives the reviews now replaced. */
  private async submit(summary: string, comments: readonly Draft[]): Promise<readonly Posted[]> {
    const body = withMark(summary, { scope: this.scope, keys: this.flagged });
    const last = this.reviews.at(-1);
    if (
      last &&
      comments.length === 0 &&
      (last.content === digest(summary) || (await this.edit(last.id, body)))
    ) {
      return this.reviews.slice(0, -1);
    }
    const copies = async (): Promise<Posted[]> => {
      const now = await ours(this.client, await this.client.reviews(this.pull.number), this.scope);
      return now.filter(
        ({ id, content }) => content === digest(summary) && !this.reviews.some((old) => old.id === id),
      );
    };
    const { mayBeDouble } = await this.client.createReview(
      this.pull,
      { body, comments: comments.map((each) => this.marked(each)) },
      async () => (await copies()).length > 0,
    );
    const doubles = mayBeDouble ? (await copies()).slice(0, -1) : [];
    await this.deleteCommentsOf(doubles);
    return [...this.reviews, ...doubles];
  }

  private async deleteCommentsOf(reviews: readonly Posted[]): Promise<void> {
    if (reviews.length === 0) return;
    for (const { id, pull_request_review_id: review } of await this.client.comments(this.pull.number)) {
      if (reviews.some((each) => each.id === review)) await this.client.deleteComment(id);
    }
  }

  /** False where this token cannot edit that review, as when another one posted it. */
  private async edit(id: number, body: string): Promise<boolean> {
    try {
      await this.client.updateReview(this.pull.number, id, body);
      return true;
    } catch (error) {
      if (hasStatus(error, 403, 404, 405, 422)) return false;
      throw error;
    }
  }
}

/** Brings our review up to date. Steps with the same `identity` share one, and leave the others' alone. */
export async function postReview(
  client: Client,
  pull: PullRequest,
  outcome: Outcome,
  identity: unknown,
): Promise<void> {
  const scope = digest(identity);
  const reviews = await ours(client, await client.reviews(pull.number), scope);
  const flagged = flaggedPaths(outcome, reviews.at(-1)?.keys ?? []);
  // A pull request that never had a fault gets no review.
  if (flagged.length === 0) return;
  // A push during the check has a run of its own, whose review this one must not undo.
  if (await client.isSuperseded(pull)) return;
  await new Reviewer(client, pull, scope, reviews, flagged).review(outcome);
}
