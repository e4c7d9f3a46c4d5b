import type { Expression } from '../../../program/expression.js';
import type { Exit, Step } from '../flow.js';
import { substitute, valueOf, ZERO, type Variable } from '../terms.js';
import { countingBits } from './cut-delays.js';
import { addRegisters } from './liveness.js';
import type { Turn } from './turns.js';

/** Terms grow as they are put into each other. */
const MOST_DERIVED = 6;

const COMPARISONS = ['<', '<=', '<u', '<=u', '==', '!='];

interface Comparison {
  readonly bound: Expression;
  readonly isOrder: boolean;
}

/** A turn of a loop that may change nothing but its count. */
export interface Spin {
  readonly counter: Variable;
  readonly isRising: boolean;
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

function registersIn(...terms: readonly Expression[]): number[] {
  const registers = new Set<number>();
  for (const term of terms) addRegisters(term, registers);
  return [...registers];
}

export function termsOf(item: Step | Exit): readonly Expression[] {
  return 'kind' in item ? item.operands : item.guard ? [item.guard] : [];
}

/** By how much the term differs from the count, if that is 1 or -1. */
function strideOf(term: Expression, counter: number): number | undefined {
  if (term.kind !== 'binary' || (countingBits(counter, term) ?? 0) < 32) return undefined;
  return (term.operator === '+') === (valueOf(term.right) === 1) ? 1 : -1;
}

/** Whether the term is the count, or the count after the turn. */
function isCount(term: Expression, counter: number, stride: number): boolean {
  if (term.kind === 'register') return term.register === counter;
  if (term.kind !== 'unary') return strideOf(term, counter) === stride;
  return (
    term.operator.endsWith('signed') && (term.bits ?? 32) >= 32 && isCount(term.operand, counter, stride)
  );
}

function comparisonIn(test: Expression, counter: number, stride: number): Comparison | undefined {
  if (isCount(test, counter, stride)) return { bound: ZERO, isOrder: false };
  if (test.kind === 'unary' && test.operator === '!') return comparisonIn(test.operand, counter, stride);
  if (test.kind !== 'binary' || !COMPARISONS.includes(test.operator)) return undefined;
  const [count, bound] = isCount(test.left, counter, stride)
    ? [test.left, test.right]
    : [test.right, test.left];
  return isCount(count, counter, stride) && !registersIn(bound).includes(counter)
    ? { bound, isOrder: test.operator.startsWith('<') }
    : undefined;
}

/** One for each bound. None, unless the turn steps the register by one and otherwise only compares it. */
function spinsOn(turn: Turn, counter: number, changed: ReadonlySet<number>, live: number[]): Spin[] {
  const derived = new Map<number, Expression>([[counter, variable(counter)]]);
  const conditions: Expression[] = [];
  const rest: (Step | Exit)[] = [];
  for (const [index, item] of turn.entries()) {
    const terms = termsOf(item);
    const used = registersIn(...terms);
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
  const stride = strideOf(derived.get(counter) as Expression, counter);
  if (stride === undefined) return [];
  const carried = live.filter((each) => each !== counter);
  const comparisons = conditions.flatMap((condition) => comparisonIn(condition, counter, stride) ?? []);
  if (comparisons.length < conditions.length || carried.some((each) => derived.has(each))) return [];
  const isRising = stride === 1;
  // An order that holds at both ends of a range holds all through it, but `!=` need not.
  return comparisons
    .filter((own) => comparisons.every((other) => other === own || other.isOrder))
    .map(({ bound }) => ({
      counter: variable(counter),
      isRising,
      conditions,
      bound,
      rest,
      carried: carried.map(variable),
    }));
}

export function spinsOf(turn: Turn, liveAtHead: () => ReadonlySet<number>): Spin[] {
  const steps = turn.filter((item) => 'kind' in item);
  const computes = (step: Step): boolean => step.kind === 'assign' && step.operands[0].kind === 'binary';
  if (!steps.some(({ kind }) => kind === 'load') || !steps.some(computes)) return [];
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
