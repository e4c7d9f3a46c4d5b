"use strict";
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

// package.json
var version;
var init_package = __esm({
  "package.json"() {
    version = "1.0.0";
  }
});

// src/program/diagnostic.ts
function fileDiagnostic(severity, code2, message2) {
  return { severity, code: code2, message: message2, line: 1, column: 1 };
}
var ToolError;
var init_diagnostic = __esm({
  "src/program/diagnostic.ts"() {
    "use strict";
    ToolError = class extends Error {
      constructor(code2, message2) {
        super(message2);
        this.code = code2;
      }
      code;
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
  const suggestion2 = nearest(name, candidates);
  return suggestion2 === void 0 ? "" : ` Did you mean ${quote(suggestion2)}?`;
}
function quote(text2) {
  return `'${text2.length > 60 ? `${text2.slice(0, 57)}...` : text2}'`;
}
var import_fastest_levenshtein, LONGEST_NAME;
var init_nearest = __esm({
  "src/syntax/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    LONGEST_NAME = 100;
  }
});

// src/check/options.ts
var ENGINE_CHOICES, DEFAULT_OPTIONS;
var init_options = __esm({
  "src/check/options.ts"() {
    "use strict";
    ENGINE_CHOICES = ["builtin", "spin", "both"];
    DEFAULT_OPTIONS = {
      engine: "builtin",
      allAttacks: false,
      parameterized: false,
      timeout: 120,
      maxMemory: 2048
    };
  }
});

// src/cli/options.ts
function takesValue({ value: value2, choices }) {
  return value2 !== void 0 || choices !== void 0;
}
var COMMANDS, POSITIVE, COUNT, SEED, GENERAL, parameterized, CHECKING, OPTIONS;
var init_options2 = __esm({
  "src/cli/options.ts"() {
    "use strict";
    init_options();
    COMMANDS = ["check", "fix", "profile", "export"];
    POSITIVE = { accepts: (value2) => value2 > 0 && value2 < Infinity, words: "a number above 0" };
    COUNT = {
      accepts: (value2) => Number.isSafeInteger(value2) && value2 > 0,
      words: "a whole number above 0"
    };
    SEED = {
      accepts: (value2) => Number.isInteger(value2) && value2 >= 0 && value2 < 2 ** 32,
      words: "a whole number from 0 to 4294967295"
    };
    GENERAL = {
      color: { choices: ["auto", "always", "never"], help: "auto: on a terminal, unless NO_COLOR is set" },
      help: { short: "h", help: "print help" },
      version: { short: "V", help: "print the version" }
    };
    parameterized = {
      decidesFences: true,
      help: "treat every thread as [*]: any number of copies"
    };
    CHECKING = {
      format: { choices: ["text", "json", "sarif", "markdown"], help: "default: text" },
      costs: {
        value: "FILE",
        decidesFences: true,
        help: "cost map; default: NAME.costs.json or NAME.costs.csv beside the model"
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
      jobs: { value: "N", number: COUNT, short: "j", help: "most files to check at once; default: one a core" },
      verbose: { short: "v", help: "show every file, attack and step" },
      stats: { help: "add the states, memory and time that each file took" }
    };
    OPTIONS = {
      check: { ...CHECKING, ...GENERAL },
      fix: { diff: { help: "print a patch for git apply, and write nothing" }, ...CHECKING, ...GENERAL },
      profile: {
        format: { choices: ["json", "csv"], help: "default: json" },
        seed: { value: "N", number: SEED, help: "the same seed gives the same map" },
        ...GENERAL
      },
      export: {
        to: { choices: ["tso", "promela", "dot", "pnml"], help: "the form to print; required" },
        instrumented: { help: "the paper's translation, in which an attack is a reachable state" },
        parameterized,
        ...GENERAL
      }
    };
  }
});

// src/cli/arguments.ts
function didYouMean2(word, candidates, prefix = "") {
  const begun = word === "" ? void 0 : candidates.find((candidate) => candidate.startsWith(word));
  const guess = begun ?? nearest(word, candidates);
  return guess === void 0 ? "" : ` Did you mean '${prefix}${guess}'?`;
}
function toCommand(word) {
  const command2 = COMMANDS.find((name) => name === word);
  if (command2 !== void 0) return command2;
  const hint = /[./\\]|^-$/.test(word) ? ` Did you mean 'tso-lint check ${word}'?` : didYouMean2(word, COMMANDS);
  throw new UsageError(`Unknown command '${word}'.${hint || ` The commands are ${COMMANDS.join(", ")}.`}`);
}
function optionsOf(command2) {
  return command2 === void 0 ? GENERAL : OPTIONS[command2];
}
function unknownOption({ name, rawName }, command2) {
  const owners = COMMANDS.filter((other) => Object.hasOwn(OPTIONS[other], name));
  if (owners.length > 0) {
    return new UsageError(`${rawName} goes with the command ${owners.join(" or ")}.`, command2);
  }
  const known = optionsOf(command2);
  const choice = name === "no-color" ? "never" : name;
  const chooser = Object.keys(known).find((other) => known[other].choices?.includes(choice));
  const hint = chooser ? ` Did you mean '--${chooser} ${choice}'?` : didYouMean2(name, Object.keys(known), "--");
  return new UsageError(`Unknown option '${rawName}'.${hint}`, command2);
}
function valueOf(given, option, command2) {
  const { rawName, value: value2, inlineValue } = given;
  const { choices, number: number2 } = option;
  if (!takesValue(option)) {
    if (value2 !== void 0) throw new UsageError(`${rawName} takes no value.`, command2);
    return true;
  }
  const wanted = choices ? `one of ${choices.join(", ")}` : number2?.words ?? `a value (${option.value})`;
  if (!value2 || !inlineValue && value2.startsWith("--")) {
    throw new UsageError(`${rawName} needs ${wanted}.`, command2);
  }
  if (choices?.includes(value2) === false || number2?.accepts(value2.trim() ? Number(value2) : NaN) === false) {
    const hint = didYouMean2(value2, choices ?? []);
    throw new UsageError(`${rawName} needs ${wanted}, not '${value2}'.${hint}`, command2);
  }
  return number2 ? Number(value2) : value2;
}
function tokenize(argv) {
  const options = Object.fromEntries(
    COMMANDS.flatMap((command2) => Object.entries(OPTIONS[command2])).map(([name, option]) => [
      name,
      {
        type: takesValue(option) ? "string" : "boolean",
        ...option.short && { short: option.short }
      }
    ])
  );
  const { positionals, tokens } = (0, import_node_util.parseArgs)({ args: [...argv], options, strict: false, tokens: true });
  return { words: positionals, given: tokens.filter((token) => token.kind === "option") };
}
function parseArguments(argv) {
  const { words, given } = tokenize(argv);
  const wantsHelp = words[0] === "help";
  const [word, ...paths] = words.slice(wantsHelp ? 1 : 0);
  const command2 = word === void 0 ? void 0 : toCommand(word);
  const known = optionsOf(command2);
  const values = wantsHelp ? { help: true } : {};
  for (const option of given) {
    if (!Object.hasOwn(known, option.name)) throw unknownOption(option, command2);
    values[option.name] = valueOf(option, known[option.name], command2);
  }
  if (values.costs === "-" && paths.includes("-")) {
    throw new UsageError("Standard input cannot hold both the model and the cost map.", command2);
  }
  return { command: command2, paths, values };
}
var import_node_util, UsageError;
var init_arguments = __esm({
  "src/cli/arguments.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_nearest();
    init_options2();
    UsageError = class extends Error {
      constructor(message2, command2) {
        super(message2);
        this.command = command2;
      }
      command;
    };
  }
});

// src/check/report.ts
function worstVerdict(parts) {
  return RANKING.find((verdict) => parts.some((part) => part.verdict === verdict)) ?? "robust";
}
function errorReport(path, diagnostics) {
  return { path, verdict: "error", engines: [], diagnostics, attacks: [], fences: null };
}
var RANKING;
var init_report = __esm({
  "src/check/report.ts"() {
    "use strict";
    RANKING = ["error", "not-robust", "unknown"];
  }
});

// src/cli/status.ts
function exitStatus(files) {
  return EXIT_STATUS[worstVerdict(files.filter((file) => !file.fixed))];
}
var EXIT_STATUS;
var init_status = __esm({
  "src/cli/status.ts"() {
    "use strict";
    init_report();
    EXIT_STATUS = {
      robust: 0,
      "not-robust": 1,
      error: 2,
      unknown: 3
    };
  }
});

// src/report/printable.ts
function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printable(text2) {
  return text2.replace(UNPRINTABLE, escapeCharacter);
}
function joinLines(lines) {
  return lines.map((line) => `${line.trimEnd().replace(/(?<=^\s*):(?=:)/, escapeCharacter)}
`).join("");
}
function printableJson(value2) {
  const hidden = new RegExp(`[${HIDDEN}]|${COMMAND_BRACKET}`, "g");
  return `${JSON.stringify(value2, null, 2).replace(hidden, escapeCharacter)}
`;
}
var HIDDEN, COMMAND_BRACKET, UNPRINTABLE;
var init_printable = __esm({
  "src/report/printable.ts"() {
    "use strict";
    HIDDEN = "\\x7f-\\x9f\\u061c\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u2069\\ufeff";
    COMMAND_BRACKET = "(?<=##(?:vso)?)\\[";
    UNPRINTABLE = new RegExp(`[\\x00-\\x1f${HIDDEN}]|${COMMAND_BRACKET}`, "g");
  }
});

// src/report/layout.ts
function widthOf(text2) {
  if (/^[ -~]*$/.test(text2)) return text2.length;
  return text2.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "..").length;
}
function spaces(count) {
  return " ".repeat(Math.max(0, count));
}
function shorten(text2, length) {
  return text2.length <= length ? text2 : `${[...text2].slice(0, length - 1).join("")}\u2026`;
}
function indent(lines) {
  return lines.map((line) => `  ${line}`);
}
function wrap(text2, width, hanging = "") {
  const lines = [];
  for (const paragraph of text2.split(/\r?\n/)) {
    const [first, ...words] = printable(paragraph.replaceAll("	", " ")).split(BREAK);
    let line = lines.length === 0 ? first : hanging + first;
    for (const word of words) {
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
function sourceText(text2) {
  return printable(text2.replaceAll("	", "    "));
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
  return marks.flatMap((mark2) => {
    const [before, marked, after] = cutAround(mark2, width - gutter - 8);
    const text2 = `${colours.dim(`${String(mark2.line).padStart(gutter)} |`)} ${sourceText(before + marked + after)}`;
    const carets = "^".repeat(Math.max(1, widthOf(sourceText(marked))));
    const note = mark2.paint(`${carets} ${printable(mark2.note ?? "")}`.trimEnd());
    const pointer = `${colours.dim(`${spaces(gutter)} |`)} ${spaces(widthOf(sourceText(before)))}${note}`;
    const lines = text2 === previous ? [pointer] : [text2, pointer];
    previous = text2;
    return lines;
  });
}
var NO_COLOURS, ZERO_WIDTH, DOUBLE_WIDTH, BREAK;
var init_layout = __esm({
  "src/report/layout.ts"() {
    "use strict";
    init_printable();
    NO_COLOURS = {
      bold: String,
      dim: String,
      red: String,
      green: String,
      yellow: String,
      cyan: String
    };
    ZERO_WIDTH = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe0f]|\u200c|\u200d/g;
    DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;
    BREAK = /(?<!\(step|\(line) /;
  }
});

// src/cli/system.ts
function errorCode(error) {
  return error.code ?? "";
}
function reasonOf(error) {
  const { errno = 0, message: message2 } = error;
  return (0, import_node_util2.getSystemErrorMap)().get(errno)?.[1] ?? message2;
}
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
var import_node_util2, RETRY_MILLISECONDS;
var init_system = __esm({
  "src/cli/system.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    RETRY_MILLISECONDS = 2;
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace2 = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace2, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// src/cli/streams.ts
function terminalOf(stream) {
  if (process.platform !== "win32") {
    const stats = (0, import_node_fs.fstatSync)(stream);
    if (!stats.isCharacterDevice()) return void 0;
    if (stats.rdev === (0, import_node_fs.statSync)("/dev/null", { throwIfNoEntry: false })?.rdev) return void 0;
  }
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : void 0;
}
function write(stream, data) {
  const console = process.platform === "win32" ? terminalOf(stream) : void 0;
  if (console !== void 0) return void console.write(data);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => (0, import_node_fs.writeSync)(stream, bytes, done));
  } catch (error) {
    if (stream === STDERR || ["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error))) return;
    throw new ToolError("write-failed", `Cannot write the output: ${reasonOf(error)}.`);
  }
}
function complain(message2) {
  write(STDERR, joinLines(wrap(`tso-lint: ${message2}`, Infinity)));
}
async function pageFor(stream, color = "auto") {
  const terminal = terminalOf(stream);
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : terminal !== void 0 && TERM !== "dumb";
  const coloured = color === "auto" ? wanted && !NO_COLOR : color === "always";
  return {
    colours: coloured ? (await Promise.resolve().then(() => __toESM(require_picocolors(), 1))).default.createColors(true) : NO_COLOURS,
    width: Math.max(PAGE_WIDTH.least, Math.min(PAGE_WIDTH.most, terminal?.columns || Infinity))
  };
}
var import_node_fs, STDOUT, STDERR, PAGE_WIDTH;
var init_streams = __esm({
  "src/cli/streams.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_diagnostic();
    init_layout();
    init_printable();
    init_system();
    STDOUT = 1;
    STDERR = 2;
    PAGE_WIDTH = { least: 60, most: 100 };
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  helpText: () => helpText
});
function optionLines([name, { short, value: value2, choices, help }]) {
  const form = `  ${short ? `-${short}, ` : ""}--${name} ${choices?.join("|") ?? value2 ?? ""}`.trimEnd();
  const margin = " ".repeat(OPTION_COLUMN);
  const head = form.length + 2 > OPTION_COLUMN ? `${form}
${margin}` : form.padEnd(OPTION_COLUMN);
  return head + wrap(help, WIDTH - OPTION_COLUMN).join(`
${margin}`);
}
function helpText(command2) {
  if (command2 === void 0) return OVERVIEW;
  const { usage, about, examples, status } = PAGES[command2];
  const options = Object.entries(OPTIONS[command2]).map(optionLines).join("\n");
  return `Usage: tso-lint ${usage}

${about}

Options:
${options}

Examples:
${examples}

Exit status: ${status}
`;
}
var WIDTH, OPTION_COLUMN, PATHS, OVERVIEW, PAGES;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_layout();
    init_options2();
    WIDTH = 80;
    OPTION_COLUMN = 24;
    PATHS = `A directory stands for its .tso files, leaving out what git ignores. The default
is '.', and '-' is standard input. A .litmus file is read as an x86 litmus test,
and a file with any other extension in Trencher's format.`;
    OVERVIEW = `tso-lint proves that a concurrent model behaves on x86 as if store buffers did
not exist, or shows the execution that goes wrong and the cheapest fences.

Usage: tso-lint COMMAND [OPTION...] [PATH...]

Commands:
  check [PATH...]        give verdicts, witnesses and the cheapest fences
  fix [PATH...]          write those fences into the files
  profile FILE           print a cost map of how often each place runs
  export FILE --to FORM  print the model as tso, promela, dot or pnml

Examples:
  tso-lint check                        every .tso file under this directory
  tso-lint check lock.tso --format json
  tso-lint fix lock.tso
  tso-lint profile lock.tso > costs.json

Exit status: 0 robust, 1 not robust, 2 error, 3 unknown (a limit was reached).

'tso-lint COMMAND --help' lists a command's options. See also --version.
`;
    PAGES = {
      check: {
        usage: "check [OPTION...] [PATH...]",
        about: `Proves each model robust against x86 store buffering, or shows an execution that
goes wrong and the cheapest fences that make the model robust.

${PATHS}`,
        examples: `  tso-lint check
  tso-lint check lock.tso --all-attacks --verbose
  tso-lint check lock.tso --costs hot-paths.csv
  tso-lint check models --engine both --format sarif > tso-lint.sarif`,
        status: "0 all robust, 1 not robust, 2 error, 3 unknown. 2 outranks 1, and 1\noutranks 3."
      },
      fix: {
        usage: "fix [OPTION...] [PATH...]",
        about: `Writes the cheapest fences into each model that needs them, and keeps every
other byte. A model from standard input goes to standard output.

${PATHS}`,
        examples: `  tso-lint fix lock.tso
  tso-lint fix --diff models > fences.patch
  tso-lint fix - < lock.tso > fenced.tso`,
        status: "0 all robust now, 1 still not robust (as when --diff prints a\npatch), 2 error, 3 unknown."
      },
      profile: {
        usage: "profile [OPTION...] FILE",
        about: `Runs the model under random schedules and prints how often each place ran. Used
as a cost map, this keeps fences out of hot loops.`,
        examples: `  tso-lint profile lock.tso > lock.costs.json
  tso-lint profile lock.tso --format csv --seed 7`,
        status: "0 done, 2 error."
      },
      export: {
        usage: "export [OPTION...] FILE --to FORM",
        about: `Prints the model as labelled threads (tso), for SPIN (promela), as a Graphviz
graph (dot), or as a Petri net with a target marking (pnml).`,
        examples: `  tso-lint export lock.tso --to dot | dot -Tsvg > lock.svg
  tso-lint export lock.tso --to promela --instrumented > lock.pml
  tso-lint export lock.tso --to pnml --parameterized > lock.pnml`,
        status: "0 done, 2 error."
      }
    };
  }
});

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
      errors: 20,
      warnings: 100
    };
  }
});

// src/cli/read-file.ts
function readBounded(descriptor) {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks2 = [];
  for (let size = 0; size <= LIMITS.fileBytes; ) {
    const length = whenReady(() => (0, import_node_fs2.readSync)(descriptor, chunk));
    if (length === 0) break;
    chunks2.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
  return Buffer.concat(chunks2);
}
function readPath(path) {
  const descriptor = (0, import_node_fs2.openSync)(path, "r");
  try {
    return readBounded(descriptor);
  } finally {
    (0, import_node_fs2.closeSync)(descriptor);
  }
}
function unreadable(what, error) {
  const code2 = errorCode(error) === "ENOENT" ? "file-not-found" : "unreadable-file";
  return fileDiagnostic("error", code2, `Cannot read the ${what}: ${reasonOf(error)}.`);
}
function readFile(name, what) {
  try {
    const value2 = name === "-" ? { path: STDIN, bytes: readBounded(0) } : { path: name, bytes: readPath(name) };
    return { ok: true, value: value2, diagnostics: [] };
  } catch (error) {
    return {
      ok: false,
      diagnostics: [{ ...unreadable(what, error), ...what !== "model" && { path: name } }]
    };
  }
}
var import_node_fs2, STDIN, CHUNK_BYTES;
var init_read_file = __esm({
  "src/cli/read-file.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    init_diagnostic();
    init_limits();
    init_system();
    STDIN = "<stdin>";
    CHUNK_BYTES = 65536;
  }
});

// src/cli/shell.ts
function octalBytes(text2) {
  return [...Buffer.from(text2)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
function shellQuote(word, platform = process.platform) {
  if (/^[\w./+:@%,-][\w./+:@%,=-]*$/.test(word)) return word;
  if (platform === "win32") return /^[\w.\\/:-]+$/.test(word) ? word : `"${printable(word)}"`;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${word.replace(/[^\w ./-]+/g, octalBytes)}'`;
}
var init_shell = __esm({
  "src/cli/shell.ts"() {
    "use strict";
    init_printable();
  }
});

// src/cli/advice.ts
function optionWords(values) {
  const options = OPTIONS.check;
  return Object.entries(values).flatMap(([name, value2]) => {
    if (!options[name].decidesFences) return [];
    if (value2 === true) return [`--${name}`];
    return String(value2).startsWith("-") ? [`--${name}=${value2}`] : [`--${name}`, String(value2)];
  });
}
function isOnUsersPath() {
  const { PATH = "", NODE_VIRTUAL_ENV, PRE_COMMIT } = process.env;
  const isPassing = (directory) => directory.endsWith((0, import_node_path.join)("node_modules", ".bin")) || Boolean(PRE_COMMIT && NODE_VIRTUAL_ENV && directory.startsWith(NODE_VIRTUAL_ENV));
  return PATH.split(import_node_path.delimiter).some((entry) => !isPassing(entry) && (0, import_node_fs3.existsSync)((0, import_node_path.join)(entry, "tso-lint")));
}
function launcher() {
  if ((0, import_node_fs3.existsSync)((0, import_node_path.join)("node_modules", ".bin", "tso-lint"))) return ["npx", "tso-lint"];
  const script = process.argv[1];
  const near = (0, import_node_path.relative)(".", script);
  return ["node", /^(\.\.|-)/.test(near) ? script : near];
}
function commandLine(words) {
  return `  ${words.map((word) => shellQuote(word)).join(" ")}`;
}
function fixAdvice(files, { paths, values }) {
  const fixable = files.filter(({ fences }) => fences?.places.length).map(({ path }) => path);
  if (fixable.length === 0) return [];
  const named = fixable.filter((path) => path !== STDIN);
  const targets = named.length > FEW_PATHS && paths.length < named.length && !paths.includes("-") ? paths : named;
  if (targets.length > MOST_PATHS)
    return ["To insert the fences, run this again with 'fix' in place of 'check'."];
  const operands = named.length === 0 ? ["-"] : targets.map((path) => path.replace(/^-/, "./-"));
  const words = ["fix", ...optionWords(values), ...operands];
  return [
    named.length === 0 ? "To get the model with its fences, pipe it into:" : "To insert the fences, run:",
    commandLine(["tso-lint", ...words]),
    ...isOnUsersPath() ? [] : ["or, as tso-lint is not on your PATH:", commandLine([...launcher(), ...words])]
  ];
}
var import_node_fs3, import_node_path, FEW_PATHS, MOST_PATHS;
var init_advice = __esm({
  "src/cli/advice.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path = require("node:path");
    init_options2();
    init_read_file();
    init_shell();
    FEW_PATHS = 5;
    MOST_PATHS = 100;
  }
});

// src/fences/costs/beside.ts
function costMapPaths(modelPath) {
  const name = modelPath.replace(/(?<=[^/\\])\.[^./\\]*$/, "");
  return [`${name}.costs.json`, `${name}.costs.csv`];
}
var init_beside = __esm({
  "src/fences/costs/beside.ts"() {
    "use strict";
  }
});

// src/cli/directory.ts
var directory_exports = {};
__export(directory_exports, {
  modelsUnder: () => modelsUnder
});
function isModelName(name) {
  return name.toLowerCase().endsWith(".tso");
}
function isRepository(directory) {
  return (0, import_node_fs4.existsSync)((0, import_node_path2.join)(directory, ".git"));
}
function isInRepository(directory) {
  const parent = (0, import_node_path2.dirname)(directory);
  return isRepository(directory) || parent !== directory && isInRepository(parent);
}
async function ignoredUnder(directory) {
  const { spawnSync } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
  const env = { ...process.env, GIT_DIR: void 0, GIT_WORK_TREE: void 0, GIT_INDEX_FILE: void 0 };
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const { status, stdout } = spawnSync("git", ["-C", directory, "-c", "core.fsmonitor=false", ...listing], {
    env,
    encoding: "utf8",
    maxBuffer: Infinity
  });
  if (status !== 0) return void 0;
  return new Set(stdout.split("\0").map((path) => (0, import_node_path2.join)(directory, path.replace(/\/$/, ""))));
}
async function walk(directory, ignored, found) {
  let entries;
  try {
    entries = (0, import_node_fs4.readdirSync)(directory, { withFileTypes: true });
  } catch (failure) {
    return void found.push({ path: directory, failure });
  }
  for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = (0, import_node_path2.join)(directory, entry.name);
    if (entry.name === ".git" || (ignored ? ignored.has(path) : entry.name === "node_modules")) continue;
    if (entry.isDirectory()) await walk(path, isRepository(path) ? await ignoredUnder(path) : ignored, found);
    else if (isModelName(entry.name) && (entry.isFile() || entry.isSymbolicLink())) {
      found.push({ path, isFoundLink: entry.isSymbolicLink() });
    }
  }
}
async function modelsUnder(directory) {
  const found = [];
  const ignored = isInRepository((0, import_node_fs4.realpathSync)(directory)) ? await ignoredUnder(directory) : void 0;
  await walk(directory, ignored, found);
  return found;
}
var import_node_fs4, import_node_path2;
var init_directory = __esm({
  "src/cli/directory.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path2 = require("node:path");
  }
});

// src/cli/models.ts
function statOf(path, stat) {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isDirectory(path) {
  return path !== "-" && statOf(path, import_node_fs5.statSync)?.isDirectory() === true;
}
function modelOfCostMap(path) {
  const model = path.replace(COST_MAP_ENDING, ".tso");
  if ((0, import_node_fs5.existsSync)(model)) return [{ path: model }];
  complain(`Skipping ${path}: it is a cost map, and there is no ${model}.`);
  return [];
}
async function expand(path) {
  if (isDirectory(path)) return (await Promise.resolve().then(() => (init_directory(), directory_exports))).modelsUnder(path);
  return COST_MAP_ENDING.test(path) && (0, import_node_fs5.existsSync)(path) ? modelOfCostMap(path) : [{ path }];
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
  const beside = path === "-" ? void 0 : costMapPaths(path).find((map) => statOf(map, import_node_fs5.lstatSync));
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
async function loadModels(paths, costsPath, identify = import_node_path3.resolve) {
  const named = paths.length === 0 ? ["."] : paths;
  const expanded = [];
  for (const path of named) expanded.push(await expand(path));
  const found = distinct(expanded.flat(), identify);
  if (found.length === 0) {
    return named.filter(isDirectory).map((path) => ({ report: errorReport(path, [NO_MODELS]) }));
  }
  const givenCosts = costsPath === void 0 ? void 0 : readFile(costsPath, "cost map");
  return found.map((model) => load(model, givenCosts));
}
var import_node_fs5, import_node_path3, COST_MAP_ENDING, NO_MODELS;
var init_models = __esm({
  "src/cli/models.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path3 = require("node:path");
    init_report();
    init_beside();
    init_diagnostic();
    init_read_file();
    init_streams();
    COST_MAP_ENDING = /\.costs\.(json|csv)$/;
    NO_MODELS = fileDiagnostic(
      "error",
      "no-models",
      "This directory has no .tso file, other than any that git ignores. Name files of other formats one by one."
    );
  }
});

// src/engines/engine.ts
function now() {
  return process.uptime() * 1e3;
}
async function withSession({ engine, limits, effort }, program, use) {
  const session = engine.open(program, limits, effort);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}
var TIMEOUT, OUT_OF_MEMORY, OUT_OF_HEAP;
var init_engine = __esm({
  "src/engines/engine.ts"() {
    "use strict";
    TIMEOUT = {
      kind: "timeout",
      message: "The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges."
    };
    OUT_OF_MEMORY = {
      kind: "memory",
      message: "The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges."
    };
    OUT_OF_HEAP = {
      kind: "memory",
      message: "Node's heap limit ended the search. Raise it with NODE_OPTIONS=--max-old-space-size=MIB, or try fewer threads or smaller value ranges."
    };
  }
});

// src/program/expression.ts
function applyUnary(operator, operand) {
  return operator === "!" ? +(operand === 0) : -operand | 0;
}
function applyBinary(operator, left, right) {
  switch (operator) {
    case "*":
      return Math.imul(left, right);
    case "/":
      return left / right | 0;
    case "%":
      return left % right | 0;
    case "+":
      return left + right | 0;
    case "-":
      return left - right | 0;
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
    case "&":
      return left & right;
    case "^":
      return left ^ right;
    case "|":
      return left | right;
    case "&&":
      return +(left !== 0 && right !== 0);
    case "||":
      return +(left !== 0 || right !== 0);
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
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self));
    case "binary":
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self)
      );
  }
}
function leavesOf(expression, leaves = []) {
  if (expression.kind === "unary") leavesOf(expression.operand, leaves);
  else if (expression.kind === "binary") leavesOf(expression.right, leavesOf(expression.left, leaves));
  else leaves.push(expression);
  return leaves;
}
function registersOf(expression) {
  return leavesOf(expression).flatMap((leaf) => leaf.kind === "register" ? [leaf.register] : []);
}
var init_expression = __esm({
  "src/program/expression.ts"() {
    "use strict";
  }
});

// src/program/program.ts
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
function sharedAt({ shared }, address2) {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if (address2 < sorted[middle].address) high = middle;
    else if (address2 >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return void 0;
}
function initialValue(program, address2) {
  return sharedAt(program, address2)?.initial ?? 0;
}
function addressName(program, address2) {
  const shared = sharedAt(program, address2);
  return shared?.isArray ? `${shared.name}[${address2 - shared.address}]` : shared?.name;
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
      return [instruction.condition];
    default:
      return [];
  }
}
var sortedShared;
var init_program = __esm({
  "src/program/program.ts"() {
    "use strict";
    sortedShared = /* @__PURE__ */ new WeakMap();
  }
});

// src/attacks/tso-machine.ts
var ReplayError, TsoMachine;
var init_tso_machine = __esm({
  "src/attacks/tso-machine.ts"() {
    "use strict";
    init_expression();
    init_program();
    ReplayError = class extends Error {
    };
    TsoMachine = class {
      constructor(program) {
        this.program = program;
      }
      program;
      actions = [];
      processors = /* @__PURE__ */ new Map();
      memory = /* @__PURE__ */ new Map();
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
          case "load": {
            this.requireMemory(processor);
            const address2 = evaluate(instruction.address, registers, step.copy);
            const early = processor.latest.get(address2);
            const write2 = early ?? this.memory.get(address2);
            const value2 = write2?.value ?? initialValue(this.program, address2);
            registers[instruction.register] = value2;
            this.record(step, processor, "load", {
              address: address2,
              value: value2,
              issue: write2?.issue,
              early: early !== void 0
            });
            break;
          }
          case "store": {
            const address2 = evaluate(instruction.address, registers, step.copy);
            const write2 = { issue: index, address: address2, value: evaluate(instruction.value, registers, step.copy) };
            processor.buffer.push(write2);
            processor.latest.set(address2, write2);
            this.record(step, processor, "issue", { address: address2, value: write2.value });
            break;
          }
          case "mfence":
          case "lock":
          case "unlock":
            if (processor.buffer.length > 0)
              throw new ReplayError(`${instruction.kind} runs with a store buffered`);
            if (instruction.kind === "lock") {
              if (this.lock !== void 0) throw new ReplayError("the lock is taken twice");
              this.lock = { owner: processor, section: index };
            }
            this.record(step, processor, instruction.kind === "mfence" ? "fence" : instruction.kind);
            if (instruction.kind === "unlock") {
              if (this.lock?.owner !== processor) throw new ReplayError("unlock runs without the lock");
              this.lock = void 0;
            }
            break;
          default:
            if (instruction.kind === "assign")
              registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
            if (instruction.kind === "assert" && evaluate(instruction.condition, registers, step.copy) === 0)
              throw new ReplayError("a thread passes a false guard");
            this.record(step, processor, "local");
        }
        processor.label = transition.to;
        return index;
      }
      /** Moves the thread's buffered stores to memory, oldest first. */
      flush(instance) {
        const processor = this.processor(instance);
        for (const write2 of processor.buffer) {
          this.requireMemory(processor);
          this.memory.set(write2.address, write2);
          this.record(this.actions[write2.issue].step, processor, "store", write2);
        }
        processor.buffer = [];
        processor.latest.clear();
      }
      /** Whether the actions so far are a whole computation. */
      get isAtRest() {
        return this.lock === void 0 && [...this.processors.values()].every(({ buffer }) => buffer.length === 0);
      }
      record(step, processor, kind, access) {
        const section = this.lock?.owner === processor ? this.lock.section : void 0;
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
          const values = registers.map((register2) => register2.initial);
          processor = {
            id: this.processors.size,
            label: initial,
            registers: values,
            buffer: [],
            latest: /* @__PURE__ */ new Map()
          };
          this.processors.set(key, processor);
        }
        return processor;
      }
    };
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
function drainsBuffer({ kind }) {
  return kind === "mfence" || kind === "lock" || kind === "unlock";
}
function reach(thread, direction, starts, passes = () => true) {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === "forward";
  const reached = new Uint8Array(thread.labels.length);
  const work = [...starts];
  for (const label of work) reached[label] = 1;
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of forward ? outgoing[label] : incoming[label]) {
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes(transition, index)) {
        reached[next] = 1;
        work.push(next);
      }
    }
  }
  return reached;
}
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
var edgesByThread, UNLOCKED, LOCKED;
var init_control_flow = __esm({
  "src/program/control-flow.ts"() {
    "use strict";
    edgesByThread = /* @__PURE__ */ new WeakMap();
    UNLOCKED = 1;
    LOCKED = 2;
  }
});

// src/program/partial-values.ts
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
      return operand === UNKNOWN ? UNKNOWN : applyUnary(expression.operator, operand);
    }
    case "binary": {
      const { operator } = expression;
      const left = evaluatePartial(expression.left, registers, self);
      const right = evaluatePartial(expression.right, registers, self);
      if (left !== UNKNOWN && right !== UNKNOWN) return applyBinary(operator, left, right);
      const known = left === UNKNOWN ? right : left;
      if (operator === "&&" && known === 0) return 0;
      return operator === "||" && known !== 0 && known !== UNKNOWN ? 1 : UNKNOWN;
    }
  }
}
function mayHold(addresses, address2) {
  return addresses.has(address2) || addresses.has(UNKNOWN);
}
function mayOverlap(few, many) {
  if (few.has(UNKNOWN)) return many.size > 0;
  for (const address2 of few) if (mayHold(many, address2)) return true;
  return false;
}
var UNKNOWN;
var init_partial_values = __esm({
  "src/program/partial-values.ts"() {
    "use strict";
    init_expression();
    UNKNOWN = 2 ** 31;
  }
});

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
      return `(${expression.operator} ${expressionKey(expression.operand)})`;
    case "binary":
      return `(${expressionKey(expression.left)} ${expression.operator} ${expressionKey(expression.right)})`;
  }
}
function codeKey({ initial, labels, registers, transitions }) {
  let key = `${initial} ${labels.length} ${registers.map((register2) => register2.initial).join()}`;
  for (const { from, to, instruction } of transitions) {
    const target = "register" in instruction ? instruction.register : "";
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}
function repeatedTransitions({ threads }) {
  return threads.reduce((sum, code2) => {
    const { copies = 1, transitions } = code2;
    if (copies === "any" || copies === 1 || firstUseOfSelf(code2) === void 0) return sum;
    return sum + (copies - 1) * transitions.length;
  }, 0);
}
function rolesOf(program) {
  const roles = /* @__PURE__ */ new Map();
  const codes = /* @__PURE__ */ new Map();
  program.threads.forEach((code2, thread) => {
    const { copies = 1 } = code2;
    const unbounded = copies === "any";
    const text2 = unbounded ? `any ${thread}` : codeKey(code2);
    if (!codes.has(text2)) codes.set(text2, thread);
    const first = codes.get(text2);
    const usesSelf = !unbounded && copies > 1 && firstUseOfSelf(code2) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = usesSelf ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code: code2, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}
var init_roles = __esm({
  "src/program/roles.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// src/program/slice.ts
function sliceRoles(roles, table2, criterion, watch) {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = /* @__PURE__ */ new Set();
  const isLive = roles.map(() => []);
  const storesTo = /* @__PURE__ */ new Map();
  const work = [];
  let livePairs = 0;
  const enliven = (role, label, register2) => {
    const labels = isLive[role][register2] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register2);
    work.push([role, label, register2]);
  };
  const use = (role, label, expression) => {
    for (const register2 of registersOf(expression)) enliven(role, label, register2);
  };
  const needContents = (address2) => {
    if (relevant.has(address2)) return;
    relevant.add(address2);
    for (const key of address2 === UNKNOWN ? [...storesTo.keys()] : [address2, UNKNOWN]) {
      for (const [role, index] of storesTo.get(key) ?? []) need(role, index);
      storesTo.delete(key);
    }
  };
  const need = (role, index) => {
    if (byRole[role].needed[index]) return;
    byRole[role].needed[index] = 1;
    const { from, instruction } = roles[role].code.transitions[index];
    if (instruction.kind === "load") table2[role][index].forEach(needContents);
    else for (const expression of expressionsOf(instruction)) use(role, from, expression);
  };
  roles.forEach(({ code: code2 }, role) => {
    code2.transitions.forEach(({ from, instruction }, index) => {
      if (instruction.kind === "assert" && (criterion === "guards" || registersOf(instruction.condition).length === 0))
        need(role, index);
      if (instruction.kind === "load" || instruction.kind === "store") use(role, from, instruction.address);
      if (instruction.kind !== "store") return;
      for (const address2 of table2[role][index]) {
        if (!storesTo.has(address2)) storesTo.set(address2, []);
        storesTo.get(address2)?.push([role, index]);
      }
    });
  });
  for (let item = work.pop(); item !== void 0; item = work.pop()) {
    const [role, label, register2] = item;
    const { code: code2 } = roles[role];
    for (const index of edgesOf(code2).incoming[label]) {
      const { from, instruction } = code2.transitions[index];
      const defines = "register" in instruction && instruction.register === register2;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register2);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register2);
    }
  }
  return { byRole, relevant };
}
var PAIRS_PER_WATCH, Slice;
var init_slice = __esm({
  "src/program/slice.ts"() {
    "use strict";
    init_control_flow();
    init_expression();
    init_partial_values();
    init_program();
    PAIRS_PER_WATCH = 4096;
    Slice = class {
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
        return this.live[initial].map((register2) => registers[register2].initial);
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
        return live.map((register2) => registers[register2]);
      }
      spread(label, valuation) {
        const live = this.live[label];
        for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
        return this.registers;
      }
    };
  }
});

// src/program/addresses.ts
function analyse(program) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const roles = rolesOf(program);
    const rolesOfThread = program.threads.map(() => []);
    roles.forEach(({ members }, role) => {
      for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
    });
    analysis = { roles, rolesOfThread, addresses: addressesOf(program, roles) };
    analyses.set(program, analysis);
  }
  return analysis;
}
function addressesOf(program, roles) {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written).run();
  } catch (error) {
    if (error instanceof TooMuchWork) return written;
    throw error;
  }
}
function writtenAddresses(roles) {
  return roles.map(({ code: code2, self }) => {
    const registers = code2.registers.map(() => UNKNOWN);
    return code2.transitions.map(
      ({ instruction }) => "address" in instruction ? /* @__PURE__ */ new Set([evaluatePartial(instruction.address, registers, self)]) : NONE
    );
  });
}
var VALUES_PER_ADDRESS, VALUATIONS_PER_LABEL, VALUATIONS_IN_ALL, MOST_WORK, WORK_PER_VALUATION, TooMuchWork, NONE, analyses, ValueFlow;
var init_addresses = __esm({
  "src/program/addresses.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    init_program();
    init_roles();
    init_slice();
    VALUES_PER_ADDRESS = 64;
    VALUATIONS_PER_LABEL = 256;
    VALUATIONS_IN_ALL = 2e5;
    MOST_WORK = 2e7;
    WORK_PER_VALUATION = 8;
    TooMuchWork = class extends Error {
    };
    NONE = /* @__PURE__ */ new Set();
    analyses = /* @__PURE__ */ new WeakMap();
    ValueFlow = class {
      constructor(program, roles, written) {
        this.program = program;
        this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
          if (livePairs > MOST_WORK) throw new TooMuchWork();
        }).byRole;
        this.table = roles.map(({ code: code2 }) => code2.transitions.map(() => /* @__PURE__ */ new Set()));
        this.arrivals = roles.map(() => []);
        const accesses = written.reduce((sum, role) => sum + role.filter((set2) => set2 !== NONE).length, 0);
        this.perLabel = Math.max(2, Math.min(VALUATIONS_PER_LABEL, Math.floor(VALUATIONS_IN_ALL / accesses)));
      }
      program;
      slices;
      table;
      arrivals;
      memory = /* @__PURE__ */ new Map();
      work = [];
      perLabel;
      /** Set by a store that may go anywhere. */
      clobbered = false;
      workDone = 0;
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
        if (this.workDone > MOST_WORK) throw new TooMuchWork();
        const arrivals = this.arrivals[role][label] ??= { seen: /* @__PURE__ */ new Set() };
        const key = valuation.join();
        if (arrivals.seen.has(key)) return;
        if (arrivals.seen.size < this.perLabel) {
          arrivals.seen.add(key);
          this.work.push([role, label, valuation]);
          return;
        }
        const before = arrivals.merged;
        if (before?.every((value2, i) => value2 === UNKNOWN || value2 === valuation[i])) return;
        arrivals.merged = before?.map((value2, i) => value2 === valuation[i] ? value2 : UNKNOWN) ?? valuation;
        this.work.push([role, label, arrivals.merged]);
      }
      step(role, index, valuation) {
        const slice = this.slices[role];
        const transition = slice.role.code.transitions[index];
        const { from, instruction } = transition;
        const proceed = (result) => this.arrive(role, transition.to, slice.after(transition, valuation, result));
        let address2 = UNKNOWN;
        if ("address" in instruction) {
          address2 = slice.evaluate(instruction.address, from, valuation);
          this.table[role][index].add(address2);
        }
        if (!slice.needed[index]) return proceed(UNKNOWN);
        switch (instruction.kind) {
          case "load":
            return this.load(address2, proceed);
          case "store":
            this.store(address2, slice.evaluate(instruction.value, from, valuation));
            return proceed(UNKNOWN);
          case "assign":
            return proceed(slice.evaluate(instruction.value, from, valuation));
          default:
            if (instruction.kind !== "assert" || slice.evaluate(instruction.condition, from, valuation) !== 0)
              proceed(UNKNOWN);
        }
      }
      contents(address2) {
        let contents = this.memory.get(address2);
        if (contents === void 0) {
          const first = this.clobbered || address2 === UNKNOWN ? UNKNOWN : initialValue(this.program, address2);
          contents = { values: /* @__PURE__ */ new Set([first]), readers: [] };
          this.memory.set(address2, contents);
        }
        return contents;
      }
      load(address2, reader) {
        const { values, readers } = this.contents(address2);
        if (values.has(UNKNOWN)) return reader(UNKNOWN);
        readers.push(reader);
        for (const value2 of values) reader(value2);
      }
      store(address2, stored) {
        if (address2 === UNKNOWN && !this.clobbered) {
          this.clobbered = true;
          for (const known of this.memory.keys()) this.store(known, UNKNOWN);
        }
        const { values, readers } = this.contents(address2);
        if (values.has(stored) || values.has(UNKNOWN)) return;
        const value2 = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
        values.add(value2);
        for (const reader of readers) reader(value2);
      }
    };
  }
});

// src/engines/builtin/layout.ts
var PHASE, TARGET, ATTACKER, FIRST_SLOT, SEQUENTIAL, DELAYING_ALONE, DELAYING, CLOSING, Outgrown, Layout;
var init_layout2 = __esm({
  "src/engines/builtin/layout.ts"() {
    "use strict";
    PHASE = 0;
    TARGET = 1;
    ATTACKER = 2;
    FIRST_SLOT = 3;
    SEQUENTIAL = 0;
    DELAYING_ALONE = 1;
    DELAYING = 2;
    CLOSING = 3;
    Outgrown = class extends Error {
      constructor(field = PHASE, value2 = 0) {
        super("A state outgrew its layout.");
        this.field = field;
        this.value = value2;
      }
      field;
      value;
    };
    Layout = class {
      constructor(slots, widths) {
        this.widths = widths;
        this.firstCell = FIRST_SLOT + slots;
        this.cells = (widths.length - this.firstCell) / 2;
        this.spots = new Int32Array(3 * widths.length);
        const bits = [0];
        let used = 0;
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
          });
          return bits.length;
        };
        this.sequentialWords = place(true);
        this.words = place(false);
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
      /** Three numbers a field: word, shift and mask. */
      spots;
      /** The field with the number of the cell's value in memory. */
      memory(cell3) {
        return this.firstCell + 2 * cell3;
      }
      /**
       * The field for the paper's two auxiliary addresses, which are never needed at the same time: (a, d), the
       * buffered value's number plus 1, while the attacker delays; and (a, hb), the access type, when `CLOSING`.
       */
      auxiliary(cell3) {
        return this.firstCell + 2 * cell3 + 1;
      }
      get(state, field) {
        const { spots } = this;
        const at = 3 * field;
        return state[spots[at]] >> spots[at + 1] & spots[at + 2];
      }
      set(state, field, value2) {
        const { spots } = this;
        const at = 3 * field;
        const word = spots[at];
        const shift = spots[at + 1];
        const mask = spots[at + 2];
        if (value2 > mask) throw new Outgrown(field, value2);
        state[word] = state[word] & ~(mask << shift) | value2 << shift;
      }
    };
  }
});

// src/engines/builtin/automaton.ts
function keyOf({ label, valuation }) {
  return `${label} ${valuation.join()}`;
}
function pathOf(end) {
  const path = [];
  for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}
var LOAD, STORE, LOCK, UNLOCK, LOCAL, DONE, LOCAL_STEPS, BYTES_PER_LOCAL, BYTES_PER_MOVE, UnknownAddress, Automaton;
var init_automaton = __esm({
  "src/engines/builtin/automaton.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    init_program();
    LOAD = 0;
    STORE = 1;
    LOCK = 2;
    UNLOCK = 3;
    LOCAL = 4;
    DONE = 0;
    LOCAL_STEPS = 256;
    BYTES_PER_LOCAL = 220;
    BYTES_PER_MOVE = 260;
    UnknownAddress = class extends Error {
    };
    Automaton = class {
      /** From a label that is not `alive`, nothing that matters can be reached along transitions that `allows`. */
      constructor(slice, around, alive, allows = () => true) {
        this.slice = slice;
        this.around = around;
        this.alive = alive;
        this.allows = allows;
        this.outgoing = edgesOf(slice.role.code).outgoing;
        this.transitions = slice.role.code.transitions;
      }
      slice;
      around;
      alive;
      allows;
      /** By local state; filled by `expand`. */
      moves = [[]];
      locals = [void 0];
      ids = /* @__PURE__ */ new Map();
      outgoing;
      transitions;
      get size() {
        return this.locals.length;
      }
      initial() {
        return this.intern(this.start());
      }
      /** The local state after `move`, which may belong to another automaton of the role. */
      after(move, loaded) {
        return this.intern(this.finish(move, loaded));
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
        const moves = [];
        const trails = [this.locals[local]];
        const seen = /* @__PURE__ */ new Set();
        for (const trail of trails) {
          if (trails.length > LOCAL_STEPS && trail !== trails[0]) {
            moves.push({ kind: LOCAL, trail, transition: -1, cell: 0, value: 0, next: [] });
            continue;
          }
          for (const index of this.outgoing[trail.label]) {
            const outcome = this.attempt(trail, index);
            if (outcome === "visible") moves.push(this.move(trail, index));
            else if (outcome !== "blocked" && this.alive[outcome.label] && !seen.has(keyOf(outcome))) {
              seen.add(keyOf(outcome));
              trails.push(outcome);
            }
          }
        }
        this.around.meter.charge(BYTES_PER_MOVE * moves.length + BYTES_PER_LOCAL / 2 * trails.length);
        return this.moves[local] = moves;
      }
      start() {
        return this.settle({ label: this.slice.role.code.initial, valuation: this.slice.initial() });
      }
      finish(move, loaded) {
        if (move.kind === LOCAL) return move.trail;
        const result = move.kind === LOAD ? this.around.cells.values[move.cell][loaded] : 0;
        return this.settle(this.take(move.trail, move.transition, result));
      }
      /** Takes local steps for as long as the thread has no choice, so that fewer local states differ. */
      settle(from) {
        let trail = from;
        for (let steps = 0; steps < LOCAL_STEPS && this.alive[trail.label]; steps++) {
          let only;
          for (const index of this.outgoing[trail.label]) {
            const outcome = this.attempt(trail, index);
            if (outcome === "blocked") continue;
            if (outcome === "visible" || only !== void 0) return trail;
            only = outcome;
          }
          if (only === void 0) return { ...trail, label: -1 };
          trail = only;
        }
        return trail;
      }
      intern(trail) {
        const { label, valuation } = trail;
        if (label < 0 || !this.alive[label]) return DONE;
        const key = keyOf(trail);
        let id = this.ids.get(key);
        if (id === void 0) {
          id = this.locals.push({ label, valuation }) - 1;
          this.moves.push(void 0);
          this.ids.set(key, id);
          this.around.meter.charge(BYTES_PER_LOCAL + 16 * valuation.length);
        }
        return id;
      }
      /** Takes the transition if it is a local step. */
      attempt(trail, index) {
        const transition = this.transitions[index];
        if (!this.allows(transition)) return "blocked";
        const { instruction } = transition;
        const { label, valuation } = trail;
        switch (instruction.kind) {
          case "assert":
            return this.slice.evaluate(instruction.condition, label, valuation) === 0 ? "blocked" : this.take(trail, index, 0);
          case "assign":
            return this.take(trail, index, this.computed(trail, index));
          case "load":
          case "store": {
            const address2 = this.slice.evaluate(instruction.address, label, valuation);
            if (!this.around.isQuiet(address2)) return "visible";
            return this.take(trail, index, initialValue(this.around.program, address2));
          }
          case "mfence":
          case "skip":
            return this.take(trail, index, 0);
          default:
            return "visible";
        }
      }
      take(previous, index, result) {
        this.around.meter.tick();
        const transition = this.transitions[index];
        const valuation = this.slice.after(transition, previous.valuation, result);
        return { label: transition.to, valuation, transition: index, previous };
      }
      /** The value that an assignment or a store computes, if it matters. */
      computed({ label, valuation }, index) {
        const transition = this.transitions[index];
        if (!this.slice.needed[index] || !("value" in transition.instruction)) return 0;
        return this.around.widen(transition, this.slice.evaluate(transition.instruction.value, label, valuation));
      }
      move(trail, transition) {
        const { instruction } = this.transitions[transition];
        if (instruction.kind !== "load" && instruction.kind !== "store")
          return {
            kind: instruction.kind === "lock" ? LOCK : UNLOCK,
            trail,
            transition,
            cell: 0,
            value: 0,
            next: []
          };
        const address2 = this.slice.evaluate(instruction.address, trail.label, trail.valuation);
        if (address2 === UNKNOWN) throw new UnknownAddress();
        const { cells } = this.around;
        const cell3 = cells.cell(address2);
        if (instruction.kind === "load") return { kind: LOAD, trail, transition, cell: cell3, value: 0, next: [] };
        const value2 = cells.number(cell3, this.computed(trail, transition));
        return { kind: STORE, trail, transition, cell: cell3, value: value2, next: [] };
      }
    };
  }
});

// src/engines/builtin/sections.ts
function movesOf(space, automaton, local) {
  let moves = automaton.moves[local];
  if (moves === void 0) {
    moves = automaton.expand(local);
    space.requireCells();
  }
  return moves;
}
function localAfter(automaton, move, loaded) {
  return move.next[loaded] ??= automaton.after(move, loaded);
}
function extend(space, automaton, previous, move) {
  let { effects } = previous;
  let loaded = 0;
  if (move.kind === LOAD || move.kind === STORE) {
    let at = 0;
    while (at < effects.length && effects[at] !== move.cell) at += 2;
    const before = at < effects.length ? effects[at + 1] : ONLY_LOADED;
    if (move.kind === LOAD)
      loaded = before === ONLY_LOADED ? space.layout.get(space.current, space.layout.memory(move.cell)) : before;
    const changed = effects.slice();
    changed[at] = move.cell;
    changed[at + 1] = move.kind === STORE ? move.value : before;
    effects = changed;
  }
  return { move, loaded, previous, local: localAfter(automaton, move, loaded), effects };
}
function completeSections(space, automaton, lock) {
  const complete2 = [];
  const local = localAfter(automaton, lock, 0);
  const open = [{ move: lock, loaded: 0, previous: void 0, local, effects: [] }];
  let seen;
  let scratchBytes = 0;
  for (let section = open.pop(), steps = 0; section !== void 0; section = open.pop(), steps++) {
    if (steps > SHORT) {
      const key = `${section.local} ${section.effects.join()}`;
      if ((seen ??= /* @__PURE__ */ new Set()).has(key)) continue;
      seen.add(key);
      scratchBytes += 200 + 16 * section.effects.length;
      if (seen.size % 256 === 0) space.compiled.meter.check(scratchBytes);
    }
    for (const move of movesOf(space, automaton, section.local)) {
      if (move.kind !== LOCK)
        (move.kind === UNLOCK ? complete2 : open).push(extend(space, automaton, section, move));
    }
  }
  return complete2;
}
var ONLY_LOADED, SHORT;
var init_sections = __esm({
  "src/engines/builtin/sections.ts"() {
    "use strict";
    init_automaton();
    ONLY_LOADED = -1;
    SHORT = 16;
  }
});

// src/engines/builtin/successors.ts
function slotValue(local, onPath) {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}
var LOAD_ACCESS, STORE_ACCESS, NO_SLOT, Successors;
var init_successors = __esm({
  "src/engines/builtin/successors.ts"() {
    "use strict";
    init_partial_values();
    init_automaton();
    init_layout2();
    init_sections();
    LOAD_ACCESS = 1;
    STORE_ACCESS = 2;
    NO_SLOT = -1;
    Successors = class {
      constructor(space, emit) {
        this.space = space;
        this.emit = emit;
      }
      space;
      emit;
      /** Whether a helper has accessed the address of the delayed store in `space.next`: the paper's success flag. */
      isGoal() {
        const { layout, next } = this.space;
        return layout.get(next, PHASE) === CLOSING && layout.get(next, layout.auxiliary(layout.get(next, TARGET))) !== 0;
      }
      /** The steps of every thread in a slot. Of equal threads in equal local states, one stands for all. */
      helpers() {
        for (let slot = 0; slot < this.space.slotRoles.length; slot++) if (!this.repeats(slot)) this.helper(slot);
      }
      helper(slot) {
        const { space } = this;
        const { layout, current, next } = space;
        const automaton = space.compiled.automata[space.slotRoles[slot]];
        const held = layout.get(current, FIRST_SLOT + slot);
        const closing = layout.get(current, PHASE) === CLOSING;
        const mustJoin = closing && (held & 1) === 0;
        const moves = movesOf(space, automaton, held >> 1);
        for (let i = 0; i < moves.length; i++) {
          const move = moves[i];
          const { kind, cell: cell3 } = move;
          if (kind === LOCK) {
            this.section(slot, automaton, move, closing, mustJoin);
          } else if (kind === LOAD) {
            if (mustJoin && !this.joins(cell3, LOAD_ACCESS)) continue;
            const loaded = layout.get(current, layout.memory(cell3));
            const local = localAfter(automaton, move, loaded);
            if (!closing && (local === DONE || local === held >> 1)) continue;
            this.begin(slot, local, closing);
            if (closing) this.mark(cell3, LOAD_ACCESS);
            this.emit(slot, move, loaded);
          } else if (kind === STORE) {
            if (mustJoin && !this.joins(cell3, STORE_ACCESS)) continue;
            this.begin(slot, localAfter(automaton, move, 0), closing);
            layout.set(next, layout.memory(cell3), move.value);
            if (closing) this.mark(cell3, STORE_ACCESS);
            this.emit(slot, move, 0);
          } else if (kind === LOCAL && !mustJoin) {
            this.begin(slot, localAfter(automaton, move, 0), closing);
            this.emit(slot, move, 0);
          }
        }
      }
      /** From a `SEQUENTIAL` state: the thread in `slot`, if it has the attacker's role, delays its first store. */
      startDelaying(attacker, slot) {
        const { space } = this;
        if (space.slotRoles[slot] !== attacker.role || this.repeats(slot)) return;
        const { layout, current, next } = space;
        const held = layout.get(current, FIRST_SLOT + slot);
        for (const move of movesOf(space, space.compiled.automata[attacker.role], held >> 1)) {
          if (move.kind !== STORE || !attacker.chosen[move.transition]) continue;
          let local = attacker.entries.get(move);
          if (local === void 0) attacker.entries.set(move, local = attacker.automaton.after(move, 0));
          if (local === DONE) continue;
          this.begin(slot, DONE, false);
          layout.set(next, PHASE, DELAYING_ALONE);
          layout.set(next, TARGET, move.cell);
          layout.set(next, ATTACKER, local);
          this.buffer(attacker, move);
          this.emit(slot, move, 0);
        }
      }
      /**
       * The attacker's steps while it delays. Tells whether the helpers must be tried in this state too: only
       * between two of its loads from memory, since its other steps commute with all of theirs.
       */
      delay(attacker) {
        const { space } = this;
        const { layout, current, next } = space;
        const { automaton } = attacker;
        let readsMemory = false;
        for (const move of movesOf(space, automaton, layout.get(current, ATTACKER))) {
          let loaded = 0;
          let fromMemory = false;
          if (move.kind === LOAD) {
            const buffered = layout.get(current, layout.auxiliary(move.cell));
            fromMemory = buffered === 0;
            loaded = fromMemory ? layout.get(current, layout.memory(move.cell)) : buffered - 1;
            if (fromMemory && attacker.chosen[move.transition]) this.overtake(move, loaded);
            readsMemory ||= fromMemory;
          }
          const local = localAfter(automaton, move, loaded);
          if (local === DONE) continue;
          this.copy();
          layout.set(next, ATTACKER, local);
          if (fromMemory) layout.set(next, PHASE, DELAYING);
          if (move.kind === STORE) this.buffer(attacker, move);
          this.emit(NO_SLOT, move, loaded);
        }
        return readsMemory && layout.get(current, PHASE) === DELAYING;
      }
      /** Whether some helper's very next step can overwrite the cell, as the first step of a path must. */
      canOverwrite(cell3) {
        const { space } = this;
        return space.slotRoles.some((role, slot) => {
          const local = space.layout.get(space.current, FIRST_SLOT + slot) >> 1;
          return movesOf(space, space.compiled.automata[role], local).some(
            (move) => move.kind === LOCK || move.kind === STORE && move.cell === cell3
          );
        });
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
      buffer(attacker, { cell: cell3, value: value2 }) {
        const { layout, next, compiled } = this.space;
        if (mayHold(attacker.loaded, compiled.cells.addresses[cell3]))
          layout.set(next, layout.auxiliary(cell3), value2 + 1);
      }
      section(slot, automaton, lock, closing, mustJoin) {
        const { layout, next } = this.space;
        for (const section of completeSections(this.space, automaton, lock)) {
          const { effects } = section;
          let allowed = !mustJoin;
          this.begin(slot, section.local, closing);
          for (let i = 0; i < effects.length; i += 2) {
            const cell3 = effects[i];
            const access = effects[i + 1] === ONLY_LOADED ? LOAD_ACCESS : STORE_ACCESS;
            allowed ||= this.joins(cell3, access);
            if (access === STORE_ACCESS) layout.set(next, layout.memory(cell3), effects[i + 1]);
            if (closing) this.mark(cell3, access);
          }
          if (allowed) this.emit(slot, lock, 0, section);
        }
      }
      /** A store follows any earlier access of the path, and a load follows a store. */
      joins(cell3, access) {
        const { layout, current } = this.space;
        return layout.get(current, layout.auxiliary(cell3)) >= (access === STORE_ACCESS ? LOAD_ACCESS : STORE_ACCESS);
      }
      mark(cell3, access) {
        const { layout, next } = this.space;
        if (layout.get(next, layout.auxiliary(cell3)) < access) layout.set(next, layout.auxiliary(cell3), access);
      }
      repeats(slot) {
        const { layout, current, slotRoles } = this.space;
        return slot > 0 && slotRoles[slot - 1] === slotRoles[slot] && layout.get(current, FIRST_SLOT + slot - 1) === layout.get(current, FIRST_SLOT + slot);
      }
      begin(slot, local, onPath) {
        this.copy();
        this.space.setSlot(slot, slotValue(local, onPath));
      }
      copy() {
        const { current, next } = this.space;
        for (let i = 0; i < next.length; i++) next[i] = current[i];
      }
    };
  }
});

// src/engines/builtin/schedule-builder.ts
function movesIn({ move, loaded, section }) {
  if (section === void 0) return [{ move, loaded }];
  const parts = [];
  for (let part = section; part !== void 0; part = part.previous) parts.push(part);
  return parts.reverse();
}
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
    const runner = inCopy ? steps[store].runner : runners.find(({ role, held }) => role === hop.role && held === hop.held);
    if (runner === void 0) throw new Error("A path moves a thread that is not there.");
    const helps = !inCopy && hop.kind !== "first-store";
    const automaton = helps ? automata[hop.role] : attacker.automaton;
    for (const { move, loaded } of movesIn(hop)) {
      const { transitions, position } = automaton.path(move, loaded);
      if (hop.kind === "first-store") store = steps.length + position;
      if (hop.kind === "last-load") load2 = steps.length + position;
      run3(runner, hop.kind === "last-load" ? transitions.slice(0, position + 1) : transitions);
      runner.held = slotValue(
        helps ? localAfter(automaton, move, loaded) : DONE,
        hop.kind === "helper-on-path"
      );
    }
  }
  return { steps, store, load: load2 };
}
function cast(roles, schedule, thread) {
  const instances = /* @__PURE__ */ new Map();
  const free = roles.map(({ members }) => [...members]);
  const assign = (runner, wanted) => {
    const members = free[runner.role];
    const at = members.findIndex((member) => wanted === void 0 || member.thread === wanted);
    const [instance] = members.splice(at, 1);
    if (roles[runner.role].unbounded) members.push({ ...instance, copy: instance.copy + 1 });
    instances.set(runner, instance);
    return instance;
  };
  assign(schedule.steps[schedule.store].runner, thread);
  const steps = schedule.steps.map(({ runner, transition }) => ({
    ...instances.get(runner) ?? assign(runner),
    transition
  }));
  return { ...schedule, steps };
}
var init_schedule_builder = __esm({
  "src/engines/builtin/schedule-builder.ts"() {
    "use strict";
    init_automaton();
    init_sections();
    init_successors();
  }
});

// src/engines/builtin/attack-search.ts
var IN_PREFIX, IN_DELAYING, IN_CLOSING, NO_ORIGIN, Prefix, AttackSearch;
var init_attack_search = __esm({
  "src/engines/builtin/attack-search.ts"() {
    "use strict";
    init_layout2();
    init_schedule_builder();
    init_successors();
    IN_PREFIX = 0;
    IN_DELAYING = 1;
    IN_CLOSING = 2;
    NO_ORIGIN = -1;
    Prefix = class {
      constructor(space) {
        this.space = space;
        this.store = space.createStore("sequential");
        this.successors = new Successors(space, () => this.store.add(space.next, 4 * this.expanded + IN_PREFIX));
      }
      space;
      store;
      expanded = 0;
      successors;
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
          this.successors.helpers();
        }
        return id < store.size;
      }
    };
    AttackSearch = class {
      constructor(prefix, attacker) {
        this.prefix = prefix;
        this.attacker = attacker;
        this.space = prefix.space;
        this.stores = [prefix.store, this.space.createStore("all"), this.space.createStore("all")];
        this.successors = new Successors(this.space, (slot, move) => this.keep(slot, move));
      }
      prefix;
      attacker;
      /** How many states have been expanded. */
      work = 0;
      space;
      stores;
      /** For each store, the number of the first state that has not been expanded. */
      cursors = [0, 0, 0];
      successors;
      expanding = NO_ORIGIN;
      goal;
      batch = 1;
      /** Expands about `work` more states. */
      advance(work) {
        const until = this.work + work;
        return this.space.run(() => {
          while (this.goal === void 0 && this.work < until) {
            const before = this.work;
            this.drain(IN_PREFIX, this.batch);
            this.drain(IN_DELAYING, 8 * this.batch);
            this.drain(IN_CLOSING, 16 * this.batch);
            if (this.work === before) return "unreachable";
            this.batch = Math.min(this.batch + 1, 64);
          }
          return this.goal === void 0 ? "undecided" : "reachable";
        });
      }
      /** Only once `advance` has said `reachable`. */
      witness() {
        const hops = [];
        for (let state = this.goal ?? NO_ORIGIN; ; ) {
          const origin = this.stores[state & 3].origin(state >> 2);
          if (origin === NO_ORIGIN) return unfold(this.space, this.attacker, hops.reverse());
          hops.push(this.space.run(() => this.hop(origin, state)));
          state = origin;
        }
      }
      release() {
        this.space.release(this.stores.slice(IN_DELAYING));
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
        if (which === IN_PREFIX) {
          for (let slot = 0; slot < this.space.slotRoles.length; slot++)
            successors.startDelaying(this.attacker, slot);
        } else if (which === IN_CLOSING || successors.delay(this.attacker)) {
          successors.helpers();
        }
      }
      keep(slot, move) {
        const { layout, next } = this.space;
        if (layout.get(next, PHASE) !== CLOSING) {
          this.stores[IN_DELAYING].add(next, this.expanding);
        } else if (slot !== NO_SLOT || this.successors.canOverwrite(move.cell)) {
          const id = this.stores[IN_CLOSING].add(next, this.expanding);
          if (this.successors.isGoal()) this.goal ??= 4 * id + IN_CLOSING;
        }
      }
      /** States keep only their origin, so the step between two is found by expanding the first again. */
      hop(from, to) {
        const { space } = this;
        let found;
        const emit = (slot, move, loaded, section) => {
          if (found !== void 0 || !this.stores[to & 3].matches(to >> 2, space.next)) return;
          let kind = (to & 3) === IN_CLOSING ? "helper-on-path" : "helper";
          if (slot === NO_SLOT) kind = (to & 3) === IN_CLOSING ? "last-load" : "delaying";
          else if ((from & 3) === IN_PREFIX && (to & 3) === IN_DELAYING) kind = "first-store";
          const held = slot === NO_SLOT ? 0 : space.layout.get(space.current, FIRST_SLOT + slot);
          found = { kind, role: space.slotRoles[slot], held, move, loaded, section };
        };
        const successors = new Successors(space, emit);
        this.stores[from & 3].read(from >> 2, space.current);
        if ((to & 3) === IN_PREFIX) successors.helpers();
        else this.expand(successors, from & 3);
        if (found === void 0) throw new Error("A stored state does not follow from its origin.");
        return found;
      }
    };
  }
});

// src/attacks/helper-paths.ts
var MOST_WORK2, WORK_PER_ROLE, HelperPaths;
var init_helper_paths = __esm({
  "src/attacks/helper-paths.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    MOST_WORK2 = 1e7;
    WORK_PER_ROLE = 8;
    HelperPaths = class {
      constructor(analysis) {
        this.analysis = analysis;
        const pass = analysis.roles.reduce((sum, { code: code2 }) => sum + WORK_PER_ROLE + code2.transitions.length, 0);
        this.questionsLeft = Math.floor(MOST_WORK2 / pass);
        this.lockStates = analysis.roles.map(({ code: code2 }) => lockStates(code2));
        analysis.roles.forEach(({ code: code2 }, role) => {
          code2.transitions.forEach(({ from, instruction: { kind } }, index) => {
            if (kind !== "load" && kind !== "store" || !this.lockStates[role][from]) return;
            for (const address2 of analysis.addresses[role][index]) {
              if (!this.sites[kind].has(address2)) this.sites[kind].set(address2, []);
              this.sites[kind].get(address2)?.push([role, index]);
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
        if (this.questionsLeft-- <= 0) return /* @__PURE__ */ new Set([UNKNOWN]);
        const { roles, addresses } = this.analysis;
        const helps = (role) => role !== attacker || roles[role].unbounded || roles[role].members.length > 1;
        const accessed = /* @__PURE__ */ new Set();
        const onPath = roles.map(({ code: code2 }) => new Uint8Array(code2.transitions.length));
        const admitted = { load: /* @__PURE__ */ new Set(), store: /* @__PURE__ */ new Set() };
        const work = [];
        const join5 = (site) => {
          const [role, index] = site;
          if (onPath[role][index] || !helps(role)) return;
          onPath[role][index] = 1;
          work.push(site);
        };
        const admit = (kind, address2) => {
          for (const key of address2 === UNKNOWN ? this.sites[kind].keys() : [address2, UNKNOWN]) {
            if (admitted[kind].has(key)) continue;
            admitted[kind].add(key);
            this.sites[kind].get(key)?.forEach(join5);
          }
        };
        for (const address2 of loaded) admit("store", address2);
        for (let site = work.pop(); site !== void 0; site = work.pop()) {
          const [role, index] = site;
          const { from, to, instruction } = roles[role].code.transitions[index];
          for (const address2 of addresses[role][index]) {
            accessed.add(address2);
            admit("store", address2);
            if (instruction.kind === "store") admit("load", address2);
          }
          const { outgoing, incoming } = edgesOf(roles[role].code);
          for (const next of outgoing[to]) join5([role, next]);
          if (this.lockStates[role][from] & LOCKED) for (const earlier of incoming[from]) join5([role, earlier]);
        }
        return accessed;
      }
    };
  }
});

// src/attacks/candidates.ts
function keepsDelaying(fences) {
  const fenced = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced.has(from);
}
function unlockedAccesses(code2) {
  const states = lockStates(code2);
  const stores = [];
  const loads = [];
  code2.transitions.forEach(({ from, instruction: { kind } }, index) => {
    if (!(states[from] & UNLOCKED)) return;
    if (kind === "store") stores.push(index);
    if (kind === "load") loads.push(index);
  });
  return { stores, loads };
}
function connected(code2, pairs, passes) {
  const { transitions } = code2;
  const open = pairs.loads.filter((load2) => passes(transitions[load2], load2));
  const before = reach(
    code2,
    "backward",
    open.map((load2) => transitions[load2].from),
    passes
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code2,
    "forward",
    stores.map((store) => transitions[store].to),
    passes
  );
  return { stores, loads: open.filter((load2) => after[transitions[load2].from]) };
}
function controlFlowGoals(program) {
  return program.threads.map((code2, thread) => ({
    thread,
    fences: [],
    ...connected(code2, unlockedAccesses(code2), keepsDelaying([]))
  })).filter(({ stores }) => stores.length > 0);
}
var MOST_GROUPS, MOST_GROUPS_OF_ALL_COPIES, Candidates;
var init_candidates = __esm({
  "src/attacks/candidates.ts"() {
    "use strict";
    init_addresses();
    init_control_flow();
    init_partial_values();
    init_helper_paths();
    MOST_GROUPS = 64;
    MOST_GROUPS_OF_ALL_COPIES = 256;
    Candidates = class {
      constructor(program) {
        this.program = program;
      }
      program;
      helperPaths;
      accesses = [];
      groups = [];
      /** Nothing, when `fences` leave the thread no attack. `stores` narrows the question. */
      goal(thread, fences, stores) {
        const code2 = this.program.threads[thread];
        const accesses = this.accesses[thread] ??= unlockedAccesses(code2);
        const passes = keepsDelaying(fences);
        const possible = connected(code2, { stores: stores ?? accesses.stores, loads: accesses.loads }, passes);
        if (possible.stores.length === 0) return void 0;
        const openLoads = new Set(possible.loads);
        const found = (this.groups[thread] ??= this.groupLoads(thread)).flatMap((group) => {
          const loads = group.loads.filter((load2) => openLoads.has(load2));
          return loads.length === 0 ? [] : [this.narrow(thread, group, { stores: possible.stores, loads }, passes)];
        });
        const union = (key) => [...new Set(found.flatMap((pairs) => pairs[key]))].sort((a, b) => a - b);
        const goal = { thread, fences, stores: union("stores"), loads: union("loads") };
        return goal.stores.length === 0 ? void 0 : goal;
      }
      narrow(thread, group, pairs, passes) {
        const analysis = analyse(this.program);
        const addresses = analysis.addresses[group.role];
        if (group.reachedStores === void 0) {
          const reached = (this.helperPaths ??= new HelperPaths(analysis)).from(group.role, group.addresses);
          group.reachedStores = new Set(
            this.accesses[thread].stores.filter((store) => mayOverlap(addresses[store], reached))
          );
        }
        const { reachedStores } = group;
        const code2 = this.program.threads[thread];
        const [only] = group.addresses;
        const shadows = (index) => group.addresses.size === 1 && only !== UNKNOWN && code2.transitions[index].instruction.kind === "store" && addresses[index].size === 1 && addresses[index].has(only);
        const stores = pairs.stores.filter((store) => reachedStores.has(store) && !shadows(store));
        if (stores.length === 0) return { stores, loads: [] };
        return connected(code2, { stores, loads: pairs.loads }, (step, index) => passes(step) && !shadows(index));
      }
      groupLoads(thread) {
        const { rolesOfThread, addresses } = analyse(this.program);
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
            for (const address2 of read) group.addresses.add(address2);
            group.loads.push(load2);
            groups.set(key, group);
          }
          return [...groups.values()];
        });
      }
    };
  }
});

// src/program/sharing.ts
function accessedBy({ roles, addresses }, role, ...kinds) {
  const accessed = /* @__PURE__ */ new Set();
  roles[role].code.transitions.forEach(({ instruction: { kind } }, index) => {
    if (kinds.some((each) => each === kind))
      for (const address2 of addresses[role][index]) accessed.add(address2);
  });
  return accessed;
}
function quietAddresses(analysis, relevant) {
  const written = /* @__PURE__ */ new Set();
  const users = /* @__PURE__ */ new Map();
  analysis.roles.forEach(({ members, unbounded }, role) => {
    for (const address2 of accessedBy(analysis, role, "store")) written.add(address2);
    for (const address2 of accessedBy(analysis, role, "load", "store"))
      users.set(address2, (users.get(address2) ?? 0) + (unbounded ? Infinity : members.length));
  });
  const isPrivate = (address2) => (users.get(address2) ?? 0) + (users.get(UNKNOWN) ?? 0) <= 1;
  return (address2) => address2 !== UNKNOWN && (!mayHold(written, address2) || isPrivate(address2) && !mayHold(relevant, address2));
}
var init_sharing = __esm({
  "src/program/sharing.ts"() {
    "use strict";
    init_partial_values();
  }
});

// src/engines/builtin/cells.ts
var BYTES_PER_VALUE, BYTES_PER_CELL, Cells;
var init_cells = __esm({
  "src/engines/builtin/cells.ts"() {
    "use strict";
    init_partial_values();
    init_program();
    BYTES_PER_VALUE = 48;
    BYTES_PER_CELL = 400;
    Cells = class {
      constructor(program, relevant, meter) {
        this.program = program;
        this.relevant = relevant;
        this.meter = meter;
      }
      program;
      relevant;
      meter;
      addresses = [];
      /** By cell. Number 0 is the initial value. */
      values = [];
      cellOf = /* @__PURE__ */ new Map();
      /** By cell; nothing where the contents do not matter. */
      numberOf = [];
      cell(address2) {
        let cell3 = this.cellOf.get(address2);
        if (cell3 === void 0) {
          const initial = initialValue(this.program, address2);
          cell3 = this.addresses.push(address2) - 1;
          this.cellOf.set(address2, cell3);
          this.values.push([initial]);
          this.numberOf.push(mayHold(this.relevant, address2) ? /* @__PURE__ */ new Map([[initial, 0]]) : void 0);
          this.meter.charge(BYTES_PER_CELL);
        }
        return cell3;
      }
      /** Where the contents do not matter, every value is number 0. */
      number(cell3, value2) {
        const numbers = this.numberOf[cell3];
        if (numbers === void 0) return 0;
        let number2 = numbers.get(value2);
        if (number2 === void 0) {
          number2 = this.values[cell3].push(value2) - 1;
          numbers.set(value2, number2);
          this.meter.charge(BYTES_PER_VALUE);
        }
        return number2;
      }
    };
  }
});

// src/engines/builtin/compiled-program.ts
var HIGHEST_CAP, BYTES_PER_LIVE_PAIR, VISIBLE, CompiledProgram;
var init_compiled_program = __esm({
  "src/engines/builtin/compiled-program.ts"() {
    "use strict";
    init_candidates();
    init_addresses();
    init_control_flow();
    init_partial_values();
    init_sharing();
    init_slice();
    init_automaton();
    init_cells();
    HIGHEST_CAP = 64;
    BYTES_PER_LIVE_PAIR = 16;
    VISIBLE = /* @__PURE__ */ new Set(["load", "store", "lock", "unlock"]);
    CompiledProgram = class {
      constructor(program, meter, abstraction) {
        this.program = program;
        this.meter = meter;
        this.abstraction = abstraction;
        const { roles, addresses } = analyse(program);
        const { byRole, relevant } = sliceRoles(
          roles,
          addresses,
          "guards",
          (livePairs) => meter.check(BYTES_PER_LIVE_PAIR * livePairs)
        );
        this.roles = roles;
        this.cells = new Cells(program, relevant, meter);
        this.isQuiet = quietAddresses(analyse(program), relevant);
        this.automata = byRole.map((slice) => {
          const { code: code2 } = slice.role;
          const visible = code2.transitions.filter(({ instruction }) => VISIBLE.has(instruction.kind));
          return new Automaton(
            slice,
            this,
            reach(
              code2,
              "backward",
              visible.map(({ from }) => from)
            )
          );
        });
        this.numberConstants();
      }
      program;
      meter;
      abstraction;
      roles;
      /** By role: its original code. */
      automata;
      cells;
      isQuiet;
      /** The values that each arithmetic instruction has computed so far. */
      computed = /* @__PURE__ */ new Map();
      attacker(role, { stores, loads, fences }) {
        const { slice } = this.automata[role];
        const { code: code2 } = slice.role;
        const chosen = new Uint8Array(code2.transitions.length);
        for (const index of [...stores, ...loads]) chosen[index] = 1;
        const passes = keepsDelaying(fences);
        const alive = reach(
          code2,
          "backward",
          loads.map((load2) => code2.transitions[load2].from),
          passes
        );
        const automaton = new Automaton(slice, this, alive, passes);
        return {
          role,
          chosen,
          automaton,
          entries: /* @__PURE__ */ new Map(),
          loaded: accessedBy(analyse(this.program), role, "load")
        };
      }
      widen(transition, value2) {
        const { instruction } = transition;
        if (!("value" in instruction) || instruction.value.kind !== "binary") return value2;
        if (this.abstraction?.always.has(transition)) return UNKNOWN;
        const values = this.computed.get(transition) ?? /* @__PURE__ */ new Set();
        this.computed.set(transition, values);
        if (values.has(value2)) return value2;
        if (this.abstraction !== void 0 && values.size >= this.abstraction.cap) return UNKNOWN;
        if (values.size <= HIGHEST_CAP) values.add(value2);
        return value2;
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
        this.roles.forEach(({ code: code2 }, role) => {
          code2.transitions.forEach(({ instruction }, index) => {
            if (instruction.kind !== "store" || addresses[role][index].size !== 1) return;
            const [address2] = addresses[role][index];
            if (address2 === UNKNOWN || this.isQuiet(address2)) return;
            const cell3 = this.cells.cell(address2);
            if (instruction.value.kind === "constant") this.cells.number(cell3, instruction.value.value);
          });
        });
      }
    };
  }
});

// src/program/heap.ts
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
var import_node_module, OLD_SPACE_OPTION;
var init_heap = __esm({
  "src/program/heap.ts"() {
    "use strict";
    import_node_module = require("node:module");
    OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;
  }
});

// src/engines/builtin/meter.ts
var TICKS_PER_CHECK, MILLISECONDS_BETWEEN_HEAP_CHECKS, BYTES_PER_WITNESS_STEP, USABLE_SHARE_OF_HEAP, LimitReached, Meter;
var init_meter = __esm({
  "src/engines/builtin/meter.ts"() {
    "use strict";
    init_heap();
    init_engine();
    TICKS_PER_CHECK = 1024;
    MILLISECONDS_BETWEEN_HEAP_CHECKS = 100;
    BYTES_PER_WITNESS_STEP = 2e3;
    USABLE_SHARE_OF_HEAP = 0.7;
    LimitReached = class extends Error {
      constructor(limit) {
        super(limit.message);
        this.limit = limit;
      }
      limit;
    };
    Meter = class {
      constructor(limits, effort) {
        this.limits = limits;
        this.effort = effort;
      }
      limits;
      effort;
      bytes = 0;
      states = 0;
      ticks = 0;
      lastHeapCheck = now();
      witnessSteps = 0;
      /** Call before allocating, so that a refusal leaves everything as it was. */
      reserve(bytes) {
        if (this.bytes + bytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
        this.charge(bytes);
      }
      /** For small objects, whose size is an estimate. The next `check` notices an excess. */
      charge(bytes) {
        this.bytes += bytes;
        if (this.bytes <= this.effort.peakBytes) return;
        this.effort.peakBytes = this.bytes;
        this.effort.peakStates = this.states;
      }
      countState() {
        this.states++;
        this.effort.states++;
      }
      release(bytes, states = 0) {
        this.states -= states;
        this.bytes -= bytes;
      }
      releaseAll() {
        this.release(this.bytes, this.states);
      }
      /** Call in every loop that a model can make long. Reading the clock is slow, so most calls do nothing. */
      tick(ticks = 1) {
        this.ticks += ticks;
        if (this.ticks < TICKS_PER_CHECK) return;
        this.ticks = 0;
        this.check();
      }
      /** A few states can stand for millions of steps, and each witness is kept until the report is written. */
      checkWitness(steps) {
        this.check(BYTES_PER_WITNESS_STEP * (this.witnessSteps + steps));
      }
      keepWitness(steps) {
        this.checkWitness(steps);
        this.witnessSteps += steps;
      }
      /** Once this has thrown, every later check does, so it may interrupt a change to shared states. */
      checkTime() {
        if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
      }
      check(scratchBytes = 0) {
        this.checkTime();
        if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
        if (now() - this.lastHeapCheck < MILLISECONDS_BETWEEN_HEAP_CHECKS) return;
        this.lastHeapCheck = now();
        const heap = measureHeap();
        if (heap.used + scratchBytes > USABLE_SHARE_OF_HEAP * heap.limit) throw new LimitReached(OUT_OF_HEAP);
      }
    };
  }
});

// src/engines/builtin/state-store.ts
function hash(words, offset, count) {
  let h = 625341585;
  for (let i = 0; i < count; i++) {
    h = Math.imul(h ^ words[offset + i], 2654435761);
    h ^= h >>> 15;
  }
  h = Math.imul(h, 2246822507);
  return h ^ h >>> 13;
}
var CHUNK_BITS, CHUNK, FIRST_CAPACITY, StateStore;
var init_state_store = __esm({
  "src/engines/builtin/state-store.ts"() {
    "use strict";
    CHUNK_BITS = 13;
    CHUNK = 1 << CHUNK_BITS;
    FIRST_CAPACITY = 16;
    StateStore = class {
      constructor(words, meter) {
        this.words = words;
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
        const { table: table2, words } = this;
        const mask = table2.length - 1;
        const code2 = hash(state, 0, words);
        let at = code2 & mask;
        for (let entry = table2[at]; entry !== 0; entry = table2[at]) {
          if (((entry ^ code2) & ~mask) === 0 && this.matches((entry & mask) - 1, state))
            return (entry & mask) - 1;
          at = at + 1 & mask;
        }
        const id = this.size++;
        table2[at] = code2 & ~mask | id + 1;
        const chunk = this.chunks[id >>> CHUNK_BITS];
        const offset = (id & CHUNK - 1) * (words + 1);
        for (let i = 0; i < words; i++) chunk[offset + i] = state[i];
        chunk[offset + words] = origin;
        this.meter.countState();
        return id;
      }
      matches(id, state) {
        const { words } = this;
        const chunk = this.chunks[id >>> CHUNK_BITS];
        const offset = (id & CHUNK - 1) * (words + 1);
        for (let i = 0; i < words; i++) if (chunk[offset + i] !== state[i]) return false;
        return true;
      }
      /** Words of `into` that the store does not keep become 0. */
      read(id, into) {
        const { words } = this;
        const chunk = this.chunks[id >>> CHUNK_BITS];
        const offset = (id & CHUNK - 1) * (words + 1);
        for (let i = 0; i < words; i++) into[i] = chunk[offset + i];
        for (let i = words; i < into.length; i++) into[i] = 0;
      }
      origin(id) {
        return this.chunks[id >>> CHUNK_BITS][(id & CHUNK - 1) * (this.words + 1) + this.words];
      }
      /** How much more the store would take with states of `words` words. */
      extraBytes(words) {
        return 4 * this.capacity * (words - this.words);
      }
      /** Rewrites every state, keeping its number. The caller has reserved `extraBytes(words)`. */
      repack(words, scratch, convert2) {
        this.chunks.forEach((old, index, chunks2) => {
          const length = old.length / (this.words + 1);
          const chunk = words === this.words ? old : new Int32Array(length * (words + 1));
          for (let id = index * CHUNK, at = 0; id < this.size && at < chunk.length; id++, at += words + 1) {
            this.read(id, scratch);
            const state = convert2(scratch);
            chunk[at + words] = this.origin(id);
            for (let i = 0; i < words; i++) chunk[at + i] = state[i];
          }
          chunks2[index] = chunk;
        });
        this.words = words;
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
      fillTable(table2) {
        const { words } = this;
        const mask = table2.length - 1;
        for (let id = 0; id < this.size; id++) {
          const code2 = hash(this.chunks[id >>> CHUNK_BITS], (id & CHUNK - 1) * (words + 1), words);
          let at = code2 & mask;
          while (table2[at] !== 0) at = at + 1 & mask;
          table2[at] = code2 & ~mask | id + 1;
        }
      }
    };
  }
});

// src/engines/builtin/state-space.ts
function bitsFor(highest) {
  return 32 - Math.clz32(highest);
}
var FITTED_CELLS, LEAST_LOCAL_BITS, StateSpace;
var init_state_space = __esm({
  "src/engines/builtin/state-space.ts"() {
    "use strict";
    init_layout2();
    init_state_store();
    FITTED_CELLS = 32;
    LEAST_LOCAL_BITS = 5;
    StateSpace = class {
      /** `slotRoles` gives each slot's role, with the slots of one role side by side. */
      constructor(compiled, slotRoles) {
        this.compiled = compiled;
        this.slotRoles = slotRoles;
        this.layout = this.fit([]);
        this.current = new Int32Array(this.layout.words);
        this.next = new Int32Array(this.layout.words);
      }
      compiled;
      slotRoles;
      layout;
      /** The state being expanded, and the successor being built. */
      current;
      next;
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
            widths[error.field] = Math.max(widths[error.field], bitsFor(error.value));
            this.adopt(this.fit(widths));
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
      fit(least) {
        const { automata, cells } = this.compiled;
        const counts = cells.values.map((values) => values.length);
        if (counts.length > FITTED_CELLS) {
          const most = counts.slice(FITTED_CELLS).reduce((a, b) => Math.max(a, b));
          counts.length = 2 ** bitsFor(counts.length - 1);
          counts.fill(most, FITTED_CELLS);
        }
        const widths = [2, bitsFor(counts.length), Math.max(LEAST_LOCAL_BITS, least[ATTACKER] ?? 0)];
        for (const role of this.slotRoles)
          widths.push(1 + Math.max(LEAST_LOCAL_BITS, bitsFor(automata[role].size)));
        for (const count of counts) widths.push(bitsFor(count - 1), Math.max(2, bitsFor(count)));
        return new Layout(this.slotRoles.length, widths);
      }
      adopt(layout) {
        const old = this.layout;
        const wordsOf = (sequential) => sequential ? layout.sequentialWords : layout.words;
        let extra = 0;
        for (const [store, sequential] of this.stores) extra += store.extraBytes(wordsOf(sequential));
        this.compiled.meter.reserve(extra);
        const next = new Int32Array(layout.words);
        const convert2 = (state) => {
          this.compiled.meter.checkTime();
          for (let word = 0; word < next.length; word++) next[word] = 0;
          for (let field = 0; field < old.widths.length; field++) {
            const value2 = old.get(state, field);
            if (value2 !== 0) layout.set(next, field, value2);
          }
          return next;
        };
        for (const [store, sequential] of this.stores) store.repack(wordsOf(sequential), this.current, convert2);
        this.layout = layout;
        this.current = new Int32Array(layout.words);
        this.next = next;
      }
      /** Builds the initial state in `next`. */
      buildInitial() {
        this.next.fill(0);
        this.slotRoles.forEach((role, slot) => {
          this.layout.set(this.next, FIRST_SLOT + slot, 2 * this.compiled.automata[role].initial());
        });
      }
      /** Writes a slot of `next` and keeps the slots of its role sorted, so that symmetric states are equal. */
      setSlot(slot, value2) {
        const { layout, next, slotRoles } = this;
        const role = slotRoles[slot];
        let at = slot;
        for (; at > 0 && slotRoles[at - 1] === role; at--) {
          const left = layout.get(next, FIRST_SLOT + at - 1);
          if (left <= value2) break;
          layout.set(next, FIRST_SLOT + at, left);
        }
        for (; at + 1 < slotRoles.length && slotRoles[at + 1] === role; at++) {
          const right = layout.get(next, FIRST_SLOT + at + 1);
          if (right >= value2) break;
          layout.set(next, FIRST_SLOT + at, right);
        }
        layout.set(next, FIRST_SLOT + at, value2);
      }
    };
  }
});

// src/engines/coverability/marking.ts
function covers(larger, smaller) {
  if (larger.size < smaller.size) return false;
  for (const [place, count] of smaller) if ((larger.get(place) ?? 0) < count) return false;
  return true;
}
function moved(marking, from, to) {
  const result = new Map(marking);
  if (from !== void 0) {
    const left = (result.get(from) ?? 0) - 1;
    if (left > 0) result.set(from, left);
    else result.delete(from);
  }
  if (to !== void 0) result.set(to, (result.get(to) ?? 0) + 1);
  return result;
}
function accelerate(marking, ancestor) {
  for (const [place, count] of marking) if (count > (ancestor.get(place) ?? 0)) marking.set(place, OMEGA);
}
var OMEGA;
var init_marking = __esm({
  "src/engines/coverability/marking.ts"() {
    "use strict";
    OMEGA = Infinity;
  }
});

// src/engines/coverability/net.ts
var GOAL, BYTES_PER_LIST, BYTES_PER_TRANSITION, Net;
var init_net = __esm({
  "src/engines/coverability/net.ts"() {
    "use strict";
    init_automaton();
    init_layout2();
    init_successors();
    GOAL = -1;
    BYTES_PER_LIST = 160;
    BYTES_PER_TRANSITION = 64;
    Net = class {
      constructor(space, attacker) {
        this.space = space;
        this.attacker = attacker;
        const { roles, automata } = space.compiled;
        this.shared = space.createStore("all");
        this.successors = new Successors(space, () => this.record());
        const guests = [];
        space.slotRoles.forEach((role, slot) => {
          (roles[role].unbounded ? guests : this.fixedSlots).push(slot);
          if (roles[role].unbounded && automata[role].initial() !== DONE)
            this.initialPlaces.push(this.place(slot, slotValue(automata[role].initial(), false)));
        });
        space.run(() => {
          space.buildInitial();
          for (const slot of guests) space.setSlot(slot, DONE);
          this.shared.add(space.next, 0);
        });
      }
      space;
      attacker;
      /** Each holds any number of tokens at first, when the shared state is number 0. */
      initialPlaces = [];
      known = [];
      bytes = 0;
      shared;
      successors;
      fixedSlots = [];
      guest;
      found = [];
      /** The transitions from a shared state that take a token from `place`, or that take none. */
      transitions(shared, place) {
        const known = this.known[shared] ??= this.space.run(() => this.expandOwn(shared));
        if (place === void 0) return known.own;
        if (!known.helpersMove) return [];
        let transitions = known.byPlace.get(place);
        if (transitions === void 0) {
          transitions = this.space.run(() => this.expandGuest(shared, place));
          known.byPlace.set(place, transitions);
        }
        return transitions;
      }
      /** The thread whose copies a place counts. */
      threadOf(place) {
        const { slotRoles, compiled } = this.space;
        return compiled.roles[slotRoles[place % slotRoles.length]].code.name;
      }
      /** Accounts for memory that lives as long as the net. */
      charge(bytes) {
        this.bytes += bytes;
        this.space.compiled.meter.charge(bytes);
      }
      release() {
        this.space.compiled.meter.release(this.bytes);
        this.space.release();
      }
      place(slot, held) {
        return held * this.space.slotRoles.length + slot;
      }
      begin(shared, guest) {
        this.shared.read(shared, this.space.current);
        this.guest = guest;
        this.found = [];
        this.charge(BYTES_PER_LIST);
        return this.space.layout.get(this.space.current, PHASE);
      }
      expandOwn(shared) {
        const phase = this.begin(shared);
        const helpersMove = phase === SEQUENTIAL || phase === CLOSING || this.successors.delay(this.attacker);
        if (helpersMove) for (const slot of this.fixedSlots) this.step(slot, phase);
        return { own: this.found, helpersMove, byPlace: /* @__PURE__ */ new Map() };
      }
      expandGuest(shared, place) {
        const slots = this.space.slotRoles.length;
        const slot = place % slots;
        const phase = this.begin(shared, slot);
        this.space.layout.set(this.space.current, FIRST_SLOT + slot, Math.floor(place / slots));
        this.step(slot, phase);
        return this.found;
      }
      step(slot, phase) {
        this.successors.helper(slot);
        if (phase === SEQUENTIAL) this.successors.startDelaying(this.attacker, slot);
      }
      record() {
        const { space, guest } = this;
        let place;
        if (guest !== void 0) {
          const held = space.layout.get(space.next, FIRST_SLOT + guest);
          if (held !== DONE) place = this.place(guest, held);
          space.setSlot(guest, DONE);
        }
        this.found.push({ shared: this.successors.isGoal() ? GOAL : this.shared.add(space.next, 0), place });
        this.charge(BYTES_PER_TRANSITION);
      }
    };
  }
});

// src/engines/coverability/karp-miller.ts
var STEPS_PER_STATE, BYTES_PER_NODE, BYTES_PER_PLACE, Coverability;
var init_karp_miller = __esm({
  "src/engines/coverability/karp-miller.ts"() {
    "use strict";
    init_marking();
    init_net();
    STEPS_PER_STATE = 8;
    BYTES_PER_NODE = 300;
    BYTES_PER_PLACE = 56;
    Coverability = class {
      constructor(space, attacker) {
        this.space = space;
        this.net = new Net(space, attacker);
        this.add(0, new Map(this.net.initialPlaces.map((place) => [place, OMEGA])));
      }
      space;
      net;
      /** Whether some instance reaches the goal. It is final only when it is true or the construction has ended. */
      covered = false;
      /** By shared state, the markings that no other covers. */
      maximal = [];
      work = [];
      steps = 0;
      /** Does about as much as a search does for `states` states, and tells whether anything is left. */
      advance(states) {
        for (const until = this.steps + STEPS_PER_STATE * states; this.steps < until; this.steps++) {
          const node = this.work.pop();
          if (node === void 0) return false;
          if (!node.subsumed) this.expand(node);
        }
        return true;
      }
      release() {
        this.net.release();
      }
      expand(node) {
        const { shared, marking } = node;
        for (const place of [void 0, ...marking.keys()]) {
          for (const transition of this.net.transitions(shared, place)) {
            if (transition.shared === GOAL) this.covered = true;
            else this.add(transition.shared, moved(marking, place, transition.place), node);
            if (node.subsumed) return;
          }
        }
      }
      add(shared, marking, parent) {
        this.space.compiled.meter.tick();
        const rivals = this.maximal[shared] ?? [];
        this.steps += marking.size + rivals.length;
        if (rivals.some((rival) => covers(rival.marking, marking))) return;
        for (let ancestor = rivals.length > 0 ? parent : void 0; ancestor !== void 0; ancestor = ancestor.parent) {
          if (ancestor.shared === shared && covers(marking, ancestor.marking))
            accelerate(marking, ancestor.marking);
        }
        this.saturate(shared, marking);
        for (const rival of rivals) if (covers(marking, rival.marking)) rival.subsumed = true;
        const node = { shared, marking, parent };
        this.maximal[shared] = [...rivals.filter(({ subsumed }) => !subsumed), node];
        this.work.push(node);
        this.net.charge(BYTES_PER_NODE + BYTES_PER_PLACE * marking.size);
        this.space.compiled.meter.effort.states++;
      }
      /** A step that leaves the shared state alone can be taken by any number of copies, if any number are ready. */
      saturate(shared, marking) {
        const unbounded = [...marking.keys()].filter((place) => marking.get(place) === OMEGA);
        for (const from of unbounded) {
          for (const { shared: after, place } of this.net.transitions(shared, from)) {
            if (after !== shared || place === void 0 || marking.get(place) === OMEGA) continue;
            marking.set(place, OMEGA);
            unbounded.push(place);
          }
        }
      }
    };
  }
});

// src/engines/builtin/strategies.ts
function slotsOf({ roles }, copies) {
  return roles.flatMap(
    ({ members, unbounded }, role) => Array(unbounded ? copies : members.length).fill(role)
  );
}
function* search(prefix, attacker, turns = Infinity) {
  const attack = new AttackSearch(prefix, attacker);
  try {
    for (let turn = 0; turn < turns; turn++) {
      const status = attack.advance(QUANTUM);
      if (status !== "undecided") return status === "reachable" ? attack.witness() : status;
      yield;
    }
    return void 0;
  } finally {
    attack.release();
  }
}
function* searchApart(compiled, slots, attacker, turns) {
  const space = new StateSpace(compiled, slots);
  try {
    return yield* search(new Prefix(space), attacker, turns);
  } finally {
    space.release();
  }
}
function* subsets(slots, size, from = 0) {
  if (size === 0) yield [];
  for (let i = from; size > 0 && i < slots.length; i++) {
    if (i > from && slots[i] === slots[i - 1]) continue;
    for (const rest of subsets(slots, size - 1, i + 1)) yield [slots[i], ...rest];
  }
}
function* fewHelpers(compiled, attacker) {
  const helpers = slotsOf(compiled, LARGEST_SUBSET + 1);
  helpers.splice(helpers.indexOf(attacker.role), 1);
  let turns = 0;
  for (let size = 1; size <= LARGEST_SUBSET && size < helpers.length; size++) {
    for (const subset of subsets(helpers, size)) {
      const slots = [attacker.role, ...subset].sort((a, b) => a - b);
      const outcome = yield* searchApart(compiled, slots, attacker, TURNS_PER_SUBSET);
      if (typeof outcome === "object") return outcome;
      turns += outcome === void 0 ? TURNS_PER_SUBSET : 1;
      if (turns > TURNS_FOR_SUBSETS) return void 0;
      yield;
    }
  }
  return void 0;
}
function* growingInstances(compiled, attacker) {
  const running = /* @__PURE__ */ new Set();
  try {
    for (let copies = 0, turns = 0; ; turns++) {
      if (running.size === 0 || turns >= 4 ** (running.size + 1)) {
        running.add(searchApart(compiled, slotsOf(compiled, ++copies), attacker));
        turns = 0;
      }
      for (const instance of running) {
        const { done, value: value2 } = instance.next();
        if (done && typeof value2 === "object") return value2;
        if (done) running.delete(instance);
        yield;
      }
    }
  } finally {
    for (const instance of running) instance.return(void 0);
  }
}
function* cover(compiled, attacker) {
  const coverability = new Coverability(new StateSpace(compiled, slotsOf(compiled, 1)), attacker);
  try {
    while (coverability.advance(QUANTUM) && !coverability.covered) yield;
    return coverability.covered ? void 0 : "unreachable";
  } finally {
    coverability.release();
  }
}
function isParameterized2({ roles }) {
  return roles.some(({ unbounded }) => unbounded);
}
function* abstractly(exact, role, goal, cap) {
  const compiled = new CompiledProgram(exact.program, exact.meter, { cap, always: exact.growing(cap) });
  const attacker = compiled.attacker(role, goal);
  const space = new StateSpace(compiled, slotsOf(compiled, 1));
  try {
    if (isParameterized2(compiled)) return yield* cover(compiled, attacker);
    const attack = new AttackSearch(new Prefix(space), attacker);
    for (; ; ) {
      const status = attack.advance(QUANTUM);
      if (status !== "undecided") return status === "unreachable" ? status : void 0;
      yield;
    }
  } catch (error) {
    if (error instanceof UnknownAddress) return void 0;
    throw error;
  } finally {
    space.release();
  }
}
function* abstractions(exact, role, goal) {
  for (const cap of [4, HIGHEST_CAP]) {
    while (exact.growing(cap).size === 0) yield;
    if ((yield* abstractly(exact, role, goal, cap)) === "unreachable") return "unreachable";
  }
  return void 0;
}
function* race(main, ...others) {
  const running = /* @__PURE__ */ new Set([main, ...others]);
  try {
    for (; ; ) {
      for (const strategy of running) {
        const { done, value: value2 } = strategy.next();
        if (done && (value2 !== void 0 || strategy === main)) return value2;
        if (done) running.delete(strategy);
      }
      yield;
    }
  } finally {
    for (const strategy of running) strategy.return(void 0);
  }
}
function decide(prefix, role, goal) {
  const { compiled } = prefix.space;
  const attacker = compiled.attacker(role, goal);
  const shortcuts = [fewHelpers(compiled, attacker), abstractions(compiled, role, goal)];
  return isParameterized2(compiled) ? race(growingInstances(compiled, attacker), cover(compiled, attacker), ...shortcuts) : race(search(prefix, attacker), ...shortcuts);
}
var QUANTUM, TURNS_PER_SUBSET, TURNS_FOR_SUBSETS, LARGEST_SUBSET;
var init_strategies = __esm({
  "src/engines/builtin/strategies.ts"() {
    "use strict";
    init_karp_miller();
    init_attack_search();
    init_automaton();
    init_compiled_program();
    init_state_space();
    QUANTUM = 2048;
    TURNS_PER_SUBSET = 8;
    TURNS_FOR_SUBSETS = 128;
    LARGEST_SUBSET = 3;
  }
});

// src/engines/builtin/engine.ts
function limitOf(error) {
  if (error instanceof LimitReached) return error.limit;
  if (error instanceof RangeError) return OUT_OF_MEMORY;
  throw error;
}
var MILLISECONDS_BETWEEN_PAUSES, BuiltinSession, builtinEngine;
var init_engine2 = __esm({
  "src/engines/builtin/engine.ts"() {
    "use strict";
    init_addresses();
    init_engine();
    init_attack_search();
    init_compiled_program();
    init_meter();
    init_schedule_builder();
    init_state_space();
    init_strategies();
    MILLISECONDS_BETWEEN_PAUSES = 100;
    BuiltinSession = class {
      constructor(program, meter) {
        this.program = program;
        this.meter = meter;
      }
      program;
      meter;
      prefix;
      tasks = /* @__PURE__ */ new Map();
      lastPause = now();
      async search(goals) {
        let tasks = [];
        const unknown = (limit) => {
          const ruledOut = goals.filter((_, i) => tasks.at(i)?.every(({ outcome }) => outcome === "unreachable"));
          return { kind: "unknown", limit, ruledOut };
        };
        try {
          tasks = this.tasksFor(goals);
          const all = [...new Set(tasks.flat())];
          for (; ; ) {
            for (const [i, { thread }] of goals.entries()) {
              const found = tasks[i].find(({ outcome }) => typeof outcome === "object")?.outcome;
              if (typeof found !== "object") continue;
              this.meter.keepWitness(found.steps.length);
              return { kind: "reachable", schedule: cast(analyse(this.program).roles, found, thread) };
            }
            const open = all.filter(({ outcome, limit: limit2 }) => outcome === void 0 && limit2 === void 0);
            if (open.length === 0) break;
            await this.takeTurns(open);
          }
          const limit = all.find((task) => task.limit !== void 0)?.limit;
          return limit === void 0 ? { kind: "unreachable" } : unknown(limit);
        } catch (error) {
          const answer = unknown(limitOf(error));
          this.forget();
          return answer;
        }
      }
      forget() {
        for (const [key, { outcome }] of this.tasks) if (outcome === void 0) this.tasks.delete(key);
        this.prefix = void 0;
        this.meter.releaseAll();
      }
      close() {
        this.forget();
        return Promise.resolve();
      }
      shared() {
        if (this.prefix === void 0) {
          const compiled = new CompiledProgram(this.program, this.meter);
          this.prefix = new Prefix(new StateSpace(compiled, slotsOf(compiled, 0)));
        }
        return this.prefix;
      }
      /** Resumes the tasks that an earlier query began, and drops the unfinished ones that this query does not ask for. */
      tasksFor(goals) {
        const wanted = /* @__PURE__ */ new Set();
        const tasks = goals.map(
          (goal) => analyse(this.program).rolesOfThread[goal.thread].map((role) => {
            this.meter.tick(goal.stores.length + goal.loads.length);
            const key = `${role};${goal.stores.join()};${goal.loads.join()};${goal.fences.join()}`;
            const task = this.tasks.get(key) ?? { strategy: decide(this.shared(), role, goal) };
            this.tasks.set(key, task);
            wanted.add(task);
            return task;
          })
        );
        for (const [key, task] of this.tasks) {
          if (task.outcome !== void 0 || wanted.has(task)) continue;
          task.strategy?.return(void 0);
          this.tasks.delete(key);
        }
        return tasks;
      }
      /** Tasks take turns, since one may never end while another has a witness. When memory gets short, they queue. */
      async takeTurns(open) {
        const { meter } = this;
        for (const task of meter.bytes > meter.limits.maxBytes / 3 ? open.slice(0, 1) : open) {
          meter.check();
          try {
            const turn = task.strategy?.next();
            if (turn?.done) Object.assign(task, { outcome: turn.value, strategy: void 0 });
            if (typeof task.outcome === "object") return;
          } catch (error) {
            if (!(error instanceof LimitReached)) throw error;
            task.limit = error.limit;
          }
          if (now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES) {
            await new Promise(setImmediate);
            this.lastPause = now();
          }
        }
      }
    };
    builtinEngine = {
      name: "builtin",
      prepare: () => Promise.resolve(),
      open: (program, limits, effort) => new BuiltinSession(program, new Meter(limits, effort))
    };
  }
});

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
  actions.forEach(({ kind, processor, address: address2, issue, section }, index) => {
    if (kind === "store") {
      const previous = lastStore.get(address2);
      if (previous === void 0) firstStore.set(address2, issue);
      else overwriter.set(previous, issue);
      add(previous, issue, "store");
      lastStore.set(address2, issue);
    } else if (kind === "load" || kind === "issue") {
      const previous = lastAccess[processor];
      add(previous, index, "program");
      if (section !== void 0 && previous !== void 0 && previous > section)
        add(index, previous, "atomic");
      lastAccess[processor] = index;
    }
  });
  actions.forEach(({ kind, address: address2, issue }, index) => {
    if (kind !== "load") return;
    add(issue, index, "source");
    add(index, issue === void 0 ? firstStore.get(address2) : overwriter.get(issue), "conflict");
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
var init_happens_before = __esm({
  "src/attacks/happens-before.ts"() {
    "use strict";
    init_tso_machine();
  }
});

// src/attacks/replay.ts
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
  if (!machine.isAtRest) throw new ReplayError("the computation ends inside a locked section");
  const { actions } = machine;
  if (actions[actionOf[load2]].early) throw new ReplayError("the load reads from the buffer");
  return { actions, cycle: cycleThrough(actions, actionOf[store], actionOf[load2]) };
}
function shorten2(program, schedule) {
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const wanted = new Set(cycle.map(({ from }) => from));
  const sectionEnd = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, section }, index) => kind === "unlock" && sectionEnd.set(section, index));
  const lastKept = [];
  const want = (index) => {
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  wanted.forEach(want);
  const kept = /* @__PURE__ */ new Set();
  for (let index = actions.length - 1; index >= 0; index--) {
    const { kind, processor, issue, step } = actions[index];
    if (kind === "store" || index > (lastKept[processor] ?? -1)) continue;
    kept.add(step);
    if (issue !== void 0) want(issue);
  }
  const shorter = steps.filter((step) => kept.has(step));
  const numbers = program.threads.map(() => /* @__PURE__ */ new Map());
  const renumber = (step) => {
    if (program.threads[step.thread].copies !== "any") return step;
    const copy = numbers[step.thread].get(step.copy) ?? numbers[step.thread].size;
    numbers[step.thread].set(step.copy, copy);
    return { ...step, copy };
  };
  return {
    steps: shorter.map(renumber),
    store: shorter.indexOf(steps[schedule.store]),
    load: shorter.indexOf(steps[schedule.load])
  };
}
function tighten(program, schedule) {
  const { steps } = schedule;
  const { thread, copy } = steps[schedule.store];
  const { transitions } = program.threads[thread];
  for (let store = schedule.load, tries = 0; store > schedule.store && tries < LATER_STORES; store--) {
    const step = steps[store];
    if (step.thread !== thread || step.copy !== copy || transitions[step.transition].instruction.kind !== "store")
      continue;
    tries++;
    try {
      return shorten2(program, { ...schedule, store });
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
    }
  }
  return schedule;
}
function replay(program, text2, schedule) {
  const { actions, cycle } = run(program, schedule);
  const delayed = /* @__PURE__ */ new Set();
  actions.forEach(({ kind, issue }, index) => {
    if (kind === "store" && issue !== index - 1) delayed.add(issue).add(index);
  });
  const steps = actions.map(({ step, kind, address: address2, value: value2, early }, index) => {
    const { span, synthetic, holds } = program.threads[step.thread].transitions[step.transition];
    const name = address2 === void 0 ? void 0 : addressName(program, address2);
    return {
      thread: instanceName(program, step),
      line: span.line,
      column: span.column,
      action: kind,
      ...address2 !== void 0 && { address: address2, ...name !== void 0 && { name }, value: value2 },
      text: text2.slice(span.start, span.end).replace(/\s+/g, " "),
      ...delayed.has(index) && { delayed: true },
      ...early && { early },
      ...holds !== void 0 && { holds },
      ...synthetic && { synthetic }
    };
  });
  return { steps, cycle };
}
var LATER_STORES;
var init_replay = __esm({
  "src/attacks/replay.ts"() {
    "use strict";
    init_program();
    init_happens_before();
    init_tso_machine();
    LATER_STORES = 4;
  }
});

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
function costsNoMore(some, others) {
  const { amounts } = inOneUnit([...some, ...others]);
  return amounts.reduce((sum, amount, i) => i < some.length ? sum + amount : sum - amount, 0n) <= 0n;
}
function totalCost(costs) {
  const { amounts, exponent } = inOneUnit(costs);
  return Number(`${amounts.reduce((sum, amount) => sum + amount, 0n)}e${exponent}`);
}
var init_exact_costs = __esm({
  "src/fences/exact-costs.ts"() {
    "use strict";
  }
});

// src/fences/presolve.ts
function unhit(rows, places) {
  const chosen = new Set(places);
  return rows.filter((row) => !row.some((place) => chosen.has(place)));
}
function without(rows, place) {
  return rows.map((row) => row.filter((other) => other !== place));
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
function isSubset(small, large) {
  let found = 0;
  for (const item of large) if (item === small[found]) found++;
  return found === small.length;
}
function dropDominatedPlaces(rows, costs) {
  const columns = columnsOf(rows);
  const kept = /* @__PURE__ */ new Set();
  const keptByRow = rows.map(() => []);
  for (const [place, column] of [...columns].sort(([a], [b]) => costs[a] - costs[b] || a - b)) {
    if (keptByRow[column[0]].some((better) => isSubset(column, better))) continue;
    kept.add(place);
    for (const row of column) keptByRow[row].push(column);
  }
  return rows.map((row) => row.filter((place) => kept.has(place)));
}
function dropDominatedRows(rows) {
  const keptByFirst = /* @__PURE__ */ new Map();
  return rows.toSorted((a, b) => a.length - b.length).filter((row) => {
    if (row.some((place) => keptByFirst.get(place)?.some((shorter) => isSubset(shorter, row))))
      return false;
    keptByFirst.set(row[0], [...keptByFirst.get(row[0]) ?? [], row]);
    return true;
  });
}
function presolve(given, costs) {
  const forced = [];
  const size = (rows) => rows.reduce((sum, row) => sum + row.length, 0);
  for (let rows = given; ; ) {
    const reduced = dropDominatedRows(dropDominatedPlaces(rows, costs));
    for (const row of reduced) if (row.length === 1) forced.push(row[0]);
    const rest = reduced.filter((row) => row.length > 1);
    if (size(rest) === size(rows)) return { forced, rows: rest };
    rows = rest;
  }
}
var init_presolve = __esm({
  "src/fences/presolve.ts"() {
    "use strict";
  }
});

// src/fences/ilp.ts
function gcd(a, b) {
  return b === 0n ? a : gcd(b, a % b);
}
function weigh(places, costs) {
  const { amounts } = inOneUnit(places.map((place) => costs[place]));
  const unit = amounts.reduce(gcd) || 1n;
  return new Map(places.map((place, i) => [place, amounts[i] / unit * BigInt(places.length + 1) + 1n]));
}
function placesIn(rows) {
  return [...new Set(rows.flat())].sort((a, b) => a - b);
}
async function cheapestCover(rows, costs, deadline) {
  try {
    return await new Cover(costs, deadline).best(rows);
  } catch (error) {
    if (error instanceof OutOfTime) return void 0;
    throw error;
  }
}
var HEAVIEST, OutOfTime, Cover;
var init_ilp = __esm({
  "src/fences/ilp.ts"() {
    "use strict";
    init_engine();
    init_exact_costs();
    init_presolve();
    HEAVIEST = 10n ** 9n;
    OutOfTime = class extends Error {
    };
    Cover = class {
      constructor(costs, deadline) {
        this.costs = costs;
        this.deadline = deadline;
      }
      costs;
      deadline;
      /** Settles the places one by one in source order: each is taken if some lightest set has it. */
      async best(given) {
        const chosen = [];
        for (let open = given; ; ) {
          const { forced, rows } = presolve(open, this.costs);
          for (const place of forced) chosen.push(place);
          if (rows.length === 0) return chosen.sort((a, b) => a - b);
          const [first] = placesIn(rows);
          const lightest = await this.lightest(rows);
          const take = lightest.includes(first) || (await this.improve(rows, lightest, first)).includes(first);
          if (take) chosen.push(first);
          open = take ? unhit(rows, [first]) : without(rows, first);
        }
      }
      /** The lightest set that has `place`, unless `rival` is lighter. */
      async improve(rows, rival, place) {
        const weights = weigh(placesIn(rows), this.costs);
        const weight = (set2) => set2.reduce((sum, each) => sum + (weights.get(each) ?? 0n), 0n);
        const taken = [place, ...await this.lightest(unhit(rows, [place]))];
        return weight(taken) <= weight(rival) ? taken : rival;
      }
      async lightest(given) {
        const { forced, rows } = presolve(given, this.costs);
        if (rows.length === 0) return forced;
        const weights = weigh(placesIn(rows), this.costs);
        const [heaviest, weight] = [...weights].reduce((a, b) => b[1] > a[1] ? b : a);
        const solution = weight <= HEAVIEST ? await this.solve(rows, weights) : void 0;
        if (now() > this.deadline) throw new OutOfTime();
        if (solution !== void 0) return [...forced, ...solution];
        return [...forced, ...await this.improve(rows, await this.lightest(without(rows, heaviest)), heaviest)];
      }
      /** Nothing, unless the solver's answer is whole numbers that hit every row. */
      async solve(rows, weights) {
        const { default: solver } = await Promise.resolve().then(() => __toESM(require("./packages/javascript-lp-solver.cjs"), 1));
        const timeout = Math.max(1, this.deadline - now() + 1);
        const model = {
          optimize: "weight",
          opType: "min",
          constraints: {},
          variables: {},
          binaries: {},
          timeout
        };
        for (const [place, weight] of weights) {
          model.variables[`x${place}`] = { weight: Number(weight) };
          model.binaries[`x${place}`] = 1;
        }
        rows.forEach((row, index) => {
          model.constraints[`row${index}`] = { min: 1 };
          for (const place of row) model.variables[`x${place}`][`row${index}`] = 1;
        });
        const result = solver.Solve(model);
        const valueOf3 = (place) => Number(result[`x${place}`] ?? 0);
        const places = [...weights.keys()];
        const chosen = places.filter((place) => valueOf3(place) > 0.5);
        const whole = places.every((place) => Math.abs(valueOf3(place) - Math.round(valueOf3(place))) < 1e-6);
        return result.feasible && whole && unhit(rows, chosen).length === 0 ? chosen : void 0;
      }
    };
  }
});

// src/fences/rows.ts
function placesAt(code2, labels) {
  const placeAt = placesByLabel.get(code2) ?? new Map(code2.places.map(({ label }, place) => [label, place]));
  placesByLabel.set(code2, placeAt);
  const row = [...new Set(labels)].flatMap((label) => placeAt.get(label) ?? []).sort((a, b) => a - b);
  if (row.length === 0)
    throw new Error(`Thread ${code2.name} has no place for a fence between a store and a load.`);
  return row;
}
function labelsOf(code2, places) {
  return places.map((place) => code2.places[place].label);
}
function rowOfWitness(program, { steps, store, load: load2 }) {
  const { thread, copy } = steps[store];
  const code2 = program.threads[thread];
  const delaying = steps.slice(store + 1, load2 + 1).filter((step) => step.thread === thread && step.copy === copy);
  return placesAt(
    code2,
    delaying.map(({ transition }) => code2.transitions[transition].from)
  );
}
function rowsOfGoal(code2, goal) {
  const passes = keepsDelaying(goal.fences);
  const previous = new Map(
    goal.stores.map((store) => [code2.transitions[store].to, void 0])
  );
  for (const label of previous.keys()) {
    for (const index of edgesOf(code2).outgoing[label]) {
      const transition = code2.transitions[index];
      if (passes(transition) && !previous.has(transition.to)) previous.set(transition.to, label);
    }
  }
  const loadLabels = new Set(goal.loads.map((load2) => code2.transitions[load2].from));
  return [...loadLabels].flatMap((end) => {
    const labels = [end];
    for (let label = previous.get(end); label !== void 0; label = previous.get(label)) {
      if (loadLabels.has(label)) return [];
      labels.push(label);
    }
    return [placesAt(code2, labels)];
  });
}
var placesByLabel;
var init_rows = __esm({
  "src/fences/rows.ts"() {
    "use strict";
    init_candidates();
    init_control_flow();
    placesByLabel = /* @__PURE__ */ new WeakMap();
  }
});

// src/fences/synthesis.ts
function unitCosts(program) {
  return program.threads.map(({ places }) => places.map(() => 1));
}
async function synthesize({ program, candidates, session, deadline }, costs, start) {
  const threads = /* @__PURE__ */ new Map();
  const goals = /* @__PURE__ */ new Map();
  const witnesses = [];
  const finish = (limit, ruledOut = []) => {
    for (const { thread } of ruledOut) goals.delete(thread);
    const all = [...threads.values()].map((each) => ({
      ...each,
      valid: each.valid && !goals.has(each.thread)
    }));
    return { threads: all, witnesses, limit };
  };
  const solve = async (thread, rows) => {
    const places = await cheapestCover(rows, costs[thread], deadline);
    threads.set(thread, {
      thread,
      rows,
      places: places ?? threads.get(thread)?.places ?? [],
      valid: !!places
    });
    const goal = places && candidates.goal(thread, labelsOf(program.threads[thread], places));
    if (goal === void 0) goals.delete(thread);
    else goals.set(thread, goal);
    return places !== void 0;
  };
  let inTime = true;
  for (const { thread, rows } of start) inTime = await solve(thread, rows) && inTime;
  while (inTime && goals.size > 0) {
    const answer = await session.search([...goals.values()]);
    if (answer.kind === "unreachable") return finish(void 0, [...goals.values()]);
    if (answer.kind === "unknown") return finish(answer.limit, answer.ruledOut);
    const witness = tighten(program, shorten2(program, answer.schedule));
    const { thread } = witness.steps[witness.store];
    const row = rowOfWitness(program, witness);
    const before = threads.get(thread);
    if (before === void 0 || unhit([row], before.places).length === 0)
      throw new Error("An engine found an attack that it was not asked for.");
    witnesses.push(witness);
    inTime = await solve(thread, [...before.rows, row]);
  }
  return finish(inTime ? void 0 : TIMEOUT);
}
async function cutAllPaths({ program, candidates }, costs, { thread, rows: known, places: lowerBound }) {
  const code2 = program.threads[thread];
  const own = costs[thread];
  const deadline = now() + GRACE_MILLISECONDS / program.threads.length;
  let rows = known;
  let places = lowerBound;
  for (let goal; goal = candidates.goal(thread, labelsOf(code2, places)); ) {
    const added = rowsOfGoal(code2, goal);
    rows = [...rows, ...added];
    const cheapestOfEach = added.map((row) => row.reduce((a, b) => own[b] < own[a] ? b : a));
    places = (now() < deadline ? await cheapestCover(rows, own, deadline) : void 0) ?? [.../* @__PURE__ */ new Set([...places, ...cheapestOfEach])].sort((a, b) => a - b);
  }
  const costsOf2 = (set2) => set2.map((place) => own[place]);
  return { places, optimal: costsNoMore(costsOf2(places), costsOf2(lowerBound)) };
}
var GRACE_MILLISECONDS;
var init_synthesis = __esm({
  "src/fences/synthesis.ts"() {
    "use strict";
    init_replay();
    init_engine();
    init_exact_costs();
    init_ilp();
    init_presolve();
    init_rows();
    GRACE_MILLISECONDS = 1e3;
  }
});

// src/check/all-attacks.ts
function attackOf({ steps, store, load: load2 }) {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load2].transition };
}
async function remainingAttacks({ program, candidates, session }, threads, known) {
  const witnesses = [];
  const attacks = known.map(attackOf);
  for (const thread of threads) {
    for (const store of candidates.goal(thread, [])?.stores ?? []) {
      const found = attacks.filter((attack) => attack.thread === thread && attack.store === store);
      let loads = (candidates.goal(thread, [], [store])?.loads ?? []).filter(
        (load2) => !found.some((attack) => attack.load === load2)
      );
      while (loads.length > 0) {
        const answer = await session.search([{ thread, stores: [store], loads, fences: [] }]);
        if (answer.kind === "unreachable") break;
        if (answer.kind === "unknown") return { witnesses, limit: answer.limit };
        const { load: load2 } = attackOf(answer.schedule);
        if (!loads.includes(load2)) throw new Error("An engine found an attack that it was not asked for.");
        witnesses.push(shorten2(program, answer.schedule));
        loads = loads.filter((other) => other !== load2);
      }
    }
  }
  return { witnesses };
}
var init_all_attacks = __esm({
  "src/check/all-attacks.ts"() {
    "use strict";
    init_replay();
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

// src/program/parameterize.ts
function parameterize(program) {
  const diagnostics = program.threads.flatMap((thread) => {
    const use = firstUseOfSelf(thread);
    if (use === void 0) return [];
    const message2 = `Thread ${thread.name} uses self, so it cannot run in any number of copies. Leave out --parameterized and write [*] on the threads that can.`;
    const { line, column } = use.span;
    return [{ severity: "error", code: "self-in-parameterized", message: message2, line, column }];
  });
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const threads = program.threads.map((thread) => ({ ...thread, copies: "any" }));
  return { ok: true, value: { ...program, threads }, diagnostics };
}
var init_parameterize = __esm({
  "src/program/parameterize.ts"() {
    "use strict";
    init_roles();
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
        const indent2 = this.indentBefore(offset);
        return indent2 === void 0 ? " " : this.lineEndOf(this.lineAt(offset)) + indent2;
      }
      diagnosticAt(range, severity, code2, message2) {
        const { line, column } = this.span(range);
        const length = Math.min(range.end, this.endOf(line)) - range.start;
        const excerpt2 = this.textOf(line);
        return {
          severity,
          code: code2,
          message: message2,
          line,
          column,
          ...length > 0 && { endColumn: column + length },
          ...excerpt2.length <= LONGEST_EXCERPT && { excerpt: excerpt2 }
        };
      }
    };
  }
});

// src/syntax/encoding.ts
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
    const message2 = "The file is in UTF-16 and stops in the middle of a character: it may be cut off.";
    return refuseAt(source.text, source.text.length, message2);
  }
  if (source.encoding === "windows-1252" && head.startsWith("efbbbf")) {
    const text2 = buffer.toString("utf8", 3);
    const message2 = "The file is marked as UTF-8, but this character is not. Save it again as UTF-8.";
    return refuseAt(text2, text2.indexOf("\uFFFD"), message2);
  }
  return { ok: true, value: source, diagnostics: [] };
}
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
  const text2 = buffer.toString("latin1").replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 128]);
  return { text: text2, encoding: "windows-1252", bom: false };
}
function withoutMark(text2, encoding) {
  const bom = text2.startsWith(BOM);
  return { text: bom ? text2.slice(1) : text2, encoding, bom };
}
function refuse(code2, message2) {
  return { ok: false, diagnostics: [fileDiagnostic("error", code2, message2)] };
}
function refuseAt(text2, start, message2) {
  const range = { start, end: start + 1 };
  return {
    ok: false,
    diagnostics: [new Lines(text2).diagnosticAt(range, "error", "invalid-encoding", message2)]
  };
}
var BOM, WINDOWS_1252;
var init_encoding = __esm({
  "src/syntax/encoding.ts"() {
    "use strict";
    init_diagnostic();
    init_limits();
    init_lines();
    BOM = "\uFEFF";
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
  }
});

// src/syntax/lint/labels.ts
function* unreachableCode(thread) {
  const covered = reach(thread, "forward", [thread.initial]);
  if (!covered.includes(0)) return;
  const { incoming } = edgesOf(thread);
  const places = thread.places.filter(
    ({ kind, span }) => kind === "label" || kind === "statement" && span.end - span.start > 1
  );
  const candidates = [
    ...places.filter(({ label }) => incoming[label].length === 0),
    ...places,
    // What is inside `atomic` has no place. Its closing `unlock` is not the user's code.
    ...thread.transitions.filter(({ synthetic, instruction }) => !synthetic && instruction.kind !== "unlock").map(({ from, span }) => ({ label: from, span, kind: "statement" }))
  ];
  for (const { label, span, kind } of candidates) {
    if (covered[label]) continue;
    reach(thread, "forward", [label]).forEach((reached, other) => covered[other] |= reached);
    const [code2, what] = kind === "label" ? ["unreachable-label", `label ${quote(thread.labels[label])}`] : ["unreachable-statement", "this statement"];
    yield {
      range: span,
      code: code2,
      message: `Thread ${quote(thread.name)} never reaches ${what}, so the code from here on is not checked.`
    };
  }
}
function* misspeltLabels(thread) {
  const written = thread.places.filter(({ kind }) => kind === "label");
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
var MOST_ENDS_CHECKED;
var init_labels = __esm({
  "src/syntax/lint/labels.ts"() {
    "use strict";
    init_control_flow();
    init_nearest();
    MOST_ENDS_CHECKED = 50;
  }
});

// src/syntax/lint/locks.ts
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
var isLock, isUnlock;
var init_locks = __esm({
  "src/syntax/lint/locks.ts"() {
    "use strict";
    init_control_flow();
    isLock = ({ instruction }) => instruction.kind === "lock";
    isUnlock = ({ instruction }) => instruction.kind === "unlock";
  }
});

// src/syntax/addresses.ts
function looseAddresses({ transitions }, isAddress) {
  return transitions.flatMap(
    ({ instruction }) => "address" in instruction && baseOf(instruction.address, isAddress) === void 0 ? [instruction.address] : []
  );
}
function baseOf(address2, isAddress) {
  if (address2.kind !== "binary") return isAddress(address2) ? address2 : void 0;
  if (address2.operator === "+") return baseOf(address2.left, isAddress) ?? baseOf(address2.right, isAddress);
  return address2.operator === "-" ? baseOf(address2.left, isAddress) : void 0;
}
function valuesInCopies(expression, { copies }) {
  const leaves = leavesOf(expression);
  if (leaves.some(({ kind }) => kind === "register")) return void 0;
  const length = typeof copies === "number" && leaves.some(({ kind }) => kind === "self") ? copies : 1;
  return Array.from({ length }, (_, self) => evaluate(expression, [], self));
}
function numericAddresses(threads, initialValues, isAddress) {
  const numbers = /* @__PURE__ */ new Set();
  let computed = false;
  for (const thread of threads) {
    for (const address2 of looseAddresses(thread, isAddress)) {
      const values = leavesOf(address2).some(isAddress) ? void 0 : valuesInCopies(address2, thread);
      if (values === void 0) computed = true;
      else for (const value2 of values) numbers.add(value2);
    }
  }
  if (!computed) return numbers;
  for (const value2 of initialValues) numbers.add(value2);
  for (const { copies, transitions } of threads) {
    for (const expression of transitions.flatMap(({ instruction }) => expressionsOf(instruction))) {
      const usesSelf = typeof copies === "number" && leavesOf(expression).some(({ kind }) => kind === "self");
      for (let self = 0; self < (usesSelf ? copies : 1); self++)
        addNumbers(expression, self, isAddress, numbers);
    }
  }
  return numbers;
}
function addNumbers(expression, self, isAddress, numbers) {
  let value2;
  if (expression.kind === "unary") {
    const operand = addNumbers(expression.operand, self, isAddress, numbers);
    if (operand !== void 0) value2 = applyUnary(expression.operator, operand);
  } else if (expression.kind === "binary") {
    const left = addNumbers(expression.left, self, isAddress, numbers);
    const right = addNumbers(expression.right, self, isAddress, numbers);
    if (left !== void 0 && right !== void 0) value2 = applyBinary(expression.operator, left, right);
  } else if (expression.kind !== "register" && !isAddress(expression)) {
    value2 = evaluate(expression, [], self);
  }
  if (value2 !== void 0) numbers.add(value2);
  return value2;
}
function allocator(taken) {
  let next = 1;
  return (length) => {
    let start = next;
    for (; next < start + length; next++) if (taken.has(next)) start = next + 1;
    return start;
  };
}
var init_addresses2 = __esm({
  "src/syntax/addresses.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// src/syntax/lint/values.ts
function* unwrittenRegisters({ registers, transitions }) {
  const excused = registers.map(({ initial }) => initial !== 0);
  for (const { instruction } of transitions)
    if ("register" in instruction) excused[instruction.register] = true;
  if (!excused.includes(false)) return;
  for (const { instruction, span } of transitions) {
    for (const register2 of expressionsOf(instruction).flatMap(registersOf)) {
      if (excused[register2]) continue;
      excused[register2] = true;
      const message2 = `Register ${quote(registers[register2].name)} is read but never written, so it is always 0.`;
      yield { range: span, code: "register-never-written", message: message2 };
    }
  }
}
function followsPointers(threads, sharedOf) {
  return threads.some(
    (thread) => looseAddresses(thread, (leaf) => sharedOf(leaf) !== void 0).some(
      (address2) => registersOf(address2).length > 0
    )
  );
}
function* addressesAsValues({ transitions }, sharedOf, hasPointers) {
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of transitions) {
    const shared = misusedName(instruction, sharedOf, hasPointers);
    if (shared === void 0 || reported.has(span.start)) continue;
    reported.add(span.start);
    const verb = instruction.kind === "assert" ? "tests" : "uses";
    const message2 = `This ${verb} the address of ${quote(shared.name)}. Its value is ${quote(`mem[${shared.name}]`)}.`;
    yield { range: span, code: "address-as-value", message: message2 };
  }
}
function misusedName(instruction, sharedOf, hasPointers) {
  if (hasPointers)
    return instruction.kind === "assert" ? testedName(instruction.condition, sharedOf) : void 0;
  const value2 = "value" in instruction ? instruction.value : "condition" in instruction && instruction.condition;
  return value2 ? leavesOf(value2).map(sharedOf).find(Boolean) : void 0;
}
function testedName(condition, sharedOf) {
  if (condition.kind === "unary") return testedName(condition.operand, sharedOf);
  if (condition.kind !== "binary") return sharedOf(condition);
  const { operator, left, right } = condition;
  if (operator === "&&" || operator === "||")
    return testedName(left, sharedOf) ?? testedName(right, sharedOf);
  if (!/^[<>=!]/.test(operator)) return void 0;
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
    const offset = valuesInCopies(instruction.address, thread)?.map((address2) => address2 - shared.address).find((index) => index < 0 || index >= shared.length);
    if (offset === void 0) continue;
    reported.add(span.start);
    const size = shared.length === 1 ? "one address" : `${shared.length} addresses`;
    const message2 = `Offset ${offset} is outside ${quote(shared.name)}, which has ${size}, and may hit another name.`;
    yield { range: span, code: "offset-out-of-range", message: message2 };
  }
}
var init_values = __esm({
  "src/syntax/lint/values.ts"() {
    "use strict";
    init_expression();
    init_program();
    init_addresses2();
    init_nearest();
  }
});

// src/syntax/lint/lint.ts
function lint(program, format, lines) {
  const warnings = [];
  for (const { range, code: code2, message: message2 } of findings(program, format)) {
    if (warnings.push(lines.diagnosticAt(range, "warning", code2, message2)) === LIMITS.warnings) break;
  }
  return warnings;
}
function* findings({ threads, shared }, format) {
  if (threads.length === 1 && (threads[0].copies ?? 1) === 1) {
    const message2 = "There is only one thread, and a thread on its own is always robust.";
    yield { range: threads[0].span, code: "single-thread", message: message2 };
  }
  const byName = new Map(shared.map((declaration) => [declaration.name, declaration]));
  const sharedOf = (leaf) => leaf.kind === "constant" ? byName.get(leaf.name ?? "") : void 0;
  const hasPointers = followsPointers(threads, sharedOf);
  for (const thread of threads) {
    yield* unreachableCode(thread);
    if (format === "litmus") continue;
    yield* misspeltLabels(thread);
    yield* unbalancedLocks(thread);
    yield* unwrittenRegisters(thread);
    if (shared.length === 0) continue;
    yield* addressesAsValues(thread, sharedOf, hasPointers);
    yield* offsetsOutOfRange(thread, sharedOf);
  }
}
var init_lint = __esm({
  "src/syntax/lint/lint.ts"() {
    "use strict";
    init_limits();
    init_labels();
    init_locks();
    init_values();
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
      /** Gives what `read` returns, unless it reported an error: after one, it goes on with made-up values. */
      static collect(lines, read) {
        const problems = new _Problems(lines);
        try {
          const value2 = read(problems);
          if (problems.errors.length === 0) return { ok: true, value: value2, diagnostics: inOrder(problems.warnings) };
        } catch (error) {
          if (!(error instanceof GaveUp)) throw error;
        }
        return { ok: false, diagnostics: inOrder(problems.errors) };
      }
      textOf({ start, end }) {
        return this.lines.text.slice(start, end);
      }
      error(range, code2, message2) {
        if (this.errors.push(this.lines.diagnosticAt(range, "error", code2, message2)) >= LIMITS.errors)
          throw new GaveUp();
      }
      /** An error after which reading cannot go on. */
      fatal(range, code2, message2) {
        this.error(range, code2, message2);
        throw new GaveUp();
      }
      warn(range, code2, message2) {
        if (this.warnings.length >= LIMITS.warnings) return;
        this.warnings.push(this.lines.diagnosticAt(range, "warning", code2, message2));
      }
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
  const isListed = (code2) => {
    for (let index = 0; index < bounds.length; index += 2) {
      if (code2 >= bounds[index] && code2 <= bounds[index + 1]) return true;
    }
    return patterns.length > 0 && (pattern ??= new RegExp(patterns.join("|"), "u")).test(String.fromCodePoint(code2));
  };
  return (text2, at) => {
    const code2 = text2.codePointAt(at);
    if (code2 === void 0 || isListed(code2) === negated) return -1;
    return at + (code2 > 65535 ? 2 : 1);
  };
}
function oneOf(set2) {
  const members = asciiMembers(set2);
  const other = beyondAscii(set2);
  return (text2, at) => {
    const code2 = text2.charCodeAt(at);
    if (code2 < 128) return members[code2] ? at + 1 : -1;
    return other(text2, at);
  };
}
function runOf(set2) {
  const members = asciiMembers(set2);
  const other = beyondAscii(set2);
  return (text2, at) => {
    for (; ; ) {
      const code2 = text2.charCodeAt(at);
      const next = code2 < 128 ? members[code2] ? at + 1 : -1 : other(text2, at);
      if (next < 0) return at;
      at = next;
    }
  };
}
function caseless(upperCase) {
  return (text2, at) => {
    for (let index = 0; index < upperCase.length; index++, at++) {
      const code2 = text2.charCodeAt(at);
      if ((code2 >= 97 && code2 <= 122 ? code2 - 32 : code2) === upperCase.charCodeAt(index)) continue;
      if (code2 < 128 || text2.charAt(at).toUpperCase() !== upperCase[index]) return -1;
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
      match(text2, mostNodes = LIMITS.syntaxNodes) {
        this.mostNodes = mostNodes;
        this.size = this.made = 0;
        this.skippedFrom = this.skippedTo = this.failedAt = -1;
        this.depths.fill(0);
        try {
          if (this.start(text2, 0) >= 0) return { kind: "tree", tree: this.nodes[0] };
          return { kind: "mismatch", at: this.failedAt, after: this.failedAfter };
        } catch (error) {
          if (error instanceof BeyondLimit) return error.match;
          throw error;
        } finally {
          this.nodes = [];
        }
      }
      /** The runs of list items that matched on the way to a mismatch. Without them, the text fails in the same way. */
      finishedBefore(text2, at) {
        this.watch = { at };
        this.match(text2);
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
            return (text2, at) => text2.startsWith(step[1], at) ? at + step[1].length : -1;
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
        return (text2, at) => {
          for (let index = 0; index < parts.length && at >= 0; index++) at = parts[index](text2, at);
          return at;
        };
      }
      choice(options) {
        return (text2, at) => {
          const size = this.size;
          for (let index = 0; index < options.length; index++) {
            const end = options[index](text2, at);
            if (end >= 0) return end;
            this.size = size;
          }
          return -1;
        };
      }
      star(item, spaced) {
        return (text2, start) => {
          const first = this.size;
          for (let at = start; ; ) {
            const size = this.size;
            const end = item(text2, at);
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
        return (text2, at) => {
          const size = this.size;
          const found = inner(text2, at) >= 0;
          this.size = size;
          return found === wanted ? at : -1;
        };
      }
      skip(inner) {
        return (text2, at) => {
          if (at !== this.skippedFrom && at !== this.skippedTo) {
            this.skippedTo = this.spaces(text2, at);
            this.skippedFrom = at;
          }
          return inner(text2, this.skippedTo);
        };
      }
      token(inner) {
        return (text2, at) => {
          const end = inner(text2, at);
          if (end < 0 && at > this.failedAt) {
            this.failedAt = at;
            this.failedAfter = at === this.skippedTo ? this.skippedFrom : at;
            if (this.watch?.at === at) this.watch.nodes = this.nodes.slice(0, this.size);
          }
          return end;
        };
      }
      rule(index) {
        const [rule2, step] = this.steps.rules[index];
        const { depths } = this;
        let body;
        return (text2, start) => {
          if (depths[index]++ > LIMITS.nesting) throw new BeyondLimit({ kind: "too-deep", at: start });
          const first = this.size;
          const end = (body ??= this.compile(step))(text2, start);
          depths[index]--;
          if (end >= 0 && rule2 !== "") {
            if (++this.made > this.mostNodes)
              throw new BeyondLimit({ kind: "too-large", at: start, mostNodes: this.mostNodes });
            const children = this.size === first ? NO_CHILDREN : this.nodes.slice(first, this.size);
            this.nodes[first] = { rule: rule2, start, end, children };
            this.size = first + 1;
          }
          return end;
        };
      }
    };
  }
});

// src/syntax/grammar/expected.ts
function expectedAt(grammar, text2, at) {
  const finished = at > SHORT_TEXT ? matcherOf(grammar).finishedBefore(text2, at) : [];
  const before = applyEdits(
    text2.slice(0, at),
    finished.map(({ start, end }) => ({ start, end, text: " " }))
  );
  if (before.length > LONGEST_TEXT) return [];
  let original = ohmGrammars.get(grammar);
  if (original === void 0) ohmGrammars.set(grammar, original = ohm.makeRecipe(grammar.recipe));
  try {
    const result = original.match(before + text2.slice(at, at + LOOKAHEAD));
    const failed2 = result;
    return result.failed() && failed2.getRightmostFailurePosition() === before.length ? wordsFor(failed2) : [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
function wordsFor(failed2) {
  const words = failed2.getRightmostFailures().filter((failure) => !failure.isFluffy() && !failure.text.startsWith("not ")).map(({ text: text2, type }) => type === "string" ? `'${text2}'` : text2).map(
    (text2) => text2.replace(/^"(.*)" \(case-insensitive\)$/, "'$1'").replace("end of input", "the end of the file")
  );
  return [...new Set(words)].reverse();
}
var ohm, SHORT_TEXT, LONGEST_TEXT, LOOKAHEAD, ohmGrammars;
var init_expected = __esm({
  "src/syntax/grammar/expected.ts"() {
    "use strict";
    ohm = __toESM(require("./packages/ohm-js.cjs"), 1);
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
  const { text: text2 } = lines;
  TOKEN.lastIndex = match.at;
  const found = TOKEN.exec(text2)?.[0] ?? "";
  const range = { start: match.at, end: match.at + found.length };
  if (match.kind === "too-large") {
    const message2 = match.mostNodes < LIMITS.syntaxNodes ? "From here on the model is too large for Node's heap. Raise that with NODE_OPTIONS=--max-old-space-size=2048." : `The model passes the limit of ${LIMITS.syntaxNodes} syntax nodes here, which is some 100,000 lines.`;
    return lines.diagnosticAt(range, "error", "file-too-large", message2);
  }
  if (match.kind !== "mismatch") {
    const message2 = `This is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
    return lines.diagnosticAt(range, "error", "nesting-too-deep", message2);
  }
  const expected = expectedAt(grammar, text2, match.at);
  const mismatch = { ...range, text: text2, found, after: match.after, expected };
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
function mixedEncodingAdvice({ text: text2, start, end }) {
  if (!MISREAD_UTF8.test(text2.slice(Math.max(0, start - 1), end + 1))) return void 0;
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
    MISREAD_UTF8 = /\u00e2\u2020|\u00c3[\xA0-\xBF]/;
  }
});

// src/syntax/grammar/parse.ts
function mostNodesFor(text2) {
  if (text2.length <= ALWAYS_FITS) return LIMITS.syntaxNodes;
  return Math.min(LIMITS.syntaxNodes, measureHeap().limit / HEAP_BYTES_PER_NODE);
}
async function parse(grammar, lines, advice) {
  const match = matcherOf(grammar).match(lines.text, mostNodesFor(lines.text));
  if (match.kind === "tree") return { ok: true, value: match.tree, diagnostics: [] };
  const { explain: explain3 } = await Promise.resolve().then(() => (init_explain(), explain_exports));
  return { ok: false, diagnostics: [explain3(grammar, lines, match, advice)] };
}
var HEAP_BYTES_PER_NODE, ALWAYS_FITS;
var init_parse = __esm({
  "src/syntax/grammar/parse.ts"() {
    "use strict";
    init_heap();
    init_limits();
    init_matcher();
    HEAP_BYTES_PER_NODE = 500;
    ALWAYS_FITS = 5e4;
  }
});

// src/syntax/grammar/tree.ts
function childrenOf(node, rule2) {
  return node.children.filter((child) => child.rule === rule2);
}
function optionalChild(node, rule2) {
  return node.children.find((child) => child.rule === rule2);
}
function childOf(node, rule2) {
  const child = optionalChild(node, rule2);
  if (child === void 0) throw new Error(`${node.rule} has no ${rule2}`);
  return child;
}
var init_tree = __esm({
  "src/syntax/grammar/tree.ts"() {
    "use strict";
  }
});

// src/syntax/threads.ts
function modelOf(head, bodies, problems) {
  checkThreads(bodies, problems);
  const threads = bodies.map(({ name, copies, span, registers, labels, initial, transitions, places }) => ({
    ...{ name, span, registers, labels, initial, transitions, places },
    ...copies !== void 0 && { copies }
  }));
  const insertFences = (fences) => [...new Map(fences.map((fence) => [`${fence.thread} ${fence.place}`, fence])).values()].flatMap(
    (fence) => bodies[fence.thread].fenceAt(fence.place).map((edit) => ({ ...edit, fences: [fence] }))
  ).sort((a, b) => a.start - b.start);
  return { program: { ...head, threads }, insertFences };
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
var init_threads = __esm({
  "src/syntax/threads.ts"() {
    "use strict";
    init_limits();
    init_nearest();
  }
});

// src/syntax/tso/advice.ts
function habitAt({ text: text2, start, after }) {
  const before = text2.slice(Math.max(0, after - CONTEXT), after) + (after < start ? " " : "");
  const around = `${before}\u2038${text2.slice(start, start + CONTEXT)}`.replace(/\s+/g, " ");
  return HABITS.find(([pattern]) => pattern.test(around))?.[1];
}
function advise(mismatch) {
  const { text: text2, start, after, found, expected } = mismatch;
  const previous = /[\w']*$/.exec(text2.slice(Math.max(0, after - CONTEXT), after))?.[0] ?? "";
  const expects = (token) => expected.includes(`'${token}'`);
  if (text2.startsWith("/*", start)) return "This comment has no closing '*/'.";
  if (expects("program")) return "A .tso file starts with 'program NAME'.";
  if (Object.hasOwn(SIGNS, found)) return `Write '${SIGNS[found]}'.`;
  if (found === "=" || found === ":=") {
    return "An assignment is written with '<-', and a comparison with '=='.";
  }
  if (found === "[" && previous !== "" && !expects("{")) {
    return didYouMean(previous, ["mem"]).trim() || `An element of an array is written 'mem[${previous} + index]'.`;
  }
  if (DECLARATION.test(previous) && expects("<-") || DECLARATION.test(found) && expects("thread")) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  if (/^thread$/i.test(previous) && expects(":")) return "The thread above has no closing '}' or 'end'.";
  if (expected.join() === "'{'" && previous === "" && found !== "") {
    return "A body needs its braces, even an empty one: '{}'.";
  }
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  const misspelt = (word, words) => /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : "";
  return misspelt(found, keywords) || habitAt(mismatch) || (expects("<-") ? misspelt(previous, STATEMENTS.split(" ")) : "");
}
var STATEMENTS, SIGNS, HABITS, DECLARATION, CONTEXT;
var init_advice2 = __esm({
  "src/syntax/tso/advice.ts"() {
    "use strict";
    init_nearest();
    STATEMENTS = "if else while do loop either atomic break continue goto assert assume mfence skip mem cas xchg xadd";
    SIGNS = {
      "\u2260": "!=",
      "\u2264": "<=",
      "\u2265": ">=",
      "\u2212": "-",
      "\u2013": "-",
      "\xAC": "!",
      "\u2227": "&&",
      "\u2228": "||",
      and: "&&",
      or: "||"
    };
    HABITS = [
      [/\w ?\u2038(\+\+|--|[-+*/%&|^]=)/, "An assignment is written in full, as in 'r <- r + 1'."],
      [/\bfor ?\u2038\(/, "There is no 'for'. Count in a register with 'while'."],
      [/\breturn ?\u2038/, "There is no 'return'. 'goto' a label before the thread's closing brace."],
      [
        /\b(int|long|bool|unsigned|var|let|reg) \u2038\w/,
        "There are no types. Declare names with 'regs a, b;' or 'shared x, y'."
      ],
      [/\b(mfence|skip) ?\u2038\(/, "It takes no brackets."],
      [/(<\u2038<|>\u2038>)/, "There are no shifts. Multiply or divide by a power of 2."],
      [/\u2038~/, "There is no '~'. Write 'e ^ -1'."],
      [/\u2038\?/, "There is no '?:'. Use 'if'."],
      [/[-=(,;{] ?\u2038\*\w/, "What an address holds is written 'mem[address]'."],
      [/[-=(,] ?\u2038&\w/, "A shared name is an address already, and needs no '&'."],
      [/\b(program|thread|shared|regs) \w+\u2038[-.]\w/, "A name has only letters, digits and '_'."],
      [/\bshared [^;{]*\w \u2038\w+ ?([,;[]|thread\b|$)/, "Shared names are separated by commas."]
    ];
    DECLARATION = /^(regs|shared|const)$/i;
    CONTEXT = 40;
  }
});

// src/syntax/tso/scope.ts
function nameAt(node, problems) {
  const text2 = problems.textOf(node);
  return /[^\w']/.test(text2) ? text2.normalize().replace(/[\u2019\u2032]/g, "'") : text2;
}
var PLACEHOLDER, Scope;
var init_scope = __esm({
  "src/syntax/tso/scope.ts"() {
    "use strict";
    init_nearest();
    PLACEHOLDER = { kind: "constant", value: 1 };
    Scope = class _Scope {
      constructor(problems, introduce, thread) {
        this.problems = problems;
        this.introduce = introduce;
        this.thread = thread;
      }
      problems;
      introduce;
      thread;
      bindings = /* @__PURE__ */ new Map();
      forThread(copies) {
        return new _Scope(this.problems, this.introduce, { file: this, copies });
      }
      declare(declaration, role, expression) {
        const { problems } = this;
        const name = nameAt(declaration, problems);
        const earlier = this.find(name);
        if (/^(true|false|self)$/i.test(name)) {
          problems.error(
            declaration,
            "reserved-name",
            `${quote(name)} has a meaning already. Choose another name.`
          );
        } else if (earlier?.declaration !== void 0) {
          const line = problems.lines.lineAt(earlier.declaration.start);
          problems.error(
            declaration,
            "duplicate-name",
            `There is already a ${earlier.role} ${quote(name)} on line ${line}.`
          );
        }
        this.bindings.set(name, { role, expression, declaration, used: false });
      }
      value(node) {
        const name = nameAt(node, this.problems);
        const binding = this.use(name);
        if (binding !== void 0) return binding.expression;
        if (this.introduce === void 0 || this.thread === void 0) {
          const advice = this.thread ? " Declare it with 'regs', 'shared' or 'const'." : "";
          this.unknown(node, name, didYouMean(name, this.names()) || advice);
          return PLACEHOLDER;
        }
        const expression = this.introduce(name);
        this.thread.file.bindings.set(name, { role: "shared name", expression, used: true });
        return expression;
      }
      /** The register on the left of an arrow. `value` is the text on its right. */
      target(node, value2) {
        const { problems } = this;
        const name = nameAt(node, problems);
        const binding = this.use(name);
        if (binding?.expression.kind === "register") return binding.expression.register;
        const store = quote(`mem[${name}] <- ${problems.textOf(value2).replace(/\s+/g, " ")}`);
        if (binding?.role === "constant") {
          problems.error(node, "assignment-to-constant", `${quote(name)} is a constant and cannot be changed.`);
        } else if (binding?.declaration !== void 0) {
          problems.error(
            node,
            "assignment-to-shared",
            `${quote(name)} is a shared address. To store there, write ${store}.`
          );
        } else if (this.introduce !== void 0) {
          const advice = `To store there, write ${store}; for a register, add it to 'regs'.`;
          problems.error(
            node,
            "assignment-to-shared",
            `${quote(name)} is no register, so it is a shared address. ${advice}`
          );
        } else {
          const advice = `${didYouMean(name, this.names())} A new register is declared with ${quote(`regs ${name};`)} at the top of its thread.`;
          this.unknown(node, name, advice);
        }
        return 0;
      }
      warnOfUnused() {
        for (const [name, { role, declaration, used }] of this.bindings) {
          if (used || declaration === void 0) continue;
          this.problems.warn(declaration, "unused-declaration", `The ${role} ${quote(name)} is never used.`);
        }
      }
      find(name) {
        return this.bindings.get(name) ?? this.thread?.file.find(name);
      }
      names() {
        return [...this.bindings.keys(), ...this.thread?.file.names() ?? []];
      }
      use(name) {
        const binding = this.find(name);
        if (binding !== void 0) binding.used = true;
        return binding;
      }
      unknown(node, name, advice) {
        this.problems.error(node, "unknown-name", `Unknown name ${quote(name)}.${advice}`);
      }
    };
  }
});

// src/syntax/numbers.ts
function integerAt(range, problems, negated = false) {
  const text2 = problems.textOf(range);
  const value2 = negated ? -Number(text2) : Number(text2);
  const isHexadecimal = text2[1] === "x" || text2[1] === "X";
  if (isHexadecimal ? Math.abs(value2) <= 4294967295 : value2 === (value2 | 0)) return value2 | 0;
  const bounds = isHexadecimal ? "0x0 to 0xFFFFFFFF" : "-2147483648 to 2147483647";
  const written = quote(negated ? `-${text2}` : text2);
  problems.error(range, "number-out-of-range", `${written} does not fit in 32 bits, which hold ${bounds}.`);
  return 1;
}
var init_numbers = __esm({
  "src/syntax/numbers.ts"() {
    "use strict";
    init_nearest();
  }
});

// src/syntax/precedence.ts
var PRECEDENCE;
var init_precedence = __esm({
  "src/syntax/precedence.ts"() {
    "use strict";
    PRECEDENCE = {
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
      "+": 8,
      "-": 8,
      "*": 9,
      "/": 9,
      "%": 9
    };
  }
});

// src/syntax/tso/terms.ts
var Terms;
var init_terms = __esm({
  "src/syntax/tso/terms.ts"() {
    "use strict";
    init_expression();
    init_tree();
    init_limits();
    init_numbers();
    init_precedence();
    init_scope();
    Terms = class {
      constructor(scope, addresses) {
        this.scope = scope;
        this.addresses = addresses;
      }
      scope;
      addresses;
      /** Applies C's precedence to the flat list of operands and operators. */
      of({ children }) {
        let next = 0;
        const climb = (least) => {
          let left = this.operand(children[next++]);
          while (next < children.length) {
            const operator = this.scope.problems.textOf(children[next]);
            if (PRECEDENCE[operator] < least) break;
            next++;
            left = this.binary(operator, left, climb(PRECEDENCE[operator] + 1));
          }
          return left;
        };
        return climb(0);
      }
      /** A `Memory` or `Locked` node. */
      access(node) {
        const operands = childrenOf(node, "Expression").map((operand) => this.of(operand));
        const kind = node.rule === "Memory" ? "load" : node.children[0].rule;
        if (kind !== "load" && operands[0].kind === "load") {
          const message2 = `'${kind}' takes an address, as in '${kind}(x, \u2026)', and this is what one holds. If that is a pointer, load it into a register first.`;
          this.scope.problems.warn(operands[0], "value-as-address", message2);
        }
        return this.term({ kind, operands }, node, Math.max(...operands.map(({ depth }) => depth)) + 1);
      }
      /** An expression that has one value throughout a run. That value may be an address. */
      constant(node, what) {
        const term = this.of(node);
        if (term.kind === "pure" && leavesOf(term.expression).every(({ kind }) => kind === "constant")) {
          return term.expression;
        }
        this.scope.problems.error(node, "not-constant", `${what} must be constant.`);
        return PLACEHOLDER;
      }
      /** The value of a term that consists of numbers and of constants that are numbers. */
      number(term, what) {
        if (term.kind === "pure" && this.isNumber(term.expression)) return evaluate(term.expression, [], 0);
        this.scope.problems.error(term, "not-constant", `${what} must be a constant number.`);
        return 1;
      }
      isNumber(expression) {
        return leavesOf(expression).every((leaf) => leaf.kind === "constant" && !this.addresses.has(leaf));
      }
      operand({ children, end }) {
        const { problems } = this.scope;
        let at = children.length - 1;
        const negated = children[at].rule === "number" && at > 0 && problems.textOf(children[at - 1]) === "-";
        let term = negated ? this.leaf(
          { kind: "constant", value: integerAt(children[at--], problems, true) },
          { start: children[at].start, end }
        ) : this.primary(children[at]);
        while (at-- > 0) {
          const operator = problems.textOf(children[at]);
          if (operator === "+") continue;
          const shape = term.kind === "pure" ? { kind: "pure", expression: { kind: "unary", operator, operand: term.expression } } : { kind: "unary", operator, operand: term };
          term = this.term(shape, { start: children[at].start, end }, term.depth + 1);
        }
        return term;
      }
      primary(node) {
        switch (node.rule) {
          case "name":
            return this.leaf(this.scope.value(node), node);
          case "number":
            return this.leaf({ kind: "constant", value: integerAt(node, this.scope.problems) }, node);
          case "true":
          case "false":
            return this.leaf({ kind: "constant", value: +(node.rule === "true") }, node);
          case "self":
            return this.leaf(this.self(node), node);
          case "Bracketed": {
            const inner = this.of(node.children[0]);
            return "operands" in inner ? inner : { ...inner, start: node.start, end: node.end };
          }
          default:
            return this.access(node);
        }
      }
      self(node) {
        const { problems, thread } = this.scope;
        if (thread === void 0) {
          problems.error(node, "no-self", "'self' has a meaning only inside a thread.");
          return PLACEHOLDER;
        }
        if (thread.copies === "any") {
          problems.error(node, "no-self", "The copies of a [*] thread are all alike, so they have no 'self'.");
        } else if (thread.copies === void 0) {
          problems.warn(
            node,
            "self-without-copies",
            "'self' numbers the copies of one thread, so here it is always 0."
          );
          return { kind: "constant", value: 0, name: "self" };
        }
        return { kind: "self" };
      }
      binary(operator, left, written) {
        const right = operator === "/" || operator === "%" ? this.divisor(written) : written;
        const shape = left.kind === "pure" && right.kind === "pure" ? {
          kind: "pure",
          expression: { kind: "binary", operator, left: left.expression, right: right.expression }
        } : { kind: "binary", operator, left, right };
        return this.term(shape, { start: left.start, end: right.end }, Math.max(left.depth, right.depth) + 1);
      }
      divisor(term) {
        const value2 = this.number(term, "A divisor");
        if (value2 === 0) this.scope.problems.error(term, "division-by-zero", "The divisor is 0.");
        return term.kind === "pure" && term.expression.kind === "constant" ? term : this.leaf({ kind: "constant", value: value2 }, term);
      }
      leaf(expression, { start, end }) {
        return { kind: "pure", expression, start, end, depth: 0 };
      }
      term(shape, { start, end }, depth) {
        if (depth > LIMITS.nesting) {
          const message2 = `This expression is deeper than the limit of ${LIMITS.nesting} operators. Split it with registers.`;
          this.scope.problems.fatal({ start, end }, "nesting-too-deep", message2);
        }
        return Object.assign(shape, { start, end, depth });
      }
    };
  }
});

// src/syntax/tso/declarations.ts
function valueOf2(constant3) {
  return evaluate(constant3, [], 0);
}
var ZERO, Declarations;
var init_declarations = __esm({
  "src/syntax/tso/declarations.ts"() {
    "use strict";
    init_expression();
    init_addresses2();
    init_tree();
    init_limits();
    init_nearest();
    init_scope();
    init_terms();
    ZERO = { kind: "constant", value: 0 };
    Declarations = class {
      constructor(program, problems) {
        this.problems = problems;
        const shared = childrenOf(program, "SharedNames").flatMap((list2) => childrenOf(list2, "Shared"));
        const scope = new Scope(problems, shared.length > 0 ? void 0 : (name) => this.introduce(name));
        this.terms = new Terms(scope, this.addresses);
        const constants2 = shared.map(({ children: [name] }) => {
          const constant3 = this.address(nameAt(name, problems));
          scope.declare(name, "shared name", constant3);
          return constant3;
        });
        for (const list2 of childrenOf(program, "Constants")) {
          for (const constant3 of childrenOf(list2, "Constant")) this.declareConstant(constant3);
        }
        shared.forEach((node, index) => this.request(node, constants2[index]));
      }
      problems;
      terms;
      addresses = /* @__PURE__ */ new Set();
      requests = [];
      derived = [];
      initialValues = [];
      cells = 0;
      termsOfThread(copies) {
        return new Terms(this.terms.scope.forThread(copies), this.addresses);
      }
      /** What a `Shared` or `Register` node starts with. Evaluate it after `allocate`. */
      initialValue(node, terms) {
        const initial = optionalChild(node, "Initial");
        if (initial === void 0) return ZERO;
        const value2 = terms.constant(initial.children[0], "An initial value");
        this.initialValues.push(value2);
        return value2;
      }
      /** The number of an array's elements or of a thread's copies. */
      count(node, what, limit, code2) {
        const count = this.terms.number(this.terms.of(node), what);
        if (count >= 1 && count <= limit) return count;
        const problem = count < 1 ? "must be at least 1" : `is limited to ${limit}`;
        this.problems.error(
          node,
          count < 1 ? "number-out-of-range" : code2,
          `${what} ${problem}, but is ${count}.`
        );
        return 1;
      }
      allocate(threads) {
        if (this.requests.length === 0) return [];
        const numbers = this.initialValues.filter((value2) => this.terms.isNumber(value2)).map(valueOf2);
        const taken = numericAddresses(threads, numbers, (leaf) => this.addresses.has(leaf));
        for (const address2 of this.pinnedAddresses()) taken.add(address2);
        const next = allocator(taken);
        for (const { constant: constant3, length, pin } of this.requests)
          if (pin === void 0) constant3.value = next(length);
        for (const { constant: constant3, definition } of this.derived) constant3.value = valueOf2(definition);
        return this.requests.map(({ constant: { name, value: value2 }, length, isArray, initial }) => ({
          name,
          address: value2,
          length,
          isArray,
          initial: valueOf2(initial)
        }));
      }
      address(name) {
        const constant3 = { kind: "constant", name, value: 0 };
        this.addresses.add(constant3);
        return constant3;
      }
      introduce(name) {
        const constant3 = this.address(name);
        this.requests.push({ constant: constant3, length: 1, isArray: false, initial: ZERO });
        return constant3;
      }
      declareConstant({ children: [node, value2] }) {
        const name = nameAt(node, this.problems);
        const definition = this.terms.constant(value2, `The value of ${quote(name)}`);
        if (this.terms.isNumber(definition)) {
          this.terms.scope.declare(node, "constant", { kind: "constant", name, value: valueOf2(definition) });
          return;
        }
        const constant3 = this.address(name);
        this.derived.push({ constant: constant3, definition });
        this.terms.scope.declare(node, "constant", constant3);
      }
      request(node, constant3) {
        const size = optionalChild(node, "Length")?.children[0];
        const length = size ? this.count(size, "An array's length", LIMITS.arrayLength, "array-too-large") : 1;
        if ((this.cells += length) > LIMITS.sharedAddresses) {
          const message2 = `The shared names together are limited to ${LIMITS.sharedAddresses} addresses.`;
          this.problems.fatal(node, "array-too-large", message2);
        }
        const pin = optionalChild(node, "Address");
        if (pin !== void 0) constant3.value = this.terms.number(this.terms.of(pin.children[0]), "An address");
        this.requests.push({
          constant: constant3,
          length,
          isArray: size !== void 0,
          initial: this.initialValue(node, this.terms),
          pin
        });
      }
      pinnedAddresses() {
        const owners = /* @__PURE__ */ new Map();
        for (const { constant: constant3, length, pin } of this.requests) {
          if (pin === void 0) continue;
          if (constant3.value + length > 2 ** 31) {
            this.problems.error(
              pin,
              "number-out-of-range",
              `${quote(constant3.name)} would end beyond the last address.`
            );
          }
          for (let address2 = constant3.value; address2 < constant3.value + length; address2++) {
            const owner = owners.get(address2);
            if (owner !== void 0) {
              this.problems.error(
                pin,
                "overlapping-addresses",
                `Address ${address2} belongs to ${quote(owner)} already.`
              );
              break;
            }
            owners.set(address2, constant3.name);
          }
        }
        return owners.keys();
      }
    };
  }
});

// src/syntax/fresh-names.ts
function withSuffix(name, suffix) {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return name.slice(0, end) + suffix + name.slice(end);
}
var FreshNames;
var init_fresh_names = __esm({
  "src/syntax/fresh-names.ts"() {
    "use strict";
    FreshNames = class {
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
  }
});

// src/syntax/labelled.ts
function labelledBody(initial, instructions, lines) {
  const indices = /* @__PURE__ */ new Map([[initial, 0]]);
  const indexOf = (name) => indices.get(name) ?? indices.set(name, indices.size).size - 1;
  const atLabel = [];
  const places = [];
  const transitions = instructions.map((line) => {
    const from = indexOf(line.from);
    if ((atLabel[from] ??= []).push(line) === 1) {
      places.push({ label: from, name: line.from, kind: "label", span: lines.span(line.whole) });
    }
    return {
      from,
      to: indexOf(line.to),
      instruction: line.instruction,
      span: lines.span(line.instructionRange)
    };
  });
  const labels = [...indices.keys()];
  let freshLabels;
  const chooseFreshLabels = () => {
    const names = new FreshNames(labels);
    return places.map(({ name }) => names.take(withSuffix(name, "_f")));
  };
  const fenceAt = (place) => {
    const fresh = (freshLabels ??= chooseFreshLabels())[place];
    return atLabel[places[place].label].map((line, index) => ({
      start: line.fromRange.start,
      end: line.fromRange.end,
      text: index === 0 ? line.fenced(fresh) : fresh
    }));
  };
  return { labels, initial: 0, transitions, places, fenceAt };
}
var init_labelled = __esm({
  "src/syntax/labelled.ts"() {
    "use strict";
    init_fresh_names();
  }
});

// src/syntax/tso/labelled-thread.ts
function readLabelled(node, terms) {
  const { problems } = terms.scope;
  const instructions = childrenOf(node, "Line").map((whole) => {
    const [from, instruction, , to] = whole.children;
    return {
      from: nameAt(from, problems),
      to: nameAt(to, problems),
      instruction: readInstruction(instruction, terms),
      whole,
      fromRange: from,
      instructionRange: instruction,
      fenced: (fresh) => `${problems.textOf(from)}: mfence; goto ${fresh};${problems.lines.separatorBefore(whole.start)}${fresh}`
    };
  });
  return labelledBody(nameAt(childOf(node, "label"), problems), instructions, problems.lines);
}
function readInstruction({ rule: rule2, children }, terms) {
  const pure = (term) => {
    if (term.kind === "pure") return term.expression;
    const message2 = "In a labelled thread, memory is read only by an instruction of its own, 'r <- mem[e]'. Expressions with 'mem', 'cas', 'xchg' or 'xadd' need a structured thread.";
    terms.scope.problems.error(term, "access-in-expression", message2);
    return PLACEHOLDER;
  };
  switch (rule2) {
    case "Store":
      return {
        kind: "store",
        address: pure(terms.of(children[0].children[1])),
        value: pure(terms.of(children[2]))
      };
    case "Assign": {
      const register2 = terms.scope.target(children[0], children[2]);
      const value2 = terms.of(children[2]);
      if (value2.kind === "load") return { kind: "load", register: register2, address: pure(value2.operands[0]) };
      return { kind: "assign", register: register2, value: pure(value2) };
    }
    case "Assert":
      return { kind: "assert", condition: pure(terms.of(children[1])) };
    default:
      return { kind: rule2 };
  }
}
var init_labelled_thread = __esm({
  "src/syntax/tso/labelled-thread.ts"() {
    "use strict";
    init_tree();
    init_labelled();
    init_scope();
  }
});

// src/syntax/tso/automaton.ts
function shortCircuits({ operator, right }) {
  return (operator === "&&" || operator === "||") && right.kind !== "pure";
}
var SKIP, constant, not, Automaton2;
var init_automaton2 = __esm({
  "src/syntax/tso/automaton.ts"() {
    "use strict";
    SKIP = { kind: "skip" };
    constant = (value2) => ({ kind: "constant", value: value2 });
    not = (operand) => ({ kind: "unary", operator: "!", operand });
    Automaton2 = class {
      constructor(lines, declaredRegisters) {
        this.lines = lines;
        this.declaredRegisters = declaredRegisters;
      }
      lines;
      declaredRegisters;
      transitions = [];
      /** For each label, the offset of what it was made for. */
      origins = [];
      /** The label at which the next instruction goes. */
      at = 0;
      /** The `atomic` block around that instruction. Locked instructions in it take no lock of their own. */
      section;
      /** How many registers beyond the declared ones the thread needs. */
      temporaries = 0;
      inUse = 0;
      label(origin) {
        return this.origins.push(origin) - 1;
      }
      /** Adds an instruction at the current label, and moves on to its target. */
      add(instruction, range, to = this.label(range.start), synthetic = false, holds) {
        const transition = { from: this.at, to, instruction, span: this.lines.span(range), holds };
        this.transitions.push(synthetic ? { ...transition, synthetic } : transition);
        this.at = to;
      }
      jump(to, range) {
        this.add(SKIP, range, to, true);
      }
      /** No temporary lives from one statement or condition to the next. */
      releaseTemporaries() {
        this.inUse = 0;
      }
      /** Adds the term's accesses, left to right, and gives what is left to compute. */
      value(term) {
        switch (term.kind) {
          case "pure":
            return term.expression;
          case "unary":
            return { kind: "unary", operator: term.operator, operand: this.value(term.operand) };
          case "binary":
            if (shortCircuits(term)) return this.truthOf(term);
            return {
              kind: "binary",
              operator: term.operator,
              left: this.value(term.left),
              right: this.value(term.right)
            };
          default:
            return { kind: "register", register: this.access(term) };
        }
      }
      /** Goes on at `yes` if the term holds, and otherwise at `no`. Where there is no such label, the thread blocks. */
      branch(term, yes, no) {
        if (term.kind === "unary" && term.operator === "!") return this.branch(term.operand, no, yes);
        if (term.kind !== "binary" || !shortCircuits(term)) return this.test(this.value(term), term, yes, no);
        const undecided = this.label(term.right.start);
        if (term.operator === "&&") this.branch(term.left, undecided, no);
        else this.branch(term.left, yes, undecided);
        this.at = undecided;
        this.branch(term.right, yes, no);
      }
      test(condition, range, yes, no, synthetic = false) {
        const literal3 = condition.kind === "constant" && condition.name === void 0 ? condition.value !== 0 : void 0;
        const from = this.at;
        if (yes !== void 0 && literal3 !== false)
          this.add({ kind: "assert", condition }, range, yes, synthetic, true);
        this.at = from;
        if (no !== void 0 && literal3 !== true)
          this.add({ kind: "assert", condition: not(condition) }, range, no, synthetic, false);
      }
      truthOf(term) {
        const [yes, no] = [this.label(term.start), this.label(term.start)];
        this.branch(term, yes, no);
        const register2 = this.temporary();
        this.join(register2, yes, no, term);
        return { kind: "register", register: register2 };
      }
      /** Leads both labels to a new one, with 1 in the register if control came from `yes` and else 0. */
      join(register2, yes, no, range) {
        const joined = this.label(range.start);
        for (const from of [yes, no]) {
          this.at = from;
          this.add({ kind: "assign", register: register2, value: constant(+(from === yes)) }, range, joined, true);
        }
      }
      /** Gives the register that holds the result. */
      access(term) {
        const [address2, first, second] = term.operands.map((operand) => this.value(operand));
        const register2 = this.temporary();
        const old = { kind: "register", register: register2 };
        const locks = term.kind !== "load" && this.section === void 0;
        if (locks) this.add({ kind: "lock" }, term);
        this.add({ kind: "load", register: register2, address: address2 }, term);
        if (term.kind === "cas") {
          const [equal, unequal] = [this.label(term.start), this.label(term.start)];
          this.test({ kind: "binary", operator: "==", left: old, right: first }, term, equal, unequal, true);
          this.at = equal;
          this.add({ kind: "store", address: address2, value: second }, term);
          this.join(register2, this.at, unequal, term);
        } else if (term.kind !== "load") {
          const value2 = term.kind === "xchg" ? first : { kind: "binary", operator: "+", left: old, right: first };
          this.add({ kind: "store", address: address2, value: value2 }, term);
        }
        if (locks) this.add({ kind: "unlock" }, term);
        return register2;
      }
      temporary() {
        this.temporaries = Math.max(this.temporaries, this.inUse + 1);
        return this.declaredRegisters + this.inUse++;
      }
    };
  }
});

// src/syntax/tso/jumps.ts
var Jumps;
var init_jumps = __esm({
  "src/syntax/tso/jumps.ts"() {
    "use strict";
    init_fresh_names();
    init_nearest();
    init_scope();
    Jumps = class {
      constructor(automaton, problems) {
        this.automaton = automaton;
        this.problems = problems;
      }
      automaton;
      problems;
      targets = /* @__PURE__ */ new Map();
      gotos = [];
      /** Gives the automaton's current label the name in a `Label` node, and returns that name. */
      define({ children: [node] }) {
        const { problems } = this;
        const name = nameAt(node, problems);
        const line = this.targets.get(name)?.line;
        if (line === void 0)
          this.targets.set(name, { ...this.here(), line: problems.lines.lineAt(node.start) });
        else problems.error(node, "duplicate-name", `There is already a label ${quote(name)} on line ${line}.`);
        return name;
      }
      /** Its label may come later, so it waits for `resolveGotos`. */
      goto(node) {
        this.gotos.push({ from: this.here(), node });
      }
      /** Gives the labels that some `goto` leads to. */
      resolveGotos() {
        const targeted = /* @__PURE__ */ new Set();
        for (const { from, node } of this.gotos) {
          const name = nameAt(node.children[1], this.problems);
          const target = this.targets.get(name);
          if (target === void 0) {
            const message2 = `This thread has no label ${quote(name)}.${didYouMean(name, this.targets.keys())}`;
            this.problems.error(node.children[1], "unknown-label", message2);
          } else {
            this.leap(target, node, from);
            targeted.add(target.label);
          }
        }
        return targeted;
      }
      /** A jump out of `atomic` ends the locked section. */
      leap(to, node, from = this.here()) {
        const { automaton, problems } = this;
        automaton.at = from.label;
        if (from.section === to.section) return automaton.jump(to.label, node);
        if (to.section === void 0) return automaton.add({ kind: "unlock" }, node, to.label);
        const message2 = "A 'goto' cannot enter an 'atomic' block. Put the label before the block.";
        problems.error(node, "goto-into-atomic", message2);
      }
      /** A name for each label of the automaton: the one that is written, or else one made from its line. */
      labelNames() {
        const written = new Map([...this.targets].reverse().map(([name, { label }]) => [label, name]));
        const fresh = new FreshNames(this.targets.keys());
        return this.automaton.origins.map(
          (origin, label) => written.get(label) ?? fresh.take(`line${this.problems.lines.lineAt(origin)}`)
        );
      }
      here() {
        return { label: this.automaton.at, section: this.automaton.section };
      }
    };
  }
});

// src/syntax/tso/structured-fences.ts
function insert(at, text2) {
  return { start: at, end: at, text: text2 };
}
function fenceBefore({ start }, lines) {
  return insert(start, FENCE + lines.separatorBefore(start));
}
function fenceAtEnd(block, thread, lines) {
  const brace = childOf(block, "Close").end - 1;
  const indent2 = lines.indentBefore(brace);
  if (indent2 === void 0) return insert(brace, `${/\s/.test(lines.text[brace - 1]) ? "" : " "}${FENCE} `);
  const inner = indentWithin(block, lines) ?? indent2 + indentUnit(thread, indent2, lines);
  return insert(brace - indent2.length, inner + FENCE + lines.lineEndOf(lines.lineAt(brace)));
}
function indentWithin(block, lines) {
  return childrenOf(block, "Statement").map(
    ({ start, children }) => lines.indentBefore(children[children.length - 1].start) ?? lines.indentBefore(start)
  ).reduce(
    (deepest, indent2) => (indent2?.length ?? -1) >= (deepest?.length ?? 0) ? indent2 : deepest,
    void 0
  );
}
function indentUnit(thread, indent2, lines) {
  const outer = lines.indentBefore(thread.end - 1) ?? "";
  const inner = indentWithin(thread, lines) ?? "";
  return inner.slice(outer.length) || (indent2.includes("	") ? "	" : "  ");
}
var FENCE;
var init_structured_fences = __esm({
  "src/syntax/tso/structured-fences.ts"() {
    "use strict";
    init_tree();
    FENCE = "mfence;";
  }
});

// src/syntax/tso/structured-thread.ts
function lowerStructured(node, terms, declaredRegisters) {
  return new Lowering(terms, declaredRegisters).thread(node);
}
function lastOf({ children }) {
  return children[children.length - 1];
}
function closingBraceOf(block) {
  return lastOf(lastOf(block));
}
var Lowering;
var init_structured_thread = __esm({
  "src/syntax/tso/structured-thread.ts"() {
    "use strict";
    init_tree();
    init_automaton2();
    init_jumps();
    init_structured_fences();
    Lowering = class {
      constructor(terms, declaredRegisters) {
        this.terms = terms;
        this.problems = terms.scope.problems;
        this.automaton = new Automaton2(this.problems.lines, declaredRegisters);
        this.jumps = new Jumps(this.automaton, this.problems);
      }
      terms;
      problems;
      automaton;
      places = [];
      sites = [];
      jumps;
      loop;
      thread(body) {
        const { automaton, places, sites } = this;
        const { lines } = this.problems;
        this.block(body, automaton.label(body.start));
        const targeted = this.jumps.resolveGotos();
        const fenceAt = (place) => {
          const { node, block } = sites[place];
          if (node.rule === "Close") return [fenceAtEnd(block, body, lines)];
          return [fenceBefore(targeted.has(places[place].label) ? lastOf(node) : node, lines)];
        };
        const { transitions, temporaries } = automaton;
        return { labels: this.jumps.labelNames(), initial: 0, transitions, places, fenceAt, temporaries };
      }
      /** Leaves the automaton at the block's end. */
      block(block, entry) {
        const { automaton } = this;
        automaton.at = entry;
        for (const node of childrenOf(block, "Statement")) {
          this.mark({ node, block });
          automaton.releaseTemporaries();
          const next = automaton.label(node.end);
          this.action(lastOf(node), next);
          automaton.at = next;
        }
        this.mark({ node: lastOf(block), block });
      }
      blockThen(block, entry, next) {
        this.block(block, entry);
        this.automaton.jump(next, closingBraceOf(block));
      }
      /** Makes the current label the site's place, and the target of the labels that are written there. */
      mark(site) {
        const { automaton, problems } = this;
        const { at: label, section } = automaton;
        automaton.origins[label] = site.node.start;
        const names = childrenOf(site.node, "Label").map((node) => this.jumps.define(node));
        if (section !== void 0) return;
        const isEnd = site.node.rule === "Close";
        const span = problems.lines.span(isEnd ? lastOf(site.node) : site.node);
        this.places.push({
          label,
          name: names[0] ?? String(span.line),
          kind: isEnd ? "block-end" : "statement",
          span
        });
        this.sites.push(site);
      }
      action(node, next) {
        switch (node.rule) {
          case "If":
            return this.conditional(node, next);
          case "Action_either":
            return this.either(node, next);
          case "Action_atomic":
            return this.atomic(node, next);
          case "Action_simple":
            return node.children.length > 0 ? this.simple(node.children[0], next) : this.automaton.jump(next, node);
          default:
            return this.repetition(node, next);
        }
      }
      conditional(node, next) {
        const { automaton } = this;
        const conditions = childrenOf(node, "Bracketed");
        const blocks = childrenOf(node, "Block");
        blocks.forEach((block, index) => {
          if (index === conditions.length) return this.blockThen(block, automaton.at, next);
          const yes = automaton.label(block.start);
          const no = index + 1 < blocks.length ? automaton.label(block.end) : next;
          this.condition(conditions[index], yes, no);
          this.blockThen(block, yes, next);
          automaton.at = no;
        });
      }
      condition({ children: [expression] }, yes, no) {
        this.automaton.releaseTemporaries();
        this.automaton.branch(this.terms.of(expression), yes, no);
      }
      either(node, next) {
        const { automaton } = this;
        const from = automaton.at;
        for (const block of childrenOf(node, "Block")) {
          automaton.at = from;
          automaton.jump(automaton.label(block.start), node.children[0]);
          this.blockThen(block, automaton.at, next);
        }
      }
      /** `while`, `do` and `loop`. The way round never passes the place before the loop. */
      repetition(node, next) {
        const { automaton, loop: outer } = this;
        const { section } = automaton;
        const [block] = childrenOf(node, "Block");
        const condition = childrenOf(node, "Bracketed").at(0);
        const entry = automaton.label(block.start);
        const again = condition ? automaton.label(condition.start) : entry;
        const testsFirst = node.rule === "Action_while";
        automaton.jump(testsFirst ? again : entry, node.children[0]);
        if (condition && testsFirst) this.condition(condition, entry, next);
        this.loop = { break: { label: next, section }, continue: { label: again, section } };
        this.blockThen(block, entry, again);
        this.loop = outer;
        if (condition && !testsFirst) this.condition(condition, entry, next);
      }
      atomic({ children: [keyword, block] }, next) {
        const { automaton } = this;
        if (automaton.section !== void 0) return this.blockThen(block, automaton.at, next);
        automaton.add({ kind: "lock" }, keyword);
        automaton.section = block;
        this.block(block, automaton.at);
        automaton.section = void 0;
        automaton.add({ kind: "unlock" }, closingBraceOf(block), next);
      }
      simple(node, next) {
        const { automaton, terms, problems } = this;
        const { rule: rule2, children } = node;
        switch (rule2) {
          case "Store": {
            const address2 = automaton.value(terms.of(children[0].children[1]));
            return automaton.add(
              { kind: "store", address: address2, value: automaton.value(terms.of(children[2])) },
              node,
              next
            );
          }
          case "Assign": {
            const register2 = terms.scope.target(children[0], children[2]);
            const term = terms.of(children[2]);
            if (term.kind !== "load")
              return automaton.add({ kind: "assign", register: register2, value: automaton.value(term) }, node, next);
            const range = problems.lines.lineAt(term.start) === problems.lines.lineAt(node.start) ? node : term;
            return automaton.add(
              { kind: "load", register: register2, address: automaton.value(term.operands[0]) },
              range,
              next
            );
          }
          case "Assert":
            return automaton.branch(terms.of(children[1]), next, void 0);
          case "mfence":
          case "skip":
            return automaton.add({ kind: rule2 }, node, next);
          case "lock":
          case "unlock":
            return problems.error(
              node,
              "lock-in-structured",
              `A structured thread has 'atomic { }' in place of '${rule2}'.`
            );
          case "Goto":
            return this.jumps.goto(node);
          case "break":
          case "continue":
            if (this.loop !== void 0) return this.jumps.leap(this.loop[rule2], node);
            return problems.error(node, "outside-loop", `'${rule2}' must be inside 'while', 'do' or 'loop'.`);
          default:
            automaton.value(terms.access(node));
            return automaton.jump(next, node);
        }
      }
    };
  }
});

// src/syntax/tso/tso.generated.ts
var tso_generated_default;
var init_tso_generated = __esm({
  "src/syntax/tso/tso.generated.ts"() {
    "use strict";
    tso_generated_default = {
      "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",124],false],"rules":[["Program",["sequence",[["skip",["rule",1]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["skip",["rule",4]],true],["star",["skip",["rule",47]],true]]]],["program",["token",["rule",2]]],["",["sequence",[["caseless","PROGRAM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["label",["token",["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]],["",["choice",[["skip",["rule",5]],["skip",["rule",39]]]]],["Constants",["sequence",[["skip",["rule",6]],["skip",["rule",8]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["const",["token",["rule",7]]],["",["sequence",[["caseless","CONST"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",9]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",9]]]],true]]]],["Constant",["sequence",[["skip",["rule",10]],["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]],["name",["token",["sequence",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]],["Expression",["sequence",[["skip",["rule",12]],["star",["sequence",[["skip",["rule",38]],["skip",["rule",12]]]],true]]]],["Operand",["sequence",[["star",["skip",["rule",13]],true],["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",17]],["skip",["rule",18]],["skip",["rule",21]],["skip",["rule",31]],["skip",["rule",33]],["skip",["rule",35]],["skip",["rule",10]],["skip",["rule",37]]]]]]],["prefix",["token",["set",[33,33,45,45,43,43],[],false]]],["operand",["token",["choice",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["rule",16],["set",[40,40],[],false]]]]],["",["sequence",[["set",[48,48],[],false],["set",[120,120,88,88],[],false],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]],["",["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["number",["token",["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Memory",["sequence",[["skip",["rule",19]],["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["mem",["token",["rule",20]]],["",["sequence",[["caseless","MEM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",22]],["skip",["rule",25]],["skip",["rule",28]]]]],["Locked_cas",["sequence",[["skip",["rule",23]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["cas",["token",["rule",24]]],["",["sequence",[["caseless","CAS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Locked_xchg",["sequence",[["skip",["rule",26]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["xchg",["token",["rule",27]]],["",["sequence",[["caseless","XCHG"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Locked_xadd",["sequence",[["skip",["rule",29]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["xadd",["token",["rule",30]]],["",["sequence",[["caseless","XADD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["true",["token",["rule",32]]],["",["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["false",["token",["rule",34]]],["",["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["self",["token",["rule",36]]],["",["sequence",[["caseless","SELF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Bracketed",["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["operator",["token",["choice",[["text","&&"],["text","||"],["text","=="],["text","!="],["text","<="],["text",">="],["sequence",[["set",[47,47],[],false],["not",["set",[42,42],[],false]]]],["set",[42,42,37,37,43,43,45,45,60,60,62,62,38,38,94,94,124,124],[],false]]]]],["SharedNames",["sequence",[["skip",["rule",40]],["skip",["rule",42]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["shared",["token",["rule",41]]],["",["sequence",[["caseless","SHARED"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",43]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",43]]]],true]]]],["Shared",["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",44]],["sequence",[]]]],["choice",[["skip",["rule",45]],["sequence",[]]]],["choice",[["skip",["rule",46]],["sequence",[]]]]]]],["Length",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["Address",["sequence",[["skip",["token",["set",[64,64],[],false]]],["skip",["rule",11]]]]],["Initial",["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]],["Thread",["sequence",[["skip",["rule",48]],["skip",["rule",3]],["choice",[["skip",["rule",50]],["sequence",[]]]],["choice",[["skip",["rule",52]],["skip",["rule",109]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["thread",["token",["rule",49]]],["",["sequence",[["caseless","THREAD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Copies",["sequence",[["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",51]],["skip",["rule",11]]]],["skip",["token",["set",[93,93],[],false]]]]]],["anyNumber",["token",["set",[42,42],[],false]]],["Structured",["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["sequence",[["skip",["rule",53]],["star",["skip",["rule",55]],true],["skip",["token",["set",[59,59],[],false]]]]],true],["star",["skip",["rule",56]],true],["skip",["rule",64]]]]],["regs",["token",["rule",54]]],["",["sequence",[["caseless","REGS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Register",["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",46]],["sequence",[]]]],["choice",[["skip",["token",["set",[44,44],[],false]]],["sequence",[]]]]]]],["Statement",["sequence",[["ahead",["skip",["rule",57]]],["star",["skip",["rule",58]],true],["skip",["rule",59]]]]],["statement",["token",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,59,59],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["Label",["sequence",[["skip",["rule",3]],["token",["not",["skip",["text",":="]]]],["skip",["token",["set",[58,58],[],false]]]]]],["",["choice",[["skip",["rule",60]],["skip",["rule",68]],["skip",["rule",71]],["skip",["rule",74]],["skip",["rule",77]],["skip",["rule",82]],["skip",["rule",85]]]]],["If",["sequence",[["skip",["rule",61]],["skip",["rule",37]],["skip",["rule",63]],["star",["sequence",[["skip",["rule",66]],["skip",["rule",61]],["skip",["rule",37]],["skip",["rule",63]]]],true],["choice",[["sequence",[["skip",["rule",66]],["skip",["rule",63]]]],["sequence",[]]]]]]],["if",["token",["rule",62]]],["",["sequence",[["caseless","IF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Block",["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["skip",["rule",56]],true],["skip",["rule",64]]]]],["Close",["sequence",[["star",["skip",["rule",58]],true],["skip",["rule",65]]]]],["closingBrace",["token",["set",[125,125],[],false]]],["else",["token",["rule",67]]],["",["sequence",[["caseless","ELSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_while",["sequence",[["skip",["rule",69]],["skip",["rule",37]],["skip",["rule",63]]]]],["while",["token",["rule",70]]],["",["sequence",[["caseless","WHILE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_do",["sequence",[["skip",["rule",72]],["skip",["rule",63]],["skip",["rule",69]],["skip",["rule",37]],["skip",["token",["set",[59,59],[],false]]]]]],["do",["token",["rule",73]]],["",["sequence",[["caseless","DO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_loop",["sequence",[["skip",["rule",75]],["skip",["rule",63]]]]],["loop",["token",["rule",76]]],["",["sequence",[["caseless","LOOP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_either",["sequence",[["skip",["rule",78]],["skip",["rule",63]],["skip",["rule",80]],["skip",["rule",63]],["star",["sequence",[["skip",["rule",80]],["skip",["rule",63]]]],true]]]],["either",["token",["rule",79]]],["",["sequence",[["caseless","EITHER"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["or",["token",["rule",81]]],["",["sequence",[["caseless","OR"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_atomic",["sequence",[["skip",["rule",83]],["skip",["rule",63]]]]],["atomic",["token",["rule",84]]],["",["sequence",[["caseless","ATOMIC"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_simple",["sequence",[["choice",[["skip",["rule",86]],["skip",["rule",21]],["skip",["rule",102]],["skip",["rule",105]],["skip",["rule",107]],["sequence",[]]]],["skip",["token",["set",[59,59],[],false]]]]]],["",["choice",[["skip",["rule",87]],["skip",["rule",89]],["skip",["rule",90]],["skip",["rule",94]],["skip",["rule",96]],["skip",["rule",98]],["skip",["rule",100]]]]],["Store",["sequence",[["skip",["rule",18]],["skip",["rule",88]],["skip",["rule",11]]]]],["arrow",["token",["choice",[["text","<-"],["set",[8592,8592],[],false]]]]],["Assign",["sequence",[["skip",["rule",10]],["skip",["rule",88]],["skip",["rule",11]]]]],["Assert",["sequence",[["skip",["rule",91]],["skip",["rule",11]]]]],["assert",["token",["choice",[["rule",92],["rule",93]]]]],["",["sequence",[["caseless","ASSERT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","ASSUME"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["mfence",["token",["rule",95]]],["",["sequence",[["caseless","MFENCE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["skip",["token",["rule",97]]],["",["sequence",[["caseless","SKIP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["lock",["token",["rule",99]]],["",["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["unlock",["token",["rule",101]]],["",["sequence",[["caseless","UNLOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Goto",["sequence",[["skip",["rule",103]],["skip",["rule",3]]]]],["goto",["token",["rule",104]]],["",["sequence",[["caseless","GOTO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["break",["token",["rule",106]]],["",["sequence",[["caseless","BREAK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["continue",["token",["rule",108]]],["",["sequence",[["caseless","CONTINUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Labelled",["sequence",[["choice",[["sequence",[["skip",["rule",53]],["star",["sequence",[["token",["not",["skip",["choice",[["skip",["rule",113]],["skip",["rule",114]],["skip",["rule",115]]]]]]],["skip",["rule",55]]]],true],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",116]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["skip",["rule",117]],["star",["skip",["rule",118]],true],["skip",["rule",121]]]]],["",["sequence",[["caseless","INIT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]],["",["sequence",[["caseless","BEGIN"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",110]],["skip",["rule",111]],["skip",["rule",112]]]]],["",["sequence",[["skip",["rule",110]],["skip",["rule",111]],["skip",["rule",111]],["skip",["set",[58,58],[],false]]]]],["",["sequence",[["skip",["rule",112]],["skip",["rule",111]],["skip",["set",[58,58],[],false]]]]],["init",["token",["rule",110]]],["begin",["token",["rule",112]]],["Line",["sequence",[["token",["not",["sequence",[["skip",["rule",119]],["not",["skip",["set",[58,58],[],false]]]]]]],["skip",["rule",3]],["skip",["token",["set",[58,58],[],false]]],["ahead",["skip",["rule",120]]],["skip",["rule",86]],["skip",["token",["set",[59,59],[],false]]],["skip",["rule",103]],["skip",["rule",3]],["skip",["token",["set",[59,59],[],false]]]]]],["",["sequence",[["caseless","END"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["instruction",["token",["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["endThread",["token",["rule",119]]],["",["sequence",[["choice",[["set",[35,35],[],false],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]],["",["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["set",[],[],true]]],false],["text","*/"]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",122],["rule",123]]]]]}',
      "recipe": `["grammar",{},"Tso",null,"Program",{"Program":["define",{},null,[],["seq",{},["app",{},"program",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["star",{},["app",{},"Declaration",[]]],["star",{},["app",{},"Thread",[]]]]],"Declaration":["define",{},null,[],["alt",{},["app",{},"Constants",[]],["app",{},"SharedNames",[]]]],"Constants":["define",{},null,[],["seq",{},["app",{},"const",[]],["app",{},"NonemptyListOf",[["app",{},"Constant",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Constant":["define",{},null,[],["seq",{},["app",{},"name",[]],["terminal",{},"="],["app",{},"Expression",[]]]],"SharedNames":["define",{},null,[],["seq",{},["app",{},"shared",[]],["app",{},"NonemptyListOf",[["app",{},"Shared",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Shared":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Length",[]]],["opt",{},["app",{},"Address",[]]],["opt",{},["app",{},"Initial",[]]]]],"Length":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Address":["define",{},null,[],["seq",{},["terminal",{},"@"],["app",{},"Expression",[]]]],"Initial":["define",{},null,[],["seq",{},["terminal",{},"="],["app",{},"Expression",[]]]],"Thread":["define",{},null,[],["seq",{},["app",{},"thread",[]],["app",{},"label",[]],["opt",{},["app",{},"Copies",[]]],["alt",{},["app",{},"Structured",[]],["app",{},"Labelled",[]]],["opt",{},["terminal",{},";"]]]],"Copies":["define",{},null,[],["seq",{},["terminal",{},"["],["alt",{},["app",{},"anyNumber",[]],["app",{},"Expression",[]]],["terminal",{},"]"]]],"Register":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Initial",[]]],["opt",{},["terminal",{},","]]]],"Labelled":["define",{},null,[],["seq",{},["opt",{},["seq",{},["app",{},"regs",[]],["star",{},["seq",{},["not",{},["app",{},"AfterRegisters",[]]],["app",{},"Register",[]]]],["opt",{},["terminal",{},";"]]]],["app",{},"init",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["app",{},"begin",[]],["star",{},["app",{},"Line",[]]],["app",{},"endThread",[]]]],"AfterRegisters_init":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"begin",[]]]],"AfterRegisters_noBegin":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters_noInit":["define",{},null,[],["seq",{},["app",{},"begin",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters":["define",{},null,[],["alt",{},["app",{},"AfterRegisters_init",[]],["app",{},"AfterRegisters_noBegin",[]],["app",{},"AfterRegisters_noInit",[]]]],"Line":["define",{},null,[],["seq",{},["not",{},["seq",{},["app",{},"endThread",[]],["not",{},["terminal",{},":"]]]],["app",{},"label",[]],["terminal",{},":"],["lookahead",{},["app",{},"instruction",[]]],["app",{},"Instruction",[]],["terminal",{},";"],["app",{},"goto",[]],["app",{},"label",[]],["terminal",{},";"]]],"Instruction":["define",{},null,[],["alt",{},["app",{},"Store",[]],["app",{},"Assign",[]],["app",{},"Assert",[]],["app",{},"mfence",[]],["app",{},"skip",[]],["app",{},"lock",[]],["app",{},"unlock",[]]]],"Store":["define",{},null,[],["seq",{},["app",{},"Memory",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assign":["define",{},null,[],["seq",{},["app",{},"name",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assert":["define",{},null,[],["seq",{},["app",{},"assert",[]],["app",{},"Expression",[]]]],"Structured":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["seq",{},["app",{},"regs",[]],["star",{},["app",{},"Register",[]]],["terminal",{},";"]]],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Block":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Close":["define",{},null,[],["seq",{},["star",{},["app",{},"Label",[]]],["app",{},"closingBrace",[]]]],"Label":["define",{},null,[],["seq",{},["app",{},"label",[]],["not",{},["terminal",{},":="]],["terminal",{},":"]]],"Statement":["define",{},null,[],["seq",{},["lookahead",{},["app",{},"statement",[]]],["star",{},["app",{},"Label",[]]],["app",{},"Action",[]]]],"Action_while":["define",{},null,[],["seq",{},["app",{},"while",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],"Action_do":["define",{},null,[],["seq",{},["app",{},"do",[]],["app",{},"Block",[]],["app",{},"while",[]],["app",{},"Bracketed",[]],["terminal",{},";"]]],"Action_loop":["define",{},null,[],["seq",{},["app",{},"loop",[]],["app",{},"Block",[]]]],"Action_either":["define",{},null,[],["seq",{},["app",{},"either",[]],["app",{},"Block",[]],["plus",{},["seq",{},["app",{},"or",[]],["app",{},"Block",[]]]]]],"Action_atomic":["define",{},null,[],["seq",{},["app",{},"atomic",[]],["app",{},"Block",[]]]],"Action_simple":["define",{},null,[],["seq",{},["opt",{},["alt",{},["app",{},"Instruction",[]],["app",{},"Locked",[]],["app",{},"Goto",[]],["app",{},"break",[]],["app",{},"continue",[]]]],["terminal",{},";"]]],"Action":["define",{},null,[],["alt",{},["app",{},"If",[]],["app",{},"Action_while",[]],["app",{},"Action_do",[]],["app",{},"Action_loop",[]],["app",{},"Action_either",[]],["app",{},"Action_atomic",[]],["app",{},"Action_simple",[]]]],"If":["define",{},null,[],["seq",{},["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]],["star",{},["seq",{},["app",{},"else",[]],["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],["opt",{},["seq",{},["app",{},"else",[]],["app",{},"Block",[]]]]]],"Goto":["define",{},null,[],["seq",{},["app",{},"goto",[]],["app",{},"label",[]]]],"Expression":["define",{},null,[],["seq",{},["app",{},"Operand",[]],["star",{},["seq",{},["app",{},"operator",[]],["app",{},"Operand",[]]]]]],"Operand":["define",{},null,[],["seq",{},["star",{},["app",{},"prefix",[]]],["lookahead",{},["app",{},"operand",[]]],["alt",{},["app",{},"number",[]],["app",{},"Memory",[]],["app",{},"Locked",[]],["app",{},"true",[]],["app",{},"false",[]],["app",{},"self",[]],["app",{},"name",[]],["app",{},"Bracketed",[]]]]],"Bracketed":["define",{},null,[],["seq",{},["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},")"]]],"Memory":["define",{},null,[],["seq",{},["app",{},"mem",[]],["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Locked_cas":["define",{},null,[],["seq",{},["app",{},"cas",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xchg":["define",{},null,[],["seq",{},["app",{},"xchg",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xadd":["define",{},null,[],["seq",{},["app",{},"xadd",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked":["define",{},null,[],["alt",{},["app",{},"Locked_cas",[]],["app",{},"Locked_xchg",[]],["app",{},"Locked_xadd",[]]]],"instruction":["define",{},"an instruction",[],["app",{},"nameStart",[]]],"statement":["define",{},"a statement",[],["alt",{},["app",{},"namePart",[]],["terminal",{},";"]]],"operand":["define",{},"an expression",[],["alt",{},["app",{},"nameStart",[]],["app",{},"number",[]],["terminal",{},"("]]],"operator":["define",{},"an operator",[],["alt",{},["terminal",{},"&&"],["terminal",{},"||"],["terminal",{},"=="],["terminal",{},"!="],["terminal",{},"<="],["terminal",{},">="],["seq",{},["terminal",{},"/"],["not",{},["terminal",{},"*"]]],["terminal",{},"*"],["terminal",{},"%"],["terminal",{},"+"],["terminal",{},"-"],["terminal",{},"<"],["terminal",{},">"],["terminal",{},"&"],["terminal",{},"^"],["terminal",{},"|"]]],"prefix":["define",{},"an expression",[],["alt",{},["terminal",{},"!"],["terminal",{},"-"],["terminal",{},"+"]]],"arrow":["define",{},"'<-'",[],["alt",{},["terminal",{},"<-"],["terminal",{},"\u2190"]]],"anyNumber":["define",{},"'*'",[],["terminal",{},"*"]],"closingBrace":["define",{},"'}'",[],["terminal",{},"}"]],"number":["define",{},"a number",[],["seq",{},["alt",{},["app",{},"hexadecimal",[]],["plus",{},["app",{},"digit",[]]]],["not",{},["app",{},"namePart",[]]]]],"hexadecimal":["define",{},null,[],["seq",{},["terminal",{},"0"],["alt",{},["terminal",{},"x"],["terminal",{},"X"]],["plus",{},["app",{},"hexDigit",[]]]]],"name":["define",{},"a name",[],["seq",{},["app",{},"nameStart",[]],["star",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"label":["define",{},"a name",[],["seq",{},["plus",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"nameStart":["define",{},null,[],["alt",{},["app",{},"letter",[]],["terminal",{},"_"]]],"namePart":["define",{},null,[],["alt",{},["app",{},"nameStart",[]],["app",{},"digit",[]],["range",{},"\u0300","\u036F"],["range",{},"\u0591","\u167F"],["range",{},"\u1700","\u1DFF"],["range",{},"\u2080","\u2089"],["range",{},"\u3099","\u309A"]]],"prime":["define",{},null,[],["alt",{},["terminal",{},"'"],["terminal",{},"\u2019"],["terminal",{},"\u2032"]]],"program":["define",{},"'program'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"program"]]]]]],"const":["define",{},"'const'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"const"]]]]]],"shared":["define",{},"'shared'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"shared"]]]]]],"thread":["define",{},"'thread'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"thread"]]]]]],"regs":["define",{},"'regs'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"regs"]]]]]],"init":["define",{},"'init'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"init"]]]]]],"begin":["define",{},"'begin'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"begin"]]]]]],"endThread":["define",{},"'end'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"end"]]]]]],"goto":["define",{},"'goto'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"goto"]]]]]],"mem":["define",{},"'mem'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mem"]]]]]],"assert":["define",{},"'assert'",[],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assert"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assume"]]]]]]],"mfence":["define",{},"'mfence'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mfence"]]]]]],"skip":["define",{},"'skip'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"skip"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"unlock":["define",{},"'unlock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"unlock"]]]]]],"if":["define",{},"'if'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"if"]]]]]],"else":["define",{},"'else'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"else"]]]]]],"while":["define",{},"'while'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"while"]]]]]],"do":["define",{},"'do'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"do"]]]]]],"loop":["define",{},"'loop'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"loop"]]]]]],"either":["define",{},"'either'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"either"]]]]]],"or":["define",{},"'or'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"or"]]]]]],"atomic":["define",{},"'atomic'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"atomic"]]]]]],"break":["define",{},"'break'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"break"]]]]]],"continue":["define",{},"'continue'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"continue"]]]]]],"cas":["define",{},"'cas'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"cas"]]]]]],"xchg":["define",{},"'xchg'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xchg"]]]]]],"xadd":["define",{},"'xadd'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xadd"]]]]]],"true":["define",{},"'true'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"true"]]]]]],"false":["define",{},"'false'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"false"]]]]]],"self":["define",{},"'self'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"self"]]]]]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["not",{},["alt",{},["app",{},"namePart",[]],["app",{},"prime",[]]]]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"lineComment",[]],["app",{},"blockComment",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"lineComment":["define",{},null,[],["seq",{},["alt",{},["terminal",{},"#"],["terminal",{},"//"]],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],["app",{},"any",[]]]]]],"blockComment":["define",{},null,[],["seq",{},["terminal",{},"/*"],["star",{},["seq",{},["not",{},["terminal",{},"*/"]],["app",{},"any",[]]]],["terminal",{},"*/"]]]}]`
    };
  }
});

// src/syntax/tso/read.ts
var read_exports = {};
__export(read_exports, {
  readTso: () => readTso
});
async function readTso(lines) {
  const tree = await parse(tso_generated_default, lines, advise);
  return tree.ok ? Problems.collect(lines, (problems) => readProgram(tree.value, problems)) : tree;
}
function readProgram(node, problems) {
  const declarations = new Declarations(node, problems);
  const drafts = childrenOf(node, "Thread").map((thread) => readThread(thread, declarations, problems));
  declarations.terms.scope.warnOfUnused();
  const shared = declarations.allocate(drafts);
  const threads = drafts.map((draft) => ({
    ...draft,
    registers: draft.registers.map(({ name, initial }) => ({
      name,
      initial: initial ? valueOf2(initial) : 0
    }))
  }));
  return modelOf({ name: nameAt(childOf(node, "label"), problems), shared }, threads, problems);
}
function readThread(node, declarations, problems) {
  const label = childOf(node, "label");
  const copies = copiesOf(node, declarations);
  const terms = declarations.termsOfThread(copies);
  const structured = optionalChild(node, "Structured");
  const code2 = structured ?? childOf(node, "Labelled");
  const declared = childrenOf(code2, "Register").map((declaration, register2) => {
    const [name] = declaration.children;
    terms.scope.declare(name, "register", { kind: "register", register: register2 });
    return { name: nameAt(name, problems), initial: declarations.initialValue(declaration, terms) };
  });
  const { temporaries, ...body } = structured ? lowerStructured(code2, terms, declared.length) : { ...readLabelled(code2, terms), temporaries: 0 };
  terms.scope.warnOfUnused();
  const registers = [
    ...declared,
    ...Array.from({ length: temporaries }, (_, index) => ({ name: `$${index + 1}` }))
  ];
  return { name: nameAt(label, problems), copies, span: problems.lines.span(label), registers, ...body };
}
function copiesOf(thread, declarations) {
  const count = optionalChild(thread, "Copies")?.children[0];
  if (count === void 0) return void 0;
  if (count.rule === "anyNumber") return "any";
  return declarations.count(count, "The number of copies", LIMITS.copies, "too-many-copies");
}
var init_read = __esm({
  "src/syntax/tso/read.ts"() {
    "use strict";
    init_parse();
    init_tree();
    init_limits();
    init_problems();
    init_threads();
    init_advice2();
    init_declarations();
    init_labelled_thread();
    init_scope();
    init_structured_thread();
    init_tso_generated();
  }
});

// src/syntax/litmus/context.ts
function numberNodes(node) {
  return node.rule === "number" ? [node] : node.children.flatMap(numberNodes);
}
function literal(written) {
  const digits = written.replace(/^- */, "");
  const value2 = /^0xf{8}[\da-f]{8}$/i.test(digits) ? Number(BigInt.asIntN(64, BigInt(digits))) : Number(digits);
  return digits === written ? value2 : -value2;
}
var PAGE, Context;
var init_context = __esm({
  "src/syntax/litmus/context.ts"() {
    "use strict";
    init_addresses2();
    init_nearest();
    PAGE = 4096;
    Context = class {
      constructor(dialect, problems, sections) {
        this.dialect = dialect;
        this.problems = problems;
        this.numbers = sections.flatMap(numberNodes).map((node) => literal(problems.textOf(node)));
        this.allocate = allocator(new Set(this.numbers.map((number2) => Math.floor(number2 / PAGE))));
      }
      dialect;
      problems;
      shared = [];
      /** Every number in the initial state and the code, as the test means it. */
      numbers;
      locations = /* @__PURE__ */ new Map();
      allocate;
      /** A name, the same however its accents are composed. */
      nameAt(range) {
        return this.problems.textOf(range).normalize();
      }
      /** A number of at most `bits`, signed or not, as the 32 bits that the model keeps of it. */
      numberAt(range, bits = 32) {
        const written = this.problems.textOf(range);
        const value2 = literal(written);
        if (value2 >= -(2 ** (bits - 1)) && value2 < 2 ** bits) return value2 | 0;
        const reason = bits === 32 ? "the 32 bits of a value in the model" : `an operand of ${bits} bits`;
        this.problems.error(range, "number-out-of-range", `${quote(written)} does not fit in ${reason}.`);
        return 1;
      }
      isLocation(name) {
        return this.locations.has(name);
      }
      /** The address of a location. As in herdtools7, one that is not declared comes to be when it is used. */
      addressOf(name) {
        const { address: address2, name: shown } = this.locations.get(name) ?? this.declare(name, [name], 0)[0];
        return { kind: "constant", value: address2, name: shown };
      }
      /** Lays out `cells`, each `bytes` after the one before, and has `name` stand for the first. */
      declare(name, cells, bytes) {
        const start = this.reserve(cells.length * bytes);
        const shared = cells.map((cell3, index) => ({
          name: cell3,
          address: start + index * bytes,
          length: 1,
          isArray: false,
          initial: 0
        }));
        this.locations.set(name, shared[0]);
        for (const cell3 of shared) this.shared.push(cell3);
        return shared;
      }
      /** The start of that many bytes, and at least a page, which no location has and no number in the test names. */
      reserve(bytes) {
        return this.allocate(Math.floor(bytes / PAGE) + 1) * PAGE;
      }
    };
  }
});

// src/syntax/litmus/expressions.ts
function constant2(value2) {
  return { kind: "constant", value: value2 | 0 };
}
function binary(left, operator, right) {
  return { kind: "binary", operator, left, right: typeof right === "number" ? constant2(right) : right };
}
function not2(operand) {
  return { kind: "unary", operator: "!", operand };
}
function times(value2, factor) {
  return factor === 1 ? value2 : binary(value2, "*", factor);
}
function truncated(value2, bits) {
  if (bits >= 32) return value2;
  const mask = (1 << bits) - 1;
  return value2.kind === "constant" ? constant2(value2.value & mask) : binary(value2, "&", mask);
}
var init_expressions = __esm({
  "src/syntax/litmus/expressions.ts"() {
    "use strict";
  }
});

// src/syntax/litmus/flags.ts
function conditionNamed(name) {
  for (const [holds, fails, condition] of CONDITIONS) {
    if (holds.split(" ").includes(name)) return condition;
    if (fails.split(" ").includes(name)) return (flag) => not2(condition(flag));
  }
  return void 0;
}
function aligned(value2, bits) {
  return times(value2, bits < 32 ? 2 ** (32 - bits) : 1);
}
function resultFlags(result) {
  return { ZF: binary(result, "==", 0), SF: isNegative(result) };
}
function logicFlags(result, bits) {
  const cleared = { kind: "constant", value: 0 };
  return { ...resultFlags(aligned(result, bits)), CF: cleared, OF: cleared };
}
function arithmeticFlags(left, operator, right, bits) {
  const [a, b] = [aligned(left, bits), aligned(right, bits)];
  const result = binary(a, operator, b);
  const signsDiffer = binary(b, "^", operator === "+" ? result : a);
  return {
    ...resultFlags(result),
    CF: operator === "+" ? isBelow(result, a) : isBelow(a, b),
    OF: isNegative(binary(binary(a, "^", result), "&", signsDiffer))
  };
}
function shiftFlags(value2, count, bits) {
  if (count === 0) return {};
  const beforeLast = times(aligned(value2, bits), 2 ** (count - 1));
  const result = times(beforeLast, 2);
  return {
    ...resultFlags(result),
    CF: isNegative(beforeLast),
    OF: isNegative(binary(beforeLast, "^", result))
  };
}
var FLAGS, less, CONDITIONS, isNegative, isBelow;
var init_flags = __esm({
  "src/syntax/litmus/flags.ts"() {
    "use strict";
    init_expressions();
    FLAGS = ["ZF", "SF", "CF", "OF"];
    less = (flag) => binary(flag("SF"), "!=", flag("OF"));
    CONDITIONS = [
      ["e z", "ne nz", (flag) => flag("ZF")],
      ["s", "ns", (flag) => flag("SF")],
      ["o", "no", (flag) => flag("OF")],
      ["b c nae", "nb nc ae", (flag) => flag("CF")],
      ["be na", "nbe a", (flag) => binary(flag("CF"), "||", flag("ZF"))],
      ["l nge lt", "nl ge", less],
      ["le ng", "nle g gt", (flag) => binary(flag("ZF"), "||", less(flag))]
    ];
    isNegative = (value2) => binary(value2, "<", 0);
    isBelow = (left, right) => binary(binary(left, "^", 2 ** 31), "<", binary(right, "^", 2 ** 31));
  }
});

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
function extract({ bits = 32, shift }, whole) {
  return shift === 0 ? truncated(whole, bits) : binary(binary(whole, "&", 65280), "/", 256);
}
function merge({ bits = 32, shift }, whole, value2) {
  if (bits >= 32) return value2;
  const kept = binary(whole, "&", ~((1 << bits) - 1 << shift));
  return binary(kept, "|", times(truncated(value2, bits), 1 << shift));
}
var init_registers = __esm({
  "src/syntax/litmus/registers.ts"() {
    "use strict";
    init_expressions();
  }
});

// src/syntax/litmus/initial-state.ts
var LONGEST_ARRAY, QUALIFIERS, BYTES_OF_TYPE, POINTER_TYPES, InitialState;
var init_initial_state = __esm({
  "src/syntax/litmus/initial-state.ts"() {
    "use strict";
    init_expression();
    init_tree();
    init_nearest();
    init_expressions();
    init_flags();
    init_registers();
    LONGEST_ARRAY = 1024;
    QUALIFIERS = ["_Atomic", "volatile", "signed", "unsigned"];
    BYTES_OF_TYPE = new Map([
      ...[1, 2, 4, 8].flatMap(
        (bytes) => ["int", "uint"].map((type) => [`${type}${8 * bytes}_t`, bytes])
      ),
      ...Object.entries({ char: 1, short: 2, int: 4, atomic_t: 4, atomic_int: 4, long: 8 })
    ]);
    POINTER_TYPES = ["void", "intptr_t", "uintptr_t", "size_t"];
    InitialState = class {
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
      ofRegister(thread, register2) {
        return this.values.get(`${thread}:${register2}`) ?? this.values.get(`:${register2}`);
      }
      ofAddress(address2) {
        return this.values.get(address2) ?? 0;
      }
      declareArray(declaration) {
        const { context } = this;
        const bytes = this.bytesOf(declaration);
        const [nameNode, lengthNode] = optionalChild(declaration, "Element")?.children ?? [];
        if (lengthNode === void 0 || optionalChild(declaration, "Type") === void 0) return;
        const [name, length] = [context.nameAt(nameNode), context.numberAt(lengthNode)];
        if (length < 1 || length > LONGEST_ARRAY) {
          const message2 = `An array in a litmus test has from 1 to ${LONGEST_ARRAY} elements.`;
          context.problems.fatal(lengthNode, "number-out-of-range", message2);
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
        const [target, value2] = declaration.children.filter(({ rule: rule2 }) => rule2 !== "Type" && rule2 !== "pointer");
        const scalars = value2 === void 0 ? [] : value2.rule === "Scalar" ? [value2] : value2.children;
        const isRegister = target.rule === "Target_register" || target.rule === "Target_symbolic";
        const [thread, part] = isRegister ? this.registerAt(target) : [];
        const keys = part ? [`${thread}:${part.register}`] : this.addressesAt(target, optionalChild(declaration, "Type") !== void 0);
        const { problems } = this.context;
        if (value2 !== void 0 && scalars.length !== keys.length) {
          const message2 = `${quote(problems.textOf(target))} takes ${keys.length} initial value${keys.length === 1 ? "" : "s"}, not ${scalars.length}.`;
          problems.fatal(value2, "invalid-initial-value", message2);
        }
        scalars.forEach((scalar, index) => {
          const number2 = this.valueOf(scalar);
          const whole = part ? evaluate(merge(part, constant2(0), constant2(number2)), [], 0) : number2;
          if ((this.values.get(keys[index]) ?? whole) !== whole) {
            problems.error(target, "duplicate-name", `${quote(problems.textOf(target))} has two initial values.`);
          }
          this.values.set(keys[index], whole);
        });
      }
      registerAt({ children }) {
        const { problems, dialect } = this.context;
        const nameNode = children[children.length - 1];
        const thread = children.length === 1 ? "" : Number(problems.textOf(children[0]).replace(/p/i, ""));
        if (thread !== "" && !this.threads.includes(thread)) {
          problems.fatal(children[0], "unknown-thread", `The test has no thread P${thread}.`);
        }
        const name = this.context.nameAt(nameNode).replace("%", "");
        const special = [...FLAGS, "EIP", "RIP", "CS"].find((other) => other === name.toUpperCase());
        const part = special ? { register: special, shift: 0 } : registerPart(name, dialect);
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
        if (declares) return cells.map(({ address: address2 }) => address2);
        const cell3 = cells[context.numberAt(indexNode)];
        if (cell3 === void 0) {
          const message2 = `${quote(context.problems.textOf(element))} is not an element of a declared array.`;
          return context.problems.fatal(element, "invalid-initial-value", message2);
        }
        return [cell3.address];
      }
      valueOf({ children: [node] }) {
        return node.rule === "number" ? this.context.numberAt(node) : this.addressesAt(node, false)[0];
      }
    };
  }
});

// src/syntax/litmus/table.ts
function columnsOf2(rows, count, problems) {
  const columns = Array.from({ length: count }, () => ({ entries: [], endLabels: [] }));
  for (const row of rows) {
    const cells = childrenOf(row, "Cell");
    if (cells.every(({ children }) => children.length === 0)) continue;
    if (cells.length !== count) {
      const message2 = `This row has ${cells.length} of the table's ${count} cells. Part them with '|', and end each row with ';'.`;
      const tooMany = `This row has ${cells.length} cells, but the table has only ${count}. End each row with ';'.`;
      const at = { start: startOf(row), end: row.end };
      problems.fatal(at, "row-width", cells.length < count ? message2 : tooMany);
    }
    cells.forEach((cell3, index) => {
      const column = columns[index];
      for (const label of childrenOf(cell3, "Label")) column.endLabels.push(label);
      const instruction = optionalChild(cell3, "Instruction");
      if (instruction) column.entries.push({ row, instruction, labels: column.endLabels.splice(0) });
    });
  }
  return columns;
}
function startOf({ children: [cell3, separator] }) {
  return (cell3.children[0] ?? separator).start;
}
var init_table = __esm({
  "src/syntax/litmus/table.ts"() {
    "use strict";
    init_tree();
  }
});

// src/syntax/litmus/insert-fences.ts
function fenceRows(fences, columns, lines) {
  const rows = /* @__PURE__ */ new Map();
  for (const fence of fences.toSorted((a, b) => a.thread - b.thread)) {
    const { row } = columns[fence.thread].entries[fence.place];
    rows.set(row, (rows.get(row) ?? /* @__PURE__ */ new Map()).set(fence.thread, fence));
  }
  return [...rows].map(([row, byThread]) => {
    const inRow = [...byThread.values()];
    const entries = inRow.map(({ thread, place }) => columns[thread].entries[place]);
    return { ...rowAbove(row, entries, lines), fences: inRow };
  }).sort((a, b) => a.start - b.start);
}
function rowAbove(row, entries, lines) {
  const start = startOf(row);
  const moved2 = entries.flatMap(({ labels }) => labels.filter((label) => label.start >= start));
  const end = moved2.at(-1)?.end ?? start;
  const withoutLabels = applyEdits(
    lines.text.slice(start, end),
    moved2.flatMap(({ children }) => children).map((token) => ({
      start: token.start - start,
      end: token.end - start,
      text: blank(lines.text, token)
    }))
  );
  const text2 = fenceRow(row, entries, moved2, lines) + lines.separatorBefore(start) + withoutLabels;
  return { start, end, text: text2 };
}
function fenceRow(row, entries, labels, lines) {
  const { text: text2 } = lines;
  const kept = [
    ...row.children.filter(({ rule: rule2 }) => rule2 !== "Cell"),
    ...labels.flatMap(({ children }) => children)
  ].map(({ start, end }) => ({ start, word: text2.slice(start, end) }));
  const fences = entries.map(({ instruction }) => ({ start: instruction.start, word: FENCE2 }));
  let result = "";
  let position = startOf(row);
  for (const { start, word } of [...kept, ...fences].sort((a, b) => a.start - b.start)) {
    result += blank(text2, { start: position, end: start }) + word;
    position = start + word.length;
    if (text2.slice(start, position).includes("	")) {
      result += " ".repeat(
        Math.max(0, displayColumn(position, lines) - displayColumn(start, lines) - word.length)
      );
    }
  }
  return result.replace(/\s+/g, (spaces2) => /[\r\n]/.test(spaces2) ? " " : spaces2);
}
function blank(text2, { start, end }) {
  return text2.slice(start, end).replace(/\S/g, " ");
}
function displayColumn(offset, lines) {
  const before = lines.text.slice(lines.startOf(lines.lineAt(offset)), offset);
  return [...before].reduce((column, character) => character === "	" ? (column | 7) + 1 : column + 1, 0);
}
var FENCE2;
var init_insert_fences = __esm({
  "src/syntax/litmus/insert-fences.ts"() {
    "use strict";
    init_model();
    init_table();
    FENCE2 = "MFENCE";
  }
});

// src/syntax/litmus/litmus.generated.ts
var litmus_generated_default;
var init_litmus_generated = __esm({
  "src/syntax/litmus/litmus.generated.ts"() {
    "use strict";
    litmus_generated_default = {
      "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",38],false],"rules":[["",["choice",[["skip",["rule",1]],["skip",["rule",87]]]]],["Test",["sequence",[["skip",["rule",2]],["rule",3],["skip",["rule",8]],["skip",["rule",26]],["star",["skip",["rule",28]],true],["skip",["rule",61]]]]],["x86",["token",["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["preamble",["token",["star",["choice",[["rule",4],["rule",5],["rule",7],["set",[123,123],[],true]]],false]]],["",["sequence",[["text","(*"],["star",["choice",[["sequence",[["not",["choice",[["text","(*"],["text","*)"]]]],["set",[],[],true]]],["rule",4]]],false],["text","*)"]]]],["",["sequence",[["set",[34,34],[],false],["star",["set",[34,34,10,10,13,13],[],true],false],["set",[34,34],[],false]]]],["",["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]],["",["sequence",[["set",[10,10,13,13],[],false],["star",["set",[32,32,9,9],[],false],false],["rule",6],["star",["set",[32,32,9,9],[],false],false],["set",[61,61],[],false],["star",["set",[10,10,13,13],[],true],false]]]],["InitialState",["sequence",[["skip",["token",["set",[123,123],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]]]],true],["skip",["token",["set",[125,125],[],false]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["Declaration",["sequence",[["star",["skip",["rule",10]],true],["choice",[["skip",["rule",15]],["sequence",[]]]],["skip",["rule",16]],["choice",[["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",22]]]],["sequence",[]]]]]]],["Type",["sequence",[["skip",["rule",11]],["choice",[["ahead",["skip",["token",["set",[42,42],[],false]]]],["ahead",["skip",["token",["set",[37,37],[],false]]]],["ahead",["skip",["rule",12]]],["ahead",["skip",["rule",13]]],["ahead",["skip",["rule",11]]]]]]]],["name",["token",["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]]],["Target_bracketed",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["number",["token",["sequence",[["choice",[["sequence",[["set",[45,45],[],false],["star",["set",[32,32],[],false],false]]],["sequence",[]]]],["choice",[["rule",14],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["",["sequence",[["caseless","0X"],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]],["pointer",["token",["sequence",[["set",[42,42],[],false],["star",["set",[42,42],[],false],false]]]]],["",["choice",[["skip",["rule",17]],["skip",["rule",20]],["skip",["rule",12]],["skip",["rule",21]]]]],["Target_register",["sequence",[["skip",["rule",18]],["skip",["token",["set",[58,58],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]]]]],["threadNumber",["token",["sequence",[["choice",[["caseless","P"],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["symbol",["token",["sequence",[["set",[37,37],[],false],["rule",6]]]]],["Target_symbolic",["skip",["rule",19]]],["Element",["sequence",[["skip",["rule",11]],["choice",[["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",13]],["skip",["token",["set",[93,93],[],false]]]]],["sequence",[]]]]]]],["",["choice",[["skip",["rule",23]],["skip",["rule",25]],["skip",["rule",24]]]]],["Value_array",["sequence",[["skip",["token",["set",[123,123],[],false]]],["skip",["rule",24]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",24]]]],true],["skip",["token",["set",[125,125],[],false]]]]]],["Scalar",["sequence",[["choice",[["skip",["token",["set",[38,38],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",13]],["skip",["rule",21]]]]]]],["Value_atomic",["sequence",[["skip",["token",["text","ATOMIC_INIT"]]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",24]],["skip",["token",["set",[41,41],[],false]]]]]],["Threads",["sequence",[["skip",["rule",27]],["star",["sequence",[["skip",["token",["set",[124,124],[],false]]],["skip",["rule",27]]]],true],["skip",["token",["set",[59,59],[],false]]]]]],["thread",["token",["sequence",[["caseless","P"],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Row",["sequence",[["skip",["rule",29]],["star",["sequence",[["skip",["rule",59]],["skip",["rule",29]]]],true],["skip",["rule",60]]]]],["Cell",["sequence",[["star",["skip",["rule",30]],true],["choice",[["skip",["rule",32]],["sequence",[]]]]]]],["Label",["sequence",[["skip",["rule",11]],["skip",["rule",31]]]]],["colon",["token",["set",[58,58],[],false]]],["Instruction",["sequence",[["choice",[["sequence",[["skip",["rule",33]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",35]],["choice",[["sequence",[["skip",["rule",46]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",46]]]],true]]],["sequence",[]]]]]]],["lock",["token",["rule",34]]],["",["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["mnemonic",["token",["sequence",[["not",["choice",[["rule",42],["rule",43],["rule",44],["rule",45]]]],["rule",6]]]]],["",["sequence",[["caseless","NOT"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["choice",[["sequence",[["set",[35,35],[],false],["not",["set",[48,57],[],false]]]],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",4],["rule",37]]]],["",["sequence",[["caseless","EXISTS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FORALL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FINAL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]],["",["sequence",[["caseless","LOCATIONS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FILTER"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","OBSERVED"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",47]],["skip",["rule",48]]]]],["Immediate",["sequence",[["skip",["token",["set",[36,36],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",11]]]]]]],["Reference",["sequence",[["choice",[["skip",["rule",49]],["sequence",[]]]],["choice",[["skip",["rule",51]],["sequence",[]]]],["ahead",["skip",["rule",52]]],["choice",[["sequence",[["skip",["rule",53]],["choice",[["skip",["rule",55]],["sequence",[]]]]]],["sequence",[["choice",[["skip",["rule",53]],["sequence",[]]]],["skip",["rule",55]]]]]]]]],["Width",["sequence",[["skip",["rule",50]],["choice",[["skip",["token",["caseless","PTR"]]],["ahead",["skip",["token",["set",[91,91],[],false]]]]]]]]],["width",["token",["sequence",[["choice",[["caseless","BYTE"],["caseless","WORD"],["caseless","DWORD"],["caseless","QWORD"]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Segment",["sequence",[["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["skip",["token",["set",[58,58],[],false]]]]]],["operandStart",["token",["set",[91,91,40,40,37,37,45,45,97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["Sum",["sequence",[["skip",["rule",54]],["star",["sequence",[["choice",[["skip",["token",["set",[43,43],[],false]]],["ahead",["skip",["token",["set",[45,45],[],false]]]]]],["skip",["rule",54]]]],true]]]],["Term",["sequence",[["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[42,42],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]]]],["sequence",[]]]]]]],["",["choice",[["skip",["rule",56]],["skip",["rule",57]]]]],["Group_brackets",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",53]],["skip",["token",["set",[93,93],[],false]]]]]],["Group_parentheses",["sequence",[["token",["not",["skip",["text","(*"]]]],["skip",["token",["set",[40,40],[],false]]],["token",["not",["skip",["set",[41,41],[],false]]]],["choice",[["skip",["rule",53]],["sequence",[]]]],["choice",[["skip",["rule",58]],["sequence",[]]]],["skip",["token",["set",[41,41],[],false]]]]]],["Index",["sequence",[["skip",["token",["set",[44,44],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",13]]]],["sequence",[]]]]]]],["bar",["token",["set",[124,124],[],false]]],["semicolon",["token",["set",[59,59],[],false]]],["Final",["sequence",[["choice",[["skip",["rule",62]],["sequence",[]]]],["choice",[["skip",["rule",66]],["sequence",[]]]],["choice",[["sequence",[["skip",["rule",76]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",83]],["sequence",[]]]],["choice",[["skip",["rule",86]],["sequence",[]]]]]],["sequence",[]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["Locations",["sequence",[["skip",["rule",63]],["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]]]],true],["skip",["token",["set",[93,93],[],false]]]]]],["locations",["token",["rule",43]]],["Observed",["sequence",[["skip",["rule",65]],["choice",[["skip",["rule",11]],["sequence",[]]]],["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]]]]],["State",["sequence",[["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]],["skip",["rule",16]]]]],["Filter",["sequence",[["skip",["rule",67]],["skip",["rule",68]]]]],["filter",["token",["rule",44]]],["Proposition",["sequence",[["skip",["rule",69]],["star",["sequence",[["choice",[["skip",["token",["text","/\\\\"]]],["skip",["token",["text","\\\\/"]]],["skip",["token",["text","=>"]]]]],["skip",["rule",69]]]],true]]]],["Negation",["sequence",[["star",["skip",["rule",70]],true],["choice",[["skip",["rule",71]],["skip",["rule",72]],["skip",["rule",73]]]]]]],["not",["token",["choice",[["set",[126,126],[],false],["rule",36]]]]],["Parenthesized",["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",68]],["skip",["token",["set",[41,41],[],false]]]]]],["Comparison",["sequence",[["skip",["rule",65]],["choice",[["skip",["token",["text","=="]]],["skip",["token",["set",[61,61],[],false]]],["skip",["token",["text","!="]]],["skip",["token",["text","<>"]]]]],["choice",[["skip",["rule",65]],["skip",["rule",22]]]]]]],["truth",["token",["choice",[["rule",74],["rule",75]]]]],["",["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",77]],["skip",["rule",79]]]]],["Condition_quantified",["sequence",[["skip",["rule",78]],["skip",["rule",68]]]]],["quantifier",["token",["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]]],["Condition_observed",["sequence",[["skip",["rule",80]],["star",["sequence",[["choice",[["skip",["rule",81]],["sequence",[]]]],["skip",["rule",72]],["skip",["token",["set",[59,59],[],false]]]]],true]]]],["observed",["token",["rule",45]]],["and",["token",["rule",82]]],["",["sequence",[["caseless","AND"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Expectations",["sequence",[["skip",["rule",84]],["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",78]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["sequence",[["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",78]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],true]]]],["with",["token",["rule",85]]],["",["sequence",[["caseless","WITH"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["attachments",["token",["sequence",[["text","<<"],["star",["set",[],[],true],false]]]]],["Foreign",["sequence",[["token",["not",["skip",["rule",88]]]],["skip",["rule",89]],["star",["rule",90],false]]]],["",["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["architecture",["token",["rule",6]]],["",["token",["set",[],[],true]]]]}',
      "recipe": `["grammar",{},"Litmus",null,"File",{"File":["define",{},null,[],["alt",{},["app",{},"Test",[]],["app",{},"Foreign",[]]]],"Test":["define",{},null,[],["seq",{},["app",{},"x86",[]],["lex",{},["app",{},"preamble",[]]],["app",{},"InitialState",[]],["app",{},"Threads",[]],["star",{},["app",{},"Row",[]]],["app",{},"Final",[]]]],"Foreign":["define",{},null,[],["seq",{},["not",{},["app",{},"x86",[]]],["app",{},"architecture",[]],["lex",{},["star",{},["app",{},"any",[]]]]]],"x86":["define",{},"'X86' or 'X86_64'",[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"X86"]]],["opt",{},["terminal",{},"_64"]],["not",{},["app",{},"namePart",[]]]]],"architecture":["define",{},"an architecture",[],["app",{},"name",[]]],"preamble":["define",{},"a name for the test",[],["star",{},["alt",{},["app",{},"comment",[]],["app",{},"string",[]],["app",{},"metadata",[]],["seq",{},["not",{},["terminal",{},"{"]],["app",{},"any",[]]]]]],"string":["define",{},null,[],["seq",{},["terminal",{},"\\""],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\""],["app",{},"lineEnd",[]]]],["app",{},"any",[]]]],["terminal",{},"\\""]]],"metadata":["define",{},null,[],["seq",{},["app",{},"lineEnd",[]],["star",{},["alt",{},["terminal",{}," "],["terminal",{},"\\t"]]],["app",{},"name",[]],["star",{},["alt",{},["terminal",{}," "],["terminal",{},"\\t"]]],["terminal",{},"="],["star",{},["seq",{},["not",{},["app",{},"lineEnd",[]]],["app",{},"any",[]]]]]],"InitialState":["define",{},null,[],["seq",{},["terminal",{},"{"],["opt",{},["app",{},"Declaration",[]]],["star",{},["seq",{},["terminal",{},";"],["opt",{},["app",{},"Declaration",[]]]]],["terminal",{},"}"],["opt",{},["terminal",{},";"]]]],"Declaration":["define",{},null,[],["seq",{},["star",{},["app",{},"Type",[]]],["opt",{},["app",{},"pointer",[]]],["app",{},"Target",[]],["opt",{},["seq",{},["terminal",{},"="],["app",{},"Value",[]]]]]],"Type":["define",{},null,[],["seq",{},["app",{},"name",[]],["alt",{},["lookahead",{},["terminal",{},"*"]],["lookahead",{},["terminal",{},"%"]],["lookahead",{},["app",{},"Target_bracketed",[]]],["lookahead",{},["app",{},"number",[]]],["lookahead",{},["app",{},"name",[]]]]]],"Target_register":["define",{},null,[],["seq",{},["app",{},"threadNumber",[]],["terminal",{},":"],["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]]]],"Target_symbolic":["define",{},null,[],["app",{},"symbol",[]]],"Target_bracketed":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"name",[]],["terminal",{},"]"]]],"Target":["define",{},null,[],["alt",{},["app",{},"Target_register",[]],["app",{},"Target_symbolic",[]],["app",{},"Target_bracketed",[]],["app",{},"Element",[]]]],"Element":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["seq",{},["terminal",{},"["],["app",{},"number",[]],["terminal",{},"]"]]]]],"Value_array":["define",{},null,[],["seq",{},["terminal",{},"{"],["app",{},"Scalar",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Scalar",[]]]],["terminal",{},"}"]]],"Value_atomic":["define",{},null,[],["seq",{},["terminal",{},"ATOMIC_INIT"],["terminal",{},"("],["app",{},"Scalar",[]],["terminal",{},")"]]],"Value":["define",{},null,[],["alt",{},["app",{},"Value_array",[]],["app",{},"Value_atomic",[]],["app",{},"Scalar",[]]]],"Scalar":["define",{},null,[],["seq",{},["opt",{},["terminal",{},"&"]],["alt",{},["app",{},"number",[]],["app",{},"Element",[]]]]],"Threads":["define",{},null,[],["seq",{},["app",{},"thread",[]],["star",{},["seq",{},["terminal",{},"|"],["app",{},"thread",[]]]],["terminal",{},";"]]],"Row":["define",{},null,[],["seq",{},["app",{},"Cell",[]],["star",{},["seq",{},["app",{},"bar",[]],["app",{},"Cell",[]]]],["app",{},"semicolon",[]]]],"Cell":["define",{},null,[],["seq",{},["star",{},["app",{},"Label",[]]],["opt",{},["app",{},"Instruction",[]]]]],"Label":["define",{},null,[],["seq",{},["app",{},"name",[]],["app",{},"colon",[]]]],"Instruction":["define",{},null,[],["seq",{},["opt",{},["seq",{},["app",{},"lock",[]],["opt",{},["terminal",{},";"]]]],["app",{},"mnemonic",[]],["opt",{},["seq",{},["app",{},"Operand",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Operand",[]]]]]]]],"Operand":["define",{},null,[],["alt",{},["app",{},"Immediate",[]],["app",{},"Reference",[]]]],"Immediate":["define",{},null,[],["seq",{},["terminal",{},"$"],["alt",{},["app",{},"number",[]],["app",{},"name",[]]]]],"Reference":["define",{},null,[],["seq",{},["opt",{},["app",{},"Width",[]]],["opt",{},["app",{},"Segment",[]]],["lookahead",{},["app",{},"operandStart",[]]],["alt",{},["seq",{},["app",{},"Sum",[]],["opt",{},["app",{},"Group",[]]]],["seq",{},["opt",{},["app",{},"Sum",[]]],["app",{},"Group",[]]]]]],"Width":["define",{},null,[],["seq",{},["app",{},"width",[]],["alt",{},["app",{},"caseInsensitive",[["terminal",{},"PTR"]]],["lookahead",{},["terminal",{},"["]]]]],"Segment":["define",{},null,[],["seq",{},["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]],["terminal",{},":"]]],"Group_brackets":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"Sum",[]],["terminal",{},"]"]]],"Group_parentheses":["define",{},null,[],["seq",{},["not",{},["terminal",{},"(*"]],["terminal",{},"("],["not",{},["terminal",{},")"]],["opt",{},["app",{},"Sum",[]]],["opt",{},["app",{},"Index",[]]],["terminal",{},")"]]],"Group":["define",{},null,[],["alt",{},["app",{},"Group_brackets",[]],["app",{},"Group_parentheses",[]]]],"Index":["define",{},null,[],["seq",{},["terminal",{},","],["alt",{},["app",{},"symbol",[]],["app",{},"name",[]]],["opt",{},["seq",{},["terminal",{},","],["app",{},"number",[]]]]]],"Sum":["define",{},null,[],["seq",{},["app",{},"Term",[]],["star",{},["seq",{},["alt",{},["terminal",{},"+"],["lookahead",{},["terminal",{},"-"]]],["app",{},"Term",[]]]]]],"Term":["define",{},null,[],["seq",{},["alt",{},["app",{},"number",[]],["app",{},"symbol",[]],["app",{},"name",[]]],["opt",{},["seq",{},["terminal",{},"*"],["alt",{},["app",{},"number",[]],["app",{},"symbol",[]],["app",{},"name",[]]]]]]],"Final":["define",{},null,[],["seq",{},["opt",{},["app",{},"Locations",[]]],["opt",{},["app",{},"Filter",[]]],["opt",{},["seq",{},["app",{},"Condition",[]],["opt",{},["terminal",{},";"]],["opt",{},["app",{},"Expectations",[]]],["opt",{},["app",{},"attachments",[]]]]],["opt",{},["terminal",{},";"]]]],"Locations":["define",{},null,[],["seq",{},["app",{},"locations",[]],["terminal",{},"["],["opt",{},["app",{},"Observed",[]]],["star",{},["seq",{},["terminal",{},";"],["opt",{},["app",{},"Observed",[]]]]],["terminal",{},"]"]]],"Observed":["define",{},null,[],["seq",{},["app",{},"State",[]],["opt",{},["app",{},"name",[]]],["opt",{},["terminal",{},"*"]]]],"Filter":["define",{},null,[],["seq",{},["app",{},"filter",[]],["app",{},"Proposition",[]]]],"Condition_quantified":["define",{},null,[],["seq",{},["app",{},"quantifier",[]],["app",{},"Proposition",[]]]],"Condition_observed":["define",{},null,[],["seq",{},["app",{},"observed",[]],["star",{},["seq",{},["opt",{},["app",{},"and",[]]],["app",{},"Comparison",[]],["terminal",{},";"]]]]],"Condition":["define",{},null,[],["alt",{},["app",{},"Condition_quantified",[]],["app",{},"Condition_observed",[]]]],"Expectations":["define",{},null,[],["seq",{},["app",{},"with",[]],["plus",{},["seq",{},["app",{},"name",[]],["terminal",{},":"],["app",{},"quantifier",[]],["opt",{},["terminal",{},";"]]]]]],"Proposition":["define",{},null,[],["seq",{},["app",{},"Negation",[]],["star",{},["seq",{},["alt",{},["terminal",{},"/\\\\"],["terminal",{},"\\\\/"],["terminal",{},"=>"]],["app",{},"Negation",[]]]]]],"Negation":["define",{},null,[],["seq",{},["star",{},["app",{},"not",[]]],["alt",{},["app",{},"Parenthesized",[]],["app",{},"Comparison",[]],["app",{},"truth",[]]]]],"Parenthesized":["define",{},null,[],["seq",{},["terminal",{},"("],["app",{},"Proposition",[]],["terminal",{},")"]]],"Comparison":["define",{},null,[],["seq",{},["app",{},"State",[]],["alt",{},["terminal",{},"=="],["terminal",{},"="],["terminal",{},"!="],["terminal",{},"<>"]],["alt",{},["app",{},"State",[]],["app",{},"Value",[]]]]],"State":["define",{},null,[],["seq",{},["opt",{},["terminal",{},"*"]],["app",{},"Target",[]]]],"quantifier":["define",{},"a final condition",[],["seq",{},["opt",{},["seq",{},["app",{},"not",[]],["app",{},"spaces",[]]]],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"exists"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"forall"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"final"]]]]]]]],"not":["define",{},"'~'",[],["alt",{},["terminal",{},"~"],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"not"]]]]]]],"truth":["define",{},"'true'",[],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"true"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"false"]]]]]]],"attachments":["define",{},"'<<'",[],["seq",{},["terminal",{},"<<"],["star",{},["app",{},"any",[]]]]],"thread":["define",{},"a thread such as 'P0'",[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"P"]]],["plus",{},["app",{},"digit",[]]],["not",{},["app",{},"namePart",[]]]]],"threadNumber":["define",{},"a thread's number",[],["seq",{},["opt",{},["app",{},"caseInsensitive",[["terminal",{},"P"]]]],["plus",{},["app",{},"digit",[]]]]],"locations":["define",{},"'locations'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"locations"]]]]]],"filter":["define",{},"'filter'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"filter"]]]]]],"observed":["define",{},"'observed'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"observed"]]]]]],"with":["define",{},"'with'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"with"]]]]]],"and":["define",{},"'and'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"and"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"mnemonic":["define",{},"an instruction",[],["seq",{},["not",{},["alt",{},["app",{},"quantifier",[]],["app",{},"locations",[]],["app",{},"filter",[]],["app",{},"observed",[]]]],["app",{},"name",[]]]],"width":["define",{},"a size such as 'DWORD'",[],["seq",{},["alt",{},["app",{},"caseInsensitive",[["terminal",{},"BYTE"]]],["app",{},"caseInsensitive",[["terminal",{},"WORD"]]],["app",{},"caseInsensitive",[["terminal",{},"DWORD"]]],["app",{},"caseInsensitive",[["terminal",{},"QWORD"]]]],["not",{},["app",{},"namePart",[]]]]],"operandStart":["define",{},"an operand",[],["alt",{},["terminal",{},"["],["terminal",{},"("],["terminal",{},"%"],["terminal",{},"-"],["app",{},"namePart",[]]]],"symbol":["define",{},"a register",[],["seq",{},["terminal",{},"%"],["app",{},"name",[]]]],"name":["define",{},"a name",[],["seq",{},["alt",{},["app",{},"letter",[]],["terminal",{},"_"],["terminal",{},"."]],["star",{},["app",{},"namePart",[]]]]],"number":["define",{},"a number",[],["seq",{},["opt",{},["seq",{},["terminal",{},"-"],["star",{},["terminal",{}," "]]]],["alt",{},["app",{},"hexadecimal",[]],["plus",{},["app",{},"digit",[]]]],["not",{},["app",{},"namePart",[]]]]],"hexadecimal":["define",{},null,[],["seq",{},["app",{},"caseInsensitive",[["terminal",{},"0x"]]],["plus",{},["app",{},"hexDigit",[]]]]],"pointer":["define",{},"'*'",[],["plus",{},["terminal",{},"*"]]],"bar":["define",{},"'|'",[],["terminal",{},"|"]],"semicolon":["define",{},"';'",[],["terminal",{},";"]],"colon":["define",{},"':'",[],["terminal",{},":"]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["not",{},["app",{},"namePart",[]]]]],"namePart":["define",{},null,[],["alt",{},["app",{},"letter",[]],["app",{},"digit",[]],["terminal",{},"_"],["terminal",{},"."],["range",{},"\u0300","\u036F"]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"comment",[]],["app",{},"lineComment",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"lineEnd":["define",{},null,[],["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],"comment":["define",{},null,[],["seq",{},["terminal",{},"(*"],["star",{},["alt",{},["seq",{},["not",{},["alt",{},["terminal",{},"(*"],["terminal",{},"*)"]]],["app",{},"any",[]]],["app",{},"comment",[]]]],["terminal",{},"*)"]]],"lineComment":["define",{},null,[],["seq",{},["alt",{},["seq",{},["terminal",{},"#"],["not",{},["app",{},"digit",[]]]],["terminal",{},"//"]],["star",{},["seq",{},["not",{},["app",{},"lineEnd",[]]],["app",{},"any",[]]]]]]}]`
    };
  }
});

// src/syntax/litmus/mixed-size.ts
function refuseMixedSizes(program, operations, problems) {
  const accesses = accessesOf(program, operations).sort(
    (a, b) => a.address - b.address || (a.bits ?? 0) - (b.bits ?? 0)
  );
  for (const [index, access] of accesses.entries()) {
    const other = access.address === UNKNOWN ? accesses.find((any) => sizesDiffer(any, access)) : accesses.slice(index + 1, index + 2).find((next) => clash(access, next));
    if (other === void 0) continue;
    const [first, second] = [access, other].sort((a, b) => a.span.start - b.span.start);
    const message2 = `Mixed-size access: this is ${describe2(second, program)}, and line ${first.span.line} has ${describe2(first, program)}. ${UNSUPPORTED}`;
    problems.fatal(second.span, "mixed-size", message2);
  }
}
function accessesOf(program, operations) {
  const sizes = new Map(operations.map(({ node, bits }) => [node.start, bits]));
  const { roles, addresses } = analyse(program);
  const accesses = /* @__PURE__ */ new Map();
  roles.forEach(({ members }, role) => {
    for (const { thread } of members) {
      program.threads[thread].transitions.forEach(({ span }, index) => {
        const possible = addresses[role][index];
        for (const address2 of possible) {
          if (possible.size > 1 && address2 < PAGE) continue;
          const bits = sizes.get(span.start);
          if (!accesses.has(`${address2} ${bits}`))
            accesses.set(`${address2} ${bits}`, { address: address2, bits, span });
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
function describe2({ address: address2, bits }, program) {
  const size = bits === void 0 ? "an access of no stated size" : `an access of ${bits} bits`;
  if (address2 === UNKNOWN) return `${size} through a pointer that may go anywhere`;
  for (let offset = 0; offset < 8; offset++) {
    const name = addressName(program, address2 - offset);
    if (name !== void 0) return `${size} to ${quote(offset === 0 ? name : `${name}+${offset}`)}`;
  }
  return `${size} to address ${address2}`;
}
var UNSUPPORTED;
var init_mixed_size = __esm({
  "src/syntax/litmus/mixed-size.ts"() {
    "use strict";
    init_addresses();
    init_partial_values();
    init_program();
    init_nearest();
    init_context();
    UNSUPPORTED = "tso-lint checks tests in which accesses to the same bytes have the same address and size.";
  }
});

// src/syntax/litmus/operands.ts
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
    const message2 = `${quote(context.nameAt(word))} is no register and no declared location. Write a location in brackets.`;
    context.problems.fatal(word, "unknown-register", message2);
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
  const name = term.children.find(({ rule: rule2 }) => rule2 !== "number");
  const number2 = optionalChild(term, "number");
  if (name && term.children.length === 1 && /^%?rip$/i.test(context.nameAt(name))) return [];
  const part = name && registerAt(name, context);
  if (part && (name.rule === "symbol" || (part.bits ?? 32) >= 32) && (number2 || term.children.length === 1)) {
    return [{ kind: "scaled", part, scale: number2 ? context.numberAt(number2) : 1 }];
  }
  if (term.children.length > 1 || term.rule === "Index") {
    const message2 = "Only a register can be an index, and only a number its scale.";
    context.problems.fatal(term, "unsupported-operand", message2);
  }
  return [
    name ? context.addressOf(context.nameAt(name)) : constant2(context.numberAt(childOf(term, "number")))
  ];
}
function registerAt(word, context) {
  const { dialect, problems } = context;
  const written = context.nameAt(word);
  if (word.rule !== "symbol") return registerPart(written, dialect);
  const name = written.slice(1);
  const part = registerPart(name, dialect);
  if (part && dialect === "intel") {
    const message2 = `${quote(written)} is AT&T syntax, but an X86 test is in Intel's, with the destination first. Drop the '%', or start the file with X86_64.`;
    problems.fatal(word, "wrong-syntax", message2);
  }
  if (/^([xyz]?mm\d+|[cdefgs]s|[er]ip)$/i.test(name)) {
    problems.fatal(word, "unknown-register", `${quote(written)} is not a general-purpose register.`);
  }
  return part ?? symbolicRegister(name);
}
var WIDTHS;
var init_operands = __esm({
  "src/syntax/litmus/operands.ts"() {
    "use strict";
    init_tree();
    init_nearest();
    init_expressions();
    init_registers();
    WIDTHS = { byte: 8, word: 16, dword: 32, qword: 64 };
  }
});

// src/syntax/litmus/operations.ts
function readOperation(node, context) {
  const { problems } = context;
  const meaning = meaningAt(childOf(node, "mnemonic"), context);
  const { mnemonic } = meaning;
  const written = node.children.filter(({ rule: rule2 }) => rule2 === "Immediate" || rule2 === "Reference");
  const isJump = mnemonic === "j" || mnemonic === "jmp";
  const isPadding = /^nop/i.test(problems.textOf(childOf(node, "mnemonic"))) && written.length === 1;
  const count = isJump || isPadding ? 1 : FORMS[mnemonic].length;
  if (written.length !== count) {
    const name = quote(problems.textOf(childOf(node, "mnemonic")));
    const wanted = ["no operand", "one operand", "two operands"][count];
    problems.fatal(node, "invalid-operands", `${name} takes ${wanted}, but has ${written.length}.`);
  }
  const operands = FORMS[mnemonic].length === 0 ? [] : operandsOf(mnemonic, written, context);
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
  const [, stem, code2] = /^(j(?!mp)|set|cmov)(.*)$/.exec(name) ?? [];
  if (stem !== void 0) {
    const condition = conditionNamed(code2);
    return condition && { mnemonic: stem, condition };
  }
  const mnemonic = Object.hasOwn(FORMS, name) ? name : SYNONYMS.get(name);
  return mnemonic && { mnemonic };
}
function operandsOf(mnemonic, written, context) {
  const read = written.map((node) => ({ node, operand: readOperand(node, context) }));
  const misfit = (order2) => order2.find(({ operand }, index) => !fits(operand, FORMS[mnemonic][index]))?.node;
  const usual = context.dialect === "att" && mnemonic !== "cmpxchg" ? read.toReversed() : read;
  const mayTurn = ["xchg", "xadd", "cmpxchg", "cmov"].includes(mnemonic);
  const order = mayTurn && misfit(usual) ? usual.toReversed() : usual;
  const wrong = misfit(order);
  if (wrong === void 0 && !mayTurn) warnOfIntelLook(written, context);
  if (wrong === void 0) return order.map(({ operand }) => operand);
  const rule2 = context.dialect === "att" ? "An X86_64 test is in AT&T syntax, with the destination last." : "An X86 test is in Intel syntax, with the destination first.";
  const message2 = `${quote(context.problems.textOf(wrong))} cannot be this operand of '${mnemonic}'.`;
  return context.problems.fatal(
    wrong,
    "invalid-operands",
    read.length === 2 ? `${message2} ${rule2}` : message2
  );
}
function warnOfIntelLook(written, { dialect, problems }) {
  const bare = written.find((node) => soleWord(node)?.rule === "name");
  if (dialect === "intel" || !bare || !written.some((node) => optionalChild(node, "Group_brackets"))) return;
  const message2 = "This looks like Intel's syntax, but an X86_64 test is read in AT&T's, with the destination last.";
  problems.warn(bare, "wrong-syntax", message2);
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
    const message2 = "'lock' goes only before an instruction that reads and then writes one location in memory.";
    problems.fatal(node, "invalid-lock", message2);
  }
  return prefix !== void 0 || mnemonic === "xchg" && changesMemory;
}
function withValue(operand, bits, context) {
  if (operand.kind === "address") return { kind: "immediate", value: operand.value };
  if (operand.kind !== "number") return operand;
  return { kind: "immediate", value: constant2(context.numberAt(operand.range, Math.min(bits ?? 32, 32))) };
}
function labelAt(operand, { problems }) {
  const word = soleWord(operand);
  return word?.rule === "name" ? word : problems.fatal(operand, "invalid-operands", "A jump takes a label.");
}
var FORMS, SYNONYMS, LOCKABLE, SUFFIXES;
var init_operations = __esm({
  "src/syntax/litmus/operations.ts"() {
    "use strict";
    init_tree();
    init_nearest();
    init_expressions();
    init_flags();
    init_operands();
    FORMS = {
      ...{ mov: ["rm", "rmi"], lea: ["r", "m"], cmov: ["r", "rm"], set: ["rm"] },
      ...{ add: ["rm", "rmi"], sub: ["rm", "rmi"], and: ["rm", "rmi"], or: ["rm", "rmi"], xor: ["rm", "rmi"] },
      ...{ inc: ["rm"], dec: ["rm"], neg: ["rm"], not: ["rm"], shl: ["rm", "n"] },
      ...{ cmp: ["rm", "rmi"], test: ["rm", "rmi"] },
      ...{ xchg: ["rm", "r"], xadd: ["rm", "r"], cmpxchg: ["rm", "r"] },
      ...{ jmp: [], j: [], ret: [], mfence: [], nop: [] }
    };
    SYNONYMS = new Map([
      ...["lfence", "sfence", "pause", "endbr64"].map((name) => [name, "nop"]),
      ["sal", "shl"],
      ["movabs", "mov"]
    ]);
    LOCKABLE = "add sub and or xor inc dec neg not xchg xadd cmpxchg".split(" ");
    SUFFIXES = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));
  }
});

// src/syntax/litmus/automaton.ts
var Automaton3;
var init_automaton3 = __esm({
  "src/syntax/litmus/automaton.ts"() {
    "use strict";
    init_fresh_names();
    init_expressions();
    Automaton3 = class {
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
        let register2 = this.registerIndices.get(name);
        if (register2 === void 0) {
          register2 = this.registers.push({ name, initial: this.initialValue(name) }) - 1;
          this.registerIndices.set(name, register2);
        }
        return { kind: "register", register: register2 };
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
        this.leave(from, { kind: "assert", condition: not2(condition) }, false);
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
  }
});

// src/syntax/litmus/semantics.ts
function shiftCount({ operands: [, count], bits }) {
  const value2 = count.kind === "immediate" && count.value.kind === "constant" ? count.value.value : 0;
  return value2 & (bits === 64 ? 63 : 31);
}
var LOGIC, Semantics;
var init_semantics = __esm({
  "src/syntax/litmus/semantics.ts"() {
    "use strict";
    init_expressions();
    init_flags();
    init_registers();
    LOGIC = { and: "&", or: "|", xor: "^", test: "&" };
    Semantics = class {
      constructor(operation, thread) {
        this.operation = operation;
        this.thread = thread;
        this.automaton = thread.automaton;
        this.bits = operation.bits ?? 32;
      }
      operation;
      thread;
      automaton;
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
            const value2 = this.read(source, "operand");
            return automaton.choose(this.condition(), () => this.write(destination, value2));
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
        const isWhole = destination.kind === "register" && Math.min(this.bits, destination.bits ?? 32) >= 32;
        if (isWhole && source.kind === "memory") this.read(source, destination.register);
        else this.write(destination, this.read(source, "operand"));
      }
      calculate(destination, source) {
        const { mnemonic } = this.operation;
        const right = source === void 0 ? constant2(1) : this.read(source, "operand");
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
            return [binary(constant2(0), "-", left), arithmeticFlags(constant2(0), "-", left, bits)];
          case "shl": {
            const count = shiftCount(this.operation);
            return [times(left, 2 ** count), shiftFlags(left, count, bits)];
          }
          default: {
            const operator = ["add", "inc", "xadd"].includes(mnemonic) ? "+" : "-";
            const flags = arithmeticFlags(left, operator, right, bits);
            const keepsCarry = mnemonic === "inc" || mnemonic === "dec";
            return [binary(left, operator, right), keepsCarry ? { ...flags, CF: void 0 } : flags];
          }
        }
      }
      /** The register is written last, since the address may depend on it. */
      exchange(destination, source) {
        const old = this.snapshot(destination);
        const value2 = this.read(source, "operand");
        const [result, flags] = this.operation.mnemonic === "xadd" ? this.outcome(old, value2) : [value2, {}];
        this.setFlags(flags);
        this.write(destination, result);
        const isSame = destination.kind === "register" && destination.register === source.register && destination.shift === source.shift;
        if (!isSame) this.write(source, old);
      }
      /** As in herdtools7, and as `cas` does, a failed comparison stores nothing. */
      compareAndExchange(destination, source) {
        const register2 = wholeRegister("ax", this.thread.dialect);
        const accumulator = { kind: "register", register: register2, bits: this.bits, shift: 0 };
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
        const value2 = this.read(operand, "old");
        if (operand.kind === "memory") return value2;
        const copy = this.automaton.register("old");
        this.automaton.emit({ kind: "assign", register: copy.register, value: value2 }, true);
        return copy;
      }
      /** An operand in memory is loaded into the register `scratch`. */
      read(operand, scratch) {
        const { automaton, bits } = this;
        if (operand.kind === "immediate") return truncated(operand.value, bits);
        if (operand.kind === "register") {
          const part = { ...operand, bits: Math.min(bits, operand.bits ?? bits) };
          return extract(part, automaton.register(operand.register));
        }
        const address2 = this.addressOf(operand);
        const loaded = automaton.register(scratch);
        automaton.emit({ kind: "load", register: loaded.register, address: address2 });
        return truncated(loaded, bits);
      }
      write(operand, result) {
        const { automaton } = this;
        const value2 = truncated(result, this.bits);
        if (operand.kind === "memory") automaton.emit({ kind: "store", address: this.addressOf(operand), value: value2 });
        if (operand.kind !== "register") return;
        const whole = automaton.register(operand.register);
        const synthetic = this.operation.operands.some(({ kind }) => kind === "memory");
        automaton.emit(
          { kind: "assign", register: whole.register, value: merge(operand, whole, value2) },
          synthetic
        );
      }
      addressOf({ address: address2 }) {
        const summands = address2.map(
          (summand) => summand.kind === "scaled" ? times(extract(summand.part, this.automaton.register(summand.part.register)), summand.scale) : summand
        );
        return summands.reduce((sum, summand) => binary(sum, "+", summand));
      }
      condition() {
        return this.operation.condition?.((flag) => this.automaton.register(flag)) ?? constant2(1);
      }
      setFlags(values) {
        for (const flag of FLAGS) {
          const value2 = values[flag];
          if (value2 === void 0 || !this.thread.flags.has(flag)) continue;
          this.automaton.emit({ kind: "assign", register: this.automaton.register(flag).register, value: value2 }, true);
        }
      }
    };
  }
});

// src/syntax/litmus/thread.ts
function lowerThread(source, initial, context) {
  const { lines } = context.problems;
  const labelNodes = [...source.entries.map(({ labels: labels2 }) => labels2), source.endLabels];
  const targets = jumpTargets(labelNodes, context);
  const automaton = new Automaton3(
    targets.keys(),
    (register2) => initial.ofRegister(source.number, register2) ?? defaultValue(register2, source, context)
  );
  const names = labelNodes.map(([label]) => label && context.nameAt(label.children[0]));
  const places = source.entries.map(({ instruction }, index) => {
    const span = lines.span(instruction);
    const label = automaton.label(span.line, names[index]);
    return { label, name: names[index] ?? String(span.line), kind: "statement", span };
  });
  const end = automaton.label((places.at(-1)?.span.line ?? 0) + 1, names.at(-1));
  const surroundings = { automaton, dialect: context.dialect, flags: testedFlags(source.operations) };
  source.operations.forEach((operation, index) => {
    const target = operation.target ? resolve2(operation.target, targets, context) : end;
    const semantics = new Semantics(operation, surroundings);
    automaton.instruction(index, index + 1, places[index].span, () => semantics.lower(target));
  });
  const { registers, labels, transitions } = automaton;
  const name = `P${source.number}`;
  return { name, span: lines.span(source.head), registers, labels, initial: 0, transitions, places };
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
  const message2 = () => `This thread has no label ${quote(name)}.${didYouMean(name, targets.keys())}`;
  return targets.get(name) ?? context.problems.fatal(word, "unknown-label", message2());
}
function testedFlags(operations) {
  const flags = /* @__PURE__ */ new Set();
  for (const { condition } of operations) {
    condition?.((flag) => {
      flags.add(flag);
      return constant2(0);
    });
  }
  return flags;
}
function defaultValue(register2, { operations }, context) {
  if (register2 !== wholeRegister("sp", context.dialect)) return 0;
  const isStack = operations.flatMap(
    ({ operands }) => operands.flatMap((operand) => operand.kind === "memory" ? operand.address : [])
  ).some((summand) => summand.kind === "scaled" && summand.part.register === register2);
  return isStack ? context.reserve(0) + PAGE / 2 : 0;
}
var init_thread = __esm({
  "src/syntax/litmus/thread.ts"() {
    "use strict";
    init_nearest();
    init_automaton3();
    init_context();
    init_expressions();
    init_registers();
    init_semantics();
  }
});

// src/syntax/litmus/wide-values.ts
function refuseWideValues(threads, context) {
  const operations = threads.flat();
  const wide = operations.find(({ bits, operands }) => bits === 64 && operands.length > 0);
  const branches = operations.some(({ condition, mnemonic }) => condition || mnemonic === "cmpxchg");
  if (wide === void 0 || !branches) return;
  if (largestValue(operations, context.numbers) >= 2 ** 31) {
    const message2 = "This 64-bit instruction may meet a value that needs more than the 32 bits that the model keeps. Use smaller numbers, or 32-bit instructions.";
    context.problems.fatal(wide.node, "number-out-of-range", message2);
  }
  const mayBeNegative = context.numbers.some((number2) => number2 < 0) || operations.some(({ mnemonic }) => ["sub", "dec", "neg", "not"].includes(mnemonic));
  const widened = mayBeNegative ? threads.flatMap(wideReadsOfHalves).at(0) : void 0;
  if (widened !== void 0) {
    const message2 = "Mixed-size use of a register: it is written with 32 bits and read here with 64, which changes a negative value. Use one size for it.";
    context.problems.fatal(widened.node, "mixed-size", message2);
  }
}
function largestValue(operations, numbers) {
  let sum = numbers.reduce((largest, number2) => Math.max(largest, number2 < 0 ? ~number2 : number2), 0);
  let doublings = 0;
  for (const operation of operations) {
    const { mnemonic, operands } = operation;
    const source = operands.at(1);
    if (mnemonic === "shl") doublings += shiftCount(operation);
    else if (["inc", "dec", "neg"].includes(mnemonic)) sum++;
    else if (!["add", "sub", "xadd"].includes(mnemonic)) continue;
    else if (source?.kind === "immediate" && source.value.kind === "constant")
      sum += Math.abs(source.value.value);
    else doublings++;
  }
  return sum * 2 ** doublings;
}
function wideReadsOfHalves(operations) {
  const registersOf2 = (operands) => operands.flatMap((operand) => operand.kind === "register" ? [operand.register] : []);
  const halves = new Set(
    operations.filter((operation) => operation.bits === 32 && !isPlainlyPositive(operation)).flatMap(
      ({ mnemonic, operands }) => registersOf2(mnemonic.startsWith("x") ? operands : operands.slice(0, 1))
    )
  );
  return operations.filter(
    ({ bits, mnemonic, operands }) => bits === 64 && registersOf2(operands.slice(mnemonic === "mov" ? 1 : 0)).some((name) => halves.has(name))
  );
}
function isPlainlyPositive({ mnemonic, operands: [destination, source] }) {
  if (mnemonic === "cmp" || mnemonic === "test" || mnemonic === "set") return true;
  if (mnemonic === "mov")
    return source.kind === "immediate" && source.value.kind === "constant" && source.value.value >= 0;
  return mnemonic === "xor" && source.kind === "register" && destination.kind === "register" && source.register === destination.register;
}
var init_wide_values = __esm({
  "src/syntax/litmus/wide-values.ts"() {
    "use strict";
    init_semantics();
  }
});

// src/syntax/litmus/read.ts
var read_exports2 = {};
__export(read_exports2, {
  readLitmus: () => readLitmus
});
async function readLitmus(lines) {
  const tree = await parse(litmus_generated_default, lines, advise2);
  if (!tree.ok) return tree;
  return Problems.collect(lines, (problems) => {
    const test = tree.value.rule === "File" ? tree.value.children[0] : tree.value;
    if (test.rule === "Foreign") {
      const [word] = test.children;
      const message2 = `The architecture ${quote(problems.textOf(word))} is not supported. A litmus test must start with X86 or X86_64.`;
      problems.fatal(word, "unsupported-architecture", message2);
    }
    return readTest(test, problems);
  });
}
function advise2({ text: text2, start }) {
  if (text2.startsWith("(*", start)) return "This comment is never closed.";
  return text2.startsWith("/*", start) ? "A comment goes between (* and *)." : void 0;
}
function readTest(test, problems) {
  const [block, rows] = [childOf(test, "InitialState"), childrenOf(test, "Row")];
  const dialect = problems.textOf(childOf(test, "x86")).endsWith("64") ? "att" : "intel";
  const context = new Context(dialect, problems, [block, ...rows]);
  const heads = childOf(test, "Threads").children;
  const numbers = heads.map((head) => Number(problems.textOf(head).slice(1)));
  const initial = new InitialState(block, numbers, context);
  const sources = columnsOf2(rows, heads.length, problems).map((column, index) => ({
    ...column,
    head: heads[index],
    number: numbers[index],
    operations: column.entries.map(({ instruction }) => readOperation(instruction, context))
  }));
  const threads = sources.map((source) => lowerThread(source, initial, context));
  checkThreads(threads, problems);
  const program = {
    name: /^[^\S\r\n]*([^\s"({;]+)/.exec(problems.textOf(childOf(test, "preamble")))?.[1] ?? "litmus",
    shared: context.shared.map((cell3) => ({ ...cell3, initial: initial.ofAddress(cell3.address) })),
    threads
  };
  const operations = sources.map((source) => source.operations);
  refuseMixedSizes(program, operations.flat(), problems);
  refuseWideValues(operations, context);
  checkEnd(test, problems);
  return { program, insertFences: (fences) => fenceRows(fences, sources, problems.lines) };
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
var init_read2 = __esm({
  "src/syntax/litmus/read.ts"() {
    "use strict";
    init_parse();
    init_tree();
    init_nearest();
    init_problems();
    init_threads();
    init_context();
    init_initial_state();
    init_insert_fences();
    init_litmus_generated();
    init_mixed_size();
    init_operations();
    init_table();
    init_thread();
    init_wide_values();
  }
});

// src/syntax/trencher/trencher.generated.ts
var trencher_generated_default;
var init_trencher_generated = __esm({
  "src/syntax/trencher/trencher.generated.ts"() {
    "use strict";
    trencher_generated_default = {
      "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",36],false],"rules":[["File",["sequence",[["choice",[["skip",["rule",1]],["skip",["rule",5]]]],["star",["choice",[["skip",["rule",1]],["skip",["rule",5]]]],true]]]],["MemorySize",["sequence",[["skip",["rule",2]],["skip",["rule",4]]]]],["memorySize",["token",["sequence",[["caseless","MEMORY_SIZE"],["rule",3]]]]],["",["not",["set",[35,35,9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]],["integer",["token",["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["rule",3]]]]],["Thread",["sequence",[["skip",["rule",6]],["skip",["rule",7]],["star",["choice",[["skip",["rule",8]],["skip",["rule",32]]]],true],["skip",["rule",34]]]]],["thread",["token",["sequence",[["caseless","THREAD"],["rule",3]]]]],["name",["token",["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]]],["Transition",["sequence",[["skip",["rule",9]],["skip",["rule",7]],["skip",["rule",7]],["skip",["rule",10]]]]],["transition",["token",["sequence",[["caseless","TRANSITION"],["rule",3]]]]],["",["choice",[["skip",["rule",11]],["skip",["rule",22]],["skip",["rule",24]],["skip",["rule",26]],["skip",["rule",28]],["skip",["rule",29]],["skip",["rule",30]],["skip",["rule",31]]]]],["Instruction_read",["sequence",[["skip",["rule",12]],["skip",["rule",7]],["skip",["rule",13]]]]],["read",["token",["sequence",[["caseless","READ"],["rule",3]]]]],["Expression",["sequence",[["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",4]],["skip",["rule",15]],["skip",["rule",17]],["skip",["rule",19]]]]]]],["operand",["token",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]],["Binary",["sequence",[["skip",["rule",16]],["skip",["rule",13]],["skip",["rule",13]]]]],["operator",["token",["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]]],["Not",["sequence",[["skip",["rule",18]],["skip",["rule",13]]]]],["not",["token",["sequence",[["set",[33,33],[],false],["rule",3]]]]],["register",["token",["sequence",[["not",["choice",[["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false]]],["rule",20],["sequence",[["set",[33,33],[],false],["rule",3]]]]]],["rule",21]]]]],["",["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]],["",["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]],["Instruction_write",["sequence",[["skip",["rule",23]],["skip",["rule",13]],["skip",["rule",13]]]]],["write",["token",["sequence",[["caseless","WRITE"],["rule",3]]]]],["Instruction_check",["sequence",[["skip",["rule",25]],["skip",["rule",13]]]]],["check",["token",["sequence",[["caseless","CHECK"],["rule",3]]]]],["Instruction_local",["sequence",[["skip",["rule",27]],["skip",["rule",7]],["skip",["rule",13]]]]],["local",["token",["sequence",[["caseless","LOCAL"],["rule",3]]]]],["mfence",["token",["sequence",[["caseless","MFENCE"],["rule",3]]]]],["lock",["token",["sequence",[["caseless","LOCK"],["rule",3]]]]],["unlock",["token",["sequence",[["caseless","UNLOCK"],["rule",3]]]]],["noop",["token",["sequence",[["caseless","NOOP"],["rule",3]]]]],["Initial",["sequence",[["skip",["rule",33]],["skip",["rule",7]]]]],["initial",["token",["sequence",[["caseless","INITIAL"],["rule",3]]]]],["endThread",["token",["sequence",[["caseless","END"],["rule",3]]]]],["",["sequence",[["set",[35,35],[],false],["star",["set",[10,10,13,13],[],true],false]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",35]]]]]}',
      "recipe": `["grammar",{},"Trencher",null,"File",{"File":["define",{},null,[],["plus",{},["alt",{},["app",{},"MemorySize",[]],["app",{},"Thread",[]]]]],"MemorySize":["define",{},null,[],["seq",{},["app",{},"memorySize",[]],["app",{},"integer",[]]]],"Thread":["define",{},null,[],["seq",{},["app",{},"thread",[]],["app",{},"name",[]],["star",{},["alt",{},["app",{},"Transition",[]],["app",{},"Initial",[]]]],["app",{},"endThread",[]]]],"Initial":["define",{},null,[],["seq",{},["app",{},"initial",[]],["app",{},"name",[]]]],"Transition":["define",{},null,[],["seq",{},["app",{},"transition",[]],["app",{},"name",[]],["app",{},"name",[]],["app",{},"Instruction",[]]]],"Instruction_read":["define",{},null,[],["seq",{},["app",{},"read",[]],["app",{},"name",[]],["app",{},"Expression",[]]]],"Instruction_write":["define",{},null,[],["seq",{},["app",{},"write",[]],["app",{},"Expression",[]],["app",{},"Expression",[]]]],"Instruction_check":["define",{},null,[],["seq",{},["app",{},"check",[]],["app",{},"Expression",[]]]],"Instruction_local":["define",{},null,[],["seq",{},["app",{},"local",[]],["app",{},"name",[]],["app",{},"Expression",[]]]],"Instruction":["define",{},null,[],["alt",{},["app",{},"Instruction_read",[]],["app",{},"Instruction_write",[]],["app",{},"Instruction_check",[]],["app",{},"Instruction_local",[]],["app",{},"mfence",[]],["app",{},"lock",[]],["app",{},"unlock",[]],["app",{},"noop",[]]]],"Expression":["define",{},null,[],["seq",{},["lookahead",{},["app",{},"operand",[]]],["alt",{},["app",{},"integer",[]],["app",{},"Binary",[]],["app",{},"Not",[]],["app",{},"register",[]]]]],"Binary":["define",{},null,[],["seq",{},["app",{},"operator",[]],["app",{},"Expression",[]],["app",{},"Expression",[]]]],"Not":["define",{},null,[],["seq",{},["app",{},"not",[]],["app",{},"Expression",[]]]],"operand":["define",{},"an expression",[],["app",{},"wordPart",[]]],"integer":["define",{},"an integer",[],["seq",{},["opt",{},["alt",{},["terminal",{},"-"],["terminal",{},"+"]]],["plus",{},["app",{},"digit",[]]],["app",{},"boundary",[]]]],"operator":["define",{},"an operator",[],["seq",{},["alt",{},["terminal",{},"=="],["terminal",{},"!="],["terminal",{},"<="],["terminal",{},">="],["terminal",{},"&&"],["terminal",{},"||"],["terminal",{},"<"],["terminal",{},">"],["terminal",{},"+"],["terminal",{},"-"],["terminal",{},"*"],["terminal",{},"&"]],["app",{},"boundary",[]]]],"not":["define",{},"'!'",[],["seq",{},["terminal",{},"!"],["app",{},"boundary",[]]]],"register":["define",{},"a register",[],["seq",{},["not",{},["alt",{},["seq",{},["opt",{},["alt",{},["terminal",{},"-"],["terminal",{},"+"]]],["app",{},"digit",[]]],["app",{},"operator",[]],["app",{},"not",[]]]],["app",{},"name",[]]]],"name":["define",{},"a name",[],["plus",{},["app",{},"wordPart",[]]]],"memorySize":["define",{},"'memory_size'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"memory_size"]]]]]],"thread":["define",{},"'thread'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"thread"]]]]]],"initial":["define",{},"'initial'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"initial"]]]]]],"transition":["define",{},"'transition'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"transition"]]]]]],"endThread":["define",{},"'end'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"end"]]]]]],"read":["define",{},"'read'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"read"]]]]]],"write":["define",{},"'write'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"write"]]]]]],"check":["define",{},"'check'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"check"]]]]]],"local":["define",{},"'local'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"local"]]]]]],"mfence":["define",{},"'mfence'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mfence"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"unlock":["define",{},"'unlock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"unlock"]]]]]],"noop":["define",{},"'noop'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"noop"]]]]]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["app",{},"boundary",[]]]],"boundary":["define",{},null,[],["not",{},["seq",{},["not",{},["terminal",{},"#"]],["app",{},"wordPart",[]]]]],"wordPart":["define",{},null,[],["seq",{},["not",{},["app",{},"blank",[]]],["app",{},"any",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"comment":["define",{},null,[],["seq",{},["terminal",{},"#"],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],["app",{},"any",[]]]]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"comment",[]]]]}]`
    };
  }
});

// src/syntax/trencher/read.ts
var read_exports3 = {};
__export(read_exports3, {
  readTrencher: () => readTrencher
});
async function readTrencher(name, lines) {
  const tree = await parse(trencher_generated_default, lines, advise3);
  if (!tree.ok) return tree;
  return Problems.collect(lines, (problems) => {
    const threads = childrenOf(tree.value, "Thread").map((node) => new ThreadReader(problems).thread(node));
    return modelOf({ name, shared: [] }, threads, problems);
  });
}
function advise3({ found, expected }) {
  if (/^(program|x86|x86_64)$/i.test(found)) {
    return "A file whose name ends in neither .tso nor .litmus is read in Trencher's format.";
  }
  const keywords = expected.filter((word) => word.startsWith("'")).map((word) => word.slice(1, -1));
  return didYouMean(found, keywords).trim();
}
var ThreadReader;
var init_read3 = __esm({
  "src/syntax/trencher/read.ts"() {
    "use strict";
    init_parse();
    init_tree();
    init_labelled();
    init_nearest();
    init_numbers();
    init_problems();
    init_threads();
    init_trencher_generated();
    ThreadReader = class {
      constructor(problems) {
        this.problems = problems;
      }
      problems;
      registers = /* @__PURE__ */ new Map();
      thread(node) {
        const { problems } = this;
        const name = problems.textOf(node.children[1]);
        const span = problems.lines.span(node.children[1]);
        const initial = childrenOf(node, "Initial").at(-1)?.children[1];
        if (initial === void 0) {
          problems.error(
            span,
            "missing-initial",
            `Thread ${quote(name)} has no line 'initial LABEL' to say where it starts.`
          );
        }
        const instructions = childrenOf(node, "Transition").map((transition) => this.transition(transition));
        const body = labelledBody(initial ? problems.textOf(initial) : "", instructions, problems.lines);
        return {
          name,
          span,
          registers: [...this.registers.keys()].map((name2) => ({ name: name2, initial: 0 })),
          ...body
        };
      }
      transition(whole) {
        const { problems } = this;
        const [keyword, from, to, instruction] = whole.children;
        const gap = (left, right) => {
          const text2 = problems.textOf({ start: left.end, end: right.start });
          return /^[^\S\r\n]+$/.test(text2) ? text2 : " ";
        };
        return {
          from: problems.textOf(from),
          to: problems.textOf(to),
          instruction: this.instruction(instruction),
          whole,
          fromRange: from,
          instructionRange: instruction,
          fenced: (fresh) => `${problems.textOf(from)}${gap(from, to)}${fresh}${gap(to, instruction)}mfence${problems.lines.separatorBefore(whole.start)}${problems.textOf(keyword)}${gap(keyword, from)}${fresh}`
        };
      }
      instruction({ rule: rule2, children: [, first, second] }) {
        switch (rule2) {
          case "Instruction_read":
            return { kind: "load", register: this.register(first), address: this.expression(second) };
          case "Instruction_write":
            return { kind: "store", value: this.expression(first), address: this.expression(second) };
          case "Instruction_local":
            return { kind: "assign", register: this.register(first), value: this.expression(second) };
          case "Instruction_check":
            return { kind: "assert", condition: this.expression(first) };
          default:
            return { kind: rule2 === "noop" ? "skip" : rule2 };
        }
      }
      expression({ children: [node] }) {
        if (node.rule === "integer") return { kind: "constant", value: integerAt(node, this.problems) };
        if (node.rule === "register") return { kind: "register", register: this.register(node) };
        const [symbol, first, second] = node.children;
        if (node.rule === "Not") return { kind: "unary", operator: "!", operand: this.expression(first) };
        const operator = this.problems.textOf(symbol);
        return { kind: "binary", operator, left: this.expression(first), right: this.expression(second) };
      }
      register(node) {
        const name = this.problems.textOf(node);
        return this.registers.get(name) ?? this.registers.set(name, this.registers.size).size - 1;
      }
    };
  }
});

// src/syntax/read.ts
function formatOf(path) {
  if (path === "-" || path === "<stdin>" || /\.tso$/i.test(path)) return "tso";
  return /\.litmus$/i.test(path) ? "litmus" : "trencher";
}
async function readModel(path, text2) {
  const lines = new Lines(text2);
  if (text2.trim() === "") {
    return { ok: false, diagnostics: [fileDiagnostic("error", "empty-file", "The file is empty.")] };
  }
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict !== void 0) return { ok: false, diagnostics: conflict };
  const reading = await readFormat(path, lines);
  if (!reading.ok) return { ok: false, diagnostics: mergeConflict(lines) ?? reading.diagnostics };
  const warnings = [...lint(reading.value.program, formatOf(path), lines), ...reading.diagnostics];
  return { ...reading, diagnostics: inOrder(warnings.slice(0, LIMITS.warnings)) };
}
async function readFormat(path, lines) {
  const format = formatOf(path);
  if (format === "tso") return (await Promise.resolve().then(() => (init_read(), read_exports))).readTso(lines);
  if (format === "litmus") return (await Promise.resolve().then(() => (init_read2(), read_exports2))).readLitmus(lines);
  const name = path.split(/[\\/]/).pop()?.replace(/(?<=.)\.[^.]*$/, "") ?? path;
  return (await Promise.resolve().then(() => (init_read3(), read_exports3))).readTrencher(name, lines);
}
function mergeConflict(lines, pattern = ANY_MARKER) {
  const marker = pattern.exec(lines.text);
  if (marker === null) return void 0;
  const range = { start: marker.index, end: marker.index + marker[0].length };
  const message2 = "This is a merge-conflict marker. Resolve the conflict first.";
  return [lines.diagnosticAt(range, "error", "merge-conflict", message2)];
}
var OPEN_CONFLICT, ANY_MARKER;
var init_read4 = __esm({
  "src/syntax/read.ts"() {
    "use strict";
    init_diagnostic();
    init_limits();
    init_lines();
    init_lint();
    init_problems();
    OPEN_CONFLICT = /^<{7}(?= )/m;
    ANY_MARKER = /^(<{7,}|>{7,}|\|{7,})(?=\s|$)|^={7}$/m;
  }
});

// src/fences/costs/cost-map.ts
function checkedCost(value2, written, problems) {
  if (value2 >= 0 && value2 <= LARGEST_COST) return Math.abs(value2);
  const fault = value2 < 0 ? "is negative" : "is too large";
  problems.error(
    written,
    "invalid-cost",
    `The cost ${quote(written.text)} ${fault}. A cost is a number from 0 to 1e30.`
  );
  return void 0;
}
var DEFAULT_COST, LARGEST_COST;
var init_cost_map = __esm({
  "src/fences/costs/cost-map.ts"() {
    "use strict";
    init_nearest();
    DEFAULT_COST = 1;
    LARGEST_COST = 1e30;
  }
});

// src/fences/costs/keys.ts
function positionKey({ span }) {
  return `${span.line}@${span.column}`;
}
function placeKeys({ places }) {
  const keys = /* @__PURE__ */ new Map();
  const add = (key, precision, place) => {
    const named = keys.get(key);
    if (named === void 0) keys.set(key, { precision, places: [place] });
    else if (named.precision === precision) named.places.push(place);
  };
  places.forEach(({ kind, name, span }, index) => {
    if (kind === "label" || name !== String(span.line)) add(normalKey(name), 1 /* Label */, index);
  });
  const hasNumericLabels = [...keys.keys()].some((label) => /^\d+$/.test(label));
  places.forEach((place, index) => {
    if (!hasNumericLabels) add(String(place.span.line), 0 /* Line */, index);
    add(positionKey(place), 2 /* Position */, index);
  });
  return keys;
}
function normalKey(key) {
  return key.normalize("NFC");
}
function threadFinder({ threads }) {
  const indices = new Map(threads.map(({ name }, index) => [normalKey(name), index]));
  threads.forEach(({ name }, index) => indices.set(name, index));
  const indexOf = (name) => indices.get(name) ?? indices.get(normalKey(name));
  return (key) => {
    const exact = indexOf(key);
    if (exact !== void 0) return { thread: exact };
    const [, name, copy] = /^([^[]*)\[(\d+|\*)\]$/.exec(key) ?? [];
    const thread = name === void 0 ? void 0 : indexOf(name);
    if (thread === void 0) return void 0;
    if (copy === "*") return { thread };
    const { copies = 1 } = threads[thread];
    return copies === "any" || Number(copy) < copies ? { thread, copy: Number(copy) } : void 0;
  };
}
var init_keys = __esm({
  "src/fences/costs/keys.ts"() {
    "use strict";
  }
});

// src/fences/costs/resolve.ts
function resolveCosts(program, map, problems) {
  const findThread = threadFinder(program);
  const keys = program.threads.map(placeKeys);
  const given = program.threads.map(() => /* @__PURE__ */ new Map());
  const unknownThreads = /* @__PURE__ */ new Set();
  let warningsLeft = LIMITS.warnings;
  for (const entry of map.entries) {
    const owner = findThread(entry.thread.text);
    if (owner === void 0) {
      if (!unknownThreads.has(entry.thread.text) && warningsLeft-- > 0)
        warnOfThread(program, entry.thread, problems);
      unknownThreads.add(entry.thread.text);
      continue;
    }
    const named = findPlaces(keys[owner.thread], entry.label.text);
    if (named === void 0) {
      if (warningsLeft-- > 0) warnOfPlace(program.threads[owner.thread], entry.label, problems);
      continue;
    }
    const shares = given[owner.thread].get(named) ?? /* @__PURE__ */ new Map();
    given[owner.thread].set(named, shares);
    addShare(shares, owner.copy, entry, problems);
  }
  return program.threads.map((thread, index) => costsOf(thread, given[index], map.defaultCost));
}
function findPlaces(keys, key) {
  return keys.get(normalKey(key)) ?? keys.get(key.replace(/^(\d+)[.,]0+$/, "$1"));
}
function addShare(shares, copy, entry, problems) {
  const subject = `${quote(entry.label.text)} of thread ${quote(entry.thread.text)}`;
  const earlier = shares.get(copy);
  if (earlier === entry.cost) {
    problems.warn(entry.label, "duplicate-cost", `${subject} is given twice. It counts once.`);
  } else if (earlier !== void 0) {
    const message2 = `${subject} is given two costs, ${earlier} and ${entry.cost}. Keep one, or write their sum.`;
    problems.error(entry.label, "duplicate-cost", message2);
  } else if (shares.size > 0 && (copy === void 0 || shares.has(void 0))) {
    const message2 = `${subject} has a cost for the whole thread and one for a single copy. Keep one kind.`;
    problems.error(entry.label, "duplicate-cost", message2);
  } else {
    shares.set(copy, entry.cost);
  }
}
function costsOf(thread, given, defaultCost) {
  const costs = thread.places.map(() => defaultCost);
  for (const [{ places }, shares] of [...given].sort(([a], [b]) => a.precision - b.precision)) {
    const total = [...shares.values()].reduce((sum, cost) => sum + cost, 0);
    for (const place of places) costs[place] = total;
  }
  return costs;
}
function warnOfThread({ threads }, key, problems) {
  const names = threads.map(({ name }) => name);
  const nearest2 = suggestion(key.text.replace(/\[[^[]*$/, ""), names);
  problems.warn(
    key,
    "unknown-cost-thread",
    `The model has no thread ${quote(key.text)}, so its costs are ignored.${nearest2}`
  );
}
function warnOfPlace({ name, places }, key, problems) {
  const line = Number(/^\d+(?=@|$)/.exec(key.text)?.[0]);
  const names = places.map((place) => place.name);
  const distances = places.map(({ span }) => Math.abs(span.line - line));
  const closest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const nearest2 = suggestion(closest < 0 ? key.text : names[closest], names);
  problems.warn(
    key,
    "unknown-cost-place",
    `Thread ${quote(name)} has no place ${quote(key.text)}, so this cost is ignored.${nearest2}`
  );
}
function suggestion(key, names) {
  const unique = [...new Set(names)];
  if (unique.length === 0) return "";
  const some = unique.slice(0, 5).map(quote).join(", ");
  return didYouMean(key, unique) || ` It has ${some}${unique.length > 5 ? " and more" : ""}.`;
}
var init_resolve = __esm({
  "src/fences/costs/resolve.ts"() {
    "use strict";
    init_limits();
    init_nearest();
    init_cost_map();
    init_keys();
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
  const text2 = problems.lines.text.replace(/[^\S\r\n\t]/g, " ");
  const tooDeep = offsetPastDepth(text2);
  if (tooDeep !== void 0) {
    const at2 = { start: tooDeep, end: tooDeep + 1 };
    return problems.fatal(at2, "cost-map-shape", `This is nested too deeply. A cost map looks like ${SHAPE}.`);
  }
  const errors = [];
  const root = (0, import_jsonc_parser.parseTree)(text2, errors, { allowTrailingComma: true });
  if (root !== void 0 && errors.length === 0) return root;
  const { error, offset, length } = errors[0];
  const cause = SYNTAX_ERRORS[(0, import_jsonc_parser.printParseErrorCode)(error)] ?? "this is no valid string or number";
  const at = { start: offset, end: offset + length };
  const found = length > 0 ? ` at ${quote(problems.textOf(at))}` : "";
  return problems.fatal(at, "cost-map-syntax", `The cost map is not valid JSON${found}: ${cause}.`);
}
function offsetPastDepth(text2) {
  const scanner = (0, import_jsonc_parser.createScanner)(text2, true);
  const closers = [];
  while (scanner.getPosition() < text2.length) {
    scanner.scan();
    const first = text2[scanner.getTokenOffset()];
    if (first === "{" || first === "[") closers.push(first === "{" ? "}" : "]");
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > DEEPEST) return scanner.getTokenOffset();
  }
  return void 0;
}
var import_jsonc_parser, FIELDS, SHAPE, DEEPEST, SYNTAX_ERRORS, JsonMap;
var init_json = __esm({
  "src/fences/costs/json.ts"() {
    "use strict";
    import_jsonc_parser = require("./packages/jsonc-parser.cjs");
    init_nearest();
    init_cost_map();
    FIELDS = ["version", "default", "costs"];
    SHAPE = '{ "version": 1, "default": 1, "costs": { "THREAD": { "LABEL": 250 } } }';
    DEEPEST = 100;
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
        const version2 = fields.get("version");
        if (version2 !== void 0 && version2.value !== 1) {
          const written = this.wordOf(version2);
          const message2 = `The cost map has version ${quote(written.text)}, and this tso-lint reads only the number 1.`;
          this.problems.fatal(written, "cost-map-version", message2);
        }
        const [fallback, costs] = [fields.get("default"), fields.get("costs")];
        return {
          defaultCost: (fallback && this.costOf(fallback)) ?? DEFAULT_COST,
          entries: costs ? this.entriesOf(costs) : []
        };
      }
      fieldsOf(root) {
        const members = this.membersOf(root, "The cost map");
        const hasCosts = members.some(([key]) => key.text === "costs");
        const fields = /* @__PURE__ */ new Map();
        for (const [key, value2] of members) {
          if (fields.has(key.text)) {
            this.problems.error(key, "duplicate-cost", `The field ${quote(key.text)} is given twice. Keep one.`);
          } else if (FIELDS.includes(key.text)) {
            fields.set(key.text, value2);
          } else if (!hasCosts && value2.type === "object") {
            const message2 = `Expected the field 'costs', not ${quote(key.text)}. A cost map looks like ${SHAPE}.`;
            this.problems.error(key, "cost-map-shape", message2);
          } else {
            const message2 = `A cost map has no field ${quote(key.text)}, so it is ignored.`;
            this.problems.warn(key, "unknown-cost-field", message2 + didYouMean(key.text, FIELDS));
          }
        }
        return fields;
      }
      entriesOf(costs) {
        return this.membersOf(costs, "The field 'costs'").flatMap(
          ([thread, labels]) => this.membersOf(labels, `The value of thread ${quote(thread.text)}`).flatMap(([label, value2]) => {
            const cost = this.costOf(value2);
            return cost === void 0 ? [] : [{ thread, label, cost }];
          })
        );
      }
      membersOf(node, subject) {
        if (node.type !== "object") {
          const message2 = `${subject} must be an object. A cost map looks like ${SHAPE}.`;
          this.problems.error(this.wordOf(node), "cost-map-shape", message2);
          return [];
        }
        return (node.children ?? []).map(({ children = [] }) => {
          const [key, value2] = children;
          return [{ ...this.wordOf(key), text: String(key.value).trim() }, value2];
        });
      }
      costOf(node) {
        const written = this.wordOf(node);
        if (node.type === "number") return checkedCost(Number(node.value), written, this.problems);
        const remedy = node.type === "string" ? "Write a number with no quotes" : "Write one";
        const message2 = `The cost ${quote(written.text)} is not a number. ${remedy}, such as 250 or 0.5.`;
        this.problems.error(written, "invalid-cost", message2);
        return void 0;
      }
      wordOf({ offset, length }) {
        const range = { start: offset, end: offset + length };
        const text2 = this.problems.textOf(range).replace(/\s+/g, " ");
        return { ...range, text: text2 };
      }
    };
  }
});

// src/fences/costs/numbers.ts
function valueWith(mark2, written) {
  const text2 = written.replace("\u2212", "-");
  if (!NOTATIONS[mark2].test(text2)) return void 0;
  const grouping = mark2 === "." ? /[,\s'\u2019_]/g : /[.\s'\u2019_]/g;
  return Number(text2.replace(grouping, "").replace(",", "."));
}
function marksIn(cells) {
  const proves = (mark2, other) => cells.some(({ text: text2 }) => valueWith(mark2, text2) !== void 0 && valueWith(other, text2) === void 0);
  return [...proves(".", ",") ? ["."] : [], ...proves(",", ".") ? [","] : []];
}
function readColumn(cells, delimiter2, problems) {
  const marks = marksIn(cells);
  return cells.map((cell3) => {
    const values = { ".": valueWith(".", cell3.text), ",": valueWith(",", cell3.text) };
    const value2 = values["."] ?? values[","];
    if (value2 === void 0) {
      const fault = cell3.text === "" ? "is missing" : `${quote(cell3.text)} is not a number`;
      problems.error(cell3, "invalid-cost", `The cost ${fault}. Write one such as 250 or 0.5.`);
      return void 0;
    }
    if (value2 === (values[","] ?? value2)) return checkedCost(value2, cell3, problems);
    if (marks.length === 1) return checkedCost(values[marks[0]] ?? value2, cell3, problems);
    if (marks.length === 0 && delimiter2 === "," && cell3.text.includes(".")) {
      return checkedCost(value2, cell3, problems);
    }
    problems.error(cell3, "ambiguous-cost", ambiguity(cell3.text));
    return void 0;
  });
}
function ambiguity(text2) {
  const mark2 = text2.includes(",") ? "comma" : "point";
  return `The cost ${quote(text2)} is ambiguous: its ${mark2} may separate thousands or mark decimals. Write ${text2.replace(/[.,]/, "")} for the one or ${text2}0 for the other.`;
}
var NOTATIONS;
var init_numbers2 = __esm({
  "src/fences/costs/numbers.ts"() {
    "use strict";
    init_nearest();
    init_cost_map();
    NOTATIONS = {
      ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\s'\u2019_]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
      ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s'\u2019_]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i
    };
  }
});

// src/fences/costs/csv.ts
var csv_exports = {};
__export(csv_exports, {
  parseCsv: () => parseCsv
});
function parseCsv(problems) {
  const { text: text2 } = problems.lines;
  const header2 = findHeader(text2);
  if (header2.missing.length > 0) {
    const lack = header2.missing.length < COLUMNS.length ? `The header has no column '${header2.missing.join("' or '")}'` : "The cost map has no header";
    const message2 = `${lack}. A CSV cost map starts with the row 'thread,label,cost', and a JSON one with '{'.`;
    problems.fatal(header2, "cost-map-header", message2);
  }
  const [first, ...rest] = rowsOf(text2, header2, problems);
  const columns = columnsOf3(first, problems);
  const width = first.cells.findLastIndex((cell3) => cell3.text !== "") + 1;
  const rows = rest.filter((row) => holdsData(row, columns) && fits2(row, width, header2.delimiter, problems)).map((row) => columns.map((column) => row.cells[column] ?? { text: "", start: row.end, end: row.end }));
  if (rows.length === 0) problems.warn(header2, "empty-cost-map", "The cost map has a header and no costs.");
  const costs = readColumn(
    rows.map(([, , cost]) => cost),
    header2.delimiter,
    problems
  );
  const entries = rows.flatMap(([thread, label], index) => {
    const cost = costs[index];
    return cost === void 0 ? [] : [{ thread, label, cost }];
  });
  return { defaultCost: DEFAULT_COST, entries };
}
function columnName(cell3) {
  const name = cell3.replaceAll('"', "").trim().toLowerCase();
  return name === "count" ? "cost" : name;
}
function findHeader(text2) {
  let best = { start: 0, end: 0, delimiter: ",", missing: COLUMNS };
  for (const { 0: line, index: start } of text2.matchAll(/[^\r\n]+/g)) {
    for (const delimiter2 of DELIMITERS) {
      const names = line.split(delimiter2).map(columnName);
      const missing = COLUMNS.filter((column) => !names.includes(column));
      if (missing.length < best.missing.length)
        best = { start, end: start + line.length, delimiter: delimiter2, missing };
      if (missing.length === 0) return best;
    }
  }
  return best;
}
function rowsOf(text2, header2, problems) {
  const bytes = Buffer.from(text2.slice(header2.start));
  const rows = [];
  let [position, bytesRead] = [header2.start, 0];
  try {
    (0, import_sync.parse)(bytes, {
      delimiter: header2.delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: header2.delimiter !== "	",
      on_record: (cells, context) => {
        const raw = bytes.toString("utf8", bytesRead, context.bytes);
        rows.push(placeRow(cells, raw, position, header2.delimiter));
        [position, bytesRead] = [position + raw.length, context.bytes];
        return null;
      }
    });
  } catch (error) {
    if (!(error instanceof import_sync.CsvError)) throw error;
    const start = Math.max(position, text2.indexOf('"', position));
    const message2 = "The cost map is not valid CSV: a quote in this row is not closed properly.";
    problems.fatal({ start, end: start + 1 }, "cost-map-syntax", message2);
  }
  return rows;
}
function placeRow(values, raw, offset, delimiter2) {
  let position = 0;
  const cells = values.map((value2) => {
    const text2 = value2.replace(/^"(.*)"\s+$/, "$1").trim();
    const start = text2.includes('"') ? position : Math.max(position, raw.indexOf(text2, position));
    const next = raw.indexOf(delimiter2, start + text2.length);
    position = next < 0 ? raw.length : next + 1;
    return { text: text2, start: offset + start, end: offset + start + text2.length };
  });
  return { cells, start: offset, end: offset + raw.trimEnd().length };
}
function columnsOf3(header2, problems) {
  const names = header2.cells.map((cell3) => columnName(cell3.text));
  for (const column of COLUMNS) {
    const [first, last] = [names.indexOf(column), names.lastIndexOf(column)];
    if (first >= 0 && first === last) continue;
    const synonym = column === "cost" ? " ('count' is a synonym)" : "";
    const message2 = `The header must have exactly one column '${column}'${synonym}.`;
    problems.fatal(header2.cells[last] ?? header2, "cost-map-header", message2);
  }
  return COLUMNS.map((column) => names.indexOf(column));
}
function holdsData({ cells }, columns) {
  const texts = columns.map((column) => cells[column]?.text ?? "");
  return !cells[0].text.startsWith("#") && texts.some((text2) => text2 !== "") && texts.some((text2, index) => columnName(text2) !== COLUMNS[index]);
}
function fits2({ cells }, width, delimiter2, problems) {
  const extra = cells.slice(width).find((cell3) => cell3.text !== "");
  if (extra === void 0) return true;
  const cause = delimiter2 === "," ? " A comma inside a number splits it in two: write 1234 for 1,234 and 0.5 for 0,5." : "";
  problems.error(extra, "cost-map-syntax", `This row has more cells than the header.${cause}`);
  return false;
}
var import_sync, DELIMITERS, COLUMNS;
var init_csv = __esm({
  "src/fences/costs/csv.ts"() {
    "use strict";
    import_sync = require("./packages/csv-parse.cjs");
    init_cost_map();
    init_numbers2();
    DELIMITERS = [",", ";", "	", "|"];
    COLUMNS = ["thread", "label", "cost"];
  }
});

// src/fences/costs/read.ts
var read_exports4 = {};
__export(read_exports4, {
  readCosts: () => readCosts
});
async function readCosts(program, { path, bytes }) {
  const source = decode(bytes);
  const reading = source.ok ? await readText(program, path, source.value.text) : source;
  return { ...reading, diagnostics: reading.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
}
async function readText(program, path, text2) {
  if (text2.trim() === "") {
    const message2 = "The cost map is empty. Delete it, or fill it from `tso-lint profile`.";
    return { ok: false, diagnostics: [fileDiagnostic("error", "empty-file", message2)] };
  }
  const lines = new Lines(text2);
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict) return { ok: false, diagnostics: conflict };
  const isJson = /^\s*\{/.test(text2) || /\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text2);
  const parse3 = isJson ? (await Promise.resolve().then(() => (init_json(), json_exports))).parseJson : (await Promise.resolve().then(() => (init_csv(), csv_exports))).parseCsv;
  return Problems.collect(lines, (problems) => resolveCosts(program, parse3(problems), problems));
}
var init_read5 = __esm({
  "src/fences/costs/read.ts"() {
    "use strict";
    init_diagnostic();
    init_encoding();
    init_lines();
    init_problems();
    init_read4();
    init_resolve();
  }
});

// src/check/job.ts
async function readAs(path, text2, options) {
  const reading = await readModel(path, text2);
  if (!reading.ok || !options.parameterized) return reading;
  const program = parameterize(reading.value.program);
  if (!program.ok) return program;
  const insertFences = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { program: program.value, insertFences } };
}
async function readJob(input, options) {
  const decoded = decode(input.bytes);
  if (!decoded.ok) return errorReport(input.path, decoded.diagnostics);
  const source = decoded.value;
  const reading = await readAs(input.path, source.text, options);
  let diagnostics = [...decoded.diagnostics, ...reading.diagnostics];
  if (!reading.ok) return { ...errorReport(input.path, diagnostics), source };
  const model = reading.value;
  let costs = unitCosts(model.program);
  if (input.costs !== void 0) {
    const { readCosts: readCosts2 } = await Promise.resolve().then(() => (init_read5(), read_exports4));
    const map = await readCosts2(model.program, input.costs);
    diagnostics = [...diagnostics, ...map.diagnostics];
    if (!map.ok) return { ...errorReport(input.path, diagnostics), source };
    costs = map.value;
  }
  const { offset, stride } = input.share ?? { offset: 0, stride: 1 };
  const attackers = [...model.program.threads.keys()].filter((thread) => thread % stride === offset % stride);
  return { input, options, source, model, costs, attackers, diagnostics };
}
var init_job = __esm({
  "src/check/job.ts"() {
    "use strict";
    init_synthesis();
    init_parameterize();
    init_encoding();
    init_read4();
    init_report();
  }
});

// src/check/patched.ts
async function patch({ input, options, source, model }, fences) {
  const edits = model.insertFences(fences);
  const reading = await readAs(input.path, applyEdits(source.text, edits), options);
  if (!reading.ok) {
    const error = reading.diagnostics.find(({ severity }) => severity === "error");
    throw new Error(`The text with the fences does not read back: ${error?.message}`);
  }
  return { fences, edits, program: reading.value.program };
}
async function checkAgain({ program }, attackers, run3) {
  const candidates = new Candidates(program);
  const goals = attackers.flatMap((thread) => candidates.goal(thread, []) ?? []);
  if (goals.length === 0) return void 0;
  const answer = await withSession(run3, program, (session) => session.search(goals));
  if (answer.kind === "reachable") throw new Error("The text with the fences is still not robust.");
  return answer.kind === "unknown" ? answer.limit : void 0;
}
var init_patched = __esm({
  "src/check/patched.ts"() {
    "use strict";
    init_candidates();
    init_engine();
    init_model();
    init_job();
  }
});

// src/check/decide.ts
function fencesOf(threads) {
  return threads.flatMap(({ thread, places }) => places.map((place) => ({ thread, place })));
}
async function complete(job, subject, threads) {
  const sets = [];
  for (const each of threads)
    sets.push({ ...each, optimal: true, ...!each.valid && await cutAllPaths(subject, job.costs, each) });
  return { patched: await patch(job, fencesOf(sets)), optimal: sets.every(({ optimal }) => optimal) };
}
async function repair(job, run3, subject, synthesis) {
  let candidate = await complete(job, subject, synthesis.threads);
  const cutShort = await checkAgain(candidate.patched, job.attackers, run3);
  if (cutShort !== void 0) {
    candidate = await complete(
      job,
      subject,
      synthesis.threads.map((each) => ({ ...each, valid: false }))
    );
    if (await checkAgain(candidate.patched, job.attackers, run3) !== void 0) return { limit: cutShort };
  }
  return { repair: candidate, limit: candidate.optimal ? void 0 : synthesis.limit ?? cutShort };
}
function decide2(job, run3) {
  const { program } = job.model;
  if (BYTES_PER_TRANSITION2 * repeatedTransitions(program) > run3.limits.maxBytes && controlFlowGoals(program).length > 0)
    return Promise.resolve({ verdict: "unknown", witnesses: [], limit: OUT_OF_MEMORY });
  return withSession(run3, program, async (session) => {
    const subject = { program, session, candidates: new Candidates(program), deadline: run3.limits.deadline };
    const synthesis = await synthesize(
      subject,
      job.costs,
      job.attackers.map((thread) => ({ thread, rows: [] }))
    );
    const { witnesses, threads } = synthesis;
    if (witnesses.length === 0) {
      const proved = threads.every(({ valid }) => valid);
      return proved ? { verdict: "robust", witnesses } : { verdict: "unknown", witnesses, limit: synthesis.limit };
    }
    session.forget?.();
    let decision = {
      verdict: "not-robust",
      witnesses,
      ...await repair(job, run3, subject, synthesis)
    };
    const attackers = threads.filter(({ rows, valid }) => rows.length > 0 || !valid);
    if (job.options.allAttacks) {
      const more = await remainingAttacks(
        subject,
        attackers.map(({ thread }) => thread),
        witnesses
      );
      const limit = more.limit && {
        ...more.limit,
        message: `There may be more attacks. ${more.limit.message}`
      };
      decision = {
        ...decision,
        witnesses: [...witnesses, ...more.witnesses],
        limit: limit ?? decision.limit
      };
    }
    if (job.input.costs !== void 0 && synthesis.limit === void 0) {
      const fewest = await synthesize(subject, unitCosts(program), attackers);
      if (fewest.limit === void 0) decision = { ...decision, fewest: fencesOf(fewest.threads) };
    }
    return decision;
  });
}
var BYTES_PER_TRANSITION2;
var init_decide = __esm({
  "src/check/decide.ts"() {
    "use strict";
    init_candidates();
    init_engine();
    init_synthesis();
    init_roles();
    init_all_attacks();
    init_patched();
    BYTES_PER_TRANSITION2 = 600;
  }
});

// src/check/describe.ts
function positionOf({ source }, { line, column, start, end }) {
  const [firstLine] = source.text.slice(start, end).split(/[\r\n]/, 1);
  return { line, column, endColumn: column + firstLine.length };
}
function copiesIn(program, { steps }) {
  const counts = program.threads.map(() => 0);
  for (const { thread, copy } of steps) counts[thread] = Math.max(counts[thread], copy + 1);
  return counts;
}
function describeAttack(job, witness, stoppedBy) {
  const { program } = job.model;
  const attack = attackOf(witness);
  const { name, transitions } = program.threads[attack.thread];
  const { steps, cycle } = replay(program, job.source.text, witness);
  const counts = copiesIn(program, witness);
  const copies = program.threads.flatMap(
    (thread, i) => thread.copies === "any" ? [[thread.name, counts[i]]] : []
  );
  return {
    thread: name,
    store: positionOf(job, transitions[attack.store].span),
    load: positionOf(job, transitions[attack.load].span),
    witness: steps,
    cycle,
    stoppedBy,
    ...copies.length > 0 && { copies: Object.fromEntries(copies) }
  };
}
function describeAttacks(job, witnesses, fences) {
  const indexOf = new Map(fences.map(({ thread, place }, index) => [`${thread} ${place}`, index]));
  const shown = /* @__PURE__ */ new Map();
  for (const witness of witnesses) {
    const { thread, store, load: load2 } = attackOf(witness);
    const stops = rowOfWitness(job.model.program, witness).flatMap(
      (place) => indexOf.get(`${thread} ${place}`) ?? []
    );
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
  ).sort(inSourceOrder(job));
}
function inSourceOrder({ model }) {
  const rank = new Map(model.program.threads.map(({ name }, index) => [name, index]));
  const compare = (a, b) => a.line - b.line || a.column - b.column;
  return (a, b) => (rank.get(a.thread) ?? 0) - (rank.get(b.thread) ?? 0) || compare(a.store, b.store) || compare(a.load, b.load);
}
function costOf({ costs }, fences) {
  return totalCost(fences.map(({ thread, place }) => costs[thread][place]));
}
function describeFences(job, { fences, edits }, optimal) {
  const places = fences.map((fence) => {
    const thread = job.model.program.threads[fence.thread];
    const { name, kind, span } = thread.places[fence.place];
    const cost = job.costs[fence.thread][fence.place];
    return { thread: thread.name, label: name, ...positionOf(job, span), kind, cost, fence };
  });
  return { cost: costOf(job, fences), optimal, places, edits };
}
function describeFile({
  input,
  source,
  model,
  diagnostics
}) {
  return {
    path: input.path,
    diagnostics,
    source,
    ...input.costs !== void 0 && { costMap: input.costs.path },
    ...isParameterized(model.program) && { parameterized: true }
  };
}
var init_describe = __esm({
  "src/check/describe.ts"() {
    "use strict";
    init_replay();
    init_exact_costs();
    init_rows();
    init_program();
    init_all_attacks();
  }
});

// src/check/second-opinion.ts
var second_opinion_exports = {};
__export(second_opinion_exports, {
  Disagreement: () => Disagreement,
  secondOpinion: () => secondOpinion
});
function inWords(program, witness) {
  const { thread, store, load: load2 } = attackOf(witness);
  const { name, transitions } = program.threads[thread];
  return `in thread ${name} the load on line ${transitions[load2].span.line} overtakes the store on line ${transitions[store].span.line}`;
}
function settled(answer) {
  if (answer.kind === "unknown") throw new ToolError("spin-unfinished", answer.limit.message);
  return answer;
}
async function confirmRobust(run3, program, attackers, what) {
  const goals = controlFlowGoals(program).filter(({ thread }) => attackers.includes(thread));
  const answer = settled(await withSession(run3, program, (session) => session.search(goals)));
  if (answer.kind === "reachable")
    throw new Disagreement(
      `${what} is robust`,
      `not robust, as ${inWords(program, shorten2(program, answer.schedule))}`
    );
  return goals.length > 0;
}
function confirmAttacks(run3, program, witnesses) {
  return withSession(run3, program, async (session) => {
    const distinct2 = new Map(witnesses.map((witness) => [JSON.stringify(attackOf(witness)), witness]));
    for (const witness of distinct2.values()) {
      const { thread, store, load: load2 } = attackOf(witness);
      const goal = { thread, stores: [store], loads: [load2], fences: [] };
      const answer = settled(await session.search([goal]));
      if (answer.kind === "unreachable")
        throw new Disagreement(`not robust, as ${inWords(program, witness)}`, "that attack is not feasible");
      shorten2(program, answer.schedule);
    }
  });
}
function instanceFor(program, witnesses) {
  const used = witnesses.map((witness) => copiesIn(program, witness));
  const copies = program.threads.map(
    (_, thread) => used.reduce((most, counts) => Math.max(most, counts[thread]), used.length > 0 ? 1 : SMALL_INSTANCE)
  );
  const parts = program.threads.flatMap(
    ({ name, copies: declared }, thread) => declared === "any" ? [`${copies[thread]} ${copies[thread] === 1 ? "copy" : "copies"} of ${name}`] : []
  );
  return { copies, words: parts.length === 0 ? "" : ` with ${parts.join(" and ")}` };
}
async function secondOpinion(job, decision, run3) {
  if (decision.verdict === "unknown")
    return {
      decided: false,
      confirmed: false,
      message: "SPIN did not confirm anything, as there is no verdict."
    };
  const { program } = job.model;
  const fixed = !isParameterized(program);
  const { copies, words } = instanceFor(program, decision.witnesses);
  const instance = (of) => instantiate(of, (thread) => copies[thread]);
  const beyond = fixed ? "" : " It cannot prove robustness for any number of copies: that rests on the built-in engine alone.";
  let decided = false;
  try {
    await run3.engine.prepare();
    if (decision.verdict === "robust") {
      const message3 = await confirmRobust(run3, instance(program), job.attackers, "the model") ? `SPIN confirmed that the model is robust${words}.${beyond}` : "SPIN had nothing to search: no store can reach a load without passing a fence.";
      return { decided: fixed, confirmed: true, message: message3 };
    }
    await confirmAttacks(run3, instance(program), decision.witnesses);
    decided = true;
    if (decision.repair === void 0)
      return { decided, confirmed: true, message: `SPIN confirmed the attacks${words}.` };
    const fenced = instance(decision.repair.patched.program);
    const message2 = await confirmRobust(run3, fenced, job.attackers, "the model with the fences") ? `SPIN confirmed the attacks, and that the fences make the model robust${words && `,${words}`}.${beyond}` : `SPIN confirmed the attacks${words}. With the fences, no store can reach a load without passing one.`;
    return { decided, confirmed: true, message: message2 };
  } catch (error) {
    if (!(error instanceof ToolError) || error instanceof Disagreement) throw error;
    const missing = decided ? `SPIN confirmed the attacks${words}, but did not confirm the fences` : "SPIN did not confirm this verdict";
    return { decided, confirmed: false, message: `${missing}. ${error.message}` };
  }
}
var SMALL_INSTANCE, Disagreement;
var init_second_opinion = __esm({
  "src/check/second-opinion.ts"() {
    "use strict";
    init_candidates();
    init_replay();
    init_engine();
    init_diagnostic();
    init_program();
    init_all_attacks();
    init_describe();
    SMALL_INSTANCE = 2;
    Disagreement = class extends ToolError {
      constructor(builtin, spin) {
        super(
          "engines-disagree",
          `The engines disagree. The built-in engine: ${builtin}. SPIN: ${spin}. This is a bug in tso-lint; please report it with the model.`
        );
      }
    };
  }
});

// src/check/check.ts
function fenceReport(job, { verdict, repair: repair2, fewest }) {
  if (verdict === "robust") return { cost: 0, optimal: true, places: [], edits: [] };
  if (repair2 === void 0) return null;
  return {
    ...describeFences(job, repair2.patched, repair2.optimal),
    ...fewest !== void 0 && { fewest: { count: fewest.length, cost: costOf(job, fewest) } }
  };
}
async function spinFor(job, { spin }) {
  if (spin === void 0)
    throw new Error(`The engine ${job.options.engine} was chosen, and SPIN was not set up.`);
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
  const spin = options.engine === "builtin" ? void 0 : await spinFor(job, context);
  const engine = options.engine === "spin" && spin !== void 0 ? spin : builtinEngine;
  const effort = context.effort ?? { states: 0, peakBytes: 0 };
  const start = { time: now(), states: effort.states };
  effort.peakBytes = effort.peakStates = 0;
  const limits = { deadline: start.time + options.timeout * 1e3, maxBytes: options.maxMemory * 2 ** 20 };
  const decision = await decide2(job, { engine, limits, effort });
  const { verdict, witnesses, repair: repair2, limit } = decision;
  const opinion = options.engine === "both" && spin !== void 0 ? await (await Promise.resolve().then(() => (init_second_opinion(), second_opinion_exports))).secondOpinion(job, decision, { engine: spin, limits, effort }) : void 0;
  return {
    ...describeFile(job),
    verdict,
    engines: verdict === "unknown" ? [] : opinion?.decided ? ["builtin", "spin"] : [engine.name],
    attacks: describeAttacks(job, witnesses, repair2?.patched.fences ?? []),
    fences: fenceReport(job, decision),
    ...limit !== void 0 && { limit },
    ...opinion !== void 0 && { spin: { confirmed: opinion.confirmed, message: opinion.message } },
    statistics: {
      states: effort.states - start.states,
      peakBytes: effort.peakBytes,
      peakStates: effort.peakStates,
      milliseconds: now() - start.time
    }
  };
}
function diagnosticOf(error) {
  if (error instanceof ToolError) return fileDiagnostic("error", error.code, error.message);
  const text2 = error instanceof Error ? error.message : String(error);
  const what = error instanceof ReplayError ? `A witness did not replay: ${text2}.` : text2;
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
    return {
      ...errorReport(input.path, [...job?.diagnostics ?? [], diagnosticOf(error)]),
      source: job?.source
    };
  }
}
function checkModel(input, options, context = {}) {
  return reportOn(input, options, (job) => checkJob(job, context));
}
var init_check = __esm({
  "src/check/check.ts"() {
    "use strict";
    init_tso_machine();
    init_engine2();
    init_engine();
    init_diagnostic();
    init_program();
    init_decide();
    init_describe();
    init_job();
    init_report();
  }
});

// src/check/claims.ts
function* claims(owners, id) {
  for (let index = 0; index < owners.length; index++) {
    if (Atomics.compareExchange(owners, index, 0, id) === 0) yield index;
  }
}
var init_claims = __esm({
  "src/check/claims.ts"() {
    "use strict";
  }
});

// src/check/pool.ts
var pool_exports = {};
__export(pool_exports, {
  startPool: () => startPool
});
function defaultJobs(maxMemory) {
  const memory = Math.min((0, import_node_os.totalmem)(), process.constrainedMemory() || Infinity);
  return Math.min((0, import_node_os.availableParallelism)(), Math.floor(memory / (maxMemory * 2 ** 20)));
}
function deathReport(path, cause) {
  if (cause.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return { ...errorReport(path, []), verdict: "unknown", limit: OUT_OF_HEAP };
  }
  const message2 = `The worker thread that was checking this file died (${cause.message}). Try --jobs 1.`;
  return errorReport(path, [fileDiagnostic("error", "worker-died", message2)]);
}
function startWorker(assignment, script, receive) {
  const { inputs, owners, id } = assignment;
  const worker = new import_node_worker_threads.Worker(script, { workerData: assignment });
  const reported = /* @__PURE__ */ new Set();
  let cause;
  worker.on("message", (message2) => {
    if ("report" in message2) reported.add(message2.index);
    receive(message2);
  });
  worker.on("error", (error) => cause = error instanceof Error ? error : new Error(String(error)));
  const exited = new Promise((resolve4) => {
    worker.on("exit", (status) => {
      owners.forEach((owner, index) => {
        if (owner !== id || reported.has(index)) return;
        receive({ index, report: deathReport(inputs[index].path, cause ?? new Error(`status ${status}`)) });
      });
      resolve4();
    });
  });
  return {
    finish() {
      if (!owners.includes(id)) void worker.terminate();
      return exited;
    }
  };
}
function startPool(main, { jobs, script, receive }) {
  const waiting = main.owners.filter((owner) => owner === 0).length;
  const size = Math.min(waiting, (jobs ?? defaultJobs(main.options.maxMemory)) - 1);
  const workers = [];
  try {
    while (workers.length < size) {
      const assignment = { ...main, id: main.id + 1 + workers.length };
      workers.push(startWorker(assignment, script ?? (0, import_node_path4.join)(__dirname, "worker.cjs"), receive));
    }
  } catch {
  }
  return { finish: async () => void await Promise.all(workers.map((worker) => worker.finish())) };
}
var import_node_os, import_node_path4, import_node_worker_threads;
var init_pool = __esm({
  "src/check/pool.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_node_path4 = require("node:path");
    import_node_worker_threads = require("node:worker_threads");
    init_engine();
    init_diagnostic();
    init_report();
  }
});

// src/check/batch.ts
function worthWorkers(elapsed, done, total) {
  const waiting = total - done - 1;
  return elapsed > WORKER_PRICE && elapsed / (done + 1) * waiting > WORKER_PRICE;
}
async function checkAll(inputs, options, { spin, jobs, progress = { done: 0, running: /* @__PURE__ */ new Map() }, workerScript } = {}) {
  const reports = new Array(inputs.length);
  const owners = new Int32Array(new SharedArrayBuffer(inputs.length * Int32Array.BYTES_PER_ELEMENT));
  const receive = (message2) => {
    if ("effort" in message2) return void progress.running.set(message2.index, message2.effort);
    reports[message2.index] = message2.report;
    progress.running.delete(message2.index);
    progress.done++;
  };
  const started = now();
  let pool;
  const hire = () => {
    if (!worthWorkers(now() - started, progress.done, inputs.length)) return;
    pool ??= Promise.resolve().then(() => (init_pool(), pool_exports)).then(
      ({ startPool: startPool2 }) => startPool2({ inputs, options, owners, id: MAIN_THREAD }, { jobs, script: workerScript, receive })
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
      await new Promise((resolve4) => setImmediate(resolve4));
      yielded = now();
    }
  }
  clearInterval(timer);
  await (await pool)?.finish();
  return reports;
}
var MAIN_THREAD, WORKER_PRICE, TICK;
var init_batch = __esm({
  "src/check/batch.ts"() {
    "use strict";
    init_engine();
    init_check();
    init_claims();
    MAIN_THREAD = 1;
    WORKER_PRICE = 1e3;
    TICK = 50;
  }
});

// src/check/clean-up.ts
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
var SIGNALS;
var init_clean_up = __esm({
  "src/check/clean-up.ts"() {
    "use strict";
    SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
  }
});

// src/report/story.ts
function plural(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}
function formatCost(cost) {
  return String(Number(cost.toPrecision(15)));
}
function variableOf(step) {
  return step.name ?? `mem[${step.address}]`;
}
function summarize({ witness, cycle }) {
  const store = witness[cycle[0].from];
  const load2 = witness[cycle[0].to];
  return `In ${store.thread}, the load of ${variableOf(load2)} on line ${load2.line} can overtake the store to ${variableOf(store)} on line ${store.line}, which is still in the store buffer.`;
}
function describeStep(step) {
  const access = `${variableOf(step)} = ${step.value}`;
  switch (step.action) {
    case "issue":
      return step.delayed ? `store ${access} (buffered)` : `store ${access}`;
    case "store":
      return `${access} reaches memory`;
    case "load":
      return step.early ? `load ${access} (own buffer)` : `load ${access}`;
    case "fence":
      return "mfence";
    case "lock":
    case "unlock":
      return step.action;
    case "local":
      return step.holds === void 0 ? step.text : `${step.text} is ${step.holds}`;
  }
}
function cycleSteps({ cycle }) {
  return new Set(cycle.flatMap(({ from, to }) => [from, to]));
}
function stepNumbers(attack) {
  const onCycle = cycleSteps(attack);
  const numbers = /* @__PURE__ */ new Map();
  attack.witness.forEach((step, index) => {
    const isNoise = step.synthetic || step.action === "store" && !step.delayed;
    if (!isNoise || onCycle.has(index)) numbers.set(index, numbers.size + 1);
  });
  return numbers;
}
function arrivalOf(witness, issue) {
  const indicesOf = (action) => witness.flatMap(
    (step, index) => step.thread === witness[issue].thread && step.action === action ? [index] : []
  );
  return indicesOf("store")[indicesOf("issue").indexOf(issue)];
}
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
function witnessTable(attack, maxSteps = 24) {
  const { witness, cycle } = attack;
  const numbers = stepNumbers(attack);
  const keys = cycleSteps(attack).add(arrivalOf(witness, cycle[0].from));
  const shown = stepsToShow(numbers, keys, maxSteps);
  const threads = [witness[cycle[0].from].thread];
  const rows = [];
  let previous = 0;
  const foldBefore = (number2) => {
    const count = number2 - previous - 1;
    if (count > 0) rows.push({ kind: "fold", count, text: `${plural(count, "step")} left out` });
    previous = number2;
  };
  for (const [index, number2] of numbers) {
    if (!shown.has(index)) continue;
    const step = witness[index];
    if (!threads.includes(step.thread)) threads.push(step.thread);
    foldBefore(number2);
    const column = threads.indexOf(step.thread);
    rows.push({ kind: "step", number: number2, column, step, text: describeStep(step), key: keys.has(index) });
  }
  foldBefore(numbers.size + 1);
  return { threads, rows };
}
function deed(step) {
  if (step.address === void 0) return `runs ${describeStep(step)}`;
  return `${step.action === "load" ? "loads" : "stores"} ${variableOf(step)} = ${step.value}`;
}
function describeCycle(attack) {
  const numbers = stepNumbers(attack);
  return attack.cycle.map(({ from, to, relation }) => {
    const next = attack.witness[to];
    const first = `${attack.witness[from].thread} ${deed(attack.witness[from])} (step ${numbers.get(from)})`;
    const second = {
      program: `before it ${deed(next)}`,
      store: `before ${next.thread} overwrites it with ${next.value}`,
      source: `before ${next.thread} loads that value`,
      conflict: `before ${next.thread} overwrites it with ${next.value}`,
      atomic: `in the same locked section as it ${deed(next)}`
    }[relation];
    return `${first} ${second} (step ${numbers.get(to)}).`;
  });
}
function concludeCycle(attack) {
  const first = stepNumbers(attack).get(attack.cycle[0].from);
  return `So step ${first} would have to come before itself: only the store buffer makes this possible.`;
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
function fenceNotes({ fences, parameterized: parameterized2, costMap }) {
  if (fences === null || fences.places.length === 0) return [];
  const { optimal, fewest, cost } = fences;
  const notes = [];
  if (!optimal) notes.push("These fences make the model robust, but a cheaper set may exist.");
  if (parameterized2) notes.push("They hold for any number of copies.");
  if (costMap !== void 0) notes.push(`Costs are from ${costMap}.`);
  if (fewest !== void 0) {
    const price = formatCost(fewest.cost) === formatCost(cost) ? "the same" : formatCost(fewest.cost);
    notes.push(`The set with the fewest fences (${fewest.count}) would cost ${price}.`);
  }
  return notes;
}
function describeTotals(files) {
  const counts = Object.entries({ fixed: "fixed", ...VERDICT_WORDS }).flatMap(([verdict, words]) => {
    const count = files.filter((file) => (file.fixed ? "fixed" : file.verdict) === verdict).length;
    return count === 0 ? [] : [verdict === "error" ? plural(count, words) : `${count} ${words}`];
  });
  return plural(files.length, "model") + (counts.length === 0 ? "" : `: ${counts.join(", ")}`);
}
var VERDICT_WORDS, RELATION_WORDS;
var init_story = __esm({
  "src/report/story.ts"() {
    "use strict";
    VERDICT_WORDS = {
      robust: "robust",
      "not-robust": "not robust",
      unknown: "unknown",
      error: "error"
    };
    RELATION_WORDS = {
      program: "program order",
      store: "overwritten by",
      source: "read by",
      conflict: "reads the value before",
      atomic: "same locked section"
    };
  }
});

// src/report/text-attack.ts
function cellOf({ step }) {
  return printable(describeStep({ ...step, text: shorten(step.text, LONGEST_LOCAL_STEP) }));
}
function columnStarts(headings, steps, room) {
  const widths = headings.map(widthOf);
  for (const row of steps) widths[row.column] = Math.max(widths[row.column], widthOf(cellOf(row)));
  const stair = Math.floor((room - widths[widths.length - 1]) / Math.max(1, headings.length - 1));
  const fits3 = widths.reduce((sum, width) => sum + width + GAP, -GAP) <= room;
  let start = 0;
  return widths.map((width, column) => {
    const own = start;
    start += fits3 ? width + GAP : Math.max(widthOf(headings[column]) + GAP, Math.min(width + GAP, stair));
    return own;
  });
}
function tableLines({ threads, rows }, { colours, width }) {
  const steps = rows.filter((row) => row.kind === "step");
  const headings = threads.map(printable);
  const margin = (step, line) => `${String(step).padStart(4)}  ${String(line).padStart(4)}${spaces(GAP)}`;
  const starts = columnStarts(headings, steps, width - margin("", "").length);
  const header2 = headings.reduce(
    (line, name, column) => line + spaces(starts[column] - widthOf(line)) + name
  );
  return [
    colours.bold(margin("step", "line") + header2),
    ...rows.map((row) => {
      if (row.kind === "fold") return colours.dim(`${margin("\u2026", "")}(${row.text})`);
      const paint = row.key ? row.step.delayed ? colours.yellow : colours.cyan : String;
      return colours.dim(margin(row.number, row.step.line)) + spaces(starts[row.column]) + paint(cellOf(row));
    })
  ];
}
function briefAttack({ witness, cycle }) {
  const [store, load2] = [witness[cycle[0].from], witness[cycle[0].to]];
  const where = (step) => `${variableOf(step)} (line ${step.line})`;
  return `${store.thread}: the load of ${where(load2)} can overtake the store to ${where(store)}`;
}
function attackLines(attack, lines, page, maxSteps) {
  const { store, load: load2 } = attack;
  const { colours, width } = page;
  const marks = [
    {
      ...store,
      source: lines.textOf(store.line),
      note: "this store waits in the buffer",
      paint: colours.yellow
    },
    { ...load2, source: lines.textOf(load2.line), note: "while this load goes ahead", paint: colours.cyan }
  ];
  const copies = describeCopies(attack);
  const reasons = describeCycle(attack).flatMap((sentence) => wrap(`- ${sentence}`, width - 2, "  "));
  return [
    ...wrap(summarize(attack), width),
    "",
    ...indent(excerpt(marks, page)),
    "",
    ...wrap(`${copies === void 0 ? "" : `${copies} `}On x86, this can happen:`, width),
    "",
    ...indent(tableLines(witnessTable(attack, maxSteps), { colours, width: width - 2 })),
    "",
    ...wrap("No interleaving of the threads matches it. One would need this order:", width),
    "",
    ...indent([...reasons, ...wrap(concludeCycle(attack), width - 2)])
  ];
}
var GAP, LONGEST_LOCAL_STEP;
var init_text_attack = __esm({
  "src/report/text-attack.ts"() {
    "use strict";
    init_layout();
    init_printable();
    init_story();
    GAP = 3;
    LONGEST_LOCAL_STEP = 34;
  }
});

// src/report/text.ts
function paragraphs(blocks) {
  return blocks.filter((block) => block.length > 0).flatMap((block, i) => i === 0 ? block : ["", ...block]);
}
function leftOut(count, what, { colours, verboseSwitch }) {
  return count > 0 ? [colours.dim(`\u2026 and ${plural(count, `more ${what}`)}; ${verboseSwitch} shows all`)] : [];
}
function diagnosticLines(path, diagnostic, { colours, width }) {
  const { severity, code: code2, message: message2, line, column, excerpt: source } = diagnostic;
  const paint = severity === "error" ? colours.red : colours.yellow;
  const place = printable(`${diagnostic.path ?? path}:${line}:${column}:`);
  const [first, ...rest] = wrap(message2, Infinity);
  return [
    `${colours.bold(place)} ${paint(`${severity}:`)} ${first} ${colours.dim(`[${code2}]`)}`,
    ...indent(rest),
    ...source?.trim() ? indent(excerpt([{ ...diagnostic, source, paint }], { colours, width })) : []
  ];
}
function renderDiagnostics(path, diagnostics, page) {
  return joinLines(diagnostics.flatMap((diagnostic) => diagnosticLines(path, diagnostic, page)));
}
function diagnosticsBlock({ path, diagnostics, attacks }, layout) {
  const errorsFirst = diagnostics.toSorted((a, b) => +(b.severity === "error") - +(a.severity === "error"));
  const most = attacks.length > 0 ? MOST.diagnosticsBeforeAttack : MOST.diagnosticsPerFile;
  const shown = layout.verbose ? errorsFirst : errorsFirst.slice(0, most);
  return [
    ...shown.flatMap((diagnostic) => diagnosticLines(path, diagnostic, layout)),
    ...leftOut(diagnostics.length - shown.length, "diagnostic", layout)
  ];
}
function attackBlocks({ attacks, source }, inFull, layout) {
  const told = layout.verbose ? attacks : attacks.slice(0, inFull ? 1 : 0);
  const listed = attacks.slice(told.length, MOST.attacksPerFile);
  const lines = new Lines(source?.text ?? "");
  const maxSteps = layout.verbose ? Infinity : void 0;
  return [
    ...told.map((attack) => attackLines(attack, lines, layout, maxSteps)),
    told.length > 0 && listed.length > 0 ? [`Likewise (${layout.verboseSwitch} shows the executions):`] : [],
    [
      ...listed.flatMap((attack) => wrap(`- ${briefAttack(attack)}`, layout.width - 2, "  ")),
      ...leftOut(attacks.length - told.length - listed.length, "attack", layout)
    ].map((line) => told.length > 0 ? `  ${line}` : line)
  ];
}
function placeWords(place, lines) {
  const { thread, kind, line, column, endColumn } = place;
  if (kind === "label") return describePlace(place);
  if (kind === "block-end") return `in ${thread}, at the end of the block`;
  const statement = lines.textOf(line).slice(column - 1, endColumn - 1).replace(/\s+/g, " ").trim();
  return `in ${thread}, before \`${shorten(statement, LONGEST_STATEMENT)}\``;
}
function placeLines({ path, costMap, source }, { places }, { colours }) {
  const lines = new Lines(source?.text ?? "");
  const rows = places.map((place) => ({
    position: printable(`${path}:${place.line}:${place.column}`),
    words: printable(placeWords(place, lines)) + (costMap === void 0 ? "" : ` (cost ${formatCost(place.cost)})`)
  }));
  const widest = rows.reduce((most, { position }) => Math.max(most, widthOf(position)), 0);
  return rows.map(
    ({ position, words }) => `${position}${spaces(widest - widthOf(position))}  ${colours.green("mfence")} ${words}`
  );
}
function fencesBlock(file, layout) {
  const { fences } = file;
  if (file.verdict !== "not-robust") return [];
  if (fences === null) return ["No set of fences was proved to make it robust."];
  const title = `${fences.optimal ? "Cheapest fix" : "A fix"}: ${describeFences2(fences)}`;
  return [
    ...file.fixed ? [] : [layout.colours.bold(title)],
    ...placeLines(file, fences, layout).map((line) => file.fixed ? line : `  ${line}`),
    ...fenceNotes(file).flatMap((note) => wrap(note, layout.width))
  ];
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
function headline({ path, verdict, parameterized: parameterized2, fixed, fences }, { colours }) {
  const scope = parameterized2 && verdict === "robust" ? " for any number of copies" : "";
  const outcome = fixed && fences ? colours.green(`fixed with ${describeFences2(fences)}`) : colours[VERDICT_COLOURS[verdict]](VERDICT_WORDS[verdict] + scope);
  return `${colours.bold(`${printable(path)}:`)} ${outcome}`;
}
function fileLines(file, inFull, page) {
  const layout = { ...page, width: page.width - 2 };
  const blocks = [
    diagnosticsBlock(file, layout),
    ...file.fixed ? [] : attackBlocks(file, inFull, layout),
    fencesBlock(file, layout),
    notesBlock(file, layout)
  ];
  return [headline(file, page), ...indent(inFull ? ["", ...paragraphs(blocks)] : blocks.flat())];
}
function renderText({ files }, style = {}) {
  const {
    colours = NO_COLOURS,
    width = 100,
    verbose = false,
    verboseSwitch = "--verbose",
    advice = []
  } = style;
  const stories = files.filter((file) => file.attacks.length > 0 && !file.fixed);
  const inFull = new Set(verbose ? stories : stories.slice(0, MOST.stories));
  const listsAll = verbose || files.length <= MOST.listedFiles;
  const lines = [];
  let previousLength = 0;
  for (const file of files) {
    const own = fileLines(file, inFull.has(file), { colours, width, verbose, verboseSwitch });
    if (file.verdict === "robust" && own.length === 1 && !listsAll) continue;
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
var MOST, LONGEST_STATEMENT, VERDICT_COLOURS;
var init_text = __esm({
  "src/report/text.ts"() {
    "use strict";
    init_lines();
    init_layout();
    init_printable();
    init_story();
    init_text_attack();
    MOST = {
      /** With more files than this, robust ones with nothing to say are only counted. */
      listedFiles: 20,
      /** Files whose first attack is told in full. */
      stories: 3,
      attacksPerFile: 8,
      diagnosticsPerFile: 10,
      /** More would push the attack off the screen. */
      diagnosticsBeforeAttack: 3
    };
    LONGEST_STATEMENT = 30;
    VERDICT_COLOURS = {
      robust: "green",
      "not-robust": "red",
      unknown: "yellow",
      error: "red"
    };
  }
});

// src/cli/progress.ts
function describe3({ done, running }, inputs, seconds) {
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
    const line = describe3(progress, inputs, Math.floor(elapsed / 1e3));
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
var QUIET_MILLISECONDS, REDRAW_MILLISECONDS, CLEAR_LINE;
var init_progress = __esm({
  "src/cli/progress.ts"() {
    "use strict";
    init_engine();
    init_layout();
    init_printable();
    init_streams();
    QUIET_MILLISECONDS = 1e3;
    REDRAW_MILLISECONDS = 200;
    CLEAR_LINE = "\r\x1B[K";
  }
});

// container/Dockerfile?raw
var Dockerfile_default;
var init_Dockerfile = __esm({
  "container/Dockerfile?raw"() {
    Dockerfile_default = "# SPIN, and the C compiler that it needs for its verifiers. Any base with apt and Debian's package names will do.\nARG BASE=docker.io/library/debian:bookworm-slim\nFROM ${BASE}\n\nRUN apt-get update \\\n    && apt-get install --yes --no-install-recommends spin gcc libc6-dev \\\n    && rm -rf /var/lib/apt/lists/*\n\nUSER 65534:65534\n";
  }
});

// src/engines/spin/podman-build.ts
function ifPresent(use) {
  try {
    return use();
  } catch {
    return void 0;
  }
}
function killSteps(root) {
  const parents = /* @__PURE__ */ new Map();
  for (const pid of (ifPresent(() => (0, import_node_fs6.readdirSync)("/proc")) ?? []).map(Number).filter(Number.isInteger)) {
    const status = ifPresent(() => (0, import_node_fs6.readFileSync)(`/proc/${pid}/status`, "utf8")) ?? "";
    parents.set(pid, Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]));
  }
  const family = /* @__PURE__ */ new Set([root]);
  for (const member of family) for (const [pid, parent] of parents) if (parent === member) family.add(pid);
  for (const pid of family) {
    const command2 = ifPresent(() => (0, import_node_fs6.readFileSync)(`/proc/${pid}/cmdline`, "utf8"));
    if (command2?.startsWith("/bin/sh\0-c\0")) ifPresent(() => process.kill(pid, "SIGKILL"));
  }
}
function stopPodmanBuild(podman) {
  const { pid } = podman;
  if (pid === void 0 || process.platform !== "linux") return void podman.kill();
  const poll = setInterval(() => killSteps(pid), POLL);
  const lastResort = setTimeout(() => podman.kill(), PATIENCE);
  podman.once("exit", () => {
    clearInterval(poll);
    clearTimeout(lastResort);
  });
}
var import_node_fs6, PATIENCE, POLL;
var init_podman_build = __esm({
  "src/engines/spin/podman-build.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    PATIENCE = 15e3;
    POLL = 100;
  }
});

// src/engines/spin/processes.ts
function launch({ file, args, sees }) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => sees.test(name)));
  const child = (0, import_node_child_process.spawn)(file, args, { env, detached: process.platform !== "win32" });
  child.stdin.on("error", () => void 0);
  return child;
}
function execute(command2, { input, onLine, signal, stop, timeout } = {}) {
  if (signal?.aborted) return Promise.resolve({ ok: false, output: "", complaint: "it was interrupted" });
  const child = launch(command2);
  child.stdin.end(input);
  let output = "";
  let complaint2 = "it gave no reason";
  child.stdout.on("data", (data) => output += String(data));
  (0, import_node_readline.createInterface)({ input: child.stdout }).on("line", (line) => onLine?.(line));
  (0, import_node_readline.createInterface)({ input: child.stderr }).on("line", (line) => {
    onLine?.(line);
    if (line.trim() !== "") complaint2 = line.trim();
  });
  child.on("error", (error) => {
    complaint2 = error.code === "ENOENT" ? "it is not installed" : error.message;
  });
  const interrupt = () => stop === void 0 ? void child.kill() : stop(child);
  signal?.addEventListener("abort", interrupt);
  const giveUp = () => {
    complaint2 = "it does not answer";
    child.kill("SIGKILL");
  };
  const timer = timeout === void 0 ? void 0 : setTimeout(giveUp, timeout);
  return new Promise(
    (resolve4) => child.on("close", (status) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", interrupt);
      resolve4({ ok: status === 0, output: output.trim(), complaint: complaint2 });
    })
  );
}
var import_node_child_process, import_node_readline;
var init_processes = __esm({
  "src/engines/spin/processes.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_readline = require("node:readline");
  }
});

// src/engines/spin/shell.ts
var import_node_readline2, PRELUDE, GRACE, LONGEST_WAIT, quote2, Shell;
var init_shell2 = __esm({
  "src/engines/spin/shell.ts"() {
    "use strict";
    import_node_readline2 = require("node:readline");
    init_diagnostic();
    init_engine();
    init_processes();
    PRELUDE = `
scratch=$(mktemp -d "\${TMPDIR:-/tmp}/tso-lint-XXXXXX") && cd "$scratch" || exit
trap 'trap "" TERM PIPE; kill 0; wait; cd /; rm -rf "$scratch"' EXIT
trap exit HUP INT TERM PIPE
export TMPDIR="$scratch" LC_ALL=C
exec 3>&1
job() {
  id=$1 folder=$2 seconds=$3
  shift 3
  {
    (ulimit -c 0; ulimit -t "$seconds"; cd "$folder" && exec "$@") 2>&1 3>&- &
    echo "$id pid $!" >&3
    wait $! 2>/dev/null
    echo "$id status $?" >&3
  } | grep -a -H --line-buffered --label="$id line" ''
  echo "$id end"
}
`;
    GRACE = 1e4;
    LONGEST_WAIT = 2 ** 31 - 1;
    quote2 = (word) => `'${word.replaceAll("'", "'\\''")}'`;
    Shell = class {
      /** `command` starts the shell. `remove` is the last resort against a container that does not end by itself. */
      constructor(command2, remove) {
        this.remove = remove;
        this.child = launch(command2);
        let complaint2 = "";
        this.child.stderr.on("data", (data) => complaint2 = (complaint2 + String(data)).slice(-1e3));
        this.child.on("error", (error) => complaint2 = error.message);
        (0, import_node_readline2.createInterface)({ input: this.child.stdout }).on("line", (line) => {
          const [, id, event, rest] = /^(\d+) (\w+)[ :]?(.*)/.exec(line) ?? [];
          this.running.get(id)?.receive(event, rest);
        });
        this.ended = new Promise((resolve4) => {
          this.child.on("close", () => resolve4());
          this.child.on("exit", () => this.signal("SIGTERM"));
        });
        void this.ended.then(() => {
          const reason = complaint2.trim().split("\n").slice(-2).join(" ") || "no reason given";
          const failure = new ToolError("spin-failed", `The ${command2.file} that runs SPIN ended (${reason}).`);
          this.failure = failure;
          setImmediate(() => this.running.forEach((job) => job.fail(failure)));
        });
        this.send(PRELUDE);
      }
      remove;
      child;
      ended;
      running = /* @__PURE__ */ new Map();
      failure;
      serial = 0;
      get hasEnded() {
        return this.failure !== void 0;
      }
      /** Makes a folder that holds these files. */
      createFolder(files) {
        const folder = `folder${this.serial++}`;
        this.send(`mkdir ${folder}`);
        for (const [name, text2] of Object.entries(files))
          this.send(`printf %s ${quote2(text2)} >${folder}/${name}`);
        return folder;
      }
      removeFolder(folder) {
        this.send(`rm -rf ${folder}`);
      }
      run({ folder, command: command2, deadline, watch }) {
        if (this.failure !== void 0) return Promise.reject(this.failure);
        const wait = Math.min(deadline - now(), LONGEST_WAIT);
        if (wait <= 0) return Promise.resolve({ status: "timeout", lines: [] });
        const id = String(this.serial++);
        this.send(
          `job ${id} ${folder} ${Math.ceil(wait / 1e3) + 1} ${command2.map(quote2).join(" ")} </dev/null &`
        );
        return new Promise((resolve4, reject) => {
          const lines = [];
          let pid;
          let status;
          let abandoned = false;
          const kill = () => {
            if (abandoned && pid !== void 0 && status === void 0) this.send(`kill ${pid} 2>/dev/null`);
          };
          const abandon = (why) => {
            abandoned = true;
            kill();
            resolve4({ status: why, lines });
          };
          const timer = setTimeout(() => abandon("timeout"), wait);
          const forget = () => {
            clearTimeout(timer);
            this.running.delete(id);
          };
          const fail = (error) => {
            forget();
            reject(error);
          };
          const receive = (event, rest) => {
            if (event === "pid") {
              pid = rest;
              kill();
            } else if (event === "status") status = Number(rest);
            else if (event === "end") {
              if (status === void 0) return fail(new ToolError("spin-failed", `${command2[0]} was lost.`));
              forget();
              resolve4({ status, lines });
            } else if (!abandoned) {
              lines.push(rest);
              if (watch?.(rest) === "stop") abandon("stopped");
            }
          };
          this.running.set(id, { receive, fail });
        });
      }
      /** Resolves when the shell, its jobs, its folder and its container are gone. */
      async close() {
        this.child.stdin.end();
        const timer = setTimeout(() => this.signal("SIGKILL"), GRACE);
        await this.ended;
        clearTimeout(timer);
        if (this.child.exitCode !== 0) await this.remove?.();
      }
      send(script) {
        if (this.child.stdin.writable) this.child.stdin.write(`${script}
`);
      }
      signal(signal) {
        try {
          if (this.child.pid !== void 0) process.kill(-this.child.pid, signal);
        } catch {
          this.child.kill(signal);
        }
      }
    };
  }
});

// src/engines/spin/container.ts
function buildArguments(client, base) {
  return [
    "build",
    `--tag=${IMAGE}`,
    "--force-rm",
    // Podman cannot set up a network of its own on every host, and apt needs none.
    ...client === "podman" ? ["--network=host", "--layers=false"] : [],
    ...base ? [`--build-arg=BASE=${base}`, `--label=${BASE_LABEL}=${base}`] : [],
    "-"
  ];
}
function runArguments(client, image, name, maxMemory) {
  const memory = `${Math.ceil(maxMemory) + HEADROOM}m`;
  return [
    "run",
    "--rm",
    "--interactive",
    `--name=${name}`,
    "--pull=never",
    "--network=none",
    "--read-only",
    "--cap-drop=ALL",
    "--security-opt=no-new-privileges",
    "--user=65534:65534",
    `--memory=${memory}`,
    `--memory-swap=${memory}`,
    "--pids-limit=128",
    "--log-driver=none",
    `--tmpfs=/scratch:rw,exec,nosuid,nodev,mode=1777,size=${HEADROOM}m`,
    "--env=TMPDIR=/scratch",
    // Podman would add writable folders, and pass on proxy settings, which can hold a password.
    ...client === "podman" ? ["--read-only-tmpfs=false", "--http-proxy=false"] : [],
    "--entrypoint=sh",
    "--",
    image
  ];
}
async function expectSuccess(outcome, failure) {
  const { ok, complaint: complaint2 } = await outcome;
  if (!ok) throw new ToolError("spin-unavailable", `${failure}${complaint2}`);
}
async function provideImage(client, { image, onProgress, signal }) {
  const run3 = (args, extras) => execute(command(client, args), { signal, ...extras });
  const found = await run3(["image", "inspect", "--format={{json .Config}}", "--", image ?? IMAGE], {
    timeout: PATIENCE2
  });
  const base = process.env.TSO_LINT_SPIN_BASE;
  if (found.ok && (image !== void 0 || !base || found.output.includes(`"${BASE_LABEL}":"${base}"`)))
    return;
  await expectSuccess(run3(["ps", "--quiet"], { timeout: PATIENCE2 }), "");
  if (image !== void 0) {
    onProgress?.(`Pulling ${image} with ${client}.`);
    return expectSuccess(run3(["pull", "--", image], { onLine: onProgress }), `pulling ${image} failed: `);
  }
  onProgress?.(`Building the SPIN image with ${client}. Later runs reuse it.`);
  const stop = client === "podman" ? stopPodmanBuild : void 0;
  const build = run3(buildArguments(client, base), { input: Dockerfile_default, onLine: onProgress, stop });
  return expectSuccess(build, "building the image failed: ");
}
async function startContainer(client, options) {
  await provideImage(client, options);
  const name = `tso-lint-${process.pid}-${(0, import_node_crypto.randomUUID)().slice(0, 8)}`;
  const args = runArguments(client, options.image ?? IMAGE, name, options.maxMemory);
  const remove = command(client, ["rm", "--force", name]);
  return new Shell(command(client, args), () => execute(remove, { timeout: PATIENCE2 }));
}
var import_node_crypto, CLIENT_VARIABLES, HEADROOM, PATIENCE2, BASE_LABEL, IMAGE, command;
var init_container = __esm({
  "src/engines/spin/container.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_Dockerfile();
    init_diagnostic();
    init_podman_build();
    init_processes();
    init_shell2();
    CLIENT_VARIABLES = /^(PATH|HOME|USER|TMPDIR|TEMP|SYSTEMROOT|USERPROFILE|PROGRAM(DATA|FILES)|APPDATA|SSH_AUTH_SOCK|DBUS_SESSION_BUS_ADDRESS|XDG_\w+|SSL_CERT_(FILE|DIR)|(HTTPS?|NO)_PROXY|DOCKER_(HOST|CONTEXT|CONFIG|CERT_PATH|TLS|TLS_VERIFY|API_VERSION|BUILDKIT|DEFAULT_PLATFORM)|CONTAINERS_\w*CONF\w*|CONTAINER_(HOST|CONNECTION|SSHKEY)|REGISTRY_AUTH_FILE|BUILDAH_ISOLATION|STORAGE_DRIVER)$/i;
    HEADROOM = 1024;
    PATIENCE2 = 3e4;
    BASE_LABEL = "tso-lint.base";
    IMAGE = `localhost/tso-lint-spin:${(0, import_node_crypto.createHash)("sha256").update(Dockerfile_default.replaceAll("\r", "")).digest("hex").slice(0, 16)}`;
    command = (client, args) => ({ file: client, args, sees: CLIENT_VARIABLES });
  }
});

// src/engines/spin/runtime.ts
var runtime_exports = {};
__export(runtime_exports, {
  Runtime: () => Runtime
});
async function checkTools(shell) {
  for (const command2 of [
    ["spin", "-V"],
    ["gcc", "--version"]
  ]) {
    const { status } = await shell.run({ folder: ".", command: command2, deadline: now() + START_UP });
    if (status === 0) continue;
    throw new ToolError(
      "spin-unavailable",
      `${command2[0]} ${status === 127 ? "is not installed" : "does not run"}`
    );
  }
}
var AUTOMATIC_ORDER, SIGNALS2, LOCAL_SHELL, START_UP, Runtime;
var init_runtime = __esm({
  "src/engines/spin/runtime.ts"() {
    "use strict";
    init_diagnostic();
    init_engine();
    init_container();
    init_shell2();
    AUTOMATIC_ORDER = ["docker", "podman", "local"];
    SIGNALS2 = ["SIGINT", "SIGTERM", "SIGHUP"];
    LOCAL_SHELL = { file: "sh", args: [], sees: /^(PATH|TMPDIR|SDKROOT|DEVELOPER_DIR)$/ };
    START_UP = 6e4;
    Runtime = class {
      constructor(options) {
        this.options = options;
        for (const signal of SIGNALS2) process.prependListener(signal, this.onSignal);
      }
      options;
      closing = new AbortController();
      shells = [];
      current;
      closed;
      /** A shell that has `spin` and `gcc`. If one file's check has cost us the last, the next file gets another. */
      async shell() {
        const asked = this.current ??= this.start();
        const shell = await asked;
        if (!shell.hasEnded) return shell;
        if (this.current === asked) this.current = this.start();
        return this.current;
      }
      close() {
        return this.closed ??= this.release();
      }
      /** Listening for a signal switches off its default, so we end the process unless someone else will. */
      onSignal = (signal) => {
        const alone = process.listenerCount(signal) === 1;
        void this.close().then(() => alone && process.kill(process.pid, signal));
      };
      async release() {
        this.closing.abort();
        await this.current?.catch(() => void 0);
        await Promise.all(this.shells.map((shell) => shell.close()));
        for (const signal of SIGNALS2) process.removeListener(signal, this.onSignal);
      }
      async start() {
        const { runtime: choice } = this.options;
        const { signal } = this.closing;
        const reasons = [];
        for (const runtime of choice === "auto" ? AUTOMATIC_ORDER : [choice]) {
          if (signal.aborted) throw new ToolError("spin-failed", "SPIN was stopped.");
          try {
            const shell = runtime === "local" ? new Shell(LOCAL_SHELL) : await startContainer(runtime, { ...this.options, signal });
            this.shells.push(shell);
            await checkTools(shell);
            return shell;
          } catch (error) {
            if (!(error instanceof ToolError)) throw error;
            reasons.push(`${runtime}: ${error.message.replace(/[.?]$/, "")}`);
          }
        }
        throw new ToolError(
          "spin-unavailable",
          `SPIN cannot run (${reasons.join("; ")}). Install Docker or podman, or spin and gcc, and choose with --spin-runtime; or use --engine builtin.`
        );
      }
    };
  }
});

// src/attacks/instrumented.ts
function binary2(left, operator, right) {
  return { kind: "binary", operator, left, right };
}
function subterms(term) {
  if (term.kind === "cell") return [term, ...subterms(term.address)];
  return term.kind === "binary" ? [term, ...subterms(term.left), ...subterms(term.right)] : [term];
}
function termsOf2({ guards = [], effects = [] }) {
  return [...guards, ...effects.flatMap((effect) => [effect.target, effect.value])].flatMap(subterms);
}
function isShared(action) {
  return termsOf2(action).some(({ kind }) => kind === "cell" || kind === "variable");
}
function constantOf(expression) {
  const isConstant = leavesOf(expression).every(({ kind }) => kind === "constant");
  return isConstant ? evaluate(expression, [], 0) : void 0;
}
function addressesOf2({ threads }) {
  const terms = threads.flatMap(({ rules }) => rules.flatMap(termsOf2));
  return new Set(terms.flatMap((term) => term.kind === "address" ? [constantOf(term.expression)] : []));
}
var PLANES, VARIABLES, value, address, number, register, variable, cell, set;
var init_instrumented = __esm({
  "src/attacks/instrumented.ts"() {
    "use strict";
    init_expression();
    PLANES = ["memory", "delayed", "buffer", "access", "section"];
    VARIABLES = ["attacking", "attacked", "hb", "sections", "success"];
    value = (expression) => ({ kind: "value", expression });
    address = (expression) => ({ kind: "address", expression });
    number = (constant3) => value({ kind: "constant", value: constant3 });
    register = (index) => ({ kind: "register", register: index });
    variable = (name) => ({ kind: "variable", variable: name });
    cell = (plane, at) => ({ kind: "cell", plane, address: at });
    set = (target, to) => ({ target, value: to });
  }
});

// src/attacks/instrument.ts
function execute2(instruction) {
  switch (instruction.kind) {
    case "load":
      return { effects: [set(register(instruction.register), cell("memory", address(instruction.address)))] };
    case "store":
      return { effects: [set(cell("memory", address(instruction.address)), value(instruction.value))] };
    case "assign":
      return { effects: [set(register(instruction.register), value(instruction.value))] };
    case "assert":
      return { guards: [value(instruction.condition)] };
    default:
      return {};
  }
}
function mark(access) {
  const level = cell("access", address(access.address));
  return set(level, access.kind === "store" ? STORE_ACCESS2 : binary2(level, "|", LOAD_ACCESS2));
}
function executeOnPath(instruction, ...also) {
  const action = execute2(instruction);
  return isAccess(instruction) ? { effects: [...also, mark(instruction), ...action.effects ?? []] } : action;
}
function joins(access, level) {
  return access.kind === "load" ? is(level, STORE_ACCESS2) : isNot(level, NO_ACCESS);
}
function delay(store) {
  const at = address(store.address);
  return [set(cell("delayed", at), TRUE), set(cell("buffer", at), value(store.value))];
}
function instrument(program) {
  return {
    original: program,
    threads: program.threads.map((thread) => translate(thread, (mode) => INSTRUMENTATION[mode])),
    goal: isNot(cell("access", variable("attacked")), NO_ACCESS)
  };
}
function uninstrumented(program) {
  const unchanged = (instruction) => [{ mode: "original", ...execute2(instruction) }];
  return {
    original: program,
    threads: program.threads.map((thread) => translate(thread, () => [unchanged]))
  };
}
function translate(thread, translations) {
  const { outgoing } = edgesOf(thread);
  const loads = thread.transitions.filter(({ instruction }) => instruction.kind === "load");
  const beforeLoad = reach(
    thread,
    "backward",
    loads.map(({ from }) => from),
    keepsDelaying([])
  );
  const labels = [];
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (label) => {
    const key = `${label.mode} ${label.locked} ${label.label}`;
    const index = indices.get(key) ?? labels.push(label) - 1;
    indices.set(key, index);
    return index;
  };
  const rules = [];
  indexOf({ label: thread.initial, mode: "original", locked: false });
  for (const [from, at] of labels.entries()) {
    for (const origin of outgoing[at.label]) {
      const { instruction, to } = thread.transitions[origin];
      if (instruction.kind === (at.locked ? "lock" : "unlock")) continue;
      const locked = instruction.kind === "lock" || at.locked && instruction.kind !== "unlock";
      for (const { mode, ...action } of translations(at.mode).flatMap((of) => of(instruction, at, origin))) {
        if (mode === "delaying" && !beforeLoad[to]) continue;
        rules.push({ ...action, from, to: indexOf({ label: to, mode, locked }), origin });
      }
    }
  }
  return { labels, rules };
}
var NO_ACCESS, LOAD_ACCESS2, STORE_ACCESS2, FALSE, TRUE, is, isNot, isAccess, beginAttack, keepDelaying, stayOffPath, enterPath, joinInSection, extendPath, INSTRUMENTATION;
var init_instrument = __esm({
  "src/attacks/instrument.ts"() {
    "use strict";
    init_control_flow();
    init_candidates();
    init_instrumented();
    NO_ACCESS = number(0);
    LOAD_ACCESS2 = number(1);
    STORE_ACCESS2 = number(3);
    FALSE = number(0);
    TRUE = number(1);
    is = (left, right) => binary2(left, "==", right);
    isNot = (left, right) => binary2(left, "!=", right);
    isAccess = (instruction) => instruction.kind === "load" || instruction.kind === "store";
    beginAttack = (instruction, at, transition) => {
      if (instruction.kind !== "store" || at.locked) return [];
      return [
        {
          mode: "delaying",
          role: "store",
          unless: [{ kind: "store", index: transition }],
          guards: [is(variable("attacking"), FALSE)],
          effects: [
            set(variable("attacking"), TRUE),
            set(variable("attacked"), address(instruction.address)),
            ...delay(instruction)
          ]
        }
      ];
    };
    keepDelaying = (instruction, at, transition) => {
      const unless = [{ kind: "fence", index: at.label }];
      const stay = { mode: "delaying", unless };
      switch (instruction.kind) {
        case "store":
          return [{ ...stay, effects: delay(instruction) }];
        case "load": {
          const from = address(instruction.address);
          const notEarly = is(cell("delayed", from), FALSE);
          const attackLoad = {
            mode: "done",
            role: "load",
            unless: [...unless, { kind: "load", index: transition }],
            guards: [notEarly],
            effects: [set(variable("hb"), TRUE), mark(instruction)],
            forgets: ["delayed", "buffer"]
          };
          return [
            attackLoad,
            { ...stay, ...execute2(instruction), guards: [notEarly] },
            {
              ...stay,
              guards: [is(cell("delayed", from), TRUE)],
              effects: [set(register(instruction.register), cell("buffer", from))]
            }
          ];
        }
        case "mfence":
        case "lock":
        case "unlock":
          return [];
        default:
          return [{ ...stay, ...execute2(instruction) }];
      }
    };
    stayOffPath = (instruction, at) => {
      const stops = !at.locked && (isAccess(instruction) || instruction.kind === "lock");
      return [
        { mode: "original", ...execute2(instruction), ...stops && { guards: [is(variable("hb"), FALSE)] } }
      ];
    };
    enterPath = (instruction, at) => {
      if (at.locked) return [];
      if (instruction.kind === "lock") {
        const sections = variable("sections");
        return [
          {
            mode: "joining",
            guards: [is(variable("hb"), TRUE)],
            effects: [set(sections, binary2(sections, "+", number(1)))]
          }
        ];
      }
      if (!isAccess(instruction)) return [];
      const level = cell("access", address(instruction.address));
      return [{ mode: "helping", ...executeOnPath(instruction), guards: [joins(instruction, level)] }];
    };
    joinInSection = (instruction) => {
      if (instruction.kind === "unlock") return [];
      if (!isAccess(instruction)) return [{ mode: "joining", ...execute2(instruction) }];
      const at = address(instruction.address);
      const before = binary2(cell("access", at), "*", isNot(cell("section", at), variable("sections")));
      const sign = set(cell("section", at), variable("sections"));
      const moves = [
        {
          mode: "helping",
          ...executeOnPath(instruction),
          guards: [joins(instruction, before)],
          forgets: ["section"]
        },
        { mode: "joining", ...executeOnPath(instruction, sign), guards: [is(before, NO_ACCESS)] }
      ];
      if (instruction.kind === "load") {
        moves.push({ mode: "joining", ...execute2(instruction), guards: [is(before, LOAD_ACCESS2)] });
      }
      return moves;
    };
    extendPath = (instruction) => [{ mode: "helping", ...executeOnPath(instruction) }];
    INSTRUMENTATION = {
      original: [beginAttack, enterPath, stayOffPath],
      delaying: [keepDelaying],
      joining: [joinInSection],
      helping: [extendPath],
      done: []
    };
  }
});

// src/engines/spin/names.ts
function identifier(prefix, index, name) {
  return `${prefix}${index}_${name.replace(/\W/g, "_").slice(0, 24)}`;
}
function comment(text2) {
  return `/* ${text2.replace(/[^ -~]|[\\?]|\*(?=\/)|\/(?=\*)/g, "_")} */`;
}
function literal2(value2) {
  if (value2 === -2147483648) return "(-2147483647 - 1)";
  return value2 < 0 ? `(${value2})` : `${value2}`;
}
var init_names = __esm({
  "src/engines/spin/names.ts"() {
    "use strict";
  }
});

// src/engines/spin/liveness.ts
function registersWritten({ effects = [] }) {
  return effects.flatMap(({ target }) => target.kind === "register" ? [target.register] : []);
}
function liveRegisters({ labels, rules }) {
  const live = labels.map(() => /* @__PURE__ */ new Set());
  const incoming = labels.map(() => []);
  const work = [];
  for (const rule2 of rules) {
    incoming[rule2.to].push(rule2);
    for (const term of termsOf2(rule2)) {
      if ("expression" in term) for (const read of registersOf(term.expression)) work.push([rule2.from, read]);
    }
  }
  for (const [label, register2] of work) {
    if (live[label].has(register2)) continue;
    live[label].add(register2);
    for (const rule2 of incoming[label]) {
      if (!registersWritten(rule2).includes(register2)) work.push([rule2.from, register2]);
    }
  }
  return live;
}
var init_liveness = __esm({
  "src/engines/spin/liveness.ts"() {
    "use strict";
    init_instrumented();
    init_expression();
  }
});

// src/engines/spin/terms.ts
function printValue(expression, registers) {
  switch (expression.kind) {
    case "constant":
      return literal2(expression.value);
    case "register":
      return registers[expression.register];
    case "self":
      return "self";
    case "unary":
      return `(${expression.operator}${printValue(expression.operand, registers)})`;
    case "binary": {
      const { operator } = expression;
      const left = printValue(expression.left, registers);
      if ((operator === "/" || operator === "%") && constantOf(expression.right) === -1) {
        return operator === "/" ? `(-${left})` : "0";
      }
      return `(${left} ${operator} ${printValue(expression.right, registers)})`;
    }
  }
}
function printTerm(term, scope) {
  switch (term.kind) {
    case "value":
      return printValue(term.expression, scope.registers);
    case "address": {
      const address2 = constantOf(term.expression);
      if (address2 !== void 0) return scope.slots.nameOf(address2);
      return `slot${scope.located.indexOf(printValue(term.expression, scope.registers))}`;
    }
    case "register":
      return scope.registers[term.register];
    case "variable":
      return term.variable;
    case "cell":
      return relativeToInitial(printLocation(term, scope), term, scope);
    case "binary":
      return `(${printTerm(term.left, scope)} ${term.operator} ${printTerm(term.right, scope)})`;
  }
}
function printEffect({ target, value: value2 }, scope) {
  return `${printLocation(target, scope)} = ${relativeToInitial(printTerm(value2, scope), target, scope)}`;
}
function planeName(plane) {
  return plane === "memory" ? plane : `${plane}_at`;
}
function printLocation(term, scope) {
  return term.kind === "cell" ? `${planeName(term.plane)}[${printTerm(term.address, scope)}]` : printTerm(term, scope);
}
function relativeToInitial(text2, location2, scope) {
  if (location2.kind !== "cell" || location2.plane !== "memory" || !scope.slots.hasInitialValues) return text2;
  return `(${text2} ^ initial_in[${printTerm(location2.address, scope)}])`;
}
var init_terms2 = __esm({
  "src/engines/spin/terms.ts"() {
    "use strict";
    init_instrumented();
    init_names();
  }
});

// src/engines/spin/proctype.ts
function proctypeName(thread, index) {
  return identifier("t", index, thread.name);
}
var Proctype;
var init_proctype = __esm({
  "src/engines/spin/proctype.ts"() {
    "use strict";
    init_instrumented();
    init_liveness();
    init_names();
    init_terms2();
    Proctype = class {
      constructor(index, thread, code2, around) {
        this.index = index;
        this.thread = thread;
        this.code = code2;
        this.around = around;
        this.registers = thread.registers.map(({ name }, register2) => identifier("r", register2, name));
        this.outgoing = code2.labels.map(() => []);
        code2.rules.forEach(({ from }, rule2) => this.outgoing[from].push(rule2));
        this.located = this.outgoing.map((rules) => this.computedAddresses(rules));
        this.live = liveRegisters(code2);
      }
      index;
      thread;
      code;
      around;
      registers;
      outgoing;
      located;
      live;
      print() {
        const { thread, registers } = this;
        const slotCount = this.located.reduce((most, { length }) => Math.max(most, length), 0);
        const start = this.lookUps(0);
        return [
          comment(`Thread ${thread.name}, line ${thread.span.line}`),
          `proctype ${proctypeName(thread, this.index)}(byte self) {`,
          ...thread.registers.map(
            ({ initial }, index) => `  int ${registers[index]} = ${literal2(this.live[0].has(index) ? initial : 0)};`
          ),
          ...Array.from({ length: slotCount }, (_, slot) => `  int slot${slot};`),
          ...start.length > 0 ? [`  ${this.around.step} { ${start.join("; ")} };`] : [],
          ...this.outgoing.flatMap(
            (rules, label) => rules.length === 0 ? [] : [`${this.labelName(label)}:`, "  if", ...rules.flatMap((rule2) => this.printRule(rule2)), "  fi;"]
          ),
          "stop:",
          "  false",
          "}"
        ];
      }
      computedAddresses(rules) {
        const addresses = rules.flatMap((rule2) => termsOf2(this.code.rules[rule2])).flatMap(
          (term) => term.kind === "address" && constantOf(term.expression) === void 0 ? [printValue(term.expression, this.registers)] : []
        );
        return [...new Set(addresses)];
      }
      labelName(index) {
        if (this.outgoing[index].length === 0) return "stop";
        const { mode, label } = this.code.labels[index];
        return identifier(mode, index, this.thread.labels[label]);
      }
      /** A guard cannot run a loop, so a label's addresses are looked up on the way to it. */
      lookUps(label) {
        return this.located[label].map((address2, slot) => `wanted = ${address2}; locate(slot${slot})`);
      }
      /** Values that no longer matter are cleared, so that they do not tell states apart. */
      clearing(rule2) {
        const dead = [.../* @__PURE__ */ new Set([...this.live[rule2.from], ...registersWritten(rule2)])].filter(
          (register2) => !this.live[rule2.to].has(register2)
        );
        return [
          ...(rule2.forgets ?? []).map((plane) => `forget(${planeName(plane)})`),
          ...dead.map((register2) => `${this.registers[register2]} = 0`),
          ...this.located[rule2.from].map((_, slot) => `slot${slot} = 0`).slice(this.located[rule2.to].length)
        ];
      }
      printRule(index) {
        const rule2 = this.code.rules[index];
        const { slots, step, hasLocks, switchOf } = this.around;
        const scope = { slots, registers: this.registers, located: this.located[rule2.from] };
        const [before, after] = [rule2.from, rule2.to].map((label) => this.code.labels[label].locked);
        const guards = [
          ...hasLocks && !before && (after || isShared(rule2)) ? ["!locked"] : [],
          ...(rule2.unless ?? []).map((exclusion) => `!excluded[${switchOf(exclusion)}]`),
          ...(rule2.guards ?? []).map((guard) => printTerm(guard, scope))
        ];
        const statements = [
          `printf("thread ${this.index} copy %d rule ${index}\\n", self)`,
          ...before === after ? [] : [`locked = ${after}`],
          ...(rule2.effects ?? []).map((effect) => printEffect(effect, scope)),
          ...this.clearing(rule2),
          ...this.lookUps(rule2.to)
        ];
        const { span, instruction } = this.thread.transitions[rule2.origin];
        const what = rule2.role === void 0 ? instruction.kind : `the attack's ${rule2.role}`;
        return [
          `  :: ${step} { ${comment(`line ${span.line}: ${what}`)}`,
          ...guards.length > 0 ? [`       ${guards.join(" && ")} ->`] : [],
          `       ${statements.join(";\n       ")}`,
          `     }; goto ${this.labelName(rule2.to)}`
        ];
      }
    };
  }
});

// src/engines/spin/slots.ts
var TABLE_ASSERTION, Slots;
var init_slots = __esm({
  "src/engines/spin/slots.ts"() {
    "use strict";
    init_instrumented();
    init_program();
    init_names();
    TABLE_ASSERTION = "!(slots_full)";
    Slots = class {
      /** Whether any address is computed, and so has to be looked up as the search goes. */
      hasTable;
      /** Whether a computed address can have an initial value other than 0. */
      hasInitialValues;
      program;
      ranges;
      names = /* @__PURE__ */ new Map();
      constructor(model) {
        const { original } = model;
        const addresses = addressesOf2(model);
        for (const address2 of addresses) {
          if (address2 === void 0) continue;
          const name = addressName(original, address2)?.replace(/\]$/, "") ?? `at_${address2}`;
          this.names.set(address2, identifier("A", this.names.size, name));
        }
        this.program = original;
        this.hasTable = addresses.has(void 0);
        this.ranges = original.shared.filter(({ initial }) => initial !== 0);
        this.hasInitialValues = this.hasTable && this.ranges.length > 0;
      }
      /** The slot of a constant address. */
      nameOf(address2) {
        return this.names.get(address2);
      }
      /** `spare` is the number of slots for addresses that no constant names. */
      count(spare) {
        return Math.max(1, this.names.size + (this.hasTable ? spare : 0));
      }
      /** `storage` is `hidden ` where SPIN leaves hidden variables alone when it backtracks. */
      declarations(spare, storage) {
        return [
          "/* Each address has a slot in the arrays below. */",
          ...[...this.names.values()].map((name, slot) => `#define ${name} ${slot}`),
          "#ifndef SLOTS",
          `#define SLOTS ${this.count(spare)}`,
          "#endif",
          ...this.hasTable ? this.table(storage) : []
        ];
      }
      /** Statements that give constant addresses their slots and initial values, and fill the table's ranges. */
      setUp() {
        const statements = [...this.names].flatMap(([address2, name]) => {
          const initial = initialValue(this.program, address2);
          return [
            ...this.hasTable ? [`address_in[${name}] = ${literal2(address2)}`] : [],
            ...initial === 0 ? [] : [`memory[${name}] = ${literal2(initial)}`]
          ];
        });
        const ranges = this.ranges.flatMap(({ address: address2, length, initial }, range) => [
          `range_first[${range}] = ${literal2(address2)}`,
          `range_last[${range}] = ${literal2(address2 + length - 1)}`,
          `range_value[${range}] = ${literal2(initial)}`
        ]);
        return this.hasTable ? [...statements, ...ranges, `slots_used = ${this.names.size}`] : statements;
      }
      table(storage) {
        const { length } = this.ranges;
        const rangeDeclarations = [
          "/* The ranges of addresses that do not start at 0. Slots do, so memory holds value ^ initial value. */",
          `hidden int range_first[${length}], range_last[${length}], range_value[${length}];`,
          `${storage}int range, initial_in[SLOTS];`
        ];
        const findInitialValue = [
          `    for (range : 0 .. ${length - 1}) {`,
          "      if",
          "      :: range_first[range] <= wanted && wanted <= range_last[range] -> initial_in[slot] = range_value[range]",
          "      :: else -> skip",
          "      fi",
          "    };"
        ];
        return [
          "",
          "/* A computed address takes the next free slot when it first occurs. If the assertion fails, raise SLOTS. */",
          `${storage}int wanted, slots_used, address_in[SLOTS];`,
          "bool slots_full;",
          ...this.hasInitialValues ? rangeDeclarations : [],
          // The address is no parameter, because SPIN garbles a long argument of an `inline`.
          "inline locate(slot) {",
          "  slot = 0;",
          "  do",
          "  :: slot < slots_used && address_in[slot] != wanted -> slot++",
          "  :: else -> break",
          "  od;",
          "  if",
          "  :: slot == slots_used ->",
          "    slots_full = (slots_used == SLOTS);",
          `    assert(${TABLE_ASSERTION});`,
          "    address_in[slot] = wanted;",
          ...this.hasInitialValues ? findInitialValue : [],
          "    slots_used++",
          "  :: else -> skip",
          "  fi;",
          "  wanted = 0",
          "}"
        ];
      }
    };
  }
});

// src/engines/spin/promela.ts
function spareSlots({ shared }) {
  const inArrays = shared.reduce((sum, { isArray, length }) => sum + (isArray ? length : 0), 0);
  return 12 + Math.min(inArrays, 52);
}
function toPromela(model, spare = spareSlots(model.original)) {
  const { original, threads, goal } = model;
  const slots = new Slots(model);
  const switches = new Switches();
  const setUp = chunks(slots.setUp(), STATEMENTS_IN_A_STEP);
  const stepCount = threads.reduce((sum, { rules }) => sum + rules.length + 1, setUp.length);
  const step = stepCount < MOST_D_STEPS ? "d_step" : "atomic";
  const hasLocks = threads.some(({ labels }) => labels.some(({ locked }) => locked));
  const processes = threads.flatMap((code2, index) => {
    const switchOf = (exclusion) => switches.indexOf(index, exclusion);
    const around = { slots, step, hasLocks, switchOf };
    return ["", ...new Proctype(index, original.threads[index], code2, around).print()];
  });
  const lines = [
    ...header(model),
    "",
    // In an `atomic` step, backtracking would undo part of a hidden table, so there it belongs to the state.
    ...slots.declarations(spare, step === "d_step" ? "hidden " : ""),
    "",
    "int memory[SLOTS];",
    "bool locked;",
    ...goal === void 0 ? [] : auxiliaryState(switches.count),
    ...processes,
    ...goal === void 0 ? [] : observer(goal, slots, step),
    "",
    "init {",
    "  byte copy;",
    "  atomic {",
    ...setUp.map((statements) => `    ${step} { ${statements.join("; ")} };`),
    ...goal === void 0 ? [] : READ_QUERY,
    ...original.threads.map((thread, index) => {
      const name = proctypeName(thread, index);
      if (thread.copies === void 0) return `    run ${name}(0);`;
      const copies = thread.copies === "any" ? copiesMacro(original, index) : thread.copies;
      return `    for (copy : 1 .. ${copies}) { run ${name}(copy - 1) };`;
    }),
    goal === void 0 ? "    skip" : "    run observer()",
    "  }",
    "}",
    ""
  ];
  return {
    text: lines.join("\n"),
    globalBytes: 64 + 20 * slots.count(spare),
    query: (goals) => switches.query(goals)
  };
}
function copiesMacro(program, thread) {
  return identifier("COPIES", thread, program.threads[thread].name);
}
function header({ original, goal }) {
  const what = goal === void 0 ? "under sequential consistency" : "instrumented for all attacks on TSO robustness";
  return [
    comment(`Program ${original.name}, ${what}. Written by tso-lint.`),
    "/* spin -a FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -E */",
    ...goal === void 0 ? [] : [`/* The program is not robust exactly if the assertion ${GOAL_ASSERTION} can fail. */`],
    ...original.threads.flatMap(({ copies }, thread) => {
      if (copies !== "any") return [];
      const macro = copiesMacro(original, thread);
      return [
        "",
        "/* SPIN checks one number of copies at a time, which proves nothing about more. */",
        `#ifndef ${macro}`,
        `#define ${macro} ${DEFAULT_COPIES}`,
        "#endif"
      ];
    })
  ];
}
function auxiliaryState(switchCount) {
  return [
    "",
    "bool attacking;         /* some thread has delayed a store */",
    "int attacked;           /* the slot of that store */",
    "bool delayed_at[SLOTS]; /* the attacker has a store to this slot in its buffer */",
    "int buffer_at[SLOTS];   /* the value of the latest one */",
    "bool hb;                /* the attack's load has run and begun the happens-before path */",
    "byte access_at[SLOTS];  /* accesses on the path: 0 none, 1 a load, 3 a store */",
    "byte sections;          /* locked sections that have set out to join the path */",
    "byte section_at[SLOTS]; /* the one that was the first to access this slot */",
    "bool success;           /* the path has come back to the attacked slot */",
    "",
    "/* Switches stores and loads off for attacks, and fences on. All 0 asks for any attack. */",
    `hidden byte excluded[${Math.max(1, switchCount)}];`,
    "",
    "int forgotten;",
    "#define forget(plane) for (forgotten : 0 .. SLOTS - 1) { plane[forgotten] = 0 }; forgotten = 0"
  ];
}
function observer(goal, slots, step) {
  const reached = printTerm(goal, { slots, registers: [], located: [] });
  return [
    "",
    "proctype observer() {",
    `  ${step} { !locked && ${reached} -> success = true; assert(${GOAL_ASSERTION}) }`,
    "}"
  ];
}
function chunks(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, at) => items.slice(at * size, (at + 1) * size)
  );
}
var GOAL_ASSERTION, MOST_D_STEPS, STATEMENTS_IN_A_STEP, DEFAULT_COPIES, Switches, READ_QUERY;
var init_promela = __esm({
  "src/engines/spin/promela.ts"() {
    "use strict";
    init_names();
    init_proctype();
    init_slots();
    init_terms2();
    GOAL_ASSERTION = "!(success)";
    MOST_D_STEPS = 2e3;
    STATEMENTS_IN_A_STEP = 200;
    DEFAULT_COPIES = 2;
    Switches = class {
      all = [];
      indices = /* @__PURE__ */ new Map();
      get count() {
        return this.all.length;
      }
      indexOf(thread, exclusion) {
        const key = `${thread} ${exclusion.kind} ${exclusion.index}`;
        const index = this.indices.get(key) ?? this.all.push({ ...exclusion, thread }) - 1;
        this.indices.set(key, index);
        return index;
      }
      query(goals) {
        const excluded = this.all.map(({ thread, kind, index }) => {
          const goal = goals.find((candidate) => candidate.thread === thread);
          if (goal === void 0) return true;
          if (kind === "fence") return goal.fences.includes(index);
          return !(kind === "store" ? goal.stores : goal.loads).includes(index);
        });
        return excluded.map(Number).join("");
      }
    };
    READ_QUERY = [
      "#ifdef READ_QUERY",
      '    c_code { const char *q = getenv("QUERY"); int i; for (i = 0; q[i]; i++) excluded[i] = q[i] - 48; };',
      "#endif"
    ];
  }
});

// src/engines/spin/trail.ts
function scheduleOf({ threads }, lines) {
  const taken = [];
  let section = [];
  let length = 0;
  for (const line of lines) {
    const match = /^\s*thread (\d+) copy (\d+) rule (\d+)$/.exec(line);
    if (match === null) continue;
    const [thread, copy, index] = match.slice(1).map(Number);
    const { rules, labels } = threads[thread];
    const rule2 = rules[index];
    const step = { thread, copy, transition: rule2.origin, rule: rule2 };
    if (labels[rule2.to].locked) {
      section.push(step);
      continue;
    }
    const unlocks = labels[rule2.from].locked;
    if (unlocks) {
      for (const locked of section) taken.push(locked);
      section = [];
    }
    taken.push(step);
    if (unlocks || isShared(rule2)) length = taken.length;
  }
  return {
    steps: taken.slice(0, length).map(({ thread, copy, transition }) => ({ thread, copy, transition })),
    store: taken.findIndex(({ rule: rule2 }) => rule2.role === "store"),
    load: taken.findIndex(({ rule: rule2 }) => rule2.role === "load")
  };
}
var init_trail = __esm({
  "src/engines/spin/trail.ts"() {
    "use strict";
    init_instrumented();
  }
});

// src/engines/spin/pan.ts
function endingOf({ status, lines }) {
  if (typeof status === "string") return { kind: status };
  if (status > 128) return { kind: "failed", reason: `it was killed by signal ${status - 128}` };
  const says = (pattern) => lines.some((line) => pattern.test(line));
  const violated = (assertion) => lines.some((line) => /^pan:1: assertion violated +(.*) \(at depth/.exec(line)?.[1] === assertion);
  if (violated(GOAL_ASSERTION)) return { kind: "goal" };
  if (violated(TABLE_ASSERTION)) return { kind: "slots" };
  if (says(/VECTORSZ (is )?too small/)) return { kind: "vector" };
  if (says(/^pan: (reached -DMEMLIM bound|out of memory)/)) return { kind: "memory" };
  if (says(/max search depth too small/)) return { kind: "depth" };
  const complete2 = status === 0 && says(/^Full statespace search/) && says(/^State-vector .*, errors: 0$/) && !says(/Search not completed|^error:|^pan:\d+:/);
  if (complete2) return { kind: "complete" };
  return {
    kind: "failed",
    reason: lines.find((line) => /^(pan|error)/.test(line)) ?? `exit status ${status}`
  };
}
function statesIn(line) {
  const match = /^Depth=.* States= *(\S+)|^ *(\S+) states, stored/.exec(line);
  return match === null ? void 0 : Number(match[1] ?? match[2]);
}
function bytesIn(line) {
  const match = /^Depth=.* Memory= *([\d.]+)|^ *([\d.]+)\ttotal actual memory usage/.exec(line);
  return match === null ? void 0 : Math.round(Number(match[1] ?? match[2]) * 2 ** 20);
}
var init_pan = __esm({
  "src/engines/spin/pan.ts"() {
    "use strict";
    init_promela();
    init_slots();
  }
});

// src/engines/spin/verifier.ts
function succeeded(tool, { status, lines }) {
  if (status === 0 || status === "timeout") return status === 0;
  const reason = lines.find((line) => /error/i.test(line)) ?? lines.at(-1) ?? `exit status ${status}`;
  throw new ToolError(
    "spin-failed",
    `${tool} failed on the generated model (${reason.slice(0, 200)}). Try --engine builtin.`
  );
}
var Verifier;
var init_verifier = __esm({
  "src/engines/spin/verifier.ts"() {
    "use strict";
    init_diagnostic();
    init_pan();
    Verifier = class {
      constructor(shell, build, limits, effort) {
        this.shell = shell;
        this.build = build;
        this.limits = limits;
        this.effort = effort;
        this.folder = shell.createFolder({ "model.pml": build.model.text });
      }
      shell;
      build;
      limits;
      effort;
      folder;
      compiled = false;
      /** Over all its searches. */
      states = 0;
      async search(query) {
        this.compiled ||= await this.compile();
        if (!this.compiled) return { kind: "timeout" };
        let counted = 0;
        const watch = (line) => {
          const added = Math.max(0, (statesIn(line) ?? 0) - counted);
          counted += added;
          this.states += added;
          this.effort.states += added;
          const peakBytes = bytesIn(line) ?? 0;
          if (peakBytes > this.effort.peakBytes) Object.assign(this.effort, { peakBytes, peakStates: counted });
          return line.startsWith("Depth=") && counted > query.budget ? "stop" : void 0;
        };
        const options = ["-E", "-n", "-w18", ...query.atDepth === "stop" ? ["-b"] : []];
        return endingOf(await this.run(this.pan(query, options), watch));
      }
      /** What the model prints along the trail that `search` has just written. Nothing after a time-out. */
      async replay(query) {
        const finished = await this.run(this.pan(query, ["-S", "-w10"]));
        return succeeded("pan", finished) ? finished.lines : void 0;
      }
      discard() {
        this.shell.removeFolder(this.folder);
      }
      async compile() {
        const { vectorBytes, optimised } = this.build;
        const spin = ["spin", "-DREAD_QUERY", "-o1", "-o2", "-o3", "-a", "model.pml"];
        const gcc = [
          ...["gcc", optimised ? "-O2" : "-O0", "-fwrapv", "-fno-strict-aliasing", "-w", "-pipe"],
          ...["-DSAFETY", "-DNOFAIR", "-DFREQ=50000", `-DVECTORSZ=${vectorBytes}`],
          `-DMEMLIM=${Math.max(1, Math.min(Math.floor(this.limits.maxBytes / 2 ** 20), 2 ** 30))}`,
          ...["-o", "pan", "pan.c"]
        ];
        return succeeded("spin", await this.run(spin)) && succeeded("gcc", await this.run(gcc));
      }
      pan({ goals, depth }, options) {
        return ["env", `QUERY=${this.build.model.query(goals)}`, "./pan", `-m${depth}`, ...options];
      }
      run(command2, watch) {
        return this.shell.run({ folder: this.folder, command: command2, deadline: this.limits.deadline, watch });
      }
    };
  }
});

// src/engines/spin/session.ts
var session_exports = {};
__export(session_exports, {
  SpinSession: () => SpinSession
});
function rounds(goals) {
  const result = [];
  const seen = [];
  for (const goal of goals) {
    const round = seen[goal.thread] ?? 0;
    seen[goal.thread] = round + 1;
    (result[round] ??= []).push(goal);
  }
  return result;
}
async function glance(verifier, goals) {
  for (const depth of GLANCE.depths) {
    const query = { goals, depth, atDepth: "turn", budget: GLANCE.states };
    const { kind } = await verifier.search(query);
    if (kind !== "depth") return kind === "goal" ? query : void 0;
  }
  return void 0;
}
async function follow(verifier, query, instrumented) {
  const trail = await verifier.replay(query);
  if (trail === void 0) return { kind: "unknown", limit: TIMEOUT };
  return { kind: "reachable", schedule: scheduleOf(instrumented, trail) };
}
function firstBuild(model) {
  return { model, vectorBytes: 1024 + model.globalBytes, optimised: false };
}
function budgetOf({ model, optimised }) {
  return optimised ? Infinity : 1e6 + 20 * model.text.length;
}
var MOST_INSTANCES, MOST_SPARE_SLOTS, MOST_DEPTH, DEPTHS, GLANCE, incomplete, TOO_MANY_THREADS, TOO_MANY_ADDRESSES, SpinSession;
var init_session = __esm({
  "src/engines/spin/session.ts"() {
    "use strict";
    init_instrument();
    init_diagnostic();
    init_program();
    init_engine();
    init_promela();
    init_trail();
    init_verifier();
    MOST_INSTANCES = 253;
    MOST_SPARE_SLOTS = 4096;
    MOST_DEPTH = 2 ** 30;
    DEPTHS = { stop: { first: 1e4, factor: 16 }, turn: { first: 32, factor: 1.5 } };
    GLANCE = { depths: [24, 48, 96, 192], states: 2e5 };
    incomplete = (message2) => ({ kind: "incomplete", message: message2 });
    TOO_MANY_THREADS = incomplete(`SPIN runs at most ${MOST_INSTANCES} threads. Try --engine builtin.`);
    TOO_MANY_ADDRESSES = incomplete(
      `The model computes over ${MOST_SPARE_SLOTS} addresses, more than SPIN's table holds. Try --engine builtin.`
    );
    SpinSession = class {
      constructor(shell, program, limits, effort) {
        this.shell = shell;
        this.program = program;
        this.limits = limits;
        this.effort = effort;
        this.spare = spareSlots(program);
      }
      shell;
      program;
      limits;
      effort;
      instrumented;
      verifier;
      spare;
      atDepth = "stop";
      /** Queries take turns, because they share the verifier's trail file and the memory limit. */
      queue = Promise.resolve();
      search(goals) {
        const answer = this.queue.then(() => this.searchRounds(goals));
        this.queue = answer.catch(() => void 0);
        return answer;
      }
      async close() {
        await this.queue;
        this.verifier?.discard();
      }
      async searchRounds(goals) {
        if (isParameterized(this.program)) {
          throw new ToolError(
            "spin-parameterized",
            "SPIN needs a fixed number of threads. Use --engine builtin."
          );
        }
        const ruledOut = [];
        for (const round of rounds(goals)) {
          const answer = await this.searchRound(round);
          if (answer.kind === "reachable") return answer;
          if (answer.kind === "unknown") return { ...answer, ruledOut };
          ruledOut.push(...round);
        }
        return { kind: "unreachable" };
      }
      async searchRound(goals) {
        if (instancesOf(this.program).length > MOST_INSTANCES)
          return { kind: "unknown", limit: TOO_MANY_THREADS };
        const answer = await this.deepen(goals);
        if (answer.kind !== "unknown" || this.atDepth === "turn") return answer;
        if (answer.limit !== OUT_OF_MEMORY && answer.limit !== TOO_MANY_ADDRESSES) return answer;
        this.atDepth = "turn";
        return this.deepen(goals);
      }
      async deepen(goals) {
        const instrumented = this.instrumented ??= instrument(this.program);
        const { atDepth } = this;
        let depth = DEPTHS[atDepth].first;
        let glanced = atDepth === "turn";
        for (; ; ) {
          const verifier = this.verifier ?? this.use(firstBuild(toPromela(instrumented, this.spare)));
          const { build } = verifier;
          const query = { goals, depth, atDepth, budget: budgetOf(build) - verifier.states };
          const ending = await verifier.search(query);
          if (!glanced && (ending.kind === "depth" || ending.kind === "slots")) {
            glanced = true;
            const lucky = await glance(verifier, goals);
            if (lucky !== void 0) return follow(verifier, lucky, instrumented);
          }
          switch (ending.kind) {
            case "complete":
              return { kind: "unreachable" };
            case "goal":
              return follow(verifier, query, instrumented);
            case "stopped":
              this.use({ ...build, optimised: true });
              break;
            case "vector":
              this.use({ ...build, vectorBytes: build.vectorBytes * 4 });
              break;
            case "slots":
              if (this.spare >= MOST_SPARE_SLOTS) return { kind: "unknown", limit: TOO_MANY_ADDRESSES };
              this.spare = Math.min(this.spare * 4, MOST_SPARE_SLOTS);
              this.use(firstBuild(toPromela(instrumented, this.spare)));
              break;
            case "depth":
              if (depth >= this.deepest()) return { kind: "unknown", limit: OUT_OF_MEMORY };
              depth = Math.min(Math.ceil(depth * DEPTHS[atDepth].factor), this.deepest());
              break;
            case "memory":
              return { kind: "unknown", limit: OUT_OF_MEMORY };
            case "timeout":
              return { kind: "unknown", limit: TIMEOUT };
            case "failed": {
              const message2 = `SPIN's verifier did not finish: ${ending.reason}. If the machine ran out of memory, lower --max-memory.`;
              return { kind: "unknown", limit: incomplete(message2) };
            }
          }
        }
      }
      /** A step on the stack takes a frame, a saved state and a stored one: no less than 128 bytes. */
      deepest() {
        return Math.min(Math.floor(this.limits.maxBytes / 128), MOST_DEPTH);
      }
      use(build) {
        this.verifier?.discard();
        return this.verifier = new Verifier(this.shell, build, this.limits, this.effort);
      }
    };
  }
});

// src/engines/spin/engine.ts
var engine_exports = {};
__export(engine_exports, {
  createSpinEngine: () => createSpinEngine
});
function createSpinEngine(options) {
  let runtime;
  const shell = async () => (await (runtime ??= Promise.resolve().then(() => (init_runtime(), runtime_exports)).then(({ Runtime: Runtime2 }) => new Runtime2(options)))).shell();
  return {
    name: "spin",
    prepare: async () => void await shell(),
    open(program, limits, effort) {
      let session;
      const start = async () => {
        const { SpinSession: SpinSession2 } = await Promise.resolve().then(() => (init_session(), session_exports));
        return new SpinSession2(await shell(), program, limits, effort);
      };
      return {
        search: async (goals) => (await (session ??= start())).search(goals),
        close: async () => (await session?.catch(() => void 0))?.close()
      };
    },
    close: async () => (await runtime)?.close()
  };
}
var init_engine3 = __esm({
  "src/engines/spin/engine.ts"() {
    "use strict";
  }
});

// src/report/json.ts
var json_exports2 = {};
__export(json_exports2, {
  renderJson: () => renderJson
});
function fencesJson({ cost, optimal, places, fewest }) {
  return {
    cost,
    optimal,
    places: places.map(({ thread, label, line, column, endColumn, kind, cost: cost2 }) => ({
      thread,
      label,
      line,
      column,
      endColumn,
      kind,
      cost: cost2
    })),
    fewest
  };
}
function fileJson(file, withStatistics) {
  return {
    path: file.path,
    verdict: file.verdict,
    engines: file.engines,
    diagnostics: file.diagnostics,
    attacks: file.attacks.map(({ thread, store, load: load2, witness, cycle, stoppedBy, copies }) => ({
      thread,
      store,
      load: load2,
      witness,
      cycle,
      stoppedBy,
      copies
    })),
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
var init_json2 = __esm({
  "src/report/json.ts"() {
    "use strict";
    init_printable();
  }
});

// src/report/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  renderSarif: () => renderSarif
});
function message(text2) {
  return { text: text2.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function artifact(path) {
  if ((0, import_node_path5.isAbsolute)(path)) return { uri: (0, import_node_url.pathToFileURL)(path).href };
  const segments = path.replaceAll(import_node_path5.sep, "/").replace(/^(\.\/)+(?=.)/, "").split("/");
  return { uri: segments.map(encodeURIComponent).join("/") };
}
function location(path, { line, column, endColumn }, text2) {
  return {
    physicalLocation: {
      artifactLocation: artifact(path),
      region: { startLine: line, startColumn: column, endColumn }
    },
    message: text2 === void 0 ? void 0 : message(text2)
  };
}
function codeFlow(path, attack) {
  const { threads, rows } = witnessTable(attack, MOST_STEPS);
  const steps = rows.filter((row) => row.kind === "step");
  return {
    message: message([...describeCycle(attack), concludeCycle(attack)].join(" ")),
    threadFlows: threads.map((thread, column) => ({
      id: thread,
      message: message(`Thread ${thread}`),
      locations: steps.filter((row) => row.column === column).map(({ step, number: number2, text: text2, key }) => ({
        location: location(path, step, `Step ${number2}, ${thread}: ${text2}`),
        executionOrder: number2,
        importance: key ? "essential" : step.action === "local" ? "unimportant" : "important"
      }))
    }))
  };
}
function fixesOf({ path, fences, source }) {
  if (!fences?.edits.length || source === void 0) return void 0;
  const lines = new Lines(source.text);
  const replacements = fences.edits.map((edit) => {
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
  const description = message(`Insert ${describeFences2(fences)}`);
  return [{ description, artifactChanges: [{ artifactLocation: artifact(path), replacements }] }];
}
function attackResult(file, attack, index) {
  const { path, fences } = file;
  const sentences = [
    summarize(attack),
    describeCopies(attack),
    fences && `\`tso-lint fix\` makes the model robust with ${describeFences2(fences)}.`,
    ...fenceNotes(file),
    file.limit?.message,
    file.spin?.message
  ];
  const places = attack.stoppedBy.flatMap((place) => fences?.places[place] ?? []);
  const related = [
    location(path, attack.load, "This load overtakes the store."),
    ...places.map(
      (place) => location(path, place, `A fence ${describePlace(place)}, stops it (cost ${formatCost(place.cost)}).`)
    )
  ];
  return {
    ruleId: "not-robust",
    level: "error",
    message: message(sentences.filter(Boolean).join(" ")),
    locations: [location(path, attack.store, "This store waits in the store buffer.")],
    relatedLocations: related.map((place, id) => ({ id, ...place })),
    codeFlows: [codeFlow(path, attack)],
    // The set is one fix for the whole file. On every result, "apply all" would insert it several times.
    fixes: index === 0 ? fixesOf(file) : void 0
  };
}
function plainResult(ruleId, level, text2, at) {
  return { ruleId, level, message: message(text2), locations: [at] };
}
function diagnosticResult(path, diagnostic) {
  const at = location(diagnostic.path ?? path, diagnostic);
  return plainResult(diagnostic.code, diagnostic.severity, diagnostic.message, at);
}
function resultsOf(file) {
  const { path, verdict, limit, spin } = file;
  const results = [
    ...file.diagnostics.map((diagnostic) => diagnosticResult(path, diagnostic)),
    ...file.attacks.map((attack, index) => attackResult(file, attack, index))
  ];
  const top = location(path, WHOLE_FILE);
  if (verdict === "unknown")
    results.push(plainResult("unknown", "warning", limit?.message ?? RULES.unknown.help, top));
  if (spin?.confirmed === false) results.push(plainResult("spin-unconfirmed", "note", spin.message, top));
  return results;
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
        invocations: [{ executionSuccessful: files.every(({ verdict }) => verdict !== "error") }],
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
var import_node_path5, import_node_url, MOST_STEPS, RULES, WHOLE_FILE;
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_node_url = require("node:url");
    init_package();
    init_lines();
    init_printable();
    init_story();
    MOST_STEPS = 1e3;
    RULES = {
      "not-robust": {
        title: "A load can overtake a buffered store",
        help: "On x86 a store waits in a buffer while later loads of its thread go ahead. Here other threads can tell: the model has an execution that no interleaving matches. `tso-lint fix` inserts the cheapest fences that rule it out."
      },
      unknown: {
        title: "A limit ended the search",
        help: "The model was neither proved robust nor shown not to be. Raise the limit, or make the model smaller."
      },
      "spin-unconfirmed": {
        title: "SPIN did not confirm the verdict",
        help: "The verdict is the built-in engine's alone, because SPIN could not run, finish or decide this model."
      }
    };
    WHOLE_FILE = { line: 1, column: 1 };
  }
});

// src/report/markdown/markup.ts
function oneLine(plain) {
  return printable(plain.length > LONGEST_TEXT2 ? `${plain.slice(0, LONGEST_TEXT2)}\u2026` : plain);
}
function text(plain) {
  return oneLine(plain.replace(/\s*\n\s*/g, " ").trim()).replace(PUNCTUATION, "\\$&").replace(/[&<>]/g, (character) => ENTITIES[character]).replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`);
}
function backticksAround(content, least) {
  let longest = 0;
  for (const [run3] of content.matchAll(/`+/g)) longest = Math.max(longest, run3.length);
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
function paragraphs2(...blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function list(items) {
  return items.map((item) => `- ${item}`).join("\n");
}
function table(header2, rows) {
  const line = (cells) => `| ${cells.map((cell3) => cell3.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header2, header2.map(() => "---"), ...rows].map(line).join("\n");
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
var LONGEST_TEXT2, ZERO_WIDTH_SPACE, LINK_START, PUNCTUATION, ENTITIES;
var init_markup = __esm({
  "src/report/markdown/markup.ts"() {
    "use strict";
    init_printable();
    LONGEST_TEXT2 = 2e3;
    ZERO_WIDTH_SPACE = "&#8203;";
    LINK_START = /@|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
    PUNCTUATION = /[\\`*~|$]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])[(:]|^[-+=#[]|(?<=^\d+)[.)]/gi;
    ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  }
});

// src/report/markdown/attack.ts
function cell2({ step, text: words, key }) {
  const markdown = step.action === "local" ? code(words) : text(words);
  return key ? `**${markdown}**` : markdown;
}
function renderTable({ threads, rows }) {
  const only = (column, markdown) => threads.map((_, index) => index === column ? markdown : "");
  return table(
    ["Step", "Line", ...threads.map(text)],
    rows.map(
      (row) => row.kind === "fold" ? ["\u22EE", "", ...only(0, `_${row.text}_`)] : [String(row.number), String(row.step.line), ...only(row.column, cell2(row))]
    )
  );
}
function renderWitness(attack) {
  const steps = stepNumbers(attack).size;
  const title = steps > FOLDED_STEPS ? `${FOLDED_STEPS} of the ${steps} steps` : `All ${steps} steps`;
  return paragraphs2(
    renderTable(witnessTable(attack, OPEN_STEPS)),
    steps > OPEN_STEPS && folded(title, renderTable(witnessTable(attack, FOLDED_STEPS)))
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
    const words = RELATION_WORDS[relation];
    const lines = index === 0 ? `${words},<br>but overtaken` : words.replace(/(?<=^.{7,}) /, "<br>");
    return `${node(from)} -->|"${lines}"| ${node(to)}`;
  });
  const direction = nodes.length > NODES_IN_A_ROW ? "TB" : "LR";
  const overtaking = "linkStyle 0 stroke:red,stroke-width:3px";
  return codeBlock("mermaid", [`flowchart ${direction}`, ...nodes, ...edges, overtaking].join("\n  "));
}
function renderAttack(attack) {
  return paragraphs2(
    text(describeCopies(attack) ?? ""),
    renderWitness(attack),
    "No interleaving of the threads matches this, since each of these steps must come before the next:",
    renderDiagram(attack),
    folded("The cycle in words", paragraphs2(list(describeCycle(attack).map(text)), concludeCycle(attack)))
  );
}
var OPEN_STEPS, FOLDED_STEPS, NODES_IN_A_ROW;
var init_attack = __esm({
  "src/report/markdown/attack.ts"() {
    "use strict";
    init_printable();
    init_story();
    init_markup();
    OPEN_STEPS = 12;
    FOLDED_STEPS = 100;
    NODES_IN_A_ROW = 5;
  }
});

// src/report/markdown/finding.ts
function findingsOf(file, groups = file.fences?.places.map((_, index) => [index]) ?? []) {
  const attacks = file.attacks.toSorted((a, b) => a.cycle.length - b.cycle.length);
  const findings2 = groups.map((fences) => ({
    fences,
    attacks: attacks.filter(({ stoppedBy }) => stoppedBy.some((fence) => fences.includes(fence)))
  }));
  const stopped = new Set(findings2.flatMap((finding) => finding.attacks));
  const others = attacks.filter((attack) => !stopped.has(attack));
  return [...findings2, ...others.map((attack) => ({ fences: [], attacks: [attack] }))];
}
function describeFence({ fences }, index) {
  const places = fences?.places ?? [];
  const { line, cost } = places[index];
  return `Fence ${index + 1} of ${places.length} (cost ${formatCost(cost)}): line ${line}, ${describePlace(places[index])}.`;
}
function renderFences(file, { fences }) {
  if (file.fences === null || fences.length === 0) return "";
  const { optimal, places } = file.fences;
  const each = fences.map((index) => text(describeFence(file, index)).replace(/^Fence \d+ of \d+/, "**$&**"));
  return [
    ...each,
    ...places.length > 1 ? [`The whole set is ${describeFences2(file.fences)}: apply all of it.`] : [],
    optimal ? "No fix costs less." : "A cheaper fix may exist."
  ].join(" ");
}
function findingParts(file, finding, remedy = "") {
  const [first, ...others] = finding.attacks;
  const opening = first ? [
    { rank: 0, markdown: `**${text(summarize(first))}**` },
    { rank: 1, markdown: renderAttack(first) }
  ] : [];
  return [
    ...opening,
    { rank: 0, markdown: renderFences(file, finding) },
    { rank: 0, markdown: remedy },
    ...others.map((attack) => ({
      rank: 2,
      markdown: folded(
        `Also stopped: the load on line ${attack.load.line} overtakes the store on line ${attack.store.line}`,
        paragraphs2(text(summarize(attack)), renderAttack(attack))
      )
    }))
  ];
}
function renderMessage(message2) {
  const pieces = message2.split(/(?<=^|\s)`([^`\n]+)`(?=$|[\s.,;:?)])/);
  return pieces.map((piece, index) => index % 2 === 1 ? code(piece) : text(piece)).reduce((joined, piece) => joined + (/^[.,;:?)]|^$/.test(piece) || joined === "" ? "" : " ") + piece);
}
function renderDiagnostic(file, diagnostic) {
  const { severity, message: message2, line, column, excerpt: excerpt2, path = file.path } = diagnostic;
  const heading = `**${severity === "error" ? "Error" : "Warning"}** at ${code(`${path}:${line}:${column}`)}`;
  return paragraphs2(
    `${heading}: ${renderMessage(message2)} (${code(diagnostic.code)})`,
    excerpt2 !== void 0 && codeBlock("text", `${line} | ${printable(excerpt2.replaceAll("	", " "))}`)
  );
}
var init_finding = __esm({
  "src/report/markdown/finding.ts"() {
    "use strict";
    init_printable();
    init_story();
    init_attack();
    init_markup();
  }
});

// src/report/markdown/fit.ts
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
  return paragraphs2(
    ...present.map((part) => kept.get(part)),
    missing > 0 && `_${plural(missing, "part")} left out for lack of room. The JSON report has everything._`
  );
}
var ROOM_FOR_NOTE;
var init_fit = __esm({
  "src/report/markdown/fit.ts"() {
    "use strict";
    init_story();
    init_markup();
    ROOM_FOR_NOTE = 200;
  }
});

// src/report/patch.ts
function fencedBytes({ source, fences }) {
  if (source === void 0 || fences === null || fences.edits.length === 0) return void 0;
  return encode({ ...source, text: applyEdits(source.text, fences.edits) });
}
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
function filePatch(file) {
  const fenced = fencedBytes(file);
  if (fenced === void 0 || file.source === void 0) return [];
  const { hunks } = (0, import_diff.structuredPatch)("", "", byteString(encode(file.source)), byteString(fenced), "", "", {
    context: 3
  });
  return [
    `--- ${quotePath(`a/${file.path}`)}`,
    `+++ ${quotePath(`b/${file.path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines
    ])
  ];
}
function renderPatch({ files }) {
  const lines = files.flatMap(filePatch);
  return Buffer.from(lines.map((line) => `${line}
`).join(""), "latin1");
}
var import_diff;
var init_patch = __esm({
  "src/report/patch.ts"() {
    "use strict";
    import_diff = require("./packages/diff.cjs");
    init_encoding();
    init_model();
  }
});

// src/report/markdown/patch.ts
function isHarmless(line) {
  const visible = line.replace(/\t|\r$/g, " ");
  return printable(visible) === visible && !visible.trimStart().startsWith("::");
}
function encodedCommand(patch2) {
  const lines = patch2.toString("base64").replace(/.{1,76}/g, "$&\n");
  return codeBlock("sh", `base64 --decode <<'END' | git apply
${lines}END`);
}
function renderPatchSection(report, medium) {
  const patch2 = Buffer.from(renderPatch(report));
  if (patch2.length === 0) return "";
  const isText = (0, import_node_buffer.isUtf8)(patch2) && !patch2.includes(0);
  const harmless = patch2.toString().split("\n").every(isHarmless);
  const shown = isText && (harmless || medium === "github");
  const copiesWell = isText && harmless && !patch2.includes("\r");
  return paragraphs2(
    "### Patch",
    shown && "This inserts every fence. Save it to a file and run `git apply` on that.",
    shown && codeBlock("diff", patch2.toString()),
    !copiesWell && folded("A command that applies the patch and keeps every byte and line end", encodedCommand(patch2))
  );
}
var import_node_buffer;
var init_patch2 = __esm({
  "src/report/markdown/patch.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_patch();
    init_printable();
    init_markup();
  }
});

// src/report/markdown/report.ts
var report_exports = {};
__export(report_exports, {
  renderMarkdown: () => renderMarkdown,
  renderSummary: () => renderSummary
});
function verdictOf({ verdict, parameterized: parameterized2 }) {
  const scope = parameterized2 && verdict === "robust" ? " for any number of copies" : "";
  return `${MARKS[verdict]} ${VERDICT_WORDS[verdict]}${scope}`;
}
function renderOverview(files) {
  const row = (file) => [
    code(file.path),
    verdictOf(file),
    file.fences?.places.length ? describeFences2(file.fences) : "",
    file.engines.join(", ")
  ];
  return paragraphs2(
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
    const paths = group.slice(0, MOST_PATHS2).map(({ path }) => code(path));
    const more = group.length > MOST_PATHS2 ? ` and ${group.length - MOST_PATHS2} more` : "";
    const sentence = `${files.length > 1 ? `${paths.join(", ")}${more}: ` : ""}${renderMessage(message2)}`;
    return { rank: RANK.overview, markdown: group[0].spin?.confirmed ? sentence : warning(sentence) };
  });
}
function fileParts(file, findings2) {
  const { path, limit, diagnostics, fences } = file;
  if (file.verdict === "robust" && !limit && diagnostics.length === 0) return [];
  const opening = paragraphs2(
    `### ${code(path)}: ${VERDICT_WORDS[file.verdict]}`,
    limit && warning(renderMessage(limit.message)),
    list(fences?.places.map((_, index) => text(describeFence(file, index))) ?? []),
    fenceNotes(file).map(text).join(" ")
  );
  return [
    { rank: RANK.file, markdown: opening },
    ...diagnostics.map((diagnostic) => ({
      rank: diagnostic.severity === "error" ? RANK.file : RANK.finding,
      markdown: renderDiagnostic(file, diagnostic)
    })),
    ...findings2.map((finding) => ({
      rank: RANK.finding,
      markdown: paragraphs2(...findingParts(file, finding).map(({ markdown }) => markdown))
    }))
  ];
}
function renderSummary(report, layout) {
  const { medium, maxBytes, notes = [], findings: findings2 = findingsOf } = layout;
  const files = report.files.toSorted(
    (a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict)
  );
  return fit(
    [
      { rank: RANK.heading, markdown: `## tso-lint checked ${describeTotals(files)}` },
      ...notes.map((markdown) => ({ rank: RANK.heading, markdown })),
      { rank: RANK.overview, markdown: renderOverview(files) },
      ...spinParts(files),
      ...files.flatMap((file) => fileParts(file, findings2(file))),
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
var RANK, MOST_ROWS, MOST_PATHS2, MARKS, WORST_FIRST;
var init_report2 = __esm({
  "src/report/markdown/report.ts"() {
    "use strict";
    init_story();
    init_finding();
    init_fit();
    init_markup();
    init_patch2();
    RANK = { heading: 0, patch: 1, overview: 2, file: 3, finding: 4 };
    MOST_ROWS = 100;
    MOST_PATHS2 = 5;
    MARKS = {
      error: "\u26D4",
      "not-robust": "\u274C",
      unknown: "\u2753",
      robust: "\u2705"
    };
    WORST_FIRST = Object.keys(MARKS);
  }
});

// src/cli/verdicts.ts
function checkOptions(values) {
  return {
    engine: values.engine ?? DEFAULT_OPTIONS.engine,
    allAttacks: values["all-attacks"] ?? DEFAULT_OPTIONS.allAttacks,
    parameterized: values.parameterized ?? DEFAULT_OPTIONS.parameterized,
    timeout: values.timeout ?? DEFAULT_OPTIONS.timeout,
    maxMemory: values["max-memory"] ?? DEFAULT_OPTIONS.maxMemory
  };
}
async function checkInputs(inputs, values) {
  const options = checkOptions(values);
  const { progress, log, stop } = showProgress(inputs);
  const context = { jobs: values.jobs, progress };
  if (options.engine === "builtin") return checkAll(inputs, options, context).finally(stop);
  const spin = (await Promise.resolve().then(() => (init_engine3(), engine_exports))).createSpinEngine({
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
      return (await Promise.resolve().then(() => (init_json2(), json_exports2))).renderJson(report, { statistics: stats });
    case "sarif":
      return (await Promise.resolve().then(() => (init_sarif(), sarif_exports))).renderSarif(report);
    case "markdown":
      return (await Promise.resolve().then(() => (init_report2(), report_exports))).renderMarkdown(report);
  }
}
async function printReport(stream, files, values, advice = []) {
  write(stream, await render(stream, files, values, advice));
}
var init_verdicts = __esm({
  "src/cli/verdicts.ts"() {
    "use strict";
    init_batch();
    init_clean_up();
    init_options();
    init_text();
    init_progress();
    init_streams();
  }
});

// src/cli/check.ts
var check_exports = {};
__export(check_exports, {
  check: () => check
});
async function check(commandLine2) {
  const { paths, values } = commandLine2;
  const files = await checkEntries(await loadModels(paths, values.costs), values);
  await printReport(STDOUT, files, values, fixAdvice(files, commandLine2));
  return exitStatus(files);
}
var init_check2 = __esm({
  "src/cli/check.ts"() {
    "use strict";
    init_advice();
    init_models();
    init_status();
    init_streams();
    init_verdicts();
  }
});

// src/cli/replace-file.ts
function keepOwner(descriptor, { uid, gid }) {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}
function fill(descriptor, bytes, like) {
  try {
    fs.writeFileSync(descriptor, bytes);
    keepOwner(descriptor, like);
    fs.fchmodSync(descriptor, like.mode & 4095);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
function replace(target, before, after) {
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = (0, import_node_path6.join)(
    (0, import_node_path6.dirname)(target),
    `.tso-lint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  );
  const descriptor = fs.openSync(temporary, "wx", 384);
  try {
    fill(descriptor, after, stats);
    if (!fs.readFileSync(target).equals(before)) {
      throw new ToolError(
        "file-changed",
        "The file changed during the check, so it was left alone. Run fix again."
      );
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
function replaceFile(path, before, after) {
  try {
    replace(fs.realpathSync(path), before, after);
  } catch (error) {
    if (error instanceof ToolError) throw error;
    throw new ToolError(
      "write-failed",
      `Cannot write the fences: ${reasonOf(error)}. The file is unchanged.`
    );
  }
}
var fs, import_node_path6;
var init_replace_file = __esm({
  "src/cli/replace-file.ts"() {
    "use strict";
    fs = __toESM(require("node:fs"), 1);
    import_node_path6 = require("node:path");
    init_diagnostic();
    init_system();
  }
});

// src/cli/fix.ts
var fix_exports = {};
__export(fix_exports, {
  fix: () => fix
});
function realPath(path) {
  try {
    return (0, import_node_fs7.realpathSync)(path);
  } catch {
    return (0, import_node_path7.resolve)(path);
  }
}
function failed({ path, diagnostics }, { code: code2, message: message2 }) {
  return errorReport(path, [...diagnostics, fileDiagnostic("error", code2, message2)]);
}
function refuseFoundLink(entry, file) {
  if (!("input" in entry && entry.isFoundLink && file.fences?.edits.length)) return file;
  const message2 = "This symbolic link needs fences. To write through it, name it on the command line.";
  return failed(file, new ToolError("unnamed-link", message2));
}
function fixFile(entry, file) {
  const fenced = fencedBytes(file);
  if (fenced === void 0 || !("input" in entry)) return file;
  try {
    replaceFile(file.path, entry.input.bytes, fenced);
    return { ...file, fixed: true };
  } catch (error) {
    if (error instanceof ToolError) return failed(file, error);
    throw error;
  }
}
function fixFiles(entries, files) {
  return withCleanUp(async () => {
    const results = [];
    for (const [index, file] of files.entries()) {
      results.push(fixFile(entries[index], file));
      await new Promise((resolve4) => setImmediate(resolve4));
    }
    return results;
  });
}
function fixStandardInput(entry, file) {
  const fenced = fencedBytes(file);
  if ("input" in entry && entry.input.bytes.length <= LIMITS.fileBytes)
    write(STDOUT, fenced ?? entry.input.bytes);
  return fenced === void 0 ? file : { ...file, fixed: true };
}
function patchPath(path) {
  return path === STDIN ? path : (0, import_node_path7.relative)(".", realPath(path)).split(import_node_path7.sep).join("/");
}
async function printPatch(files, { color }) {
  const patched = files.filter(({ fences }) => fences?.edits.length).map((file) => ({ ...file, path: patchPath(file.path) }));
  if (patched.some(({ path }) => path.startsWith("../"))) {
    complain(
      "git apply refuses paths outside the current directory. Make the patch from one that holds them."
    );
  }
  if (terminalOf(STDOUT) === void 0) return write(STDOUT, renderPatch({ files: patched }));
  const { colours } = await pageFor(STDOUT, color);
  const paints = {
    "+": colours.green,
    "-": colours.red,
    "@": colours.cyan
  };
  const readable = patched.map((file) => ({
    ...file,
    source: file.source && { text: file.source.text, encoding: "utf-8", bom: false }
  }));
  const lines = Buffer.from(renderPatch({ files: readable })).toString().split(/\r?\n/).slice(0, -1);
  const show = (line) => (paints[line[0]] ?? String)(line.split("	").map(printable).join("	"));
  write(STDOUT, joinLines(lines.map(show)));
}
async function fix({ paths, values }) {
  const isFilter = paths.includes("-") && !values.diff;
  if (isFilter && paths.length > 1) {
    throw new UsageError("'-' sends the fixed model to standard output, so it must be the only path.", "fix");
  }
  const entries = await loadModels(paths, values.costs, realPath);
  const checked = await checkEntries(entries, values);
  let files = checked.map((file, index) => refuseFoundLink(entries[index], file));
  if (values.diff) await printPatch(files, values);
  else files = isFilter ? [fixStandardInput(entries[0], files[0])] : await fixFiles(entries, files);
  const brief = values.diff && !values.verbose && (values.format ?? "text") === "text";
  await printReport(
    values.diff || isFilter ? STDERR : STDOUT,
    brief ? files.map((file) => ({ ...file, attacks: [] })) : files,
    values
  );
  return exitStatus(files);
}
var import_node_fs7, import_node_path7;
var init_fix = __esm({
  "src/cli/fix.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    init_clean_up();
    init_report();
    init_diagnostic();
    init_patch();
    init_printable();
    init_limits();
    init_arguments();
    init_models();
    init_read_file();
    init_replace_file();
    init_status();
    init_streams();
    init_verdicts();
  }
});

// src/fences/sample-execution.ts
function sampleExecution(program, steps, random, visits) {
  const values = /* @__PURE__ */ new Map();
  const memory = {
    load: (address2) => values.get(address2) ?? initialValue(program, address2),
    store: (address2, value2) => values.set(address2, value2)
  };
  const running = instancesOf(program).map(
    ({ thread, copy }) => new Runner(program.threads[thread], copy, memory, visits[thread])
  );
  for (let step = 0; step < steps && running.length > 0; step++) {
    const index = random(running.length);
    running[index].takeTurn(random);
    if (running[index].hasEnded()) running.splice(index, 1)[0].finish();
  }
  for (const runner of running) runner.finish();
}
var LONGEST_SECTION, Runner;
var init_sample_execution = __esm({
  "src/fences/sample-execution.ts"() {
    "use strict";
    init_control_flow();
    init_expression();
    init_program();
    LONGEST_SECTION = 500;
    Runner = class {
      constructor(thread, self, memory, visits) {
        this.thread = thread;
        this.self = self;
        this.memory = memory;
        this.visits = visits;
        this.outgoing = edgesOf(thread).outgoing;
        this.label = thread.initial;
        this.registers = thread.registers.map(({ initial }) => initial);
        this.checkpoint = { label: this.label, registers: [...this.registers] };
        visits[this.label]++;
      }
      thread;
      self;
      memory;
      visits;
      outgoing;
      label;
      registers;
      checkpoint;
      /** The labels reached since the checkpoint, in this attempt and in the blocked one that got furthest. */
      path = [];
      furthest = [];
      /** The stores of the open locked section, which take effect at its `unlock`. */
      section;
      turnsOwed = 0;
      /** A locked section runs in one turn and is paid for in the next ones, so that it starves no other thread. */
      takeTurn(random) {
        if (this.turnsOwed > 0) {
          this.turnsOwed--;
          return;
        }
        for (; ; this.turnsOwed++) {
          if (this.turnsOwed === LONGEST_SECTION || !this.step(random)) this.goBack();
          if (this.section === void 0) return;
        }
      }
      hasEnded() {
        return this.outgoing[this.label].length === 0;
      }
      finish() {
        if (!this.hasEnded() && this.furthest.length > this.path.length) this.path = this.furthest;
        this.commit();
      }
      step(random) {
        const { transitions } = this.thread;
        const enabled = this.outgoing[this.label].filter((index) => this.allows(transitions[index].instruction));
        if (enabled.length === 0) return false;
        const { instruction, to } = transitions[enabled[random(enabled.length)]];
        this.label = to;
        this.path.push(to);
        this.execute(instruction);
        return true;
      }
      allows(instruction) {
        if (instruction.kind === "assert") return this.valueOf(instruction.condition) !== 0;
        if (instruction.kind === "lock") return this.section === void 0;
        return instruction.kind !== "unlock" || this.section !== void 0;
      }
      execute(instruction) {
        if (instruction.kind === "assign") {
          this.registers[instruction.register] = this.valueOf(instruction.value);
        } else if (instruction.kind === "load") {
          const address2 = this.valueOf(instruction.address);
          this.registers[instruction.register] = this.section?.get(address2) ?? this.memory.load(address2);
        } else if (instruction.kind === "store") {
          const store = [this.valueOf(instruction.address), this.valueOf(instruction.value)];
          if (this.section) this.section.set(...store);
          else this.publish([store]);
        } else if (instruction.kind === "lock") {
          this.section = /* @__PURE__ */ new Map();
        } else if (instruction.kind === "unlock") {
          this.publish(this.section ?? []);
          this.section = void 0;
        }
      }
      valueOf(expression) {
        return evaluate(expression, this.registers, this.self);
      }
      publish(stores) {
        for (const [address2, value2] of stores) this.memory.store(address2, value2);
        this.commit();
      }
      commit() {
        for (const label of this.path) this.visits[label]++;
        this.path = [];
        this.furthest = [];
        this.checkpoint = { label: this.label, registers: [...this.registers] };
      }
      goBack() {
        if (this.section === void 0 && this.path.length > this.furthest.length) this.furthest = this.path;
        this.path = [];
        this.section = void 0;
        this.label = this.checkpoint.label;
        this.registers = [...this.checkpoint.registers];
      }
    };
  }
});

// src/fences/costs/print.ts
function printCostMap(program, costs, format) {
  const threads = program.threads.map((thread, index) => ({
    name: thread.name,
    pairs: pairsOf(thread, costs[index])
  }));
  if (format === "csv") {
    const rows = threads.flatMap(
      ({ name, pairs }) => pairs.map(([key, cost]) => `${csvCell(name)},${csvCell(key)},${cost}
`)
    );
    return `thread,label,cost
${rows.join("")}`;
  }
  const members = threads.map(({ name, pairs }) => [name, jsonObject(pairs, "    ")]);
  const fields = { version: 1, default: DEFAULT_COST, costs: jsonObject(members, "  ") };
  return `${jsonObject(Object.entries(fields), "")}
`;
}
function pairsOf({ places }, costs) {
  const pairs = /* @__PURE__ */ new Map();
  places.forEach((place, index) => {
    const first = pairs.get(place.name);
    if (first !== costs[index])
      pairs.set(first === void 0 ? place.name : positionKey(place), costs[index]);
  });
  return [...pairs];
}
function jsonObject(members, indent2) {
  const lines = members.map(([key, value2]) => `
${indent2}  ${JSON.stringify(key)}: ${value2}`);
  return lines.length === 0 ? "{}" : `{${lines.join(",")}
${indent2}}`;
}
function csvCell(text2) {
  return /[",]/.test(text2) ? `"${text2.replaceAll('"', '""')}"` : text2;
}
var init_print = __esm({
  "src/fences/costs/print.ts"() {
    "use strict";
    init_cost_map();
    init_keys();
  }
});

// src/fences/profile.ts
function profileProgram(program, options = {}) {
  const instance = instantiate(program, () => COPIES_OF_ANY);
  const { seed = DEFAULT_SEED, runs = DEFAULT_RUNS, steps = defaultSteps(instance) } = options;
  const random = seededRandom(seed);
  const visits = program.threads.map(({ labels }) => new Float64Array(labels.length));
  for (let run3 = 0; run3 < runs; run3++) sampleExecution(instance, steps, random, visits);
  return program.threads.map(({ places }, thread) => places.map(({ label }) => visits[thread][label]));
}
function defaultSteps(program) {
  const size = instancesOf(program).reduce(
    (sum, { thread }) => sum + program.threads[thread].transitions.length,
    0
  );
  return Math.min(Math.max(1e4, 4 * size), 4e5);
}
function seededRandom(seed) {
  let state = Math.imul(seed, 2654435769);
  return (bound) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return Math.floor(state / 2 ** 32 * bound);
  };
}
var DEFAULT_SEED, DEFAULT_RUNS, COPIES_OF_ANY;
var init_profile = __esm({
  "src/fences/profile.ts"() {
    "use strict";
    init_program();
    init_sample_execution();
    init_print();
    DEFAULT_SEED = 1;
    DEFAULT_RUNS = 100;
    COPIES_OF_ANY = 3;
  }
});

// src/cli/convert.ts
async function convertFile(name, conversion) {
  const file = readFile(name, "model");
  if (!file.ok) return file;
  const source = decode(file.value.bytes);
  if (!source.ok) return source;
  const model = await readModel(file.value.path, source.value.text);
  if (!model.ok) return model;
  const result = conversion(model.value.program);
  return { ...result, diagnostics: [...model.diagnostics, ...result.diagnostics] };
}
async function convert({ command: command2, paths, values }, conversion) {
  if (paths.length !== 1) throw new UsageError(`${command2} takes exactly one file.`, command2);
  const result = await convertFile(paths[0], conversion);
  const path = paths[0] === "-" ? STDIN : paths[0];
  write(STDERR, renderDiagnostics(path, result.diagnostics, await pageFor(STDERR, values.color)));
  if (!result.ok) return EXIT_STATUS.error;
  write(STDOUT, result.value);
  return 0;
}
var init_convert = __esm({
  "src/cli/convert.ts"() {
    "use strict";
    init_text();
    init_encoding();
    init_read4();
    init_arguments();
    init_read_file();
    init_status();
    init_streams();
  }
});

// src/cli/profile.ts
var profile_exports = {};
__export(profile_exports, {
  profile: () => profile
});
function profile(commandLine2) {
  const { seed, format = "json" } = commandLine2.values;
  return convert(commandLine2, (program) => ({
    ok: true,
    value: printCostMap(program, profileProgram(program, { seed }), format),
    diagnostics: []
  }));
}
var init_profile2 = __esm({
  "src/cli/profile.ts"() {
    "use strict";
    init_profile();
    init_convert();
  }
});

// src/attacks/instrument-flatten.ts
function flatten(model) {
  const { original, threads, goal } = model;
  const stride = strideFor(model);
  const names = new FreshNames(new Set(original.shared.map(({ name }) => name)));
  const declare = (name, address2) => [
    name,
    { name: names.take(name), address: address2, length: 1, isArray: false, initial: 0 }
  ];
  const layout = Object.fromEntries([
    ...PLANES.slice(1).map((plane, index) => declare(plane, (index + 1) * stride)),
    ...VARIABLES.map((name, index) => declare(name, PLANES.length * stride + index))
  ]);
  const flat = threads.map((code2, index) => flattenThread(original.threads[index], code2, layout));
  if (goal !== void 0) flat.push(observer2(original, goal, layout));
  const shared = [...original.shared, ...Object.values(layout)];
  return { program: { ...original, shared, threads: flat }, stride, success: layout.success.name };
}
function strideFor(model) {
  const declared = model.original.shared.flatMap(
    ({ address: address2, length }) => Array.from({ length }, (_, offset) => address2 + offset)
  );
  const constants2 = [...addressesOf2(model)].filter((address2) => address2 !== void 0);
  const known = /* @__PURE__ */ new Set([...VARIABLES.keys(), ...declared, ...constants2]);
  const collides = (stride2) => [...known].some((address2) => PLANES.some((_, plane) => known.has(address2 + (plane + 1) * stride2 | 0)));
  let stride = 4e8;
  while (collides(stride)) stride -= 1000003;
  return stride;
}
function flattenThread(thread, { labels, rules }, layout) {
  const writer = new Writer(thread.registers, layout);
  for (const { label, mode } of labels) {
    writer.addLabel(mode === "original" ? thread.labels[label] : `${mode}_${thread.labels[label]}`);
  }
  for (const rule2 of rules) {
    const { span, instruction } = thread.transitions[rule2.origin];
    const [before, after] = [rule2.from, rule2.to].map((label) => labels[label].locked);
    const body = writer.instructionsFor(rule2);
    const needsLock = !before && body.length > 1 && isShared(rule2);
    if (!before && (after || needsLock)) body.unshift({ kind: "lock" });
    if (!after && (before || needsLock)) body.push({ kind: "unlock" });
    writer.connect(rule2.from, body.length > 0 ? body : [instruction], rule2.to, span);
  }
  return { ...thread, ...writer.code };
}
function observer2({ threads }, goal, layout) {
  const { span } = threads[0];
  const writer = new Writer([], layout);
  const body = writer.instructionsFor({ guards: [goal], effects: [set(variable("success"), number(1))] });
  writer.connect(
    writer.addLabel("watch"),
    [{ kind: "lock" }, ...body, { kind: "unlock" }],
    writer.addLabel("found"),
    span
  );
  return {
    name: new FreshNames(new Set(threads.map(({ name }) => name))).take("observer"),
    span,
    ...writer.code
  };
}
var Writer;
var init_instrument_flatten = __esm({
  "src/attacks/instrument-flatten.ts"() {
    "use strict";
    init_fresh_names();
    init_instrumented();
    Writer = class {
      constructor(registers, layout) {
        this.layout = layout;
        this.registers = [...registers];
        this.registerNames = new FreshNames(new Set(registers.map(({ name }) => name)));
        this.firstTemporary = registers.length;
      }
      layout;
      labels = [];
      transitions = [];
      registers;
      labelNames = new FreshNames(/* @__PURE__ */ new Set());
      registerNames;
      firstTemporary;
      get code() {
        const { labels, transitions, registers } = this;
        return { labels, transitions, registers, initial: 0, places: [] };
      }
      addLabel(name) {
        return this.labels.push(this.labelNames.take(name)) - 1;
      }
      connect(start, instructions, end, span) {
        let from = start;
        instructions.forEach((instruction, index) => {
          const to = index === instructions.length - 1 ? end : this.addLabel(`${this.labels[start]}_x`);
          this.transitions.push({ from, to, instruction, span });
          from = to;
        });
      }
      instructionsFor({ guards = [], effects = [] }) {
        const instructions = [];
        let nextTemporary = this.firstTemporary;
        const addressOf = (location2) => {
          if (location2.kind === "variable") return this.constant(location2.variable);
          const address2 = read(location2.address);
          if (location2.plane === "memory") return address2;
          return { kind: "binary", operator: "+", left: this.constant(location2.plane), right: address2 };
        };
        const read = (term) => {
          if ("expression" in term) return term.expression;
          if (term.kind === "register") return term;
          if (term.kind === "binary") return { ...term, left: read(term.left), right: read(term.right) };
          const address2 = addressOf(term);
          const register2 = nextTemporary++;
          this.registers[register2] ??= { name: this.registerNames.take("aux"), initial: 0 };
          instructions.push({ kind: "load", register: register2, address: address2 });
          return { kind: "register", register: register2 };
        };
        for (const guard of guards) instructions.push({ kind: "assert", condition: read(guard) });
        for (const { target, value: value2 } of effects) {
          if (target.kind !== "register") {
            instructions.push({ kind: "store", address: addressOf(target), value: read(value2) });
          } else if (value2.kind === "cell") {
            instructions.push({ kind: "load", register: target.register, address: addressOf(value2) });
          } else instructions.push({ kind: "assign", register: target.register, value: read(value2) });
        }
        return instructions;
      }
      constant(key) {
        return { kind: "constant", value: this.layout[key].address, name: this.layout[key].name };
      }
    };
  }
});

// src/engines/coverability/pnml.ts
function xml(text2) {
  const printable2 = text2.replace(/[\u0000-\u001f\ufffe\uffff]/g, "\uFFFD");
  return printable2.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function addNet(page, net, prefix, attacker) {
  const shared = (id) => id === GOAL ? "success" : page.place(`${prefix}s${id}`, `${attacker} attacks: shared state ${id}`);
  const local = (place) => place === void 0 ? [] : [
    page.place(
      `${prefix}l${place}`,
      `${attacker} attacks: ${net.threadOf(place)} in local state ${place}`
    )
  ];
  page.transition(["start"], [shared(0)]);
  for (const place of net.initialPlaces) page.transition([], local(place));
  net.known.forEach((known, id) => {
    if (known === void 0) return;
    for (const [place, transitions] of [[void 0, known.own], ...known.byPlace]) {
      for (const to of transitions)
        page.transition([shared(id), ...local(place)], [shared(to.shared), ...local(to.place)]);
    }
  });
}
function buildPage(program) {
  const limits = { deadline: now() + SECONDS * 1e3, maxBytes: MEBIBYTES * 2 ** 20 };
  const compiled = new CompiledProgram(program, new Meter(limits, { states: 0, peakBytes: 0 }));
  const page = new Page();
  page.place("start", "no attacker chosen yet", 1);
  page.place("success", "an attack has succeeded");
  for (const goal of controlFlowGoals(program)) {
    compiled.roles.forEach(({ members }, role) => {
      if (!members.some(({ thread }) => thread === goal.thread)) return;
      const coverability = new Coverability(
        new StateSpace(compiled, slotsOf(compiled, 1)),
        compiled.attacker(role, goal)
      );
      while (coverability.advance(2048)) compiled.meter.check();
      addNet(page, coverability.net, `a${goal.thread}r${role}`, program.threads[goal.thread].name);
    });
  }
  return page;
}
function toPnml(program) {
  let page;
  try {
    page = buildPage(program);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    throw new ToolError(
      "net-too-large",
      `The Petri net was not complete within ${SECONDS} s and ${MEBIBYTES} MiB. Bound the model's counters, or use fewer fixed threads.`
    );
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">',
    '  <net id="robustness" type="http://www.pnml.org/version-2009/grammar/ptnet">',
    `    <name><text>${xml(program.name)}</text></name>`,
    '    <toolspecific tool="tso-lint" version="1"><target><place idref="success"><text>1</text></place></target></toolspecific>',
    '    <page id="page">',
    ...page.lines().map((line) => `      ${line}`),
    "    </page>",
    "  </net>",
    "</pnml>",
    ""
  ].join("\n");
}
var SECONDS, MEBIBYTES, Page;
var init_pnml = __esm({
  "src/engines/coverability/pnml.ts"() {
    "use strict";
    init_candidates();
    init_diagnostic();
    init_compiled_program();
    init_meter();
    init_state_space();
    init_strategies();
    init_engine();
    init_karp_miller();
    init_net();
    SECONDS = 60;
    MEBIBYTES = 128;
    Page = class {
      places = /* @__PURE__ */ new Map();
      transitions = [];
      place(id, name, tokens = 0) {
        const marking = tokens > 0 ? `<initialMarking><text>${tokens}</text></initialMarking>` : "";
        this.places.set(id, `<place id="${id}"><name><text>${xml(name)}</text></name>${marking}</place>`);
        return id;
      }
      transition(inputs, outputs) {
        const id = `t${this.transitions.length}`;
        const arcs = [
          ...inputs.map((place, i) => `<arc id="${id}i${i}" source="${place}" target="${id}"/>`),
          ...outputs.map((place, i) => `<arc id="${id}o${i}" source="${id}" target="${place}"/>`)
        ];
        this.transitions.push(`<transition id="${id}"/>${arcs.join("")}`);
      }
      lines() {
        return [...this.places.values(), ...this.transitions];
      }
    };
  }
});

// src/syntax/print.ts
function printExpression(expression, thread) {
  return printWithin(0, expression, thread);
}
function printWithin(precedence, expression, spelling) {
  switch (expression.kind) {
    case "constant":
      return spelling.constant?.(expression) ?? expression.name ?? String(expression.value);
    case "register":
      return spelling.registers[expression.register].name;
    case "self":
      return "self";
    case "unary": {
      const operand = printWithin(UNARY, expression.operand, spelling);
      return expression.operator + (operand.startsWith("-") ? `(${operand})` : operand);
    }
    case "binary": {
      const { operator, left, right } = expression;
      const own = PRECEDENCE[operator];
      const text2 = `${printWithin(own, left, spelling)} ${operator} ${printWithin(own + 1, right, spelling)}`;
      return own < precedence ? `(${text2})` : text2;
    }
  }
}
function printInstruction(instruction, thread) {
  const [first, second] = expressionsOf(instruction).map((expression) => printExpression(expression, thread));
  switch (instruction.kind) {
    case "load":
      return `${thread.registers[instruction.register].name} <- mem[${first}]`;
    case "store":
      return `mem[${first}] <- ${second}`;
    case "assign":
      return `${thread.registers[instruction.register].name} <- ${first}`;
    case "assert":
      return `assert ${first}`;
    default:
      return instruction.kind;
  }
}
function printProgram(program) {
  const sharedNames = legalNames(
    program.shared.map(({ name }) => name),
    "value"
  );
  const renamed = new Map(
    program.shared.map(({ name, address: address2 }, index) => [`${address2} ${name}`, sharedNames[index]])
  );
  const nameOf = (leaf) => leaf.kind === "constant" && leaf.name !== void 0 ? renamed.get(`${leaf.value} ${leaf.name}`) : void 0;
  const pinned = !isAllocatedInOrder(program.shared) || program.threads.some((thread) => looseAddresses(thread, (leaf) => nameOf(leaf) !== void 0).length > 0);
  const declarations = program.shared.map(
    ({ address: address2, length, isArray, initial }, index) => `shared ${sharedNames[index]}${isArray || length > 1 ? `[${length}]` : ""}${pinned ? ` @ ${address2}` : ""}${printInitial(initial)}
`
  );
  const threadNames = legalNames(
    program.threads.map(({ name }) => name),
    "label"
  );
  const taken = new Set(sharedNames);
  const threads = program.threads.map(
    (thread, index) => printThread(
      { ...thread, name: threadNames[index] },
      taken,
      (constant3) => nameOf(constant3) ?? String(constant3.value)
    )
  );
  return [`program ${legalNames([program.name], "label")[0]}
${declarations.join("")}`, ...threads].join(
    "\n"
  );
}
function printThread(thread, sharedNames, constant3) {
  const labels = legalNames(thread.labels, "label");
  const names = legalNames(
    thread.registers.map(({ name }) => name),
    "value",
    sharedNames
  );
  const spelling = { registers: names.map((name) => ({ name })), constant: constant3 };
  const registers = thread.registers.map(({ initial }, index) => names[index] + printInitial(initial));
  const copies = thread.copies === void 0 ? "" : `[${thread.copies === "any" ? "*" : thread.copies}]`;
  return [
    `thread ${thread.name}${copies}`,
    ...registers.length > 0 ? [`regs ${registers.join(", ")}`] : [],
    `init ${labels[thread.initial]}`,
    "begin",
    ...thread.transitions.map(
      ({ from, to, instruction }) => `  ${labels[from]}: ${printInstruction(instruction, spelling)}; goto ${labels[to]};`
    ),
    "end\n"
  ].join("\n");
}
function printInitial(value2) {
  return value2 === 0 ? "" : ` = ${value2}`;
}
function isAllocatedInOrder(shared) {
  return shared.every(
    ({ address: address2 }, index) => address2 === (index === 0 ? 1 : shared[index - 1].address + shared[index - 1].length)
  );
}
function legalNames(names, role, taken) {
  const legalized = names.map((name) => {
    const legal = (/^\w+'*$/.test(name) ? name : name.normalize().replace(/[^\p{L}\d_']|'+(?=[^'])|^'/gu, "_")) || "_";
    let free = role === "value" && /^(\d|(true|false|self|init|begin)$)/i.test(legal) ? `_${legal}` : legal;
    while (taken?.has(free)) free = `_${free}`;
    return free;
  });
  const kept = new Set(names.filter((name, index) => name === legalized[index]));
  const fresh = new FreshNames(kept, taken);
  return names.map((name, index) => kept.delete(name) ? name : fresh.take(legalized[index]));
}
var UNARY;
var init_print2 = __esm({
  "src/syntax/print.ts"() {
    "use strict";
    init_program();
    init_addresses2();
    init_fresh_names();
    init_precedence();
    UNARY = 10;
  }
});

// src/syntax/dot.ts
function quote3(text2) {
  const escaped = text2.replace(/["\\]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;");
  return `"${escaped.replace(/[^ -~\u00a0-\uffff]/g, "?")}"`;
}
function cluster(thread, index) {
  const { name, copies, labels, initial, transitions } = thread;
  const node = (label) => `t${index}_${label}`;
  return [
    `  subgraph cluster_${index} {`,
    `    label=${quote3(copies === void 0 ? name : `${name}[${copies === "any" ? "*" : copies}]`)};`,
    ...labels.map(
      (text2, label) => `    ${node(label)} [label=${quote3(text2)}${label === initial ? ", style=bold" : ""}];`
    ),
    ...transitions.map(
      ({ from, to, instruction }) => `    ${node(from)} -> ${node(to)} [label=${quote3(printInstruction(instruction, thread))}];`
    ),
    "  }"
  ];
}
function printDot({ name, threads }) {
  return [`digraph ${quote3(name)} {`, ...threads.flatMap(cluster), "}", ""].join("\n");
}
var init_dot = __esm({
  "src/syntax/dot.ts"() {
    "use strict";
    init_print2();
  }
});

// src/check/export.ts
function printInstrumented(original) {
  const { program, stride, success } = flatten(instrument(original));
  return [
    `# Instrumented for all attacks: the original is robust exactly if mem[${success}] cannot become 1 under SC.`,
    `# Auxiliary cells lie at multiples of ${stride} from their address, and computed addresses must keep clear of them.`,
    printProgram(program)
  ].join("\n");
}
function exportModel(program, { to, instrumented }) {
  switch (to) {
    case "tso":
      return instrumented ? printInstrumented(program) : printProgram(program);
    case "dot":
      return printDot(instrumented ? flatten(instrument(program)).program : program);
    case "promela":
      return toPromela(instrumented ? instrument(program) : uninstrumented(program)).text;
    case "pnml":
      return toPnml(program);
  }
}
var init_export = __esm({
  "src/check/export.ts"() {
    "use strict";
    init_instrument_flatten();
    init_instrument();
    init_pnml();
    init_promela();
    init_dot();
    init_print2();
  }
});

// src/cli/export.ts
var export_exports = {};
__export(export_exports, {
  exportCommand: () => exportCommand
});
function exportCommand(commandLine2) {
  const { to, instrumented = false, parameterized: parameterized2 } = commandLine2.values;
  if (to === void 0) {
    throw new UsageError(`export needs --to, with one of ${OPTIONS.export.to.choices.join(", ")}.`, "export");
  }
  return convert(commandLine2, (program) => {
    const chosen = parameterized2 ? parameterize(program) : { ok: true, value: program, diagnostics: [] };
    if (!chosen.ok) return chosen;
    return { ...chosen, value: exportModel(chosen.value, { to, instrumented }) };
  });
}
var init_export2 = __esm({
  "src/cli/export.ts"() {
    "use strict";
    init_export();
    init_parameterize();
    init_arguments();
    init_convert();
    init_options2();
  }
});

// src/cli/run.ts
init_package();
init_diagnostic();
init_arguments();
init_status();
init_streams();
async function dispatch(args) {
  if (args.values.version) {
    write(STDOUT, `tso-lint ${version}
`);
    return 0;
  }
  if (args.values.help || args.command === void 0) {
    write(args.values.help ? STDOUT : STDERR, (await Promise.resolve().then(() => (init_help(), help_exports))).helpText(args.command));
    return args.values.help ? 0 : EXIT_STATUS.error;
  }
  switch (args.command) {
    case "check":
      return (await Promise.resolve().then(() => (init_check2(), check_exports))).check(args);
    case "fix":
      return (await Promise.resolve().then(() => (init_fix(), fix_exports))).fix(args);
    case "profile":
      return (await Promise.resolve().then(() => (init_profile2(), profile_exports))).profile(args);
    case "export":
      return (await Promise.resolve().then(() => (init_export2(), export_exports))).exportCommand(args);
  }
}
function explain2(error) {
  const message2 = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) {
    complain(`${message2}
Run 'tso-lint ${error.command ? `${error.command} ` : ""}--help' for usage.`);
  } else {
    complain(error instanceof ToolError ? message2 : `Internal error: ${message2}
Please report it as a bug.`);
  }
  return EXIT_STATUS.error;
}
async function run2(argv) {
  process.on("uncaughtException", (error) => process.exit(explain2(error)));
  process.exitCode = EXIT_STATUS.error;
  try {
    return await dispatch(parseArguments(argv));
  } catch (error) {
    return explain2(error);
  }
}

// src/cli/start.ts
void run2(process.argv.slice(2)).then((status) => process.exit(status));
