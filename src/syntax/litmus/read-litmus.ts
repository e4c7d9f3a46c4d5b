import type { Reading } from '../../program/diagnostic.js';
import { placesOf } from '../../program/places.js';
import type { Program, Shared } from '../../program/program.js';
import { parse } from '../grammar/parse.js';
import { childOf, childrenOf, type Node } from '../grammar/tree.js';
import type { Lines } from '../lines.js';
import type { Model } from '../model.js';
import { quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { checkThreads } from '../threads.js';
import { litmusComments } from '../waivers/comments.js';
import { readWaived } from '../waivers/read-waived.js';
import { ConditionReader } from './condition.js';
import { Context } from './context.js';
import { FinalState } from './final-state.js';
import { InitialState } from './initial-state.js';
import { fenceRows } from './insert-fences.js';
import grammar from './litmus.generated.js';
import { refuseMixedSizes } from './mixed-size.js';
import { readOperation } from './operations.js';
import { columnsOf } from './table.js';
import { lowerThread } from './thread.js';
import { defaultBitsOf, wordSizeOf } from './word-size.js';

/** An x86 test of herdtools7. Robustness does not depend on its final condition, which is a property only `withCondition`. */
export async function readLitmus(lines: Lines, withCondition: boolean): Promise<Reading<Model>> {
  const tree = await parse(grammar, lines, () => import('./advice.js'));
  if (!tree.ok) return tree;
  const test = tree.value.rule === 'File' ? tree.value.children[0] : tree.value;
  return readWaived(
    lines,
    () => litmusComments(lines.text, childOf(test, 'preamble')),
    (problems) => {
      if (test.rule === 'Foreign') {
        const [word] = test.children;
        const message = `The architecture ${quote(problems.textOf(word))} is not supported. A litmus test must start with X86 or X86_64.`;
        problems.fatal(word, 'unsupported-architecture', message);
      }
      return readTest(test, withCondition, problems);
    },
  );
}

function readTest(test: Node, withCondition: boolean, problems: Problems): Model {
  const [block, rows] = [childOf(test, 'InitialState'), childrenOf(test, 'Row')];
  const dialect = problems.textOf(childOf(test, 'x86')).endsWith('64') ? 'att' : 'intel';
  const final = childOf(test, 'Final');
  const context = new Context(dialect, problems, [block, ...rows, ...(withCondition ? [final] : [])]);
  const heads = childOf(test, 'Threads').children;
  const numbers = heads.map((head) => Number(problems.textOf(head).slice(1)));
  const initial = new InitialState(block, numbers, context);
  const sources = columnsOf(rows, heads.length, problems).map((column, index) => ({
    ...column,
    head: heads[index],
    number: numbers[index],
    operations: column.entries.map(({ instruction }) => readOperation(instruction, context)),
  }));
  const operations = sources.flatMap((source) => source.operations);
  context.word = wordSizeOf(sources, context);
  const defaultBits = defaultBitsOf(operations, context.word);
  const threads = sources.map((source) => lowerThread(source, initial, defaultBits, context));
  checkThreads(threads, problems);
  const cells = (): Shared[] =>
    context.shared.map((cell) => ({ ...cell, initial: initial.ofAddress(cell.address) }));
  const program: Program = {
    name: /^[^\S\r\n]*([^\s"({;]+)/.exec(problems.textOf(childOf(test, 'preamble')))?.[1] ?? 'litmus',
    shared: cells(),
    threads,
  };
  const sizeAt = refuseMixedSizes(program, operations, problems);
  checkEnd(test, problems);
  const model: Model = {
    program,
    insertFences: (fences) => fenceRows(fences, placesOf(program), sources, problems.lines),
  };
  if (!withCondition) return model;
  const state = new FinalState(sources, threads, sizeAt, initial, context);
  const condition = new ConditionReader(state, initial, context).read(final);
  if (condition === undefined) return model;
  const { quantifier, property } = condition;
  return {
    ...model,
    quantifier,
    program: {
      ...program,
      shared: cells(),
      threads: state.reportingThreads(property.span),
      finally: [property],
    },
  };
}

/** herdtools7 can do without the final condition, but it is also the only sign that the table is whole. */
function checkEnd(test: Node, problems: Problems): void {
  if (childOf(test, 'Final').children.length > 0) return;
  const last = childrenOf(test, 'Row').at(-1);
  const { end } = last ?? childOf(test, 'Threads');
  const at = { start: end, end };
  if (last === undefined)
    problems.fatal(at, 'unexpected-end', 'The table has no rows: the file may be cut off.');
  problems.warn(at, 'missing-condition', 'The test has no final condition: the file may be cut off.');
}
