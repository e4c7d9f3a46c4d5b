import { analyse } from '../../../program/addresses.js';
import { operandsOf, type Expression } from '../../../program/expression.js';
import { UNKNOWN } from '../../../program/partial-values.js';
import { expressionsOf, type Program } from '../../../program/program.js';
import type { Slice } from '../../../program/slice.js';

/** Registers and cells whose values can all be raised by one amount without any thread noticing. */
export interface Counters {
  /** The first is the one that the others are measured from. */
  readonly cells: readonly { readonly address: number; readonly bytes?: number }[];
  readonly hasRegister: (role: number, label: number, register: number) => boolean;
  /** They wrap at this width. */
  readonly bits: number;
  /** The amount must be a multiple of this power of 2, since masks look at the low bits. */
  readonly period: number;
}

/** Holders whose values must all be raised together. */
class Kind {
  private parent: Kind = this;
  /** The widths of the sums that step it. */
  widths = new Set<number>();
  period = 1;

  get root(): Kind {
    while (this.parent.parent !== this.parent) this.parent = this.parent.parent;
    return this.parent;
  }

  join(other: Kind): Kind {
    const [root, joined] = [this.root, other.root];
    if (root === joined) return root;
    joined.parent = root;
    for (const width of joined.widths) root.widths.add(width);
    root.period = Math.max(root.period, joined.period);
    return root;
  }
}

/** For `e & 7` or `e %u 8`: 8. */
function periodOf({ operator, right }: Extract<Expression, { kind: 'binary' }>): number | undefined {
  if (right.kind !== 'constant' || typeof right.value !== 'number' || right.value <= 0 || right.value > 1024)
    return undefined;
  if (operator === '&') return 2 ** (32 - Math.clz32(right.value));
  return operator === '%u' && (right.value & (right.value - 1)) === 0 ? right.value : undefined;
}

class Inference {
  /** Values that count for what they are: constants, addresses, truth values. */
  readonly plain = new Kind();
  private readonly holders = new Map<string, Kind>();

  holder(key: string): Kind {
    const kind = this.holders.get(key) ?? new Kind();
    this.holders.set(key, kind);
    return kind.root;
  }

  /** `<` is left out on purpose: where one side has wrapped and the other has not, it does notice. */
  kindOf(expression: Expression, register: (index: number) => Kind): Kind {
    if (expression.kind === 'register') return register(expression.register);
    const kinds = operandsOf(expression).map((operand) => this.kindOf(operand, register));
    if (expression.kind === 'binary') {
      const { operator, left, right, bits = 32 } = expression;
      const step =
        operator === '+' && left.kind === 'constant'
          ? 1
          : (operator === '+' || operator === '-') && right.kind === 'constant'
            ? 0
            : undefined;
      const period = periodOf(expression);
      if (step !== undefined || operator === '-') kinds[step ?? 0].root.widths.add(bits);
      if (step !== undefined) return kinds[step];
      if (period !== undefined) kinds[0].root.period = Math.max(kinds[0].root.period, period);
      else if (operator === '==' || operator === '!=' || operator === '-') kinds[0].join(kinds[1]);
      else for (const kind of kinds) this.plain.join(kind);
    } else {
      for (const kind of kinds) this.plain.join(kind);
    }
    return this.plain;
  }
}

/** Finds the values that are only stepped, copied, subtracted from each other, masked and tested for equality. */
export function findCounters(
  program: Program,
  slices: readonly Slice[],
  isQuiet: (address: number) => boolean,
): Counters[] {
  const table = analyse(program).addresses;
  const inference = new Inference();
  const { plain } = inference;
  const cells = new Map<number, Counters['cells'][number]>();
  const registerAt = (role: number, label: number, register: number): Kind =>
    inference.holder(`${role} ${label} ${register}`);
  for (const [
    role,
    {
      role: { code },
      live,
      needed,
    },
  ] of slices.entries()) {
    for (const [index, { from, to, instruction }] of code.transitions.entries()) {
      const kindOf = (expression: Expression): Kind =>
        inference.kindOf(expression, (register) => registerAt(role, from, register));
      const target = 'register' in instruction ? instruction.register : undefined;
      for (const register of live[to])
        if (register !== target) registerAt(role, to, register).join(registerAt(role, from, register));
      if ('address' in instruction) plain.join(kindOf(instruction.address));
      if (!needed[index]) continue;
      if (instruction.kind === 'assign') {
        registerAt(role, to, instruction.register).join(kindOf(instruction.value));
      } else if ('address' in instruction) {
        const kind =
          instruction.kind === 'load'
            ? registerAt(role, to, instruction.register)
            : kindOf(instruction.value);
        for (const address of table[role][index]) {
          if (address === UNKNOWN) return [];
          const cell = cells.get(address) ?? { address, bytes: instruction.bytes };
          cells.set(address, cell);
          // What a quiet address holds is no part of a state, so it cannot be lowered.
          if (cell.bytes !== instruction.bytes || isQuiet(address)) plain.join(kind);
          kind.join(inference.holder(`${address}`));
        }
      } else {
        for (const expression of expressionsOf(instruction)) plain.join(kindOf(expression));
      }
    }
  }

  const byKind = new Map<Kind, Counters['cells'][number][]>();
  for (const cell of cells.values()) {
    const kind = inference.holder(`${cell.address}`);
    if (kind !== plain.root && kind.widths.size === 1 && !byKind.get(kind)?.push(cell))
      byKind.set(kind, [cell]);
  }
  return [...byKind].map(([kind, own]) => ({
    cells: own,
    hasRegister: (role, label, register) => registerAt(role, label, register) === kind,
    bits: [...kind.widths][0],
    period: kind.period,
  }));
}
