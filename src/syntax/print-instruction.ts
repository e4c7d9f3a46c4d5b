import { operandsOf, type Expression } from '../program/expression.js';
import { expressionsOf, type Instruction } from '../program/program.js';
import type { Finally } from '../program/properties.js';
import { PRECEDENCE } from './precedence.js';

export type Constant = Extract<Expression, { kind: 'constant' }>;

/** How the leaves of an expression are written. A thread is one, with the names of its source. */
export interface Spelling {
  readonly registers: readonly { readonly name: string }[];
  readonly constant?: (constant: Constant) => string;
}

const UNARY = 11;

/** `within` is the precedence of the operator around it. */
function printExpression(expression: Expression, spelling: Spelling, within = 0): string {
  switch (expression.kind) {
    case 'constant':
      return spelling.constant?.(expression) ?? expression.name ?? String(expression.value);
    case 'register':
      return spelling.registers[expression.register].name;
    case 'self':
      return 'self';
    case 'unary': {
      const { operator, operand, bits = 32 } = expression;
      if (operator.length > 1 || bits !== 32)
        return `${operator}.${bits}(${printExpression(operand, spelling)})`;
      const text = printExpression(operand, spelling, UNARY);
      return operator + (text.startsWith('-') ? `(${text})` : text);
    }
    case 'binary': {
      const { operator, left, right, bits = 32 } = expression;
      const own = PRECEDENCE[operator];
      const sign = bits === 32 ? operator : `${operator}.${bits}`;
      const text = `${printExpression(left, spelling, own)} ${sign} ${printExpression(right, spelling, own + 1)}`;
      return own < within ? `(${text})` : text;
    }
    case 'conditional': {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map((operand, index) =>
        printExpression(operand, spelling, index === 0 ? 1 : 0),
      );
      const text = `${condition} ? ${ifTrue} : ${ifFalse}`;
      return within > 0 ? `(${text})` : text;
    }
  }
}

/** As a labelled thread has it, without label and `goto`. */
export function printInstruction(instruction: Instruction, thread: Spelling): string {
  const [first, second] = expressionsOf(instruction).map((expression) => printExpression(expression, thread));
  const cell = `mem${'bytes' in instruction && instruction.bytes ? `.${8 * instruction.bytes}` : ''}[${first}]`;
  switch (instruction.kind) {
    case 'load':
      return `${thread.registers[instruction.register].name} <- ${cell}`;
    case 'store':
      return `${cell} <- ${second}`;
    case 'assign':
      return `${thread.registers[instruction.register].name} <- ${first}`;
    case 'assert':
    case 'expect':
    case 'allocate':
    case 'free':
      return `${instruction.kind} ${first}`;
    default:
      return instruction.kind;
  }
}

export function printFinally({ addresses, condition }: Finally, constant?: Spelling['constant']): string {
  const registers: { name: string }[] = [];
  const spelling = { registers, constant };
  for (const address of addresses) registers.push({ name: `mem[${printExpression(address, spelling)}]` });
  return `finally ${printExpression(condition, spelling)}`;
}
