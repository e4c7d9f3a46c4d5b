import type { Schedule } from '../attacks/attack.js';
import { Candidates, controlFlowGoals } from '../attacks/candidates.js';
import { OUT_OF_MEMORY, withSession, type Limit, type Run } from '../engines/engine.js';
import { AttackJudge } from '../fences/attack-judge.js';
import { synthesize, unitCosts, type Synthesis } from '../fences/synthesis.js';
import type { Fence } from '../program/places.js';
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

async function repair(
  job: Job,
  run: Run,
  attacks: AttackJudge,
  synthesis: Synthesis,
): Promise<Pick<Decision, 'repair' | 'limit'>> {
  let limit = synthesis.kind === 'unknown' ? synthesis.limit : undefined;
  for (let tries = 0; tries < 2; tries++) {
    const cut =
      limit === undefined ? { ...synthesis, optimal: true } : await attacks.cutAllPaths(synthesis, job.costs);
    if (cut === undefined) break;
    const patched = await patch(job, cut.fences);
    const cutShort = await checkAgain(patched, job.attackers, run);
    if (cutShort === undefined)
      return { repair: { patched, optimal: cut.optimal }, limit: cut.optimal ? undefined : limit };
    limit ??= cutShort;
    attacks.forgetProofs();
  }
  return { limit };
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
    const subject = { program, candidates: new Candidates(program), attackers: job.attackers };
    const attacks = new AttackJudge(subject, session);
    const { deadline } = run.limits;
    const synthesis = await synthesize(attacks.judge, job.costs, deadline);
    const witnesses = [...attacks.witnesses];
    if (witnesses.length === 0) {
      return synthesis.kind === 'unknown'
        ? { verdict: 'unknown', witnesses, limit: synthesis.limit }
        : { verdict: 'robust', witnesses };
    }
    if (synthesis.kind === 'impossible') return { verdict: 'not-robust', witnesses };

    // The second proof has the same memory limit, so the first must not hold on to its states.
    session.forget?.();
    let decision: Decision = {
      verdict: 'not-robust',
      witnesses,
      ...(await repair(job, run, attacks, synthesis)),
    };
    if (job.options.allAttacks) {
      const more = await remainingAttacks(subject, session, attacks.suspects(), witnesses);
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
    if (job.input.costs !== undefined && synthesis.kind === 'optimal') {
      const fewest = await synthesize(attacks.judge, unitCosts(program), deadline, synthesis.rows);
      if (fewest.kind === 'optimal') decision = { ...decision, fewest: fewest.fences };
    }
    return decision;
  });
}
