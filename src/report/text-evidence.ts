import type { FileReport } from '../check/report.js';
import { Lines } from '../syntax/lines.js';
import { type Evidence, isAttack, type Landmark, landmarksOf, sourceOf } from './evidence.js';
import {
  excerpt,
  indent,
  type Mark,
  type Page,
  paragraphs,
  shorten,
  spaces,
  widthOf,
  wrap,
} from './layout.js';
import { printable } from './printable.js';
import { describeStep, explain, introduceExecution, summarize } from './story.js';
import { type CallRow, type StepRow, witnessTable, type WitnessTable } from './witness-table.js';

const GAP = 3;
const LONGEST_LOCAL_STEP = 34;

function cellOf(row: StepRow | CallRow): string {
  const indentation = spaces(2 * row.depth);
  if (row.kind === 'call') return indentation + printable(row.text);
  const words = describeStep({ ...row.step, text: shorten(row.step.text, LONGEST_LOCAL_STEP) });
  return indentation + printable(words) + (row.fails ? ' (fails)' : '');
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

function paintOf(row: StepRow | CallRow, { colours }: Page): Mark['paint'] {
  if (row.kind === 'call') return colours.dim;
  if (row.fails) return colours.red;
  return row.key ? (row.step.delayed ? colours.yellow : colours.cyan) : String;
}

function tableLines({ threads, rows }: WitnessTable, page: Page): string[] {
  const { colours, width } = page;
  const steps = rows.filter((row) => row.kind === 'step');
  const headings = threads.map(printable);
  const lineWidth = rows.reduce(
    (most, row) => Math.max(most, 'line' in row ? widthOf(printable(row.line)) : 0),
    4,
  );
  const margin = (step: number | string, line: string): string =>
    `${String(step).padStart(4)}  ${spaces(lineWidth - widthOf(line))}${line}${spaces(GAP)}`;
  const starts = columnStarts(headings, steps, width - margin('', '').length);
  const header = headings.reduce(
    (line, name, column) => line + spaces(starts[column] - widthOf(line)) + name,
  );
  return [
    colours.bold(margin('step', 'line') + header),
    ...rows.map((row) => {
      if (row.kind === 'fold') return colours.dim(`${margin('…', '')}(${row.text})`);
      const start = colours.dim(margin(row.kind === 'step' ? row.number : '', printable(row.line)));
      return start + spaces(starts[row.column]) + paintOf(row, page)(cellOf(row));
    }),
  ];
}

function markOf(file: FileReport, evidence: Evidence, landmark: Landmark, { colours }: Page): Mark {
  const source = new Lines(sourceOf(file, landmark.path)?.text ?? '').textOf(landmark.line);
  const isHang = !isAttack(evidence) && evidence.kind === 'hang';
  const style = {
    store: { note: 'this store waits in the buffer', paint: colours.yellow },
    load: { note: 'while this load goes ahead', paint: colours.cyan },
    failure: { note: isHang ? 'this waits for ever' : 'this fails', paint: colours.red },
  }[landmark.role];
  return { ...landmark, source, ...style };
}

/** Where any of them is in an included file, each stretch stands under its file's name. */
function excerptLines(file: FileReport, evidence: Evidence, page: Page): string[] {
  const landmarks = landmarksOf(evidence);
  const namesFiles = landmarks.some(({ path }) => path !== undefined);
  const stretches: Landmark[][] = [];
  for (const [index, landmark] of landmarks.entries()) {
    if (index === 0 || landmark.path !== landmarks[index - 1].path) stretches.push([]);
    stretches[stretches.length - 1].push(landmark);
  }
  return stretches.flatMap((stretch) => [
    ...(namesFiles ? [page.colours.dim(printable(`${stretch[0].path ?? file.path}:`))] : []),
    ...excerpt(
      stretch.map((landmark) => markOf(file, evidence, landmark, page)),
      page,
    ),
  ]);
}

/** An attack or a violation, told in full: what happens, where, an execution, and why only x86 allows it. */
export function evidenceLines(file: FileReport, evidence: Evidence, page: Page, maxSteps?: number): string[] {
  const { colours, width } = page;
  const table = witnessTable(evidence, maxSteps);
  const why = explain(evidence);
  const execution = (): string[][] => [
    wrap(introduceExecution(evidence), width),
    indent(tableLines(table, { colours, width: width - 2 })),
  ];
  return paragraphs([
    wrap(summarize(evidence), width).map(isAttack(evidence) ? String : colours.bold),
    indent(excerptLines(file, evidence, page)),
    // A property may fail before any thread has taken a step.
    ...(table.rows.length === 0 ? [] : execution()),
    why ? wrap(why.lead, width) : [],
    indent([
      ...(why?.reasons ?? []).flatMap((reason) => wrap(`- ${reason}`, width - 2, '  ')),
      ...(why?.conclusion ? wrap(why.conclusion, width - 2) : []),
    ]),
  ]);
}
