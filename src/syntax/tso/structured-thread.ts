import type { Site } from '../../program/program.js';
import { childrenOf, type Node } from '../grammar/tree.js';
import type { Problems } from '../problems.js';
import type { Body } from '../threads.js';
import { Automaton } from './automaton.js';
import { Jumps, type Target } from './jumps.js';
import { fenceAtEnd, fenceBefore } from './structured-fences.js';
import type { Terms } from './terms.js';

interface Loop {
  readonly break: Target;
  readonly continue: Target;
}

/** A place's `Statement` or `Close` node, and the block that holds it. */
interface Anchor {
  readonly node: Node;
  readonly block: Node;
}

/** The body of a structured thread, and how many registers it needs beyond the `declaredRegisters`. */
export function lowerStructured(
  node: Node,
  terms: Terms,
  declaredRegisters: number,
): Body & { temporaries: number } {
  return new Lowering(terms, declaredRegisters).thread(node);
}

/**
 * Each place gets a label that only the control flow through that spot of the text passes, so a fence at
 * the label and an `mfence;` at the spot mean the same.
 */
class Lowering {
  private readonly problems: Problems;
  private readonly automaton: Automaton;
  private readonly sites: Site[] = [];
  private readonly anchors: Anchor[] = [];
  private readonly jumps: Jumps;
  private loop?: Loop;

  constructor(
    private readonly terms: Terms,
    declaredRegisters: number,
  ) {
    this.problems = terms.scope.problems;
    this.automaton = new Automaton(this.problems.lines, declaredRegisters);
    this.jumps = new Jumps(this.automaton, this.problems);
  }

  thread(body: Node): Body & { temporaries: number } {
    const { automaton, sites, anchors } = this;
    const { lines } = this.problems;
    this.block(body, automaton.label(body.start));
    const targeted = this.jumps.resolveGotos();
    const fenceAt: Body['fenceAt'] = (place) => {
      const { node, block } = anchors[place];
      if (node.rule === 'Close') return [fenceAtEnd(block, body, lines)];
      return [fenceBefore(targeted.has(sites[place].label) ? lastOf(node) : node, lines)];
    };
    const { transitions, temporaries } = automaton;
    return { labels: this.jumps.labelNames(), initial: 0, transitions, sites, fenceAt, temporaries };
  }

  /** Leaves the automaton at the block's end. */
  private block(block: Node, entry: number): void {
    const { automaton } = this;
    automaton.at = entry;
    for (const node of childrenOf(block, 'Statement')) {
      this.mark({ node, block });
      automaton.releaseTemporaries();
      const next = automaton.label(node.end);
      this.action(lastOf(node), next);
      automaton.at = next;
    }
    this.mark({ node: lastOf(block), block });
  }

  private blockThen(block: Node, entry: number, next: number): void {
    this.block(block, entry);
    this.automaton.jump(next, closingBraceOf(block));
  }

  /** Makes the current label the site's place, and the target of the labels that are written there. */
  private mark(site: Anchor): void {
    const { automaton, problems } = this;
    const { at: label, section } = automaton;
    automaton.origins[label] = site.node.start;
    const names = childrenOf(site.node, 'Label').map((node) => this.jumps.define(node));
    if (section !== undefined) return;
    const isEnd = site.node.rule === 'Close';
    const span = problems.lines.span(isEnd ? lastOf(site.node) : site.node);
    this.sites.push({
      label,
      name: names[0] ?? String(span.line),
      kind: isEnd ? 'block-end' : 'statement',
      span,
    });
    this.anchors.push(site);
  }

  private action(node: Node, next: number): void {
    switch (node.rule) {
      case 'If':
        return this.conditional(node, next);
      case 'Action_either':
        return this.either(node, next);
      case 'Action_atomic':
        return this.atomic(node, next);
      case 'Action_simple':
        return node.children.length > 0
          ? this.simple(node.children[0], next)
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
      this.condition(conditions[index], yes, no);
      this.blockThen(block, yes, next);
      automaton.at = no;
    });
  }

  private condition({ children: [expression] }: Node, yes: number, no: number): void {
    this.automaton.releaseTemporaries();
    this.automaton.branch(this.terms.of(expression), yes, no);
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

  /** `while`, `do` and `loop`. The way round never passes the place before the loop. */
  private repetition(node: Node, next: number): void {
    const { automaton, loop: outer } = this;
    const { section } = automaton;
    const [block] = childrenOf(node, 'Block');
    const condition = childrenOf(node, 'Bracketed').at(0);
    const entry = automaton.label(block.start);
    const again = condition ? automaton.label(condition.start) : entry;
    const testsFirst = node.rule === 'Action_while';
    automaton.jump(testsFirst ? again : entry, node.children[0]);
    if (condition && testsFirst) this.condition(condition, entry, next);
    this.loop = { break: { label: next, section }, continue: { label: again, section } };
    this.blockThen(block, entry, again);
    this.loop = outer;
    if (condition && !testsFirst) this.condition(condition, entry, next);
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

  private simple(node: Node, next: number): void {
    const { automaton, terms, problems } = this;
    const { rule, children } = node;
    switch (rule) {
      case 'Store': {
        const address = automaton.value(terms.of(children[0].children[1]));
        return automaton.add(
          { kind: 'store', address, value: automaton.value(terms.of(children[2])) },
          node,
          next,
        );
      }
      case 'Assign': {
        const register = terms.scope.target(children[0], children[2]);
        const term = terms.of(children[2]);
        if (term.kind !== 'load')
          return automaton.add({ kind: 'assign', register, value: automaton.value(term) }, node, next);
        // A statement over several lines loads on the line of its `mem`.
        const range = problems.lines.lineAt(term.start) === problems.lines.lineAt(node.start) ? node : term;
        return automaton.add(
          { kind: 'load', register, address: automaton.value(term.operands[0]) },
          range,
          next,
        );
      }
      case 'Assert':
        return automaton.branch(terms.of(children[1]), next, undefined);
      case 'mfence':
      case 'skip':
        return automaton.add({ kind: rule }, node, next);
      case 'lock':
      case 'unlock':
        return problems.error(
          node,
          'lock-in-structured',
          `A structured thread has 'atomic { }' in place of '${rule}'.`,
        );
      case 'Goto':
        return this.jumps.goto(node);
      case 'break':
      case 'continue':
        if (this.loop !== undefined) return this.jumps.leap(this.loop[rule], node);
        return problems.error(node, 'outside-loop', `'${rule}' must be inside 'while', 'do' or 'loop'.`);
      default:
        automaton.value(terms.access(node));
        return automaton.jump(next, node);
    }
  }
}

function lastOf({ children }: Node): Node {
  return children[children.length - 1];
}

function closingBraceOf(block: Node): Node {
  return lastOf(lastOf(block));
}
