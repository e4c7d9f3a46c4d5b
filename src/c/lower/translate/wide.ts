import type { BinaryOperator, Expression } from '../../../program/expression.js';
import { Refusal } from '../limits.js';
import { binary, conditional, constant, equals, unary, ZERO } from '../terms.js';

type Halves = readonly Expression[];

function shift(operator: '<<' | '>>' | '>>u', [low, high]: Halves, count: Expression): Halves {
  const within = binary('&', count, constant(63));
  const isFar = binary('!=', binary('&', count, constant(64)), ZERO);
  const carried = (from: Expression, direction: '<<' | '>>u'): Expression =>
    conditional(equals(within, 0), ZERO, binary(direction, from, binary('-', constant(64), within)));
  if (operator === '<<') {
    const moved = binary('<<', low, within);
    const near = binary('|', binary('<<', high, within), carried(low, '>>u'));
    return [conditional(isFar, ZERO, moved), conditional(isFar, moved, near)];
  }
  const moved = binary(operator, high, within);
  const near = binary('|', binary('>>u', low, within), carried(high, '<<'));
  const filler = operator === '>>' ? binary('>>', high, constant(63)) : ZERO;
  return [conditional(isFar, moved, near), conditional(isFar, filler, moved)];
}

/** The upper 64 bits of an unsigned product, by long multiplication. */
function upperProduct(a: Expression, b: Expression): Expression {
  const lower = (term: Expression): Expression => unary('unsigned', term, 32);
  const upper = (term: Expression): Expression => binary('>>u', term, constant(32));
  const first = binary('+', binary('*', upper(a), lower(b)), upper(binary('*', lower(a), lower(b))));
  const second = binary('+', binary('*', lower(a), upper(b)), lower(first));
  return binary('+', binary('*', upper(a), upper(b)), binary('+', upper(first), upper(second)));
}

/** Arithmetic on 128 bits, which a pointer and its counter often make up together. */
export function wideArithmetic(operator: BinaryOperator, left: Halves, right: Halves): Halves {
  const [low, high] = [0, 1].map((half) => binary(operator, left[half], right[half]));
  switch (operator) {
    case '&':
    case '|':
    case '^':
      return [low, high];
    case '+':
      return [low, binary('+', high, binary('<u', low, left[0]))];
    case '-':
      return [low, binary('-', high, binary('<u', left[0], right[0]))];
    case '*': {
      const across = binary('+', binary('*', left[0], right[1]), binary('*', left[1], right[0]));
      return [low, binary('+', across, upperProduct(left[0], right[0]))];
    }
    case '<<':
    case '>>':
    case '>>u':
      return shift(operator, left, right[0]);
    default:
      throw new Refusal('Division of 128-bit integers cannot be modelled.');
  }
}
