import type { BinaryOperator, Expression } from '../../../program/expression.js';
import { signed } from '../../../program/value.js';
import { countOnes, leadingZeros, shiftedDown, trailingZeros } from '../count-bits.js';
import { Refusal } from '../limits.js';
import { binary, conditional, constant, equals, not, ONE, unary, ZERO } from '../terms.js';
import { bitsOf } from '../translate/datum.js';
import type { LibraryCall, Model, Models } from './model.js';

type Test = (a: Expression, b: Expression, result: Expression, bits: number) => Expression;

function widthOf({ args }: LibraryCall): number {
  const bits = bitsOf(args[0].type);
  if (bits > 64 || bits === 1) throw new Refusal(`This builtin cannot be modelled on ${bits} bits.`);
  return bits;
}

function reversed(unit: number): Model {
  return (call, term) => {
    const bits = widthOf(call);
    let result = ZERO;
    for (let from = 0; from < bits; from += unit) {
      const part = unary('unsigned', shiftedDown(term, from), unit);
      result = call.code.keep(binary('|', result, binary('<<', part, constant(bits - unit - from))));
    }
    return result;
  };
}

function funnelShift(direction: 'left' | 'right'): Model {
  return (call, high, low, amount) => {
    const bits = widthOf(call);
    const count = call.code.keep(binary('%u', unary('unsigned', amount, bits), constant(bits)));
    const rest = binary('-', constant(bits), count);
    const [up, down] = direction === 'left' ? [count, rest] : [rest, count];
    const joined = binary('|', binary('<<', high, up, bits), binary('>>u', low, down, bits));
    return conditional(equals(count, 0), direction === 'left' ? high : low, joined);
  };
}

function withOverflow(operator: BinaryOperator, overflows: Test): Model {
  return (call, a, b) => {
    const bits = widthOf(call);
    const result = call.code.keep(binary(operator, a, b, bits));
    return { type: call.type, terms: [result, overflows(a, b, result, bits)] };
  };
}

function differInSign(a: Expression, b: Expression): Expression {
  return binary('<', binary('^', a, b), ZERO);
}

function productOverflows(division: '/' | '/u'): Test {
  return (a, b, result, bits) => {
    const isLost = binary('&&', not(equals(a, 0)), binary('!=', binary(division, result, a, bits), b));
    if (division === '/u') return isLost;
    return binary('||', isLost, binary('&&', equals(a, -1), equals(b, signed(1n << BigInt(bits - 1), bits))));
  };
}

function extreme(operator: '<' | '<u', which: 'least' | 'greatest'): Model {
  return (call, a, b) => {
    widthOf(call);
    return conditional(binary(operator, a, b), which === 'least' ? a : b, which === 'least' ? b : a);
  };
}

export const BITS: Models = {
  'llvm.ctpop': (call, term) => countOnes(call.code, term, widthOf(call)),
  'llvm.cttz': (call, term) => trailingZeros(call.code, term, widthOf(call)),
  'llvm.ctlz': (call, term) => leadingZeros(call.code, term, widthOf(call)),
  'ffs ffsl ffsll': (call, term) =>
    conditional(term, binary('+', trailingZeros(call.code, term, widthOf(call)), ONE), ZERO),
  'llvm.bswap htonl ntohl htons ntohs': reversed(8),
  'llvm.bitreverse': reversed(1),
  'llvm.fshl': funnelShift('left'),
  'llvm.fshr': funnelShift('right'),
  'llvm.abs abs labs llabs': (call, term) =>
    conditional(binary('<', term, ZERO), unary('-', term, widthOf(call)), term),
  'llvm.smin': extreme('<', 'least'),
  'llvm.smax': extreme('<', 'greatest'),
  'llvm.umin': extreme('<u', 'least'),
  'llvm.umax': extreme('<u', 'greatest'),
  'llvm.ptrmask': (_, pointer, mask) => binary('&', pointer, mask),
  'llvm.uadd.with.overflow': withOverflow('+', (a, _, sum) => binary('<u', sum, a)),
  'llvm.usub.with.overflow': withOverflow('-', (a, b) => binary('<u', a, b)),
  'llvm.sadd.with.overflow': withOverflow('+', (a, b, sum) =>
    binary('&&', differInSign(a, sum), differInSign(b, sum)),
  ),
  'llvm.ssub.with.overflow': withOverflow('-', (a, b, rest) =>
    binary('&&', differInSign(a, b), differInSign(a, rest)),
  ),
  'llvm.umul.with.overflow': withOverflow('*', productOverflows('/u')),
  'llvm.smul.with.overflow': withOverflow('*', productOverflows('/')),
};
