// Two ways to end a search whose values grow for ever. Each keeps every step of the real program, so each only proves.
import { ToolError } from '../../../program/diagnostic.js';
import { HIGHEST_CAP, type CompiledProgram } from '../compiled-program.js';
import { UnknownAddress } from '../local-steps.js';
import { StateSpace } from '../state-space.js';
import type { Strategy } from '../strategy.js';
import { findCounters } from './counter-analysis.js';
import { WiderThanItsSums } from './counter-shift.js';
import { Reducer, type Reduced } from './reducer.js';

const FIRST_CAP = 4;
/** Values of one instruction that make it worth looking for counters. Small ones that wrap stay below. */
const LOOKS_LIKE_A_COUNTER = 12;

/** Ends with a proof, or with nothing. */
type Prover<Proof> = (reduced: Reduced) => Strategy<Proof>;

/** Searches a program in which the results of the instructions that have computed many values are `UNKNOWN`. */
export function* abstractly<Proof>(
  exact: CompiledProgram,
  cap: number,
  prove: Prover<Proof>,
  original = exact,
): Strategy<Proof> {
  const reducer = new Reducer(original, { abstraction: { cap, always: exact.growing(cap) } });
  try {
    return yield* reducer.run(prove);
  } catch (error) {
    // What cannot be modelled may lie where only the abstraction gets.
    if (error instanceof UnknownAddress || error instanceof ToolError) return undefined;
    throw error;
  } finally {
    reducer.release();
  }
}

export function* abstractions<Proof>(exact: Reducer, prove: Prover<Proof>): Strategy<Proof> {
  for (const cap of [FIRST_CAP, HIGHEST_CAP]) {
    while (exact.compiled.growing(cap).size === 0) yield;
    const proof = yield* abstractly(exact.compiled, cap, prove, exact.original);
    if (proof !== undefined) return proof;
  }
  return undefined;
}

/** Searches with only the distances between counters in a state. */
export function* byDistances<Proof>(original: CompiledProgram, prove: Prover<Proof>): Strategy<Proof> {
  const { program, purpose, automata } = original;
  // `finally` can read a counter for what it is.
  if (purpose !== 'attacks' && (program.finally?.length ?? 0) > 0) return undefined;
  const counters = findCounters(
    program,
    automata.map(({ slice }) => slice),
    original.isQuiet,
  );
  if (counters.length === 0) return undefined;
  const compiled = original.varied({});
  try {
    return yield* prove({
      compiled,
      equivalences: { counters },
      createSpace: (slots, sorted) => new StateSpace(compiled, slots, sorted),
    });
  } catch (error) {
    if (error instanceof WiderThanItsSums) return undefined;
    throw error;
  } finally {
    compiled.meter.releaseAll();
  }
}

export function* distances<Proof>(exact: Reducer, prove: Prover<Proof>): Strategy<Proof> {
  while (exact.compiled.growing(LOOKS_LIKE_A_COUNTER).size === 0) yield;
  return yield* byDistances(exact.original, prove);
}
