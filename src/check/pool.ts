import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { OUT_OF_HEAP } from '../engines/engine.js';
import { fileDiagnostic } from '../program/diagnostic.js';
import type { Assignment, Message } from './claims.js';
import { errorReport, type FileReport } from './report.js';

export interface Pool {
  /** Call it once every input is claimed. Resolves when each worker's inputs have a report. */
  finish(): Promise<void>;
}

interface PoolContext {
  readonly jobs?: number;
  readonly script?: string;
  readonly receive: (message: Message) => void;
}

/** Each job may use the whole memory limit, so there are no more of them than the machine can hold. */
function defaultJobs(maxMemory: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(availableParallelism(), Math.floor(memory / (maxMemory * 2 ** 20)));
}

function deathReport(path: string, cause: NodeJS.ErrnoException): FileReport {
  if (cause.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return { ...errorReport(path, []), verdict: 'unknown', limit: OUT_OF_HEAP };
  }
  const message = `The worker thread that was checking this file died (${cause.message}). Try --jobs 1.`;
  return errorReport(path, [fileDiagnostic('error', 'worker-died', message)]);
}

function startWorker(assignment: Assignment, script: string, receive: PoolContext['receive']): Pool {
  const { inputs, owners, id } = assignment;
  const worker = new Worker(script, { workerData: assignment });
  const reported = new Set<number>();
  let cause: Error | undefined;
  worker.on('message', (message: Message) => {
    if ('report' in message) reported.add(message.index);
    receive(message);
  });
  worker.on('error', (error: unknown) => (cause = error instanceof Error ? error : new Error(String(error))));
  const exited = new Promise<void>((resolve) => {
    worker.on('exit', (status) => {
      owners.forEach((owner, index) => {
        if (owner !== id || reported.has(index)) return;
        receive({ index, report: deathReport(inputs[index].path, cause ?? new Error(`status ${status}`)) });
      });
      resolve();
    });
  });
  return {
    finish() {
      // One that is still starting has come too late to take anything.
      if (!owners.includes(id)) void worker.terminate();
      return exited;
    },
  };
}

/**
 * Starts workers that take inputs beside the main thread, whose assignment `main` is.
 * A worker that cannot start takes none, and what a dead one would have taken falls to the others.
 */
export function startPool(main: Assignment, { jobs, script, receive }: PoolContext): Pool {
  const waiting = main.owners.filter((owner) => owner === 0).length;
  const size = Math.min(waiting, (jobs ?? defaultJobs(main.options.maxMemory)) - 1);
  const workers: Pool[] = [];
  try {
    while (workers.length < size) {
      const assignment = { ...main, id: main.id + 1 + workers.length };
      workers.push(startWorker(assignment, script ?? join(__dirname, '../worker.cjs'), receive));
    }
  } catch {
    // The system has no thread to spare. The batch is slower, and no worse otherwise.
  }
  return { finish: async () => void (await Promise.all(workers.map((worker) => worker.finish()))) };
}
