"use strict";
const {
  changesOf
} = require("./report-changes.shared.cjs");
const {
  Lines,
  aimOfFences,
  describeCopies,
  describeFences2: describeFences,
  describePlace,
  describeWaiver,
  evidenceAgainst,
  explain,
  fenceNotes,
  formatCost,
  isAttack,
  landmarksOf,
  printableJson,
  subjectOf,
  summarize,
  verdictNotes,
  version,
  waiversInUse,
  witnessTable
} = require("../core.cjs");

// src/report/mishap.ts
var MISHAPS = [
  "clang-failed",
  "clang-limit",
  "clang-missing",
  "file-not-found",
  "internal-error",
  "no-models",
  "spin-failed",
  "spin-unavailable",
  "unreadable-file",
  "worker-died",
  "wrong-checkout"
];
function isMishap({ code }) {
  return MISHAPS.includes(code);
}

// src/report/sarif-parts.ts
const { isAbsolute, sep } = require("node:path");
const { pathToFileURL } = require("node:url");
var RULES = {
  unsafe: {
    title: "Store buffering breaks a property",
    help: "On x86 a store waits in a buffer while later loads of its thread go ahead. Here that makes a property of the program fail. `tso-lint fix` inserts the cheapest fences that make it hold."
  },
  "logic-bug": {
    title: "A property fails on any processor",
    help: "The failure needs no store buffer: a plain interleaving of the threads shows it. No fence mends it."
  },
  waived: {
    title: "A waiver accepts a reordering",
    help: "A load can overtake a buffered store, and a comment says that this is harmless. Nothing has checked that."
  },
  "not-robust": {
    title: "A load can overtake a buffered store",
    help: "On x86 a store waits in a buffer while later loads of its thread go ahead. Here other threads can tell: the model has an execution that no interleaving matches. `tso-lint fix` inserts the cheapest fences that rule it out."
  },
  unknown: {
    title: "A limit ended the search",
    help: "The model was neither proved to pass nor shown to fail. Raise the limit, or make the model smaller."
  },
  "spin-unconfirmed": {
    title: "SPIN did not confirm the verdict",
    help: "The verdict is the built-in engine's alone, because SPIN could not run, finish or decide this model."
  }
};
var WHOLE_FILE = { line: 1, column: 1 };
function message(text) {
  return { text: text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function artifact(path) {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  const segments = path.replaceAll(sep, "/").replace(/^(\.\/)+(?=.)/, "").split("/");
  return { uri: segments.map(encodeURIComponent).join("/") };
}
function location(checked, { line, column, endColumn, path = checked }, text) {
  return {
    physicalLocation: {
      artifactLocation: artifact(path),
      region: { startLine: line, startColumn: column, endLine: line, endColumn }
    },
    message: text === void 0 ? void 0 : message(text)
  };
}
function rule(id, level) {
  const title = id[0].toUpperCase() + id.slice(1).replaceAll("-", " ");
  const words = RULES[id] ?? { title, help: `${title}: the result's message says what to change.` };
  return {
    id,
    shortDescription: { text: words.title },
    fullDescription: { text: words.help },
    help: { text: words.help },
    defaultConfiguration: { level }
  };
}

// src/report/sarif.ts
var MOST_STEPS = 1e3;
var LANDMARK_WORDS = {
  store: "This store waits in the store buffer.",
  load: "This load overtakes the store.",
  failure: "This fails."
};
function stackOf(path, { step }) {
  if (step.calls === void 0) return void 0;
  const calls = step.calls.map((call) => location(path, call, `Call of ${call.callee}`)).reverse();
  return { frames: [location(path, step), ...calls].map((each) => ({ location: each })) };
}
function codeFlow(path, evidence) {
  const { threads, rows } = witnessTable(evidence, MOST_STEPS);
  const steps = rows.filter((row) => row.kind === "step");
  if (steps.length === 0) return void 0;
  const why = explain(evidence);
  return {
    message: message(why ? [...why.reasons, why.conclusion].filter(Boolean).join(" ") : summarize(evidence)),
    threadFlows: threads.map((thread, column) => ({
      id: thread,
      message: message(`Thread ${thread}`),
      locations: steps.filter((row) => row.column === column).map((row) => ({
        location: location(
          path,
          row.step,
          `Step ${row.number}, ${thread}: ${row.text}${row.fails ? " (fails)" : ""}`
        ),
        stack: stackOf(path, row),
        executionOrder: row.number,
        importance: row.key ? "essential" : row.step.action === "local" ? "unimportant" : "important"
      }))
    }))
  };
}
function fixesOf(file) {
  const artifactChanges = changesOf([file], String).map(({ path, source, edits }) => {
    const lines = new Lines(source.text);
    const replacements = edits.map((edit) => {
      const start = lines.span(edit);
      const end = lines.span({ start: edit.end, end: edit.end });
      return {
        deletedRegion: {
          startLine: start.line,
          startColumn: start.column,
          endLine: end.line,
          endColumn: end.column
        },
        insertedContent: { text: edit.text }
      };
    });
    return { artifactLocation: artifact(path), replacements };
  });
  if (file.fences === null || artifactChanges.length === 0) return void 0;
  return [{ description: message(`Insert ${describeFences(file.fences)}`), artifactChanges }];
}
function evidenceResult(file, evidence, index) {
  const { path, fences } = file;
  const sentences = [
    summarize(evidence),
    describeCopies(evidence),
    fences && `\`tso-lint fix\` makes ${subjectOf(file)} ${aimOfFences(file)} with ${describeFences(fences)}.`,
    ...fenceNotes(file),
    ...verdictNotes({ ...file, waivers: void 0 }),
    file.limit?.message,
    file.spin?.message
  ];
  const landmarks = landmarksOf(evidence).map((each) => location(path, each, LANDMARK_WORDS[each.role]));
  const locations = landmarks.splice(isAttack(evidence) ? 0 : -1, 1);
  const stops = evidence.stoppedBy.flatMap((place) => fences?.places[place] ?? []).map(
    (place) => location(path, place, `A fence ${describePlace(place)}, stops it (cost ${formatCost(place.cost)}).`)
  );
  const flow = codeFlow(path, evidence);
  return {
    ruleId: isAttack(evidence) ? "not-robust" : evidence.under === "sc" ? "logic-bug" : "unsafe",
    level: "error",
    message: message(sentences.filter(Boolean).join(" ")),
    locations,
    relatedLocations: [...landmarks, ...stops].map((place, id) => ({ id, ...place })),
    codeFlows: flow && [flow],
    // The set is one fix for the whole file. On every result, "apply all" would insert it several times.
    fixes: index === 0 ? fixesOf(file) : void 0
  };
}
function plainResult(ruleId, level, text, at) {
  return { ruleId, level, message: message(text), locations: [at] };
}
function diagnosticResult(path, diagnostic) {
  return plainResult(diagnostic.code, diagnostic.severity, diagnostic.message, location(path, diagnostic));
}
function resultsOf(file) {
  const { path, verdict, limit, spin } = file;
  const results = [
    ...file.diagnostics.map((diagnostic) => diagnosticResult(path, diagnostic)),
    ...evidenceAgainst(file).map((evidence, index) => evidenceResult(file, evidence, index)),
    ...waiversInUse(file).map(
      (waiver) => plainResult("waived", "note", `The waiver on ${describeWaiver(waiver)}`, location(path, waiver))
    )
  ];
  const top = location(path, WHOLE_FILE);
  if (verdict === "unknown")
    results.push(plainResult("unknown", "warning", limit?.message ?? RULES.unknown.help, top));
  if (spin?.confirmed === false) results.push(plainResult("spin-unconfirmed", "note", spin.message, top));
  return results;
}
function renderSarif({ files }) {
  const results = files.flatMap(resultsOf);
  const levels = new Map(results.map(({ ruleId = "", level }) => [ruleId, level]));
  const ids = [...levels.keys()];
  const verdicts = new Map(files.map((file) => [artifact(file.path).uri, file]));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "tso-lint", version, rules: ids.map((id) => rule(id, levels.get(id))) } },
        // Code scanning drops an upload whose run failed. An error in a model is a result like any other.
        invocations: [{ executionSuccessful: !files.some(({ diagnostics }) => diagnostics.some(isMishap)) }],
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
        artifacts: [...verdicts].map(([uri, { source, verdict, engines }]) => ({
          location: { uri },
          roles: ["analysisTarget"],
          encoding: source?.encoding,
          properties: { verdict, engines }
        })),
        results: results.map((result) => ({ ...result, ruleIndex: ids.indexOf(result.ruleId ?? "") }))
      }
    ]
  };
  return printableJson(log);
}

module.exports = {
  isMishap,
  renderSarif
};
