import { controlFlowGoals } from '../attacks/candidates.js';
import { OUT_OF_MEMORY, withSession, type Run } from '../engines/engine.js';
import { costsNoMore } from '../fences/exact-costs.js';
import type { PropertyJudge } from '../fences/property-judge.js';
import { synthesize, unitCosts, type Synthesis } from '../fences/synthesis.js';
import { hasProperties, usesInstruction } from '../program/features.js';
import type { Fence } from '../program/places.js';
import type { Requirement } from '../program/properties.js';
import { repeatedTransitions } from '../program/roles.js';
import { remainingAttacks } from './all-attacks.js';
import type { Decision } from './decision.js';
import { draftFences, isUnproved, type Draft } from './draft.js';
import { openInquiry, type Inquiry } from './inquiry.js';
import type { Job } from './job.js';
import { judgesOf } from './judges.js';
import { repair } from './repair.js';
import { passes } from './report.js';
import { robustnessAsAnExtra, robustnessFrom, type Robustness } from './robustness.js';

/** What the static analyses and the automata take, before any state is stored. */
const BYTES_PER_TRANSITION = 600;

// In states. Where robustness is required and fails, the properties get a glance before the fences, and more after.
const GLANCE = 100_000;
const SECOND_LOOK = 4_000_000;

type Safety = Pick<Decision, 'safety' | 'violation' | 'holdsUnderSc' | 'reached' | 'limit'>;

/** The table in docs/verdicts.md. */
function verdictOf(
  requirement: Requirement,
  { robustness, unwaived }: Robustness,
  { safety = 'safe' }: Safety,
): Decision['verdict'] {
  if (safety === 'unsafe') return 'unsafe';
  if (requirement === 'robust' && unwaived === 'some') return 'not-robust';
  if (safety === 'unknown') return 'unknown';
  if (robustness === 'robust') return 'robust';
  if (requirement === 'safe') return 'safe';
  return unwaived === 'none' ? 'waived' : 'unknown';
}

async function safetyOf(properties?: PropertyJudge): Promise<Safety> {
  if (properties === undefined) return {};
  const { unfenced, holdsUnderSc, violations, logicBug } = properties;
  if (violations.length > 0)
    return {
      safety: 'unsafe',
      holdsUnderSc,
      violation: logicBug ?? (await properties.withFewerDelays(violations[0])),
    };
  if (unfenced?.kind === 'holds') return { safety: 'safe', holdsUnderSc, reached: unfenced.reached };
  return {
    safety: 'unknown',
    holdsUnderSc,
    limit: unfenced?.kind === 'unknown' ? unfenced.limit : undefined,
  };
}

async function allAttacks(
  { job, subject, session, judges }: Inquiry,
  { witnesses, limit }: Decision,
): Promise<Partial<Decision>> {
  if (!job.options.allAttacks || usesInstruction(subject.program, 'membarrier')) return {};
  const more = await remainingAttacks(
    { ...subject, attackers: judges.attacks.suspects() },
    session,
    witnesses,
  );
  const cutShort = more.limit && {
    ...more.limit,
    message: `There may be more attacks. ${more.limit.message}`,
  };
  return { witnesses: [...witnesses, ...more.witnesses], limit: cutShort ?? limit };
}

async function fewestFences(inquiry: Inquiry, cheapest?: Synthesis): Promise<Decision['fewest']> {
  const { job, run, subject } = inquiry;
  if (job.input.costs === undefined || cheapest?.kind !== 'optimal') return undefined;
  const { passing } = await judgesOf(subject, job.requirement, inquiry.forAnExtra());
  const fewest = await synthesize(passing, unitCosts(subject.program), run.limits.deadline, cheapest.rows);
  return fewest.kind === 'optimal' ? fewest.fences : undefined;
}

/** Of two sets that are as good, the one that also makes the program robust mends more than this model shows. */
function preferringRobust({ costs }: Job, synthesis: Synthesis, robust?: readonly Fence[]): Synthesis {
  const { kind, fences } = synthesis;
  const isAsGood =
    kind === 'optimal' && robust?.length === fences.length && costsNoMore(robust, fences, costs);
  return isAsGood ? { ...synthesis, fences: robust } : synthesis;
}

/** Nothing, if there is a logic bug. The first round of the fence loop, with no fences, is what gives the verdict. */
async function seekFences(inquiry: Inquiry): Promise<Draft | undefined> {
  const { job, run, judges } = inquiry;
  const { properties, passing, onlyAttacksCount } = judges;
  const mustBeRobust = job.requirement === 'robust';
  // The fences may use up the time, and mend no logic bug.
  const glance = async (): Promise<boolean> => {
    await properties?.decide([], GLANCE);
    await properties?.seekLogicBug(GLANCE);
    return properties?.logicBug === undefined;
  };
  if (onlyAttacksCount) await properties?.decide([], 0);
  else if (mustBeRobust) await glance();
  const draft = onlyAttacksCount && !properties?.logicBug ? await draftFences(inquiry, glance) : undefined;
  if (properties?.logicBug) return undefined;
  if (draft !== undefined && !isUnproved(draft.synthesis)) return draft;
  return { synthesis: await synthesize(passing, job.costs, run.limits.deadline, draft?.synthesis.rows) };
}

/** The verdict first, then the fences, then the extras, so that a limit takes away what matters least. */
async function inquire(inquiry: Inquiry): Promise<Decision> {
  const { job, session, judges } = inquiry;
  const { properties, attacks } = judges;
  const mustBeRobust = job.requirement === 'robust';

  const { synthesis, repair: drafted } = (await seekFences(inquiry)) ?? {};
  const witnesses = [...attacks.witnesses];
  const asAnExtra = mustBeRobust && synthesis ? undefined : await robustnessAsAnExtra(inquiry);
  let fixes: Pick<Decision, 'repair' | 'limit'> =
    synthesis?.kind === 'unknown' ? { limit: synthesis.limit } : { repair: drafted };
  if (synthesis?.rows.length && drafted === undefined && !properties?.logicBug)
    fixes = await repair(inquiry, preferringRobust(job, synthesis, asAnExtra?.robustFences));
  if (mustBeRobust && witnesses.length > 0) await properties?.decide([], SECOND_LOOK);
  if (mustBeRobust && properties?.violations.length) await properties.seekLogicBug(SECOND_LOOK);

  const robustness = asAnExtra ?? (await robustnessFrom(inquiry, witnesses));
  const safety = await safetyOf(properties);
  const verdict = verdictOf(job.requirement, robustness, safety);
  const found: Decision = { ...robustness, ...safety, verdict, limit: undefined };
  if (verdict === 'unknown') return { ...found, limit: fixes.limit ?? safety.limit };
  if (passes(verdict))
    return verdict === 'robust' && !properties ? { ...found, reached: session.reached?.() } : found;
  const refuted = properties?.logicBug ? found : { ...found, ...fixes };
  return {
    ...refuted,
    ...(await allAttacks(inquiry, refuted)),
    fewest: refuted.repair && (await fewestFences(inquiry, synthesis)),
  };
}

export async function decide(job: Job, run: Run): Promise<Decision> {
  const { program } = job.model;
  const isTooLarge = BYTES_PER_TRANSITION * repeatedTransitions(program) > run.limits.maxBytes;
  if (isTooLarge && (hasProperties(program) || controlFlowGoals(program).length > 0)) {
    const safety = hasProperties(program) ? 'unknown' : undefined;
    return { verdict: 'unknown', robustness: 'unknown', safety, witnesses: [], limit: OUT_OF_MEMORY };
  }
  return withSession(run, program, async (session) => inquire(await openInquiry(job, run, session)));
}
