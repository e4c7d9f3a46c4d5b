"use strict";
const {
  oldestBuffered
} = require("./violations-replay.shared.cjs");
const {
  rowAt
} = require("../core.cjs");

// src/fences/violation-rows.ts
function rowOfViolation(program, { actions, isUnderSc }, spared) {
  const labels = oldestBuffered(actions).flatMap((oldest, index) => {
    const { kind, step } = actions[index];
    if (isUnderSc || kind === "store" || oldest === void 0 || oldest === spared) return [];
    return [{ thread: step.thread, label: program.threads[step.thread].transitions[step.transition].from }];
  });
  return rowAt(program, labels);
}

module.exports = {
  rowOfViolation
};
