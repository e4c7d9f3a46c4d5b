import type { BinaryOperator, Expression } from '../../program/expression.js';

export function constant(value: number): Expression {
  return { kind: 'constant', value: value | 0 };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression | number): Expression {
  return { kind: 'binary', operator, left, right: typeof right === 'number' ? constant(right) : right };
}

export function not(operand: Expression): Expression {
  return { kind: 'unary', operator: '!', operand };
}

export function times(value: Expression, factor: number): Expression {
  return factor === 1 ? value : binary(value, '*', factor);
}

/** The low `bits` of a value. */
export function truncated(value: Expression, bits: number): Expression {
  if (bits >= 32) return value;
  const mask = (1 << bits) - 1;
  return value.kind === 'constant' ? constant(Number(value.value) & mask) : binary(value, '&', mask);
}
