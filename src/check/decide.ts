import type { Schedule } from '../attacks/attack.js';
import { Candidates, controlFlowGoals } from '../attacks/candidates.js';
import { OUT_OF_MEMORY, withSession, type Limit, type Run } from '../engines/engine.js';
import {
  cutAllPaths,
  synthesize,
  unitCosts,
  type Subject,
  type Synthesis,
  type ThreadFences,
} from '../fences/synthesis.js';
import type { Fence } from '../program/program.js';
import { repeatedTransitions } from '../program/roles.js';
import { remainingAttacks } from './all-attacks.js';
import type { Job } from './job.js';
import { checkAgain, patch, type Patched } from './patched.js';

/** What the static analyses and the automata take, before any state is stored. */
const BYTES_PER_TRANSITION = 600;

/** A fence set whose text has been read and proved robust again. */
export interface Repair {
  readonly patched: Patched;
  readonly optimal: boolean;
}

export interface Decision {
  readonly verdict: 'robust' | 'not-robust' | 'unknown';
  readonly witnesses: readonly Schedule[];
  readonly repair?: Repair;
  /** With a cost map: the smallest valid set. */
  readonly fewest?: readonly Fence[];
  readonly limit?: Limit;
}

export function fencesOf(threads: readonly Pick<ThreadFences, 'thread' | 'places'>[]): Fence[] {
  return threads.flatMap(({ thread, places }) => places.map((place) => ({ thread, place })));
}

/** Takes each thread's set where it is valid, and else one that needs no proof. */
async function complete(job: Job, subject: Subject, threads: readonly ThreadFences[]): Promise<Repair> {
  const sets = [];
  for (const each of threads)
    sets.push({ ...each, optimal: true, ...(!each.valid && (await cutAllPaths(subject, job.costs, each))) });
  return { patched: await patch(job, fencesOf(sets)), optimal: sets.every(({ optimal }) => optimal) };
}

async function repair(
  job: Job,
  run: Run,
  subject: Subject,
  synthesis: Synthesis,
): Promise<Pick<Decision, 'repair' | 'limit'>> {
  let candidate = await complete(job, subject, synthesis.threads);
  const cutShort = await checkAgain(candidate.patched, job.attackers, run);
  if (cutShort !== undefined) {
    candidate = await complete(
      job,
      subject,
      synthesis.threads.map((each) => ({ ...each, valid: false })),
    );
    if ((await checkAgain(candidate.patched, job.attackers, run)) !== undefined) return { limit: cutShort };
  }
  return { repair: candidate, limit: candidate.optimal ? undefined : (synthesis.limit ?? cutShort) };
}

/** The verdict first, then the fences, then the extras, so that a limit takes away what matters least. */
export function decide(job: Job, run: Run): Promise<Decision> {
  const { program } = job.model;
  if (
    BYTES_PER_TRANSITION * repeatedTransitions(program) > run.limits.maxBytes &&
    controlFlowGoals(program).length > 0
  )
    return Promise.resolve({ verdict: 'unknown', witnesses: [], limit: OUT_OF_MEMORY });
  return withSession(run, program, async (session) => {
    const subject = { program, session, candidates: new Candidates(program), deadline: run.limits.deadline };
    const synthesis = await synthesize(
      subject,
      job.costs,
      job.attackers.map((thread) => ({ thread, rows: [] })),
    );
    const { witnesses, threads } = synthesis;
    if (witnesses.length === 0) {
      const proved = threads.every(({ valid }) => valid);
      return proved
        ? { verdict: 'robust', witnesses }
        : { verdict: 'unknown', witnesses, limit: synthesis.limit };
    }

    // The second proof has the same memory limit, so the first must not hold on to its states.
    session.forget?.();
    let decision: Decision = {
      verdict: 'not-robust',
      witnesses,
      ...(await repair(job, run, subject, synthesis)),
    };
    const attackers = threads.filter(({ rows, valid }) => rows.length > 0 || !valid);
    if (job.options.allAttacks) {
      const more = await remainingAttacks(
        subject,
        attackers.map(({ thread }) => thread),
        witnesses,
      );
      const limit = more.limit && {
        ...more.limit,
        message: `There may be more attacks. ${more.limit.message}`,
      };
      decision = {
        ...decision,
        witnesses: [...witnesses, ...more.witnesses],
        limit: limit ?? decision.limit,
      };
    }
    if (job.input.costs !== undefined && synthesis.limit === undefined) {
      const fewest = await synthesize(subject, unitCosts(program), attackers);
      if (fewest.limit === undefined) decision = { ...decision, fewest: fencesOf(fewest.threads) };
    }
    return decision;
  });
}
