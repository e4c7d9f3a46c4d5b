import { causesOf, copiesIn, renumberCopies } from '../attacks/causes.js';
import { ReplayError, type Action } from '../attacks/tso-machine.js';
import { fenceAt } from '../program/places.js';
import type { Instance, Program } from '../program/program.js';
import type { Event } from './computation.js';
import { Order } from './order.js';
import { replayFailure, type Violation } from './replay.js';

function eventOf({ kind, step }: Action): Event {
  return kind === 'store' ? { thread: step.thread, copy: step.copy, flush: true } : step;
}

/** Keeps only what the harm depends on. Every thread has a part in a state at rest. */
function shorten(program: Program, violation: Violation): Violation {
  const { actions, harm, computation } = violation;
  if (harm.kind !== 'step' && harm.kind !== 'critical') return violation;
  const lastStepOf = ({ thread, copy }: Instance): number =>
    actions.findLastIndex(
      ({ step, kind }) => kind !== 'store' && step.thread === thread && step.copy === copy,
    );
  const wanted = harm.kind === 'step' ? [actions.length - 1] : harm.inside.map(lastStepOf);
  const events = renumberCopies(program, causesOf(actions, wanted).map(eventOf));
  return replayFailure(program, { events, copies: computation.copies && copiesIn(program, events) });
}

/** The actions, and after them a `store` for each one that is still buffered. */
function drained(actions: readonly Action[]): Action[] {
  const flushed = new Set(actions.flatMap(({ kind, issue }) => (kind === 'store' ? [issue] : [])));
  const left = actions.flatMap((action, issue): Action[] =>
    action.kind === 'issue' && !flushed.has(issue)
      ? [{ ...action, kind: 'store', issue, section: undefined, freedBy: undefined }]
      : [],
  );
  return [...actions, ...left];
}

/**
 * The same trace, with every store reaching memory before its thread's next step unless the trace rules that
 * out. Places go first, each with all the times that it is passed, so no place of the row can be left out.
 */
function hasten(program: Program, violation: Violation): Violation {
  const actions = drained(violation.actions);
  const order = new Order(actions);
  type Edge = readonly [flush: number, step: number];
  const late = new Map<number | undefined, Edge[]>();
  const lastIssue: (number | undefined)[] = [];
  const prompt = new Set(order.flushOf.keys());
  actions.forEach(({ kind, processor, step }, index) => {
    if (kind === 'store') return;
    const flush = order.flushOf.get(lastIssue[processor] ?? -1);
    if (kind === 'issue') lastIssue[processor] = index;
    if (flush === undefined || flush < index) return order.add(flush, index);
    const place = fenceAt(
      program,
      step.thread,
      program.threads[step.thread].transitions[step.transition].from,
    );
    if (!late.get(place)?.push([flush, index])) late.set(place, [[flush, index]]);
  });
  const left = [...late]
    .filter(([place, edges]) => place === undefined || !order.tryToAdd(edges))
    .flatMap(([, edges]) => edges);
  for (const edge of left.sort((a, b) => a[1] - b[1]))
    if (!order.tryToAdd([edge])) prompt.delete(actions[edge[0]].issue as number);

  const last = violation.harm.kind === 'step' ? violation.actions.length - 1 : undefined;
  for (const issue of prompt)
    if (issue === last || actions[issue].section !== undefined) prompt.delete(issue);
  const events = order.sequence(prompt, last).map((index) => eventOf(actions[index]));
  return replayFailure(program, { ...violation.computation, events });
}

/** The violation with only the steps and the delays that matter. */
export function simplify(program: Program, violation: Violation): Violation {
  const short = shorten(program, violation);
  try {
    return hasten(program, short);
  } catch (error) {
    // The order does not keep a freed block from being allocated again before the access.
    if (error instanceof ReplayError && short.actions.at(-1)?.freedBy !== undefined) return short;
    throw error;
  }
}
