import type { Transition } from '../../program/program.js';
import type { Slice, Valuation } from '../../program/slice.js';
import { LocalSteps, type Compilation } from './local-steps.js';
import { DONE, LOAD, LOCAL, pathOf, trailAt, type Move, type Trail } from './move.js';

const LOCAL_STEPS = 256;
const BYTES_PER_LOCAL = 220;
const BYTES_PER_MOVE = 280;

/** V8 takes `[]` for an array of integers, and would throw away the optimised search on first meeting one. */
const NO_MOVES: readonly Move[] = [{} as Move].slice(1);

/** The part of a role's code that a search runs, and where it has to see the thread. */
export interface View {
  /** By label: whether anything that matters can still be reached. */
  readonly alive: Uint8Array;
  readonly allows?: (transition: Transition) => boolean;
  /** Whether a local state must come before this local step, or after it. */
  readonly stopsBefore?: (transition: Transition) => boolean;
  readonly stopsAfter?: (transition: Transition) => boolean;
  /** Whether a thread that is blocked at the label differs from one that is `DONE`. */
  readonly staysAt?: (label: number) => boolean;
  /** Whether a loop of local steps must show as a cycle of moves. */
  readonly showsLoops?: boolean;
}

/** Hears of each entry as the table gets it. */
export interface TableObserver {
  expanded(automaton: Automaton, local: number): void;
  /** Without `loaded`, the move is another automaton's. */
  followed(automaton: Automaton, move: Move, loaded: number | undefined, local: number): void;
}

/**
 * A role's code, compiled on demand into a table over its local states: a label with the live registers.
 * Each expression is evaluated once for each local state, however many global states share it.
 */
export class Automaton {
  /** By local state; filled by `expand`. */
  readonly moves: (readonly Move[] | undefined)[] = [NO_MOVES];
  /** By local state. `DONE` has -1. */
  readonly labels: number[] = [-1];
  readonly valuations: Valuation[] = [[]];
  readonly steps: LocalSteps;
  observer?: TableObserver;
  private readonly ids = new Map<string, number>();
  private readonly entries = new Map<Move, number>();

  constructor(
    readonly slice: Slice,
    private readonly compilation: Compilation,
    private readonly view: View,
  ) {
    this.steps = new LocalSteps(slice, compilation);
  }

  get size(): number {
    return this.labels.length;
  }

  initial(): number {
    return this.intern(this.start());
  }

  after(move: Move, loaded: number): number {
    return (move.next[loaded] ??= this.follow(move, loaded));
  }

  /** The local state after a store that another automaton of the role offers. */
  enter(move: Move): number {
    let local = this.entries.get(move);
    if (local === undefined) this.entries.set(move, (local = this.follow(move)));
    return local;
  }

  /** The transitions that lead to the initial local state. */
  initialPath(): number[] {
    return pathOf(this.start());
  }

  /** The transitions from the local state that offers `move` to the one after it, and the move's own position. */
  path(move: Move, loaded: number): { transitions: number[]; position: number } {
    return { transitions: pathOf(this.finish(move, loaded)), position: pathOf(move.trail).length };
  }

  expand(local: number): readonly Move[] {
    const { steps, view } = this;
    const moves: Move[] = [];
    const trails: Trail[] = [trailAt(this.labels[local], this.valuations[local])];
    const seen = new Set<string>();
    for (const trail of trails) {
      const last = trail.transition;
      if (last !== undefined && (trails.length > LOCAL_STEPS || view.stopsAfter?.(steps.transitions[last]))) {
        moves.push(steps.move(LOCAL, local, trail, -1));
        continue;
      }
      for (const index of steps.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (typeof outcome === 'number') moves.push(steps.move(outcome, local, trail, index));
        if (typeof outcome !== 'object' || !view.alive[outcome.label]) continue;
        const key = keyOf(outcome);
        if (!seen.has(key)) trails.push(outcome);
        else if (view.showsLoops) moves.push(steps.move(LOCAL, local, outcome, -1));
        seen.add(key);
      }
    }
    this.compilation.meter.charge(BYTES_PER_MOVE * moves.length + (BYTES_PER_LOCAL / 2) * trails.length);
    this.moves[local] = moves.length > 0 ? moves : NO_MOVES;
    this.observer?.expanded(this, local);
    return this.moves[local];
  }

  intern(trail: Trail): number {
    const { label, valuation } = trail;
    if (label < 0 || !this.view.alive[label]) return DONE;
    if (this.steps.outgoing[label].length === 0 && !this.view.staysAt?.(label)) return DONE;
    const key = keyOf(trail);
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.labels.push(label) - 1;
      this.valuations.push(valuation);
      this.moves.push(undefined);
      this.ids.set(key, id);
      this.compilation.meter.charge(BYTES_PER_LOCAL + 16 * valuation.length);
    }
    return id;
  }

  private follow(move: Move, loaded?: number): number {
    const local = this.intern(this.finish(move, loaded ?? 0));
    this.observer?.followed(this, move, loaded, local);
    return local;
  }

  private start(): Trail {
    return this.settle(trailAt(this.slice.role.code.initial, this.slice.initial()));
  }

  private finish(move: Move, loaded: number): Trail {
    if (move.kind === LOCAL) return move.trail;
    const result = move.kind === LOAD ? this.compilation.cells.values[move.cell][loaded] : 0;
    return this.settle(this.steps.take(move.trail, move.transition, result));
  }

  /** Takes local steps for as long as the thread has no choice, so that fewer local states differ. */
  private settle(from: Trail): Trail {
    const { steps, view } = this;
    let trail = from;
    for (let count = 0; count < LOCAL_STEPS && view.alive[trail.label]; count++) {
      let only: Trail | undefined;
      const outgoing = steps.outgoing[trail.label];
      for (let i = 0; i < outgoing.length; i++) {
        const index = outgoing[i];
        const outcome = this.attempt(trail, index);
        if (outcome === 'blocked') continue;
        if (typeof outcome === 'number' || only !== undefined || view.stopsBefore?.(steps.transitions[index]))
          return trail;
        only = outcome;
      }
      if (only === undefined)
        return view.staysAt?.(trail.label)
          ? trail
          : trailAt(-1, trail.valuation, trail.transition, trail.previous);
      trail = only;
    }
    return trail;
  }

  private attempt(trail: Trail, index: number): ReturnType<LocalSteps['attempt']> {
    return this.view.allows?.(this.steps.transitions[index]) === false
      ? 'blocked'
      : this.steps.attempt(trail, index);
  }
}

function keyOf({ label, valuation }: Trail): string {
  return `${label} ${valuation.join()}`;
}
