import { childOf, childrenOf, lastOf, optionalChild, type Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import type { Problems } from '../problems.js';
import type { Automaton } from './automaton.js';
import type { Activation, Frame, Output } from './frame.js';
import { Jumps } from './jumps.js';
import { criticalHead } from './properties.js';
import { checkUnlocked, lowerReturn, lowerSimple } from './simple-statements.js';
import type { Terms } from './terms.js';

/** Lowers the `Structured` node of a thread, or of a procedure in one of its calls, from the current label on. */
export function lowerBody(body: Node, terms: Terms, output: Output, activation?: Activation): void {
  const jumps = new Jumps(output.automaton, terms.scope.problems, activation?.procedure);
  const frame = { ...output, terms, jumps, activation };
  new Statements(body, frame).block(body, output.automaton.at);
  if (activation !== undefined) lowerReturn(closingBraceOf(body), undefined, frame);
  for (const label of jumps.resolveGotos()) output.layout.targeted.add(label);
}

/**
 * Each site gets a label that only the control flow through that spot of the text passes, so a fence at
 * the label and an `mfence;` at the spot mean the same.
 */
class Statements {
  private readonly problems: Problems;
  private readonly automaton: Automaton;
  /** The innermost `critical` block of this body around the current statement. */
  private criticalBlock?: Range;

  constructor(
    private readonly body: Node,
    private readonly frame: Frame,
  ) {
    this.problems = frame.terms.scope.problems;
    this.automaton = frame.automaton;
  }

  /** Leaves the automaton at the block's end. */
  block(block: Node, entry: number): void {
    const { automaton } = this;
    automaton.at = entry;
    for (const node of childrenOf(block, 'Statement')) {
      this.mark(node, block);
      automaton.releaseTemporaries();
      const next = automaton.label(node.end);
      automaton.nested(() => this.action(lastOf(node), next));
      automaton.at = next;
    }
    this.mark(lastOf(block), block);
  }

  private blockThen(block: Node, entry: number, next: number): void {
    this.block(block, entry);
    this.automaton.jump(next, closingBraceOf(block));
  }

  /** Makes the current label the node's site, and the target of the labels that are written there. */
  private mark(node: Node, block: Node): void {
    const { automaton, body, frame } = this;
    automaton.origins[automaton.at] = node.start;
    const names =
      node.children.length === 1
        ? undefined
        : childrenOf(node, 'Label').map((label) => frame.jumps.define(label, this.criticalBlock));
    if (automaton.section !== undefined) return;
    frame.layout.addSite(automaton.at, { node, block, body }, names?.at(0), frame.activation?.procedure);
  }

  private action(node: Node, next: number): void {
    switch (node.rule) {
      case 'If':
        return this.conditional(node, next);
      case 'Action_either':
        return this.either(node, next);
      case 'Action_atomic':
        return this.atomic(node, next);
      case 'Action_critical':
        return this.critical(node, next);
      case 'Action_for':
        return this.forLoop(node, next);
      case 'Action_simple':
        return node.children.length > 0
          ? lowerSimple(node.children[0], next, this.frame)
          : this.automaton.jump(next, node);
      default:
        return this.repetition(node, next);
    }
  }

  private conditional(node: Node, next: number): void {
    const { automaton } = this;
    const conditions = childrenOf(node, 'Bracketed');
    const blocks = childrenOf(node, 'Block');
    blocks.forEach((block, index) => {
      if (index === conditions.length) return this.blockThen(block, automaton.at, next);
      const yes = automaton.label(block.start);
      const no = index + 1 < blocks.length ? automaton.label(block.end) : next;
      this.condition(conditions[index].children[0], yes, no);
      this.blockThen(block, yes, next);
      automaton.at = no;
    });
  }

  private condition(expression: Node, yes: number, no: number): void {
    this.automaton.releaseTemporaries();
    this.frame.evaluation.branch(this.frame.terms.of(expression), yes, no);
  }

  private either(node: Node, next: number): void {
    const { automaton } = this;
    const from = automaton.at;
    for (const block of childrenOf(node, 'Block')) {
      automaton.at = from;
      automaton.jump(automaton.label(block.start), node.children[0]);
      this.blockThen(block, automaton.at, next);
    }
  }

  /** `while`, `do` and `loop`. The way round never passes the site before the loop. */
  private repetition(node: Node, next: number): void {
    const { automaton } = this;
    const block = childOf(node, 'Block');
    const condition = optionalChild(node, 'Bracketed');
    const entry = automaton.label(block.start);
    const again = condition ? automaton.label(condition.start) : entry;
    const testsFirst = node.rule === 'Action_while';
    automaton.jump(testsFirst ? again : entry, node.children[0]);
    if (condition && testsFirst) this.condition(condition.children[0], entry, next);
    this.loopBody(block, entry, again, next);
    if (condition && !testsFirst) this.condition(condition.children[0], entry, next);
  }

  private forLoop(node: Node, next: number): void {
    const { automaton } = this;
    const [keyword] = node.children;
    const [first, each] = childrenOf(node, 'Steps');
    const [condition, block] = [optionalChild(node, 'Expression'), childOf(node, 'Block')];
    const [test, entry, step] = [keyword, block, keyword].map(({ start }) => automaton.label(start));
    this.steps(first);
    automaton.jump(test, keyword);
    if (condition) this.condition(condition, entry, next);
    else automaton.jump(entry, keyword);
    this.loopBody(block, entry, step, next);
    this.steps(each);
    automaton.jump(test, keyword);
  }

  private steps({ children }: Node): void {
    const { automaton } = this;
    for (const step of children) {
      if (step.rule === 'Store') {
        const message =
          "No fence could follow a store in the head of a 'for'. Count in a register, or move the store before the loop or into its body.";
        this.problems.error(step, 'store-in-for', message);
      }
      automaton.releaseTemporaries();
      lowerSimple(step, automaton.label(step.start), this.frame);
    }
  }

  private loopBody(block: Node, entry: number, again: number, next: number): void {
    const { frame } = this;
    const { loop: outer } = frame;
    const { section } = this.automaton;
    frame.loop = { break: { label: next, section }, continue: { label: again, section } };
    this.blockThen(block, entry, again);
    frame.loop = outer;
  }

  private atomic({ children: [keyword, block] }: Node, next: number): void {
    const { automaton } = this;
    if (automaton.section !== undefined) return this.blockThen(block, automaton.at, next);
    automaton.add({ kind: 'lock' }, keyword);
    automaton.section = block;
    this.block(block, automaton.at);
    automaton.section = undefined;
    automaton.add({ kind: 'unlock' }, closingBraceOf(block), next);
  }

  /** The labels inside are those made for the block: every way out leads to one that is older, or comes later. */
  private critical(node: Node, next: number): void {
    const { automaton, criticalBlock: outer } = this;
    const head = criticalHead(node, this.problems);
    checkUnlocked('critical', head.span, this.frame);
    automaton.add({ kind: 'skip' }, head.span);
    const entry = automaton.at;
    this.criticalBlock = node;
    this.blockThen(lastOf(node), entry, next);
    this.criticalBlock = outer;
    this.frame.layout.addCritical(head, entry, automaton.origins.length);
  }
}

function closingBraceOf(block: Node): Node {
  return lastOf(lastOf(block));
}
