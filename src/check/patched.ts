import { isLate, withSession, type Run } from '../engines/engine.js';
import type { Ruling } from '../fences/synthesis.js';
import type { Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { Requirement } from '../program/properties.js';
import type { Edit } from '../syntax/model.js';
import type { Inquiry } from './inquiry.js';
import type { Job } from './job.js';
import { judgesOf, subjectOf } from './judges.js';

/** In milliseconds. A file that takes no longer to read gets its fences even when the grace period is used up. */
const SHORT_READING = 500;

export interface Patched {
  readonly fences: readonly Fence[];
  readonly edits: readonly Edit[];
  /** What the edited text reads as. */
  readonly program: Program;
}

/** The edited text must be read again before it is offered. */
export function hasTimeToRead({ readingTime }: Job, { limits }: Run): boolean {
  return readingTime < SHORT_READING || !isLate(limits, readingTime);
}

export async function patch(
  { model }: Job,
  fences: readonly Fence[],
  edits: readonly Edit[] = model.insertFences(fences),
): Promise<Patched> {
  return { fences, edits, program: await model.readEdited(edits) };
}

/** Decides from scratch whether the edited text passes. */
export function judgePatched(
  { job, run, session: first }: Inquiry,
  { program }: Patched,
  requirement: Requirement,
): Promise<Ruling> {
  // The two sessions share the memory limit. A spread would give it another shape than the optimised search knows.
  const { deadline, maxBytes } = run.limits;
  const limits = { deadline, maxBytes: maxBytes - (first.makeRoom?.() ?? 0) };
  return withSession({ ...run, limits }, program, async (session) => {
    const { passing } = await judgesOf(subjectOf(program, job.attackers, run), requirement, session);
    return passing({ rows: [], fences: [] }, []);
  });
}
