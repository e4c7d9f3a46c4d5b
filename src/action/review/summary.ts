import { type Finding, findingsOf } from '../../report/markdown/finding.js';
import { type FileReport, passes } from '../../check/report.js';
import { code, warning } from '../../report/markdown/markup.js';
import { renderSummary } from '../../report/markdown/report.js';
import { plural, VERDICT_WORDS } from '../../report/story.js';
import { digest } from '../digest.js';
import type { Outcome } from '../outcome.js';
import { type Drafts, MOST_BODY_BYTES } from './comments.js';

/** As many fingerprints as the room that is kept for the mark holds. */
const MOST_FLAGGED = 200;

/** The fingerprints of the paths that this or an earlier review found fault with. */
export function flaggedPaths({ report }: Outcome, earlier: readonly string[]): string[] {
  const now = report.files.filter(({ verdict }) => !passes(verdict)).map(({ path }) => digest(path));
  return [...new Set([...earlier, ...now])].slice(0, MOST_FLAGGED);
}

function progressNotes({ report }: Outcome, flagged: readonly string[]): string[] {
  const known = report.files.filter(({ path }) => flagged.includes(digest(path)));
  const fixed = known.filter(({ verdict }) => passes(verdict));
  const gone = flagged.length - known.length;
  return [
    ...fixed.map(({ path, verdict }) => `✅ Fixed: ${code(path)} is now ${VERDICT_WORDS[verdict]}.`),
    ...(gone > 0 ? [`This pull request no longer changes ${plural(gone, 'model')} flagged earlier.`] : []),
  ];
}

/** The review's body, with whatever `drafts` has no comment for. Without `drafts` it holds every finding. */
export function renderBody(outcome: Outcome, flagged: readonly string[], drafts?: Drafts): string {
  const findings = (file: FileReport): readonly Finding[] => drafts?.unplaced.get(file) ?? findingsOf(file);
  const unplaced = outcome.report.files.flatMap(findings);
  const notes = [...outcome.notes, ...progressNotes(outcome, flagged)];
  if (unplaced.length > 0) {
    const reason = drafts ? 'outside the diff or past the limit on comments' : 'GitHub refused the comments';
    const where = `${plural(unplaced.length, 'finding is', 'findings are')} here and not in the diff (${reason}).`;
    const needsPatch = unplaced.some(({ fences }) => fences.length > 0);
    notes.push(warning(needsPatch ? `${where} Suggestions alone will not do: apply the patch.` : where));
  }
  return renderSummary(outcome.report, { medium: 'github', maxBytes: MOST_BODY_BYTES, notes, findings });
}
