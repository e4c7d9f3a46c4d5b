// A profile may come from another machine, so only the ends of its paths mean anything here.
import { resolve } from 'node:path';
import type { FileCounts } from './counts.js';

function endFirst(path: string): string[] {
  return path.split(/[\\/]/).reverse();
}

/** How many names the two paths share at their ends. */
function overlap(ours: string, theirs: string): number {
  const [a, b] = [endFirst(resolve(ours)), endFirst(theirs)];
  const first = a.findIndex((name, index) => name !== b[index]);
  return first < 0 ? a.length : first;
}

export interface Match {
  /** The profile's files that fit best. */
  readonly records: readonly FileCounts[];
  /** Our other files that fit those as well. */
  readonly rivals: readonly string[];
}

/** A record that fits another of `ourPaths` better is that file's. */
export function matchPath(path: string, ourPaths: readonly string[], files: readonly FileCounts[]): Match {
  const [name] = endFirst(path);
  const namesakes = ourPaths.filter((other) => other !== path && endFirst(other)[0] === name);
  const fitting = files
    .filter((record) => record.path === name || record.path.endsWith(`/${name}`))
    .map((record) => ({ record, length: overlap(path, record.path) }))
    .filter(({ record, length }) => namesakes.every((other) => overlap(other, record.path) <= length));
  const longest = fitting.reduce((most, { length }) => Math.max(most, length), 0);
  const records = fitting.filter(({ length }) => length === longest).map(({ record }) => record);
  const rivals = namesakes.filter(
    (other) =>
      records.some((record) => overlap(other, record.path) === longest) &&
      files.every((record) => overlap(other, record.path) <= longest),
  );
  return { records, rivals };
}
