import type { Automaton } from '../automaton.js';
import type { Move, Section } from '../move.js';
import type { StateSpace } from '../state-space.js';

/** Maps the parts of states to parts of states, so that steps map to steps. */
export interface Renaming {
  role(role: number): number;
  /** The result belongs to the like automaton of the renamed role. */
  local(automaton: Automaton, local: number): number;
  cell(cell: number): number;
  /** The result is a number of the renamed cell. */
  value(cell: number, number: number): number;
}

export interface MoveRenaming extends Renaming {
  move(move: Move): Move;
}

export type Field = readonly [field: number, value: number];

/** What the fields mean in the states of one kind of search. */
export interface Meaning {
  /** The label of the thread in a slot, or -1 if it is done. */
  label(state: Int32Array, slot: number): number;
  /** For every field but those of memory, which mean the same in all. */
  rename(field: number, value: number, renaming: Renaming): Field;
}

export function renameField(
  { layout }: StateSpace,
  meaning: Meaning,
  [field, value]: Field,
  renaming: Renaming,
): Field {
  const cell = layout.cellOf(field);
  return cell >= 0 && field === layout.memory(cell)
    ? [layout.memory(renaming.cell(cell)), renaming.value(cell, value)]
    : meaning.rename(field, value, renaming);
}

/** Sets the images of these fields of `state` in `image`, which must be all 0. */
export function renameFields(
  space: StateSpace,
  meaning: Meaning,
  fields: Iterable<number>,
  renaming: Renaming,
  state: Int32Array,
  image: Int32Array,
): void {
  const { layout } = space;
  for (const field of fields) {
    const value = layout.get(state, field);
    if (value !== 0) layout.set(image, ...renameField(space, meaning, [field, value], renaming));
  }
}

/** Where a thread's slot goes. Only a role with one member is ever renamed. */
export function renameSlot({ slotRoles }: StateSpace, slot: number, renaming: Renaming): number {
  const role = renaming.role(slotRoles[slot]);
  return role === slotRoles[slot] ? slot : slotRoles.indexOf(role);
}

export type Part = Pick<Section, 'move' | 'loaded'>;
