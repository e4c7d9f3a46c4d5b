import type { AttackReport, FileReport } from '../../check/report.js';
import type { Diagnostic } from '../../program/diagnostic.js';
import { printable } from '../printable.js';
import { describeFences, describePlace, formatCost, summarize } from '../story.js';
import { renderAttack } from './attack.js';
import type { Part } from './fit.js';
import { code, codeBlock, folded, paragraphs, text } from './markup.js';

/** Fences that are shown together, with the attacks that they stop; or one attack that has no fence. */
export interface Finding {
  /** Indices into the file's `fences.places`. */
  readonly fences: readonly number[];
  /** The shortest cycle first. */
  readonly attacks: readonly AttackReport[];
}

/** One finding for each group of fences, by default each fence alone, and one for each attack left over. */
export function findingsOf(
  file: FileReport,
  groups: readonly (readonly number[])[] = file.fences?.places.map((_, index) => [index]) ?? [],
): Finding[] {
  const attacks = file.attacks.toSorted((a, b) => a.cycle.length - b.cycle.length);
  const findings = groups.map((fences) => ({
    fences,
    attacks: attacks.filter(({ stoppedBy }) => stoppedBy.some((fence) => fences.includes(fence))),
  }));
  const stopped = new Set(findings.flatMap((finding) => finding.attacks));
  const others = attacks.filter((attack) => !stopped.has(attack));
  return [...findings, ...others.map((attack) => ({ fences: [], attacks: [attack] }))];
}

/** In plain text: `Fence 1 of 2 (cost 1): line 9, in t1, at label l1.` */
export function describeFence({ fences }: FileReport, index: number): string {
  const places = fences?.places ?? [];
  const { line, cost } = places[index];
  return `Fence ${index + 1} of ${places.length} (cost ${formatCost(cost)}): line ${line}, ${describePlace(places[index])}.`;
}

function renderFences(file: FileReport, { fences }: Finding): string {
  if (file.fences === null || fences.length === 0) return '';
  const { optimal, places } = file.fences;
  const each = fences.map((index) => text(describeFence(file, index)).replace(/^Fence \d+ of \d+/, '**$&**'));
  return [
    ...each,
    ...(places.length > 1 ? [`The whole set is ${describeFences(file.fences)}: apply all of it.`] : []),
    optimal ? 'No fix costs less.' : 'A cheaper fix may exist.',
  ].join(' ');
}

/** What goes wrong, in a sentence; the first attack in full; its fences; then `remedy` and the other attacks. */
export function findingParts(file: FileReport, finding: Finding, remedy = ''): Part[] {
  const [first, ...others] = finding.attacks;
  const opening: Part[] = first
    ? [
        { rank: 0, markdown: `**${text(summarize(first))}**` },
        { rank: 1, markdown: renderAttack(first) },
      ]
    : [];
  return [
    ...opening,
    { rank: 0, markdown: renderFences(file, finding) },
    { rank: 0, markdown: remedy },
    ...others.map((attack) => ({
      rank: 2,
      markdown: folded(
        `Also stopped: the load on line ${attack.load.line} overtakes the store on line ${attack.store.line}`,
        paragraphs(text(summarize(attack)), renderAttack(attack)),
      ),
    })),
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
