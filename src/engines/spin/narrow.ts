// SPIN computes with signed 32-bit integers. This says what other arithmetic comes to in those, and when it does.
import {
  leavesOf,
  type BinaryOperator,
  type Expression,
  type UnaryOperator,
} from '../../program/expression.js';
import { expressionsOf, type Program } from '../../program/program.js';
import type { Value } from '../../program/value.js';

const LEAST = -(2 ** 31);
/** The greatest number whose square fits. */
const ROOT = 46_340;

const constant = (value: number): Expression => ({ kind: 'constant', value });
const binary = (left: Expression, operator: BinaryOperator, right: Expression | number): Expression => ({
  kind: 'binary',
  operator,
  left,
  right: typeof right === 'number' ? constant(right) : right,
});
const within = (value: Expression, least: number, most: number): Expression =>
  binary(binary(value, '>=', least), '&&', binary(value, '<=', most));
const signExtended = (value: Expression, bits: number): Expression =>
  bits < 32 ? binary(binary(value, '<<', 32 - bits), '>>', 32 - bits) : value;
const isWide = (value: Value): boolean => value < LEAST || value >= -LEAST;

export interface Narrowed {
  /** Has no `bits`, no conversion and no unsigned operator. */
  readonly value: Expression;
  /** While registers fit in 32 bits and all of these hold, `value` is that of the original expression. */
  readonly exactIf: readonly Expression[];
}

export function narrow(expression: Expression): Narrowed {
  const exactIf: Expression[] = [];
  const visit = (part: Expression): Expression => {
    switch (part.kind) {
      case 'unary':
        return narrowUnary(part.operator, visit(part.operand), part.bits ?? 32, exactIf);
      case 'binary':
        return narrowBinary(visit(part.left), part.operator, visit(part.right), part.bits ?? 32, exactIf);
      case 'conditional': {
        const [condition, ifTrue, ifFalse] = [part.condition, part.ifTrue, part.ifFalse].map(visit);
        return { kind: 'conditional', condition, ifTrue, ifFalse };
      }
      default:
        return part;
    }
  };
  return { value: visit(expression), exactIf };
}

function narrowUnary(
  operator: UnaryOperator,
  operand: Expression,
  bits: number,
  exactIf: Expression[],
): Expression {
  switch (operator) {
    case '-':
      return narrowBinary(constant(0), '-', operand, bits, exactIf);
    case 'signed':
      return signExtended(operand, bits);
    case 'unsigned':
      if (bits < 32) return binary(operand, '&', 2 ** bits - 1);
      if (bits < 64) exactIf.push(binary(operand, '>=', 0));
      return operand;
    default:
      return { kind: 'unary', operator, operand };
  }
}

function narrowBinary(
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
  bits: number,
  exactIf: Expression[],
): Expression {
  switch (operator) {
    case '<u':
    case '<=u':
      return binary(binary(left, '^', LEAST), operator === '<u' ? '<' : '<=', binary(right, '^', LEAST));
    case '/u':
    case '%u':
    case '>>u':
      // Where nothing is negative, the signed operator does the same.
      for (const operand of operator === '>>u' ? [left] : [left, right])
        exactIf.push(binary(signExtended(operand, bits), '>=', 0));
      return narrowBinary(left, operator.slice(0, -1) as '/' | '%' | '>>', right, bits, exactIf);
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '<<':
    case '>>': {
      if (bits > 32) exactIf.push(staysNarrow(left, operator, right));
      const second = operator === '<<' || operator === '>>' ? right : signExtended(right, bits);
      return signExtended(binary(signExtended(left, bits), operator, second), bits);
    }
    default:
      return binary(left, operator, right);
  }
}

/** Holds only where the operation gives the same with 32 bits as with more. */
function staysNarrow(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  const result = binary(left, operator, right);
  const signFlips = binary(left, '^', result);
  switch (operator) {
    case '+':
      return binary(binary(signFlips, '&', binary(right, '^', result)), '>=', 0);
    case '-':
      return binary(binary(signFlips, '&', binary(left, '^', right)), '>=', 0);
    case '*':
      return binary(within(left, -ROOT, ROOT), '&&', within(right, -ROOT, ROOT));
    case '<<':
      return binary(within(right, 0, 31), '&&', binary(binary(result, '>>', right), '==', left));
    case '>>':
      return within(right, 0, 31);
    default:
      return binary(left, '!=', LEAST);
  }
}

/** Why SPIN cannot even start on the program, as a sentence. Nothing if it can. */
export function tooWideForSpin({
  memory,
  shared,
  threads,
  finally: finals = [],
}: Program): string | undefined {
  if (memory !== undefined)
    return 'SPIN does not cover C: its integers have 32 bits, and its memory no bytes.';
  const expressions = [
    ...threads.flatMap(({ transitions }) =>
      transitions.flatMap(({ instruction }) => expressionsOf(instruction)),
    ),
    ...finals.flatMap(({ addresses, condition }) => [...addresses, condition]),
  ];
  const wide = [
    ...shared.flatMap(({ initial }) => initial),
    ...threads.flatMap(({ registers }) => registers.map(({ initial }) => initial)),
    ...expressions
      .flatMap((each) => leavesOf(each))
      .flatMap((leaf) => (leaf.kind === 'constant' ? [leaf.value] : [])),
  ].find(isWide);
  return wide === undefined ? undefined : `The value ${wide} does not fit in SPIN's 32-bit integers.`;
}
