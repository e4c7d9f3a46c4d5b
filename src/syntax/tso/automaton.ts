import type { Expression } from '../../program/expression.js';
import type { Instruction, Transition } from '../../program/program.js';
import type { Lines, Range } from '../lines.js';
import type { Term } from './terms.js';

type Access = Extract<Term, { operands: unknown }>;

const SKIP: Instruction = { kind: 'skip' };
const constant = (value: number): Expression => ({ kind: 'constant', value });
const not = (operand: Expression): Expression => ({ kind: 'unary', operator: '!', operand });

/** The automaton of a structured thread as it grows, and the lowering of expressions into it. */
export class Automaton {
  readonly transitions: Transition[] = [];
  /** For each label, the offset of what it was made for. */
  readonly origins: number[] = [];
  /** The label at which the next instruction goes. */
  at = 0;
  /** The `atomic` block around that instruction. Locked instructions in it take no lock of their own. */
  section?: Range;
  /** How many registers beyond the declared ones the thread needs. */
  temporaries = 0;
  private inUse = 0;

  constructor(
    private readonly lines: Lines,
    private readonly declaredRegisters: number,
  ) {}

  label(origin: number): number {
    return this.origins.push(origin) - 1;
  }

  /** Adds an instruction at the current label, and moves on to its target. */
  add(
    instruction: Instruction,
    range: Range,
    to = this.label(range.start),
    synthetic = false,
    holds?: boolean,
  ): void {
    const transition = { from: this.at, to, instruction, span: this.lines.span(range), holds };
    this.transitions.push(synthetic ? { ...transition, synthetic } : transition);
    this.at = to;
  }

  jump(to: number, range: Range): void {
    this.add(SKIP, range, to, true);
  }

  /** No temporary lives from one statement or condition to the next. */
  releaseTemporaries(): void {
    this.inUse = 0;
  }

  /** Adds the term's accesses, left to right, and gives what is left to compute. */
  value(term: Term): Expression {
    switch (term.kind) {
      case 'pure':
        return term.expression;
      case 'unary':
        return { kind: 'unary', operator: term.operator, operand: this.value(term.operand) };
      case 'binary':
        if (shortCircuits(term)) return this.truthOf(term);
        return {
          kind: 'binary',
          operator: term.operator,
          left: this.value(term.left),
          right: this.value(term.right),
        };
      default:
        return { kind: 'register', register: this.access(term) };
    }
  }

  /** Goes on at `yes` if the term holds, and otherwise at `no`. Where there is no such label, the thread blocks. */
  branch(term: Term, yes: number | undefined, no: number | undefined): void {
    if (term.kind === 'unary' && term.operator === '!') return this.branch(term.operand, no, yes);
    if (term.kind !== 'binary' || !shortCircuits(term)) return this.test(this.value(term), term, yes, no);
    const undecided = this.label(term.right.start);
    if (term.operator === '&&') this.branch(term.left, undecided, no);
    else this.branch(term.left, yes, undecided);
    this.at = undecided;
    this.branch(term.right, yes, no);
  }

  private test(condition: Expression, range: Range, yes?: number, no?: number, synthetic = false): void {
    // `while (true)` must be the `loop` that it is to the analyses of control flow too.
    const literal =
      condition.kind === 'constant' && condition.name === undefined ? condition.value !== 0 : undefined;
    const from = this.at;
    if (yes !== undefined && literal !== false)
      this.add({ kind: 'assert', condition }, range, yes, synthetic, true);
    this.at = from;
    if (no !== undefined && literal !== true)
      this.add({ kind: 'assert', condition: not(condition) }, range, no, synthetic, false);
  }

  private truthOf(term: Term): Expression {
    const [yes, no] = [this.label(term.start), this.label(term.start)];
    this.branch(term, yes, no);
    const register = this.temporary();
    this.join(register, yes, no, term);
    return { kind: 'register', register };
  }

  /** Leads both labels to a new one, with 1 in the register if control came from `yes` and else 0. */
  private join(register: number, yes: number, no: number, range: Range): void {
    const joined = this.label(range.start);
    for (const from of [yes, no]) {
      this.at = from;
      this.add({ kind: 'assign', register, value: constant(+(from === yes)) }, range, joined, true);
    }
  }

  /** Gives the register that holds the result. */
  private access(term: Access): number {
    const [address, first, second] = term.operands.map((operand) => this.value(operand));
    const register = this.temporary();
    const old: Expression = { kind: 'register', register };
    const locks = term.kind !== 'load' && this.section === undefined;
    if (locks) this.add({ kind: 'lock' }, term);
    this.add({ kind: 'load', register, address }, term);
    if (term.kind === 'cas') {
      const [equal, unequal] = [this.label(term.start), this.label(term.start)];
      this.test({ kind: 'binary', operator: '==', left: old, right: first }, term, equal, unequal, true);
      this.at = equal;
      this.add({ kind: 'store', address, value: second }, term);
      this.join(register, this.at, unequal, term);
    } else if (term.kind !== 'load') {
      const value: Expression =
        term.kind === 'xchg' ? first : { kind: 'binary', operator: '+', left: old, right: first };
      this.add({ kind: 'store', address, value }, term);
    }
    if (locks) this.add({ kind: 'unlock' }, term);
    return register;
  }

  private temporary(): number {
    this.temporaries = Math.max(this.temporaries, this.inUse + 1);
    return this.declaredRegisters + this.inUse++;
  }
}

/** Whether the left operand decides if memory is touched. */
function shortCircuits({ operator, right }: Extract<Term, { kind: 'binary' }>): boolean {
  return (operator === '&&' || operator === '||') && right.kind !== 'pure';
}
