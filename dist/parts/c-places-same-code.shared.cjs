"use strict";
const {
  HarnessError,
  PLACE_MARKER,
  placedErrors
} = require("./c-clang-errors.shared.cjs");
const {
  ASSEMBLY,
  ATTRIBUTES,
  HEADS,
  JUMPS,
  Lines,
  STATEMENT_WORDS,
  TYPE_WORDS,
  applyEdits,
  closesCast,
  encode,
  fileDiagnostic,
  indexAt,
  isName
} = require("../core.cjs");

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
var SEPARATOR = 0;
var ASSIGNMENT = 1;
var UNARY = LOOSEST_FIRST.length;
function closesHead(code, index) {
  return code.text(index) === ")" && HEADS.has(code.text(code.partner(index) - 1));
}
function endsOperand(code, index) {
  while (code.text(index) === "++" || code.text(index) === "--") index--;
  if (code.text(index) === ")") return !closesHead(code, index) && !closesCast(code, index);
  return isName(code, index) || code.text(index) === "]" || code.tokens[index]?.kind === "literal";
}
function bindingAt(code, index) {
  const text = code.text(index);
  const isPrefix = ["*", "&", "+", "-"].includes(text) && !endsOperand(code, index - 1);
  return isPrefix ? UNARY : BINDING.get(text) ?? UNARY;
}
function isBoundary(code, index) {
  return code.text(index) === "" || STATEMENT_WORDS.has(code.text(index)) || closesHead(code, index);
}
function reachLeft(code, index, level) {
  for (let at = index - 1; ; at = Math.min(at, code.partner(at)) - 1) {
    if (isBoundary(code, at) || "([{}".includes(code.text(at)) || bindingAt(code, at) <= level) return at + 1;
  }
}
function reachRight(code, index, level) {
  for (let at = index + 1; ; at = code.after(at)) {
    if (isBoundary(code, at) || ")]}".includes(code.text(at)) || bindingAt(code, at) <= level) return at - 1;
  }
}
function chainStart(code, last) {
  for (let at = last; ; ) {
    const first = Math.min(at, code.partner(at));
    if ([".", "->"].includes(code.text(first - 1)) && first >= 2) at = first - 2;
    else if (first < at && endsOperand(code, first - 1)) at = first - 1;
    else return first;
  }
}
function chainEnd(code, first) {
  let last = code.after(first) - 1;
  for (let at = last + 1; ; ) {
    const text = code.text(at);
    if (text === "." || text === "->") at += 2;
    else if (text === "(" || text === "[") last = (at = code.after(at)) - 1;
    else return last;
  }
}
function conditionOfFor(code, index) {
  const close = code.partner(index + 1);
  const semicolons = [];
  for (let at = index + 2; at < close; at = code.after(at)) if (code.text(at) === ";") semicolons.push(at);
  const [first, second] = semicolons;
  return second > first + 1 ? [first + 1, second - 1] : [index, close];
}
function aroundWord(code, index) {
  const text = code.text(index);
  if (HEADS.has(text) && code.partner(index + 1) > index + 2) {
    const close = code.partner(index + 1);
    return text === "for" ? conditionOfFor(code, index) : [index + 2, close - 1];
  }
  if (JUMPS.has(text) || ASSEMBLY.has(text)) return [index, reachRight(code, index, SEPARATOR)];
  if (STATEMENT_WORDS.has(text)) return [index, index];
  if ([".", "->"].includes(code.text(index - 1))) return [chainStart(code, index), index];
  return [index, code.text(index + 1) === "=" ? reachRight(code, index, SEPARATOR) : chainEnd(code, index)];
}
function around(code, index) {
  const text = code.text(index);
  if (code.isWord(index)) return aroundWord(code, index);
  if (text === "}" && code.text(index + 1) === "while" && code.text(code.partner(index) - 1) === "do")
    return aroundWord(code, index + 1);
  if (text === "(") {
    const isCast = closesCast(code, code.partner(index));
    return [index, isCast ? reachRight(code, index - 1, UNARY - 1) : chainEnd(code, index)];
  }
  if ((text === "++" || text === "--") && endsOperand(code, index - 1)) {
    return [chainStart(code, index - 1), index];
  }
  const level = bindingAt(code, index);
  if (level === UNARY && ["*", "&", "+", "-", "!", "~", "++", "--"].includes(text)) {
    return [index, reachRight(code, index, UNARY - 1)];
  }
  if (level === UNARY || level === SEPARATOR) return [index, index];
  if (level === ASSIGNMENT)
    return [reachLeft(code, index, ASSIGNMENT + 1), reachRight(code, index, SEPARATOR)];
  if (text === "&&" || text === "||") return [reachLeft(code, index, level - 1), index - 1];
  return [reachLeft(code, index, level - 1), reachRight(code, index, level)];
}
function extentAt(code, index) {
  const [first, last] = around(code, index);
  return first <= last ? code.range(first, last) : code.range(index, index);
}

// src/c/places/statements.ts
var DEEPEST = 500;
function afterAttributes(code, index) {
  for (; ; ) {
    if (code.text(index) === "[" && code.text(index + 1) === "[") index = code.after(index);
    else if (code.text(index).startsWith("__attribute")) index = code.after(index + 1);
    else return index;
  }
}
function afterLabel(code, index, limit) {
  if (code.text(index) !== "case")
    return code.isWord(index) && code.text(index + 1) === ":" ? index + 2 : void 0;
  for (let at = index, conditionals = 0; at < limit; at = code.after(at)) {
    if (code.text(at) === "?") conditionals++;
    else if (code.text(at) === ":" && conditionals-- === 0) return at + 1;
  }
  return limit;
}
function isDeclaration(code, first) {
  const index = afterAttributes(code, code.text(first) === "__extension__" ? first + 1 : first);
  if (TYPE_WORDS.has(code.text(index))) return true;
  if (!code.isWord(index) || STATEMENT_WORDS.has(code.text(index)) || ASSEMBLY.has(code.text(index)))
    return false;
  if (code.isWord(index + 1) || code.text(index + 1) === "*") return true;
  const isPointer = code.text(index + 1) === "(" && code.text(index + 2) === "*";
  return isPointer && ["(", "[", "="].includes(code.text(code.after(index + 1)));
}
var Parser = class {
  constructor(code) {
    this.code = code;
  }
  code;
  boundaries = [];
  /** After the attribute `fallthrough`, which nothing may part from its label. */
  fallsThrough = false;
  block(open, depth) {
    const close = this.code.partner(open);
    let previous;
    for (let at = open + 1; at < close; ) {
      const { first, end } = this.labelled(at, close, depth, { previous });
      [previous, at] = [first < end ? first : previous, end];
    }
    this.add({ kind: "block-end", next: { first: close, end: close + 1 }, previous });
    return this.code.after(open);
  }
  add(boundary) {
    if (!this.fallsThrough) this.boundaries.push(boundary);
  }
  /** Reads a statement with its labels, and gives it without them. */
  labelled(start, limit, depth, around2) {
    const { code } = this;
    let first = start;
    for (let end; (end = afterLabel(code, first, limit)) !== void 0 && first < limit; first = end) {
      if (first === start) this.add({ kind: "label", next: { first, end }, ...around2 });
      this.fallsThrough = false;
    }
    const next = { first, end: first };
    if (first >= limit) return next;
    const bare = afterAttributes(code, first);
    const isIdle = code.text(bare) === ";" && bare === first;
    if (!isIdle && code.text(bare) !== "{" && (bare === first || first === start)) {
      this.add({ kind: isDeclaration(code, first) ? "declaration" : "statement", next, ...around2 });
    }
    next.end = Math.min(this.statement(bare, limit, depth + 1), limit);
    if (bare > first && code.text(bare) === ";") this.fallsThrough = /fallthrough/.test(code.text(bare - 3));
    return next;
  }
  statement(first, limit, depth) {
    const { code } = this;
    const word = code.text(first);
    if (depth > DEEPEST) return limit;
    if (word === "{") return this.block(first, depth);
    if (word === "do") return this.toSemicolon(this.body(first + 1, limit, depth), limit);
    if (!HEADS.has(word)) return this.toSemicolon(first, limit);
    const end = this.body(code.after(first + 1), limit, depth);
    return word === "if" && code.text(end) === "else" ? this.body(end + 1, limit, depth) : end;
  }
  body(first, limit, depth) {
    const body = { first, end: first };
    const inner = this.labelled(first, limit, depth, { body });
    body.end = inner.end;
    const word = this.code.text(inner.first);
    const isSimple = word !== "{" && word !== ";" && (word === "do" || !STATEMENT_WORDS.has(word));
    if (inner.first < inner.end && isSimple) {
      this.add({ kind: "block-end", next: { first: body.end, end: body.end }, body, previous: inner.first });
    }
    return body.end;
  }
  toSemicolon(first, limit) {
    let at = first;
    while (at < limit && this.code.text(at) !== ";") at = this.code.after(at);
    return at + 1;
  }
};
function opensFunction(code, open, declaration) {
  let last = open - 1;
  while (code.text(last) === ")" && ATTRIBUTES.has(code.text(code.partner(last) - 1)))
    last = code.partner(last) - 2;
  while (code.text(last) === "]" && code.text(last - 1) === "]") last = code.partner(last) - 1;
  for (let at = declaration; at < open; at = code.after(at)) if (code.text(at) === "=") return false;
  return [")", "]", ";"].includes(code.text(last));
}
function isNaked({ tokens }, declaration, open) {
  return tokens.slice(declaration, open).some(({ text }) => text === "naked" || text === "__naked__");
}
function boundariesOf(code) {
  const parser = new Parser(code);
  for (let at = 0, declaration = 0; at < code.tokens.length; at = code.after(at)) {
    if (code.text(at) === ";") declaration = at + 1;
    else if (code.text(at) === "{" && opensFunction(code, at, declaration))
      declaration = isNaked(code, declaration, at) ? code.after(at) : parser.block(at, 0);
  }
  return parser.boundaries;
}

// src/c/places/candidates.ts
function endsBody({ kind, body }) {
  return kind === "block-end" && body !== void 0;
}
function spanOf({ file, token, last }) {
  const { start } = file.code.tokens[token];
  return file.span({
    start,
    end: last === void 0 ? extentAt(file.code, token).end : file.code.tokens[last].end
  });
}
function probeBefore({ gaps }, token) {
  const gap = gaps.get(token);
  return gap?.followsPragma ? void 0 : gap?.probes.find(({ side }) => side === "before");
}
function lastTokenOf({ gaps }, { end }, file) {
  const probe = gaps.get(end)?.probes[0];
  return probe?.side === "after" && probe.file === file ? probe.token : void 0;
}
function bareBody(expansion, body, file) {
  const start = probeBefore(expansion, body.first);
  const last = lastTokenOf(expansion, body, file);
  if (start?.file !== file || start.token === 0 || last === void 0 || last < start.token) return void 0;
  const stretch = file.code.range(start.token - 1, last);
  const tokens = file.tokens.slice(indexAt(file.tokens, stretch.start), indexAt(file.tokens, stretch.end));
  return tokens.some(({ kind }) => kind === "directive") ? void 0 : { first: start.token, last };
}
function probeAt(expansion, { kind, next, body }) {
  if (kind !== "block-end") return probeBefore(expansion, next.first);
  const probes = expansion.gaps.get(next.first)?.probes;
  if (body !== void 0) return probes?.[0];
  const probe = probes?.at(-1);
  return probe?.side === "before" && probe.file.code.text(probe.token) === "}" ? probe : void 0;
}
function runs({ code }, { first, end }) {
  const texts = code.tokens.slice(first, end).map(({ text }) => text);
  return texts.includes("=") && !["static", "typedef", "enum"].includes(texts[0]);
}
function candidateAt(expansion, boundary, { file, token }) {
  const { kind, next, previous } = boundary;
  const body = boundary.body && bareBody(expansion, boundary.body, file);
  if (boundary.body !== void 0 && body === void 0) return void 0;
  const neighbour = previous === void 0 ? void 0 : probeBefore(expansion, previous);
  const { standardFence, code } = expansion;
  const { start } = code.tokens[next.first];
  const last = kind === "block-end" ? token : lastTokenOf(expansion, next, file);
  return {
    file,
    kind: kind === "block-end" ? kind : "statement",
    token,
    last,
    body,
    neighbour: (kind === "label" || kind === "block-end") && neighbour?.file === file ? neighbour.token : void 0,
    hasStandardFence: standardFence.start < start && start < standardFence.end
  };
}
function candidatesOf(expansion, declaresFirst) {
  const found = /* @__PURE__ */ new Map();
  for (const boundary of boundariesOf(expansion.code)) {
    if (boundary.kind === "declaration" && (declaresFirst || !runs(expansion, boundary.next))) continue;
    const probe = probeAt(expansion, boundary);
    const candidate = probe && candidateAt(expansion, boundary, probe);
    if (probe && candidate && !found.get(probe)?.push(candidate)) found.set(probe, [candidate]);
  }
  const times = /* @__PURE__ */ new Map();
  for (const { probes } of expansion.gaps.values()) {
    for (const probe of probes) times.set(probe, (times.get(probe) ?? 0) + 1);
  }
  return [...found].flatMap(([probe, all]) => {
    const [first] = all;
    const agree = all.every(
      ({ body }) => body?.first === first.body?.first && body?.last === first.body?.last
    );
    if (!agree || all.length !== times.get(probe)) return [];
    return all.every(({ hasStandardFence }) => hasStandardFence) ? first : { ...first, hasStandardFence: false };
  });
}

// src/c/text/copy.ts
var BOM_BYTES = 3;
var MAY_RENUMBER = /(?:#|%:)[ \t]*(?:l|\d|[/\\])/;
var RENUMBERS = /^(?:#|%:)(?:\s|\/\*[^]*?\*\/)*(?:line\b|\d)/;
function renumbers({ kind, text }) {
  return kind === "directive" && RENUMBERS.test(text.replace(/\\\s*?[\r\n]+/g, ""));
}
var renumbered = /* @__PURE__ */ new WeakMap();
function isRenumbered(file) {
  const is = renumbered.get(file) ?? (MAY_RENUMBER.test(file.text) && file.tokens.some(renumbers));
  renumbered.set(file, is);
  return is;
}
function withoutLineDirectives(file) {
  if (!isRenumbered(file)) return file.kept;
  const blanks = file.tokens.filter(renumbers).map(({ start, end, text }) => ({ start, end, text: text.replace(/[^\r\n]/g, " ") }));
  return applyEdits(file.kept, blanks);
}
function bytesFor({ source }, text) {
  return source.encoding.startsWith("utf-16") ? Buffer.from(text) : encode({ ...source, text });
}
var Copy = class {
  /** `insertions` are in order. */
  constructor(file, insertions = []) {
    this.file = file;
    this.insertions = insertions;
    let shift = 0;
    for (const { at, text } of insertions) {
      this.inserted.push({ start: at + shift, end: at + (shift += text.length) });
    }
    const edits = insertions.map(({ at, text }) => ({ start: at, end: at, text }));
    this.text = applyEdits(withoutLineDirectives(file), edits);
  }
  file;
  insertions;
  text;
  lines;
  /** Where each insertion lies in the copy. */
  inserted = [];
  /** False if clang may as well read the file itself. The harness need not be one. */
  get isNeeded() {
    return this.file.path === void 0 || this.file.isEdited || this.text !== this.file.text;
  }
  get bytes() {
    return bytesFor(this.file, this.text);
  }
  /** The file's offset for a position in the copy, whose column counts bytes. */
  offsetAt(line, column) {
    const lines = this.lines ??= this.text === this.file.text ? this.file.lines : new Lines(this.text);
    const { encoding, bom } = this.file.source;
    const bytes = Math.max(0, column - 1 - (line === 1 && bom && encoding === "utf-8" ? BOM_BYTES : 0));
    const units = encoding === "windows-1252" ? bytes : Buffer.from(lines.textOf(line)).toString("utf8", 0, bytes).length;
    const offset = lines.startOf(line) + units;
    const next = indexAt(this.inserted, offset);
    if (offset >= this.inserted[next]?.start) return this.insertions[next].at;
    return next === 0 ? offset : this.insertions[next - 1].at + offset - this.inserted[next - 1].end;
  }
  /** The construct at a position. Without a column, that is the line's code. */
  rangeAt(line, column) {
    const { code, lines } = this.file;
    const offset = this.offsetAt(line, column);
    const index = indexAt(code.tokens, offset);
    if (!(code.tokens[index]?.start < lines.endOf(line))) return { start: offset, end: offset };
    return column > 0 ? extentAt(code, index) : { start: code.tokens[index].start, end: lines.endOf(line) };
  }
};
function overlayOf(copies) {
  return new Map(copies.flatMap((copy) => copy.isNeeded ? [[copy.file.realPath, copy.bytes]] : []));
}

// src/c/view.ts
const { basename, isAbsolute, sep } = require("node:path");
function pathOf({ directory, file }) {
  return isAbsolute(file) || directory === "" ? file : directory + sep + file;
}
function viewOf(files, copies, candidates) {
  const byPath = new Map(copies.map((copy) => [copy.file.realPath, copy]));
  return {
    name: basename(files.entry).replace(/(\.tso)?\.c$/i, ""),
    spanAt(location) {
      const copy = byPath.get(files.realPath(pathOf(location)));
      return copy?.file.span(copy.rangeAt(location.line, location.column));
    },
    place(marker) {
      const candidate = candidates[marker];
      if (candidate === void 0) return void 0;
      const span = spanOf(candidate);
      return { name: String(span.line), kind: candidate.kind, span };
    }
  };
}

// src/c/unit.ts
var NO_ASSERTIONS = fileDiagnostic(
  "warning",
  "assertions-off",
  "NDEBUG is defined, so 'assert' checks nothing. Remove the definition, or add -UNDEBUG after it."
);
function lacksAssertions({ flags }, files, ir) {
  const flag = flags.findLast(({ kind, value }) => kind === "define" && /^NDEBUG(=|$)/.test(value));
  const isDefined = flag?.name === "-D" || files.some(({ text }) => /^[ \t]*#[ \t]*define[ \t]+NDEBUG\b/m.test(text));
  return isDefined && !ir.includes("@__assert");
}
function unitOf(settings, copies, { ok, output, errors }, candidates = []) {
  if (!ok) throw new HarnessError(placedErrors(errors, settings.files, copies));
  const files = copies.map(({ file }) => file);
  const warnings = [
    ...settings.warnings,
    ...lacksAssertions(settings, files, output) ? [NO_ASSERTIONS] : []
  ];
  return {
    settings,
    files,
    candidates,
    ir: output,
    view: viewOf(settings.files, copies, candidates),
    warnings
  };
}
async function runAsWritten({ files, compiler }, mode) {
  for (let copied = [files.harness]; ; ) {
    const compilation = await compiler.runAndList(mode, overlayOf(copied.map((file) => new Copy(file))));
    const included = compilation.own.flatMap((path) => files.openIfText(path) ?? []).filter(({ source }) => !source.encoding.startsWith("utf-16"));
    const misread = included.filter((file) => !copied.includes(file) && isRenumbered(file));
    if (misread.length === 0) return { files: [.../* @__PURE__ */ new Set([files.harness, ...included])], compilation };
    copied = [...copied, ...misread];
  }
}
async function compileUnit(settings) {
  const { files, compilation } = await runAsWritten(settings, "compile");
  return unitOf(
    settings,
    files.map((file) => new Copy(file)),
    compilation
  );
}
async function compileEdited({ settings, files }, edits, extent = "text") {
  const copies = files.map((file) => {
    const own = edits.filter(({ path }) => path === file.path);
    const isSame = own.length === 0 && file.kept === file[extent];
    return new Copy(isSame ? file : file.withText(applyEdits(file[extent], own)));
  });
  return unitOf(settings, copies, await settings.compiler.run("compile", overlayOf(copies)));
}

// src/c/places/same-code.ts
var FENCE = "  fence seq_cst";
var MARKER = new RegExp(String.raw`^  call void @${PLACE_MARKER}\(i32 (?:noundef )?(\d+)\).*\n`, "gm");
var NOTES = new RegExp(
  String.raw`^(?:;|source_filename |attributes | +#dbg_|  call void @llvm\.dbg\.|declare (?:dso_local )?void @(?:llvm\.dbg\.|${PLACE_MARKER}\()).*\n|^\n`,
  "gm"
);
var NUMBERS = /(?:,? !(?:dbg|llvm\.loop|srcloc) !\d+| #\d+){1,4}( \{)?$/gm;
var PREDECESSORS = /^(\d+:) +; preds = .*/gm;
var ASSERTED_LINE = /^( +call void @__assert_fail\([^"\n]{0,999}, i32 (?:noundef )?)\d+(, (?:ptr|i8\*) [^"\n]*)$/gm;
var FUNCTION = /^define .*\n[^]*?^}$/gm;
var FORWARDER = /^(\d+):\n {2}br label %(\d+)\n/gm;
var NAME = /"[^"]*"|%\d+|^\d+(?=:)/gm;
function canonicalFunction(text) {
  const inPhis = new Set(text.match(/%\d+(?= \])/g));
  const targets = /* @__PURE__ */ new Map();
  const pastForwarders = (name) => {
    let last = name;
    for (let next; (next = targets.get(last)) !== void 0; ) last = next;
    if (last !== name) targets.set(name, last);
    return last;
  };
  const direct = text.replace(FORWARDER, (block, label, target) => {
    if (inPhis.has(`%${label}`) || pastForwarders(`%${target}`) === `%${label}`) return block;
    targets.set(`%${label}`, `%${target}`);
    return "";
  });
  const numbers = /* @__PURE__ */ new Map();
  return direct.replace(NAME, (written) => {
    if (written[0] === '"') return written;
    const name = pastForwarders(written[0] === "%" ? written : `%${written}`);
    let number = numbers.get(name);
    if (number === void 0) numbers.set(name, number = `%${numbers.size}`);
    return number;
  });
}
function partsOf(ir) {
  const metadata = ir.indexOf("\n!");
  const code = (metadata < 0 ? ir : ir.slice(0, metadata + 1)).replace(NOTES, "").replace(NUMBERS, "$1").replace(PREDECESSORS, "$1").replace(ASSERTED_LINE, "$1?$2");
  return [code.replace(FUNCTION, ""), ...code.match(FUNCTION) ?? []];
}
function isSameCode(marked, fenced, other) {
  const expected = partsOf(
    marked.replace(MARKER, (_, marker) => fenced.has(Number(marker)) ? `${FENCE}
` : "")
  );
  const actual = partsOf(other);
  return expected.length === actual.length && expected.every(
    (part, index) => part === actual[index] || index > 0 && canonicalFunction(part) === canonicalFunction(actual[index])
  );
}

module.exports = {
  renumbers,
  isRenumbered,
  bytesFor,
  Copy,
  overlayOf,
  endsBody,
  spanOf,
  candidatesOf,
  pathOf,
  unitOf,
  runAsWritten,
  compileUnit,
  compileEdited,
  isSameCode
};
