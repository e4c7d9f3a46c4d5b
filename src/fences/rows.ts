import type { Goal, Schedule } from '../attacks/attack.js';
import { keepsDelaying } from '../attacks/candidates.js';
import { edgesOf } from '../program/control-flow.js';
import type { Program, Thread } from '../program/program.js';
import type { Row } from './presolve.js';

const placesByLabel = new WeakMap<Thread, Map<number, number>>();

function placesAt(code: Thread, labels: readonly number[]): Row {
  const placeAt = placesByLabel.get(code) ?? new Map(code.places.map(({ label }, place) => [label, place]));
  placesByLabel.set(code, placeAt);
  const row = [...new Set(labels)].flatMap((label) => placeAt.get(label) ?? []).sort((a, b) => a - b);
  if (row.length === 0)
    throw new Error(`Thread ${code.name} has no place for a fence between a store and a load.`);
  return row;
}

export function labelsOf(code: Thread, places: readonly number[]): number[] {
  return places.map((place) => code.places[place].label);
}

/** The places at which a fence stops this witness. */
export function rowOfWitness(program: Program, { steps, store, load }: Schedule): Row {
  const { thread, copy } = steps[store];
  const code = program.threads[thread];
  const delaying = steps
    .slice(store + 1, load + 1)
    .filter((step) => step.thread === thread && step.copy === copy);
  return placesAt(
    code,
    delaying.map(({ transition }) => code.transitions[transition].from),
  );
}

/** For each of the goal's loads, the places on a shortest unfenced path to it from one of the goal's stores. */
export function rowsOfGoal(code: Thread, goal: Goal): Row[] {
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
    return [placesAt(code, labels)];
  });
}
