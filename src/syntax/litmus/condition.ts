import type { Expression } from '../../program/expression.js';
import type { Finally } from '../../program/properties.js';
import { childOf, childrenOf, lastOf, optionalChild, type Node } from '../grammar/tree.js';
import type { Model } from '../model.js';
import { counted, quote } from '../nearest.js';
import { fitsIn, type Context } from './context.js';
import { binary, constant, not, truncated } from './expressions.js';
import type { FinalState, Observed } from './final-state.js';
import type { InitialState } from './initial-state.js';

export interface FinalCondition {
  readonly quantifier: NonNullable<Model['quantifier']>;
  readonly property: Finally;
}

/** Reads the `Final` node of a test as a property. */
export class ConditionReader {
  constructor(
    private readonly state: FinalState,
    private readonly initial: InitialState,
    private readonly context: Context,
  ) {}

  /** The outcome of `exists` or `~exists` must not occur, and that of `forall` must, where the `filter` holds. */
  read(final: Node): FinalCondition | undefined {
    const { problems } = this.context;
    const node = optionalChild(final, 'Condition_quantified') ?? optionalChild(final, 'Condition_observed');
    if (node === undefined) return undefined;
    const written = problems.textOf(node.children[0]).toLowerCase();
    const [isNegated, isUniversal] = [/^(~|not)/.test(written), written.endsWith('forall')];
    const outcome =
      node.rule === 'Condition_observed' ? this.observations(node) : this.proposition(lastOf(node));
    const filter = optionalChild(final, 'Filter');
    const premises = [...(filter ? [this.proposition(lastOf(filter))] : []), ...this.state.ended()];
    // `~forall p` is `exists ~p`, so in both `p` must hold.
    const condition = joined('||', [...premises.map(not), isUniversal ? outcome : not(outcome)]);
    return {
      quantifier: isUniversal === isNegated ? 'exists' : isUniversal ? 'forall' : '~exists',
      property: { addresses: this.state.addresses, condition, span: problems.lines.span(node) },
    };
  }

  /** `observed` lists outcomes, parted by `and`. As in herdtools7, it asks whether one of them exists. */
  private observations({ children }: Node): Expression {
    const outcomes = [[constant(1)]];
    for (const node of children.slice(1)) {
      if (node.rule === 'and') outcomes.push([constant(1)]);
      else outcomes[outcomes.length - 1].push(this.comparison(node));
    }
    return joined(
      '||',
      outcomes.map((parts) => joined('&&', parts)),
    );
  }

  /** As in herdtools7, `=>` binds most tightly, then `/\`, then `\/`. */
  private proposition({ children }: Node): Expression {
    const split = (nodes: readonly Node[], connective: string): Node[][] => {
      const parts: Node[][] = [[]];
      for (const node of nodes) {
        if (node.rule === 'connective' && this.context.problems.textOf(node) === connective) parts.push([]);
        else parts[parts.length - 1].push(node);
      }
      return parts;
    };
    const implication = (nodes: readonly Node[]): Expression => {
      const parts = split(nodes, '=>').map(([node]) => this.negation(node));
      return joined('||', [...parts.slice(0, -1).map(not), parts[parts.length - 1]]);
    };
    const conjunction = (nodes: readonly Node[]): Expression =>
      joined('&&', split(nodes, '/\\').map(implication));
    return joined('||', split(children, '\\/').map(conjunction));
  }

  private negation(node: Node): Expression {
    const operand = lastOf(node);
    const value =
      operand.rule === 'Parenthesized'
        ? this.proposition(operand.children[0])
        : operand.rule === 'Comparison'
          ? this.comparison(operand)
          : constant(+/^t/i.test(this.context.problems.textOf(operand)));
    return childrenOf(node, 'not').length % 2 === 1 ? not(value) : value;
  }

  private comparison(node: Node): Expression {
    const { problems } = this.context;
    const [left, relation, right] = node.children;
    const [target] = left.children;
    const isList = right.rule === 'Value_array';
    const observed = isList ? this.state.elementsOf(target) : [this.state.observe(target)];
    const others = (isList ? right.children : [right]).map((side) => this.side(side));
    if (observed.length !== others.length) {
      const message = `${quote(problems.textOf(left))} has ${counted(observed.length, 'element')}, not ${others.length}.`;
      problems.fatal(right, 'unsupported-condition', message);
    }
    const equal = joined(
      '&&',
      observed.map((one, index) => this.equality(one, others[index])),
    );
    return problems.textOf(relation).startsWith('=') ? equal : not(equal);
  }

  /** On the right, a bare name is its address. What a location holds is written `[x]` or `*x`. */
  private side(node: Node): Observed {
    const { initial, context } = this;
    if (node.rule !== 'State') {
      const value = initial.valueOf(node.rule === 'Scalar' ? node : childOf(node, 'Scalar'), context.word);
      return { value: constant(value, context.word), bits: 0 };
    }
    const [target] = node.children;
    if (target.rule !== 'Element' || target.start > node.start) return this.state.observe(target);
    return { value: constant(initial.addressesAt(target, false)[0]), bits: 0 };
  }

  /** At the size that the test uses, so that a byte of 255 is also -1. It is not 511. */
  private equality(left: Observed, right: Observed): Expression {
    const { word } = this.context;
    const bits = Math.max(left.bits, right.bits);
    if (right.value.kind === 'constant' && !fitsIn(right.value.value, bits)) return constant(0);
    return binary(truncated(left.value, bits, word), '==', truncated(right.value, bits, word));
  }
}

/** A balanced tree, since a generated condition may list thousands of outcomes. */
function joined(operator: '&&' | '||', operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  return binary(joined(operator, operands.slice(0, half)), operator, joined(operator, operands.slice(half)));
}
