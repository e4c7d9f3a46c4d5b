import { type FileReport, type Report, type Verdict, worstVerdict } from '../check/report.js';
import { code } from '../report/markdown/markup.js';
import type { Plan, Situation } from './plan.js';

/** One report a model, and what the Action's outputs need to know beside it. */
export interface Outcome {
  readonly report: Report;
  /** By path, for the reports that are about the pull request's head. */
  readonly diffs: ReadonlyMap<string, string | undefined>;
  /** Markdown, on what was checked and why. */
  readonly notes: readonly string[];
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

/** `reports` are those of the plan's targets. A merge result is shown where it is worse, unless the head has attacks to show. */
export function settle(situation: Situation, plan: Plan, reports: readonly FileReport[]): Outcome {
  const files = new Map<string, FileReport>();
  const diffs = new Map<string, string | undefined>();
  const mergeNotes: string[] = [];
  reports.forEach((file, index) => {
    const head = files.get(file.path);
    if (head && (head.verdict === 'not-robust' || worstVerdict([head, file]) === head.verdict)) return;
    files.set(file.path, file);
    diffs.set(file.path, plan.targets[index].diff);
    if (head) {
      mergeNotes.push(
        `The finding on ${code(file.path)} is in the merge with the base branch, not in the head. ` +
          'Its lines and its patch fit once you have merged the base branch.',
      );
    }
  });
  const all = [...files.values(), ...plan.failures].sort((a, b) => +(a.path > b.path) - +(a.path < b.path));
  return {
    report: { files: all },
    diffs,
    notes: [...scopeNotes(situation, all.length), ...mergeNotes],
    failing: failingVerdicts(situation),
  };
}
