import type { Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import type { Frame } from './frame.js';
import { refuseLocked } from './properties.js';

/** Lowers a statement that holds no block, from the automaton's current label to `next`. */
export function lowerSimple(node: Node, next: number, frame: Frame): void {
  const { automaton, evaluation, terms, jumps } = frame;
  const { problems } = terms.scope;
  const { rule, children } = node;
  switch (rule) {
    case 'Store': {
      const address = evaluation.value(terms.of(children[0].children[1]));
      return automaton.add(
        { kind: 'store', address, value: evaluation.value(terms.of(children[2])) },
        node,
        next,
      );
    }
    case 'Assign':
      return assign(node, next, frame);
    case 'Assert':
      if (/^assert$/i.test(problems.textOf(children[0]))) {
        const message =
          "'assert' checks nothing: where its condition is false, the thread just blocks. Write 'expect' to check the condition, or 'assume' to block on purpose.";
        problems.warn(children[0], 'assert-blocks', message);
      }
      return evaluation.branch(terms.of(children[1]), next, undefined);
    case 'Expect':
      return automaton.add(
        { kind: 'expect', condition: evaluation.value(terms.of(children[1])) },
        node,
        next,
      );
    case 'Await': {
      // The way round must not pass the statement's site.
      const again = automaton.label(node.start);
      automaton.jump(again, children[0]);
      return evaluation.branch(terms.of(children[1]), next, again);
    }
    case 'mfence':
      // A fence that serves a procedure's other calls has no work in a call from `atomic`.
      return automaton.add({ kind: automaton.call && automaton.section ? 'skip' : 'mfence' }, node, next);
    case 'membarrier':
      checkUnlocked(rule, node, frame);
      return automaton.add({ kind: rule }, node, next);
    case 'skip':
      return automaton.add({ kind: rule }, node, next);
    case 'lock':
    case 'unlock': {
      const message = `A structured thread has 'atomic { }' in place of '${rule}'.`;
      return problems.error(node, 'lock-in-structured', message);
    }
    case 'Goto':
      return jumps.goto(node);
    case 'break':
    case 'continue':
      if (frame.loop !== undefined) return jumps.leap(frame.loop[rule], node);
      return problems.error(node, 'outside-loop', `'${rule}' must be inside 'while', 'do', 'for' or 'loop'.`);
    case 'Return':
      return lowerReturn(node, children.at(1), frame);
    default:
      evaluation.perform(rule === 'Call' ? terms.call(node) : terms.access(node));
      return automaton.jump(next, node);
  }
}

function assign(node: Node, next: number, { automaton, evaluation, terms }: Frame): void {
  const { lines } = terms.scope.problems;
  const [target, , value] = node.children;
  const register = terms.scope.target(target, value);
  const term = terms.of(value);
  if (term.kind !== 'load') {
    return automaton.add({ kind: 'assign', register, value: evaluation.value(term) }, node, next);
  }
  // A statement over several lines loads on the line of its `mem`.
  const range = lines.lineAt(term.start) === lines.lineAt(node.start) ? node : term;
  automaton.add({ kind: 'load', register, address: evaluation.value(term.operands[0]) }, range, next);
}

/** `node` is a `return`, or the closing brace of a procedure. */
export function lowerReturn(node: Node, expression: Node | undefined, frame: Frame): void {
  const { automaton, evaluation, terms, activation } = frame;
  if (activation === undefined) {
    const message = "'return' belongs in a 'proc'. To end a thread, 'goto' a label before its closing brace.";
    return terms.scope.problems.error(node, 'outside-procedure', message);
  }
  if (expression === undefined) {
    activation.onEmptyReturn?.(automaton.at, node);
  } else {
    const value = evaluation.value(terms.of(expression));
    const register = activation.result;
    if (register !== undefined) automaton.add({ kind: 'assign', register, value }, node, undefined, true);
  }
  frame.jumps.leap(activation.exit, node);
}

export function checkUnlocked(keyword: 'critical' | 'membarrier', range: Range, frame: Frame): void {
  const { section } = frame.automaton;
  if (section === undefined) return;
  const isInside = ({ start }: Range): boolean => start >= section.start && start < section.end;
  let call = isInside(range) ? undefined : frame.automaton.call;
  while (call !== undefined && !isInside(call.span)) call = call.caller;
  refuseLocked(keyword, range, frame.terms.scope.problems, call?.span.line);
}
