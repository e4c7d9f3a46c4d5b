import { context } from '@actions/github';
import * as v from 'valibot';
import { ToolError } from '../program/diagnostic.js';
import { branchMatcher } from './patterns.js';
import { checked, ObjectId } from './shape.js';

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly baseBranch: string;
  /** Where that branch was when GitHub last looked. Absent where the payload may still name an earlier base's commit. */
  readonly base?: string;
  /** The commit that it became, once it is merged. */
  readonly mergedAs?: string;
  /** How many files it changes, where the payload says. */
  readonly changedFiles?: number;
}

export interface Push {
  /** Absent for a new branch. */
  readonly before?: string;
  readonly after: string;
  readonly deleted: boolean;
}

/** What started the run. With neither a pull request nor a push, every model is checked. */
export interface Event {
  readonly name: string;
  /** `OWNER/NAME`. */
  readonly repository: string;
  readonly commit: string;
  /** The branch that the commit is on or is bound for. A tag has none. */
  readonly branch?: string;
  /** That branch again, if it is one of `gate-branches`. */
  readonly gate?: string;
  readonly pullRequest?: PullRequest;
  readonly push?: Push;
}

type Trigger = Pick<Event, 'branch' | 'pullRequest' | 'push'>;

// A field that is missing or of another type must not turn a gate into an ordinary run.
const Name = v.pipe(v.string(), v.nonEmpty());
const Id = v.pipe(v.number(), v.integer());

const PullPayload = v.object({
  number: v.optional(Id),
  pull_request: v.object({
    number: v.optional(Id),
    changed_files: v.optional(v.number()),
    head: v.object({ sha: ObjectId }),
    base: v.optional(v.object({ ref: v.optional(Name), sha: v.optional(ObjectId) })),
    merged: v.nullish(v.boolean()),
    merge_commit_sha: v.nullish(v.string()),
  }),
  changes: v.nullish(v.object({ base: v.optional(v.object({ sha: v.object({ from: ObjectId }) })) })),
});

const QueuePayload = v.object({ merge_group: v.optional(v.object({ base_ref: v.optional(Name) })) });

const PushPayload = v.object({
  ref: v.optional(Name),
  before: v.optional(ObjectId),
  after: v.optional(ObjectId),
  deleted: v.optional(v.boolean(), false),
});

function refuse(fault: string): ToolError {
  return new ToolError('invalid-event', `The payload of this ${context.eventName} event ${fault}.`);
}

function required<T>(value: T | undefined, field: string): T {
  if (value) return value;
  throw refuse(`has no ${field}`);
}

function branchOf(ref = context.ref): string | undefined {
  return /^refs\/heads\/(.+)/.exec(required(ref, 'ref'))?.[1];
}

function readPullRequest(payload: unknown): Trigger {
  const { number, pull_request: pull, changes } = checked(PullPayload, payload, refuse);
  const baseBranch = required(pull.base?.ref ?? process.env.GITHUB_BASE_REF, 'base branch');
  const pullRequest = {
    number: required(pull.number ?? number, 'number'),
    head: pull.head.sha,
    baseBranch,
    base: pull.base?.sha === changes?.base?.sha.from ? undefined : pull.base?.sha,
    mergedAs: (pull.merged && pull.merge_commit_sha) || undefined,
    changedFiles: pull.changed_files,
  };
  return { pullRequest, branch: baseBranch };
}

function readPush(payload: unknown, commit: string): Trigger {
  const { ref, before = '0', after = commit, deleted } = checked(PushPayload, payload, refuse);
  const push = { before: /^0+$/.test(before) ? undefined : before, after, deleted };
  return { push, branch: deleted ? undefined : branchOf(ref) };
}

function readTrigger(name: string, payload: unknown, commit: string): Trigger {
  const hasPullRequest = v.is(v.object({ pull_request: v.object({}) }), payload);
  if (hasPullRequest || name.startsWith('pull_request')) return readPullRequest(payload);
  if (name === 'push') return readPush(payload, commit);
  if (name !== 'merge_group') return { branch: branchOf() };
  const base = required(checked(QueuePayload, payload, refuse).merge_group?.base_ref, 'base branch');
  return { branch: branchOf(base) ?? base };
}

export function readEvent(gateBranches: readonly string[]): Event {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REPOSITORY: repository = '' } = process.env;
  const commit = checked(ObjectId, context.sha, () => refuse('comes with no commit in GITHUB_SHA'));
  const trigger = readTrigger(name, context.payload, commit);
  const isGate = trigger.branch !== undefined && branchMatcher(gateBranches)(trigger.branch);
  return { ...trigger, name, repository, commit, gate: isGate ? trigger.branch : undefined };
}

/** Whether the run is a gate, and why, in plain text. */
export function describeGate({ branch, gate }: Event, gateBranches: readonly string[]): string {
  const patterns = `\`gate-branches\` (${gateBranches.map((pattern) => `"${pattern}"`).join(', ')})`;
  if (branch === undefined)
    return `This run is not a gate: it is for no branch, so it cannot match ${patterns}.`;
  return gate === undefined
    ? `This run is not a gate: \`${branch}\` does not match ${patterns}.`
    : `\`${gate}\` is a gate, as it matches ${patterns}: every model in the tree must be proved robust, safe or waived.`;
}
