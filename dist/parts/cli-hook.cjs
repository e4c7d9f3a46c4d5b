"use strict";
const {
  isModelName,
  modelsUnder
} = require("./cli-directory.shared.cjs");
const {
  canonicalPath,
  isHarness,
  readFile
} = require("../core.cjs");

// src/cli/hook.ts
const { spawnSync } = require("node:child_process");
const { existsSync, lstatSync } = require("node:fs");
const { availableParallelism } = require("node:os");
const { join } = require("node:path");
var PART_OF_C = /\.(c|h|inc|inl|def)$|(^|[/\\])compile_commands\.json$/i;
function gitOutput(...args) {
  const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    encoding: "utf8",
    maxBuffer: Infinity
  });
  return status === 0 ? stdout.split("\0").filter((path) => path !== "") : void 0;
}
function stagedFiles() {
  const top = gitOutput("rev-parse", "--show-cdup")?.at(0)?.trim() ?? "";
  const staged = gitOutput("diff", "--cached", "--name-only", "--no-renames", "--no-relative", "-z") ?? [];
  return staged.map((path) => join(top, path));
}
async function allHarnesses() {
  const tracked = gitOutput("ls-files", "-z", "--", ":(top,icase)*.tso.c");
  if (tracked === void 0) return (await modelsUnder(".")).filter(({ path }) => isHarness(path));
  return tracked.flatMap((path) => {
    const status = lstatSync(path, { throwIfNoEntry: false });
    return status === void 0 ? [] : [{ path, isFoundLink: status.isSymbolicLink() }];
  });
}
async function dependents(harnesses, changed, options) {
  const { includesOf } = await (async () => require("./c-includes.cjs"))();
  const mayBreakC = [...changed].some((path) => PART_OF_C.test(path) || !existsSync(path));
  const found = /* @__PURE__ */ new Map();
  const waiting = [...harnesses];
  const work = async () => {
    for (let harness; harness = waiting.shift(); ) {
      const input = readFile(harness.path, "model");
      const { files, complete } = input.ok ? await includesOf(input.value, options) : { files: [], complete: false };
      const included = files.map(canonicalPath).filter((path) => changed.has(path));
      if (included.length > 0 || !complete && mayBreakC) found.set(harness, included);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return found;
}
async function affectedBy(given, options) {
  const paths = [...given.map(({ path }) => path), ...stagedFiles()];
  const changed = new Set(paths.filter((path) => !/\.tso$/i.test(path)).map(canonicalPath));
  const harnesses = changed.size === 0 ? [] : await allHarnesses();
  const affected = harnesses.length === 0 ? /* @__PURE__ */ new Map() : await dependents(harnesses, changed, options);
  const included = new Set([...affected.values()].flat());
  const isModel = ({ path }) => isModelName(path) || !(PART_OF_C.test(path) || included.has(canonicalPath(path)));
  return [...given.filter(isModel), ...harnesses.filter((harness) => affected.has(harness))];
}
module.exports = {
  affectedBy
};
