import type { BinaryOperator, Expression } from '../../../program/expression.js';
import type { DebugInfo } from '../../ir/debug-info.js';
import { BINARY_OPCODES, CAST_OPCODES, type IrInstruction } from '../../ir/instruction.js';
import { UnreadableIr } from '../../ir/limits.js';
import { partOf, POINTER, type IrType } from '../../ir/types.js';
import { Refusal } from '../limits.js';
import { elementView, shifted, viewOf } from '../memory/views.js';
import { binary, conditional, constant, not, numberOf, ONE, plus, unary } from '../terms.js';
import { bitsOf, scalarsOf, type Datum } from './datum.js';
import { digitsOf, wideArithmetic } from './wide.js';

// prettier-ignore
const OPERATORS = new Map<string, BinaryOperator>(Object.entries({
  add: '+', sub: '-', mul: '*', sdiv: '/', udiv: '/u', srem: '%', urem: '%u',
  shl: '<<', ashr: '>>', lshr: '>>u', and: '&', or: '|', xor: '^',
} as const));

export function arithmetic(
  opcode: string,
  bits: number,
  left: readonly Expression[],
  right: readonly Expression[],
): readonly Expression[] {
  const operator = OPERATORS.get(opcode);
  if (operator === undefined) throw new Refusal('This operation cannot be modelled.');
  if (bits > 64) return wideArithmetic(operator, bits, left, right);
  if (bits > 1 || '&|^'.includes(operator))
    return [binary(operator, left[0], right[0], bits === 1 ? 64 : bits)];
  return [binary('&', binary(operator, left[0], right[0]), ONE)];
}

/** `predicate` is one of `icmp`'s. The terms are the digits of a number, the lowest first. */
export function compare(
  predicate: string,
  left: readonly Expression[],
  right: readonly Expression[],
): Expression {
  if (predicate === 'ne') return not(compare('eq', left, right));
  if (predicate === 'eq')
    return left.map((term, index) => binary('==', term, right[index])).reduce((a, b) => binary('&&', a, b));
  if (predicate[1] === 'g') return compare(`${predicate[0]}l${predicate[2]}`, right, left);
  const isUnsigned = predicate[0] === 'u';
  if (left.length === 1) {
    if (predicate[2] === 't') return binary(isUnsigned ? '<u' : '<', left[0], right[0]);
    return binary(isUnsigned ? '<=u' : '<=', left[0], right[0]);
  }
  const top = left.length - 1;
  return conditional(
    binary('==', left[top], right[top]),
    compare(`ul${predicate[2]}`, left.slice(0, top), right.slice(0, top)),
    compare(predicate, [left[top]], [right[top]]),
  );
}

export function convert(datum: Datum, type: IrType, extension: 'signed' | 'unsigned'): Datum {
  const [from, to] = [bitsOf(datum.type), bitsOf(type)];
  if (from === to) return { ...datum, type };
  if (to === 1) return { type, terms: [binary('&', datum.terms[0], ONE)] };
  if (from === 1) {
    const bit = extension === 'signed' ? unary('-', datum.terms[0]) : datum.terms[0];
    return convert({ type: POINTER, terms: [bit] }, type, 'signed');
  }
  const digitAt = digitsOf(datum.terms, from, extension);
  // A value that only grows is sign-extended as it is.
  const terms = scalarsOf(type).map(({ bits }, digit) =>
    to < from ? unary('signed', datum.terms[digit], bits) : digitAt(digit),
  );
  return { type, terms };
}

function elementAddress(
  { element, type }: IrInstruction,
  [base, ...indices]: Datum[],
  debug: DebugInfo,
): Datum {
  let stepped = element as IrType;
  const isStruct = stepped.kind === 'struct';
  const name = stepped.kind === 'struct' ? stepped.name : undefined;
  let view = viewOf(name === undefined ? undefined : debug.typeNamed(name, stepped.size)) ?? base.view;
  let [address] = base.terms;
  indices.forEach(({ terms: [index] }, position) => {
    const known = numberOf(index);
    if (position > 0 && stepped.kind !== 'array') {
      const field = partOf(stepped, known ?? -1);
      [address, view, stepped] = [plus(address, field.offset), shifted(view, field.offset), field.type];
      return;
    }
    if (position > 0) stepped = partOf(stepped, 0).type;
    const { size } = stepped;
    address = binary('+', address, binary('*', index, constant(size)));
    if (position > 0 || view?.type.size !== size)
      view = known === 0 && position === 0 ? view : elementView(view, size);
    if (view?.type.size !== size) view = known === undefined ? undefined : shifted(view, known * size);
  });
  return { type, terms: [address], view, coerced: isStruct && name === undefined };
}

/** Where the part that the indices name lies among the scalars of an aggregate. */
function firstScalar(type: IrType, indices: readonly number[]): number {
  const { offset } = indices.reduce(
    (outer, index) => {
      const part = partOf(outer.type, index);
      return { type: part.type, offset: outer.offset + part.offset };
    },
    { type, offset: 0 },
  );
  return scalarsOf(type).filter((each) => each.offset < offset).length;
}

export function isPure({ opcode }: IrInstruction): boolean {
  const others = ['icmp', 'select', 'freeze', 'getelementptr', 'extractvalue', 'insertvalue'];
  return BINARY_OPCODES.has(opcode) || CAST_OPCODES.has(opcode) || others.includes(opcode);
}

/** The result of an instruction that `isPure`. */
export function evaluatePure(instruction: IrInstruction, operands: Datum[], debug: DebugInfo): Datum {
  const { opcode, type, operation = '', indices = [] } = instruction;
  const [first, second, third] = operands;
  if (CAST_OPCODES.has(opcode)) return convert(first, type, opcode === 'sext' ? 'signed' : 'unsigned');
  if (opcode === 'freeze') return first;
  if (opcode === 'getelementptr') return elementAddress(instruction, operands, debug);
  if (opcode === 'extractvalue') {
    const start = firstScalar(first.type, indices);
    return {
      type,
      terms: first.terms.slice(start, start + scalarsOf(type).length),
      isOutcome: first.isOutcome,
    };
  }
  if (operands.length < (opcode === 'select' ? 3 : 2)) throw new UnreadableIr('an operand is missing');
  switch (opcode) {
    case 'insertvalue':
      return {
        type,
        terms: first.terms.toSpliced(firstScalar(type, indices), second.terms.length, ...second.terms),
      };
    case 'select':
      return {
        type,
        terms: second.terms.map((term, index) => conditional(first.terms[0], term, third.terms[index])),
      };
    case 'icmp': {
      // A single bit that is set is -1 when it has a sign.
      const flips = bitsOf(first.type) === 1 && operation[0] === 's';
      const [left, right] = flips ? [second, first] : [first, second];
      return { type, terms: [compare(operation, left.terms, right.terms)] };
    }
    default:
      return { type, terms: arithmetic(opcode, bitsOf(type), first.terms, second.terms) };
  }
}
