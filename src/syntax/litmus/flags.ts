import type { Expression } from '../../program/expression.js';
import { binary, not, shifted, times } from './expressions.js';

export const FLAGS = ['ZF', 'SF', 'CF', 'OF'] as const;
export type Flag = (typeof FLAGS)[number];
export type FlagValues = Partial<Record<Flag, Expression>>;

/** A condition code, as a test of the flags that `flag` gives. */
export type Condition = (flag: (name: Flag) => Expression) => Expression;

const less: Condition = (flag) => binary(flag('SF'), '!=', flag('OF'));

/** Each test, with its names and those of its negation. `lt` and `gt` are herdtools7's own spellings. */
const CONDITIONS: readonly (readonly [holds: string, fails: string, Condition])[] = [
  ['e z', 'ne nz', (flag) => flag('ZF')],
  ['s', 'ns', (flag) => flag('SF')],
  ['o', 'no', (flag) => flag('OF')],
  ['b c nae', 'nb nc ae', (flag) => flag('CF')],
  ['be na', 'nbe a', (flag) => binary(flag('CF'), '||', flag('ZF'))],
  ['l nge lt', 'nl ge', less],
  ['le ng', 'nle g gt', (flag) => binary(flag('ZF'), '||', less(flag))],
];

export function conditionNamed(name: string): Condition | undefined {
  for (const [holds, fails, condition] of CONDITIONS) {
    if (holds.split(' ').includes(name)) return condition;
    if (fails.split(' ').includes(name)) return (flag) => not(condition(flag));
  }
  return undefined;
}

/** Moves a value to the top of 32 bits, where its sign, carry and overflow are those of any size. */
function aligned(value: Expression, bits: number): Expression {
  return times(value, bits < 32 ? 2 ** (32 - bits) : 1);
}

const isNegative = (value: Expression): Expression => binary(value, '<', 0);

/** Flipping the sign bits turns the signed order into the unsigned one, with operators that SPIN has too. */
const isBelow = (left: Expression, right: Expression, bits: number): Expression =>
  bits === 64
    ? binary(left, '<u', right)
    : binary(binary(left, '^', 2 ** 31), '<', binary(right, '^', 2 ** 31));

function resultFlags(result: Expression): FlagValues {
  return { ZF: binary(result, '==', 0), SF: isNegative(result) };
}

export function logicFlags(result: Expression, bits: number): FlagValues {
  const cleared: Expression = { kind: 'constant', value: 0 };
  return { ...resultFlags(aligned(result, bits)), CF: cleared, OF: cleared };
}

export function arithmeticFlags(
  left: Expression,
  operator: '+' | '-',
  right: Expression,
  bits: number,
): FlagValues {
  const [a, b] = [aligned(left, bits), aligned(right, bits)];
  const result = binary(a, operator, b, bits);
  const signsDiffer = binary(b, '^', operator === '+' ? result : a);
  return {
    ...resultFlags(result),
    CF: operator === '+' ? isBelow(result, a, bits) : isBelow(a, b, bits),
    OF: isNegative(binary(binary(a, '^', result), '&', signsDiffer)),
  };
}

export function shiftFlags(value: Expression, count: number, bits: number): FlagValues {
  if (count === 0) return {};
  const beforeLast = shifted(aligned(value, bits), count - 1, bits);
  const result = shifted(beforeLast, 1, bits);
  return {
    ...resultFlags(result),
    CF: isNegative(beforeLast),
    OF: isNegative(binary(beforeLast, '^', result)),
  };
}
