var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/syntax/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/syntax/limits.ts"() {
    "use strict";
    LIMITS = {
      fileBytes: 8 * 1024 * 1024,
      /** Nodes of the syntax tree. They bound the memory that a dense file takes; a line has some 10 to 30. */
      syntaxNodes: 2e6,
      /** Of blocks, and of the operators and brackets of an expression. Later layers recurse on expressions. */
      nesting: 256,
      /** Each copy counts, and `[*]` counts once. */
      threads: 4096,
      copies: 1024,
      arrayLength: 65536,
      sharedAddresses: 1048576,
      /** Nodes of the syntax tree that calls add, each a copy of its procedure. Twenty procedures can make a million calls. */
      expandedNodes: 1e6,
      errors: 20,
      warnings: 100
    };
  }
});

// src/syntax/model.ts
function applyEdits(text2, edits) {
  let result = "";
  let position = 0;
  for (const edit of edits) {
    result += text2.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text2.slice(position);
}
var init_model = __esm({
  "src/syntax/model.ts"() {
    "use strict";
  }
});

// src/program/value.ts
var init_value = __esm({
  "src/program/value.ts"() {
    "use strict";
  }
});

// src/program/expression.ts
var init_expression = __esm({
  "src/program/expression.ts"() {
    "use strict";
    init_value();
  }
});

// src/program/program.ts
var init_program = __esm({
  "src/program/program.ts"() {
    "use strict";
  }
});

// src/program/control-flow.ts
var init_control_flow = __esm({
  "src/program/control-flow.ts"() {
    "use strict";
  }
});

// src/program/places.ts
var init_places = __esm({
  "src/program/places.ts"() {
    "use strict";
  }
});

// src/syntax/addresses.ts
var init_addresses = __esm({
  "src/syntax/addresses.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports2) {
    "use strict";
    exports2.__esModule = true;
    exports2.distance = exports2.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports2.distance = distance2;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports2.closest = closest;
  }
});

// src/syntax/nearest.ts
var import_fastest_levenshtein;
var init_nearest = __esm({
  "src/syntax/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
  }
});

// src/syntax/problems.ts
var init_problems = __esm({
  "src/syntax/problems.ts"() {
    "use strict";
    init_limits();
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  renderMarkdown: () => renderMarkdown,
  renderSarif: () => renderSarif,
  renderSummary: () => renderSummary
});
module.exports = __toCommonJS(stdin_exports);

// package.json
var version = "1.0.0";

// src/syntax/lines.ts
var LONGEST_EXCERPT = 2e3;
var BLANK = /\s/;
var Lines = class {
  constructor(text2) {
    this.text = text2;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text2)) this.starts.push(lineEnd.lastIndex);
  }
  text;
  starts = [0];
  /** A final line end is followed by one more, empty line. */
  get count() {
    return this.starts.length;
  }
  lineAt(offset) {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = low + high >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
  span({ start, end }) {
    const line = this.lineAt(start);
    return { line, column: start - this.startOf(line) + 1, start, end };
  }
  startOf(line) {
    return this.starts[line - 1] ?? this.text.length;
  }
  /** Where the line's text stops, before its line end. */
  endOf(line) {
    if (line >= this.count) return this.text.length;
    const next = this.starts[line];
    return next - (this.text[next - 1] === "\n" && this.text[next - 2] === "\r" ? 2 : 1);
  }
  textOf(line) {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
  /** The line end to use for a new line next to this one: its own, or else that of the line above. */
  lineEndOf(line) {
    const ended = Math.min(line, this.count - 1);
    return ended === 0 ? "\n" : this.text.slice(this.endOf(ended), this.starts[ended]);
  }
  /** The white space before `offset`, if nothing else precedes it on its line. */
  indentBefore(offset) {
    const start = this.startOf(this.lineAt(offset));
    for (let at = offset - 1; at >= start; at--) if (!BLANK.test(this.text[at])) return void 0;
    return this.text.slice(start, offset);
  }
  /** What sets a new item apart from the one at `offset`: a line of its own if that has one, else a space. */
  separatorBefore(offset) {
    const indent = this.indentBefore(offset);
    return indent === void 0 ? " " : this.lineEndOf(this.lineAt(offset)) + indent;
  }
  diagnosticAt(range, severity, code2, message2) {
    const { line, column } = this.span(range);
    const length = Math.min(range.end, this.endOf(line)) - range.start;
    const excerpt = this.textOf(line);
    return {
      severity,
      code: code2,
      message: message2,
      line,
      column,
      ...length > 0 && { endColumn: column + length },
      ...excerpt.length <= LONGEST_EXCERPT && { excerpt }
    };
  }
};

// src/report/changes.ts
var import_node_path = require("node:path");

// src/syntax/encoding.ts
var import_diagnostic = require("../parts/diagnostic.cjs");
init_limits();
var BOM = "\uFEFF";
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function encode({ text: text2, encoding, bom }) {
  const marked = bom ? BOM + text2 : text2;
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  if (encoding === "utf-8") return Buffer.from(marked, "utf8");
  return Buffer.from(text2.replace(/[\u0100-\uFFFF]/g, toWindows1252), "latin1");
}
function toWindows1252(character) {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new RangeError(`Windows-1252 has no character ${character}`);
  return String.fromCharCode(128 + index);
}

// src/report/changes.ts
init_model();

// src/report/evidence.ts
var MOST_DELAYS = 4;
function isAttack(evidence) {
  return "cycle" in evidence;
}
function attacksAgainst(file) {
  return file.require === "safe" || file.violation?.under === "sc" ? [] : file.attacks;
}
function evidenceAgainst(file) {
  return [...file.violation ? [file.violation] : [], ...attacksAgainst(file)];
}
function sourceOf({ source, included }, path) {
  return path === void 0 ? source : included?.[path];
}
function outsideWrappers(step) {
  const { calls = [] } = step;
  const depth = calls.findLastIndex(({ wrapper }) => !wrapper) + 1;
  if (step.action === "local" || depth === calls.length) return step;
  const { line, column, path, text: text2 } = calls[depth];
  return { ...step, line, column, path, text: text2, calls: depth === 0 ? void 0 : calls.slice(0, depth) };
}
function positionOfStep({ line, column, text: text2, path }) {
  return { line, column, endColumn: column + Math.max(1, text2.length), ...path !== void 0 && { path } };
}
function arrivalOf(witness, issue) {
  const indicesOf = (action) => witness.flatMap(
    (step, index) => step.thread === witness[issue].thread && step.action === action ? [index] : []
  );
  return indicesOf("store").at(indicesOf("issue").indexOf(issue));
}
function delaysIn(evidence) {
  const { witness } = evidence;
  if (isAttack(evidence)) {
    const { from, to } = evidence.cycle[0];
    return [{ store: from, load: to, arrival: arrivalOf(witness, from) }];
  }
  const distinct = /* @__PURE__ */ new Map();
  for (const { store, load } of evidence.delays) {
    const { thread, address } = witness[store];
    const key = JSON.stringify([
      thread,
      ...[store, load].map((at) => positionOfStep(outsideWrappers(witness[at])))
    ]);
    if (distinct.has(key) || distinct.size === MOST_DELAYS) continue;
    const arrival = arrivalOf(witness, store);
    const stale = witness.slice(0, arrival).findIndex(
      (step, index) => index > store && step.action === "load" && !step.early && step.thread !== thread && step.address === address && step.value !== witness[store].value
    );
    distinct.set(key, { store, load, arrival, staleLoad: stale < 0 ? void 0 : stale });
  }
  return [...distinct.values()];
}
function failingStep(evidence) {
  const isStep = !isAttack(evidence) && ["expect", "assertion", "invalid-access"].includes(evidence.kind);
  return isStep ? evidence.witness.length - 1 : void 0;
}
function keySteps(evidence) {
  const cycle = isAttack(evidence) ? evidence.cycle.flatMap(({ from, to }) => [from, to]) : [];
  const delays = delaysIn(evidence).flatMap(({ store, load, arrival, staleLoad }) => [
    store,
    load,
    arrival,
    staleLoad
  ]);
  return new Set([...cycle, ...delays, failingStep(evidence)].filter((index) => index !== void 0));
}
function stepNumbers(evidence) {
  const keys = keySteps(evidence);
  const numbers = /* @__PURE__ */ new Map();
  evidence.witness.forEach((step, index) => {
    const isNoise = step.synthetic || step.action === "store" && !step.delayed;
    if (!isNoise || keys.has(index)) numbers.set(index, numbers.size + 1);
  });
  return numbers;
}
function landmarksOf(evidence) {
  const at = (index, role) => {
    const step = outsideWrappers(evidence.witness[index]);
    const isExact = isAttack(evidence) && step === evidence.witness[index];
    return { ...isExact ? evidence[role] : positionOfStep(step), role };
  };
  const landmarks = delaysIn(evidence).flatMap(({ store, load }) => [at(store, "store"), at(load, "load")]);
  if (isAttack(evidence)) return landmarks;
  const { line, column, endColumn, path } = evidence;
  landmarks.push({ line, column, endColumn, ...path !== void 0 && { path }, role: "failure" });
  return [...new Map(landmarks.map((landmark) => [JSON.stringify(landmark), landmark])).values()];
}

// src/report/changes.ts
var BUILTIN_FENCE = "__atomic_thread_fence";
function fencedBytes({ source, edits }) {
  return encode({ ...source, text: applyEdits(source.text, edits) });
}
function inseparable(edits) {
  let groups = [];
  for (const edit of edits) {
    const isTied = (group) => group.some(({ fences }) => fences.some((fence) => edit.fences.includes(fence)));
    groups = [...groups.filter((group) => !isTied(group)), [...groups.filter(isTied).flat(), edit]];
  }
  return groups;
}
function joined(accepted, added) {
  const edits = [...accepted];
  for (const edit of added) {
    const at = edits.findIndex(({ start, end }) => start <= edit.end && edit.start <= end);
    if (at < 0) edits.push(edit);
    else if (edits[at].start !== edit.start || edits[at].end !== edit.end) return void 0;
    else if (edit.text.includes(edits[at].text)) edits[at] = edit;
    else if (!edits[at].text.includes(edit.text)) return void 0;
  }
  const inserted = edits.map(({ text: text2 }) => text2).join("");
  const isBalanced = inserted.split("{").length === inserted.split("}").length;
  return isBalanced ? edits.sort((a, b) => a.start - b.start) : void 0;
}
function placesIn({ fences }, edits) {
  const numbers = new Set(edits.flatMap((edit) => edit.fences));
  const places = fences?.places.filter(({ fence }) => numbers.has(fence)) ?? [];
  return places.map(({ line, column, kind }) => `${line} ${column} ${kind}`);
}
function unite(path, requests) {
  const isPortable = ({ edits: edits2 }) => edits2.some(({ text: text2 }) => text2.includes(BUILTIN_FENCE));
  const [first, ...others] = requests.toSorted((a, b) => +isPortable(b) - +isPortable(a));
  const fenced = new Set(others.length === 0 ? [] : placesIn(first.report, first.edits));
  let { edits } = first;
  let isWhole = true;
  for (const { report, source, edits: own } of others) {
    for (const group of inseparable(own)) {
      const places = placesIn(report, group);
      if (places.every((place) => fenced.has(place))) continue;
      const union = source.text === first.source.text ? joined(edits, group) : void 0;
      isWhole &&= union !== void 0;
      if (union === void 0) continue;
      edits = union;
      for (const place of places) fenced.add(place);
    }
  }
  return { path, source: first.source, edits, reports: requests.map(({ report }) => report), isWhole };
}
function changesOf(files, nameOf = (path) => import_node_path.posix.normalize(path)) {
  const requests = /* @__PURE__ */ new Map();
  for (const report of files) {
    const all = report.fences?.edits ?? [];
    for (const path of new Set(all.map((edit) => edit.path))) {
      const source = sourceOf(report, path);
      if (source === void 0) continue;
      const name = nameOf(path ?? report.path);
      const edits = all.filter((edit) => edit.path === path);
      requests.set(name, [...requests.get(name) ?? [], { report, source, edits }]);
    }
  }
  return [...requests].map(([path, own]) => unite(path, own));
}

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
function isMishap({ code: code2 }) {
  return MISHAPS.includes(code2);
}

// src/report/printable.ts
var HIDDEN = "\\x7f-\\x9f\\u061c\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u2069\\ufeff";
var COMMAND_BRACKET = "(?<=##(?:vso)?)\\[";
var UNPRINTABLE = new RegExp(`[\\x00-\\x1f${HIDDEN}]|${COMMAND_BRACKET}`, "g");
function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printable(text2) {
  return text2.replace(UNPRINTABLE, escapeCharacter);
}
function printableJson(value) {
  const hidden = new RegExp(`[${HIDDEN}]|${COMMAND_BRACKET}`, "g");
  return `${JSON.stringify(value, null, 2).replace(hidden, escapeCharacter)}
`;
}

// src/report/sarif-parts.ts
var import_node_path2 = require("node:path");
var import_node_url = require("node:url");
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
function message(text2) {
  return { text: text2.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function artifact(path) {
  if ((0, import_node_path2.isAbsolute)(path)) return { uri: (0, import_node_url.pathToFileURL)(path).href };
  const segments = path.replaceAll(import_node_path2.sep, "/").replace(/^(\.\/)+(?=.)/, "").split("/");
  return { uri: segments.map(encodeURIComponent).join("/") };
}
function location(checked, { line, column, endColumn, path = checked }, text2) {
  return {
    physicalLocation: {
      artifactLocation: artifact(path),
      region: { startLine: line, startColumn: column, endLine: line, endColumn }
    },
    message: text2 === void 0 ? void 0 : message(text2)
  };
}
function rule(id, level) {
  const title = id[0].toUpperCase() + id.slice(1).replaceAll("-", " ");
  const words2 = RULES[id] ?? { title, help: `${title}: the result's message says what to change.` };
  return {
    id,
    shortDescription: { text: words2.title },
    fullDescription: { text: words2.help },
    help: { text: words2.help },
    defaultConfiguration: { level }
  };
}

// src/c/options.ts
function isHarness(path) {
  return /\.c$/i.test(path);
}

// src/attacks/tso-machine.ts
init_expression();
init_program();

// src/attacks/witness-steps.ts
init_program();

// src/program/addresses.ts
init_control_flow();

// src/program/partial-values.ts
init_expression();

// src/program/addresses.ts
init_program();

// src/program/roles.ts
init_expression();
init_program();

// src/program/slice.ts
init_control_flow();
init_expression();
init_program();

// src/attacks/candidates.ts
init_control_flow();

// src/attacks/helper-paths.ts
init_control_flow();

// src/fences/rows.ts
init_control_flow();
init_places();

// src/violations/replay.ts
init_expression();
init_program();

// src/violations/rest.ts
init_control_flow();
init_expression();
init_program();

// src/check/describe.ts
init_places();
init_program();
function lineOf({ line, path }) {
  return `line ${line}${path === void 0 ? "" : ` of ${path}`}`;
}

// src/check/report.ts
function passes(verdict) {
  return verdict === "robust" || verdict === "safe" || verdict === "waived";
}

// src/report/story.ts
var VERDICT_WORDS = {
  robust: "robust",
  safe: "safe",
  waived: "waived",
  "not-robust": "not robust",
  unsafe: "unsafe",
  unknown: "unknown",
  error: "error"
};
function plural(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}
function formatCost(cost) {
  return String(Number(cost.toPrecision(15)));
}
function variableOf(step) {
  return step.name ?? `mem[${step.address}]`;
}
function accessOf(step) {
  return `${variableOf(step)} = ${step.shown ?? step.value}`;
}
function overtaking(store, load, verb) {
  return `In ${store.thread}, the load of ${variableOf(load)} on ${lineOf(outsideWrappers(load))} ${verb} the store to ${variableOf(store)} on ${lineOf(outsideWrappers(store))}, which is still in the store buffer.`;
}
var LOGIC_BUG = "This is a logic bug, which no fence mends: it needs no store buffer.";
function summarize(evidence) {
  if (!isAttack(evidence))
    return evidence.under === "sc" ? `${LOGIC_BUG} ${evidence.message}` : evidence.message;
  const { witness, cycle } = evidence;
  return overtaking(witness[cycle[0].from], witness[cycle[0].to], "can overtake");
}
function describeStep(step) {
  if (step.address === void 0 && (step.action === "issue" || step.action === "load")) return step.text;
  const access = accessOf(step);
  switch (step.action) {
    case "issue":
      return step.delayed ? `store ${access} (buffered)` : `store ${access}`;
    case "store":
      return `${access} reaches memory`;
    case "load":
      return step.early ? `load ${access} (own buffer)` : `load ${access}`;
    case "fence":
      return /mfence/i.test(step.text) ? "mfence" : `${step.text} (fence)`;
    case "membarrier":
    case "lock":
    case "unlock":
      return step.action;
    case "local":
      return step.holds === void 0 ? step.text : `${step.text} is ${step.holds}`;
  }
}
var RELATION_WORDS = {
  program: "program order",
  store: "overwritten by",
  source: "read by",
  conflict: "reads the value before",
  atomic: "same locked section"
};
function deed(step) {
  if (step.address === void 0) return `runs ${describeStep(step)}`;
  return `${step.action === "load" ? "loads" : "stores"} ${accessOf(step)}`;
}
function describeCycle(attack) {
  const numbers = stepNumbers(attack);
  return attack.cycle.map(({ from, to, relation }) => {
    const next = attack.witness[to];
    const first = `${attack.witness[from].thread} ${deed(attack.witness[from])} (step ${numbers.get(from)})`;
    const second = {
      program: `before it ${deed(next)}`,
      store: `before ${next.thread} overwrites it with ${next.shown ?? next.value}`,
      source: `before ${next.thread} loads that value`,
      conflict: `before ${next.thread} overwrites it with ${next.shown ?? next.value}`,
      atomic: `in the same locked section as it ${deed(next)}`
    }[relation];
    return `${first} ${second} (step ${numbers.get(to)}).`;
  });
}
function describeDelays(violation) {
  const { witness } = violation;
  const numbers = stepNumbers(violation);
  return delaysIn(violation).map(({ store, load, staleLoad }) => {
    const delay = overtaking(witness[store], witness[load], "overtakes");
    const steps = `${delay.slice(0, -1)} (steps ${numbers.get(store)} and ${numbers.get(load)}).`;
    if (staleLoad === void 0) return steps;
    const stale = witness[staleLoad];
    return `${steps} So ${stale.thread} still ${deed(stale)} (step ${numbers.get(staleLoad)}).`;
  });
}
function explain(evidence) {
  if (isAttack(evidence)) {
    const first = stepNumbers(evidence).get(evidence.cycle[0].from);
    return {
      lead: "No interleaving of the threads matches it. One would need this order:",
      reasons: describeCycle(evidence),
      conclusion: `So step ${first} would have to come before itself: only the store buffer makes this possible.`
    };
  }
  const reasons = describeDelays(evidence);
  if (reasons.length === 0) return void 0;
  const more = evidence.delays.length - reasons.length;
  return {
    lead: evidence.delays.length === 1 ? "The delay that matters:" : "The delays that matter:",
    reasons,
    conclusion: more > 0 ? `The execution has ${plural(more, "more such delay")}.` : void 0
  };
}
function introduceExecution(evidence) {
  const machine = !isAttack(evidence) && evidence.under === "sc" ? "any processor" : "x86";
  return [describeCopies(evidence), `On ${machine}, this can happen:`].filter(Boolean).join(" ");
}
function describeCopies({ copies = {} }) {
  const counts = Object.entries(copies).map(([thread, n]) => `${plural(n, "copy", "copies")} of ${thread}`);
  return counts.length === 0 ? void 0 : `This execution takes ${counts.join(" and ")}.`;
}
function describePlace({ thread, label, kind }) {
  const where = {
    label: `at label ${label}`,
    statement: "before this statement",
    "block-end": "at the end of this block"
  }[kind];
  return `in ${thread}, ${where}`;
}
function describeFences({ places, cost }) {
  return `${plural(places.length, "fence")}, cost ${formatCost(cost)}`;
}
function describeRobustPrice({ robust, places, cost }) {
  if (robust === void 0) return void 0;
  if (robust.count === places.length && robust.cost === cost) return "These fences also make it robust.";
  return `Making it robust would take ${plural(robust.count, "fence")}, cost ${formatCost(robust.cost)}.`;
}
function subjectOf({ path }) {
  return isHarness(path) ? "the code" : "the model";
}
function aimOfFences({ verdict, require: require2, waivers }) {
  if (require2 === "safe") return "correct";
  const robust = waivers === void 0 ? "robust" : "robust but for its waivers";
  return verdict === "unsafe" ? `correct and ${robust}` : robust;
}
function fenceNotes(file) {
  const { fences, parameterized, costMap } = file;
  if (fences === null || fences.places.length === 0) return [];
  const { optimal, fewest, cost } = fences;
  const robustPrice = describeRobustPrice(fences);
  const notes = [];
  if (!optimal)
    notes.push(`These fences make ${subjectOf(file)} ${aimOfFences(file)}, but a cheaper set may exist.`);
  if (robustPrice !== void 0) notes.push(robustPrice);
  if (parameterized) notes.push("They hold for any number of copies.");
  if (costMap !== void 0) notes.push(`Costs are from ${costMap}.`);
  if (fewest !== void 0) {
    const price = formatCost(fewest.cost) === formatCost(cost) ? "the same" : formatCost(fewest.cost);
    notes.push(`The set with the fewest fences (${fewest.count}) would cost ${price}.`);
  }
  return notes;
}
function describeVerdict({ verdict, parameterized }) {
  return VERDICT_WORDS[verdict] + (parameterized && passes(verdict) ? " for any number of copies" : "");
}
function describeTotals(files) {
  const counts = Object.entries({ fixed: "fixed", ...VERDICT_WORDS }).flatMap(([verdict, words2]) => {
    const count = files.filter((file) => (file.fixed ? "fixed" : file.verdict) === verdict).length;
    return count === 0 ? [] : [verdict === "error" ? plural(count, words2) : `${count} ${words2}`];
  });
  return plural(files.length, "model") + (counts.length === 0 ? "" : `: ${counts.join(", ")}`);
}

// src/report/verdict-notes.ts
function describeProperties({ verdict, safety, robustness, fixed }) {
  if (verdict === "safe")
    return `Every property holds on x86.${robustness === "not-robust" ? " It is not robust, and need not be." : ""}`;
  if (verdict === "not-robust" && safety === "safe" && !fixed)
    return "Every property holds on x86 all the same.";
  if (verdict === "not-robust" && safety === "unknown" && !fixed)
    return "Whether its properties hold without the fences was not decided.";
  if (verdict === "unknown" && safety === "safe")
    return "Every property holds on x86, but robustness was not decided.";
  if (verdict === "unknown" && robustness === "robust")
    return "It is robust, but its properties were not decided.";
  return void 0;
}
function describeCondition({ condition }) {
  return condition && `Its final condition is ${condition.x86} on x86, and ${condition.sc} without store buffers.`;
}
function waiversInUse({
  verdict,
  require: require2,
  violation,
  waivers = []
}) {
  if (verdict === "waived") return waivers;
  return require2 === "safe" || violation ? [] : waivers.filter(({ attacks }) => attacks.length > 0);
}
function introduceWaivers(file) {
  if (waiversInUse(file).length === 0) return void 0;
  if (file.verdict !== "waived") return "These waivers accept other attacks:";
  const properties = file.safety === "safe" ? ", and every property holds on x86" : "";
  return `Every attack is waived${properties}. That proves nothing else, and nothing has checked these reasons:`;
}
function verdictNotes(file) {
  const notes = [describeProperties(file), describeCondition(file), introduceWaivers(file)];
  return notes.filter((note) => note !== void 0);
}
function describeWaiver(waiver2) {
  return `${lineOf(waiver2)} allows ${waiver2.names.join(", ")}: ${waiver2.reason}`;
}

// src/report/witness-table.ts
var import_node_path3 = require("node:path");
function stepsToShow(numbers, keys, maxSteps) {
  const indices = [...numbers.keys()];
  if (indices.length <= maxSteps) return new Set(indices);
  const distances = indices.map((index) => keys.has(index) ? 0 : Infinity);
  for (let at = 1; at < indices.length; at++) distances[at] = Math.min(distances[at], distances[at - 1] + 1);
  for (let at = indices.length - 1; at > 0; at--)
    distances[at - 1] = Math.min(distances[at - 1], distances[at] + 1);
  const ranked = [...indices.keys()].sort((a, b) => distances[a] - distances[b] || b - a);
  const shown = new Set(ranked.slice(0, Math.max(maxSteps, keys.size)));
  const isHidden = (at) => at in indices && !shown.has(at);
  return new Set(indices.filter((_, at) => shown.has(at) || !(isHidden(at - 1) || isHidden(at + 1))));
}
function withoutStrayArrivals(witness, shown, keys) {
  const issues = [...shown].filter((index) => witness[index].action === "issue" && witness[index].delayed);
  const expected = /* @__PURE__ */ new Set([...keys, ...issues.map((issue) => arrivalOf(witness, issue))]);
  return new Set([...shown].filter((index) => witness[index].action !== "store" || expected.has(index)));
}
function lastSteps(evidence, numbers) {
  if (isAttack(evidence) || failingStep(evidence) !== void 0) return [];
  const { witness } = evidence;
  const own = [...numbers.keys()].filter((index) => witness[index].action !== "store");
  return [...new Map(own.map((index) => [witness[index].thread, index])).values()];
}
function lineLabels(witness) {
  const paths = new Set(
    witness.flatMap((step) => [step, ...step.calls ?? []]).flatMap((at) => at.path ?? [])
  );
  const areDistinct = new Set([...paths].map((path) => import_node_path3.posix.basename(path))).size === paths.size;
  return ({ line, path }) => path === void 0 ? String(line) : `${areDistinct ? import_node_path3.posix.basename(path) : path}:${line}`;
}
var CallStack = class {
  calls = [];
  /** For each open row of calls, the index into `calls` of its outermost. */
  starts = [];
  get depth() {
    return this.starts.length;
  }
  /** Gives the calls that are new. */
  moveTo(calls) {
    const differing = calls.findIndex((call, at) => JSON.stringify(call) !== JSON.stringify(this.calls[at]));
    const kept = differing < 0 ? calls.length : differing;
    this.calls = calls;
    this.starts = [...this.starts.filter((start) => start < kept), ...differing < 0 ? [] : [kept]];
    return calls.slice(kept);
  }
};
function witnessTable(evidence, maxSteps = 24) {
  const { witness } = evidence;
  const numbers = stepNumbers(evidence);
  const keys = keySteps(evidence);
  const nearest = stepsToShow(numbers, /* @__PURE__ */ new Set([...keys, ...lastSteps(evidence, numbers)]), maxSteps);
  const shown = nearest.size < numbers.size ? withoutStrayArrivals(witness, nearest, keys) : nearest;
  const lineLabel = lineLabels(witness);
  const delaying = delaysIn(evidence).slice(0, 1).map(({ store }) => store);
  const threads = [...new Set([...delaying, ...shown].map((index) => witness[index].thread))];
  const stacks = [];
  const rows = [];
  let previous = 0;
  const foldBefore = (number) => {
    const count = number - previous - 1;
    if (count > 0) rows.push({ kind: "fold", count, text: `${plural(count, "step")} left out` });
    previous = number;
  };
  for (const [index, number] of numbers) {
    if (!shown.has(index)) continue;
    const step = outsideWrappers(witness[index]);
    foldBefore(number);
    const column = threads.indexOf(step.thread);
    const stack = stacks[column] ??= new CallStack();
    const isArrival = step.action === "store";
    const entered = isArrival ? [] : stack.moveTo(step.calls ?? []);
    const depth = isArrival ? 0 : stack.depth;
    if (entered.length > 0) {
      const text3 = entered.map(({ callee }) => `${callee}()`).join(" > ");
      rows.push({ kind: "call", column, line: lineLabel(entered[0]), depth: depth - 1, text: text3 });
    }
    const [line, text2] = [lineLabel(step), describeStep(step)];
    const [key, fails] = [keys.has(index), index === failingStep(evidence)];
    rows.push({ kind: "step", number, column, line, depth, step, text: text2, key, fails });
  }
  foldBefore(numbers.size + 1);
  const waits = (isAttack(evidence) ? [] : evidence.waits ?? []).map((wait) => ({ column: threads.indexOf(wait.thread), line: lineLabel(wait) })).filter(({ column }) => column >= 0);
  return { threads, rows, waits };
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
function plainResult(ruleId, level, text2, at) {
  return { ruleId, level, message: message(text2), locations: [at] };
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
      (waiver2) => plainResult("waived", "note", `The waiver on ${describeWaiver(waiver2)}`, location(path, waiver2))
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

// src/c/text/keywords.ts
var words = (text2) => new Set(text2.split(" "));
var HEADS = words("if while for switch");
var JUMPS = words("return goto break continue");
var STATEMENT_WORDS = /* @__PURE__ */ new Set([...HEADS, ...JUMPS, "else", "do", "case", "default"]);
var LEADS_ON = words("{ ) : else do");
var ASSEMBLY = words("asm __asm __asm__");
var ATTRIBUTES = words("__attribute__ __attribute __declspec _Alignas alignas");
var TYPE_WORDS = words(
  "void char short int long float double signed unsigned _Bool bool _Complex __int128 _BitInt struct union enum const volatile _Atomic typeof __typeof __typeof__ typeof_unqual __auto_type auto register static extern typedef constexpr _Thread_local thread_local __thread _Alignas alignas _Static_assert static_assert __label__"
);

// src/c/text/extent.ts
var LOOSEST_FIRST = [
  ", ;",
  "= += -= *= /= %= &= |= ^= <<= >>=",
  "? :",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >=",
  "<< >>",
  "+ -",
  "* / %"
];
var BINDING = new Map(
  LOOSEST_FIRST.flatMap((operators, level) => operators.split(" ").map((each) => [each, level]))
);
var UNARY = LOOSEST_FIRST.length;
function isName(code2, index) {
  return code2.isWord(index) && !STATEMENT_WORDS.has(code2.text(index));
}
function closesCast(code2, index) {
  const open = code2.partner(index);
  if (code2.text(index) !== ")" || isName(code2, open - 1)) return false;
  const last = code2.text(index - 1);
  return last === "*" || TYPE_WORDS.has(code2.text(open + 1)) || open + 2 === index && last.endsWith("_t");
}

// src/c/text/tokens.ts
var SPLICE = String.raw`\\[ \t]*(?:\r\n?|\n)`;
var COMMENT = String.raw`/\*[^]*?(?:\*/|(?![^]))|//(?:${SPLICE}|[^\r\n\\]+|\\)*`;
var quoted = (quote2) => String.raw`${quote2}(?:${SPLICE}|\\[^]|[^${quote2}\\\r\n]+)*${quote2}?`;
var QUOTED = `${quoted('"')}|${quoted("'")}`;
var sticky = (pattern) => new RegExp(pattern, "y");
var BLANK2 = sticky(String.raw`(?:\s+|${SPLICE})*`);
var PATTERNS = {
  word: sticky(String.raw`(?:[\w$\u00a1-\uffff]+|${SPLICE}(?=\w))+`),
  literal: sticky(String.raw`${QUOTED}|\d(?:[eEpP][+-]|'?\w|\.)*`),
  punctuator: /->|\+\+|--|&&|\|\||::|<<=?|>>=?|<[%:]|[%:]>|[-+*/%&|^=!<>]=|[^]/y,
  comment: sticky(COMMENT),
  directive: sticky(String.raw`(?:[^\r\n\\/"']+|${SPLICE}|${COMMENT}|${QUOTED}|[\\/])+`)
};
var DIGRAPHS = { "<%": "{", "%>": "}", "<:": "[", ":>": "]" };
function kindAt(text2, at) {
  const first = text2[at];
  if (first >= "a" && first <= "z" || first === "_" || first >= "A" && first <= "Z") return "word";
  if (first >= "0" && first <= "9" || first === '"' || first === "'") return "literal";
  if (first === "/") return text2[at + 1] === "*" || text2[at + 1] === "/" ? "comment" : "punctuator";
  if (first === "#" || first === "%" && text2[at + 1] === ":") return "directive";
  return first === "$" || first > "\xA0" ? "word" : "punctuator";
}
var LANDMARKS = String.raw`^#.*|[{}]|<%|%>|${COMMENT}|${QUOTED}|\b\d\w*'[\w']*`;
function tokenize(text2) {
  const tokens = [];
  let codeEnd = 0;
  for (let end = 0; ; ) {
    BLANK2.lastIndex = end;
    BLANK2.test(text2);
    const start = BLANK2.lastIndex;
    if (start >= text2.length) return tokens;
    let kind = kindAt(text2, start);
    if (kind === "directive" && codeEnd > 0 && !hasLineEnd(text2, codeEnd, start)) kind = "punctuator";
    const pattern = PATTERNS[kind];
    pattern.lastIndex = start;
    pattern.test(text2);
    end = pattern.lastIndex;
    const spelling = text2.slice(start, end);
    const digraph = kind === "punctuator" && spelling.length === 2 ? DIGRAPHS[spelling] : void 0;
    tokens.push({ kind, text: digraph ?? spelling, start, end });
    if (kind !== "comment") codeEnd = end;
  }
}
function hasLineEnd(text2, start, end) {
  for (let at = start; at < end; at++) if (text2[at] === "\n" || text2[at] === "\r") return true;
  return false;
}
function isCode({ kind }) {
  return kind !== "comment" && kind !== "directive";
}
var Code = class {
  constructor(tokens) {
    this.tokens = tokens;
    this.partners = new Int32Array(tokens.length);
    const open = [];
    for (let index = 0; index < tokens.length; index++) {
      this.partners[index] = index;
      const { kind, text: text2 } = tokens[index];
      if (kind !== "punctuator") continue;
      if (text2 === "(" || text2 === "[" || text2 === "{") open.push(index);
      else if (text2 === ")" || text2 === "]" || text2 === "}") {
        const opener = open.pop() ?? index;
        this.partners[opener] = index;
        this.partners[index] = opener;
      }
    }
  }
  tokens;
  partners;
  /** Empty beyond either end. */
  text(index) {
    return index >= 0 && index < this.tokens.length ? this.tokens[index].text : "";
  }
  isWord(index) {
    return index >= 0 && index < this.tokens.length && this.tokens[index].kind === "word";
  }
  /** The other bracket of a pair. Any other token is its own partner. */
  partner(index) {
    return this.partners[index] ?? index;
  }
  /** The index after a token, or after the whole group that it opens. */
  after(index) {
    return Math.max(index, this.partner(index)) + 1;
  }
  range(first, last) {
    return { start: this.tokens[first].start, end: this.tokens[last].end };
  }
};

// src/c/text/access-path.ts
function pathIn(code2, first, end) {
  let at = first;
  while (["&", "*"].includes(code2.text(at)) || code2.after(at) < end && isCast(code2, at))
    at = code2.after(at);
  const start = code2.text(at) === "(" ? pathIn(code2, at + 1, code2.partner(at)) : code2.isWord(at) ? [code2.text(at)] : void 0;
  if (start === void 0) return void 0;
  const path = [...start];
  for (at = code2.after(at); at < end; at = code2.after(at)) {
    if (code2.text(at) === "[") {
      path.push(
        code2.tokens.slice(at, code2.after(at)).map(({ text: text2 }) => text2).join("")
      );
    } else if (code2.text(at) === "." || code2.text(at) === "->") path.push(code2.text(++at));
    else return void 0;
  }
  return path;
}
function isCast(code2, open) {
  return code2.text(open) === "(" && closesCast(code2, code2.partner(open));
}
function accessPathOf(text2) {
  const code2 = new Code(tokenize(text2).filter(isCode));
  const { length } = code2.tokens;
  if (!code2.isWord(0) || code2.text(1) !== "(" || code2.partner(1) !== length - 1)
    return pathIn(code2, 0, length);
  let end = 2;
  while (end < length - 1 && code2.text(end) !== ",") end = code2.after(end);
  return pathIn(code2, 2, end);
}

// src/syntax/read-model.ts
var import_diagnostic2 = require("../parts/diagnostic.cjs");
init_limits();

// src/syntax/lint/lint.ts
init_addresses();
init_limits();

// src/syntax/lint/labels.ts
init_control_flow();
init_nearest();

// src/syntax/lint/locks.ts
init_control_flow();

// src/syntax/lint/memory.ts
init_expression();
init_program();
init_addresses();
init_nearest();

// src/syntax/lint/values.ts
init_expression();
init_program();
init_addresses();
init_nearest();

// src/syntax/read-model.ts
init_problems();
function formatOf(path, text2) {
  if (/\.tso$/i.test(path)) return "tso";
  if (/\.litmus$/i.test(path)) return "litmus";
  const commentOrWord = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)|\(\*[^]*?(?:\*\)|$)|(\w+)/g;
  let word;
  for (const match of text2.matchAll(commentOrWord)) if ((word = match[1]) !== void 0) break;
  if (word === "program") return "tso";
  if (/^(X86(_64)?|AArch64|ARM|PPC|RISCV|MIPS)$/i.test(word ?? "")) return "litmus";
  const isPiped = /^(-$|<stdin>$|\/dev\/(stdin$|fd\/)|\/proc\/self\/fd\/)/.test(path);
  const mayBeTrencher = /^(thread|memory_size)$/i.test(word ?? "") && /\binitial\b/i.test(text2);
  return isPiped && !mayBeTrencher ? "tso" : "trencher";
}

// src/report/ways-out.ts
var OPENERS = {
  tso: ["#", "//", "/*"],
  c: ["//", "/*"],
  litmus: ["(*"],
  trencher: ["#"]
};
var CLOSERS = { "/*": " */", "(*": " *)" };
function comment(language, text2, words2) {
  const used = Array.from(
    text2.matchAll(/(?<=^|\s)(?:(\/\*)[^]*?(?:\*\/|(?![^]))|(#|\/\/).*)/gm),
    (match) => match[1] ?? match[2]
  );
  const uses = (opener2) => used.filter((each) => each === opener2).length;
  const [opener] = OPENERS[language].toSorted((a, b) => uses(b) - uses(a));
  return `${opener} tso-lint: ${words2}${CLOSERS[opener] ?? ""}`;
}
function memberIn(text2) {
  return accessPathOf(text2)?.findLast((part) => !part.startsWith("["));
}
function nameInC(load) {
  const wrappers = load.calls?.slice(outsideWrappers(load).calls?.length ?? 0) ?? [];
  const written = [...wrappers, load].flatMap(({ text: text2 }) => memberIn(text2) ?? []);
  const words2 = load.name?.match(/\w+/g) ?? [];
  return written.find((name) => name === words2.findLast((word) => /^\D/.test(word))) ?? written.at(0) ?? "*";
}
function waiver(file, language, { witness, cycle }) {
  const [store, load] = [outsideWrappers(witness[cycle[0].from]), witness[cycle[0].to]];
  const name = language === "c" ? nameInC(load) : load.name?.replace(/\[\d+]$/, "") ?? load.address;
  return {
    advice: `If this is harmless, waive it above ${lineOf(store)}:`,
    paste: comment(language, sourceOf(file, store.path)?.text ?? "", `allow ${name} -- why it is harmless`)
  };
}
function property({ safety, source }, language) {
  if (language === "trencher") return void 0;
  if (language === "litmus")
    return {
      advice: "Or judge only its final condition, with `--require safe` or the input `require: safe`."
    };
  const paste = language === "c" ? comment(language, source?.text ?? "", "require safe") : "require safe";
  const where = language === "c" ? "to the harness" : "to its declarations";
  if (safety === "safe")
    return { advice: `Or, if its properties say all that matters, add this ${where}:`, paste };
  const forms = language === "c" ? "`assert`" : "`expect`, `critical` or `finally`";
  return { advice: `Or say what must hold, with ${forms}, and add this ${where}:`, paste };
}
function waysOut(file, attack) {
  if (attack === void 0 || file.verdict !== "not-robust" || file.fixed) return [];
  const language = isHarness(file.path) ? "c" : formatOf(file.path, file.source?.text ?? "");
  return [waiver(file, language, attack), property(file, language)].filter((way) => way !== void 0);
}

// src/report/markdown/markup.ts
var LONGEST_TEXT = 2e3;
var ZERO_WIDTH_SPACE = "&#8203;";
var LINK_START = /@|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
var PUNCTUATION = /[\\`*~|$]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])[(:]|^[-+=#[]|(?<=^\d+)[.)]/gi;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
function oneLine(plain) {
  return printable(plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}\u2026` : plain);
}
function text(plain) {
  return oneLine(plain.replace(/\s*\n\s*/g, " ").trim()).replace(PUNCTUATION, "\\$&").replace(/[&<>]/g, (character) => ENTITIES[character]).replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`);
}
function backticksAround(content, least) {
  let longest = 0;
  for (const [run] of content.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(Math.max(least, longest + 1));
}
function code(plain) {
  const content = oneLine(plain);
  const ticks = backticksAround(content, 1);
  return ticks + (/^[` ]|[` ]$/.test(content) ? ` ${content} ` : content) + ticks;
}
function codeBlock(language, content) {
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}
${content}${content.endsWith("\n") ? "" : "\n"}${ticks}`;
}
function paragraphs(...blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function list(items) {
  return items.map((item) => `- ${item}`).join("\n");
}
function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell2) => cell2.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
function folded(summary, content) {
  return `<details><summary>${summary}</summary>

${content}

</details>`;
}
function warning(paragraph) {
  return `> [!WARNING]
> ${paragraph}`;
}

// src/report/markdown/execution.ts
var OPEN_STEPS = 12;
var FOLDED_STEPS = 100;
var NODES_IN_A_ROW = 5;
function cell(row) {
  const indentation = "&emsp;".repeat(row.depth);
  if (row.kind === "call") return `${indentation}_${text(row.text)}_`;
  const markdown = (row.step.action === "local" ? code(row.text) : text(row.text)) + (row.fails ? " (fails)" : "");
  return indentation + (row.key ? `**${markdown}**` : markdown);
}
function renderTable({ threads, rows, waits }) {
  const only = (column, markdown) => threads.map((_, index) => index === column ? markdown : "");
  return table(
    ["Step", "Line", ...threads.map(text)],
    [
      ...rows.map(
        (row) => row.kind === "fold" ? ["\u22EE", "", ...only(0, `_${row.text}_`)] : [row.kind === "step" ? String(row.number) : "", text(row.line), ...only(row.column, cell(row))]
      ),
      ...waits.map(({ column, line }) => ["", text(line), ...only(column, "**waits for ever**")])
    ]
  );
}
function renderWitness(evidence) {
  const steps = stepNumbers(evidence).size;
  if (steps === 0) return "";
  const title = steps > FOLDED_STEPS ? `${FOLDED_STEPS} of the ${steps} steps` : `All ${steps} steps`;
  const open = witnessTable(evidence, OPEN_STEPS);
  return paragraphs(
    text(isAttack(evidence) ? describeCopies(evidence) ?? "" : introduceExecution(evidence)),
    renderTable(open),
    open.rows.some(({ kind }) => kind === "fold") && folded(title, renderTable(witnessTable(evidence, FOLDED_STEPS)))
  );
}
function mermaidText(plain) {
  return printable(plain).replace(/[$:]/g, "$&\u200B").replace(/[^\p{L}\p{N} =[\]]/gu, (character) => `#${character.codePointAt(0)};`);
}
function renderDiagram(attack) {
  const numbers = stepNumbers(attack);
  const node = (index) => `s${numbers.get(index)}`;
  const label = (index) => {
    const step = { ...attack.witness[index], delayed: void 0, early: void 0 };
    return `step ${numbers.get(index)}, ${mermaidText(step.thread)}<br>${mermaidText(describeStep(step))}`;
  };
  const nodes = attack.cycle.map(({ from }) => `${node(from)}["${label(from)}"]`);
  const edges = attack.cycle.map(({ from, to, relation }, index) => {
    const words2 = RELATION_WORDS[relation];
    const lines = index === 0 ? `${words2},<br>but overtaken` : words2.replace(/(?<=^.{7,}) /, "<br>");
    return `${node(from)} -->|"${lines}"| ${node(to)}`;
  });
  const direction = nodes.length > NODES_IN_A_ROW ? "TB" : "LR";
  const overtaking2 = "linkStyle 0 stroke:red,stroke-width:3px";
  return codeBlock("mermaid", [`flowchart ${direction}`, ...nodes, ...edges, overtaking2].join("\n  "));
}
function renderExecution(evidence) {
  const why = explain(evidence);
  if (why === void 0) return renderWitness(evidence);
  const inWords = paragraphs(list(why.reasons.map(text)), why.conclusion);
  if (!isAttack(evidence)) return paragraphs(renderWitness(evidence), why.lead, inWords);
  return paragraphs(
    renderWitness(evidence),
    "No interleaving of the threads matches this, since each of these steps must come before the next:",
    renderDiagram(evidence),
    folded("The cycle in words", inWords)
  );
}

// src/report/markdown/finding.ts
function findingsOf(file, groups = file.fences?.places.map((_, index) => [index]) ?? []) {
  const { violation } = file;
  const stops = (fences, { stoppedBy }) => stoppedBy.some((fence) => fences.includes(fence));
  const attacks = attacksAgainst(file).toSorted((a, b) => a.cycle.length - b.cycle.length);
  const mending = violation && groups.find((fences) => stops(fences, violation));
  const findings = groups.map((fences) => ({
    fences,
    ...fences === mending && { violation },
    attacks: attacks.filter((attack) => stops(fences, attack))
  }));
  const stopped = new Set(findings.flatMap((finding) => finding.attacks));
  return [
    ...findings,
    ...violation && !mending ? [{ fences: [], violation, attacks: [] }] : [],
    ...attacks.filter((attack) => !stopped.has(attack)).map((attack) => ({ fences: [], attacks: [attack] }))
  ];
}
function evidenceOf({ violation, attacks }) {
  return violation ? [violation, ...attacks] : [...attacks];
}
function describeFence({ fences }, index) {
  const places = fences?.places ?? [];
  const place = places[index];
  return `Fence ${index + 1} of ${places.length} (cost ${formatCost(place.cost)}): ${lineOf(place)}, ${describePlace(place)}.`;
}
function headlineOf(file, finding) {
  const first = evidenceOf(finding).at(0);
  if (first !== void 0) return summarize(first);
  return file.violation && `${summarize(file.violation)} This is part of the fix.`;
}
function renderFences(file, { fences }) {
  if (file.fences === null || fences.length === 0) return "";
  const { optimal, places } = file.fences;
  const each = fences.map((index) => text(describeFence(file, index)).replace(/^Fence \d+ of \d+/, "**$&**"));
  return [
    ...each,
    places.length > 1 && `The whole set is ${describeFences(file.fences)}: apply all of it.`,
    file.violation && `That makes ${subjectOf(file)} ${aimOfFences(file)}.`,
    optimal ? "No fix costs less." : "A cheaper fix may exist.",
    describeRobustPrice(file.fences)
  ].filter(Boolean).join(" ");
}
function renderOrigin(file, finding) {
  const steps = evidenceOf(finding).flatMap(({ witness }) => witness);
  const places = finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []);
  const spansFiles = [...steps, ...places].some(({ path }) => path !== void 0);
  return spansFiles ? `Found by checking ${code(file.path)}. A line given without a file is in that one.` : "";
}
function renderWaysOut(file, attack) {
  return paragraphs(
    ...waysOut(file, attack).map(
      ({ advice, paste }) => paragraphs(renderMessage(advice), paste !== void 0 && codeBlock("text", printable(paste)))
    )
  );
}
function renderOtherAttack(file, attack) {
  const [store, load] = landmarksOf(attack);
  return folded(
    `Also stopped: the load on line ${load.line} overtakes the store on line ${store.line}`,
    paragraphs(text(summarize(attack)), renderExecution(attack), renderWaysOut(file, attack))
  );
}
function findingParts(file, finding, remedy = "") {
  const headline = headlineOf(file, finding);
  const first = evidenceOf(finding).at(0);
  const others = finding.attacks.filter((attack) => attack !== first);
  return [
    { rank: 0, markdown: headline === void 0 ? "" : `**${text(headline)}**` },
    { rank: 0, markdown: renderOrigin(file, finding) },
    { rank: 1, markdown: first === void 0 ? "" : renderExecution(first) },
    { rank: 0, markdown: renderFences(file, finding) },
    { rank: 0, markdown: remedy },
    { rank: 1, markdown: renderWaysOut(file, finding.attacks.at(0)) },
    ...others.map((attack) => ({ rank: 2, markdown: renderOtherAttack(file, attack) }))
  ];
}
function renderMessage(message2) {
  const pieces = message2.split(/(?<=^|\s)`([^`\n]+)`(?=$|[\s.,;:?)])/);
  return pieces.map((piece, index) => index % 2 === 1 ? code(piece) : text(piece)).reduce((joined2, piece) => joined2 + (/^[.,;:?)]|^$/.test(piece) || joined2 === "" ? "" : " ") + piece);
}
function renderDiagnostic(file, diagnostic) {
  const { severity, message: message2, line, column, excerpt, path = file.path } = diagnostic;
  const heading = `**${severity === "error" ? "Error" : "Warning"}** at ${code(`${path}:${line}:${column}`)}`;
  return paragraphs(
    `${heading}: ${renderMessage(message2)} (${code(diagnostic.code)})`,
    excerpt !== void 0 && codeBlock("text", `${line} | ${printable(excerpt.replaceAll("	", " "))}`)
  );
}

// src/report/markdown/fit.ts
var ROOM_FOR_NOTE = 200;
function fit(parts, maxBytes) {
  const present = parts.filter(({ markdown }) => markdown !== "");
  const kept = /* @__PURE__ */ new Map();
  let room = maxBytes - ROOM_FOR_NOTE;
  for (const part of present.toSorted((a, b) => a.rank - b.rank)) {
    const form = [part.markdown, part.instead].find((each) => each && Buffer.byteLength(each) <= room);
    if (form === void 0) continue;
    kept.set(part, form);
    room -= Buffer.byteLength(`${form}

`);
  }
  const missing = present.length - kept.size;
  return paragraphs(
    ...present.map((part) => kept.get(part)),
    missing > 0 && `_${plural(missing, "part")} left out for lack of room. The JSON report has everything._`
  );
}

// src/report/markdown/patch.ts
var import_node_buffer = require("node:buffer");

// src/report/patch.ts
var import_diff = require("../packages/diff.cjs");
function byteString(bytes) {
  return Buffer.from(bytes).toString("latin1");
}
function quotePath(path) {
  if (/^[\w./+=@,-]+$/.test(path)) return path;
  const escaped = byteString(Buffer.from(path)).replace(
    /[^ -~]|["\\#]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return `"${escaped}"`;
}
function filePatch(rewrite) {
  const [before, after] = [encode(rewrite.source), fencedBytes(rewrite)].map(byteString);
  const { hunks } = (0, import_diff.structuredPatch)("", "", before, after, "", "", {
    context: 3
  });
  return [
    `--- ${quotePath(`a/${rewrite.path}`)}`,
    `+++ ${quotePath(`b/${rewrite.path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines
    ])
  ];
}
function patchOf(rewrites) {
  const lines = rewrites.flatMap(filePatch);
  return Buffer.from(lines.map((line) => `${line}
`).join(""), "latin1");
}

// src/report/markdown/patch.ts
function isHarmless(line) {
  const visible = line.replace(/\t|\r$/g, " ");
  return printable(visible) === visible && !visible.trimStart().startsWith("::");
}
function encodedCommand(patch) {
  const lines = patch.toString("base64").replace(/.{1,76}/g, "$&\n");
  return codeBlock("sh", `base64 --decode <<'END' | git apply
${lines}END`);
}
function renderPatchSection(report, medium) {
  const changes = changesOf(report.files);
  const patch = Buffer.from(patchOf(changes));
  if (patch.length === 0) return "";
  const isText = (0, import_node_buffer.isUtf8)(patch) && !patch.includes(0);
  const harmless = patch.toString().split("\n").every(isHarmless);
  const shown = isText && (harmless || medium === "github");
  const copiesWell = isText && harmless && !patch.includes("\r");
  const isWhole = changes.every((change) => change.isWhole);
  return paragraphs(
    "### Patch",
    !isWhole && warning(
      "The fences of two harnesses collide, so this patch lacks some. Apply it and check again, or run `tso-lint fix`."
    ),
    shown && `${isWhole ? "This inserts every fence. " : ""}Save it to a file and run \`git apply\` on that.`,
    shown && codeBlock("diff", patch.toString()),
    !copiesWell && folded("A command that applies the patch and keeps every byte and line end", encodedCommand(patch))
  );
}

// src/report/markdown/report.ts
var RANK = { heading: 0, patch: 1, overview: 2, file: 3, finding: 4 };
var MOST_ROWS = 100;
var MOST_PATHS = 5;
var MARKS = {
  error: "\u26D4",
  unsafe: "\u274C",
  "not-robust": "\u274C",
  unknown: "\u2753",
  waived: "\u2705",
  safe: "\u2705",
  robust: "\u2705"
};
var WORST_FIRST = Object.keys(MARKS);
function renderOverview(files) {
  const row = (file) => [
    code(file.path),
    `${MARKS[file.verdict]} ${describeVerdict(file)}`,
    file.fences?.places.length ? describeFences(file.fences) : "",
    file.engines.join(", ")
  ];
  return paragraphs(
    files.length > 0 && table(["Model", "Verdict", "Needs", "Engines"], files.slice(0, MOST_ROWS).map(row)),
    files.length > MOST_ROWS && `_The table leaves out ${plural(files.length - MOST_ROWS, "model")}._`
  );
}
function spinParts(files) {
  const groups = /* @__PURE__ */ new Map();
  for (const file of files) {
    if (file.spin) groups.set(file.spin.message, [...groups.get(file.spin.message) ?? [], file]);
  }
  return [...groups].map(([message2, group]) => {
    const paths = group.slice(0, MOST_PATHS).map(({ path }) => code(path));
    const more = group.length > MOST_PATHS ? ` and ${group.length - MOST_PATHS} more` : "";
    const sentence = `${files.length > 1 ? `${paths.join(", ")}${more}: ` : ""}${renderMessage(message2)}`;
    return { rank: RANK.overview, markdown: group[0].spin?.confirmed ? sentence : warning(sentence) };
  });
}
function renderFenceList(file) {
  const { fences, violation } = file;
  if (!fences?.places.length) return "";
  return paragraphs(
    violation && `The ${fences.optimal ? "cheapest " : ""}fences that make it ${aimOfFences(file)}:`,
    list(fences.places.map((_, index) => text(describeFence(file, index)))),
    fenceNotes(file).map(text).join(" ")
  );
}
function findingPart(file, finding) {
  const parts = findingParts(file, finding);
  const join = (kept) => paragraphs(...kept.map(({ markdown }) => markdown));
  return { rank: RANK.finding, markdown: join(parts), instead: join(parts.filter(({ rank }) => rank === 0)) };
}
function fileParts(file, findings) {
  const { path, verdict, limit, diagnostics, violation } = file;
  if ((verdict === "robust" || verdict === "safe") && !limit && diagnostics.length === 0) return [];
  const harm = findings.find((finding) => finding.violation);
  const heading = paragraphs(
    `### ${code(path)}: ${VERDICT_WORDS[verdict]}`,
    // Its execution may be in a comment, but the harm is always said first.
    violation && !harm && `**${text(summarize(violation))}**`
  );
  const standing = paragraphs(
    limit && warning(renderMessage(limit.message)),
    renderFenceList(file),
    verdictNotes(file).map(text).join(" "),
    list(waiversInUse(file).map((waiver2) => text(describeWaiver(waiver2))))
  );
  return [
    { rank: RANK.file, markdown: heading },
    // The list below has its fence.
    ...harm ? [{ ...findingPart(file, { ...harm, fences: [] }), rank: RANK.file }] : [],
    { rank: RANK.file, markdown: standing },
    ...diagnostics.map((diagnostic) => ({
      rank: diagnostic.severity === "error" ? RANK.file : RANK.finding,
      markdown: renderDiagnostic(file, diagnostic)
    })),
    ...findings.filter((finding) => finding !== harm && finding.attacks.length > 0).map((finding) => findingPart(file, finding))
  ];
}
function renderSummary(report, layout) {
  const { medium, maxBytes, notes = [], findings = findingsOf } = layout;
  const files = report.files.toSorted(
    (a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict)
  );
  return fit(
    [
      { rank: RANK.heading, markdown: `## tso-lint checked ${describeTotals(files)}` },
      ...notes.map((markdown) => ({ rank: RANK.heading, markdown })),
      { rank: RANK.overview, markdown: renderOverview(files) },
      ...spinParts(files),
      ...files.flatMap((file) => fileParts(file, findings(file))),
      {
        rank: RANK.patch,
        markdown: renderPatchSection(report, medium),
        instead: warning(
          "The patch is too long to show. It is in `patch-file`, and `tso-lint fix` applies it."
        )
      }
    ],
    maxBytes
  );
}
function renderMarkdown(report) {
  return `${renderSummary(report, { medium: "terminal", maxBytes: Infinity })}
`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  renderMarkdown,
  renderSarif,
  renderSummary
});
