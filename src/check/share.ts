import { hasProperties } from '../program/features.js';
import { placesOf } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { CheckInput } from './options.js';
import type { FileReport } from './report.js';

/** Whether each thread's attacks and fences are a problem of their own. A property or a shared place joins them. */
export function isDivisible(program: Program): boolean {
  return (
    !hasProperties(program) &&
    !program.waivers?.length &&
    placesOf(program).every(({ sites }) => sites.every(({ thread }) => thread === sites[0].thread))
  );
}

/** The threads whose attacks belong to a share. */
export function shareOf(program: Program, share: CheckInput['share']): number[] {
  const threads = [...program.threads.keys()];
  if (share === undefined) return threads;
  const divides = isDivisible(program);
  return threads.filter((thread) => (divides ? thread : 0) % share.stride === share.offset % share.stride);
}

/** What a shard says of a file that is all another's. No engine stands behind it, so it never is the file's report. */
export const EMPTY_SHARE = { verdict: 'robust', engines: [], attacks: [], fences: null } as const;

export function isEmptyShare({ verdict, engines }: FileReport): boolean {
  return verdict === EMPTY_SHARE.verdict && engines.length === 0;
}
