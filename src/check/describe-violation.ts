import type { Action } from '../attacks/tso-machine.js';
import { witnessSteps } from '../attacks/witness-steps.js';
import { rowOfViolation } from '../fences/violation-rows.js';
import type { Span } from '../program/diagnostic.js';
import type { Fence } from '../program/places.js';
import { addressName, callChain, instanceName, type Program, type Transition } from '../program/program.js';
import type { Failure } from '../program/properties.js';
import { delaysOf, type Harm, type Violation } from '../violations/replay.js';
import type { Wait } from '../violations/rest.js';
import { lineOf, positionOf, textOf } from './describe.js';
import type { Job } from './job.js';
import type { ViolationReport } from './report.js';

const MOST_LISTED = 6;
const MOST_CALLS = 3;

/** What fails, in words, and where. */
type Description = Pick<ViolationReport, 'kind' | 'message'> & { readonly span: Span };

function enumerate(parts: readonly string[]): string {
  const shown =
    parts.length > MOST_LISTED
      ? [...parts.slice(0, MOST_LISTED - 1), `${parts.length - MOST_LISTED + 1} more`]
      : parts;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

function transitionOf({ threads }: Program, { step }: Action): Transition {
  return threads[step.thread].transitions[step.transition];
}

function variableAt(program: Program, address: number, bytes?: number): string {
  return addressName(program, address, bytes) ?? `mem[${address}]`;
}

function quoted(job: Job, span: Span, keyword = ''): string {
  return `'${keyword}${textOf(job, span).replace(/\s+/g, ' ')}'`;
}

/** A line in a procedure or a header says little without the calls that lead there. */
function describeCalls({ call }: Pick<Transition, 'call'>): string {
  const lines = callChain(call).map(({ span }) => lineOf(span));
  if (lines.length > MOST_CALLS) lines.splice(MOST_CALLS - 1, lines.length - MOST_CALLS, '…');
  return lines.length === 0 ? '' : ` (called from ${lines.join(', from ')})`;
}

/** A wait is where its loop is, and not in the function that wraps the loop's load. */
function placeOfWait({ at }: Wait): Pick<Transition, 'span' | 'call'> {
  let { span, call } = at;
  for (; call?.wrapper; call = call.caller) span = call.span;
  return { span, call };
}

/** `consumer waits on line 9 for ever`. Threads that wait at one place share a clause. */
function describeWaits(program: Program, waits: readonly Wait[]): string[] {
  const threadsAt = new Map<string, string[]>();
  for (const wait of waits) {
    const place = placeOfWait(wait);
    const where = `on ${lineOf(place.span)} for ever${describeCalls(place)}`;
    threadsAt.set(where, [...(threadsAt.get(where) ?? []), instanceName(program, wait)]);
  }
  return [...threadsAt].map(
    ([where, names]) => `${enumerate(names)} wait${names.length > 1 ? '' : 's'} ${where}`,
  );
}

/** What the failing statement loaded, which is usually the harm itself. */
function loadsOfLastStatement(program: Program, actions: readonly Action[]): string[] {
  const last = actions[actions.length - 1];
  const statement = transitionOf(program, last).span;
  // In C a failure is a call beside its condition, and not a statement around it.
  const isInStatement = ({ path, line, start, end }: Span): boolean =>
    path === statement.path &&
    (program.memory === undefined
      ? statement.start <= start && end <= statement.end
      : line === statement.line);
  const loads = new Map<string, string>();
  for (const action of actions.filter(({ processor }) => processor === last.processor).reverse()) {
    const { span, synthetic } = transitionOf(program, action);
    const { kind, address = 0, bytes = 1, value = 0 } = action;
    if (kind !== 'store' && !synthetic && !isInStatement(span)) break;
    const name = kind === 'load' && !synthetic ? variableAt(program, address, bytes) : undefined;
    if (name !== undefined && !loads.has(name))
      loads.set(name, `${name} = ${program.memory?.show(address, bytes, value) ?? value}`);
  }
  return [...loads.values()].reverse();
}

function describeExpectation(job: Job, actions: readonly Action[], failure?: Failure): Description {
  const { program } = job.model;
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { span } = transition;
  const what =
    failure?.message === undefined
      ? `${quoted(job, span)} fails`
      : failure.message.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, '');
  const loads = loadsOfLastStatement(program, actions);
  const cause = loads.length === 0 ? '' : `, as it loads ${enumerate(loads)}`;
  return {
    // A thread that reaches what we cannot model ends the check with an error, and never gets here.
    kind: (failure?.kind ?? 'expect') as Description['kind'],
    span,
    message: `In ${instanceName(program, last.step)}, ${what} on ${lineOf(span)}${describeCalls(transition)}${cause}.`,
  };
}

function describeInvalidAccess(program: Program, actions: readonly Action[]): Description {
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { instruction, span } = transition;
  const { fault, freedBy, address, bytes, step } = last;
  const verb = instruction.kind === 'load' ? 'reads' : instruction.kind === 'store' ? 'writes to' : 'frees';
  const object = fault ?? (address === undefined ? 'a block' : variableAt(program, address, bytes));
  const free = freedBy === undefined ? undefined : actions[freedBy];
  const freed =
    free &&
    `, after ${instanceName(program, free.step)} has freed it on ${lineOf(transitionOf(program, free).span)}`;
  return {
    kind: 'invalid-access',
    span,
    message: `${instanceName(program, step)} ${verb} ${object} on ${lineOf(span)}${describeCalls(transition)}${freed ?? ''}.`,
  };
}

function describeFinally(
  job: Job,
  { declaration: { span }, memory, waits }: Harm & { kind: 'finally' },
): Description {
  const { program, quantifier } = job.model;
  const values = [...memory]
    .map(([address, value]) => [variableAt(program, address), value] as const)
    // A litmus test's threads report their end in cells of our own.
    .filter(([name]) => !name.endsWith(':ended'));
  if (quantifier !== undefined) {
    const state = values.length === 0 ? '' : ` with ${enumerate(values.map((each) => each.join(' = ')))}`;
    const relation = quantifier === 'forall' ? 'breaks its final condition' : 'its final condition names';
    return { kind: 'finally', span, message: `The test can end${state}, which ${relation}.` };
  }
  const threads = waits.length === 0 ? 'All threads end' : describeWaits(program, waits).join(', ');
  const state = values.length === 0 ? '' : `, and ${enumerate(values.map((each) => each.join(' is ')))}`;
  return {
    kind: 'finally',
    span,
    message: `${threads}${state}. That breaks ${quoted(job, span, 'finally ')} on ${lineOf(span)}.`,
  };
}

function describeHarm(job: Job, { harm, actions }: Violation): Description {
  const { program } = job.model;
  switch (harm.kind) {
    case 'step': {
      const { instruction } = transitionOf(program, actions[actions.length - 1]);
      return instruction.kind === 'expect'
        ? describeExpectation(job, actions, instruction.failure)
        : describeInvalidAccess(program, actions);
    }
    case 'critical': {
      const { name, span } = harm.inside[1].block;
      const threads = harm.inside.map((inside) => instanceName(program, inside));
      const lines = [...new Set(harm.inside.map(({ block }) => lineOf(block.span)))];
      const section = `the critical section${name === '' ? '' : ` ${name}`}`;
      return {
        kind: 'critical',
        span,
        message: `${enumerate(threads)} are in ${section} at once, on ${enumerate(lines)}.`,
      };
    }
    case 'hang': {
      // `main` mostly waits only because another thread does.
      const waits = harm.waits.toSorted(
        (a, b) => +(a.thread === program.main) - +(b.thread === program.main),
      );
      return {
        kind: 'hang',
        span: placeOfWait(waits[0]).span,
        message: `The program hangs: ${describeWaits(program, waits).join(', and ')}.`,
      };
    }
    case 'finally':
      return describeFinally(job, harm);
  }
}

export function describeViolation(job: Job, violation: Violation, fences: readonly Fence[]): ViolationReport {
  const { program } = job.model;
  const { actions, computation, isUnderSc } = violation;
  const { kind, message, span } = describeHarm(job, violation);
  const row = rowOfViolation(program, violation);
  const copies = program.threads.flatMap(({ name, copies: declared }, thread) =>
    declared === 'any' ? [[name, computation.copies?.[thread] ?? 0] as const] : [],
  );
  return {
    kind,
    ...positionOf(job, span),
    message,
    under: isUnderSc ? 'sc' : 'tso',
    witness: witnessSteps(program, (each) => textOf(job, each), actions),
    delays: delaysOf(actions),
    ...('waits' in violation.harm && {
      waits: violation.harm.waits.map((wait) => ({
        thread: instanceName(program, wait),
        ...positionOf(job, placeOfWait(wait).span),
      })),
    }),
    stoppedBy: fences.flatMap((fence, index) => (row.includes(fence) ? [index] : [])),
    ...(copies.length > 0 && { copies: Object.fromEntries(copies) }),
  };
}
