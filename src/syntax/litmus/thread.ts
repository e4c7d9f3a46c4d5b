import type { Site, Thread } from '../../program/program.js';
import type { Node } from '../grammar/tree.js';
import { didYouMean, quote } from '../nearest.js';
import { Automaton } from './automaton.js';
import { type Context, PAGE } from './context.js';
import { constant } from './expressions.js';
import type { Flag } from './flags.js';
import type { InitialState } from './initial-state.js';
import type { Operation } from './operations.js';
import { wholeRegister } from './registers.js';
import { Semantics } from './semantics.js';
import type { Column } from './table.js';

export interface ThreadSource extends Column {
  /** `P0` in the table's head. */
  readonly head: Node;
  readonly number: number;
  /** One for each entry. */
  readonly operations: readonly Operation[];
}

/** Instruction `i` starts at label `i` and is place `i`. The label after the last one ends the thread. */
export function lowerThread(
  source: ThreadSource,
  initial: InitialState,
  defaultBits: number,
  context: Context,
): Thread {
  const { lines } = context.problems;
  const labelNodes = [...source.entries.map(({ labels }) => labels), source.endLabels];
  const targets = jumpTargets(labelNodes, context);
  const automaton = new Automaton(
    targets.keys(),
    (register) => initial.ofRegister(source.number, register) ?? defaultValue(register, source, context),
  );
  const names = labelNodes.map(([label]) => label && context.nameAt(label.children[0]));
  const sites = source.entries.map(({ instruction }, index): Site => {
    const span = lines.span(instruction);
    const label = automaton.label(span.line, names[index]);
    return { label, name: names[index] ?? String(span.line), kind: 'statement', span };
  });
  const end = automaton.label((sites.at(-1)?.span.line ?? 0) + 1, names.at(-1));
  const { dialect, word } = context;
  const thread = { automaton, dialect, word, defaultBits, flags: testedFlags(source.operations) };
  source.operations.forEach((operation, index) => {
    const target = operation.target ? resolve(operation.target, targets, context) : end;
    const semantics = new Semantics(operation, thread);
    automaton.instruction(index, index + 1, sites[index].span, () => semantics.lower(target));
  });
  const { registers, labels, transitions } = automaton;
  const name = `P${source.number}`;
  return { name, span: lines.span(source.head), registers, labels, initial: 0, transitions, sites };
}

/** Whether some jump leads backward. */
export function canLoop({ entries, operations }: ThreadSource, context: Context): boolean {
  const passed = new Set<string>();
  return operations.some(({ target }, index) => {
    for (const label of entries[index].labels) passed.add(context.nameAt(label.children[0]));
    return target !== undefined && passed.has(context.nameAt(target));
  });
}

function jumpTargets(labelNodes: readonly (readonly Node[])[], context: Context): Map<string, number> {
  const targets = new Map<string, number>();
  labelNodes.forEach((labels, index) => {
    for (const [word] of labels.map(({ children }) => children)) {
      const name = context.nameAt(word);
      if (targets.has(name)) {
        context.problems.error(word, 'duplicate-name', `This thread already has a label ${quote(name)}.`);
      }
      targets.set(name, index);
    }
  });
  return targets;
}

function resolve(word: Node, targets: ReadonlyMap<string, number>, context: Context): number {
  const name = context.nameAt(word);
  const message = (): string => `This thread has no label ${quote(name)}.${didYouMean(name, targets.keys())}`;
  return targets.get(name) ?? context.problems.fatal(word, 'unknown-label', message());
}

function testedFlags(operations: readonly Operation[]): Set<Flag> {
  const flags = new Set<Flag>();
  for (const { condition } of operations) {
    condition?.((flag) => {
      flags.add(flag);
      return constant(0);
    });
  }
  return flags;
}

/** `lock addl $0,(%rsp)` is a common fence. With every stack pointer at 0, it would join the threads. */
function defaultValue(register: string, { operations }: ThreadSource, context: Context): number {
  if (register !== wholeRegister('sp', context.dialect)) return 0;
  const isStack = operations
    .flatMap(({ operands }) =>
      operands.flatMap((operand) => (operand.kind === 'memory' ? operand.address : [])),
    )
    .some((summand) => summand.kind === 'scaled' && summand.part.register === register);
  return isStack ? context.reserve(0) + PAGE / 2 : 0;
}
