// An instrumented program as an ordinary one: auxiliary cells get real addresses, memory accesses leave
// the expressions, and a step that needs several instructions becomes a locked section.
import type { Span } from '../program/diagnostic.js';
import type { Expression } from '../program/expression.js';
import type { Instruction, Program, Register, Shared, Thread, Transition } from '../program/program.js';
import { FreshNames } from '../syntax/fresh-names.js';
import {
  addressesOf,
  isShared,
  number,
  PLANES,
  set,
  variable,
  VARIABLES,
  type Action,
  type Instrumented,
  type InstrumentedThread,
  type Location,
  type Plane,
  type Term,
  type Variable,
} from './instrumented.js';

export interface Flattened {
  readonly program: Program;
  /** Address `a` has its auxiliary cells at `a + stride`, `a + 2 * stride` and so on. */
  readonly stride: number;
  /** The shared name that becomes 1 when an attack succeeds. */
  readonly success: string;
}

/** The offset of each auxiliary plane, and the address of each variable. */
type Layout = Record<Exclude<Plane, 'memory'> | Variable, Shared>;

export function flatten(model: Instrumented): Flattened {
  const { original, threads, goal } = model;
  const stride = strideFor(model);
  const names = new FreshNames(new Set(original.shared.map(({ name }) => name)));
  const declare = (name: string, address: number): [string, Shared] => [
    name,
    { name: names.take(name), address, length: 1, isArray: false, initial: 0 },
  ];
  const layout = Object.fromEntries([
    ...PLANES.slice(1).map((plane, index) => declare(plane, (index + 1) * stride)),
    ...VARIABLES.map((name, index) => declare(name, PLANES.length * stride + index)),
  ]) as Layout;

  const flat = threads.map((code, index) => flattenThread(original.threads[index], code, layout));
  if (goal !== undefined) flat.push(observer(original, goal, layout));
  const shared = [...original.shared, ...Object.values(layout)];
  // Properties, waivers and `require` speak of the original, so they are left behind.
  return { program: { name: original.name, shared, threads: flat }, stride, success: layout.success.name };
}

/** A stride at which no declared or constant address meets the auxiliary cell of another. */
function strideFor(model: Instrumented): number {
  const declared = model.original.shared.flatMap(({ address, length }) =>
    Array.from({ length }, (_, offset) => address + offset),
  );
  const constants = [...addressesOf(model)].filter((address) => address !== undefined);
  const known = new Set([...VARIABLES.keys(), ...declared, ...constants]);
  const collides = (stride: number): boolean =>
    [...known].some((address) => PLANES.some((_, plane) => known.has((address + (plane + 1) * stride) | 0)));
  let stride = 400_000_000;
  while (collides(stride)) stride -= 1_000_003;
  return stride;
}

function flattenThread(thread: Thread, { labels, rules }: InstrumentedThread, layout: Layout): Thread {
  const writer = new Writer(thread.registers, layout);
  for (const { label, mode } of labels) {
    writer.addLabel(mode === 'original' ? thread.labels[label] : `${mode}_${thread.labels[label]}`);
  }
  for (const rule of rules) {
    const { span, instruction } = thread.transitions[rule.origin];
    const [before, after] = [rule.from, rule.to].map((label) => labels[label].locked);
    const body = writer.instructionsFor(rule);
    const needsLock = !before && body.length > 1 && isShared(rule);
    if (!before && (after || needsLock)) body.unshift({ kind: 'lock' });
    if (!after && (before || needsLock)) body.push({ kind: 'unlock' });
    writer.connect(rule.from, body.length > 0 ? body : [withoutEffect(instruction)], rule.to, span);
  }
  return { name: thread.name, copies: thread.copies, span: thread.span, ...writer.code };
}

/** What stands for an instruction that does nothing under SC. */
function withoutEffect(instruction: Instruction): Instruction {
  if (instruction.kind === 'expect') return { kind: 'skip' };
  return instruction.kind === 'membarrier' ? { kind: 'mfence' } : instruction;
}

function observer({ threads }: Program, goal: Term, layout: Layout): Thread {
  const { span } = threads[0];
  const writer = new Writer([], layout);
  const body = writer.instructionsFor({ guards: [goal], effects: [set(variable('success'), number(1))] });
  writer.connect(
    writer.addLabel('watch'),
    [{ kind: 'lock' }, ...body, { kind: 'unlock' }],
    writer.addLabel('found'),
    span,
  );
  return {
    name: new FreshNames(new Set(threads.map(({ name }) => name))).take('observer'),
    span,
    ...writer.code,
  };
}

/** Collects the labels, registers and transitions of one thread. */
class Writer {
  private readonly labels: string[] = [];
  private readonly transitions: Transition[] = [];
  private readonly registers: Register[];
  private readonly labelNames = new FreshNames(new Set());
  private readonly registerNames: FreshNames;
  private readonly firstTemporary: number;

  constructor(
    registers: readonly Register[],
    private readonly layout: Layout,
  ) {
    this.registers = [...registers];
    this.registerNames = new FreshNames(new Set(registers.map(({ name }) => name)));
    this.firstTemporary = registers.length;
  }

  get code(): Omit<Thread, 'name' | 'span'> {
    const { labels, transitions, registers } = this;
    return { labels, transitions, registers, initial: 0, sites: [] };
  }

  addLabel(name: string): number {
    return this.labels.push(this.labelNames.take(name)) - 1;
  }

  connect(start: number, instructions: readonly Instruction[], end: number, span: Span): void {
    let from = start;
    instructions.forEach((instruction, index) => {
      const to = index === instructions.length - 1 ? end : this.addLabel(`${this.labels[start]}_x`);
      this.transitions.push({ from, to, instruction, span });
      from = to;
    });
  }

  instructionsFor({ guards = [], effects = [] }: Action): Instruction[] {
    const instructions: Instruction[] = [];
    let nextTemporary = this.firstTemporary;

    const addressOf = (location: Exclude<Location, { kind: 'register' }>): Expression => {
      if (location.kind === 'variable') return this.constant(location.variable);
      const address = read(location.address);
      if (location.plane === 'memory') return address;
      return { kind: 'binary', operator: '+', left: this.constant(location.plane), right: address };
    };
    const read = (term: Term): Expression => {
      if ('expression' in term) return term.expression;
      if (term.kind === 'register') return term;
      if (term.kind === 'binary') return { ...term, left: read(term.left), right: read(term.right) };
      const address = addressOf(term);
      const register = nextTemporary++;
      this.registers[register] ??= { name: this.registerNames.take('aux'), initial: 0 };
      instructions.push({ kind: 'load', register, address });
      return { kind: 'register', register };
    };

    for (const guard of guards) instructions.push({ kind: 'assert', condition: read(guard) });
    for (const { target, value } of effects) {
      if (target.kind !== 'register') {
        instructions.push({ kind: 'store', address: addressOf(target), value: read(value) });
      } else if (value.kind === 'cell') {
        instructions.push({ kind: 'load', register: target.register, address: addressOf(value) });
      } else instructions.push({ kind: 'assign', register: target.register, value: read(value) });
    }
    return instructions;
  }

  private constant(key: keyof Layout): Expression {
    return { kind: 'constant', value: this.layout[key].address, name: this.layout[key].name };
  }
}
