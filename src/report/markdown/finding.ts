import { lineOf } from '../../check/describe.js';
import type { AttackReport, FileReport, Position, ViolationReport } from '../../check/report.js';
import type { Diagnostic } from '../../program/diagnostic.js';
import { attacksAgainst, type Evidence, landmarksOf, positionOfStep } from '../evidence.js';
import { printable } from '../printable.js';
import {
  aimOfFences,
  describeCopies,
  describeFences,
  describePlace,
  describeRobustPrice,
  explain,
  fenceNotes,
  formatCost,
  subjectOf,
  summarize,
} from '../story.js';
import { waysOut } from '../ways-out.js';
import { renderExecution } from './execution.js';
import type { Part } from './fit.js';
import { code, codeBlock, folded, paragraphs, text } from './markup.js';

/**
 * Fences that are shown together, with the executions that they stop; or one execution that has no fence.
 * A report has one violation, so a fence against another failure has no execution to show.
 */
export interface Finding {
  /** Indices into the file's `fences.places`. */
  readonly fences: readonly number[];
  /** On exactly one finding of an unsafe file. */
  readonly violation?: ViolationReport;
  /** The shortest cycle first. */
  readonly attacks: readonly AttackReport[];
}

/** One finding for each group of fences, in order and by default each fence alone, then one for each execution left over. */
export function findingsOf(
  file: FileReport,
  groups: readonly (readonly number[])[] = file.fences?.places.map((_, index) => [index]) ?? [],
): Finding[] {
  const { violation } = file;
  const stops = (fences: readonly number[], { stoppedBy }: Evidence): boolean =>
    stoppedBy.some((fence) => fences.includes(fence));
  const attacks = attacksAgainst(file).toSorted((a, b) => a.cycle.length - b.cycle.length);
  const mending = violation && groups.find((fences) => stops(fences, violation));
  const findings = groups.map((fences) => ({
    fences,
    ...(fences === mending && { violation }),
    attacks: attacks.filter((attack) => stops(fences, attack)),
  }));
  const stopped = new Set(findings.flatMap((finding) => finding.attacks));
  return [
    ...findings,
    ...(violation && !mending ? [{ fences: [], violation, attacks: [] }] : []),
    ...attacks.filter((attack) => !stopped.has(attack)).map((attack) => ({ fences: [], attacks: [attack] })),
  ];
}

function evidenceOf({ violation, attacks }: Finding): Evidence[] {
  return violation ? [violation, ...attacks] : [...attacks];
}

/** Where a comment on a finding may go, the best first: its fences, the load, the store, what fails, any other step. */
export function positionsOf(file: FileReport, finding: Finding): Required<Position>[] {
  const landmarks = evidenceOf(finding).slice(0, 1).flatMap(landmarksOf);
  const positions = [
    ...finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []),
    ...['load', 'store', 'failure'].flatMap((role) => landmarks.filter((each) => each.role === role)),
    ...(finding.violation?.witness.toReversed() ?? []).filter((step) => !step.synthetic).map(positionOfStep),
  ];
  return positions.map(({ line, column, endColumn, path = file.path }) => ({
    line,
    column,
    endColumn,
    path,
  }));
}

/** In plain text: `Fence 1 of 2 (cost 1): line 9, in t1, at label l1.` */
export function describeFence({ fences }: FileReport, index: number): string {
  const places = fences?.places ?? [];
  const place = places[index];
  return `Fence ${index + 1} of ${places.length} (cost ${formatCost(place.cost)}): ${lineOf(place)}, ${describePlace(place)}.`;
}

function headlineOf(file: FileReport, finding: Finding): string | undefined {
  const first = evidenceOf(finding).at(0);
  if (first !== undefined) return summarize(first);
  return file.violation && `${summarize(file.violation)} This is part of the fix.`;
}

/** A finding in plain text and without its table, for an annotation. */
export function describeFinding(file: FileReport, finding: Finding): { title: string; sentences: string[] } {
  const first = evidenceOf(finding).at(0);
  const isHarm = finding.violation !== undefined || (file.violation !== undefined && first === undefined);
  const harm =
    file.violation?.under === 'sc' ? 'A logic bug breaks a property' : 'Store buffering breaks a property';
  const sentences = [
    headlineOf(file, finding),
    ...finding.fences.map((fence) => describeFence(file, fence)),
    ...fenceNotes(file),
    ...(first ? [describeCopies(first), ...(explain(first)?.reasons ?? [])] : []),
  ];
  return {
    title: isHarm ? harm : 'Not robust against store buffering',
    sentences: sentences.filter((sentence) => sentence !== undefined),
  };
}

function renderFences(file: FileReport, { fences }: Finding): string {
  if (file.fences === null || fences.length === 0) return '';
  const { optimal, places } = file.fences;
  const each = fences.map((index) => text(describeFence(file, index)).replace(/^Fence \d+ of \d+/, '**$&**'));
  return [
    ...each,
    places.length > 1 && `The whole set is ${describeFences(file.fences)}: apply all of it.`,
    file.violation && `That makes ${subjectOf(file)} ${aimOfFences(file)}.`,
    optimal ? 'No fix costs less.' : 'A cheaper fix may exist.',
    describeRobustPrice(file.fences),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A comment on a header has to say which harness it comes from. */
function renderOrigin(file: FileReport, finding: Finding): string {
  const steps = evidenceOf(finding).flatMap(({ witness }) => witness);
  const places = finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []);
  const spansFiles = [...steps, ...places].some(({ path }) => path !== undefined);
  return spansFiles
    ? `Found by checking ${code(file.path)}. A line given without a file is in that one.`
    : '';
}

function renderWaysOut(file: FileReport, attack: AttackReport | undefined): string {
  return paragraphs(
    ...waysOut(file, attack).map(({ advice, paste }) =>
      paragraphs(renderMessage(advice), paste !== undefined && codeBlock('text', printable(paste))),
    ),
  );
}

function renderOtherAttack(file: FileReport, attack: AttackReport): string {
  const [store, load] = landmarksOf(attack);
  return folded(
    `Also stopped: the load on line ${load.line} overtakes the store on line ${store.line}`,
    paragraphs(text(summarize(attack)), renderExecution(attack), renderWaysOut(file, attack)),
  );
}

/** What goes wrong, in a sentence; the first execution; its fences; then `remedy`, the ways out and the other attacks. */
export function findingParts(file: FileReport, finding: Finding, remedy = ''): Part[] {
  const headline = headlineOf(file, finding);
  const first = evidenceOf(finding).at(0);
  const others = finding.attacks.filter((attack) => attack !== first);
  return [
    { rank: 0, markdown: headline === undefined ? '' : `**${text(headline)}**` },
    { rank: 0, markdown: renderOrigin(file, finding) },
    { rank: 1, markdown: first === undefined ? '' : renderExecution(first) },
    { rank: 0, markdown: renderFences(file, finding) },
    { rank: 0, markdown: remedy },
    { rank: 1, markdown: renderWaysOut(file, finding.attacks.at(0)) },
    ...others.map((attack) => ({ rank: 2, markdown: renderOtherAttack(file, attack) })),
  ];
}

/** Messages quote the language in backticks, which is kept as code. */
export function renderMessage(message: string): string {
  const pieces = message.split(/(?<=^|\s)`([^`\n]+)`(?=$|[\s.,;:?)])/);
  return pieces
    .map((piece, index) => (index % 2 === 1 ? code(piece) : text(piece)))
    .reduce((joined, piece) => joined + (/^[.,;:?)]|^$/.test(piece) || joined === '' ? '' : ' ') + piece);
}

export function renderDiagnostic(file: FileReport, diagnostic: Diagnostic): string {
  const { severity, message, line, column, excerpt, path = file.path } = diagnostic;
  const heading = `**${severity === 'error' ? 'Error' : 'Warning'}** at ${code(`${path}:${line}:${column}`)}`;
  return paragraphs(
    `${heading}: ${renderMessage(message)} (${code(diagnostic.code)})`,
    excerpt !== undefined && codeBlock('text', `${line} | ${printable(excerpt.replaceAll('\t', ' '))}`),
  );
}
