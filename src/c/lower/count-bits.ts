import type { Expression } from '../../program/expression.js';
import { signed } from '../../program/value.js';
import type { Builder } from './builder.js';
import { binary, constant, plus, unary } from './terms.js';

export function shiftedDown(term: Expression, count: number): Expression {
  return binary('>>u', term, constant(count));
}

/** Adds up neighbouring runs of bits until one is left. */
export function countOnes(code: Builder, term: Expression, bits: number): Expression {
  let sums = code.keep(unary('unsigned', term, bits));
  for (let run = 1; run < bits; run *= 2) {
    const mask = constant(signed((2n ** 64n - 1n) / (2n ** BigInt(run) + 1n), 64));
    sums = code.keep(binary('+', binary('&', sums, mask), binary('&', shiftedDown(sums, run), mask)));
  }
  return sums;
}

export function trailingZeros(code: Builder, term: Expression, bits: number): Expression {
  return countOnes(code, binary('&', unary('~', term), plus(term, -1)), bits);
}

export function leadingZeros(code: Builder, term: Expression, bits: number): Expression {
  let smeared = unary('unsigned', term, bits);
  for (let run = 1; run < bits; run *= 2)
    smeared = code.keep(binary('|', smeared, shiftedDown(smeared, run)));
  return countOnes(code, unary('~', smeared), bits);
}
