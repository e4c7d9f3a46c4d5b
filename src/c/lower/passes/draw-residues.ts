// A random number has too many values to try, but the code mostly looks only at a remainder, as in `rand() % 100 < 30`.
// Then one number for each outcome stands for all.
import { evaluate, operandsOf, type Expression } from '../../../program/expression.js';
import type { Value } from '../../../program/value.js';
import { expandSteps, setResult } from '../builder.js';
import { blocksFrom, stepsOf, type Flow } from '../flow.js';
import { constant, numberOf, substitute } from '../terms.js';

const LONGEST_PERIOD = 10_000;
/** More would mostly turn a clear refusal into a time-out. */
const MOST_OUTCOMES = 16;
const LONGEST_CHAIN = 32;

/** A term in which the register of one draw occurs once, and no other. So it cannot mix two turns of a loop. */
interface Chain {
  readonly draw: number;
  readonly term: Expression;
  readonly length: number;
}

function variableOperands(term: Expression): Expression[] {
  return operandsOf(term).filter(({ kind }) => kind !== 'constant');
}

function chainOf(term: Expression, chains: ReadonlyMap<number, Chain>): Chain | undefined {
  let root = term;
  for (let inner; (inner = variableOperands(root)).length === 1;) [root] = inner;
  const chain = root.kind === 'register' ? chains.get(root.register) : undefined;
  return chain && { draw: chain.draw, term: substitute(term, () => chain.term), length: chain.length + 1 };
}

/** A draw has 31 bits, so a wider cast keeps it. */
function isDraw(term: Expression): boolean {
  if (term.kind !== 'unary') return term.kind === 'register';
  return term.operator.endsWith('signed') && (term.bits ?? 32) >= 32 && isDraw(term.operand);
}

/** After how many numbers a chain repeats its values. */
function periodOf(term: Expression): number {
  if (term.kind === 'register') return Infinity;
  if (term.kind !== 'binary' || !isDraw(term.left))
    return Math.max(1, ...variableOperands(term).map(periodOf));
  const right = numberOf(term.right) ?? 0;
  if (right <= 0 || right > LONGEST_PERIOD) return Infinity;
  if (term.operator === '&') return 2 ** (32 - Math.clz32(right));
  return term.operator.startsWith('%') ? right : Infinity;
}

/** One number for each way in which the chains can come out together. Nothing, if there are too many. */
function outcomesOf(draw: number, observed: readonly Expression[]): number[] | undefined {
  const periods = observed.map(periodOf);
  const outcomes = new Map<string, number>();
  const registers: Value[] = [];
  for (let number = 0; number < LONGEST_PERIOD; number++) {
    registers[draw] = number;
    const key = observed.map((term) => evaluate(term, registers, 0)).join();
    if (!outcomes.has(key)) outcomes.set(key, number);
    if (outcomes.size > MOST_OUTCOMES || periods.includes(Infinity)) return undefined;
    if (periods.every((period) => (number + 1) % period === 0)) return [...outcomes.values()];
  }
  return undefined;
}

/** By the register of each draw, all that the code sees of it. */
function observations(flow: Flow): Map<number, Expression[]> {
  const steps = stepsOf(flow);
  const definitions = new Map<number | undefined, number>();
  for (const { register } of steps) definitions.set(register, (definitions.get(register) ?? 0) + 1);
  const chains = new Map<number, Chain>();
  const observed = new Map<number, Expression[]>();
  for (const step of steps) {
    const { register, operands } = step;
    if (register === undefined || definitions.get(register) !== 1) continue;
    const chain = step.kind === 'assign' ? chainOf(operands[0], chains) : undefined;
    if (chain !== undefined && chain.length < LONGEST_CHAIN) chains.set(register, chain);
    if (step.kind !== 'unknown' || !step.isRandom) continue;
    chains.set(register, { draw: register, term: { kind: 'register', register }, length: 0 });
    observed.set(register, []);
  }
  const observe = (term: Expression): void => {
    const chain = chainOf(term, chains);
    if (chain === undefined) variableOperands(term).forEach(observe);
    else observed.get(chain.draw)?.push(chain.term);
  };
  for (const { register, operands } of steps)
    if (register === undefined || !chains.has(register)) operands.forEach(observe);
  for (const { exits } of blocksFrom(flow.entry)) for (const { guard } of exits) if (guard) observe(guard);
  return observed;
}

/** Turns each random number of which the code sees only a few outcomes into a free choice. */
export function drawResidues(flow: Flow): void {
  if (!stepsOf(flow).some((step) => step.kind === 'unknown' && step.isRandom)) return;
  const observed = observations(flow);
  expandSteps(flow, (step) => {
    const draw = step.register ?? -1;
    const terms = observed.get(draw);
    const numbers = terms && outcomesOf(draw, terms);
    return (
      numbers &&
      ((code) => code.choose(numbers.map((each) => ({ body: () => setResult(code, step, constant(each)) }))))
    );
  });
}
