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

// src/syntax/lines.ts
var LONGEST_EXCERPT, BLANK, Lines;
var init_lines = __esm({
  "src/syntax/lines.ts"() {
    "use strict";
    LONGEST_EXCERPT = 2e3;
    BLANK = /\s/;
    Lines = class {
      constructor(text) {
        this.text = text;
        const lineEnd = /\r\n?|\n/g;
        while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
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
      diagnosticAt(range, severity, code, message) {
        const { line, column } = this.span(range);
        const length = Math.min(range.end, this.endOf(line)) - range.start;
        const excerpt = this.textOf(line);
        return {
          severity,
          code,
          message,
          line,
          column,
          ...length > 0 && { endColumn: column + length },
          ...excerpt.length <= LONGEST_EXCERPT && { excerpt }
        };
      }
    };
  }
});

// src/syntax/problems.ts
function inOrder(diagnostics) {
  return diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
}
var GaveUp, Problems;
var init_problems = __esm({
  "src/syntax/problems.ts"() {
    "use strict";
    init_limits();
    GaveUp = class extends Error {
    };
    Problems = class _Problems {
      constructor(lines) {
        this.lines = lines;
      }
      lines;
      errors = [];
      warnings = [];
      /** A procedure is read once for each call, and its mistakes are still reported once. */
      reported = /* @__PURE__ */ new Set();
      /** Gives what `read` returns, unless it reported an error: after one, it goes on with made-up values. */
      static collect(lines, read) {
        const problems = new _Problems(lines);
        try {
          const value = read(problems);
          if (problems.errors.length === 0) return { ok: true, value, diagnostics: inOrder(problems.warnings) };
        } catch (error) {
          if (!(error instanceof GaveUp)) throw error;
        }
        return { ok: false, diagnostics: inOrder(problems.errors) };
      }
      get hasErrors() {
        return this.errors.length > 0;
      }
      textOf({ start, end }) {
        return this.lines.text.slice(start, end);
      }
      error(range, code, message) {
        if (!this.isNew(range, message)) return;
        if (this.errors.push(this.lines.diagnosticAt(range, "error", code, message)) >= LIMITS.errors)
          throw new GaveUp();
      }
      /** An error after which reading cannot go on. */
      fatal(range, code, message) {
        this.error(range, code, message);
        throw new GaveUp();
      }
      warn(range, code, message) {
        if (this.warnings.length >= LIMITS.warnings || !this.isNew(range, message)) return;
        this.warnings.push(this.lines.diagnosticAt(range, "warning", code, message));
      }
      isNew({ start }, message) {
        const known = this.reported.size;
        return this.reported.add(`${start} ${message}`).size > known;
      }
    };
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

// src/syntax/addresses.ts
var init_addresses = __esm({
  "src/syntax/addresses.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// src/program/control-flow.ts
function edgesOf(thread) {
  let edges = edgesByThread.get(thread.transitions);
  if (edges === void 0) {
    const outgoing = thread.labels.map(() => []);
    const incoming = thread.labels.map(() => []);
    thread.transitions.forEach(({ from, to }, index) => {
      outgoing[from].push(index);
      incoming[to].push(index);
    });
    edges = { outgoing, incoming };
    edgesByThread.set(thread.transitions, edges);
  }
  return edges;
}
var edgesByThread;
var init_control_flow = __esm({
  "src/program/control-flow.ts"() {
    "use strict";
    edgesByThread = /* @__PURE__ */ new WeakMap();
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
function slipsBetween(first, second) {
  if (Math.max(first.length, second.length) > LONGEST_NAME) return Infinity;
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  const edits = (0, import_fastest_levenshtein.distance)(a, b);
  if (edits !== 2) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}
function nearest(name, candidates) {
  let best;
  let fewest = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const slips = slipsBetween(name, candidate);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
function didYouMean(name, candidates) {
  const suggestion2 = nearest(name, candidates);
  return suggestion2 === void 0 ? "" : ` Did you mean ${quote(suggestion2)}?`;
}
function quote(text) {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}
var import_fastest_levenshtein, LONGEST_NAME;
var init_nearest = __esm({
  "src/syntax/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    LONGEST_NAME = 100;
  }
});

// src/program/places.ts
function inSourceOrder({ span: a }, { span: b }) {
  if (a.path === b.path) return a.start - b.start;
  return b.path === void 0 || a.path !== void 0 && a.path < b.path ? -1 : 1;
}
function indexOf({ threads }) {
  let index = indices.get(threads);
  if (index !== void 0) return index;
  const inThreads = [];
  const inProcedures = /* @__PURE__ */ new Map();
  threads.forEach((code, thread) => {
    code.sites.forEach(({ procedure, name, kind, span }, site) => {
      if (procedure === void 0) {
        inThreads.push({ owner: code.name, name, kind, span, sites: [{ thread, site }] });
        return;
      }
      const key = `${span.start} ${kind} ${span.path}`;
      const place = inProcedures.get(key) ?? { owner: procedure, name, kind, span, sites: [] };
      place.sites.push({ thread, site });
      inProcedures.set(key, place);
    });
  });
  const places = [...[...inProcedures.values()].sort(inSourceOrder), ...inThreads];
  const fenceAt2 = threads.map(() => /* @__PURE__ */ new Map());
  places.forEach(({ sites }, fence) => {
    for (const { thread, site } of sites) fenceAt2[thread].set(threads[thread].sites[site].label, fence);
  });
  indices.set(threads, index = { places, fenceAt: fenceAt2 });
  return index;
}
function placesOf(program) {
  return indexOf(program).places;
}
function fenceAt(program, thread, label) {
  return indexOf(program).fenceAt[thread].get(label);
}
var indices;
var init_places = __esm({
  "src/program/places.ts"() {
    "use strict";
    indices = /* @__PURE__ */ new WeakMap();
  }
});

// src/fences/costs/prices.ts
function textAt({ text, included }, path) {
  return path === void 0 ? text : included?.get(path)?.text ?? "";
}
function pricesWithGuess(subject, given, guess, remedy) {
  const warningFor = (fence) => {
    const { owner, name, span } = placesOf(subject.program)[fence];
    const message = `A fence goes at ${quote(name)} of ${quote(owner)}, which has no price and was taken to cost ${guess}. ${remedy}`;
    const lines = new Lines(textAt(subject, span.path));
    return {
      ...lines.diagnosticAt(span, "warning", "unpriced-fence", message),
      ...span.path !== void 0 && { path: span.path }
    };
  };
  return {
    costs: given.map((cost) => cost ?? guess),
    warningsFor: (chosen) => chosen.filter((fence) => given[fence] === void 0).slice(0, LIMITS.warnings).map(warningFor)
  };
}
var init_prices = __esm({
  "src/fences/costs/prices.ts"() {
    "use strict";
    init_places();
    init_limits();
    init_lines();
    init_nearest();
  }
});

// src/fences/coverage/flow.ts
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
var ENTRY, EXIT, ThreadFlow;
var init_flow = __esm({
  "src/fences/coverage/flow.ts"() {
    "use strict";
    init_control_flow();
    init_places();
    ENTRY = -1;
    EXIT = -2;
    ThreadFlow = class {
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
          if (outgoing[label].length === 0) stretch.next.add(EXIT);
          for (const index of outgoing[label]) {
            const [transition, where] = [this.code.transitions[index], this.located[index]];
            if (where.activation !== activation) {
              stretch.next.add(EXIT);
              continue;
            }
            if (!transition.synthetic) stretch.lines.add(where.line);
            if (where.isOwn && outgoing[label].length > 1) branches.push(transition);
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
  }
});

// src/fences/coverage/counts.ts
function add(sum2, count) {
  return count >= 0 && count < 2 ** 63 ? (sum2 ?? 0) + count : NaN;
}
var import_node_path, FileCounts, Coverage;
var init_counts = __esm({
  "src/fences/coverage/counts.ts"() {
    "use strict";
    import_node_path = require("node:path");
    FileCounts = class {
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
    Coverage = class {
      byPath = /* @__PURE__ */ new Map();
      get files() {
        return [...this.byPath.values()];
      }
      file(spelling, at) {
        const path = import_node_path.posix.normalize(spelling.replaceAll("\\", "/"));
        const file = this.byPath.get(path) ?? new FileCounts(path, at);
        this.byPath.set(path, file);
        return file;
      }
    };
  }
});

// src/fences/coverage/gcov.ts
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
var DEEPEST, WrongShape;
var init_gcov = __esm({
  "src/fences/coverage/gcov.ts"() {
    "use strict";
    init_counts();
    DEEPEST = 100;
    WrongShape = class extends Error {
    };
  }
});

// src/fences/coverage/lcov.ts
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
var COUNT, FORMS;
var init_lcov = __esm({
  "src/fences/coverage/lcov.ts"() {
    "use strict";
    init_nearest();
    init_counts();
    COUNT = String.raw`(-?\d+(?:\.\d+)?(?:e\+?\d+)?)`;
    FORMS = /* @__PURE__ */ new Map([
      ["DA", { pattern: new RegExp(`^(\\d+),${COUNT}(?:,([^,]*))?$`), shape: "LINE,COUNT" }],
      ["FN", { pattern: /^(\d+),(?:(\d+),)?(.+)$/, shape: "LINE,NAME" }],
      ["FNDA", { pattern: new RegExp(`^${COUNT},(.+)$`), shape: "COUNT,NAME" }],
      ["FNL", { pattern: /^(\d+),(\d+)(?:,(\d+))?$/, shape: "INDEX,LINE" }],
      ["FNA", { pattern: new RegExp(`^(\\d+),${COUNT},(.+)$`), shape: "INDEX,COUNT,NAME" }]
    ]);
  }
});

// src/fences/coverage/match-paths.ts
function endFirst(path) {
  return path.split(/[\\/]/).reverse();
}
function overlap(ours, theirs) {
  const [a, b] = [endFirst((0, import_node_path2.resolve)(ours)), endFirst(theirs)];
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
var import_node_path2;
var init_match_paths = __esm({
  "src/fences/coverage/match-paths.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
  }
});

// src/fences/coverage/balance.ts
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
var ROUNDS_OF_BOUNDS;
var init_balance = __esm({
  "src/fences/coverage/balance.ts"() {
    "use strict";
    ROUNDS_OF_BOUNDS = 20;
  }
});

// src/fences/coverage/passes.ts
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
var MAY_LOOP;
var init_passes = __esm({
  "src/fences/coverage/passes.ts"() {
    "use strict";
    init_balance();
    init_flow();
    MAY_LOOP = /\b(while|for|do)\b|^\w+\s*:/;
  }
});

// src/fences/coverage/staleness.ts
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
    (text) => (0, import_node_crypto.createHash)("md5").update(text).digest("base64").startsWith(checksum)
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
var import_node_crypto, NOT_CODE, ENDLESS_LOOP, LEAVES;
var init_staleness = __esm({
  "src/fences/coverage/staleness.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_lines();
    NOT_CODE = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/g;
    ENDLESS_LOOP = /\bfor\s*\([^;]*;\s*;|\bwhile\s*\(\s*(?:1|true)\s*\)/;
    LEAVES = /\b(?:return|goto|abort|\w*exit|\w*unreachable)\b[^;]*;/g;
  }
});

// src/fences/coverage/price.ts
var price_exports = {};
__export(price_exports, {
  priceByCoverage: () => priceByCoverage
});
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
var WHOLE_FILE, MOST_NAMED, DEAREST, REMEDY;
var init_price = __esm({
  "src/fences/coverage/price.ts"() {
    "use strict";
    init_places();
    init_nearest();
    init_prices();
    init_flow();
    init_gcov();
    init_lcov();
    init_match_paths();
    init_passes();
    init_staleness();
    WHOLE_FILE = { start: 0, end: 0 };
    MOST_NAMED = 5;
    DEAREST = "places count as dearer than any that was counted";
    REMEDY = "The profile has no count for it: make one from a run that covers this code.";
  }
});

// src/fences/costs/keys.ts
function ownersOf(program) {
  const owners = new Map(
    program.threads.map(({ name, copies = 1 }) => [name, { name, copies, places: /* @__PURE__ */ new Map() }])
  );
  placesOf(program).forEach((place, fence) => {
    const owner = owners.get(place.owner) ?? {
      name: place.owner,
      copies: 1,
      places: /* @__PURE__ */ new Map()
    };
    owners.set(place.owner, owner);
    owner.places.set(fence, place);
  });
  return [...owners.values()];
}
function hasLabel({ kind, name, span }) {
  return kind === "label" || name !== String(span.line);
}
function positionKey({ span }) {
  return `${span.line}@${span.column}`;
}
function anchorOf(subject, { span }) {
  const statement = textAt(subject, span.path).slice(span.start, Math.min(span.end, span.start + LONGEST_HEAD)).replace(/(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, " ").replace(/^(?:\s*[\p{L}\p{N}_]+\s*:(?!=))+/u, "").replace(/[^!-~\p{L}\p{M}\p{N}]+/gu, " ").trim();
  return ANCHOR.exec(statement)?.[0] ?? "";
}
function placeKeys({ places }) {
  const keys = /* @__PURE__ */ new Map();
  const add2 = (key, precision, fence) => {
    const named = keys.get(key);
    if (named === void 0) keys.set(key, { precision, places: [fence] });
    else if (named.precision === precision) named.places.push(fence);
  };
  for (const [fence, place] of places)
    if (hasLabel(place)) add2(normalKey(place.name), 1 /* Label */, fence);
  const hasNumericLabels = [...keys.keys()].some((label) => /^\d+$/.test(label));
  for (const [fence, place] of places) {
    if (!hasNumericLabels) add2(String(place.span.line), 0 /* Line */, fence);
    add2(positionKey(place), 2 /* Position */, fence);
  }
  return keys;
}
function normalKey(key) {
  return key.normalize("NFC");
}
function withoutFraction(key) {
  return key.replace(/^(\d+)[.,]0+$/, "$1");
}
function ownerFinder(owners) {
  const byName = new Map(owners.map((owner) => [normalKey(owner.name), owner]));
  for (const owner of owners) byName.set(owner.name, owner);
  const named = (name) => byName.get(name) ?? byName.get(normalKey(name));
  return (key) => {
    const exact = named(key);
    if (exact !== void 0) return { owner: exact };
    const [, name, copy] = /^([^[]*)\[(\d+|\*)\]$/.exec(key) ?? [];
    const owner = name === void 0 ? void 0 : named(name);
    if (owner === void 0) return void 0;
    if (copy === "*") return { owner };
    return owner.copies === "any" || Number(copy) < owner.copies ? { owner, copy: Number(copy) } : void 0;
  };
}
var LONGEST_HEAD, ANCHOR;
var init_keys = __esm({
  "src/fences/costs/keys.ts"() {
    "use strict";
    init_places();
    init_prices();
    LONGEST_HEAD = 1e3;
    ANCHOR = /^\S(?: ?[^ {;]){0,79}/u;
  }
});

// src/fences/costs/anchors.ts
function isAnchored({ anchor, label }) {
  return anchor !== void 0 && /^\d+(@\d+)?$/.test(withoutFraction(label.text));
}
function comparable(anchor) {
  return normalKey(anchor).replace(/\s/g, "");
}
function anchorIn({ label, anchor = "" }) {
  const key = withoutFraction(label.text);
  const [line, column = 0] = key.split("@").map(Number);
  return { key, text: comparable(anchor), line, column };
}
function identityOf({ key, text }) {
  return `${key} ${text}`;
}
function align(before, after) {
  let next = 0;
  const changes = (0, import_diff.diffArrays)(before, after, { maxEditLength: MOST_EDITS });
  if (changes === void 0) return before.map(() => void 0);
  return changes.flatMap(({ added, removed, value }) => {
    const indices2 = value.map(() => removed ? void 0 : next++);
    return added ? [] : indices2;
  });
}
function alignSurely(before, after) {
  const backward = align(before.toReversed(), after.toReversed()).reverse();
  return align(before, after).map(
    (index, i) => index !== void 0 && backward[i] === after.length - 1 - index ? index : void 0
  );
}
function findAnchored(subject, owner, entries, keys) {
  const all = entries.filter(isAnchored).map(anchorIn);
  if (all.length === 0) return () => void 0;
  const anchors = [...new Map(all.map((anchor) => [identityOf(anchor), anchor])).values()].sort(
    (a, b) => a.line - b.line || a.column - b.column
  );
  const labels = new Set(entries.map(({ label }) => normalKey(label.text)));
  const texts = /* @__PURE__ */ new Map();
  for (const [fence, place] of owner.places) {
    if (hasLabel(place) && labels.delete(normalKey(place.name))) continue;
    texts.set(fence, comparable(anchorOf(subject, place)));
  }
  let found = anchors.map(
    ({ key, text }) => keys.get(key)?.places.find((fence) => texts.get(fence) === text)
  );
  if (found.includes(void 0)) {
    const fences = [...texts.keys()];
    const before = anchors.map(({ text }) => text);
    found = alignSurely(before, [...texts.values()]).map(
      (index) => index === void 0 ? index : fences[index]
    );
  }
  const named = /* @__PURE__ */ new Map();
  anchors.forEach((anchor, index) => {
    const fence = found[index];
    const precision = anchor.column === 0 ? 0 /* Line */ : 2 /* Position */;
    if (fence !== void 0) named.set(identityOf(anchor), { precision, places: [fence] });
  });
  return (entry) => named.get(identityOf(anchorIn(entry)));
}
var import_diff, MOST_EDITS;
var init_anchors = __esm({
  "src/fences/costs/anchors.ts"() {
    "use strict";
    import_diff = require("../packages/diff.cjs");
    init_keys();
    MOST_EDITS = 1e3;
  }
});

// src/fences/costs/cost-map.ts
function checkedCost(value, written, problems) {
  if (value >= 0 && value <= LARGEST_COST) return Math.abs(value);
  const fault = value < 0 ? "is negative" : "is too large";
  problems.error(
    written,
    "invalid-cost",
    `The cost ${quote(written.text)} ${fault}. A cost is a number from 0 to 1e30.`
  );
  return void 0;
}
var DEFAULT_COST, FORMULA, LARGEST_COST;
var init_cost_map = __esm({
  "src/fences/costs/cost-map.ts"() {
    "use strict";
    init_nearest();
    DEFAULT_COST = 1;
    FORMULA = /^'*[=+\-@]/;
    LARGEST_COST = 1e30;
  }
});

// src/fences/costs/resolve.ts
var resolve_exports = {};
__export(resolve_exports, {
  resolveCosts: () => resolveCosts
});
function resolveCosts(subject, map, problems) {
  const { grouped, defaultCost = map.defaultCost } = groupByOwner(ownersOf(subject.program), map, problems);
  const given = /* @__PURE__ */ new Map();
  const stale = [];
  let warningsLeft = LIMITS.warnings;
  for (const [owner, entries] of grouped) {
    const keys = placeKeys(owner);
    const anchored = findAnchored(subject, owner, [...entries.keys()], keys);
    const find = (key) => keys.get(normalKey(key)) ?? keys.get(withoutFraction(key));
    for (const [entry, copy] of entries) {
      const named = isAnchored(entry) ? anchored(entry) : lookUp(entry.label, find);
      if (named !== void 0) {
        const shares = given.get(named) ?? /* @__PURE__ */ new Map();
        given.set(named, shares);
        addShare(shares, copy, entry, problems);
      } else if (isAnchored(entry)) stale.push(entry);
      else if (warningsLeft-- > 0) warnOfPlace(owner, entry.label, problems);
    }
  }
  if (stale.length > 0) warnOfStale(stale, problems);
  const costs = costsOf(placesOf(subject.program).length, given);
  if (map.entries.some(isAnchored) && (defaultCost ?? DEFAULT_COST) === DEFAULT_COST) {
    return pricesWithGuess(subject, costs, DEFAULT_COST, PROFILE_AGAIN);
  }
  const withDefault = costs.map((cost) => cost ?? defaultCost);
  return pricesWithGuess(subject, withDefault, DEFAULT_COST, GIVE_A_DEFAULT);
}
function lookUp({ text, unescaped }, find) {
  return (unescaped === void 0 ? void 0 : find(unescaped)) ?? find(text);
}
function isDefault({ thread, label }) {
  return thread.text + label.text !== "" && [thread, label].every(({ text }) => /^(\*|default)?$/i.test(text));
}
function groupByOwner(owners, { entries }, problems) {
  const find = ownerFinder(owners);
  const grouped = /* @__PURE__ */ new Map();
  const defaults = /* @__PURE__ */ new Map();
  const unknown = /* @__PURE__ */ new Set();
  for (const entry of entries) {
    const payer = lookUp(entry.thread, find);
    if (payer !== void 0) {
      const own = grouped.get(payer.owner) ?? /* @__PURE__ */ new Map();
      grouped.set(payer.owner, own.set(entry, payer.copy));
    } else if (isDefault(entry)) {
      addShare(defaults, void 0, entry, problems);
    } else if (!unknown.has(entry.thread.text) && unknown.size < LIMITS.warnings) {
      unknown.add(entry.thread.text);
      warnOfThread(owners, entry.thread, problems);
    }
  }
  return { grouped, defaultCost: defaults.get(void 0) };
}
function addShare(shares, copy, entry, problems) {
  const subject = `${quote(entry.label.text)} of thread ${quote(entry.thread.text)}`;
  const earlier = shares.get(copy);
  if (earlier === entry.cost) {
    problems.warn(entry.label, "duplicate-cost", `${subject} is given twice. It counts once.`);
  } else if (earlier !== void 0) {
    const message = `${subject} is given two costs, ${earlier} and ${entry.cost}. Keep one, or write their sum.`;
    problems.error(entry.label, "duplicate-cost", message);
  } else if (shares.size > 0 && (copy === void 0 || shares.has(void 0))) {
    const message = `${subject} has a cost for the whole thread and one for a single copy. Keep one kind.`;
    problems.error(entry.label, "duplicate-cost", message);
  } else {
    shares.set(copy, entry.cost);
  }
}
function costsOf(count, given) {
  const costs = Array.from({ length: count });
  for (const [{ places }, shares] of [...given].sort(([a], [b]) => a.precision - b.precision)) {
    const total = [...shares.values()].reduce((sum2, cost) => sum2 + cost, 0);
    for (const place of places) costs[place] = total;
  }
  return costs;
}
function warnOfStale([{ thread, label, anchor = "" }, ...others], problems) {
  const rest = others.length === 0 ? "its count is" : `its count and ${others.length} more are`;
  problems.warn(
    label,
    "stale-profile",
    `The profile is stale: it is not clear where ${quote(anchor)} of ${quote(thread.text)} is now, so ${rest} ignored. Run \`tso-lint profile\` again.`
  );
}
function warnOfThread(owners, key, problems) {
  const names = owners.map(({ name }) => name);
  const nearest2 = suggestion(key.text.replace(/\[[^[]*$/, ""), names);
  problems.warn(
    key,
    "unknown-cost-thread",
    `The model has no thread or procedure ${quote(key.text)}, so its costs are ignored.${nearest2}`
  );
}
function warnOfPlace(owner, key, problems) {
  const places = [...owner.places.values()];
  const line = Number(/^\d+(?=@|$)/.exec(key.text)?.[0]);
  const names = places.map((place) => place.name);
  const distances = places.map(({ span }) => Math.abs(span.line - line));
  const closest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const nearest2 = suggestion(closest < 0 ? key.text : names[closest], names);
  problems.warn(
    key,
    "unknown-cost-place",
    `${quote(owner.name)} has no place ${quote(key.text)}, so this cost is ignored.${nearest2}`
  );
}
function suggestion(key, names) {
  const unique = [...new Set(names)];
  if (unique.length === 0) return "";
  const some = unique.slice(0, 5).map(quote).join(", ");
  return didYouMean(key, unique) || ` It has ${some}${unique.length > 5 ? " and more" : ""}.`;
}
var GIVE_A_DEFAULT, PROFILE_AGAIN;
var init_resolve = __esm({
  "src/fences/costs/resolve.ts"() {
    "use strict";
    init_places();
    init_limits();
    init_nearest();
    init_anchors();
    init_cost_map();
    init_keys();
    init_prices();
    GIVE_A_DEFAULT = 'If it runs often, other fences may be cheaper. Price it, or give the cost map a default: the field "default" in JSON, or the row *,*,COST in CSV.';
    PROFILE_AGAIN = "The profile may be older than this place: run `tso-lint profile` again.";
  }
});

// src/fences/costs/json.ts
var json_exports = {};
__export(json_exports, {
  parseJson: () => parseJson
});
function parseJson(problems) {
  return new JsonMap(problems).read(treeOf(problems));
}
function treeOf(problems) {
  const text = problems.lines.text.replace(/[^\S\r\n\t]/g, " ");
  const tooDeep = offsetPastDepth(text);
  if (tooDeep !== void 0) {
    const at2 = { start: tooDeep, end: tooDeep + 1 };
    return problems.fatal(at2, "cost-map-shape", `This is nested too deeply. A cost map looks like ${SHAPE}.`);
  }
  const errors = [];
  const root = (0, import_jsonc_parser.parseTree)(text, errors, { allowTrailingComma: true });
  if (root !== void 0 && errors.length === 0) return root;
  const { error, offset, length } = errors[0];
  const cause = SYNTAX_ERRORS[(0, import_jsonc_parser.printParseErrorCode)(error)] ?? "this is no valid string or number";
  const at = { start: offset, end: offset + length };
  const found = length > 0 ? ` at ${quote(problems.textOf(at))}` : "";
  return problems.fatal(at, "cost-map-syntax", `The cost map is not valid JSON${found}: ${cause}.`);
}
function offsetPastDepth(text) {
  const scanner = (0, import_jsonc_parser.createScanner)(text, true);
  const closers = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "{" || first === "[") closers.push(first === "{" ? "}" : "]");
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > DEEPEST2) return scanner.getTokenOffset();
  }
  return void 0;
}
function pathOf(thread, label) {
  return JSON.stringify([thread.text, label.text]);
}
var import_jsonc_parser, FIELDS, SHAPE, DEEPEST2, SYNTAX_ERRORS, JsonMap;
var init_json = __esm({
  "src/fences/costs/json.ts"() {
    "use strict";
    import_jsonc_parser = require("../packages/jsonc-parser.cjs");
    init_nearest();
    init_cost_map();
    FIELDS = ["version", "default", "costs", "anchors"];
    SHAPE = '{ "version": 1, "default": 1, "costs": { "THREAD": { "LABEL": 250 } } }';
    DEEPEST2 = 100;
    SYNTAX_ERRORS = {
      InvalidSymbol: "expected a number, or a name in straight double quotes",
      PropertyNameExpected: "expected a name in double quotes (a decimal number takes a point, not a comma)",
      ValueExpected: "expected a value",
      ColonExpected: "expected a colon",
      CommaExpected: "expected a comma",
      CloseBraceExpected: "a closing brace is missing",
      CloseBracketExpected: "a closing bracket is missing",
      EndOfFileExpected: "expected the end of the file",
      UnexpectedEndOfComment: "a comment is never closed",
      UnexpectedEndOfString: "a closing quote is missing",
      UnexpectedEndOfNumber: "a number is cut short"
    };
    JsonMap = class {
      constructor(problems) {
        this.problems = problems;
      }
      problems;
      read(root) {
        const fields = this.fieldsOf(root);
        const version = fields.get("version");
        if (version !== void 0 && version.value !== 1) {
          const written = this.wordOf(version);
          const message = `The cost map has version ${quote(written.text)}, and this tso-lint reads only the number 1.`;
          this.problems.fatal(written, "cost-map-version", message);
        }
        const [fallback, costs] = [fields.get("default"), fields.get("costs")];
        return {
          defaultCost: fallback && this.costOf(fallback),
          entries: costs ? this.entriesOf(costs, this.anchorsOf(fields.get("anchors"))) : []
        };
      }
      fieldsOf(root) {
        const members = this.membersOf(root, "The cost map");
        const hasCosts = members.some(([key]) => key.text === "costs");
        const fields = /* @__PURE__ */ new Map();
        for (const [key, value] of members) {
          if (fields.has(key.text)) {
            this.problems.error(key, "duplicate-cost", `The field ${quote(key.text)} is given twice. Keep one.`);
          } else if (FIELDS.includes(key.text)) {
            fields.set(key.text, value);
          } else if (!hasCosts && value.type === "object") {
            const message = `Expected the field 'costs', not ${quote(key.text)}. A cost map looks like ${SHAPE}.`;
            this.problems.error(key, "cost-map-shape", message);
          } else {
            const message = `A cost map has no field ${quote(key.text)}, so it is ignored.`;
            this.problems.warn(key, "unknown-cost-field", message + didYouMean(key.text, FIELDS));
          }
        }
        return fields;
      }
      entriesOf(costs, anchors) {
        return this.leavesOf(costs, "costs").flatMap(([thread, label, value]) => {
          const cost = this.costOf(value);
          return cost === void 0 ? [] : [{ thread, label, cost, anchor: anchors.get(pathOf(thread, label)) }];
        });
      }
      anchorsOf(field) {
        const anchors = /* @__PURE__ */ new Map();
        for (const [thread, label, value] of field ? this.leavesOf(field, "anchors") : []) {
          if (value.type === "string") anchors.set(pathOf(thread, label), String(value.value));
          else this.problems.error(this.wordOf(value), "cost-map-shape", "An anchor must be a string.");
        }
        return anchors;
      }
      leavesOf(field, name) {
        return this.membersOf(field, `The field '${name}'`).flatMap(
          ([thread, labels]) => this.membersOf(labels, `The value of thread ${quote(thread.text)}`).map(
            ([label, value]) => [thread, label, value]
          )
        );
      }
      membersOf(node, subject) {
        if (node.type !== "object") {
          const message = `${subject} must be an object. A cost map looks like ${SHAPE}.`;
          this.problems.error(this.wordOf(node), "cost-map-shape", message);
          return [];
        }
        return (node.children ?? []).map(({ children = [] }) => {
          const [key, value] = children;
          return [{ ...this.wordOf(key), text: String(key.value).trim() }, value];
        });
      }
      costOf(node) {
        const written = this.wordOf(node);
        if (node.type === "number") return checkedCost(Number(node.value), written, this.problems);
        const remedy = node.type === "string" ? "Write a number with no quotes" : "Write one";
        const message = `The cost ${quote(written.text)} is not a number. ${remedy}, such as 250 or 0.5.`;
        this.problems.error(written, "invalid-cost", message);
        return void 0;
      }
      wordOf({ offset, length }) {
        const range = { start: offset, end: offset + length };
        const text = this.problems.textOf(range).replace(/\s+/g, " ");
        return { ...range, text };
      }
    };
  }
});

// src/fences/costs/numbers.ts
function valueWith(mark, written) {
  const text = written.replace("\u2212", "-");
  if (!NOTATIONS[mark].test(text)) return void 0;
  const grouping = mark === "." ? /[,\s'’_]/g : /[.\s'’_]/g;
  return Number(text.replace(grouping, "").replace(",", "."));
}
function marksIn(cells) {
  const proves = (mark, other) => cells.some(({ text }) => valueWith(mark, text) !== void 0 && valueWith(other, text) === void 0);
  return [...proves(".", ",") ? ["."] : [], ...proves(",", ".") ? [","] : []];
}
function readColumn(cells, delimiter, problems) {
  const marks = marksIn(cells);
  return cells.map((cell) => {
    const values = { ".": valueWith(".", cell.text), ",": valueWith(",", cell.text) };
    const value = values["."] ?? values[","];
    if (value === void 0) {
      const fault = cell.text === "" ? "is missing" : `${quote(cell.text)} is not a number`;
      problems.error(cell, "invalid-cost", `The cost ${fault}. Write one such as 250 or 0.5.`);
      return void 0;
    }
    if (value === (values[","] ?? value)) return checkedCost(value, cell, problems);
    if (marks.length === 1) return checkedCost(values[marks[0]] ?? value, cell, problems);
    if (marks.length === 0 && delimiter === "," && cell.text.includes(".")) {
      return checkedCost(value, cell, problems);
    }
    problems.error(cell, "ambiguous-cost", ambiguity(cell.text));
    return void 0;
  });
}
function ambiguity(text) {
  const mark = text.includes(",") ? "comma" : "point";
  return `The cost ${quote(text)} is ambiguous: its ${mark} may separate thousands or mark decimals. Write ${text.replace(/[.,]/, "")} for the one or ${text}0 for the other.`;
}
var NOTATIONS;
var init_numbers = __esm({
  "src/fences/costs/numbers.ts"() {
    "use strict";
    init_nearest();
    init_cost_map();
    NOTATIONS = {
      ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\s'’_]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
      ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s'’_]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i
    };
  }
});

// src/fences/costs/csv.ts
var csv_exports = {};
__export(csv_exports, {
  parseCsv: () => parseCsv
});
function parseCsv(problems) {
  const { text } = problems.lines;
  const header = findHeader(text);
  if (header.missing.length > 0) {
    const lack = header.missing.length < COLUMNS.length ? `The header has no column '${header.missing.join("' or '")}'` : "The cost map has no header";
    const message = `${lack}. A CSV cost map starts with the row 'thread,label,cost', and a JSON one with '{'.`;
    problems.fatal(header, "cost-map-header", message);
  }
  const [first, ...rest] = rowsOf(text, header, problems);
  const columns = columnsOf(first, problems);
  const anchors = first.cells.findIndex((cell) => columnName(cell.text) === "anchor");
  const width = first.cells.findLastIndex((cell) => cell.text !== "") + 1;
  const rows = rest.filter((row) => holdsData(row, columns) && fits(row, width, header.delimiter, problems)).map(
    (row) => [...columns, anchors].map((column) => row.cells[column] ?? { text: "", start: row.end, end: row.end })
  );
  if (rows.length === 0) problems.warn(header, "empty-cost-map", "The cost map has a header and no costs.");
  const costs = readColumn(
    rows.map(([, , cost]) => cost),
    header.delimiter,
    problems
  );
  const entries = rows.flatMap(([thread, label, , anchor], index) => {
    const cost = costs[index];
    return cost === void 0 ? [] : [{ thread, label, cost, anchor: anchor.unescaped ?? (anchor.text || void 0) }];
  });
  return { entries };
}
function columnName(cell) {
  const name = cell.replaceAll('"', "").trim().toLowerCase();
  return name === "count" ? "cost" : name;
}
function findHeader(text) {
  let best = { start: 0, end: 0, delimiter: ",", missing: COLUMNS };
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map(columnName);
      const missing = COLUMNS.filter((column) => !names.includes(column));
      if (missing.length < best.missing.length)
        best = { start, end: start + line.length, delimiter, missing };
      if (missing.length === 0) return best;
    }
  }
  return best;
}
function rowsOf(text, header, problems) {
  const bytes = Buffer.from(text.slice(header.start));
  const rows = [];
  let [position, bytesRead] = [header.start, 0];
  try {
    (0, import_sync.parse)(bytes, {
      delimiter: header.delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: header.delimiter !== "	",
      on_record: (cells, context) => {
        const raw = bytes.toString("utf8", bytesRead, context.bytes);
        rows.push(placeRow(cells, raw, position, header.delimiter));
        [position, bytesRead] = [position + raw.length, context.bytes];
        return null;
      }
    });
  } catch (error) {
    if (!(error instanceof import_sync.CsvError)) throw error;
    const start = Math.max(position, text.indexOf('"', position));
    const message = "The cost map is not valid CSV: a quote in this row is not closed properly.";
    problems.fatal({ start, end: start + 1 }, "cost-map-syntax", message);
  }
  return rows;
}
function placeRow(values, raw, offset, delimiter) {
  let position = 0;
  const cells = values.map((value) => {
    const text = value.replace(/^"(.*)"\s+$/, "$1").trim();
    const start = text.includes('"') ? position : Math.max(position, raw.indexOf(text, position));
    const next = raw.indexOf(delimiter, start + text.length);
    position = next < 0 ? raw.length : next + 1;
    const unescaped = text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : void 0;
    return { text, unescaped, start: offset + start, end: offset + start + text.length };
  });
  return { cells, start: offset, end: offset + raw.trimEnd().length };
}
function columnsOf(header, problems) {
  const names = header.cells.map((cell) => columnName(cell.text));
  for (const column of COLUMNS) {
    const [first, last] = [names.indexOf(column), names.lastIndexOf(column)];
    if (first >= 0 && first === last) continue;
    const synonym = column === "cost" ? " ('count' is a synonym)" : "";
    const message = `The header must have exactly one column '${column}'${synonym}.`;
    problems.fatal(header.cells[last] ?? header, "cost-map-header", message);
  }
  return COLUMNS.map((column) => names.indexOf(column));
}
function holdsData({ cells }, columns) {
  const texts = columns.map((column) => cells[column]?.text ?? "");
  return !cells[0].text.startsWith("#") && texts.some((text) => text !== "") && texts.some((text, index) => columnName(text) !== COLUMNS[index]);
}
function fits({ cells }, width, delimiter, problems) {
  const extra = cells.slice(width).find((cell) => cell.text !== "");
  if (extra === void 0) return true;
  const cause = delimiter === "," ? " A comma inside a number splits it in two: write 1234 for 1,234 and 0.5 for 0,5." : "";
  problems.error(extra, "cost-map-syntax", `This row has more cells than the header.${cause}`);
  return false;
}
var import_sync, DELIMITERS, COLUMNS;
var init_csv = __esm({
  "src/fences/costs/csv.ts"() {
    "use strict";
    import_sync = require("../packages/csv-parse.cjs");
    init_cost_map();
    init_numbers();
    DELIMITERS = [",", ";", "	", "|"];
    COLUMNS = ["thread", "label", "cost"];
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  readCosts: () => readCosts
});
module.exports = __toCommonJS(stdin_exports);

// src/fences/costs/read-costs.ts
var import_diagnostic3 = require("../parts/diagnostic.cjs");

// src/syntax/encoding.ts
var import_diagnostic = require("../parts/diagnostic.cjs");
init_limits();
init_lines();
var BOM = "\uFEFF";
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decode(bytes) {
  if (bytes.length > LIMITS.fileBytes) {
    return refuse("file-too-large", `The file is larger than the limit of ${LIMITS.fileBytes >> 20} MiB.`);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("hex", 0, 4);
  if (head === "fffe0000" || head === "0000feff") {
    return refuse("invalid-encoding", "The file is in UTF-32. Save it as UTF-8.");
  }
  const order = head.startsWith("fffe") ? "le" : head.startsWith("feff") ? "be" : guessByteOrder(buffer);
  const source = order === void 0 ? decodeBytes(buffer) : decodeUtf16(buffer, order);
  if (source.text.includes("\0")) {
    const line = new Lines(source.text).lineAt(source.text.indexOf("\0"));
    return refuse("binary-file", `This is a binary file, not text: line ${line} holds a NUL character.`);
  }
  if (order !== void 0 && buffer.length % 2 === 1) {
    const message = "The file is in UTF-16 and stops in the middle of a character: it may be cut off.";
    return refuseAt(source.text, source.text.length, message);
  }
  if (source.encoding === "windows-1252" && head.startsWith("efbbbf")) {
    const text = buffer.toString("utf8", 3);
    const message = "The file is marked as UTF-8, but this character is not. Save it again as UTF-8.";
    return refuseAt(text, text.indexOf("\uFFFD"), message);
  }
  return { ok: true, value: source, diagnostics: [] };
}
function guessByteOrder(buffer) {
  if (!buffer.includes(0)) return void 0;
  const zeros = [0, 0];
  for (let at = 0; at < buffer.length; at++) if (buffer[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) < buffer.length / 8) return void 0;
  return odd > even ? "le" : "be";
}
function decodeUtf16(buffer, order) {
  const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
  return withoutMark((order === "be" ? units.swap16() : units).toString("utf16le"), `utf-16${order}`);
}
function decodeBytes(buffer) {
  const utf8 = buffer.toString("utf8");
  if (!utf8.includes("\uFFFD") || buffer.equals(Buffer.from(utf8))) return withoutMark(utf8, "utf-8");
  const text = buffer.toString("latin1").replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 128]);
  return { text, encoding: "windows-1252", bom: false };
}
function withoutMark(text, encoding) {
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding, bom };
}
function refuse(code, message) {
  return { ok: false, diagnostics: [(0, import_diagnostic.fileDiagnostic)("error", code, message)] };
}
function refuseAt(text, start, message) {
  const range = { start, end: start + 1 };
  return {
    ok: false,
    diagnostics: [new Lines(text).diagnosticAt(range, "error", "invalid-encoding", message)]
  };
}

// src/fences/costs/read-costs.ts
init_limits();
init_lines();
init_problems();

// src/syntax/read-model.ts
var import_diagnostic2 = require("../parts/diagnostic.cjs");
init_limits();
init_lines();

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
var OPEN_CONFLICT = /^<{7}(?= )/m;
var ANY_MARKER = /^(<{7,}|>{7,}|\|{7,})(?=\s|$)|^={7}$/m;
function mergeConflict(lines, pattern = ANY_MARKER) {
  const marker = pattern.exec(lines.text);
  if (marker === null) return void 0;
  const range = { start: marker.index, end: marker.index + marker[0].length };
  const message = "This is a merge-conflict marker. Resolve the conflict first.";
  return [lines.diagnosticAt(range, "error", "merge-conflict", message)];
}

// src/fences/costs/beside.ts
var PROFILE_BYTES = 64 * 2 ** 20;

// src/fences/costs/read-costs.ts
var SNIFFED_BYTES = 4096;
var TOO_LARGE = `The profile is larger than the limit of ${PROFILE_BYTES >> 20} MiB. Keep only the files that matter, as \`lcov --extract\` does.`;
async function readCosts(subject, { path, bytes }) {
  const text = await textOf(bytes);
  const reading = text.ok ? await readText(subject, path, text.value) : text;
  return { ...reading, diagnostics: reading.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
}
function refuse2(code, message) {
  return { ok: false, diagnostics: [(0, import_diagnostic3.fileDiagnostic)("error", code, message)] };
}
function profileFormatOf(text) {
  const head = text.slice(0, SNIFFED_BYTES);
  if (/^(TN|SF):/.test(head.replace(/^#.*/gm, "").trimStart())) return "lcov";
  const field = /^[\s[]*\{\s*"(gcc_version|format_version|current_working_directory|data_file|files|data)"/;
  return field.test(head) && !/"costs"\s*:/.test(text) ? "gcov" : void 0;
}
async function textOf(packed) {
  let bytes = packed;
  if (bytes.length <= PROFILE_BYTES && bytes[0] === 31 && bytes[1] === 139) {
    try {
      bytes = (await Promise.resolve().then(() => __toESM(require("node:zlib"), 1))).gunzipSync(packed, { maxOutputLength: PROFILE_BYTES });
    } catch (error) {
      const { code, message } = error;
      if (code === "ERR_BUFFER_TOO_LARGE") return refuse2("file-too-large", TOO_LARGE);
      return refuse2("profile-syntax", `The file is packed with gzip, and is damaged: ${message}.`);
    }
  }
  if (bytes.length > PROFILE_BYTES) return refuse2("file-too-large", TOO_LARGE);
  const large = bytes.length > LIMITS.fileBytes ? new TextDecoder().decode(bytes) : "";
  if (profileFormatOf(large) !== void 0) return { ok: true, value: large, diagnostics: [] };
  const source = decode(bytes);
  return source.ok ? { ...source, value: source.value.text } : source;
}
async function readText(subject, path, text) {
  if (text.trim() === "") {
    return refuse2(
      "empty-file",
      "The cost map is empty. Delete it, or fill it from `tso-lint profile` or a coverage run."
    );
  }
  const lines = new Lines(text);
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict) return { ok: false, diagnostics: conflict };
  const isJson = /^\s*\{/.test(text) || /\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text);
  const isNamedLcov = /\.(info|lcov)$/i.test(path) && !isJson && !/\blabel\b/i.test(text);
  const profile = profileFormatOf(text) ?? (isNamedLcov ? "lcov" : void 0);
  if (profile !== void 0) {
    const { priceByCoverage: priceByCoverage2 } = await Promise.resolve().then(() => (init_price(), price_exports));
    return Problems.collect(lines, (problems) => priceByCoverage2(subject, profile, problems));
  }
  const { resolveCosts: resolveCosts2 } = await Promise.resolve().then(() => (init_resolve(), resolve_exports));
  const parse2 = isJson ? (await Promise.resolve().then(() => (init_json(), json_exports))).parseJson : (await Promise.resolve().then(() => (init_csv(), csv_exports))).parseCsv;
  return Problems.collect(lines, (problems) => resolveCosts2(subject, parse2(problems), problems));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readCosts
});
