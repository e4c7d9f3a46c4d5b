import type { Program } from '../../program/program.js';
import { blocksFrom, type Flow } from './flow.js';
import { LIBRARY } from './library/library.js';
import type { MemoryObject } from './memory/address-space.js';
import { Image } from './memory/image.js';
import { byteMemoryOf } from './memory/names.js';
import { usedCells } from './passes/cells.js';
import { cutDelays } from './passes/cut-delays.js';
import { drawResidues } from './passes/draw-residues.js';
import { dropFirstEntries } from './passes/drop-first-entries.js';
import { emit } from './passes/emit.js';
import { expandCopies } from './passes/expand-copies.js';
import { flattenSections } from './passes/flatten-sections.js';
import { gatherStarts, Starts } from './passes/gather-starts.js';
import { hasDoubtfulGuess } from './passes/guesses.js';
import { clearIdleLoops, clearIdleRows } from './passes/idle-arms.js';
import { groupJoins, JOINS } from './passes/join-groups.js';
import { expandJoins } from './passes/joins.js';
import { Launches, type CThread } from './passes/launches.js';
import { peelRows } from './passes/peel-rows.js';
import { Allocator, placeBlocks } from './passes/place-blocks.js';
import { promote } from './passes/promote.js';
import { hasLoadToFold } from './passes/propagate.js';
import { clearUnknownBranches, refuseUnknowns } from './passes/refuse-unknowns.js';
import { Start, type Heap, type Touch } from './passes/run-start.js';
import { Sharing, type FoldedLoad } from './passes/sharing.js';
import { readOnlyCells, simplify } from './passes/simplify.js';
import { skipSpins } from './passes/skip-spins.js';
import { MAIN_HANDLE } from './identity.js';
import { translateMain } from './translate/translate.js';
import type { Unit } from './translate/unit.js';

// Every pass, in the order in which they run. `lower`, at the end, is the outline.

/** Each round can bring to light what the next one works on, such as a pointer to a local that was itself in one. */
const ROUNDS = 4;

function keepInRegisters(flow: Flow, image: Image, isPrivate: (object: MemoryObject) => boolean): void {
  simplify(flow, readOnlyCells(image));
  for (let round = 0; round < ROUNDS && promote(flow, image, isPrivate); round++)
    simplify(flow, readOnlyCells(image));
  if (clearIdleLoops(flow)) simplify(flow, readOnlyCells(image));
  if (cutDelays(flow)) simplify(flow, readOnlyCells(image));
}

/** What can be done with one thread's code before anything is known of the others. */
function prepare({ flow, identity }: CThread, unit: Unit): void {
  const image = new Image(unit.space);
  keepInRegisters(flow, image, ({ owner }) => owner === identity.handle);
  for (let round = 0; round < ROUNDS && clearUnknownBranches(flow); round++)
    simplify(flow, readOnlyCells(image));
  drawResidues(flow);
  refuseUnknowns(flow);
  if (clearIdleRows(flow)) simplify(flow, readOnlyCells(image));
}

/** Folds the loads of cells that never change, and keeps in registers what one thread has to itself. */
function exploitSharing(
  threads: readonly CThread[],
  unit: Unit,
  { interpreter: { image, exposed } }: Start,
): Sharing {
  const flows = threads.map(({ flow }) => flow);
  const starts = new Starts(threads, unit);
  const folded: FoldedLoad[] = [];
  const blockCounts = new Map<Flow, number>();
  for (let round = 1; ; round++) {
    const sharing = new Sharing(flows, unit.space, [...unit.globals.exposed, ...exposed], folded);
    if (round > ROUNDS) return sharing;
    const before = folded.length;
    let isSettled = true;
    for (const flow of flows) {
      unit.checkTime();
      const fixed = sharing.fixedCells(image, flow);
      // Blocks that have merged bring loads together.
      const { length: blocks } = blocksFrom(flow.entry);
      if (blocks === blockCounts.get(flow) && !hasLoadToFold(flow, fixed)) continue;
      blockCounts.set(flow, blocks);
      isSettled = false;
      simplify(flow, fixed);
      // That makes the handles known which the joins take.
      starts.peel(flow, fixed);
      if (peelRows(flow, fixed, JOINS)) simplify(flow, fixed);
    }
    if (isSettled || folded.length === before) return sharing;
  }
}

/** The first thing that `main` did in its start that a thread, running by then, may have noticed or disturbed. */
function firstConflict({ touches }: Start, threads: readonly CThread[], sharing: Sharing): Touch | undefined {
  const launchOf = new Map(threads.map(({ flow, launch }) => [flow, launch ?? Infinity]));
  return touches.find((touch) =>
    sharing.some(
      touch,
      ({ flow, kind }) =>
        (launchOf.get(flow) as number) < touch.launches && (touch.writes || kind !== 'load'),
    ),
  );
}

/** Runs as much of `main` beforehand as is exact, and finds the threads. */
function startProgram(unit: Unit, heap: Heap): { image: Image; threads: CThread[]; sharing: Sharing } {
  const identity = { handle: MAIN_HANDLE, name: 'main' };
  const main = translateMain(unit, LIBRARY, identity);
  prepare({ identity, flow: main, isStarted: true }, unit);
  let start = new Start(main, heap);
  let limit = start.restingPoint;
  if (start.steps > limit) start = new Start(main, heap, limit);
  for (let mayGuess = true; ;) {
    const { image } = start.interpreter;
    const flow = start.rest();
    unit.guesses = mayGuess ? image : undefined;
    simplify(flow, readOnlyCells(image));
    const threads = new Launches(unit, start, { identity, flow, isStarted: true }, (other) =>
      prepare(other, unit),
    ).all;
    const flows = threads.map((thread) => thread.flow);
    const sharing = exploitSharing(threads, unit, start);
    const conflict = firstConflict(start, threads, sharing);
    if (conflict !== undefined) limit = conflict.lastEvent;
    else if (hasDoubtfulGuess(flows, sharing, unit)) mayGuess = false;
    else return { image, threads, sharing };
    start = new Start(main, heap, limit);
  }
}

export function lower(unit: Unit): Program {
  const allocator = new Allocator(unit);
  const { image, threads, sharing } = startProgram(unit, { space: unit.space, allocator, blocks: [] });
  const flows = threads.map(({ flow }) => flow);
  expandJoins(threads, groupJoins(threads, image, sharing), unit);
  const cutter = usedCells(flows, unit.space);
  for (const flow of flows) {
    unit.checkTime();
    if (placeBlocks(flow, allocator)) simplify(flow, readOnlyCells(image));
    expandCopies(flow, unit.space, cutter);
    keepInRegisters(
      flow,
      image,
      (object) => (object.kind === 'global' || object.owner !== undefined) && sharing.isPrivate(object, flow),
    );
    dropFirstEntries(flow);
  }
  gatherStarts(threads, unit, readOnlyCells(image));
  flows.forEach(skipSpins);
  flows.forEach(flattenSections);
  return {
    name: unit.source.name,
    shared: [],
    threads: threads.map(({ identity, flow, isStarted }) => ({
      ...emit(identity.name, flow, unit),
      waitsToStart: !isStarted,
    })),
    memory: byteMemoryOf(image),
    main: 0,
  };
}
