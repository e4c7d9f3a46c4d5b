"use strict";
const {
  diagnosticAt,
  judgesOf,
  rationed,
  subjectOf2: subjectOf,
  withSession
} = require("../core.cjs");

// src/check/weakened.ts
var LEAST_STATES = 1e5;
var MOST_TRIED_ALONE = 4;
var CAUSE = "An optimiser may turn this atomic operation into a plain load or store, which is no fence";
var ADVICE = "Make it seq_cst, or write the fence.";
function keyOf({ start, path }) {
  return `${start} ${path}`;
}
function weakened(program, spans) {
  const keys = new Set(spans.map(keyOf));
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map(
      (transition) => transition.removable && keys.has(keyOf(transition.span)) ? { ...transition, instruction: { kind: "skip" } } : transition
    )
  }));
  return { ...program, threads };
}
function rulingWithout(spans, job, run, states) {
  const program = weakened(job.model.program, spans);
  return withSession(run, program, async (whole) => {
    const session = rationed(whole, run.effort, LEAST_STATES + 2 * states);
    const { passing, properties } = await judgesOf(
      subjectOf(program, job.attackers, run),
      job.requirement,
      session
    );
    const { kind } = await passing({ rows: [], fences: [] }, []);
    return properties?.violations.some(({ isUnderSc }) => isUnderSc) ? "unknown" : kind;
  });
}
async function weakeningWarnings(job, run, states) {
  const removable = job.model.program.threads.flatMap(
    ({ transitions }) => transitions.filter((each) => each.removable)
  );
  const spans = [...new Map(removable.map(({ span }) => [keyOf(span), span])).values()];
  const together = spans.length === 0 ? "passes" : await rulingWithout(spans, job, run, states);
  if (together === "passes") return [];
  const warnAt = (at, effect) => at.map(
    (span) => diagnosticAt(job, span, "warning", "weakened-operation", `${CAUSE}, and ${effect}. ${ADVICE}`)
  );
  if (together !== "fails") return warnAt(spans, "it could not be shown that the harness passes then");
  const decisive = [];
  for (const span of spans.slice(0, MOST_TRIED_ALONE))
    if (spans.length === 1 || await rulingWithout([span], job, run, states) === "fails")
      decisive.push(span);
  return decisive.length > 0 ? warnAt(decisive, "then the harness fails") : warnAt(spans, "the harness fails if it does so to all such operations");
}
module.exports = {
  weakeningWarnings
};
