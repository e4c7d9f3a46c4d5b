import type { FileReport, Report, Verdict } from '../../check/report.js';
import {
  aimOfFences,
  describeFences,
  describeTotals,
  describeVerdict,
  fenceNotes,
  plural,
  summarize,
  VERDICT_WORDS,
} from '../story.js';
import { describeWaiver, verdictNotes, waiversInUse } from '../verdict-notes.js';
import {
  describeFence,
  type Finding,
  findingParts,
  findingsOf,
  renderDiagnostic,
  renderMessage,
} from './finding.js';
import { fit, type Part } from './fit.js';
import { code, list, paragraphs, table, text, warning } from './markup.js';
import { renderPatchSection } from './patch.js';

export interface Layout {
  readonly medium: 'github' | 'terminal';
  readonly maxBytes: number;
  /** Paragraphs of Markdown for the top. */
  readonly notes?: readonly string[];
  /** The findings to show for a file, where others are shown elsewhere. */
  readonly findings?: (file: FileReport) => readonly Finding[];
}

/** What gets room first when there is not enough for everything. */
const RANK = { heading: 0, patch: 1, overview: 2, file: 3, finding: 4 };

const MOST_ROWS = 100;
const MOST_PATHS = 5;
const MARKS: Readonly<Record<Verdict, string>> = {
  error: '⛔',
  unsafe: '❌',
  'not-robust': '❌',
  unknown: '❓',
  waived: '✅',
  safe: '✅',
  robust: '✅',
};
const WORST_FIRST = Object.keys(MARKS);

function renderOverview(files: readonly FileReport[]): string {
  const row = (file: FileReport): string[] => [
    code(file.path),
    `${MARKS[file.verdict]} ${describeVerdict(file)}`,
    file.fences?.places.length ? describeFences(file.fences) : '',
    file.engines.join(', '),
  ];
  return paragraphs(
    files.length > 0 && table(['Model', 'Verdict', 'Needs', 'Engines'], files.slice(0, MOST_ROWS).map(row)),
    files.length > MOST_ROWS && `_The table leaves out ${plural(files.length - MOST_ROWS, 'model')}._`,
  );
}

/** Each of SPIN's sentences once, with the models that it is about. */
function spinParts(files: readonly FileReport[]): Part[] {
  const groups = new Map<string, FileReport[]>();
  for (const file of files) {
    if (file.spin) groups.set(file.spin.message, [...(groups.get(file.spin.message) ?? []), file]);
  }
  return [...groups].map(([message, group]) => {
    const paths = group.slice(0, MOST_PATHS).map(({ path }) => code(path));
    const more = group.length > MOST_PATHS ? ` and ${group.length - MOST_PATHS} more` : '';
    const sentence = `${files.length > 1 ? `${paths.join(', ')}${more}: ` : ''}${renderMessage(message)}`;
    return { rank: RANK.overview, markdown: group[0].spin?.confirmed ? sentence : warning(sentence) };
  });
}

function renderFenceList(file: FileReport): string {
  const { fences, violation } = file;
  if (!fences?.places.length) return '';
  return paragraphs(
    violation && `The ${fences.optimal ? 'cheapest ' : ''}fences that make it ${aimOfFences(file)}:`,
    list(fences.places.map((_, index) => text(describeFence(file, index)))),
    fenceNotes(file).map(text).join(' '),
  );
}

function findingPart(file: FileReport, finding: Finding): Part {
  const parts = findingParts(file, finding);
  const join = (kept: readonly Part[]): string => paragraphs(...kept.map(({ markdown }) => markdown));
  return { rank: RANK.finding, markdown: join(parts), instead: join(parts.filter(({ rank }) => rank === 0)) };
}

function fileParts(file: FileReport, findings: readonly Finding[]): Part[] {
  const { path, verdict, limit, diagnostics, violation } = file;
  if ((verdict === 'robust' || verdict === 'safe') && !limit && diagnostics.length === 0) return [];
  const harm = findings.find((finding) => finding.violation);
  const heading = paragraphs(
    `### ${code(path)}: ${VERDICT_WORDS[verdict]}`,
    // Its execution may be in a comment, but the harm is always said first.
    violation && !harm && `**${text(summarize(violation))}**`,
  );
  const standing = paragraphs(
    limit && warning(renderMessage(limit.message)),
    renderFenceList(file),
    verdictNotes(file).map(text).join(' '),
    list(waiversInUse(file).map((waiver) => text(describeWaiver(waiver)))),
  );
  return [
    { rank: RANK.file, markdown: heading },
    // The list below has its fence.
    ...(harm ? [{ ...findingPart(file, { ...harm, fences: [] }), rank: RANK.file }] : []),
    { rank: RANK.file, markdown: standing },
    ...diagnostics.map((diagnostic) => ({
      rank: diagnostic.severity === 'error' ? RANK.file : RANK.finding,
      markdown: renderDiagnostic(file, diagnostic),
    })),
    ...findings
      .filter((finding) => finding !== harm && finding.attacks.length > 0)
      .map((finding) => findingPart(file, finding)),
  ];
}

/** A whole report: the verdicts, then each model that needs attention, then the patch. */
export function renderSummary(report: Report, layout: Layout): string {
  const { medium, maxBytes, notes = [], findings = findingsOf } = layout;
  const files = report.files.toSorted(
    (a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict),
  );
  return fit(
    [
      { rank: RANK.heading, markdown: `## tso-lint checked ${describeTotals(files)}` },
      ...notes.map((markdown) => ({ rank: RANK.heading, markdown })),
      { rank: RANK.overview, markdown: renderOverview(files) },
      ...spinParts(files),
      ...files.flatMap((file) => fileParts(file, findings(file))),
      {
        rank: RANK.patch,
        markdown: renderPatchSection(report, medium),
        instead: warning(
          'The patch is too long to show. It is in `patch-file`, and `tso-lint fix` applies it.',
        ),
      },
    ],
    maxBytes,
  );
}

export function renderMarkdown(report: Report): string {
  return `${renderSummary(report, { medium: 'terminal', maxBytes: Infinity })}\n`;
}
