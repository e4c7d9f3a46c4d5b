// An attack and a violation are both shown as an execution. This is what they have in common.
import type { WitnessStep } from '../attacks/witness.js';
import type { AttackReport, FileReport, Position, ViolationReport } from '../check/report.js';
import type { Source } from '../syntax/encoding.js';

export type Evidence = AttackReport | ViolationReport;

/** Indices into a witness. */
export interface Delay {
  /** The `issue`. */
  readonly store: number;
  /** The load that overtakes it. */
  readonly load: number;
  /** The moment at which the store reaches memory, unless the witness ends first. */
  readonly arrival?: number;
  /** The first load by another thread that misses the store. */
  readonly staleLoad?: number;
}

/** A loop may repeat a delay hundreds of times. */
const MOST_DELAYS = 4;

export function isAttack(evidence: Evidence): evidence is AttackReport {
  return 'cycle' in evidence;
}

/** The attacks that count against a file. None does where it need not be robust, or beside a logic bug. */
export function attacksAgainst(file: FileReport): readonly AttackReport[] {
  return file.require === 'safe' || file.violation?.under === 'sc' ? [] : file.attacks;
}

/** All that counts against a file, the harm first. */
export function evidenceAgainst(file: FileReport): Evidence[] {
  return [...(file.violation ? [file.violation] : []), ...attacksAgainst(file)];
}

/** The file that a position or an edit with this `path` lies in. */
export function sourceOf({ source, included }: FileReport, path: string | undefined): Source | undefined {
  return path === undefined ? source : included?.[path];
}

/** An access in a wrapper, moved to the wrapper's call: `put(&q->tail, 1)` says more than `*p = v` does. */
export function outsideWrappers(step: WitnessStep): WitnessStep {
  const { calls = [] } = step;
  const depth = calls.findLastIndex(({ wrapper }) => !wrapper) + 1;
  if (step.action === 'local' || depth === calls.length) return step;
  const { line, column, path, text } = calls[depth];
  return { ...step, line, column, path, text, calls: depth === 0 ? undefined : calls.slice(0, depth) };
}

export function positionOfStep({ line, column, text, path }: WitnessStep): Position {
  return { line, column, endColumn: column + Math.max(1, text.length), ...(path !== undefined && { path }) };
}

/** Buffers are first in, first out, so a thread's n-th `store` belongs to its n-th `issue`. */
export function arrivalOf(witness: readonly WitnessStep[], issue: number): number | undefined {
  const { thread } = witness[issue];
  let before = 0;
  for (let index = 0; index < issue; index++)
    if (witness[index].thread === thread && witness[index].action === 'issue') before++;
  const arrival = witness.findIndex(
    (step) => step.thread === thread && step.action === 'store' && before-- === 0,
  );
  return arrival < 0 ? undefined : arrival;
}

/** The delays to speak of: the first few that differ in their place in the source. */
export function delaysIn(evidence: Evidence): Delay[] {
  const { witness } = evidence;
  if (isAttack(evidence)) {
    const { from, to } = evidence.cycle[0];
    return [{ store: from, load: to, arrival: arrivalOf(witness, from) }];
  }
  const distinct = new Map<string, Delay>();
  for (const { store, load } of evidence.delays) {
    const { thread, address } = witness[store];
    const key = JSON.stringify([
      thread,
      ...[store, load].map((at) => positionOfStep(outsideWrappers(witness[at]))),
    ]);
    if (distinct.has(key) || distinct.size === MOST_DELAYS) continue;
    const arrival = arrivalOf(witness, store);
    const stale = witness
      .slice(0, arrival)
      .findIndex(
        (step, index) =>
          index > store &&
          step.action === 'load' &&
          !step.early &&
          step.thread !== thread &&
          step.address === address &&
          step.value !== witness[store].value,
      );
    distinct.set(key, { store, load, arrival, staleLoad: stale < 0 ? undefined : stale });
  }
  return [...distinct.values()];
}

/** The step at which a property fails. The other kinds of failure are states, which no one step is to blame for. */
export function failingStep(evidence: Evidence): number | undefined {
  const isStep = !isAttack(evidence) && ['expect', 'assertion', 'invalid-access'].includes(evidence.kind);
  return isStep ? evidence.witness.length - 1 : undefined;
}

/** The steps that sentences cite or that show the harm. */
export function keySteps(evidence: Evidence): Set<number> {
  const cycle = isAttack(evidence) ? evidence.cycle.flatMap(({ from, to }) => [from, to]) : [];
  const delays = delaysIn(evidence).flatMap(({ store, load, arrival, staleLoad }) => [
    store,
    load,
    arrival,
    staleLoad,
  ]);
  return new Set([...cycle, ...delays, failingStep(evidence)].filter((index) => index !== undefined));
}

/** The numbers, from 1, that tables and sentences give the steps worth showing, by index into the witness. */
export function stepNumbers(evidence: Evidence): Map<number, number> {
  const keys = keySteps(evidence);
  const numbers = new Map<number, number>();
  evidence.witness.forEach((step, index) => {
    const isNoise = step.synthetic || (step.action === 'store' && !step.delayed);
    if (!isNoise || keys.has(index)) numbers.set(index, numbers.size + 1);
  });
  return numbers;
}

/** A place in the source that has a part in an execution. */
export interface Landmark extends Position {
  readonly role: 'store' | 'load' | 'failure';
}

/** The store and the load of each delay, then what fails. */
export function landmarksOf(evidence: Evidence): Landmark[] {
  const at = (index: number, role: 'store' | 'load'): Landmark => {
    const step = outsideWrappers(evidence.witness[index]);
    const isExact = isAttack(evidence) && step === evidence.witness[index];
    return { ...(isExact ? evidence[role] : positionOfStep(step)), role };
  };
  const landmarks = delaysIn(evidence).flatMap(({ store, load }) => [at(store, 'store'), at(load, 'load')]);
  if (isAttack(evidence)) return landmarks;
  const { line, column, endColumn, path } = evidence;
  landmarks.push({ line, column, endColumn, ...(path !== undefined && { path }), role: 'failure' });
  return [...new Map(landmarks.map((landmark) => [JSON.stringify(landmark), landmark])).values()];
}
