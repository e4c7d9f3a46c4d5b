import type { Reading } from '../../program/diagnostic.js';
import type { BinaryOperator, Expression } from '../../program/expression.js';
import type { Instruction } from '../../program/program.js';
import { parse } from '../grammar/parse.js';
import { childrenOf, type Node } from '../grammar/tree.js';
import { labelledBody, type LabelledInstruction } from '../labelled.js';
import type { Lines } from '../lines.js';
import type { Model } from '../model.js';
import { quote } from '../nearest.js';
import { integerAt } from '../numbers.js';
import type { Problems } from '../problems.js';
import { modelOf, type ReadThread } from '../threads.js';
import { trencherComments } from '../waivers/comments.js';
import { readWaived } from '../waivers/read-waived.js';
import grammar from './trencher.generated.js';

/** The format gives a program no name, so the caller does. */
export async function readTrencher(name: string, lines: Lines): Promise<Reading<Model>> {
  const tree = await parse(grammar, lines, () => import('./advice.js'));
  if (!tree.ok) return tree;
  return readWaived(
    lines,
    () => trencherComments(lines.text, tree.value),
    (problems) => {
      const threads = childrenOf(tree.value, 'Thread').map((node) => new ThreadReader(problems).thread(node));
      return modelOf({ name, shared: [] }, threads, problems);
    },
  );
}

class ThreadReader {
  private readonly registers = new Map<string, number>();

  constructor(private readonly problems: Problems) {}

  thread(node: Node): ReadThread {
    const { problems } = this;
    const name = problems.textOf(node.children[1]);
    const span = problems.lines.span(node.children[1]);
    // As in Trencher, the last one counts.
    const initial = childrenOf(node, 'Initial').at(-1)?.children[1];
    if (initial === undefined) {
      problems.error(
        span,
        'missing-initial',
        `Thread ${quote(name)} has no line 'initial LABEL' to say where it starts.`,
      );
    }
    const instructions = childrenOf(node, 'Transition').map((transition) => this.transition(transition));
    const body = labelledBody(initial ? problems.textOf(initial) : '', instructions, problems.lines);
    return {
      name,
      span,
      registers: [...this.registers.keys()].map((name) => ({ name, initial: 0 })),
      ...body,
    };
  }

  private transition(whole: Node): LabelledInstruction {
    const { problems } = this;
    const [keyword, from, to, instruction] = whole.children;
    const gap = (left: Node, right: Node): string => {
      const text = problems.textOf({ start: left.end, end: right.start });
      return /^[^\S\r\n]+$/.test(text) ? text : ' ';
    };
    return {
      from: problems.textOf(from),
      to: problems.textOf(to),
      instruction: this.instruction(instruction),
      whole,
      fromRange: from,
      instructionRange: instruction,
      fenced: (fresh) =>
        `${problems.textOf(from)}${gap(from, to)}${fresh}${gap(to, instruction)}mfence` +
        `${problems.lines.separatorBefore(whole.start)}${problems.textOf(keyword)}${gap(keyword, from)}${fresh}`,
    };
  }

  private instruction({ rule, children: [, first, second] }: Node): Instruction {
    switch (rule) {
      case 'Instruction_read':
        return { kind: 'load', register: this.register(first), address: this.expression(second) };
      case 'Instruction_write':
        return { kind: 'store', value: this.expression(first), address: this.expression(second) };
      case 'Instruction_local':
        return { kind: 'assign', register: this.register(first), value: this.expression(second) };
      case 'Instruction_check':
        return { kind: 'assert', condition: this.expression(first) };
      default:
        return { kind: rule === 'noop' ? 'skip' : (rule as 'mfence' | 'lock' | 'unlock') };
    }
  }

  private expression({ children: [node] }: Node): Expression {
    if (node.rule === 'integer') return { kind: 'constant', value: integerAt(node, this.problems) };
    if (node.rule === 'register') return { kind: 'register', register: this.register(node) };
    const [symbol, first, second] = node.children;
    if (node.rule === 'Not') return { kind: 'unary', operator: '!', operand: this.expression(first) };
    const operator = this.problems.textOf(symbol) as BinaryOperator;
    return { kind: 'binary', operator, left: this.expression(first), right: this.expression(second) };
  }

  private register(node: Node): number {
    const name = this.problems.textOf(node);
    return this.registers.get(name) ?? this.registers.set(name, this.registers.size).size - 1;
  }
}
