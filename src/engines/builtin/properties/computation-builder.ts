import type { Computation, Event } from '../../../violations/computation.js';
import { slotValue } from '../layout.js';
import { pathOf } from '../move.js';
import type { Part } from '../reductions/renaming.js';
import { casting, type Runner } from '../schedule-builder.js';
import type { StateSpace } from '../state-space.js';
import type { StepKind } from './tso-steps.js';

/** One step of a path through the state space, or at its end the step that fails. */
export interface Hop {
  readonly kind: StepKind | 'fail';
  readonly slot: number;
  /** What the slot held before and after. */
  readonly held: number;
  readonly after: number;
  readonly parts: readonly Part[];
  /** How the threads were permuted afterwards. */
  readonly moved: readonly number[];
}

interface BufferingRunner extends Runner {
  /** For each store that the search has buffered: itself and the quiet ones that the machine buffers behind it. */
  readonly pending: number[];
}

/** Unfolds a path's merged steps into the program's own transitions, and gives every store its flush. */
export function unfoldComputation(space: StateSpace, hops: readonly Hop[]): Computation {
  const { automata, meter, roles, program } = space.compiled;
  const instanceOf = casting(roles);
  const events: Event[] = [];
  const flush = (runner: Runner): void => void events.push({ ...instanceOf(runner), flush: true });
  /** `issued` is the position of the store that the search buffers, if any. */
  const run = (runner: BufferingRunner, transitions: readonly number[], issued = -1): void => {
    meter.checkWitness(events.length + transitions.length);
    transitions.forEach((transition, position) => {
      events.push({ ...instanceOf(runner), transition });
      const { pending, role } = runner;
      if (roles[role].code.transitions[transition].instruction.kind !== 'store') return;
      if (position === issued) pending.push(1);
      else if (pending.length > 0) pending[pending.length - 1]++;
      else flush(runner);
    });
  };
  const runners = space.slotRoles.map((role): BufferingRunner => ({
    role,
    held: slotValue(automata[role].initial(), false),
    pending: [],
  }));
  for (const runner of runners) run(runner, automata[runner.role].initialPath());

  for (const { kind, slot, held, after, parts } of hops) {
    const runner = space.sorted
      ? runners.find((each) => each.role === space.slotRoles[slot] && each.held === held)
      : runners[slot];
    if (runner === undefined) throw new Error('A path moves a thread that is not there.');
    runner.held = after;
    if (kind === 'flush') for (let count = runner.pending.shift() ?? 0; count > 0; count--) flush(runner);
    if (kind === 'flush' || kind === 'begin-membarrier') continue;
    for (const part of parts) {
      const { move, loaded } = part;
      if (kind === 'fail' && part === parts.at(-1)) {
        run(runner, pathOf(move.trail));
        events.push({ ...instanceOf(runner), transition: move.transition });
      } else {
        const { transitions, position } = automata[runner.role].path(move, loaded);
        run(runner, transitions, kind === 'issue' && part === parts.at(-1) ? position : -1);
      }
    }
  }
  if (!roles.some(({ unbounded }) => unbounded)) return { events };
  const copies = program.threads.map(() => 0);
  for (const runner of runners) copies[instanceOf(runner).thread]++;
  return { events, copies };
}
