"use strict";
// src/cli/directory.ts
const { existsSync, readdirSync, realpathSync } = require("node:fs");
const { dirname, join } = require("node:path");
function isModelName(name) {
  return /\.tso(\.c)?$/i.test(name);
}
function isRepository(directory) {
  return existsSync(join(directory, ".git"));
}
function isInRepository(directory) {
  const parent = dirname(directory);
  return isRepository(directory) || parent !== directory && isInRepository(parent);
}
async function ignoredUnder(directory) {
  const { spawnSync } = await (async () => require("node:child_process"))();
  const env = { ...process.env, GIT_DIR: void 0, GIT_WORK_TREE: void 0, GIT_INDEX_FILE: void 0 };
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const { status, stdout } = spawnSync("git", ["-C", directory, "-c", "core.fsmonitor=false", ...listing], {
    env,
    encoding: "utf8",
    maxBuffer: Infinity
  });
  if (status !== 0) return void 0;
  return new Set(stdout.split("\0").map((path) => join(directory, path.replace(/\/$/, ""))));
}
async function walk(directory, ignored, found) {
  let entries;
  try {
    entries = readdirSync(directory, { withFileTypes: true });
  } catch (failure) {
    return void found.push({ path: directory, failure });
  }
  for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = join(directory, entry.name);
    if (entry.name === ".git" || (ignored ? ignored.has(path) : entry.name === "node_modules")) continue;
    if (entry.isDirectory()) await walk(path, isRepository(path) ? await ignoredUnder(path) : ignored, found);
    else if (isModelName(entry.name) && (entry.isFile() || entry.isSymbolicLink())) {
      found.push({ path, isFoundLink: entry.isSymbolicLink() });
    }
  }
}
async function modelsUnder(directory) {
  const found = [];
  const ignored = isInRepository(realpathSync(directory)) ? await ignoredUnder(directory) : void 0;
  await walk(directory, ignored, found);
  return found;
}

module.exports = {
  isModelName,
  modelsUnder
};
