import { applyBinary, applyUnary, type Expression } from './expression.js';
import type { Value } from './value.js';

/** Stands for every value. No real value equals it. */
export const UNKNOWN = Infinity;

/** As `evaluate`, but registers may hold `UNKNOWN`. Any other result is right for every value they stand for. */
export function evaluatePartial(expression: Expression, registers: ArrayLike<Value>, self: number): Value {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'register':
      return registers[expression.register];
    case 'self':
      return self;
    case 'unary': {
      const operand = evaluatePartial(expression.operand, registers, self);
      return operand === UNKNOWN ? UNKNOWN : applyUnary(expression.operator, operand, expression.bits);
    }
    case 'binary': {
      const { operator } = expression;
      const left = evaluatePartial(expression.left, registers, self);
      const right = evaluatePartial(expression.right, registers, self);
      if (left !== UNKNOWN && right !== UNKNOWN) return applyBinary(operator, left, right, expression.bits);
      const known = left === UNKNOWN ? right : left;
      if (operator === '&&' && known === 0) return 0;
      return operator === '||' && known !== 0 && known !== UNKNOWN ? 1 : UNKNOWN;
    }
    case 'conditional': {
      const condition = evaluatePartial(expression.condition, registers, self);
      const ifTrue = condition === 0 ? undefined : evaluatePartial(expression.ifTrue, registers, self);
      if (ifTrue !== undefined && condition !== UNKNOWN) return ifTrue;
      const ifFalse = evaluatePartial(expression.ifFalse, registers, self);
      return ifTrue === undefined || ifTrue === ifFalse ? ifFalse : UNKNOWN;
    }
  }
}

/** No memory lies as far out as a `bigint`, so such an address is as good as any. */
export function asAddress(value: Value): number {
  return typeof value === 'number' ? value : UNKNOWN;
}

/** The addresses that an access may touch. With `UNKNOWN` among them, it may touch any. */
export type Addresses = ReadonlySet<number>;

export function mayHold(addresses: Addresses, address: number): boolean {
  return addresses.has(address) || addresses.has(UNKNOWN);
}

/** Takes time in proportion to `few`. */
export function mayOverlap(few: Addresses, many: Addresses): boolean {
  if (few.has(UNKNOWN)) return many.size > 0;
  for (const address of few) if (mayHold(many, address)) return true;
  return false;
}
