import type { Run, Session } from '../engines/engine.js';
import { rationed } from '../engines/rationed.js';
import type { Subject } from '../fences/attack-judge.js';
import type { Job } from './job.js';
import { judgesOf, subjectOf, type Judges } from './judges.js';

/** In states. An extra may take this, and twice what the file has taken so far. */
const LEAST_FOR_AN_EXTRA = 300_000;

/** One file's questions to one engine. */
export interface Inquiry {
  readonly job: Job;
  readonly run: Run;
  readonly session: Session;
  readonly subject: Subject;
  readonly judges: Judges;
  /** The session for a result that the verdict does not depend on. */
  forAnExtra(): Session;
}

export async function openInquiry(job: Job, run: Run, session: Session): Promise<Inquiry> {
  const { effort } = run;
  const statesBefore = effort.states;
  const subject = subjectOf(job.model.program, job.attackers, run);
  return {
    job,
    run,
    session,
    subject,
    judges: await judgesOf(subject, job.requirement, session),
    forAnExtra: () => rationed(session, effort, LEAST_FOR_AN_EXTRA + 2 * (effort.states - statesBefore)),
  };
}
