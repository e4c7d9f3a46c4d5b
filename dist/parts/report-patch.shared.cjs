"use strict";
const {
  structuredPatch
} = require("./diff.shared.cjs");
const {
  changesOf,
  fencedBytes
} = require("./report-changes.shared.cjs");
const {
  encode
} = require("../core.cjs");

// src/report/patch.ts
function byteString(bytes) {
  return Buffer.from(bytes).toString("latin1");
}
function quotePath(path) {
  if (/^[\w./+=@,-]+$/.test(path)) return path;
  const escaped = byteString(Buffer.from(path)).replace(
    /[^ -~]|["\\#]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return `"${escaped}"`;
}
function filePatch(rewrite) {
  const [before, after] = [encode(rewrite.source), fencedBytes(rewrite)].map(byteString);
  const { hunks } = structuredPatch("", "", before, after, "", "", {
    context: 3
  });
  return [
    `--- ${quotePath(`a/${rewrite.path}`)}`,
    `+++ ${quotePath(`b/${rewrite.path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines
    ])
  ];
}
function renderPatch({ files }) {
  return patchOf(changesOf(files));
}
function patchOf(rewrites) {
  const lines = rewrites.flatMap(filePatch);
  return Buffer.from(lines.map((line) => `${line}
`).join(""), "latin1");
}

module.exports = {
  renderPatch,
  patchOf
};
