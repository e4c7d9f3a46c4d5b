import { applyBinary, type BinaryOperator, type Expression } from '../../program/expression.js';
import { signed, type Value } from '../../program/value.js';

/** How many bits the model keeps of a test's registers and locations. See `word-size.ts`. */
export type WordSize = 32 | 64;

export function constant(value: Value, bits = 32): Expression {
  return { kind: 'constant', value: signed(value, Math.max(bits, 32)) };
}

/** Arithmetic has 32 bits unless `bits` is 64. */
export function binary(
  left: Expression,
  operator: BinaryOperator,
  right: Expression | number,
  bits = 32,
): Expression {
  const operand = typeof right === 'number' ? constant(right) : right;
  return { kind: 'binary', operator, left, right: operand, ...(bits === 64 && { bits }) };
}

export function not(operand: Expression): Expression {
  return { kind: 'unary', operator: '!', operand };
}

export function times(value: Expression, factor: number, bits = 32): Expression {
  return factor === 1 ? value : binary(value, '*', factor, bits);
}

export function shifted(value: Expression, count: number, bits: number): Expression {
  return bits === 64 ? binary(value, '<<', count, bits) : times(value, 2 ** count);
}

/** The low `bits` of a word. 32 of them are read as signed, as the model's arithmetic does, and fewer as unsigned. */
export function truncated(value: Expression, bits: number, word: WordSize): Expression {
  if (bits >= word) return value;
  if (bits === 32) {
    if (value.kind !== 'constant') return { kind: 'unary', operator: 'signed', operand: value, bits };
    return { ...value, value: signed(value.value, bits) };
  }
  const mask = (1 << bits) - 1;
  return value.kind === 'constant' ? constant(applyBinary('&', value.value, mask)) : binary(value, '&', mask);
}

/** 32 bits in a word whose upper half is cleared. */
export function zeroExtended(value: Expression, word: WordSize): Expression {
  return word === 32 ? value : { kind: 'unary', operator: 'unsigned', operand: value, bits: 32 };
}
