import type { Schedule } from '../attacks/attack.js';
import { synthesize } from '../fences/synthesis.js';
import { usesInstruction } from '../program/features.js';
import { waivedAttacks } from './all-attacks.js';
import type { Decision } from './decision.js';
import type { Inquiry } from './inquiry.js';

/** What is known of a file's attacks. */
export type Robustness = Pick<Decision, 'robustness' | 'witnesses' | 'waived' | 'robustFences'> & {
  /** Whether there is one that no waiver accepts, where the verdict depends on that. */
  readonly unwaived: 'some' | 'none' | 'unknown';
};

function waivedIn(inquiry: Inquiry): Promise<Decision['waived']> {
  const { subject } = inquiry;
  return subject.program.waivers?.length
    ? waivedAttacks(subject, inquiry.forAnExtra())
    : Promise.resolve(undefined);
}

/** After the fence loop has looked for attacks, and found these. */
export async function robustnessFrom(inquiry: Inquiry, witnesses: readonly Schedule[]): Promise<Robustness> {
  const isProved = witnesses.length === 0 && inquiry.judges.attacks.suspects().length === 0;
  const waived = await waivedIn(inquiry);
  const isRefuted = witnesses.length > 0 || waived?.witnesses.some((own) => own.length > 0);
  return {
    witnesses,
    waived,
    unwaived: witnesses.length > 0 ? 'some' : isProved ? 'none' : 'unknown',
    robustness: isRefuted ? 'not-robust' : isProved && waived?.isComplete !== false ? 'robust' : 'unknown',
  };
}

/** Where the verdict does not depend on it. */
export async function robustnessAsAnExtra(inquiry: Inquiry): Promise<Robustness> {
  const { job, run, judges } = inquiry;
  const { program } = job.model;
  // The search would take it as a plain fence, and show attacks that it rules out.
  if (usesInstruction(program, 'membarrier'))
    return { witnesses: [], unwaived: 'unknown', robustness: 'unknown' };
  const judge = judges.robustness.on(inquiry.forAnExtra());
  const { kind, rows, fences } = await synthesize(judge.judge, job.costs, run.limits.deadline);
  // The fences against a waived attack can hide one that is not waived, so those get a loop of their own.
  const heeding = judges.attacks === judges.robustness ? judge : judges.attacks.on(inquiry.forAnExtra());
  if (heeding !== judge) await synthesize(heeding.judge, job.costs, run.limits.deadline);
  return {
    witnesses: heeding.witnesses,
    waived: await waivedIn(inquiry),
    unwaived: 'unknown',
    robustness:
      rows.length + heeding.witnesses.length > 0 ? 'not-robust' : kind === 'optimal' ? 'robust' : 'unknown',
    robustFences: job.requirement === 'safe' && kind === 'optimal' && rows.length > 0 ? fences : undefined,
  };
}
