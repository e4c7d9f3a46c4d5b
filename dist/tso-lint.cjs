#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/cli/main.ts
var import_node_fs = require("node:fs");
var ERROR = 2;
var finished;
process.on("exit", () => {
  process.exitCode = finished ?? ERROR;
  if (finished === void 0) (0, import_node_fs.writeSync)(2, "tso-lint: The run ended before it was finished.\n");
});
function finish(status) {
  finished = status;
  process.exit(status);
}
async function start() {
  if (parseInt(process.versions.node) >= 22)
    (await Promise.resolve().then(() => __toESM(require("node:module"), 1))).default.enableCompileCache?.();
  await (await Promise.resolve().then(() => __toESM(require("./core.cjs"), 1))).run(process.argv.slice(2), finish);
}
void start();
