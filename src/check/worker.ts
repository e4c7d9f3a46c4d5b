// The entry point of dist/worker.cjs, which batch.ts runs in worker threads.
import { parentPort, workerData } from 'node:worker_threads';
import { checkModel } from './check.js';
import { type Assignment, claims, type Message } from './claims.js';

const PROGRESS_INTERVAL = 250;

function send(message: Message): void {
  parentPort?.postMessage(message);
}

async function work({ inputs, options, owners, id }: Assignment): Promise<void> {
  for (const index of claims(owners, id)) {
    const effort = { states: 0, peakBytes: 0 };
    const timer = setInterval(() => send({ index, effort }), PROGRESS_INTERVAL).unref();
    const report = await checkModel(inputs[index], options, { effort });
    clearInterval(timer);
    send({ index, report });
  }
}

void work(workerData as Assignment);
