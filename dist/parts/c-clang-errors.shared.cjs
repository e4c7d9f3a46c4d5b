"use strict";
const {
  parseWaiver
} = require("./syntax-waivers.shared.cjs");
const {
  Code,
  LIMITS,
  Lines,
  decode,
  didYouMean,
  fileDiagnostic,
  indexAt,
  isCode,
  quote,
  splitFlags,
  tokenize
} = require("../core.cjs");

// src/c/harness-error.ts
var HarnessError = class _HarnessError extends Error {
  constructor(diagnostics) {
    super(diagnostics[0].message);
    this.diagnostics = diagnostics;
  }
  diagnostics;
  /** For what concerns the whole harness. */
  static of(code, message) {
    return new _HarnessError([fileDiagnostic("error", code, message)]);
  }
};

// src/c/files.ts
const { readFileSync, realpathSync, statSync } = require("node:fs");
const { basename, dirname, isAbsolute, join, relative, resolve, sep } = require("node:path");

// src/c/text/source-file.ts
var PLAIN_DEFINITION = /^(?![^]*(?:lint|__LINE__))[ \t]*static\b[^#]*}[ \t]*$/i;
var SourceFile = class _SourceFile {
  constructor(realPath, path, source, kept = source.text, isEdited = false) {
    this.realPath = realPath;
    this.path = path;
    this.source = source;
    this.kept = kept;
    this.isEdited = isEdited;
  }
  realPath;
  path;
  source;
  kept;
  isEdited;
  cached = {};
  get text() {
    return this.source.text;
  }
  get lines() {
    return this.cached.lines ??= new Lines(this.text);
  }
  get tokens() {
    return this.cached.tokens ??= tokenize(this.kept);
  }
  get code() {
    return this.cached.code ??= new Code(this.tokens.filter(isCode));
  }
  withText(text) {
    return new _SourceFile(this.realPath, this.path, { ...this.source, text }, text, true);
  }
  /** Whether the lines are plainly one definition and nothing else. */
  canBlank({ firstLine, lastLine }) {
    const { text, lines } = this;
    return PLAIN_DEFINITION.test(text.slice(lines.startOf(firstLine), lines.endOf(lastLine)));
  }
  /** With blanks for these definitions, which are in order. */
  abridged(definitions) {
    const { text, lines } = this;
    let [kept, copied, tried] = ["", 0, 0];
    for (const { firstLine, lastLine } of definitions) {
      if (firstLine <= tried) continue;
      tried = lastLine;
      const [start, end] = [lines.startOf(firstLine), lines.endOf(lastLine)];
      const lineEnds = lastLine - firstLine;
      kept += text.slice(copied, start) + " ".repeat(end - start - lineEnds) + "\n".repeat(lineEnds);
      copied = end;
    }
    return copied === 0 ? this : new _SourceFile(this.realPath, this.path, this.source, kept + text.slice(copied));
  }
  span(range) {
    const span = this.lines.span(range);
    const { path } = this;
    return path === void 0 ? span : { line: span.line, column: span.column, start: span.start, end: span.end, path };
  }
  diagnosticAt(range, severity, code, message) {
    return this.placed(this.lines.diagnosticAt(range, severity, code, message));
  }
  placed(item) {
    return this.path === void 0 ? item : { ...item, path: this.path };
  }
};

// src/c/files.ts
function isWithin(folder, path) {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
function realPathOf(path) {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
function sizeOf(path) {
  try {
    const status = statSync(path);
    return status.isFile() ? status.size : void 0;
  } catch {
    return void 0;
  }
}
var Files = class {
  constructor(input, base = ".") {
    this.input = input;
    this.base = realPathOf(resolve(base));
    this.entry = resolve(this.base, input.path);
    for (const [path, bytes] of input.files ?? []) this.inMemory.set(this.note(path), bytes);
    this.harness = this.add(this.note(this.entry), void 0, input.bytes);
  }
  input;
  /** The folder that relative paths count from. */
  base;
  /** The harness's absolute path as it was given, from which its quoted includes count. */
  entry;
  harness;
  /** By real path. */
  inMemory = /* @__PURE__ */ new Map();
  /** By absolute path, the real one of each file that is open or in memory. */
  spellings = /* @__PURE__ */ new Map();
  opened = /* @__PURE__ */ new Map();
  realPaths = /* @__PURE__ */ new Map();
  /** Leaves `..` alone, which after a link does not lead where it seems to. */
  absolute(path) {
    return isAbsolute(path) ? path : this.base + sep + path;
  }
  realPath(path) {
    const real = this.realPaths.get(path) ?? realPathOf(this.absolute(path));
    this.realPaths.set(path, real);
    return real;
  }
  /** As the user should see it. */
  nameOf(path) {
    return this.shown(this.realPath(path));
  }
  /** Also that of the link, if the path is one. */
  namesOf(path) {
    return [this.nameOf(path), this.shown(join(this.realPath(dirname(path)), basename(path)))];
  }
  exists(path) {
    const real = this.realPath(path);
    return real === this.harness.realPath || this.inMemory.has(real) || sizeOf(real) !== void 0;
  }
  open(path) {
    const real = this.note(path);
    return this.opened.get(real) ?? this.add(real, this.nameOf(path), this.read(path, LIMITS.fileBytes));
  }
  openIfText(path) {
    try {
      return this.open(path);
    } catch (error) {
      if (error instanceof HarnessError) return void 0;
      throw error;
    }
  }
  read(path, mostBytes) {
    const real = this.realPath(path);
    const given = this.inMemory.get(real);
    if (given !== void 0) return given;
    const name = this.nameOf(path);
    const size = sizeOf(real);
    if (size === void 0) throw HarnessError.of("unreadable-file", `There is no regular file ${name}.`);
    if (size > mostBytes) {
      throw HarnessError.of("file-too-large", `${name} is larger than the limit of ${mostBytes >> 20} MiB.`);
    }
    try {
      return readFileSync(real);
    } catch (error) {
      throw HarnessError.of(
        "unreadable-file",
        `${name} cannot be read (${error.code}).`
      );
    }
  }
  /** Remembers a way to spell a file, and gives its real path. */
  note(path) {
    const real = this.realPath(path);
    this.spellings.set(real, real);
    const spelling = resolve(this.base, path);
    if (this.realPath(spelling) === real) this.spellings.set(spelling, real);
    return real;
  }
  shown(path) {
    const isFar = isAbsolute(this.input.path) && !isWithin(this.base, path);
    return isFar ? path : relative(this.base, path).replaceAll(sep, "/");
  }
  add(real, path, bytes) {
    const decoded = decode(bytes);
    if (!decoded.ok)
      throw new HarnessError(decoded.diagnostics.map((each) => ({ ...each, ...path && { path } })));
    const file = new SourceFile(real, path, decoded.value);
    this.opened.set(real, file);
    return file;
  }
};

// src/c/settings/flags.ts
const { isAbsolute: isAbsolute2, resolve: resolve2 } = require("node:path");

// src/c/clang/arguments.ts
var TARGET = ["--target=x86_64-linux-gnu", "-m64"];
var ONCE_WARNINGS = [
  "implicit-function-declaration",
  "implicit-int",
  "int-conversion",
  "incompatible-pointer-types",
  "incompatible-function-pointer-types"
];
var FIXED = [
  ...TARGET,
  ...["-O0", "-g", "-gcolumn-info", "-fno-lto", "-fno-sanitize=all"],
  // Even at -O0 LLVM would inline `always_inline` functions, and lose where their locals end.
  ...["-Xclang", "-disable-llvm-passes"],
  // One process, whose memory can be watched, and which leaves no files if it crashes.
  ...["-fintegrated-cc1", "-fno-crash-diagnostics"],
  // The project's own build is the place for warnings, and the markers must cause none under -Werror.
  ...["-w", ...ONCE_WARNINGS.map((name) => `-Wno-${name}`)],
  ...["-fdiagnostics-format=clang", "-fshow-column", "-fno-caret-diagnostics", "-fno-color-diagnostics"],
  ...["-fmessage-length=0", "-fno-diagnostics-show-option"]
];
function forcedInclude(flag, path) {
  return ["-Xclang", flag, "-Xclang", path];
}
var IN_THE_WAY = /^(-M(M?D?|[PGV]|[FTQJ].+)|-f(debug|file)-(prefix-map|compilation-dir)=.*|-save-temps.*)$/;
function withoutBuildOutputs(flags) {
  const takesNext = (index) => /^-M[FTQJ]$/.test(flags[index] ?? "");
  return flags.filter((flag, index) => !IN_THE_WAY.test(flag) && !takesNext(index) && !takesNext(index - 1));
}
var RULE_TARGET = "harness";
function filesInRule(rule) {
  if (!rule.startsWith(`${RULE_TARGET}:`) || !rule.endsWith("\n")) return void 0;
  const words = rule.slice(RULE_TARGET.length + 1, -1).split(/(?<!\\) (?:\\\n)?/);
  return words.filter(Boolean).map((word) => word.replace(/\\([ #])|\$(\$)/g, "$1$2"));
}

// src/c/settings/flags.ts
var WITH_VALUE = /^(-[DUI]|-(?:iquote|isystem|idirafter|include|imacros)(?!-))([^]*)$/;
var STANDARD = /^(--?std=(c|gnu|iso9899:)\w+|-ansi)$/;
var WARNING = /^(-W[\w+#=-]*|-w|-pedantic(-errors)?)$/;
var DEFINITION = /^[A-Za-z_$][^\r\n\0]*$/;
var HANDS_ON = /^-(X\w+|mllvm|o|M[FTQJ])$/;
function kindOf(name, value) {
  if (name === "-D" || name === "-U") return DEFINITION.test(value) ? "define" : "other";
  if (!/^[^\r\n\0]+$/.test(value)) return "other";
  return name === "-include" || name === "-imacros" ? "file" : "folder";
}
function readFlags(words) {
  const flags = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const [, name, joined] = WITH_VALUE.exec(word) ?? [];
    if (name !== void 0) {
      const value = joined || (words[++index] ?? "");
      flags.push({ kind: kindOf(name, value), name, value });
    } else {
      const kind = STANDARD.test(word) ? "standard" : WARNING.test(word) ? "warning" : "other";
      flags.push({ kind, name: word, value: "" });
      if (HANDS_ON.test(word)) index++;
    }
  }
  return flags;
}
function rooted(flag, folder, exists) {
  if (flag.kind !== "folder" && flag.kind !== "file" || isAbsolute2(flag.value)) return flag;
  const value = resolve2(realPathOf(folder), flag.value);
  return flag.kind === "file" && /^\w/.test(flag.value) && !exists(value) ? flag : { ...flag, value };
}
function argumentsOf({ kind, name, value }) {
  return kind === "file" ? forcedInclude(name, value) : [name + value];
}
function declaresFirst(flags) {
  const standard = flags.findLast(({ kind }) => kind === "standard")?.name ?? "";
  const warning = flags.findLast(({ name }) => name.endsWith("declaration-after-statement"))?.name;
  return /(89|90|199409|-ansi)$/.test(standard) || /^-W(error=)?declaration/.test(warning ?? "");
}

// src/c/settings/directives.ts
var WORDS = ["cflags", "require", "fence", "allow"];
var MENTION = /tso[-_ ]?lint/i;
var DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*([^]*)/i;
var NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)(cflags\s+-|require\s+(safe|robust)\b|fence\s+\w+\s*\()/i;
function fenceStatement(text) {
  const statement = text.trim();
  const closed = /[;}]$/.test(statement) ? statement : `${statement};`;
  const tokens = tokenize(closed);
  const isPlain = tokens.every(({ kind, text: text2 }) => kind !== "directive" && !text2.startsWith("//"));
  const isClosed = tokens.length > 1 && tokens[tokens.length - 1].kind === "punctuator";
  return isPlain && isClosed && !/[\r\n\0]/.test(closed) ? closed : void 0;
}
var FENCE_FORM = "The fence must be one statement on one line, such as 'smp_mb();'.";
function commentsIn(tokens) {
  return tokens.flatMap((token) => {
    if (token.kind === "comment") return MENTION.test(token.text) ? token : [];
    if (token.kind !== "directive" || !MENTION.test(token.text)) return [];
    const shift = token.start + 1;
    const inner = tokenize(token.text.slice(1)).filter(({ kind }) => kind === "comment");
    return commentsIn(inner).map((each) => ({ ...each, start: each.start + shift, end: each.end + shift }));
  });
}
function linesOf(comment) {
  const body = comment.startsWith("//") ? comment.replace(/^\/+!?/, "") : comment.replace(/^\/\*+!?|\*+\/$/g, "");
  return body.replace(/\\[ \t]*(\r\n?|\n)(\s*(\/\/+|\*+(?=\s)))?/g, "").split(/[\r\n]+/).map((line) => line.replace(/^\s*\*+/, "").trim());
}
var SETTINGS = {
  cflags(found, rest) {
    const words = splitFlags(rest);
    if (words === void 0) return "A quote is left open in these flags.";
    const flags = readFlags(words);
    const refused = flags.find(({ kind }) => kind === "other");
    if (refused === void 0) return void found.flags.push(...flags);
    return `The flag ${quote(refused.name + refused.value)} is refused here. A harness may only define (-D, -U), include (-I, -iquote, -isystem, -idirafter, -include, -imacros), choose the standard (-std=) and tune warnings (-W). Give other flags with --cflags.`;
  },
  require(found, rest) {
    if (rest !== "safe" && rest !== "robust") return "Write 'require safe' or 'require robust'.";
    if ((found.require ??= rest) === rest) return void 0;
    return `This file already says 'require ${found.require}'.`;
  },
  fence(found, rest) {
    const statement = fenceStatement(rest);
    if (statement === void 0) return FENCE_FORM;
    if ((found.fence ??= statement) === statement) return void 0;
    return `This file already gives the fence ${quote(found.fence)}.`;
  }
};
function readComment(file, comment, found) {
  const report = (severity, code, message) => void found.diagnostics.push(file.diagnosticAt(comment, severity, code, message));
  const lines = linesOf(comment.text);
  for (const [index, line] of lines.entries()) {
    const [, written, rest] = DIRECTIVE.exec(line) ?? [];
    const word = written?.toLowerCase();
    if (word === void 0 || word === "allow") {
      const next = lines.findIndex((each, at) => at > index && DIRECTIVE.test(each));
      const waiver = parseWaiver(word ? lines.slice(index, next < 0 ? void 0 : next).join(" ") : line);
      if (waiver?.kind === "waiver")
        found.waivers.push({ ...waiver, start: comment.start, end: comment.end });
      else if (waiver !== void 0) report("warning", "malformed-waiver", waiver.message);
      else if (NEAR_MISS.test(line)) {
        report(
          "warning",
          "ignored-directive",
          "This sets nothing: a setting's line must start with 'tso-lint:'."
        );
      }
    } else if (!WORDS.includes(word)) {
      const known = `It knows ${WORDS.map(quote).join(", ")}.`;
      report(
        "error",
        "unknown-directive",
        `tso-lint does not know ${quote(written)}.${didYouMean(word, WORDS) || ` ${known}`}`
      );
    } else if (file.path !== void 0 && word !== "fence") {
      report(
        "warning",
        "ignored-directive",
        `This sets nothing: ${quote(word)} counts only in the file that is checked.`
      );
    } else {
      const problem = SETTINGS[word](found, rest);
      if (problem !== void 0)
        report("error", word === "cflags" ? "refused-flag" : "invalid-directive", problem);
    }
  }
}
function directivesOf(file) {
  const found = { flags: [], waivers: [], diagnostics: [] };
  if (MENTION.test(file.text))
    for (const comment of commentsIn(file.tokens)) readComment(file, comment, found);
  return found;
}

// src/c/source-view.ts
var PLACE_MARKER = "__tso_lint_place";

// src/c/clang/errors.ts
const { sep: sep2 } = require("node:path");
var PLACED = /^(.+?):(\d+):(\d+): (fatal error|error|note): (.*)/;
var INCLUDED = /^In file included from (.+):(\d+):$/;
var UNPLACED = /^(?:[\w.-]+: )?(?:fatal )?error: (.*)/;
var LONGEST_MESSAGE = 500;
var CROSS_ADVICE = " C is read as x86-64 Linux, so this machine needs that system's headers: name them with --cflags=--sysroot=FOLDER.";
function worded(message, base) {
  const text = message.replaceAll(base.endsWith(sep2) ? "\0" : base + sep2, "").slice(0, LONGEST_MESSAGE);
  return `clang: ${text}${/[.?]$/.test(text) ? "" : "."}`;
}
function diagnosticAt(copy, line, column, message) {
  const { file } = copy;
  const start = copy.offsetAt(line, column);
  const token = file.tokens.at(indexAt(file.tokens, start));
  const end = token !== void 0 && token.start <= start ? token.end : start;
  return file.diagnosticAt({ start, end }, "error", "c-compile", message);
}
function startUpError(errors, base) {
  const message = UNPLACED.exec(errors)?.[1];
  const text = message === void 0 ? "clang failed and gave no reason. Try another with --clang." : worded(message, base);
  return fileDiagnostic("error", "clang-failed", text);
}
function placedErrors(errors, files, copies) {
  const { base } = files;
  const copyOf = (path) => copies.find(({ file }) => file.realPath === files.realPath(path));
  const diagnostics = [];
  let includer;
  for (const text of errors.split("\n")) {
    const [, from, fromLine] = INCLUDED.exec(text) ?? [];
    const including = from === void 0 ? void 0 : copyOf(from);
    if (including !== void 0) includer = { copy: including, line: Number(fromLine) };
    const [, path, line, column, severity, said] = PLACED.exec(text) ?? [];
    if (path === void 0 || severity === "note") continue;
    const isForeign = said.endsWith("file not found") && `${process.platform} ${process.arch}` !== "linux x64";
    const message = worded(said, base) + (isForeign ? CROSS_ADVICE : "");
    const copy = copyOf(path);
    if (copy !== void 0) diagnostics.push(diagnosticAt(copy, Number(line), Number(column), message));
    else if (path.startsWith("<"))
      diagnostics.push(fileDiagnostic("error", "c-compile", `${message} That comes from a flag.`));
    else {
      const remote = `${message} That is in ${path}, line ${line}.`;
      diagnostics.push(
        includer ? diagnosticAt(includer.copy, includer.line, 1, remote) : fileDiagnostic("error", "c-compile", remote)
      );
    }
  }
  return diagnostics.length > 0 ? diagnostics.slice(0, LIMITS.errors) : [startUpError(errors, base)];
}

module.exports = {
  HarnessError,
  isWithin,
  realPathOf,
  sizeOf,
  Files,
  TARGET,
  FIXED,
  withoutBuildOutputs,
  RULE_TARGET,
  filesInRule,
  PLACE_MARKER,
  startUpError,
  placedErrors,
  readFlags,
  rooted,
  argumentsOf,
  declaresFirst,
  fenceStatement,
  FENCE_FORM,
  directivesOf
};
