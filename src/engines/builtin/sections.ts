import type { Automaton } from './automaton.js';
import { FREED } from './cells.js';
import {
  FAIL,
  LOAD,
  LOCK,
  MARK_BLOCK,
  NO_CELL,
  ONLY_LOADED,
  STORE,
  UNLOCK,
  type Move,
  type Section,
  type SectionTree,
} from './move.js';
import type { StateSpace } from './state-space.js';

/** Sections shorter than this, which is nearly all, are not watched for loops. */
const SHORT = 16;

/** A section that reads more has too many cases to keep. */
const MOST_REMEMBERED_READS = 4;
const BYTES_PER_BRANCH = 500;

type Memory = Pick<StateSpace, 'memory'>;

/** The moves of a section in the order they run, or the one move that is no section. */
export function movesIn(move: Move, loaded: number, section?: Section): Pick<Section, 'move' | 'loaded'>[] {
  if (section === undefined) return [{ move, loaded }];
  const parts: Section[] = [];
  for (let part: Section | undefined = section; part !== undefined; part = part.previous) parts.push(part);
  return parts.reverse();
}

/** Whether it stores nothing and leaves its thread before the same `lock`, as a wait that must try again does. */
export function changesNothing({ local, effects }: Section, lock: Move): boolean {
  if (local !== lock.from) return false;
  for (let at = 1; at < effects.length; at += 2) if (effects[at] !== ONLY_LOADED) return false;
  return true;
}

function indexIn(effects: readonly number[], cell: number): number {
  let at = 0;
  while (at < effects.length && effects[at] !== cell) at += 2;
  return at;
}

/** What the cell holds for the section. */
function seenBy({ effects }: Section, cell: number, memory: Memory): number {
  const at = indexIn(effects, cell);
  return at < effects.length && effects[at + 1] !== ONLY_LOADED ? effects[at + 1] : memory.memory(cell);
}

function extend(automaton: Automaton, previous: Section, move: Move, memory: Memory): Section {
  let { effects } = previous;
  const { kind, cell, block } = move;
  const spurious = previous.spurious || move.spurious;
  if (kind === FAIL || (block !== NO_CELL && seenBy(previous, block, memory) === FREED))
    return { move, loaded: 0, previous, local: previous.local, effects, fails: true, spurious };
  const loaded = kind === LOAD ? seenBy(previous, cell, memory) : 0;
  const stores = kind === STORE || kind === MARK_BLOCK;
  const at = indexIn(effects, cell);
  if (stores || (kind === LOAD && at === effects.length)) {
    const changed = effects.slice();
    changed[at] = cell;
    changed[at + 1] = stores ? move.value : ONLY_LOADED;
    effects = changed;
  }
  return { move, loaded, previous, local: automaton.after(move, loaded), effects, fails: false, spurious };
}

/**
 * Every way to run from `lock` to an `unlock`, or to a failure, on the memory of `space.current`.
 * A way that blocks has no effect.
 */
export function completeSections(
  space: StateSpace,
  automaton: Automaton,
  lock: Move,
  memory: Memory = space,
): readonly Section[] {
  let tree = lock.sections;
  while (tree !== undefined && tree.cell !== NO_CELL) tree = tree.branches.get(memory.memory(tree.cell));
  return tree?.sections ?? learnSections(space, automaton, lock, memory);
}

function learnSections(space: StateSpace, automaton: Automaton, lock: Move, memory: Memory): Section[] {
  const read = new Map<number, number>();
  const sections = runSections(space, automaton, lock, {
    memory: (cell) => read.set(cell, memory.memory(cell)).get(cell) as number,
  });
  if (read.size > MOST_REMEMBERED_READS) return sections;
  const newTree = (): SectionTree => ({ cell: NO_CELL, branches: new Map() });
  let tree = (lock.sections ??= newTree());
  for (const [cell, number] of read) {
    tree.cell = cell;
    const branch = tree.branches.get(number) ?? newTree();
    tree.branches.set(number, branch);
    tree = branch;
  }
  space.compiled.meter.charge(BYTES_PER_BRANCH * (1 + sections.length));
  return (tree.sections = sections);
}

function runSections(space: StateSpace, automaton: Automaton, lock: Move, memory: Memory): Section[] {
  const complete: Section[] = [];
  const local = automaton.after(lock, 0);
  const open: Section[] = [
    { move: lock, loaded: 0, previous: undefined, local, effects: [], fails: false, spurious: false },
  ];
  let seen: Set<string> | undefined;
  let scratchBytes = 0;
  for (let section = open.pop(), steps = 0; section !== undefined; section = open.pop(), steps++) {
    if (steps > SHORT) {
      const key = `${section.local} ${section.effects.join()} ${section.spurious}`;
      if ((seen ??= new Set()).has(key)) continue;
      seen.add(key);
      scratchBytes += 200 + 16 * section.effects.length;
      if (seen.size % 256 === 0) space.compiled.meter.check(scratchBytes);
    }
    for (const move of space.movesOf(automaton, section.local)) {
      if (move.kind === LOCK) continue;
      const longer = extend(automaton, section, move, memory);
      (move.kind === UNLOCK || longer.fails ? complete : open).push(longer);
    }
  }
  return complete;
}
