import type { Range } from '../lines.js';

/**
 * An application of a rule, without the spaces around it. The children are the applications within it,
 * in order, with these exceptions:
 *
 * - Terminals, built-in rules, rules with parameters and whatever is looked ahead at yield no node.
 * - A rule that only chooses between other rules or `-- cases` yields the chosen node (`Rule_case`), not its own.
 * - A rule with a `(description)` is a token: it yields a node with no children.
 *
 * A grammar must not be left-recursive, and nothing is memoized: alternatives should part ways early.
 */
export interface Node extends Range {
  readonly rule: string;
  readonly children: readonly Node[];
}

export function childrenOf(node: Node, rule: string): Node[] {
  return node.children.filter((child) => child.rule === rule);
}

export function optionalChild(node: Node, rule: string): Node | undefined {
  return node.children.find((child) => child.rule === rule);
}

export function lastOf({ children }: Node): Node {
  return children[children.length - 1];
}

/** The first such child, where the grammar guarantees one. */
export function childOf(node: Node, rule: string): Node {
  const child = optionalChild(node, rule);
  if (child === undefined) throw new Error(`${node.rule} has no ${rule}`);
  return child;
}
