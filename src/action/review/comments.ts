import type { FileReport } from '../../check/report.js';
import { type Finding, findingParts, findingsOf, renderDiagnostic } from '../../report/markdown/finding.js';
import { fit } from '../../report/markdown/fit.js';
import { codeBlock, paragraphs, warning } from '../../report/markdown/markup.js';
import { isMishap } from '../../report/mishap.js';
import type { NewComment } from '../client.js';
import { digest } from '../digest.js';
import type { Outcome } from '../outcome.js';
import { hunksOf, type LineRange, type Suggestion, suggestionsOf } from './suggestions.js';

/** GitHub takes 65,536 characters, of which our mark needs some. */
export const MOST_BODY_BYTES = 61_000;
const MOST_COMMENTS = 30;

export interface Draft extends NewComment {
  /** The same for as long as the comment makes the same point, even if its words change. */
  readonly topic: string;
}

export interface Drafts {
  readonly comments: readonly Draft[];
  /** Those of a file's findings for which no comment has a place. */
  readonly unplaced: ReadonlyMap<FileReport, readonly Finding[]>;
}

interface Placement {
  readonly finding: Finding;
  readonly range: LineRange;
  readonly suggestion?: string;
}

function fitsIn(hunks: readonly LineRange[], { first, last }: LineRange): boolean {
  return hunks.some((hunk) => hunk.first <= first && last <= hunk.last);
}

/** On the lines of its suggestion; failing that, on any line of the diff that the finding speaks of. */
function place(
  file: FileReport,
  hunks: readonly LineRange[],
  finding: Finding,
  edit?: Suggestion,
): Placement[] {
  if (edit?.text !== undefined && fitsIn(hunks, edit))
    return [{ finding, range: edit, suggestion: edit.text }];
  const range = [
    ...finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []),
    ...finding.attacks.slice(0, 1).flatMap(({ load, store }) => [load, store]),
  ]
    .map(({ line }) => ({ first: line, last: line }))
    .find((line) => fitsIn(hunks, line));
  return range ? [{ finding, range }] : [];
}

function remedy(file: FileReport, { finding, suggestion }: Placement, suggested: number): string {
  const total = file.fences?.places.length ?? 0;
  const patch = "The patch in the review's summary inserts the whole set.";
  if (suggestion === undefined)
    return finding.fences.length > 0 ? `GitHub cannot take this as a suggestion. ${patch}` : '';
  return paragraphs(
    codeBlock('suggestion', suggestion),
    suggested < total &&
      warning(
        `The suggestions insert only ${suggested} of the ${total} fences, which is not enough. ${patch}`,
      ),
  );
}

function findingComments(file: FileReport, placements: readonly Placement[]): Draft[] {
  const suggested = placements.flatMap(({ finding, suggestion }) =>
    suggestion ? finding.fences : [],
  ).length;
  return placements.map((placement) => ({
    path: file.path,
    first: placement.range.first,
    last: placement.range.last,
    body: fit(findingParts(file, placement.finding, remedy(file, placement, suggested)), MOST_BODY_BYTES),
    topic: digest([placement.suggestion, placement.range.last - placement.range.first]),
  }));
}

/** Errors only: warnings are annotations, which need no reply. A mishap is no line's fault. */
function errorComments(file: FileReport, hunks: readonly LineRange[]): Draft[] {
  return file.diagnostics
    .filter(({ severity, path = file.path }) => severity === 'error' && path === file.path)
    .filter((diagnostic) => !isMishap(diagnostic))
    .map((diagnostic) => ({
      path: file.path,
      first: diagnostic.line,
      last: diagnostic.line,
      body: renderDiagnostic(file, diagnostic),
      topic: digest(diagnostic.code),
    }))
    .filter((comment) => fitsIn(hunks, comment));
}

/** The inline comments that the pull request should have. */
export function draftComments({ report, diffs }: Pick<Outcome, 'report' | 'diffs'>): Drafts {
  const comments: Draft[] = [];
  const unplaced = new Map<FileReport, Finding[]>();
  for (const file of report.files) {
    const hunks = hunksOf(file, diffs.get(file.path));
    const suggestions = suggestionsOf(file);
    const findings = findingsOf(
      file,
      suggestions.map(({ fences }) => fences),
    );
    const room = MOST_COMMENTS - comments.length;
    const placements = findings
      .flatMap((finding, index) => place(file, hunks, finding, suggestions.at(index)))
      .slice(0, room);
    comments.push(...[...findingComments(file, placements), ...errorComments(file, hunks)].slice(0, room));
    unplaced.set(
      file,
      findings.filter((finding) => !placements.some((each) => each.finding === finding)),
    );
  }
  return { comments, unplaced };
}
