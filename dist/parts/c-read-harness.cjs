"use strict";
const {
  Copy,
  bytesFor,
  candidatesOf,
  compileEdited,
  compileUnit,
  endsBody,
  isRenumbered,
  isSameCode,
  overlayOf,
  pathOf,
  renumbers,
  runAsWritten,
  unitOf
} = require("./c-places-same-code.shared.cjs");
const {
  settingsOf
} = require("./c-settings-compile-commands.shared.cjs");
const {
  FENCE_FORM,
  Files,
  HarnessError,
  PLACE_MARKER,
  declaresFirst,
  fenceStatement
} = require("./c-clang-errors.shared.cjs");
require("./syntax-waivers.shared.cjs");
const {
  Code,
  HEADS,
  LANDMARKS,
  LEADS_ON,
  fileDiagnostic,
  hasLineEnd,
  indexAt,
  isCode,
  tokenize,
  tuneForReadingC
} = require("../core.cjs");

// src/c/places/marked-unit.ts
const { setImmediate } = require("node:timers/promises");

// src/c/places/expansion.ts
var LANDMARK = new RegExp(String.raw`${LANDMARKS}|\batomic_thread_fence\b`, "gm");
var LINE_MARKER = /^# \d+ ".*"([ \d]*)$/;
var REDEFINITION = /^#(?:define|undef) (atomic_thread_fence|memory_order_seq_cst)\b/;
var LOOSE_PRAGMA = /^#pragma (GCC|clang) diagnostic\b/;
function skim(output, probes) {
  const definitions = [];
  const standardFence = { start: Infinity, end: Infinity };
  let [inSystem, hasProbes, depth, start] = [false, false, 0, 0];
  for (const { 0: text, index } of output.matchAll(LANDMARK)) {
    if (text === "{" || text === "<%") depth++;
    else if (text === "}" || text === "%>") {
      if ((depth = Math.max(depth - 1, 0)) > 0) continue;
      if (hasProbes) definitions.push({ start, end: index + text.length });
      [hasProbes, start] = [false, index + text.length];
    } else if (text.startsWith("# ")) {
      const flags = LINE_MARKER.exec(text)?.[1] ?? "";
      inSystem = flags.includes("3");
      if (depth === 0 && /[12]/.test(flags)) start = index;
    } else if (text.startsWith("#")) {
      if (!inSystem && REDEFINITION.test(text)) standardFence.end = Math.min(standardFence.end, index);
    } else if (text === "atomic_thread_fence") {
      if (inSystem) standardFence.start = Math.min(standardFence.start, index);
    } else if (depth > 0 && !inSystem) hasProbes ||= probes.of(text) !== void 0;
  }
  return { definitions, standardFence };
}
function readExpansion(output, probes) {
  const { definitions, standardFence } = skim(output, probes);
  const tokens = [];
  const gaps = /* @__PURE__ */ new Map();
  for (const { start, end } of definitions) {
    let [inSystem, pragmaAt] = [false, -1];
    for (const token of tokenize(output.slice(start, end))) {
      const { kind, text } = token;
      if (isCode(token)) tokens.push({ kind, text, start: start + token.start, end: start + token.end });
      else if (text.startsWith("# ")) inSystem = LINE_MARKER.exec(text)?.[1].includes("3") ?? inSystem;
      else if (text.startsWith("#pragma") && !LOOSE_PRAGMA.test(text)) pragmaAt = tokens.length;
      const probe = kind === "comment" && !inSystem ? probes.of(text) : void 0;
      if (probe === void 0) continue;
      const gap = gaps.get(tokens.length) ?? { probes: [] };
      gap.probes.push(probe);
      if (probe.side === "before") gap.followsPragma ??= pragmaAt === tokens.length;
      gaps.set(tokens.length, gap);
    }
  }
  return { standardFence, code: new Code(tokens), gaps };
}

// src/c/places/markers.ts
var [END_MARKER, CLOSE, OPEN, MARKER] = [0, 1, 2, 3];
function markedCopies(files, candidates) {
  const insertions = new Map(files.map((file) => [file, []]));
  const braced = /* @__PURE__ */ new Set();
  candidates.forEach((candidate, index) => {
    const { file, token, body } = candidate;
    const { tokens } = file.code;
    const insert = (at, rank, text) => insertions.get(file)?.push({ at, rank, text });
    const marker = ` ${PLACE_MARKER}(${index}); `;
    if (endsBody(candidate)) insert(tokens[token].end, END_MARKER, marker);
    else insert(tokens[token].start, MARKER, marker);
    if (body === void 0 || braced.has(tokens[body.first])) return;
    braced.add(tokens[body.first]);
    insert(tokens[body.first].start, OPEN, "{");
    insert(tokens[body.last].end, CLOSE, "}");
  });
  return [...insertions].map(
    ([file, all]) => new Copy(
      file,
      all.sort((a, b) => a.at - b.at || a.rank - b.rank)
    )
  );
}

// src/c/places/probes.ts
var BEFORE_STATEMENT = /* @__PURE__ */ new Set([";", "}", ...LEADS_ON]);
var OPENERS = /* @__PURE__ */ new Set(["}", "(", "[", "*", "++", "--"]);
function mayStartStatement(code, index, text) {
  if (!code.isWord(index) && !OPENERS.has(code.text(index))) return false;
  const previous = code.text(index - 1);
  if (code.text(index) === "(") {
    return previous === ")" ? HEADS.has(code.text(code.partner(index - 1) - 1)) : BEFORE_STATEMENT.has(previous);
  }
  if (BEFORE_STATEMENT.has(previous) || index === 0) return true;
  return hasLineEnd(text, code.tokens[index - 1].end, code.tokens[index].start);
}
function bodyAt({ code, lines }, line, coveredEnd) {
  const first = indexAt(code.tokens, lines.startOf(line));
  let last = Math.max(first, coveredEnd - 1);
  for (let at = first; code.tokens[at]?.start < lines.endOf(line); at++)
    last = Math.max(last, code.partner(at));
  const isAtMargin = (at) => /[\r\n]/.test(lines.text[code.tokens[at].start - 1]);
  while (last < code.tokens.length && !(code.text(last) === "}" && isAtMargin(last))) last++;
  return { first: Math.max(first, coveredEnd), end: last + 1 };
}
var Probes = class {
  probes = [];
  /** The probe that a comment in the preprocessor's output is, if any. */
  of(comment) {
    return comment.startsWith("/*@") ? this.probes[Number(comment.slice(3, -2))] : void 0;
  }
  /** A copy with probes in the functions whose bodies start on these lines. Line 0 stands for all of it. */
  copyOf(file, bodyLines) {
    const { code, kept: text } = file;
    const wanted = new Uint8Array(code.tokens.length);
    let coveredEnd = 0;
    for (const line of [...new Set(bodyLines)].sort((a, b) => a - b)) {
      const { first, end } = line === 0 ? { first: 0, end: wanted.length } : bodyAt(file, line, coveredEnd);
      wanted.fill(1, first, end);
      coveredEnd = end;
    }
    const pieces = [];
    let [copied, index] = [0, 0];
    const probe = (at, side) => {
      pieces.push(text.slice(copied, at), `/*@${this.probes.push({ file, token: index, side }) - 1}*/`);
      copied = at;
    };
    const { tokens } = file;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (token.kind === "comment" || token.kind === "directive" && renumbers(token)) {
        pieces.push(text.slice(copied, token.start), " ", token.text.replace(/[^\r\n]+/g, ""));
        copied = token.end;
      } else if (token.kind !== "directive") {
        if (wanted[index] && mayStartStatement(code, index, text)) probe(token.start, "before");
        if (wanted[index] && (token.text === ";" || token.text === "}")) probe(token.end, "after");
        index++;
      }
    }
    return bytesFor(file, pieces.join("") + text.slice(copied));
  }
};

// src/c/places/mark.ts
var NO_PLACES = fileDiagnostic(
  "warning",
  "no-places",
  "The statements of this code could not be told apart, so no fence can be suggested. The verdict holds all the same. Please report this with the code."
);
var FILE = /^(!\d+) = !DIFile\(filename: "([^"]*)", directory: "([^"]*)"/gm;
var BODY = /^!\d+ = (?:distinct !DISubprogram\(.*?file: (!\d+).*?scopeLine: (\d+)|!DILexicalBlockFile\(.*?file: (!\d+))/gm;
var HIDDEN_DIRECTIVE = /\*\/[ \t]*(#|%:)/;
function unescaped(text) {
  const bytes = text.replace(
    /\\([\dA-F]{2}|\\)/g,
    (_, code) => code === "\\" ? code : String.fromCharCode(parseInt(code, 16))
  );
  return Buffer.from(bytes, "latin1").toString();
}
function bodiesIn(ir, files) {
  const paths = /* @__PURE__ */ new Map();
  for (const [, id, file, directory] of ir.matchAll(FILE)) {
    paths.set(id, files.realPath(pathOf({ file: unescaped(file), directory: unescaped(directory) })));
  }
  const bodies = /* @__PURE__ */ new Map();
  for (const [, id, line = 0, included] of ir.matchAll(BODY)) {
    const path = paths.get(id ?? included) ?? "";
    if (!bodies.get(path)?.push(Number(line))) bodies.set(path, [Number(line)]);
  }
  return bodies;
}
async function compileMarked(settings, files, bodies) {
  const probes = new Probes();
  const overlay = /* @__PURE__ */ new Map();
  for (const file of files) {
    const lines = bodies.get(file.realPath) ?? [];
    if (lines.length > 0 || file.path === void 0 || isRenumbered(file) || HIDDEN_DIRECTIVE.test(file.text))
      overlay.set(file.realPath, probes.copyOf(file, lines));
    else if (file.kept !== file.text) overlay.set(file.realPath, bytesFor(file, file.kept));
  }
  const probed = await settings.compiler.run("preprocess", overlay);
  if (!probed.ok) return void 0;
  const candidates = candidatesOf(readExpansion(probed.output, probes), declaresFirst(settings.flags));
  const copies = markedCopies(files, candidates);
  const marked = await settings.compiler.run("marked", overlayOf(copies));
  return marked.ok ? unitOf(settings, copies, marked, candidates) : void 0;
}
async function mark(unit) {
  const { settings, files, ir, warnings } = unit;
  const marked = await compileMarked(settings, files, bodiesIn(ir, settings.files));
  return marked ?? { ...unit, warnings: [...warnings, NO_PLACES] };
}
async function markAhead(settings, files, surveys) {
  const guessed = new Map([...surveys].map(([path, { bodies: bodies2 }]) => [path, bodies2]));
  const unit = await compileMarked(settings, files, guessed);
  if (unit === void 0) return void 0;
  const bodies = bodiesIn(unit.ir, settings.files);
  const isCovered = ({ realPath }) => {
    const probed = new Set(guessed.get(realPath));
    return (bodies.get(realPath) ?? []).every((line) => probed.has(line));
  };
  return files.every(isCovered) ? unit : void 0;
}

// src/c/places/survey.ts
var LANDMARK2 = new RegExp(LANDMARKS, "gm");
var LINE_MARKER2 = /^# (\d+) "(.*)"/;
var BLANK = /\s*/y;
var STATIC_HEAD = /^(?![^]*(?:=|structor\b|\bused\b))(?=[^]*\bstatic\b)[^]*\b(\w+)\s*\((?:[^()]|\([^()]*\))*\)\s*$/;
var LONGEST_HEAD = 1e3;
var WORD = /[A-Za-z_]\w*/g;
function endsParameters(head) {
  return ")]".includes(head.trimEnd().slice(-1));
}
function unescaped2(text) {
  const bytes = Buffer.from(text).toString("latin1").replace(
    /\\([0-7]{3}|.)/g,
    (_, code) => code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : { t: "	", n: "\n" }[code] ?? code
  );
  return Buffer.from(bytes, "latin1").toString();
}
var Cursor = class {
  constructor(output) {
    this.output = output;
  }
  output;
  path;
  line = 1;
  lineEnd = -1;
  /** The line that begins after `lineEnd` is this one. */
  jump(path, line, lineEnd) {
    this.path = path;
    this.line = line - 1;
    this.lineEnd = lineEnd;
  }
  lineAt(offset) {
    for (; this.lineEnd >= 0 && this.lineEnd < offset; this.line++)
      this.lineEnd = this.output.indexOf("\n", this.lineEnd + 1);
    return this.line;
  }
};
function scan(output, ownPath) {
  const { used, unused, named } = { used: [], unused: /* @__PURE__ */ new Map(), named: [] };
  const paths = /* @__PURE__ */ new Map();
  const cursor = new Cursor(output);
  let [depth, after, start, firstLine, bodyLine, head] = [0, 0, 0, 0, 0, ""];
  const noteInitializers = (text) => {
    if (text.includes("=")) text.match(/=[^;]*/g)?.forEach((each) => named.push(each));
  };
  LANDMARK2.lastIndex = 0;
  for (let match; (match = LANDMARK2.exec(output)) !== null; ) {
    const { index } = match;
    const text = match[0];
    if (text === "{" && depth++ === 0 && cursor.path !== void 0) {
      const before = output.slice(after, index);
      noteInitializers(before);
      BLANK.lastIndex = after + before.lastIndexOf(";") + 1;
      BLANK.test(output);
      start = BLANK.lastIndex;
      head = output.slice(start, index);
      firstLine = cursor.lineAt(start);
      bodyLine = cursor.lineAt(index);
    } else if (text === "}" && depth > 0 && --depth === 0) {
      after = index + 1;
      const { path } = cursor;
      if (path === void 0) continue;
      const definition = {
        path,
        isFunction: endsParameters(head),
        firstLine,
        bodyLine,
        lastLine: cursor.lineAt(index),
        start,
        end: after
      };
      const name = head.length < LONGEST_HEAD ? STATIC_HEAD.exec(head)?.[1] : void 0;
      if (name === void 0) used.push(definition);
      else if (!unused.get(name)?.push(definition)) unused.set(name, [definition]);
    } else if (text[0] === "#") {
      if (depth === 0) {
        if (cursor.path !== void 0) noteInitializers(output.slice(after, index));
        after = LANDMARK2.lastIndex;
      }
      const marker = LINE_MARKER2.exec(text);
      if (marker === null) continue;
      if (!paths.has(marker[2])) paths.set(marker[2], ownPath(unescaped2(marker[2])));
      cursor.jump(paths.get(marker[2]), Number(marker[1]), LANDMARK2.lastIndex);
    }
  }
  noteInitializers(output.slice(after));
  return { used, unused, named };
}
function surveyOf(output, files) {
  const { used, unused, named } = scan(output, files.pathOf);
  const take = (text, into) => text.match(WORD)?.forEach((word) => {
    unused.get(word)?.forEach((each) => into.push(each));
    unused.delete(word);
  });
  const surveys = /* @__PURE__ */ new Map();
  const surveyAt = (path) => surveys.get(path) ?? surveys.set(path, { bodies: [], unused: [] }).get(path);
  named.forEach((text) => take(text, used));
  for (const definition of used) {
    take(output.slice(definition.start, definition.end), used);
    if (definition.isFunction) surveyAt(definition.path).bodies.push(definition.bodyLine);
  }
  const staying = [...unused.values()].flat().filter((each) => !files.canBlank(each.path, each));
  for (const { start, end } of staying) take(output.slice(start, end), staying);
  unused.forEach((all) => all.forEach((definition) => surveyAt(definition.path).unused.push(definition)));
  surveys.forEach((survey2) => survey2.unused.sort((a, b) => a.firstLine - b.firstLine));
  return surveys;
}

// src/c/places/marked-unit.ts
var MANY_UNUSED = 200;
async function survey(settings) {
  const { files, compilation } = await runAsWritten(settings, "survey");
  if (!compilation.ok) return void 0;
  const own = new Map(files.map((file) => [file.realPath, file]));
  const pathOf2 = (name) => {
    const path = settings.files.realPath(name);
    return own.has(path) ? path : void 0;
  };
  const canBlank = (path, definition) => !!own.get(path)?.canBlank(definition);
  return { files, surveys: surveyOf(compilation.output, { pathOf: pathOf2, canBlank }) };
}
async function withAbridgedUnit(settings, { files, surveys }, use) {
  const abridged = files.map((file) => file.abridged(surveys.get(file.realPath)?.unused ?? []));
  const unit = await markAhead(settings, abridged, surveys);
  const compiling = compileEdited({ settings, files }, []);
  compiling.catch(() => void 0);
  await (settings.workspace === void 0 ? setImmediate() : compiling);
  const result = unit && use(unit);
  await result?.catch((error) => {
    if (!(error instanceof HarnessError)) throw error;
  });
  const whole = await compiling;
  await settings.compiler.expect("compile");
  return unit && result && isSameCode(unit.ir, /* @__PURE__ */ new Set(), whole.ir) ? result : use(await mark(whole));
}
async function withMarkedUnit(settings, use) {
  const surveyed = await survey(settings);
  const unused = [...surveyed?.surveys.values() ?? []].reduce((sum, each) => sum + each.unused.length, 0);
  if (surveyed && unused >= MANY_UNUSED) return withAbridgedUnit(settings, surveyed, use);
  const unit = surveyed && await markAhead(settings, surveyed.files, surveyed.surveys);
  return use(unit ?? await mark(await compileUnit(settings)));
}

// src/c/read-harness.ts
async function openHarness(input, options, loadAhead) {
  const deadline = process.uptime() + options.timeout;
  let close;
  try {
    const written = options.c?.fenceText;
    const fenceText = written === void 0 ? void 0 : fenceStatement(written);
    if (written !== void 0 && fenceText === void 0) throw HarnessError.of("unusable-fence", FENCE_FORM);
    const settings = settingsOf(new Files(input, options.c?.workspace), options);
    const { compiler } = settings;
    close = () => compiler.close();
    compiler.during("survey", () => (async () => require("./c-harness.cjs"))().then(() => compiler.expect("preprocess")));
    compiler.during("preprocess", () => compiler.expect("marked"));
    compiler.during("marked", () => Promise.all([compiler.expect("compile"), loadAhead?.()]));
    return await withMarkedUnit(settings, async (unit) => {
      const { harnessOf } = await (async () => require("./c-harness.cjs"))();
      tuneForReadingC();
      return harnessOf(unit, deadline, fenceText);
    });
  } catch (error) {
    await close?.();
    if (error instanceof HarnessError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  }
}
async function readHarness(input, options) {
  const reading = await openHarness(input, options);
  if (reading.ok) await reading.value.close();
  return reading;
}
module.exports = {
  openHarness,
  readHarness
};
