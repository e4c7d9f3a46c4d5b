import type { FenceReport, FileReport, PlaceReport, Report, Verdict } from '../check/report.js';
import type { Diagnostic } from '../program/diagnostic.js';
import { Lines } from '../syntax/lines.js';
import {
  type Colours,
  excerpt,
  indent,
  NO_COLOURS,
  type Page,
  shorten,
  spaces,
  widthOf,
  wrap,
} from './layout.js';
import { joinLines, printable } from './printable.js';
import {
  describeFences,
  describePlace,
  describeTotals,
  fenceNotes,
  formatCost,
  plural,
  VERDICT_WORDS,
} from './story.js';
import { attackLines, briefAttack } from './text-attack.js';

export interface TextStyle extends Partial<Page> {
  /** Leave nothing out: every file, attack, step and warning. */
  readonly verbose?: boolean;
  /** What the reader turns on to get `verbose`. */
  readonly verboseSwitch?: string;
  /** Lines for the very end, which say how to apply the fences. They must be printable. */
  readonly advice?: readonly string[];
}

/** How much a report shows unless it is verbose. */
const MOST = {
  /** With more files than this, robust ones with nothing to say are only counted. */
  listedFiles: 20,
  /** Files whose first attack is told in full. */
  stories: 3,
  attacksPerFile: 8,
  diagnosticsPerFile: 10,
  /** More would push the attack off the screen. */
  diagnosticsBeforeAttack: 3,
};

const LONGEST_STATEMENT = 30;

const VERDICT_COLOURS: Readonly<Record<Verdict, keyof Colours>> = {
  robust: 'green',
  safe: 'green',
  waived: 'green',
  'not-robust': 'red',
  unsafe: 'red',
  unknown: 'yellow',
  error: 'red',
};

interface Layout extends Page {
  readonly verbose: boolean;
  readonly verboseSwitch: string;
}

/** Blocks of lines with an empty line between them. */
function paragraphs(blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, i) => (i === 0 ? block : ['', ...block]));
}

function leftOut(count: number, what: string, { colours, verboseSwitch }: Layout): string[] {
  return count > 0 ? [colours.dim(`… and ${plural(count, `more ${what}`)}; ${verboseSwitch} shows all`)] : [];
}

function diagnosticLines(path: string, diagnostic: Diagnostic, { colours, width }: Page): string[] {
  const { severity, code, message, line, column, excerpt: source } = diagnostic;
  const paint = severity === 'error' ? colours.red : colours.yellow;
  const place = printable(`${diagnostic.path ?? path}:${line}:${column}:`);
  // The first line is never wrapped, so that editors and grep find the place and the message together.
  const [first, ...rest] = wrap(message, Infinity);
  return [
    `${colours.bold(place)} ${paint(`${severity}:`)} ${first} ${colours.dim(`[${code}]`)}`,
    ...indent(rest),
    ...(source?.trim() ? indent(excerpt([{ ...diagnostic, source, paint }], { colours, width })) : []),
  ];
}

/** Diagnostics on their own, for the commands that give no verdict. */
export function renderDiagnostics(path: string, diagnostics: readonly Diagnostic[], page: Page): string {
  return joinLines(diagnostics.flatMap((diagnostic) => diagnosticLines(path, diagnostic, page)));
}

function diagnosticsBlock({ path, diagnostics, attacks }: FileReport, layout: Layout): string[] {
  const errorsFirst = diagnostics.toSorted((a, b) => +(b.severity === 'error') - +(a.severity === 'error'));
  const most = attacks.length > 0 ? MOST.diagnosticsBeforeAttack : MOST.diagnosticsPerFile;
  const shown = layout.verbose ? errorsFirst : errorsFirst.slice(0, most);
  return [
    ...shown.flatMap((diagnostic) => diagnosticLines(path, diagnostic, layout)),
    ...leftOut(diagnostics.length - shown.length, 'diagnostic', layout),
  ];
}

function attackBlocks({ attacks, source }: FileReport, inFull: boolean, layout: Layout): string[][] {
  const told = layout.verbose ? attacks : attacks.slice(0, inFull ? 1 : 0);
  const listed = attacks.slice(told.length, MOST.attacksPerFile);
  const lines = new Lines(source?.text ?? '');
  const maxSteps = layout.verbose ? Infinity : undefined;
  return [
    ...told.map((attack) => attackLines(attack, lines, layout, maxSteps)),
    told.length > 0 && listed.length > 0 ? [`Likewise (${layout.verboseSwitch} shows the executions):`] : [],
    [
      ...listed.flatMap((attack) => wrap(`- ${briefAttack(attack)}`, layout.width - 2, '  ')),
      ...leftOut(attacks.length - told.length - listed.length, 'attack', layout),
    ].map((line) => (told.length > 0 ? `  ${line}` : line)),
  ];
}

/** With no excerpt to point at, a statement is quoted. */
function placeWords(place: PlaceReport, lines: Lines): string {
  const { thread, kind, line, column, endColumn } = place;
  if (kind === 'label') return describePlace(place);
  if (kind === 'block-end') return `in ${thread}, at the end of the block`;
  const statement = lines
    .textOf(line)
    .slice(column - 1, endColumn - 1)
    .replace(/\s+/g, ' ')
    .trim();
  return `in ${thread}, before \`${shorten(statement, LONGEST_STATEMENT)}\``;
}

function placeLines(
  { path, costMap, source }: FileReport,
  { places }: FenceReport,
  { colours }: Page,
): string[] {
  const lines = new Lines(source?.text ?? '');
  const rows = places.map((place) => ({
    position: printable(`${path}:${place.line}:${place.column}`),
    words:
      printable(placeWords(place, lines)) +
      (costMap === undefined ? '' : ` (cost ${formatCost(place.cost)})`),
  }));
  const widest = rows.reduce((most, { position }) => Math.max(most, widthOf(position)), 0);
  return rows.map(
    ({ position, words }) =>
      `${position}${spaces(widest - widthOf(position))}  ${colours.green('mfence')} ${words}`,
  );
}

function fencesBlock(file: FileReport, layout: Layout): string[] {
  const { fences } = file;
  if (file.verdict !== 'not-robust') return [];
  if (fences === null) return ['No set of fences was proved to make it robust.'];
  const title = `${fences.optimal ? 'Cheapest fix' : 'A fix'}: ${describeFences(fences)}`;
  return [
    ...(file.fixed ? [] : [layout.colours.bold(title)]),
    ...placeLines(file, fences, layout).map((line) => (file.fixed ? line : `  ${line}`)),
    ...fenceNotes(file).flatMap((note) => wrap(note, layout.width)),
  ];
}

function notesBlock({ limit, spin, statistics }: FileReport, { colours, width }: Page): string[] {
  const notes = limit === undefined ? [] : wrap(limit.message, width).map(colours.yellow);
  if (spin !== undefined)
    notes.push(...wrap(spin.message, width).map(spin.confirmed ? String : colours.yellow));
  if (statistics !== undefined) {
    const { states, peakBytes, milliseconds } = statistics;
    const memory = `${(peakBytes / 2 ** 20).toFixed(1)} MiB`;
    notes.push(colours.dim(`${plural(states, 'state')}, ${memory}, ${Math.round(milliseconds)} ms`));
  }
  return notes;
}

function headline({ path, verdict, parameterized, fixed, fences }: FileReport, { colours }: Page): string {
  const scope = parameterized && verdict === 'robust' ? ' for any number of copies' : '';
  const outcome =
    fixed && fences
      ? colours.green(`fixed with ${describeFences(fences)}`)
      : colours[VERDICT_COLOURS[verdict]](VERDICT_WORDS[verdict] + scope);
  return `${colours.bold(`${printable(path)}:`)} ${outcome}`;
}

function fileLines(file: FileReport, inFull: boolean, page: Layout): string[] {
  const layout = { ...page, width: page.width - 2 };
  const blocks = [
    diagnosticsBlock(file, layout),
    ...(file.fixed ? [] : attackBlocks(file, inFull, layout)),
    fencesBlock(file, layout),
    notesBlock(file, layout),
  ];
  return [headline(file, page), ...indent(inFull ? ['', ...paragraphs(blocks)] : blocks.flat())];
}

/** The report for a person at a terminal. A file's `statistics` are shown if it has them. */
export function renderText({ files }: Report, style: TextStyle = {}): string {
  const {
    colours = NO_COLOURS,
    width = 100,
    verbose = false,
    verboseSwitch = '--verbose',
    advice = [],
  } = style;
  const stories = files.filter((file) => file.attacks.length > 0 && !file.fixed);
  const inFull = new Set(verbose ? stories : stories.slice(0, MOST.stories));
  const listsAll = verbose || files.length <= MOST.listedFiles;
  const lines: string[] = [];
  let previousLength = 0;
  for (const file of files) {
    const own = fileLines(file, inFull.has(file), { colours, width, verbose, verboseSwitch });
    if (file.verdict === 'robust' && own.length === 1 && !listsAll) continue;
    if (previousLength > 1 || (previousLength === 1 && own.length > 1)) lines.push('');
    for (const line of own) lines.push(line);
    previousLength = own.length;
  }
  const totals = [
    ...(files.length > 1 ? [colours.bold(describeTotals(files))] : []),
    ...(stories.length > inFull.size
      ? [colours.dim(`For an execution, check the model by itself or use ${verboseSwitch}.`)]
      : []),
  ];
  return joinLines(paragraphs([lines, totals, advice]));
}
