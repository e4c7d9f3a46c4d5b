import { isLate, now, TIMEOUT, withSession, type Limit, type Run } from '../engines/engine.js';
import type { AttackJudge, Cut } from '../fences/attack-judge.js';
import { costsNoMore } from '../fences/exact-costs.js';
import { synthesize, type Synthesis } from '../fences/synthesis.js';
import type { Fence } from '../program/places.js';
import type { Requirement } from '../program/properties.js';
import type { Decision } from './decision.js';
import type { Job } from './job.js';
import { judgesOf, subjectOf, type Judges } from './judges.js';
import { patch, type Patched } from './patched.js';

const NO_PLACE: Limit = {
  kind: 'incomplete',
  message:
    'No fence can be suggested, as there is no place between the store and the load: they lie in one statement or macro. Write the fence there by hand.',
};

/** In milliseconds. A file that takes no longer to read gets its fences even when the grace period is used up. */
const SHORT_READING = 500;

/** The edited text must be read again before it is offered. */
function hasTimeToRead({ readingTime }: Job, { limits }: Run): boolean {
  return readingTime < SHORT_READING || !isLate(limits, readingTime);
}

/** Proves from scratch that the edited text passes. Gives the limit, if one ends the proof. */
function checkAgain(
  { program }: Patched,
  job: Job,
  requirement: Requirement,
  run: Run,
): Promise<Limit | undefined> {
  return withSession(run, program, async (session) => {
    const { passing } = await judgesOf(subjectOf(program, job.attackers, run), requirement, session);
    const ruling = await passing({ rows: [], fences: [] }, []);
    if (ruling.kind === 'fails') throw new Error('The text with the fences still does not pass.');
    return ruling.kind === 'unknown' ? ruling.limit : undefined;
  });
}

/** A set that leaves `judge` no attack, with a search for as long as the limits allow one. */
async function withoutAttacks(
  job: Job,
  run: Run,
  judge: AttackJudge,
  stopped?: Synthesis,
): Promise<Cut | undefined> {
  const synthesis = stopped ?? (await synthesize(judge.judge, job.costs, run.limits.deadline));
  return synthesis.kind === 'optimal'
    ? { ...synthesis, optimal: true }
    : judge.cutAllPaths(synthesis, job.costs);
}

/**
 * The fences to offer, once their text has been checked again. If a limit stopped the synthesis, they are a set
 * that leaves no attack: then the properties hold if they do under SC.
 */
export async function repair(
  job: Job,
  run: Run,
  judges: Judges,
  synthesis: Synthesis,
): Promise<Pick<Decision, 'repair' | 'limit'>> {
  if (synthesis.kind === 'impossible') return { limit: NO_PLACE };
  const costsOf = (fences: readonly Fence[]): number[] => fences.map((fence) => job.costs[fence]);
  const offer = async (
    fences: readonly Fence[],
    requirement: Requirement,
    limit?: Limit,
  ): ReturnType<typeof repair> => {
    if (!hasTimeToRead(job, run)) return { limit: limit ?? TIMEOUT };
    const patched = await patch(job, fences);
    const cutShort = await checkAgain(patched, job, requirement, run);
    if (cutShort !== undefined) return { limit: cutShort };
    const optimal = costsNoMore(costsOf(fences), costsOf(synthesis.fences));
    return { repair: { patched, optimal }, limit: optimal ? undefined : limit };
  };

  let limit = synthesis.kind === 'unknown' ? synthesis.limit : undefined;
  if (limit === undefined) {
    const offered = await offer(synthesis.fences, job.requirement);
    if (offered.repair !== undefined) return offered;
    limit = offered.limit;
  }
  if (!hasTimeToRead(job, run)) return { limit };
  const { attacks, robustness, properties, passing } = judges;
  const byAttacks = passing === attacks.judge;
  if (!byAttacks && properties?.underSc?.kind !== 'holds') return { limit };
  const judge = byAttacks ? attacks : robustness;
  const stopped = byAttacks ? { ...synthesis, kind: 'unknown' as const, limit: limit as Limit } : undefined;
  for (const trustsProofs of synthesis.kind === 'unknown' && now() < run.limits.deadline
    ? [true, false]
    : [false]) {
    if (!trustsProofs) judge.forgetProofs();
    const cut = await withoutAttacks(job, run, judge, stopped);
    const offered = cut && (await offer(cut.fences, 'robust', limit));
    if (offered?.repair !== undefined) return offered;
  }
  return { limit };
}
