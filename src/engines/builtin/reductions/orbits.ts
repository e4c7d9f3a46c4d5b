import type { Thread } from '../../../program/program.js';
import type { CompiledProgram } from '../compiled-program.js';
import type { Swap } from './swap.js';

/** With so many, symmetry pays from the start. */
export const MANY_PERMUTATIONS = 12;

/** Sets of roles, each with one member, any two of which may be interchangeable. */
export type Orbits = readonly (readonly number[])[];

/** The same for threads that differ at most in their expressions and registers. */
function shapeOf({ initial, transitions }: Thread): string {
  return `${initial};${transitions.map(({ from, to, instruction }) => `${from} ${to} ${instruction.kind}`).join()}`;
}

/** A guess from the code's shape. `Symmetry` finds out whether it is right. */
export function guessOrbits({ roles, program }: CompiledProgram): Orbits {
  const shapes = new Map<Thread, string>();
  const orbits = new Map<string, number[]>();
  roles.forEach(({ code, members, unbounded }, role) => {
    if (unbounded || members.length > 1 || members[0].thread === program.main) return;
    const shape = shapes.get(code) ?? shapeOf(code);
    shapes.set(code, shape);
    if (!orbits.get(shape)?.push(role)) orbits.set(shape, [role]);
  });
  return [...orbits.values()].filter((orbit) => orbit.length > 1);
}

/** The guessed orbits, divided so that none has both roles of a swap that has failed. */
export function regroup(guessed: Orbits, failed: readonly Swap[]): Orbits {
  return guessed.flatMap((orbit) => {
    const groups: number[][] = [];
    for (const role of orbit) {
      const fits = (group: number[]): boolean =>
        !failed.some(({ first, second }) => second === role && group.includes(first));
      if (!groups.find(fits)?.push(role)) groups.push([role]);
    }
    return groups.filter((group) => group.length > 1);
  });
}

export function permutationsOf(orbits: Orbits): number {
  return orbits.flatMap((orbit) => [...orbit.keys()]).reduce((product, i) => product * (i + 1), 1);
}
