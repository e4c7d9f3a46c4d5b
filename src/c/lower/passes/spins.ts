import { registersOf, type Expression } from '../../../program/expression.js';
import type { Exit, Step } from '../flow.js';
import { isComparison, numberOf, substitute, ZERO, type Variable } from '../terms.js';
import type { Turn } from './turns.js';

/** Terms grow as they are put into each other. */
const MOST_DERIVED = 6;

/** The count plus an offset, as long as both fit into so many bits. */
interface Count {
  readonly offset: number;
  readonly bits: number;
}

interface Comparison {
  readonly bits: number;
  readonly bound: Expression;
  readonly isOrder: boolean;
}

/** A turn of a loop that may change nothing but its count. */
export interface Spin {
  readonly counter: Variable;
  readonly isRising: boolean;
  /** From 0 to here, no cast changes the count or the next one. */
  readonly highest: number;
  /** What the turn demands of the count at its start, and one of the values that it compares that with. */
  readonly conditions: readonly Expression[];
  readonly bound: Expression;
  /** The turn without all that depends on the count. */
  readonly rest: Turn;
  /** The other registers that it sets for the next turn. */
  readonly carried: readonly Variable[];
}

function variable(register: number): Variable {
  return { kind: 'register', register };
}

export function termsOf(item: Step | Exit): readonly Expression[] {
  return 'kind' in item ? item.operands : item.guard ? [item.guard] : [];
}

/** Nothing, unless the term only casts the register and adds constants to it. */
function countIn(term: Expression, counter: number): Count | undefined {
  if (term.kind === 'register') return term.register === counter ? { offset: 0, bits: 64 } : undefined;
  if (term.kind !== 'unary' && term.kind !== 'binary') return undefined;
  const inner = countIn(term.kind === 'unary' ? term.operand : term.left, counter);
  if (inner === undefined) return undefined;
  const bits = Math.min(inner.bits, term.bits ?? 32);
  if (term.kind === 'unary') return term.operator.endsWith('signed') ? { ...inner, bits } : undefined;
  const added = numberOf(term.right);
  // With a second sum, a count could wrap in between.
  if (added === undefined || inner.offset !== 0 || !['+', '-'].includes(term.operator)) return undefined;
  return { offset: term.operator === '+' ? added : -added, bits };
}

/** It may be of the count before the turn, or after. */
function comparisonIn(test: Expression, counter: number, stride: number): Comparison | undefined {
  if (test.kind === 'unary' && test.operator === '!') return comparisonIn(test.operand, counter, stride);
  const compares = test.kind === 'binary' && isComparison(test);
  const sides = compares ? [test.left, test.right] : [test, ZERO];
  const [own, bound] = registersOf(sides[0]).includes(counter) ? sides : sides.toReversed();
  const count = countIn(own, counter);
  if (!count || ![0, stride].includes(count.offset) || registersOf(bound).includes(counter)) return undefined;
  return { bound, bits: count.bits, isOrder: compares && test.operator !== '==' && test.operator !== '!=' };
}

/** One for each bound. None, unless the turn steps the register by one and otherwise only compares it. */
function spinsOn(turn: Turn, counter: number, changed: ReadonlySet<number>, live: number[]): Spin[] {
  const derived = new Map<number, Expression>([[counter, variable(counter)]]);
  const conditions: Expression[] = [];
  const rest: (Step | Exit)[] = [];
  for (const [index, item] of turn.entries()) {
    const terms = termsOf(item);
    const used = terms.flatMap(registersOf);
    const register = 'kind' in item ? item.register : undefined;
    if (!used.some((each) => derived.has(each))) {
      if (register === counter) return [];
      if (register !== undefined) derived.delete(register);
      rest.push(item);
      continue;
    }
    if (index - rest.length > MOST_DERIVED || used.some((each) => changed.has(each) && !derived.has(each)))
      return [];
    const term = substitute(terms[0], (each) => derived.get(each));
    if (!('kind' in item)) conditions.push(term);
    else if (item.kind === 'assign') derived.set(register as number, term);
    else return [];
  }
  const next = countIn(derived.get(counter) as Expression, counter);
  if (next === undefined || Math.abs(next.offset) !== 1) return [];
  const stride = next.offset;
  const carried = live.filter((each) => each !== counter);
  const comparisons = conditions.flatMap((condition) => comparisonIn(condition, counter, stride) ?? []);
  if (comparisons.length < conditions.length || carried.some((each) => derived.has(each))) return [];
  const isRising = stride === 1;
  const highest = 2 ** (Math.min(32, next.bits, ...comparisons.map(({ bits }) => bits)) - 1) - 2;
  // An order that holds at both ends of a range holds all through it, but `!=` need not.
  return comparisons
    .filter((own) => comparisons.every((other) => other === own || other.isOrder))
    .map(({ bound }) => ({
      counter: variable(counter),
      isRising,
      highest,
      conditions,
      bound,
      rest,
      carried: carried.map(variable),
    }));
}

/** Whether it sets a register to one more or less than some register. */
export function mayCount({ kind, operands }: Step): boolean {
  const [source] = kind === 'assign' && 'operator' in operands[0] ? registersOf(operands[0]) : [];
  return source !== undefined && Math.abs(countIn(operands[0], source)?.offset ?? 0) === 1;
}

export function spinsOf(turn: Turn, liveAtHead: () => ReadonlySet<number>): Spin[] {
  const steps = turn.filter((item) => 'kind' in item);
  if (!steps.some(({ kind }) => kind === 'load') || !steps.some(mayCount)) return [];
  // A store outside a locked instruction is mostly work, and no attempt at a lock.
  let depth = 0;
  for (const { kind } of steps) {
    depth += kind === 'lock' ? 1 : kind === 'unlock' ? -1 : 0;
    if (depth < 0 || (kind === 'store' && depth === 0)) return [];
  }
  const changed = new Set(steps.flatMap(({ register }) => register ?? []));
  const live = depth === 0 ? [...changed].filter((register) => liveAtHead().has(register)) : [];
  return live.flatMap((counter) => spinsOn(turn, counter, changed, live));
}
