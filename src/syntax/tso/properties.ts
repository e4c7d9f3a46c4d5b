import type { Expression } from '../../program/expression.js';
import type { Critical, Finally, Requirement } from '../../program/properties.js';
import { childOf, childrenOf, optionalChild, type Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import type { Problems } from '../problems.js';
import { nameAt, PLACEHOLDER } from './scope.js';
import type { Term, Terms } from './terms.js';

export function readRequirement(program: Node, problems: Problems): Requirement | undefined {
  const [first, ...others] = childrenOf(program, 'Require');
  for (const other of others) {
    const message = `There is already a 'require' on line ${problems.lines.lineAt(first.start)}.`;
    problems.error(other, 'duplicate-require', message);
  }
  return (first as Node | undefined)?.children[1].rule as Requirement | undefined;
}

/** Memory stands still in a state at rest, so the order of the loads is of no account. */
export function readFinally(node: Node, terms: Terms): Finally {
  const { problems } = terms.scope;
  const addresses: Expression[] = [];
  const read = (term: Term): Expression => {
    switch (term.kind) {
      case 'pure':
        return term.expression;
      case 'load':
        return { kind: 'register', register: addresses.push(read(term.operands[0])) - 1 };
      case 'unary':
        return { kind: 'unary', operator: term.operator, operand: read(term.operand) };
      case 'binary':
        return { kind: 'binary', operator: term.operator, left: read(term.left), right: read(term.right) };
      case 'conditional': {
        const [condition, ifTrue, ifFalse] = [term.condition, term.ifTrue, term.ifFalse].map(read);
        return { kind: 'conditional', condition, ifTrue, ifFalse };
      }
      default: {
        const message = "'finally' only looks at memory: it takes constants, operators and 'mem[…]'.";
        problems.error(term, 'access-in-expression', message);
        return PLACEHOLDER;
      }
    }
  };
  const written = childOf(node, 'Expression');
  return { addresses, condition: read(terms.of(written)), span: problems.lines.span(written) };
}

/** The keyword and the name of a `critical` block or list of labels. */
export function criticalHead(node: Node, problems: Problems): Omit<Critical, 'labels'> {
  const name = optionalChild(node, 'label');
  const { end } = name ?? node.children[0];
  return { name: name ? nameAt(name, problems) : '', span: problems.lines.span({ start: node.start, end }) };
}

/** `callLine` is where the call stands that brings it into the section, if one does. */
export function refuseLocked(
  keyword: 'critical' | 'membarrier',
  range: Range,
  problems: Problems,
  callLine?: number,
): void {
  const how = callLine === undefined ? '' : ` The call on line ${callLine} puts it there.`;
  const message = `'${keyword}' cannot be inside 'atomic' or between 'lock' and 'unlock', where no other thread runs.${how}`;
  problems.error(range, 'inside-atomic', message);
}
