import { now, TIMEOUT, type Limit, type Run } from '../engines/engine.js';
import type { AttackJudge, Cut } from '../fences/attack-judge.js';
import { costsNoMore } from '../fences/exact-costs.js';
import { synthesize, type Synthesis } from '../fences/synthesis.js';
import type { Fence } from '../program/places.js';
import type { Requirement } from '../program/properties.js';
import type { Decision } from './decision.js';
import type { Inquiry } from './inquiry.js';
import type { Job } from './job.js';
import { hasTimeToRead, judgePatched, patch } from './patched.js';

const NO_PLACE: Limit = {
  kind: 'incomplete',
  message:
    'No fence can be suggested, as there is no place between the store and the load: they lie in one statement or macro. Write the fence there by hand.',
};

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
  inquiry: Inquiry,
  synthesis: Synthesis,
): Promise<Pick<Decision, 'repair' | 'limit'>> {
  const { job, run, judges } = inquiry;
  if (synthesis.kind === 'impossible') return { limit: NO_PLACE };
  const offer = async (
    fences: readonly Fence[],
    requirement: Requirement,
    limit?: Limit,
  ): ReturnType<typeof repair> => {
    if (!hasTimeToRead(job, run)) return { limit: limit ?? TIMEOUT };
    const patched = await patch(job, fences);
    const ruling = await judgePatched(inquiry, patched, requirement);
    if (ruling.kind === 'unknown') return { limit: ruling.limit };
    if (ruling.kind !== 'passes')
      throw job.model.blameFences?.(fences) ?? new Error('The text with the fences still does not pass.');
    const optimal = costsNoMore(fences, synthesis.fences, job.costs);
    return { repair: { patched, optimal }, limit: optimal ? undefined : limit };
  };

  let limit = synthesis.kind === 'unknown' ? synthesis.limit : undefined;
  if (limit === undefined) {
    const offered = await offer(synthesis.fences, job.requirement);
    if (offered.repair !== undefined) return offered;
    limit = offered.limit;
  }
  if (!hasTimeToRead(job, run)) return { limit };
  const { attacks, robustness, properties, onlyAttacksCount: byAttacks } = judges;
  if (!byAttacks && !properties?.holdsUnderSc) return { limit };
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
