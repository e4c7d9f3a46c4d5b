import type { Program } from '../program/program.js';
import type { Schedule, Step } from './attack.js';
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

/**
 * Keeps only what the cycle depends on: its actions, what their threads ran before them, the stores that
 * those read, and the rest of any locked section. The copies of a `[*]` thread are then numbered without gaps.
 */
export function shorten(program: Program, schedule: Schedule): Schedule {
  // Steps are told apart by identity below, and an engine is free to use one object twice.
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const wanted = new Set(cycle.map(({ from }) => from));
  const sectionEnd = new Map<number | undefined, number>();
  actions.forEach(({ kind, section }, index) => kind === 'unlock' && sectionEnd.set(section, index));

  const lastKept: number[] = [];
  const want = (index: number): void => {
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  wanted.forEach(want);
  const kept = new Set<Step>();
  for (let index = actions.length - 1; index >= 0; index--) {
    const { kind, processor, issue, step } = actions[index];
    if (kind === 'store' || index > (lastKept[processor] ?? -1)) continue;
    kept.add(step);
    if (issue !== undefined) want(issue);
  }

  const shorter = steps.filter((step) => kept.has(step));
  const numbers = program.threads.map(() => new Map<number, number>());
  const renumber = (step: Step): Step => {
    if (program.threads[step.thread].copies !== 'any') return step;
    const copy = numbers[step.thread].get(step.copy) ?? numbers[step.thread].size;
    numbers[step.thread].set(step.copy, copy);
    return { ...step, copy };
  };
  return {
    steps: shorter.map(renumber),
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
