import {
  type FileReport,
  type Report,
  type Verdict,
  isRefuted,
  passes,
  worstVerdict,
} from '../check/report.js';
import { isEmptyShare } from '../check/share.js';
import { ToolError } from '../program/diagnostic.js';
import { renderMessage } from '../report/markdown/finding.js';
import { warning } from '../report/markdown/markup.js';
import { VERDICT_WORDS } from '../report/story.js';
import { describeGate } from './event.js';
import { INPUTS, type Inputs } from './inputs.js';
import { failureReport, type Diffs, type Plan, type Target } from './plan.js';
import type { Situation } from './situation.js';
import { namingInputs } from './wording.js';

/** One report a model, and what the Action's outputs need to know beside it. */
export interface Outcome {
  readonly report: Report;
  /** By path, for the reports that are about the pull request's head. */
  readonly diffs: ReadonlyMap<string, Diffs>;
  /** Markdown, on what was checked and why. */
  readonly notes: readonly string[];
  /** Plain text, on the run as a whole. `notes` has them too. */
  readonly warnings: readonly string[];
  /** The verdicts that fail the step. */
  readonly failing: readonly Verdict[];
}

/** The values of `fail-on` under which each verdict fails the step. A gate counts as `unknown`. */
const FAILS_UNDER: Readonly<Record<Verdict, readonly Inputs['fail-on'][]>> = {
  robust: [],
  safe: [],
  waived: [],
  unknown: ['unknown'],
  'not-robust': ['unknown', 'not-robust'],
  unsafe: ['unknown', 'not-robust'],
  error: ['unknown', 'not-robust', 'never'],
};

function failingVerdicts({ inputs, event }: Situation): Verdict[] {
  const rule = event.gate === undefined ? inputs['fail-on'] : 'unknown';
  return (Object.keys(FAILS_UNDER) as Verdict[]).filter((verdict) => FAILS_UNDER[verdict].includes(rule));
}

function scopeNotes({ inputs, event, changes, provenance }: Situation, checked: number): string[] {
  if (event.gate !== undefined) return [describeGate(event, inputs['gate-branches'])];
  if (changes.incomplete !== undefined) return [`Every model was checked, because ${changes.incomplete}.`];
  if (checked === 0) return ['No model or cost map changed, nor any file that a harness includes.'];
  const lacksMerge = event.pullRequest && provenance.holds !== 'result';
  return lacksMerge ? [`This verdict may not hold for the merge result, because ${provenance.doubt}.`] : [];
}

/** For a later version of a model that fares worse than its first. `isShown` if its report is the one that is kept. */
function worseVersionWarning(
  first: Target,
  { origin, path }: Target,
  worse: FileReport,
  isShown: boolean,
): string {
  const model = `\`${path}\``;
  const verdict = `"${VERDICT_WORDS[worse.verdict]}"`;
  if (first.origin === 'workspace' && origin === 'commit') {
    return `An earlier step changed ${model}. As it is committed, its verdict is ${verdict}.`;
  }
  const inMerge = `In the merge with the base branch, ${model}`;
  if (passes(worse.verdict)) return `${inMerge} is only ${verdict}.`;
  const fault = worse.verdict === 'error' ? 'also has an error' : `is ${verdict}`;
  return isShown
    ? `The finding on ${model} is in the merge with the base branch, not in the head. ` +
        'Its lines and its patch fit once you have merged the base branch.'
    : `${inMerge} ${fault}. Merge the base branch to see it.`;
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

/** `reports` are those of the plan's targets. Of a model's versions the worst is shown, unless the head has findings to show. */
export function settle(situation: Situation, plan: Plan, reports: readonly FileReport[]): Outcome {
  const failing = failingVerdicts(situation);
  const files = new Map<string, FileReport>();
  const diffs = new Map<string, Diffs>();
  const versionWarnings = new Set<string>();
  reports.forEach((file, index) => {
    const target = plan.targets[index];
    const kept = files.get(file.path);
    // This shard checked none of it, so it has nothing to say.
    if (isEmptyShare(file) && situation.inputs.shard) return;
    if (kept && worstVerdict([kept, file]) === kept.verdict) return;
    // An error always fails the step, so it may stand back only for findings that do so too.
    const isShown = !kept || !isRefuted(kept.verdict) || !failing.includes(kept.verdict);
    const first = plan.targets.find(({ path }) => path === target.path) ?? target;
    if (kept) versionWarnings.add(worseVersionWarning(first, target, file, isShown));
    if (!isShown) return;
    files.set(file.path, namingInputs(file));
    if (target.diffs) diffs.set(file.path, target.diffs);
    else diffs.delete(file.path);
  });
  const { failures, warnings: misspelt } = judgePatterns(situation, plan);
  const warnings = [...plan.warnings, ...misspelt, ...versionWarnings];
  const all = [...files.values(), ...plan.failures, ...failures].sort(
    (a, b) => +(a.path > b.path) - +(a.path < b.path),
  );
  const notes = scopeNotes(situation, all.length);
  return {
    report: { files: all },
    diffs,
    notes: [...notes.map(renderMessage), ...warnings.map(renderMessage).map(warning)],
    warnings,
    failing,
  };
}
