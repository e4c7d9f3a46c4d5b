import { context } from '@actions/github';
import { ToolError } from '../program/diagnostic.js';
import { branchMatcher } from './patterns.js';

export interface PullRequest {
  readonly number: number;
  readonly head: string;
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
  readonly commit: string;
  /** The branch that the commit is on or is bound for, if it is one of `gate-branches`. */
  readonly gate?: string;
  readonly pullRequest?: PullRequest;
  readonly push?: Push;
  /** The checkout holds the base branch and nothing of the pull request, as on `pull_request_target`. */
  readonly checksOutBase: boolean;
}

interface Payload {
  readonly number?: number;
  readonly pull_request?: {
    readonly number?: number;
    readonly changed_files?: number;
    readonly head?: { readonly sha?: string };
    readonly base?: { readonly ref?: string };
  };
  readonly merge_group?: { readonly base_ref?: string };
  readonly ref?: string;
  readonly before?: string;
  readonly after?: string;
  readonly deleted?: boolean;
}

/** A missing field must not turn a gate into an ordinary run. */
function required<T>(value: T | undefined, field: string): T {
  if (value) return value;
  throw new ToolError('invalid-event', `The payload of this ${context.eventName} event has no ${field}.`);
}

function readTrigger(payload: Payload): Pick<Event, 'pullRequest' | 'push'> & { branch?: string } {
  const { pull_request: pull, merge_group: group, before, after = context.sha } = payload;
  const branchOf = (ref = ''): string | undefined => /^refs\/heads\/(.+)/.exec(ref)?.[1];
  if (pull || context.eventName === 'pull_request') {
    const pullRequest = {
      number: required(pull?.number ?? payload.number, 'number'),
      head: required(pull?.head?.sha, 'head commit'),
      changedFiles: pull?.changed_files,
    };
    return { pullRequest, branch: required(pull?.base?.ref ?? process.env.GITHUB_BASE_REF, 'base branch') };
  }
  if (context.eventName === 'merge_group') {
    const base = required(group?.base_ref, 'base branch');
    return { branch: branchOf(base) ?? base };
  }
  if (context.eventName !== 'push') return { branch: branchOf(context.ref) };
  const push = { before: /^0*$/.test(before ?? '') ? undefined : before, after, deleted: !!payload.deleted };
  return { push, branch: push.deleted ? undefined : branchOf(payload.ref ?? context.ref) };
}

export function readEvent(gateBranches: readonly string[]): Event {
  const { branch, ...trigger } = readTrigger(context.payload);
  const gate = branch !== undefined && branchMatcher(gateBranches)(branch) ? branch : undefined;
  return {
    ...trigger,
    gate,
    commit: context.sha,
    checksOutBase: context.eventName === 'pull_request_target',
  };
}
