#!/usr/bin/env node
"use strict";

// src/cli/main.ts
var import_node_path2 = require("node:path");

// src/cli/code-cache.ts
var import_node_buffer = require("node:buffer");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
var SLOTS = 8;
var CHUNK_BYTES = 65536;
function cachePath(source) {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const home = XDG_CACHE_HOME || LOCALAPPDATA || HOME && (0, import_node_path.join)(HOME, ".cache");
  if (NODE_DISABLE_COMPILE_CACHE || !home || !(0, import_node_path.isAbsolute)(home)) return void 0;
  return (0, import_node_path.join)(home, "tso-lint", `${process.version}-${process.arch}-${source.length % SLOTS}`);
}
function withFile(path, use) {
  const descriptor = (0, import_node_fs.openSync)(path, "r");
  try {
    return use(descriptor, (0, import_node_fs.fstatSync)(descriptor));
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
function readWrapped(filename) {
  const [head, tail] = ["(function (require, __dirname) {", "\n})"];
  return withFile(filename, (descriptor, { size }) => {
    const source = Buffer.allocUnsafe(head.length + size + tail.length);
    let end = source.write(head);
    for (let length = -1; length !== 0; end += length) {
      length = (0, import_node_fs.readSync)(descriptor, source, end, head.length + size - end, null);
    }
    return source.subarray(0, end + source.write(tail, end));
  });
}
function continuesWith(descriptor, source) {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = 0; at < source.length; at += CHUNK_BYTES) {
    const saved = chunk.subarray(0, (0, import_node_fs.readSync)(descriptor, chunk));
    if (!saved.equals(source.subarray(at, at + CHUNK_BYTES))) return false;
  }
  return true;
}
function load(path, source) {
  try {
    return withFile(path, (descriptor, { uid, size }) => {
      if (uid !== (process.geteuid?.() ?? uid) || size <= source.length) return void 0;
      const bytecode = Buffer.allocUnsafe(size - source.length);
      const isWhole = (0, import_node_fs.readSync)(descriptor, bytecode) === bytecode.length;
      return isWhole && continuesWith(descriptor, source) ? bytecode : void 0;
    });
  } catch {
    return void 0;
  }
}
function save(path, source, script) {
  const temporary = `${path}.${process.pid}`;
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true, mode: 448 });
    try {
      const bytes = Buffer.concat([script.createCachedData(), source]);
      (0, import_node_fs.writeFileSync)(temporary, bytes, { flag: "wx", mode: 384, flush: true });
      (0, import_node_fs.renameSync)(temporary, path);
    } finally {
      (0, import_node_fs.rmSync)(temporary, { force: true });
    }
  } catch {
  }
}
function runCached(filename, isTypical) {
  const source = readWrapped(filename);
  const path = cachePath(source);
  const cachedData = path === void 0 ? void 0 : load(path, source);
  const text = source.toString((0, import_node_buffer.isAscii)(source) ? "latin1" : "utf8");
  const script = new import_node_vm.Script(text, { filename, cachedData });
  if (path !== void 0 && script.cachedDataRejected !== false) {
    process.on("exit", (status) => isTypical(status) && save(path, source, script));
  }
  script.runInThisContext()(
    require,
    (0, import_node_path.dirname)(filename)
  );
}

// src/cli/main.ts
runCached((0, import_node_path2.join)(__dirname, "cli.cjs"), (status) => process.argv.includes("check") && status <= 1);
