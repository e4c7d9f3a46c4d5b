"use strict";
const {
  OUT_OF_HEAP,
  errorReport,
  fileDiagnostic
} = require("../core.cjs");

// src/check/pool.ts
const { availableParallelism, totalmem } = require("node:os");
const { join } = require("node:path");
const { Worker } = require("node:worker_threads");
function defaultJobs(maxMemory) {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(availableParallelism(), Math.floor(memory / (maxMemory * 2 ** 20)));
}
function deathReport(path, cause) {
  if (cause.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return { ...errorReport(path, []), verdict: "unknown", limit: OUT_OF_HEAP };
  }
  const message = `The worker thread that was checking this file died (${cause.message}). Try --jobs 1.`;
  return errorReport(path, [fileDiagnostic("error", "worker-died", message)]);
}
function startWorker(assignment, script, receive) {
  const { inputs, owners, id } = assignment;
  const worker = new Worker(script, { workerData: assignment });
  const reported = /* @__PURE__ */ new Set();
  let cause;
  worker.on("message", (message) => {
    if ("report" in message) reported.add(message.index);
    receive(message);
  });
  worker.on("error", (error) => cause = error instanceof Error ? error : new Error(String(error)));
  const exited = new Promise((resolve) => {
    worker.on("exit", (status) => {
      owners.forEach((owner, index) => {
        if (owner !== id || reported.has(index)) return;
        receive({ index, report: deathReport(inputs[index].path, cause ?? new Error(`status ${status}`)) });
      });
      resolve();
    });
  });
  return {
    finish() {
      if (!owners.includes(id)) void worker.terminate();
      return exited;
    }
  };
}
function startPool(main, { jobs, script, receive }) {
  const waiting = main.owners.filter((owner) => owner === 0).length;
  const size = Math.min(waiting, (jobs ?? defaultJobs(main.options.maxMemory)) - 1);
  const workers = [];
  try {
    while (workers.length < size) {
      const assignment = { ...main, id: main.id + 1 + workers.length };
      workers.push(startWorker(assignment, script ?? join(__dirname, "../worker.cjs"), receive));
    }
  } catch {
  }
  return { finish: async () => void await Promise.all(workers.map((worker) => worker.finish())) };
}
module.exports = {
  startPool
};
