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

// src/syntax/grammar/characters.ts
function asciiMembers([, bounds, , negated]) {
  const members = new Uint8Array(128).fill(+negated);
  for (let index = 0; index < bounds.length; index += 2)
    members.fill(+!negated, bounds[index], bounds[index + 1] + 1);
  return members;
}
function beyondAscii([, bounds, patterns, negated]) {
  let pattern;
  const isListed = (code) => {
    for (let index = 0; index < bounds.length; index += 2) {
      if (code >= bounds[index] && code <= bounds[index + 1]) return true;
    }
    return patterns.length > 0 && (pattern ??= new RegExp(patterns.join("|"), "u")).test(String.fromCodePoint(code));
  };
  return (text, at) => {
    const code = text.codePointAt(at);
    if (code === void 0 || isListed(code) === negated) return -1;
    return at + (code > 65535 ? 2 : 1);
  };
}
function oneOf(set) {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    const code = text.charCodeAt(at);
    if (code < 128) return members[code] ? at + 1 : -1;
    return other(text, at);
  };
}
function runOf(set) {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    for (; ; ) {
      const code = text.charCodeAt(at);
      const next = code < 128 ? members[code] ? at + 1 : -1 : other(text, at);
      if (next < 0) return at;
      at = next;
    }
  };
}
function caseless(upperCase) {
  return (text, at) => {
    for (let index = 0; index < upperCase.length; index++, at++) {
      const code = text.charCodeAt(at);
      if ((code >= 97 && code <= 122 ? code - 32 : code) === upperCase.charCodeAt(index)) continue;
      if (code < 128 || text.charAt(at).toUpperCase() !== upperCase[index]) return -1;
    }
    return at;
  };
}
var init_characters = __esm({
  "src/syntax/grammar/characters.ts"() {
    "use strict";
  }
});

// src/syntax/grammar/matcher.ts
function matcherOf(grammar) {
  let matcher = matchers.get(grammar);
  if (matcher === void 0)
    matchers.set(grammar, matcher = new Matcher(JSON.parse(grammar.steps)));
  return matcher;
}
var NO_CHILDREN, FINISHED_ITEMS, BeyondLimit, matchers, Matcher;
var init_matcher = __esm({
  "src/syntax/grammar/matcher.ts"() {
    "use strict";
    init_limits();
    init_characters();
    NO_CHILDREN = [];
    FINISHED_ITEMS = "*";
    BeyondLimit = class extends Error {
      constructor(match) {
        super();
        this.match = match;
      }
      match;
    };
    matchers = /* @__PURE__ */ new WeakMap();
    Matcher = class {
      constructor(steps) {
        this.steps = steps;
        this.depths = new Uint16Array(steps.rules.length);
        this.spaces = this.compile(steps.spaces);
        this.start = this.compile(steps.start);
      }
      steps;
      start;
      spaces;
      rules = [];
      depths;
      /** Finished nodes that wait for their parent. Only those below `size` count, so backtracking is cheap. */
      nodes = [];
      size = 0;
      made = 0;
      mostNodes = 0;
      skippedFrom = -1;
      skippedTo = -1;
      failedAt = -1;
      failedAfter = -1;
      /** For `finishedBefore`: the failure to wait for, and the nodes that were finished when it came. */
      watch;
      match(text, mostNodes = LIMITS.syntaxNodes) {
        this.mostNodes = mostNodes;
        this.size = this.made = 0;
        this.skippedFrom = this.skippedTo = this.failedAt = -1;
        this.depths.fill(0);
        try {
          if (this.start(text, 0) >= 0) return { kind: "tree", tree: this.nodes[0] };
          return { kind: "mismatch", at: this.failedAt, after: this.failedAfter };
        } catch (error) {
          if (error instanceof BeyondLimit) return error.match;
          throw error;
        } finally {
          this.nodes = [];
        }
      }
      /** The runs of list items that matched on the way to a mismatch. Without them, the text fails in the same way. */
      finishedBefore(text, at) {
        this.watch = { at };
        this.match(text);
        const collect = (nodes) => nodes.flatMap((node) => node.rule === FINISHED_ITEMS ? [node] : collect(node.children));
        const ranges = collect(this.watch.nodes ?? []);
        this.watch = void 0;
        return ranges;
      }
      compile(step) {
        switch (step[0]) {
          case "set":
            return oneOf(step);
          case "text":
            return (text, at) => text.startsWith(step[1], at) ? at + step[1].length : -1;
          case "caseless":
            return caseless(step[1]);
          case "sequence":
            return this.sequence(step[1].map((part) => this.compile(part)));
          case "choice":
            return this.choice(step[1].map((part) => this.compile(part)));
          case "star":
            return step[1][0] === "set" ? runOf(step[1]) : this.star(this.compile(step[1]), step[2]);
          case "not":
          case "ahead":
            return this.lookahead(this.compile(step[1]), step[0] === "ahead");
          case "skip":
            return this.skip(this.compile(step[1]));
          case "token":
            return this.token(this.compile(step[1]));
          case "rule":
            return this.rules[step[1]] ??= this.rule(step[1]);
        }
      }
      sequence(parts) {
        return (text, at) => {
          for (let index = 0; index < parts.length && at >= 0; index++) at = parts[index](text, at);
          return at;
        };
      }
      choice(options) {
        return (text, at) => {
          const size = this.size;
          for (let index = 0; index < options.length; index++) {
            const end = options[index](text, at);
            if (end >= 0) return end;
            this.size = size;
          }
          return -1;
        };
      }
      star(item, spaced) {
        return (text, start) => {
          const first = this.size;
          for (let at = start; ; ) {
            const size = this.size;
            const end = item(text, at);
            if (end <= at) {
              this.size = size;
              return at;
            }
            at = end;
            if (spaced && this.watch !== void 0) {
              this.size = first;
              this.nodes[this.size++] = { rule: FINISHED_ITEMS, start, end, children: NO_CHILDREN };
            }
          }
        };
      }
      lookahead(inner, wanted) {
        return (text, at) => {
          const size = this.size;
          const found = inner(text, at) >= 0;
          this.size = size;
          return found === wanted ? at : -1;
        };
      }
      skip(inner) {
        return (text, at) => {
          if (at !== this.skippedFrom && at !== this.skippedTo) {
            this.skippedTo = this.spaces(text, at);
            this.skippedFrom = at;
          }
          return inner(text, this.skippedTo);
        };
      }
      token(inner) {
        return (text, at) => {
          const end = inner(text, at);
          if (end < 0 && at > this.failedAt) {
            this.failedAt = at;
            this.failedAfter = at === this.skippedTo ? this.skippedFrom : at;
            if (this.watch?.at === at) this.watch.nodes = this.nodes.slice(0, this.size);
          }
          return end;
        };
      }
      rule(index) {
        const [rule, step] = this.steps.rules[index];
        const { depths } = this;
        let body;
        return (text, start) => {
          if (depths[index]++ > LIMITS.nesting) throw new BeyondLimit({ kind: "too-deep", at: start });
          const first = this.size;
          const end = (body ??= this.compile(step))(text, start);
          depths[index]--;
          if (end >= 0 && rule !== "") {
            if (++this.made > this.mostNodes)
              throw new BeyondLimit({ kind: "too-large", at: start, mostNodes: this.mostNodes });
            const children = this.size === first ? NO_CHILDREN : this.nodes.slice(first, this.size);
            this.nodes[first] = { rule, start, end, children };
            this.size = first + 1;
          }
          return end;
        };
      }
    };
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
  const suggestion = nearest(name, candidates);
  return suggestion === void 0 ? "" : ` Did you mean ${quote(suggestion)}?`;
}
function quote(text) {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
var import_fastest_levenshtein, LONGEST_NAME;
var init_nearest = __esm({
  "src/syntax/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    LONGEST_NAME = 100;
  }
});

// src/syntax/model.ts
function applyEdits(text, edits) {
  let result = "";
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
var init_model = __esm({
  "src/syntax/model.ts"() {
    "use strict";
  }
});

// src/syntax/grammar/expected.ts
function expectedAt(grammar, text, at) {
  const finished = at > SHORT_TEXT ? matcherOf(grammar).finishedBefore(text, at) : [];
  const before = applyEdits(
    text.slice(0, at),
    finished.map(({ start, end }) => ({ start, end, text: " " }))
  );
  if (before.length > LONGEST_TEXT) return [];
  let original = ohmGrammars.get(grammar);
  if (original === void 0) ohmGrammars.set(grammar, original = ohm.makeRecipe(grammar.recipe));
  try {
    const result = original.match(before + text.slice(at, at + LOOKAHEAD));
    const failed = result;
    return result.failed() && failed.getRightmostFailurePosition() === before.length ? wordsFor(failed) : [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
function wordsFor(failed) {
  const words = failed.getRightmostFailures().filter((failure) => !failure.isFluffy() && !failure.text.startsWith("not ")).map(({ text, type }) => type === "string" ? `'${text}'` : text).map(
    (text) => text.replace(/^"(.*)" \(case-insensitive\)$/, "'$1'").replace("end of input", "the end of the file")
  );
  return [...new Set(words)].reverse();
}
var ohm, SHORT_TEXT, LONGEST_TEXT, LOOKAHEAD, ohmGrammars;
var init_expected = __esm({
  "src/syntax/grammar/expected.ts"() {
    "use strict";
    ohm = __toESM(require("../packages/ohm-js.cjs"), 1);
    init_model();
    init_matcher();
    SHORT_TEXT = 1e3;
    LONGEST_TEXT = 2e4;
    LOOKAHEAD = 500;
    ohmGrammars = /* @__PURE__ */ new WeakMap();
  }
});

// src/syntax/grammar/explain.ts
var explain_exports = {};
__export(explain_exports, {
  explain: () => explain
});
function explain(grammar, lines, match, advice) {
  const { text } = lines;
  TOKEN.lastIndex = match.at;
  const found = TOKEN.exec(text)?.[0] ?? "";
  const range = { start: match.at, end: match.at + found.length };
  if (match.kind === "too-large") {
    const message = match.mostNodes < LIMITS.syntaxNodes ? "From here on the model is too large for Node's heap. Raise that with NODE_OPTIONS=--max-old-space-size=2048." : `The model passes the limit of ${LIMITS.syntaxNodes} syntax nodes here, which is some 100,000 lines.`;
    return lines.diagnosticAt(range, "error", "file-too-large", message);
  }
  if (match.kind !== "mismatch") {
    const message = `This is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
    return lines.diagnosticAt(range, "error", "nesting-too-deep", message);
  }
  const expected = expectedAt(grammar, text, match.at);
  const mismatch = { ...range, text, found, after: match.after, expected };
  const sentences = [
    complaint(mismatch),
    mixedEncodingAdvice(mismatch) || advice?.(mismatch) || codePageAdvice(mismatch)
  ];
  const isMissing = found === "" || /^(an operator,)?';'$/.test(expected.join()) && lines.lineAt(match.after) < lines.lineAt(match.at);
  return lines.diagnosticAt(
    isMissing ? { start: match.after, end: match.after } : range,
    "error",
    found === "" ? "unexpected-end" : "syntax-error",
    sentences.filter(Boolean).join(" ")
  );
}
function complaint({ found, expected }) {
  const choices = [expected.slice(0, -1).join(", "), expected.at(-1)].filter(Boolean).join(" or ");
  if (found === "") return `The file ends too early${choices && `: expected ${choices}`}.`;
  return choices ? `Expected ${choices}, but found ${describe(found)}.` : `Did not expect ${describe(found)} here.`;
}
function describe(found) {
  if (found === "\n" || found === "\r") return "the end of the line";
  if (!INVISIBLE.test(found)) return quote(found);
  return `the character U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
function mixedEncodingAdvice({ text, start, end }) {
  if (!MISREAD_UTF8.test(text.slice(Math.max(0, start - 1), end + 1))) return void 0;
  return "This looks like UTF-8 in a file that also holds another encoding. Save it again as UTF-8.";
}
function codePageAdvice({ found }) {
  if (!/^[\x80-\xFF]/.test(found)) return void 0;
  return "If the file is in a code page other than Windows-1252, save it as UTF-8.";
}
var TOKEN, INVISIBLE, MISREAD_UTF8;
var init_explain = __esm({
  "src/syntax/grammar/explain.ts"() {
    "use strict";
    init_limits();
    init_nearest();
    init_expected();
    TOKEN = /[\p{L}\p{N}\p{M}_]+'*|<-|[<>=!:]=|&&|\|\||[^]|/uy;
    INVISIBLE = /^[\p{C}\p{Z}]$/u;
    MISREAD_UTF8 = /â†|Ã[\xA0-\xBF]/;
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  readLitmus: () => readLitmus
});
module.exports = __toCommonJS(stdin_exports);

// src/program/places.ts
var indices = /* @__PURE__ */ new WeakMap();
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
  const fenceAt = threads.map(() => /* @__PURE__ */ new Map());
  places.forEach(({ sites }, fence) => {
    for (const { thread, site } of sites) fenceAt[thread].set(threads[thread].sites[site].label, fence);
  });
  indices.set(threads, index = { places, fenceAt });
  return index;
}
function placesOf(program) {
  return indexOf(program).places;
}

// src/program/heap.ts
var import_node_module = require("node:module");
var OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;
function oldSpaceLimit() {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const last = [...options.matchAll(OLD_SPACE_OPTION)].at(-1);
  return last === void 0 ? Infinity : Number(last[1]) * 2 ** 20;
}
function measureHeap() {
  const v8 = (0, import_node_module.createRequire)(process.execPath)("node:v8");
  const heap = v8.getHeapStatistics();
  return { limit: Math.min(heap.heap_size_limit, oldSpaceLimit()), used: heap.used_heap_size };
}

// src/syntax/grammar/parse.ts
init_limits();
init_matcher();
var HEAP_BYTES_PER_NODE = 500;
var ALWAYS_FITS = 5e4;
function mostNodesFor(text) {
  if (text.length <= ALWAYS_FITS) return LIMITS.syntaxNodes;
  return Math.min(LIMITS.syntaxNodes, measureHeap().limit / HEAP_BYTES_PER_NODE);
}
async function parse(grammar, lines, advice) {
  const match = matcherOf(grammar).match(lines.text, mostNodesFor(lines.text));
  if (match.kind === "tree") return { ok: true, value: match.tree, diagnostics: [] };
  const { explain: explain2 } = await Promise.resolve().then(() => (init_explain(), explain_exports));
  return { ok: false, diagnostics: [explain2(grammar, lines, match, advice)] };
}

// src/syntax/grammar/tree.ts
function childrenOf(node, rule) {
  return node.children.filter((child) => child.rule === rule);
}
function optionalChild(node, rule) {
  return node.children.find((child) => child.rule === rule);
}
function lastOf({ children }) {
  return children[children.length - 1];
}
function childOf(node, rule) {
  const child = optionalChild(node, rule);
  if (child === void 0) throw new Error(`${node.rule} has no ${rule}`);
  return child;
}

// src/syntax/litmus/read-litmus.ts
init_nearest();

// src/syntax/problems.ts
init_limits();
var GaveUp = class extends Error {
};
var Problems = class _Problems {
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
function inOrder(diagnostics) {
  return diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
}

// src/syntax/threads.ts
init_limits();
init_nearest();
function checkThreads(threads, problems) {
  if (threads.length === 0) {
    const end = problems.lines.text.trimEnd().length;
    problems.fatal({ start: end, end }, "no-threads", "The file has no thread: it may be cut off.");
  }
  const firstLines = /* @__PURE__ */ new Map();
  let running = 0;
  for (const { name, copies, span } of threads) {
    const line = firstLines.get(name);
    if (line === void 0) firstLines.set(name, span.line);
    else problems.error(span, "duplicate-name", `There is already a thread ${quote(name)} on line ${line}.`);
    running += typeof copies === "number" ? copies : 1;
    if (running > LIMITS.threads) {
      problems.fatal(
        span,
        "too-many-threads",
        `This is more than the limit of ${LIMITS.threads} threads, copies included.`
      );
    }
  }
}

// src/syntax/waivers/attach.ts
init_nearest();

// src/syntax/waivers.ts
init_nearest();
var FORM = "Write 'tso-lint: allow NAMES -- REASON'.";
var DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*/i;
var NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)allow\b/i;
function parseWaiver(comment) {
  const text = withoutMarks(comment);
  const directive = DIRECTIVE.exec(text);
  if (directive === null) {
    return NEAR_MISS.test(text) ? malformed(`Its text must start with 'tso-lint:'. ${FORM}`) : void 0;
  }
  const [head, word] = directive;
  if (word.toLowerCase() !== "allow") {
    return malformed(
      `${word === "" ? "It says nothing" : `tso-lint does not know ${quote(word)} here`}. ${FORM}`
    );
  }
  const rest = text.slice(head.length);
  const dashes = rest.indexOf("--");
  const reason = dashes < 0 ? "" : rest.slice(dashes + 2).trim();
  if (/^[\s-]*$/.test(reason)) return malformed(`It needs a reason after '--'. ${FORM}`);
  const names = rest.slice(0, dashes).split(",").map((name) => name.trim());
  if (names.some((name) => name === "" || /\s/.test(name))) {
    return malformed(
      "Before '--' it needs the variables whose loads may pass the store, parted by commas, or '*' for any."
    );
  }
  if (names.length > 1 && names.includes("*"))
    return malformed("'*' stands for all variables, so it comes alone.");
  return { kind: "waiver", names, reason };
}
function malformed(problem) {
  return { kind: "malformed", message: `This comment waives nothing. ${problem}` };
}
function withoutMarks(comment) {
  const isBlock = /^\s*[/(]\*/.test(comment);
  let end = comment.trimEnd().length;
  if (isBlock && /^\*[/)]$/.test(comment.slice(end - 2, end))) {
    end -= 2;
    while (comment[end - 1] === "*") end--;
  }
  return comment.slice(0, end).replace(/^\s*(#+|\/\/+|[/(]\*+)!?/, "").split(/[\r\n]+/).map((line, index) => index > 0 ? line.replace(/^\s*\*+/, "") : line).join(" ").replace(/\s+/g, " ").trim();
}

// src/syntax/waivers/edits.ts
function keepWaiversInPlace(edits, stacks, lines) {
  return edits.flatMap((edit) => {
    const line = lines.lineAt(edit.start);
    const stack = stacks.get(line);
    const lineEnd = /\r\n?|\n/.exec(edit.text);
    if (stack === void 0 || lineEnd === null) return [edit];
    const split = lineEnd.index + lineEnd[0].length;
    const rest = edit.text.slice(split);
    if (!stack.standsAlone)
      return [{ ...edit, text: `${edit.text.slice(0, lineEnd.index)} ${rest.trimStart()}` }];
    const [above, start] = [lines.startOf(stack.firstLine), lines.startOf(line)];
    const text = lines.text.slice(start, edit.start) + edit.text.slice(0, split);
    const newLine = { ...edit, start: above, end: above, text };
    return rest === lines.text.slice(start, edit.end) ? [newLine] : [newLine, { ...edit, start, text: rest }];
  });
}

// src/program/value.ts
function toValue(exact) {
  const number = Number(exact);
  return Number.isSafeInteger(number) ? number : exact;
}
function signed(value, bits) {
  if (typeof value === "bigint" || bits > 32 && bits < 54)
    return toValue(BigInt.asIntN(bits, BigInt(value)));
  return bits > 32 ? value + 0 : value << 32 - bits >> 32 - bits;
}
function unsigned(value, bits) {
  if (typeof value === "number" && bits <= 32) return value << 32 - bits >>> 32 - bits;
  return toValue(BigInt.asUintN(bits, BigInt(value)));
}

// src/program/expression.ts
function applyUnary(operator, operand, bits = 32) {
  switch (operator) {
    case "!":
      return +(operand === 0);
    case "-":
      return applyBinary("-", 0, operand, bits);
    case "~":
      return applyBinary("^", operand, -1);
    case "signed":
      return signed(operand, bits);
    case "unsigned":
      return signed(unsigned(operand, bits), 64);
  }
}
function applyBinary(operator, left, right, bits = 32) {
  switch (operator) {
    case "<":
      return +(left < right);
    case "<=":
      return +(left <= right);
    case ">":
      return +(left > right);
    case ">=":
      return +(left >= right);
    case "==":
      return +(left === right);
    case "!=":
      return +(left !== right);
    case "<u":
      return +(left < 0 === right < 0 ? left < right : right < 0);
    case "<=u":
      return +(left < 0 === right < 0 ? left <= right : right < 0);
    case "&&":
      return +(left !== 0 && right !== 0);
    case "||":
      return +(left !== 0 || right !== 0);
    default:
      return (typeof left === "number" && typeof right === "number" ? onNumbers(operator, left, right, bits) : void 0) ?? onBigInts(operator, left, right, bits);
  }
}
function onNumbers(operator, left, right, bits) {
  if (operator === "+" || operator === "-" || operator === "*") {
    const exact = operator === "+" ? left + right : operator === "-" ? left - right : left * right;
    return Number.isSafeInteger(exact) ? signed(exact, bits) : void 0;
  }
  if ((left | 0) !== left || (right | 0) !== right) return void 0;
  if (operator === "&") return left & right;
  if (operator === "^") return left ^ right;
  if (operator === "|") return left | right;
  if (bits !== 32) return void 0;
  if (operator === "/") return left / right | 0;
  if (operator === "%") return left % right | 0;
  if (operator === "<<") return left << right;
  return operator === ">>" ? left >> right : void 0;
}
function onBigInts(operator, left, right, bits) {
  if (operator === "&") return toValue(BigInt(left) & BigInt(right));
  if (operator === "^") return toValue(BigInt(left) ^ BigInt(right));
  if (operator === "|") return toValue(BigInt(left) | BigInt(right));
  const read = operator.endsWith("u") ? unsigned : signed;
  const [a, b] = [BigInt(read(left, bits)), BigInt(read(right, bits))];
  const count = BigInt(right) & (bits > 32 ? 63n : 31n);
  switch (operator) {
    case "+":
      return signed(a + b, bits);
    case "-":
      return signed(a - b, bits);
    case "*":
      return signed(a * b, bits);
    case "/":
    case "/u":
      return b === 0n ? 0 : signed(a / b, bits);
    case "%":
    case "%u":
      return b === 0n ? 0 : signed(a % b, bits);
    case "<<":
      return signed(a << count, bits);
    default:
      return signed(a >> count, bits);
  }
}
function evaluate(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary":
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self), expression.bits);
    case "binary":
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self),
        expression.bits
      );
    case "conditional": {
      const holds = evaluate(expression.condition, registers, self) !== 0;
      return evaluate(holds ? expression.ifTrue : expression.ifFalse, registers, self);
    }
  }
}
function operandsOf(expression) {
  switch (expression.kind) {
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.condition, expression.ifTrue, expression.ifFalse];
    default:
      return [];
  }
}
function leavesOf(expression, leaves = []) {
  const operands = operandsOf(expression);
  if (operands.length === 0) leaves.push(expression);
  for (const operand of operands) leavesOf(operand, leaves);
  return leaves;
}
function registersOf(expression) {
  return leavesOf(expression).flatMap((leaf) => leaf.kind === "register" ? [leaf.register] : []);
}

// src/syntax/waivers/variables.ts
init_nearest();
var Variables = class {
  ranges = /* @__PURE__ */ new Map();
  constructor({ shared, threads }) {
    for (const { name, address, length } of shared) {
      for (const key of /* @__PURE__ */ new Set([name, name.replace(/\[\d+]$/, "")])) {
        if (!this.ranges.get(key)?.push({ address, length })) this.ranges.set(key, [{ address, length }]);
      }
    }
    for (const { instruction } of threads.flatMap(({ transitions }) => transitions)) {
      if (instruction.kind !== "load") continue;
      const [leaf] = leavesOf(instruction.address);
      if (leaf !== instruction.address || leaf.kind !== "constant" || leaf.name === void 0) continue;
      if (!this.ranges.has(leaf.name))
        this.ranges.set(leaf.name, [{ address: Number(leaf.value), length: 1 }]);
    }
  }
  addressesOf(written) {
    const plain = written.normalize().replace(/[’′]/g, "'");
    const name = this.ranges.has(plain) ? plain : plain.replace(/^(?:mem)?\[(.*)]$/i, "$1");
    if (/^(-?\d+|0x[\da-f]+)$/i.test(name)) {
      return Math.abs(Number(name)) < 2 ** 32 ? [{ address: Number(name) | 0, length: 1 }] : void 0;
    }
    return this.ranges.get(name) ?? this.element(name);
  }
  suggestion(name) {
    return didYouMean(name, this.ranges.keys());
  }
  element(name) {
    const [, array, index] = /^([^[]+)\[(\d+)]$/.exec(name) ?? [];
    const range = this.ranges.get(array)?.[0];
    return range && Number(index) < range.length ? [{ address: range.address + Number(index), length: 1 }] : void 0;
  }
};

// src/syntax/waivers/attach.ts
function withWaivers(model, comments, problems) {
  const { lines } = problems;
  const notes = /tso[-_ ]?lint/i.test(lines.text) ? comments().flatMap((range) => noteAt(range, lines)) : [];
  if (notes.length === 0) return model;
  const stores = storesByLine(model.program, lines);
  const variables = new Variables(model.program);
  const below = linesBelow(notes);
  const waivers = [];
  const waiversOf = /* @__PURE__ */ new Map();
  const stacks = /* @__PURE__ */ new Map();
  notes.forEach((note, index) => {
    const { range, parsed, firstLine, lastLine } = note;
    if (parsed.kind === "malformed") return problems.warn(range, "malformed-waiver", parsed.message);
    const line = [firstLine, lastLine, below[index]].find((candidate) => stores.has(candidate));
    if (line === void 0) {
      const message = "This waiver stands at no store. Put it on the line of the store, or on the line just above.";
      return problems.warn(range, "misplaced-waiver", message);
    }
    const addresses = resolve(parsed.names, variables, range, problems);
    if (addresses.length === 0) return;
    for (const store of stores.get(line) ?? []) {
      if (!waiversOf.get(store)?.push(waivers.length)) waiversOf.set(store, [waivers.length]);
    }
    waivers.push({ span: lines.span(range), names: parsed.names, reason: parsed.reason, addresses });
    if (line > lastLine && !stacks.has(line)) stacks.set(line, note);
  });
  if (waivers.length === 0) return model;
  const threads = model.program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map(
      (transition) => waiversOf.has(transition) ? { ...transition, waivers: waiversOf.get(transition) } : transition
    )
  }));
  return {
    ...model,
    program: { ...model.program, threads, waivers },
    insertFences: (fences) => keepWaiversInPlace(model.insertFences(fences), stacks, lines)
  };
}
function noteAt(range, lines) {
  const parsed = parseWaiver(lines.text.slice(range.start, range.end));
  if (parsed === void 0) return [];
  const [firstLine, lastLine] = [lines.lineAt(range.start), lines.lineAt(range.end)];
  const standsAlone = lines.indentBefore(range.start) !== void 0 && lines.text.slice(range.end, lines.endOf(lastLine)).trim() === "";
  return [{ range, parsed, firstLine, lastLine, standsAlone }];
}
function linesBelow(notes) {
  const below = notes.map(({ lastLine }) => lastLine + 1);
  for (let index = notes.length - 2; index >= 0; index--) {
    const next = notes[index + 1];
    if (next.standsAlone && next.firstLine === below[index]) below[index] = below[index + 1];
  }
  return below;
}
function storesByLine({ threads }, lines) {
  const stores = /* @__PURE__ */ new Map();
  for (const store of threads.flatMap(({ transitions }) => transitions)) {
    if (store.instruction.kind !== "store" || store.synthetic) continue;
    let written = { span: store.span, caller: store.call };
    for (; written !== void 0; written = written.caller) {
      for (let line = lines.lineAt(written.span.end - 1); line >= written.span.line; line--) {
        stores.set(line, (stores.get(line) ?? /* @__PURE__ */ new Set()).add(store));
      }
    }
  }
  return stores;
}
function resolve(names, variables, range, problems) {
  if (names[0] === "*") return "any";
  return names.flatMap((name) => {
    const addresses = variables.addressesOf(name);
    if (addresses !== void 0) return addresses;
    const message = `${quote(name)} is no shared variable, so the waiver accepts no load of it.${variables.suggestion(name)}`;
    problems.warn(range, "unknown-waiver-name", message);
    return [];
  });
}

// src/syntax/waivers/comments.ts
function litmusComments(text, preamble) {
  const bounds = [0, preamble.start, preamble.end, text.length];
  return bounds.slice(1).flatMap((end, index) => nestingComments(text.slice(0, end), bounds[index]));
}
function nestingComments(text, from) {
  const comments = [];
  const [opening, bracket] = [/\(\*|(#(?!\d)|\/\/)[^\r\n]*/g, /\(\*|\*\)/g];
  opening.lastIndex = from;
  for (let first = opening.exec(text); first !== null; first = opening.exec(text)) {
    bracket.lastIndex = opening.lastIndex;
    for (let depth = first[0] === "(*" ? 1 : 0; depth > 0; ) {
      const next = bracket.exec(text);
      if (next === null) return comments;
      depth += next[0] === "(*" ? 1 : -1;
    }
    comments.push({ start: first.index, end: opening.lastIndex = bracket.lastIndex });
  }
  return comments;
}

// src/syntax/litmus/condition.ts
init_nearest();

// src/program/program.ts
var sortedShared = /* @__PURE__ */ new WeakMap();
function sharedAt({ shared }, address) {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if (address < sorted[middle].address) high = middle;
    else if (address >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return void 0;
}
function initialValue(program, address, bytes = 1) {
  if (program.memory !== void 0) return program.memory.initial(address, bytes);
  const shared = sharedAt(program, address);
  if (shared === void 0) return 0;
  return typeof shared.initial === "object" ? shared.initial[address - shared.address] : shared.initial;
}
function addressName(program, address, bytes = 1) {
  if (program.memory !== void 0) return program.memory.name(address, bytes);
  const shared = sharedAt(program, address);
  return shared?.isArray ? `${shared.name}[${address - shared.address}]` : shared?.name;
}
function faultOf({ memory }, { kind, bytes = 1 }, address) {
  return memory?.fault(address, bytes, kind);
}
function expressionsOf(instruction) {
  switch (instruction.kind) {
    case "load":
      return [instruction.address];
    case "store":
      return [instruction.address, instruction.value];
    case "assign":
      return [instruction.value];
    case "assert":
    case "expect":
      return [instruction.condition];
    case "allocate":
    case "free":
      return [instruction.block];
    default:
      return [];
  }
}

// src/syntax/addresses.ts
function allocator(taken) {
  let next = 1;
  return (length) => {
    let start = next;
    for (; next < start + length; next++) if (taken.has(next)) start = next + 1;
    return start;
  };
}

// src/syntax/litmus/context.ts
init_nearest();
var PAGE = 4096;
var Context = class {
  constructor(dialect, problems, sections) {
    this.dialect = dialect;
    this.problems = problems;
    this.numbers = sections.flatMap(numberNodes).map((node) => literal(problems.textOf(node)));
    this.allocate = allocator(new Set(this.numbers.map((number) => Math.floor(Number(number) / PAGE))));
  }
  dialect;
  problems;
  shared = [];
  /** Every number in the parts of the test that count, as the test means it. */
  numbers;
  /** Set once the instructions are read, and before any is lowered. */
  word = 32;
  locations = /* @__PURE__ */ new Map();
  allocate;
  /** A name, the same however its accents are composed. */
  nameAt(range) {
    return this.problems.textOf(range).normalize();
  }
  /** A number of at most `bits`, signed or not. */
  valueAt(range, bits) {
    const written = this.problems.textOf(range);
    const value = literal(written);
    if (fitsIn(value, bits)) return value;
    this.problems.error(range, "number-out-of-range", `${quote(written)} does not fit in ${bits} bits.`);
    return 1;
  }
  /** A length, an index or an offset. */
  numberAt(range) {
    return Number(signed(this.valueAt(range, 32), 32));
  }
  isLocation(name) {
    return this.locations.has(name);
  }
  /** The address of a location. As in herdtools7, one that is not declared comes to be when it is used. */
  addressOf(name) {
    const { address, name: shown } = this.locations.get(name) ?? this.declare(name, [name], 0)[0];
    return { kind: "constant", value: address, name: shown };
  }
  /** Lays out `cells`, each `bytes` after the one before, and has `name` stand for the first. */
  declare(name, cells, bytes) {
    const start = this.reserve(cells.length * bytes);
    const shared = cells.map((cell, index) => ({
      name: cell,
      address: start + index * bytes,
      length: 1,
      isArray: false,
      initial: 0
    }));
    this.locations.set(name, shared[0]);
    for (const cell of shared) this.shared.push(cell);
    return shared;
  }
  /** The start of that many bytes, and at least a page, which no location has and no number in the test names. */
  reserve(bytes) {
    return this.allocate(Math.floor(bytes / PAGE) + 1) * PAGE;
  }
};
function numberNodes(node) {
  return node.rule === "number" ? [node] : node.children.flatMap(numberNodes);
}
function fitsIn(value, bits) {
  return value >= -(2 ** (bits - 1)) && value < 2 ** bits;
}
function literal(written) {
  const digits = written.replace(/^- */, "");
  const magnitude = Number(digits) > 2 ** 65 ? 2n ** 65n : BigInt(digits);
  const value = digits === written ? magnitude : -magnitude;
  return fitsIn(value, 64) ? signed(value, 64) : toValue(value);
}

// src/syntax/litmus/expressions.ts
function constant(value, bits = 32) {
  return { kind: "constant", value: signed(value, Math.max(bits, 32)) };
}
function binary(left, operator, right, bits = 32) {
  const operand = typeof right === "number" ? constant(right) : right;
  return { kind: "binary", operator, left, right: operand, ...bits === 64 && { bits } };
}
function not(operand) {
  return { kind: "unary", operator: "!", operand };
}
function times(value, factor, bits = 32) {
  return factor === 1 ? value : binary(value, "*", factor, bits);
}
function shifted(value, count, bits) {
  return bits === 64 ? binary(value, "<<", count, bits) : times(value, 2 ** count);
}
function truncated(value, bits, word) {
  if (bits >= word) return value;
  if (bits === 32) {
    if (value.kind !== "constant") return { kind: "unary", operator: "signed", operand: value, bits };
    return { ...value, value: signed(value.value, bits) };
  }
  const mask = (1 << bits) - 1;
  return value.kind === "constant" ? constant(applyBinary("&", value.value, mask)) : binary(value, "&", mask);
}
function zeroExtended(value, word) {
  return word === 32 ? value : { kind: "unary", operator: "unsigned", operand: value, bits: 32 };
}

// src/syntax/litmus/condition.ts
var ConditionReader = class {
  constructor(state, initial, context) {
    this.state = state;
    this.initial = initial;
    this.context = context;
  }
  state;
  initial;
  context;
  /** The outcome of `exists` or `~exists` must not occur, and that of `forall` must, where the `filter` holds. */
  read(final) {
    const { problems } = this.context;
    const node = optionalChild(final, "Condition_quantified") ?? optionalChild(final, "Condition_observed");
    if (node === void 0) return void 0;
    const written = problems.textOf(node.children[0]).toLowerCase();
    const [isNegated, isUniversal] = [/^(~|not)/.test(written), written.endsWith("forall")];
    const outcome = node.rule === "Condition_observed" ? this.observations(node) : this.proposition(lastOf(node));
    const filter = optionalChild(final, "Filter");
    const premises = [...filter ? [this.proposition(lastOf(filter))] : [], ...this.state.ended()];
    const condition = joined("||", [...premises.map(not), isUniversal ? outcome : not(outcome)]);
    return {
      quantifier: isUniversal === isNegated ? "exists" : isUniversal ? "forall" : "~exists",
      property: { addresses: this.state.addresses, condition, span: problems.lines.span(node) }
    };
  }
  /** `observed` lists outcomes, parted by `and`. As in herdtools7, it asks whether one of them exists. */
  observations({ children }) {
    const outcomes = [[constant(1)]];
    for (const node of children.slice(1)) {
      if (node.rule === "and") outcomes.push([constant(1)]);
      else outcomes[outcomes.length - 1].push(this.comparison(node));
    }
    return joined(
      "||",
      outcomes.map((parts) => joined("&&", parts))
    );
  }
  /** As in herdtools7, `=>` binds most tightly, then `/\`, then `\/`. */
  proposition({ children }) {
    const split = (nodes, connective) => {
      const parts = [[]];
      for (const node of nodes) {
        if (node.rule === "connective" && this.context.problems.textOf(node) === connective) parts.push([]);
        else parts[parts.length - 1].push(node);
      }
      return parts;
    };
    const implication = (nodes) => {
      const parts = split(nodes, "=>").map(([node]) => this.negation(node));
      return joined("||", [...parts.slice(0, -1).map(not), parts[parts.length - 1]]);
    };
    const conjunction = (nodes) => joined("&&", split(nodes, "/\\").map(implication));
    return joined("||", split(children, "\\/").map(conjunction));
  }
  negation(node) {
    const operand = lastOf(node);
    const value = operand.rule === "Parenthesized" ? this.proposition(operand.children[0]) : operand.rule === "Comparison" ? this.comparison(operand) : constant(+/^t/i.test(this.context.problems.textOf(operand)));
    return childrenOf(node, "not").length % 2 === 1 ? not(value) : value;
  }
  comparison(node) {
    const { problems } = this.context;
    const [left, relation, right] = node.children;
    const [target] = left.children;
    const isList = right.rule === "Value_array";
    const observed = isList ? this.state.elementsOf(target) : [this.state.observe(target)];
    const others = (isList ? right.children : [right]).map((side) => this.side(side));
    if (observed.length !== others.length) {
      const message = `${quote(problems.textOf(left))} has ${counted(observed.length, "element")}, not ${others.length}.`;
      problems.fatal(right, "unsupported-condition", message);
    }
    const equal = joined(
      "&&",
      observed.map((one, index) => this.equality(one, others[index]))
    );
    return problems.textOf(relation).startsWith("=") ? equal : not(equal);
  }
  /** On the right, a bare name is its address. What a location holds is written `[x]` or `*x`. */
  side(node) {
    const { initial, context } = this;
    if (node.rule !== "State") {
      const value = initial.valueOf(node.rule === "Scalar" ? node : childOf(node, "Scalar"), context.word);
      return { value: constant(value, context.word), bits: 0 };
    }
    const [target] = node.children;
    if (target.rule !== "Element" || target.start > node.start) return this.state.observe(target);
    return { value: constant(initial.addressesAt(target, false)[0]), bits: 0 };
  }
  /** At the size that the test uses, so that a byte of 255 is also -1. It is not 511. */
  equality(left, right) {
    const { word } = this.context;
    const bits = Math.max(left.bits, right.bits);
    if (right.value.kind === "constant" && !fitsIn(right.value.value, bits)) return constant(0);
    return binary(truncated(left.value, bits, word), "==", truncated(right.value, bits, word));
  }
};
function joined(operator, operands) {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  return binary(joined(operator, operands.slice(0, half)), operator, joined(operator, operands.slice(half)));
}

// src/syntax/fresh-names.ts
var FreshNames = class {
  /** `reserved` is not copied, so it may be large and serve many. */
  constructor(taken, reserved) {
    this.reserved = reserved;
    this.taken = new Set(taken);
  }
  reserved;
  taken;
  counts = /* @__PURE__ */ new Map();
  /** `wish`, or else `wish_2`, `wish_3` and so on. Primes stay at the end, where .tso wants them. */
  take(wish) {
    let name = wish;
    let count = this.counts.get(wish) ?? 1;
    while (this.taken.has(name) || this.reserved?.has(name)) name = withSuffix(wish, `_${++count}`);
    this.counts.set(wish, count);
    this.taken.add(name);
    return name;
  }
};
function withSuffix(name, suffix) {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return name.slice(0, end) + suffix + name.slice(end);
}

// src/syntax/litmus/final-state.ts
init_nearest();

// src/syntax/litmus/initial-state.ts
init_nearest();

// src/syntax/litmus/flags.ts
var FLAGS = ["ZF", "SF", "CF", "OF"];
var less = (flag) => binary(flag("SF"), "!=", flag("OF"));
var CONDITIONS = [
  ["e z", "ne nz", (flag) => flag("ZF")],
  ["s", "ns", (flag) => flag("SF")],
  ["o", "no", (flag) => flag("OF")],
  ["b c nae", "nb nc ae", (flag) => flag("CF")],
  ["be na", "nbe a", (flag) => binary(flag("CF"), "||", flag("ZF"))],
  ["l nge lt", "nl ge", less],
  ["le ng", "nle g gt", (flag) => binary(flag("ZF"), "||", less(flag))]
];
function conditionNamed(name) {
  for (const [holds, fails, condition] of CONDITIONS) {
    if (holds.split(" ").includes(name)) return condition;
    if (fails.split(" ").includes(name)) return (flag) => not(condition(flag));
  }
  return void 0;
}
function aligned(value, bits) {
  return times(value, bits < 32 ? 2 ** (32 - bits) : 1);
}
var isNegative = (value) => binary(value, "<", 0);
var isBelow = (left, right, bits) => bits === 64 ? binary(left, "<u", right) : binary(binary(left, "^", 2 ** 31), "<", binary(right, "^", 2 ** 31));
function resultFlags(result) {
  return { ZF: binary(result, "==", 0), SF: isNegative(result) };
}
function logicFlags(result, bits) {
  const cleared = { kind: "constant", value: 0 };
  return { ...resultFlags(aligned(result, bits)), CF: cleared, OF: cleared };
}
function arithmeticFlags(left, operator, right, bits) {
  const [a, b] = [aligned(left, bits), aligned(right, bits)];
  const result = binary(a, operator, b, bits);
  const signsDiffer = binary(b, "^", operator === "+" ? result : a);
  return {
    ...resultFlags(result),
    CF: operator === "+" ? isBelow(result, a, bits) : isBelow(a, b, bits),
    OF: isNegative(binary(binary(a, "^", result), "&", signsDiffer))
  };
}
function shiftFlags(value, count, bits) {
  if (count === 0) return {};
  const beforeLast = shifted(aligned(value, bits), count - 1, bits);
  const result = shifted(beforeLast, 1, bits);
  return {
    ...resultFlags(result),
    CF: isNegative(beforeLast),
    OF: isNegative(binary(beforeLast, "^", result))
  };
}

// src/syntax/litmus/registers.ts
function registerPart(written, dialect) {
  const name = written.toLowerCase();
  const numbered = /^(r(?:[89]|1[0-5]))([dwb]?)$/.exec(name);
  if (numbered !== null) {
    const bits = { d: 32, w: 16, b: 8 }[numbered[2]] ?? 64;
    return dialect === "att" ? { register: numbered[1], bits, shift: 0 } : void 0;
  }
  const whole = (stem) => wholeRegister(stem, dialect);
  const word = /^([re]?)([abcd]x|[sd]i|[sb]p)$/.exec(name);
  if (word !== null) return { register: whole(word[2]), bits: { r: 64, e: 32 }[word[1]] ?? 16, shift: 0 };
  if (/^[abcd][lh]$/.test(name)) {
    return { register: whole(`${name[0]}x`), bits: 8, shift: name[1] === "h" ? 8 : 0 };
  }
  return /^([sd]i|[sb]p)l$/.test(name) ? { register: whole(name.slice(0, 2)), bits: 8, shift: 0 } : void 0;
}
function symbolicRegister(name) {
  return { register: `%${name}`, shift: 0 };
}
function wholeRegister(stem, dialect) {
  return dialect === "att" ? `r${stem}` : `E${stem.toUpperCase()}`;
}
function extract({ bits = 64, shift }, whole, word) {
  return shift === 0 ? truncated(whole, bits, word) : binary(binary(whole, "&", 65280), "/", 256);
}
function merge({ bits = 64, shift }, whole, value, word) {
  if (bits >= 32) return bits === 32 ? zeroExtended(value, word) : value;
  const kept = binary(whole, "&", ~((1 << bits) - 1 << shift));
  return binary(kept, "|", times(truncated(value, bits, word), 1 << shift));
}

// src/syntax/litmus/initial-state.ts
var LONGEST_ARRAY = 1024;
var QUALIFIERS = ["_Atomic", "volatile", "signed", "unsigned"];
var BYTES_OF_TYPE = new Map([
  ...[1, 2, 4, 8].flatMap(
    (bytes) => ["int", "uint"].map((type) => [`${type}${8 * bytes}_t`, bytes])
  ),
  ...Object.entries({ char: 1, short: 2, int: 4, atomic_t: 4, atomic_int: 4, long: 8 })
]);
var POINTER_TYPES = ["void", "intptr_t", "uintptr_t", "size_t"];
function isSpecialRegister(name) {
  return [...FLAGS, "EIP", "RIP", "CS"].includes(name);
}
var InitialState = class {
  /** `threads` holds the number of each thread in the table. */
  constructor(block, threads, context) {
    this.threads = threads;
    this.context = context;
    const declarations = childrenOf(block, "Declaration");
    for (const declaration of declarations) this.declareArray(declaration);
    for (const declaration of declarations) this.assign(declaration);
  }
  threads;
  context;
  arrays = /* @__PURE__ */ new Map();
  /** By address for memory. By `THREAD:REGISTER` for registers, where a symbolic one may have no thread. */
  values = /* @__PURE__ */ new Map();
  ofRegister(thread, register) {
    const value = this.values.get(`${thread}:${register}`) ?? this.values.get(`:${register}`);
    return value && signed(value, this.context.word);
  }
  ofAddress(address) {
    return signed(this.values.get(address) ?? 0, this.context.word);
  }
  /** The addresses of the array that a bare name stands for. */
  arrayAt({ rule, children }) {
    if (rule !== "Element" || children.length > 1) return void 0;
    return this.arrays.get(this.context.nameAt(children[0]))?.map(({ address }) => address);
  }
  declareArray(declaration) {
    const { context } = this;
    const bytes = this.bytesOf(declaration);
    const [nameNode, lengthNode] = optionalChild(declaration, "Element")?.children ?? [];
    if (lengthNode === void 0 || optionalChild(declaration, "Type") === void 0) return;
    const [name, length] = [context.nameAt(nameNode), context.numberAt(lengthNode)];
    if (length < 1 || length > LONGEST_ARRAY) {
      const message = `An array in a litmus test has from 1 to ${LONGEST_ARRAY} elements.`;
      context.problems.fatal(lengthNode, "number-out-of-range", message);
    }
    if (this.arrays.has(name)) {
      context.problems.fatal(nameNode, "duplicate-name", `${quote(name)} is declared twice.`);
    }
    const names = Array.from({ length }, (_, index) => `${name}[${index}]`);
    this.arrays.set(name, context.declare(name, names, bytes));
  }
  bytesOf(declaration) {
    const { problems, dialect } = this.context;
    const types = childrenOf(declaration, "Type").map((node) => {
      const type = problems.textOf(node.children[0]);
      const known = [...BYTES_OF_TYPE.keys(), ...POINTER_TYPES, ...QUALIFIERS];
      if (known.includes(type)) return type;
      const hint = didYouMean(type, known) || " If it is a location, a ';' is missing after it.";
      return problems.fatal(node.children[0], "unknown-type", `${quote(type)} is not a known type.${hint}`);
    });
    const pointerBytes = dialect === "att" ? 8 : 4;
    if (optionalChild(declaration, "pointer") || types.some((type) => POINTER_TYPES.includes(type))) {
      return pointerBytes;
    }
    if (types.filter((type) => type === "long").length === 1) return pointerBytes;
    return types.map((type) => BYTES_OF_TYPE.get(type)).find((bytes) => bytes !== void 0) ?? 4;
  }
  assign(declaration) {
    const [target, value] = declaration.children.filter(({ rule }) => rule !== "Type" && rule !== "pointer");
    const scalars = value === void 0 ? [] : value.rule === "Scalar" ? [value] : value.children;
    const isRegister = target.rule === "Target_register" || target.rule === "Target_symbolic";
    const [thread, part] = isRegister ? this.registerAt(target) : [];
    const keys = part ? [`${thread}:${part.register}`] : this.addressesAt(target, optionalChild(declaration, "Type") !== void 0);
    const { problems } = this.context;
    if (value !== void 0 && scalars.length !== keys.length) {
      const message = `${quote(problems.textOf(target))} takes ${keys.length} initial value${keys.length === 1 ? "" : "s"}, not ${scalars.length}.`;
      problems.fatal(value, "invalid-initial-value", message);
    }
    const isWide = this.context.dialect === "att" || this.bytesOf(declaration) === 8;
    const bits = Math.max(32, part?.bits ?? (isWide ? 64 : 32));
    scalars.forEach((scalar, index) => {
      const number = this.valueOf(scalar, bits);
      const whole = part ? evaluate(merge(part, constant(0), constant(number, 64), 32), [], 0) : number;
      if ((this.values.get(keys[index]) ?? whole) !== whole) {
        problems.error(target, "duplicate-name", `${quote(problems.textOf(target))} has two initial values.`);
      }
      this.values.set(keys[index], whole);
    });
  }
  /** The thread is empty for a symbolic register that names none. */
  registerAt({ children }) {
    const { problems, dialect } = this.context;
    const nameNode = children[children.length - 1];
    const thread = children.length === 1 ? "" : Number(problems.textOf(children[0]).replace(/p/i, ""));
    if (thread !== "" && !this.threads.includes(thread)) {
      problems.fatal(children[0], "unknown-thread", `The test has no thread P${thread}.`);
    }
    const name = this.context.nameAt(nameNode).replace("%", "");
    const upper = name.toUpperCase();
    const part = isSpecialRegister(upper) ? { register: upper, shift: 0 } : registerPart(name, dialect);
    if (part === void 0 && nameNode.rule !== "symbol") {
      problems.fatal(nameNode, "unknown-register", `${quote(name)} is not a general-purpose register.`);
    }
    return [thread, part ?? symbolicRegister(name)];
  }
  /** The one address that `x` or `t[1]` names, or all those of an array that is being declared. */
  addressesAt(element, declares) {
    const { context } = this;
    const [nameNode, indexNode] = element.children;
    const name = context.nameAt(nameNode);
    if (indexNode === void 0) return [context.addressOf(name).value];
    const cells = this.arrays.get(name) ?? [];
    if (declares) return cells.map(({ address }) => address);
    const cell = cells[context.numberAt(indexNode)];
    if (cell === void 0) {
      const message = `${quote(context.problems.textOf(element))} is not an element of a declared array.`;
      return context.problems.fatal(element, "invalid-initial-value", message);
    }
    return [cell.address];
  }
  /** A `Scalar` node: a number of at most `bits`, or an address. */
  valueOf({ children: [node] }, bits) {
    return node.rule === "number" ? this.context.valueAt(node, bits) : this.addressesAt(node, false)[0];
  }
};

// src/syntax/litmus/thread.ts
init_nearest();

// src/syntax/litmus/automaton.ts
var Automaton = class {
  constructor(sourceLabels, initialValue2) {
    this.initialValue = initialValue2;
    this.names = new FreshNames(sourceLabels);
  }
  initialValue;
  labels = [];
  transitions = [];
  registers = [];
  registerIndices = /* @__PURE__ */ new Map();
  names;
  /** Transitions whose target is whatever comes next. */
  open = [];
  current;
  /** A new label, with the source's name for it or a made-up one. */
  label(line, name = this.names.take(`line${line}`)) {
    return this.labels.push(name) - 1;
  }
  register(name) {
    let register = this.registerIndices.get(name);
    if (register === void 0) {
      register = this.registers.push({ name, initial: this.initialValue(name) }) - 1;
      this.registerIndices.set(name, register);
    }
    return { kind: "register", register };
  }
  /** Makes what `lower` emits the way from `entry` to `next`. A witness shows at least one step of it. */
  instruction(entry, next, span, lower) {
    const current = this.current = { entry, span, shown: false };
    lower();
    if (!current.shown) this.emit({ kind: "skip" });
    this.goto(next);
  }
  emit(instruction, synthetic = false) {
    this.leave(this.here(), instruction, synthetic);
  }
  choose(condition, whenTrue, whenFalse) {
    const from = this.here();
    this.leave(from, { kind: "assert", condition }, false);
    whenTrue();
    const ends = this.open;
    this.leave(from, { kind: "assert", condition: not(condition) }, false);
    whenFalse?.();
    this.open.push(...ends);
  }
  goto(to) {
    for (const transition of this.open.splice(0)) this.transitions.push({ ...transition, to });
  }
  here() {
    const { entry, span } = this.current;
    if (this.open.length === 0) return entry;
    const label = this.label(span.line);
    this.goto(label);
    return label;
  }
  leave(from, instruction, synthetic) {
    const current = this.current;
    current.shown ||= !synthetic;
    this.open = [{ from, instruction, span: current.span, ...synthetic && { synthetic } }];
  }
};

// src/syntax/litmus/semantics.ts
var LOGIC = { and: "&", or: "|", xor: "^", test: "&" };
var Semantics = class {
  constructor(operation, thread) {
    this.operation = operation;
    this.thread = thread;
    this.automaton = thread.automaton;
    this.word = thread.word;
    this.bits = Math.min(operation.bits ?? thread.defaultBits, thread.word);
  }
  operation;
  thread;
  automaton;
  word;
  bits;
  /** `target` is the label where a jump or `ret` goes. */
  lower(target) {
    if (this.operation.locked) this.automaton.emit({ kind: "lock" });
    this.execute(target);
    if (this.operation.locked) this.automaton.emit({ kind: "unlock" });
  }
  execute(target) {
    const { automaton } = this;
    const { mnemonic, operands } = this.operation;
    const [destination, source] = operands;
    switch (mnemonic) {
      case "nop":
        return;
      case "mfence":
        return automaton.emit({ kind: "mfence" });
      case "jmp":
      case "ret":
        automaton.emit({ kind: "skip" });
        return automaton.goto(target);
      case "j":
        return automaton.choose(this.condition(), () => automaton.goto(target));
      case "set":
        return this.write(destination, this.condition());
      case "cmov": {
        const value = this.read(source, "operand");
        const keep = () => this.write(destination, this.read(destination, "old"));
        const clears = this.bits === 32 && this.word === 64;
        return automaton.choose(
          this.condition(),
          () => this.write(destination, value),
          clears ? keep : void 0
        );
      }
      case "mov":
        return this.move(destination, source);
      case "lea":
        return this.write(destination, this.addressOf(source));
      case "xchg":
      case "xadd":
        return this.exchange(destination, source);
      case "cmpxchg":
        return this.compareAndExchange(destination, source);
      default:
        return this.calculate(destination, source);
    }
  }
  move(destination, source) {
    const isWhole = destination.kind === "register" && Math.min(this.bits, destination.bits ?? 64) >= this.word;
    if (isWhole && source.kind === "memory") this.read(source, destination.register);
    else this.write(destination, this.read(source, "operand"));
  }
  calculate(destination, source) {
    const { mnemonic } = this.operation;
    const right = source === void 0 ? constant(1) : this.read(source, "operand");
    const [result, flags] = this.outcome(this.read(destination, "old"), right);
    this.setFlags(flags);
    if (mnemonic !== "cmp" && mnemonic !== "test") this.write(destination, result);
  }
  outcome(left, right) {
    const { bits } = this;
    const { mnemonic } = this.operation;
    switch (mnemonic) {
      case "and":
      case "or":
      case "xor":
      case "test": {
        const result = binary(left, LOGIC[mnemonic], right);
        return [result, logicFlags(result, bits)];
      }
      case "not":
        return [binary(left, "^", -1), {}];
      case "neg":
        return [binary(constant(0), "-", left, bits), arithmeticFlags(constant(0), "-", left, bits)];
      case "shl": {
        const count = shiftCount(this.operation);
        return [shifted(left, count, bits), shiftFlags(left, count, bits)];
      }
      default: {
        const operator = ["add", "inc", "xadd"].includes(mnemonic) ? "+" : "-";
        const flags = arithmeticFlags(left, operator, right, bits);
        const keepsCarry = mnemonic === "inc" || mnemonic === "dec";
        return [binary(left, operator, right, bits), keepsCarry ? { ...flags, CF: void 0 } : flags];
      }
    }
  }
  /** The register is written last, since the address may depend on it. */
  exchange(destination, source) {
    const old = this.snapshot(destination);
    const value = this.read(source, "operand");
    const [result, flags] = this.operation.mnemonic === "xadd" ? this.outcome(old, value) : [value, {}];
    this.setFlags(flags);
    this.write(destination, result);
    const isSame = destination.kind === "register" && destination.register === source.register && destination.shift === source.shift;
    if (!isSame) this.write(source, old);
  }
  /** As in herdtools7, and as `cas` does, a failed comparison stores nothing. */
  compareAndExchange(destination, source) {
    const register = wholeRegister("ax", this.thread.dialect);
    const accumulator = { kind: "register", register, bits: this.bits, shift: 0 };
    const [expected, old] = [this.read(accumulator, "operand"), this.read(destination, "old")];
    this.setFlags(arithmeticFlags(expected, "-", old, this.bits));
    this.automaton.choose(
      binary(expected, "==", old),
      () => this.write(destination, this.read(source, "operand")),
      () => this.write(accumulator, old)
    );
  }
  /** The operand's value, in a register that writing to the operand leaves alone. */
  snapshot(operand) {
    const value = this.read(operand, "old");
    if (operand.kind === "memory") return value;
    const copy = this.automaton.register("old");
    this.automaton.emit({ kind: "assign", register: copy.register, value }, true);
    return copy;
  }
  /** An operand in memory is loaded into the register `scratch`. */
  read(operand, scratch) {
    const { automaton, bits, word } = this;
    if (operand.kind === "immediate") return truncated(operand.value, bits, word);
    if (operand.kind === "register") {
      const part = { ...operand, bits: Math.min(bits, operand.bits ?? bits) };
      return extract(part, automaton.register(operand.register), word);
    }
    const address = this.addressOf(operand);
    const loaded = automaton.register(scratch);
    automaton.emit({ kind: "load", register: loaded.register, address });
    return truncated(loaded, bits, word);
  }
  write(operand, result) {
    const { automaton, bits, word } = this;
    const value = truncated(result, bits, word);
    if (operand.kind === "memory") automaton.emit({ kind: "store", address: this.addressOf(operand), value });
    if (operand.kind !== "register") return;
    const whole = automaton.register(operand.register);
    const synthetic = this.operation.operands.some(({ kind }) => kind === "memory");
    automaton.emit(
      { kind: "assign", register: whole.register, value: merge(operand, whole, value, word) },
      synthetic
    );
  }
  /** An address that is made of 32-bit registers has 32 bits. */
  addressOf({ address }) {
    const { automaton, word } = this;
    const bits = address.some((summand) => summand.kind === "scaled" && summand.part.bits === 32) ? 32 : word;
    const summands = address.map(
      (summand) => summand.kind === "scaled" ? times(extract(summand.part, automaton.register(summand.part.register), word), summand.scale, bits) : summand
    );
    const sum = summands.reduce((left, right) => binary(left, "+", right, bits));
    return bits === 32 ? zeroExtended(sum, word) : sum;
  }
  condition() {
    return this.operation.condition?.((flag) => this.automaton.register(flag)) ?? constant(1);
  }
  setFlags(values) {
    for (const flag of FLAGS) {
      const value = values[flag];
      if (value === void 0 || !this.thread.flags.has(flag)) continue;
      this.automaton.emit({ kind: "assign", register: this.automaton.register(flag).register, value }, true);
    }
  }
};
function shiftCount({ operands: [, count], bits }) {
  const value = count.kind === "immediate" && count.value.kind === "constant" ? count.value.value : 0;
  return Number(value) & (bits === 64 ? 63 : 31);
}

// src/syntax/litmus/thread.ts
function lowerThread(source, initial, defaultBits, context) {
  const { lines } = context.problems;
  const labelNodes = [...source.entries.map(({ labels: labels2 }) => labels2), source.endLabels];
  const targets = jumpTargets(labelNodes, context);
  const automaton = new Automaton(
    targets.keys(),
    (register) => initial.ofRegister(source.number, register) ?? defaultValue(register, source, context)
  );
  const names = labelNodes.map(([label]) => label && context.nameAt(label.children[0]));
  const sites = source.entries.map(({ instruction }, index) => {
    const span = lines.span(instruction);
    const label = automaton.label(span.line, names[index]);
    return { label, name: names[index] ?? String(span.line), kind: "statement", span };
  });
  const end = automaton.label((sites.at(-1)?.span.line ?? 0) + 1, names.at(-1));
  const { dialect, word } = context;
  const thread = { automaton, dialect, word, defaultBits, flags: testedFlags(source.operations) };
  source.operations.forEach((operation, index) => {
    const target = operation.target ? resolve2(operation.target, targets, context) : end;
    const semantics = new Semantics(operation, thread);
    automaton.instruction(index, index + 1, sites[index].span, () => semantics.lower(target));
  });
  const { registers, labels, transitions } = automaton;
  const name = `P${source.number}`;
  return { name, span: lines.span(source.head), registers, labels, initial: 0, transitions, sites };
}
function canLoop({ entries, operations }, context) {
  const passed = /* @__PURE__ */ new Set();
  return operations.some(({ target }, index) => {
    for (const label of entries[index].labels) passed.add(context.nameAt(label.children[0]));
    return target !== void 0 && passed.has(context.nameAt(target));
  });
}
function jumpTargets(labelNodes, context) {
  const targets = /* @__PURE__ */ new Map();
  labelNodes.forEach((labels, index) => {
    for (const [word] of labels.map(({ children }) => children)) {
      const name = context.nameAt(word);
      if (targets.has(name)) {
        context.problems.error(word, "duplicate-name", `This thread already has a label ${quote(name)}.`);
      }
      targets.set(name, index);
    }
  });
  return targets;
}
function resolve2(word, targets, context) {
  const name = context.nameAt(word);
  const message = () => `This thread has no label ${quote(name)}.${didYouMean(name, targets.keys())}`;
  return targets.get(name) ?? context.problems.fatal(word, "unknown-label", message());
}
function testedFlags(operations) {
  const flags = /* @__PURE__ */ new Set();
  for (const { condition } of operations) {
    condition?.((flag) => {
      flags.add(flag);
      return constant(0);
    });
  }
  return flags;
}
function defaultValue(register, { operations }, context) {
  if (register !== wholeRegister("sp", context.dialect)) return 0;
  const isStack = operations.flatMap(
    ({ operands }) => operands.flatMap((operand) => operand.kind === "memory" ? operand.address : [])
  ).some((summand) => summand.kind === "scaled" && summand.part.register === register);
  return isStack ? context.reserve(0) + PAGE / 2 : 0;
}

// src/syntax/litmus/word-size.ts
var SMALL = 2 ** 30;
function wordSizeOf(threads, context) {
  if (!context.numbers.every((number) => fitsIn(number, 32))) return 64;
  const operations = threads.flatMap((thread) => thread.operations);
  const mayBeNegative = context.numbers.some((number) => number < 0 || number >= 2 ** 31) || operations.some(({ mnemonic }) => ["sub", "dec", "neg", "not"].includes(mnemonic));
  if (mayBeNegative && threads.some((thread) => readsHalvesWhole(thread.operations, context))) return 64;
  if (!operations.some(({ bits, operands }) => bits === 64 && operands.length > 0)) return 32;
  const growsFast = ({ doublings, step }) => doublings > 0 || step > 1;
  if (threads.some((thread) => canLoop(thread, context) && thread.operations.map(growthOf).some(growsFast)))
    return 64;
  return largestValue(operations, context) < SMALL ? 32 : 64;
}
function defaultBitsOf(operations, word) {
  const hasHalves = operations.some(
    ({ bits, operands }) => bits === 32 && operands.some(({ kind }) => kind === "memory")
  );
  return hasHalves ? 32 : word;
}
function registersUsedAt(bits, operations, context) {
  return new Set(
    operations.filter((each) => (each.bits ?? 64) === bits).flatMap((each) => registersOf2(each, each.operands, context))
  );
}
function growthOf(operation) {
  const { mnemonic, operands } = operation;
  const source = operands.at(1);
  if (mnemonic === "shl") return { step: 0, doublings: shiftCount(operation) };
  if (["inc", "dec", "neg", "not"].includes(mnemonic)) return { step: 1, doublings: 0 };
  if (mnemonic === "lea" && source?.kind === "memory") {
    const factor = source.address.reduce(
      (sum, term) => sum + (term.kind === "scaled" ? Math.abs(term.scale) : 1),
      0
    );
    return { step: 0, doublings: Math.log2(Math.max(1, factor)) };
  }
  if (!["add", "sub", "xadd"].includes(mnemonic)) return { step: 0, doublings: 0 };
  return source?.kind === "immediate" && source.value.kind === "constant" ? { step: Math.abs(Number(source.value.value)), doublings: 0 } : { step: 0, doublings: 1 };
}
function largestValue(operations, { numbers, shared }) {
  const masks = operations.map(({ bits = 32 }) => bits < 32 ? 2 ** bits : 0);
  let sum = [...numbers, ...masks, ...shared.map(({ address }) => address)].reduce(
    (largest, number) => Math.max(largest, Math.abs(Number(number))),
    0
  );
  let doublings = 0;
  for (const operation of operations) {
    const growth = growthOf(operation);
    sum += growth.step;
    doublings += growth.doublings + +["or", "xor", "and"].includes(operation.mnemonic);
  }
  return sum * 2 ** doublings;
}
function readsHalvesWhole(operations, context) {
  const halves = new Set(
    operations.filter((operation) => operation.bits === 32 && !isPlainlyPositive(operation)).flatMap(
      (each) => registersOf2(each, each.operands.slice(0, each.mnemonic.startsWith("x") ? 2 : 1), context)
    )
  );
  return operations.some((operation) => {
    const { bits, mnemonic, operands } = operation;
    const indices2 = operands.flatMap((operand) => operand.kind === "memory" ? operand.address : []).flatMap((term) => term.kind === "scaled" && term.part.bits === 64 ? [term.part.register] : []);
    const read = bits === 64 ? registersOf2(operation, operands.slice(mnemonic === "mov" ? 1 : 0), context) : [];
    return [...indices2, ...read].some((name) => halves.has(name));
  });
}
function registersOf2({ mnemonic }, operands, { dialect }) {
  const named = operands.flatMap((operand) => operand.kind === "register" ? [operand.register] : []);
  return mnemonic === "cmpxchg" ? [...named, wholeRegister("ax", dialect)] : named;
}
function isPlainlyPositive({ mnemonic, operands: [destination, source] }) {
  if (mnemonic === "cmp" || mnemonic === "test" || mnemonic === "set") return true;
  if (mnemonic === "mov")
    return source.kind === "immediate" && source.value.kind === "constant" && source.value.value >= 0;
  return mnemonic === "xor" && source.kind === "register" && destination.kind === "register" && source.register === destination.register;
}

// src/syntax/litmus/final-state.ts
var FinalState = class {
  /** `sizeAt` gives the size of the accesses to an address. */
  constructor(sources, threads, sizeAt, initial, context) {
    this.sources = sources;
    this.threads = threads;
    this.sizeAt = sizeAt;
    this.initial = initial;
    this.context = context;
    this.reports = threads.map(() => /* @__PURE__ */ new Map());
  }
  sources;
  threads;
  sizeAt;
  initial;
  context;
  /** Those of the `Finally`. */
  addresses = [];
  loaded = /* @__PURE__ */ new Map();
  /** By thread, then by the name of the cell. */
  reports;
  observe(target) {
    const isRegister = target.rule === "Target_register" || target.rule === "Target_symbolic";
    return isRegister ? this.register(target) : this.location(this.initial.addressesAt(target, false)[0]);
  }
  elementsOf(target) {
    const addresses = this.initial.arrayAt(target);
    return addresses?.map((address) => this.location(address)) ?? [this.observe(target)];
  }
  /** Tests that each thread has ended. One without a loop has, by the time that memory is at rest. */
  ended() {
    return this.sources.flatMap(
      (source, thread) => canLoop(source, this.context) ? [this.report(thread, `${source.number}:ended`, constant(1))] : []
    );
  }
  /** The threads with the stores that the observations so far need. */
  reportingThreads(span) {
    return this.threads.map((thread, index) => {
      const [labels, transitions] = [[...thread.labels], [...thread.transitions]];
      const names = new FreshNames(labels);
      let from = this.sources[index].entries.length;
      for (const instruction of this.reports[index].values()) {
        const to = labels.push(names.take("reported")) - 1;
        transitions.push({ from, to, instruction, span, synthetic: true });
        from = to;
      }
      return { ...thread, labels, transitions };
    });
  }
  location(address) {
    return { value: this.load(address), bits: this.sizeAt(address) ?? this.context.word };
  }
  register(target) {
    const { problems, word } = this.context;
    const [number, part] = this.initial.registerAt(target);
    if (number === "" || isSpecialRegister(part.register)) {
      const message = `A condition cannot test ${quote(problems.textOf(target))}. Name a general-purpose register with its thread, as in '0:EAX'.`;
      return problems.fatal(target, "unsupported-condition", message);
    }
    const thread = this.sources.findIndex((source) => source.number === number);
    const register = this.threads[thread].registers.findIndex(({ name }) => name === part.register);
    const start = this.initial.ofRegister(number, part.register) ?? 0;
    const whole = register < 0 ? constant(start, word) : { kind: "register", register };
    const value = extract(part, this.report(thread, `${number}:${part.register}`, whole), word);
    const isWide = !fitsIn(start, 32) || registersUsedAt(64, this.sources[thread].operations, this.context).has(part.register);
    return { value, bits: Math.min(part.bits ?? word, isWide ? word : 32) };
  }
  report(thread, name, value) {
    const address = this.context.addressOf(name);
    this.reports[thread].set(name, { kind: "store", address, value });
    return this.load(address.value);
  }
  load(address) {
    let register = this.loaded.get(address);
    if (register === void 0) {
      const name = this.context.shared.find((cell) => cell.address === address)?.name;
      register = {
        kind: "register",
        register: this.addresses.push({ kind: "constant", value: address, name }) - 1
      };
      this.loaded.set(address, register);
    }
    return register;
  }
};

// src/syntax/litmus/insert-fences.ts
init_model();

// src/syntax/litmus/table.ts
function columnsOf(rows, count, problems) {
  const columns = Array.from({ length: count }, () => ({ entries: [], endLabels: [] }));
  for (const row of rows) {
    const cells = childrenOf(row, "Cell");
    if (cells.every(({ children }) => children.length === 0)) continue;
    if (cells.length !== count) {
      const message = `This row has ${cells.length} of the table's ${count} cells. Part them with '|', and end each row with ';'.`;
      const tooMany = `This row has ${cells.length} cells, but the table has only ${count}. End each row with ';'.`;
      const at = { start: startOf(row), end: row.end };
      problems.fatal(at, "row-width", cells.length < count ? message : tooMany);
    }
    cells.forEach((cell, index) => {
      const column = columns[index];
      for (const label of childrenOf(cell, "Label")) column.endLabels.push(label);
      const instruction = optionalChild(cell, "Instruction");
      if (instruction) column.entries.push({ row, instruction, labels: column.endLabels.splice(0) });
    });
  }
  return columns;
}
function startOf({ children: [cell, separator] }) {
  return (cell.children[0] ?? separator).start;
}

// src/syntax/litmus/insert-fences.ts
var FENCE = "MFENCE";
function fenceRows(fences, places, columns, lines) {
  const entryOf = (fence) => {
    const [{ thread, site }] = places[fence].sites;
    return columns[thread].entries[site];
  };
  const rows = /* @__PURE__ */ new Map();
  for (const fence of [...new Set(fences)].sort((a, b) => a - b)) {
    const { row } = entryOf(fence);
    rows.set(row, [...rows.get(row) ?? [], fence]);
  }
  return [...rows].map(([row, inRow]) => ({ ...rowAbove(row, inRow.map(entryOf), lines), fences: inRow })).sort((a, b) => a.start - b.start);
}
function rowAbove(row, entries, lines) {
  const start = startOf(row);
  const moved = entries.flatMap(({ labels }) => labels.filter((label) => label.start >= start));
  const end = moved.at(-1)?.end ?? start;
  const withoutLabels = applyEdits(
    lines.text.slice(start, end),
    moved.flatMap(({ children }) => children).map((token) => ({
      start: token.start - start,
      end: token.end - start,
      text: blank(lines.text, token)
    }))
  );
  const text = fenceRow(row, entries, moved, lines) + lines.separatorBefore(start) + withoutLabels;
  return { start, end, text };
}
function fenceRow(row, entries, labels, lines) {
  const { text } = lines;
  const kept = [
    ...row.children.filter(({ rule }) => rule !== "Cell"),
    ...labels.flatMap(({ children }) => children)
  ].map(({ start, end }) => ({ start, word: text.slice(start, end) }));
  const fences = entries.map(({ instruction }) => ({ start: instruction.start, word: FENCE }));
  let result = "";
  let position = startOf(row);
  for (const { start, word } of [...kept, ...fences].sort((a, b) => a.start - b.start)) {
    result += blank(text, { start: position, end: start }) + word;
    position = start + word.length;
    if (text.slice(start, position).includes("	")) {
      result += " ".repeat(
        Math.max(0, displayColumn(position, lines) - displayColumn(start, lines) - word.length)
      );
    }
  }
  return result.replace(/\s+/g, (spaces) => /[\r\n]/.test(spaces) ? " " : spaces);
}
function blank(text, { start, end }) {
  return text.slice(start, end).replace(/\S/g, " ");
}
function displayColumn(offset, lines) {
  const before = lines.text.slice(lines.startOf(lines.lineAt(offset)), offset);
  return [...before].reduce((column, character) => character === "	" ? (column | 7) + 1 : column + 1, 0);
}

// src/syntax/litmus/litmus.generated.ts
var litmus_generated_default = {
  "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",38],false],"rules":[["",["choice",[["skip",["rule",1]],["skip",["rule",89]]]]],["Test",["sequence",[["skip",["rule",2]],["rule",3],["skip",["rule",8]],["skip",["rule",26]],["star",["skip",["rule",28]],true],["skip",["rule",61]]]]],["x86",["token",["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["preamble",["token",["star",["choice",[["rule",4],["rule",5],["rule",7],["set",[123,123],[],true]]],false]]],["",["sequence",[["text","(*"],["star",["choice",[["sequence",[["not",["choice",[["text","(*"],["text","*)"]]]],["set",[],[],true]]],["rule",4]]],false],["text","*)"]]]],["",["sequence",[["set",[34,34],[],false],["star",["set",[34,34,10,10,13,13],[],true],false],["set",[34,34],[],false]]]],["",["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]],["",["sequence",[["set",[10,10,13,13],[],false],["star",["set",[32,32,9,9],[],false],false],["rule",6],["star",["set",[32,32,9,9],[],false],false],["set",[61,61],[],false],["star",["set",[10,10,13,13],[],true],false]]]],["InitialState",["sequence",[["skip",["token",["set",[123,123],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]]]],true],["skip",["token",["set",[125,125],[],false]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["Declaration",["sequence",[["star",["skip",["rule",10]],true],["choice",[["skip",["rule",15]],["sequence",[]]]],["skip",["rule",16]],["choice",[["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",22]]]],["sequence",[]]]]]]],["Type",["sequence",[["skip",["rule",11]],["choice",[["ahead",["skip",["token",["set",[42,42],[],false]]]],["ahead",["skip",["token",["set",[37,37],[],false]]]],["ahead",["skip",["rule",12]]],["ahead",["skip",["rule",13]]],["ahead",["skip",["rule",11]]]]]]]],["name",["token",["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]]],["Target_bracketed",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["number",["token",["sequence",[["choice",[["sequence",[["set",[45,45],[],false],["star",["set",[32,32],[],false],false]]],["sequence",[]]]],["choice",[["rule",14],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["",["sequence",[["caseless","0X"],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]],["pointer",["token",["sequence",[["set",[42,42],[],false],["star",["set",[42,42],[],false],false]]]]],["",["choice",[["skip",["rule",17]],["skip",["rule",20]],["skip",["rule",12]],["skip",["rule",21]]]]],["Target_register",["sequence",[["skip",["rule",18]],["skip",["token",["set",[58,58],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]]]]],["threadNumber",["token",["sequence",[["choice",[["caseless","P"],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["symbol",["token",["sequence",[["set",[37,37],[],false],["rule",6]]]]],["Target_symbolic",["skip",["rule",19]]],["Element",["sequence",[["skip",["rule",11]],["choice",[["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",13]],["skip",["token",["set",[93,93],[],false]]]]],["sequence",[]]]]]]],["",["choice",[["skip",["rule",23]],["skip",["rule",25]],["skip",["rule",24]]]]],["Value_array",["sequence",[["skip",["token",["set",[123,123],[],false]]],["skip",["rule",24]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",24]]]],true],["skip",["token",["set",[125,125],[],false]]]]]],["Scalar",["sequence",[["choice",[["skip",["token",["set",[38,38],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",13]],["skip",["rule",21]]]]]]],["Value_atomic",["sequence",[["skip",["token",["text","ATOMIC_INIT"]]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",24]],["skip",["token",["set",[41,41],[],false]]]]]],["Threads",["sequence",[["skip",["rule",27]],["star",["sequence",[["skip",["token",["set",[124,124],[],false]]],["skip",["rule",27]]]],true],["skip",["token",["set",[59,59],[],false]]]]]],["thread",["token",["sequence",[["caseless","P"],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Row",["sequence",[["skip",["rule",29]],["star",["sequence",[["skip",["rule",59]],["skip",["rule",29]]]],true],["skip",["rule",60]]]]],["Cell",["sequence",[["star",["skip",["rule",30]],true],["choice",[["skip",["rule",32]],["sequence",[]]]]]]],["Label",["sequence",[["skip",["rule",11]],["skip",["rule",31]]]]],["colon",["token",["set",[58,58],[],false]]],["Instruction",["sequence",[["choice",[["sequence",[["skip",["rule",33]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",35]],["choice",[["sequence",[["skip",["rule",46]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",46]]]],true]]],["sequence",[]]]]]]],["lock",["token",["rule",34]]],["",["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["mnemonic",["token",["sequence",[["not",["choice",[["rule",42],["rule",43],["rule",44],["rule",45]]]],["rule",6]]]]],["",["sequence",[["caseless","NOT"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["choice",[["sequence",[["set",[35,35],[],false],["not",["set",[48,57],[],false]]]],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",4],["rule",37]]]],["",["sequence",[["caseless","EXISTS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FORALL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FINAL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]],["",["sequence",[["caseless","LOCATIONS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FILTER"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","OBSERVED"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",47]],["skip",["rule",48]]]]],["Immediate",["sequence",[["skip",["token",["set",[36,36],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",11]]]]]]],["Reference",["sequence",[["choice",[["skip",["rule",49]],["sequence",[]]]],["choice",[["skip",["rule",51]],["sequence",[]]]],["ahead",["skip",["rule",52]]],["choice",[["sequence",[["skip",["rule",53]],["choice",[["skip",["rule",55]],["sequence",[]]]]]],["sequence",[["choice",[["skip",["rule",53]],["sequence",[]]]],["skip",["rule",55]]]]]]]]],["Width",["sequence",[["skip",["rule",50]],["choice",[["skip",["token",["caseless","PTR"]]],["ahead",["skip",["token",["set",[91,91],[],false]]]]]]]]],["width",["token",["sequence",[["choice",[["caseless","BYTE"],["caseless","WORD"],["caseless","DWORD"],["caseless","QWORD"]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Segment",["sequence",[["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["skip",["token",["set",[58,58],[],false]]]]]],["operandStart",["token",["set",[91,91,40,40,37,37,45,45,97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["Sum",["sequence",[["skip",["rule",54]],["star",["sequence",[["choice",[["skip",["token",["set",[43,43],[],false]]],["ahead",["skip",["token",["set",[45,45],[],false]]]]]],["skip",["rule",54]]]],true]]]],["Term",["sequence",[["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[42,42],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]]]],["sequence",[]]]]]]],["",["choice",[["skip",["rule",56]],["skip",["rule",57]]]]],["Group_brackets",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",53]],["skip",["token",["set",[93,93],[],false]]]]]],["Group_parentheses",["sequence",[["token",["not",["skip",["text","(*"]]]],["skip",["token",["set",[40,40],[],false]]],["token",["not",["skip",["set",[41,41],[],false]]]],["choice",[["skip",["rule",53]],["sequence",[]]]],["choice",[["skip",["rule",58]],["sequence",[]]]],["skip",["token",["set",[41,41],[],false]]]]]],["Index",["sequence",[["skip",["token",["set",[44,44],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",13]]]],["sequence",[]]]]]]],["bar",["token",["set",[124,124],[],false]]],["semicolon",["token",["set",[59,59],[],false]]],["Final",["sequence",[["choice",[["skip",["rule",62]],["sequence",[]]]],["choice",[["skip",["rule",66]],["sequence",[]]]],["choice",[["sequence",[["skip",["rule",78]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",85]],["sequence",[]]]],["choice",[["skip",["rule",88]],["sequence",[]]]]]],["sequence",[]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["Locations",["sequence",[["skip",["rule",63]],["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]]]],true],["skip",["token",["set",[93,93],[],false]]]]]],["locations",["token",["rule",43]]],["Observed",["sequence",[["skip",["rule",65]],["choice",[["skip",["rule",11]],["sequence",[]]]],["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]]]]],["State",["sequence",[["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]],["skip",["rule",16]]]]],["Filter",["sequence",[["skip",["rule",67]],["skip",["rule",68]]]]],["filter",["token",["rule",44]]],["Proposition",["sequence",[["skip",["rule",69]],["star",["sequence",[["skip",["rule",77]],["skip",["rule",69]]]],true]]]],["Negation",["sequence",[["star",["skip",["rule",70]],true],["choice",[["skip",["rule",71]],["skip",["rule",72]],["skip",["rule",74]]]]]]],["not",["token",["choice",[["set",[126,126],[],false],["rule",36]]]]],["Parenthesized",["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",68]],["skip",["token",["set",[41,41],[],false]]]]]],["Comparison",["sequence",[["skip",["rule",65]],["skip",["rule",73]],["choice",[["skip",["rule",65]],["skip",["rule",22]]]]]]],["relation",["choice",[["token",["text","=="]],["token",["set",[61,61],[],false]],["token",["text","!="]],["token",["text","<>"]]]]],["truth",["token",["choice",[["rule",75],["rule",76]]]]],["",["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["connective",["choice",[["token",["text","/\\\\"]],["token",["text","\\\\/"]],["token",["text","=>"]]]]],["",["choice",[["skip",["rule",79]],["skip",["rule",81]]]]],["Condition_quantified",["sequence",[["skip",["rule",80]],["skip",["rule",68]]]]],["quantifier",["token",["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]]],["Condition_observed",["sequence",[["skip",["rule",82]],["star",["sequence",[["choice",[["skip",["rule",83]],["sequence",[]]]],["skip",["rule",72]],["skip",["token",["set",[59,59],[],false]]]]],true]]]],["observed",["token",["rule",45]]],["and",["token",["rule",84]]],["",["sequence",[["caseless","AND"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Expectations",["sequence",[["skip",["rule",86]],["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",80]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["sequence",[["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",80]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],true]]]],["with",["token",["rule",87]]],["",["sequence",[["caseless","WITH"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["attachments",["token",["sequence",[["text","<<"],["star",["set",[],[],true],false]]]]],["Foreign",["sequence",[["token",["not",["skip",["rule",90]]]],["skip",["rule",91]],["star",["rule",92],false]]]],["",["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["architecture",["token",["rule",6]]],["",["token",["set",[],[],true]]]]}',
  "recipe": `["grammar",{},"Litmus",null,"File",{"File":["define",{},null,[],["alt",{},["app",{},"Test",[]],["app",{},"Foreign",[]]]],"Test":["define",{},null,[],["seq",{},["app",{},"x86",[]],["lex",{},["app",{},"preamble",[]]],["app",{},"InitialState",[]],["app",{},"Threads",[]],["star",{},["app",{},"Row",[]]],["app",{},"Final",[]]]],"Foreign":["define",{},null,[],["seq",{},["not",{},["app",{},"x86",[]]],["app",{},"architecture",[]],["lex",{},["star",{},["app",{},"any",[]]]]]],"x86":["define",{},"'X86' or 'X86_64'",[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"X86"]]],["opt",{},["terminal",{},"_64"]],["not",{},["app",{},"namePart",[]]]]],"architecture":["define",{},"an architecture",[],["app",{},"name",[]]],"preamble":["define",{},"a name for the test",[],["star",{},["alt",{},["app",{},"comment",[]],["app",{},"string",[]],["app",{},"metadata",[]],["seq",{},["not",{},["terminal",{},"{"]],["app",{},"any",[]]]]]],"string":["define",{},null,[],["seq",{},["terminal",{},"\\""],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\""],["app",{},"lineEnd",[]]]],["app",{},"any",[]]]],["terminal",{},"\\""]]],"metadata":["define",{},null,[],["seq",{},["app",{},"lineEnd",[]],["star",{},["alt",{},["terminal",{}," "],["terminal",{},"\\t"]]],["app",{},"name",[]],["star",{},["alt",{},["terminal",{}," "],["terminal",{},"\\t"]]],["terminal",{},"="],["star",{},["seq",{},["not",{},["app",{},"lineEnd",[]]],["app",{},"any",[]]]]]],"InitialState":["define",{},null,[],["seq",{},["terminal",{},"{"],["opt",{},["app",{},"Declaration",[]]],["star",{},["seq",{},["terminal",{},";"],["opt",{},["app",{},"Declaration",[]]]]],["terminal",{},"}"],["opt",{},["terminal",{},";"]]]],"Declaration":["define",{},null,[],["seq",{},["star",{},["app",{},"Type",[]]],["opt",{},["app",{},"pointer",[]]],["app",{},"Target",[]],["opt",{},["seq",{},["terminal",{},"="],["app",{},"Value",[]]]]]],"Type":["define",{},null,[],["seq",{},["app",{},"name",[]],["alt",{},["lookahead",{},["terminal",{},"*"]],["lookahead",{},["terminal",{},"%"]],["lookahead",{},["app",{},"Target_bracketed",[]]],["lookahead",{},["app",{},"number",[]]],["lookahead",{},["app",{},"name",[]]]]]],"Target_register":["define",{},null,[],["seq",{},["app",{},"threadNumber",[]],["terminal",{},":"],["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]]]],"Target_symbolic":["define",{},null,[],["app",{},"symbol",[]]],"Target_bracketed":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"name",[]],["terminal",{},"]"]]],"Target":["define",{},null,[],["alt",{},["app",{},"Target_register",[]],["app",{},"Target_symbolic",[]],["app",{},"Target_bracketed",[]],["app",{},"Element",[]]]],"Element":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["seq",{},["terminal",{},"["],["app",{},"number",[]],["terminal",{},"]"]]]]],"Value_array":["define",{},null,[],["seq",{},["terminal",{},"{"],["app",{},"Scalar",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Scalar",[]]]],["terminal",{},"}"]]],"Value_atomic":["define",{},null,[],["seq",{},["terminal",{},"ATOMIC_INIT"],["terminal",{},"("],["app",{},"Scalar",[]],["terminal",{},")"]]],"Value":["define",{},null,[],["alt",{},["app",{},"Value_array",[]],["app",{},"Value_atomic",[]],["app",{},"Scalar",[]]]],"Scalar":["define",{},null,[],["seq",{},["opt",{},["terminal",{},"&"]],["alt",{},["app",{},"number",[]],["app",{},"Element",[]]]]],"Threads":["define",{},null,[],["seq",{},["app",{},"thread",[]],["star",{},["seq",{},["terminal",{},"|"],["app",{},"thread",[]]]],["terminal",{},";"]]],"Row":["define",{},null,[],["seq",{},["app",{},"Cell",[]],["star",{},["seq",{},["app",{},"bar",[]],["app",{},"Cell",[]]]],["app",{},"semicolon",[]]]],"Cell":["define",{},null,[],["seq",{},["star",{},["app",{},"Label",[]]],["opt",{},["app",{},"Instruction",[]]]]],"Label":["define",{},null,[],["seq",{},["app",{},"name",[]],["app",{},"colon",[]]]],"Instruction":["define",{},null,[],["seq",{},["opt",{},["seq",{},["app",{},"lock",[]],["opt",{},["terminal",{},";"]]]],["app",{},"mnemonic",[]],["opt",{},["seq",{},["app",{},"Operand",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Operand",[]]]]]]]],"Operand":["define",{},null,[],["alt",{},["app",{},"Immediate",[]],["app",{},"Reference",[]]]],"Immediate":["define",{},null,[],["seq",{},["terminal",{},"$"],["alt",{},["app",{},"number",[]],["app",{},"name",[]]]]],"Reference":["define",{},null,[],["seq",{},["opt",{},["app",{},"Width",[]]],["opt",{},["app",{},"Segment",[]]],["lookahead",{},["app",{},"operandStart",[]]],["alt",{},["seq",{},["app",{},"Sum",[]],["opt",{},["app",{},"Group",[]]]],["seq",{},["opt",{},["app",{},"Sum",[]]],["app",{},"Group",[]]]]]],"Width":["define",{},null,[],["seq",{},["app",{},"width",[]],["alt",{},["app",{},"caseInsensitive",[["terminal",{},"PTR"]]],["lookahead",{},["terminal",{},"["]]]]],"Segment":["define",{},null,[],["seq",{},["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]],["terminal",{},":"]]],"Group_brackets":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"Sum",[]],["terminal",{},"]"]]],"Group_parentheses":["define",{},null,[],["seq",{},["not",{},["terminal",{},"(*"]],["terminal",{},"("],["not",{},["terminal",{},")"]],["opt",{},["app",{},"Sum",[]]],["opt",{},["app",{},"Index",[]]],["terminal",{},")"]]],"Group":["define",{},null,[],["alt",{},["app",{},"Group_brackets",[]],["app",{},"Group_parentheses",[]]]],"Index":["define",{},null,[],["seq",{},["terminal",{},","],["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]],["opt",{},["seq",{},["terminal",{},","],["app",{},"number",[]]]]]],"Sum":["define",{},null,[],["seq",{},["app",{},"Term",[]],["star",{},["seq",{},["alt",{},["terminal",{},"+"],["lookahead",{},["terminal",{},"-"]]],["app",{},"Term",[]]]]]],"Term":["define",{},null,[],["seq",{},["alt",{},["app",{},"number",[]],["app",{},"symbol",[]],["app",{},"name",[]]],["opt",{},["seq",{},["terminal",{},"*"],["alt",{},["app",{},"number",[]],["app",{},"symbol",[]],["app",{},"name",[]]]]]]],"Final":["define",{},null,[],["seq",{},["opt",{},["app",{},"Locations",[]]],["opt",{},["app",{},"Filter",[]]],["opt",{},["seq",{},["app",{},"Condition",[]],["opt",{},["terminal",{},";"]],["opt",{},["app",{},"Expectations",[]]],["opt",{},["app",{},"attachments",[]]]]],["opt",{},["terminal",{},";"]]]],"Locations":["define",{},null,[],["seq",{},["app",{},"locations",[]],["terminal",{},"["],["opt",{},["app",{},"Observed",[]]],["star",{},["seq",{},["terminal",{},";"],["opt",{},["app",{},"Observed",[]]]]],["terminal",{},"]"]]],"Observed":["define",{},null,[],["seq",{},["app",{},"State",[]],["opt",{},["app",{},"name",[]]],["opt",{},["terminal",{},"*"]]]],"Filter":["define",{},null,[],["seq",{},["app",{},"filter",[]],["app",{},"Proposition",[]]]],"Condition_quantified":["define",{},null,[],["seq",{},["app",{},"quantifier",[]],["app",{},"Proposition",[]]]],"Condition_observed":["define",{},null,[],["seq",{},["app",{},"observed",[]],["star",{},["seq",{},["opt",{},["app",{},"and",[]]],["app",{},"Comparison",[]],["terminal",{},";"]]]]],"Condition":["define",{},null,[],["alt",{},["app",{},"Condition_quantified",[]],["app",{},"Condition_observed",[]]]],"Expectations":["define",{},null,[],["seq",{},["app",{},"with",[]],["plus",{},["seq",{},["app",{},"name",[]],["terminal",{},":"],["app",{},"quantifier",[]],["opt",{},["terminal",{},";"]]]]]],"Proposition":["define",{},null,[],["seq",{},["app",{},"Negation",[]],["star",{},["seq",{},["app",{},"connective",[]],["app",{},"Negation",[]]]]]],"Negation":["define",{},null,[],["seq",{},["star",{},["app",{},"not",[]]],["alt",{},["app",{},"Parenthesized",[]],["app",{},"Comparison",[]],["app",{},"truth",[]]]]],"Parenthesized":["define",{},null,[],["seq",{},["terminal",{},"("],["app",{},"Proposition",[]],["terminal",{},")"]]],"Comparison":["define",{},null,[],["seq",{},["app",{},"State",[]],["app",{},"relation",[]],["alt",{},["app",{},"State",[]],["app",{},"Value",[]]]]],"State":["define",{},null,[],["seq",{},["opt",{},["terminal",{},"*"]],["app",{},"Target",[]]]],"connective":["define",{},null,[],["alt",{},["terminal",{},"/\\\\"],["terminal",{},"\\\\/"],["terminal",{},"=>"]]],"relation":["define",{},null,[],["alt",{},["terminal",{},"=="],["terminal",{},"="],["terminal",{},"!="],["terminal",{},"<>"]]],"quantifier":["define",{},"a final condition",[],["seq",{},["opt",{},["seq",{},["app",{},"not",[]],["app",{},"spaces",[]]]],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"exists"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"forall"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"final"]]]]]]]],"not":["define",{},"'~'",[],["alt",{},["terminal",{},"~"],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"not"]]]]]]],"truth":["define",{},"'true'",[],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"true"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"false"]]]]]]],"attachments":["define",{},"'<<'",[],["seq",{},["terminal",{},"<<"],["star",{},["app",{},"any",[]]]]],"thread":["define",{},"a thread such as 'P0'",[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"P"]]],["plus",{},["app",{},"digit",[]]],["not",{},["app",{},"namePart",[]]]]],"threadNumber":["define",{},"a thread's number",[],["seq",{},["opt",{},["app",{},"caseInsensitive",[["terminal",{},"P"]]]],["plus",{},["app",{},"digit",[]]]]],"locations":["define",{},"'locations'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"locations"]]]]]],"filter":["define",{},"'filter'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"filter"]]]]]],"observed":["define",{},"'observed'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"observed"]]]]]],"with":["define",{},"'with'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"with"]]]]]],"and":["define",{},"'and'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"and"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"mnemonic":["define",{},"an instruction",[],["seq",{},["not",{},["alt",{},["app",{},"quantifier",[]],["app",{},"locations",[]],["app",{},"filter",[]],["app",{},"observed",[]]]],["app",{},"name",[]]]],"width":["define",{},"a size such as 'DWORD'",[],["seq",{},["alt",{},["app",{},"caseInsensitive",[["terminal",{},"BYTE"]]],["app",{},"caseInsensitive",[["terminal",{},"WORD"]]],["app",{},"caseInsensitive",[["terminal",{},"DWORD"]]],["app",{},"caseInsensitive",[["terminal",{},"QWORD"]]]],["not",{},["app",{},"namePart",[]]]]],"operandStart":["define",{},"an operand",[],["alt",{},["terminal",{},"["],["terminal",{},"("],["terminal",{},"%"],["terminal",{},"-"],["app",{},"namePart",[]]]],"symbol":["define",{},"a register",[],["seq",{},["terminal",{},"%"],["app",{},"name",[]]]],"name":["define",{},"a name",[],["seq",{},["alt",{},["app",{},"letter",[]],["terminal",{},"_"],["terminal",{},"."]],["star",{},["app",{},"namePart",[]]]]],"number":["define",{},"a number",[],["seq",{},["opt",{},["seq",{},["terminal",{},"-"],["star",{},["terminal",{}," "]]]],["alt",{},["app",{},"hexadecimal",[]],["plus",{},["app",{},"digit",[]]]],["not",{},["app",{},"namePart",[]]]]],"hexadecimal":["define",{},null,[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"0x"]]],["plus",{},["app",{},"hexDigit",[]]]]],"pointer":["define",{},"'*'",[],["plus",{},["terminal",{},"*"]]],"bar":["define",{},"'|'",[],["terminal",{},"|"]],"semicolon":["define",{},"';'",[],["terminal",{},";"]],"colon":["define",{},"':'",[],["terminal",{},":"]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["not",{},["app",{},"namePart",[]]]]],"namePart":["define",{},null,[],["alt",{},["app",{},"letter",[]],["app",{},"digit",[]],["terminal",{},"_"],["terminal",{},"."],["range",{},"\u0300","\u036F"]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"comment",[]],["app",{},"lineComment",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"lineEnd":["define",{},null,[],["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],"comment":["define",{},null,[],["seq",{},["terminal",{},"(*"],["star",{},["alt",{},["seq",{},["not",{},["alt",{},["terminal",{},"(*"],["terminal",{},"*)"]]],["app",{},"any",[]]],["app",{},"comment",[]]]],["terminal",{},"*)"]]],"lineComment":["define",{},null,[],["seq",{},["alt",{},["seq",{},["terminal",{},"#"],["not",{},["app",{},"digit",[]]]],["terminal",{},"//"]],["star",{},["seq",{},["not",{},["app",{},"lineEnd",[]]],["app",{},"any",[]]]]]]}]`
};

// src/program/control-flow.ts
var edgesByThread = /* @__PURE__ */ new WeakMap();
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

// src/program/partial-values.ts
var UNKNOWN = Infinity;
function evaluatePartial(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary": {
      const operand = evaluatePartial(expression.operand, registers, self);
      return operand === UNKNOWN ? UNKNOWN : applyUnary(expression.operator, operand, expression.bits);
    }
    case "binary": {
      const { operator } = expression;
      const left = evaluatePartial(expression.left, registers, self);
      const right = evaluatePartial(expression.right, registers, self);
      if (left !== UNKNOWN && right !== UNKNOWN) return applyBinary(operator, left, right, expression.bits);
      const known = left === UNKNOWN ? right : left;
      if (operator === "&&" && known === 0) return 0;
      return operator === "||" && known !== 0 && known !== UNKNOWN ? 1 : UNKNOWN;
    }
    case "conditional": {
      const condition = evaluatePartial(expression.condition, registers, self);
      const ifTrue = condition === 0 ? void 0 : evaluatePartial(expression.ifTrue, registers, self);
      if (ifTrue !== void 0 && condition !== UNKNOWN) return ifTrue;
      const ifFalse = evaluatePartial(expression.ifFalse, registers, self);
      return ifTrue === void 0 || ifTrue === ifFalse ? ifFalse : UNKNOWN;
    }
  }
}
function asAddress(value) {
  return typeof value === "number" ? value : UNKNOWN;
}

// src/program/roles.ts
function firstUseOfSelf(thread) {
  return thread.transitions.find(
    ({ instruction }) => expressionsOf(instruction).some((expression) => leavesOf(expression).some(({ kind }) => kind === "self"))
  );
}
function expressionKey(expression) {
  switch (expression.kind) {
    case "constant":
      return `${expression.value}`;
    case "register":
      return `r${expression.register}`;
    case "self":
      return "self";
    case "unary":
      return `(${expression.operator}:${expression.bits} ${expressionKey(expression.operand)})`;
    case "binary":
      return `(${expressionKey(expression.left)} ${expression.operator}:${expression.bits} ${expressionKey(expression.right)})`;
    case "conditional":
      return `(? ${operandsOf(expression).map(expressionKey).join()})`;
  }
}
function codeKey({ initial, labels, registers, transitions, critical = [] }) {
  let key = `${initial} ${labels.length} ${registers.map((register) => register.initial).join()}`;
  for (const block of critical) key += `;${JSON.stringify(block.name)} ${block.labels.join()}`;
  for (const { from, to, instruction, spurious, waits } of transitions) {
    const target = "register" in instruction ? instruction.register : "";
    if ("bytes" in instruction) key += `:${instruction.bytes}`;
    if (instruction.kind === "expect") key += `:${instruction.failure?.kind}`;
    if (spurious || waits) key += spurious ? "?" : "!";
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}
function rolesOf(program) {
  const roles = /* @__PURE__ */ new Map();
  const codes = /* @__PURE__ */ new Map();
  program.threads.forEach((code, thread) => {
    const { copies = 1 } = code;
    const unbounded = copies === "any";
    const text = unbounded ? `any ${thread}` : codeKey(code);
    if (!codes.has(text)) codes.set(text, thread);
    const first = codes.get(text);
    const usesSelf = !unbounded && copies > 1 && firstUseOfSelf(code) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = usesSelf ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}

// src/program/slice.ts
var PAIRS_PER_WATCH = 4096;
var Slice = class {
  constructor(role) {
    this.role = role;
    this.live = role.code.labels.map(() => []);
    this.needed = new Uint8Array(role.code.transitions.length);
    this.registers = role.code.registers.map(() => 0);
  }
  role;
  /** For each label, the registers whose value may still matter there. */
  live;
  /** For each transition, whether the value that it loads, stores, assigns or tests matters. */
  needed;
  registers;
  initial() {
    const { initial, registers } = this.role.code;
    return this.live[initial].map((register) => registers[register].initial);
  }
  /** Only for an address, or for the value of a needed transition: other expressions read dead registers. */
  evaluate(expression, label, valuation) {
    if (expression.kind === "constant") return expression.value;
    return evaluatePartial(expression, this.spread(label, valuation), this.role.self);
  }
  /** The valuation after `transition`, where `result` is what it loads or assigns. */
  after({ from, to, instruction }, valuation, result) {
    const live = this.live[to];
    if (live.length === 0) return live;
    const registers = this.spread(from, valuation);
    if (instruction.kind === "load" || instruction.kind === "assign")
      registers[instruction.register] = result;
    return live.map((register) => registers[register]);
  }
  spread(label, valuation) {
    const live = this.live[label];
    for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
    return this.registers;
  }
};
function sliceRoles(roles, table, criterion, watch) {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = /* @__PURE__ */ new Set();
  const isLive = roles.map(() => []);
  const storesTo = /* @__PURE__ */ new Map();
  const work = [];
  const watchesProperties = criterion === "expects" || criterion === "stores";
  let livePairs = 0;
  const enliven = (role, label, register) => {
    const labels = isLive[role][register] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register);
    work.push([role, label, register]);
  };
  const use = (role, label, expression) => {
    for (const register of registersOf(expression)) enliven(role, label, register);
  };
  const needContents = (address) => {
    if (relevant.has(address)) return;
    relevant.add(address);
    for (const key of address === UNKNOWN ? [...storesTo.keys()] : [address, UNKNOWN]) {
      for (const [role, index] of storesTo.get(key) ?? []) need(role, index);
      storesTo.delete(key);
    }
  };
  const need = (role, index) => {
    if (byRole[role].needed[index]) return;
    byRole[role].needed[index] = 1;
    const { from, instruction } = roles[role].code.transitions[index];
    if (instruction.kind === "load") table[role][index].forEach(needContents);
    else for (const expression of expressionsOf(instruction)) use(role, from, expression);
  };
  roles.forEach(({ code }, role) => {
    code.transitions.forEach(({ from, instruction }, index) => {
      if (instruction.kind === "assert" && (criterion !== "addresses" || registersOf(instruction.condition).length === 0))
        need(role, index);
      if (watchesProperties && (instruction.kind === "expect" || "block" in instruction)) need(role, index);
      if (instruction.kind === "load" || instruction.kind === "store") use(role, from, instruction.address);
      if (instruction.kind !== "store") return;
      for (const address of table[role][index]) {
        if (!storesTo.has(address)) storesTo.set(address, []);
        storesTo.get(address)?.push([role, index]);
      }
    });
  });
  if (criterion === "stores") needContents(UNKNOWN);
  for (let item = work.pop(); item !== void 0; item = work.pop()) {
    const [role, label, register] = item;
    const { code } = roles[role];
    for (const index of edgesOf(code).incoming[label]) {
      const { from, instruction } = code.transitions[index];
      const defines = "register" in instruction && instruction.register === register;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register);
    }
  }
  return { byRole, relevant };
}

// src/program/addresses.ts
var VALUES_PER_ADDRESS = 64;
var VALUATIONS_PER_LABEL = 256;
var VALUATIONS_IN_ALL = 2e5;
var MOST_WORK = 2e7;
var MOST_WORK_FOR_C = 2e6;
var WORK_PER_VALUATION = 8;
var ARRIVALS_PER_LOOK_AT_THE_CLOCK = 256;
var TooMuchWork = class extends Error {
};
var NONE = /* @__PURE__ */ new Set();
var analyses = /* @__PURE__ */ new WeakMap();
function analyse(program, isLate = () => false) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const roles = rolesOf(program);
    const rolesOfThread = program.threads.map(() => []);
    roles.forEach(({ members }, role) => {
      for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
    });
    analysis = { roles, rolesOfThread, addresses: addressesOf(program, roles, isLate) };
    analyses.set(program, analysis);
  }
  return analysis;
}
function addressesOf(program, roles, isLate) {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written, isLate).run();
  } catch (error) {
    if (error instanceof TooMuchWork) return written;
    throw error;
  }
}
function writtenAddresses(roles) {
  return roles.map(({ code, self }) => {
    const registers = code.registers.map(() => UNKNOWN);
    return code.transitions.map(
      ({ instruction }) => "address" in instruction ? /* @__PURE__ */ new Set([asAddress(evaluatePartial(instruction.address, registers, self))]) : NONE
    );
  });
}
var ValueFlow = class {
  constructor(program, roles, written, isLate) {
    this.program = program;
    this.isLate = isLate;
    this.mostWork = program.memory === void 0 ? MOST_WORK : MOST_WORK_FOR_C;
    this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
      if (livePairs > this.mostWork || isLate()) throw new TooMuchWork();
    }).byRole;
    this.table = roles.map(({ code }) => code.transitions.map(() => /* @__PURE__ */ new Set()));
    this.arrivals = roles.map(() => []);
    const accesses = written.reduce((sum, role) => sum + role.filter((set) => set !== NONE).length, 0);
    this.perLabel = Math.max(2, Math.min(VALUATIONS_PER_LABEL, Math.floor(VALUATIONS_IN_ALL / accesses)));
  }
  program;
  isLate;
  slices;
  table;
  arrivals;
  memory = /* @__PURE__ */ new Map();
  work = [];
  perLabel;
  /** Set by a store that may go anywhere. */
  clobbered = false;
  workDone = 0;
  arrived = 0;
  mostWork;
  run() {
    this.slices.forEach((slice, role) => this.arrive(role, slice.role.code.initial, slice.initial()));
    for (let item = this.work.pop(); item !== void 0; item = this.work.pop()) {
      const [role, label, valuation] = item;
      for (const index of edgesOf(this.slices[role].role.code).outgoing[label])
        this.step(role, index, valuation);
    }
    return this.table;
  }
  arrive(role, label, valuation) {
    this.workDone += WORK_PER_VALUATION + valuation.length;
    if (this.workDone > this.mostWork || ++this.arrived % ARRIVALS_PER_LOOK_AT_THE_CLOCK === 0 && this.isLate())
      throw new TooMuchWork();
    const arrivals = this.arrivals[role][label] ??= { seen: /* @__PURE__ */ new Set() };
    const key = valuation.join();
    if (arrivals.seen.has(key)) return;
    if (arrivals.seen.size < this.perLabel) {
      arrivals.seen.add(key);
      this.work.push([role, label, valuation]);
      return;
    }
    const before = arrivals.merged;
    if (before?.every((value, i) => value === UNKNOWN || value === valuation[i])) return;
    arrivals.merged = before?.map((value, i) => value === valuation[i] ? value : UNKNOWN) ?? valuation;
    this.work.push([role, label, arrivals.merged]);
  }
  step(role, index, valuation) {
    const slice = this.slices[role];
    const transition = slice.role.code.transitions[index];
    const { from, instruction } = transition;
    const proceed = (result) => this.arrive(role, transition.to, slice.after(transition, valuation, result));
    let address = UNKNOWN;
    if ("address" in instruction) {
      const exact = slice.evaluate(instruction.address, from, valuation);
      if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== void 0) return;
      address = asAddress(exact);
      this.table[role][index].add(address);
    }
    if (!slice.needed[index]) return proceed(UNKNOWN);
    switch (instruction.kind) {
      case "load":
        return this.load(address, instruction.bytes, proceed);
      case "store":
        this.store(address, slice.evaluate(instruction.value, from, valuation));
        return proceed(UNKNOWN);
      case "assign":
        return proceed(slice.evaluate(instruction.value, from, valuation));
      default:
        if (instruction.kind !== "assert" || slice.evaluate(instruction.condition, from, valuation) !== 0)
          proceed(UNKNOWN);
    }
  }
  contents(address) {
    let contents = this.memory.get(address);
    if (contents === void 0) {
      contents = { values: new Set(this.clobbered || address === UNKNOWN ? [UNKNOWN] : []), readers: [] };
      this.memory.set(address, contents);
    }
    return contents;
  }
  load(address, bytes, reader) {
    const { values, readers } = this.contents(address);
    if (values.has(UNKNOWN)) return reader(UNKNOWN);
    readers.push(reader);
    for (const value of /* @__PURE__ */ new Set([initialValue(this.program, address, bytes), ...values])) reader(value);
  }
  store(address, stored) {
    if (address === UNKNOWN && !this.clobbered) {
      this.clobbered = true;
      for (const known of this.memory.keys()) this.store(known, UNKNOWN);
    }
    const { values, readers } = this.contents(address);
    if (values.has(stored) || values.has(UNKNOWN)) return;
    const value = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
    values.add(value);
    for (const reader of readers) reader(value);
  }
};

// src/syntax/litmus/mixed-size.ts
init_nearest();
var UNSUPPORTED = "tso-lint checks tests in which accesses to the same bytes have the same address and size.";
function refuseMixedSizes(program, operations, problems) {
  const accesses = accessesOf(program, operations).sort(
    (a, b) => a.address - b.address || (a.bits ?? 0) - (b.bits ?? 0)
  );
  for (const [index, access] of accesses.entries()) {
    const other = access.address === UNKNOWN ? accesses.find((any) => sizesDiffer(any, access)) : accesses.slice(index + 1, index + 2).find((next) => clash(access, next));
    if (other === void 0) continue;
    const [first, second] = [access, other].sort((a, b) => a.span.start - b.span.start);
    const message = `Mixed-size access: this is ${describe2(second, program)}, and line ${first.span.line} has ${describe2(first, program)}. ${UNSUPPORTED}`;
    problems.fatal(second.span, "mixed-size", message);
  }
  const sizes = new Map(accesses.map(({ address, bits }) => [address, bits]));
  return (address) => sizes.get(address) ?? sizes.get(UNKNOWN);
}
function accessesOf(program, operations) {
  const sizes = new Map(operations.map(({ node, bits }) => [node.start, bits]));
  const { roles, addresses } = analyse(program);
  const accesses = /* @__PURE__ */ new Map();
  roles.forEach(({ members }, role) => {
    for (const { thread } of members) {
      program.threads[thread].transitions.forEach(({ span }, index) => {
        const possible = addresses[role][index];
        for (const address of possible) {
          if (possible.size > 1 && address < PAGE) continue;
          const bits = sizes.get(span.start);
          if (!accesses.has(`${address} ${bits}`))
            accesses.set(`${address} ${bits}`, { address, bits, span });
        }
      });
    }
  });
  return [...accesses.values()];
}
function sizesDiffer({ bits: a }, { bits: b }) {
  return a === void 0 || b === void 0 ? (a ?? b ?? 32) < 32 : a !== b;
}
function clash(lower, higher) {
  if (lower.address === higher.address) return sizesDiffer(lower, higher);
  return higher.address < lower.address + (lower.bits ?? 32) / 8;
}
function describe2({ address, bits }, program) {
  const size = bits === void 0 ? "an access of no stated size" : `an access of ${bits} bits`;
  if (address === UNKNOWN) return `${size} through a pointer that may go anywhere`;
  for (let offset = 0; offset < 8; offset++) {
    const name = addressName(program, address - offset);
    if (name !== void 0) return `${size} to ${quote(offset === 0 ? name : `${name}+${offset}`)}`;
  }
  return `${size} to address ${address}`;
}

// src/syntax/litmus/operations.ts
init_nearest();

// src/syntax/litmus/operands.ts
init_nearest();
var WIDTHS = { byte: 8, word: 16, dword: 32, qword: 64 };
function readOperand(node, context) {
  const [first] = node.children;
  if (node.rule === "Immediate") {
    return first.rule === "number" ? { kind: "number", range: first } : { kind: "address", value: context.addressOf(context.nameAt(first)) };
  }
  const word = soleWord(node);
  if (word?.rule === "number") return { kind: "number", range: word };
  const part = word && registerAt(word, context);
  if (part) return { kind: "register", ...part };
  const segment = optionalChild(node, "Segment");
  if (segment) context.problems.fatal(segment, "unsupported-operand", "Segment prefixes are not supported.");
  if (word && !context.isLocation(context.nameAt(word))) {
    const message = `${quote(context.nameAt(word))} is no register and no declared location. Write a location in brackets.`;
    context.problems.fatal(word, "unknown-register", message);
  }
  const width = optionalChild(node, "Width")?.children[0];
  return {
    kind: "memory",
    address: termsOf(node).flatMap((term) => summandOf(term, context)),
    bits: width && WIDTHS[context.nameAt(width).toLowerCase()]
  };
}
function soleWord(operand) {
  if (operand.rule === "Immediate") return void 0;
  let node = operand;
  while (node.children.length === 1 && !node.rule.startsWith("Group")) node = node.children[0];
  return node.children.length === 0 ? node : void 0;
}
function termsOf(node) {
  return node.rule === "Term" || node.rule === "Index" ? [node] : node.children.flatMap(termsOf);
}
function summandOf(term, context) {
  const name = term.children.find(({ rule }) => rule !== "number");
  const number = optionalChild(term, "number");
  if (name && term.children.length === 1 && /^%?rip$/i.test(context.nameAt(name))) return [];
  const part = name && registerAt(name, context);
  if (part && (name.rule === "symbol" || (part.bits ?? 32) >= 32) && (number || term.children.length === 1)) {
    return [{ kind: "scaled", part, scale: number ? context.numberAt(number) : 1 }];
  }
  if (term.children.length > 1 || term.rule === "Index") {
    const message = "Only a register can be an index, and only a number its scale.";
    context.problems.fatal(term, "unsupported-operand", message);
  }
  return [
    name ? context.addressOf(context.nameAt(name)) : constant(context.numberAt(childOf(term, "number")))
  ];
}
function registerAt(word, context) {
  const { dialect, problems } = context;
  const written = context.nameAt(word);
  if (word.rule !== "symbol") return registerPart(written, dialect);
  const name = written.slice(1);
  const part = registerPart(name, dialect);
  if (part && dialect === "intel") {
    const message = `${quote(written)} is AT&T syntax, but an X86 test is in Intel's, with the destination first. Drop the '%', or start the file with X86_64.`;
    problems.fatal(word, "wrong-syntax", message);
  }
  if (/^([xyz]?mm\d+|[cdefgs]s|[er]ip)$/i.test(name)) {
    problems.fatal(word, "unknown-register", `${quote(written)} is not a general-purpose register.`);
  }
  return part ?? symbolicRegister(name);
}

// src/syntax/litmus/operations.ts
var FORMS = {
  ...{ mov: ["rm", "rmi"], lea: ["r", "m"], cmov: ["r", "rm"], set: ["rm"] },
  ...{ add: ["rm", "rmi"], sub: ["rm", "rmi"], and: ["rm", "rmi"], or: ["rm", "rmi"], xor: ["rm", "rmi"] },
  ...{ inc: ["rm"], dec: ["rm"], neg: ["rm"], not: ["rm"], shl: ["rm", "n"] },
  ...{ cmp: ["rm", "rmi"], test: ["rm", "rmi"] },
  ...{ xchg: ["rm", "r"], xadd: ["rm", "r"], cmpxchg: ["rm", "r"] },
  ...{ jmp: [], j: [], ret: [], mfence: [], nop: [] }
};
var SYNONYMS = new Map([
  ...["lfence", "sfence", "pause", "endbr64"].map((name) => [name, "nop"]),
  ["sal", "shl"],
  ["movabs", "mov"]
]);
var LOCKABLE = "add sub and or xor inc dec neg not xchg xadd cmpxchg".split(" ");
var SUFFIXES = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));
function readOperation(node, context) {
  const { problems } = context;
  const meaning = meaningAt(childOf(node, "mnemonic"), context);
  const { mnemonic } = meaning;
  const written = node.children.filter(({ rule }) => rule === "Immediate" || rule === "Reference");
  const isJump = mnemonic === "j" || mnemonic === "jmp";
  const isPadding = /^nop/i.test(problems.textOf(childOf(node, "mnemonic"))) && written.length === 1;
  const count = isJump || isPadding ? 1 : FORMS[mnemonic].length;
  if (written.length !== count) {
    const name = quote(problems.textOf(childOf(node, "mnemonic")));
    const wanted = ["no operand", "one operand", "two operands"][count];
    problems.fatal(node, "invalid-operands", `${name} takes ${wanted}, but has ${written.length}.`);
  }
  const operands = FORMS[mnemonic].length === 0 ? [] : operandsOf2(mnemonic, written, context);
  const bits = meaning.bits ?? sizeOf(node, operands, context);
  return {
    ...meaning,
    node,
    bits,
    locked: isLocked(node, mnemonic, operands, context),
    operands: operands.map((operand) => withValue(operand, mnemonic === "shl" ? 8 : bits, context)),
    target: isJump ? labelAt(written[0], context) : void 0
  };
}
function meaningAt(word, { problems }) {
  const written = problems.textOf(word);
  const name = written.toLowerCase();
  const bits = SUFFIXES.get(name.slice(-1));
  const unsized = bits === void 0 ? void 0 : meaningOf(name.slice(0, -1));
  const meaning = meaningOf(name) ?? (unsized && { ...unsized, bits });
  if (meaning !== void 0) return meaning;
  const reason = /^(movnt|clflush|clwb)/.test(name) ? " It does not follow x86-TSO, the memory model that is checked." : name.length > 3 ? didYouMean(name, [...Object.keys(FORMS), ...SYNONYMS.keys()]) : "";
  return problems.fatal(
    word,
    "unknown-instruction",
    `The instruction ${quote(written)} is not supported.${reason}`
  );
}
function meaningOf(name) {
  const [, stem, code] = /^(j(?!mp)|set|cmov)(.*)$/.exec(name) ?? [];
  if (stem !== void 0) {
    const condition = conditionNamed(code);
    return condition && { mnemonic: stem, condition };
  }
  const mnemonic = Object.hasOwn(FORMS, name) ? name : SYNONYMS.get(name);
  return mnemonic && { mnemonic };
}
function operandsOf2(mnemonic, written, context) {
  const read = written.map((node) => ({ node, operand: readOperand(node, context) }));
  const misfit = (order2) => order2.find(({ operand }, index) => !fits(operand, FORMS[mnemonic][index]))?.node;
  const usual = context.dialect === "att" && mnemonic !== "cmpxchg" ? read.toReversed() : read;
  const mayTurn = ["xchg", "xadd", "cmpxchg", "cmov"].includes(mnemonic);
  const order = mayTurn && misfit(usual) ? usual.toReversed() : usual;
  const wrong = misfit(order);
  if (wrong === void 0 && !mayTurn) warnOfIntelLook(written, context);
  if (wrong === void 0) return order.map(({ operand }) => operand);
  const rule = context.dialect === "att" ? "An X86_64 test is in AT&T syntax, with the destination last." : "An X86 test is in Intel syntax, with the destination first.";
  const message = `${quote(context.problems.textOf(wrong))} cannot be this operand of '${mnemonic}'.`;
  return context.problems.fatal(
    wrong,
    "invalid-operands",
    read.length === 2 ? `${message} ${rule}` : message
  );
}
function warnOfIntelLook(written, { dialect, problems }) {
  const bare = written.find((node) => soleWord(node)?.rule === "name");
  if (dialect === "intel" || !bare || !written.some((node) => optionalChild(node, "Group_brackets"))) return;
  const message = "This looks like Intel's syntax, but an X86_64 test is read in AT&T's, with the destination last.";
  problems.warn(bare, "wrong-syntax", message);
}
function fits({ kind }, form) {
  const letters = { register: /r/, memory: /m/, number: /[in]/, address: /i/ };
  return letters[kind].test(form);
}
function sizeOf(node, operands, { dialect, problems }) {
  const sizes = operands.flatMap(({ bits }) => bits ?? []);
  if (sizes.length === 2 && sizes[0] !== sizes[1]) {
    problems.fatal(
      node,
      "mixed-size",
      `Mixed-size operands: one has ${sizes[0]} bits, the other ${sizes[1]}.`
    );
  }
  return sizes[0] ?? (dialect === "intel" ? 32 : void 0);
}
function isLocked(node, mnemonic, operands, { problems }) {
  const changesMemory = operands[0]?.kind === "memory" && operands[1]?.kind !== "memory";
  const prefix = optionalChild(node, "lock");
  if (prefix && !(changesMemory && LOCKABLE.includes(mnemonic))) {
    const message = "'lock' goes only before an instruction that reads and then writes one location in memory.";
    problems.fatal(node, "invalid-lock", message);
  }
  return prefix !== void 0 || mnemonic === "xchg" && changesMemory;
}
function withValue(operand, bits, context) {
  if (operand.kind === "address") return { kind: "immediate", value: operand.value };
  if (operand.kind !== "number") return operand;
  return { kind: "immediate", value: constant(context.valueAt(operand.range, bits ?? 32), bits) };
}
function labelAt(operand, { problems }) {
  const word = soleWord(operand);
  return word?.rule === "name" ? word : problems.fatal(operand, "invalid-operands", "A jump takes a label.");
}

// src/syntax/litmus/read-litmus.ts
async function readLitmus(lines, withCondition) {
  const tree = await parse(litmus_generated_default, lines, advise);
  if (!tree.ok) return tree;
  return Problems.collect(lines, (problems) => {
    const test = tree.value.rule === "File" ? tree.value.children[0] : tree.value;
    if (test.rule === "Foreign") {
      const [word] = test.children;
      const message = `The architecture ${quote(problems.textOf(word))} is not supported. A litmus test must start with X86 or X86_64.`;
      problems.fatal(word, "unsupported-architecture", message);
    }
    const model = readTest(test, withCondition, problems);
    return withWaivers(model, () => litmusComments(lines.text, childOf(test, "preamble")), problems);
  });
}
function advise({ text, start }) {
  if (text.startsWith("(*", start)) return "This comment is never closed.";
  return text.startsWith("/*", start) ? "A comment goes between (* and *)." : void 0;
}
function readTest(test, withCondition, problems) {
  const [block, rows] = [childOf(test, "InitialState"), childrenOf(test, "Row")];
  const dialect = problems.textOf(childOf(test, "x86")).endsWith("64") ? "att" : "intel";
  const final = childOf(test, "Final");
  const context = new Context(dialect, problems, [block, ...rows, ...withCondition ? [final] : []]);
  const heads = childOf(test, "Threads").children;
  const numbers = heads.map((head) => Number(problems.textOf(head).slice(1)));
  const initial = new InitialState(block, numbers, context);
  const sources = columnsOf(rows, heads.length, problems).map((column, index) => ({
    ...column,
    head: heads[index],
    number: numbers[index],
    operations: column.entries.map(({ instruction }) => readOperation(instruction, context))
  }));
  const operations = sources.flatMap((source) => source.operations);
  context.word = wordSizeOf(sources, context);
  const defaultBits = defaultBitsOf(operations, context.word);
  const threads = sources.map((source) => lowerThread(source, initial, defaultBits, context));
  checkThreads(threads, problems);
  const cells = () => context.shared.map((cell) => ({ ...cell, initial: initial.ofAddress(cell.address) }));
  const program = {
    name: /^[^\S\r\n]*([^\s"({;]+)/.exec(problems.textOf(childOf(test, "preamble")))?.[1] ?? "litmus",
    shared: cells(),
    threads
  };
  const sizeAt = refuseMixedSizes(program, operations, problems);
  checkEnd(test, problems);
  const model = {
    program,
    insertFences: (fences) => fenceRows(fences, placesOf(program), sources, problems.lines)
  };
  if (!withCondition) return model;
  const state = new FinalState(sources, threads, sizeAt, initial, context);
  const condition = new ConditionReader(state, initial, context).read(final);
  if (condition === void 0) return model;
  const { quantifier, property } = condition;
  return {
    ...model,
    quantifier,
    program: {
      ...program,
      shared: cells(),
      threads: state.reportingThreads(property.span),
      finally: [property]
    }
  };
}
function checkEnd(test, problems) {
  if (childOf(test, "Final").children.length > 0) return;
  const last = childrenOf(test, "Row").at(-1);
  const { end } = last ?? childOf(test, "Threads");
  const at = { start: end, end };
  if (last === void 0)
    problems.fatal(at, "unexpected-end", "The table has no rows: the file may be cut off.");
  problems.warn(at, "missing-condition", "The test has no final condition: the file may be cut off.");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readLitmus
});
