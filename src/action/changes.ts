import { ToolError } from '../program/diagnostic.js';
import type { Client } from './client.js';
import type { Event, PullRequest, Push } from './event.js';
import type { ChangedFile } from './replies.js';

const MOST_PULL_FILES = 3000;
const MOST_COMPARED_FILES = 300;

export interface Changes {
  readonly files: readonly ChangedFile[];
  /** Set where `files` may not be all that changed: the reason, for the user. */
  readonly incomplete?: string;
}

async function pullChanges(client: Client, pull: PullRequest): Promise<Changes> {
  const files = await client.pullFiles(pull.number);
  // The list is always that of the newest commit, so ask which that is only now.
  if (await client.isSuperseded(pull)) {
    return { files: [], incomplete: 'the pull request has a newer commit, which gets the review' };
  }
  const cut = files.length >= MOST_PULL_FILES || files.length < (pull.changedFiles ?? 0);
  return cut ? { files, incomplete: `GitHub lists only ${files.length} of the changed files` } : { files };
}

async function pushChanges(connect: () => Client, { before, after, deleted }: Push): Promise<Changes> {
  if (deleted) return { files: [] };
  if (before === undefined) return { files: [], incomplete: 'the branch or tag is new' };
  const { files, status } = (await connect().compare(before, after)) ?? {};
  if (files === undefined || status === 'diverged' || status === 'behind') {
    return { files: [], incomplete: 'GitHub cannot list what the push changed' };
  }
  return files.length < MOST_COMPARED_FILES
    ? { files }
    : { files, incomplete: `GitHub lists only ${files.length} of the changed files` };
}

export async function listChanges(event: Event, connect: () => Client): Promise<Changes> {
  try {
    if (event.pullRequest) return await pullChanges(connect(), event.pullRequest);
    if (event.push && event.gate === undefined) return await pushChanges(connect, event.push);
    return { files: [], incomplete: 'this event has no list of changes' };
  } catch (error) {
    throw new ToolError(
      'cannot-list-files',
      `The changed files could not be listed. ${(error as Error).message}\n` +
        'The token needs `contents: read` and `pull-requests: read`; if it has them, run the job again.',
    );
  }
}
