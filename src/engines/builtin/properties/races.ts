import type { Transition } from '../../../program/program.js';
import { LOAD, STORE, type Move } from '../move.js';
import type { StateSpace } from '../state-space.js';

function conflict(a: Move, b: Move): boolean {
  return (
    a.cell === b.cell &&
    (a.kind === STORE ? b.kind === LOAD || b.kind === STORE : a.kind === LOAD && b.kind === STORE)
  );
}

/** A plain access, and one of another thread to the same cell, that can both come next. `offered` is by slot. */
export function findRace(
  space: StateSpace,
  offered: readonly (readonly Move[])[],
): [Transition, Transition] | undefined {
  const { slotRoles, compiled } = space;
  for (let slot = 0; slot < slotRoles.length; slot++) {
    const moves = offered[slot];
    for (let i = 0; i < moves.length; i++) {
      for (let other = 0; moves[i].plain && other < slotRoles.length; other++) {
        const rivals = offered[other];
        for (let k = 0; other !== slot && k < rivals.length; k++) {
          if (!conflict(moves[i], rivals[k])) continue;
          return [
            compiled.roles[slotRoles[slot]].code.transitions[moves[i].transition],
            compiled.roles[slotRoles[other]].code.transitions[rivals[k].transition],
          ];
        }
      }
    }
  }
  return undefined;
}
