// A counterexample is mostly found early, and a proof takes long. The text with the fences has to be proved in any
// case, so once the fence loop finds nothing for a while, that proof is tried in place of its own.
import { letEventsThrough, type Limit } from '../engines/engine.js';
import { synthesize, type Judge, type Synthesis } from '../fences/synthesis.js';
import { fencedLabels } from '../program/places.js';
import { isParameterized } from '../program/program.js';
import { withFences } from '../program/with-fences.js';
import type { Edit } from '../syntax/model.js';
import type { Repair } from './decision.js';
import type { Inquiry } from './inquiry.js';
import type { Judges } from './judges.js';
import { hasTimeToRead, judgePatched, patch } from './patched.js';

/** States in which no attack turns up, after which the fences are likely to leave none. */
const HASTE = 4000;

const UNPROVED: Limit = { kind: 'incomplete', message: 'The fences are not proved yet.' };

export interface Draft {
  readonly synthesis: Synthesis;
  readonly repair?: Repair;
}

/** Whether the loop stopped out of haste, and can go on from its rows. */
export function isUnproved(synthesis: Synthesis): boolean {
  return synthesis.kind === 'unknown' && synthesis.limit === UNPROVED;
}

function hasty({ attacks }: Judges): Judge {
  return async ({ rows, fences }) =>
    (await attacks.judgeWithin(fences, rows.length > 0 ? HASTE : Infinity)) ?? {
      kind: 'unknown',
      limit: UNPROVED,
    };
}

/** Where the text turns out to be the model with these fences, the fence loop's own proof is one of the text. */
async function proveInModel(
  { job, run, judges }: Inquiry,
  drafted: Synthesis,
  edits: readonly Edit[],
  confirming: Promise<boolean>,
): Promise<Draft> {
  const { rows, fences } = drafted;
  const { program } = job.model;
  const synthesis = await synthesize(judges.passing, job.costs, run.limits.deadline, rows);
  if (synthesis.kind !== 'optimal' || synthesis.fences.join() !== fences.join() || !(await confirming))
    return { synthesis };
  const patched = { fences, edits, program: withFences(program, fencedLabels(program, fences)) };
  return { synthesis, repair: { patched, optimal: true } };
}

/** Where attacks are all that counts. `meanwhile` runs while clang compiles the fences, and tells whether they are still wanted. */
export async function draftFences(inquiry: Inquiry, meanwhile: () => Promise<boolean>): Promise<Draft> {
  const {
    job,
    run,
    judges: { attacks },
  } = inquiry;
  const synthesis = await synthesize(hasty(inquiry.judges), job.costs, run.limits.deadline);
  const { rows, fences } = synthesis;
  const isLikely =
    isUnproved(synthesis) &&
    // There the small instances come first, so an attack may well turn up late.
    !isParameterized(job.model.program) &&
    // A proof may have no end, where a set that needs none is as cheap.
    !(await attacks.cutAllPaths(synthesis, job.costs))?.optimal;
  const isReady = rows.length > 0 && (synthesis.kind === 'optimal' || isLikely) && hasTimeToRead(job, run);
  if (!isReady) {
    await meanwhile();
    return { synthesis };
  }
  const edits = job.model.insertFences(fences);
  // Whatever is wrong with a text shows again if its fences are the last word.
  const confirming = job.model.confirmEdits?.(edits)?.catch(() => false);
  const reading = confirming ? undefined : patch(job, fences, edits).catch(() => undefined);
  if (job.model.program.memory !== undefined) await letEventsThrough();
  const [patched, isWanted] = await Promise.all([reading, meanwhile()]);
  if (!isWanted) return { synthesis };
  if (confirming) return proveInModel(inquiry, synthesis, edits, confirming);
  if (patched === undefined || (await judgePatched(inquiry, patched, 'robust')).kind !== 'passes')
    return { synthesis };
  return { synthesis: { kind: 'optimal', rows, fences }, repair: { patched, optimal: true } };
}
