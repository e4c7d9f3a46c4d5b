import { placesOf } from '../program/places.js';
import { instancesOf, instantiate, type Program } from '../program/program.js';
import { sampleExecution } from './sample-execution.js';

export interface ProfileOptions {
  readonly seed?: number;
  /** How many executions to add up. */
  readonly runs?: number;
  /** The most instructions in one execution, which is what ends endless loops. */
  readonly steps?: number;
}

const DEFAULT_SEED = 1;
const DEFAULT_RUNS = 100;

/** Enough for a `[*]` thread to contend with itself while a third copy waits. */
const COPIES_OF_ANY = 3;

/** How often control reaches each place in random SC executions: by index into `placesOf(program)`. */
export function profileProgram(program: Program, options: ProfileOptions = {}): number[] {
  const instance = instantiate(program, () => COPIES_OF_ANY);
  const { seed = DEFAULT_SEED, runs = DEFAULT_RUNS, steps = defaultSteps(instance) } = options;
  const random = seededRandom(seed);
  const visits = program.threads.map(({ labels }) => new Float64Array(labels.length));
  for (let run = 0; run < runs; run++) sampleExecution(instance, steps, random, visits);
  return placesOf(program).map(({ sites }) =>
    sites.reduce(
      (sum, { thread, site }) => sum + visits[thread][program.threads[thread].sites[site].label],
      0,
    ),
  );
}

/** Grows with the program, so that every copy can get to its end. */
function defaultSteps(program: Program): number {
  const size = instancesOf(program).reduce(
    (sum, { thread }) => sum + program.threads[thread].transitions.length,
    0,
  );
  return Math.min(Math.max(10_000, 4 * size), 400_000);
}

/** Whole numbers below a bound, from a linear congruential generator, of which only the high bits are used. */
function seededRandom(seed: number): (bound: number) => number {
  // The multiplication spreads neighbouring seeds apart.
  let state = Math.imul(seed, 0x9e3779b9);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
