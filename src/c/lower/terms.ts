import {
  applyBinary,
  applyUnary,
  type BinaryOperator,
  type Expression,
  type UnaryOperator,
} from '../../program/expression.js';
import { signed, type Value } from '../../program/value.js';

// Builders of expressions that fold what they can. Arithmetic has 64 bits unless it says otherwise.

export type Variable = Extract<Expression, { kind: 'register' }>;

/** No object lies outside these. */
export const FIRST_ADDRESS = 0x1000_0000;
export const END_OF_ADDRESSES = 2 ** 45;
const FARTHEST_STEP = 2 ** 24;

/** What fresh memory holds in each byte, so that nothing reads as 0 by luck. */
export const FRESH_BYTE = 0xa5;

export const ZERO = constant(0);
export const ONE = constant(1);

const TESTS: ReadonlySet<string> = new Set(['!', '<', '<=', '>', '>=', '==', '!=', '<u', '<=u', '&&', '||']);
const COMMUTATIVE: ReadonlySet<string> = new Set(['+', '*', '&', '|', '^', '==', '!=']);
const KEPT_BY_ZERO: ReadonlySet<string> = new Set(['+', '-', '|', '^', '<<', '>>', '>>u']);

export function constant(value: Value): Expression {
  return { kind: 'constant', value };
}

export function fresh(bits: number): Expression {
  return bits === 1 ? ONE : constant(signed(0x0101010101010101n * BigInt(FRESH_BYTE), bits));
}

export function valueOf(term: Expression): Value | undefined {
  return term.kind === 'constant' ? term.value : undefined;
}

export function numberOf(term: Expression): number | undefined {
  return term.kind === 'constant' && typeof term.value === 'number' ? term.value : undefined;
}

/** Whether its value is 0 or 1 by its form. */
export function isTest(term: Expression): boolean {
  return (term.kind === 'unary' || term.kind === 'binary') && TESTS.has(term.operator);
}

export function isComparison(term: Expression): boolean {
  return term.kind === 'binary' && isTest(term) && term.operator !== '&&' && term.operator !== '||';
}

export function mayBeAddress(value: Value): value is number {
  return value >= FIRST_ADDRESS && value < END_OF_ADDRESSES;
}

/**
 * Whether an operation turns what may be an address into a number that no longer shows its object, as a tag in
 * the high bits does. Such an operation is never folded, so the text always shows which objects a thread can get at.
 */
export function disguises(operator: string, operand: Value, result: Value): boolean {
  if (!mayBeAddress(operand) || TESTS.has(operator)) return false;
  return !mayBeAddress(result) || Math.abs(result - operand) > FARTHEST_STEP;
}

export function unary(operator: UnaryOperator, operand: Expression, bits = 64): Expression {
  const isCast = operator === 'signed' || operator === 'unsigned';
  if (isCast && (bits === 64 || (bits > 1 && isTest(operand)))) return operand;
  if (operand.kind === 'constant') {
    const result = applyUnary(operator, operand.value, bits);
    if (!disguises(operator, operand.value, result)) return constant(result);
  }
  if (
    isCast &&
    operand.kind === 'unary' &&
    operand.operator.endsWith('signed') &&
    (operand.bits ?? 32) >= bits
  )
    return unary(operator, operand.operand, bits);
  if (operator === '!' && operand.kind === 'unary' && operand.operator === '!' && isTest(operand.operand))
    return operand.operand;
  return { kind: 'unary', operator, operand, bits };
}

/** The operands must already be sign-extended from `bits`. */
export function binary(operator: BinaryOperator, left: Expression, right: Expression, bits = 64): Expression {
  if (left.kind === 'constant' && right.kind === 'constant') {
    const result = applyBinary(operator, left.value, right.value, bits);
    if (!disguises(operator, left.value, result) && !disguises(operator, right.value, result))
      return constant(result);
    return { kind: 'binary', operator, left, right, bits };
  }
  if (left.kind === 'constant' && COMMUTATIVE.has(operator)) return binary(operator, right, left, bits);
  const known = valueOf(right);
  if (known === 0 && KEPT_BY_ZERO.has(operator)) return left;
  if (known === 0 && (operator === '*' || operator === '&')) return ZERO;
  if (known === 0 && operator === '==') return not(left);
  if (known === 1 && operator === '*') return left;
  if (isTest(left) && ((known === 0 && operator === '!=') || (known === 1 && operator === '&'))) return left;
  if (isTest(left) && known === 1 && operator === '^') return not(left);
  if (operator === '&&' || operator === '||') {
    const [fixed, other] = known === undefined ? [valueOf(left), right] : [known, left];
    if (fixed !== undefined)
      return (fixed !== 0) === (operator === '||') ? constant(+(fixed !== 0)) : binary('!=', other, ZERO);
  }
  if (operator === '+' && bits === 64) {
    // A sum keeps its one constant outermost, where it shows the object that an address lies in.
    const [a, aOffset] = splitSum(left);
    const [b, bOffset] = known === undefined ? splitSum(right) : [ZERO, right];
    const offset = binary('+', aOffset, bOffset);
    if (offset.kind === 'constant' && (a !== left || (known === undefined && b !== right)))
      return binary('+', binary('+', a, b), offset);
  }
  return { kind: 'binary', operator, left, right, bits };
}

/** `x + 8` as `x` and 8, and anything else as itself and 0. */
export function splitSum(term: Expression): [Expression, Expression] {
  const isSum = term.kind === 'binary' && term.operator === '+' && term.bits === 64;
  return isSum && term.right.kind === 'constant' && term.left.kind !== 'constant'
    ? [term.left, term.right]
    : [term, ZERO];
}

export function conditional(condition: Expression, ifTrue: Expression, ifFalse: Expression): Expression {
  if (condition.kind === 'constant') return condition.value === 0 ? ifFalse : ifTrue;
  return { kind: 'conditional', condition, ifTrue, ifFalse };
}

export function not(term: Expression): Expression {
  return unary('!', term);
}

export function plus(term: Expression, offset: number): Expression {
  return binary('+', term, constant(offset));
}

export function equals(term: Expression, value: Value): Expression {
  return binary('==', term, constant(value));
}

/** Whether any of the tests holds. The tree is balanced, as a `switch` may have thousands of cases. */
export function anyOf(tests: readonly Expression[]): Expression {
  if (tests.length <= 1) return tests[0] ?? ZERO;
  const half = tests.length >> 1;
  return binary('||', anyOf(tests.slice(0, half)), anyOf(tests.slice(half)));
}

export function isOneOf(term: Expression, values: readonly Value[]): Expression {
  return anyOf(values.map((value) => equals(term, value)));
}

/** The term with what `known` gives in place of its registers, folded again. */
export function substitute(
  term: Expression,
  known: (register: number) => Expression | undefined,
): Expression {
  switch (term.kind) {
    case 'register':
      return known(term.register) ?? term;
    case 'unary': {
      const operand = substitute(term.operand, known);
      return operand === term.operand ? term : unary(term.operator, operand, term.bits);
    }
    case 'binary': {
      const left = substitute(term.left, known);
      const right = substitute(term.right, known);
      return left === term.left && right === term.right
        ? term
        : binary(term.operator, left, right, term.bits);
    }
    case 'conditional':
      return conditional(
        substitute(term.condition, known),
        substitute(term.ifTrue, known),
        substitute(term.ifFalse, known),
      );
    default:
      return term;
  }
}

/** Some bytes of a value, sign-extended. */
export interface Piece {
  readonly offset: number;
  readonly bytes: number;
  readonly term: Expression;
}

/** The value of `bytes` bytes from `offset` on, out of pieces that cover them. */
export function assemble(pieces: readonly Piece[], offset: number, bytes: number): Expression {
  let value = ZERO;
  for (const piece of pieces) {
    const start = Math.max(offset, piece.offset);
    const length = Math.min(offset + bytes, piece.offset + piece.bytes) - start;
    if (length <= 0) continue;
    if (piece.offset === offset && piece.bytes === bytes) return piece.term;
    const part = unary(
      'unsigned',
      binary('>>', piece.term, constant(8 * (start - piece.offset))),
      8 * length,
    );
    value = binary('|', value, binary('<<', part, constant(8 * (start - offset))));
  }
  return unary('signed', value, 8 * bytes);
}
