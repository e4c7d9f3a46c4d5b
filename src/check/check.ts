import { ReplayError } from '../attacks/tso-machine.js';
import { OUT_OF_TIME } from '../c/options.js';
import { builtinEngine } from '../engines/builtin/engine.js';
import { now, TIMEOUT, type Effort, type Engine } from '../engines/engine.js';
import { fileDiagnostic, ToolError, type Diagnostic } from '../program/diagnostic.js';
import { isParameterized } from '../program/program.js';
import { decide } from './decide.js';
import { describeDecision } from './describe-decision.js';
import { describeFile, diagnosticAt } from './describe.js';
import { readJob, type Job } from './job.js';
import type { CheckContext, CheckInput, CheckOptions } from './options.js';
import { errorReport, passes, type FileReport } from './report.js';
import { EMPTY_SHARE, isDivisible } from './share.js';

async function spinFor(job: Job, { spin }: CheckContext): Promise<Engine> {
  if (spin === undefined)
    throw new Error(`The engine ${job.options.engine} was chosen, and SPIN was not set up.`);
  // SPIN does not cover C, so no container starts for its sake.
  if (job.model.program.memory !== undefined) return spin;
  if (job.options.engine === 'both') {
    // A failure shows again when SPIN is asked, and then costs only the confirmation.
    await spin.prepare().catch(() => undefined);
  } else if (isParameterized(job.model.program)) {
    throw new ToolError(
      'spin-parameterized',
      'SPIN cannot decide robustness for any number of threads. Use the engine builtin or both, or give each thread a fixed number of copies.',
    );
  } else {
    await spin.prepare();
  }
  return spin;
}

async function checkJob(job: Job, context: CheckContext): Promise<FileReport> {
  const { options } = job;
  if (job.attackers.length === 0 && !isDivisible(job.model.program))
    return { ...describeFile(job, []), ...EMPTY_SHARE };
  const spin = options.engine === 'builtin' ? undefined : await spinFor(job, context);
  const engine = options.engine === 'spin' && spin !== undefined ? spin : builtinEngine;
  const effort: Effort = context.effort ?? { states: 0, peakBytes: 0 };
  const start = { time: now(), states: effort.states };
  effort.peakBytes = effort.peakStates = 0;
  const limits = {
    deadline: start.time - job.readingTime + options.timeout * 1000,
    maxBytes: options.maxMemory * 2 ** 20,
  };

  const decision = await decide(job, { engine, limits, effort });
  const opinion =
    options.engine === 'both' && spin !== undefined
      ? await (
          await import('./second-opinion.js')
        ).secondOpinion(job, decision, { engine: spin, limits, effort })
      : undefined;
  const report = await describeDecision(job, decision);
  const weakenings =
    job.model.program.memory !== undefined && passes(decision.verdict)
      ? await (
          await import('./weakened.js')
        ).weakeningWarnings(job, { engine, limits, effort }, effort.states - start.states)
      : [];
  return {
    ...report,
    diagnostics: [...report.diagnostics, ...weakenings],
    engines: decision.verdict === 'unknown' ? [] : opinion?.decided ? ['builtin', 'spin'] : [engine.name],
    ...(opinion !== undefined && { spin: { confirmed: opinion.confirmed, message: opinion.message } }),
    statistics: {
      states: effort.states - start.states,
      peakBytes: effort.peakBytes,
      peakStates: effort.peakStates,
      milliseconds: now() - start.time,
    },
  };
}

function diagnosticOf(error: unknown, job?: Job): Diagnostic {
  if (error instanceof ToolError && error.span && job)
    return diagnosticAt(job, error.span, 'error', error.code, error.message);
  if (error instanceof ToolError) return fileDiagnostic('error', error.code, error.message);
  const text = error instanceof Error ? error.message : String(error);
  const what = error instanceof ReplayError ? `A witness did not replay: ${text}.` : text;
  return fileDiagnostic(
    'error',
    'internal-error',
    `Internal error. ${what} Please report this with the model.`,
  );
}

/** Reads a file and runs `work` on it. Whatever goes wrong becomes the verdict `error`, and never `robust`. */
export async function reportOn(
  input: CheckInput,
  options: CheckOptions,
  work: (job: Job) => Promise<FileReport>,
): Promise<FileReport> {
  let job: Job | undefined;
  try {
    const reading = await readJob(input, options);
    return 'verdict' in reading ? reading : await work((job = reading));
  } catch (error) {
    if (error instanceof ToolError && error.code === OUT_OF_TIME)
      return {
        ...errorReport(input.path, []),
        verdict: 'unknown',
        limit: { ...TIMEOUT, message: error.message },
      };
    return {
      ...errorReport(input.path, [...(job?.diagnostics ?? []), diagnosticOf(error, job)]),
      source: job?.source,
    };
  } finally {
    await job?.model.close?.();
  }
}

/** Source in, report out: the one function that both front ends call. It never rejects. */
export function checkModel(
  input: CheckInput,
  options: CheckOptions,
  context: CheckContext = {},
): Promise<FileReport> {
  return reportOn(input, options, (job) => checkJob(job, context));
}
