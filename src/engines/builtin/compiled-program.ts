import type { Goal } from '../../attacks/attack.js';
import { analyse } from '../../program/addresses.js';
import { registersOf } from '../../program/expression.js';
import { judgesRest } from '../../program/features.js';
import { UNKNOWN, type Addresses } from '../../program/partial-values.js';
import type { Program, Transition } from '../../program/program.js';
import { inRanges } from '../../program/properties.js';
import type { Role } from '../../program/roles.js';
import { accessedBy, quietAddresses } from '../../program/sharing.js';
import { sliceRoles, type Slices } from '../../program/slice.js';
import type { Value } from '../../program/value.js';
import { isLate, type Reached } from '../engine.js';
import { Automaton } from './automaton.js';
import { Cells } from './cells.js';
import type { Compilation } from './local-steps.js';
import type { Meter } from './meter.js';
import type { Move } from './move.js';
import { loadsWhileDelaying, type MayHaveLoaded } from './reductions/interference.js';
import { MemoryLiveness } from './reductions/memory-liveness.js';
import { attackerView, helperView, propertyView } from './views.js';

/** One role's part of a goal, compiled. */
export interface Attacker {
  readonly role: number;
  /** Whether the move may be the attack's store or load. */
  readonly chooses: (move: Move) => boolean;
  /** The paper's code copy. */
  readonly automaton: Automaton;
  /** What the attacker may load. A buffered store to any other address need not be remembered. */
  readonly loaded: Addresses;
  /** If given, the helpers stand still during the delay until one overwrites what the attacker may have loaded. */
  readonly mayHaveLoaded?: MayHaveLoaded;
}

/** Replaces values by `UNKNOWN` at each instruction that has computed `cap` of them, and at once at `always`. */
export interface Abstraction {
  readonly cap: number;
  readonly always: Set<Transition>;
}

/** The abstraction has one more instruction in `always`. A new start saves the states with its first values. */
export class Coarsened extends Error {}

const MOST_NEW_STARTS = 32;

export interface Variant {
  readonly abstraction?: Abstraction;
  /** Whether states forget the contents of cells that will be overwritten before they are read. */
  readonly forgetsDeadMemory?: boolean;
}

/** No abstraction has a higher cap, so collecting more values would only cost memory. */
export const HIGHEST_CAP = 64;

const BYTES_PER_LIVE_PAIR = 16;

/** A program's automata and cells, which every search on it shares. */
export class CompiledProgram implements Compilation {
  readonly roles: readonly Role[];
  /** By role: its original code. */
  readonly automata: readonly Automaton[];
  readonly cells: Cells;
  readonly isQuiet: (address: number) => boolean;
  readonly liveness?: MemoryLiveness;
  /** The values that each arithmetic instruction has computed so far. */
  private readonly computed = new Map<Transition, Set<Value>>();

  constructor(
    readonly program: Program,
    readonly meter: Meter,
    readonly purpose: Compilation['purpose'] = 'attacks',
    readonly variant: Variant = {},
    private readonly slices = slicesFor(program, purpose, meter),
  ) {
    const analysis = analyse(program);
    const { byRole, relevant } = slices;
    this.roles = analysis.roles;
    const liveness = variant.forgetsDeadMemory ? new MemoryLiveness(program, byRole, purpose) : undefined;
    this.liveness = liveness;
    this.cells = new Cells(
      program,
      relevant,
      meter,
      liveness && ((address) => liveness.isDeadAtFirst(address)),
    );
    this.isQuiet = quietAddresses(analysis, relevant);
    this.automata = byRole.map((slice) => {
      const { code } = slice.role;
      const view = purpose === 'attacks' ? helperView(code) : propertyView(code, judgesRest(program));
      return new Automaton(slice, this, view);
    });
    // In C, a store that never runs may have another size than those that do.
    if (program.memory === undefined) this.numberConstants();
  }

  /** The same program with tables of its own, which its `meter` gives back all at once. */
  varied(variant: Variant): CompiledProgram {
    return new CompiledProgram(
      this.program,
      this.meter.branch(),
      this.purpose,
      { ...this.variant, ...variant },
      this.slices,
    );
  }

  attacker(role: number, goal: Goal, mayHaveLoaded?: MayHaveLoaded): Attacker {
    const { slice } = this.automata[role];
    const { code } = slice.role;
    const chosen = new Uint8Array(code.transitions.length);
    for (const index of [...goal.stores, ...goal.loads]) chosen[index] = 1;
    const { waived } = goal;
    const isWaived = ({ transition, cell }: Move): boolean =>
      waived !== undefined &&
      code.transitions[transition].instruction.kind === 'load' &&
      inRanges(waived, this.cells.addresses[cell]);
    return {
      role,
      chooses: (move) => chosen[move.transition] === 1 && !isWaived(move),
      automaton: new Automaton(slice, this, attackerView(code, goal)),
      loaded: accessedBy(analyse(this.program), role, 'load'),
      mayHaveLoaded,
    };
  }

  /** For a search with a slot for every thread. It finds the same attacks in fewer states. */
  undisturbedAttacker(role: number, goal: Goal): Attacker {
    const addresses = analyse(this.program).addresses[role];
    return this.attacker(role, goal, loadsWhileDelaying(this.roles[role].code, addresses, goal));
  }

  widen(transition: Transition, value: Value): Value {
    const { abstraction } = this.variant;
    if (!canGrow(transition)) return value;
    if (abstraction?.always.has(transition)) return UNKNOWN;
    const values = this.computed.get(transition) ?? new Set();
    this.computed.set(transition, values);
    if (values.has(value)) return value;
    if (abstraction !== undefined && values.size >= abstraction.cap) {
      if (abstraction.always.size >= MOST_NEW_STARTS) return UNKNOWN;
      abstraction.always.add(transition);
      throw new Coarsened();
    }
    if (values.size <= HIGHEST_CAP) values.add(value);
    if (abstraction === undefined) this.meter.growth.note(transition, value);
    return value;
  }

  /** Only once a search has been through all states. */
  reached(): Reached {
    const transitions = analyse(this.program).rolesOfThread.map((roles) =>
      roles
        .map((role) => this.automata[role].steps.reached)
        .reduce((a, b) => a.map((bit, index) => bit | b[index])),
    );
    return { transitions, rest: true };
  }

  /** The instructions that have computed more than `cap` values. */
  growing(cap: number): Set<Transition> {
    const growing = new Set<Transition>();
    for (const [transition, values] of this.computed) if (values.size > cap) growing.add(transition);
    return growing;
  }

  /** Numbering what is known beforehand makes the first layout fit for longer. */
  private numberConstants(): void {
    const { addresses } = analyse(this.program);
    this.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ instruction }, index) => {
        if (instruction.kind !== 'store' || addresses[role][index].size !== 1) return;
        const [address] = addresses[role][index];
        if (address === UNKNOWN || this.isQuiet(address)) return;
        const cell = this.cells.cell(address);
        if (instruction.value.kind === 'constant') this.cells.number(cell, instruction.value.value);
      });
    });
  }
}

const growers = new WeakMap<Transition, boolean>();

/** Only arithmetic on registers makes values that were not there before. */
function canGrow(transition: Transition): boolean {
  let grows = growers.get(transition);
  if (grows === undefined) {
    const { instruction } = transition;
    grows =
      'value' in instruction &&
      instruction.value.kind !== 'register' &&
      registersOf(instruction.value).length > 0;
    growers.set(transition, grows);
  }
  return grows;
}

/** One slot for each fixed thread, and `copies` for each `[*]` thread. */
export function slotsOf({ roles }: CompiledProgram, copies: number): number[] {
  // `flatMap` gives arrays of changing kinds, and V8 would throw away the optimised search at each.
  const slots: number[] = [];
  roles.forEach(({ members, unbounded }, role) => {
    for (let left = unbounded ? copies : members.length; left > 0; left--) slots.push(role);
  });
  return slots;
}

function slicesFor(program: Program, purpose: Compilation['purpose'], meter: Meter): Slices {
  const { roles, addresses } = analyse(program, () => isLate(meter.limits));
  const criterion = purpose === 'attacks' ? 'guards' : judgesRest(program) ? 'stores' : 'expects';
  return sliceRoles(roles, addresses, criterion, (livePairs) => meter.check(BYTES_PER_LIVE_PAIR * livePairs));
}
