import type { Expression } from '../../../program/expression.js';
import type { Instruction, Register, Site, Thread, Transition } from '../../../program/program.js';
import { blocksFrom, stepsOf, type Block, type Flow, type Step, type Weakening } from '../flow.js';
import { cellName, pointerName } from '../memory/names.js';
import type { Origin } from '../origin.js';
import { constant, isTest, mayBeAddress, ZERO } from '../terms.js';
import type { Unit } from '../translate/unit.js';
import { soleSuccessor } from './merge-blocks.js';

type Marks = Pick<
  Transition,
  | 'synthetic'
  | 'holds'
  | 'spurious'
  | 'waits'
  | 'skipsTurns'
  | 'plain'
  | 'removable'
  | 'beginsEpilogue'
  | 'complains'
>;

const SKIP: Instruction = { kind: 'skip' };

function inSourceOrder({ span: a }: Site, { span: b }: Site): number {
  return a.path === b.path ? a.start - b.start : (a.path ?? '') < (b.path ?? '') ? -1 : 1;
}

/** A test has the same result at any width, and a listing reads better without one. */
function widthOf(term: Expression & { bits?: number }): number | undefined {
  return isTest(term) ? undefined : term.bits;
}

class Emitter {
  readonly transitions: Transition[] = [];
  readonly sites: Site[] = [];
  readonly registers: Register[] = [];
  labels = 0;
  private readonly numbers = new Map<number | undefined, number>();
  private readonly accesses = new Map<Origin, number>();
  private readonly starts = new Map<Block, number>();
  /** Those whose loaded value is used after all. */
  private readonly needed: ReadonlySet<Weakening>;

  constructor(
    private readonly flow: Flow,
    private readonly unit: Unit,
  ) {
    const used = stepsOf(flow).flatMap((step) =>
      step.kind === 'load' && step.register !== undefined && step.removable?.ifUnused ? [step.removable] : [],
    );
    this.needed = new Set(used);
    const blocks = blocksFrom(flow.entry);
    for (const block of blocks) this.starts.set(block, this.labels++);
    for (const block of blocks) this.emitBlock(block);
  }

  private emitBlock(block: Block): void {
    const { steps, exits } = block;
    const successor = soleSuccessor(block);
    let label = this.starts.get(block) as number;
    const add = (instruction: Instruction, origin: Origin, marks: Marks, to?: Block): void => {
      const from = label;
      label = (to && this.starts.get(to)) ?? this.labels++;
      this.add(from, label, instruction, origin, marks);
    };
    for (const [index, step] of steps.entries()) {
      if (step.kind === 'place' || step.kind === 'end') {
        if (this.sites.at(-1)?.label === label) add(SKIP, step.origin, { synthetic: true });
        if (step.kind === 'end') return;
        this.addSite(label, step.marker, step.origin);
        continue;
      }
      const to = index === steps.length - 1 ? successor : undefined;
      add(this.instruction(step), step.origin, this.marksOf(step), to);
      if (to !== undefined) return;
    }
    if (exits.length === 0)
      this.add(label, label, { kind: 'assert', condition: ZERO }, steps.at(-1)?.origin ?? this.flow.origin, {
        synthetic: true,
      });
    for (const { to, guard, origin, holds, synthetic, spurious, waits, skipsTurns } of exits) {
      const instruction: Instruction =
        guard === undefined ? SKIP : { kind: 'assert', condition: this.term(guard) };
      this.add(label, this.starts.get(to) as number, instruction, origin, {
        synthetic: synthetic || (holds === undefined && !spurious && !skipsTurns),
        spurious,
        waits,
        skipsTurns,
        holds,
      });
    }
  }

  private add(
    from: number,
    to: number,
    instruction: Instruction,
    origin: Origin,
    { synthetic, holds, spurious, waits, skipsTurns, plain, removable, beginsEpilogue, complains }: Marks,
  ): void {
    const { span, call } = this.unit.positions.of(origin);
    // All have the same fields, which makes every later pass over them faster.
    this.transitions.push({
      from,
      to,
      instruction,
      span,
      call,
      access: 'address' in instruction ? this.accessOf(origin) : undefined,
      holds,
      synthetic: synthetic || undefined,
      spurious: spurious || undefined,
      waits: waits || undefined,
      skipsTurns,
      plain: plain || undefined,
      removable: removable || undefined,
      beginsEpilogue: beginsEpilogue || undefined,
      complains: complains || undefined,
    });
  }

  private accessOf(origin: Origin): number {
    if (!this.accesses.has(origin)) this.accesses.set(origin, this.accesses.size);
    return this.accesses.get(origin) as number;
  }

  private addSite(label: number, marker: number, origin: Origin): void {
    const place = this.unit.source.place(marker);
    if (place !== undefined)
      this.sites.push({ ...place, label, procedure: this.unit.positions.of(origin).function });
  }

  private marksOf(step: Step): Marks {
    const isGlue = ['assign', 'enter', 'leave', 'wrong-guess', 'epilogue', 'complaint'].includes(step.kind);
    return {
      synthetic: isGlue || ('synthetic' in step && step.synthetic),
      beginsEpilogue: step.kind === 'epilogue',
      complains: step.kind === 'complaint',
      plain: 'plain' in step && step.plain,
      removable: 'removable' in step && step.removable !== undefined && !this.needed.has(step.removable),
    };
  }

  /** Loads whose value is unused share one register. */
  private register(original: number | undefined): number {
    let number = this.numbers.get(original);
    if (number === undefined) {
      this.numbers.set(original, (number = this.registers.length));
      this.registers.push({
        name: `${this.flow.registers[original ?? -1] || 'value'}_${number}`,
        initial: 0,
      });
    }
    return number;
  }

  /** With its registers renumbered, and with names for a listing. An address is that of so many `bytes`. */
  private term(term: Expression, bytes?: number): Expression {
    switch (term.kind) {
      case 'register':
        return { kind: 'register', register: this.register(term.register) };
      case 'constant': {
        const { space } = this.unit;
        const cell =
          bytes === undefined || !mayBeAddress(term.value) ? undefined : cellName(space, term.value, bytes);
        const name = cell === undefined ? pointerName(space, term.value) : `&${cell}`;
        return name === undefined ? term : { ...term, name };
      }
      case 'unary':
        return { ...term, bits: widthOf(term), operand: this.term(term.operand) };
      case 'binary':
        return { ...term, bits: widthOf(term), left: this.term(term.left), right: this.term(term.right) };
      case 'conditional':
        return {
          ...term,
          condition: this.term(term.condition),
          ifTrue: this.term(term.ifTrue),
          ifFalse: this.term(term.ifFalse),
        };
      default:
        return term;
    }
  }

  private instruction(step: Step): Instruction {
    const [first, second] = step.operands.map((operand, index) =>
      this.term(operand, index === 0 && 'bytes' in step ? step.bytes : undefined),
    );
    switch (step.kind) {
      case 'assign':
        return { kind: 'assign', register: this.register(step.register), value: first };
      case 'load':
        return { kind: 'load', register: this.register(step.register), address: first, bytes: step.bytes };
      case 'store':
        return { kind: 'store', address: first, value: second, bytes: step.bytes };
      case 'enter':
      case 'leave':
        return {
          kind: step.kind === 'enter' ? 'allocate' : 'free',
          block: this.term(constant(step.local.address)),
        };
      case 'free':
        return { kind: 'free', block: first };
      case 'note':
      case 'epilogue':
      case 'complaint':
      case 'wrong-guess':
        return SKIP;
      case 'fail':
        return { kind: 'expect', condition: ZERO, failure: step.failure };
      case 'lock':
      case 'unlock':
      case 'mfence':
      case 'membarrier':
        return { kind: step.kind };
      default:
        throw new Error(`No pass has expanded a step of the kind ${step.kind}.`);
    }
  }
}

/** Gives each step of a finished flow its labels. */
export function emit(name: string, flow: Flow, unit: Unit): Thread {
  const { transitions, sites, registers, labels } = new Emitter(flow, unit);
  return {
    name,
    span: unit.positions.of(flow.origin).span,
    registers,
    labels: Array.from({ length: labels }, (_, label) => `l${label}`),
    initial: 0,
    transitions,
    sites: sites.sort(inSourceOrder),
  };
}
