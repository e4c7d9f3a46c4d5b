import type { FileReport, Report, Verdict } from '../../check/report.js';
import { describeFences, describeTotals, fenceNotes, plural, VERDICT_WORDS } from '../story.js';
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
  'not-robust': '❌',
  unsafe: '❌',
  unknown: '❓',
  robust: '✅',
  safe: '✅',
  waived: '✅',
};
const WORST_FIRST = Object.keys(MARKS);

function verdictOf({ verdict, parameterized }: FileReport): string {
  const scope = parameterized && verdict === 'robust' ? ' for any number of copies' : '';
  return `${MARKS[verdict]} ${VERDICT_WORDS[verdict]}${scope}`;
}

function renderOverview(files: readonly FileReport[]): string {
  const row = (file: FileReport): string[] => [
    code(file.path),
    verdictOf(file),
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

function fileParts(file: FileReport, findings: readonly Finding[]): Part[] {
  const { path, limit, diagnostics, fences } = file;
  if (file.verdict === 'robust' && !limit && diagnostics.length === 0) return [];
  const opening = paragraphs(
    `### ${code(path)}: ${VERDICT_WORDS[file.verdict]}`,
    limit && warning(renderMessage(limit.message)),
    list(fences?.places.map((_, index) => text(describeFence(file, index))) ?? []),
    fenceNotes(file).map(text).join(' '),
  );
  return [
    { rank: RANK.file, markdown: opening },
    ...diagnostics.map((diagnostic) => ({
      rank: diagnostic.severity === 'error' ? RANK.file : RANK.finding,
      markdown: renderDiagnostic(file, diagnostic),
    })),
    ...findings.map((finding) => ({
      rank: RANK.finding,
      markdown: paragraphs(...findingParts(file, finding).map(({ markdown }) => markdown)),
    })),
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
