import { type FileReport, passes, type Report, type Verdict } from '../check/report.js';
import type { Diagnostic } from '../program/diagnostic.js';
import { attacksAgainst, evidenceAgainst, isAttack } from './evidence.js';
import { type Colours, excerpt, indent, NO_COLOURS, type Page, paragraphs, wrap } from './layout.js';
import { joinLines, printable } from './printable.js';
import { briefAttack, describeFences, describeTotals, describeVerdict, plural, summarize } from './story.js';
import { evidenceLines } from './text-evidence.js';
import { fencesBlock } from './text-fences.js';
import { describeWaiver, verdictNotes, waiversInUse } from './verdict-notes.js';
import { waysOut } from './ways-out.js';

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
  /** With more files than this, passing ones with nothing to say are only counted. */
  listedFiles: 20,
  /** Files whose violation or first attack is told in full. */
  stories: 3,
  attacksPerFile: 8,
  diagnosticsPerFile: 10,
  /** More would push the attack off the screen. */
  diagnosticsBeforeAttack: 3,
};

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

function diagnosticsBlock(file: FileReport, layout: Layout): string[] {
  const { path, diagnostics } = file;
  const errorsFirst = diagnostics.toSorted((a, b) => +(b.severity === 'error') - +(a.severity === 'error'));
  const most = evidenceAgainst(file).length > 0 ? MOST.diagnosticsBeforeAttack : MOST.diagnosticsPerFile;
  const shown = layout.verbose ? errorsFirst : errorsFirst.slice(0, most);
  return [
    ...shown.flatMap((diagnostic) => diagnosticLines(path, diagnostic, layout)),
    ...leftOut(diagnostics.length - shown.length, 'diagnostic', layout),
  ];
}

function evidenceBlocks(file: FileReport, inFull: boolean, layout: Layout): string[][] {
  const all = evidenceAgainst(file);
  const told = layout.verbose ? all : all.slice(0, inFull ? 1 : 0);
  const listed = all.slice(told.length, MOST.attacksPerFile);
  const maxSteps = layout.verbose ? Infinity : undefined;
  const lead = file.violation ? 'It is not robust either' : 'Likewise';
  return [
    ...told.map((evidence) => evidenceLines(file, evidence, layout, maxSteps)),
    told.length > 0 && listed.length > 0 ? [`${lead} (${layout.verboseSwitch} shows the executions):`] : [],
    [
      ...listed.flatMap((each) =>
        wrap(`- ${isAttack(each) ? briefAttack(each) : summarize(each)}`, layout.width - 2, '  '),
      ),
      ...leftOut(all.length - told.length - listed.length, 'attack', layout),
    ].map((line) => (told.length > 0 ? `  ${line}` : line)),
  ];
}

function verdictBlock(file: FileReport, { width }: Page): string[] {
  return [
    ...verdictNotes(file).flatMap((note) => wrap(note, width)),
    ...waiversInUse(file).flatMap((waiver) => wrap(`- ${describeWaiver(waiver)}`, width, '  ')),
  ];
}

/** The text to paste has a line of its own, and is never wrapped. */
function waysOutBlock(file: FileReport, { colours, width }: Page): string[] {
  const ways = waysOut(file, attacksAgainst(file).at(0));
  return ways.flatMap(({ advice, paste }) => [
    ...wrap(advice, width),
    ...(paste === undefined ? [] : indent([colours.cyan(printable(paste))])),
  ]);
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

function headline(file: FileReport, { colours }: Page): string {
  const { path, verdict, fixed, fences } = file;
  const outcome =
    fixed && fences
      ? colours.green(`fixed with ${describeFences(fences)}`)
      : colours[VERDICT_COLOURS[verdict]](describeVerdict(file));
  return `${colours.bold(`${printable(path)}:`)} ${outcome}`;
}

function fileLines(file: FileReport, inFull: boolean, page: Layout): string[] {
  const layout = { ...page, width: page.width - 2 };
  const diagnostics = diagnosticsBlock(file, layout);
  const evidence = file.fixed ? [] : evidenceBlocks(file, inFull, layout);
  const blocks = [
    // The harm comes before all else.
    ...(file.violation ? evidence : [diagnostics, ...evidence]),
    fencesBlock(file, layout),
    verdictBlock(file, layout),
    inFull || file.safety === 'safe' ? waysOutBlock(file, layout) : [],
    file.violation ? diagnostics : [],
    notesBlock(file, layout),
  ];
  return [headline(file, page), ...indent(inFull ? ['', ...paragraphs(blocks)] : blocks.flat())];
}

function isUneventful({ verdict, diagnostics, limit, spin, statistics }: FileReport): boolean {
  return (
    passes(verdict) && verdict !== 'waived' && diagnostics.length === 0 && !limit && !spin && !statistics
  );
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
  const stories = files.filter((file) => evidenceAgainst(file).length > 0 && !file.fixed);
  stories.sort((a, b) => +!a.violation - +!b.violation);
  const inFull = new Set(verbose ? stories : stories.slice(0, MOST.stories));
  const listsAll = verbose || files.length <= MOST.listedFiles;
  const lines: string[] = [];
  let previousLength = 0;
  for (const file of files) {
    if (!listsAll && isUneventful(file)) continue;
    const own = fileLines(file, inFull.has(file), { colours, width, verbose, verboseSwitch });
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
