import {
  applyBinary,
  applyUnary,
  leavesOf,
  evaluate,
  operandsOf,
  type Expression,
} from '../program/expression.js';
import {
  expressionsOf,
  type Instruction,
  type Program,
  type Thread,
  type Transition,
} from '../program/program.js';
import type { Finally } from '../program/properties.js';

export interface Code extends Pick<Thread, 'copies'> {
  readonly transitions: readonly Pick<Transition, 'instruction' | 'span'>[];
}

type IsAddress = (leaf: Expression) => boolean;

/** A `finally` as the loads that it stands for, since its addresses count like those of a thread. */
export function codeOfFinally({ addresses, condition, span }: Finally): Code {
  const loads = addresses.map((address, register): Instruction => ({ kind: 'load', register, address }));
  const instructions: Instruction[] = [...loads, { kind: 'expect', condition }];
  return { transitions: instructions.map((instruction) => ({ instruction, span })) };
}

export function codesOf(program: Program): Code[] {
  return [...program.threads, ...(program.finally ?? []).map(codeOfFinally)];
}

/** The address expression of every load and store that does not count from a shared name. */
export function looseAddresses({ transitions }: Code, isAddress: IsAddress): Expression[] {
  return transitions.flatMap(({ instruction }) =>
    'address' in instruction && baseOf(instruction.address, isAddress) === undefined
      ? [instruction.address]
      : [],
  );
}

/** The shared name in `name`, `name + e`, `e + name` or `name - e`. */
export function baseOf(address: Expression, isAddress: IsAddress): Expression | undefined {
  if (address.kind !== 'binary') return isAddress(address) ? address : undefined;
  if (address.operator === '+') return baseOf(address.left, isAddress) ?? baseOf(address.right, isAddress);
  return address.operator === '-' ? baseOf(address.left, isAddress) : undefined;
}

/** What an expression without registers is in each copy of its thread. */
export function valuesInCopies(expression: Expression, { copies }: Code): number[] | undefined {
  const leaves = leavesOf(expression);
  if (leaves.some(({ kind }) => kind === 'register')) return undefined;
  const length = typeof copies === 'number' && leaves.some(({ kind }) => kind === 'self') ? copies : 1;
  return Array.from({ length }, (_, self) => Number(evaluate(expression, [], self)));
}

/**
 * The addresses that the threads write as numbers. Once one address comes from a register, any number
 * may have travelled there: those in the code, the numbers of copies, and the `initialValues`.
 */
export function numericAddresses(
  threads: readonly Code[],
  initialValues: readonly number[],
  isAddress: IsAddress,
): Set<number> {
  const numbers = new Set<number>();
  let computed = false;
  for (const thread of threads) {
    for (const address of looseAddresses(thread, isAddress)) {
      const values = leavesOf(address).some(isAddress) ? undefined : valuesInCopies(address, thread);
      if (values === undefined) computed = true;
      else for (const value of values) numbers.add(value);
    }
  }
  if (!computed) return numbers;
  for (const value of initialValues) numbers.add(value);
  for (const { copies, transitions } of threads) {
    for (const expression of transitions.flatMap(({ instruction }) => expressionsOf(instruction))) {
      const usesSelf = typeof copies === 'number' && leavesOf(expression).some(({ kind }) => kind === 'self');
      for (let self = 0; self < (usesSelf ? copies : 1); self++)
        addNumbers(expression, self, isAddress, numbers);
    }
  }
  return numbers;
}

/** Adds the value of each part of the expression that is a plain number, and gives the value of the whole. */
function addNumbers(
  expression: Expression,
  self: number,
  isAddress: IsAddress,
  numbers: Set<number>,
): number | undefined {
  let value: number | undefined;
  if (expression.kind === 'unary') {
    const operand = addNumbers(expression.operand, self, isAddress, numbers);
    if (operand !== undefined) value = Number(applyUnary(expression.operator, operand));
  } else if (expression.kind === 'binary') {
    const left = addNumbers(expression.left, self, isAddress, numbers);
    const right = addNumbers(expression.right, self, isAddress, numbers);
    if (left !== undefined && right !== undefined)
      value = Number(applyBinary(expression.operator, left, right));
  } else if (expression.kind === 'conditional') {
    for (const operand of operandsOf(expression)) addNumbers(operand, self, isAddress, numbers);
  } else if (expression.kind !== 'register' && !isAddress(expression)) {
    value = Number(evaluate(expression, [], self));
  }
  if (value !== undefined) numbers.add(value);
  return value;
}

/** Gives each request, in order and from 1 upward, the next `length` addresses of which none is `taken`. */
export function allocator(taken: ReadonlySet<number>): (length: number) => number {
  let next = 1;
  return (length) => {
    let start = next;
    for (; next < start + length; next++) if (taken.has(next)) start = next + 1;
    return start;
  };
}
