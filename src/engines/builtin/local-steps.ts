import { edgesOf } from '../../program/control-flow.js';
import { asAddress, UNKNOWN } from '../../program/partial-values.js';
import {
  faultOf,
  faultOfFree,
  initialValue,
  type Access,
  type Program,
  type Transition,
} from '../../program/program.js';
import type { Slice } from '../../program/slice.js';
import type { Value } from '../../program/value.js';
import { FREED, type Cells } from './cells.js';
import type { Meter } from './meter.js';
import {
  FAIL,
  FENCE,
  LOAD,
  LOCAL,
  LOCK,
  MARK_BLOCK,
  MEMBARRIER,
  NO_CELL,
  STORE,
  trailAt,
  UNLOCK,
} from './move.js';
import type { Move, MoveKind, Trail } from './move.js';

/** An abstract run met an address that could be anything, and has nothing to say. */
export class UnknownAddress extends Error {}

/** What the automata of one program have in common. */
export interface Compilation {
  readonly program: Program;
  readonly cells: Cells;
  readonly meter: Meter;
  /** What the search looks for: attacks, or a property that fails under SC or under TSO. */
  readonly purpose: 'attacks' | 'sc' | 'tso';
  /** Whether accesses to the address are as good as local steps. */
  readonly isQuiet: (address: number) => boolean;
  /** Sees each value that a transition computes, and may answer `UNKNOWN` in its place. */
  widen(transition: Transition, value: Value): Value;
}

/** Runs one role's instructions on its live registers, and tells the local ones from those that make a move. */
export class LocalSteps {
  readonly outgoing: readonly (readonly number[])[];
  readonly transitions: readonly Transition[];
  /** By transition: whether some local state that the search came to can take it. */
  readonly reached: Uint8Array;

  constructor(
    readonly slice: Slice,
    private readonly compilation: Compilation,
  ) {
    this.outgoing = edgesOf(slice.role.code).outgoing;
    this.transitions = slice.role.code.transitions;
    this.reached = new Uint8Array(this.transitions.length);
  }

  /** Takes the transition if it is a local step, and otherwise says what kind of move it makes. */
  attempt(trail: Trail, index: number): Trail | 'blocked' | MoveKind {
    const { instruction } = this.transitions[index];
    const { purpose } = this.compilation;
    switch (instruction.kind) {
      case 'assert':
        return this.slice.evaluate(instruction.condition, trail.label, trail.valuation) === 0
          ? 'blocked'
          : this.take(trail, index, 0);
      case 'assign':
        return this.take(trail, index, this.computed(trail, index));
      case 'load':
      case 'store':
        return this.attemptAccess(trail, index, instruction);
      case 'lock':
        return LOCK;
      case 'unlock':
        return UNLOCK;
      case 'mfence':
      case 'membarrier':
        if (purpose === 'tso') return instruction.kind === 'mfence' ? FENCE : MEMBARRIER;
        break;
      case 'allocate':
      case 'free': {
        if (purpose === 'attacks') break;
        const block = this.slice.evaluate(instruction.block, trail.label, trail.valuation);
        return faultOfFree(this.compilation.program, block) === undefined ? MARK_BLOCK : FAIL;
      }
      case 'expect': {
        if (purpose === 'attacks') break;
        const value = this.slice.evaluate(instruction.condition, trail.label, trail.valuation);
        if (value === 0 || value === UNKNOWN) return FAIL;
        break;
      }
      case 'skip':
    }
    return this.take(trail, index, 0);
  }

  take(previous: Trail, index: number, result: Value): Trail {
    this.compilation.meter.tick();
    this.reached[index] = 1;
    const transition = this.transitions[index];
    const valuation = this.slice.after(transition, previous.valuation, result);
    return trailAt(transition.to, valuation, index, previous);
  }

  /** The move that `attempt` announced, or for `LOCAL` the one that ends at `trail`. */
  move(kind: MoveKind, from: number, trail: Trail, transition: number): Move {
    const { cells, purpose } = this.compilation;
    let cell = 0;
    let value = 0;
    let block = NO_CELL;
    if (kind !== LOCAL) this.reached[transition] = 1;
    if (kind !== LOCAL && kind !== FAIL) {
      const { instruction } = this.transitions[transition];
      if ('block' in instruction) {
        cell = cells.statusOf(this.addressAt(trail, instruction.block));
        if (instruction.kind === 'free') [value, block] = [FREED, cell];
      } else if ('address' in instruction) {
        const address = this.addressAt(trail, instruction.address);
        cell = cells.cell(address, instruction.bytes);
        if (kind === STORE) value = cells.number(cell, this.computed(trail, transition));
        if (purpose !== 'attacks') block = cells.statusAround(address);
      }
    }
    return {
      kind,
      from,
      trail,
      transition,
      cell,
      value,
      block,
      spurious: this.isSpurious(trail),
      plain: (kind === LOAD || kind === STORE) && this.transitions[transition].plain === true,
      next: [],
      sections: undefined,
    };
  }

  private attemptAccess(trail: Trail, index: number, access: Access): Trail | 'blocked' | MoveKind {
    const { program, purpose, cells, isQuiet } = this.compilation;
    const exact = this.slice.evaluate(access.address, trail.label, trail.valuation);
    const kind = access.kind === 'load' ? LOAD : STORE;
    if (exact !== UNKNOWN && faultOf(program, access, exact) !== undefined)
      return purpose === 'attacks' ? 'blocked' : FAIL;
    const address = asAddress(exact);
    if (address === UNKNOWN) return kind;
    cells.claim(address, this.transitions[index]);
    if (!isQuiet(address) || (purpose !== 'attacks' && cells.mayBeFreed(address))) return kind;
    return this.take(trail, index, initialValue(program, address, access.bytes));
  }

  private addressAt({ label, valuation }: Trail, expression: Access['address']): number {
    const address = asAddress(this.slice.evaluate(expression, label, valuation));
    if (address === UNKNOWN) throw new UnknownAddress();
    return address;
  }

  /** The value that an assignment or a store computes, if it matters. */
  private computed({ label, valuation }: Trail, index: number): Value {
    const transition = this.transitions[index];
    if (!this.slice.needed[index] || !('value' in transition.instruction)) return 0;
    const value = this.slice.evaluate(transition.instruction.value, label, valuation);
    return this.compilation.widen(transition, value);
  }

  private isSpurious(end: Trail): boolean {
    for (let trail: Trail | undefined = end; trail?.transition !== undefined; trail = trail.previous)
      if (this.transitions[trail.transition].spurious) return true;
    return false;
  }
}
