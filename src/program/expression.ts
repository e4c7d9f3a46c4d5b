import { signed, toValue, unsigned, type Value } from './value.js';

/** `signed` and `unsigned` keep the low `bits` of their operand, read in that way. */
export type UnaryOperator = '!' | '-' | '~' | 'signed' | 'unsigned';

/** Those that end in `u` read their operands as unsigned. `>>` keeps the sign. */
// prettier-ignore
export type BinaryOperator =
  | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&' | '^' | '|' | '&&' | '||'
  | '/u' | '%u' | '>>u' | '<u' | '<=u';

/**
 * A pure, total function of one thread's registers. Arithmetic wraps to a signed value of `bits`, which is
 * 32 unless given. Comparisons and `& ^ |` need no width, as values are sign-extended. Shift counts are
 * taken modulo 32, or modulo 64 above 32 bits. Division by 0 gives 0, so the readers refuse or guard it.
 * They also see to it that the tree is shallow enough to recurse on.
 */
export type Expression =
  | {
      readonly kind: 'constant';
      readonly value: Value;
      /** A shared name or `const`. */ readonly name?: string;
    }
  | { readonly kind: 'register'; readonly register: number }
  | { readonly kind: 'self' }
  | {
      readonly kind: 'unary';
      readonly operator: UnaryOperator;
      readonly operand: Expression;
      readonly bits?: number;
    }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly bits?: number;
    }
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    };

export function applyUnary(operator: UnaryOperator, operand: Value, bits = 32): Value {
  switch (operator) {
    case '!':
      return +(operand === 0);
    case '-':
      return applyBinary('-', 0, operand, bits);
    case '~':
      return applyBinary('^', operand, -1);
    case 'signed':
      return signed(operand, bits);
    case 'unsigned':
      return signed(unsigned(operand, bits), 64);
  }
}

export function applyBinary(operator: BinaryOperator, left: Value, right: Value, bits = 32): Value {
  switch (operator) {
    case '<':
      return +(left < right);
    case '<=':
      return +(left <= right);
    case '>':
      return +(left > right);
    case '>=':
      return +(left >= right);
    case '==':
      return +(left === right);
    case '!=':
      return +(left !== right);
    case '<u':
      return +(left < 0 === right < 0 ? left < right : right < 0);
    case '<=u':
      return +(left < 0 === right < 0 ? left <= right : right < 0);
    case '&&':
      return +(left !== 0 && right !== 0);
    case '||':
      return +(left !== 0 || right !== 0);
    default:
      return (
        (typeof left === 'number' && typeof right === 'number'
          ? onNumbers(operator, left, right, bits)
          : undefined) ?? onBigInts(operator, left, right, bits)
      );
  }
}

/** The common cases, which need no `bigint`. Nothing for the others. */
function onNumbers(operator: BinaryOperator, left: number, right: number, bits: number): Value | undefined {
  if (operator === '+' || operator === '-' || operator === '*') {
    const exact = operator === '+' ? left + right : operator === '-' ? left - right : left * right;
    return Number.isSafeInteger(exact) ? signed(exact, bits) : undefined;
  }
  if ((left | 0) !== left || (right | 0) !== right) return undefined;
  if (operator === '&') return left & right;
  if (operator === '^') return left ^ right;
  if (operator === '|') return left | right;
  if (bits !== 32) return undefined;
  if (operator === '/') return (left / right) | 0;
  if (operator === '%') return (left % right) | 0;
  if (operator === '<<') return left << right;
  return operator === '>>' ? left >> right : undefined;
}

function onBigInts(operator: BinaryOperator, left: Value, right: Value, bits: number): Value {
  if (operator === '&') return toValue(BigInt(left) & BigInt(right));
  if (operator === '^') return toValue(BigInt(left) ^ BigInt(right));
  if (operator === '|') return toValue(BigInt(left) | BigInt(right));
  const read = operator.endsWith('u') ? unsigned : signed;
  const [a, b] = [BigInt(read(left, bits)), BigInt(read(right, bits))];
  const count = BigInt(right) & (bits > 32 ? 63n : 31n);
  switch (operator) {
    case '+':
      return signed(a + b, bits);
    case '-':
      return signed(a - b, bits);
    case '*':
      return signed(a * b, bits);
    case '/':
    case '/u':
      return b === 0n ? 0 : signed(a / b, bits);
    case '%':
    case '%u':
      return b === 0n ? 0 : signed(a % b, bits);
    case '<<':
      return signed(a << count, bits);
    default:
      return signed(a >> count, bits);
  }
}

export function evaluate(expression: Expression, registers: ArrayLike<Value>, self: number): Value {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'register':
      return registers[expression.register];
    case 'self':
      return self;
    case 'unary':
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self), expression.bits);
    case 'binary':
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self),
        expression.bits,
      );
    case 'conditional': {
      const holds = evaluate(expression.condition, registers, self) !== 0;
      return evaluate(holds ? expression.ifTrue : expression.ifFalse, registers, self);
    }
  }
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'conditional':
      return [expression.condition, expression.ifTrue, expression.ifFalse];
    default:
      return [];
  }
}

/** The constants, registers and `self`s of an expression, left to right. */
export function leavesOf(expression: Expression, leaves: Expression[] = []): Expression[] {
  switch (expression.kind) {
    case 'unary':
      return leavesOf(expression.operand, leaves);
    case 'binary':
      return leavesOf(expression.right, leavesOf(expression.left, leaves));
    case 'conditional':
      return leavesOf(
        expression.ifFalse,
        leavesOf(expression.ifTrue, leavesOf(expression.condition, leaves)),
      );
    default:
      leaves.push(expression);
      return leaves;
  }
}

export function registersOf(expression: Expression): number[] {
  const registers: number[] = [];
  for (const leaf of leavesOf(expression)) if (leaf.kind === 'register') registers.push(leaf.register);
  return registers;
}
