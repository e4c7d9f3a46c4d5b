import { ToolError } from '../../../program/diagnostic.js';
import { isParameterized } from '../../../program/program.js';
import { HIGHEST_CAP, type CompiledProgram } from '../compiled-program.js';
import { UnknownAddress } from '../local-steps.js';
import { StateSpace } from '../state-space.js';
import type { Strategy } from '../strategy.js';
import { findCounters } from './counter-analysis.js';
import { WiderThanItsSums } from './counter-shift.js';
import { Reducer, type Reduced } from './reducer.js';

/** Coarsest first, as that search is the smallest. */
const CAPS = [2, 4, HIGHEST_CAP];
/** Values of one instruction that make it worth looking for counters. Small ones that wrap stay below. */
const LOOKS_LIKE_A_COUNTER = 12;
/** The exact search has so many turns to itself. Most end sooner, and the others show by then what grows. */
const HEAD_START = 6;
/** The same where nothing looks like a counter. */
const LONG_HEAD_START = 48;

/** Ends with a proof, or with nothing. */
export type Prover<Proof> = (reduced: Reduced) => Strategy<Proof>;

/** Tables whose states keep only the distances between counters. Nothing, if the program has none of that kind. */
export function byDistances(original: CompiledProgram): Reduced | undefined {
  const { program, purpose, automata, isQuiet } = original;
  // `finally` can read a counter for what it is.
  if (purpose !== 'attacks' && program.finally?.length) return undefined;
  // The net for any number of copies has no place to lower them.
  if (isParameterized(program)) return undefined;
  const counters = findCounters(
    program,
    automata.map(({ slice }) => slice),
    isQuiet,
  );
  if (counters.length === 0) return undefined;
  const compiled = original.varied({});
  return {
    compiled,
    equivalences: { counters, races: new Set() },
    createSpace: (slots, sorted) => new StateSpace(compiled, slots, sorted),
  };
}

/**
 * Two ways to end a search whose values grow far or for ever. Each keeps every step of the real program, so each
 * only proves. All the questions on one program share their tables.
 */
export class UnboundedCounters {
  /** By cap. Nothing once the abstraction has turned out to be of no use. */
  private readonly abstractions = new Map<number, Reducer | undefined>();
  private distances?: { readonly reduced?: Reduced };

  constructor(private readonly exact: Reducer) {}

  provers<Proof>(prove: Prover<Proof>): Strategy<Proof>[] {
    return [this.abstractly(prove), this.relatively(prove)];
  }

  /** Searches a program in which the instructions that compute more than `cap` values give `UNKNOWN`. */
  *withCap<Proof>(cap: number, prove: Prover<Proof>): Strategy<Proof> {
    const { abstractions, exact } = this;
    if (!abstractions.has(cap))
      abstractions.set(
        cap,
        // It has races that the program has not, and keeps them to itself.
        new Reducer(exact.original, new Set(exact.races), {
          abstraction: { cap, always: exact.compiled.growing(cap) },
        }),
      );
    const reducer = abstractions.get(cap);
    try {
      return reducer && (yield* reducer.run(prove));
    } catch (error) {
      // What cannot be modelled may lie where only the abstraction gets.
      if (!(error instanceof UnknownAddress || error instanceof ToolError)) throw error;
      abstractions.set(cap, undefined);
      reducer?.release();
      return undefined;
    }
  }

  private *abstractly<Proof>(prove: Prover<Proof>): Strategy<Proof> {
    for (let turn = 0; turn < LONG_HEAD_START; turn++) {
      if (turn >= HEAD_START && this.exact.compiled.growing(LOOKS_LIKE_A_COUNTER).size > 0) break;
      yield;
    }
    for (const cap of CAPS) {
      while (this.exact.compiled.growing(cap).size === 0) yield;
      const proof = yield* this.withCap(cap, prove);
      if (proof !== undefined) return proof;
    }
    return undefined;
  }

  private *relatively<Proof>(prove: Prover<Proof>): Strategy<Proof> {
    while (this.exact.compiled.growing(LOOKS_LIKE_A_COUNTER).size === 0) yield;
    const { reduced } = (this.distances ??= { reduced: byDistances(this.exact.original) });
    try {
      return reduced && (yield* prove(reduced));
    } catch (error) {
      if (error instanceof WiderThanItsSums) return undefined;
      throw error;
    }
  }
}
