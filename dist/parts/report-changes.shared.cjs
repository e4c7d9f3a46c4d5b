"use strict";
const {
  applyEdits,
  encode,
  sourceOf
} = require("../core.cjs");

// src/report/changes.ts
const { posix } = require("node:path");
var BUILTIN_FENCE = "__atomic_thread_fence";
function fencedBytes({ source, edits }) {
  return encode({ ...source, text: applyEdits(source.text, edits) });
}
function inseparable(edits) {
  let groups = [];
  for (const edit of edits) {
    const isTied = (group) => group.some(({ fences }) => fences.some((fence) => edit.fences.includes(fence)));
    groups = [...groups.filter((group) => !isTied(group)), [...groups.filter(isTied).flat(), edit]];
  }
  return groups;
}
function joined(accepted, added) {
  const edits = [...accepted];
  for (const edit of added) {
    const at = edits.findIndex(({ start, end }) => start <= edit.end && edit.start <= end);
    if (at < 0) edits.push(edit);
    else if (edits[at].start !== edit.start || edits[at].end !== edit.end) return void 0;
    else if (edit.text.includes(edits[at].text)) edits[at] = edit;
    else if (!edits[at].text.includes(edit.text)) return void 0;
  }
  const inserted = edits.map(({ text }) => text).join("");
  const isBalanced = inserted.split("{").length === inserted.split("}").length;
  return isBalanced ? edits.sort((a, b) => a.start - b.start) : void 0;
}
function placesIn({ fences }, edits) {
  const numbers = new Set(edits.flatMap((edit) => edit.fences));
  const places = fences?.places.filter(({ fence }) => numbers.has(fence)) ?? [];
  return places.map(({ line, column, kind }) => `${line} ${column} ${kind}`);
}
function unite(path, requests) {
  const isPortable = ({ edits: edits2 }) => edits2.some(({ text }) => text.includes(BUILTIN_FENCE));
  const [first, ...others] = requests.toSorted((a, b) => +isPortable(b) - +isPortable(a));
  const fenced = new Set(others.length === 0 ? [] : placesIn(first.report, first.edits));
  let { edits } = first;
  let isWhole = true;
  for (const { report, source, edits: own } of others) {
    for (const group of inseparable(own)) {
      const places = placesIn(report, group);
      if (places.every((place) => fenced.has(place))) continue;
      const union = source.text === first.source.text ? joined(edits, group) : void 0;
      isWhole &&= union !== void 0;
      if (union === void 0) continue;
      edits = union;
      for (const place of places) fenced.add(place);
    }
  }
  return { path, source: first.source, edits, reports: requests.map(({ report }) => report), isWhole };
}
function changesOf(files, nameOf = (path) => posix.normalize(path)) {
  const requests = /* @__PURE__ */ new Map();
  for (const report of files) {
    const all = report.fences?.edits ?? [];
    for (const path of new Set(all.map((edit) => edit.path))) {
      const source = sourceOf(report, path);
      if (source === void 0) continue;
      const name = nameOf(path ?? report.path);
      const edits = all.filter((edit) => edit.path === path);
      requests.set(name, [...requests.get(name) ?? [], { report, source, edits }]);
    }
  }
  return [...requests].map(([path, own]) => unite(path, own));
}

module.exports = {
  fencedBytes,
  changesOf
};
