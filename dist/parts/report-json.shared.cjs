"use strict";
const {
  printableJson
} = require("../core.cjs");

// src/report/json.ts
function attackJson({ thread, store, load, witness, cycle, stoppedBy, copies }) {
  return { thread, store, load, witness, cycle, stoppedBy, copies };
}
function violationJson(violation) {
  const { kind, line, column, endColumn, path, message, under, witness, delays, stoppedBy, copies } = violation;
  return { kind, line, column, endColumn, path, message, under, witness, delays, stoppedBy, copies };
}
function waiverJson({ line, column, endColumn, path, names, reason, attacks }) {
  return { line, column, endColumn, path, names, reason, attacks: attacks.map(attackJson) };
}
function fencesJson({ cost, optimal, places, fewest, robust }) {
  return {
    cost,
    optimal,
    places: places.map(({ thread, label, line, column, endColumn, path, kind, cost: cost2 }) => ({
      thread,
      label,
      line,
      column,
      endColumn,
      path,
      kind,
      cost: cost2
    })),
    fewest,
    robust
  };
}
function fileJson(file, withStatistics) {
  return {
    path: file.path,
    verdict: file.verdict,
    robustness: file.robustness,
    safety: file.safety,
    require: file.require,
    condition: file.condition,
    engines: file.engines,
    diagnostics: file.diagnostics,
    violation: file.violation && violationJson(file.violation),
    attacks: file.attacks.map(attackJson),
    waivers: file.waivers?.map(waiverJson),
    fences: file.fences && fencesJson(file.fences),
    limit: file.limit,
    spin: file.spin,
    parameterized: file.parameterized,
    costMap: file.costMap,
    fixed: file.fixed,
    statistics: withStatistics ? file.statistics : void 0
  };
}
function renderJson({ files }, { statistics = false } = {}) {
  return printableJson({ version: 1, files: files.map((file) => fileJson(file, statistics)) });
}

module.exports = {
  renderJson
};
