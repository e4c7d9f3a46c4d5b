import { posix } from 'node:path';
import type { WitnessStep } from '../attacks/witness.js';
import {
  arrivalOf,
  delaysIn,
  type Evidence,
  failingStep,
  isAttack,
  keySteps,
  outsideWrappers,
  stepNumbers,
} from './evidence.js';
import { describeStep, plural } from './story.js';

type Calls = NonNullable<WitnessStep['calls']>;

interface ThreadRow {
  /** Index into the table's `threads`. */
  readonly column: number;
  /** `12`, or `ring.h:12` in another file than the one checked. */
  readonly line: string;
  /** How many rows of calls it stands under. */
  readonly depth: number;
  readonly text: string;
}

export interface StepRow extends ThreadRow {
  readonly kind: 'step';
  readonly number: number;
  readonly step: WitnessStep;
  /** Cited by a sentence, or the moment at which a delayed store reaches memory. Never folded. */
  readonly key: boolean;
  /** A property fails here. */
  readonly fails: boolean;
}

/** The calls that a thread has entered since its last row. Its line is that of the outermost. */
export interface CallRow extends ThreadRow {
  readonly kind: 'call';
}

export interface FoldRow {
  readonly kind: 'fold';
  readonly count: number;
  readonly text: string;
}

export interface WitnessTable {
  /** The thread that delays a store first, then the others that have a row, as they appear. */
  readonly threads: readonly string[];
  readonly rows: readonly (StepRow | CallRow | FoldRow)[];
  /** Where those of the threads that never end are left. */
  readonly waits: readonly Pick<ThreadRow, 'column' | 'line'>[];
}

/** The key steps and those nearest to them, so that what is folded comes in few, long stretches. */
function stepsToShow(
  numbers: ReadonlyMap<number, number>,
  keys: ReadonlySet<number>,
  maxSteps: number,
): Set<number> {
  const indices = [...numbers.keys()];
  if (indices.length <= maxSteps) return new Set(indices);
  const distances = indices.map((index) => (keys.has(index) ? 0 : Infinity));
  for (let at = 1; at < indices.length; at++) distances[at] = Math.min(distances[at], distances[at - 1] + 1);
  for (let at = indices.length - 1; at > 0; at--)
    distances[at - 1] = Math.min(distances[at - 1], distances[at] + 1);
  const ranked = [...indices.keys()].sort((a, b) => distances[a] - distances[b] || b - a);
  const shown = new Set(ranked.slice(0, Math.max(maxSteps, keys.size)));
  // The row for a fold would be no shorter than a single step.
  const isHidden = (at: number): boolean => at in indices && !shown.has(at);
  return new Set(indices.filter((_, at) => shown.has(at) || !(isHidden(at - 1) || isHidden(at + 1))));
}

/** That a store reaches memory only puzzles a reader who has not seen the store. */
function withoutStrayArrivals(
  witness: readonly WitnessStep[],
  shown: Set<number>,
  keys: ReadonlySet<number>,
): Set<number> {
  const issues = [...shown].filter((index) => witness[index].action === 'issue' && witness[index].delayed);
  const expected = new Set([...keys, ...issues.map((issue) => arrivalOf(witness, issue))]);
  return new Set([...shown].filter((index) => witness[index].action !== 'store' || expected.has(index)));
}

/** Where a state is what fails, the last step of each thread shows how it got there. */
function lastSteps(evidence: Evidence, numbers: ReadonlyMap<number, number>): number[] {
  if (isAttack(evidence) || failingStep(evidence) !== undefined) return [];
  const { witness } = evidence;
  const own = [...numbers.keys()].filter((index) => witness[index].action !== 'store');
  return [...new Map(own.map((index) => [witness[index].thread, index])).values()];
}

/** Files go by their base names, unless two of the witness share one. */
function lineLabels(witness: readonly WitnessStep[]): (at: { line: number; path?: string }) => string {
  const paths = new Set(
    witness.flatMap((step) => [step, ...(step.calls ?? [])]).flatMap((at) => at.path ?? []),
  );
  const areDistinct = new Set([...paths].map((path) => posix.basename(path))).size === paths.size;
  return ({ line, path }) =>
    path === undefined ? String(line) : `${areDistinct ? posix.basename(path) : path}:${line}`;
}

/** The calls that one thread's rows stand under. */
class CallStack {
  private calls: Calls = [];
  /** For each open row of calls, the index into `calls` of its outermost. */
  private starts: number[] = [];

  get depth(): number {
    return this.starts.length;
  }

  /** Gives the calls that are new. */
  moveTo(calls: Calls): Calls {
    const differing = calls.findIndex((call, at) => JSON.stringify(call) !== JSON.stringify(this.calls[at]));
    const kept = differing < 0 ? calls.length : differing;
    this.calls = calls;
    this.starts = [...this.starts.filter((start) => start < kept), ...(differing < 0 ? [] : [kept])];
    return calls.slice(kept);
  }
}

/** The execution with one column a thread. Past about `maxSteps`, the steps that matter least are folded. */
export function witnessTable(evidence: Evidence, maxSteps = 24): WitnessTable {
  const { witness } = evidence;
  const numbers = stepNumbers(evidence);
  const keys = keySteps(evidence);
  const nearest = stepsToShow(numbers, new Set([...keys, ...lastSteps(evidence, numbers)]), maxSteps);
  const shown = nearest.size < numbers.size ? withoutStrayArrivals(witness, nearest, keys) : nearest;
  const lineLabel = lineLabels(witness);
  const delaying = delaysIn(evidence)
    .slice(0, 1)
    .map(({ store }) => store);
  const threads = [...new Set([...delaying, ...shown].map((index) => witness[index].thread))];
  const stacks: CallStack[] = [];
  const rows: WitnessTable['rows'][number][] = [];
  let previous = 0;
  const foldBefore = (number: number): void => {
    const count = number - previous - 1;
    if (count > 0) rows.push({ kind: 'fold', count, text: `${plural(count, 'step')} left out` });
    previous = number;
  };
  for (const [index, number] of numbers) {
    if (!shown.has(index)) continue;
    const step = outsideWrappers(witness[index]);
    foldBefore(number);
    const column = threads.indexOf(step.thread);
    const stack = (stacks[column] ??= new CallStack());
    // A store reaches memory wherever its thread is by then.
    const isArrival = step.action === 'store';
    const entered = isArrival ? [] : stack.moveTo(step.calls ?? []);
    const depth = isArrival ? 0 : stack.depth;
    if (entered.length > 0) {
      const text = entered.map(({ callee }) => `${callee}()`).join(' > ');
      rows.push({ kind: 'call', column, line: lineLabel(entered[0]), depth: depth - 1, text });
    }
    const [line, text] = [lineLabel(step), describeStep(step)];
    const [key, fails] = [keys.has(index), index === failingStep(evidence)];
    rows.push({ kind: 'step', number, column, line, depth, step, text, key, fails });
  }
  foldBefore(numbers.size + 1);
  const waits = (isAttack(evidence) ? [] : (evidence.waits ?? []))
    .map((wait) => ({ column: threads.indexOf(wait.thread), line: lineLabel(wait) }))
    .filter(({ column }) => column >= 0);
  return { threads, rows, waits };
}
