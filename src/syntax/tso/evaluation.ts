import type { Expression } from '../../program/expression.js';
import type { Range } from '../lines.js';
import type { Automaton } from './automaton.js';
import type { CallTerm, Term } from './terms.js';

type Access = Extract<Term, { kind: 'load' | 'cas' | 'xchg' | 'xadd' }>;

/** Adds a call with these arguments, which leaves its value in the register `result` if there is one. */
export type LowerCall = (term: CallTerm, values: readonly Expression[], result?: number) => void;

const constant = (value: number): Expression => ({ kind: 'constant', value });
const not = (operand: Expression): Expression => ({ kind: 'unary', operator: '!', operand });

/** Lowers the expressions of structured code into an automaton. */
export class Evaluation {
  constructor(
    private readonly automaton: Automaton,
    private readonly lowerCall: LowerCall,
    /** With a `finally`, a thread that blocks must not look like one that has ended. */
    private readonly judgesRest: boolean,
  ) {}

  /** Adds the term's accesses and calls, left to right, and gives what is left to compute. */
  value(term: Term): Expression {
    return term.kind === 'pure' ? term.expression : this.automaton.nested(() => this.remainder(term));
  }

  /** A call or a locked instruction whose value nobody needs. */
  perform(term: Term): void {
    if (term.kind === 'call') this.lowerCall(term, this.operands(term));
    else this.value(term);
  }

  /** Goes on at `yes` if the term holds, and otherwise at `no`. Where there is no such label, the thread blocks. */
  branch(term: Term, yes: number | undefined, no: number | undefined): void {
    const { automaton } = this;
    if (term.kind === 'unary' && term.operator === '!') {
      return automaton.nested(() => this.branch(term.operand, no, yes));
    }
    if (term.kind !== 'binary' || !shortCircuits(term)) return this.test(this.value(term), term, yes, no);
    const undecided = automaton.label(term.right.start);
    automaton.nested(() => {
      if (term.operator === '&&') this.branch(term.left, undecided, no);
      else this.branch(term.left, yes, undecided);
      automaton.at = undecided;
      this.branch(term.right, yes, no);
    });
  }

  private remainder(term: Exclude<Term, { kind: 'pure' }>): Expression {
    switch (term.kind) {
      case 'conditional':
        return this.choice(term);
      case 'call': {
        const values = this.operands(term);
        const register = this.automaton.temporary();
        this.lowerCall(term, values, register);
        return { kind: 'register', register };
      }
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

  private operands({ operands }: Access | CallTerm): Expression[] {
    return operands.map((operand) => this.value(operand));
  }

  /** Only the arm that is chosen touches memory. */
  private choice({ condition, ifTrue, ifFalse }: Extract<Term, { kind: 'conditional' }>): Expression {
    const { automaton } = this;
    if (ifTrue.kind === 'pure' && ifFalse.kind === 'pure') {
      const arms = { ifTrue: ifTrue.expression, ifFalse: ifFalse.expression };
      return { kind: 'conditional', condition: this.value(condition), ...arms };
    }
    const [yes, no, joined] = [ifTrue, ifFalse, condition].map(({ start }) => automaton.label(start));
    this.branch(condition, yes, no);
    const register = automaton.temporary();
    for (const [arm, from] of [
      [ifTrue, yes],
      [ifFalse, no],
    ] as const) {
      automaton.at = from;
      automaton.add({ kind: 'assign', register, value: this.value(arm) }, arm, joined, true);
    }
    return { kind: 'register', register };
  }

  private test(condition: Expression, range: Range, yes?: number, no?: number, synthetic = false): void {
    // `while (true)` must be the `loop` that it is to the analyses of control flow too.
    const literal =
      condition.kind === 'constant' && condition.name === undefined ? condition.value !== 0 : undefined;
    const from = this.automaton.at;
    if (this.judgesRest && literal !== undefined && (literal ? yes : no) === undefined) {
      return this.automaton.add({ kind: 'assert', condition: constant(0) }, range, from, synthetic);
    }
    if (yes !== undefined && literal !== false)
      this.automaton.add({ kind: 'assert', condition }, range, yes, synthetic, true);
    this.automaton.at = from;
    if (no !== undefined && literal !== true)
      this.automaton.add({ kind: 'assert', condition: not(condition) }, range, no, synthetic, false);
  }

  private truthOf(term: Term): Expression {
    const [yes, no] = [this.automaton.label(term.start), this.automaton.label(term.start)];
    this.branch(term, yes, no);
    const register = this.automaton.temporary();
    this.join(register, yes, no, term);
    return { kind: 'register', register };
  }

  /** Leads both labels to a new one, with 1 in the register if control came from `yes` and else 0. */
  private join(register: number, yes: number, no: number, range: Range): void {
    const joined = this.automaton.label(range.start);
    for (const from of [yes, no]) {
      this.automaton.at = from;
      this.automaton.add({ kind: 'assign', register, value: constant(+(from === yes)) }, range, joined, true);
    }
  }

  /** Gives the register that holds the result. */
  private access(term: Access): number {
    const [address, first, second] = this.operands(term);
    const register = this.automaton.temporary();
    const old: Expression = { kind: 'register', register };
    const locks = term.kind !== 'load' && this.automaton.section === undefined;
    if (locks) this.automaton.add({ kind: 'lock' }, term);
    this.automaton.add({ kind: 'load', register, address }, term);
    if (term.kind === 'cas') {
      const [equal, unequal] = [this.automaton.label(term.start), this.automaton.label(term.start)];
      this.test({ kind: 'binary', operator: '==', left: old, right: first }, term, equal, unequal, true);
      this.automaton.at = equal;
      this.automaton.add({ kind: 'store', address, value: second }, term);
      this.join(register, this.automaton.at, unequal, term);
    } else if (term.kind !== 'load') {
      const value: Expression =
        term.kind === 'xchg' ? first : { kind: 'binary', operator: '+', left: old, right: first };
      this.automaton.add({ kind: 'store', address, value }, term);
    }
    if (locks) this.automaton.add({ kind: 'unlock' }, term);
    return register;
  }
}

/** Whether the left operand decides if memory is touched. */
function shortCircuits({ operator, right }: Extract<Term, { kind: 'binary' }>): boolean {
  return (operator === '&&' || operator === '||') && right.kind !== 'pure';
}
