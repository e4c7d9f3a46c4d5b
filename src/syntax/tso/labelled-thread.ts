import { LOCKED, lockStates } from '../../program/control-flow.js';
import type { Expression } from '../../program/expression.js';
import type { Instruction } from '../../program/program.js';
import type { Critical } from '../../program/properties.js';
import { childOf, childrenOf, type Node } from '../grammar/tree.js';
import { labelledBody, type LabelledInstruction } from '../labelled.js';
import { didYouMean, quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import type { Body } from '../threads.js';
import { criticalHead, refuseLocked } from './properties.js';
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
  const body = labelledBody(nameAt(childOf(node, 'label'), problems), instructions, problems.lines);
  for (const { instruction, from, span } of body.transitions) {
    if (instruction.kind === 'membarrier' && isLocked(body, from)) refuseLocked('membarrier', span, problems);
  }
  const critical = childrenOf(node, 'CriticalLabels').map((list) => readCritical(list, body, problems));
  return { ...body, critical };
}

const lockStatesOf = new WeakMap<Body, Uint8Array>();

function isLocked(body: Body, label: number): boolean {
  const states = lockStatesOf.get(body) ?? lockStates(body);
  lockStatesOf.set(body, states);
  return (states[label] & LOCKED) !== 0;
}

function readCritical(list: Node, body: Body, problems: Problems): Critical {
  const head = criticalHead(list, problems);
  const indices = new Map(body.labels.map((name, label) => [name, label]));
  const labels = new Set<number>();
  for (const member of childrenOf(list, 'Member')) {
    const name = nameAt(member, problems);
    const label = indices.get(name);
    if (label === undefined) {
      const message = `This thread has no label ${quote(name)}.${didYouMean(name, body.labels)}`;
      problems.error(member, 'unknown-label', message);
    } else if (label === body.initial) {
      const message = `A thread cannot start inside 'critical'. Put a 'skip' before ${quote(name)}.`;
      problems.error(member, 'starts-in-critical', message);
    } else {
      labels.add(label);
    }
  }
  if (body.transitions.some(({ from, to }) => !labels.has(from) && labels.has(to) && isLocked(body, to))) {
    refuseLocked('critical', head.span, problems);
  }
  return { ...head, labels: [...labels] };
}

function readInstruction({ rule, children }: Node, terms: Terms): Instruction {
  const pure = (term: Term): Expression => {
    if (term.kind === 'pure') return term.expression;
    const message =
      "In a labelled thread, memory is read only by an instruction of its own, 'r <- mem[e]'. " +
      "Expressions with 'mem', 'cas', 'xchg', 'xadd' or a call need a structured thread.";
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
    case 'Expect':
      return { kind: 'expect', condition: pure(terms.of(children[1])) };
    default:
      return { kind: rule as 'mfence' | 'membarrier' | 'lock' | 'unlock' | 'skip' };
  }
}
