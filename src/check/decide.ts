import { controlFlowGoals } from '../attacks/candidates.js';
import { isWaived } from '../attacks/waivers.js';
import { OUT_OF_MEMORY, withSession, type Run, type Session } from '../engines/engine.js';
import { rationed } from '../engines/rationed.js';
import type { Subject } from '../fences/attack-judge.js';
import { synthesize, unitCosts, type Synthesis } from '../fences/synthesis.js';
import { hasProperties, usesInstruction } from '../program/properties.js';
import { repeatedTransitions } from '../program/roles.js';
import { remainingAttacks, waivedAttacks } from './all-attacks.js';
import type { Decision } from './decision.js';
import type { Job } from './job.js';
import { judgesOf, subjectOf, type Judges } from './judges.js';
import { repair } from './repair.js';
import { isRefuted } from './report.js';

/** What the static analyses and the automata take, before any state is stored. */
const BYTES_PER_TRANSITION = 600;

// In states. Where robustness is required and fails, the properties get a glance before the fences, and more after.
const GLANCE = 50_000;
const SECOND_LOOK = 4_000_000;
/** An extra may take this, and twice what the file has taken so far. */
const LEAST_FOR_AN_EXTRA = 300_000;

const SAFETY = { holds: 'safe', fails: 'unsafe', unknown: 'unknown' } as const;

/** The table of verdicts in docs/verdicts.md. `attacks` is about those that no waiver accepts. */
function verdictOf(
  requirement: Job['requirement'],
  { robustness, safety = 'safe' }: Pick<Decision, 'robustness' | 'safety'>,
  attacks: 'some' | 'none' | 'unknown',
): Decision['verdict'] {
  if (safety === 'unsafe') return 'unsafe';
  if (requirement === 'robust' && attacks === 'some') return 'not-robust';
  if (safety === 'unknown') return 'unknown';
  if (robustness === 'robust') return 'robust';
  if (requirement === 'safe') return 'safe';
  return attacks === 'none' ? 'waived' : 'unknown';
}

/** One file on one session. The verdict comes first, then the fences, then the extras, so a limit takes what matters least. */
class Decider {
  private readonly statesBefore: number;

  constructor(
    private readonly job: Job,
    private readonly run: Run,
    private readonly session: Session,
    private readonly subject: Subject,
    private readonly judges: Judges,
  ) {
    this.statesBefore = run.effort.states;
  }

  async decide(): Promise<Decision> {
    const { job, run, judges } = this;
    const { properties, passing, attacks } = judges;
    if (job.requirement === 'robust') await properties?.decide([], GLANCE);
    const isLogicBug = (): boolean => !!properties?.violations.some(({ isUnderSc }) => isUnderSc);
    const synthesis = isLogicBug() ? undefined : await synthesize(passing, job.costs, run.limits.deadline);
    const witnesses = [...attacks.witnesses];
    let fixes: Pick<Decision, 'repair' | 'limit'> = {
      limit: synthesis?.kind === 'unknown' ? synthesis.limit : undefined,
    };
    if (synthesis !== undefined && synthesis.rows.length > 0 && !isLogicBug()) {
      // The second proof has the same memory limit, so the first must not hold on to its states.
      this.session.forget?.();
      fixes = await repair(job, run, judges, synthesis);
    }
    if (job.requirement === 'robust' && witnesses.length > 0) await properties?.decide([], SECOND_LOOK);

    const ofAttacks =
      job.requirement === 'safe' || synthesis === undefined
        ? await this.robustnessAsAnExtra()
        : await this.robustnessOf(witnesses);
    const ofProperties = await this.safety();
    const verdict = verdictOf(job.requirement, { ...ofAttacks, ...ofProperties }, ofAttacks.attacks);
    const decision: Decision = { ...ofAttacks, ...ofProperties, verdict };
    if (verdict === 'unknown') return { ...decision, limit: fixes.limit ?? ofProperties.limit };
    if (!isRefuted(verdict))
      return properties === undefined && verdict === 'robust'
        ? { ...decision, reached: this.session.reached?.() }
        : decision;
    const refuted = { ...decision, limit: undefined, ...(!isLogicBug() && fixes) };
    return { ...refuted, ...(await this.extras(refuted, isLogicBug() ? undefined : synthesis)) };
  }

  private extraSession(): Session {
    const { effort } = this.run;
    return rationed(this.session, effort, LEAST_FOR_AN_EXTRA + 2 * (effort.states - this.statesBefore));
  }

  private async robustnessOf(witnesses: Decision['witnesses']): Promise<Robustness> {
    const attacks =
      witnesses.length > 0 ? 'some' : this.judges.attacks.suspects().length === 0 ? 'none' : 'unknown';
    if (!this.subject.program.waivers?.length)
      return {
        witnesses,
        attacks,
        robustness: ({ some: 'not-robust', none: 'robust', unknown: 'unknown' } as const)[attacks],
      };
    const waived = await waivedAttacks(this.subject, this.extraSession());
    const isBroken = attacks === 'some' || waived.witnesses.some((own) => own.length > 0);
    return {
      witnesses,
      attacks,
      waived,
      robustness: isBroken ? 'not-robust' : attacks === 'none' && waived.isComplete ? 'robust' : 'unknown',
    };
  }

  /** Where the verdict does not depend on it. */
  private async robustnessAsAnExtra(): Promise<Robustness> {
    const { job, subject } = this;
    const { program } = subject;
    // Taken as a plain fence it would show attacks that it rules out.
    if (usesInstruction(program, 'membarrier'))
      return { witnesses: [], attacks: 'unknown', robustness: 'unknown' };
    const judge = this.judges.robustness.on(this.extraSession());
    const synthesis = await synthesize(judge.judge, job.costs, this.run.limits.deadline);
    const isProved = synthesis.kind === 'optimal';
    return {
      witnesses: judge.witnesses.filter((witness) => !isWaived(program, witness)),
      attacks: 'unknown',
      robustness: synthesis.rows.length > 0 ? 'not-robust' : isProved ? 'robust' : 'unknown',
      robustFences:
        job.requirement === 'safe' && isProved && synthesis.rows.length > 0 ? synthesis.fences : undefined,
      waived: program.waivers?.length ? await waivedAttacks(subject, this.extraSession()) : undefined,
    };
  }

  private async safety(): Promise<
    Pick<Decision, 'safety' | 'violation' | 'holdsUnderSc' | 'reached' | 'limit'>
  > {
    const { properties } = this.judges;
    if (properties?.unfenced === undefined) return {};
    const { unfenced, underSc, violations } = properties;
    const holdsUnderSc = underSc?.kind === 'holds';
    if (violations.length > 0) {
      const violation =
        violations.find(({ isUnderSc }) => isUnderSc) ?? (await properties.withFewerDelays(violations[0]));
      return { safety: 'unsafe', violation, holdsUnderSc };
    }
    return {
      safety: SAFETY[unfenced.kind],
      holdsUnderSc,
      reached: unfenced.kind === 'holds' ? unfenced.reached : undefined,
      limit: unfenced.kind === 'unknown' ? unfenced.limit : undefined,
    };
  }

  private async extras({ witnesses, limit }: Decision, synthesis?: Synthesis): Promise<Partial<Decision>> {
    const { job, run, subject } = this;
    let extras: Partial<Decision> = {};
    if (job.options.allAttacks && !usesInstruction(subject.program, 'membarrier')) {
      const more = await remainingAttacks(
        { ...subject, attackers: this.judges.attacks.suspects() },
        this.session,
        witnesses,
      );
      const cutShort = more.limit && {
        ...more.limit,
        message: `There may be more attacks. ${more.limit.message}`,
      };
      extras = { witnesses: [...witnesses, ...more.witnesses], limit: cutShort ?? limit };
    }
    if (job.input.costs === undefined || synthesis?.kind !== 'optimal') return extras;
    const { passing } = await judgesOf(subject, job.requirement, this.extraSession());
    const fewest = await synthesize(passing, unitCosts(subject.program), run.limits.deadline, synthesis.rows);
    return fewest.kind === 'optimal' ? { ...extras, fewest: fewest.fences } : extras;
  }
}

type Robustness = Pick<Decision, 'robustness' | 'witnesses' | 'waived' | 'robustFences'> & {
  readonly attacks: 'some' | 'none' | 'unknown';
};

export function decide(job: Job, run: Run): Promise<Decision> {
  const { program } = job.model;
  const isTooLarge = BYTES_PER_TRANSITION * repeatedTransitions(program) > run.limits.maxBytes;
  if (isTooLarge && (hasProperties(program) || controlFlowGoals(program).length > 0)) {
    const safety = hasProperties(program) ? 'unknown' : undefined;
    return Promise.resolve({
      verdict: 'unknown',
      robustness: 'unknown',
      safety,
      witnesses: [],
      limit: OUT_OF_MEMORY,
    });
  }
  return withSession(run, program, async (session) => {
    const subject = subjectOf(program, job.attackers);
    return new Decider(
      job,
      run,
      session,
      subject,
      await judgesOf(subject, job.requirement, session),
    ).decide();
  });
}
