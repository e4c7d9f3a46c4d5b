import { error as logError, isDebug, notice, warning } from '@actions/core';
import { checkAll } from '../check/batch.js';
import { withCleanUp } from '../check/clean-up.js';
import type { FileReport } from '../check/report.js';
import { createSpinEngine } from '../engines/spin/engine.js';
import { ToolError } from '../program/diagnostic.js';
import { renderMessage } from '../report/markdown/finding.js';
import { paragraphs } from '../report/markdown/markup.js';
import { renderSummary } from '../report/markdown/report.js';
import { renderSarif } from '../report/sarif.js';
import { describeTotals, plural } from '../report/story.js';
import { renderText } from '../report/text.js';
import { annotate, annotationText } from './annotations.js';
import { describeGate } from './event.js';
import { readInputs, reviewIdentity, type Shard } from './inputs.js';
import { log, logLine } from './log.js';
import { type Outcome, settle } from './outcome.js';
import { MOST_SUMMARY_BYTES, setOutputs, writeSummary } from './outputs.js';
import { failureReport, type Plan, planRun } from './plan.js';
import { hasStatus } from './retry.js';
import { postReview } from './review/post.js';
import { readShards } from './shard-file.js';
import { adoptSettings, mergeShards, shardResult, sharesOf } from './shards.js';
import { type Situation, survey } from './situation.js';
import { Workspace } from './workspace.js';

function logReport(files: readonly FileReport[]): void {
  log(renderText({ files }, { verbose: isDebug(), verboseSwitch: 'debug logging' }));
}

/** Says why the step fails, and gives the answer to whether it passes. */
function fail(message: string): false {
  logError(annotationText(message));
  return false;
}

/** One report for each target of the plan, or for this shard's share of it. */
function check({ inputs, options }: Situation, plan: Plan): Promise<FileReport[]> {
  const spin = createSpinEngine({
    runtime: inputs['spin-runtime'],
    image: inputs['spin-image'],
    maxMemory: options.maxMemory,
    onProgress: logLine,
  });
  const work = inputs.shard ? sharesOf(plan, inputs.shard) : plan.targets;
  logLine(`Checking ${plural(new Set(work.map(({ path }) => path)).size, 'model')}.`);
  return withCleanUp(
    () => checkAll(work, options, { spin }),
    () => spin.close(),
  );
}

/** A shard's share of the verdict is no verdict: the merge job passes or fails on that. */
function finishShard(
  situation: Situation,
  shard: Shard,
  plan: Plan,
  reports: readonly FileReport[],
): boolean {
  const { report } = settle(situation, plan, reports);
  setOutputs(report, shardResult(situation, shard, plan, reports));
  logLine(`Shard ${shard.index}/${shard.count} has done its share of ${describeTotals(report.files)}.`);
  const errors = report.files.filter(({ verdict }) => verdict === 'error');
  if (errors.length === 0) return true;
  logReport(errors);
  return fail(`This shard checked ${describeTotals(report.files)}.`);
}

/** The verdict never depends on posting, so nothing in here fails the step. */
async function tryToReview(situation: Situation, outcome: Outcome): Promise<void> {
  const { inputs, event, connect } = situation;
  if (!inputs.comment || !event.pullRequest) return;
  try {
    await postReview(connect(), event.pullRequest, outcome, reviewIdentity(inputs));
  } catch (error) {
    const rest = 'The annotations and the job summary have everything.';
    if (hasStatus(error, 403)) {
      notice(
        `No review was posted: the token lacks \`pull-requests: write\`, as it does for a fork. ${rest}`,
      );
    } else {
      warning(
        annotationText(`The review could not be brought up to date. ${(error as Error).message}\n${rest}`),
      );
    }
  }
}

/** A failure fails the step, but the outputs still hold what was found. */
function writeSarif({ inputs, workspace }: Situation, { report }: Outcome): boolean {
  const path = inputs['sarif-file'];
  try {
    if (path !== undefined) workspace.write(workspace.locate(path), renderSarif(report));
    return true;
  } catch (error) {
    return fail(`The \`sarif-file\` ${path} could not be written. ${(error as Error).message}`);
  }
}

async function publish(situation: Situation, outcome: Outcome): Promise<boolean> {
  const { event, inputs } = situation;
  const { report, failing } = outcome;
  // That a run is no gate concerns whoever wrote the workflow, so the review leaves it out.
  const noGate =
    event.gate === undefined ? [renderMessage(describeGate(event, inputs['gate-branches']))] : [];
  const notes = [...noGate, ...outcome.notes];
  const files = report.files.map((file) => (isDebug() ? file : { ...file, statistics: undefined }));
  logReport(files);
  annotate(outcome);
  writeSummary(renderSummary(report, { medium: 'github', maxBytes: MOST_SUMMARY_BYTES, notes }));
  setOutputs(report);
  const passes = !report.files.some(({ verdict }) => failing.includes(verdict));
  if (!passes) {
    const rule =
      event.gate === undefined ? '' : ` On ${event.gate}, every model must be proved robust, safe or waived.`;
    fail(`tso-lint checked ${describeTotals(report.files)}.${rule}`);
  }
  const isWritten = writeSarif(situation, outcome);
  await tryToReview(situation, outcome);
  return passes && isWritten;
}

async function lint(): Promise<boolean> {
  const given = readInputs();
  // Nothing that we start, be it a container runtime, SPIN or a compiler, needs the token.
  delete process.env['INPUT_GITHUB-TOKEN'];
  const workspace = new Workspace(process.env.GITHUB_WORKSPACE || process.cwd());
  const shards = given.merge ? readShards(workspace.absolute(workspace.locate(given.merge))) : undefined;
  const situation = await survey(shards ? adoptSettings(given, shards) : given, workspace);
  const plan = await planRun(situation);
  const reports = await (shards ? mergeShards(situation, plan, shards) : check(situation, plan));
  if (given.shard) return finishShard(situation, given.shard, plan, reports);
  return publish(situation, settle(situation, plan, reports));
}

/** An earlier review is left as it is, and no SARIF is written: either would make findings look mended. */
function giveUp(error: unknown): false {
  const failure = error instanceof ToolError ? error : new ToolError('action-failed', String(error));
  fail(failure.message);
  writeSummary(paragraphs('## tso-lint could not finish', renderMessage(failure.message)));
  setOutputs({ files: [failureReport('.', failure)] });
  return false;
}

/** Whether the step passes. */
export function run(): Promise<boolean> {
  return lint().catch(giveUp);
}
