"use strict";
const {
  settingsOf
} = require("./c-settings-compile-commands.shared.cjs");
const {
  Files,
  HarnessError,
  isWithin
} = require("./c-clang-errors.shared.cjs");
require("./syntax-waivers.shared.cjs");
require("../core.cjs");

// src/c/includes.ts
async function includesOf(input, options) {
  try {
    const files = new Files(input, options.c?.workspace);
    const { compiler, database } = settingsOf(files, options);
    const [{ ok, read }, system] = await Promise.all([
      compiler.run("list", /* @__PURE__ */ new Map([[files.harness.realPath, input.bytes]])),
      compiler.systemFolders()
    ]);
    const found = read.filter((path) => files.exists(path));
    const own = [...found, ...database === void 0 ? [] : [database]].filter((path) => {
      const real = files.realPath(path);
      return real !== files.harness.realPath && !system.some((folder) => isWithin(folder, real));
    });
    const names = new Set(own.flatMap((path) => files.namesOf(path)));
    return { files: [...names].sort(), complete: ok && found.length === read.length };
  } catch (error) {
    if (error instanceof HarnessError) return { files: [], complete: false };
    throw error;
  }
}
module.exports = {
  includesOf
};
