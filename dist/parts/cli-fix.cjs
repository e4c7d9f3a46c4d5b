"use strict";
const {
  patchOf
} = require("./report-patch.shared.cjs");
require("./diff.shared.cjs");
const {
  changesOf,
  fencedBytes
} = require("./report-changes.shared.cjs");
const {
  LIMITS,
  STDERR,
  STDOUT,
  ToolError,
  UsageError,
  VERDICT_WORDS,
  applyEdits,
  canonicalPath,
  checkEntries,
  checkInputs,
  complain,
  encode,
  errorReport,
  exitStatus,
  fileDiagnostic,
  isRefuted,
  isStandardInput,
  joinLines,
  letEventsThrough,
  loadModels,
  pageFor,
  passes,
  printReport,
  printable,
  reasonOf,
  terminalOf,
  withCleanUp,
  write
} = require("../core.cjs");

// src/cli/fix-plan.ts
var MOST_ROUNDS = 4;
function needsEdits({ fences }) {
  return fences !== null && fences.edits.length > 0;
}
function filesOf({ path, included = {} }) {
  return [path, ...Object.keys(included)].map(canonicalPath);
}
function groupsOf(all) {
  const changed = new Set(
    changesOf(
      all.map(({ report }) => report),
      canonicalPath
    ).map(({ path }) => path)
  );
  const groupOfFile = /* @__PURE__ */ new Map();
  const filesOfGroup = /* @__PURE__ */ new Map();
  for (const checked of all.filter(({ report }) => needsEdits(report) || passes(report.verdict))) {
    const own = filesOf(checked.report).filter((path) => changed.has(path));
    if (own.length === 0) continue;
    const joined = [...new Set(own.map((path) => groupOfFile.get(path)))].filter(
      (group2) => group2 !== void 0
    );
    const group = [...joined.flat(), checked];
    const files = [.../* @__PURE__ */ new Set([...joined.flatMap((each) => filesOfGroup.get(each) ?? []), ...own])];
    for (const each of joined) filesOfGroup.delete(each);
    for (const path of files) groupOfFile.set(path, group);
    filesOfGroup.set(group, files);
  }
  return [...filesOfGroup.keys()];
}
function composed(earlier, later) {
  const byPath = new Map(earlier.map((rewrite) => [rewrite.path, rewrite]));
  for (const { path, source, edits } of later) {
    const original = byPath.get(path)?.source ?? source;
    const whole = { start: 0, end: original.text.length, text: applyEdits(source.text, edits) };
    byPath.set(path, { path, source: original, edits: [whole] });
  }
  return [...byPath.values()];
}
function asRewritten({ path, bytes }, rewrites) {
  const files = new Map(rewrites.map((rewrite) => [rewrite.path, fencedBytes(rewrite)]));
  return { path, bytes: files.get(canonicalPath(path)) ?? bytes, files };
}
function refusalFor({ path, verdict, diagnostics, limit }) {
  const cause = diagnostics.find(({ severity }) => severity === "error") ?? limit;
  const outcome = cause?.message ?? `It would be ${VERDICT_WORDS[verdict]}.`;
  return new ToolError(
    "unconfirmed-fix",
    `Nothing was changed, as ${path} shares a file with this fix and does not pass with all the fences in. ${outcome}`
  );
}
async function planGroup(group, check) {
  const reports = group.map(({ report }) => report).filter(needsEdits);
  let rewrites = changesOf(reports, canonicalPath);
  if (group.length === 1) return { reports, rewrites };
  for (let round = 1; ; round++) {
    const results = await check(group.map(({ input }) => asRewritten(input, rewrites)));
    const failing = results.filter(({ verdict }) => !passes(verdict));
    if (failing.length === 0) return { reports, rewrites };
    const stuck = failing.find(
      (each) => round === MOST_ROUNDS || !isRefuted(each.verdict) || !needsEdits(each)
    );
    if (stuck !== void 0) return { reports, rewrites, refusal: refusalFor(stuck) };
    rewrites = composed(rewrites, changesOf(failing, canonicalPath));
  }
}
async function planFixes(all, check) {
  const fixes = [];
  for (const group of groupsOf(all)) fixes.push(await planGroup(group, check));
  return fixes;
}

// src/cli/replace-files.ts
const fs = require("node:fs");
const { dirname, join } = require("node:path");
var OWNER_MAY_WRITE = 128;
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
function stage(replacement) {
  const stats = fs.statSync(replacement.path);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  const target = fs.realpathSync(replacement.path);
  if ((stats.mode & OWNER_MAY_WRITE) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(
    dirname(target),
    `.tso-lint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  );
  const descriptor = fs.openSync(temporary, "wx", 384);
  try {
    fill(descriptor, replacement.after, stats);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  return { ...replacement, target, temporary };
}
function restore(replaced) {
  return replaced.flatMap(({ path, before, after }) => {
    try {
      replaceFiles([{ path, before: after, after: before }]);
      return [];
    } catch {
      return [path];
    }
  });
}
function replaceFiles(replacements) {
  const staged = [];
  const replaced = [];
  let current = "";
  try {
    for (const replacement of replacements) {
      current = replacement.path;
      staged.push(stage(replacement));
    }
    for (const { path, target, before } of staged) {
      current = path;
      if (fs.readFileSync(target).equals(before)) continue;
      throw new ToolError(
        "file-changed",
        `${path} changed during the check, so nothing was written. Run fix again.`
      );
    }
    for (const file of staged) {
      current = file.path;
      fs.renameSync(file.temporary, file.target);
      replaced.push(file);
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    if (error instanceof ToolError) throw error;
    const left = restore(replaced);
    const state = left.length === 0 ? "Nothing was changed" : `Only ${left.join(", ")} got fences`;
    throw new ToolError(
      "write-failed",
      `Cannot write the fences to ${current}: ${reasonOf(error)}. ${state}.`
    );
  }
}

// src/cli/fix.ts
function failed({ path, diagnostics }, { code, message }) {
  return errorReport(path, [...diagnostics, fileDiagnostic("error", code, message)]);
}
function refuseFoundLink(entry, file) {
  if (!("input" in entry && entry.isFoundLink && needsEdits(file))) return file;
  const message = "This symbolic link needs fences. To write through it, name it on the command line.";
  return failed(file, new ToolError("unnamed-link", message));
}
function carryOut(fix2) {
  if (fix2.refusal !== void 0) return fix2;
  try {
    replaceFiles(
      fix2.rewrites.map((rewrite) => ({
        path: rewrite.path,
        before: encode(rewrite.source),
        after: fencedBytes(rewrite)
      }))
    );
    return fix2;
  } catch (error) {
    if (error instanceof ToolError) return { ...fix2, refusal: error };
    throw error;
  }
}
function carryOutAll(fixes) {
  return withCleanUp(async () => {
    const results = [];
    for (const fix2 of fixes) {
      results.push(carryOut(fix2));
      await letEventsThrough();
    }
    return results;
  });
}
function fixStandardInput(entry, file) {
  const fenced = changesOf([file]).map(fencedBytes).at(0);
  if ("input" in entry && entry.input.bytes.length <= LIMITS.fileBytes)
    write(STDOUT, fenced ?? entry.input.bytes);
  return fenced === void 0 ? file : { ...file, fixed: true };
}
async function printPatch(rewrites, { color }) {
  if (rewrites.some(({ path }) => path.startsWith("../"))) {
    complain(
      "git apply refuses paths outside the current directory. Make the patch from one that holds them."
    );
  }
  if (terminalOf(STDOUT) === void 0) return write(STDOUT, patchOf(rewrites));
  const { colours } = await pageFor(STDOUT, color);
  const paints = {
    "+": colours.green,
    "-": colours.red,
    "@": colours.cyan
  };
  const readable = rewrites.map((rewrite) => ({
    ...rewrite,
    source: { text: rewrite.source.text, encoding: "utf-8", bom: false }
  }));
  const lines = Buffer.from(patchOf(readable)).toString().split(/\r?\n/).slice(0, -1);
  const show = (line) => (paints[line[0]] ?? String)(line.split("	").map(printable).join("	"));
  write(STDOUT, joinLines(lines.map(show)));
}
async function fixFiles(entries, files, values) {
  const checked = entries.flatMap(
    (entry, index) => "input" in entry ? [{ input: entry.input, report: files[index] }] : []
  );
  let fixes = await planFixes(checked, (inputs) => checkInputs(inputs, values));
  if (values.diff)
    await printPatch(
      fixes.flatMap(({ refusal, rewrites }) => refusal ? [] : rewrites),
      values
    );
  else fixes = await carryOutAll(fixes);
  const fixOf = new Map(fixes.flatMap((fix2) => fix2.reports.map((report) => [report, fix2])));
  return files.map((file) => {
    const fix2 = fixOf.get(file);
    if (fix2?.refusal !== void 0) return failed(file, fix2.refusal);
    return fix2 === void 0 || values.diff ? file : { ...file, fixed: true };
  });
}
async function fix({ paths, values }) {
  const isFilter = paths.some(isStandardInput) && !values.diff;
  if (isFilter && paths.length > 1) {
    throw new UsageError("'-' sends the fixed model to standard output, so it must be the only path.", "fix");
  }
  const entries = await loadModels(paths, values, canonicalPath);
  const checked = (await checkEntries(entries, values)).map(
    (file, index) => refuseFoundLink(entries[index], file)
  );
  const files = isFilter ? [fixStandardInput(entries[0], checked[0])] : await fixFiles(entries, checked, values);
  const brief = values.diff && !values.verbose && (values.format ?? "text") === "text";
  await printReport(
    values.diff || isFilter ? STDERR : STDOUT,
    brief ? files.map((file) => ({ ...file, attacks: [] })) : files,
    values
  );
  return exitStatus(files);
}
module.exports = {
  fix
};
