import { LOAD, LOCK, STORE, UNLOCK, type Automaton, type Move } from './automaton.js';
import type { StateSpace } from './state-space.js';

/** In `effects`, in place of a value: the section only loaded the cell. */
export const ONLY_LOADED = -1;

/** Sections shorter than this, which is nearly all, are not watched for loops. */
const SHORT = 16;

/** A locked section that has run as far as `move`. */
export interface Section {
  readonly move: Move;
  readonly loaded: number;
  readonly previous: Section | undefined;
  readonly local: number;
  /** Pairs of a cell and the number of the value last stored there. */
  readonly effects: readonly number[];
}

export function movesOf(space: StateSpace, automaton: Automaton, local: number): readonly Move[] {
  let moves = automaton.moves[local];
  if (moves === undefined) {
    moves = automaton.expand(local);
    space.requireCells();
  }
  return moves;
}

export function localAfter(automaton: Automaton, move: Move, loaded: number): number {
  return (move.next[loaded] ??= automaton.after(move, loaded));
}

function extend(space: StateSpace, automaton: Automaton, previous: Section, move: Move): Section {
  let { effects } = previous;
  let loaded = 0;
  if (move.kind === LOAD || move.kind === STORE) {
    let at = 0;
    while (at < effects.length && effects[at] !== move.cell) at += 2;
    const before = at < effects.length ? effects[at + 1] : ONLY_LOADED;
    if (move.kind === LOAD)
      loaded =
        before === ONLY_LOADED ? space.layout.get(space.current, space.layout.memory(move.cell)) : before;
    const changed = effects.slice();
    changed[at] = move.cell;
    changed[at + 1] = move.kind === STORE ? move.value : before;
    effects = changed;
  }
  return { move, loaded, previous, local: localAfter(automaton, move, loaded), effects };
}

/** Every way to run from `lock` to an `unlock` on the memory of `space.current`. A way that blocks has no effect. */
export function completeSections(space: StateSpace, automaton: Automaton, lock: Move): Section[] {
  const complete: Section[] = [];
  const local = localAfter(automaton, lock, 0);
  const open: Section[] = [{ move: lock, loaded: 0, previous: undefined, local, effects: [] }];
  let seen: Set<string> | undefined;
  let scratchBytes = 0;
  for (let section = open.pop(), steps = 0; section !== undefined; section = open.pop(), steps++) {
    if (steps > SHORT) {
      const key = `${section.local} ${section.effects.join()}`;
      if ((seen ??= new Set()).has(key)) continue;
      seen.add(key);
      scratchBytes += 200 + 16 * section.effects.length;
      if (seen.size % 256 === 0) space.compiled.meter.check(scratchBytes);
    }
    for (const move of movesOf(space, automaton, section.local)) {
      if (move.kind !== LOCK)
        (move.kind === UNLOCK ? complete : open).push(extend(space, automaton, section, move));
    }
  }
  return complete;
}
