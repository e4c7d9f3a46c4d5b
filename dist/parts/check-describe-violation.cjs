"use strict";
const {
  rowOfViolation
} = require("./fences-violation-rows.shared.cjs");
const {
  delaysOf
} = require("./violations-replay.shared.cjs");
const {
  addressName,
  callChain,
  instanceName,
  lineOf,
  positionOf,
  textOf,
  witnessSteps
} = require("../core.cjs");

// src/check/describe-violation.ts
var MOST_LISTED = 6;
var MOST_CALLS = 3;
function enumerate(parts) {
  const shown = parts.length > MOST_LISTED ? [...parts.slice(0, MOST_LISTED - 1), `${parts.length - MOST_LISTED + 1} more`] : parts;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
function transitionOf({ threads }, { step }) {
  return threads[step.thread].transitions[step.transition];
}
function variableAt(program, address, bytes) {
  return addressName(program, address, bytes) ?? `mem[${address}]`;
}
function quoted(job, span, keyword = "") {
  return `'${keyword}${textOf(job, span).replace(/\s+/g, " ")}'`;
}
function describeCalls({ call }) {
  const lines = callChain(call).map(({ span }) => lineOf(span));
  if (lines.length > MOST_CALLS) lines.splice(MOST_CALLS - 1, lines.length - MOST_CALLS, "\u2026");
  return lines.length === 0 ? "" : ` (called from ${lines.join(", from ")})`;
}
function placeOfWait({ at }) {
  let { span, call } = at;
  for (; call?.wrapper; call = call.caller) span = call.span;
  return { span, call };
}
function describeWaits(program, waits) {
  const threadsAt = /* @__PURE__ */ new Map();
  for (const wait of waits) {
    const place = placeOfWait(wait);
    const where = `on ${lineOf(place.span)} for ever${describeCalls(place)}`;
    threadsAt.set(where, [...threadsAt.get(where) ?? [], instanceName(program, wait)]);
  }
  return [...threadsAt].map(
    ([where, names]) => `${enumerate(names)} wait${names.length > 1 ? "" : "s"} ${where}`
  );
}
function loadsOfLastStatement(program, actions) {
  const last = actions[actions.length - 1];
  const statement = transitionOf(program, last).span;
  const isInStatement = ({ path, line, start, end }) => path === statement.path && (program.memory === void 0 ? statement.start <= start && end <= statement.end : line === statement.line);
  const loads = /* @__PURE__ */ new Map();
  for (const action of actions.filter(({ processor }) => processor === last.processor).reverse()) {
    const { span, synthetic } = transitionOf(program, action);
    const { kind, address = 0, bytes = 1, value = 0 } = action;
    if (kind !== "store" && !synthetic && !isInStatement(span)) break;
    const name = kind === "load" && !synthetic ? variableAt(program, address, bytes) : void 0;
    if (name !== void 0 && !loads.has(name))
      loads.set(name, `${name} = ${program.memory?.show(address, bytes, value) ?? value}`);
  }
  return [...loads.values()].reverse();
}
function describeExpectation(job, actions, failure) {
  const { program } = job.model;
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { span } = transition;
  const what = failure?.message === void 0 ? `${quoted(job, span)} fails` : failure.message.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  const loads = loadsOfLastStatement(program, actions);
  const cause = loads.length === 0 ? "" : `, as it loads ${enumerate(loads)}`;
  return {
    // A thread that reaches what we cannot model ends the check with an error, and never gets here.
    kind: failure?.kind ?? "expect",
    span,
    message: `In ${instanceName(program, last.step)}, ${what} on ${lineOf(span)}${describeCalls(transition)}${cause}.`
  };
}
function describeInvalidAccess(program, actions) {
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { instruction, span } = transition;
  const { fault, freedBy, address, bytes, step } = last;
  const verb = instruction.kind === "load" ? "reads" : instruction.kind === "store" ? "writes to" : "frees";
  const object = fault ?? (address === void 0 ? "a block" : variableAt(program, address, bytes));
  const free = freedBy === void 0 ? void 0 : actions[freedBy];
  const freed = free && `, after ${instanceName(program, free.step)} has freed it on ${lineOf(transitionOf(program, free).span)}`;
  return {
    kind: "invalid-access",
    span,
    message: `${instanceName(program, step)} ${verb} ${object} on ${lineOf(span)}${describeCalls(transition)}${freed ?? ""}.`
  };
}
function describeFinally(job, { declaration: { span }, memory, waits }) {
  const { program, quantifier } = job.model;
  const values = [...memory].map(([address, value]) => [variableAt(program, address), value]).filter(([name]) => !name.endsWith(":ended"));
  if (quantifier !== void 0) {
    const state2 = values.length === 0 ? "" : ` with ${enumerate(values.map((each) => each.join(" = ")))}`;
    const relation = quantifier === "forall" ? "breaks its final condition" : "its final condition names";
    return { kind: "finally", span, message: `The test can end${state2}, which ${relation}.` };
  }
  const threads = waits.length === 0 ? "All threads end" : describeWaits(program, waits).join(", ");
  const state = values.length === 0 ? "" : `, and ${enumerate(values.map((each) => each.join(" is ")))}`;
  return {
    kind: "finally",
    span,
    message: `${threads}${state}. That breaks ${quoted(job, span, "finally ")} on ${lineOf(span)}.`
  };
}
function describeHarm(job, { harm, actions }) {
  const { program } = job.model;
  switch (harm.kind) {
    case "step": {
      const { instruction } = transitionOf(program, actions[actions.length - 1]);
      return instruction.kind === "expect" ? describeExpectation(job, actions, instruction.failure) : describeInvalidAccess(program, actions);
    }
    case "critical": {
      const { name, span } = harm.inside[1].block;
      const threads = harm.inside.map((inside) => instanceName(program, inside));
      const lines = [...new Set(harm.inside.map(({ block }) => lineOf(block.span)))];
      const section = `the critical section${name === "" ? "" : ` ${name}`}`;
      return {
        kind: "critical",
        span,
        message: `${enumerate(threads)} are in ${section} at once, on ${enumerate(lines)}.`
      };
    }
    case "hang": {
      const waits = harm.waits.toSorted(
        (a, b) => +(a.thread === program.main) - +(b.thread === program.main)
      );
      return {
        kind: "hang",
        span: placeOfWait(waits[0]).span,
        message: `The program hangs: ${describeWaits(program, waits).join(", and ")}.`
      };
    }
    case "finally":
      return describeFinally(job, harm);
  }
}
function describeViolation(job, violation, fences) {
  const { program } = job.model;
  const { actions, computation, isUnderSc } = violation;
  const { kind, message, span } = describeHarm(job, violation);
  const row = rowOfViolation(program, violation);
  const copies = program.threads.flatMap(
    ({ name, copies: declared }, thread) => declared === "any" ? [[name, computation.copies?.[thread] ?? 0]] : []
  );
  return {
    kind,
    ...positionOf(job, span),
    message,
    under: isUnderSc ? "sc" : "tso",
    witness: witnessSteps(program, (each) => textOf(job, each), actions),
    delays: delaysOf(actions),
    ..."waits" in violation.harm && {
      waits: violation.harm.waits.map((wait) => ({
        thread: instanceName(program, wait),
        ...positionOf(job, placeOfWait(wait).span)
      }))
    },
    stoppedBy: fences.flatMap((fence, index) => row.includes(fence) ? [index] : []),
    ...copies.length > 0 && { copies: Object.fromEntries(copies) }
  };
}
module.exports = {
  describeViolation
};
