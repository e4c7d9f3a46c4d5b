import type { AttackReport } from '../check/report.js';
import type { Lines } from '../syntax/lines.js';
import { excerpt, indent, type Page, shorten, spaces, widthOf, wrap } from './layout.js';
import { printable } from './printable.js';
import {
  concludeCycle,
  describeCopies,
  describeCycle,
  describeStep,
  type StepRow,
  summarize,
  variableOf,
  witnessTable,
  type WitnessTable,
} from './story.js';

const GAP = 3;
const LONGEST_LOCAL_STEP = 34;

function cellOf({ step }: StepRow): string {
  return printable(describeStep({ ...step, text: shorten(step.text, LONGEST_LOCAL_STEP) }));
}

/**
 * Where each thread's column starts. A row has only one cell, so columns that do not fit side by side
 * may overlap like stairs, as long as their headings do not.
 */
function columnStarts(headings: readonly string[], steps: readonly StepRow[], room: number): number[] {
  const widths = headings.map(widthOf);
  for (const row of steps) widths[row.column] = Math.max(widths[row.column], widthOf(cellOf(row)));
  const stair = Math.floor((room - widths[widths.length - 1]) / Math.max(1, headings.length - 1));
  const fits = widths.reduce((sum, width) => sum + width + GAP, -GAP) <= room;
  let start = 0;
  return widths.map((width, column) => {
    const own = start;
    start += fits ? width + GAP : Math.max(widthOf(headings[column]) + GAP, Math.min(width + GAP, stair));
    return own;
  });
}

function tableLines({ threads, rows }: WitnessTable, { colours, width }: Page): string[] {
  const steps = rows.filter((row) => row.kind === 'step');
  const headings = threads.map(printable);
  const margin = (step: number | string, line: number | string): string =>
    `${String(step).padStart(4)}  ${String(line).padStart(4)}${spaces(GAP)}`;
  const starts = columnStarts(headings, steps, width - margin('', '').length);
  const header = headings.reduce(
    (line, name, column) => line + spaces(starts[column] - widthOf(line)) + name,
  );
  return [
    colours.bold(margin('step', 'line') + header),
    ...rows.map((row) => {
      if (row.kind === 'fold') return colours.dim(`${margin('…', '')}(${row.text})`);
      const paint = row.key ? (row.step.delayed ? colours.yellow : colours.cyan) : String;
      return colours.dim(margin(row.number, row.step.line)) + spaces(starts[row.column]) + paint(cellOf(row));
    }),
  ];
}

/** One attack in a line. */
export function briefAttack({ witness, cycle }: AttackReport): string {
  const [store, load] = [witness[cycle[0].from], witness[cycle[0].to]];
  const where = (step: typeof store): string => `${variableOf(step)} (line ${step.line})`;
  return `${store.thread}: the load of ${where(load)} can overtake the store to ${where(store)}`;
}

/** One attack, told in full: what happens, where, an execution, and why only x86 allows it. */
export function attackLines(attack: AttackReport, lines: Lines, page: Page, maxSteps?: number): string[] {
  const { store, load } = attack;
  const { colours, width } = page;
  const marks = [
    {
      ...store,
      source: lines.textOf(store.line),
      note: 'this store waits in the buffer',
      paint: colours.yellow,
    },
    { ...load, source: lines.textOf(load.line), note: 'while this load goes ahead', paint: colours.cyan },
  ];
  const copies = describeCopies(attack);
  const reasons = describeCycle(attack).flatMap((sentence) => wrap(`- ${sentence}`, width - 2, '  '));
  return [
    ...wrap(summarize(attack), width),
    '',
    ...indent(excerpt(marks, page)),
    '',
    ...wrap(`${copies === undefined ? '' : `${copies} `}On x86, this can happen:`, width),
    '',
    ...indent(tableLines(witnessTable(attack, maxSteps), { colours, width: width - 2 })),
    '',
    ...wrap('No interleaving of the threads matches it. One would need this order:', width),
    '',
    ...indent([...reasons, ...wrap(concludeCycle(attack), width - 2)]),
  ];
}
