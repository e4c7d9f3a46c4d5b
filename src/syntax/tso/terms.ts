import {
  evaluate,
  leavesOf,
  type BinaryOperator,
  type Expression,
  type UnaryOperator,
} from '../../program/expression.js';
import { childrenOf, type Node } from '../grammar/tree.js';
import { LIMITS } from '../limits.js';
import type { Range } from '../lines.js';
import { integerAt } from '../numbers.js';
import { PRECEDENCE } from '../precedence.js';
import { PLACEHOLDER, type Scope } from './scope.js';

type Shape =
  | { readonly kind: 'pure'; readonly expression: Expression }
  | { readonly kind: 'load' | 'cas' | 'xchg' | 'xadd'; readonly operands: readonly Term[] }
  | { readonly kind: 'call'; readonly callee: Node; readonly operands: readonly Term[] }
  | { readonly kind: 'conditional'; readonly condition: Term; readonly ifTrue: Term; readonly ifFalse: Term }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Term }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Term; readonly right: Term };

interface Extent extends Range {
  readonly depth: number;
}

/** An expression of the source with its names resolved. Whatever has no access or call is one `pure` term. */
export type Term = Shape & Extent;

export type CallTerm = Extract<Term, { kind: 'call' }>;

/** Reads the `Expression` nodes of one scope. */
export class Terms {
  constructor(
    readonly scope: Scope,
    /** The constants whose values are addresses, and so are not known until all threads are read. */
    private readonly addresses: ReadonlySet<Expression>,
  ) {}

  /** Applies C's precedence to the flat list of operands and operators. */
  of({ children }: Node): Term {
    const arms = children.at(-1)?.rule === 'Arms' ? children.at(-1) : undefined;
    const length = children.length - (arms ? 1 : 0);
    let next = 0;
    const climb = (least: number): Term => {
      let left = this.operand(children[next++]);
      while (next < length) {
        const operator = this.scope.problems.textOf(children[next]) as BinaryOperator;
        if (PRECEDENCE[operator] < least) break;
        next++;
        left = this.binary(operator, left, climb(PRECEDENCE[operator] + 1));
      }
      return left;
    };
    return arms ? this.conditional(climb(0), arms) : climb(0);
  }

  call(node: Node): CallTerm {
    const operands = childrenOf(node, 'Expression').map((operand) => this.of(operand));
    return this.term({ kind: 'call', callee: node.children[0], operands }, node, depthOver(operands));
  }

  /** A `Memory` or `Locked` node. */
  access(node: Node): Term {
    const operands = childrenOf(node, 'Expression').map((operand) => this.of(operand));
    const kind = node.rule === 'Memory' ? 'load' : (node.children[0].rule as 'cas' | 'xchg' | 'xadd');
    if (kind !== 'load' && operands[0].kind === 'load') {
      const message = `'${kind}' takes an address, as in '${kind}(x, …)', and this is what one holds. If that is a pointer, load it into a register first.`;
      this.scope.problems.warn(operands[0], 'value-as-address', message);
    }
    return this.term({ kind, operands }, node, depthOver(operands));
  }

  /** An expression that has one value throughout a run. That value may be an address. */
  constant(node: Node, what: string): Expression {
    const term = this.of(node);
    if (term.kind === 'pure' && leavesOf(term.expression).every(({ kind }) => kind === 'constant')) {
      return term.expression;
    }
    this.scope.problems.error(node, 'not-constant', `${what} must be constant.`);
    return PLACEHOLDER;
  }

  /** The value of a term that consists of numbers and of constants that are numbers. */
  number(term: Term, what: string): number {
    if (term.kind === 'pure' && this.isNumber(term.expression))
      return Number(evaluate(term.expression, [], 0));
    this.scope.problems.error(term, 'not-constant', `${what} must be a constant number.`);
    return 1;
  }

  isNumber(expression: Expression): boolean {
    return leavesOf(expression).every((leaf) => leaf.kind === 'constant' && !this.addresses.has(leaf));
  }

  private operand({ children, end }: Node): Term {
    const { problems } = this.scope;
    let at = children.length - 1;
    // The sign belongs to the literal, or else the least integer could not be written.
    const negated = children[at].rule === 'number' && at > 0 && problems.textOf(children[at - 1]) === '-';
    let term = negated
      ? this.leaf(
          { kind: 'constant', value: integerAt(children[at--], problems, true) },
          { start: children[at].start, end },
        )
      : this.primary(children[at]);
    while (at-- > 0) {
      const operator = problems.textOf(children[at]) as UnaryOperator | '+';
      if (operator === '+') continue;
      const shape: Shape =
        term.kind === 'pure'
          ? { kind: 'pure', expression: { kind: 'unary', operator, operand: term.expression } }
          : { kind: 'unary', operator, operand: term };
      term = this.term(shape, { start: children[at].start, end }, term.depth + 1);
    }
    return term;
  }

  private primary(node: Node): Term {
    switch (node.rule) {
      case 'name':
        return this.leaf(this.scope.value(node), node);
      case 'number':
        return this.leaf({ kind: 'constant', value: integerAt(node, this.scope.problems) }, node);
      case 'true':
      case 'false':
        return this.leaf({ kind: 'constant', value: +(node.rule === 'true') }, node);
      case 'self':
        return this.leaf(this.self(node), node);
      case 'Call':
        return this.call(node);
      case 'Bracketed': {
        const inner = this.of(node.children[0]);
        // An access keeps its own extent, since a witness points at it.
        return 'operands' in inner ? inner : { ...inner, start: node.start, end: node.end };
      }
      default:
        return this.access(node);
    }
  }

  private self(node: Node): Expression {
    const { problems, thread } = this.scope;
    if (thread === undefined) {
      problems.error(node, 'no-self', "'self' has a meaning only inside a thread.");
      return PLACEHOLDER;
    }
    if (thread.copies === 'any') {
      problems.error(node, 'no-self', "The copies of a [*] thread are all alike, so they have no 'self'.");
    } else if (thread.copies === undefined) {
      problems.warn(
        node,
        'self-without-copies',
        "'self' numbers the copies of one thread, so here it is always 0.",
      );
      return { kind: 'constant', value: 0, name: 'self' };
    }
    return { kind: 'self' };
  }

  private binary(operator: BinaryOperator, left: Term, written: Term): Term {
    const right = operator === '/' || operator === '%' ? this.divisor(written) : written;
    const shape: Shape =
      left.kind === 'pure' && right.kind === 'pure'
        ? {
            kind: 'pure',
            expression: { kind: 'binary', operator, left: left.expression, right: right.expression },
          }
        : { kind: 'binary', operator, left, right };
    return this.term(shape, { start: left.start, end: right.end }, Math.max(left.depth, right.depth) + 1);
  }

  private conditional(condition: Term, arms: Node): Term {
    const [ifTrue, ifFalse] = childrenOf(arms, 'Expression').map((arm) => this.of(arm));
    const shape: Shape =
      condition.kind === 'pure' && ifTrue.kind === 'pure' && ifFalse.kind === 'pure'
        ? {
            kind: 'pure',
            expression: {
              kind: 'conditional',
              condition: condition.expression,
              ifTrue: ifTrue.expression,
              ifFalse: ifFalse.expression,
            },
          }
        : { kind: 'conditional', condition, ifTrue, ifFalse };
    const range = { start: condition.start, end: ifFalse.end };
    return this.term(shape, range, depthOver([condition, ifTrue, ifFalse]));
  }

  private divisor(term: Term): Term {
    const value = this.number(term, 'A divisor');
    if (value === 0) this.scope.problems.error(term, 'division-by-zero', 'The divisor is 0.');
    return term.kind === 'pure' && term.expression.kind === 'constant'
      ? term
      : this.leaf({ kind: 'constant', value }, term);
  }

  private leaf(expression: Expression, { start, end }: Range): Term {
    return { kind: 'pure', expression, start, end, depth: 0 };
  }

  private term<S extends Shape>(shape: S, { start, end }: Range, depth: number): S & Extent {
    if (depth > LIMITS.nesting) {
      const message = `This expression is deeper than the limit of ${LIMITS.nesting} operators. Split it with registers.`;
      this.scope.problems.fatal({ start, end }, 'nesting-too-deep', message);
    }
    return Object.assign(shape, { start, end, depth });
  }
}

function depthOver(operands: readonly Term[]): number {
  return operands.reduce((deepest, { depth }) => Math.max(deepest, depth), 0) + 1;
}
