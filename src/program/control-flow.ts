import type { Instruction, Thread, Transition } from './program.js';

/** For each label, the indices of the transitions that leave it and of those that arrive at it. */
export interface Edges {
  readonly outgoing: readonly (readonly number[])[];
  readonly incoming: readonly (readonly number[])[];
}

const edgesByThread = new WeakMap<readonly Transition[], Edges>();

/** What the analyses need of a thread, so that a reader can run them on one that it has not finished. */
export type Graph = Pick<Thread, 'labels' | 'initial' | 'transitions'>;

export function edgesOf(thread: Graph): Edges {
  let edges = edgesByThread.get(thread.transitions);
  if (edges === undefined) {
    const outgoing = thread.labels.map((): number[] => []);
    const incoming = thread.labels.map((): number[] => []);
    thread.transitions.forEach(({ from, to }, index) => {
      outgoing[from].push(index);
      incoming[to].push(index);
    });
    edges = { outgoing, incoming };
    edgesByThread.set(thread.transitions, edges);
  }
  return edges;
}

/** Whether the instruction waits for an empty store buffer. */
export function drainsBuffer({ kind }: Instruction): boolean {
  return kind === 'mfence' || kind === 'membarrier' || kind === 'lock' || kind === 'unlock';
}

/** Marks the labels that `starts` lead to (or, backward, that lead to them) along transitions that `passes` allows. */
export function reach(
  thread: Graph,
  direction: 'forward' | 'backward',
  starts: Iterable<number>,
  passes: (transition: Transition, index: number) => boolean = () => true,
): Uint8Array {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === 'forward';
  const reached = new Uint8Array(thread.labels.length);
  const work = [...starts];
  for (const label of work) reached[label] = 1;
  for (let label = work.pop(); label !== undefined; label = work.pop()) {
    const indices = forward ? outgoing[label] : incoming[label];
    for (let i = 0; i < indices.length; i++) {
      const index = indices[i];
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes(transition, index)) {
        reached[next] = 1;
        work.push(next);
      }
    }
  }
  return reached;
}

export const UNLOCKED = 1;
export const LOCKED = 2;

/** For each label, the bits `UNLOCKED` and `LOCKED`: how the thread may arrive there. 0 means never. */
export function lockStates(thread: Graph): Uint8Array {
  const { outgoing } = edgesOf(thread);
  const states = new Uint8Array(thread.labels.length);
  states[thread.initial] = UNLOCKED;
  const work = [thread.initial];
  for (let label = work.pop(); label !== undefined; label = work.pop()) {
    for (const index of outgoing[label]) {
      const { instruction, to } = thread.transitions[index];
      let after = states[label];
      if (instruction.kind === 'lock') after = after & UNLOCKED ? LOCKED : 0;
      else if (instruction.kind === 'unlock') after = after & LOCKED ? UNLOCKED : 0;
      if (after & ~states[to]) {
        states[to] |= after;
        work.push(to);
      }
    }
  }
  return states;
}

/** Numbers the labels so that only the transitions that close a loop lead to a number that is not higher. */
export function ranksOf(thread: Thread): Int32Array {
  const { outgoing } = edgesOf(thread);
  const ranks = new Int32Array(thread.labels.length);
  const taken = new Int32Array(thread.labels.length).fill(-1);
  taken[thread.initial] = 0;
  let rank = thread.labels.length;
  for (const stack = [thread.initial]; stack.length > 0;) {
    const label = stack[stack.length - 1];
    if (taken[label] === outgoing[label].length) {
      ranks[label] = rank--;
      stack.pop();
      continue;
    }
    const { to } = thread.transitions[outgoing[label][taken[label]++]];
    if (taken[to] >= 0) continue;
    taken[to] = 0;
    stack.push(to);
  }
  return ranks;
}
