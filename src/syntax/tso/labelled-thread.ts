import type { Expression } from '../../program/expression.js';
import type { Instruction } from '../../program/program.js';
import { childOf, childrenOf, type Node } from '../grammar/tree.js';
import { labelledBody, type LabelledInstruction } from '../labelled.js';
import type { Body } from '../threads.js';
import { nameAt, PLACEHOLDER } from './scope.js';
import type { Term, Terms } from './terms.js';

export function readLabelled(node: Node, terms: Terms): Body {
  const { problems } = terms.scope;
  const instructions = childrenOf(node, 'Line').map((whole): LabelledInstruction => {
    const [from, instruction, , to] = whole.children;
    return {
      from: nameAt(from, problems),
      to: nameAt(to, problems),
      instruction: readInstruction(instruction, terms),
      whole,
      fromRange: from,
      instructionRange: instruction,
      fenced: (fresh) =>
        `${problems.textOf(from)}: mfence; goto ${fresh};${problems.lines.separatorBefore(whole.start)}${fresh}`,
    };
  });
  return labelledBody(nameAt(childOf(node, 'label'), problems), instructions, problems.lines);
}

function readInstruction({ rule, children }: Node, terms: Terms): Instruction {
  const pure = (term: Term): Expression => {
    if (term.kind === 'pure') return term.expression;
    const message =
      "In a labelled thread, memory is read only by an instruction of its own, 'r <- mem[e]'. " +
      "Expressions with 'mem', 'cas', 'xchg' or 'xadd' need a structured thread.";
    terms.scope.problems.error(term, 'access-in-expression', message);
    return PLACEHOLDER;
  };
  switch (rule) {
    case 'Store':
      return {
        kind: 'store',
        address: pure(terms.of(children[0].children[1])),
        value: pure(terms.of(children[2])),
      };
    case 'Assign': {
      const register = terms.scope.target(children[0], children[2]);
      const value = terms.of(children[2]);
      if (value.kind === 'load') return { kind: 'load', register, address: pure(value.operands[0]) };
      return { kind: 'assign', register, value: pure(value) };
    }
    case 'Assert':
      return { kind: 'assert', condition: pure(terms.of(children[1])) };
    default:
      return { kind: rule as 'mfence' | 'lock' | 'unlock' | 'skip' };
  }
}
