import { operandsOf, type Expression } from '../../../program/expression.js';
import type { IrInstruction, Operand } from '../../ir/instruction.js';
import { UnreadableIr } from '../../ir/limits.js';
import type { IrFunction } from '../../ir/module.js';
import { POINTER } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import { newBlock, type Block, type Exit } from '../flow.js';
import { Refusal } from '../limits.js';
import { viewOf } from '../memory/views.js';
import type { Origin } from '../origin.js';
import { anyOf, constant, not, type Variable } from '../terms.js';
import { compare, convert, evaluatePure } from './arithmetic.js';
import { conditionPoint } from './condition-point.js';
import type { Argument, ThreadContext } from './context.js';
import { datumOf, undefinedDatum, type Datum } from './datum.js';
import { factsOf } from './function-facts.js';
import { translateInstruction, type Scope } from './instructions.js';
import { Locals } from './locals.js';

/** A larger term goes into a register, as each use repeats it. */
const LARGEST_TERM = 32;

/** Each gets an origin of its own, which tells apart the accesses that one macro writes. */
const MAY_ACCESS: ReadonlySet<string> = new Set(['load', 'store', 'cmpxchg', 'atomicrmw', 'call']);

function sizeOf(term: Expression): number {
  if (term.kind === 'constant' || term.kind === 'register') return 1;
  return operandsOf(term).reduce((size, operand) => size + sizeOf(operand), 1);
}

function isTooLarge(term: Expression): boolean {
  return sizeOf(term) > LARGEST_TERM;
}

/** One call of a function, as it is expanded. */
export class Frame implements Scope {
  readonly locals: Locals;
  /** That of the thread's code when the call began. */
  readonly sizeBefore: number;
  private readonly code: Builder;
  private readonly caller: Origin;
  private readonly values = new Map<string, Datum>();
  /** Only those that control reaches, each after one that leads to it, so that values come before their uses. */
  private readonly blocks = new Map<string, Block>();
  private readonly after = newBlock();
  private result?: Datum;

  constructor(
    readonly thread: ThreadContext,
    readonly definition: IrFunction,
    readonly args: readonly Argument[],
  ) {
    this.code = thread.code;
    this.sizeBefore = thread.code.size;
    this.caller = { ...this.code.origin };
    this.code.origin = { location: definition.debug, caller: this.caller };
    this.locals = new Locals(thread, definition);
  }

  expand(): Datum {
    const { code, definition } = this;
    const head = code.origin;
    definition.parameters.forEach(({ name }, index) => this.values.set(name, this.parameter(index)));
    const [entry] = definition.blocks.keys();
    this.blocks.set(entry, code.block);
    for (const [label, block] of this.blocks) {
      code.block = block;
      code.origin = head;
      code.refusing(() => this.translateBlock(label));
    }
    code.block = this.after;
    return this.result ?? undefinedDatum(definition.result);
  }

  datum(operand: Operand): Datum {
    return datumOf(operand, (inner) => {
      if (inner.kind === 'global') return this.thread.address(inner.name);
      if (inner.kind === 'expression') {
        const operands = inner.instruction.operands.map((each) => this.datum(each));
        return evaluatePure(inner.instruction, operands, this.thread.unit.module.debug);
      }
      if (inner.kind !== 'local') return undefined;
      const value = this.values.get(inner.name);
      if (value === undefined) throw new UnreadableIr('a value is not defined');
      return value;
    });
  }

  private parameter(index: number): Datum {
    const { name, type } = this.definition.parameters[index];
    const given = this.args.at(index);
    if (given === undefined) return undefinedDatum(type);
    const variable = this.locals.variable(name);
    if (given.copiedBytes === undefined) {
      // A call through an old-style declaration may pass another width.
      const value = 'bits' in type ? convert(given, type, 'unsigned') : given;
      return { ...value, view: value.view ?? viewOf(variable?.type) };
    }
    const copy = this.locals.object(given.copiedBytes, variable, POINTER.align);
    const operands = [copy.terms[0], given.terms[0], constant(given.copiedBytes)];
    this.code.emit({ kind: 'copy', views: [copy.view, given.view] }, operands);
    return copy;
  }

  private translateBlock(label: string): void {
    const { code } = this;
    const instructions = this.instructionsAt(label);
    for (const instruction of instructions) {
      const { opcode, result } = instruction;
      const location =
        opcode === 'br'
          ? conditionPoint(instruction, instructions, this.thread.unit.module.debug)
          : instruction.location;
      if (location !== undefined && (location !== code.origin.location || MAY_ACCESS.has(opcode)))
        code.origin = { location, caller: this.caller };
      if (opcode === 'phi' && !instruction.unread) continue;
      if (instruction.labels !== undefined) return this.finishBlock(label, instruction);
      const value = translateInstruction(this, instruction);
      if (!code.isReached) return;
      if (result === undefined || value === undefined) continue;
      const isLarge = value.terms.some(isTooLarge);
      this.values.set(
        result,
        isLarge ? { ...value, terms: value.terms.map((term) => code.keep(term)) } : value,
      );
    }
    throw new UnreadableIr('a block has no end');
  }

  private instructionsAt(label: string): readonly IrInstruction[] {
    const instructions = this.definition.blocks.get(label);
    if (instructions === undefined) throw new UnreadableIr('a jump has no target');
    return instructions;
  }

  private finishBlock(from: string, { opcode, operands, labels = [] }: IrInstruction): void {
    if (opcode === 'unreachable')
      return this.code.fail('assertion', 'Control reaches a point that the code declares unreachable.');
    if (opcode !== 'ret' && operands.length === 0) return this.goTo(labels[0], from);
    const [value, ...cases] = operands.map((operand) => this.datum(operand));
    if (opcode === 'ret') return this.leave(value);
    if (opcode === 'br') {
      const [condition] = value.terms;
      // clang branches on it to update the expected value. The source's own test comes later.
      const synthetic = value.isOutcome;
      return this.branch(from, [
        { label: labels[0], guard: condition, holds: true, synthetic },
        { label: labels[1], guard: not(condition), holds: false, synthetic },
      ]);
    }
    const arms = cases.map(({ terms }, index) => ({
      label: labels[index + 1],
      guard: compare('eq', value.terms, terms),
    }));
    this.branch(from, [...arms, { label: labels[0], guard: not(anyOf(arms.map(({ guard }) => guard))) }]);
  }

  private branch(
    from: string,
    arms: readonly (Pick<Exit, 'guard' | 'holds' | 'synthetic'> & { label: string })[],
  ): void {
    this.code.choose(
      arms.map(({ label, guard, holds, synthetic }) => ({
        guard,
        holds,
        synthetic,
        body: () => this.goTo(label, from),
      })),
    );
  }

  private goTo(label: string, from: string): void {
    const { code } = this;
    const phis = this.instructionsAt(label).filter(({ opcode, unread }) => opcode === 'phi' && !unread);
    // All are read before any is set, as one may be the operand of another.
    const incoming = phis.map(({ operands, labels = [] }) => {
      if (!labels.includes(from)) throw new UnreadableIr('a phi lacks an operand');
      const value = this.datum(operands[labels.indexOf(from)]);
      return { ...value, terms: value.terms.map((term) => code.keep(term)) };
    });
    phis.forEach(({ result = '' }, index) =>
      this.values.set(result, this.merge(this.values.get(result), incoming[index])),
    );
    if (!this.blocks.has(label)) this.blocks.set(label, newBlock());
    code.jump(this.blocks.get(label) as Block);
  }

  /** Puts a value into the registers in which several paths meet, which the first one makes. */
  private merge(merged: Datum | undefined, value: Datum): Datum {
    const terms = merged?.terms ?? value.terms.map(() => this.code.register());
    if (terms.length !== value.terms.length || terms.some(({ kind }) => kind !== 'register'))
      throw new Refusal('Values of different types meet here.');
    terms.forEach((register, index) => this.code.set(register as Variable, value.terms[index]));
    return { ...value, terms, view: merged?.view ?? value.view };
  }

  private leave(value: Datum | undefined): void {
    if (value !== undefined)
      this.result = factsOf(this.definition).returns === 1 ? value : this.merge(this.result, value);
    if (!this.thread.outlivesProgram(this)) this.locals.leave();
    this.code.jump(this.after);
  }
}
