import { type FileReport, type Report, type Verdict, worstVerdict } from '../check/report.js';
import { ToolError } from '../program/diagnostic.js';
import { renderMessage } from '../report/markdown/finding.js';
import { code, warning } from '../report/markdown/markup.js';
import { INPUTS } from './inputs.js';
import { failureReport, type Plan, type Situation } from './plan.js';
import { namingInputs } from './wording.js';

/** One report a model, and what the Action's outputs need to know beside it. */
export interface Outcome {
  readonly report: Report;
  /** By path, for the reports that are about the pull request's head. */
  readonly diffs: ReadonlyMap<string, string | undefined>;
  /** Markdown, on what was checked and why. */
  readonly notes: readonly string[];
  /** Plain text, on the run as a whole. `notes` has them too. */
  readonly warnings: readonly string[];
  /** The verdicts that fail the step. */
  readonly failing: readonly Verdict[];
}

function failingVerdicts({ inputs, event }: Situation): Verdict[] {
  if (event.gate !== undefined || inputs['fail-on'] === 'unknown') return ['error', 'not-robust', 'unknown'];
  return inputs['fail-on'] === 'never' ? ['error'] : ['error', 'not-robust'];
}

function scopeNotes({ event, changes }: Situation, checked: number): string[] {
  if (event.gate !== undefined) {
    return [`${code(event.gate)} is a gate: every model in the tree must be proved robust.`];
  }
  if (changes.incomplete !== undefined) return [`Every model was checked, because ${changes.incomplete}.`];
  return checked === 0 ? ['No model or cost map changed.'] : [];
}

/** A misspelt pattern would pass every pull request. The default one is no mistake in a repository without models. */
function judgePatterns(
  { event }: Situation,
  { unmatched }: Plan,
): { failures: FileReport[]; warnings: string[] } {
  if (event.gate === undefined) {
    const written = unmatched.filter((pattern) => !INPUTS.files.fallback.includes(pattern));
    const warnings = written.map((pattern) => `The pattern \`${pattern}\` of \`files\` matches no model.`);
    return { failures: [], warnings };
  }
  const message = 'This pattern of `files` matches no model, and a gate does not pass on nothing.';
  const failures = unmatched.map((pattern) => failureReport(pattern, new ToolError('no-models', message)));
  return { failures, warnings: [] };
}

/** `reports` are those of the plan's targets. A merge result is shown where it is worse, unless the head has attacks to show. */
export function settle(situation: Situation, plan: Plan, reports: readonly FileReport[]): Outcome {
  const files = new Map<string, FileReport>();
  const diffs = new Map<string, string | undefined>();
  const mergeNotes: string[] = [];
  reports.forEach((file, index) => {
    const head = files.get(file.path);
    if (head && (head.verdict === 'not-robust' || worstVerdict([head, file]) === head.verdict)) return;
    files.set(file.path, namingInputs(file));
    diffs.set(file.path, plan.targets[index].diff);
    if (head) {
      mergeNotes.push(
        `The finding on ${code(file.path)} is in the merge with the base branch, not in the head. ` +
          'Its lines and its patch fit once you have merged the base branch.',
      );
    }
  });
  const { failures, warnings } = judgePatterns(situation, plan);
  const all = [...files.values(), ...plan.failures, ...failures].sort(
    (a, b) => +(a.path > b.path) - +(a.path < b.path),
  );
  return {
    report: { files: all },
    diffs,
    notes: [...scopeNotes(situation, all.length), ...warnings.map(renderMessage).map(warning), ...mergeNotes],
    warnings,
    failing: failingVerdicts(situation),
  };
}
