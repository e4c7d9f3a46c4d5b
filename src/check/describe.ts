import type { Schedule } from '../attacks/attack.js';
import { copiesIn } from '../attacks/causes.js';
import { replay } from '../attacks/replay.js';
import { totalCost } from '../fences/exact-costs.js';
import { rowOfWitness } from '../fences/rows.js';
import type { Diagnostic, Span } from '../program/diagnostic.js';
import { placesOf, type Fence } from '../program/places.js';
import { isParameterized } from '../program/program.js';
import type { Source } from '../syntax/encoding.js';
import { Lines } from '../syntax/lines.js';
import { attackOf } from './all-attacks.js';
import type { Job } from './job.js';
import type { Patched } from './patched.js';
import type { AttackReport, FenceReport, FileReport, Position } from './report.js';

export function textOf({ source, model }: Job, { path, start, end }: Span): string {
  return (path === undefined ? source : model.included?.get(path))?.text.slice(start, end) ?? '';
}

/** `line 9`, or `line 9 of ring.h`. */
export function lineOf({ line, path }: Pick<Span, 'line' | 'path'>): string {
  return `line ${line}${path === undefined ? '' : ` of ${path}`}`;
}

const linesOfText = new WeakMap<Source, Lines>();

export function diagnosticAt(
  job: Job,
  span: Span,
  severity: Diagnostic['severity'],
  code: string,
  message: string,
): Diagnostic {
  const { path } = span;
  const source = (path === undefined ? undefined : job.model.included?.get(path)) ?? job.source;
  const lines = linesOfText.get(source) ?? new Lines(source.text);
  linesOfText.set(source, lines);
  return { ...lines.diagnosticAt(span, severity, code, message), ...(path !== undefined && { path }) };
}

export function positionOf(job: Job, span: Span): Position {
  const { line, column, path } = span;
  const [firstLine] = textOf(job, span).split(/[\r\n]/, 1);
  return { line, column, endColumn: column + firstLine.length, ...(path !== undefined && { path }) };
}

function describeAttack(job: Job, witness: Schedule, stoppedBy: readonly number[]): AttackReport {
  const { program } = job.model;
  const attack = attackOf(witness);
  const { name, transitions } = program.threads[attack.thread];
  const { steps, cycle } = replay(program, (span) => textOf(job, span), witness);
  const counts = copiesIn(program, witness.steps);
  const copies = program.threads.flatMap((thread, i) =>
    thread.copies === 'any' ? [[thread.name, counts[i]] as const] : [],
  );
  return {
    thread: name,
    store: positionOf(job, transitions[attack.store].span),
    load: positionOf(job, transitions[attack.load].span),
    witness: steps,
    cycle,
    stoppedBy,
    ...(copies.length > 0 && { copies: Object.fromEntries(copies) }),
  };
}

/**
 * In source order. An attack with several witnesses stands once, except that in the default list a witness
 * that other fences stop stands too, so that every fence has its reason on show.
 */
export function describeAttacks(
  job: Job,
  witnesses: readonly Schedule[],
  fences: readonly Fence[],
): AttackReport[] {
  const indexOf = new Map(fences.map((fence, index) => [fence, index]));
  const shown = new Map<string, { witness: Schedule; stoppedBy: Set<number> }>();
  for (const witness of witnesses) {
    const { thread, store, load } = attackOf(witness);
    const stops = rowOfWitness(job.model.program, witness).flatMap((fence) => indexOf.get(fence) ?? []);
    const key = `${thread} ${store} ${load} ${job.options.allAttacks ? '' : stops.join()}`;
    const entry = shown.get(key) ?? { witness, stoppedBy: new Set() };
    for (const stop of stops) entry.stoppedBy.add(stop);
    shown.set(key, entry);
  }
  return [...shown.values()]
    .map(({ witness, stoppedBy }) =>
      describeAttack(
        job,
        witness,
        [...stoppedBy].sort((a, b) => a - b),
      ),
    )
    .sort(inSourceOrder(job));
}

export function inSourceOrder({ model }: Job): (a: AttackReport, b: AttackReport) => number {
  const rank = new Map(model.program.threads.map(({ name }, index) => [name, index]));
  const compare = (a: Position, b: Position): number =>
    // Collating takes milliseconds to set up.
    (a.path === b.path ? 0 : (a.path ?? '').localeCompare(b.path ?? '', 'en')) ||
    a.line - b.line ||
    a.column - b.column;
  return (a, b) =>
    (rank.get(a.thread) ?? 0) - (rank.get(b.thread) ?? 0) ||
    compare(a.store, b.store) ||
    compare(a.load, b.load);
}

export function costOf({ costs }: Job, fences: readonly Fence[]): number {
  return totalCost(fences.map((fence) => costs[fence]));
}

export function describeFences(
  job: Job,
  { fences, edits }: Omit<Patched, 'program'>,
  optimal: boolean,
): FenceReport {
  const places = fences.map((fence) => {
    const { owner, name, kind, span } = placesOf(job.model.program)[fence];
    return { thread: owner, label: name, ...positionOf(job, span), kind, cost: job.costs[fence], fence };
  });
  return { cost: costOf(job, fences), optimal, places, edits };
}

/** What a report says whatever the verdict. */
export function describeFile(
  { input, source, model, diagnostics, prices }: Job,
  chosen: readonly Fence[],
): Pick<FileReport, 'path' | 'diagnostics' | 'source' | 'included' | 'costMap' | 'parameterized'> {
  return {
    path: input.path,
    diagnostics: [...diagnostics, ...(prices?.warningsFor(chosen) ?? [])],
    source,
    ...(model.included !== undefined && { included: Object.fromEntries(model.included) }),
    ...(input.costs !== undefined && { costMap: input.costs.path }),
    ...(isParameterized(model.program) && { parameterized: true }),
  };
}
