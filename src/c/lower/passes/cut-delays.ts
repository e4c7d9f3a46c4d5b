import { registersOf, type Expression } from '../../../program/expression.js';
import { blocksFrom, type Block, type Exit, type Flow } from '../flow.js';
import { binary, isComparison, not, numberOf, substitute, unary, ZERO } from '../terms.js';
import { Liveness } from './liveness.js';
import { soleSuccessor } from './merge-blocks.js';
import { isInvisible } from './peel-rows.js';
import { widthsIn, type Fits } from './widths.js';

/** Terms grow as they are put into each other, and a loop that only counts is short. */
const MOST_ASSIGNMENTS = 6;

/** What a turn makes of each register that it sets, in terms of the values before it. */
type Effect = Map<number, Expression>;

function run({ steps }: Block, effect: Effect): void {
  for (const { register, operands } of steps)
    if (register !== undefined)
      effect.set(
        register,
        substitute(operands[0], (each) => effect.get(each)),
      );
}

/** The width in which the register goes up or down by one, and so takes every value in turn. */
function countingBits(register: number, next: Expression | undefined): number | undefined {
  if (next?.kind !== 'binary' || (next.operator !== '+' && next.operator !== '-')) return undefined;
  const counts = next.left.kind === 'register' && next.left.register === register;
  return counts && Math.abs(numberOf(next.right) ?? 0) === 1 ? next.bits : undefined;
}

/** Those that a turn changes. */
function changedIn(term: Expression, effect: Effect): number[] {
  return [...new Set(registersOf(term))].filter((register) => effect.has(register));
}

function sidesOf(test: Expression): Expression[] {
  if (test.kind === 'unary') return sidesOf(test.operand);
  return test.kind === 'binary' ? [test.left, test.right] : [];
}

/** How a comparison of the bare counter comes out once its two sides are equal. */
function atEquality(test: Expression, counter: number): Expression | undefined {
  if (test.kind === 'unary' && test.operator === '!') {
    const inner = atEquality(test.operand, counter);
    return inner && not(inner);
  }
  if (test.kind !== 'binary' || !isComparison(test)) return undefined;
  const isBare = [test.left, test.right].some(
    (side) => side.kind === 'register' && side.register === counter,
  );
  return isBare ? binary(test.operator, ZERO, ZERO) : undefined;
}

/** A test that shows that the loop ends: its condition fails once the counter has come to its bound. */
function endingOf(condition: Expression, effect: Effect, fits: Fits): Expression | undefined {
  const [counter, ...others] = changedIn(condition, effect);
  const bits = others.length === 0 ? countingBits(counter, effect.get(counter)) : undefined;
  if (bits === undefined) return undefined;
  const bound = sidesOf(condition).find((side) => changedIn(side, effect).length === 0);
  // A test of the bound would fail where an abstraction does not know that.
  const atBound = bound && bound.kind !== 'constant' ? atEquality(condition, counter) : undefined;
  if (bound && atBound && fits(bound, bits)) return not(atBound);
  const last = unary('signed', bound ?? ZERO, bits);
  return not(substitute(condition, (register) => (register === counter ? last : undefined)));
}

function cut(
  head: Block,
  enter: Exit,
  leave: Exit,
  isLive: (register: number) => boolean,
  fits: Fits,
): boolean {
  const { origin } = enter;
  const body = enter.to === head ? { steps: [], exits: [{ to: head, origin }] } : enter.to;
  const steps = [...head.steps, ...body.steps];
  if (enter.guard === undefined || soleSuccessor(body) !== head || !steps.every(isInvisible)) return false;
  if (steps.filter(({ kind }) => kind === 'assign').length > MOST_ASSIGNMENTS) return false;
  const effect: Effect = new Map();
  run(head, effect);
  const condition = substitute(enter.guard, (register) => effect.get(register));
  run(body, effect);
  const ends = endingOf(condition, effect, fits);
  if (ends === undefined || [...effect.keys()].some(isLive)) return false;
  head.exits = head.exits.map((exit) => (exit === enter ? { ...exit, to: body } : exit));
  body.exits = [
    { to: leave.to, guard: ends, origin },
    { to: head, guard: not(ends), origin },
  ];
  return true;
}

/**
 * A loop that only counts to pass the time, as in a back-off, ends after its first turn. That one passes the same
 * places for fences as all the others. Tells whether there were any.
 */
export function cutDelays(flow: Flow): boolean {
  const blocks = blocksFrom(flow.entry);
  let liveness: Liveness | undefined;
  let widths: Fits | undefined;
  const fits: Fits = (term, bits) => (widths ??= widthsIn(flow))(term, bits);
  const isCut = (head: Block, enter: Exit, leave: Exit): boolean =>
    cut(
      head,
      enter,
      leave,
      (register) => (liveness ??= new Liveness(blocks)).at(leave.to).has(register),
      fits,
    );
  const delays = blocks.filter((head) => {
    const [first, second] = head.exits;
    const isBranch = head.exits.length === 2 && first.holds === true && second.holds === false;
    return isBranch && (isCut(head, first, second) || isCut(head, second, first));
  });
  return delays.length > 0;
}
