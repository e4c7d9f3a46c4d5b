// Copies that read `self` only to set out, as those of a CLH lock do for their first node, have no identity afterwards.
// If each draws its number when it starts, they all have one code, and the search keeps them sorted at no cost.
import type { Schedule } from '../../../attacks/attack.js';
import { reach } from '../../../program/control-flow.js';
import type { Expression } from '../../../program/expression.js';
import type { Instance, Instruction, Program, Thread } from '../../../program/program.js';
import { usesSelf } from '../../../program/roles.js';
import type { Computation, Event } from '../../../violations/computation.js';

/** Fewer copies gain too little. */
const FEWEST_COPIES = 4;
/** No 32-bit address reaches the counters, one for each thread, from which the numbers are drawn. */
const FIRST_COUNTER = 2 ** 40;

/** Whether `self` is only assigned from, and only before the first access. */
function setsOutWithSelf(code: Thread): boolean {
  const { copies, transitions } = code;
  if (typeof copies !== 'number' || copies < FEWEST_COPIES) return false;
  const uses = transitions.filter(usesSelf);
  const later = reach(
    code,
    'forward',
    transitions.flatMap(({ to, instruction }) => ('address' in instruction ? [to] : [])),
  );
  return (
    uses.length > 0 && uses.every(({ from, instruction }) => instruction.kind === 'assign' && !later[from])
  );
}

function replaceSelf(expression: Expression, by: Expression): Expression {
  const inner = (operand: Expression): Expression => replaceSelf(operand, by);
  switch (expression.kind) {
    case 'self':
      return by;
    case 'unary':
      return { ...expression, operand: inner(expression.operand) };
    case 'binary':
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case 'conditional':
      return {
        ...expression,
        condition: inner(expression.condition),
        ifTrue: inner(expression.ifTrue),
        ifFalse: inner(expression.ifFalse),
      };
    default:
      return expression;
  }
}

/** Its own labels and transitions keep their indices. */
function drawing(code: Thread, counter: number): Thread {
  const constant = (value: number): Expression => ({ kind: 'constant', value });
  const register = code.registers.length;
  const ticket: Expression = { kind: 'register', register };
  const draw: Instruction[] = [
    { kind: 'lock' },
    { kind: 'load', register, address: constant(counter) },
    // It always holds. The analysis of addresses learns the range from it.
    {
      kind: 'assert',
      condition: { kind: 'binary', operator: '<', left: ticket, right: constant(code.copies as number) },
    },
    {
      kind: 'store',
      address: constant(counter),
      value: { kind: 'binary', operator: '+', left: ticket, right: constant(1) },
    },
    { kind: 'unlock' },
  ];
  const first = code.labels.length;
  return {
    ...code,
    registers: [...code.registers, { name: '$self', initial: 0 }],
    labels: [...code.labels, ...draw.map((_, i) => `$draw${i}`)],
    initial: first,
    transitions: [
      ...code.transitions.map((each) =>
        each.instruction.kind === 'assign'
          ? {
              ...each,
              instruction: { ...each.instruction, value: replaceSelf(each.instruction.value, ticket) },
            }
          : each,
      ),
      ...draw.map((instruction, i) => ({
        from: first + i,
        to: i + 1 < draw.length ? first + i + 1 : code.initial,
        instruction,
        span: code.span,
      })),
    ],
  };
}

/** A program to search in place of another, and the way back from its executions. */
export class Tickets {
  readonly program: Program;

  constructor(private readonly original: Program) {
    const threads = original.threads.map((code, thread) =>
      setsOutWithSelf(code) ? drawing(code, FIRST_COUNTER + thread) : code,
    );
    this.program = threads.every((code, thread) => code === original.threads[thread])
      ? original
      : { ...original, threads };
  }

  get areDrawn(): boolean {
    return this.program !== this.original;
  }

  schedule(schedule: Schedule): Schedule {
    if (!this.areDrawn) return schedule;
    const steps = this.inOwnNames(schedule.steps);
    const position = (index: number): number =>
      steps.slice(0, index).filter((step) => step !== undefined).length;
    return {
      steps: steps.flatMap((step) => step ?? []),
      store: position(schedule.store),
      load: position(schedule.load),
    };
  }

  computation(computation: Computation): Computation {
    return { ...computation, events: this.inOwnNames(computation.events).flatMap((event) => event ?? []) };
  }

  /** Each copy gets the number that it drew. The events of the drawing become nothing. */
  private inOwnNames<Own extends Event>(events: readonly Own[]): (Own | undefined)[] {
    const { original, program } = this;
    const drawn = original.threads.map(() => new Map<Instance['copy'], number>());
    let isDrawing = false;
    return events.map((event) => {
      const { thread, copy } = event;
      if (program.threads[thread] === original.threads[thread]) return event;
      const { transitions } = program.threads[thread];
      if ('transition' in event && event.transition >= original.threads[thread].transitions.length) {
        isDrawing = transitions[event.transition].instruction.kind !== 'unlock';
        if (!isDrawing) drawn[thread].set(copy, drawn[thread].size);
        return undefined;
      }
      return isDrawing ? undefined : { ...event, copy: drawn[thread].get(copy) as number };
    });
  }
}
