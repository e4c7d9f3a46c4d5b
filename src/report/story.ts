// The words that every output shares. All of it is plain text that holds users' names as they are:
// a renderer escapes it for its own medium.
import type { CycleEdge, WitnessStep } from '../attacks/witness.js';
import { isHarness } from '../c/options.js';
import { lineOf } from '../check/describe.js';
import {
  type AttackReport,
  type FenceReport,
  type FileReport,
  passes,
  type PlaceReport,
  type Verdict,
  type ViolationReport,
} from '../check/report.js';
import { delaysIn, type Evidence, isAttack, outsideWrappers, stepNumbers } from './evidence.js';

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  robust: 'robust',
  safe: 'safe',
  waived: 'waived',
  'not-robust': 'not robust',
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

/** `x = 1`, or `next = &node[1]`. */
function accessOf(step: WitnessStep): string {
  return `${variableOf(step)} = ${step.shown ?? step.value}`;
}

function overtaking(store: WitnessStep, load: WitnessStep, verb: string): string {
  return (
    `In ${store.thread}, the load of ${variableOf(load)} on ${lineOf(outsideWrappers(load))} ${verb} the store to ` +
    `${variableOf(store)} on ${lineOf(outsideWrappers(store))}, which is still in the store buffer.`
  );
}

const LOGIC_BUG = 'This is a logic bug, which no fence mends: it needs no store buffer.';

/** What goes wrong: a violation's harm, or an attack's delayed store and the load that overtakes it. */
export function summarize(evidence: Evidence): string {
  if (!isAttack(evidence))
    return evidence.under === 'sc' ? `${LOGIC_BUG} ${evidence.message}` : evidence.message;
  const { witness, cycle } = evidence;
  return overtaking(witness[cycle[0].from], witness[cycle[0].to], 'can overtake');
}

/** One attack in a line. */
export function briefAttack({ witness, cycle }: AttackReport): string {
  const [store, load] = [witness[cycle[0].from], witness[cycle[0].to]];
  const where = (step: WitnessStep): string => `${variableOf(step)} (${lineOf(outsideWrappers(step))})`;
  return `${store.thread}: the load of ${where(load)} can overtake the store to ${where(store)}`;
}

/** A cell of the witness table. A store that reaches memory at once is one row, that of its `issue`. */
export function describeStep(step: WitnessStep): string {
  // An invalid access has no address to name.
  if (step.address === undefined && (step.action === 'issue' || step.action === 'load')) return step.text;
  const access = accessOf(step);
  switch (step.action) {
    case 'issue':
      return step.delayed ? `store ${access} (buffered)` : `store ${access}`;
    case 'store':
      return `${access} reaches memory`;
    case 'load':
      return step.early ? `load ${access} (own buffer)` : `load ${access}`;
    case 'fence':
      return /mfence/i.test(step.text) ? 'mfence' : `${step.text} (fence)`;
    case 'membarrier':
    case 'lock':
    case 'unlock':
      return step.action;
    case 'local':
      if (step.skipsTurns) return 'many turns of the loop, like this one:';
      return step.holds === undefined ? step.text : `${step.text} is ${step.holds}`;
  }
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
  return `${step.action === 'load' ? 'loads' : 'stores'} ${accessOf(step)}`;
}

/** One sentence for each edge of the happens-before cycle. They cite the table's step numbers. */
export function describeCycle(attack: AttackReport): string[] {
  const numbers = stepNumbers(attack);
  return attack.cycle.map(({ from, to, relation }) => {
    const next = attack.witness[to];
    const first = `${attack.witness[from].thread} ${deed(attack.witness[from])} (step ${numbers.get(from)})`;
    const second = {
      program: `before it ${deed(next)}`,
      store: `before ${next.thread} overwrites it with ${next.shown ?? next.value}`,
      source: `before ${next.thread} loads that value`,
      conflict: `before ${next.thread} overwrites it with ${next.shown ?? next.value}`,
      atomic: `in the same locked section as it ${deed(next)}`,
    }[relation];
    return `${first} ${second} (step ${numbers.get(to)}).`;
  });
}

function describeDelays(violation: ViolationReport): string[] {
  const { witness } = violation;
  const numbers = stepNumbers(violation);
  return delaysIn(violation).map(({ store, load, staleLoad }) => {
    const delay = overtaking(witness[store], witness[load], 'overtakes');
    const steps = `${delay.slice(0, -1)} (steps ${numbers.get(store)} and ${numbers.get(load)}).`;
    if (staleLoad === undefined) return steps;
    const stale = witness[staleLoad];
    return `${steps} So ${stale.thread} still ${deed(stale)} (step ${numbers.get(staleLoad)}).`;
  });
}

/** Why an execution needs x86's store buffers. */
export interface Explanation {
  readonly lead: string;
  readonly reasons: readonly string[];
  readonly conclusion?: string;
}

/** Nothing for a logic bug. The sentences cite the table's step numbers. */
export function explain(evidence: Evidence): Explanation | undefined {
  if (isAttack(evidence)) {
    const first = stepNumbers(evidence).get(evidence.cycle[0].from);
    return {
      lead: 'No interleaving of the threads matches it. One would need this order:',
      reasons: describeCycle(evidence),
      conclusion: `So step ${first} would have to come before itself: only the store buffer makes this possible.`,
    };
  }
  const reasons = describeDelays(evidence);
  if (reasons.length === 0) return undefined;
  const more = evidence.delays.length - reasons.length;
  return {
    lead: evidence.delays.length === 1 ? 'The delay that matters:' : 'The delays that matter:',
    reasons,
    conclusion: more > 0 ? `The execution has ${plural(more, 'more such delay')}.` : undefined,
  };
}

/** The sentences before the table. */
export function introduceExecution(evidence: Evidence): string {
  const machine = !isAttack(evidence) && evidence.under === 'sc' ? 'any processor' : 'x86';
  return [describeCopies(evidence), `On ${machine}, this can happen:`].filter(Boolean).join(' ');
}

/** For a model with `[*]` threads, the size of the instance that the witness runs in. */
export function describeCopies({ copies = {} }: Evidence): string | undefined {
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

export function describeRobustPrice({ robust, places, cost }: FenceReport): string | undefined {
  if (robust === undefined) return undefined;
  if (robust.count === places.length && robust.cost === cost) return 'These fences also make it robust.';
  return `Making it robust would take ${plural(robust.count, 'fence')}, cost ${formatCost(robust.cost)}.`;
}

/** What a file's fences go into. Those of a harness are mostly in its headers. */
export function subjectOf({ path }: FileReport): string {
  return isHarness(path) ? 'the code' : 'the model';
}

/** What a file's fences make it. */
export function aimOfFences({ verdict, require, waivers }: FileReport): string {
  if (require === 'safe') return 'correct';
  const robust = waivers === undefined ? 'robust' : 'robust but for its waivers';
  return verdict === 'unsafe' ? `correct and ${robust}` : robust;
}

/** What a reader should know of a file's fences, a sentence each: how far they hold and what other sets would cost. */
export function fenceNotes(file: FileReport): string[] {
  const { fences, parameterized, costMap } = file;
  if (fences === null || fences.places.length === 0) return [];
  const { optimal, fewest, cost } = fences;
  const robustPrice = describeRobustPrice(fences);
  const notes = [];
  if (!optimal)
    notes.push(`These fences make ${subjectOf(file)} ${aimOfFences(file)}, but a cheaper set may exist.`);
  if (robustPrice !== undefined) notes.push(robustPrice);
  if (parameterized) notes.push('They hold for any number of copies.');
  if (costMap !== undefined) notes.push(`Costs are from ${costMap}.`);
  if (fewest !== undefined) {
    const price = formatCost(fewest.cost) === formatCost(cost) ? 'the same' : formatCost(fewest.cost);
    notes.push(`The set with the fewest fences (${fewest.count}) would cost ${price}.`);
  }
  return notes;
}

/** `robust for any number of copies`. */
export function describeVerdict({ verdict, parameterized }: FileReport): string {
  return VERDICT_WORDS[verdict] + (parameterized && passes(verdict) ? ' for any number of copies' : '');
}

/** `3 models: 2 robust, 1 not robust`. */
export function describeTotals(files: readonly FileReport[]): string {
  const counts = Object.entries({ fixed: 'fixed', ...VERDICT_WORDS }).flatMap(([verdict, words]) => {
    const count = files.filter((file) => (file.fixed ? 'fixed' : file.verdict) === verdict).length;
    return count === 0 ? [] : [verdict === 'error' ? plural(count, words) : `${count} ${words}`];
  });
  return plural(files.length, 'model') + (counts.length === 0 ? '' : `: ${counts.join(', ')}`);
}
