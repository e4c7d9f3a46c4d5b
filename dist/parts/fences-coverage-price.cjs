"use strict";
const {
  pricesWithGuess,
  textAt
} = require("./fences-costs-prices.shared.cjs");
const {
  Lines,
  edgesOf,
  fenceAt,
  placesOf,
  quote
} = require("../core.cjs");

// src/fences/coverage/flow.ts
var ENTRY = -1;
var EXIT = -2;
function locate({ call, span }, name) {
  let [outer, { line }] = [call, span];
  for (; outer !== void 0 && outer.callee !== name; outer = outer.caller) line = outer.span.line;
  const isOwn = outer === call;
  let activation;
  for (; outer !== void 0; outer = outer.caller) activation = `${activation ?? ""} ${outer.span.start}`;
  return { activation, line, isOwn };
}
function leadsTo(taken, from, to) {
  const reached = /* @__PURE__ */ new Set([from]);
  for (const label of reached) for (const next of taken.get(label) ?? []) reached.add(next);
  return reached.has(to);
}
var ThreadFlow = class {
  constructor(program, thread, name, places) {
    this.program = program;
    this.thread = thread;
    this.places = places;
    this.code = program.threads[thread];
    this.located = this.code.transitions.map((transition) => locate(transition, name));
    this.isBody = this.located.every(({ activation }) => activation === void 0);
  }
  program;
  thread;
  places;
  code;
  /** By transition. */
  located;
  /** Whether the function is the thread's own body, which no call leads to. */
  isBody;
  enter(stretch) {
    const { incoming } = edgesOf(this.code);
    const enterAt = (label, activation) => {
      const place = this.placeAt(label);
      if (place === void 0) this.walk(label, activation, stretch);
      else stretch.next.add(place);
    };
    if (this.isBody) return enterAt(this.code.initial);
    this.code.transitions.forEach(({ from }, index) => {
      const { activation } = this.located[index];
      const isFirst = from === this.code.initial || incoming[from].some((before) => this.located[before].activation !== activation);
      if (activation !== void 0 && isFirst) enterAt(from, activation);
    });
  }
  leave(site, stretch) {
    const { label } = this.code.sites[site];
    const activation = this.located[edgesOf(this.code).outgoing[label][0]]?.activation;
    if (activation === void 0 && !this.isBody) stretch.next.add(EXIT);
    else this.walk(label, activation, stretch);
  }
  placeAt(label) {
    const fence = fenceAt(this.program, this.thread, label);
    return fence !== void 0 && this.places.has(fence) ? fence : void 0;
  }
  walk(start, activation, stretch) {
    const { outgoing } = edgesOf(this.code);
    const taken = /* @__PURE__ */ new Map([[start, []]]);
    const branches = [];
    for (const [label, targets] of taken) {
      const ways = outgoing[label].filter((index) => !this.code.transitions[index].skipsTurns);
      if (ways.length === 0) stretch.next.add(EXIT);
      for (const index of ways) {
        const [transition, where] = [this.code.transitions[index], this.located[index]];
        if (where.activation !== activation) {
          stretch.next.add(EXIT);
          continue;
        }
        if (!transition.synthetic) stretch.lines.add(where.line);
        if (where.isOwn && ways.length > 1) branches.push(transition);
        const place = this.placeAt(transition.to);
        if (place !== void 0) stretch.next.add(place);
        else targets.push(transition.to);
      }
      for (const target of targets) if (!taken.has(target)) taken.set(target, []);
    }
    stretch.loops ||= branches.some(
      ({ from, to }) => this.placeAt(to) === void 0 && leadsTo(taken, to, from)
    );
  }
};
function flowOf(program, name, places) {
  const empty = () => ({ next: /* @__PURE__ */ new Set(), lines: /* @__PURE__ */ new Set(), loops: false });
  const entry = empty();
  const flow = /* @__PURE__ */ new Map([[ENTRY, entry]]);
  const threads = /* @__PURE__ */ new Map();
  for (const [fence, { sites }] of places) {
    const stretch = empty();
    flow.set(fence, stretch);
    for (const { thread, site } of sites) {
      const inThread = threads.get(thread) ?? new ThreadFlow(program, thread, name, places);
      threads.set(thread, inThread);
      inThread.leave(site, stretch);
    }
  }
  for (const inThread of threads.values()) inThread.enter(entry);
  return flow;
}

// src/fences/coverage/counts.ts
const { posix } = require("node:path");
function add(sum2, count) {
  return count >= 0 && count < 2 ** 63 ? (sum2 ?? 0) + count : NaN;
}
var FileCounts = class {
  constructor(path, at) {
    this.path = path;
    this.at = at;
  }
  path;
  at;
  lines = /* @__PURE__ */ new Map();
  /** By line, the MD5 of its text, as `lcov --checksum` writes it. */
  checksums = /* @__PURE__ */ new Map();
  functions = /* @__PURE__ */ new Map();
  /** Shows only in the names of static functions. llvm-cov counts every closing brace, and gcov does not. */
  isFromLlvm = false;
  addLine(line, count) {
    this.lines.set(line, add(this.lines.get(line), count));
  }
  addFunction(symbol, { start, end, calls }) {
    const name = symbol.slice(Math.max(symbol.lastIndexOf(":"), symbol.lastIndexOf(";")) + 1);
    this.isFromLlvm ||= name !== symbol;
    const known = this.functions.get(name);
    this.functions.set(name, {
      start: known?.start ?? start,
      end: known?.end ?? end,
      calls: calls === void 0 ? known?.calls : add(known?.calls, calls)
    });
  }
};
var Coverage = class {
  byPath = /* @__PURE__ */ new Map();
  get files() {
    return [...this.byPath.values()];
  }
  file(spelling, at) {
    const path = posix.normalize(spelling.replaceAll("\\", "/"));
    const file = this.byPath.get(path) ?? new FileCounts(path, at);
    this.byPath.set(path, file);
    return file;
  }
};

// src/fences/coverage/gcov.ts
var DEEPEST = 100;
var WrongShape = class extends Error {
};
function documentsIn(problems) {
  const { text } = problems.lines;
  const fail = (start2, cause) => problems.fatal({ start: start2, end: start2 + 1 }, "profile-syntax", `The profile is not valid JSON: ${cause}.`);
  const documents = [];
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === "\\") at++;
      else inString = character !== '"';
    } else if (character === "{" || character === "[") {
      if (depth++ === 0) start = at;
      if (depth > DEEPEST) fail(at, "this is nested too deeply");
    } else if (depth === 0) {
      if (/\S/.test(character)) fail(at, "expected '{'");
    } else if (character === "}" || character === "]") {
      if (--depth === 0) documents.push({ start, end: at + 1 });
    } else inString = character === '"';
  }
  if (depth > 0) fail(start, "this document is never closed, so it may be cut off");
  return documents;
}
function fieldOf(object, name) {
  return typeof object === "object" && object !== null ? Reflect.get(object, name) : void 0;
}
function listIn(object, name) {
  const value = fieldOf(object, name);
  if (Array.isArray(value)) return value;
  throw new WrongShape(`'${name}' must be a list`);
}
function numberIn(object, name) {
  const value = fieldOf(object, name);
  if (typeof value === "number" && Number.isInteger(value)) return value;
  throw new WrongShape(`'${name}' must be a whole number`);
}
function textIn(object, name) {
  const value = fieldOf(object, name);
  if (typeof value === "string") return value;
  throw new WrongShape(`'${name}' must be a string`);
}
function take(coverage, document, at) {
  if (fieldOf(document, "data") !== void 0)
    throw new WrongShape("give `llvm-cov export` the flag -format=lcov");
  const directory = fieldOf(document, "current_working_directory");
  for (const record of listIn(document, "files")) {
    const path = textIn(record, "file");
    const isRelative = typeof directory === "string" && !/^([a-z]:)?[\\/]/i.test(path);
    const file = coverage.file(isRelative ? `${directory}/${path}` : path, at);
    for (const line of listIn(record, "lines"))
      file.addLine(numberIn(line, "line_number"), numberIn(line, "count"));
    for (const each of listIn(record, "functions")) {
      file.addFunction(textIn(each, "name"), {
        start: numberIn(each, "start_line"),
        end: numberIn(each, "end_line"),
        calls: numberIn(each, "execution_count")
      });
    }
  }
}
function parseGcov(problems) {
  const coverage = new Coverage();
  for (const range of documentsIn(problems)) {
    const at = { start: range.start, end: range.start + 1 };
    try {
      const parsed = JSON.parse(problems.textOf(range));
      for (const document of [parsed].flat()) take(coverage, document, at);
    } catch (error) {
      if (!(error instanceof WrongShape || error instanceof SyntaxError)) throw error;
      const cause = error instanceof WrongShape ? error.message : "this document has a syntax error";
      problems.fatal(at, "profile-syntax", `The profile is not gcov's JSON: ${cause}.`);
    }
  }
  return coverage;
}

// src/fences/coverage/lcov.ts
var COUNT = String.raw`(-?\d+(?:\.\d+)?(?:e\+?\d+)?)`;
var FORMS = /* @__PURE__ */ new Map([
  ["DA", { pattern: new RegExp(`^(\\d+),${COUNT}(?:,([^,]*))?$`), shape: "LINE,COUNT" }],
  ["FN", { pattern: /^(\d+),(?:(\d+),)?(.+)$/, shape: "LINE,NAME" }],
  ["FNDA", { pattern: new RegExp(`^${COUNT},(.+)$`), shape: "COUNT,NAME" }],
  ["FNL", { pattern: /^(\d+),(\d+)(?:,(\d+))?$/, shape: "INDEX,LINE" }],
  ["FNA", { pattern: new RegExp(`^(\\d+),${COUNT},(.+)$`), shape: "INDEX,COUNT,NAME" }]
]);
function take2({ file, extents }, tag, [first, second, third]) {
  const optional = (digits) => digits ? Number(digits) : void 0;
  if (tag === "DA") {
    file.addLine(Number(first), Number(second));
    if (third) file.checksums.set(Number(first), third);
  } else if (tag === "FN") file.addFunction(third, { start: Number(first), end: optional(second) });
  else if (tag === "FNDA") file.addFunction(second, { calls: Number(first) });
  else if (tag === "FNL") extents.set(first, { start: Number(second), end: optional(third) });
  else file.addFunction(third, { ...extents.get(first), calls: Number(second) });
}
function parseLcov(problems) {
  const { lines } = problems;
  const coverage = new Coverage();
  const fail = (line, cause) => problems.fatal(
    { start: lines.startOf(line), end: lines.endOf(line) },
    "profile-syntax",
    `The profile is not valid LCOV: ${cause}.`
  );
  const failUnclosed = (line) => fail(line, "this record has no 'end_of_record', so it may be cut off");
  let open;
  for (let line = 1; line <= lines.count; line++) {
    const text = lines.textOf(line).trim();
    if (text === "end_of_record") open = void 0;
    if (text === "end_of_record" || text === "" || text.startsWith("#")) continue;
    const tag = /^[A-Z]+(?=:)/.exec(text)?.[0] ?? fail(line, `expected a line such as 'DA:12,250', not ${quote(text)}`);
    const value = text.slice(tag.length + 1).trim();
    const form = FORMS.get(tag);
    if (tag === "SF" || tag === "KF") {
      if (open !== void 0) failUnclosed(open.line);
      const file = coverage.file(value, { start: lines.startOf(line), end: lines.endOf(line) });
      open = { file, extents: /* @__PURE__ */ new Map(), line };
    } else if (form !== void 0) {
      const fields = form.pattern.exec(value) ?? fail(line, `expected '${tag}:${form.shape}'`);
      take2(open ?? fail(line, "no 'SF:' line says which file this is about"), tag, fields.slice(1));
    }
  }
  if (open !== void 0) failUnclosed(open.line);
  return coverage;
}

// src/fences/coverage/match-paths.ts
const { resolve } = require("node:path");
function endFirst(path) {
  return path.split(/[\\/]/).reverse();
}
function overlap(ours, theirs) {
  const [a, b] = [endFirst(resolve(ours)), endFirst(theirs)];
  const first = a.findIndex((name, index) => name !== b[index]);
  return first < 0 ? a.length : first;
}
function matchPath(path, ourPaths, files) {
  const [name] = endFirst(path);
  const namesakes = ourPaths.filter((other) => other !== path && endFirst(other)[0] === name);
  const fitting = files.filter((record) => record.path === name || record.path.endsWith(`/${name}`)).map((record) => ({ record, length: overlap(path, record.path) })).filter(({ record, length }) => namesakes.every((other) => overlap(other, record.path) <= length));
  const longest = fitting.reduce((most, { length }) => Math.max(most, length), 0);
  const records = fitting.filter(({ length }) => length === longest).map(({ record }) => record);
  const rivals = namesakes.filter(
    (other) => records.some((record) => overlap(other, record.path) === longest) && files.every((record) => overlap(other, record.path) <= longest)
  );
  return { records, rivals };
}

// src/fences/coverage/balance.ts
var ROUNDS_OF_BOUNDS = 20;
function balancesOf(flow) {
  const previous = /* @__PURE__ */ new Map();
  for (const [node, { next }] of flow) {
    for (const target of next) previous.set(target, [...previous.get(target) ?? [], node]);
  }
  const seen = /* @__PURE__ */ new Set();
  return [...flow].flatMap(([first, { next }]) => {
    if (seen.has(first) || next.size === 0) return [];
    const [sources, targets] = [/* @__PURE__ */ new Set([first]), /* @__PURE__ */ new Set()];
    for (const source of sources) {
      seen.add(source);
      for (const target of flow.get(source)?.next ?? []) {
        if (!targets.has(target)) for (const other of previous.get(target) ?? []) sources.add(other);
        targets.add(target);
      }
    }
    const left = [...sources].filter((node) => !targets.has(node));
    return [{ left, right: [...targets].filter((node) => !sources.has(node)) }];
  });
}
function sidesOf({
  left,
  right,
  extra = 0
}) {
  return [
    { side: left, other: right, extra },
    { side: right, other: left, extra: -extra }
  ];
}
function sum(nodes, counts, missing) {
  return nodes.reduce((total, node) => total + (counts.get(node) ?? missing), 0);
}
function completeCounts(balances, measured, atMost) {
  const sides = balances.flatMap(sidesOf);
  const exact = new Map(measured);
  const solve = (maySubtract) => {
    const before = exact.size;
    for (const { side, other, extra } of sides) {
      const unknown = side.filter((node) => !exact.has(node));
      if (unknown.length !== 1 || side.length > 1 && !maySubtract) continue;
      const count = sum(other, exact, NaN) + extra - sum(side, exact, 0);
      if (!Number.isNaN(count))
        exact.set(unknown[0], Math.max(0, Math.min(count, atMost.get(unknown[0]) ?? count)));
    }
    return exact.size > before;
  };
  while (solve(false) || solve(true)) ;
  const bounds = new Map([...atMost, ...exact]);
  for (let round = 0; round < ROUNDS_OF_BOUNDS; round++) {
    for (const { side, other, extra } of sides) {
      const room = Math.max(0, sum(other, bounds, Infinity) + extra - sum(side, exact, 0));
      for (const node of side)
        if (!exact.has(node) && room < (bounds.get(node) ?? Infinity)) bounds.set(node, room);
    }
  }
  return bounds;
}

// src/fences/coverage/passes.ts
var MAY_LOOP = /\b(while|for|do)\b|^\w+\s*:/;
function group(pairs) {
  const groups = /* @__PURE__ */ new Map();
  for (const [key, item] of pairs) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
function withLostArms({ places, flow, code }) {
  const whole = new Map(flow);
  for (const [fence, { span }] of places) {
    const next = [...flow.get(fence)?.next ?? []];
    if (next.length !== 1 || !/^(if|switch)\b/.test(code.text.slice(span.start, span.end))) continue;
    const [after] = [...places].find(([, other]) => other.span.start >= span.end) ?? [EXIT];
    const arm = EXIT - 1 - fence;
    whole.set(fence, { next: /* @__PURE__ */ new Set([...next, arm]) }).set(arm, { next: /* @__PURE__ */ new Set([after]) });
  }
  return whole;
}
function passesOf(source, record) {
  const { name, places, flow, code } = source;
  const measured = /* @__PURE__ */ new Map();
  const atMost = /* @__PURE__ */ new Map();
  const loopHeads = [];
  const calls = record.functions.get(name)?.calls ?? NaN;
  if (calls >= 0) measured.set(ENTRY, calls).set(EXIT, calls);
  const workers = group(
    [...flow].flatMap(([node, { lines }]) => [...lines].map((line) => [line, node]))
  );
  for (const [line, onLine] of group([...places].map((each) => [each[1].span.line, each]))) {
    const count = record.lines.get(line) ?? NaN;
    const statements = onLine.filter(([, { kind }]) => kind !== "block-end");
    if (!(count >= 0) || statements.length === 0) continue;
    for (const [fence] of statements) atMost.set(fence, count);
    const [[first, { span }]] = statements;
    const [before, text] = [
      code.text.slice(code.startOf(line), span.start),
      code.text.slice(span.start, code.endOf(line))
    ];
    if (!/^\s*$|:\s*$/.test(before) || /[;{}]/.test(before)) continue;
    const others = (workers.get(line) ?? []).filter((node) => !statements.some(([fence]) => fence === node));
    const loops = MAY_LOOP.test(text) || statements.some(([fence]) => flow.get(fence)?.loops);
    if (!loops && others.length === 0) measured.set(first, count);
    else if (/^(while|for)\b/.test(text) && others.length === 1 && places.get(others[0])?.kind === "block-end") {
      loopHeads.push({ left: [first, others[0]], right: [], extra: count });
    }
  }
  return completeCounts([...balancesOf(withLostArms(source)), ...loopHeads], measured, atMost);
}

// src/fences/coverage/staleness.ts
const { createHash } = require("node:crypto");
var NOT_CODE = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/g;
var ENDLESS_LOOP = /\bfor\s*\([^;]*;\s*;|\bwhile\s*\(\s*(?:1|true)\s*\)/;
var LEAVES = /\b(?:return|goto|abort|\w*exit|\w*unreachable)\b[^;]*;/g;
function codeOf(text) {
  return new Lines(text.replace(NOT_CODE, (found) => found.replace(/[^\r\n]/g, " ")));
}
function definitionsIn(code) {
  const definitions = /* @__PURE__ */ new Map();
  const parentheses = [];
  const braces = [];
  for (const token of code.text.matchAll(/(?:\b(\w+)\s*)?\(|\)(?:\s*\{)?|[{}]/g)) {
    const at = token.index + token[0].length - 1;
    const head = token[0].startsWith(")") ? parentheses.pop() : void 0;
    if (code.text[at] === "(") parentheses.push(token);
    else if (code.text[at] === "{") braces.push({ head, at });
    else if (code.text[at] === "}") {
      const block = braces.pop();
      if (block?.head?.[1] === void 0) continue;
      const { 1: name, index } = block.head;
      if (!definitions.has(name)) definitions.set(name, []);
      definitions.get(name)?.push({ name: code.lineAt(index), open: code.lineAt(block.at), close: code.lineAt(at) });
    }
  }
  return definitions;
}
function hasChecksum(line, checksum) {
  if (/[^\0-~]/.test(line)) return true;
  return [line, `${line}\r`].some(
    (text) => createHash("md5").update(text).digest("base64").startsWith(checksum)
  );
}
function mayEndAt(code, { open, close }, line) {
  const start = code.startOf(open);
  const body = code.text.slice(start, code.endOf(close));
  if (ENDLESS_LOOP.test(body)) return true;
  const jump = [...body.matchAll(LEAVES)].at(-1);
  if (jump === void 0) return false;
  return code.lineAt(start + jump.index) <= line && line <= code.lineAt(start + jump.index + jump[0].length - 1);
}
function staleFunctions(record, text, code) {
  const lines = new Lines(text);
  const definitions = definitionsIn(code);
  const counted = [...record.lines.keys()].sort((a, b) => b - a);
  const located = [...record.functions].flatMap(
    ([name, { start, end }]) => start === void 0 ? [] : [{ name, start, end }]
  );
  const doubts = /* @__PURE__ */ new Map();
  let taken = 0;
  for (const { name, start, end } of located.sort((a, b) => b.start - a.start)) {
    const own = [];
    while (counted[taken] >= start) own.push(counted[taken++]);
    const doubt = (cause, isSure = true) => void doubts.set(name, { cause, isSure });
    const edited = own.findLast((line) => !hasChecksum(lines.textOf(line), record.checksums.get(line) ?? ""));
    const candidates = definitions.get(name) ?? [];
    const definition = candidates.find((each) => each.name <= start && start <= each.open);
    const last = end ?? own.at(0) ?? definition?.close ?? start;
    if (definition === void 0 && candidates.length > 0) {
      doubt(`started on line ${start}, and now starts on line ${candidates[0].name}`);
    } else if (edited !== void 0) {
      doubt(`had other text on line ${edited}`);
    } else if (definition === void 0) {
      if (last > lines.count) doubt(`reached line ${last}, which the file no longer has`);
    } else if (last !== definition.close) {
      const isSure = end !== void 0 || last > definition.close;
      if (isSure || record.isFromLlvm || name !== "main" && !mayEndAt(code, definition, last)) {
        doubt(`ended on line ${last}, and now ends on line ${definition.close}`, isSure);
      }
    }
  }
  return doubts;
}

// src/fences/coverage/price.ts
var WHOLE_FILE = { start: 0, end: 0 };
var MOST_NAMED = 5;
var DEAREST = "places count as dearer than any that was counted";
var REMEDY = "The profile has no count for it: make one from a run that covers this code.";
function list(names) {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).map((name) => `'${name}'`).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function functionsByFile({ program }) {
  const files = /* @__PURE__ */ new Map();
  placesOf(program).forEach((place, fence) => {
    const functions = files.get(place.span.path) ?? /* @__PURE__ */ new Map();
    const places = functions.get(place.owner) ?? /* @__PURE__ */ new Map();
    files.set(place.span.path, functions.set(place.owner, places.set(fence, place)));
  });
  return files;
}
function recordOf(path, subject, files, problems) {
  const { records, rivals } = matchPath(path, [subject.path, ...subject.included?.keys() ?? []], files);
  if (records.length === 1 && rivals.length === 0) return records[0];
  const theirs = list(records.map((record) => record.path));
  if (records.length === 0) {
    if (path === subject.path && subject.included?.size) return void 0;
    problems.warn(
      WHOLE_FILE,
      "not-in-profile",
      `The profile has no file that could be '${path}', so its ${DEAREST}.`
    );
  } else {
    const doubt = records.length > 1 ? `'${path}' could be any of ${theirs}` : `${theirs} could be any of ${list([path, ...rivals])}`;
    const remedy = "Remove the wrong records from the profile, or make its paths end as they do here.";
    problems.warn(records[0].at, "ambiguous-profile", `${doubt}, so its ${DEAREST}. ${remedy}`);
  }
  return void 0;
}
function countsIn(subject, path, functions, record, problems) {
  const [text, shown] = [textAt(subject, path), path ?? subject.path];
  const warn = (code2, message) => problems.warn(record.at, code2, message);
  const code = codeOf(text);
  const doubts = staleFunctions(record, text, code);
  const stale = [...doubts].reverse();
  const shownDoubt = stale.find(([, { isSure }]) => isSure) ?? stale.at(0);
  if (shownDoubt !== void 0) {
    const [name, { cause, isSure }] = shownDoubt;
    const effect = isSure ? ` Where a function has moved or changed, its ${DEAREST}.` : "";
    warn(
      "stale-profile",
      `The profile ${isSure ? "is" : "may be"} older than '${shown}': ${quote(name)} ${cause}.${effect} Make the profile again.`
    );
  }
  const missing = [...functions.keys()].filter(
    (name) => record.functions.size > 0 && !record.functions.has(name)
  );
  if (missing.length > 0)
    warn("not-in-profile", `The profile of '${shown}' lacks ${list(missing)}, whose ${DEAREST}.`);
  if ([...record.lines.values()].some(Number.isNaN)) {
    const remedy = "Threads may have raced on the counters: compile with -fprofile-update=atomic.";
    warn(
      "invalid-count",
      `Some counts of '${shown}' are negative or have wrapped round, and are ignored. ${remedy}`
    );
  }
  return [...functions].filter(([name]) => !missing.includes(name) && !doubts.get(name)?.isSure).flatMap(([name, places]) => {
    const passes = passesOf({ name, places, code, flow: flowOf(subject.program, name, places) }, record);
    return [...passes].filter(([node]) => places.has(node));
  });
}
function priceByCoverage(subject, format, problems) {
  const { files } = format === "lcov" ? parseLcov(problems) : parseGcov(problems);
  const counts = placesOf(subject.program).map(() => void 0);
  let highest = 0;
  for (const [path, functions] of functionsByFile(subject)) {
    const record = recordOf(path ?? subject.path, subject, files, problems);
    for (const [fence, count] of record ? countsIn(subject, path, functions, record, problems) : []) {
      counts[fence] = count;
      highest = Math.max(highest, count);
    }
  }
  return pricesWithGuess(subject, counts, highest + 1, REMEDY);
}
module.exports = {
  priceByCoverage
};
