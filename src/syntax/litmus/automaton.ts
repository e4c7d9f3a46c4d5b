import type { Span } from '../../program/diagnostic.js';
import type { Expression } from '../../program/expression.js';
import type { Instruction, Register, Transition } from '../../program/program.js';
import type { Value } from '../../program/value.js';
import { FreshNames } from '../fresh-names.js';
import { not } from './expressions.js';

/** A thread under construction, one x86 instruction at a time. */
export class Automaton {
  readonly labels: string[] = [];
  readonly transitions: Transition[] = [];
  readonly registers: Register[] = [];
  private readonly registerIndices = new Map<string, number>();
  private readonly names: FreshNames;
  /** Transitions whose target is whatever comes next. */
  private open: Omit<Transition, 'to'>[] = [];
  private current?: { readonly entry: number; readonly span: Span; shown: boolean };

  constructor(
    sourceLabels: Iterable<string>,
    private readonly initialValue: (register: string) => Value,
  ) {
    this.names = new FreshNames(sourceLabels);
  }

  /** A new label, with the source's name for it or a made-up one. */
  label(line: number, name = this.names.take(`line${line}`)): number {
    return this.labels.push(name) - 1;
  }

  register(name: string): Expression & { readonly kind: 'register' } {
    let register = this.registerIndices.get(name);
    if (register === undefined) {
      register = this.registers.push({ name, initial: this.initialValue(name) }) - 1;
      this.registerIndices.set(name, register);
    }
    return { kind: 'register', register };
  }

  /** Makes what `lower` emits the way from `entry` to `next`. A witness shows at least one step of it. */
  instruction(entry: number, next: number, span: Span, lower: () => void): void {
    const current = (this.current = { entry, span, shown: false });
    lower();
    if (!current.shown) this.emit({ kind: 'skip' });
    this.goto(next);
  }

  emit(instruction: Instruction, synthetic = false): void {
    this.leave(this.here(), instruction, synthetic);
  }

  choose(condition: Expression, whenTrue: () => void, whenFalse?: () => void): void {
    const from = this.here();
    this.leave(from, { kind: 'assert', condition }, false);
    whenTrue();
    const ends = this.open;
    this.leave(from, { kind: 'assert', condition: not(condition) }, false);
    whenFalse?.();
    this.open.push(...ends);
  }

  goto(to: number): void {
    for (const transition of this.open.splice(0)) this.transitions.push({ ...transition, to });
  }

  private here(): number {
    const { entry, span } = this.current!;
    if (this.open.length === 0) return entry;
    const label = this.label(span.line);
    this.goto(label);
    return label;
  }

  private leave(from: number, instruction: Instruction, synthetic: boolean): void {
    const current = this.current!;
    current.shown ||= !synthetic;
    this.open = [{ from, instruction, span: current.span, ...(synthetic && { synthetic }) }];
  }
}
