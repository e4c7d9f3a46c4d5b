import { operandsOf, type Expression } from '../../program/expression.js';
import type { Instruction } from '../../program/program.js';

/** What to put in place of some registers. */
type Replacements = ReadonlyMap<number, Expression>;

// An argument that is passed on from call to call could double in size each time.
const LARGEST_REPLACEMENT = 16;

/** Whether an expression is short, and has one value throughout a thread's run. */
export function isFixed(expression: Expression): boolean {
  const parts = [expression];
  for (const part of parts) {
    if (part.kind === 'register' || parts.push(...operandsOf(part)) > LARGEST_REPLACEMENT) return false;
  }
  return true;
}

export function substitute(expression: Expression, replacements: Replacements): Expression {
  const inner = (operand: Expression): Expression => substitute(operand, replacements);
  switch (expression.kind) {
    case 'register':
      return replacements.get(expression.register) ?? expression;
    case 'unary':
      return { ...expression, operand: inner(expression.operand) };
    case 'binary':
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case 'conditional': {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map(inner);
      return { ...expression, condition, ifTrue, ifFalse };
    }
    default:
      return expression;
  }
}

export function substituteIn(instruction: Instruction, replacements: Replacements): Instruction {
  return {
    ...instruction,
    ...('address' in instruction && { address: substitute(instruction.address, replacements) }),
    ...('value' in instruction && { value: substitute(instruction.value, replacements) }),
    ...('condition' in instruction && { condition: substitute(instruction.condition, replacements) }),
  };
}
