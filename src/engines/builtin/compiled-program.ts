import type { Goal } from '../../attacks/attack.js';
import { keepsDelaying } from '../../attacks/candidates.js';
import { analyse } from '../../program/addresses.js';
import { reach } from '../../program/control-flow.js';
import { UNKNOWN, type Addresses } from '../../program/partial-values.js';
import type { Instruction, Program, Transition } from '../../program/program.js';
import type { Role } from '../../program/roles.js';
import { accessedBy, quietAddresses } from '../../program/sharing.js';
import { sliceRoles } from '../../program/slice.js';
import type { Value } from '../../program/value.js';
import { Automaton, type Move, type Surroundings } from './automaton.js';
import { Cells } from './cells.js';
import type { Meter } from './meter.js';

/** One role's part of a goal, compiled. */
export interface Attacker {
  readonly role: number;
  /** By transition: whether it may be the attack's store or load. */
  readonly chosen: Uint8Array;
  /** The paper's code copy: it passes no fence, and ends where no chosen load lies ahead. */
  readonly automaton: Automaton;
  /** Where in the code copy each move of the original code that delays a store leads. */
  readonly entries: Map<Move, number>;
  /** What the attacker may load. A buffered store to any other address need not be remembered. */
  readonly loaded: Addresses;
}

/** Replaces values by `UNKNOWN` at each instruction that has computed `cap` of them, and at once at `always`. */
export interface Abstraction {
  readonly cap: number;
  readonly always: ReadonlySet<Transition>;
}

/** No abstraction has a higher cap, so counting further would only cost memory. */
export const HIGHEST_CAP = 64;

const BYTES_PER_LIVE_PAIR = 16;

const VISIBLE: ReadonlySet<Instruction['kind']> = new Set(['load', 'store', 'lock', 'unlock']);

/** A program's automata and cells, which every search on it shares. */
export class CompiledProgram implements Surroundings {
  readonly roles: readonly Role[];
  /** By role: its original code. */
  readonly automata: readonly Automaton[];
  readonly cells: Cells;
  readonly isQuiet: (address: number) => boolean;
  /** The values that each arithmetic instruction has computed so far. */
  private readonly computed = new Map<Transition, Set<Value>>();

  constructor(
    readonly program: Program,
    readonly meter: Meter,
    private readonly abstraction?: Abstraction,
  ) {
    const { roles, addresses } = analyse(program);
    const { byRole, relevant } = sliceRoles(roles, addresses, 'guards', (livePairs) =>
      meter.check(BYTES_PER_LIVE_PAIR * livePairs),
    );
    this.roles = roles;
    this.cells = new Cells(program, relevant, meter);
    this.isQuiet = quietAddresses(analyse(program), relevant);
    this.automata = byRole.map((slice) => {
      const { code } = slice.role;
      const visible = code.transitions.filter(({ instruction }) => VISIBLE.has(instruction.kind));
      return new Automaton(
        slice,
        this,
        reach(
          code,
          'backward',
          visible.map(({ from }) => from),
        ),
      );
    });
    this.numberConstants();
  }

  attacker(role: number, { stores, loads, fences }: Goal): Attacker {
    const { slice } = this.automata[role];
    const { code } = slice.role;
    const chosen = new Uint8Array(code.transitions.length);
    for (const index of [...stores, ...loads]) chosen[index] = 1;
    const passes = keepsDelaying(fences);
    const alive = reach(
      code,
      'backward',
      loads.map((load) => code.transitions[load].from),
      passes,
    );
    const automaton = new Automaton(slice, this, alive, passes);
    return {
      role,
      chosen,
      automaton,
      entries: new Map(),
      loaded: accessedBy(analyse(this.program), role, 'load'),
    };
  }

  widen(transition: Transition, value: Value): Value {
    const { instruction } = transition;
    // Only arithmetic makes values that were not there before.
    if (!('value' in instruction) || instruction.value.kind !== 'binary') return value;
    if (this.abstraction?.always.has(transition)) return UNKNOWN;
    const values = this.computed.get(transition) ?? new Set();
    this.computed.set(transition, values);
    if (values.has(value)) return value;
    if (this.abstraction !== undefined && values.size >= this.abstraction.cap) return UNKNOWN;
    if (values.size <= HIGHEST_CAP) values.add(value);
    return value;
  }

  /** The instructions that have computed more than `cap` values. */
  growing(cap: number): Set<Transition> {
    const growing = new Set<Transition>();
    for (const [transition, values] of this.computed) if (values.size > cap) growing.add(transition);
    return growing;
  }

  /** Numbering what is known beforehand makes the first layout fit for longer. */
  private numberConstants(): void {
    // A store that never runs may have another size than those that do.
    if (this.program.memory !== undefined) return;
    const { addresses } = analyse(this.program);
    this.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ instruction }, index) => {
        if (instruction.kind !== 'store' || addresses[role][index].size !== 1) return;
        const [address] = addresses[role][index];
        if (address === UNKNOWN || this.isQuiet(address)) return;
        const cell = this.cells.cell(address, instruction.bytes);
        if (instruction.value.kind === 'constant') this.cells.number(cell, instruction.value.value);
      });
    });
  }
}
