"use strict";
const {
  checkModel,
  claims
} = require("./core.cjs");

// src/check/worker.ts
const { parentPort, workerData } = require("node:worker_threads");
var PROGRESS_INTERVAL = 250;
function send(message) {
  parentPort?.postMessage(message);
}
async function work({ inputs, options, owners, id }) {
  for (const index of claims(owners, id)) {
    const effort = { states: 0, peakBytes: 0 };
    const timer = setInterval(() => send({ index, effort }), PROGRESS_INTERVAL).unref();
    const report = await checkModel(inputs[index], options, { effort });
    clearInterval(timer);
    send({ index, report });
  }
}
void work(workerData);
