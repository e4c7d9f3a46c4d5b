import type { Program } from '../program/program.js';
import type { Schedule } from './attack.js';
import { causesOf, renumberCopies } from './causes.js';
import { cycleThrough } from './happens-before.js';
import { ReplayError, TsoMachine, type Action } from './tso-machine.js';
import { witnessSteps, type TextOf } from './witness-steps.js';
import type { CycleEdge, Witness } from './witness.js';

/** Each try is a whole replay. */
const LATER_STORES = 4;

interface Replayed {
  readonly actions: readonly Action[];
  readonly cycle: readonly CycleEdge[];
}

function run(program: Program, { steps, store, load }: Schedule): Replayed {
  const attacker = steps[store];
  if (attacker === undefined || steps[load] === undefined) throw new ReplayError('the attack is missing');
  const machine = new TsoMachine(program);
  const actionOf = steps.map((step, index) => {
    const action = machine.execute(step);
    if (index < store || step.thread !== attacker.thread || step.copy !== attacker.copy) machine.flush(step);
    return action;
  });
  machine.flush(attacker);
  if (!machine.isDrained) throw new ReplayError('the computation ends inside a locked section');
  const { actions } = machine;
  if (actions[actionOf[load]].early) throw new ReplayError('the load reads from the buffer');
  return { actions, cycle: cycleThrough(actions, actionOf[store], actionOf[load]) };
}

/** The address that the attack's load reads. */
export function loadedAddress(program: Program, schedule: Schedule): number {
  const { actions, cycle } = run(program, schedule);
  return actions[cycle[0].to].address as number;
}

/** Keeps only what the cycle depends on. */
export function shorten(program: Program, schedule: Schedule): Schedule {
  // Steps are told apart by identity below, and an engine is free to use one object twice.
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const causes = causesOf(
    actions,
    cycle.map(({ from }) => from),
  );
  const shorter = causes.flatMap(({ kind, step }) => (kind === 'store' ? [] : [step]));
  return {
    steps: renumberCopies(program, shorter),
    store: shorter.indexOf(steps[schedule.store]),
    load: shorter.indexOf(steps[schedule.load]),
  };
}

/**
 * The same steps with the delay starting as late as still gives a cycle, so that fewer places lie between
 * the store and the load. That makes a stronger row for the ILP, and often a witness for another attack.
 */
export function tighten(
  program: Program,
  schedule: Schedule,
  counts: (witness: Schedule) => boolean = () => true,
): Schedule {
  const { steps } = schedule;
  const { thread, copy } = steps[schedule.store];
  const { transitions } = program.threads[thread];
  for (let store = schedule.load, tries = 0; store > schedule.store && tries < LATER_STORES; store--) {
    const step = steps[store];
    if (
      step.thread !== thread ||
      step.copy !== copy ||
      transitions[step.transition].instruction.kind !== 'store'
    )
      continue;
    tries++;
    try {
      const later = shorten(program, { ...schedule, store });
      if (counts(later)) return later;
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
    }
  }
  return schedule;
}

/** Runs an engine's claim on the TSO machine. Throws a `ReplayError` unless it is a computation with a cycle. */
export function replay(program: Program, textOf: TextOf, schedule: Schedule): Witness {
  const { actions, cycle } = run(program, schedule);
  return { steps: witnessSteps(program, textOf, actions), cycle };
}
