import type { Action } from '../attacks/tso-machine.js';
import { witnessSteps } from '../attacks/witness-steps.js';
import { rowOfViolation } from '../fences/rows.js';
import type { Span } from '../program/diagnostic.js';
import type { Fence } from '../program/places.js';
import { addressName, instanceName, type Program, type Transition } from '../program/program.js';
import { delaysOf, type Violation } from '../violations/replay.js';
import type { Wait } from '../violations/rest.js';
import { lineOf, positionOf, textOf } from './describe.js';
import type { Job } from './job.js';
import type { ViolationReport } from './report.js';

const MOST_LISTED = 6;

type Told = Pick<ViolationReport, 'kind' | 'message'> & { readonly span: Span };

function list(parts: readonly string[]): string {
  const shown =
    parts.length > MOST_LISTED
      ? [...parts.slice(0, MOST_LISTED - 1), `${parts.length - MOST_LISTED + 1} more`]
      : parts;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

function transitionOf({ threads }: Program, { step }: Action): Transition {
  return threads[step.thread].transitions[step.transition];
}

function variable(program: Program, address: number, bytes?: number): string {
  return addressName(program, address, bytes) ?? `mem[${address}]`;
}

function waiting(program: Program, waits: readonly Wait[]): string {
  return list(
    waits.map((wait) => `${instanceName(program, wait)} waits on ${lineOf(wait.at.span)} for ever`),
  );
}

/** What the failing statement loaded, which is usually the harm itself. */
function loadsOf(program: Program, actions: readonly Action[]): string[] {
  const last = actions[actions.length - 1];
  const { line, path } = transitionOf(program, last).span;
  const loads = new Map<string, string>();
  for (const action of actions.filter(({ processor }) => processor === last.processor).reverse()) {
    const { span, synthetic } = transitionOf(program, action);
    const { kind, address = 0, bytes = 1, value = 0 } = action;
    if (kind !== 'store' && !synthetic && (span.line !== line || span.path !== path)) break;
    const name = kind === 'load' ? variable(program, address, bytes) : undefined;
    if (name !== undefined && !loads.has(name))
      loads.set(name, `${name} = ${program.memory?.show(address, bytes, value) ?? value}`);
  }
  return [...loads.values()].reverse();
}

function tellStep(job: Job, actions: readonly Action[]): Told {
  const { program } = job.model;
  const last = actions[actions.length - 1];
  const { instruction, span } = transitionOf(program, last);
  const thread = instanceName(program, last.step);
  if (instruction.kind === 'expect') {
    const loads = loadsOf(program, actions);
    const text = textOf(job, span).replace(/\s+/g, ' ');
    const { kind = 'expect', message } = instruction.failure ?? {};
    const what =
      message === undefined
        ? `In ${thread}, '${text}' on ${lineOf(span)} fails`
        : `${message} That is in ${thread}, on ${lineOf(span)}`;
    return {
      kind: kind as Told['kind'],
      span,
      message: `${what}${loads.length === 0 ? '' : `, having loaded ${list(loads)}`}.`,
    };
  }
  const { fault, freedBy, address, bytes } = last;
  const verb = 'block' in instruction ? 'frees' : 'accesses';
  const object = fault ?? (address === undefined ? 'a block' : variable(program, address, bytes));
  const freer = freedBy === undefined ? undefined : actions[freedBy];
  const freed =
    freer &&
    ` after ${instanceName(program, freer.step)} has freed it on ${lineOf(transitionOf(program, freer).span)}`;
  return {
    kind: 'invalid-access',
    span,
    message: `On ${lineOf(span)}, ${thread} ${verb} ${object}${freed ?? ''}.`,
  };
}

function tell(job: Job, { harm, actions }: Violation): Told {
  const { program, quantifier } = job.model;
  switch (harm.kind) {
    case 'step':
      return tellStep(job, actions);
    case 'critical': {
      const [first, second] = harm.inside;
      const { name, span } = second.block;
      const lines = [...new Set(harm.inside.map(({ block }) => lineOf(block.span)))];
      const block = `the critical section${name === '' ? '' : ` ${name}`}`;
      return {
        kind: 'critical',
        span,
        message: `Threads ${instanceName(program, first)} and ${instanceName(program, second)} are in ${block} at once, on ${list(lines)}.`,
      };
    }
    case 'hang': {
      // `main` mostly waits only because another thread does.
      const waits = harm.waits.toSorted(
        (a, b) => +(a.thread === program.main) - +(b.thread === program.main),
      );
      return {
        kind: 'hang',
        span: waits[0].at.span,
        message: `The program hangs: ${waiting(program, waits)}.`,
      };
    }
    case 'finally': {
      const { span } = harm.declaration;
      if (quantifier !== undefined) {
        const message =
          quantifier === 'forall'
            ? 'The test can end in a state that breaks its final condition.'
            : 'The test can end in the state that its final condition names.';
        return { kind: 'finally', span, message };
      }
      const values = [...harm.memory].map(([address, value]) => `${variable(program, address)} is ${value}`);
      const threads = harm.waits.length === 0 ? 'All threads end' : `Thread ${waiting(program, harm.waits)}`;
      const text = textOf(job, span).replace(/\s+/g, ' ');
      return {
        kind: 'finally',
        span,
        message: `${[threads, ...(values.length > 0 ? [list(values)] : [])].join(', and ')}, so 'finally ${text}' on ${lineOf(span)} fails.`,
      };
    }
  }
}

export function describeViolation(job: Job, violation: Violation, fences: readonly Fence[]): ViolationReport {
  const { program } = job.model;
  const { actions, computation, isUnderSc } = violation;
  const { kind, message, span } = tell(job, violation);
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
    stoppedBy: fences.flatMap((fence, index) => (row.includes(fence) ? [index] : [])),
    ...(copies.length > 0 && { copies: Object.fromEntries(copies) }),
  };
}
