import type { BinaryOperator } from '../program/expression.js';

/** C's: a higher number binds more tightly, and equal operators group to the left. */
// prettier-ignore
export const PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  '||': 1, '&&': 2, '|': 3, '^': 4, '&': 5, '==': 6, '!=': 6, '<': 7, '<=': 7, '>': 7, '>=': 7,
  '<u': 7, '<=u': 7, '<<': 8, '>>': 8, '>>u': 8, '+': 9, '-': 9, '*': 10, '/': 10, '%': 10, '/u': 10, '%u': 10,
};
