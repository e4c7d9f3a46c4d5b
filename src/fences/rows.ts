import type { Goal, Schedule } from '../attacks/attack.js';
import { keepsDelaying } from '../attacks/candidates.js';
import { edgesOf } from '../program/control-flow.js';
import { fenceAt } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { Row } from './presolve.js';

/** The places at these labels. In C there may be none, as when a macro holds both the store and the load. */
export function rowAt(program: Program, labels: readonly { thread: number; label: number }[]): Row {
  const fences = labels.flatMap(({ thread, label }) => fenceAt(program, thread, label) ?? []);
  return [...new Set(fences)].sort((a, b) => a - b);
}

/** The places at which a fence stops this witness. */
export function rowOfWitness(program: Program, { steps, store, load }: Schedule): Row {
  const { thread, copy } = steps[store];
  const { transitions } = program.threads[thread];
  const delaying = steps
    .slice(store + 1, load + 1)
    .filter((step) => step.thread === thread && step.copy === copy);
  return rowAt(
    program,
    delaying.map(({ transition }) => ({ thread, label: transitions[transition].from })),
  );
}

/** For each of the goal's loads, the places on a shortest unfenced path to it from one of the goal's stores. */
export function rowsOfGoal(program: Program, goal: Goal): Row[] {
  const { thread } = goal;
  const code = program.threads[thread];
  const passes = keepsDelaying(goal.fences);
  const previous = new Map<number, number | undefined>(
    goal.stores.map((store) => [code.transitions[store].to, undefined]),
  );
  for (const label of previous.keys()) {
    for (const index of edgesOf(code).outgoing[label]) {
      const transition = code.transitions[index];
      if (passes(transition) && !previous.has(transition.to)) previous.set(transition.to, label);
    }
  }
  const loadLabels = new Set(goal.loads.map((load) => code.transitions[load].from));
  return [...loadLabels].flatMap((end) => {
    const labels = [end];
    for (let label = previous.get(end); label !== undefined; label = previous.get(label)) {
      // The row of the earlier load is part of this one, and so says more.
      if (loadLabels.has(label)) return [];
      labels.push(label);
    }
    return [
      rowAt(
        program,
        labels.map((label) => ({ thread, label })),
      ),
    ];
  });
}
