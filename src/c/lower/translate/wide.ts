import type { BinaryOperator, Expression } from '../../../program/expression.js';
import { Refusal } from '../limits.js';
import { binary, conditional, constant, equals, numberOf, unary, ZERO } from '../terms.js';

/** The digits of a number to the base 2^64, the lowest first. */
type Digits = readonly Expression[];

/** Gives any digit of a number of `bits`, as it goes on for ever in both directions. */
export function digitsOf(
  digits: Digits,
  bits: number,
  extension: 'signed' | 'unsigned',
): (digit: number) => Expression {
  const top = digits.length - 1;
  return (digit) => {
    if (digit < top) return digits[digit] ?? ZERO;
    if (extension === 'signed') return digit === top ? digits[top] : binary('>>', digits[top], constant(63));
    return digit === top ? unary('unsigned', digits[top], bits - 64 * top) : ZERO;
  };
}

function shift(operator: '<<' | '>>' | '>>u', bits: number, digits: Digits, count: Expression): Digits {
  const digitAt = digitsOf(digits, bits, operator === '>>' ? 'signed' : 'unsigned');
  const within = binary('&', count, constant(63));
  const whole = binary('>>u', count, constant(6));
  const [direction, toward, away] =
    operator === '<<' ? ([-1, '<<', '>>u'] as const) : ([1, '>>u', '<<'] as const);
  const from = (digit: number): Expression => {
    const carried = binary(away, digitAt(digit + direction), binary('-', constant(64), within));
    return binary('|', binary(toward, digitAt(digit), within), conditional(within, carried, ZERO));
  };
  const known = numberOf(whole);
  if (known !== undefined) return digits.map((_, digit) => from(digit + direction * known));
  if (digits.length > 2) throw new Refusal(`A shift of ${bits} bits by a varying count cannot be modelled.`);
  return digits.map((_, digit) => conditional(equals(whole, 0), from(digit), from(digit + direction)));
}

/** The upper 64 bits of an unsigned product, by long multiplication. */
function upperProduct(a: Expression, b: Expression): Expression {
  const lower = (term: Expression): Expression => unary('unsigned', term, 32);
  const upper = (term: Expression): Expression => binary('>>u', term, constant(32));
  const first = binary('+', binary('*', upper(a), lower(b)), upper(binary('*', lower(a), lower(b))));
  const second = binary('+', binary('*', lower(a), upper(b)), lower(first));
  return binary('+', binary('*', upper(a), upper(b)), binary('+', upper(first), upper(second)));
}

function unwrapped(operator: BinaryOperator, bits: number, left: Digits, right: Digits): Digits {
  if (operator === '<<' || operator === '>>' || operator === '>>u')
    return shift(operator, bits, left, right[0]);
  const digitwise = left.map((digit, index) => binary(operator, digit, right[index]));
  if (operator === '&' || operator === '|' || operator === '^') return digitwise;
  if (left.length > 2) throw new Refusal(`Arithmetic on ${bits} bits cannot be modelled.`);
  const [low, high] = digitwise;
  if (operator === '+') return [low, binary('+', high, binary('<u', low, left[0]))];
  if (operator === '-') return [low, binary('-', high, binary('<u', left[0], right[0]))];
  if (operator !== '*') throw new Refusal(`Division on ${bits} bits cannot be modelled.`);
  const across = binary('+', binary('*', left[0], right[1]), binary('*', left[1], right[0]));
  return [low, binary('+', across, upperProduct(left[0], right[0]))];
}

/** Arithmetic on more than 64 bits: for `__int128`, and for runs of bit-fields, which clang takes as one number. */
export function wideArithmetic(operator: BinaryOperator, bits: number, left: Digits, right: Digits): Digits {
  return unwrapped(operator, bits, left, right).map((digit, index) =>
    unary('signed', digit, Math.min(64, bits - 64 * index)),
  );
}
