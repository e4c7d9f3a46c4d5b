import { usesInstruction } from '../program/features.js';
import type { Fence } from '../program/places.js';
import type { Decision } from './decision.js';
import { costOf, describeAttacks, describeFences, describeFile, positionOf } from './describe.js';
import type { Job } from './job.js';
import { passes, type FenceReport, type FileReport } from './report.js';
import { searchWarnings } from './vacuity.js';

function fenceReport(job: Job, { verdict, repair, fewest, robustFences }: Decision): FenceReport | null {
  const priced = (fences: readonly Fence[]): { count: number; cost: number } => ({
    count: fences.length,
    cost: costOf(job, fences),
  });
  const chosen = passes(verdict) ? { patched: { fences: [], edits: [] }, optimal: true } : repair;
  if (chosen === undefined) return null;
  return {
    ...describeFences(job, chosen.patched, chosen.optimal),
    ...(fewest !== undefined && { fewest: priced(fewest) }),
    ...(robustFences !== undefined && { robust: priced(robustFences) }),
  };
}

/** A litmus test's condition, where it is decided on both machines. */
function conditionOf({ model }: Job, { safety, violation, holdsUnderSc }: Decision): FileReport['condition'] {
  const isDecided = safety === 'safe' || violation?.isUnderSc || (safety === 'unsafe' && holdsUnderSc);
  if (model.quantifier === undefined || !isDecided) return undefined;
  const trueIfItFails = model.quantifier === 'exists';
  return { x86: (safety === 'unsafe') === trueIfItFails, sc: !!violation?.isUnderSc === trueIfItFails };
}

export async function describeDecision(job: Job, decision: Decision): Promise<Omit<FileReport, 'engines'>> {
  const { program } = job.model;
  const { verdict, robustness, safety, violation, waived, limit } = decision;
  const fences = decision.repair?.patched.fences ?? [];
  const condition = conditionOf(job, decision);
  const waivers = program.waivers?.map(({ span, names, reason }, index) => ({
    ...positionOf(job, span),
    names,
    reason,
    attacks: describeAttacks(job, waived?.witnesses[index] ?? [], []),
  }));
  const file = describeFile(job, fences);
  const hasBarrier = usesInstruction(program, 'membarrier');
  return {
    ...file,
    diagnostics: [...file.diagnostics, ...searchWarnings(job, decision)],
    verdict,
    ...(!hasBarrier && { robustness }),
    ...(safety !== undefined && { safety }),
    ...(job.requirement === 'safe' && { require: 'safe' }),
    attacks: describeAttacks(job, decision.witnesses, fences),
    fences: fenceReport(job, decision),
    ...(violation !== undefined && {
      violation: (await import('./describe-violation.js')).describeViolation(job, violation, fences),
    }),
    ...(waivers?.length && { waivers }),
    ...(condition !== undefined && { condition }),
    ...(limit !== undefined && { limit }),
  };
}
