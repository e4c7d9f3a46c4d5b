import type { Expression } from '../../program/expression.js';
import type { Call, Instruction, Transition } from '../../program/program.js';
import { FreshNames } from '../fresh-names.js';
import type { Lines, Range } from '../lines.js';
import { ZERO, type DraftRegister } from './declarations.js';
import { substituteIn } from './substitution.js';

const SKIP: Instruction = { kind: 'skip' };

/** The automaton of a structured thread as it grows. */
export class Automaton {
  readonly transitions: Transition[] = [];
  /** For each label, the offset of what it was made for. */
  readonly origins: number[] = [];
  /** The label at which the next instruction goes. */
  at = 0;
  /** The `atomic` block around that instruction. Locked instructions in it take no lock of their own. */
  section?: Range;
  /** The call that it runs in. */
  call?: Call;
  /** The blocks and operators around it, in all the callers too. */
  depth = 0;
  /** By register, the parameters that stand for a constant throughout the running call. */
  readonly fixed = new Map<number, Expression>();
  private readonly names = new Map<number, { readonly name: string; readonly exact: boolean }>();
  private readonly exactNames: string[] = [];
  private readonly temporaries: number[] = [];
  private inUse = 0;
  /** The temporaries of the callers, whose expressions are not finished. */
  private held = 0;

  constructor(
    private readonly lines: Lines,
    readonly registers: DraftRegister[],
  ) {}

  label(origin: number): number {
    return this.origins.push(origin) - 1;
  }

  /** Names the current label, unless it has a name. One that is not `exact` gets a suffix if it must. */
  name(name: string, exact: boolean): void {
    if (exact) this.exactNames.push(name);
    if (!this.names.has(this.at)) this.names.set(this.at, { name, exact });
  }

  /** A name for each label: the one that is written, or else one made from its line. */
  labelNames(): string[] {
    const fresh = new FreshNames(this.exactNames);
    return this.origins.map((origin, label) => {
      const written = this.names.get(label);
      return written?.exact ? written.name : fresh.take(written?.name ?? `line${this.lines.lineAt(origin)}`);
    });
  }

  /** Adds an instruction at the current label, and moves on to its target. */
  add(
    written: Instruction,
    range: Range,
    to = this.label(range.start),
    synthetic = false,
    holds?: boolean,
  ): void {
    const { at: from, call, fixed } = this;
    const instruction = fixed.size === 0 ? written : substituteIn(written, fixed);
    this.transitions.push({
      from,
      to,
      instruction,
      span: this.lines.span(range),
      holds,
      synthetic: synthetic || undefined,
      call,
    });
    this.at = to;
  }

  jump(to: number, range: Range): void {
    this.add(SKIP, range, to, true);
  }

  nested<T>(lower: () => T): T {
    this.depth++;
    const result = lower();
    this.depth--;
    return result;
  }

  /** Adds what `lower` adds as part of a call. */
  within(call: Call, lower: () => void): void {
    const { call: caller, held, inUse } = this;
    [this.call, this.held] = [call, inUse];
    lower();
    [this.call, this.held, this.inUse] = [caller, held, inUse];
  }

  temporary(): number {
    const index = this.inUse++;
    // No name in a source has a dollar sign.
    return (this.temporaries[index] ??= this.registers.push({ name: `$${index + 1}`, initial: ZERO }) - 1);
  }

  /** No temporary lives from one statement or condition to the next. */
  releaseTemporaries(): void {
    this.inUse = this.held;
  }
}
