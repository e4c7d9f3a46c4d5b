import type { Program, Thread } from '../program/program.js';
import { printInstruction } from './print.js';

/** Graphviz gives a meaning to backslashes and to entities, even between quotes. */
function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/&(?=#?\w+;)/g, '&amp;');
  return `"${escaped.replace(/[^ -~\u00a0-\uffff]/g, '?')}"`;
}

function cluster(thread: Thread, index: number): string[] {
  const { name, copies, labels, initial, transitions } = thread;
  const node = (label: number): string => `t${index}_${label}`;
  return [
    `  subgraph cluster_${index} {`,
    `    label=${quote(copies === undefined ? name : `${name}[${copies === 'any' ? '*' : copies}]`)};`,
    ...labels.map(
      (text, label) => `    ${node(label)} [label=${quote(text)}${label === initial ? ', style=bold' : ''}];`,
    ),
    ...transitions.map(
      ({ from, to, instruction }) =>
        `    ${node(from)} -> ${node(to)} [label=${quote(printInstruction(instruction, thread))}];`,
    ),
    '  }',
  ];
}

/** The threads as automata, for Graphviz. Initial labels are bold. */
export function printDot({ name, threads }: Program): string {
  return [`digraph ${quote(name)} {`, ...threads.flatMap(cluster), '}', ''].join('\n');
}
