"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require2() {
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

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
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
    exports.distance = distance2;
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
    exports.closest = closest;
  }
});

// package.json
var version = "1.0.0";

// src/program/diagnostic.ts
var ToolError = class extends Error {
  constructor(code, message, span) {
    super(message);
    this.code = code;
    this.span = span;
  }
  code;
  span;
};
function fileDiagnostic(severity, code, message) {
  return { severity, code, message, line: 1, column: 1 };
}

// src/cli/arguments.ts
const { parseArgs } = require("node:util");

// src/syntax/nearest.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var LONGEST_NAME = 100;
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

// src/check/options.ts
var ENGINE_CHOICES = ["builtin", "spin", "both"];
var DEFAULT_OPTIONS = {
  engine: "builtin",
  allAttacks: false,
  parameterized: false,
  timeout: 120,
  maxMemory: 2048
};

// src/cli/options.ts
var COMMANDS = ["check", "fix", "profile", "export"];
var POSITIVE = { accepts: (value) => value > 0 && value < Infinity, words: "a number above 0" };
var COUNT = {
  accepts: (value) => Number.isSafeInteger(value) && value > 0,
  words: "a whole number above 0"
};
var SEED = {
  accepts: (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
  words: "a whole number from 0 to 4294967295"
};
var GENERAL = {
  color: { choices: ["auto", "always", "never"], help: "auto: on a terminal, unless NO_COLOR is set" },
  help: { short: "h", help: "print help" },
  version: { short: "V", help: "print the version" }
};
var parameterized = {
  decidesFences: true,
  help: "treat every thread as [*]: any number of copies"
};
var requirement = {
  choices: ["robust", "safe"],
  decidesFences: true,
  help: "what a model must be, unless it says so itself; default: robust"
};
var COMPILING = {
  cflags: {
    value: "FLAGS",
    repeats: true,
    decidesFences: true,
    help: "for C: more flags for clang, in one argument"
  },
  clang: { value: "PATH", decidesFences: true, help: "for C: default: the newest clang on the PATH" },
  "compile-commands": {
    value: "FILE",
    decidesFences: true,
    help: "for C: default: the nearest compile_commands.json"
  }
};
var CHECKING = {
  format: { choices: ["text", "json", "sarif", "markdown"], help: "default: text" },
  require: requirement,
  costs: {
    value: "FILE",
    decidesFences: true,
    help: "cost map, or for C an LCOV or gcov profile; default: NAME.costs.json, .csv or .info beside the model"
  },
  "all-attacks": { help: "find every attack, not only those that led to the fences" },
  parameterized,
  engine: {
    choices: ENGINE_CHOICES,
    decidesFences: true,
    help: "default: builtin; both has SPIN confirm it"
  },
  "spin-runtime": {
    choices: ["auto", "docker", "podman", "local"],
    decidesFences: true,
    help: "where SPIN runs; default: the first of these that works"
  },
  "spin-image": {
    value: "IMAGE",
    decidesFences: true,
    help: "a ready image; default: build one on first use"
  },
  timeout: {
    value: "SECONDS",
    number: POSITIVE,
    decidesFences: true,
    help: `time limit for each file; default: ${DEFAULT_OPTIONS.timeout}`
  },
  "max-memory": {
    value: "MIB",
    number: POSITIVE,
    decidesFences: true,
    help: `memory limit for each file's search; default: ${DEFAULT_OPTIONS.maxMemory}`
  },
  ...COMPILING,
  "fence-text": {
    value: "TEXT",
    decidesFences: true,
    help: "for C: the statement to insert, such as 'smp_mb();'; default: a seq_cst fence"
  },
  hook: {
    help: "the paths are changed files: check the models among them, and the harnesses that include them"
  },
  jobs: { value: "N", number: COUNT, short: "j", help: "most files to check at once; default: one a core" },
  verbose: { short: "v", help: "show every file, attack and step" },
  stats: { help: "add the states, memory and time that each file took" }
};
var OPTIONS = {
  check: { ...CHECKING, ...GENERAL },
  fix: { diff: { help: "print a patch for git apply, and write nothing" }, ...CHECKING, ...GENERAL },
  profile: {
    format: { choices: ["json", "csv"], help: "default: json" },
    seed: { value: "N", number: SEED, help: "the same seed gives the same map" },
    ...COMPILING,
    ...GENERAL
  },
  export: {
    to: { choices: ["tso", "promela", "dot", "pnml"], help: "the form to print; required" },
    instrumented: { help: "the paper's translation, in which an attack is a reachable state" },
    parameterized,
    require: { ...requirement, help: "safe: keep a litmus test's final condition, as its property" },
    ...COMPILING,
    ...GENERAL
  }
};
function takesValue({ value, choices }) {
  return value !== void 0 || choices !== void 0;
}

// src/cli/read-file.ts
const { closeSync, openSync, readSync, realpathSync } = require("node:fs");
const { relative, resolve, sep } = require("node:path");

// src/fences/costs/beside.ts
var PROFILE_BYTES = 64 * 2 ** 20;
var COST_MAP_ENDING = /\.costs\.(json|csv|info)$/;
function costMapPaths(modelPath) {
  const name = modelPath.replace(/(?<=[^/\\])\.[^./\\]*$/, "");
  if (!/\.c$/i.test(modelPath)) return [`${name}.costs.json`, `${name}.costs.csv`];
  const names = /* @__PURE__ */ new Set([name, name.replace(/(?<=[^/\\])\.tso$/i, "")]);
  return [...names].flatMap((each) => ["json", "csv", "info"].map((ending) => `${each}.costs.${ending}`));
}
function modelPaths(costMapPath) {
  const name = costMapPath.replace(COST_MAP_ENDING, "");
  const harness = /\.tso$/i.test(name) ? `${name}.c` : `${name}.tso.c`;
  return [`${name}.tso`, harness].filter((model) => costMapPaths(model).includes(costMapPath));
}

// src/syntax/limits.ts
var LIMITS = {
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

// src/cli/system.ts
const { getSystemErrorMap } = require("node:util");
function errorCode(error) {
  return error.code ?? "";
}
function reasonOf(error) {
  const { errno = 0, message } = error;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
var RETRY_MILLISECONDS = 2;
function whenReady(transfer) {
  for (; ; ) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

// src/cli/read-file.ts
var STDIN = "<stdin>";
function isStandardInput(name) {
  return ["-", "/dev/stdin", "/dev/fd/0"].includes(name);
}
function isPiped(path) {
  return path === STDIN || isStandardInput(path) || /^\/(dev|proc\/self)\/fd\//.test(path);
}
function canonicalPath(path) {
  if (isPiped(path)) return path;
  let real = resolve(path);
  try {
    real = realpathSync(path);
  } catch {
  }
  return relative(".", real).split(sep).join("/");
}
var CHUNK_BYTES = 65536;
function readBounded(descriptor, limit) {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks = [];
  for (let size = 0; size <= limit; ) {
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(chunks);
}
function readPath(path, limit) {
  const descriptor = openSync(path, "r");
  try {
    return readBounded(descriptor, limit);
  } finally {
    closeSync(descriptor);
  }
}
function unreadable(what, error) {
  const code = errorCode(error) === "ENOENT" ? "file-not-found" : "unreadable-file";
  return fileDiagnostic("error", code, `Cannot read the ${what}: ${reasonOf(error)}.`);
}
function readFile(name, what) {
  const limit = what === "model" ? LIMITS.fileBytes : PROFILE_BYTES;
  try {
    const bytes = isStandardInput(name) ? readBounded(0, limit) : readPath(name, limit);
    return { ok: true, value: { path: name === "-" ? STDIN : name, bytes }, diagnostics: [] };
  } catch (error) {
    return {
      ok: false,
      diagnostics: [{ ...unreadable(what, error), ...what !== "model" && { path: name } }]
    };
  }
}

// src/cli/arguments.ts
var UsageError = class extends Error {
  constructor(message, command) {
    super(message);
    this.command = command;
  }
  command;
};
function didYouMean2(word, candidates, prefix = "") {
  const begun = word === "" ? void 0 : candidates.find((candidate) => candidate.startsWith(word));
  const guess = begun ?? nearest(word, candidates);
  return guess === void 0 ? "" : ` Did you mean '${prefix}${guess}'?`;
}
function toCommand(word) {
  const command = COMMANDS.find((name) => name === word);
  if (command !== void 0) return command;
  const hint = /[./\\]|^-$/.test(word) ? ` Did you mean 'tso-lint check ${word}'?` : didYouMean2(word, COMMANDS);
  throw new UsageError(`Unknown command '${word}'.${hint || ` The commands are ${COMMANDS.join(", ")}.`}`);
}
function optionsOf(command) {
  return command === void 0 ? GENERAL : OPTIONS[command];
}
function unknownOption({ name, rawName }, command) {
  const owners = COMMANDS.filter((other) => Object.hasOwn(OPTIONS[other], name));
  if (owners.length > 0) {
    return new UsageError(`${rawName} goes with the command ${owners.join(" or ")}.`, command);
  }
  const known = optionsOf(command);
  const choice = name === "no-color" ? "never" : name;
  const chooser = Object.keys(known).find((other) => known[other].choices?.includes(choice));
  const hint = chooser ? ` Did you mean '--${chooser} ${choice}'?` : didYouMean2(name, Object.keys(known), "--");
  return new UsageError(`Unknown option '${rawName}'.${hint}`, command);
}
function valueOf(given, option, command) {
  const { rawName, value, inlineValue } = given;
  const { choices, number } = option;
  if (!takesValue(option)) {
    if (value !== void 0) throw new UsageError(`${rawName} takes no value.`, command);
    return true;
  }
  const wanted = choices ? `one of ${choices.join(", ")}` : number?.words ?? `a value (${option.value})`;
  if (value === "" && option.repeats) return value;
  if (!value || !inlineValue && value.startsWith("--")) {
    const hint = value && option.repeats ? ` Write ${rawName}=${value}.` : "";
    throw new UsageError(`${rawName} needs ${wanted}.${hint}`, command);
  }
  if (choices?.includes(value) === false || number?.accepts(value.trim() ? Number(value) : NaN) === false) {
    const hint = didYouMean2(value, choices ?? []);
    throw new UsageError(`${rawName} needs ${wanted}, not '${value}'.${hint}`, command);
  }
  return number ? Number(value) : value;
}
function tokenize(argv) {
  const options = Object.fromEntries(
    COMMANDS.flatMap((command) => Object.entries(OPTIONS[command])).map(([name, option]) => [
      name,
      {
        type: takesValue(option) ? "string" : "boolean",
        ...option.short && { short: option.short }
      }
    ])
  );
  const { positionals, tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  return { words: positionals, given: tokens.filter((token) => token.kind === "option") };
}
function parseArguments(argv) {
  const { words: words2, given } = tokenize(argv);
  const wantsHelp = words2[0] === "help";
  const [word, ...paths] = words2.slice(wantsHelp ? 1 : 0);
  const command = word === void 0 ? void 0 : toCommand(word);
  const known = optionsOf(command);
  const values = wantsHelp ? { help: true } : {};
  for (const option of given) {
    if (!Object.hasOwn(known, option.name)) throw unknownOption(option, command);
    const value = valueOf(option, known[option.name], command);
    const addsUp = known[option.name].repeats && option.name in values;
    values[option.name] = addsUp ? `${values[option.name]} ${value}` : value;
  }
  if (isStandardInput(String(values.costs)) && paths.some(isStandardInput)) {
    throw new UsageError("Standard input cannot hold both the model and the cost map.", command);
  }
  return { command, paths, values };
}

// src/cli/advice.ts
const { existsSync } = require("node:fs");
const { delimiter, join, relative: relative2 } = require("node:path");

// src/report/printable.ts
var HIDDEN = "\\x7f-\\x9f\\u061c\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u2069\\ufeff";
var COMMAND_BRACKET = "(?<=##(?:vso)?)\\[";
var UNPRINTABLE = new RegExp(`[\\x00-\\x1f${HIDDEN}]|${COMMAND_BRACKET}`, "g");
function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printable(text) {
  return text.replace(UNPRINTABLE, escapeCharacter);
}
function joinLines(lines) {
  return lines.map((line) => `${line.trimEnd().replace(/(?<=^\s*):(?=:)/, escapeCharacter)}
`).join("");
}
function printableJson(value) {
  const hidden = new RegExp(`[${HIDDEN}]|${COMMAND_BRACKET}`, "g");
  return `${JSON.stringify(value, null, 2).replace(hidden, escapeCharacter)}
`;
}

// src/cli/shell.ts
function octalBytes(text) {
  return [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
function shellQuote(word, platform = process.platform) {
  if (/^[\w./+:@%,-][\w./+:@%,=-]*$/.test(word)) return word;
  if (platform === "win32") return /^[\w.\\/:-]+$/.test(word) ? word : `"${printable(word)}"`;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${word.replace(/[^\w ./-]+/g, octalBytes)}'`;
}

// src/cli/advice.ts
var FEW_PATHS = 5;
var MOST_PATHS = 100;
function optionWords(values) {
  const options = OPTIONS.check;
  return Object.entries(values).flatMap(([name, value]) => {
    if (!options[name].decidesFences) return [];
    if (value === "") return [];
    if (value === true) return [`--${name}`];
    return String(value).startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, String(value)];
  });
}
function isOnUsersPath() {
  const { PATH = "", NODE_VIRTUAL_ENV, PRE_COMMIT } = process.env;
  const isPassing = (directory) => directory.endsWith(join("node_modules", ".bin")) || Boolean(PRE_COMMIT && NODE_VIRTUAL_ENV && directory.startsWith(NODE_VIRTUAL_ENV));
  return PATH.split(delimiter).some((entry) => !isPassing(entry) && existsSync(join(entry, "tso-lint")));
}
function launcher() {
  if (existsSync(join("node_modules", ".bin", "tso-lint"))) return ["npx", "tso-lint"];
  const script = process.argv[1];
  const near = relative2(".", script);
  return ["node", /^(\.\.|-)/.test(near) ? script : near];
}
function commandLine(words2) {
  return `  ${words2.map((word) => shellQuote(word)).join(" ")}`;
}
function fixAdvice(files, { paths, values }) {
  const fixable = files.filter(({ fences }) => fences?.places.length).map(({ path }) => path);
  if (fixable.length === 0) return [];
  const named = fixable.filter((path) => !isPiped(path));
  const areShorter = named.length > FEW_PATHS && paths.length < named.length;
  const targets = areShorter && !values.hook && !paths.some(isPiped) ? paths : named;
  if (targets.length > MOST_PATHS)
    return ["To insert the fences, run this again with 'fix' in place of 'check'."];
  const operands = named.length === 0 ? ["-"] : targets.map((path) => path.replace(/^-/, "./-"));
  const words2 = ["fix", ...optionWords(values), ...operands];
  return [
    named.length === 0 ? "To get the model with its fences, pipe it into:" : "To insert the fences, run:",
    commandLine(["tso-lint", ...words2]),
    ...isOnUsersPath() ? [] : ["or, as tso-lint is not on your PATH:", commandLine([...launcher(), ...words2])]
  ];
}

// src/cli/models.ts
const { existsSync: existsSync2, lstatSync, statSync: statSync2 } = require("node:fs");
const { resolve: resolve2 } = require("node:path");

// src/check/report.ts
function passes(verdict) {
  return verdict === "robust" || verdict === "safe" || verdict === "waived";
}
function isRefuted(verdict) {
  return verdict === "not-robust" || verdict === "unsafe";
}
var BADNESS = {
  robust: 0,
  safe: 1,
  waived: 2,
  unknown: 3,
  "not-robust": 4,
  unsafe: 5,
  error: 6
};
function worstVerdict(parts) {
  return parts.reduce(
    (worst, { verdict }) => BADNESS[verdict] <= BADNESS[worst] ? worst : verdict,
    "robust"
  );
}
function errorReport(path, diagnostics) {
  return {
    path,
    verdict: "error",
    engines: [],
    diagnostics,
    attacks: [],
    fences: null,
    robustness: "unknown"
  };
}

// src/c/options.ts
function isHarness(path) {
  return /\.c$/i.test(path);
}
var PIECE = /\s+|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^]?)|[^\s'"\\]+/y;
function splitFlags(text) {
  const words2 = [];
  let inWord = false;
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length; ) {
    const match = PIECE.exec(text);
    if (match === null) return void 0;
    const [piece, single, double, escaped] = match;
    if (piece?.trim() === "" || escaped === "\n") {
      inWord &&= escaped !== void 0;
      continue;
    }
    if (!inWord) words2.push("");
    words2[words2.length - 1] += single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? piece;
    inWord = true;
  }
  return words2;
}
var OUT_OF_TIME = "out-of-time";

// src/cli/check-options.ts
function checkOptions(values) {
  const cflags = splitFlags(values.cflags ?? "");
  if (cflags === void 0) throw new UsageError("--cflags has a quote that is not closed.", "check");
  return {
    engine: values.engine ?? DEFAULT_OPTIONS.engine,
    allAttacks: values["all-attacks"] ?? DEFAULT_OPTIONS.allAttacks,
    parameterized: values.parameterized ?? DEFAULT_OPTIONS.parameterized,
    require: values.require,
    timeout: values.timeout ?? DEFAULT_OPTIONS.timeout,
    maxMemory: values["max-memory"] ?? DEFAULT_OPTIONS.maxMemory,
    c: {
      cflags,
      clang: values.clang,
      compileCommands: values["compile-commands"],
      fenceText: values["fence-text"]
    }
  };
}

// src/cli/streams.ts
const { fstatSync, statSync, writeSync } = require("node:fs");

// src/report/layout.ts
var NO_COLOURS = {
  bold: String,
  dim: String,
  red: String,
  green: String,
  yellow: String,
  cyan: String
};
var ZERO_WIDTH = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe0f]|\u200c|\u200d/g;
var DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;
function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  return text.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "..").length;
}
function spaces(count) {
  return " ".repeat(Math.max(0, count));
}
function shorten(text, length) {
  return text.length <= length ? text : `${[...text].slice(0, length - 1).join("")}\u2026`;
}
function paragraphs(blocks) {
  return blocks.filter((block) => block.length > 0).flatMap((block, i) => i === 0 ? block : ["", ...block]);
}
function indent(lines) {
  return lines.map((line) => `  ${line}`);
}
var BREAK = /(?<!\(steps?|\(line) /;
function wrap(text, width, hanging = "") {
  const lines = [];
  for (const paragraph of text.split(/\r?\n/)) {
    const [first, ...words2] = printable(paragraph.replaceAll("	", " ")).split(BREAK);
    let line = lines.length === 0 ? first : hanging + first;
    for (const word of words2) {
      if (widthOf(line) + 1 + widthOf(word) <= width) line += ` ${word}`;
      else {
        lines.push(line);
        line = hanging + word;
      }
    }
    lines.push(line);
  }
  return lines;
}
function sourceText(text) {
  return printable(text.replaceAll("	", "    "));
}
function cutAround({ source, column, endColumn = column + 1 }, room) {
  const before = source.slice(0, column - 1);
  const marked = shorten(source.slice(column - 1, endColumn - 1), room);
  const after = source.slice(Math.max(column, endColumn) - 1);
  const lead = Math.max(16, room - Math.min(marked.length + after.length, room / 2));
  const shown = before.length > lead ? `\u2026${before.slice(-lead)}` : before;
  return [shown, marked, shorten(after, Math.max(16, room - shown.length - marked.length))];
}
function excerpt(marks, { colours, width }) {
  const gutter = Math.max(...marks.map(({ line }) => String(line).length));
  let previous = "";
  return marks.flatMap((mark) => {
    const [before, marked, after] = cutAround(mark, width - gutter - 8);
    const text = `${colours.dim(`${String(mark.line).padStart(gutter)} |`)} ${sourceText(before + marked + after)}`;
    const carets = "^".repeat(Math.max(1, widthOf(sourceText(marked))));
    const note = mark.paint(`${carets} ${printable(mark.note ?? "")}`.trimEnd());
    const pointer = `${colours.dim(`${spaces(gutter)} |`)} ${spaces(widthOf(sourceText(before)))}${note}`;
    const lines = text === previous ? [pointer] : [text, pointer];
    previous = text;
    return lines;
  });
}

// src/cli/streams.ts
var STDOUT = 1;
var STDERR = 2;
var PAGE_WIDTH = { least: 60, most: 100 };
function terminalOf(stream) {
  if (process.platform !== "win32") {
    const stats = fstatSync(stream);
    if (!stats.isCharacterDevice()) return void 0;
    if (stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return void 0;
  }
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : void 0;
}
function write(stream, data) {
  const console = process.platform === "win32" ? terminalOf(stream) : void 0;
  if (console !== void 0) return void console.write(data);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(stream, bytes, done));
  } catch (error) {
    if (stream === STDERR || ["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error))) return;
    throw new ToolError("write-failed", `Cannot write the output: ${reasonOf(error)}.`);
  }
}
function complain(message) {
  write(STDERR, joinLines(wrap(`tso-lint: ${message}`, Infinity)));
}
async function pageFor(stream, color = "auto") {
  const terminal = terminalOf(stream);
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : terminal !== void 0 && TERM !== "dumb";
  const coloured = color === "auto" ? wanted && !NO_COLOR : color === "always";
  return {
    colours: coloured ? (await (async () => require("./parts/cli-colours.cjs"))()).COLOURS : NO_COLOURS,
    width: Math.max(PAGE_WIDTH.least, Math.min(PAGE_WIDTH.most, terminal?.columns || Infinity))
  };
}

// src/cli/models.ts
var NO_MODELS = fileDiagnostic(
  "error",
  "no-models",
  "This directory has no .tso or .tso.c file, other than any that git ignores. Name files of other formats one by one."
);
function statOf(path, stat) {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isDirectory(path) {
  return path !== "-" && statOf(path, statSync2)?.isDirectory() === true;
}
function modelsOfCostMap(path) {
  const models = modelPaths(path).filter((model) => existsSync2(model));
  if (models.length === 0)
    complain(`Skipping ${path}: it is a cost map, and there is no ${modelPaths(path)[0]}.`);
  return models.map((model) => ({ path: model }));
}
async function expand(path) {
  if (isDirectory(path)) return (await (async () => require("./parts/cli-directory.cjs"))()).modelsUnder(path);
  return modelPaths(path).length > 0 && existsSync2(path) ? modelsOfCostMap(path) : [{ path }];
}
function distinct(all, identify) {
  const byIdentity = /* @__PURE__ */ new Map();
  for (const found of all) {
    const identity = found.path === "-" ? "-" : identify(found.path);
    const first = byIdentity.get(identity);
    if (first === void 0 || first.isFoundLink && !found.isFoundLink) byIdentity.set(identity, found);
  }
  return [...byIdentity.values()];
}
function costMapBeside(path) {
  const beside = isPiped(path) ? void 0 : costMapPaths(path).find((map) => statOf(map, lstatSync));
  return beside === void 0 ? void 0 : readFile(beside, "cost map");
}
function load({ path, isFoundLink, failure }, givenCosts) {
  if (failure !== void 0) return { report: errorReport(path, [unreadable("directory", failure)]) };
  const model = readFile(path, "model");
  if (!model.ok) return { report: errorReport(path, model.diagnostics) };
  const costs = givenCosts ?? costMapBeside(path);
  if (costs?.ok === false) return { report: errorReport(model.value.path, costs.diagnostics) };
  return { input: { ...model.value, costs: costs?.value }, isFoundLink };
}
async function loadModels(paths, values, identify = resolve2) {
  const named = paths.length === 0 && !values.hook ? ["."] : paths;
  const expanded = [];
  for (const path of named) expanded.push(await expand(path));
  const all = values.hook ? await (await (async () => require("./parts/cli-hook.cjs"))()).affectedBy(expanded.flat(), checkOptions(values)) : expanded.flat();
  const found = distinct(all, identify);
  if (found.length === 0) {
    if (values.hook) complain("Nothing was checked: the changes touch no model and no harness.");
    return named.filter(isDirectory).map((path) => ({ report: errorReport(path, [NO_MODELS]) }));
  }
  for (const path of named.filter((path2, index) => expanded[index].length === 0 && isDirectory(path2))) {
    complain(`Nothing was checked in ${path}: it has no model, other than any that git ignores.`);
  }
  const givenCosts = values.costs === void 0 ? void 0 : readFile(values.costs, "cost map");
  return found.map((model) => load(model, givenCosts));
}

// src/cli/status.ts
var EXIT_STATUS = {
  robust: 0,
  safe: 0,
  waived: 0,
  unsafe: 1,
  "not-robust": 1,
  error: 2,
  unknown: 3
};
function exitStatus(files) {
  return EXIT_STATUS[worstVerdict(files.filter((file) => !file.fixed))];
}

// src/engines/engine.ts
function now() {
  return process.uptime() * 1e3;
}
function letEventsThrough() {
  return new Promise((resolve3) => setImmediate(resolve3));
}
var GRACE_MILLISECONDS = 700;
function isLate({ deadline }, milliseconds = 0) {
  return now() + milliseconds > deadline + GRACE_MILLISECONDS;
}
var TIMEOUT = {
  kind: "timeout",
  message: "The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges."
};
var OUT_OF_MEMORY = {
  kind: "memory",
  message: "The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges."
};
var OUT_OF_HEAP = {
  kind: "memory",
  message: "Node's heap limit ended the search. Raise it with NODE_OPTIONS=--max-old-space-size=MIB, or try fewer threads or smaller value ranges."
};
async function withSession({ engine, limits, effort }, program, use) {
  const session = engine.open(program, limits, effort);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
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
  switch (expression.kind) {
    case "unary":
      return leavesOf(expression.operand, leaves);
    case "binary":
      return leavesOf(expression.right, leavesOf(expression.left, leaves));
    case "conditional":
      return leavesOf(
        expression.ifFalse,
        leavesOf(expression.ifTrue, leavesOf(expression.condition, leaves))
      );
    default:
      leaves.push(expression);
      return leaves;
  }
}
function registersOf(expression) {
  const registers = [];
  for (const leaf of leavesOf(expression)) if (leaf.kind === "register") registers.push(leaf.register);
  return registers;
}

// src/program/program.ts
function callChain(innermost) {
  const calls = [];
  for (let call = innermost; call !== void 0; call = call.caller) calls.push(call);
  return calls;
}
function instanceName(program, { thread, copy }) {
  const { name, copies } = program.threads[thread];
  return copies === void 0 ? name : `${name}[${copy}]`;
}
function isParameterized(program) {
  return program.threads.some((thread) => thread.copies === "any");
}
function instantiate(program, count) {
  return {
    ...program,
    threads: program.threads.map(
      (thread, index) => thread.copies === "any" ? { ...thread, copies: count(index) } : thread
    )
  };
}
function instancesOf(program) {
  return program.threads.flatMap(
    ({ copies = 1 }, thread) => Array.from({ length: copies === "any" ? 0 : copies }, (_, copy) => ({ thread, copy }))
  );
}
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
function faultOfFree({ memory }, block) {
  return typeof block === "number" && memory?.blockOf(block) === block ? void 0 : "what is not the start of an allocated block";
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

// src/attacks/tso-machine.ts
var ReplayError = class extends Error {
};
var TsoMachine = class {
  constructor(program) {
    this.program = program;
  }
  program;
  actions = [];
  processors = /* @__PURE__ */ new Map();
  memory = /* @__PURE__ */ new Map();
  /** For each block that is freed now, the action that freed it. */
  freed = /* @__PURE__ */ new Map();
  lock;
  /** Runs one instruction and gives the index of its action. */
  execute(step) {
    const processor = this.processor(step);
    const transition = this.program.threads[step.thread].transitions[step.transition];
    if (transition?.from !== processor.label) throw new ReplayError("a thread jumps to an instruction");
    const { instruction } = transition;
    const { registers } = processor;
    const index = this.actions.length;
    switch (instruction.kind) {
      case "load":
      case "store":
        this.access(step, processor, instruction);
        break;
      case "mfence":
      case "membarrier":
      case "lock":
      case "unlock":
        this.synchronize(step, processor, instruction.kind);
        break;
      case "allocate":
      case "free": {
        const exact = evaluate(instruction.block, registers, step.copy);
        const [block, fault] = [Number(exact), faultOfFree(this.program, exact)];
        const freedBy = instruction.kind === "free" ? this.freed.get(block) : void 0;
        this.record(
          step,
          processor,
          "local",
          (fault ?? freedBy) === void 0 ? {} : { fails: true, fault, freedBy }
        );
        if (instruction.kind === "free") this.freed.set(block, index);
        else this.freed.delete(block);
        break;
      }
      default: {
        if (instruction.kind === "assign")
          registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
        const isFalse = "condition" in instruction && evaluate(instruction.condition, registers, step.copy) === 0;
        if (isFalse && instruction.kind === "assert") throw new ReplayError("a thread passes a false guard");
        this.record(step, processor, "local", isFalse ? { fails: true } : {});
      }
    }
    processor.label = transition.to;
    return index;
  }
  /** Moves the thread's oldest buffered stores to memory. By default, all of them. */
  flush(instance, count) {
    const processor = this.processor(instance);
    if (count !== void 0 && count > processor.buffer.length)
      throw new ReplayError("a store leaves an empty buffer");
    for (const write2 of processor.buffer.splice(0, count ?? Infinity)) {
      this.requireMemory(processor);
      this.memory.set(write2.address, write2);
      if (processor.latest.get(write2.address) === write2) processor.latest.delete(write2.address);
      this.record(this.actions[write2.issue].step, processor, "store", write2);
    }
  }
  /** Whether the actions so far are a whole computation. */
  get isDrained() {
    return this.lock === void 0 && [...this.processors.values()].every(({ buffer }) => buffer.length === 0);
  }
  /** What memory holds, whatever the buffers do. */
  valueAt(address, bytes) {
    return this.memory.get(address)?.value ?? initialValue(this.program, address, bytes);
  }
  stateOf(instance) {
    return this.processor(instance);
  }
  access(step, processor, instruction) {
    const { registers } = processor;
    const { bytes } = instruction;
    const exact = evaluate(instruction.address, registers, step.copy);
    const fault = faultOf(this.program, instruction, exact);
    if (fault !== void 0) return this.record(step, processor, "local", { fails: true, fault });
    const address = Number(exact);
    const block = this.program.memory?.blockOf(address);
    const freedBy = block === void 0 ? void 0 : this.freed.get(block);
    const failure = freedBy === void 0 ? {} : { fails: true, freedBy };
    if (instruction.kind === "load") {
      this.requireMemory(processor);
      const early = processor.latest.get(address);
      const value = early?.value ?? this.valueAt(address, bytes);
      const issue = (early ?? this.memory.get(address))?.issue;
      registers[instruction.register] = value;
      this.record(step, processor, "load", { address, bytes, value, issue, early: !!early, ...failure });
    } else {
      const value = evaluate(instruction.value, registers, step.copy);
      const write2 = { issue: this.actions.length, address, bytes, value };
      if (processor.buffer.push(write2) === 1) processor.filledSince = write2.issue;
      processor.latest.set(address, write2);
      this.record(step, processor, "issue", { address, bytes, value, ...failure });
    }
  }
  synchronize(step, processor, kind) {
    if (processor.buffer.length > 0) throw new ReplayError(`${kind} runs with a store buffered`);
    if (kind === "membarrier") {
      for (const { buffer, filledSince } of this.processors.values()) {
        if (buffer.length > 0 && filledSince < processor.lastAction)
          throw new ReplayError("membarrier returns before every buffer has been empty");
      }
    } else if (kind === "lock") {
      if (this.lock !== void 0) throw new ReplayError("the lock is taken twice");
      this.lock = { owner: processor, section: this.actions.length };
    }
    this.record(step, processor, kind === "mfence" ? "fence" : kind);
    if (kind === "unlock") {
      if (this.lock?.owner !== processor) throw new ReplayError("unlock runs without the lock");
      this.lock = void 0;
    }
  }
  record(step, processor, kind, access) {
    const section = this.lock?.owner === processor ? this.lock.section : void 0;
    processor.lastAction = this.actions.length;
    this.actions.push({ step, processor: processor.id, kind, section, ...access });
  }
  requireMemory(processor) {
    if (this.lock !== void 0 && this.lock.owner !== processor)
      throw new ReplayError("a thread touches memory during another's locked section");
  }
  processor({ thread, copy }) {
    const key = `${thread} ${copy}`;
    let processor = this.processors.get(key);
    if (processor === void 0) {
      const { copies = 1, initial, registers } = this.program.threads[thread];
      if (copy < 0 || copies !== "any" && copy >= copies) throw new ReplayError("a thread does not exist");
      processor = {
        id: this.processors.size,
        label: initial,
        registers: registers.map((register) => register.initial),
        buffer: [],
        latest: /* @__PURE__ */ new Map(),
        lastAction: -1,
        filledSince: -1
      };
      this.processors.set(key, processor);
    }
    return processor;
  }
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
function drainsBuffer({ kind }) {
  return kind === "mfence" || kind === "membarrier" || kind === "lock" || kind === "unlock";
}
function reach(thread, direction, starts, passes2 = () => true) {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === "forward";
  const reached = new Uint8Array(thread.labels.length);
  const work = [...starts];
  for (const label of work) reached[label] = 1;
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    const indices2 = forward ? outgoing[label] : incoming[label];
    for (let i = 0; i < indices2.length; i++) {
      const index = indices2[i];
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes2(transition, index)) {
        reached[next] = 1;
        work.push(next);
      }
    }
  }
  return reached;
}
var UNLOCKED = 1;
var LOCKED = 2;
function lockStates(thread) {
  const { outgoing } = edgesOf(thread);
  const states = new Uint8Array(thread.labels.length);
  states[thread.initial] = UNLOCKED;
  const work = [thread.initial];
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of outgoing[label]) {
      const { instruction, to } = thread.transitions[index];
      let after = states[label];
      if (instruction.kind === "lock") after = after & UNLOCKED ? LOCKED : 0;
      else if (instruction.kind === "unlock") after = after & LOCKED ? UNLOCKED : 0;
      if (after & ~states[to]) {
        states[to] |= after;
        work.push(to);
      }
    }
  }
  return states;
}
function ranksOf(thread) {
  const { outgoing } = edgesOf(thread);
  const ranks = new Int32Array(thread.labels.length);
  const taken = new Int32Array(thread.labels.length).fill(-1);
  taken[thread.initial] = 0;
  let rank = thread.labels.length;
  for (const stack = [thread.initial]; stack.length > 0; ) {
    const label = stack[stack.length - 1];
    if (taken[label] === outgoing[label].length) {
      ranks[label] = rank--;
      stack.pop();
      continue;
    }
    const { to } = thread.transitions[outgoing[label][taken[label]++]];
    if (taken[to] >= 0) continue;
    taken[to] = 0;
    stack.push(to);
  }
  return ranks;
}

// src/program/epilogue.ts
var AT_EPILOGUE = 1;
var IN_EPILOGUE = 2;
var BLOCKED = { kind: "assert", condition: { kind: "constant", value: 0 } };
function epilogueOf(code) {
  const entries = code.transitions.filter(({ beginsEpilogue }) => beginsEpilogue);
  if (entries.length === 0) return void 0;
  const before = reach(code, "forward", [code.initial], ({ beginsEpilogue }) => !beginsEpilogue);
  const stages = reach(
    code,
    "forward",
    entries.map(({ to }) => to)
  ).map((isReached) => isReached * IN_EPILOGUE);
  if (stages.some((stage, label) => stage && before[label])) return void 0;
  for (const { from } of entries) stages[from] ||= AT_EPILOGUE;
  return stages;
}
var shortened = /* @__PURE__ */ new WeakMap();
var wholes = /* @__PURE__ */ new WeakMap();
function stoppedAtEpilogue(program) {
  const { threads, main } = program;
  const stages = main === void 0 ? void 0 : epilogueOf(threads[main]);
  if (main === void 0 || stages === void 0) return program;
  const transitions = threads[main].transitions.map(
    (each) => stages[each.from] ? { ...each, instruction: BLOCKED, beginsEpilogue: void 0 } : each
  );
  const stopped = { ...program, threads: threads.with(main, { ...threads[main], transitions }) };
  wholes.set(stopped, program);
  return stopped;
}
function withoutEpilogue(program) {
  let result = shortened.get(program);
  if (result === void 0) shortened.set(program, result = stoppedAtEpilogue(program));
  return result;
}
function wholeOf(program) {
  return wholes.get(program);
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
function mayHold(addresses, address) {
  return addresses.has(address) || addresses.has(UNKNOWN);
}
function mayOverlap(few, many) {
  if (few.has(UNKNOWN)) return many.size > 0;
  for (const address of few) if (mayHold(many, address)) return true;
  return false;
}

// src/program/roles.ts
function usesSelf({ instruction }) {
  return expressionsOf(instruction).some((each) => leavesOf(each).some(({ kind }) => kind === "self"));
}
function firstUseOfSelf(thread) {
  return thread.transitions.find(usesSelf);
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
  for (const { from, to, instruction, spurious, waits, beginsEpilogue } of transitions) {
    const target = "register" in instruction ? instruction.register : "";
    if ("bytes" in instruction) key += `:${instruction.bytes}`;
    if (instruction.kind === "expect") key += `:${instruction.failure?.kind}`;
    if (spurious || waits) key += spurious ? "?" : "!";
    if (beginsEpilogue) key += ".";
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}
function repeatedTransitions({ threads }) {
  return threads.reduce((sum, code) => {
    const { copies = 1, transitions } = code;
    if (copies === "any" || copies === 1 || firstUseOfSelf(code) === void 0) return sum;
    return sum + (copies - 1) * transitions.length;
  }, 0);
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
    const isToldApart = !unbounded && copies > 1 && firstUseOfSelf(code) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = isToldApart ? copy : 0;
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
  /** For each label, the registers whose value may still matter there, ascending. */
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
    const defines = instruction.kind === "load" || instruction.kind === "assign";
    if (!defines && live.length === valuation.length) return valuation;
    const registers = this.spread(from, valuation);
    if (defines) registers[instruction.register] = result;
    const after = [];
    for (let i = 0; i < live.length; i++) after.push(registers[live[i]]);
    return after;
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
  const edges = roles.map(({ code }) => edgesOf(code));
  const watchesProperties = criterion === "expects" || criterion === "stores";
  let livePairs = 0;
  const enliven = (role, label, register) => {
    const labels = isLive[role][register] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register);
    work.push({ role, label, register });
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
    const { role, label, register } = item;
    const { code } = roles[role];
    const incoming = edges[role].incoming[label];
    for (let i = 0; i < incoming.length; i++) {
      const index = incoming[i];
      const { from, instruction } = code.transitions[index];
      const defines = "register" in instruction && instruction.register === register;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register);
    }
  }
  for (const { live } of byRole)
    for (const registers of live) if (registers.length > 1) registers.sort((a, b) => a - b);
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
function wasAnalysed(program) {
  return analyses.has(program);
}
function analyse(program, isLate2 = () => false) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const whole = wholeOf(program);
    analysis = whole === void 0 ? analysisOf(program, isLate2) : narrowedTo(program, analyse(whole, isLate2));
    analyses.set(program, analysis);
  }
  return analysis;
}
function analysisOf(program, isLate2) {
  const roles = rolesOf(program);
  const rolesOfThread = program.threads.map(() => []);
  roles.forEach(({ members }, role) => {
    for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
  });
  return { roles, rolesOfThread, addresses: addressesOf(program, roles, isLate2) };
}
function narrowedTo({ threads }, whole) {
  const roles = whole.roles.map((role) => ({ ...role, code: threads[role.members[0].thread] }));
  const addresses = whole.addresses.map(
    (table, role) => table.map((set, index) => "address" in roles[role].code.transitions[index].instruction ? set : NONE)
  );
  return { roles, rolesOfThread: whole.rolesOfThread, addresses };
}
function addressesOf(program, roles, isLate2) {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written, isLate2).run();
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
  constructor(program, roles, written, isLate2) {
    this.program = program;
    this.isLate = isLate2;
    this.mostWork = program.memory === void 0 ? MOST_WORK : MOST_WORK_FOR_C;
    this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
      if (livePairs > this.mostWork || isLate2()) throw new TooMuchWork();
    }).byRole;
    this.table = roles.map(({ code }) => code.transitions.map(() => NONE));
    this.edges = roles.map(({ code }) => edgesOf(code));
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
  edges;
  perLabel;
  /** Set by a store that may go anywhere. */
  clobbered = false;
  workDone = 0;
  arrived = 0;
  mostWork;
  run() {
    this.slices.forEach((slice, role) => this.arrive(role, slice.role.code.initial, slice.initial()));
    for (let item = this.work.pop(); item !== void 0; item = this.work.pop()) {
      const { role, label, valuation } = item;
      const outgoing = this.edges[role].outgoing[label];
      for (let i = 0; i < outgoing.length; i++) this.step(role, outgoing[i], valuation);
    }
    return this.table;
  }
  arrive(role, label, valuation, isNew = false) {
    this.workDone += WORK_PER_VALUATION + valuation.length;
    if (this.workDone > this.mostWork || ++this.arrived % ARRIVALS_PER_LOOK_AT_THE_CLOCK === 0 && this.isLate())
      throw new TooMuchWork();
    if (isNew) return void this.work.push({ role, label, valuation });
    const arrivals = this.arrivals[role][label] ??= { seen: /* @__PURE__ */ new Set() };
    const key = valuation.join();
    if (arrivals.seen.has(key)) return;
    if (arrivals.seen.size < this.perLabel) {
      arrivals.seen.add(key);
      this.work.push({ role, label, valuation });
      return;
    }
    const before = arrivals.merged;
    if (before?.every((value, i) => value === UNKNOWN || value === valuation[i])) return;
    arrivals.merged = before?.map((value, i) => value === valuation[i] ? value : UNKNOWN) ?? valuation;
    this.work.push({ role, label, valuation: arrivals.merged });
  }
  step(role, index, valuation) {
    const slice = this.slices[role];
    const transition = slice.role.code.transitions[index];
    const { from, instruction } = transition;
    let address = UNKNOWN;
    if ("address" in instruction) {
      const exact = slice.evaluate(instruction.address, from, valuation);
      if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== void 0) return;
      address = asAddress(exact);
      if (this.table[role][index] === NONE) this.table[role][index] = /* @__PURE__ */ new Set();
      this.table[role][index].add(address);
    }
    if (!slice.needed[index]) return this.proceed(role, transition, valuation, UNKNOWN);
    switch (instruction.kind) {
      case "load":
        return this.load(address, instruction.bytes, { role, transition, valuation });
      case "store":
        this.store(address, slice.evaluate(instruction.value, from, valuation));
        break;
      case "assign":
        return this.proceed(role, transition, valuation, slice.evaluate(instruction.value, from, valuation));
      case "assert":
        if (slice.evaluate(instruction.condition, from, valuation) === 0) return;
        break;
      default:
    }
    this.proceed(role, transition, valuation, UNKNOWN);
  }
  proceed(role, transition, valuation, result) {
    const { to } = transition;
    const slice = this.slices[role];
    const after = slice.after(transition, valuation, result);
    const isNew = after === valuation && after.length > 0 && this.edges[role].incoming[to].length === 1 && to !== slice.role.code.initial;
    this.arrive(role, to, after, isNew);
  }
  read({ role, transition, valuation }, value) {
    this.proceed(role, transition, valuation, value);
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
    if (values.has(UNKNOWN)) return this.read(reader, UNKNOWN);
    readers.push(reader);
    for (const value of /* @__PURE__ */ new Set([initialValue(this.program, address, bytes), ...values]))
      this.read(reader, value);
  }
  store(address, stored) {
    if (address === UNKNOWN && !this.clobbered) {
      if (this.program.memory !== void 0) throw new TooMuchWork();
      this.clobbered = true;
      for (const known of this.memory.keys()) this.store(known, UNKNOWN);
    }
    const { values, readers } = this.contents(address);
    if (values.has(stored) || values.has(UNKNOWN)) return;
    const value = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
    values.add(value);
    for (const reader of readers) this.read(reader, value);
  }
};

// src/program/heap.ts
var OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;
function oldSpaceLimit() {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const last = [...options.matchAll(OLD_SPACE_OPTION)].at(-1);
  return last === void 0 ? Infinity : Number(last[1]) * 2 ** 20;
}
function loadV8() {
  return __require("node:v8");
}
function measureHeap() {
  const heap = loadV8().getHeapStatistics();
  return { limit: Math.min(heap.heap_size_limit, oldSpaceLimit()), used: heap.used_heap_size };
}

// src/program/v8-tuning.ts
var latest;
function setFlags(flags) {
  if (flags === latest || !process.versions.v8.startsWith("11.")) return;
  latest = flags;
  loadV8().setFlagsFromString(`--max-inlined-bytecode-size-cumulative=200 ${flags}`);
}
function tuneForSearch() {
  setFlags("--interrupt-budget=200000");
}
function tuneForReadingC() {
  setFlags("--interrupt-budget=1500000 --no-parallel-scavenge");
}
function tuneForLongWork() {
  setFlags("--interrupt-budget=200000 --parallel-scavenge");
}

// src/engines/builtin/move.ts
var LOAD = 0;
var STORE = 1;
var LOCK = 2;
var UNLOCK = 3;
var LOCAL = 4;
var FENCE = 5;
var MEMBARRIER = 6;
var FAIL = 7;
var MARK_BLOCK = 8;
var DONE = 0;
var NO_CELL = -1;
function trailAt(label, valuation, transition, previous) {
  return { label, valuation, transition, previous };
}
var ONLY_LOADED = -1;
function pathOf(end) {
  const path = [];
  for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}

// src/engines/builtin/layout.ts
var PHASE = 0;
var TARGET = 1;
var ATTACKER = 2;
var FIRST_SLOT = 3;
var SEQUENTIAL = 0;
var DELAYING_ALONE = 1;
var DELAYING = 2;
var CLOSING = 3;
function slotValue(local, onPath) {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}
function localOf(held) {
  return held >> 1;
}
function isOnPath(held) {
  return (held & 1) === 1;
}
function some(number) {
  return number + 1;
}
var NONE2 = 0;
function valueOfSome(field) {
  return field - 1;
}
var Outgrown = class extends Error {
  constructor(field = PHASE, value = 0) {
    super("A state outgrew its layout.");
    this.field = field;
    this.value = value;
  }
  field;
  value;
};
var Layout = class {
  constructor(slots, widths) {
    this.widths = widths;
    this.firstCell = FIRST_SLOT + slots;
    this.cells = (widths.length - this.firstCell) / 2;
    this.spots = new Int32Array(3 * widths.length);
    const bits = [0];
    let used = 0;
    const placed = [];
    const place = (sequential) => {
      widths.forEach((width, field) => {
        const isSequential = field < this.firstCell ? field >= FIRST_SLOT : (field - this.firstCell) % 2 === 0;
        if (isSequential !== sequential) return;
        if (used + width > 32) {
          bits.push(0);
          used = 0;
        }
        const mask = 2 ** width - 1;
        this.spots[3 * field] = bits.length - 1;
        this.spots[3 * field + 1] = used;
        this.spots[3 * field + 2] = mask;
        if (sequential) bits[bits.length - 1] |= mask << used;
        used += width;
        if (width > 0) placed.push(field);
      });
      return bits.length;
    };
    this.sequentialWords = place(true);
    this.sequentialFields = Int32Array.from(placed);
    this.words = place(false);
    this.fields = Int32Array.from(placed);
    this.sequentialBits = Int32Array.from(bits);
  }
  widths;
  words;
  /** How many words a `SEQUENTIAL` state needs: its other fields are 0 and lie at the end. */
  sequentialWords;
  cells;
  /** By word, the bits of the fields that `SEQUENTIAL` states use. */
  sequentialBits;
  firstCell;
  fields;
  sequentialFields;
  /** Three numbers a field: word, shift and mask. */
  spots;
  /** The field with the number of the cell's value in memory. */
  memory(cell) {
    return this.firstCell + 2 * cell;
  }
  /**
   * The field for the paper's two auxiliary addresses, which are never needed at the same time: (a, d), the
   * buffered value as `some` number, while the attacker delays; and (a, hb), the access type, when `CLOSING`.
   */
  auxiliary(cell) {
    return this.firstCell + 2 * cell + 1;
  }
  /** The cell that a field belongs to. Negative for the fields before the cells. */
  cellOf(field) {
    return field - this.firstCell >> 1;
  }
  /** The fields that have bits, without those that a state of its phase leaves 0. */
  fieldsIn(state) {
    return this.get(state, PHASE) === SEQUENTIAL ? this.sequentialFields : this.fields;
  }
  /** How a state of this layout becomes one of a wider: runs of bits, as source word, shift, mask, target word and shift. */
  runsInto(wider) {
    const runs = [];
    let bits = 0;
    for (const field of this.fields) {
      const from = { word: this.spots[3 * field], shift: this.spots[3 * field + 1] };
      const to = { word: wider.spots[3 * field], shift: wider.spots[3 * field + 1] };
      const last = runs.length - 5;
      const goesOn = last >= 0 && runs[last] === from.word && runs[last + 1] + bits === from.shift && runs[last + 3] === to.word && runs[last + 4] + bits === to.shift;
      if (!goesOn) runs.push(from.word, from.shift, 0, to.word, to.shift);
      bits = (goesOn ? bits : 0) + this.widths[field];
      runs[runs.length - 3] = 2 ** bits - 1;
    }
    return Int32Array.from(runs);
  }
  /** Sets all the bits of a field. */
  fill(state, field) {
    this.set(state, field, this.spots[3 * field + 2]);
  }
  get(state, field) {
    const { spots } = this;
    const at = 3 * field;
    return state[spots[at]] >> spots[at + 1] & spots[at + 2];
  }
  set(state, field, value) {
    const { spots } = this;
    const at = 3 * field;
    const word = spots[at];
    const shift = spots[at + 1];
    const mask = spots[at + 2];
    if (value > mask) throw new Outgrown(field, value);
    state[word] = state[word] & ~(mask << shift) | value << shift;
  }
};

// src/engines/builtin/schedule-builder.ts
function unfold(space, attacker, hops) {
  const { automata, meter } = space.compiled;
  const steps = [];
  const run3 = (runner, transitions) => {
    meter.checkWitness(steps.length + transitions.length);
    for (const transition of transitions) steps.push({ runner, transition });
  };
  const runners = space.slotRoles.map((role) => ({ role, held: slotValue(automata[role].initial(), false) }));
  for (const runner of runners) run3(runner, automata[runner.role].initialPath());
  let store = -1;
  let load2 = -1;
  for (const hop of hops) {
    const inCopy = hop.kind === "delaying" || hop.kind === "last-load";
    const runner = inCopy ? steps[store].runner : runners.find(({ role, held }) => role === space.slotRoles[hop.slot] && held === hop.held);
    if (runner === void 0) throw new Error("A path moves a thread that is not there.");
    for (const [index, { move, loaded }] of hop.parts.entries()) {
      const helps = !inCopy && (hop.kind !== "first-store" || index < hop.parts.length - 1);
      const automaton = helps ? automata[runner.role] : attacker.automaton;
      const { transitions, position } = automaton.path(move, loaded);
      if (hop.kind === "first-store") store = steps.length + position;
      if (hop.kind === "last-load") load2 = steps.length + position;
      run3(runner, hop.kind === "last-load" ? transitions.slice(0, position + 1) : transitions);
      runner.held = slotValue(helps ? automaton.after(move, loaded) : DONE, hop.kind === "helper-on-path");
    }
  }
  return { steps, store, load: load2 };
}
function casting(roles) {
  const instances = /* @__PURE__ */ new Map();
  const free = roles.map(({ members }) => [...members]);
  return (runner, wanted) => {
    let instance = instances.get(runner);
    if (instance !== void 0) return instance;
    const members = free[runner.role];
    [instance] = members.splice(
      members.findIndex((member) => wanted === void 0 || member.thread === wanted),
      1
    );
    if (roles[runner.role].unbounded) members.push({ ...instance, copy: instance.copy + 1 });
    instances.set(runner, instance);
    return instance;
  };
}
function cast(roles, schedule, thread) {
  const instanceOf = casting(roles);
  instanceOf(schedule.steps[schedule.store].runner, thread);
  const steps = schedule.steps.map(({ runner, transition }) => ({ ...instanceOf(runner), transition }));
  return { ...schedule, steps };
}

// src/program/features.ts
function usesInstruction({ threads }, kind) {
  return threads.some(({ transitions }) => transitions.some(({ instruction }) => instruction.kind === kind));
}
function judgesRest(program) {
  return (program.finally?.length ?? 0) > 0 || program.main !== void 0;
}
function hasProperties(program) {
  return judgesRest(program) || program.memory !== void 0 || program.threads.some(({ critical }) => (critical?.length ?? 0) > 0) || usesInstruction(program, "expect");
}

// src/engines/builtin/cells.ts
var BYTES_PER_VALUE = 48;
var BYTES_PER_CELL = 400;
var MOST_CALLS = 3;
var FREED = 1;
function accessOf({ transition }) {
  return transition.instruction;
}
function keyOf(address, bytes) {
  return bytes === void 0 ? address : 32 * address + bytes;
}
var Cells = class {
  /** Where the initial value `isNeverRead`, number 0 stands for no value that anybody stores. */
  constructor(program, relevant, meter, isNeverRead) {
    this.program = program;
    this.relevant = relevant;
    this.meter = meter;
    this.isNeverRead = isNeverRead;
    this.frees = usesInstruction(program, "free");
  }
  program;
  relevant;
  meter;
  isNeverRead;
  /** By cell. A cell that holds a block's status has the block's address, negated. */
  addresses = [];
  /** By cell. Number 0 is the initial value. */
  values = [];
  cellOf = /* @__PURE__ */ new Map();
  /** By cell; nothing where the contents do not matter. */
  numberOf = [];
  /** By byte, one access of each shape and kind. */
  claims = /* @__PURE__ */ new Map();
  frees;
  cell(address, bytes) {
    let cell = this.cellOf.get(keyOf(address, bytes));
    if (cell === void 0) {
      const initial = initialValue(this.program, address, bytes);
      const numbers = new Map(this.isNeverRead?.(address) ? [] : [[initial, 0]]);
      cell = this.add(address, [initial], mayHold(this.relevant, address) ? numbers : void 0);
      this.cellOf.set(keyOf(address, bytes), cell);
    }
    return cell;
  }
  /** Where the contents do not matter, every value is number 0. */
  number(cell, value) {
    const numbers = this.numberOf[cell];
    if (numbers === void 0) return 0;
    let number = numbers.get(value);
    if (number === void 0) {
      number = this.values[cell].push(value) - 1;
      numbers.set(value, number);
      this.meter.charge(BYTES_PER_VALUE);
    }
    return number;
  }
  /** The cell that says whether the block is `FREED`. */
  statusOf(block) {
    const cell = this.cellOf.get(-block) ?? this.add(-block, [0, FREED]);
    this.cellOf.set(-block, cell);
    return cell;
  }
  isStatus(cell) {
    return this.program.memory !== void 0 && this.addresses[cell] < 0;
  }
  mayBeFreed(address) {
    return this.frees && this.program.memory?.blockOf(address) !== void 0;
  }
  statusAround(address) {
    const block = this.frees ? this.program.memory?.blockOf(address) : void 0;
    return block === void 0 ? NO_CELL : this.statusOf(block);
  }
  /** Cells cannot overlap, so this throws if a thread stores to bytes that one accesses in another shape. */
  claim(address, transition) {
    const own = { address, transition };
    const { bytes, kind } = accessOf(own);
    if (bytes === void 0) return;
    const sameShape = (other) => other.address === address && accessOf(other).bytes === bytes;
    if (this.claims.get(address)?.some((other) => sameShape(other) && accessOf(other).kind === kind)) return;
    for (let byte = address; byte < address + bytes; byte++) {
      const others = this.claims.get(byte) ?? [];
      const clash = others.find(
        (other) => !sameShape(other) && [kind, accessOf(other).kind].includes("store")
      );
      if (clash !== void 0) throw this.mixedSizes(own, clash);
      this.claims.set(byte, [...others, own]);
    }
  }
  add(address, values, numbers) {
    this.values.push(values);
    this.numberOf.push(numbers);
    this.meter.charge(BYTES_PER_CELL);
    return this.addresses.push(address) - 1;
  }
  mixedSizes(own, other) {
    const describe2 = (claim) => {
      const { kind, bytes } = accessOf(claim);
      const name = addressName(this.program, claim.address, bytes);
      return `${kind} of ${bytes} ${bytes === 1 ? "byte" : "bytes"}${name === void 0 ? "" : ` (${name})`}`;
    };
    const lineOf2 = ({ line, path }) => `line ${line}${path === own.transition.span.path ? "" : ` of ${path ?? "the harness"}`}`;
    const callsOf2 = ({ transition }, which) => {
      const calls = callChain(transition.call).slice(0, MOST_CALLS).map(({ callee, span }) => `${callee} on ${lineOf2(span)}`);
      return calls.length === 0 ? "" : ` ${which} is in the call of ${calls.join(", in that of ")}.`;
    };
    return new ToolError(
      "mixed-size",
      `This ${describe2(own)} overlaps the ${describe2(other)} on ${lineOf2(other.transition.span)}. Accesses of different sizes to the same shared bytes cannot be modelled.${callsOf2(own, "This one")}${callsOf2(other, "The other")}`,
      own.transition.span
    );
  }
};

// src/engines/builtin/sections.ts
var SHORT = 16;
var MOST_REMEMBERED_READS = 4;
var BYTES_PER_BRANCH = 500;
function movesIn(move, loaded, section) {
  if (section === void 0) return [{ move, loaded }];
  const parts = [];
  for (let part = section; part !== void 0; part = part.previous) parts.push(part);
  return parts.reverse();
}
function changesNothing({ local, effects }, lock) {
  if (local !== lock.from) return false;
  for (let at = 1; at < effects.length; at += 2) if (effects[at] !== ONLY_LOADED) return false;
  return true;
}
function indexIn(effects, cell) {
  let at = 0;
  while (at < effects.length && effects[at] !== cell) at += 2;
  return at;
}
function seenBy({ effects }, cell, memory) {
  const at = indexIn(effects, cell);
  return at < effects.length && effects[at + 1] !== ONLY_LOADED ? effects[at + 1] : memory.memory(cell);
}
function extend(automaton, previous, move, memory) {
  let { effects } = previous;
  const { kind, cell, block } = move;
  const spurious = previous.spurious || move.spurious;
  if (kind === FAIL || block !== NO_CELL && seenBy(previous, block, memory) === FREED)
    return { move, loaded: 0, previous, local: previous.local, effects, fails: true, spurious };
  const loaded = kind === LOAD ? seenBy(previous, cell, memory) : 0;
  const stores = kind === STORE || kind === MARK_BLOCK;
  const at = indexIn(effects, cell);
  if (stores || kind === LOAD && at === effects.length) {
    const changed = effects.slice();
    changed[at] = cell;
    changed[at + 1] = stores ? move.value : ONLY_LOADED;
    effects = changed;
  }
  return { move, loaded, previous, local: automaton.after(move, loaded), effects, fails: false, spurious };
}
function completeSections(space, automaton, lock, memory = space) {
  let tree = lock.sections;
  while (tree !== void 0 && tree.cell !== NO_CELL) tree = tree.branches.get(memory.memory(tree.cell));
  return tree?.sections ?? learnSections(space, automaton, lock, memory);
}
function learnSections(space, automaton, lock, memory) {
  const read = /* @__PURE__ */ new Map();
  const sections = runSections(space, automaton, lock, {
    memory: (cell) => read.set(cell, memory.memory(cell)).get(cell)
  });
  if (read.size > MOST_REMEMBERED_READS) return sections;
  const newTree = () => ({ cell: NO_CELL, branches: /* @__PURE__ */ new Map() });
  let tree = lock.sections ??= newTree();
  for (const [cell, number] of read) {
    tree.cell = cell;
    const branch = tree.branches.get(number) ?? newTree();
    tree.branches.set(number, branch);
    tree = branch;
  }
  space.compiled.meter.charge(BYTES_PER_BRANCH * (1 + sections.length));
  return tree.sections = sections;
}
function runSections(space, automaton, lock, memory) {
  const complete = [];
  const local = automaton.after(lock, 0);
  const open = [
    { move: lock, loaded: 0, previous: void 0, local, effects: [], fails: false, spurious: false }
  ];
  let seen;
  let scratchBytes = 0;
  for (let section = open.pop(), steps = 0; section !== void 0; section = open.pop(), steps++) {
    if (steps > SHORT) {
      const key = `${section.local} ${section.effects.join()} ${section.spurious}`;
      if ((seen ??= /* @__PURE__ */ new Set()).has(key)) continue;
      seen.add(key);
      scratchBytes += 200 + 16 * section.effects.length;
      if (seen.size % 256 === 0) space.compiled.meter.check(scratchBytes);
    }
    for (const move of space.movesOf(automaton, section.local)) {
      if (move.kind === LOCK) continue;
      const longer = extend(automaton, section, move, memory);
      (move.kind === UNLOCK || longer.fails ? complete : open).push(longer);
    }
  }
  return complete;
}

// src/engines/builtin/successors.ts
var LOAD_ACCESS = 1;
var STORE_ACCESS = 2;
var NO_SLOT = -1;
var Successors = class {
  constructor(space, emit, run3) {
    this.space = space;
    this.emit = emit;
    this.run = run3;
  }
  space;
  emit;
  run;
  /** Whether a helper has accessed the address of the delayed store in `space.next`: the paper's success flag. */
  isGoal() {
    const { layout, next } = this.space;
    return layout.get(next, PHASE) === CLOSING && layout.get(next, layout.auxiliary(valueOfSome(layout.get(next, TARGET)))) !== NONE2;
  }
  /** The steps of every thread in a slot. Of equal threads in equal local states, one stands for all. */
  helpers() {
    const { space } = this;
    for (let slot = 0; slot < space.slotRoles.length; slot++) if (!space.repeats(slot)) this.helper(slot);
  }
  helper(slot) {
    const { space } = this;
    const { layout, current, next } = space;
    const automaton = space.compiled.automata[space.slotRoles[slot]];
    const held = space.held(slot);
    const closing = layout.get(current, PHASE) === CLOSING;
    const mustJoin = closing && !isOnPath(held);
    const moves = this.setOut(slot, automaton);
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      const { kind, cell } = move;
      if (kind === LOCK) {
        this.section(slot, automaton, move, closing, mustJoin);
      } else if (kind === LOAD) {
        if (mustJoin && !this.joins(cell, LOAD_ACCESS)) continue;
        const loaded = space.memory(cell);
        const local = automaton.after(move, loaded);
        if (!closing && (local === DONE || local === move.from)) continue;
        this.begin(slot, local, closing);
        if (closing) this.mark(cell, LOAD_ACCESS);
        this.emit(slot, move, loaded);
      } else if (kind === STORE) {
        if (mustJoin && !this.joins(cell, STORE_ACCESS)) continue;
        this.begin(slot, automaton.after(move, 0), closing);
        layout.set(next, layout.memory(cell), move.value);
        if (closing) this.mark(cell, STORE_ACCESS);
        this.emit(slot, move, 0);
      } else if (kind === LOCAL && !mustJoin) {
        this.begin(slot, automaton.after(move, 0), closing);
        this.emit(slot, move, 0);
      }
    }
    this.run?.end();
  }
  /** From a `SEQUENTIAL` state: the thread in `slot`, if it may attack, delays its first store. */
  startDelaying(attackers, slot) {
    const { space } = this;
    const attacker = attackers.withRole(space.slotRoles[slot]);
    if (attacker === void 0 || space.repeats(slot)) return;
    const { layout, next } = space;
    const moves = this.setOut(slot, space.compiled.automata[attacker.role]);
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      if (move.kind !== STORE || !attacker.chooses(move)) continue;
      const local = attacker.automaton.enter(move);
      if (local === DONE) continue;
      this.begin(slot, DONE, false);
      layout.set(next, PHASE, DELAYING_ALONE);
      layout.set(next, TARGET, some(move.cell));
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      this.buffer(attacker, move);
      this.emit(slot, move, 0);
    }
    this.run?.end();
  }
  /**
   * The attacker's steps while it delays. Tells whether the helpers must be tried in this state too: only
   * between two of its loads from memory, since its other steps commute with all of theirs.
   */
  delay(attackers) {
    const { space } = this;
    const { layout, current, next } = space;
    const field = layout.get(current, ATTACKER);
    const attacker = attackers.attackerOf(field);
    const { automaton, mayHaveLoaded } = attacker;
    let readsMemory = false;
    const moves = space.movesOf(automaton, attackers.localOf(field));
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      let loaded = 0;
      let fromMemory = false;
      if (move.kind === LOAD) {
        const buffered = layout.get(current, layout.auxiliary(move.cell));
        fromMemory = buffered === NONE2;
        loaded = fromMemory ? space.memory(move.cell) : valueOfSome(buffered);
        if (fromMemory) this.run?.cells.note(NO_SLOT, move.cell, false);
        if (fromMemory && attacker.chooses(move)) this.overtake(move, loaded);
        readsMemory ||= fromMemory;
      }
      const local = automaton.after(move, loaded);
      if (local === DONE) continue;
      space.copy();
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      if (fromMemory && mayHaveLoaded === void 0) layout.set(next, PHASE, DELAYING);
      if (move.kind === STORE) this.buffer(attacker, move);
      this.emit(NO_SLOT, move, loaded);
    }
    if (!readsMemory || layout.get(current, PHASE) === DELAYING) return readsMemory;
    if (mayHaveLoaded !== void 0) this.disturb(mayHaveLoaded, automaton.labels[attackers.localOf(field)]);
    return false;
  }
  /** Whether some helper's very next step can overwrite the cell, as the first step of a path must. */
  canOverwrite(cell) {
    const { space } = this;
    let can = false;
    for (let slot = 0; slot < space.slotRoles.length && !can; slot++) {
      const automaton = space.compiled.automata[space.slotRoles[slot]];
      const moves = this.setOut(slot, automaton);
      for (let m = 0; m < moves.length; m++) {
        const move = moves[m];
        can ||= move.kind === STORE && move.cell === cell;
        if (move.kind !== LOCK) continue;
        const sections = this.sectionsOf(automaton, move);
        for (let s = 0; s < sections.length; s++) {
          const { effects } = sections[s];
          for (let at = 0; at < effects.length; at += 2)
            can ||= effects[at] === cell && effects[at + 1] !== ONLY_LOADED;
        }
      }
      this.run?.end();
    }
    return can;
  }
  /** The moves of the thread in a slot, after its calm run. The caller ends that. */
  setOut(slot, automaton) {
    const { space, run: run3 } = this;
    const start = localOf(space.held(slot));
    return run3 === void 0 ? space.movesOf(automaton, start) : run3.begin(slot, automaton, start);
  }
  sectionsOf(automaton, lock) {
    return this.run?.sections(automaton, lock) ?? completeSections(this.space, automaton, lock);
  }
  /** The helpers' steps that overwrite what the attacker, now at `label`, may have loaded. Any other could have come before the delay. */
  disturb(mayHaveLoaded, label) {
    const { space } = this;
    const { layout, next, compiled } = space;
    const { addresses } = compiled.cells;
    for (let slot = 0; slot < space.slotRoles.length; slot++) {
      if (space.repeats(slot)) continue;
      const automaton = compiled.automata[space.slotRoles[slot]];
      const moves = this.setOut(slot, automaton);
      for (let m = 0; m < moves.length; m++) {
        const move = moves[m];
        if (move.kind === STORE && mayHaveLoaded(label, addresses[move.cell])) {
          this.begin(slot, automaton.after(move, 0), false);
          layout.set(next, PHASE, DELAYING);
          layout.set(next, layout.memory(move.cell), move.value);
          this.emit(slot, move, 0);
        }
        if (move.kind !== LOCK) continue;
        const sections = this.sectionsOf(automaton, move);
        for (let s = 0; s < sections.length; s++) {
          const section = sections[s];
          const { effects, local } = section;
          let at = 0;
          while (at < effects.length && (effects[at + 1] === ONLY_LOADED || !mayHaveLoaded(label, addresses[effects[at]])))
            at += 2;
          if (at === effects.length) continue;
          this.begin(slot, local, false);
          layout.set(next, PHASE, DELAYING);
          space.store(effects);
          this.emit(slot, move, 0, section);
        }
      }
      this.run?.end();
    }
  }
  /** The attack's load. The attacker stops, so states no longer differ by where it is or what it has buffered. */
  overtake(move, loaded) {
    const { layout, current, next } = this.space;
    for (let i = 0; i < next.length; i++) next[i] = current[i] & layout.sequentialBits[i];
    layout.set(next, PHASE, CLOSING);
    layout.set(next, TARGET, layout.get(current, TARGET));
    layout.set(next, layout.auxiliary(move.cell), LOAD_ACCESS);
    this.emit(NO_SLOT, move, loaded);
  }
  buffer(attacker, { cell, value }) {
    const { layout, next, compiled } = this.space;
    if (mayHold(attacker.loaded, compiled.cells.addresses[cell]))
      layout.set(next, layout.auxiliary(cell), some(value));
  }
  section(slot, automaton, lock, closing, mustJoin) {
    const { layout, next } = this.space;
    const sections = this.sectionsOf(automaton, lock);
    for (let s = 0; s < sections.length; s++) {
      const section = sections[s];
      const { effects } = section;
      if (!closing && changesNothing(section, lock)) continue;
      let allowed = !mustJoin;
      this.begin(slot, section.local, closing);
      for (let i = 0; i < effects.length; i += 2) {
        const cell = effects[i];
        const access = effects[i + 1] === ONLY_LOADED ? LOAD_ACCESS : STORE_ACCESS;
        allowed ||= this.joins(cell, access);
        if (access === STORE_ACCESS) layout.set(next, layout.memory(cell), effects[i + 1]);
        if (closing) this.mark(cell, access);
      }
      if (allowed) this.emit(slot, lock, 0, section);
    }
  }
  /** A store follows any earlier access of the path, and a load follows a store. */
  joins(cell, access) {
    const { layout, current } = this.space;
    return layout.get(current, layout.auxiliary(cell)) >= (access === STORE_ACCESS ? LOAD_ACCESS : STORE_ACCESS);
  }
  mark(cell, access) {
    const { layout, next } = this.space;
    if (layout.get(next, layout.auxiliary(cell)) < access) layout.set(next, layout.auxiliary(cell), access);
  }
  begin(slot, local, onPath) {
    this.space.copy();
    this.space.setSlot(slot, slotValue(local, onPath));
  }
};

// src/engines/builtin/attack-search.ts
var IN_PREFIX = 0;
var IN_DELAYING = 1;
var IN_CLOSING = 2;
var NO_ORIGIN = -1;
var Prefix = class {
  constructor(space, reductions) {
    this.space = space;
    this.reductions = reductions;
    this.store = space.createStore("sequential");
    this.successors = new Successors(
      space,
      () => {
        reductions?.ofHelpers.apply();
        this.store.add(space.next, 4 * this.expanded + IN_PREFIX);
      },
      reductions?.run
    );
  }
  space;
  reductions;
  store;
  /** How often it has started again, because a calm cell had a race. */
  starts = 0;
  expanded = 0;
  successors;
  startAgain() {
    this.reductions?.run?.cells.renew();
    this.store.release();
    this.expanded = 0;
    this.starts++;
  }
  /** Whether there is a state with this number, which is at most `store.size`. Call inside `space.run`. */
  has(id) {
    const { store, space } = this;
    if (store.size === 0) {
      space.buildInitial();
      store.add(space.next, NO_ORIGIN);
    }
    for (; id >= store.size && this.expanded < store.size; this.expanded++) {
      space.tick();
      store.read(this.expanded, space.current);
      this.reductions?.run?.enterState();
      this.successors.helpers();
    }
    return id < store.size;
  }
};
var AttackSearch = class {
  constructor(prefix, attackers) {
    this.prefix = prefix;
    this.attackers = attackers;
    this.space = prefix.space;
    const { reductions } = prefix;
    this.reductions = [reductions?.ofHelpers, reductions?.of(attackers), reductions?.ofHelpers];
    this.stores = [prefix.store, this.space.createStore("all"), this.space.createStore("all")];
    this.successors = new Successors(this.space, (slot, move) => this.keep(slot, move), reductions?.run);
  }
  prefix;
  attackers;
  /** How many states have been expanded. */
  work = 0;
  space;
  stores;
  reductions;
  /** For each store, the number of the first state that has not been expanded. */
  cursors = [0, 0, 0];
  successors;
  expanding = NO_ORIGIN;
  goal;
  batch = 1;
  starts = 0;
  advance(work) {
    const until = this.work + work;
    const calm = this.prefix.reductions?.run?.cells;
    return this.space.run(() => {
      this.keepUp();
      while (this.goal === void 0 && this.work < until) {
        const before = this.work;
        this.drain(IN_PREFIX, this.batch);
        this.drain(IN_DELAYING, 8 * this.batch);
        this.drain(IN_CLOSING, 16 * this.batch);
        this.prefix.reductions?.verify();
        const isExhausted = this.work === before;
        if (isExhausted && (calm?.areBorneOut() ?? true)) return "unreachable";
        if (isExhausted || calm?.isDue && this.goal === void 0) this.prefix.startAgain();
        this.batch = Math.min(this.batch + 1, 64);
        this.keepUp();
      }
      return this.goal === void 0 ? "undecided" : "reachable";
    });
  }
  /** Only once `advance` has said `reachable`. Any role of the attackers can be the one that attacks in it. */
  witness(role) {
    const hops = [];
    for (let state = this.goal ?? NO_ORIGIN, origin; (origin = this.stores[state & 3].origin(state >> 2)) !== NO_ORIGIN; state = origin) {
      const [from, to] = [origin, state];
      hops.push(this.space.run(() => this.hop(from, to)));
    }
    hops.reverse();
    const attacker = this.attackers.withRole(role);
    return unfold(this.space, attacker, this.prefix.reductions?.inOwnNames(hops, role) ?? hops);
  }
  release() {
    this.space.release(this.stores.slice(IN_DELAYING));
  }
  /** Its states lead back to those of the prefix, so they go when those do. */
  keepUp() {
    if (this.starts === this.prefix.starts) return;
    this.starts = this.prefix.starts;
    for (const store of this.stores.slice(IN_DELAYING)) store.release();
    this.cursors.fill(0);
    this.goal = void 0;
    this.batch = 1;
  }
  drain(which, most) {
    const store = this.stores[which];
    for (let count = 0; count < most && this.goal === void 0; count++) {
      const id = this.cursors[which];
      if (which === IN_PREFIX ? !this.prefix.has(id) : id === store.size) return;
      this.space.tick();
      this.expanding = 4 * id + which;
      store.read(id, this.space.current);
      this.expand(this.successors, which);
      this.cursors[which]++;
      this.work++;
    }
  }
  expand(successors, which) {
    this.prefix.reductions?.run?.enterState();
    if (which === IN_PREFIX) {
      for (let slot = 0; slot < this.space.slotRoles.length; slot++)
        successors.startDelaying(this.attackers, slot);
    } else if (which === IN_CLOSING || successors.delay(this.attackers)) {
      successors.helpers();
    }
  }
  keep(slot, move) {
    const { layout, next } = this.space;
    if (layout.get(next, PHASE) !== CLOSING) {
      this.reductions[IN_DELAYING]?.apply();
      this.stores[IN_DELAYING].add(next, this.expanding);
    } else if (slot !== NO_SLOT || this.successors.canOverwrite(move.cell)) {
      this.reductions[IN_CLOSING]?.apply();
      const id = this.stores[IN_CLOSING].add(next, this.expanding);
      if (this.successors.isGoal()) this.goal ??= 4 * id + IN_CLOSING;
    }
  }
  /** States keep only their origin, so the step between two is found by expanding the first again. */
  hop(from, to) {
    const { space } = this;
    let found;
    const reduction = this.reductions[to & 3];
    const run3 = this.prefix.reductions?.run;
    const emit = (slot, move, loaded, section) => {
      const closes = space.layout.get(space.next, PHASE) === CLOSING;
      if (found !== void 0 || closes !== ((to & 3) === IN_CLOSING)) return;
      reduction?.apply();
      if (!this.stores[to & 3].matches(to >> 2, space.next)) return;
      let kind = (to & 3) === IN_CLOSING ? "helper-on-path" : "helper";
      if (slot === NO_SLOT) kind = (to & 3) === IN_CLOSING ? "last-load" : "delaying";
      else if ((from & 3) === IN_PREFIX && (to & 3) === IN_DELAYING) kind = "first-store";
      const held = slot === NO_SLOT ? 0 : space.held(slot);
      const parts = [...run3?.parts() ?? [], ...movesIn(move, loaded, section)];
      found = { kind, slot, held, parts, moved: reduction?.moved() ?? [] };
    };
    const successors = new Successors(space, emit, run3);
    run3?.enterState();
    this.stores[from & 3].read(from >> 2, space.current);
    if ((to & 3) === IN_PREFIX) successors.helpers();
    else this.expand(successors, from & 3);
    if (found === void 0) throw new Error("A stored state does not follow from its origin.");
    return found;
  }
};

// src/engines/builtin/attackers.ts
var Attackers = class {
  constructor(all) {
    this.all = all;
  }
  all;
  withRole(role) {
    const { all } = this;
    for (let i = 0; i < all.length; i++) if (all[i].role === role) return all[i];
    return void 0;
  }
  field(attacker, local) {
    return local * this.all.length + this.all.indexOf(attacker);
  }
  attackerOf(field) {
    return this.all[field % this.all.length];
  }
  localOf(field) {
    return field / this.all.length | 0;
  }
};

// src/program/properties.ts
function inRanges(ranges, address) {
  return ranges.some((range) => address >= range.address && address < range.address + range.length);
}

// src/program/sharing.ts
function accessedBy({ roles, addresses }, role, ...kinds) {
  const accessed = /* @__PURE__ */ new Set();
  roles[role].code.transitions.forEach(({ instruction: { kind } }, index) => {
    if ((kind === "load" || kind === "store") && kinds.includes(kind))
      for (const address of addresses[role][index]) accessed.add(address);
  });
  return accessed;
}
function quietAddresses(analysis, relevant) {
  const written = /* @__PURE__ */ new Set();
  const users = /* @__PURE__ */ new Map();
  analysis.roles.forEach(({ members, unbounded }, role) => {
    for (const address of accessedBy(analysis, role, "store")) written.add(address);
    for (const address of accessedBy(analysis, role, "load", "store"))
      users.set(address, (users.get(address) ?? 0) + (unbounded ? Infinity : members.length));
  });
  const isPrivate = (address) => (users.get(address) ?? 0) + (users.get(UNKNOWN) ?? 0) <= 1;
  return (address) => address !== UNKNOWN && (!mayHold(written, address) || isPrivate(address) && !mayHold(relevant, address));
}

// src/engines/builtin/local-steps.ts
var UnknownAddress = class extends Error {
};
var LocalSteps = class {
  constructor(slice, compilation) {
    this.slice = slice;
    this.compilation = compilation;
    this.outgoing = edgesOf(slice.role.code).outgoing;
    this.transitions = slice.role.code.transitions;
    this.reached = new Uint8Array(this.transitions.length);
  }
  slice;
  compilation;
  outgoing;
  transitions;
  /** By transition: whether some local state that the search came to can take it. */
  reached;
  /** Takes the transition if it is a local step, and otherwise says what kind of move it makes. */
  attempt(trail, index) {
    const { instruction } = this.transitions[index];
    const { purpose } = this.compilation;
    switch (instruction.kind) {
      case "assert":
        return this.slice.evaluate(instruction.condition, trail.label, trail.valuation) === 0 ? "blocked" : this.take(trail, index, 0);
      case "assign":
        return this.take(trail, index, this.computed(trail, index));
      case "load":
      case "store":
        return this.attemptAccess(trail, index, instruction);
      case "lock":
        return LOCK;
      case "unlock":
        return UNLOCK;
      case "mfence":
      case "membarrier":
        if (purpose === "tso") return instruction.kind === "mfence" ? FENCE : MEMBARRIER;
        break;
      case "allocate":
      case "free": {
        if (purpose === "attacks") break;
        const block = this.slice.evaluate(instruction.block, trail.label, trail.valuation);
        return faultOfFree(this.compilation.program, block) === void 0 ? MARK_BLOCK : FAIL;
      }
      case "expect": {
        if (purpose === "attacks") break;
        const value = this.slice.evaluate(instruction.condition, trail.label, trail.valuation);
        if (value === 0 || value === UNKNOWN) return FAIL;
        break;
      }
      case "skip":
    }
    return this.take(trail, index, 0);
  }
  take(previous, index, result) {
    this.compilation.meter.tick();
    this.reached[index] = 1;
    const transition = this.transitions[index];
    const valuation = this.slice.after(transition, previous.valuation, result);
    return trailAt(transition.to, valuation, index, previous);
  }
  /** The move that `attempt` announced, or for `LOCAL` the one that ends at `trail`. */
  move(kind, from, trail, transition) {
    const { cells, purpose } = this.compilation;
    let cell = 0;
    let value = 0;
    let block = NO_CELL;
    if (kind !== LOCAL) this.reached[transition] = 1;
    if (kind !== LOCAL && kind !== FAIL) {
      const { instruction } = this.transitions[transition];
      if ("block" in instruction) {
        cell = cells.statusOf(this.addressAt(trail, instruction.block));
        if (instruction.kind === "free") [value, block] = [FREED, cell];
      } else if ("address" in instruction) {
        const address = this.addressAt(trail, instruction.address);
        cell = cells.cell(address, instruction.bytes);
        if (kind === STORE) value = cells.number(cell, this.computed(trail, transition));
        if (purpose !== "attacks") block = cells.statusAround(address);
      }
    }
    return {
      kind,
      from,
      trail,
      transition,
      cell,
      value,
      block,
      spurious: this.isSpurious(trail),
      plain: (kind === LOAD || kind === STORE) && this.transitions[transition].plain === true,
      next: [],
      sections: void 0
    };
  }
  attemptAccess(trail, index, access) {
    const { program, purpose, cells, isQuiet } = this.compilation;
    const exact = this.slice.evaluate(access.address, trail.label, trail.valuation);
    const kind = access.kind === "load" ? LOAD : STORE;
    if (exact !== UNKNOWN && faultOf(program, access, exact) !== void 0)
      return purpose === "attacks" ? "blocked" : FAIL;
    const address = asAddress(exact);
    if (address === UNKNOWN) return kind;
    cells.claim(address, this.transitions[index]);
    if (!isQuiet(address) || purpose !== "attacks" && cells.mayBeFreed(address)) return kind;
    return this.take(trail, index, initialValue(program, address, access.bytes));
  }
  addressAt({ label, valuation }, expression) {
    const address = asAddress(this.slice.evaluate(expression, label, valuation));
    if (address === UNKNOWN) throw new UnknownAddress();
    return address;
  }
  /** The value that an assignment or a store computes, if it matters. */
  computed({ label, valuation }, index) {
    const transition = this.transitions[index];
    if (!this.slice.needed[index] || !("value" in transition.instruction)) return 0;
    const value = this.slice.evaluate(transition.instruction.value, label, valuation);
    return this.compilation.widen(transition, value);
  }
  isSpurious(end) {
    for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
      if (this.transitions[trail.transition].spurious) return true;
    return false;
  }
};

// src/engines/builtin/automaton.ts
var LOCAL_STEPS = 256;
var BYTES_PER_LOCAL = 220;
var BYTES_PER_MOVE = 280;
var NO_MOVES = [{}].slice(1);
var Automaton = class {
  constructor(slice, compilation, view) {
    this.slice = slice;
    this.compilation = compilation;
    this.view = view;
    this.steps = new LocalSteps(slice, compilation);
  }
  slice;
  compilation;
  view;
  /** By local state; filled by `expand`. */
  moves = [NO_MOVES];
  /** By local state. `DONE` has -1. */
  labels = [-1];
  valuations = [[]];
  steps;
  observer;
  ids = /* @__PURE__ */ new Map();
  entries = /* @__PURE__ */ new Map();
  get size() {
    return this.labels.length;
  }
  initial() {
    return this.intern(this.start());
  }
  after(move, loaded) {
    return move.next[loaded] ??= this.follow(move, loaded);
  }
  /** The local state after a store that another automaton of the role offers. */
  enter(move) {
    let local = this.entries.get(move);
    if (local === void 0) this.entries.set(move, local = this.follow(move));
    return local;
  }
  /** The transitions that lead to the initial local state. */
  initialPath() {
    return pathOf(this.start());
  }
  /** The transitions from the local state that offers `move` to the one after it, and the move's own position. */
  path(move, loaded) {
    return { transitions: pathOf(this.finish(move, loaded)), position: pathOf(move.trail).length };
  }
  expand(local) {
    const { steps, view } = this;
    const moves = [];
    const trails = [trailAt(this.labels[local], this.valuations[local])];
    const seen = /* @__PURE__ */ new Set();
    for (const trail of trails) {
      const last = trail.transition;
      if (last !== void 0 && (trails.length > LOCAL_STEPS || view.stopsAfter?.(steps.transitions[last]))) {
        moves.push(steps.move(LOCAL, local, trail, -1));
        continue;
      }
      for (const index of steps.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (typeof outcome === "number") moves.push(steps.move(outcome, local, trail, index));
        if (typeof outcome !== "object" || !view.alive[outcome.label]) continue;
        const key = keyOf2(outcome);
        if (!seen.has(key)) trails.push(outcome);
        else if (view.showsLoops) moves.push(steps.move(LOCAL, local, outcome, -1));
        seen.add(key);
      }
    }
    this.compilation.meter.charge(BYTES_PER_MOVE * moves.length + BYTES_PER_LOCAL / 2 * trails.length);
    this.moves[local] = moves.length > 0 ? moves : NO_MOVES;
    this.observer?.expanded(this, local);
    return this.moves[local];
  }
  intern(trail) {
    const { label, valuation } = trail;
    if (label < 0 || !this.view.alive[label]) return DONE;
    if (this.steps.outgoing[label].length === 0 && !this.view.staysAt?.(label)) return DONE;
    const key = keyOf2(trail);
    let id = this.ids.get(key);
    if (id === void 0) {
      id = this.labels.push(label) - 1;
      this.valuations.push(valuation);
      this.moves.push(void 0);
      this.ids.set(key, id);
      this.compilation.meter.charge(BYTES_PER_LOCAL + 16 * valuation.length);
    }
    return id;
  }
  follow(move, loaded) {
    const local = this.intern(this.finish(move, loaded ?? 0));
    this.observer?.followed(this, move, loaded, local);
    return local;
  }
  start() {
    return this.settle(trailAt(this.slice.role.code.initial, this.slice.initial()));
  }
  finish(move, loaded) {
    if (move.kind === LOCAL) return move.trail;
    const result = move.kind === LOAD ? this.compilation.cells.values[move.cell][loaded] : 0;
    return this.settle(this.steps.take(move.trail, move.transition, result));
  }
  /** Takes local steps for as long as the thread has no choice, so that fewer local states differ. */
  settle(from) {
    const { steps, view } = this;
    let trail = from;
    for (let count = 0; count < LOCAL_STEPS && view.alive[trail.label]; count++) {
      let only;
      const outgoing = steps.outgoing[trail.label];
      for (let i = 0; i < outgoing.length; i++) {
        const index = outgoing[i];
        const outcome = this.attempt(trail, index);
        if (outcome === "blocked") continue;
        if (typeof outcome === "number" || only !== void 0 || view.stopsBefore?.(steps.transitions[index]))
          return trail;
        only = outcome;
      }
      if (only === void 0)
        return view.staysAt?.(trail.label) ? trail : trailAt(-1, trail.valuation, trail.transition, trail.previous);
      trail = only;
    }
    return trail;
  }
  attempt(trail, index) {
    return this.view.allows?.(this.steps.transitions[index]) === false ? "blocked" : this.steps.attempt(trail, index);
  }
};
function keyOf2({ label, valuation }) {
  return `${label} ${valuation.join()}`;
}

// src/attacks/helper-paths.ts
var MOST_WORK2 = 1e7;
var WORK_PER_ROLE = 8;
var ANY = /* @__PURE__ */ new Set([UNKNOWN]);
var HelperPaths = class {
  constructor(analysis) {
    this.analysis = analysis;
    const pass = analysis.roles.reduce((sum, { code }) => sum + WORK_PER_ROLE + code.transitions.length, 0);
    this.questionsLeft = Math.floor(MOST_WORK2 / pass);
    this.lockStates = analysis.roles.map(({ code }) => lockStates(code));
    analysis.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ from, instruction: { kind } }, index) => {
        if (kind !== "load" && kind !== "store" || !this.lockStates[role][from]) return;
        for (const address of analysis.addresses[role][index]) {
          if (!this.sites[kind].has(address)) this.sites[kind].set(address, []);
          this.sites[kind].get(address)?.push([role, index]);
        }
      });
    });
  }
  analysis;
  sites = { load: /* @__PURE__ */ new Map(), store: /* @__PURE__ */ new Map() };
  lockStates;
  questionsLeft;
  /** The addresses that helpers may access on a path that starts with the attacker's load from one of `loaded`. */
  from(attacker, loaded) {
    if (this.questionsLeft-- <= 0) return ANY;
    const { roles, addresses } = this.analysis;
    const helps = (role) => role !== attacker || roles[role].unbounded || roles[role].members.length > 1;
    const accessed = /* @__PURE__ */ new Set();
    const onPath = roles.map(({ code }) => new Uint8Array(code.transitions.length));
    const admitted = { load: /* @__PURE__ */ new Set(), store: /* @__PURE__ */ new Set() };
    const work = [];
    const join2 = (site) => {
      const [role, index] = site;
      if (onPath[role][index] || !helps(role)) return;
      onPath[role][index] = 1;
      work.push(site);
    };
    const admit = (kind, address) => {
      for (const key of address === UNKNOWN ? this.sites[kind].keys() : [address, UNKNOWN]) {
        if (admitted[kind].has(key)) continue;
        admitted[kind].add(key);
        this.sites[kind].get(key)?.forEach(join2);
      }
    };
    for (const address of loaded) admit("store", address);
    for (let site = work.pop(); site !== void 0; site = work.pop()) {
      const [role, index] = site;
      const { from, to, instruction } = roles[role].code.transitions[index];
      if (addresses[role][index].has(UNKNOWN)) return ANY;
      for (const address of addresses[role][index]) {
        accessed.add(address);
        admit("store", address);
        if (instruction.kind === "store") admit("load", address);
      }
      const { outgoing, incoming } = edgesOf(roles[role].code);
      for (const next of outgoing[to]) join2([role, next]);
      if (this.lockStates[role][from] & LOCKED) for (const earlier of incoming[from]) join2([role, earlier]);
    }
    return accessed;
  }
};

// src/attacks/candidates.ts
var MOST_GROUPS = 64;
var MOST_GROUPS_OF_ALL_COPIES = 256;
function keepsDelaying(fences) {
  const fenced2 = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced2.has(from);
}
function unlockedAccesses(code) {
  const states = lockStates(code);
  const stores = [];
  const loads = [];
  code.transitions.forEach(({ from, instruction: { kind } }, index) => {
    if (!(states[from] & UNLOCKED)) return;
    if (kind === "store") stores.push(index);
    if (kind === "load") loads.push(index);
  });
  return { stores, loads };
}
function connected(code, pairs, passes2) {
  const { transitions } = code;
  const open = pairs.loads.filter((load2) => passes2(transitions[load2], load2));
  const before = reach(
    code,
    "backward",
    open.map((load2) => transitions[load2].from),
    passes2
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes2
  );
  return { stores, loads: open.filter((load2) => after[transitions[load2].from]) };
}
function controlFlowGoals(program) {
  return program.threads.map((code, thread) => ({
    thread,
    fences: [],
    ...connected(code, unlockedAccesses(code), keepsDelaying([]))
  })).filter(({ stores }) => stores.length > 0);
}
var Candidates = class {
  /** Once it `isLate`, the costly arguments are no longer tried, which only leaves more attacks. */
  constructor(program, isLate2 = () => false) {
    this.isLate = isLate2;
    this.program = withoutEpilogue(program);
  }
  isLate;
  program;
  helperPaths;
  accesses = [];
  groups = [];
  /** Nothing, when `fences` leave the thread no attack. `stores` and `loads` narrow the question. */
  goal(thread, fences, stores, loads) {
    const code = this.program.threads[thread];
    const accesses = this.accesses[thread] ??= unlockedAccesses(code);
    const passes2 = keepsDelaying(fences);
    const possible = connected(
      code,
      { stores: stores ?? accesses.stores, loads: loads ?? accesses.loads },
      passes2
    );
    if (possible.stores.length === 0) return void 0;
    const openLoads = new Set(possible.loads);
    const found = (this.groups[thread] ??= this.groupLoads(thread)).flatMap((group) => {
      const loads2 = group.loads.filter((load2) => openLoads.has(load2));
      if (loads2.length > 0 && this.isLate()) return [{ stores: possible.stores, loads: loads2 }];
      return loads2.length === 0 ? [] : [this.narrow(thread, group, { stores: possible.stores, loads: loads2 }, passes2)];
    });
    const union = (key) => [...new Set(found.flatMap((pairs) => pairs[key]))].sort((a, b) => a - b);
    const goal = { thread, fences, stores: union("stores"), loads: union("loads") };
    return goal.stores.length === 0 ? void 0 : goal;
  }
  /** Whether every address that the load may read lies in the ranges. */
  readsOnly(thread, load2, ranges) {
    const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
    return rolesOfThread[thread].every(
      (role) => [...addresses[role][load2]].every((address) => inRanges(ranges, address))
    );
  }
  narrow(thread, group, pairs, passes2) {
    const analysis = analyse(this.program, this.isLate);
    const addresses = analysis.addresses[group.role];
    if (group.reachedStores === void 0) {
      const reached = (this.helperPaths ??= new HelperPaths(analysis)).from(group.role, group.addresses);
      group.reachedStores = new Set(
        this.accesses[thread].stores.filter((store) => mayOverlap(addresses[store], reached))
      );
    }
    const { reachedStores } = group;
    const code = this.program.threads[thread];
    const [only] = group.addresses;
    const shadows = (index) => group.addresses.size === 1 && only !== UNKNOWN && code.transitions[index].instruction.kind === "store" && addresses[index].size === 1 && addresses[index].has(only);
    const stores = pairs.stores.filter((store) => reachedStores.has(store) && !shadows(store));
    if (stores.length === 0) return { stores, loads: [] };
    return connected(code, { stores, loads: pairs.loads }, (step, index) => passes2(step) && !shadows(index));
  }
  groupLoads(thread) {
    const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
    const roles = rolesOfThread[thread];
    const most = Math.min(MOST_GROUPS, Math.floor(MOST_GROUPS_OF_ALL_COPIES / roles.length));
    return roles.flatMap((role) => {
      const groups = /* @__PURE__ */ new Map();
      for (const load2 of this.accesses[thread].loads) {
        const read = addresses[role][load2];
        if (read.size === 0) continue;
        const own = [...read].join();
        const key = groups.has(own) || groups.size < most ? own : "rest";
        const group = groups.get(key) ?? { role, addresses: /* @__PURE__ */ new Set(), loads: [] };
        for (const address of read) group.addresses.add(address);
        group.loads.push(load2);
        groups.set(key, group);
      }
      return [...groups.values()];
    });
  }
};

// src/engines/builtin/reductions/interference.ts
function loadsWhileDelaying(code, addresses, { stores, fences }) {
  const { transitions } = code;
  const passes2 = keepsDelaying(fences);
  const delaying = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes2
  );
  const loads = [...transitions.entries()].filter(
    ([, { from, instruction }]) => instruction.kind === "load" && delaying[from]
  );
  const labelsAfter = /* @__PURE__ */ new Map();
  return (label, address) => {
    let after = labelsAfter.get(address);
    if (after === void 0) {
      const starts = loads.flatMap(([index, { to }]) => mayHold(addresses[index], address) ? [to] : []);
      labelsAfter.set(address, after = reach(code, "forward", starts, passes2));
    }
    return after[label] === 1;
  };
}

// src/engines/builtin/reductions/memory-liveness.ts
var MemoryLiveness = class {
  constructor(program, slices, purpose) {
    this.program = program;
    this.slices = slices;
    for (const { addresses } of purpose === "attacks" ? [] : program.finally ?? []) {
      const registers = addresses.map(() => UNKNOWN);
      for (const address of addresses) this.judged.add(asAddress(evaluatePartial(address, registers, 0)));
    }
    const table = analyse(program).addresses;
    this.known = slices.map(() => /* @__PURE__ */ new Map());
    this.loads = slices.map(({ role: { code }, needed }, role) => {
      const loads = /* @__PURE__ */ new Map();
      const epilogue = epilogueOf(code);
      code.transitions.forEach(({ from, instruction }, index) => {
        if (instruction.kind !== "load" || !needed[index]) return;
        for (const address of table[role][index]) {
          if (!loads.get(address)?.push(from)) loads.set(address, [from]);
          if (epilogue?.[from]) this.judged.add(address);
        }
      });
      return loads;
    });
  }
  program;
  slices;
  /** What `finally` or the epilogue may read. Those may tell threads apart that are otherwise interchangeable. */
  judged = /* @__PURE__ */ new Set();
  /** By role: the loads whose value matters, by each address that they may read. */
  loads;
  known;
  isAlwaysLive(address) {
    const isBlockStatus = this.program.memory !== void 0 && address < 0;
    return isBlockStatus || mayHold(this.judged, address);
  }
  /** By label. Nothing, if the role never reads the address. */
  liveAt(role, address) {
    if (this.known[role].has(address)) return this.known[role].get(address);
    const starts = [address, UNKNOWN].flatMap((key) => this.loads[role].get(key) ?? []);
    const addresses = analyse(this.program).addresses[role];
    const live = starts.length === 0 ? void 0 : reach(this.slices[role].role.code, "backward", starts, ({ instruction }, index) => {
      const overwrites = addresses[index].size === 1 && addresses[index].has(address);
      return instruction.kind !== "store" || !overwrites;
    });
    this.known[role].set(address, live);
    return live;
  }
  isDeadAtFirst(address) {
    return !this.isAlwaysLive(address) && this.slices.every(({ role: { code } }, role) => !this.liveAt(role, address)?.[code.initial]);
  }
};

// src/engines/builtin/views.ts
var TOUCHES_MEMORY = ["load", "store", "lock", "unlock"];
var MAY_FAIL = [...TOUCHES_MEMORY, "expect", "allocate", "free"];
function labelsWith(code, kinds) {
  return code.transitions.flatMap(
    ({ from, instruction }) => kinds.includes(instruction.kind) ? [from] : []
  );
}
function helperView(code) {
  return { alive: reach(code, "backward", labelsWith(code, TOUCHES_MEMORY)), allows: ({ waits }) => !waits };
}
function attackerView(code, { loads, fences }) {
  const allows = keepsDelaying(fences);
  const ends = loads.map((load2) => code.transitions[load2].from);
  return { alive: reach(code, "backward", ends, allows), allows };
}
function criticalNames(code) {
  const names = code.labels.map(() => void 0);
  for (const { name, labels } of code.critical ?? [])
    for (const label of labels) if (!names[label]?.includes(name)) (names[label] ??= []).push(name);
  return names;
}
function propertyView(code, judgesRest2) {
  const { outgoing } = edgesOf(code);
  const inside = criticalNames(code);
  const exceeds = (a, b) => !!inside[a]?.some((name) => !inside[b]?.includes(name));
  const barriers = new Set(labelsWith(code, ["membarrier"]));
  const watched = [...labelsWith(code, MAY_FAIL), ...(code.critical ?? []).flatMap(({ labels }) => labels)];
  const ends = (label) => outgoing[label].length === 0;
  return {
    alive: judgesRest2 ? new Uint8Array(code.labels.length).fill(1) : reach(code, "backward", watched),
    stopsBefore: ({ from, to, spurious, beginsEpilogue }) => !!(spurious || beginsEpilogue) || exceeds(from, to),
    stopsAfter: ({ from, to }) => exceeds(to, from) || barriers.has(to) || judgesRest2 && ends(to),
    staysAt: (label) => inside[label] !== void 0 || judgesRest2 && !ends(label),
    showsLoops: judgesRest2
  };
}

// src/engines/builtin/compiled-program.ts
var Coarsened = class extends Error {
};
var MOST_NEW_STARTS = 32;
var HIGHEST_CAP = 64;
var BYTES_PER_LIVE_PAIR = 16;
var CompiledProgram = class _CompiledProgram {
  constructor(program, meter, purpose = "attacks", variant = {}, slices = slicesFor(program, purpose, meter)) {
    this.program = program;
    this.meter = meter;
    this.purpose = purpose;
    this.variant = variant;
    this.slices = slices;
    const analysis = analyse(program);
    const { byRole, relevant } = slices;
    this.roles = analysis.roles;
    const liveness = variant.forgetsDeadMemory ? new MemoryLiveness(program, byRole, purpose) : void 0;
    this.liveness = liveness;
    this.cells = new Cells(
      program,
      relevant,
      meter,
      liveness && ((address) => liveness.isDeadAtFirst(address))
    );
    this.isQuiet = quietAddresses(analysis, relevant);
    this.automata = byRole.map((slice) => {
      const { code } = slice.role;
      const view = purpose === "attacks" ? helperView(code) : propertyView(code, judgesRest(program));
      return new Automaton(slice, this, view);
    });
    if (program.memory === void 0) this.numberConstants();
  }
  program;
  meter;
  purpose;
  variant;
  slices;
  roles;
  /** By role: its original code. */
  automata;
  cells;
  isQuiet;
  liveness;
  /** The values that each arithmetic instruction has computed so far. */
  computed = /* @__PURE__ */ new Map();
  /** The same program with tables of its own, which its `meter` gives back all at once. */
  varied(variant) {
    return new _CompiledProgram(
      this.program,
      this.meter.branch(),
      this.purpose,
      { ...this.variant, ...variant },
      this.slices
    );
  }
  attacker(role, goal, mayHaveLoaded) {
    const { slice } = this.automata[role];
    const { code } = slice.role;
    const chosen = new Uint8Array(code.transitions.length);
    for (const index of [...goal.stores, ...goal.loads]) chosen[index] = 1;
    const { waived } = goal;
    const isWaived2 = ({ transition, cell }) => waived !== void 0 && code.transitions[transition].instruction.kind === "load" && inRanges(waived, this.cells.addresses[cell]);
    return {
      role,
      chooses: (move) => chosen[move.transition] === 1 && !isWaived2(move),
      automaton: new Automaton(slice, this, attackerView(code, goal)),
      loaded: accessedBy(analyse(this.program), role, "load"),
      mayHaveLoaded
    };
  }
  /** For a search with a slot for every thread. It finds the same attacks in fewer states. */
  undisturbedAttacker(role, goal) {
    const addresses = analyse(this.program).addresses[role];
    return this.attacker(role, goal, loadsWhileDelaying(this.roles[role].code, addresses, goal));
  }
  widen(transition, value) {
    const { abstraction } = this.variant;
    if (!canGrow(transition)) return value;
    if (abstraction?.always.has(transition)) return UNKNOWN;
    const values = this.computed.get(transition) ?? /* @__PURE__ */ new Set();
    this.computed.set(transition, values);
    if (values.has(value)) return value;
    if (abstraction !== void 0 && values.size >= abstraction.cap) {
      if (abstraction.always.size >= MOST_NEW_STARTS) return UNKNOWN;
      abstraction.always.add(transition);
      throw new Coarsened();
    }
    if (values.size <= HIGHEST_CAP) values.add(value);
    if (abstraction === void 0) this.meter.growth.note(transition, value);
    return value;
  }
  /** Only once a search has been through all states. */
  reached() {
    const transitions = analyse(this.program).rolesOfThread.map(
      (roles) => roles.map((role) => this.automata[role].steps.reached).reduce((a, b) => a.map((bit, index) => bit | b[index]))
    );
    return { transitions, rest: true };
  }
  /** The instructions that have computed more than `cap` values. */
  growing(cap) {
    const growing = /* @__PURE__ */ new Set();
    for (const [transition, values] of this.computed) if (values.size > cap) growing.add(transition);
    return growing;
  }
  /** Numbering what is known beforehand makes the first layout fit for longer. */
  numberConstants() {
    const { addresses } = analyse(this.program);
    this.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ instruction }, index) => {
        if (instruction.kind !== "store" || addresses[role][index].size !== 1) return;
        const [address] = addresses[role][index];
        if (address === UNKNOWN || this.isQuiet(address)) return;
        const cell = this.cells.cell(address);
        if (instruction.value.kind === "constant") this.cells.number(cell, instruction.value.value);
      });
    });
  }
};
var growers = /* @__PURE__ */ new WeakMap();
function canGrow(transition) {
  let grows = growers.get(transition);
  if (grows === void 0) {
    const { instruction } = transition;
    grows = "value" in instruction && instruction.value.kind !== "register" && registersOf(instruction.value).length > 0;
    growers.set(transition, grows);
  }
  return grows;
}
function slotsOf({ roles }, copies) {
  const slots = [];
  roles.forEach(({ members, unbounded }, role) => {
    for (let left = unbounded ? copies : members.length; left > 0; left--) slots.push(role);
  });
  return slots;
}
function slicesFor(program, purpose, meter) {
  const { roles, addresses } = analyse(program, () => isLate(meter.limits));
  const criterion = purpose === "attacks" ? "guards" : judgesRest(program) ? "stores" : "expects";
  return sliceRoles(roles, addresses, criterion, (livePairs) => meter.check(BYTES_PER_LIVE_PAIR * livePairs));
}

// src/engines/builtin/state-store.ts
var CHUNK_BITS = 13;
var CHUNK = 1 << CHUNK_BITS;
var FIRST_CAPACITY = 16;
function hash(words2, offset, count) {
  let h = 625341585;
  for (let i = 0; i < count; i++) {
    h = Math.imul(h ^ words2[offset + i], 2654435761);
    h ^= h >>> 15;
  }
  h = Math.imul(h, 2246822507);
  return h ^ h >>> 13;
}
function moveBits(words2, offset, count, runs, into) {
  for (let i = 0; i < into.length; i++) into[i] = 0;
  for (let i = 0; i < runs.length && runs[i] < count; i += 5) {
    const bits = words2[offset + runs[i]] >>> runs[i + 1] & runs[i + 2];
    if (bits !== 0) into[runs[i + 3]] |= bits << runs[i + 4];
  }
}
var StateStore = class {
  constructor(words2, meter) {
    this.words = words2;
    this.meter = meter;
  }
  words;
  meter;
  size = 0;
  capacity = 0;
  chunks = [];
  /** Open addressing. The bits that index the table hold a state's number plus 1, and the rest its hash. */
  table = new Int32Array(0);
  /** Gives the state's number, which is `size - 1` if it is new. */
  add(state, origin) {
    if (this.size === this.capacity) this.growChunks();
    if (this.size * 4 >= this.table.length * 3) this.growTable();
    const { table, words: words2 } = this;
    const mask = table.length - 1;
    const code = hash(state, 0, words2);
    let at = code & mask;
    for (let entry = table[at]; entry !== 0; entry = table[at]) {
      if (((entry ^ code) & ~mask) === 0 && this.matches((entry & mask) - 1, state))
        return (entry & mask) - 1;
      at = at + 1 & mask;
    }
    const id = this.size++;
    table[at] = code & ~mask | id + 1;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words2 + 1);
    for (let i = 0; i < words2; i++) chunk[offset + i] = state[i];
    chunk[offset + words2] = origin;
    this.meter.countState();
    return id;
  }
  matches(id, state) {
    const { words: words2 } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words2 + 1);
    for (let i = 0; i < words2; i++) if (chunk[offset + i] !== state[i]) return false;
    return true;
  }
  /** Words of `into` that the store does not keep become 0. */
  read(id, into) {
    const { words: words2 } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words2 + 1);
    for (let i = 0; i < words2; i++) into[i] = chunk[offset + i];
    for (let i = words2; i < into.length; i++) into[i] = 0;
  }
  origin(id) {
    return this.chunks[id >>> CHUNK_BITS][(id & CHUNK - 1) * (this.words + 1) + this.words];
  }
  /** How much more the store would take with states of `words` words. */
  extraBytes(words2) {
    return 4 * this.capacity * (words2 - this.words);
  }
  /** Moves the `runs` of bits in every state, which keeps its number. The caller has reserved `extraBytes(words)`. */
  repack(words2, runs) {
    const { chunks } = this;
    const state = new Int32Array(words2);
    for (let index = 0; index < chunks.length; index++) {
      this.meter.checkTime();
      const old = chunks[index];
      const chunk = words2 === this.words ? old : new Int32Array(old.length / (this.words + 1) * (words2 + 1));
      const count = Math.min(CHUNK, this.size - index * CHUNK);
      for (let id = 0; id < count; id++) {
        moveBits(old, id * (this.words + 1), this.words, runs, state);
        chunk[id * (words2 + 1) + words2] = old[id * (this.words + 1) + this.words];
        for (let i = 0; i < words2; i++) chunk[id * (words2 + 1) + i] = state[i];
      }
      chunks[index] = chunk;
    }
    this.words = words2;
    this.fillTable(this.table.fill(0));
  }
  release() {
    this.meter.release(4 * (this.capacity * (this.words + 1) + this.table.length), this.size);
    this.size = this.capacity = 0;
    this.chunks = [];
    this.table = new Int32Array(0);
  }
  growChunks() {
    const added = Math.min(CHUNK, Math.max(FIRST_CAPACITY, this.capacity));
    const stride = this.words + 1;
    this.meter.reserve(4 * added * stride);
    if (this.capacity >= CHUNK) {
      this.chunks.push(new Int32Array(CHUNK * stride));
    } else {
      const first = new Int32Array((this.capacity + added) * stride);
      if (this.capacity > 0) first.set(this.chunks[0]);
      this.chunks[0] = first;
    }
    this.capacity += added;
  }
  growTable() {
    const old = this.table.length;
    const length = Math.max(2 * FIRST_CAPACITY, 2 * old);
    this.meter.reserve(4 * length);
    this.table = new Int32Array(length);
    this.meter.release(4 * old);
    this.fillTable(this.table);
  }
  fillTable(table) {
    const { words: words2 } = this;
    const mask = table.length - 1;
    for (let id = 0; id < this.size; id++) {
      const code = hash(this.chunks[id >>> CHUNK_BITS], (id & CHUNK - 1) * (words2 + 1), words2);
      let at = code & mask;
      while (table[at] !== 0) at = at + 1 & mask;
      table[at] = code & ~mask | id + 1;
    }
  }
};

// src/engines/builtin/state-space.ts
var FITTED_CELLS = 32;
var SPARE_CELLS = 4;
var LEAST_LOCAL_BITS = 5;
var LEAST_LOCAL_BITS_IN_C = 9;
var MOST_MOVES_PER_STATE = 3;
function bitsFor(highest) {
  return 32 - Math.clz32(highest);
}
var StateSpace = class {
  /** `slotRoles` gives each slot's role, with the slots of one role side by side. Those are `sorted` unless states name slots. */
  constructor(compiled, slotRoles, sorted = true) {
    this.compiled = compiled;
    this.slotRoles = slotRoles;
    this.sorted = sorted;
    this.layout = this.fit([]);
    this.current = new Int32Array(this.layout.words);
    this.next = new Int32Array(this.layout.words);
  }
  compiled;
  slotRoles;
  sorted;
  layout;
  /** The state being expanded, and the successor being built. */
  current;
  next;
  repacked = 0;
  /** Each store, and whether it holds only `SEQUENTIAL` states. */
  stores = /* @__PURE__ */ new Map();
  createStore(phases) {
    const sequential = phases === "sequential";
    const store = new StateStore(
      sequential ? this.layout.sequentialWords : this.layout.words,
      this.compiled.meter
    );
    this.stores.set(store, sequential);
    return store;
  }
  release(stores = this.stores.keys()) {
    for (const store of stores) {
      store.release();
      this.stores.delete(store);
    }
  }
  /** Runs `steps` until they fit the layout. They must be safe to start again, and hold no state across a start. */
  run(steps) {
    for (; ; ) {
      try {
        this.requireCells();
        return steps();
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        const widths = [...this.layout.widths];
        const isSlot = error.field >= ATTACKER && this.layout.cellOf(error.field) < 0;
        widths[error.field] = Math.max(widths[error.field], bitsFor(error.value) + (isSlot ? 1 : 0));
        const stored = [...this.stores.keys()].reduce((sum, { size }) => sum + size, 0);
        this.repacked += stored;
        this.adopt(this.fit(widths, this.repacked > MOST_MOVES_PER_STATE * stored + 4096));
      }
    }
  }
  /** Call before expanding a state, which may copy it once for each slot. */
  tick() {
    this.compiled.meter.tick(1 + (this.slotRoles.length * this.layout.words >> 6));
  }
  /** Call after an automaton has been expanded, which may number new cells. */
  requireCells() {
    if (this.compiled.cells.addresses.length > this.layout.cells) throw new Outgrown();
  }
  /** A layout with at least the given widths, and room for all that has been numbered so far. */
  fit(least, hasRepackedOften = false) {
    const { automata, cells, program } = this.compiled;
    const isC = program.memory !== void 0;
    const isRoomy = hasRepackedOften || isC;
    const localBits = isC ? LEAST_LOCAL_BITS_IN_C : LEAST_LOCAL_BITS;
    const room = isRoomy ? 1 : 0;
    const counts = cells.values.map((values) => values.length << room);
    if (counts.length > FITTED_CELLS) {
      const most = counts.slice(FITTED_CELLS).reduce((a, b) => Math.max(a, b));
      counts.length = 2 ** bitsFor(counts.length - 1);
      counts.fill(most, FITTED_CELLS);
    } else if (isRoomy) {
      counts.push(...Array(SPARE_CELLS).fill(4));
    }
    const widths = [2, bitsFor(counts.length), localBits];
    for (const role of this.slotRoles)
      widths.push(1 + Math.max(localBits, bitsFor(automata[role].size) + room));
    for (const count of counts) widths.push(bitsFor(count - 1), Math.max(2, bitsFor(count)));
    const fields = Math.max(widths.length, least.length);
    return new Layout(
      this.slotRoles.length,
      Array.from({ length: fields }, (_, field) => Math.max(widths[field] ?? 0, least[field] ?? 0))
    );
  }
  adopt(layout) {
    const old = this.layout;
    const wordsOf = (sequential) => sequential ? layout.sequentialWords : layout.words;
    let extra = 0;
    for (const [store, sequential] of this.stores) extra += store.extraBytes(wordsOf(sequential));
    this.compiled.meter.reserve(extra);
    const runs = old.runsInto(layout);
    for (const [store, sequential] of this.stores) store.repack(wordsOf(sequential), runs);
    this.layout = layout;
    this.current = new Int32Array(layout.words);
    this.next = new Int32Array(layout.words);
  }
  /** Builds the initial state in `next`. */
  buildInitial() {
    this.next.fill(0);
    this.slotRoles.forEach((role, slot) => {
      this.layout.set(this.next, FIRST_SLOT + slot, slotValue(this.compiled.automata[role].initial(), false));
    });
  }
  /** Starts `next` as a copy of `current`. */
  copy() {
    const { current, next } = this;
    for (let i = 0; i < next.length; i++) next[i] = current[i];
  }
  /** Writes the `effects` of a section to the memory of `next`. */
  store(effects) {
    const { layout, next } = this;
    for (let i = 0; i < effects.length; i += 2)
      if (effects[i + 1] !== ONLY_LOADED) layout.set(next, layout.memory(effects[i]), effects[i + 1]);
  }
  /** What the slot holds in `current`. */
  held(slot) {
    return this.layout.get(this.current, FIRST_SLOT + slot);
  }
  /** The number of the cell's value in the memory of `current`. */
  memory(cell) {
    return this.layout.get(this.current, this.layout.memory(cell));
  }
  /** Whether the thread in the slot before is just like this one, and so stands for it. */
  repeats(slot) {
    const { slotRoles } = this;
    return slot > 0 && slotRoles[slot - 1] === slotRoles[slot] && this.sorted && this.held(slot - 1) === this.held(slot);
  }
  movesOf(automaton, local) {
    const moves = automaton.moves[local] ?? automaton.expand(local);
    this.requireCells();
    return moves;
  }
  /** Writes a slot of `next` and keeps the slots of its role sorted, so that symmetric states are equal. */
  setSlot(slot, value) {
    const { layout, next, slotRoles } = this;
    const role = this.sorted ? slotRoles[slot] : void 0;
    let at = slot;
    for (; at > 0 && slotRoles[at - 1] === role; at--) {
      const left = layout.get(next, FIRST_SLOT + at - 1);
      if (left <= value) break;
      layout.set(next, FIRST_SLOT + at, left);
    }
    for (; at + 1 < slotRoles.length && slotRoles[at + 1] === role; at++) {
      const right = layout.get(next, FIRST_SLOT + at + 1);
      if (right >= value) break;
      layout.set(next, FIRST_SLOT + at, right);
    }
    layout.set(next, FIRST_SLOT + at, value);
  }
};

// src/engines/builtin/strategy.ts
var QUANTUM = 2048;
function* exhaust(search, conclude) {
  try {
    for (; ; ) {
      const status = search.advance(QUANTUM);
      if (status !== "undecided") return conclude(status);
      yield;
    }
  } finally {
    search.release();
  }
}
function* whilst(strategy, goesOn) {
  try {
    for (let turns = 1; ; turns++) {
      const { done, value } = strategy.next();
      if (done) return value;
      yield;
      if (!goesOn(turns)) return void 0;
    }
  } finally {
    strategy.return(void 0);
  }
}
function* afterTurns(turns, strategy) {
  try {
    for (let turn = 0; turn < turns; turn++) yield;
    return yield* strategy;
  } finally {
    strategy.return(void 0);
  }
}
function* paced(strategy, rests) {
  try {
    for (; ; ) {
      const { done, value } = strategy.next();
      if (done) return value;
      for (let rested = 0; rested <= rests(); rested++) yield;
    }
  } finally {
    strategy.return(void 0);
  }
}
function* race(main, ...others) {
  const running = /* @__PURE__ */ new Set([main, ...others]);
  try {
    for (; ; ) {
      for (const strategy of running) {
        const { done, value } = strategy.next();
        if (done && (value !== void 0 || strategy === main)) return value;
        if (done) running.delete(strategy);
      }
      yield;
    }
  } finally {
    for (const strategy of running) strategy.return(void 0);
  }
}
function* growingInstances(searchWith) {
  const running = /* @__PURE__ */ new Set();
  try {
    for (let copies = 0, turns = 0; ; turns++) {
      if (running.size === 0 || turns >= 4 ** (running.size + 1)) {
        running.add(searchWith(++copies));
        turns = 0;
      }
      for (const instance of running) {
        const { done, value } = instance.next();
        if (done && value !== void 0) return value;
        if (done) running.delete(instance);
        yield;
      }
    }
  } finally {
    for (const instance of running) instance.return(void 0);
  }
}

// src/engines/builtin/plain-attacks.ts
function keyOf3({ stores, loads, fences, waived }) {
  return `${stores.join()};${loads.join()};${fences.join()};${JSON.stringify(waived)}`;
}
function searchFrom(prefix, attacker) {
  const attack = new AttackSearch(prefix, new Attackers([attacker]));
  return exhaust(attack, (status) => status === "reachable" ? attack.witness(attacker.role) : status);
}
var PlainAttacks = class {
  constructor(compiled) {
    this.compiled = compiled;
    this.prefix = new Prefix(new StateSpace(compiled, slotsOf(compiled, 0)));
  }
  compiled;
  /** Tables on which a search, plain or not, has been through all SC states. */
  exhausted;
  prefix;
  search(attacker) {
    return this.noting(this.compiled, searchFrom(this.prefix, attacker));
  }
  *noting(compiled, strategy) {
    const outcome = yield* strategy;
    if (outcome === "unreachable") this.exhausted ??= compiled;
    return outcome;
  }
};

// src/engines/builtin/reductions/orbits.ts
var MANY_PERMUTATIONS = 12;
function shapeOf({ initial, transitions }) {
  return `${initial};${transitions.map(({ from, to, instruction }) => `${from} ${to} ${instruction.kind}`).join()}`;
}
function guessOrbits({ roles, program }) {
  const shapes = /* @__PURE__ */ new Map();
  const orbits = /* @__PURE__ */ new Map();
  roles.forEach(({ code, members, unbounded }, role) => {
    if (unbounded || members.length > 1 || members[0].thread === program.main) return;
    const shape = shapes.get(code) ?? shapeOf(code);
    shapes.set(code, shape);
    if (!orbits.get(shape)?.push(role)) orbits.set(shape, [role]);
  });
  return [...orbits.values()].filter((orbit) => orbit.length > 1);
}
function regroup(guessed, failed) {
  return guessed.flatMap((orbit) => {
    const groups = [];
    for (const role of orbit) {
      const fits = (group) => !failed.some(({ first, second }) => second === role && group.includes(first));
      if (!groups.find(fits)?.push(role)) groups.push([role]);
    }
    return groups.filter((group) => group.length > 1);
  });
}
function permutationsOf(orbits) {
  return orbits.flatMap((orbit) => [...orbit.keys()]).reduce((product, i) => product * (i + 1), 1);
}

// src/engines/builtin/attack-questions.ts
var AttackQuestions = class {
  constructor(compiled, hasTickets, races) {
    this.hasTickets = hasTickets;
    this.races = races;
    this.plain = new PlainAttacks(compiled);
    const { program } = compiled;
    this.beginsPlainly = !hasTickets && !isParameterized(program) && program.memory === void 0 && permutationsOf(guessOrbits(compiled)) < MANY_PERMUTATIONS;
  }
  hasTickets;
  races;
  plain;
  beginsPlainly;
  strategies;
  open(role, goal) {
    const { plain, hasTickets, races } = this;
    const attacker = plain.compiled.attacker(role, goal);
    const first = this.beginsPlainly ? plain.search(attacker) : void 0;
    const sequel = async () => {
      const { AttackStrategies } = await (async () => require("./parts/engines-builtin-attack-strategies.cjs"))();
      return (this.strategies ??= new AttackStrategies(plain, hasTickets, races)).decide(
        attacker,
        goal,
        first
      );
    };
    return { first, sequel };
  }
};

// src/engines/builtin/growth.ts
var LEAST_RECORDS = 16;
var MOST_NAMED = 3;
function nameOf({ threads, memory }, transition) {
  const { instruction } = transition;
  if (memory !== void 0) return void 0;
  if (instruction.kind === "store")
    return leavesOf(instruction.address).flatMap((leaf) => leaf.kind === "constant" && leaf.name || [])[0];
  const code = threads.find(({ transitions }) => transitions.includes(transition));
  const name = instruction.kind === "assign" ? code?.registers[instruction.register].name : void 0;
  return name?.startsWith("$") ? void 0 : name;
}
var Growth = class {
  /** Counts the search's work. */
  clock = 0;
  extremes = /* @__PURE__ */ new Map();
  note(transition, value) {
    const known = this.extremes.get(transition);
    if (known === void 0) {
      this.extremes.set(transition, {
        least: value,
        most: value,
        latest: value,
        records: 1,
        when: this.clock
      });
    } else if (value > known.most || value < known.least) {
      known[value > known.most ? "most" : "least"] = known.latest = value;
      known.records++;
      known.when = this.clock;
    }
  }
  /** The limit, with the counters that were still growing in the last half of the work. */
  explain(program, limit) {
    const growing = [...this.extremes].filter(([, { records, when }]) => records >= LEAST_RECORDS && 2 * when >= this.clock).sort(([a], [b]) => a.span.line - b.span.line);
    const feedsItself = ({ instruction }) => instruction.kind === "assign" && leavesOf(instruction.value).some(
      (leaf) => leaf.kind === "register" && leaf.register === instruction.register
    );
    const counters = growing.some(([each]) => feedsItself(each)) ? growing.filter(([each]) => feedsItself(each)) : growing;
    const described = /* @__PURE__ */ new Map();
    for (const [transition, { latest: latest2 }] of counters) {
      const { line, path } = transition.span;
      const name = nameOf(program, transition);
      const what = name === void 0 ? "the value computed" : `the counter '${name}'`;
      described.set(`${what} on line ${line}${path === void 0 ? "" : ` of ${path}`}`, latest2);
    }
    if (described.size === 0 || limit.kind === "incomplete") return limit;
    const list = [...described].slice(0, MOST_NAMED).map(([what, value]) => `${what} had reached ${value}`);
    const advice = "Give it a small bound, wrap it as in (n + 1) % 4, or make what it decides a free choice.";
    return {
      ...limit,
      message: `${limit.message} Values were still growing: ${list.join(", and ")}. ${advice}`
    };
  }
};

// src/engines/builtin/meter.ts
var TICKS_PER_CHECK = 1024;
var MILLISECONDS_BETWEEN_HEAP_CHECKS = 100;
var BYTES_PER_WITNESS_STEP = 2e3;
var USABLE_SHARE_OF_HEAP = 0.7;
var LimitReached = class extends Error {
  constructor(limit) {
    super(limit.message);
    this.limit = limit;
  }
  limit;
};
var Totals = class {
  bytes = 0;
  states = 0;
  ticks = 0;
  witnessSteps = 0;
  lastHeapCheck = now();
  growth = new Growth();
};
var Meter = class _Meter {
  constructor(limits, effort, trunk) {
    this.limits = limits;
    this.effort = effort;
    this.trunk = trunk;
    this.totals = trunk?.totals ?? new Totals();
  }
  limits;
  effort;
  trunk;
  totals;
  /** The share of this meter and its branches. */
  ownBytes = 0;
  get bytes() {
    return this.totals.bytes;
  }
  get growth() {
    return this.totals.growth;
  }
  /** A meter for work whose memory is given back all at once. */
  branch() {
    return new _Meter(this.limits, this.effort, this);
  }
  /** Call before allocating, so that a refusal leaves everything as it was. */
  reserve(bytes) {
    if (this.bytes + bytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    this.charge(bytes);
  }
  /** For small objects, whose size is an estimate. The next `check` notices an excess. */
  charge(bytes) {
    this.ownBytes += bytes;
    if (this.trunk !== void 0) return this.trunk.charge(bytes);
    const { totals, effort } = this;
    totals.bytes += bytes;
    if (totals.bytes <= effort.peakBytes) return;
    effort.peakBytes = totals.bytes;
    effort.peakStates = totals.states;
  }
  countState() {
    this.totals.states++;
    this.effort.states++;
  }
  release(bytes, states = 0) {
    this.totals.states -= states;
    this.charge(-bytes);
  }
  releaseAll() {
    this.release(this.ownBytes, this.trunk === void 0 ? this.totals.states : 0);
  }
  /** Call in every loop that a model can make long. Reading the clock is slow, so most calls do nothing. */
  tick(ticks = 1) {
    if ((this.totals.ticks += ticks) < TICKS_PER_CHECK) return;
    this.totals.ticks = 0;
    this.growth.clock++;
    this.check();
  }
  /** A few states can stand for millions of steps, and each witness is kept until the report is written. */
  checkWitness(steps) {
    this.check(BYTES_PER_WITNESS_STEP * (this.totals.witnessSteps + steps));
  }
  keepWitness(steps) {
    this.checkWitness(steps);
    this.totals.witnessSteps += steps;
  }
  /** Once this has thrown, every later check does, so it may interrupt a change to shared states. */
  checkTime() {
    if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
  }
  check(scratchBytes = 0) {
    this.checkTime();
    if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    if (now() - this.totals.lastHeapCheck < MILLISECONDS_BETWEEN_HEAP_CHECKS) return;
    this.totals.lastHeapCheck = now();
    const heap = measureHeap();
    if (heap.used + scratchBytes > USABLE_SHARE_OF_HEAP * heap.limit) throw new LimitReached(OUT_OF_HEAP);
  }
};

// src/engines/builtin/reductions/tickets.ts
var FEWEST_COPIES = 4;
var FIRST_COUNTER = 2 ** 40;
function setsOutWithSelf(code) {
  const { copies, transitions } = code;
  if (typeof copies !== "number" || copies < FEWEST_COPIES) return false;
  const uses = transitions.filter(usesSelf);
  const later = reach(
    code,
    "forward",
    transitions.flatMap(({ to, instruction }) => "address" in instruction ? [to] : [])
  );
  return uses.length > 0 && uses.every(({ from, instruction }) => instruction.kind === "assign" && !later[from]);
}
function replaceSelf(expression, by) {
  const inner = (operand) => replaceSelf(operand, by);
  switch (expression.kind) {
    case "self":
      return by;
    case "unary":
      return { ...expression, operand: inner(expression.operand) };
    case "binary":
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case "conditional":
      return {
        ...expression,
        condition: inner(expression.condition),
        ifTrue: inner(expression.ifTrue),
        ifFalse: inner(expression.ifFalse)
      };
    default:
      return expression;
  }
}
function drawing(code, counter) {
  const constant = (value) => ({ kind: "constant", value });
  const register = code.registers.length;
  const ticket = { kind: "register", register };
  const draw = [
    { kind: "lock" },
    { kind: "load", register, address: constant(counter) },
    // It always holds. The analysis of addresses learns the range from it.
    {
      kind: "assert",
      condition: { kind: "binary", operator: "<", left: ticket, right: constant(code.copies) }
    },
    {
      kind: "store",
      address: constant(counter),
      value: { kind: "binary", operator: "+", left: ticket, right: constant(1) }
    },
    { kind: "unlock" }
  ];
  const first = code.labels.length;
  return {
    ...code,
    registers: [...code.registers, { name: "$self", initial: 0 }],
    labels: [...code.labels, ...draw.map((_, i) => `$draw${i}`)],
    initial: first,
    transitions: [
      ...code.transitions.map(
        (each) => each.instruction.kind === "assign" ? {
          ...each,
          instruction: { ...each.instruction, value: replaceSelf(each.instruction.value, ticket) }
        } : each
      ),
      ...draw.map((instruction, i) => ({
        from: first + i,
        to: i + 1 < draw.length ? first + i + 1 : code.initial,
        instruction,
        span: code.span
      }))
    ]
  };
}
var Tickets = class {
  constructor(original) {
    this.original = original;
    const threads = original.threads.map(
      (code, thread) => setsOutWithSelf(code) ? drawing(code, FIRST_COUNTER + thread) : code
    );
    this.program = threads.every((code, thread) => code === original.threads[thread]) ? original : { ...original, threads };
  }
  original;
  program;
  get areDrawn() {
    return this.program !== this.original;
  }
  schedule(schedule) {
    if (!this.areDrawn) return schedule;
    const steps = this.inOwnNames(schedule.steps);
    const position = (index) => steps.slice(0, index).filter((step) => step !== void 0).length;
    return {
      steps: steps.flatMap((step) => step ?? []),
      store: position(schedule.store),
      load: position(schedule.load)
    };
  }
  computation(computation) {
    return { ...computation, events: this.inOwnNames(computation.events).flatMap((event) => event ?? []) };
  }
  /** Each copy gets the number that it drew. The events of the drawing become nothing. */
  inOwnNames(events) {
    const { original, program } = this;
    const drawn = original.threads.map(() => /* @__PURE__ */ new Map());
    let isDrawing = false;
    return events.map((event) => {
      const { thread, copy } = event;
      if (program.threads[thread] === original.threads[thread]) return event;
      const { transitions } = program.threads[thread];
      if ("transition" in event && event.transition >= original.threads[thread].transitions.length) {
        isDrawing = transitions[event.transition].instruction.kind !== "unlock";
        if (!isDrawing) drawn[thread].set(copy, drawn[thread].size);
        return void 0;
      }
      return isDrawing ? void 0 : { ...event, copy: drawn[thread].get(copy) };
    });
  }
};

// src/engines/builtin/engine.ts
var MILLISECONDS_BETWEEN_PAUSES = 20;
var NOT_TINY = 5e3;
var LONG = 1e5;
var SMALL_SHARE = 1 / 64;
var ALLOCATION_FAILURE = /allocation failed|Invalid (typed )?array length|maximum size exceeded/i;
async function takeTurn(task) {
  const { opening } = task;
  task.opening = void 0;
  let turn = opening?.first?.next();
  if (opening !== void 0 && !turn?.done) task.strategy = await opening.sequel();
  turn = task.strategy?.next() ?? turn;
  if (turn?.done && turn.value === void 0) throw new Error("A search ended without an answer.");
  if (turn?.done) Object.assign(task, { outcome: turn.value, strategy: void 0 });
}
var BuiltinSession = class {
  constructor(given, meter) {
    this.meter = meter;
    this.tickets = new Tickets(given);
    this.program = this.tickets.program;
  }
  meter;
  tickets;
  program;
  attacks;
  /** For each role's part of a goal. Threads with the same code and the same fences share one. */
  attackTasks = /* @__PURE__ */ new Map();
  propertyTasks = /* @__PURE__ */ new Map();
  /** The addresses that are not calm. Every search would meet much the same races, and start again at each. */
  races = /* @__PURE__ */ new Set();
  lastPause = now();
  async search(goals, patience = Infinity) {
    const { effort } = this.meter;
    const until = effort.states + patience;
    let tasks = [];
    const unknown = (limit) => {
      const ruledOut = goals.filter((_, i) => tasks.at(i)?.every(({ outcome }) => outcome === "unreachable"));
      return { kind: "unknown", limit: this.meter.growth.explain(this.program, limit), ruledOut };
    };
    try {
      tasks = this.tasksFor(goals);
      const wanted = new Set(tasks.flat());
      const all = [...wanted];
      if (!all.some(({ outcome }) => typeof outcome === "object"))
        dropUnfinished(this.attackTasks, (task) => wanted.has(task));
      for (; ; ) {
        for (const [i, { thread }] of goals.entries()) {
          const found = tasks[i].find(({ outcome }) => typeof outcome === "object")?.outcome;
          if (typeof found !== "object") continue;
          this.meter.keepWitness(found.steps.length);
          return {
            kind: "reachable",
            schedule: this.tickets.schedule(cast(analyse(this.program).roles, found, thread))
          };
        }
        const open = all.filter(({ outcome, limit: limit2 }) => outcome === void 0 && limit2 === void 0);
        if (open.length === 0) break;
        if (effort.states > until) return { kind: "paused" };
        await this.takeTurns(open);
      }
      const limit = all.find((task) => task.limit !== void 0)?.limit;
      return limit === void 0 ? { kind: "unreachable" } : unknown(limit);
    } catch (error) {
      return unknown(this.giveUp(error));
    }
  }
  async searchFailure(goal, patience) {
    const { program, meter, propertyTasks } = this;
    const key = goal.under === "sc" ? "sc" : JSON.stringify(goal.fences);
    const sequel = async () => (await (async () => require("./parts/engines-builtin-properties-failure-questions.cjs"))()).answerOn(program, goal, meter, this.races);
    const task = propertyTasks.get(key) ?? { opening: { sequel } };
    propertyTasks.set(key, task);
    if (key !== "sc")
      dropUnfinished(propertyTasks, (other) => other === task || other === propertyTasks.get("sc"));
    try {
      for (const until = meter.effort.states + patience; task.outcome === void 0 && task.limit === void 0; ) {
        if (meter.effort.states > until) return { kind: "paused" };
        await this.takeTurns([task]);
      }
      if (task.outcome?.kind === "fails") {
        meter.keepWitness(task.outcome.computation.events.length);
        return { kind: "fails", computation: this.tickets.computation(task.outcome.computation) };
      }
    } catch (error) {
      return { kind: "unknown", limit: meter.growth.explain(program, this.giveUp(error)) };
    }
    return task.outcome ?? { kind: "unknown", limit: meter.growth.explain(program, task.limit) };
  }
  reached() {
    return this.attacks?.plain.exhausted?.reached();
  }
  makeRoom() {
    const { meter } = this;
    if (meter.bytes > SMALL_SHARE * meter.limits.maxBytes) this.forget();
    return meter.bytes;
  }
  close() {
    this.forget();
    return Promise.resolve();
  }
  forget() {
    for (const tasks of [this.attackTasks, this.propertyTasks])
      for (const [key, { outcome }] of tasks) if (outcome === void 0) tasks.delete(key);
    this.attacks = void 0;
    this.meter.releaseAll();
  }
  /** The limit may have struck in the middle of a change to the shared states, so none of them is used again. */
  giveUp(error) {
    this.forget();
    if (error instanceof LimitReached) return error.limit;
    if (error instanceof RangeError && ALLOCATION_FAILURE.test(error.message)) return OUT_OF_MEMORY;
    throw error;
  }
  attackQuestions() {
    return this.attacks ??= new AttackQuestions(
      new CompiledProgram(withoutEpilogue(this.program), this.meter),
      this.tickets.areDrawn,
      this.races
    );
  }
  /** Resumes the tasks that an earlier query began. */
  tasksFor(goals) {
    const { program, meter, attackTasks } = this;
    return goals.map(
      (goal) => analyse(program).rolesOfThread[goal.thread].map((role) => {
        meter.tick(goal.stores.length + goal.loads.length);
        const key = `${role};${keyOf3(goal)}`;
        const task = attackTasks.get(key) ?? { opening: this.attackQuestions().open(role, goal) };
        attackTasks.set(key, task);
        return task;
      })
    );
  }
  /** Tasks take turns, since one may never end while another has a witness. When memory gets short, they queue. */
  async takeTurns(open) {
    const { meter } = this;
    for (const task of meter.bytes > meter.limits.maxBytes / 3 ? open.slice(0, 1) : open) {
      meter.check();
      if (meter.effort.states > LONG) tuneForLongWork();
      else if (meter.effort.states > NOT_TINY || this.program.memory !== void 0) tuneForSearch();
      try {
        await takeTurn(task);
        if (typeof task.outcome === "object") return;
      } catch (error) {
        if (!(error instanceof LimitReached)) throw error;
        task.limit = error.limit;
      }
      if (now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        await letEventsThrough();
        this.lastPause = now();
      }
    }
  }
};
function dropUnfinished(tasks, isWanted) {
  for (const [key, task] of tasks) {
    if (task.outcome !== void 0 || isWanted(task)) continue;
    task.strategy?.return(void 0);
    tasks.delete(key);
  }
}
function loadBuiltinEngine() {
  return Promise.all([(async () => require("./parts/engines-builtin-attack-strategies.cjs"))(), (async () => require("./parts/engines-builtin-properties-failure-questions.cjs"))()]);
}
var builtinEngine = {
  name: "builtin",
  prepare: () => Promise.resolve(),
  open: (program, limits, effort) => new BuiltinSession(program, new Meter(limits, effort))
};

// src/fences/exact-costs.ts
function decimal(cost) {
  const [mantissa, power] = cost.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
function inOneUnit(costs) {
  const decimals = costs.map(decimal);
  const exponent = decimals.reduce((least, each) => Math.min(least, each.exponent), 0);
  return { amounts: decimals.map((each) => each.digits * 10n ** BigInt(each.exponent - exponent)), exponent };
}
function costsNoMore(some2, others, costs) {
  const { amounts } = inOneUnit([...some2, ...others].map((place) => costs[place]));
  return amounts.reduce((sum, amount, i) => i < some2.length ? sum + amount : sum - amount, 0n) <= 0n;
}
function totalCost(costs) {
  const { amounts, exponent } = inOneUnit(costs);
  return Number(`${amounts.reduce((sum, amount) => sum + amount, 0n)}e${exponent}`);
}
function gcd(a, b) {
  return b === 0n ? a : gcd(b, a % b);
}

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
function countPlaces(program) {
  const { threads } = program;
  const hasProcedures = threads.some(({ sites }) => sites.some(({ procedure }) => procedure !== void 0));
  return hasProcedures ? placesOf(program).length : threads.reduce((sum, { sites }) => sum + sites.length, 0);
}
function fenceAt(program, thread, label) {
  return indexOf(program).fenceAt[thread].get(label);
}
function fencedLabels(program, fences) {
  const labels = program.threads.map(() => []);
  for (const fence of fences) {
    for (const { thread, site } of placesOf(program)[fence].sites)
      labels[thread].push(program.threads[thread].sites[site].label);
  }
  return labels;
}

// src/fences/cover/clock.ts
var TICKS_BETWEEN_LOOKS = 256;
var YIELD_MILLISECONDS = 100;
var OutOfTime = class extends Error {
};
var Clock = class {
  constructor(deadline) {
    this.deadline = deadline;
  }
  deadline;
  ticks = 0;
  yielded = now();
  check() {
    if (now() > this.deadline) throw new OutOfTime();
  }
  /** For small steps. A problem that takes only a few of them is solved even when time is up. */
  tick() {
    if (++this.ticks % TICKS_BETWEEN_LOOKS === 0) this.check();
  }
  /** Also lets signals and the progress line have their turn. */
  async pause() {
    this.check();
    if (now() - this.yielded < YIELD_MILLISECONDS) return;
    await letEventsThrough();
    this.yielded = now();
  }
};

// src/fences/presolve.ts
function unhit(rows, places) {
  const chosen = new Set(places);
  return rows.filter((row) => !row.some((place) => chosen.has(place)));
}
function without(rows, places) {
  const dropped = new Set(places);
  return rows.map((row) => row.filter((place) => !dropped.has(place)));
}
function placesIn(rows) {
  const places = /* @__PURE__ */ new Set();
  for (const row of rows) for (const place of row) places.add(place);
  return [...places].sort((a, b) => a - b);
}
function columnsOf(rows) {
  const columns = /* @__PURE__ */ new Map();
  rows.forEach((row, index) => {
    for (const place of row) {
      if (!columns.has(place)) columns.set(place, []);
      columns.get(place)?.push(index);
    }
  });
  return columns;
}
function componentsOf(rows) {
  const columns = columnsOf(rows);
  const seen = /* @__PURE__ */ new Set();
  return rows.flatMap((_, first) => {
    if (seen.has(first)) return [];
    const members = /* @__PURE__ */ new Set([first]);
    for (const member of members) {
      seen.add(member);
      for (const place of rows[member]) {
        for (const other of columns.get(place) ?? []) members.add(other);
        columns.delete(place);
      }
    }
    return [[...members].sort((a, b) => a - b).map((member) => rows[member])];
  });
}
function isSubset(small, large) {
  let found = 0;
  for (const item of large) if (item === small[found]) found++;
  return found === small.length;
}
function dropDominatedPlaces(rows, costs, clock) {
  const columns = columnsOf(rows);
  const kept = /* @__PURE__ */ new Set();
  const keptByRow = rows.map(() => []);
  for (const [place, column] of [...columns].sort(([a], [b]) => costs[a] - costs[b] || a - b)) {
    clock.tick();
    if (keptByRow[column[0]].some((better) => isSubset(column, better))) continue;
    kept.add(place);
    for (const row of column) keptByRow[row].push(column);
  }
  return rows.map((row) => row.filter((place) => kept.has(place)));
}
function dropDominatedRows(rows, clock) {
  const keptByFirst = /* @__PURE__ */ new Map();
  return rows.toSorted((a, b) => a.length - b.length).filter((row) => {
    clock.tick();
    if (row.some((place) => keptByFirst.get(place)?.some((shorter) => isSubset(shorter, row))))
      return false;
    keptByFirst.set(row[0], [...keptByFirst.get(row[0]) ?? [], row]);
    return true;
  });
}
function presolve(given, costs, clock) {
  const forced = [];
  const size = (rows) => rows.reduce((sum, row) => sum + row.length, 0);
  for (let rows = given; ; ) {
    const reduced = dropDominatedRows(dropDominatedPlaces(rows, costs, clock), clock);
    for (const row of reduced) if (row.length === 1) forced.push(row[0]);
    const rest = reduced.filter((row) => row.length > 1);
    if (size(rest) === size(rows)) return { forced, rows: rest };
    rows = rest;
  }
}

// src/fences/ilp.ts
var MOST_REMEMBERED_CHARACTERS = 2 ** 22;
var solved = /* @__PURE__ */ new Map();
var rememberedCharacters = 0;
async function remembered(rows, costs, solve) {
  const key = JSON.stringify([rows, placesIn(rows).map((place) => costs[place])]);
  const cover = solved.get(key) ?? await solve();
  if (!solved.delete(key)) rememberedCharacters += key.length;
  solved.set(key, cover);
  for (const oldest of solved.keys()) {
    if (rememberedCharacters <= MOST_REMEMBERED_CHARACTERS) break;
    solved.delete(oldest);
    rememberedCharacters -= oldest.length;
  }
  return cover;
}
async function coverComponent(given, costs, clock) {
  const { forced, rows } = presolve(given, costs, clock);
  const covers = [forced];
  for (const part of componentsOf(rows)) {
    const { CoverSearch } = await (async () => require("./parts/fences-cover-branch-and-bound.cjs"))();
    covers.push(await remembered(part, costs, () => new CoverSearch(part, costs, clock).best()));
  }
  return covers.flat();
}
async function cheapestCover(rows, costs, deadline) {
  if (rows.some((row) => row.length === 0)) throw new Error("No set of places hits an empty row.");
  const clock = new Clock(deadline);
  const covers = [];
  try {
    for (const component of componentsOf(rows)) {
      covers.push(await remembered(component, costs, () => coverComponent(component, costs, clock)));
    }
  } catch (error) {
    if (error instanceof OutOfTime) return void 0;
    throw error;
  }
  return covers.flat().sort((a, b) => a - b);
}

// src/fences/synthesis.ts
function unitCosts(program) {
  return Array(countPlaces(program)).fill(1);
}
function allOf(...judges) {
  return async (proposal, costs) => {
    for (const judge of judges) {
      const ruling = await judge(proposal, costs);
      if (ruling.kind !== "passes") return ruling;
    }
    return { kind: "passes" };
  };
}
async function synthesize(judge, costs, deadline, known = []) {
  let fences = [];
  for (let rows = known; ; ) {
    if (rows.at(-1)?.length === 0) return { kind: "impossible", rows, fences };
    const cheapest = rows.length === 0 ? [] : await cheapestCover(rows, costs, deadline);
    if (cheapest === void 0) return { kind: "unknown", limit: TIMEOUT, rows, fences };
    fences = cheapest;
    let ruling = await judge({ rows, fences }, costs);
    while (ruling.kind === "replaced")
      ruling = await judge({ rows, fences: fences = ruling.fences }, costs);
    if (ruling.kind === "passes") return { kind: "optimal", rows, fences };
    if (ruling.kind === "unknown") return { ...ruling, rows, fences };
    if (unhit([ruling.row], fences).length === 0)
      throw new Error("An engine found a counterexample that the fences rule out.");
    rows = [...rows, ruling.row];
  }
}

// src/attacks/causes.ts
function causesOf(actions, wanted) {
  const sectionEnd = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, section }, index) => kind === "unlock" && sectionEnd.set(section, index));
  const lastKept = [];
  const want = (index) => {
    if (index === void 0) return;
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  const isKept = (index) => index <= (lastKept[actions[index].processor] ?? -1);
  wanted.forEach(want);
  for (let index = actions.length - 1; index >= 0; index--) {
    if (actions[index].kind === "store" || !isKept(index)) continue;
    want(actions[index].issue);
    want(actions[index].freedBy);
  }
  return actions.filter(({ kind, issue = -1 }, index) => isKept(kind === "store" ? issue : index));
}
function renumberCopies({ threads }, events) {
  const numbers = threads.map(() => /* @__PURE__ */ new Map());
  return events.map((event) => {
    if (threads[event.thread].copies !== "any") return event;
    const copy = numbers[event.thread].get(event.copy) ?? numbers[event.thread].size;
    numbers[event.thread].set(event.copy, copy);
    return { ...event, copy };
  });
}
function copiesIn({ threads }, events) {
  const counts = threads.map(() => 0);
  for (const { thread, copy } of events) counts[thread] = Math.max(counts[thread], copy + 1);
  return counts;
}

// src/attacks/happens-before.ts
function traceOf(actions) {
  const edges = actions.map(() => []);
  const add = (from, to, relation) => {
    if (from !== void 0 && to !== void 0) edges[from].push({ from, to, relation });
  };
  const lastAccess = [];
  const firstStore = /* @__PURE__ */ new Map();
  const lastStore = /* @__PURE__ */ new Map();
  const overwriter = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, processor, address, issue, section }, index) => {
    if (kind === "store") {
      const previous = lastStore.get(address);
      if (previous === void 0) firstStore.set(address, issue);
      else overwriter.set(previous, issue);
      add(previous, issue, "store");
      lastStore.set(address, issue);
    } else if (kind === "load" || kind === "issue") {
      const previous = lastAccess[processor];
      add(previous, index, "program");
      if (section !== void 0 && previous !== void 0 && previous > section)
        add(index, previous, "atomic");
      lastAccess[processor] = index;
    }
  });
  actions.forEach(({ kind, address, issue }, index) => {
    if (kind !== "load") return;
    add(issue, index, "source");
    add(index, issue === void 0 ? firstStore.get(address) : overwriter.get(issue), "conflict");
  });
  return edges;
}
function cycleThrough(actions, store, load2) {
  const attacker = actions[store].processor;
  if (actions[store].kind !== "issue" || actions[load2].kind !== "load")
    throw new ReplayError("the attack is not a store and a load");
  if (actions[load2].processor !== attacker || load2 < store)
    throw new ReplayError("the load does not follow the store");
  const edges = traceOf(actions);
  const arrivedBy = /* @__PURE__ */ new Map();
  for (let level = edges[load2]; level.length > 0 && !arrivedBy.has(store); ) {
    const further = [];
    for (const edge of level) {
      if (arrivedBy.has(edge.to) || actions[edge.to].processor === attacker && edge.to !== store) continue;
      arrivedBy.set(edge.to, edge);
      for (const next of edges[edge.to]) (next.relation === "program" ? level : further).push(next);
    }
    level = further;
  }
  if (!arrivedBy.has(store)) throw new ReplayError("the computation has no happens-before cycle");
  const backward = [];
  for (let edge = arrivedBy.get(store); edge !== void 0; edge = arrivedBy.get(edge.from)) {
    const later = backward.at(-1);
    const withinThread = edge.relation === "program" || edge.relation === "atomic";
    if (withinThread && later?.relation === edge.relation)
      backward[backward.length - 1] = { ...edge, to: later.to };
    else backward.push(edge);
  }
  return [{ from: store, to: load2, relation: "program" }, ...backward.reverse()];
}

// src/attacks/witness-steps.ts
function positionOf({ line, column, path }) {
  return { line, column, ...path !== void 0 && { path } };
}
function callsOf(innermost, textOf2) {
  return callChain(innermost).reverse().map(({ callee, span, wrapper }) => ({
    callee,
    ...positionOf(span),
    text: textOf2(span),
    ...wrapper && { wrapper }
  }));
}
function accessOf2(program, { address, bytes = 1, value = 0 }) {
  if (address === void 0) return {};
  const name = addressName(program, address, bytes);
  const shown = program.memory?.show(address, bytes, value);
  return {
    address,
    ...name !== void 0 && { name },
    value: typeof value === "bigint" ? `${value}` : value,
    ...shown !== void 0 && { shown }
  };
}
function witnessSteps(program, textOf2, actions) {
  const onOneLine = (span) => textOf2(span).replace(/\s+/g, " ");
  const reachesMemoryAtOnce = (issue) => actions[issue + 1]?.kind === "store" && actions[issue + 1].issue === issue;
  return actions.map((action, index) => {
    const { step, kind, early } = action;
    const { span, synthetic, holds, skipsTurns, call } = program.threads[step.thread].transitions[step.transition];
    const issue = kind === "issue" ? index : kind === "store" ? action.issue : void 0;
    return {
      thread: instanceName(program, step),
      ...positionOf(span),
      action: kind,
      ...accessOf2(program, action),
      text: onOneLine(span),
      ...issue !== void 0 && !reachesMemoryAtOnce(issue) && { delayed: true },
      ...early && { early },
      ...holds !== void 0 && { holds },
      ...skipsTurns && { skipsTurns },
      ...synthetic && { synthetic },
      ...call !== void 0 && { calls: callsOf(call, onOneLine) }
    };
  });
}

// src/attacks/replay.ts
var LATER_STORES = 4;
function run(program, { steps, store, load: load2 }) {
  const attacker = steps[store];
  if (attacker === void 0 || steps[load2] === void 0) throw new ReplayError("the attack is missing");
  const machine = new TsoMachine(program);
  const actionOf = steps.map((step, index) => {
    const action = machine.execute(step);
    if (index < store || step.thread !== attacker.thread || step.copy !== attacker.copy) machine.flush(step);
    return action;
  });
  machine.flush(attacker);
  if (!machine.isDrained) throw new ReplayError("the computation ends inside a locked section");
  const { actions } = machine;
  if (actions[actionOf[load2]].early) throw new ReplayError("the load reads from the buffer");
  return { actions, cycle: cycleThrough(actions, actionOf[store], actionOf[load2]) };
}
function loadedAddress(program, schedule) {
  const { actions, cycle } = run(program, schedule);
  return actions[cycle[0].to].address;
}
function shorten2(program, schedule) {
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const causes = causesOf(
    actions,
    cycle.map(({ from }) => from)
  );
  const shorter = causes.flatMap(({ kind, step }) => kind === "store" ? [] : [step]);
  return {
    steps: renumberCopies(program, shorter),
    store: shorter.indexOf(steps[schedule.store]),
    load: shorter.indexOf(steps[schedule.load])
  };
}
function tighten(program, schedule, counts = () => true) {
  const { steps } = schedule;
  const { thread, copy } = steps[schedule.store];
  const { transitions } = program.threads[thread];
  for (let store = schedule.load, tries = 0; store > schedule.store && tries < LATER_STORES; store--) {
    const step = steps[store];
    if (step.thread !== thread || step.copy !== copy || transitions[step.transition].instruction.kind !== "store")
      continue;
    tries++;
    try {
      const later = shorten2(program, { ...schedule, store });
      if (counts(later)) return later;
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
    }
  }
  return schedule;
}
function replay(program, textOf2, schedule) {
  const { actions, cycle } = run(program, schedule);
  return { steps: witnessSteps(program, textOf2, actions), cycle };
}

// src/attacks/waivers.ts
function waiversOf(program, witness) {
  const { transitions } = program.threads[witness.steps[witness.store].thread];
  const [store, load2] = [witness.store, witness.load].map(
    (step) => transitions[witness.steps[step].transition]
  );
  if (store.waivers === void 0) return [];
  const address = loadedAddress(program, witness);
  return store.waivers.filter((index) => {
    const addresses = program.waivers?.[index].addresses ?? [];
    return addresses === "any" || load2.waivers?.includes(index) || inRanges(addresses, address);
  });
}
function isWaived(program, witness) {
  return waiversOf(program, witness).length > 0;
}
function unwaived(candidates, goal) {
  const { threads, waivers = [] } = candidates.program;
  const { transitions } = threads[goal.thread];
  if (goal.stores.every((store) => transitions[store].waivers === void 0)) return [goal];
  const groups = /* @__PURE__ */ new Map();
  for (const store of goal.stores) {
    const key = transitions[store].waivers?.join() ?? "";
    if (!groups.get(key)?.push(store)) groups.set(key, [store]);
  }
  return [...groups.values()].flatMap((stores) => {
    const own = transitions[stores[0]].waivers ?? [];
    const waived = [];
    for (const index of own) {
      const { addresses } = waivers[index];
      if (addresses === "any") return [];
      waived.push(...addresses);
    }
    const loads = goal.loads.filter(
      (load2) => !transitions[load2].waivers?.some((index) => own.includes(index)) && !candidates.readsOnly(goal.thread, load2, waived)
    );
    const narrowed = candidates.goal(goal.thread, goal.fences, stores, loads);
    return narrowed === void 0 ? [] : [{ ...narrowed, ...waived.length > 0 && { waived } }];
  });
}
function outside(ranges) {
  const gaps = [];
  let address = -(2 ** 31);
  for (const range of [
    ...ranges.toSorted((a, b) => a.address - b.address),
    { address: 2 ** 48, length: 0 }
  ]) {
    if (range.address > address) gaps.push({ address, length: range.address - address });
    address = Math.max(address, range.address + range.length);
  }
  return gaps;
}
function acceptedBy({ threads, waivers = [] }, waiver2, goal) {
  const { transitions } = threads[goal.thread];
  const { addresses } = waivers[waiver2];
  if (!transitions[goal.stores[0]].waivers?.includes(waiver2)) return [];
  if (addresses === "any") return [goal];
  const named = goal.loads.filter((load2) => transitions[load2].waivers?.includes(waiver2));
  const others = addresses.length === 0 ? [] : goal.loads.filter((load2) => !named.includes(load2));
  return [
    { ...goal, loads: named },
    { ...goal, loads: others, waived: outside(addresses) }
  ];
}

// src/check/all-attacks.ts
function attackOf({ steps, store, load: load2 }) {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load2].transition };
}
async function eachAttack({ program, candidates, attackers }, session, select, known = []) {
  const witnesses = [];
  const attacks = known.map(attackOf);
  for (const thread of attackers) {
    for (const store of candidates.goal(thread, [])?.stores ?? []) {
      const found = attacks.filter((attack) => attack.thread === thread && attack.store === store);
      const whole = candidates.goal(thread, [], [store]);
      for (const goal of whole === void 0 ? [] : select(whole)) {
        let loads = goal.loads.filter((load2) => !found.some((attack) => attack.load === load2));
        while (loads.length > 0) {
          const answer = await session.search([{ ...goal, loads }]);
          if (answer.kind === "unreachable") break;
          if (answer.kind === "unknown") return { witnesses, limit: answer.limit };
          const { load: load2 } = attackOf(answer.schedule);
          if (!loads.includes(load2)) throw new Error("An engine found an attack that it was not asked for.");
          witnesses.push(shorten2(program, answer.schedule));
          loads = loads.filter((other) => other !== load2);
        }
      }
    }
  }
  return { witnesses };
}
function remainingAttacks(subject, session, known) {
  return eachAttack(subject, session, (goal) => unwaived(subject.candidates, goal), known);
}
async function waivedAttacks(subject, session) {
  const found = [];
  for (const waiver2 of subject.program.waivers?.keys() ?? [])
    found.push(await eachAttack(subject, session, (goal) => acceptedBy(subject.program, waiver2, goal)));
  return {
    witnesses: found.map(({ witnesses }) => witnesses),
    isComplete: found.every(({ limit }) => !limit)
  };
}

// src/program/with-fences.ts
function fenced(code, fences) {
  if (fences.length === 0) return code;
  const { outgoing, incoming } = edgesOf(code);
  const after = new Map(fences.map((label, index) => [label, code.labels.length + index]));
  const added = [...after].map(([from, to]) => {
    const { span } = code.transitions[outgoing[from][0] ?? incoming[from][0]] ?? code;
    return { from, to, instruction: { kind: "mfence" }, span };
  });
  return {
    ...code,
    labels: [...code.labels, ...fences.map((label) => `${code.labels[label]} fenced`)],
    transitions: [
      ...code.transitions.map(
        (each) => after.has(each.from) ? { ...each, from: after.get(each.from) } : each
      ),
      ...added
    ],
    critical: code.critical?.map((block) => ({
      ...block,
      labels: [...block.labels, ...block.labels.flatMap((label) => after.get(label) ?? [])]
    }))
  };
}
function withFences(program, labels) {
  if (labels.every((own) => own.length === 0)) return program;
  return { ...program, threads: program.threads.map((code, thread) => fenced(code, labels[thread] ?? [])) };
}

// src/fences/rows.ts
function rowAt(program, labels) {
  const fences = labels.flatMap(({ thread, label }) => fenceAt(program, thread, label) ?? []);
  return [...new Set(fences)].sort((a, b) => a - b);
}
function rowOfWitness(program, { steps, store, load: load2 }) {
  const { thread, copy } = steps[store];
  const { transitions } = program.threads[thread];
  const delaying = steps.slice(store + 1, load2 + 1).filter((step) => step.thread === thread && step.copy === copy);
  return rowAt(
    program,
    delaying.map(({ transition }) => ({ thread, label: transitions[transition].from }))
  );
}
function rowsOfGoal(program, goal) {
  const { thread } = goal;
  const code = program.threads[thread];
  const passes2 = keepsDelaying(goal.fences);
  const previous = new Map(
    goal.stores.map((store) => [code.transitions[store].to, void 0])
  );
  for (const label of previous.keys()) {
    for (const index of edgesOf(code).outgoing[label]) {
      const transition = code.transitions[index];
      if (passes2(transition) && !previous.has(transition.to)) previous.set(transition.to, label);
    }
  }
  const loadLabels = new Set(goal.loads.map((load2) => code.transitions[load2].from));
  return [...loadLabels].flatMap((end) => {
    const labels = [end];
    for (let label = previous.get(end); label !== void 0; label = previous.get(label)) {
      if (loadLabels.has(label)) return [];
      labels.push(label);
    }
    return [
      rowAt(
        program,
        labels.map((label) => ({ thread, label }))
      )
    ];
  });
}

// src/fences/attack-judge.ts
var GRACE_MILLISECONDS2 = 400;
var PATIENCE = 2e5;
var AttackJudge = class _AttackJudge {
  constructor(subject, session, waivers) {
    this.subject = subject;
    this.session = session;
    this.waivers = waivers;
  }
  subject;
  session;
  waivers;
  /** Replayed, in the order they were found. */
  witnesses = [];
  /** By thread: fenced labels with which it is proved to have no attack, as only its own fences matter. */
  proved = /* @__PURE__ */ new Map();
  goals = /* @__PURE__ */ new Map();
  /** A judge that starts with this one's proofs, and asks another session. */
  on(session) {
    const judge = new _AttackJudge(this.subject, session, this.waivers);
    judge.proved = new Map(this.proved);
    return judge;
  }
  /** It may answer with another set that is as cheap. */
  judge = async (proposal, costs) => {
    const { rows, fences } = proposal;
    const ruling = await this.judgeWithin(fences, rows.length > 0 ? PATIENCE : Infinity);
    if (ruling !== void 0) return ruling;
    const cut = await this.cutAllPaths(proposal, costs);
    if (cut?.optimal) return { kind: "replaced", fences: cut.fences };
    return this.rule(await this.search(this.openGoals(fences), Infinity));
  };
  /** Nothing, if the search has used up its patience. */
  async judgeWithin(fences, patience) {
    const answer = await this.search(this.openGoals(fences), patience);
    return answer.kind === "paused" ? void 0 : this.rule(answer);
  }
  /** `no` also where a limit has ended the search. */
  async isRobust(fences, patience) {
    const { kind } = await this.search(this.openGoals(fences), patience);
    return kind === "paused" ? kind : kind === "unreachable" ? "yes" : "no";
  }
  /** The threads that may have an attack with no fences. */
  suspects() {
    return [...new Set(this.openGoals([]).map(({ thread }) => thread))];
  }
  /** Trusts no proof from now on but the static arguments. */
  forgetProofs() {
    this.proved.clear();
  }
  /**
   * A set that is valid without a further search, since it cuts every path that the static arguments and the
   * proofs so far leave. It is `optimal` if it costs no more than the rows demand. Nothing, if some path has no place.
   */
  cutAllPaths(proposal, costs) {
    return cutPaths(this.subject.program, (fences) => this.openGoals(fences), proposal, costs);
  }
  rule(answer) {
    const { program } = this.subject;
    if (answer.kind === "unreachable") return { kind: "passes" };
    if (answer.kind !== "reachable")
      return { kind: "unknown", limit: answer.kind === "unknown" ? answer.limit : TIMEOUT };
    const counts = (witness2) => this.waivers === "ignored" || !isWaived(program, witness2);
    const witness = tighten(program, shorten2(program, answer.schedule), counts);
    this.witnesses.push(witness);
    return { kind: "fails", row: rowOfWitness(program, witness) };
  }
  async search(goals, patience) {
    const answer = goals.length === 0 ? { kind: "unreachable" } : await this.session.search(goals, patience);
    const ruledOut = new Set(
      answer.kind === "unreachable" ? goals : answer.kind === "unknown" ? answer.ruledOut : []
    );
    const open = new Set(goals.filter((goal) => !ruledOut.has(goal)).map(({ thread }) => thread));
    for (const { thread, fences } of goals) if (!open.has(thread)) this.proved.set(thread, fences);
    return answer;
  }
  openGoals(fences) {
    const { program, candidates, attackers } = this.subject;
    const labels = fencedLabels(program, fences);
    return attackers.flatMap((thread) => {
      const fenced2 = new Set(labels[thread]);
      if (this.proved.get(thread)?.every((label) => fenced2.has(label))) return [];
      const key = labels[thread].join();
      let known = this.goals.get(thread);
      if (known?.key !== key) {
        const goal = candidates.goal(thread, labels[thread]);
        const goals = goal === void 0 ? [] : this.waivers === "ignored" ? [goal] : unwaived(candidates, goal);
        this.goals.set(thread, known = { key, goals });
      }
      return known.goals;
    });
  }
};
async function cutPaths(program, goalsLeftBy, { rows: known, fences: lowerBound }, costs) {
  const deadline = now() + GRACE_MILLISECONDS2;
  const cheapest = (row) => row.reduce((a, b) => costs[b] < costs[a] ? b : a);
  let rows = known;
  let fences = lowerBound;
  for (let goals; (goals = goalsLeftBy(fences)).length > 0; ) {
    rows = [...rows, ...goals.flatMap((goal) => rowsOfGoal(program, goal))];
    if (rows.some((row) => row.length === 0)) return void 0;
    fences = (now() < deadline ? await cheapestCover(rows, costs, deadline) : void 0) ?? [.../* @__PURE__ */ new Set([...fences, ...unhit(rows, fences).map(cheapest)])].sort((a, b) => a - b);
  }
  return { fences, optimal: costsNoMore(fences, lowerBound, costs) };
}

// src/check/judges.ts
function subjectOf(program, attackers, { limits }) {
  return { program, candidates: new Candidates(program, () => isLate(limits)), attackers };
}
async function judgesOf(subject, requirement2, session) {
  const { program } = subject;
  const robustness = new AttackJudge(subject, session, "ignored");
  const attacks = program.waivers?.length ? new AttackJudge(subject, session, "heeded") : robustness;
  if (!hasProperties(program)) return { attacks, robustness, passing: attacks.judge, onlyAttacksCount: true };
  const { PropertyJudge } = await (async () => require("./parts/fences-property-judge.cjs"))();
  const properties = new PropertyJudge(program, session, robustness);
  const onlyAttacksCount = requirement2 === "robust" && attacks === robustness;
  const ofRobust = onlyAttacksCount ? attacks.judge : allOf(attacks.judge, properties.judge);
  return {
    attacks,
    robustness,
    properties,
    passing: requirement2 === "safe" ? properties.judge : ofRobust,
    onlyAttacksCount
  };
}

// src/check/patched.ts
var SHORT_READING = 500;
function hasTimeToRead({ readingTime }, { limits }) {
  return readingTime < SHORT_READING || !isLate(limits, readingTime);
}
async function patch({ model }, fences, edits = model.insertFences(fences)) {
  return { fences, edits, program: await model.readEdited(edits) };
}
function judgePatched({ job, run: run3, session: first }, { program }, requirement2) {
  const { deadline, maxBytes } = run3.limits;
  const limits = { deadline, maxBytes: maxBytes - (first.makeRoom?.() ?? 0) };
  return withSession({ ...run3, limits }, program, async (session) => {
    const { passing } = await judgesOf(subjectOf(program, job.attackers, run3), requirement2, session);
    return passing({ rows: [], fences: [] }, []);
  });
}

// src/check/draft.ts
var HASTE = 4e3;
var UNPROVED = { kind: "incomplete", message: "The fences are not proved yet." };
function isUnproved(synthesis) {
  return synthesis.kind === "unknown" && synthesis.limit === UNPROVED;
}
function hasty({ attacks }) {
  return async ({ rows, fences }) => await attacks.judgeWithin(fences, rows.length > 0 ? HASTE : Infinity) ?? {
    kind: "unknown",
    limit: UNPROVED
  };
}
async function proveInModel({ job, run: run3, judges }, drafted, edits, confirming) {
  const { rows, fences } = drafted;
  const { program } = job.model;
  const synthesis = await synthesize(judges.passing, job.costs, run3.limits.deadline, rows);
  if (synthesis.kind !== "optimal" || synthesis.fences.join() !== fences.join() || !await confirming)
    return { synthesis };
  const patched = { fences, edits, program: withFences(program, fencedLabels(program, fences)) };
  return { synthesis, repair: { patched, optimal: true } };
}
async function draftFences(inquiry, meanwhile) {
  const {
    job,
    run: run3,
    judges: { attacks }
  } = inquiry;
  const synthesis = await synthesize(hasty(inquiry.judges), job.costs, run3.limits.deadline);
  const { rows, fences } = synthesis;
  const isLikely = isUnproved(synthesis) && // There the small instances come first, so an attack may well turn up late.
  !isParameterized(job.model.program) && // A proof may have no end, where a set that needs none is as cheap.
  !(await attacks.cutAllPaths(synthesis, job.costs))?.optimal;
  const isReady = rows.length > 0 && (synthesis.kind === "optimal" || isLikely) && hasTimeToRead(job, run3);
  if (!isReady) {
    await meanwhile();
    return { synthesis };
  }
  const edits = job.model.insertFences(fences);
  const confirming = job.model.confirmEdits?.(edits)?.catch(() => false);
  const reading = confirming ? void 0 : patch(job, fences, edits).catch(() => void 0);
  if (job.model.program.memory !== void 0) await letEventsThrough();
  const [patched, isWanted] = await Promise.all([reading, meanwhile()]);
  if (!isWanted) return { synthesis };
  if (confirming) return proveInModel(inquiry, synthesis, edits, confirming);
  if (patched === void 0 || (await judgePatched(inquiry, patched, "robust")).kind !== "passes")
    return { synthesis };
  return { synthesis: { kind: "optimal", rows, fences }, repair: { patched, optimal: true } };
}

// src/engines/rationed.ts
var SPENT = {
  kind: "incomplete",
  message: "The search was cut short, as the verdict does not depend on it."
};
function rationed(session, effort, states) {
  const until = effort.states + states;
  async function within(patience, ask) {
    const left = Math.max(0, until - effort.states);
    const answer = await ask(Math.min(patience, left));
    return answer.kind === "paused" && left <= patience ? { kind: "unknown", limit: SPENT } : answer;
  }
  function search(goals, patience = Infinity) {
    return within(patience, (left) => session.search(goals, left));
  }
  return {
    search,
    searchFailure: (goal, patience) => within(patience, (left) => session.searchFailure(goal, left)),
    close: () => Promise.resolve()
  };
}

// src/check/inquiry.ts
var LEAST_FOR_AN_EXTRA = 3e5;
async function openInquiry(job, run3, session) {
  const { effort } = run3;
  const statesBefore = effort.states;
  const subject = subjectOf(job.model.program, job.attackers, run3);
  return {
    job,
    run: run3,
    session,
    subject,
    judges: await judgesOf(subject, job.requirement, session),
    forAnExtra: () => rationed(session, effort, LEAST_FOR_AN_EXTRA + 2 * (effort.states - statesBefore))
  };
}

// src/check/repair.ts
var NO_PLACE = {
  kind: "incomplete",
  message: "No fence can be suggested, as there is no place between the store and the load: they lie in one statement or macro. Write the fence there by hand."
};
async function withoutAttacks(job, run3, judge, stopped) {
  const synthesis = stopped ?? await synthesize(judge.judge, job.costs, run3.limits.deadline);
  return synthesis.kind === "optimal" ? { ...synthesis, optimal: true } : judge.cutAllPaths(synthesis, job.costs);
}
async function repair(inquiry, synthesis) {
  const { job, run: run3, judges } = inquiry;
  if (synthesis.kind === "impossible") return { limit: NO_PLACE };
  const offer = async (fences, requirement2, limit2) => {
    if (!hasTimeToRead(job, run3)) return { limit: limit2 ?? TIMEOUT };
    const patched = await patch(job, fences);
    const ruling = await judgePatched(inquiry, patched, requirement2);
    if (ruling.kind === "unknown") return { limit: ruling.limit };
    if (ruling.kind !== "passes")
      throw job.model.blameFences?.(fences) ?? new Error("The text with the fences still does not pass.");
    const optimal = costsNoMore(fences, synthesis.fences, job.costs);
    return { repair: { patched, optimal }, limit: optimal ? void 0 : limit2 };
  };
  let limit = synthesis.kind === "unknown" ? synthesis.limit : void 0;
  if (limit === void 0) {
    const offered = await offer(synthesis.fences, job.requirement);
    if (offered.repair !== void 0) return offered;
    limit = offered.limit;
  }
  if (!hasTimeToRead(job, run3)) return { limit };
  const { attacks, robustness, properties, onlyAttacksCount: byAttacks } = judges;
  if (!byAttacks && !properties?.holdsUnderSc) return { limit };
  const judge = byAttacks ? attacks : robustness;
  const stopped = byAttacks ? { ...synthesis, kind: "unknown", limit } : void 0;
  for (const trustsProofs of synthesis.kind === "unknown" && now() < run3.limits.deadline ? [true, false] : [false]) {
    if (!trustsProofs) judge.forgetProofs();
    const cut = await withoutAttacks(job, run3, judge, stopped);
    const offered = cut && await offer(cut.fences, "robust", limit);
    if (offered?.repair !== void 0) return offered;
  }
  return { limit };
}

// src/check/robustness.ts
function waivedIn(inquiry) {
  const { subject } = inquiry;
  return subject.program.waivers?.length ? waivedAttacks(subject, inquiry.forAnExtra()) : Promise.resolve(void 0);
}
async function robustnessFrom(inquiry, witnesses) {
  const isProved = witnesses.length === 0 && inquiry.judges.attacks.suspects().length === 0;
  const waived = await waivedIn(inquiry);
  const isRefuted2 = witnesses.length > 0 || waived?.witnesses.some((own) => own.length > 0);
  return {
    witnesses,
    waived,
    unwaived: witnesses.length > 0 ? "some" : isProved ? "none" : "unknown",
    robustness: isRefuted2 ? "not-robust" : isProved && waived?.isComplete !== false ? "robust" : "unknown"
  };
}
async function robustnessAsAnExtra(inquiry) {
  const { job, run: run3, judges } = inquiry;
  const { program } = job.model;
  if (usesInstruction(program, "membarrier"))
    return { witnesses: [], unwaived: "unknown", robustness: "unknown" };
  const judge = judges.robustness.on(inquiry.forAnExtra());
  const { kind, rows, fences } = await synthesize(judge.judge, job.costs, run3.limits.deadline);
  const heeding = judges.attacks === judges.robustness ? judge : judges.attacks.on(inquiry.forAnExtra());
  if (heeding !== judge) await synthesize(heeding.judge, job.costs, run3.limits.deadline);
  return {
    witnesses: heeding.witnesses,
    waived: await waivedIn(inquiry),
    unwaived: "unknown",
    robustness: rows.length + heeding.witnesses.length > 0 ? "not-robust" : kind === "optimal" ? "robust" : "unknown",
    robustFences: job.requirement === "safe" && kind === "optimal" && rows.length > 0 ? fences : void 0
  };
}

// src/check/decide.ts
var BYTES_PER_TRANSITION = 600;
var GLANCE = 1e5;
var SECOND_LOOK = 4e6;
function verdictOf(requirement2, { robustness, unwaived: unwaived2 }, { safety = "safe" }) {
  if (safety === "unsafe") return "unsafe";
  if (requirement2 === "robust" && unwaived2 === "some") return "not-robust";
  if (safety === "unknown") return "unknown";
  if (robustness === "robust") return "robust";
  if (requirement2 === "safe") return "safe";
  return unwaived2 === "none" ? "waived" : "unknown";
}
async function safetyOf(properties) {
  if (properties === void 0) return {};
  const { unfenced, holdsUnderSc, violations, logicBug } = properties;
  if (violations.length > 0)
    return {
      safety: "unsafe",
      holdsUnderSc,
      violation: logicBug ?? await properties.withFewerDelays(violations[0])
    };
  if (unfenced?.kind === "holds") return { safety: "safe", holdsUnderSc, reached: unfenced.reached };
  return {
    safety: "unknown",
    holdsUnderSc,
    limit: unfenced?.kind === "unknown" ? unfenced.limit : void 0
  };
}
async function allAttacks({ job, subject, session, judges }, { witnesses, limit }) {
  if (!job.options.allAttacks || usesInstruction(subject.program, "membarrier")) return {};
  const more = await remainingAttacks(
    { ...subject, attackers: judges.attacks.suspects() },
    session,
    witnesses
  );
  const cutShort = more.limit && {
    ...more.limit,
    message: `There may be more attacks. ${more.limit.message}`
  };
  return { witnesses: [...witnesses, ...more.witnesses], limit: cutShort ?? limit };
}
async function fewestFences(inquiry, cheapest) {
  const { job, run: run3, subject } = inquiry;
  if (job.input.costs === void 0 || cheapest?.kind !== "optimal") return void 0;
  const { passing } = await judgesOf(subject, job.requirement, inquiry.forAnExtra());
  const fewest = await synthesize(passing, unitCosts(subject.program), run3.limits.deadline, cheapest.rows);
  return fewest.kind === "optimal" ? fewest.fences : void 0;
}
function preferringRobust({ costs }, synthesis, robust) {
  const { kind, fences } = synthesis;
  const isAsGood = kind === "optimal" && robust?.length === fences.length && costsNoMore(robust, fences, costs);
  return isAsGood ? { ...synthesis, fences: robust } : synthesis;
}
async function seekFences(inquiry) {
  const { job, run: run3, judges } = inquiry;
  const { properties, passing, onlyAttacksCount } = judges;
  const mustBeRobust = job.requirement === "robust";
  const glance = async () => {
    await properties?.decide([], GLANCE);
    await properties?.seekLogicBug(GLANCE);
    return properties?.logicBug === void 0;
  };
  if (onlyAttacksCount) await properties?.decide([], 0);
  else if (mustBeRobust) await glance();
  const draft = onlyAttacksCount && !properties?.logicBug ? await draftFences(inquiry, glance) : void 0;
  if (properties?.logicBug) return void 0;
  if (draft !== void 0 && !isUnproved(draft.synthesis)) return draft;
  return { synthesis: await synthesize(passing, job.costs, run3.limits.deadline, draft?.synthesis.rows) };
}
async function inquire(inquiry) {
  const { job, session, judges } = inquiry;
  const { properties, attacks } = judges;
  const mustBeRobust = job.requirement === "robust";
  const { synthesis, repair: drafted } = await seekFences(inquiry) ?? {};
  const witnesses = [...attacks.witnesses];
  const asAnExtra = mustBeRobust && synthesis ? void 0 : await robustnessAsAnExtra(inquiry);
  let fixes = synthesis?.kind === "unknown" ? { limit: synthesis.limit } : { repair: drafted };
  if (synthesis?.rows.length && drafted === void 0 && !properties?.logicBug)
    fixes = await repair(inquiry, preferringRobust(job, synthesis, asAnExtra?.robustFences));
  if (mustBeRobust && witnesses.length > 0) await properties?.decide([], SECOND_LOOK);
  if (mustBeRobust && properties?.violations.length) await properties.seekLogicBug(SECOND_LOOK);
  const robustness = asAnExtra ?? await robustnessFrom(inquiry, witnesses);
  const safety = await safetyOf(properties);
  const verdict = verdictOf(job.requirement, robustness, safety);
  const found = { ...robustness, ...safety, verdict, limit: void 0 };
  if (verdict === "unknown") return { ...found, limit: fixes.limit ?? safety.limit };
  if (passes(verdict))
    return verdict === "robust" && !properties ? { ...found, reached: session.reached?.() } : found;
  const refuted = properties?.logicBug ? found : { ...found, ...fixes };
  return {
    ...refuted,
    ...await allAttacks(inquiry, refuted),
    fewest: refuted.repair && await fewestFences(inquiry, synthesis)
  };
}
async function decide(job, run3) {
  const { program } = job.model;
  const isTooLarge = BYTES_PER_TRANSITION * repeatedTransitions(program) > run3.limits.maxBytes;
  if (isTooLarge && (hasProperties(program) || controlFlowGoals(program).length > 0)) {
    const safety = hasProperties(program) ? "unknown" : void 0;
    return { verdict: "unknown", robustness: "unknown", safety, witnesses: [], limit: OUT_OF_MEMORY };
  }
  return withSession(run3, program, async (session) => inquire(await openInquiry(job, run3, session)));
}

// src/syntax/lines.ts
var LONGEST_EXCERPT = 2e3;
var BLANK = /\s/;
var Lines = class {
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
    const indent2 = this.indentBefore(offset);
    return indent2 === void 0 ? " " : this.lineEndOf(this.lineAt(offset)) + indent2;
  }
  diagnosticAt(range, severity, code, message) {
    const { line, column } = this.span(range);
    const length = Math.min(range.end, this.endOf(line)) - range.start;
    const excerpt2 = this.textOf(line);
    return {
      severity,
      code,
      message,
      line,
      column,
      ...length > 0 && { endColumn: column + length },
      ...excerpt2.length <= LONGEST_EXCERPT && { excerpt: excerpt2 }
    };
  }
};

// src/check/describe.ts
function textOf({ source, model }, { path, start, end }) {
  return (path === void 0 ? source : model.included?.get(path))?.text.slice(start, end) ?? "";
}
function lineOf({ line, path }) {
  return `line ${line}${path === void 0 ? "" : ` of ${path}`}`;
}
var linesOfText = /* @__PURE__ */ new WeakMap();
function diagnosticAt(job, span, severity, code, message) {
  const { path } = span;
  const source = (path === void 0 ? void 0 : job.model.included?.get(path)) ?? job.source;
  const lines = linesOfText.get(source) ?? new Lines(source.text);
  linesOfText.set(source, lines);
  return { ...lines.diagnosticAt(span, severity, code, message), ...path !== void 0 && { path } };
}
function positionOf2(job, span) {
  const { line, column, path } = span;
  const [firstLine] = textOf(job, span).split(/[\r\n]/, 1);
  return { line, column, endColumn: column + firstLine.length, ...path !== void 0 && { path } };
}
function describeAttack(job, witness, stoppedBy) {
  const { program } = job.model;
  const attack = attackOf(witness);
  const { name, transitions } = program.threads[attack.thread];
  const { steps, cycle } = replay(program, (span) => textOf(job, span), witness);
  const counts = copiesIn(program, witness.steps);
  const copies = program.threads.flatMap(
    (thread, i) => thread.copies === "any" ? [[thread.name, counts[i]]] : []
  );
  return {
    thread: name,
    store: positionOf2(job, transitions[attack.store].span),
    load: positionOf2(job, transitions[attack.load].span),
    witness: steps,
    cycle,
    stoppedBy,
    ...copies.length > 0 && { copies: Object.fromEntries(copies) }
  };
}
function describeAttacks(job, witnesses, fences) {
  const indexOf2 = new Map(fences.map((fence, index) => [fence, index]));
  const shown = /* @__PURE__ */ new Map();
  for (const witness of witnesses) {
    const { thread, store, load: load2 } = attackOf(witness);
    const stops = rowOfWitness(job.model.program, witness).flatMap((fence) => indexOf2.get(fence) ?? []);
    const key = `${thread} ${store} ${load2} ${job.options.allAttacks ? "" : stops.join()}`;
    const entry = shown.get(key) ?? { witness, stoppedBy: /* @__PURE__ */ new Set() };
    for (const stop of stops) entry.stoppedBy.add(stop);
    shown.set(key, entry);
  }
  return [...shown.values()].map(
    ({ witness, stoppedBy }) => describeAttack(
      job,
      witness,
      [...stoppedBy].sort((a, b) => a - b)
    )
  ).sort(inSourceOrder2(job));
}
function inSourceOrder2({ model }) {
  const rank = new Map(model.program.threads.map(({ name }, index) => [name, index]));
  const compare = (a, b) => (
    // Collating takes milliseconds to set up.
    (a.path === b.path ? 0 : (a.path ?? "").localeCompare(b.path ?? "", "en")) || a.line - b.line || a.column - b.column
  );
  return (a, b) => (rank.get(a.thread) ?? 0) - (rank.get(b.thread) ?? 0) || compare(a.store, b.store) || compare(a.load, b.load);
}
function costOf({ costs }, fences) {
  return totalCost(fences.map((fence) => costs[fence]));
}
function describeFences(job, { fences, edits }, optimal) {
  const places = fences.map((fence) => {
    const { owner, name, kind, span } = placesOf(job.model.program)[fence];
    return { thread: owner, label: name, ...positionOf2(job, span), kind, cost: job.costs[fence], fence };
  });
  return { cost: costOf(job, fences), optimal, places, edits };
}
function describeFile({ input, source, model, diagnostics, prices }, chosen) {
  return {
    path: input.path,
    diagnostics: [...diagnostics, ...prices?.warningsFor(chosen) ?? []],
    source,
    ...model.included !== void 0 && { included: Object.fromEntries(model.included) },
    ...input.costs !== void 0 && { costMap: input.costs.path },
    ...isParameterized(model.program) && { parameterized: true }
  };
}

// src/check/vacuity.ts
function neverRun(program, isReached, selects) {
  const key = ({ span }) => `${span.start} ${span.end}`;
  const told = new Set(
    program.threads.flatMap(
      ({ transitions }, thread) => transitions.filter((each, index) => selects(each) && isReached(thread, index)).map(key)
    )
  );
  return program.threads.map((code) => {
    const possible = reach(code, "forward", [code.initial]);
    return code.transitions.filter((each) => selects(each) && possible[each.from] && !told.has(key(each)) && told.add(key(each))).map(({ span }) => span);
  });
}
function unreachedAccesses(program, isReached) {
  const isAccess = ({ instruction, synthetic }) => "address" in instruction && !synthetic;
  return neverRun(program, isReached, isAccess).flatMap((spans, thread) => {
    const others = spans.length === 1 ? "" : `, nor ${spans.length - 1} more of thread ${program.threads[thread].name}`;
    const message = `No execution reaches this access${others}, so no race there was checked. A guard, a branch or a wait before it never passes.`;
    return spans.length === 0 ? [] : [[spans[0], "unreached-access", message]];
  });
}
function unreachedProperties(program, isReached) {
  const expects = neverRun(program, isReached, ({ instruction }) => instruction.kind === "expect").flat();
  const isEntered = (code, thread, labels) => code.transitions.some(({ to }, index) => isReached(thread, index) && labels.includes(to));
  const blocks = /* @__PURE__ */ new Map();
  program.threads.forEach((code, thread) => {
    for (const { span, labels } of code.critical ?? [])
      if (isEntered(code, thread, labels) || !blocks.has(span.start))
        blocks.set(span.start, isEntered(code, thread, labels) ? void 0 : span);
  });
  return [
    ...expects.map((span) => [
      span,
      "unreached-property",
      "No execution reaches this 'expect', so it checks nothing."
    ]),
    ...[...blocks.values()].flatMap(
      (span) => span ? [[span, "unreached-property", "No execution enters this 'critical' block, so it checks nothing."]] : []
    )
  ];
}
function ofModel(program, { reached, verdict }) {
  if (reached === void 0) {
    if (verdict !== "robust" || !wasAnalysed(program)) return [];
    const { addresses, rolesOfThread } = analyse(program);
    return unreachedAccesses(
      program,
      (thread, index) => rolesOfThread[thread].some((role) => addresses[role][index].size > 0)
    );
  }
  const isReached = (thread, index) => reached.transitions[thread][index] === 1;
  const restless = "The model never comes to rest, so this 'finally' checks nothing: some thread always goes on changing memory, or is blocked at a guard.";
  return [
    ...unreachedAccesses(program, isReached),
    ...unreachedProperties(program, isReached),
    ...(reached.rest ? [] : program.finally ?? []).map(({ span }) => [
      span,
      "never-at-rest",
      restless
    ])
  ];
}
function ofHarness({ threads, main = 0 }, { reached, verdict }) {
  const warnings = [];
  if (reached?.rest === false)
    warnings.push([
      threads[main].span,
      "never-at-rest",
      "The harness never comes to rest: some thread always goes on changing memory, or is stopped by an assumption. So what main does after joining that thread was not checked."
    ]);
  if (reached?.spinner !== void 0) {
    const { name, span } = threads[reached.spinner];
    const message = `main can return while ${name} waits for ever. That ends the program, so it counts as no hang. If the thread should end, join it.`;
    warnings.push([span, "unjoined-wait", message]);
  }
  if (reached?.race !== void 0) {
    const [own, other] = reached.race;
    const message = `This plain access can race with the one on ${lineOf(other.span)}. The verdict takes it as it is written, but a compiler may repeat, merge or move it. Make it atomic or volatile.`;
    warnings.push([own.span, "plain-race", message]);
  }
  const complaint = threads.flatMap(
    ({ transitions }, thread) => transitions.filter(({ complains }, index) => complains && reached?.transitions[thread][index])
  ).at(0);
  if (complaint !== void 0 && passes(verdict)) {
    const message = "The program can exit here with a status other than 0, which counts as no failure. If it is meant as one, use 'assert' or 'abort'.";
    warnings.push([complaint.span, "exit-status", message]);
  }
  return warnings;
}
function searchWarnings(job, decision) {
  const { program } = job.model;
  const { waived } = decision;
  const unused = (program.waivers ?? []).filter(
    (_, index) => waived?.isComplete && waived.witnesses[index].length === 0
  );
  return [
    ...program.memory === void 0 ? ofModel(program, decision) : ofHarness(program, decision),
    ...unused.map(({ span }) => [
      span,
      "unused-waiver",
      "This waiver covers no feasible attack. Remove it."
    ])
  ].slice(0, LIMITS.warnings).map(([span, code, message]) => diagnosticAt(job, span, "warning", code, message));
}

// src/check/describe-decision.ts
function fenceReport(job, { verdict, repair: repair2, fewest, robustFences }) {
  const priced = (fences) => ({
    count: fences.length,
    cost: costOf(job, fences)
  });
  const chosen = passes(verdict) ? { patched: { fences: [], edits: [] }, optimal: true } : repair2;
  if (chosen === void 0) return null;
  return {
    ...describeFences(job, chosen.patched, chosen.optimal),
    ...fewest !== void 0 && { fewest: priced(fewest) },
    ...robustFences !== void 0 && { robust: priced(robustFences) }
  };
}
function conditionOf({ model }, { safety, violation, holdsUnderSc }) {
  const isDecided = safety === "safe" || violation?.isUnderSc || safety === "unsafe" && holdsUnderSc;
  if (model.quantifier === void 0 || !isDecided) return void 0;
  const trueIfItFails = model.quantifier === "exists";
  return { x86: safety === "unsafe" === trueIfItFails, sc: !!violation?.isUnderSc === trueIfItFails };
}
async function describeDecision(job, decision) {
  const { program } = job.model;
  const { verdict, robustness, safety, violation, waived, limit } = decision;
  const fences = decision.repair?.patched.fences ?? [];
  const condition = conditionOf(job, decision);
  const waivers = program.waivers?.map(({ span, names, reason }, index) => ({
    ...positionOf2(job, span),
    names,
    reason,
    attacks: describeAttacks(job, waived?.witnesses[index] ?? [], [])
  }));
  const file = describeFile(job, fences);
  const hasBarrier = usesInstruction(program, "membarrier");
  return {
    ...file,
    diagnostics: [...file.diagnostics, ...searchWarnings(job, decision)],
    verdict,
    ...!hasBarrier && { robustness },
    ...safety !== void 0 && { safety },
    ...job.requirement === "safe" && { require: "safe" },
    attacks: describeAttacks(job, decision.witnesses, fences),
    fences: fenceReport(job, decision),
    ...violation !== void 0 && {
      violation: (await (async () => require("./parts/check-describe-violation.cjs"))()).describeViolation(job, violation, fences)
    },
    ...waivers?.length && { waivers },
    ...condition !== void 0 && { condition },
    ...limit !== void 0 && { limit }
  };
}

// src/program/parameterize.ts
function parameterize(program) {
  const diagnostics = program.threads.flatMap((thread) => {
    const use = firstUseOfSelf(thread);
    if (use === void 0) return [];
    const message = `Thread ${thread.name} uses self, so it cannot run in any number of copies. Leave out --parameterized and write [*] on the threads that can.`;
    const { line, column } = use.span;
    return [{ severity: "error", code: "self-in-parameterized", message, line, column }];
  });
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const threads = program.threads.map((thread) => ({ ...thread, copies: "any" }));
  return { ok: true, value: { ...program, threads }, diagnostics };
}

// src/syntax/encoding.ts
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
function encode({ text, encoding, bom }) {
  const marked = bom ? BOM + text : text;
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  if (encoding === "utf-8") return Buffer.from(marked, "utf8");
  return Buffer.from(text.replace(/[\u0100-\uFFFF]/g, toWindows1252), "latin1");
}
function toWindows1252(character) {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new RangeError(`Windows-1252 has no character ${character}`);
  return String.fromCharCode(128 + index);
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
  return { ok: false, diagnostics: [fileDiagnostic("error", code, message)] };
}
function refuseAt(text, start, message) {
  const range = { start, end: start + 1 };
  return {
    ok: false,
    diagnostics: [new Lines(text).diagnosticAt(range, "error", "invalid-encoding", message)]
  };
}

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

// src/syntax/addresses.ts
function codeOfFinally({ addresses, condition, span }) {
  const loads = addresses.map((address, register) => ({ kind: "load", register, address }));
  const instructions = [...loads, { kind: "expect", condition }];
  return { transitions: instructions.map((instruction) => ({ instruction, span })) };
}
function codesOf(program) {
  return [...program.threads, ...(program.finally ?? []).map(codeOfFinally)];
}
function looseAddresses({ transitions }, isAddress) {
  return transitions.flatMap(
    ({ instruction }) => "address" in instruction && baseOf(instruction.address, isAddress) === void 0 ? [instruction.address] : []
  );
}
function baseOf(address, isAddress) {
  if (address.kind !== "binary") return isAddress(address) ? address : void 0;
  if (address.operator === "+") return baseOf(address.left, isAddress) ?? baseOf(address.right, isAddress);
  return address.operator === "-" ? baseOf(address.left, isAddress) : void 0;
}
function valuesInCopies(expression, { copies }) {
  const leaves = leavesOf(expression);
  if (leaves.some(({ kind }) => kind === "register")) return void 0;
  const length = typeof copies === "number" && leaves.some(({ kind }) => kind === "self") ? copies : 1;
  return Array.from({ length }, (_, self) => Number(evaluate(expression, [], self)));
}
function numericAddresses(threads, initialValues, isAddress) {
  const numbers = /* @__PURE__ */ new Set();
  let computed = false;
  for (const thread of threads) {
    for (const address of looseAddresses(thread, isAddress)) {
      const values = leavesOf(address).some(isAddress) ? void 0 : valuesInCopies(address, thread);
      if (values === void 0) computed = true;
      else for (const value of values) numbers.add(value);
    }
  }
  if (!computed) return numbers;
  for (const value of initialValues) numbers.add(value);
  for (const { copies, transitions } of threads) {
    for (const expression of transitions.flatMap(({ instruction }) => expressionsOf(instruction))) {
      const usesSelf2 = typeof copies === "number" && leavesOf(expression).some(({ kind }) => kind === "self");
      for (let self = 0; self < (usesSelf2 ? copies : 1); self++)
        addNumbers(expression, self, isAddress, numbers);
    }
  }
  return numbers;
}
function addNumbers(expression, self, isAddress, numbers) {
  let value;
  if (expression.kind === "unary") {
    const operand = addNumbers(expression.operand, self, isAddress, numbers);
    if (operand !== void 0) value = Number(applyUnary(expression.operator, operand));
  } else if (expression.kind === "binary") {
    const left = addNumbers(expression.left, self, isAddress, numbers);
    const right = addNumbers(expression.right, self, isAddress, numbers);
    if (left !== void 0 && right !== void 0)
      value = Number(applyBinary(expression.operator, left, right));
  } else if (expression.kind === "conditional") {
    for (const operand of operandsOf(expression)) addNumbers(operand, self, isAddress, numbers);
  } else if (expression.kind !== "register" && !isAddress(expression)) {
    value = Number(evaluate(expression, [], self));
  }
  if (value !== void 0) numbers.add(value);
  return value;
}
function allocator(taken) {
  let next = 1;
  return (length) => {
    let start = next;
    for (; next < start + length; next++) if (taken.has(next)) start = next + 1;
    return start;
  };
}

// src/syntax/lint/labels.ts
var MOST_ENDS_CHECKED = 50;
function* unreachableCode(thread) {
  const covered = reach(thread, "forward", [thread.initial]);
  if (!covered.includes(0)) return;
  const { incoming } = edgesOf(thread);
  const sites = thread.sites.filter(
    ({ kind, span }) => kind === "label" || kind === "statement" && span.end - span.start > 1
  );
  const candidates = [
    ...sites.filter(({ label }) => incoming[label].length === 0),
    ...sites,
    // What is inside `atomic` has no place. Its closing `unlock` is not the user's code.
    ...thread.transitions.filter(({ synthetic, instruction }) => !synthetic && instruction.kind !== "unlock").map(({ from, span }) => ({ label: from, span, kind: "statement" }))
  ];
  const alive = new Set(
    [
      ...thread.sites.filter(({ label, procedure }) => procedure !== void 0 && covered[label]),
      ...thread.transitions.filter(({ from, call }) => call !== void 0 && covered[from])
    ].map(({ span }) => span.start)
  );
  for (const { label, span, kind } of candidates) {
    if (covered[label] || alive.has(span.start)) continue;
    reach(thread, "forward", [label]).forEach((reached, other) => covered[other] |= reached);
    const [code, what] = kind === "label" ? ["unreachable-label", `label ${quote(thread.labels[label])}`] : ["unreachable-statement", "this statement"];
    yield {
      range: span,
      code,
      message: `Thread ${quote(thread.name)} never reaches ${what}, so the code from here on is not checked.`
    };
  }
}
function* misspeltLabels(thread) {
  const written = thread.sites.filter(({ kind }) => kind === "label");
  if (written.length === 0) return;
  const { outgoing, incoming } = edgesOf(thread);
  const reached = reach(thread, "forward", [thread.initial]);
  const ends = [...thread.labels.keys()].filter((label) => reached[label] && outgoing[label].length === 0);
  for (const end of ends.slice(0, MOST_ENDS_CHECKED)) {
    const name = thread.labels[end];
    const meant = written.find(
      ({ label }) => looksLikeSlip(name, thread.labels[label], label !== thread.initial && incoming[label].length === 0)
    );
    if (meant === void 0) continue;
    yield {
      range: incoming[end].length > 0 ? thread.transitions[incoming[end][0]].span : thread.span,
      code: "label-typo",
      message: `Label ${quote(name)} has no instruction, so the thread ends there. Did you mean ${quote(thread.labels[meant.label])}?`
    };
  }
}
function looksLikeSlip(name, other, isOrphan) {
  if (Math.abs(name.length - other.length) > 1) return false;
  const slips = slipsBetween(name, other);
  if (slips > 1) return false;
  if (isOrphan || slips === 0) return true;
  const stem = (label) => label.replace(/[\d_']/g, "");
  return Math.max(stem(name).length, stem(other).length) >= 4 && stem(name) !== stem(other);
}

// src/syntax/lint/locks.ts
var isLock = ({ instruction }) => instruction.kind === "lock";
var isUnlock = ({ instruction }) => instruction.kind === "unlock";
function* unbalancedLocks(thread) {
  const brackets = thread.transitions.filter((transition) => isLock(transition) || isUnlock(transition));
  if (brackets.length === 0) return;
  const states = lockStates(thread);
  const leaks = leakingLabels(thread, brackets);
  for (const transition of brackets) {
    const { from, to, span: range } = transition;
    if (isUnlock(transition)) {
      if (!(states[from] & UNLOCKED)) continue;
      yield {
        range,
        code: "unlock-without-lock",
        message: "Some path reaches this 'unlock' with no 'lock' before it, and blocks here for ever."
      };
    } else if (states[from] & UNLOCKED && leaks[to]) {
      yield {
        range,
        code: "lock-never-unlocked",
        message: "Some path from this lock never reaches an 'unlock', and what it does on that path has no effect."
      };
    } else if (states[from] === LOCKED) {
      yield {
        range,
        code: "lock-never-unlocked",
        message: "The thread holds the lock already, so it blocks here for ever."
      };
    }
  }
}
function leakingLabels(thread, brackets) {
  const inside = (transition) => !isLock(transition) && !isUnlock(transition);
  const canUnlock = reach(
    thread,
    "backward",
    brackets.filter(isUnlock).map(({ from }) => from),
    inside
  );
  return reach(
    thread,
    "backward",
    [...thread.labels.keys()].filter((label) => !canUnlock[label]),
    inside
  );
}

// src/syntax/lint/memory.ts
function isLoad({ instruction }) {
  return instruction.kind === "load";
}
function* unwrittenMemory(program, codes, sharedOf) {
  const written = possiblyWritten(program, codes, sharedOf);
  if (program.shared.every((shared) => written.has(shared))) return;
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of codes.flatMap(({ transitions }) => transitions.filter(isLoad))) {
    const shared = instruction.kind === "load" ? baseName(instruction.address, sharedOf) : void 0;
    if (shared?.initial !== 0 || written.has(shared) || reported.has(shared)) continue;
    reported.add(shared);
    const suggestion = didYouMean(
      shared.name,
      shared.name.length > 2 ? [...written].map(({ name }) => name) : []
    );
    const message = `${quote(shared.name)} is read but never written, so it is always 0.${suggestion}`;
    yield { range: span, code: "memory-never-written", message };
  }
}
function baseName(address, sharedOf) {
  const base = baseOf(address, (leaf) => sharedOf(leaf) !== void 0);
  return base && sharedOf(base);
}
function possiblyWritten(program, codes, sharedOf) {
  const addresses = /* @__PURE__ */ new Set();
  let hasPointers = false;
  for (const code of codes) {
    for (const { instruction } of code.transitions) {
      if (instruction.kind !== "store") continue;
      const base = baseName(instruction.address, sharedOf);
      const exact = valuesInCopies(instruction.address, code);
      if (base !== void 0) addresses.add(base.address);
      exact?.forEach((address) => addresses.add(address));
      hasPointers ||= base === void 0 && exact === void 0;
    }
  }
  const all = [...addresses, ...hasPointers ? pointerValues(program, codes, sharedOf) : []];
  return new Set(all.flatMap((address) => sharedAt(program, address) ?? []));
}
function pointerValues({ shared, threads }, codes, sharedOf) {
  const initial = [...shared, ...threads.flatMap(({ registers }) => registers)].flatMap(
    (cell) => cell.initial
  );
  const named = codes.flatMap(({ transitions }) => transitions).filter(({ instruction }) => instruction.kind !== "load" || !baseName(instruction.address, sharedOf)).flatMap(({ instruction }) => expressionsOf(instruction).flatMap((expression) => leavesOf(expression))).flatMap((leaf) => leaf.kind === "constant" && leaf.name !== void 0 ? [leaf.value] : []);
  return [...initial, ...named].map(Number);
}

// src/syntax/lint/values.ts
function* unwrittenRegisters({ registers, transitions }) {
  const excused = registers.map(({ name, initial }) => initial !== 0 || name.startsWith("$"));
  for (const { instruction } of transitions)
    if ("register" in instruction) excused[instruction.register] = true;
  if (!excused.includes(false)) return;
  for (const { instruction, span } of transitions) {
    for (const register of expressionsOf(instruction).flatMap(registersOf)) {
      if (excused[register]) continue;
      excused[register] = true;
      const message = `Register ${quote(registers[register].name)} is read but never written, so it is always 0.`;
      yield { range: span, code: "register-never-written", message };
    }
  }
}
function followsPointers(threads, sharedOf) {
  return threads.some(
    (thread) => looseAddresses(thread, (leaf) => sharedOf(leaf) !== void 0).some(
      (address) => registersOf(address).length > 0
    )
  );
}
function* addressesAsValues({ transitions }, sharedOf, hasPointers) {
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of transitions) {
    const shared = misusedName(instruction, sharedOf, hasPointers);
    if (shared === void 0 || reported.has(span.start)) continue;
    reported.add(span.start);
    const verb = "condition" in instruction ? "tests" : "uses";
    const message = `This ${verb} the address of ${quote(shared.name)}. Its value is ${quote(`mem[${shared.name}]`)}.`;
    yield { range: span, code: "address-as-value", message };
  }
}
function misusedName(instruction, sharedOf, hasPointers) {
  if (hasPointers)
    return "condition" in instruction ? testedName(instruction.condition, sharedOf) : void 0;
  const value = "value" in instruction ? instruction.value : "condition" in instruction && instruction.condition;
  return value ? leavesOf(value).map(sharedOf).find(Boolean) : void 0;
}
function testedName(condition, sharedOf) {
  if (condition.kind === "unary") return testedName(condition.operand, sharedOf);
  if (condition.kind === "conditional") return testedName(condition.condition, sharedOf);
  if (condition.kind !== "binary") return sharedOf(condition);
  const { operator, left, right } = condition;
  if (operator === "&&" || operator === "||")
    return testedName(left, sharedOf) ?? testedName(right, sharedOf);
  if (!/^([<>]=?|[=!]=)$/.test(operator)) return void 0;
  const isNumber = (side) => leavesOf(side).every((leaf) => leaf.kind !== "register" && !sharedOf(leaf));
  return (isNumber(right) ? sharedOf(left) : void 0) ?? (isNumber(left) ? sharedOf(right) : void 0);
}
function* offsetsOutOfRange(thread, sharedOf) {
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of thread.transitions) {
    if (!("address" in instruction) || instruction.address.kind !== "binary" || reported.has(span.start))
      continue;
    const base = baseOf(instruction.address, (leaf) => sharedOf(leaf) !== void 0);
    const shared = base && sharedOf(base);
    if (shared === void 0) continue;
    const offset = valuesInCopies(instruction.address, thread)?.map((address) => address - shared.address).find((index) => index < 0 || index >= shared.length);
    if (offset === void 0) continue;
    reported.add(span.start);
    const size = shared.length === 1 ? "one address" : `${shared.length} addresses`;
    const message = `Offset ${offset} is outside ${quote(shared.name)}, which has ${size}, and may hit another name.`;
    yield { range: span, code: "offset-out-of-range", message };
  }
}

// src/syntax/lint/lint.ts
function lint(program, format, lines) {
  const warnings = [];
  const reported = /* @__PURE__ */ new Set();
  for (const { range, code, message } of findings(program, format)) {
    const key = `${range.start} ${code} ${code.endsWith("written") ? message : ""}`;
    if (reported.has(key)) continue;
    reported.add(key);
    if (warnings.push(lines.diagnosticAt(range, "warning", code, message)) === LIMITS.warnings) break;
  }
  return warnings;
}
function* findings(program, format) {
  const { threads, shared } = program;
  if (threads.length === 1 && (threads[0].copies ?? 1) === 1) {
    const message = "There is only one thread, and a thread on its own is always robust.";
    yield { range: threads[0].span, code: "single-thread", message };
  }
  const byName = new Map(shared.map((declaration) => [declaration.name, declaration]));
  const sharedOf = (leaf) => leaf.kind === "constant" ? byName.get(leaf.name ?? "") : void 0;
  for (const thread of threads) {
    yield* unreachableCode(thread);
    if (format === "litmus") continue;
    yield* misspeltLabels(thread);
    yield* unbalancedLocks(thread);
    yield* unwrittenRegisters(thread);
  }
  if (format !== "tso" || shared.length === 0) return;
  const codes = codesOf(program);
  const hasPointers = followsPointers(codes, sharedOf);
  for (const code of codes) {
    yield* addressesAsValues(code, sharedOf, hasPointers);
    yield* offsetsOutOfRange(code, sharedOf);
  }
  yield* unwrittenMemory(program, codes, sharedOf);
}

// src/syntax/problems.ts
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

// src/syntax/read-model.ts
var OPEN_CONFLICT = /^<{7}(?= )/m;
var ANY_MARKER = /^(<{7,}|>{7,}|\|{7,})(?=\s|$)|^={7}$/m;
function formatOf(path, text) {
  if (/\.tso$/i.test(path)) return "tso";
  if (/\.litmus$/i.test(path)) return "litmus";
  const commentOrWord = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)|\(\*[^]*?(?:\*\)|$)|(\w+)/g;
  let word;
  for (const match of text.matchAll(commentOrWord)) if ((word = match[1]) !== void 0) break;
  if (word === "program") return "tso";
  if (/^(X86(_64)?|AArch64|ARM|PPC|RISCV|MIPS)$/i.test(word ?? "")) return "litmus";
  const isPiped2 = /^(-$|<stdin>$|\/dev\/(stdin$|fd\/)|\/proc\/self\/fd\/)/.test(path);
  const mayBeTrencher = /^(thread|memory_size)$/i.test(word ?? "") && /\binitial\b/i.test(text);
  return isPiped2 && !mayBeTrencher ? "tso" : "trencher";
}
async function readModel(path, text, options = {}) {
  const lines = new Lines(text);
  if (text.trim() === "") {
    return { ok: false, diagnostics: [fileDiagnostic("error", "empty-file", "The file is empty.")] };
  }
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict !== void 0) return { ok: false, diagnostics: conflict };
  const reading = await readFormat(path, lines, options);
  if (!reading.ok) return { ok: false, diagnostics: mergeConflict(lines) ?? reading.diagnostics };
  if (options.skipsLint) return reading;
  const warnings = [...lint(reading.value.program, formatOf(path, text), lines), ...reading.diagnostics];
  return { ...reading, diagnostics: inOrder(warnings.slice(0, LIMITS.warnings)) };
}
async function readFormat(path, lines, { require: require2 }) {
  const format = formatOf(path, lines.text);
  if (format === "tso") return (await (async () => require("./parts/syntax-tso-read-tso.cjs"))()).readTso(lines);
  if (format === "litmus")
    return (await (async () => require("./parts/syntax-litmus-read-litmus.cjs"))()).readLitmus(lines, require2 === "safe");
  const name = path.split(/[\\/]/).pop()?.replace(/(?<=.)\.[^.]*$/, "") ?? path;
  return (await (async () => require("./parts/syntax-trencher-read-trencher.cjs"))()).readTrencher(name, lines);
}
function mergeConflict(lines, pattern = ANY_MARKER) {
  const marker = pattern.exec(lines.text);
  if (marker === null) return void 0;
  const range = { start: marker.index, end: marker.index + marker[0].length };
  const message = "This is a merge-conflict marker. Resolve the conflict first.";
  return [lines.diagnosticAt(range, "error", "merge-conflict", message)];
}

// src/check/requirement.ts
var DECLARATION = /^[^\S\r\n]*(require\s+safe)\b/dim;
function unmetRequirement(program, requirement2, text) {
  if (requirement2 === "safe") {
    if (hasProperties(program)) return void 0;
    const remedy = program.require === void 0 ? ", or write 'require robust' in it" : "";
    const message2 = `The model must be safe, but it states no property, so nothing would be checked. Add an expect, a critical block or a finally${remedy}.`;
    const [start, end] = DECLARATION.exec(text)?.indices?.[1] ?? [];
    return start === void 0 || end === void 0 ? fileDiagnostic("error", "no-property", message2) : new Lines(text).diagnosticAt({ start, end }, "error", "no-property", message2);
  }
  const barrier = program.threads.flatMap(
    ({ transitions }) => transitions.find(({ instruction }) => instruction.kind === "membarrier") ?? []
  ).at(0);
  if (barrier === void 0) return void 0;
  const how = program.memory === void 0 ? "State a property, and write 'require safe'" : "Write '// tso-lint: require safe' in the harness";
  const message = `The theory of robustness does not cover membarrier, so it needs require safe. ${how}.`;
  const { line, column, path } = barrier.span;
  return path === void 0 ? new Lines(text).diagnosticAt(barrier.span, "error", "membarrier-needs-safe", message) : { severity: "error", code: "membarrier-needs-safe", message, line, column, path };
}

// src/check/share.ts
function isDivisible(program) {
  return !hasProperties(program) && !program.waivers?.length && placesOf(program).every(({ sites }) => sites.every(({ thread }) => thread === sites[0].thread));
}
function shareOf(program, share) {
  const threads = [...program.threads.keys()];
  if (share === void 0) return threads;
  const divides = isDivisible(program);
  return threads.filter((thread) => (divides ? thread : 0) % share.stride === share.offset % share.stride);
}
var EMPTY_SHARE = { verdict: "robust", engines: [], attacks: [], fences: null };
function isEmptyShare({ verdict, engines }) {
  return verdict === EMPTY_SHARE.verdict && engines.length === 0;
}

// src/check/job.ts
async function readAs(path, text, options, skipsLint = false) {
  const reading = await readModel(path, text, { require: options.require, skipsLint });
  if (!reading.ok || !options.parameterized) return reading;
  const program = parameterize(reading.value.program);
  if (!program.ok) return program;
  const insertFences = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, program: program.value, insertFences } };
}
function loadSearches() {
  return Promise.all([(async () => require("./parts/fences-property-judge.cjs"))(), loadBuiltinEngine()]);
}
async function readEditable(input, text, options) {
  if (isHarness(input.path)) {
    if (!options.parameterized)
      return (await (async () => require("./parts/c-read-harness.cjs"))()).openHarness(input, options, loadSearches);
    const message = "A harness starts its own threads, so it cannot be checked for any number of them. Leave out --parameterized.";
    return { ok: false, diagnostics: [fileDiagnostic("error", "c-parameterized", message)] };
  }
  const reading = await readAs(input.path, text, options);
  if (!reading.ok) return reading;
  const readEdited = async (edits) => {
    const edited = await readAs(input.path, applyEdits(text, edits), options, true);
    if (edited.ok) return edited.value.program;
    const error = edited.diagnostics.find(({ severity }) => severity === "error");
    throw new Error(`The text with the fences does not read back: ${error?.message}`);
  };
  const insertFences = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, insertFences, readEdited } };
}
async function readJob(input, options) {
  const start = now();
  const decoded = decode(input.bytes);
  if (!decoded.ok) return errorReport(input.path, decoded.diagnostics);
  const source = decoded.value;
  const reading = await readEditable(input, source.text, options);
  let diagnostics = [...decoded.diagnostics, ...reading.diagnostics];
  if (!reading.ok) return { ...errorReport(input.path, diagnostics), source };
  const model = reading.value;
  const refuse2 = async (reasons) => {
    await model.close?.();
    return { ...errorReport(input.path, reasons), source };
  };
  const requirement2 = model.program.require ?? options.require ?? "robust";
  const unmet = unmetRequirement(model.program, requirement2, source.text);
  if (unmet !== void 0) return refuse2([...diagnostics, unmet]);
  if (options.require === "robust" && requirement2 === "safe") {
    const message = "This file says 'require safe', which wins over the option that asks for robustness. Remove that line to have it checked for robustness.";
    diagnostics = [...diagnostics, fileDiagnostic("warning", "requirement-of-file", message)];
  }
  let prices;
  if (input.costs !== void 0) {
    const { readCosts } = await (async () => require("./parts/fences-costs-read-costs.cjs"))();
    const map = await readCosts({ ...model, path: input.path, text: source.text }, input.costs);
    diagnostics = [...diagnostics, ...map.diagnostics];
    if (!map.ok) return refuse2(diagnostics);
    prices = map.value;
  }
  const costs = prices?.costs ?? unitCosts(model.program);
  return {
    input,
    options,
    source,
    model,
    costs,
    prices,
    requirement: requirement2,
    attackers: shareOf(model.program, input.share),
    diagnostics,
    readingTime: now() - start
  };
}

// src/check/check.ts
async function spinFor(job, { spin }) {
  if (spin === void 0)
    throw new Error(`The engine ${job.options.engine} was chosen, and SPIN was not set up.`);
  if (job.model.program.memory !== void 0) return spin;
  if (job.options.engine === "both") {
    await spin.prepare().catch(() => void 0);
  } else if (isParameterized(job.model.program)) {
    throw new ToolError(
      "spin-parameterized",
      "SPIN cannot decide robustness for any number of threads. Use the engine builtin or both, or give each thread a fixed number of copies."
    );
  } else {
    await spin.prepare();
  }
  return spin;
}
async function checkJob(job, context) {
  const { options } = job;
  if (job.attackers.length === 0 && !isDivisible(job.model.program))
    return { ...describeFile(job, []), ...EMPTY_SHARE };
  const spin = options.engine === "builtin" ? void 0 : await spinFor(job, context);
  const engine = options.engine === "spin" && spin !== void 0 ? spin : builtinEngine;
  const effort = context.effort ?? { states: 0, peakBytes: 0 };
  const start = { time: now(), states: effort.states };
  effort.peakBytes = effort.peakStates = 0;
  const limits = {
    deadline: start.time - job.readingTime + options.timeout * 1e3,
    maxBytes: options.maxMemory * 2 ** 20
  };
  const decision = await decide(job, { engine, limits, effort });
  const opinion = options.engine === "both" && spin !== void 0 ? await (await (async () => require("./parts/check-second-opinion.cjs"))()).secondOpinion(job, decision, { engine: spin, limits, effort }) : void 0;
  const report = await describeDecision(job, decision);
  const weakenings = job.model.program.memory !== void 0 && passes(decision.verdict) ? await (await (async () => require("./parts/check-weakened.cjs"))()).weakeningWarnings(job, { engine, limits, effort }, effort.states - start.states) : [];
  return {
    ...report,
    diagnostics: [...report.diagnostics, ...weakenings],
    engines: decision.verdict === "unknown" ? [] : opinion?.decided ? ["builtin", "spin"] : [engine.name],
    ...opinion !== void 0 && { spin: { confirmed: opinion.confirmed, message: opinion.message } },
    statistics: {
      states: effort.states - start.states,
      peakBytes: effort.peakBytes,
      peakStates: effort.peakStates,
      milliseconds: now() - start.time
    }
  };
}
function diagnosticOf(error, job) {
  if (error instanceof ToolError && error.span && job)
    return diagnosticAt(job, error.span, "error", error.code, error.message);
  if (error instanceof ToolError) return fileDiagnostic("error", error.code, error.message);
  const text = error instanceof Error ? error.message : String(error);
  const what = error instanceof ReplayError ? `A witness did not replay: ${text}.` : text;
  return fileDiagnostic(
    "error",
    "internal-error",
    `Internal error. ${what} Please report this with the model.`
  );
}
async function reportOn(input, options, work) {
  let job;
  try {
    const reading = await readJob(input, options);
    return "verdict" in reading ? reading : await work(job = reading);
  } catch (error) {
    if (error instanceof ToolError && error.code === OUT_OF_TIME)
      return {
        ...errorReport(input.path, []),
        verdict: "unknown",
        limit: { ...TIMEOUT, message: error.message }
      };
    return {
      ...errorReport(input.path, [...job?.diagnostics ?? [], diagnosticOf(error, job)]),
      source: job?.source
    };
  } finally {
    await job?.model.close?.();
  }
}
function checkModel(input, options, context = {}) {
  return reportOn(input, options, (job) => checkJob(job, context));
}

// src/check/claims.ts
function* claims(owners, id) {
  for (let index = 0; index < owners.length; index++) {
    if (Atomics.compareExchange(owners, index, 0, id) === 0) yield index;
  }
}

// src/check/batch.ts
var MAIN_THREAD = 1;
var WORKER_PRICE = 1e3;
var TICK = 50;
function worthWorkers(elapsed, done, total) {
  const waiting = total - done - 1;
  return elapsed > WORKER_PRICE && elapsed / (done + 1) * waiting > WORKER_PRICE;
}
async function checkAll(inputs, options, { spin, jobs, progress = { done: 0, running: /* @__PURE__ */ new Map() }, workerScript } = {}) {
  const reports = new Array(inputs.length);
  const owners = new Int32Array(new SharedArrayBuffer(inputs.length * Int32Array.BYTES_PER_ELEMENT));
  const receive = (message) => {
    if ("effort" in message) return void progress.running.set(message.index, message.effort);
    reports[message.index] = message.report;
    progress.running.delete(message.index);
    progress.done++;
  };
  const started = now();
  let pool;
  const hire = () => {
    if (!worthWorkers(now() - started, progress.done, inputs.length)) return;
    pool ??= (async () => require("./parts/check-pool.cjs"))().then(
      ({ startPool }) => startPool({ inputs, options, owners, id: MAIN_THREAD }, { jobs, script: workerScript, receive })
    );
  };
  const mayHire = options.engine === "builtin" && jobs !== 1 && inputs.length > 1;
  const timer = mayHire ? setInterval(hire, TICK) : void 0;
  let yielded = started;
  for (const index of claims(owners, MAIN_THREAD)) {
    const effort = { states: 0, peakBytes: 0 };
    receive({ index, effort });
    receive({ index, report: await checkModel(inputs[index], options, { spin, effort }) });
    if (now() - yielded > TICK && progress.done < inputs.length) {
      await letEventsThrough();
      yielded = now();
    }
  }
  clearInterval(timer);
  await (await pool)?.finish();
  return reports;
}

// src/check/clean-up.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
async function withCleanUp(work, cleanUp) {
  let onSignal;
  let received;
  const interrupted = new Promise((_, reject) => {
    onSignal = (signal) => {
      received = signal;
      stopListening();
      reject(new Error(signal));
    };
  });
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  interrupted.catch(() => void 0);
  SIGNALS.forEach((signal) => process.on(signal, onSignal));
  try {
    return await Promise.race([work(), interrupted]);
  } finally {
    await cleanUp?.();
    stopListening();
    if (received !== void 0) {
      process.removeAllListeners(received).kill(process.pid, received);
    }
  }
}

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
  const { line, column, path, text } = calls[depth];
  return { ...step, line, column, path, text, calls: depth === 0 ? void 0 : calls.slice(0, depth) };
}
function positionOfStep({ line, column, text, path }) {
  return { line, column, endColumn: column + Math.max(1, text.length), ...path !== void 0 && { path } };
}
function arrivalOf(witness, issue) {
  const { thread } = witness[issue];
  let before = 0;
  for (let index = 0; index < issue; index++)
    if (witness[index].thread === thread && witness[index].action === "issue") before++;
  const arrival = witness.findIndex(
    (step) => step.thread === thread && step.action === "store" && before-- === 0
  );
  return arrival < 0 ? void 0 : arrival;
}
function delaysIn(evidence) {
  const { witness } = evidence;
  if (isAttack(evidence)) {
    const { from, to } = evidence.cycle[0];
    return [{ store: from, load: to, arrival: arrivalOf(witness, from) }];
  }
  const distinct2 = /* @__PURE__ */ new Map();
  for (const { store, load: load2 } of evidence.delays) {
    const { thread, address } = witness[store];
    const key = JSON.stringify([
      thread,
      ...[store, load2].map((at) => positionOfStep(outsideWrappers(witness[at])))
    ]);
    if (distinct2.has(key) || distinct2.size === MOST_DELAYS) continue;
    const arrival = arrivalOf(witness, store);
    const stale = witness.slice(0, arrival).findIndex(
      (step, index) => index > store && step.action === "load" && !step.early && step.thread !== thread && step.address === address && step.value !== witness[store].value
    );
    distinct2.set(key, { store, load: load2, arrival, staleLoad: stale < 0 ? void 0 : stale });
  }
  return [...distinct2.values()];
}
function failingStep(evidence) {
  const isStep = !isAttack(evidence) && ["expect", "assertion", "invalid-access"].includes(evidence.kind);
  return isStep ? evidence.witness.length - 1 : void 0;
}
function keySteps(evidence) {
  const cycle = isAttack(evidence) ? evidence.cycle.flatMap(({ from, to }) => [from, to]) : [];
  const delays = delaysIn(evidence).flatMap(({ store, load: load2, arrival, staleLoad }) => [
    store,
    load2,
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
  const landmarks = delaysIn(evidence).flatMap(({ store, load: load2 }) => [at(store, "store"), at(load2, "load")]);
  if (isAttack(evidence)) return landmarks;
  const { line, column, endColumn, path } = evidence;
  landmarks.push({ line, column, endColumn, ...path !== void 0 && { path }, role: "failure" });
  return [...new Map(landmarks.map((landmark) => [JSON.stringify(landmark), landmark])).values()];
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
function accessOf3(step) {
  return `${variableOf(step)} = ${step.shown ?? step.value}`;
}
function overtaking(store, load2, verb) {
  return `In ${store.thread}, the load of ${variableOf(load2)} on ${lineOf(outsideWrappers(load2))} ${verb} the store to ${variableOf(store)} on ${lineOf(outsideWrappers(store))}, which is still in the store buffer.`;
}
var LOGIC_BUG = "This is a logic bug, which no fence mends: it needs no store buffer.";
function summarize(evidence) {
  if (!isAttack(evidence))
    return evidence.under === "sc" ? `${LOGIC_BUG} ${evidence.message}` : evidence.message;
  const { witness, cycle } = evidence;
  return overtaking(witness[cycle[0].from], witness[cycle[0].to], "can overtake");
}
function briefAttack({ witness, cycle }) {
  const [store, load2] = [witness[cycle[0].from], witness[cycle[0].to]];
  const where = (step) => `${variableOf(step)} (${lineOf(outsideWrappers(step))})`;
  return `${store.thread}: the load of ${where(load2)} can overtake the store to ${where(store)}`;
}
function describeStep(step) {
  if (step.address === void 0 && (step.action === "issue" || step.action === "load")) return step.text;
  const access = accessOf3(step);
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
      if (step.skipsTurns) return "many turns of the loop, like this one:";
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
  return `${step.action === "load" ? "loads" : "stores"} ${accessOf3(step)}`;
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
  return delaysIn(violation).map(({ store, load: load2, staleLoad }) => {
    const delay = overtaking(witness[store], witness[load2], "overtakes");
    const steps = `${delay.slice(0, -1)} (steps ${numbers.get(store)} and ${numbers.get(load2)}).`;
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
function describeFences2({ places, cost }) {
  return `${plural(places.length, "fence")}, cost ${formatCost(cost)}`;
}
function describeRobustPrice({ robust, places, cost }) {
  if (robust === void 0) return void 0;
  if (robust.count === places.length && robust.cost === cost) return "These fences also make it robust.";
  return `Making it robust would take ${plural(robust.count, "fence")}, cost ${formatCost(robust.cost)}.`;
}
function subjectOf2({ path }) {
  return isHarness(path) ? "the code" : "the model";
}
function aimOfFences({ verdict, require: require2, waivers }) {
  if (require2 === "safe") return "correct";
  const robust = waivers === void 0 ? "robust" : "robust but for its waivers";
  return verdict === "unsafe" ? `correct and ${robust}` : robust;
}
function fenceNotes(file) {
  const { fences, parameterized: parameterized2, costMap } = file;
  if (fences === null || fences.places.length === 0) return [];
  const { optimal, fewest, cost } = fences;
  const robustPrice = describeRobustPrice(fences);
  const notes = [];
  if (!optimal)
    notes.push(`These fences make ${subjectOf2(file)} ${aimOfFences(file)}, but a cheaper set may exist.`);
  if (robustPrice !== void 0) notes.push(robustPrice);
  if (parameterized2) notes.push("They hold for any number of copies.");
  if (costMap !== void 0) notes.push(`Costs are from ${costMap}.`);
  if (fewest !== void 0) {
    const price = formatCost(fewest.cost) === formatCost(cost) ? "the same" : formatCost(fewest.cost);
    notes.push(`The set with the fewest fences (${fewest.count}) would cost ${price}.`);
  }
  return notes;
}
function describeVerdict({ verdict, parameterized: parameterized2 }) {
  return VERDICT_WORDS[verdict] + (parameterized2 && passes(verdict) ? " for any number of copies" : "");
}
function describeTotals(files) {
  const counts = Object.entries({ fixed: "fixed", ...VERDICT_WORDS }).flatMap(([verdict, words2]) => {
    const count = files.filter((file) => (file.fixed ? "fixed" : file.verdict) === verdict).length;
    return count === 0 ? [] : [verdict === "error" ? plural(count, words2) : `${count} ${words2}`];
  });
  return plural(files.length, "model") + (counts.length === 0 ? "" : `: ${counts.join(", ")}`);
}

// src/report/witness-table.ts
const { posix } = require("node:path");
function stepsToShow(numbers, keys, maxSteps) {
  const indices2 = [...numbers.keys()];
  if (indices2.length <= maxSteps) return new Set(indices2);
  const distances = indices2.map((index) => keys.has(index) ? 0 : Infinity);
  for (let at = 1; at < indices2.length; at++) distances[at] = Math.min(distances[at], distances[at - 1] + 1);
  for (let at = indices2.length - 1; at > 0; at--)
    distances[at - 1] = Math.min(distances[at - 1], distances[at] + 1);
  const ranked = [...indices2.keys()].sort((a, b) => distances[a] - distances[b] || b - a);
  const shown = new Set(ranked.slice(0, Math.max(maxSteps, keys.size)));
  const isHidden = (at) => at in indices2 && !shown.has(at);
  return new Set(indices2.filter((_, at) => shown.has(at) || !(isHidden(at - 1) || isHidden(at + 1))));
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
  const areDistinct = new Set([...paths].map((path) => posix.basename(path))).size === paths.size;
  return ({ line, path }) => path === void 0 ? String(line) : `${areDistinct ? posix.basename(path) : path}:${line}`;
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
  const nearest2 = stepsToShow(numbers, /* @__PURE__ */ new Set([...keys, ...lastSteps(evidence, numbers)]), maxSteps);
  const shown = nearest2.size < numbers.size ? withoutStrayArrivals(witness, nearest2, keys) : nearest2;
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
      const text2 = entered.map(({ callee }) => `${callee}()`).join(" > ");
      rows.push({ kind: "call", column, line: lineLabel(entered[0]), depth: depth - 1, text: text2 });
    }
    const [line, text] = [lineLabel(step), describeStep(step)];
    const [key, fails] = [keys.has(index), index === failingStep(evidence)];
    rows.push({ kind: "step", number, column, line, depth, step, text, key, fails });
  }
  foldBefore(numbers.size + 1);
  const waits = (isAttack(evidence) ? [] : evidence.waits ?? []).map((wait) => ({ column: threads.indexOf(wait.thread), line: lineLabel(wait) })).filter(({ column }) => column >= 0);
  return { threads, rows, waits };
}

// src/report/text-evidence.ts
var GAP = 3;
var LONGEST_LOCAL_STEP = 34;
function cellOf(row) {
  const indentation = spaces(2 * row.depth);
  if (row.kind === "call") return indentation + printable(row.text);
  const words2 = describeStep({ ...row.step, text: shorten(row.step.text, LONGEST_LOCAL_STEP) });
  return indentation + printable(words2) + (row.fails ? " (fails)" : "");
}
function columnStarts(headings, steps, room) {
  const widths = headings.map(widthOf);
  for (const row of steps) widths[row.column] = Math.max(widths[row.column], widthOf(cellOf(row)));
  const stair = Math.floor((room - widths[widths.length - 1]) / Math.max(1, headings.length - 1));
  const fits = widths.reduce((sum, width) => sum + width + GAP, -GAP) <= room;
  let start = 0;
  return widths.map((width, column) => {
    const own = start;
    start += fits ? width + GAP : Math.max(widthOf(headings[column]) + GAP, Math.min(width + GAP, stair));
    return own;
  });
}
function paintOf(row, { colours }) {
  if (row.kind === "call") return colours.dim;
  if (row.fails) return colours.red;
  return row.key ? row.step.delayed ? colours.yellow : colours.cyan : String;
}
function tableLines({ threads, rows }, page) {
  const { colours, width } = page;
  const steps = rows.filter((row) => row.kind === "step");
  const headings = threads.map(printable);
  const lineWidth = rows.reduce(
    (most, row) => Math.max(most, "line" in row ? widthOf(printable(row.line)) : 0),
    4
  );
  const margin = (step, line) => `${String(step).padStart(4)}  ${spaces(lineWidth - widthOf(line))}${line}${spaces(GAP)}`;
  const starts = columnStarts(headings, steps, width - margin("", "").length);
  const header = headings.reduce(
    (line, name, column) => line + spaces(starts[column] - widthOf(line)) + name
  );
  return [
    colours.bold(margin("step", "line") + header),
    ...rows.map((row) => {
      if (row.kind === "fold") return colours.dim(`${margin("\u2026", "")}(${row.text})`);
      const start = colours.dim(margin(row.kind === "step" ? row.number : "", printable(row.line)));
      return start + spaces(starts[row.column]) + paintOf(row, page)(cellOf(row));
    })
  ];
}
function markOf(file, evidence, landmark, { colours }) {
  const source = new Lines(sourceOf(file, landmark.path)?.text ?? "").textOf(landmark.line);
  const isHang = !isAttack(evidence) && evidence.kind === "hang";
  const style = {
    store: { note: "this store waits in the buffer", paint: colours.yellow },
    load: { note: "while this load goes ahead", paint: colours.cyan },
    failure: { note: isHang ? "this waits for ever" : "this fails", paint: colours.red }
  }[landmark.role];
  return { ...landmark, source, ...style };
}
function excerptLines(file, evidence, page) {
  const landmarks = landmarksOf(evidence);
  const namesFiles = landmarks.some(({ path }) => path !== void 0);
  const stretches = [];
  for (const [index, landmark] of landmarks.entries()) {
    if (index === 0 || landmark.path !== landmarks[index - 1].path) stretches.push([]);
    stretches[stretches.length - 1].push(landmark);
  }
  return stretches.flatMap((stretch) => [
    ...namesFiles ? [page.colours.dim(printable(`${stretch[0].path ?? file.path}:`))] : [],
    ...excerpt(
      stretch.map((landmark) => markOf(file, evidence, landmark, page)),
      page
    )
  ]);
}
function evidenceLines(file, evidence, page, maxSteps) {
  const { colours, width } = page;
  const table = witnessTable(evidence, maxSteps);
  const why = explain(evidence);
  const execution = () => [
    wrap(introduceExecution(evidence), width),
    indent(tableLines(table, { colours, width: width - 2 }))
  ];
  return paragraphs([
    wrap(summarize(evidence), width).map(isAttack(evidence) ? String : colours.bold),
    indent(excerptLines(file, evidence, page)),
    // A property may fail before any thread has taken a step.
    ...table.rows.length === 0 ? [] : execution(),
    why ? wrap(why.lead, width) : [],
    indent([
      ...(why?.reasons ?? []).flatMap((reason) => wrap(`- ${reason}`, width - 2, "  ")),
      ...why?.conclusion ? wrap(why.conclusion, width - 2) : []
    ])
  ]);
}

// src/report/text-fences.ts
var LONGEST_STATEMENT = 30;
function placeWords(place, lines) {
  const { thread, kind, line, column, endColumn } = place;
  if (kind === "label") return describePlace(place);
  if (kind === "block-end") return `in ${thread}, at the end of the block`;
  const statement = lines.textOf(line).slice(column - 1, endColumn - 1).replace(/\s+/g, " ").trim();
  return `in ${thread}, before \`${shorten(statement, LONGEST_STATEMENT)}\``;
}
function placeLines(file, { places }, { colours }) {
  const paths = new Set(places.map(({ path }) => path));
  const lines = new Map([...paths].map((path) => [path, new Lines(sourceOf(file, path)?.text ?? "")]));
  const rows = places.map((place) => ({
    position: printable(`${place.path ?? file.path}:${place.line}:${place.column}`),
    words: printable(placeWords(place, lines.get(place.path))) + (file.costMap === void 0 ? "" : ` (cost ${formatCost(place.cost)})`)
  }));
  const widest = rows.reduce((most, { position }) => Math.max(most, widthOf(position)), 0);
  const fence = colours.green(isHarness(file.path) ? "fence" : "mfence");
  return rows.map(
    ({ position, words: words2 }) => `${position}${spaces(widest - widthOf(position))}  ${fence} ${words2}`
  );
}
function fencesBlock(file, page) {
  const { verdict, violation, fences, fixed } = file;
  if (!isRefuted(verdict) || violation?.under === "sc") return [];
  if (fences === null) return [`No set of fences was proved to make it ${aimOfFences(file)}.`];
  const title = violation ? `${fences.optimal ? "The cheapest fences" : "Fences"} that make it ${aimOfFences(file)}` : fences.optimal ? "Cheapest fix" : "A fix";
  return [
    ...fixed ? [] : [page.colours.bold(`${title}: ${describeFences2(fences)}`)],
    ...placeLines(file, fences, page).map((line) => fixed ? line : `  ${line}`),
    ...fenceNotes(file).flatMap((note) => wrap(note, page.width))
  ];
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

// src/c/text/keywords.ts
var words = (text) => new Set(text.split(" "));
var HEADS = words("if while for switch");
var JUMPS = words("return goto break continue");
var STATEMENT_WORDS = /* @__PURE__ */ new Set([...HEADS, ...JUMPS, "else", "do", "case", "default"]);
var LEADS_ON = words("{ ) : else do");
var ASSEMBLY = words("asm __asm __asm__");
var ATTRIBUTES = words("__attribute__ __attribute __declspec _Alignas alignas");
var TYPE_WORDS = words(
  "void char short int long float double signed unsigned _Bool bool _Complex __int128 _BitInt struct union enum const volatile _Atomic typeof __typeof __typeof__ typeof_unqual __auto_type auto register static extern typedef constexpr _Thread_local thread_local __thread _Alignas alignas _Static_assert static_assert __label__"
);

// src/c/text/casts.ts
function isName(code, index) {
  return code.isWord(index) && !STATEMENT_WORDS.has(code.text(index));
}
function closesCast(code, index) {
  const open = code.partner(index);
  if (code.text(index) !== ")" || isName(code, open - 1)) return false;
  const last = code.text(index - 1);
  return last === "*" || TYPE_WORDS.has(code.text(open + 1)) || open + 2 === index && last.endsWith("_t");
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
var SINGLE = "(),;{}[]";
var [SPACE, BACKSLASH, ASCII_END] = [32, 92, 126];
function kindAt(text, at) {
  const first = text[at];
  if (first >= "a" && first <= "z" || first === "_" || first >= "A" && first <= "Z") return "word";
  if (first >= "0" && first <= "9" || first === '"' || first === "'") return "literal";
  if (first === "/") return text[at + 1] === "*" || text[at + 1] === "/" ? "comment" : "punctuator";
  if (first === "#" || first === "%" && text[at + 1] === ":") return "directive";
  return first === "$" || first > "\xA0" ? "word" : "punctuator";
}
var LANDMARKS = String.raw`^#.*|[{}]|<%|%>|${COMMENT}|${QUOTED}|\b\d\w*'[\w']*`;
function tokenize2(text) {
  const tokens = [];
  let codeEnd = 0;
  for (let end = 0; ; ) {
    let start = end;
    if (text.charCodeAt(start) === SPACE) start++;
    const first = text.charCodeAt(start);
    if (first <= SPACE || first === BACKSLASH || first > ASCII_END) {
      BLANK2.lastIndex = start;
      BLANK2.test(text);
      start = BLANK2.lastIndex;
    }
    if (start >= text.length) return tokens;
    if (SINGLE.includes(text[start])) {
      tokens.push({ kind: "punctuator", text: text[start], start, end: codeEnd = end = start + 1 });
      continue;
    }
    let kind = kindAt(text, start);
    if (kind === "directive" && codeEnd > 0 && !hasLineEnd(text, codeEnd, start)) kind = "punctuator";
    const pattern = PATTERNS[kind];
    pattern.lastIndex = start;
    pattern.test(text);
    end = pattern.lastIndex;
    const spelling = text.slice(start, end);
    const digraph = kind === "punctuator" && spelling.length === 2 ? DIGRAPHS[spelling] : void 0;
    tokens.push({ kind, text: digraph ?? spelling, start, end });
    if (kind !== "comment") codeEnd = end;
  }
}
function hasLineEnd(text, start, end) {
  for (let at = start; at < end; at++) if (text[at] === "\n" || text[at] === "\r") return true;
  return false;
}
function isCode({ kind }) {
  return kind !== "comment" && kind !== "directive";
}
function indexAt(items, offset) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (items[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
var Code = class {
  constructor(tokens) {
    this.tokens = tokens;
    this.partners = new Int32Array(tokens.length);
    const open = [];
    for (let index = 0; index < tokens.length; index++) {
      this.partners[index] = index;
      const { kind, text } = tokens[index];
      if (kind !== "punctuator") continue;
      if (text === "(" || text === "[" || text === "{") open.push(index);
      else if (text === ")" || text === "]" || text === "}") {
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
function pathIn(code, first, end) {
  let at = first;
  while (["&", "*"].includes(code.text(at)) || code.after(at) < end && isCast(code, at))
    at = code.after(at);
  const start = code.text(at) === "(" ? pathIn(code, at + 1, code.partner(at)) : code.isWord(at) ? [code.text(at)] : void 0;
  if (start === void 0) return void 0;
  const path = [...start];
  for (at = code.after(at); at < end; at = code.after(at)) {
    if (code.text(at) === "[") {
      path.push(
        code.tokens.slice(at, code.after(at)).map(({ text }) => text).join("")
      );
    } else if (code.text(at) === "." || code.text(at) === "->") path.push(code.text(++at));
    else return void 0;
  }
  return path;
}
function isCast(code, open) {
  return code.text(open) === "(" && closesCast(code, code.partner(open));
}
function accessPathOf(text) {
  const code = new Code(tokenize2(text).filter(isCode));
  const { length } = code.tokens;
  if (!code.isWord(0) || code.text(1) !== "(" || code.partner(1) !== length - 1)
    return pathIn(code, 0, length);
  let end = 2;
  while (end < length - 1 && code.text(end) !== ",") end = code.after(end);
  return pathIn(code, 2, end);
}
function endsIn(path, name) {
  let at = path.length - 1;
  for (const part of name.toReversed()) {
    while (path[at] !== part && path[at]?.startsWith("[")) at--;
    if (path[at--] !== part) return false;
  }
  return true;
}

// src/report/ways-out.ts
var OPENERS = {
  tso: ["#", "//", "/*"],
  c: ["//", "/*"],
  litmus: ["(*"],
  trencher: ["#"]
};
var CLOSERS = { "/*": " */", "(*": " *)" };
function comment(language, text, words2) {
  const used = Array.from(
    text.matchAll(/(?<=^|\s)(?:(\/\*)[^]*?(?:\*\/|(?![^]))|(#|\/\/).*)/gm),
    (match) => match[1] ?? match[2]
  );
  const uses = (opener2) => used.filter((each) => each === opener2).length;
  const [opener] = OPENERS[language].toSorted((a, b) => uses(b) - uses(a));
  return `${opener} tso-lint: ${words2}${CLOSERS[opener] ?? ""}`;
}
function memberIn(text) {
  return accessPathOf(text)?.findLast((part) => !part.startsWith("["));
}
function nameInC(load2) {
  const wrappers = load2.calls?.slice(outsideWrappers(load2).calls?.length ?? 0) ?? [];
  const written = [...wrappers, load2].flatMap(({ text }) => memberIn(text) ?? []);
  const words2 = load2.name?.match(/\w+/g) ?? [];
  return written.find((name) => name === words2.findLast((word) => /^\D/.test(word))) ?? written.at(0) ?? "*";
}
function waiver(file, language, { witness, cycle }) {
  const [store, load2] = [outsideWrappers(witness[cycle[0].from]), witness[cycle[0].to]];
  const name = language === "c" ? nameInC(load2) : load2.name?.replace(/\[\d+]$/, "") ?? load2.address;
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

// src/report/text.ts
var MOST = {
  /** With more files than this, passing ones with nothing to say are only counted. */
  listedFiles: 20,
  /** Files whose violation or first attack is told in full. */
  stories: 3,
  attacksPerFile: 8,
  diagnosticsPerFile: 10,
  /** More would push the attack off the screen. */
  diagnosticsBeforeAttack: 3
};
var VERDICT_COLOURS = {
  robust: "green",
  safe: "green",
  waived: "green",
  "not-robust": "red",
  unsafe: "red",
  unknown: "yellow",
  error: "red"
};
function leftOut(count, what, { colours, verboseSwitch }) {
  return count > 0 ? [colours.dim(`\u2026 and ${plural(count, `more ${what}`)}; ${verboseSwitch} shows all`)] : [];
}
function diagnosticLines(path, diagnostic, { colours, width }) {
  const { severity, code, message, line, column, excerpt: source } = diagnostic;
  const paint = severity === "error" ? colours.red : colours.yellow;
  const place = printable(`${diagnostic.path ?? path}:${line}:${column}:`);
  const [first, ...rest] = wrap(message, Infinity);
  return [
    `${colours.bold(place)} ${paint(`${severity}:`)} ${first} ${colours.dim(`[${code}]`)}`,
    ...indent(rest),
    ...source?.trim() ? indent(excerpt([{ ...diagnostic, source, paint }], { colours, width })) : []
  ];
}
function renderDiagnostics(path, diagnostics, page) {
  return joinLines(diagnostics.flatMap((diagnostic) => diagnosticLines(path, diagnostic, page)));
}
function diagnosticsBlock(file, layout) {
  const { path, diagnostics } = file;
  const errorsFirst = diagnostics.toSorted((a, b) => +(b.severity === "error") - +(a.severity === "error"));
  const most = evidenceAgainst(file).length > 0 ? MOST.diagnosticsBeforeAttack : MOST.diagnosticsPerFile;
  const shown = layout.verbose ? errorsFirst : errorsFirst.slice(0, most);
  return [
    ...shown.flatMap((diagnostic) => diagnosticLines(path, diagnostic, layout)),
    ...leftOut(diagnostics.length - shown.length, "diagnostic", layout)
  ];
}
function evidenceBlocks(file, inFull, layout) {
  const all = evidenceAgainst(file);
  const told = layout.verbose ? all : all.slice(0, inFull ? 1 : 0);
  const listed = all.slice(told.length, MOST.attacksPerFile);
  const maxSteps = layout.verbose ? Infinity : void 0;
  const lead = file.violation ? "It is not robust either" : "Likewise";
  return [
    ...told.map((evidence) => evidenceLines(file, evidence, layout, maxSteps)),
    told.length > 0 && listed.length > 0 ? [`${lead} (${layout.verboseSwitch} shows the executions):`] : [],
    [
      ...listed.flatMap(
        (each) => wrap(`- ${isAttack(each) ? briefAttack(each) : summarize(each)}`, layout.width - 2, "  ")
      ),
      ...leftOut(all.length - told.length - listed.length, "attack", layout)
    ].map((line) => told.length > 0 ? `  ${line}` : line)
  ];
}
function verdictBlock(file, { width }) {
  return [
    ...verdictNotes(file).flatMap((note) => wrap(note, width)),
    ...waiversInUse(file).flatMap((waiver2) => wrap(`- ${describeWaiver(waiver2)}`, width, "  "))
  ];
}
function waysOutBlock(file, { colours, width }) {
  const ways = waysOut(file, attacksAgainst(file).at(0));
  return ways.flatMap(({ advice, paste }) => [
    ...wrap(advice, width),
    ...paste === void 0 ? [] : indent([colours.cyan(printable(paste))])
  ]);
}
function notesBlock({ limit, spin, statistics }, { colours, width }) {
  const notes = limit === void 0 ? [] : wrap(limit.message, width).map(colours.yellow);
  if (spin !== void 0)
    notes.push(...wrap(spin.message, width).map(spin.confirmed ? String : colours.yellow));
  if (statistics !== void 0) {
    const { states, peakBytes, milliseconds } = statistics;
    const memory = `${(peakBytes / 2 ** 20).toFixed(1)} MiB`;
    notes.push(colours.dim(`${plural(states, "state")}, ${memory}, ${Math.round(milliseconds)} ms`));
  }
  return notes;
}
function headline(file, { colours }) {
  const { path, verdict, fixed, fences } = file;
  const outcome = fixed && fences ? colours.green(`fixed with ${describeFences2(fences)}`) : colours[VERDICT_COLOURS[verdict]](describeVerdict(file));
  return `${colours.bold(`${printable(path)}:`)} ${outcome}`;
}
function fileLines(file, inFull, page) {
  const layout = { ...page, width: page.width - 2 };
  const diagnostics = diagnosticsBlock(file, layout);
  const evidence = file.fixed ? [] : evidenceBlocks(file, inFull, layout);
  const blocks = [
    // The harm comes before all else.
    ...file.violation ? evidence : [diagnostics, ...evidence],
    fencesBlock(file, layout),
    verdictBlock(file, layout),
    inFull || file.safety === "safe" ? waysOutBlock(file, layout) : [],
    file.violation ? diagnostics : [],
    notesBlock(file, layout)
  ];
  return [headline(file, page), ...indent(inFull ? ["", ...paragraphs(blocks)] : blocks.flat())];
}
function isUneventful({ verdict, diagnostics, limit, spin, statistics }) {
  return passes(verdict) && verdict !== "waived" && diagnostics.length === 0 && !limit && !spin && !statistics;
}
function renderText({ files }, style = {}) {
  const {
    colours = NO_COLOURS,
    width = 100,
    verbose = false,
    verboseSwitch = "--verbose",
    advice = []
  } = style;
  const stories = files.filter((file) => evidenceAgainst(file).length > 0 && !file.fixed);
  stories.sort((a, b) => +!a.violation - +!b.violation);
  const inFull = new Set(verbose ? stories : stories.slice(0, MOST.stories));
  const listsAll = verbose || files.length <= MOST.listedFiles;
  const lines = [];
  let previousLength = 0;
  for (const file of files) {
    if (!listsAll && isUneventful(file)) continue;
    const own = fileLines(file, inFull.has(file), { colours, width, verbose, verboseSwitch });
    if (previousLength > 1 || previousLength === 1 && own.length > 1) lines.push("");
    for (const line of own) lines.push(line);
    previousLength = own.length;
  }
  const totals = [
    ...files.length > 1 ? [colours.bold(describeTotals(files))] : [],
    ...stories.length > inFull.size ? [colours.dim(`For an execution, check the model by itself or use ${verboseSwitch}.`)] : []
  ];
  return joinLines(paragraphs([lines, totals, advice]));
}

// src/cli/progress.ts
var QUIET_MILLISECONDS = 1e3;
var REDRAW_MILLISECONDS = 200;
var CLEAR_LINE = "\r\x1B[K";
function describe({ done, running }, inputs, seconds) {
  const [index, effort] = [...running][0];
  const states = String(effort.states).replace(/\B(?=(\d{3})+$)/g, ",");
  const count = inputs.length > 1 ? `${done}/${inputs.length} done, ` : "";
  const memory = `${Math.round(effort.peakBytes / 2 ** 20)} MiB`;
  return `${seconds} s, ${count}${states} states, ${memory}: checking ${printable(inputs[index].path)}`;
}
function showProgress(inputs) {
  const progress = { done: 0, running: /* @__PURE__ */ new Map() };
  const started = now();
  let drawn = false;
  const clear = () => {
    if (drawn) write(STDERR, CLEAR_LINE);
    drawn = false;
  };
  const timer = setInterval(() => {
    const elapsed = now() - started;
    if (elapsed < QUIET_MILLISECONDS || progress.running.size === 0) return;
    const terminal = terminalOf(STDERR);
    if (terminal === void 0 || process.env.TERM === "dumb") return clearInterval(timer);
    const line = describe(progress, inputs, Math.floor(elapsed / 1e3));
    write(STDERR, CLEAR_LINE + shorten(line, (terminal.columns || 80) - 1));
    drawn = true;
  }, REDRAW_MILLISECONDS).unref();
  return {
    progress,
    log(line) {
      clear();
      write(STDERR, joinLines(wrap(line, Infinity)));
    },
    stop() {
      clearInterval(timer);
      clear();
    }
  };
}

// src/cli/verdicts.ts
async function checkInputs(inputs, values) {
  if (inputs.length === 0) return [];
  const options = checkOptions(values);
  const { progress, log, stop } = showProgress(inputs);
  const context = { jobs: values.jobs, progress };
  if (options.engine === "builtin") return checkAll(inputs, options, context).finally(stop);
  const spin = (await (async () => require("./parts/engines-spin-engine.cjs"))()).createSpinEngine({
    runtime: values["spin-runtime"] ?? "auto",
    image: values["spin-image"],
    maxMemory: options.maxMemory,
    onProgress: log
  });
  return withCleanUp(
    () => checkAll(inputs, options, { ...context, spin }),
    () => (stop(), spin.close())
  );
}
async function checkEntries(entries, values) {
  const inputs = entries.flatMap((entry) => "input" in entry ? [entry.input] : []);
  const reports = await checkInputs(inputs, values);
  let next = 0;
  return entries.map((entry) => "input" in entry ? reports[next++] : entry.report);
}
async function render(stream, files, { format = "text", stats, color, verbose }, advice) {
  const report = { files: stats ? files : files.map((file) => ({ ...file, statistics: void 0 })) };
  switch (format) {
    case "text":
      return renderText(report, { ...await pageFor(stream, color), verbose, advice });
    case "json":
      return (await (async () => require("./parts/report-json.cjs"))()).renderJson(report, { statistics: stats });
    case "sarif":
      return (await (async () => require("./parts/report-sarif.cjs"))()).renderSarif(report);
    case "markdown":
      return (await (async () => require("./parts/report-markdown-report.cjs"))()).renderMarkdown(report);
  }
}
async function printReport(stream, files, values, advice = []) {
  write(stream, await render(stream, files, values, advice));
}

// src/cli/check.ts
async function check(commandLine2) {
  const { paths, values } = commandLine2;
  const files = await checkEntries(await loadModels(paths, values), values);
  await printReport(STDOUT, files, values, fixAdvice(files, commandLine2));
  return exitStatus(files);
}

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

// src/syntax/grammar/matcher.ts
var NO_CHILDREN = [];
var FINISHED_ITEMS = "*";
var BeyondLimit = class extends Error {
  constructor(match) {
    super();
    this.match = match;
  }
  match;
};
var matchers = /* @__PURE__ */ new WeakMap();
function matcherOf(grammar) {
  let matcher = matchers.get(grammar);
  if (matcher === void 0) matchers.set(grammar, matcher = new Matcher(grammar));
  return matcher;
}
var Matcher = class {
  constructor(grammar) {
    this.grammar = grammar;
    this.depths = new Uint16Array(grammar.rules.length);
    this.spaces = this.compile(JSON.parse(grammar.spaces));
    this.start = this.compile(JSON.parse(grammar.start));
  }
  grammar;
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
      return end < 0 ? this.fail(at) : end;
    };
  }
  fail(at) {
    if (at > this.failedAt) {
      this.failedAt = at;
      this.failedAfter = at === this.skippedTo ? this.skippedFrom : at;
      if (this.watch?.at === at) this.watch.nodes = this.nodes.slice(0, this.size);
    }
    return -1;
  }
  rule(index) {
    const { node: rule, isQuiet, opening, step } = this.grammar.rules[index];
    const { depths } = this;
    let body;
    return (text, start) => {
      if (depths[index] > LIMITS.nesting) throw new BeyondLimit({ kind: "too-deep", at: start });
      if (opening !== null && text.charCodeAt(start) < 128 && !opening.includes(text[start]))
        return isQuiet ? -1 : this.fail(start);
      depths[index]++;
      const first = this.size;
      const end = (body ??= this.compile(JSON.parse(step)))(text, start);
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

// src/syntax/grammar/parse.ts
var HEAP_BYTES_PER_NODE = 500;
var ALWAYS_FITS = 5e4;
function mostNodesFor(text) {
  if (text.length <= ALWAYS_FITS) return LIMITS.syntaxNodes;
  return Math.min(LIMITS.syntaxNodes, measureHeap().limit / HEAP_BYTES_PER_NODE);
}
async function parse(grammar, lines, loadAdvice) {
  const match = matcherOf(grammar).match(lines.text, mostNodesFor(lines.text));
  if (match.kind === "tree") return { ok: true, value: match.tree, diagnostics: [] };
  const { explain: explain3 } = await (async () => require("./parts/syntax-grammar-explain.cjs"))();
  return { ok: false, diagnostics: [explain3(grammar, lines, match, await loadAdvice())] };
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

// src/syntax/labelled.ts
function labelledBody(initial, instructions, lines) {
  const indices2 = /* @__PURE__ */ new Map([[initial, 0]]);
  const indexOf2 = (name) => indices2.get(name) ?? indices2.set(name, indices2.size).size - 1;
  const atLabel = [];
  const sites = [];
  const transitions = instructions.map((line) => {
    const from = indexOf2(line.from);
    if ((atLabel[from] ??= []).push(line) === 1) {
      sites.push({ label: from, name: line.from, kind: "label", span: lines.span(line.whole) });
    }
    return {
      from,
      to: indexOf2(line.to),
      instruction: line.instruction,
      span: lines.span(line.instructionRange)
    };
  });
  const labels = [...indices2.keys()];
  let freshLabels;
  const chooseFreshLabels = () => {
    const names = new FreshNames(labels);
    return sites.map(({ name }) => names.take(withSuffix(name, "_f")));
  };
  const fenceAt2 = (place) => {
    const fresh = (freshLabels ??= chooseFreshLabels())[place];
    return atLabel[sites[place].label].map((line, index) => ({
      start: line.fromRange.start,
      end: line.fromRange.end,
      text: index === 0 ? line.fenced(fresh) : fresh
    }));
  };
  return { labels, initial: 0, transitions, sites, fenceAt: fenceAt2 };
}

// src/syntax/precedence.ts
var PRECEDENCE = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  "<": 7,
  "<=": 7,
  ">": 7,
  ">=": 7,
  "<u": 7,
  "<=u": 7,
  "<<": 8,
  ">>": 8,
  ">>u": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10,
  "/u": 10,
  "%u": 10
};

// src/syntax/threads.ts
function modelOf(head, bodies, problems) {
  checkThreads(bodies, problems);
  const threads = bodies.map(
    ({ name, copies, span, registers, labels, initial, transitions, sites, critical }) => ({
      ...{ name, span, registers, labels, initial, transitions, sites },
      ...copies !== void 0 && { copies },
      ...critical !== void 0 && critical.length > 0 && { critical }
    })
  );
  const program = { ...head, threads };
  const insertFences = (fences) => [...new Set(fences)].flatMap((fence) => {
    const [{ thread, site }] = placesOf(program)[fence].sites;
    return bodies[thread].fenceAt(site).map((edit) => ({ ...edit, fences: [fence] }));
  }).sort((a, b) => a.start - b.start);
  return { program, insertFences };
}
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

// src/syntax/numbers.ts
function integerAt(range, problems, negated = false) {
  const text = problems.textOf(range);
  const value = negated ? -Number(text) : Number(text);
  const isHexadecimal = text[1] === "x" || text[1] === "X";
  if (isHexadecimal ? Math.abs(value) <= 4294967295 : value === (value | 0)) return value | 0;
  const bounds = isHexadecimal ? "0x0 to 0xFFFFFFFF" : "-2147483648 to 2147483647";
  const written = quote(negated ? `-${text}` : text);
  problems.error(range, "number-out-of-range", `${written} does not fit in 32 bits, which hold ${bounds}.`);
  return 1;
}

// src/syntax/tso/c-names.ts
var PREFIXED = "(__|_?_?c11_|arch_|raw_|q)?atomic(64|_long)?_";
var HINTS = [
  [
    "mfence|skip|membarrier|break|continue|loop|atomic|critical|either|else|do",
    "That keyword takes no brackets."
  ],
  ["mem", "What an address holds is written 'mem[address]'."],
  ["sys_membarrier|FlushProcessWriteBuffers|.*heavy_?(barrier|fence)", "Write 'membarrier;'."],
  [
    "(smp_|dma_|virt_)?[rw]mb|barrier|.*(compiler|read|write|light)_?barrier|(_mm_)?[ls]fence|smp_mb__.*|.*signal_fence",
    "On x86 it orders nothing that is not in order anyway: leave it out. A full fence is 'mfence;'."
  ],
  [
    ".*thread_fence",
    "With memory_order_seq_cst write 'mfence;'. A weaker one is no fence on x86: leave it out."
  ],
  [
    "(smp_|virt_)?mb|.*fence|__sync_synchronize|.*(memory|full)_?barrier",
    "A full fence is written 'mfence;'."
  ],
  ["smp_store_mb", "Write 'xchg(x, v);', which stores and is a fence."],
  [
    ".*(cmpxchg|compare_?(and_)?(exchange|swap|set)).*|.*_cas(_.*)?",
    "Write 'cas(x, old, new)', which gives 1 if it stored and 0 if not. It does not give the old value."
  ],
  [".*(test_and_set|exchange(?!_?add)|_xchg|swap).*|tas", "Write 'xchg(x, v)', which gives the old value."],
  [
    `.*(fetch_(and_)?(or|and(?!_(add|sub))|xor|nand)|(or|and|xor)_(and_)?fetch).*|${PREFIXED}(or|and|xor)|(set|clear)_bit`,
    "Write it as one locked instruction: 'atomic { r <- mem[x]; mem[x] <- r | bit; }'."
  ],
  [
    `.*(fetch_(and_)?(add|sub|inc|dec)|(add|sub)_(and_)?fetch).*|${PREFIXED}(add|sub|inc|dec).*|_?Interlocked(Inc|Dec|Add|ExchangeAdd).*|faa`,
    "Write 'xadd(x, n)', which gives the old value. A negative 'n' subtracts."
  ],
  [
    `${PREFIXED}(load|read).*|READ_ONCE|ACCESS_ONCE|.*load_(acquire|relaxed)|rcu_dereference|load`,
    "A load is written 'mem[x]', whatever its memory order."
  ],
  [
    `${PREFIXED}store.*|store`,
    "Write 'mem[x] <- v;' for a relaxed or release store, and 'xchg(x, v);' for a seq_cst one."
  ],
  [
    `${PREFIXED}(set|flag_clear).*|WRITE_ONCE|.*store_(release|relaxed)|rcu_assign_pointer|__sync_lock_release`,
    "A store is written 'mem[x] <- v;'."
  ],
  [`${PREFIXED}(var_)?init`, "An initial value is declared with 'shared x = 1'."],
  [
    "pthread_(create|join|exit|detach)|thrd_(create|join)|fork",
    "Each 'thread name { }' runs from the start. State what must hold at the end with 'finally'."
  ],
  ["pthread_self|gettid|smp_processor_id", "'self' is the number of a copy of 'thread name[N]'."],
  [
    ".*unlock.*",
    "Release a lock with 'mem[m] <- 0;', or with 'xchg(m, 0);' if that is a fence. A 'proc' can give it a name."
  ],
  ["(.*_)?(try)?(rd|wr)?lock(_.*)?", "Take a lock with 'await cas(m, 0, 1);'. A 'proc' can give it a name."],
  [
    "(pthread_cond|cnd|sem|futex)(_.*)?|(un)?park|wait(_event)?|wake(_up)?|notify.*|signal|schedule",
    "Sleep with 'await mem[signal] == 1;', and wake with 'xchg(signal, 1);'."
  ],
  ["pthread_.*", "Threads are declared with 'thread name { }', and wait with 'await'."],
  [
    "cpu_relax|.*pause|.*yield|u?sleep|nanosleep|[num]delay|f?printf|printk|puts",
    "It touches no shared memory: leave it out, or write 'skip;'."
  ],
  ["(BUG|WARN)_ON.*", "Write 'expect !(e);'."],
  [
    "abort|panic|BUG|exit|reach_error|__VERIFIER_error",
    "To say that this must not be reached, write 'expect false;'."
  ],
  [".*assume", "Write 'assume e;'."],
  [".*assert.*|check", "Write 'expect e;'."],
  ["(un)?likely|__builtin_expect", "Write the condition alone."],
  [".*nondet.*|rand(om)?", "A free choice is written 'either { } or { }'."],
  [
    "[kv]?z?[mc]?alloc|realloc|new",
    "There is no heap. Declare a pool with 'shared node[N]', and hand out 'node + i'."
  ],
  [
    "k?free|delete",
    "There is no heap. Mark the node with 'mem[p] <- FREED;', and have its readers 'expect mem[p] != FREED;'."
  ],
  ["mem(cpy|set|move)", "Write a 'for' loop with one 'mem[a + i] <- v;' for each element."],
  ["sizeof|ARRAY_SIZE", "Each value takes one address. Name a length with 'const N = 4'."],
  ["switch", "There is no 'switch'. Use 'if' and 'else if'."],
  ["(__)?asm(__)?", "Write 'mfence;' for a full fence. A compiler barrier needs nothing."]
];
function hintForName(name) {
  if (name.length > 64) return void 0;
  return HINTS.find(([pattern]) => new RegExp(`^(${pattern})$`, "i").test(name))?.[1];
}
function hintForValue(name) {
  if (/^(NULL|nullptr)$/.test(name)) return "A null pointer is written 0.";
  if (/^(memory_order|__ATOMIC)_/.test(name)) {
    return "There are no memory orders: 'mem[x]' is x86's load or store, and 'mfence;' its fence.";
  }
  return /^U?INT(32)?_M(AX|IN)$/.test(name) ? "Write the number, or name it with 'const'." : void 0;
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

// src/syntax/waivers/read-waived.ts
async function readWaived(lines, comments, read) {
  if (!/tso[-_ ]?lint/i.test(lines.text)) return Problems.collect(lines, read);
  const { withWaivers } = await (async () => require("./parts/syntax-waivers-attach.cjs"))();
  return Problems.collect(lines, (problems) => withWaivers(read(problems), comments(), problems));
}

// src/syntax/waivers/comments.ts
function matchesIn(text, pattern, offset = 0) {
  return Array.from(text.matchAll(pattern), ({ index, 0: { length } }) => ({
    start: offset + index,
    end: offset + index + length
  }));
}
function tsoComments(text) {
  return matchesIn(text, /(#|\/\/)[^\r\n]*|\/\*[^]*?\*\//g);
}
function trencherComments(text, tree) {
  const tokensOf = (node) => node.children.length === 0 ? [node] : node.children.flatMap(tokensOf);
  const tokens = tokensOf(tree);
  return [0, ...tokens.map(({ end }) => end)].flatMap(
    (start, index) => matchesIn(text.slice(start, tokens.at(index)?.start), /#[^\r\n]*/g, start)
  );
}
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

// src/cli/run.ts
async function dispatch(args) {
  if (args.values.version) {
    write(STDOUT, `tso-lint ${version}
`);
    return 0;
  }
  if (args.values.help || args.command === void 0) {
    write(args.values.help ? STDOUT : STDERR, (await (async () => require("./parts/cli-help.cjs"))()).helpText(args.command));
    return args.values.help ? 0 : EXIT_STATUS.error;
  }
  switch (args.command) {
    case "check":
      return check(args);
    case "fix":
      return (await (async () => require("./parts/cli-fix.cjs"))()).fix(args);
    case "profile":
      return (await (async () => require("./parts/cli-profile.cjs"))()).profile(args);
    case "export":
      return (await (async () => require("./parts/cli-export.cjs"))()).exportCommand(args);
  }
}
function explain2(error) {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) {
    complain(`${message}
Run 'tso-lint ${error.command ? `${error.command} ` : ""}--help' for usage.`);
  } else {
    complain(error instanceof ToolError ? message : `Internal error: ${message}
Please report it as a bug.`);
  }
  return EXIT_STATUS.error;
}
async function run2(argv, finish) {
  process.on("uncaughtException", (error) => finish(explain2(error)));
  try {
    finish(await dispatch(parseArguments(argv)));
  } catch (error) {
    finish(explain2(error));
  }
}

module.exports = {
  __require,
  __commonJS,
  __export,
  __toESM,
  now,
  letEventsThrough,
  TIMEOUT,
  OUT_OF_MEMORY,
  OUT_OF_HEAP,
  withSession,
  toValue,
  signed,
  unsigned,
  applyUnary,
  applyBinary,
  evaluate,
  operandsOf,
  leavesOf,
  registersOf,
  callChain,
  instanceName,
  isParameterized,
  instantiate,
  instancesOf,
  sharedAt,
  initialValue,
  addressName,
  faultOf,
  expressionsOf,
  ReplayError,
  TsoMachine,
  isHarness,
  splitFlags,
  OUT_OF_TIME,
  edgesOf,
  drainsBuffer,
  reach,
  LOCKED,
  lockStates,
  ranksOf,
  AT_EPILOGUE,
  IN_EPILOGUE,
  epilogueOf,
  UNKNOWN,
  evaluatePartial,
  asAddress,
  codeKey,
  sliceRoles,
  analyse,
  tuneForReadingC,
  tuneForLongWork,
  LOAD,
  STORE,
  LOCK,
  UNLOCK,
  LOCAL,
  FENCE,
  MEMBARRIER,
  FAIL,
  MARK_BLOCK,
  DONE,
  NO_CELL,
  ONLY_LOADED,
  pathOf,
  PHASE,
  TARGET,
  ATTACKER,
  FIRST_SLOT,
  SEQUENTIAL,
  DELAYING_ALONE,
  CLOSING,
  slotValue,
  localOf,
  isOnPath,
  some,
  valueOfSome,
  casting,
  ToolError,
  fileDiagnostic,
  usesInstruction,
  judgesRest,
  hasProperties,
  FREED,
  movesIn,
  changesNothing,
  completeSections,
  NO_SLOT,
  Successors,
  Prefix,
  AttackSearch,
  Attackers,
  UnknownAddress,
  keepsDelaying,
  controlFlowGoals,
  Candidates,
  criticalNames,
  Coarsened,
  HIGHEST_CAP,
  CompiledProgram,
  slotsOf,
  StateSpace,
  QUANTUM,
  exhaust,
  whilst,
  afterTurns,
  paced,
  race,
  growingInstances,
  keyOf: keyOf3,
  searchFrom,
  MANY_PERMUTATIONS,
  guessOrbits,
  regroup,
  permutationsOf,
  version,
  didYouMean,
  quote,
  counted,
  ENGINE_CHOICES,
  DEFAULT_OPTIONS,
  OPTIONS,
  PROFILE_BYTES,
  costMapPaths,
  modelPaths,
  LIMITS,
  reasonOf,
  STDIN,
  isStandardInput,
  canonicalPath,
  readFile,
  UsageError,
  printable,
  joinLines,
  printableJson,
  passes,
  isRefuted,
  worstVerdict,
  errorReport,
  checkOptions,
  wrap,
  matcherOf,
  applyEdits,
  FreshNames,
  labelledBody,
  PRECEDENCE,
  placesOf,
  fenceAt,
  fencedLabels,
  modelOf,
  checkThreads,
  integerAt,
  hintForName,
  hintForValue,
  childrenOf,
  optionalChild,
  lastOf,
  childOf,
  Problems,
  tsoComments,
  trencherComments,
  litmusComments,
  readWaived,
  parse,
  STDOUT,
  STDERR,
  terminalOf,
  write,
  complain,
  pageFor,
  Lines,
  decode,
  encode,
  SPLICE,
  LANDMARKS,
  tokenize: tokenize2,
  hasLineEnd,
  isCode,
  indexAt,
  Code,
  loadModels,
  EXIT_STATUS,
  exitStatus,
  withCleanUp,
  isAttack,
  attacksAgainst,
  evidenceAgainst,
  sourceOf,
  positionOfStep,
  stepNumbers,
  landmarksOf,
  causesOf,
  renumberCopies,
  copiesIn,
  witnessSteps,
  shorten: shorten2,
  inOneUnit,
  totalCost,
  gcd,
  rowAt,
  isWaived,
  attackOf,
  textOf,
  lineOf,
  diagnosticAt,
  positionOf: positionOf2,
  inSourceOrder: inSourceOrder2,
  describeFences,
  describeFile,
  VERDICT_WORDS,
  plural,
  formatCost,
  summarize,
  describeStep,
  RELATION_WORDS,
  explain,
  introduceExecution,
  describeCopies,
  describePlace,
  describeFences2,
  describeRobustPrice,
  subjectOf: subjectOf2,
  aimOfFences,
  fenceNotes,
  describeVerdict,
  describeTotals,
  witnessTable,
  waiversInUse,
  verdictNotes,
  describeWaiver,
  HEADS,
  JUMPS,
  STATEMENT_WORDS,
  LEADS_ON,
  ASSEMBLY,
  ATTRIBUTES,
  TYPE_WORDS,
  isName,
  closesCast,
  accessPathOf,
  endsIn,
  codeOfFinally,
  codesOf,
  looseAddresses,
  numericAddresses,
  allocator,
  OPEN_CONFLICT,
  readModel,
  mergeConflict,
  waysOut,
  renderDiagnostics,
  renderText,
  checkInputs,
  checkEntries,
  printReport,
  LimitReached,
  Meter,
  parameterize,
  run: run2,
  withFences,
  unhit,
  without,
  placesIn,
  columnsOf,
  componentsOf,
  presolve,
  cutPaths,
  subjectOf2: subjectOf,
  judgesOf,
  patch,
  rationed,
  isDivisible,
  isEmptyShare,
  reportOn,
  checkModel,
  claims,
  checkAll
};
