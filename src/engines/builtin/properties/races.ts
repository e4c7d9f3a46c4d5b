import type { Transition } from '../../../program/program.js';
import { LOAD, STORE, type Move } from '../move.js';
import type { StateSpace } from '../state-space.js';
import type { ThreadStates } from './thread-states.js';

function conflict(a: Move, b: Move): boolean {
  return (
    a.cell === b.cell &&
    (a.kind === STORE ? b.kind === LOAD || b.kind === STORE : a.kind === LOAD && b.kind === STORE)
  );
}

/** A plain access, and one of another thread to the same cell, that can both come next in `space.current`. */
export function findRace(
  space: StateSpace,
  states: readonly ThreadStates[],
): [Transition, Transition] | undefined {
  const { slotRoles, compiled } = space;
  const movesIn = (slot: number): readonly Move[] =>
    space.movesOf(compiled.automata[slotRoles[slot]], states[slotRoles[slot]].localOf(space.held(slot)));
  for (let slot = 0; slot < slotRoles.length; slot++) {
    const { transitions } = compiled.roles[slotRoles[slot]].code;
    for (const move of movesIn(slot)) {
      if ((move.kind !== LOAD && move.kind !== STORE) || !transitions[move.transition].plain) continue;
      for (let other = 0; other < slotRoles.length; other++) {
        const rival = other === slot ? undefined : movesIn(other).find((each) => conflict(move, each));
        if (rival !== undefined)
          return [
            transitions[move.transition],
            compiled.roles[slotRoles[other]].code.transitions[rival.transition],
          ];
      }
    }
  }
  return undefined;
}
