import {
  ATTACKER,
  FIRST_SLOT,
  isOnPath,
  localOf,
  PHASE,
  slotValue,
  some,
  TARGET,
  valueOfSome,
} from './layout.js';
import type { Attackers } from './attackers.js';
import { DONE } from './move.js';
import { renameSlot, type Field, type Meaning, type Renaming } from './reductions/renaming.js';
import type { StateSpace } from './state-space.js';
import type { Attacker } from './compiled-program.js';

/** The states of the instrumented program: with `attackers` those in which one delays, and else all others. */
export class AttackMeaning implements Meaning {
  constructor(
    private readonly space: StateSpace,
    private readonly attackers?: Attackers,
  ) {}

  /** The attacker has left a slot of its role, and every empty one may be that. */
  label(state: Int32Array, slot: number): number {
    const { attackers } = this;
    const { layout, slotRoles, compiled } = this.space;
    const local = localOf(layout.get(state, FIRST_SLOT + slot));
    if (local === DONE && attackers !== undefined) {
      const field = layout.get(state, ATTACKER);
      const { role, automaton } = attackers.attackerOf(field);
      if (role === slotRoles[slot]) return automaton.labels[attackers.localOf(field)];
    }
    return compiled.automata[slotRoles[slot]].labels[local];
  }

  rename(field: number, value: number, renaming: Renaming): Field {
    const { space, attackers } = this;
    const { layout, slotRoles, compiled } = space;
    if (field === PHASE) return [field, value];
    if (field === TARGET) return [field, some(renaming.cell(valueOfSome(value)))];
    if (field === ATTACKER && attackers !== undefined) {
      const { role, automaton } = attackers.attackerOf(value);
      const image = attackers.withRole(renaming.role(role)) as Attacker;
      return [field, attackers.field(image, renaming.local(automaton, attackers.localOf(value)))];
    }
    const cell = layout.cellOf(field);
    if (cell >= 0) {
      const auxiliary = attackers === undefined ? value : some(renaming.value(cell, valueOfSome(value)));
      return [layout.auxiliary(renaming.cell(cell)), auxiliary];
    }
    const slot = field - FIRST_SLOT;
    const local = renaming.local(compiled.automata[slotRoles[slot]], localOf(value));
    return [FIRST_SLOT + renameSlot(space, slot, renaming), slotValue(local, isOnPath(value))];
  }
}
