import { edgesOf } from '../../program/control-flow.js';
import { asAddress, UNKNOWN } from '../../program/partial-values.js';
import { faultOf, initialValue, type Program, type Transition } from '../../program/program.js';
import type { Slice, Valuation } from '../../program/slice.js';
import type { Value } from '../../program/value.js';
import type { Cells } from './cells.js';
import type { Meter } from './meter.js';

export const LOAD = 0;
export const STORE = 1;
export const LOCK = 2;
export const UNLOCK = 3;
/** A long run of local steps, cut off so that the search keeps control. */
export const LOCAL = 4;

/** The local state of a thread that will never again do anything that matters. */
export const DONE = 0;

const LOCAL_STEPS = 256;
const BYTES_PER_LOCAL = 220;
const BYTES_PER_MOVE = 260;

/** A way to a label: the local transitions that were taken, last first. */
interface Trail {
  readonly label: number;
  readonly valuation: Valuation;
  readonly transition?: number;
  readonly previous?: Trail;
}

/** Some local steps, then one instruction that other threads can notice. */
export interface Move {
  readonly kind: typeof LOAD | typeof STORE | typeof LOCK | typeof UNLOCK | typeof LOCAL;
  readonly trail: Trail;
  readonly transition: number;
  readonly cell: number;
  /** The number of the stored value. */
  readonly value: number;
  /** The local state afterwards, by the number of the loaded value, or at 0. Filled on demand. */
  readonly next: number[];
}

/** An abstract run met an address that could be anything, and has nothing to say. */
export class UnknownAddress extends Error {}

/** What the automata of one program have in common. */
export interface Surroundings {
  readonly program: Program;
  readonly cells: Cells;
  readonly meter: Meter;
  /** Whether accesses to the address are as good as local steps. */
  readonly isQuiet: (address: number) => boolean;
  /** Sees each value that a transition computes, and may answer `UNKNOWN` in its place. */
  widen(transition: Transition, value: Value): Value;
}

/**
 * A role's code, compiled on demand into a table over its local states: a label with the live registers.
 * Each expression is evaluated once for each local state, however many global states share it.
 */
export class Automaton {
  /** By local state; filled by `expand`. */
  readonly moves: (readonly Move[] | undefined)[] = [[]];
  private readonly locals: (Trail | undefined)[] = [undefined];
  private readonly ids = new Map<string, number>();
  private readonly outgoing: readonly (readonly number[])[];
  private readonly transitions: readonly Transition[];

  /** From a label that is not `alive`, nothing that matters can be reached along transitions that `allows`. */
  constructor(
    readonly slice: Slice,
    private readonly around: Surroundings,
    private readonly alive: Uint8Array,
    private readonly allows: (transition: Transition) => boolean = () => true,
  ) {
    this.outgoing = edgesOf(slice.role.code).outgoing;
    this.transitions = slice.role.code.transitions;
  }

  get size(): number {
    return this.locals.length;
  }

  initial(): number {
    return this.intern(this.start());
  }

  /** The local state after `move`, which may belong to another automaton of the role. */
  after(move: Move, loaded: number): number {
    return this.intern(this.finish(move, loaded));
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
    const moves: Move[] = [];
    const trails = [this.locals[local] as Trail];
    const seen = new Set<string>();
    for (const trail of trails) {
      if (trails.length > LOCAL_STEPS && trail !== trails[0]) {
        moves.push({ kind: LOCAL, trail, transition: -1, cell: 0, value: 0, next: [] });
        continue;
      }
      for (const index of this.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (outcome === 'visible') moves.push(this.move(trail, index));
        else if (outcome !== 'blocked' && this.alive[outcome.label] && !seen.has(keyOf(outcome))) {
          seen.add(keyOf(outcome));
          trails.push(outcome);
        }
      }
    }
    this.around.meter.charge(BYTES_PER_MOVE * moves.length + (BYTES_PER_LOCAL / 2) * trails.length);
    return (this.moves[local] = moves);
  }

  private start(): Trail {
    return this.settle({ label: this.slice.role.code.initial, valuation: this.slice.initial() });
  }

  private finish(move: Move, loaded: number): Trail {
    if (move.kind === LOCAL) return move.trail;
    const result = move.kind === LOAD ? this.around.cells.values[move.cell][loaded] : 0;
    return this.settle(this.take(move.trail, move.transition, result));
  }

  /** Takes local steps for as long as the thread has no choice, so that fewer local states differ. */
  private settle(from: Trail): Trail {
    let trail = from;
    for (let steps = 0; steps < LOCAL_STEPS && this.alive[trail.label]; steps++) {
      let only: Trail | undefined;
      for (const index of this.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (outcome === 'blocked') continue;
        if (outcome === 'visible' || only !== undefined) return trail;
        only = outcome;
      }
      if (only === undefined) return { ...trail, label: -1 };
      trail = only;
    }
    return trail;
  }

  private intern(trail: Trail): number {
    const { label, valuation } = trail;
    if (label < 0 || !this.alive[label]) return DONE;
    const key = keyOf(trail);
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.locals.push({ label, valuation }) - 1;
      this.moves.push(undefined);
      this.ids.set(key, id);
      this.around.meter.charge(BYTES_PER_LOCAL + 16 * valuation.length);
    }
    return id;
  }

  /** Takes the transition if it is a local step. */
  private attempt(trail: Trail, index: number): Trail | 'blocked' | 'visible' {
    const transition = this.transitions[index];
    if (!this.allows(transition)) return 'blocked';
    const { instruction } = transition;
    const { label, valuation } = trail;
    switch (instruction.kind) {
      case 'assert':
        return this.slice.evaluate(instruction.condition, label, valuation) === 0
          ? 'blocked'
          : this.take(trail, index, 0);
      case 'assign':
        return this.take(trail, index, this.computed(trail, index));
      case 'load':
      case 'store': {
        const address = this.slice.evaluate(instruction.address, label, valuation);
        const { program } = this.around;
        if (address !== UNKNOWN && faultOf(program, instruction, address) !== undefined) return 'blocked';
        if (typeof address === 'bigint' || !this.around.isQuiet(address)) return 'visible';
        return this.take(trail, index, initialValue(program, address, instruction.bytes));
      }
      case 'lock':
      case 'unlock':
        return 'visible';
      default:
        return this.take(trail, index, 0);
    }
  }

  private take(previous: Trail, index: number, result: Value): Trail {
    this.around.meter.tick();
    const transition = this.transitions[index];
    const valuation = this.slice.after(transition, previous.valuation, result);
    return { label: transition.to, valuation, transition: index, previous };
  }

  /** The value that an assignment or a store computes, if it matters. */
  private computed({ label, valuation }: Trail, index: number): Value {
    const transition = this.transitions[index];
    if (!this.slice.needed[index] || !('value' in transition.instruction)) return 0;
    return this.around.widen(transition, this.slice.evaluate(transition.instruction.value, label, valuation));
  }

  private move(trail: Trail, transition: number): Move {
    const { instruction } = this.transitions[transition];
    if (instruction.kind !== 'load' && instruction.kind !== 'store')
      return {
        kind: instruction.kind === 'lock' ? LOCK : UNLOCK,
        trail,
        transition,
        cell: 0,
        value: 0,
        next: [],
      };
    const address = asAddress(this.slice.evaluate(instruction.address, trail.label, trail.valuation));
    if (address === UNKNOWN) throw new UnknownAddress();
    const { cells } = this.around;
    const cell = cells.cell(address, instruction.bytes);
    if (instruction.kind === 'load') return { kind: LOAD, trail, transition, cell, value: 0, next: [] };
    const value = cells.number(cell, this.computed(trail, transition));
    return { kind: STORE, trail, transition, cell, value, next: [] };
  }
}

function keyOf({ label, valuation }: Trail): string {
  return `${label} ${valuation.join()}`;
}

function pathOf(end: Trail): number[] {
  const path: number[] = [];
  for (let trail: Trail | undefined = end; trail?.transition !== undefined; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}
