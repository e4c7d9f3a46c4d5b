import type { Program, Thread } from '../program/program.js';
import { printFinally, printInstruction } from './print-instruction.js';

/** Graphviz gives a meaning to backslashes and to entities, even between quotes. */
function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/&(?=#?\w+;)/g, '&amp;');
  return `"${escaped.replace(/[^ -~\u00a0-\uffff]/g, '?')}"`;
}

function cluster(thread: Thread, index: number): string[] {
  const { name, copies, labels, initial, transitions } = thread;
  const node = (label: number): string => `t${index}_${label}`;
  const critical = new Map<number, string>();
  for (const block of thread.critical ?? []) {
    const words = `critical ${block.name}`.trim();
    for (const label of block.labels)
      critical.set(label, critical.has(label) ? `${critical.get(label)}, ${words}` : words);
  }
  const look = (label: number): string => {
    const blocks = critical.get(label);
    if (blocks !== undefined) return `, style=filled, xlabel=${quote(blocks)}`;
    return label === initial ? ', style=bold' : '';
  };
  return [
    `  subgraph cluster_${index} {`,
    `    label=${quote(copies === undefined ? name : `${name}[${copies === 'any' ? '*' : copies}]`)};`,
    ...labels.map((text, label) => `    ${node(label)} [label=${quote(text)}${look(label)}];`),
    ...transitions.map(
      ({ from, to, instruction }) =>
        `    ${node(from)} -> ${node(to)} [label=${quote(printInstruction(instruction, thread))}];`,
    ),
    '  }',
  ];
}

/** The threads as automata, for Graphviz. Initial labels are bold, and those in `critical` are filled. */
export function printDot(program: Program): string {
  const notes = (program.finally ?? []).map(
    (property, index) => `  finally_${index} [shape=note, label=${quote(printFinally(property))}];`,
  );
  return [`digraph ${quote(program.name)} {`, ...program.threads.flatMap(cluster), ...notes, '}', ''].join(
    '\n',
  );
}
