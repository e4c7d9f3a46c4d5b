import type { Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import { didYouMean, quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import type { Automaton } from './automaton.js';
import { nameAt } from './scope.js';

/** A label of the automaton, and the innermost `atomic` and `critical` blocks that lie around it. */
export interface Target {
  readonly label: number;
  readonly section?: Range;
  readonly critical?: Range;
}

/** The labels that a structured thread or one call of a procedure writes, and its jumps. */
export class Jumps {
  private readonly targets = new Map<string, Target & { readonly line: number }>();
  private readonly gotos: { readonly from: Target; readonly node: Node }[] = [];

  constructor(
    private readonly automaton: Automaton,
    private readonly problems: Problems,
    private readonly procedure?: string,
  ) {}

  /** Gives the automaton's current label the name in a `Label` node, and returns that name. */
  define({ children: [node] }: Node, critical?: Range): string {
    const { problems } = this;
    const name = nameAt(node, problems);
    const line = this.targets.get(name)?.line;
    if (line === undefined)
      this.targets.set(name, { ...this.here(), critical, line: problems.lines.lineAt(node.start) });
    else problems.error(node, 'duplicate-name', `There is already a label ${quote(name)} on line ${line}.`);
    this.automaton.name(
      this.procedure === undefined ? name : `${this.procedure}_${name}`,
      this.procedure === undefined,
    );
    return name;
  }

  /** Its label may come later, so it waits for `resolveGotos`. */
  goto(node: Node): void {
    this.gotos.push({ from: this.here(), node });
  }

  /** Gives the labels that some `goto` leads to. */
  resolveGotos(): number[] {
    const { automaton } = this;
    const { at } = automaton;
    const targeted: number[] = [];
    for (const { from, node } of this.gotos) {
      const name = nameAt(node.children[1], this.problems);
      const target = this.targets.get(name);
      if (target === undefined) {
        const message = `This ${this.procedure === undefined ? 'thread' : 'procedure'} has no label ${quote(name)}.${didYouMean(name, this.targets.keys())}`;
        this.problems.error(node.children[1], 'unknown-label', message);
      } else if (target.critical && (node.start < target.critical.start || node.end > target.critical.end)) {
        const message = "A 'goto' cannot enter a 'critical' block. Put the label before the block.";
        this.problems.error(node, 'goto-into-critical', message);
      } else {
        this.leap(target, node, from);
        targeted.push(target.label);
      }
    }
    automaton.at = at;
    return targeted;
  }

  /** A jump out of `atomic` ends the locked section. */
  leap(to: Target, node: Node, from = this.here()): void {
    const { automaton, problems } = this;
    automaton.at = from.label;
    if (from.section === to.section) return automaton.jump(to.label, node);
    if (to.section === undefined) return automaton.add({ kind: 'unlock' }, node, to.label);
    const message = "A 'goto' cannot enter an 'atomic' block. Put the label before the block.";
    problems.error(node, 'goto-into-atomic', message);
  }

  private here(): Target {
    return { label: this.automaton.at, section: this.automaton.section };
  }
}
