import { epilogueOf } from '../../../program/epilogue.js';
import { usesInstruction } from '../../../program/features.js';
import { isParameterized } from '../../../program/program.js';
import { Coarsened, type CompiledProgram, type Variant } from '../compiled-program.js';
import { StateSpace } from '../state-space.js';
import { whilst, type Strategy } from '../strategy.js';
import { guessOrbits, permutationsOf, regroup, type Orbits } from './orbits.js';
import type { Equivalences } from './reduction.js';
import { Asymmetry, type Swap } from './swap.js';
import { Symmetry } from './symmetry.js';
import { LongEpilogue } from './unfolding.js';

/** Choosing a representative costs more than it saves unless it stands for this many states. */
const FEWEST_PERMUTATIONS = 4;

/** Each costs a new start. */
const MOST_FAILED_SWAPS = 24;

/** A search needed what a dead cell held. */
export class NeedsDeadMemory extends Error {}

/** Tables, and the reductions that have held on them so far. */
export interface Reduced {
  readonly compiled: CompiledProgram;
  readonly equivalences: Equivalences;
  /** For all the threads. Its states go when the reductions fail. */
  readonly createSpace: (slots: readonly number[], sorted?: boolean) => StateSpace;
}

/** Copies without a number have no names to permute, and a `membarrier` keeps the slots that it waits for. */
function canPermute({ program, purpose }: CompiledProgram): boolean {
  return !isParameterized(program) && !(purpose === 'tso' && usesInstruction(program, 'membarrier'));
}

function worthwhile(orbits: Orbits): Orbits {
  return permutationsOf(orbits) < FEWEST_PERMUTATIONS ? [] : orbits;
}

/** Runs searches under the strongest reductions, and again from the start under weaker ones where those fail. */
export class Reducer {
  private orbits: Orbits;
  private readonly failed: Swap[] = [];
  private forgetsDeadMemory = true;
  /** In the order in which they are tried. */
  private epilogue: 'unfolded if short' | 'matched' | 'unfolded' = 'unfolded if short';
  private current?: Reduced;
  private spaces: StateSpace[] = [];

  constructor(
    readonly original: CompiledProgram,
    readonly races = new Set<number>(),
    private readonly variant: Variant = {},
    private readonly guessed = canPermute(original) ? worthwhile(guessOrbits(original)) : [],
  ) {
    this.orbits = guessed;
  }

  /** Whether some threads still look interchangeable. */
  get isSymmetric(): boolean {
    return this.orbits.length > 0;
  }

  get permutations(): number {
    return permutationsOf(this.orbits);
  }

  get hasBegun(): boolean {
    return this.current !== undefined;
  }

  /** The tables in use. */
  get compiled(): CompiledProgram {
    return this.current?.compiled ?? this.original;
  }

  *run<Result>(start: (reduced: Reduced) => Strategy<Result>): Strategy<Result> {
    for (;;) {
      const reduced = (this.current ??= this.create());
      try {
        const result = yield* whilst(start(reduced), () => this.current === reduced);
        if (this.current === reduced) return result;
      } catch (error) {
        if (error instanceof Asymmetry && this.epilogue === 'matched') this.epilogue = 'unfolded';
        else if (error instanceof Asymmetry) this.giveUp(error.swap);
        else if (error instanceof NeedsDeadMemory) this.forgetsDeadMemory = false;
        else if (error instanceof LongEpilogue) this.epilogue = 'matched';
        else if (!(error instanceof Coarsened)) throw error;
        this.release();
      }
    }
  }

  release(): void {
    for (const space of this.spaces) space.release();
    this.spaces = [];
    this.current?.compiled.meter.releaseAll();
    this.current = undefined;
  }

  private giveUp(swap?: Swap): void {
    const goesOn = swap !== undefined && this.failed.push(swap) <= MOST_FAILED_SWAPS;
    this.orbits = goesOn ? worthwhile(regroup(this.guessed, this.failed)) : [];
  }

  private create(): Reduced {
    const compiled = this.original.varied({ ...this.variant, forgetsDeadMemory: this.forgetsDeadMemory });
    const { threads, main } = compiled.program;
    const stages = main === undefined || this.epilogue === 'matched' ? undefined : epilogueOf(threads[main]);
    const epilogue = stages && { stages, mayGiveUp: this.epilogue !== 'unfolded' };
    return {
      compiled,
      equivalences: {
        symmetry: this.isSymmetric ? new Symmetry(compiled, this.orbits, epilogue) : undefined,
        races: this.races,
      },
      createSpace: (slots, sorted) =>
        this.spaces[this.spaces.push(new StateSpace(compiled, slots, sorted)) - 1],
    };
  }
}
