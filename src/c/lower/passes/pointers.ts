import { operandsOf, type Expression } from '../../../program/expression.js';
import { stepsOf, type Flow, type Step } from '../flow.js';
import type { AddressSpace, MemoryObject } from '../memory/address-space.js';
import { isTest, numberOf, splitSum } from '../terms.js';

/** Stands for every object whose address has been in memory. */
export const EXPOSED = 'exposed';

export type Target = MemoryObject | typeof EXPOSED;

export interface Access {
  readonly step: Step;
  readonly kind: 'load' | 'store' | 'free';
  readonly address: Expression;
  /** If it is a constant. */
  readonly bytes?: number;
  readonly targets: ReadonlySet<Target>;
}

export interface Pointers {
  readonly accesses: readonly Access[];
  /** The objects whose address the thread may put into memory, or hand to another thread. */
  readonly exposed: ReadonlySet<Target>;
}

/** An amount that is known to divide the term. */
export function strideOf(term: Expression): number {
  if (term.kind !== 'binary' || term.bits !== 64) return 1;
  if (term.operator === '*') return Math.abs(numberOf(term.right) ?? 1) || 1;
  if (term.operator !== '+') return 1;
  let [a, b] = [strideOf(term.left), strideOf(term.right)];
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}

/**
 * Finds the objects that each access may touch. A value may point into an object if it is computed from a constant
 * that does, whatever the order of the steps. A block that the flow has yet to allocate is no object.
 */
export function pointersOf(flow: Flow, space: AddressSpace): Pointers {
  const steps = stepsOf(flow);
  const held = new Map<number, Set<Target>>();
  const collect = (term: Expression, targets: Set<Target>): Set<Target> => {
    if (term.kind === 'register') held.get(term.register)?.forEach((target) => targets.add(target));
    else if (term.kind === 'constant') {
      const located = space.locate(term.value);
      if (located !== undefined) targets.add(located.object);
    } else if (!isTest(term)) {
      const [index, base] = splitSum(term);
      // A scaled index into an object leads to that object, wherever the index comes from.
      const isElement = strideOf(index) > 1 && space.locate(numberOf(base) ?? 0) !== undefined;
      const operands = isElement ? [base] : operandsOf(term).slice(term.kind === 'conditional' ? 1 : 0);
      for (const operand of operands) collect(operand, targets);
    }
    return targets;
  };

  const definitions = steps.flatMap((step) =>
    step.register === undefined ? [] : [{ step, register: step.register }],
  );
  for (let grown = true; grown;) {
    grown = false;
    for (const { step, register } of definitions) {
      const targets = held.get(register) ?? new Set();
      const before = targets.size;
      if (step.kind === 'assign') collect(step.operands[0], targets);
      else if (step.kind === 'load' || step.kind === 'join') targets.add(EXPOSED);
      held.set(register, targets);
      grown ||= targets.size > before;
    }
  }

  const accesses: Access[] = [];
  const exposed = new Set<Target>();
  for (const step of steps) {
    const { kind, operands } = step;
    const add = (access: Access['kind'], address: Expression, bytes?: number): void => {
      accesses.push({ step, kind: access, address, bytes, targets: collect(address, new Set()) });
    };
    if (kind === 'load' || kind === 'store') add(kind, operands[0], step.bytes);
    if (kind === 'free') add(kind, operands[0]);
    if (kind === 'copy') add('load', operands[1], numberOf(operands[2]));
    if (kind === 'copy' || kind === 'fill') add('store', operands[0], numberOf(operands[2]));
    if (kind === 'store' || kind === 'fill') collect(operands[1], exposed);
    if (kind === 'spawn' || kind === 'end') for (const operand of operands) collect(operand, exposed);
  }
  return { accesses, exposed };
}
