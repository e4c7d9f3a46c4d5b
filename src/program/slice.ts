import { edgesOf } from './control-flow.js';
import { registersOf, type Expression } from './expression.js';
import { evaluatePartial, UNKNOWN, type Addresses } from './partial-values.js';
import { expressionsOf, type Transition } from './program.js';
import type { Role } from './roles.js';
import type { Value } from './value.js';

const PAIRS_PER_WATCH = 4096;

/** By role, then by transition. Empty for what is no load or store, or never runs. */
export type AddressTable = readonly (readonly Addresses[])[];

/** The values of the registers that are live at some label, in the order of `Slice.live`. */
export type Valuation = readonly Value[];

/** The part of a role's data that matters, and the means to run it on that part alone. */
export class Slice {
  /** For each label, the registers whose value may still matter there, ascending. */
  readonly live: number[][];
  /** For each transition, whether the value that it loads, stores, assigns or tests matters. */
  readonly needed: Uint8Array;
  private readonly registers: Value[];

  constructor(readonly role: Role) {
    this.live = role.code.labels.map(() => []);
    this.needed = new Uint8Array(role.code.transitions.length);
    this.registers = role.code.registers.map(() => 0);
  }

  initial(): Valuation {
    const { initial, registers } = this.role.code;
    return this.live[initial].map((register) => registers[register].initial);
  }

  /** Only for an address, or for the value of a needed transition: other expressions read dead registers. */
  evaluate(expression: Expression, label: number, valuation: Valuation): Value {
    if (expression.kind === 'constant') return expression.value;
    return evaluatePartial(expression, this.spread(label, valuation), this.role.self);
  }

  /** The valuation after `transition`, where `result` is what it loads or assigns. */
  after({ from, to, instruction }: Transition, valuation: Valuation, result: Value): Valuation {
    const live = this.live[to];
    if (live.length === 0) return live;
    const defines = instruction.kind === 'load' || instruction.kind === 'assign';
    // Any other step can only let registers die.
    if (!defines && live.length === valuation.length) return valuation;
    const registers = this.spread(from, valuation);
    if (defines) registers[instruction.register] = result;
    const after: Value[] = [];
    for (let i = 0; i < live.length; i++) after.push(registers[live[i]]);
    return after;
  }

  private spread(label: number, valuation: Valuation): Value[] {
    const live = this.live[label];
    for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
    return this.registers;
  }
}

export interface Slices {
  readonly byRole: readonly Slice[];
  /** The addresses whose contents matter. */
  readonly relevant: Addresses;
}

/**
 * What the search depends on, beside addresses.
 * - `addresses`: nothing more, so a guard counts only when it tests a value that matters already.
 * - `guards`: every guard. That decides which accesses happen, and so the attacks.
 * - `expects`: those, and what a property tests or frees.
 * - `stores`: those, and all that is stored, since a state is at rest only if no store changes memory.
 */
export type Criterion = 'addresses' | 'guards' | 'expects' | 'stores';

/**
 * Finds the values that can flow, through registers and memory, into what the criterion names. There can be
 * as many live pairs of a label and a register as their product, so `watch` hears the count and may throw.
 */
export function sliceRoles(
  roles: readonly Role[],
  table: AddressTable,
  criterion: Criterion,
  watch: (livePairs: number) => void,
): Slices {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = new Set<number>();
  const isLive = roles.map((): Uint8Array[] => []);
  const storesTo = new Map<number, [role: number, transition: number][]>();
  const work: { role: number; label: number; register: number }[] = [];
  const edges = roles.map(({ code }) => edgesOf(code));

  const watchesProperties = criterion === 'expects' || criterion === 'stores';
  let livePairs = 0;

  const enliven = (role: number, label: number, register: number): void => {
    const labels = (isLive[role][register] ??= new Uint8Array(roles[role].code.labels.length));
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register);
    work.push({ role, label, register });
  };
  const use = (role: number, label: number, expression: Expression): void => {
    for (const register of registersOf(expression)) enliven(role, label, register);
  };
  const needContents = (address: number): void => {
    if (relevant.has(address)) return;
    relevant.add(address);
    for (const key of address === UNKNOWN ? [...storesTo.keys()] : [address, UNKNOWN]) {
      for (const [role, index] of storesTo.get(key) ?? []) need(role, index);
      storesTo.delete(key);
    }
  };
  const need = (role: number, index: number): void => {
    if (byRole[role].needed[index]) return;
    byRole[role].needed[index] = 1;
    const { from, instruction } = roles[role].code.transitions[index];
    if (instruction.kind === 'load') table[role][index].forEach(needContents);
    else for (const expression of expressionsOf(instruction)) use(role, from, expression);
  };

  roles.forEach(({ code }, role) => {
    code.transitions.forEach(({ from, instruction }, index) => {
      if (
        instruction.kind === 'assert' &&
        (criterion !== 'addresses' || registersOf(instruction.condition).length === 0)
      )
        need(role, index);
      if (watchesProperties && (instruction.kind === 'expect' || 'block' in instruction)) need(role, index);
      if (instruction.kind === 'load' || instruction.kind === 'store') use(role, from, instruction.address);
      if (instruction.kind !== 'store') return;
      for (const address of table[role][index]) {
        if (!storesTo.has(address)) storesTo.set(address, []);
        storesTo.get(address)?.push([role, index]);
      }
    });
  });

  if (criterion === 'stores') needContents(UNKNOWN);

  for (let item = work.pop(); item !== undefined; item = work.pop()) {
    const { role, label, register } = item;
    const { code } = roles[role];
    const incoming = edges[role].incoming[label];
    for (let i = 0; i < incoming.length; i++) {
      const index = incoming[i];
      const { from, instruction } = code.transitions[index];
      const defines = 'register' in instruction && instruction.register === register;
      const tests =
        criterion === 'addresses' &&
        instruction.kind === 'assert' &&
        registersOf(instruction.condition).includes(register);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register);
    }
  }
  for (const { live } of byRole)
    for (const registers of live) if (registers.length > 1) registers.sort((a, b) => a - b);
  return { byRole, relevant };
}
