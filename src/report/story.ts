// The words that every output shares. All of it is plain text that holds users' names as they are:
// a renderer escapes it for its own medium.
import type { CycleEdge, WitnessStep } from '../attacks/witness.js';
import type { AttackReport, FenceReport, FileReport, PlaceReport, Verdict } from '../check/report.js';

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  robust: 'robust',
  'not-robust': 'not robust',
  safe: 'safe',
  waived: 'waived',
  unsafe: 'unsafe',
  unknown: 'unknown',
  error: 'error',
};

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Hides the rounding noise of a sum, such as that of 0.1 + 0.2. */
export function formatCost(cost: number): string {
  return String(Number(cost.toPrecision(15)));
}

/** `flag[1]`, or `mem[7]` for an address with no name. */
export function variableOf(step: WitnessStep): string {
  return step.name ?? `mem[${step.address}]`;
}

/** The delayed store and the load that overtakes it, in one sentence. */
export function summarize({ witness, cycle }: AttackReport): string {
  const store = witness[cycle[0].from];
  const load = witness[cycle[0].to];
  return (
    `In ${store.thread}, the load of ${variableOf(load)} on line ${load.line} can overtake the store to ` +
    `${variableOf(store)} on line ${store.line}, which is still in the store buffer.`
  );
}

/** A cell of the witness table. A store that reaches memory at once is one row, that of its `issue`. */
export function describeStep(step: WitnessStep): string {
  const access = `${variableOf(step)} = ${step.value}`;
  switch (step.action) {
    case 'issue':
      return step.delayed ? `store ${access} (buffered)` : `store ${access}`;
    case 'store':
      return `${access} reaches memory`;
    case 'load':
      return step.early ? `load ${access} (own buffer)` : `load ${access}`;
    case 'fence':
      return 'mfence';
    case 'membarrier':
    case 'lock':
    case 'unlock':
      return step.action;
    case 'local':
      return step.holds === undefined ? step.text : `${step.text} is ${step.holds}`;
  }
}

function cycleSteps({ cycle }: AttackReport): Set<number> {
  return new Set(cycle.flatMap(({ from, to }) => [from, to]));
}

/** The numbers, from 1, that tables and sentences give the steps worth showing, by index into the witness. */
export function stepNumbers(attack: AttackReport): Map<number, number> {
  const onCycle = cycleSteps(attack);
  const numbers = new Map<number, number>();
  attack.witness.forEach((step, index) => {
    const isNoise = step.synthetic || (step.action === 'store' && !step.delayed);
    if (!isNoise || onCycle.has(index)) numbers.set(index, numbers.size + 1);
  });
  return numbers;
}

export interface StepRow {
  readonly kind: 'step';
  readonly number: number;
  /** Index into the table's `threads`. */
  readonly column: number;
  readonly step: WitnessStep;
  readonly text: string;
  /** On the cycle, or the moment at which the attack's delayed store reaches memory. Never folded. */
  readonly key: boolean;
}

export interface FoldRow {
  readonly kind: 'fold';
  readonly count: number;
  readonly text: string;
}

export interface WitnessTable {
  /** The attacker first, then the other threads that have a row, as they appear. */
  readonly threads: readonly string[];
  readonly rows: readonly (StepRow | FoldRow)[];
}

/** Buffers are first in, first out, so a thread's n-th `store` belongs to its n-th `issue`. */
function arrivalOf(witness: readonly WitnessStep[], issue: number): number {
  const indicesOf = (action: WitnessStep['action']): number[] =>
    witness.flatMap((step, index) =>
      step.thread === witness[issue].thread && step.action === action ? [index] : [],
    );
  return indicesOf('store')[indicesOf('issue').indexOf(issue)];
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

/** The execution with one column a thread. Past about `maxSteps`, the steps that matter least are folded. */
export function witnessTable(attack: AttackReport, maxSteps = 24): WitnessTable {
  const { witness, cycle } = attack;
  const numbers = stepNumbers(attack);
  const keys = cycleSteps(attack).add(arrivalOf(witness, cycle[0].from));
  const shown = stepsToShow(numbers, keys, maxSteps);
  const threads = [witness[cycle[0].from].thread];
  const rows: (StepRow | FoldRow)[] = [];
  let previous = 0;
  const foldBefore = (number: number): void => {
    const count = number - previous - 1;
    if (count > 0) rows.push({ kind: 'fold', count, text: `${plural(count, 'step')} left out` });
    previous = number;
  };
  for (const [index, number] of numbers) {
    if (!shown.has(index)) continue;
    const step = witness[index];
    if (!threads.includes(step.thread)) threads.push(step.thread);
    foldBefore(number);
    const column = threads.indexOf(step.thread);
    rows.push({ kind: 'step', number, column, step, text: describeStep(step), key: keys.has(index) });
  }
  foldBefore(numbers.size + 1);
  return { threads, rows };
}

/** A few words for an arrow of the cycle. */
export const RELATION_WORDS: Readonly<Record<CycleEdge['relation'], string>> = {
  program: 'program order',
  store: 'overwritten by',
  source: 'read by',
  conflict: 'reads the value before',
  atomic: 'same locked section',
};

function deed(step: WitnessStep): string {
  if (step.address === undefined) return `runs ${describeStep(step)}`;
  return `${step.action === 'load' ? 'loads' : 'stores'} ${variableOf(step)} = ${step.value}`;
}

/** One sentence for each edge of the happens-before cycle. They cite the table's step numbers. */
export function describeCycle(attack: AttackReport): string[] {
  const numbers = stepNumbers(attack);
  return attack.cycle.map(({ from, to, relation }) => {
    const next = attack.witness[to];
    const first = `${attack.witness[from].thread} ${deed(attack.witness[from])} (step ${numbers.get(from)})`;
    const second = {
      program: `before it ${deed(next)}`,
      store: `before ${next.thread} overwrites it with ${next.value}`,
      source: `before ${next.thread} loads that value`,
      conflict: `before ${next.thread} overwrites it with ${next.value}`,
      atomic: `in the same locked section as it ${deed(next)}`,
    }[relation];
    return `${first} ${second} (step ${numbers.get(to)}).`;
  });
}

/** What follows from the sentences of `describeCycle`. */
export function concludeCycle(attack: AttackReport): string {
  const first = stepNumbers(attack).get(attack.cycle[0].from);
  return `So step ${first} would have to come before itself: only the store buffer makes this possible.`;
}

/** For a model with `[*]` threads, the size of the instance that the witness runs in. */
export function describeCopies({ copies = {} }: AttackReport): string | undefined {
  const counts = Object.entries(copies).map(([thread, n]) => `${plural(n, 'copy', 'copies')} of ${thread}`);
  return counts.length === 0 ? undefined : `This execution takes ${counts.join(' and ')}.`;
}

/** `in t1, at label l1`; the caller adds the line. */
export function describePlace({ thread, label, kind }: PlaceReport): string {
  const where = {
    label: `at label ${label}`,
    statement: 'before this statement',
    'block-end': 'at the end of this block',
  }[kind];
  return `in ${thread}, ${where}`;
}

/** `2 fences, cost 2`. */
export function describeFences({ places, cost }: FenceReport): string {
  return `${plural(places.length, 'fence')}, cost ${formatCost(cost)}`;
}

/** What a reader should know of a file's fences, a sentence each: how far they hold and what the cost map gained. */
export function fenceNotes({ fences, parameterized, costMap }: FileReport): string[] {
  if (fences === null || fences.places.length === 0) return [];
  const { optimal, fewest, cost } = fences;
  const notes = [];
  if (!optimal) notes.push('These fences make the model robust, but a cheaper set may exist.');
  if (parameterized) notes.push('They hold for any number of copies.');
  if (costMap !== undefined) notes.push(`Costs are from ${costMap}.`);
  if (fewest !== undefined) {
    const price = formatCost(fewest.cost) === formatCost(cost) ? 'the same' : formatCost(fewest.cost);
    notes.push(`The set with the fewest fences (${fewest.count}) would cost ${price}.`);
  }
  return notes;
}

/** `3 models: 2 robust, 1 not robust`. */
export function describeTotals(files: readonly FileReport[]): string {
  const counts = Object.entries({ fixed: 'fixed', ...VERDICT_WORDS }).flatMap(([verdict, words]) => {
    const count = files.filter((file) => (file.fixed ? 'fixed' : file.verdict) === verdict).length;
    return count === 0 ? [] : [verdict === 'error' ? plural(count, words) : `${count} ${words}`];
  });
  return plural(files.length, 'model') + (counts.length === 0 ? '' : `: ${counts.join(', ')}`);
}
