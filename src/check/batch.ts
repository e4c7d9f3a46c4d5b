import { type Effort, type Engine, letEventsThrough, now } from '../engines/engine.js';
import { checkModel } from './check.js';
import { claims, type Message } from './claims.js';
import type { CheckInput, CheckOptions } from './options.js';
import type { Pool } from './pool.js';
import type { FileReport } from './report.js';

/** Kept up to date during a batch, for a timer to read. */
export interface Progress {
  done: number;
  /** The inputs being checked now, by index. */
  readonly running: Map<number, Effort>;
}

export interface BatchContext {
  /** Needed unless the engine is `builtin`. Whoever made it closes it. */
  readonly spin?: Engine;
  /** The most files to check at once. By default, as many as the cores and the memory allow. */
  readonly jobs?: number;
  readonly progress?: Progress;
  /** The bundle of worker.ts, if it is not beside the running one. */
  readonly workerScript?: string;
}

const MAIN_THREAD = 1;

/** Milliseconds. A worker must load and optimise all the code again, on a core that the compiler was using. */
const WORKER_PRICE = 1000;

/** Milliseconds between looks at the clock, at signals and at the workers' messages. */
const TICK = 50;

function worthWorkers(elapsed: number, done: number, total: number): boolean {
  const waiting = total - done - 1;
  return elapsed > WORKER_PRICE && (elapsed / (done + 1)) * waiting > WORKER_PRICE;
}

/** Checks every input and gives the reports in the same order. One file's failure is only that file's. */
export async function checkAll(
  inputs: readonly CheckInput[],
  options: CheckOptions,
  { spin, jobs, progress = { done: 0, running: new Map() }, workerScript }: BatchContext = {},
): Promise<FileReport[]> {
  const reports = new Array<FileReport>(inputs.length);
  const owners = new Int32Array(new SharedArrayBuffer(inputs.length * Int32Array.BYTES_PER_ELEMENT));
  const receive = (message: Message): void => {
    if ('effort' in message) return void progress.running.set(message.index, message.effort);
    reports[message.index] = message.report;
    progress.running.delete(message.index);
    progress.done++;
  };

  const started = now();
  let pool: Promise<Pool> | undefined;
  const hire = (): void => {
    if (!worthWorkers(now() - started, progress.done, inputs.length)) return;
    pool ??= import('./pool.js').then(({ startPool }) =>
      startPool({ inputs, options, owners, id: MAIN_THREAD }, { jobs, script: workerScript, receive }),
    );
  };
  const mayHire = options.engine === 'builtin' && jobs !== 1 && inputs.length > 1;
  const timer = mayHire ? setInterval(hire, TICK) : undefined;

  let yielded = started;
  for (const index of claims(owners, MAIN_THREAD)) {
    const effort = { states: 0, peakBytes: 0 };
    receive({ index, effort });
    receive({ index, report: await checkModel(inputs[index], options, { spin, effort }) });
    // Small files never reach the event loop by themselves.
    if (now() - yielded > TICK && progress.done < inputs.length) {
      await letEventsThrough();
      yielded = now();
    }
  }
  clearInterval(timer);
  await (await pool)?.finish();
  return reports;
}
