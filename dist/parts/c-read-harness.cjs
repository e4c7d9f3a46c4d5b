"use strict";
const {
  Copy,
  bytesFor,
  candidatesOf,
  compileUnit,
  endsBody,
  isRenumbered,
  overlayOf,
  pathOf,
  renumbers,
  viewOf
} = require("./c-unit.shared.cjs");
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
} = require("./c-source-view.shared.cjs");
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

// src/c/read-harness.ts
const { setImmediate, setTimeout } = require("node:timers/promises");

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
      const probe2 = kind === "comment" && !inSystem ? probes.of(text) : void 0;
      if (probe2 === void 0) continue;
      const gap = gaps.get(tokens.length) ?? { probes: [] };
      gap.probes.push(probe2);
      if (probe2.side === "before") gap.followsPragma ??= pragmaAt === tokens.length;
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
function bodyAt({ code, lines }, line) {
  const first = indexAt(code.tokens, lines.startOf(line));
  let last = first;
  for (let at = first; code.tokens[at]?.start < lines.endOf(line); at++)
    last = Math.max(last, code.partner(at));
  const isAtMargin = (at) => /[\r\n]/.test(lines.text[code.tokens[at].start - 1]);
  while (last < code.tokens.length && !(code.text(last) === "}" && isAtMargin(last))) last++;
  return { first, end: last + 1 };
}
var Probes = class {
  probes = [];
  /** The probe that a comment in the preprocessor's output is, if any. */
  of(comment) {
    return comment.startsWith("/*@") ? this.probes[Number(comment.slice(3, -2))] : void 0;
  }
  /** A copy with probes in the functions whose bodies start on these lines. Line 0 stands for all of it. */
  copyOf(file, bodyLines) {
    const { code, text } = file;
    const wanted = new Uint8Array(code.tokens.length);
    for (const line of bodyLines) {
      const { first, end } = line === 0 ? { first: 0, end: wanted.length } : bodyAt(file, line);
      wanted.fill(1, first, end);
    }
    const pieces = [];
    let [copied, index] = [0, 0];
    const probe2 = (at, side) => {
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
        if (wanted[index] && mayStartStatement(code, index, text)) probe2(token.start, "before");
        if (wanted[index] && (token.text === ";" || token.text === "}")) probe2(token.end, "after");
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
async function probe({ settings, files, ir }) {
  const bodies = bodiesIn(ir, settings.files);
  const probes = new Probes();
  const overlay = /* @__PURE__ */ new Map();
  for (const file of files) {
    const lines = bodies.get(file.realPath) ?? [];
    if (lines.length > 0 || file.path === void 0 || isRenumbered(file) || HIDDEN_DIRECTIVE.test(file.text)) {
      overlay.set(file.realPath, probes.copyOf(file, lines));
    }
  }
  const { ok, output } = await settings.compiler.run("preprocess", overlay);
  return { probes, ...ok && { output } };
}
async function mark(unit, { probes, output }) {
  const { settings, files, warnings } = unit;
  if (output !== void 0) {
    const candidates = candidatesOf(readExpansion(output, probes), declaresFirst(settings.flags));
    const copies = markedCopies(files, candidates);
    const { ok, output: ir } = await settings.compiler.run("compile", overlayOf(copies));
    if (ok) return { ...unit, candidates, ir, view: viewOf(settings.files, copies, candidates) };
  }
  return { ...unit, warnings: [...warnings, NO_PLACES] };
}

// src/c/read-harness.ts
var LONG_IR = 25e4;
async function compilePlain(settings, { meanwhile }) {
  const getReady = async () => {
    await setImmediate();
    settings.compiler.expect("preprocess");
    await Promise.all([(async () => require("./c-harness.cjs"))(), meanwhile?.()]);
    tuneForReadingC();
  };
  const compiling = compileUnit(settings);
  await Promise.allSettled([compiling, getReady()]);
  return compiling;
}
async function readHarness(input, options, sidelines = {}) {
  const deadline = process.uptime() + options.timeout;
  let settings;
  let staysOpen = false;
  try {
    const written = options.c?.fenceText;
    const fenceText = written === void 0 ? void 0 : fenceStatement(written);
    if (written !== void 0 && fenceText === void 0) throw HarnessError.of("unusable-fence", FENCE_FORM);
    settings = settingsOf(new Files(input, options.c?.workspace), options);
    const plain = await compilePlain(settings, sidelines);
    const marking = probe(plain).then((probed) => mark(plain, probed));
    marking.catch(() => void 0);
    settings.compiler.expect("compile");
    const { harnessOf } = await (async () => require("./c-harness.cjs"))();
    if (sidelines.needsPlaces !== void 0) {
      if (plain.ir.length < LONG_IR) {
        await setTimeout(1);
        const reading2 = harnessOf(plain, deadline, fenceText);
        await setTimeout(2);
        const isWanted = await sidelines.needsPlaces(reading2.value.program, deadline - process.uptime());
        if (!isWanted || process.uptime() > deadline) return reading2;
      }
      settings.compiler.expect("compile");
    }
    const reading = harnessOf(await marking, deadline, fenceText);
    staysOpen = sidelines.needsPlaces !== void 0;
    return reading;
  } catch (error) {
    if (error instanceof HarnessError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  } finally {
    if (!staysOpen) await settings?.compiler.close();
  }
}
module.exports = {
  readHarness
};
