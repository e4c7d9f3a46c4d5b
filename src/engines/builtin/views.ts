// The code that each kind of search runs: see `View`.
import type { Goal } from '../../attacks/attack.js';
import { keepsDelaying } from '../../attacks/candidates.js';
import { edgesOf, reach } from '../../program/control-flow.js';
import type { Instruction, Thread, Transition } from '../../program/program.js';
import type { View } from './automaton.js';

const TOUCHES_MEMORY: readonly Instruction['kind'][] = ['load', 'store', 'lock', 'unlock'];
const MAY_FAIL: readonly Instruction['kind'][] = [...TOUCHES_MEMORY, 'expect', 'allocate', 'free'];

function labelsWith(code: Thread, kinds: readonly Instruction['kind'][]): number[] {
  return code.transitions.flatMap(({ from, instruction }) =>
    kinds.includes(instruction.kind) ? [from] : [],
  );
}

/** The original code, in the search for an attack. */
export function helperView(code: Thread): View {
  return { alive: reach(code, 'backward', labelsWith(code, TOUCHES_MEMORY)), allows: ({ waits }) => !waits };
}

/** The paper's code copy: it passes no fence, and ends where none of the goal's loads lies ahead. */
export function attackerView(code: Thread, { loads, fences }: Goal): View {
  const allows = keepsDelaying(fences);
  const ends = loads.map((load) => code.transitions[load].from);
  return { alive: reach(code, 'backward', ends, allows), allows };
}

/** By label, the names of the critical blocks that it lies in. */
export function criticalNames(code: Thread): (readonly string[] | undefined)[] {
  const names: (string[] | undefined)[] = code.labels.map(() => undefined);
  for (const { name, labels } of code.critical ?? [])
    for (const label of labels) if (!names[label]?.includes(name)) (names[label] ??= []).push(name);
  return names;
}

/**
 * The code in the search for a failed property. A thread enters a critical block as early, and leaves it as
 * late, as its local steps allow. To judge states at rest, a thread that ends, one that is blocked and one
 * that spins must all differ.
 */
export function propertyView(code: Thread, judgesRest: boolean): View {
  const { outgoing } = edgesOf(code);
  const inside = criticalNames(code);
  const exceeds = (a: number, b: number): boolean => !!inside[a]?.some((name) => !inside[b]?.includes(name));
  const barriers = new Set(labelsWith(code, ['membarrier']));
  const watched = [...labelsWith(code, MAY_FAIL), ...(code.critical ?? []).flatMap(({ labels }) => labels)];
  const ends = (label: number): boolean => outgoing[label].length === 0;
  return {
    alive: judgesRest ? new Uint8Array(code.labels.length).fill(1) : reach(code, 'backward', watched),
    stopsBefore: ({ from, to, spurious, beginsEpilogue }: Transition) =>
      !!(spurious || beginsEpilogue) || exceeds(from, to),
    stopsAfter: ({ from, to }: Transition) =>
      exceeds(to, from) || barriers.has(to) || (judgesRest && ends(to)),
    staysAt: (label) => inside[label] !== undefined || (judgesRest && !ends(label)),
    showsLoops: judgesRest,
  };
}
