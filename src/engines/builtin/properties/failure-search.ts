import { judgesRest, usesInstruction } from '../../../program/features.js';
import type { Transition } from '../../../program/program.js';
import type { Computation } from '../../../violations/computation.js';
import type { Reached } from '../../engine.js';
import { FIRST_SLOT } from '../layout.js';
import type { Move, Section } from '../move.js';
import { CalmRun } from '../reductions/calm-run.js';
import { NeedsDeadMemory } from '../reductions/reducer.js';
import {
  namesThatEndUnchanged,
  Reduction,
  renameParts,
  withRenamings,
  type Equivalences,
} from '../reductions/reduction.js';
import { movesIn } from '../sections.js';
import type { StateSpace } from '../state-space.js';
import type { StateStore } from '../state-store.js';
import type { Search, Status } from '../strategy.js';
import type { Capacity } from './buffers.js';
import { unfoldComputation, type Hop } from './computation-builder.js';
import { judgeImages } from './final-images.js';
import { shareCriticalName } from './flow.js';
import { findRace } from './races.js';
import { Rest } from './rest.js';
import { ThreadMeaning, ThreadStates } from './thread-states.js';
import { TsoSteps } from './tso-steps.js';

const NO_ORIGIN = -1;

/** Local states that a thread may go through alone before the question of rest is put off, each time with more. */
const FIRST_ALLOWANCE = 256;

/** In a path, from a state at the start of the epilogue to one of its images. */
type Permutation = Pick<Hop, 'moved'>;

/** An exhaustive breadth-first search for a state in which a property fails. It owns its space. */
export class FailureSearch implements Search {
  private readonly states: readonly ThreadStates[];
  private readonly meaning: ThreadMeaning;
  private readonly reduction: Reduction;
  private readonly store: StateStore;
  private readonly steps: TsoSteps;
  private readonly run?: CalmRun;
  private readonly rest?: Rest;
  private readonly hasCritical: boolean;
  private readonly watchesRaces: boolean;
  private expanded = 0;
  /** The states that were expanded before the search last started again. */
  private discarded = 0;
  /** The states that may be at rest, the first of them that is still open, and the work that they have had. */
  private readonly putOff: { readonly state: number; readonly allowance: number }[] = [];
  private nextPutOff = 0;
  private workOnPutOff = 0;
  /** The state in hand, and in the end the one that fails. */
  private state = 0;
  /** Set once a step fails. */
  private failingStep?: Hop;
  private restReached = false;
  private spinner?: number;
  private race?: [Transition, Transition];

  constructor(
    private readonly space: StateSpace,
    private readonly equivalences: Equivalences,
    capacity: Capacity,
  ) {
    const { roles, program, meter } = space.compiled;
    this.states = roles.map(() => new ThreadStates(capacity, meter));
    this.meaning = new ThreadMeaning(space, this.states);
    this.reduction = new Reduction(space, equivalences, this.meaning);
    this.store = space.createStore('sequential');
    this.hasCritical = roles.some(({ code }) => code.critical?.length);
    // Both notice where another thread is, or what it has buffered, with no access that a race would show.
    if (equivalences.races && !this.hasCritical && !usesInstruction(program, 'membarrier'))
      this.run = new CalmRun(space, equivalences.races, equivalences.symmetry);
    this.steps = new TsoSteps(
      space,
      this.states,
      {
        step: () => {
          this.reduction.apply();
          this.store.add(space.next, this.expanded);
        },
        fail: (slot, move, section) => {
          const held = space.held(slot);
          this.failingStep ??= {
            kind: 'fail',
            slot,
            held,
            after: held,
            parts: this.partsOf(move, 0, section),
            moved: [],
          };
        },
      },
      this.run,
    );
    if (judgesRest(program)) this.rest = new Rest(space, this.states, this.reduction.deadMemory);
    this.watchesRaces = roles.some(({ code }) => code.transitions.some(({ plain }) => plain));
  }

  /** Whether a store has had to wait for room in its buffer, so that `unreachable` proves nothing. */
  get wasFull(): boolean {
    return this.states.some(({ buffers }) => buffers.wasFull);
  }

  advance(work: number): Status {
    const { space, store } = this;
    const until = this.work + work;
    return space.run(() => {
      while (this.work < until) {
        if (this.run?.cells.isDue) this.startAgain();
        if (store.size === 0) {
          space.buildInitial();
          store.add(space.next, NO_ORIGIN);
        }
        const isExhausted = this.expanded === store.size;
        const putOff =
          isExhausted || 2 * this.workOnPutOff < this.work ? this.putOff.at(this.nextPutOff) : undefined;
        if (isExhausted && putOff === undefined) {
          this.equivalences.symmetry?.catchUp();
          if (this.run?.cells.areBorneOut() ?? true) return 'unreachable';
          this.startAgain();
          continue;
        }
        space.tick();
        store.read((this.state = putOff?.state ?? this.expanded), space.current);
        const before = this.work;
        if (putOff === undefined ? this.fails() : this.failsAtRest(putOff.allowance)) {
          // A witness must tell which stores reached memory together, under any of their names.
          if (this.run?.cells.areSymmetric() ?? true) return 'reachable';
          this.startAgain();
          continue;
        }
        if (putOff === undefined) {
          this.expanded++;
        } else {
          this.workOnPutOff += this.work - before;
          this.nextPutOff++;
        }
        this.reduction.unfolding?.charge(this.work - before);
      }
      this.equivalences.symmetry?.catchUp();
      return 'undecided';
    });
  }

  /** Only once `advance` has said `reachable`. */
  computation(): Computation {
    const hops: (Hop | Permutation)[] = this.failingStep === undefined ? [] : [this.failingStep];
    for (let state = this.state; this.store.origin(state) !== NO_ORIGIN; state = this.store.origin(state)) {
      const to = state;
      hops.push(this.space.run(() => this.hop(to)));
    }
    return unfoldComputation(this.space, this.inOwnNames(hops.reverse()));
  }

  /** Only once `advance` has said `unreachable`. */
  reached(): Reached {
    return {
      ...this.space.compiled.reached(),
      rest: this.restReached,
      spinner: this.spinner,
      race: this.race,
    };
  }

  release(): void {
    this.space.release();
  }

  private get work(): number {
    return this.discarded + this.expanded + (this.rest?.work ?? 0);
  }

  private startAgain(): void {
    this.run?.cells.renew();
    this.store.release();
    this.discarded += this.expanded;
    this.expanded = this.nextPutOff = this.putOff.length = 0;
    this.race = this.failingStep = undefined;
  }

  private partsOf(move: Move, loaded: number, section?: Section): Hop['parts'] {
    return [...(this.run?.parts() ?? []), ...movesIn(move, loaded, section)];
  }

  private fails(): boolean {
    if (this.hasCritical && this.isCrowded()) return true;
    this.reduction.unfolding?.unfold(this.keepImage);
    // After a step that goes first, the thread is at rest again, so only the later state need be judged.
    const wentFirst = this.steps.all();
    if (this.failingStep !== undefined) return true;
    if (wentFirst) return false;
    if (this.watchesRaces) this.race ??= findRace(this.space, this.steps.offered);
    return this.failsAtRest(FIRST_ALLOWANCE);
  }

  private readonly keepImage = (): void => void this.store.add(this.space.next, this.expanded);

  private failsAtRest(allowance: number): boolean {
    const { rest } = this;
    if (rest === undefined) return false;
    const isAtRest = rest.holds(allowance);
    if (isAtRest === undefined) this.putOff.push({ state: this.state, allowance: 4 * allowance });
    if (!isAtRest) return false;
    this.restReached = true;
    this.spinner ??= rest.spinner;
    const { symmetry } = this.equivalences;
    const fails = rest.hangs || rest.breaksFinally(this.space.current);
    if (fails && rest.guessed) throw new NeedsDeadMemory();
    if (!fails && symmetry !== undefined) judgeImages(this.space, this.meaning, symmetry, rest);
    return fails;
  }

  private localIn(slot: number): number {
    return this.states[this.space.slotRoles[slot]].localOf(this.space.held(slot));
  }

  private isCrowded(): boolean {
    const { slotRoles, compiled } = this.space;
    const inside = [];
    for (let slot = 0; slot < slotRoles.length; slot++) {
      const label = compiled.automata[slotRoles[slot]].labels[this.localIn(slot)];
      const names = label < 0 ? undefined : this.steps.flows[slotRoles[slot]].critical[label];
      if (names !== undefined) inside.push(names);
    }
    return inside.length > 1 && shareCriticalName(inside);
  }

  /** States keep only their origin, so the step between two is found by expanding the first again. */
  private hop(to: number): Hop | Permutation {
    const { space, store, reduction } = this;
    let found: Hop | Permutation | undefined;
    store.read(store.origin(to), space.current);
    reduction.unfolding?.unfold((moved) => {
      if (store.matches(to, space.next)) found ??= { moved };
    });
    this.steps.retell({
      step: (kind, slot, after, move, loaded = 0, section) => {
        if (found !== undefined) return;
        reduction.apply();
        if (!store.matches(to, space.next)) return;
        const parts = move === undefined ? [] : this.partsOf(move, loaded, section);
        found = { kind, slot, held: space.held(slot), after, parts, moved: reduction.moved() };
      },
      fail: () => undefined,
    });
    if (found === undefined) throw new Error('A stored state does not follow from its origin.');
    return found;
  }

  private inOwnNames(hops: readonly (Hop | Permutation)[]): readonly Hop[] {
    const { symmetry } = this.equivalences;
    if (symmetry === undefined) return hops as readonly Hop[];
    symmetry.catchUp();
    // `finally` or the epilogue has seen the last state as it is stored, so the names must come out as they are there.
    const seesNames = this.space.compiled.program.finally?.length || symmetry.epilogue;
    const first = seesNames ? namesThatEndUnchanged(hops, symmetry) : undefined;
    return withRenamings(hops, symmetry, first).flatMap(([hop, renaming]) => {
      if (!('kind' in hop)) return [];
      const [[field, held], [, after]] = [hop.held, hop.after].map((each) =>
        this.meaning.rename(FIRST_SLOT + hop.slot, each, renaming),
      );
      return { ...hop, slot: field - FIRST_SLOT, held, after, parts: renameParts(hop.parts, renaming) };
    });
  }
}
