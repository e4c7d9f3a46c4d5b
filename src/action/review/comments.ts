import type { FileReport } from '../../check/report.js';
import { sourceOf } from '../../report/evidence.js';
import { type Finding, findingParts, positionsOf, renderDiagnostic } from '../../report/markdown/finding.js';
import { fit, type Part } from '../../report/markdown/fit.js';
import { code, codeBlock, folded, paragraphs, warning } from '../../report/markdown/markup.js';
import { isMishap } from '../../report/mishap.js';
import type { NewComment } from '../client.js';
import { digest } from '../digest.js';
import type { Outcome } from '../outcome.js';
import { type Point, pointsOf, type Sighting } from './points.js';
import { hunksOf, type LineRange } from './suggestions.js';

/** GitHub takes 65,536 characters, of which our mark needs some. */
export const MOST_BODY_BYTES = 61_000;
const MOST_COMMENTS = 30;
const SEE_PATCH = "The patch in the review's summary inserts the whole set.";

export interface Draft extends NewComment {
  /** The same for as long as the comment makes the same point, even if its words change. */
  readonly topic: string;
}

export interface Drafts {
  readonly comments: readonly Draft[];
  /** For the reports of the head: those of their findings for which no comment has a place. */
  readonly unplaced: ReadonlyMap<FileReport, readonly Finding[]>;
}

interface Anchor extends LineRange {
  readonly path: string;
}

interface Placement extends Anchor {
  readonly sightings: readonly Sighting[];
  readonly suggestion?: string;
}

/** Whether lines that a report speaks of are in one hunk of the pull request's diff. */
type DiffTest = (file: FileReport, anchor: Anchor) => boolean;

function diffTest(diffs: Outcome['diffs']): DiffTest {
  const known = new Map<string, LineRange[]>();
  return (file, { path, first, last }) => {
    const diff = diffs.get(file.path)?.get(path);
    if (diff === undefined) return false;
    const hunks = known.get(path) ?? hunksOf(sourceOf(file, path === file.path ? undefined : path), diff);
    known.set(path, hunks);
    return hunks.some((hunk) => hunk.first <= first && last <= hunk.last);
  };
}

/** On the lines of its suggestion; failing that, on any line of the diff that the finding speaks of. */
function place({ sightings, suggestion }: Point, isInDiff: DiffTest): Placement[] {
  if (suggestion?.text !== undefined && isInDiff(sightings[0].file, suggestion)) {
    const { path, first, last, text } = suggestion;
    return [{ path, first, last, sightings, suggestion: text }];
  }
  const [{ file, finding }] = sightings;
  const anchor = positionsOf(file, finding)
    .map(({ path, line }) => ({ path, first: line, last: line }))
    .find((each) => isInDiff(file, each));
  return anchor ? [{ ...anchor, sightings }] : [];
}

function remedy({ sightings, suggestion }: Placement, all: readonly Placement[]): string {
  const [{ file, finding }] = sightings;
  if (finding.fences.length === 0) return '';
  if (suggestion === undefined) return `GitHub cannot take this as a suggestion. ${SEE_PATCH}`;
  const total = file.fences?.places.length ?? 0;
  const suggested = all
    .flatMap((placement) => (placement.suggestion === undefined ? [] : placement.sightings))
    .flatMap((sighting) => (sighting.file === file ? sighting.finding.fences : [])).length;
  return paragraphs(
    codeBlock('suggestion', suggestion),
    suggested < total &&
      warning(
        `The suggestions insert only ${suggested} of the ${total} fences, which is not enough. ${SEE_PATCH}`,
      ),
  );
}

/** A report has one failing execution, which the comments on its other fences point to. */
function pointerToHarm({ file, finding }: Sighting, all: readonly Placement[]): string {
  if (file.violation === undefined || finding.violation !== undefined) return '';
  const harm = all.find(({ sightings }) =>
    sightings.some((each) => each.file === file && each.finding.violation),
  );
  const where = harm ? `the comment on line ${harm.last} of ${code(harm.path)}` : "the review's summary";
  return `A failing execution is in ${where}.`;
}

function otherHarness({ file, finding }: Sighting): Part {
  const said = `${code(file.path)} ${finding.fences.length > 0 ? 'needs this fence' : 'fails here'} too.`;
  const parts = findingParts(file, finding).map(({ markdown }) => markdown);
  return {
    rank: 2,
    markdown: paragraphs(said, folded('What it finds', paragraphs(...parts))),
    instead: said,
  };
}

function findingComment(placement: Placement, all: readonly Placement[]): Draft {
  const { path, first, last, suggestion, sightings } = placement;
  const [{ file, finding }, ...others] = sightings;
  const advice = paragraphs(remedy(placement, all), pointerToHarm(sightings[0], all));
  const parts = [...findingParts(file, finding, advice), ...others.map(otherHarness)];
  return { path, first, last, body: fit(parts, MOST_BODY_BYTES), topic: digest([suggestion, last - first]) };
}

/** Errors only: warnings are annotations, which need no reply. A mishap is no line's fault. */
function errorComments(files: readonly FileReport[], isInDiff: DiffTest): Draft[] {
  const drafts = files.flatMap((file) =>
    file.diagnostics
      .filter((diagnostic) => diagnostic.severity === 'error' && !isMishap(diagnostic))
      .map((diagnostic) => ({
        path: diagnostic.path ?? file.path,
        first: diagnostic.line,
        last: diagnostic.line,
        body: renderDiagnostic(file, diagnostic),
        topic: digest(diagnostic.code),
      }))
      .filter((comment) => isInDiff(file, comment)),
  );
  // Each harness that includes a broken header has its error.
  return [...new Map(drafts.map((draft) => [draft.body, draft])).values()];
}

/** The inline comments that the pull request should have. */
export function draftComments({ report, diffs }: Pick<Outcome, 'report' | 'diffs'>): Drafts {
  const files = report.files.filter(({ path }) => diffs.has(path));
  const isInDiff = diffTest(diffs);
  const points = pointsOf(files);
  const placements = points.flatMap((point) => place(point, isInDiff)).slice(0, MOST_COMMENTS);
  const comments = [
    ...placements.map((placement) => findingComment(placement, placements)),
    ...errorComments(files, isInDiff),
  ];
  const placed = new Set(placements.flatMap(({ sightings }) => sightings));
  const unplaced = new Map(files.map((file): [FileReport, Finding[]] => [file, []]));
  for (const sighting of points.flatMap(({ sightings }) => sightings)) {
    if (!placed.has(sighting)) unplaced.get(sighting.file)?.push(sighting.finding);
  }
  return { comments: comments.slice(0, MOST_COMMENTS), unplaced };
}
