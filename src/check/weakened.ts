// Whether a pass leans on a locked instruction that an optimiser may leave out.
import { withSession, type Run } from '../engines/engine.js';
import { rationed } from '../engines/rationed.js';
import type { Ruling } from '../fences/synthesis.js';
import type { Diagnostic, Span } from '../program/diagnostic.js';
import type { Program } from '../program/program.js';
import { diagnosticAt } from './describe.js';
import type { Job } from './job.js';
import { judgesOf, subjectOf } from './judges.js';

/** Each search may take this many states, and twice what the verdict took. */
const LEAST_STATES = 100_000;
const MOST_TRIED_ALONE = 4;

const CAUSE = 'An optimiser may turn this atomic operation into a plain load or store, which is no fence';
const ADVICE = 'Make it seq_cst, or write the fence.';

function keyOf({ start, path }: Span): string {
  return `${start} ${path}`;
}

function weakened(program: Program, spans: readonly Span[]): Program {
  const keys = new Set(spans.map(keyOf));
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map((transition) =>
      transition.removable && keys.has(keyOf(transition.span))
        ? { ...transition, instruction: { kind: 'skip' as const } }
        : transition,
    ),
  }));
  return { ...program, threads };
}

function rulingWithout(spans: readonly Span[], job: Job, run: Run, states: number): Promise<Ruling['kind']> {
  const program = weakened(job.model.program, spans);
  return withSession(run, program, async (whole) => {
    const session = rationed(whole, run.effort, LEAST_STATES + 2 * states);
    const { passing, properties } = await judgesOf(
      subjectOf(program, job.attackers, run),
      job.requirement,
      session,
    );
    const { kind } = await passing({ rows: [], fences: [] }, []);
    // Only the halves of a 16-byte access can do that, and no processor tears one.
    return properties?.violations.some(({ isUnderSc }) => isUnderSc) ? 'unknown' : kind;
  });
}

/** For a program that passes, after a search of so many states. */
export async function weakeningWarnings(job: Job, run: Run, states: number): Promise<Diagnostic[]> {
  const removable = job.model.program.threads.flatMap(({ transitions }) =>
    transitions.filter((each) => each.removable),
  );
  const spans = [...new Map(removable.map(({ span }) => [keyOf(span), span])).values()];
  const together = spans.length === 0 ? 'passes' : await rulingWithout(spans, job, run, states);
  if (together === 'passes') return [];
  const warnAt = (at: readonly Span[], effect: string): Diagnostic[] =>
    at.map((span) =>
      diagnosticAt(job, span, 'warning', 'weakened-operation', `${CAUSE}, and ${effect}. ${ADVICE}`),
    );
  if (together !== 'fails') return warnAt(spans, 'it could not be shown that the harness passes then');
  const decisive: Span[] = [];
  for (const span of spans.slice(0, MOST_TRIED_ALONE))
    if (spans.length === 1 || (await rulingWithout([span], job, run, states)) === 'fails')
      decisive.push(span);
  return decisive.length > 0
    ? warnAt(decisive, 'then the harness fails')
    : warnAt(spans, 'the harness fails if it does so to all such operations');
}
