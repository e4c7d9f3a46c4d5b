// Warnings that only the search can give: of a pass that says less than it seems to.
import { analyse, wasAnalysed } from '../program/addresses.js';
import { reach } from '../program/control-flow.js';
import type { Diagnostic, Span } from '../program/diagnostic.js';
import type { Program, Thread, Transition } from '../program/program.js';
import { LIMITS } from '../syntax/limits.js';
import type { Decision } from './decision.js';
import { diagnosticAt, lineOf } from './describe.js';
import type { Job } from './job.js';
import { passes } from './report.js';

type Warning = readonly [Span, code: string, message: string];

/** Tells the transitions that some execution takes. */
type IsReached = (thread: number, transition: number) => boolean;

/** For each thread, the selected parts of the source that control flow leads to and that no thread ever runs. */
function neverRun(
  program: Program,
  isReached: IsReached,
  selects: (transition: Transition) => boolean,
): Span[][] {
  const key = ({ span }: Transition): string => `${span.start} ${span.end}`;
  const told = new Set(
    program.threads.flatMap(({ transitions }, thread) =>
      transitions.filter((each, index) => selects(each) && isReached(thread, index)).map(key),
    ),
  );
  return program.threads.map((code) => {
    const possible = reach(code, 'forward', [code.initial]);
    return code.transitions
      .filter((each) => selects(each) && possible[each.from] && !told.has(key(each)) && told.add(key(each)))
      .map(({ span }) => span);
  });
}

function unreachedAccesses(program: Program, isReached: IsReached): Warning[] {
  const isAccess = ({ instruction, synthetic }: Transition): boolean =>
    'address' in instruction && !synthetic;
  return neverRun(program, isReached, isAccess).flatMap((spans, thread): Warning[] => {
    const others =
      spans.length === 1 ? '' : `, nor ${spans.length - 1} more of thread ${program.threads[thread].name}`;
    const message = `No execution reaches this access${others}, so no race there was checked. A guard, a branch or a wait before it never passes.`;
    return spans.length === 0 ? [] : [[spans[0], 'unreached-access', message]];
  });
}

function unreachedProperties(program: Program, isReached: IsReached): Warning[] {
  const expects = neverRun(program, isReached, ({ instruction }) => instruction.kind === 'expect').flat();
  const isEntered = (code: Thread, thread: number, labels: readonly number[]): boolean =>
    code.transitions.some(({ to }, index) => isReached(thread, index) && labels.includes(to));
  const blocks = new Map<number, Span | undefined>();
  program.threads.forEach((code, thread) => {
    for (const { span, labels } of code.critical ?? [])
      if (isEntered(code, thread, labels) || !blocks.has(span.start))
        blocks.set(span.start, isEntered(code, thread, labels) ? undefined : span);
  });
  return [
    ...expects.map((span): Warning => [
      span,
      'unreached-property',
      "No execution reaches this 'expect', so it checks nothing.",
    ]),
    ...[...blocks.values()].flatMap((span): Warning[] =>
      span
        ? [[span, 'unreached-property', "No execution enters this 'critical' block, so it checks nothing."]]
        : [],
    ),
  ];
}

function ofModel(program: Program, { reached, verdict }: Decision): Warning[] {
  if (reached === undefined) {
    // No search was needed. The analysis of addresses may still know of accesses that never run.
    if (verdict !== 'robust' || !wasAnalysed(program)) return [];
    const { addresses, rolesOfThread } = analyse(program);
    return unreachedAccesses(program, (thread, index) =>
      rolesOfThread[thread].some((role) => addresses[role][index].size > 0),
    );
  }
  const isReached: IsReached = (thread, index) => reached.transitions[thread][index] === 1;
  const restless =
    "The model never comes to rest, so this 'finally' checks nothing: some thread always goes on changing memory, or is blocked at a guard.";
  return [
    ...unreachedAccesses(program, isReached),
    ...unreachedProperties(program, isReached),
    ...(reached.rest ? [] : (program.finally ?? [])).map(({ span }): Warning => [
      span,
      'never-at-rest',
      restless,
    ]),
  ];
}

/** C has code that is meant never to run, such as what follows a failed assertion. */
function ofHarness({ threads, main = 0 }: Program, { reached, verdict }: Decision): Warning[] {
  const warnings: Warning[] = [];
  if (reached?.rest === false)
    warnings.push([
      threads[main].span,
      'never-at-rest',
      'The harness never comes to rest: some thread always goes on changing memory, or is stopped by an assumption. So what main does after joining that thread was not checked.',
    ]);
  if (reached?.spinner !== undefined) {
    const { name, span } = threads[reached.spinner];
    const message = `main can return while ${name} waits for ever. That ends the program, so it counts as no hang. If the thread should end, join it.`;
    warnings.push([span, 'unjoined-wait', message]);
  }
  if (reached?.race !== undefined) {
    const [own, other] = reached.race;
    const message = `This plain access can race with the one on ${lineOf(other.span)}. The verdict takes it as it is written, but a compiler may repeat, merge or move it. Make it atomic or volatile.`;
    warnings.push([own.span, 'plain-race', message]);
  }
  const complaint = threads
    .flatMap(({ transitions }, thread) =>
      transitions.filter(({ complains }, index) => complains && reached?.transitions[thread][index]),
    )
    .at(0);
  if (complaint !== undefined && passes(verdict)) {
    const message =
      "The program can exit here with a status other than 0, which counts as no failure. If it is meant as one, use 'assert' or 'abort'.";
    warnings.push([complaint.span, 'exit-status', message]);
  }
  return warnings;
}

export function searchWarnings(job: Job, decision: Decision): Diagnostic[] {
  const { program } = job.model;
  const { waived } = decision;
  const unused = (program.waivers ?? []).filter(
    (_, index) => waived?.isComplete && waived.witnesses[index].length === 0,
  );
  return [
    ...(program.memory === undefined ? ofModel(program, decision) : ofHarness(program, decision)),
    ...unused.map(({ span }): Warning => [
      span,
      'unused-waiver',
      'This waiver covers no feasible attack. Remove it.',
    ]),
  ]
    .slice(0, LIMITS.warnings)
    .map(([span, code, message]) => diagnosticAt(job, span, 'warning', code, message));
}
