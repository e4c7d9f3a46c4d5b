import type { Expression } from '../../../program/expression.js';
import { blocksBefore, blocksFrom, isInLoop, type Block, type Flow, type Step } from '../flow.js';
import { C_LIMITS } from '../limits.js';
import type { Image } from '../memory/image.js';
import type { Origin } from '../origin.js';
import { valueOf } from '../terms.js';
import { Liveness } from './liveness.js';
import { restricted, specialize, type Facts, type FixedCells } from './propagate.js';
import { readOnlyCells } from './simplify.js';

const MOST_STATES = 4000;

/** A thread's routine and argument, each where it is the same constant in all executions. */
export type Foreseen = readonly (Expression | undefined)[];

function constantsOf({ operands }: Step): Foreseen {
  return operands.map((operand) => (operand.kind === 'constant' ? operand : undefined));
}

/** Follows every path on which the known values allow another thread to start. Nothing, if there is no end to it. */
function explore(flow: Flow, isSpawn: (step: Step) => boolean, fixed: FixedCells): Foreseen[] | undefined {
  const relevant = blocksBefore(flow, isSpawn);
  const liveness = new Liveness(blocksFrom(flow.entry));
  const launches: Foreseen[] = [];
  const seen = new Map([...relevant].map((block) => [block, new Set<string>()]));
  const states: [Block, Facts, number][] = [[flow.entry, new Map(), 0]];
  for (const [block, given, started] of states) {
    const { steps, exits, facts } = specialize(block, given, fixed);
    let count = started;
    for (const found of steps.filter(isSpawn).map(constantsOf)) {
      const earlier = launches.at(count) ?? found;
      launches[count++] = found.map((term, index) =>
        term && earlier[index] && valueOf(term) === valueOf(earlier[index]) ? term : undefined,
      );
    }
    if (count > C_LIMITS.threadsPerLoop || states.length > MOST_STATES) return undefined;
    for (const { to } of exits) {
      const known = [...restricted(facts, liveness.at(to))].filter(([, term]) => term.kind === 'constant');
      const key = `${count} ${known.map(([register, term]) => `${register}=${valueOf(term)}`).join()}`;
      if (seen.get(to)?.has(key) !== false) continue;
      seen.get(to)?.add(key);
      states.push([to, new Map(known), count]);
    }
  }
  return launches;
}

/** The threads that one `pthread_create` may start. Where their number is a guess, one more is refused at run time. */
export function countLaunches(flow: Flow, creation: Origin, image: Image): Foreseen[] {
  const isSpawn = (step: Step): boolean => step.kind === 'spawn' && step.creation === creation;
  const blocks = blocksFrom(flow.entry).filter(({ steps }) => steps.some(isSpawn));
  const spawns = blocks.flatMap(({ steps }) => steps.filter(isSpawn));
  if (spawns.length === 1 && !isInLoop(blocks[0])) return [constantsOf(spawns[0])];
  const exact = explore(flow, isSpawn, readOnlyCells(image));
  if (exact !== undefined) return exact;
  const asAtStart: FixedCells = (address, bytes) =>
    image.fault(address, bytes, 'load') === undefined ? { value: image.read(address, bytes) } : undefined;
  const length = explore(flow, isSpawn, asAtStart)?.length || C_LIMITS.threadsPerUnknownLoop;
  return Array.from({ length }, () => (spawns.length === 1 ? constantsOf(spawns[0]) : []));
}
