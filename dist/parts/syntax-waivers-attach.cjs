"use strict";
const {
  parseWaiver
} = require("./syntax-waivers.shared.cjs");
const {
  didYouMean,
  leavesOf,
  quote
} = require("../core.cjs");

// src/syntax/waivers/edits.ts
function keepWaiversInPlace(edits, stacks, lines) {
  return edits.flatMap((edit) => {
    const line = lines.lineAt(edit.start);
    const stack = stacks.get(line);
    const lineEnd = /\r\n?|\n/.exec(edit.text);
    if (stack === void 0 || lineEnd === null) return [edit];
    const split = lineEnd.index + lineEnd[0].length;
    const rest = edit.text.slice(split);
    if (!stack.standsAlone)
      return [{ ...edit, text: `${edit.text.slice(0, lineEnd.index)} ${rest.trimStart()}` }];
    const [above, start] = [lines.startOf(stack.firstLine), lines.startOf(line)];
    const text = lines.text.slice(start, edit.start) + edit.text.slice(0, split);
    const newLine = { ...edit, start: above, end: above, text };
    return rest === lines.text.slice(start, edit.end) ? [newLine] : [newLine, { ...edit, start, text: rest }];
  });
}

// src/syntax/waivers/variables.ts
var Variables = class {
  ranges = /* @__PURE__ */ new Map();
  constructor({ shared, threads }) {
    for (const { name, address, length } of shared) {
      for (const key of /* @__PURE__ */ new Set([name, name.replace(/\[\d+]$/, "")])) {
        if (!this.ranges.get(key)?.push({ address, length })) this.ranges.set(key, [{ address, length }]);
      }
    }
    for (const { instruction } of threads.flatMap(({ transitions }) => transitions)) {
      if (instruction.kind !== "load") continue;
      const [leaf] = leavesOf(instruction.address);
      if (leaf !== instruction.address || leaf.kind !== "constant" || leaf.name === void 0) continue;
      if (!this.ranges.has(leaf.name))
        this.ranges.set(leaf.name, [{ address: Number(leaf.value), length: 1 }]);
    }
  }
  addressesOf(written) {
    const plain = written.normalize().replace(/[\u2019\u2032]/g, "'");
    const name = this.ranges.has(plain) ? plain : plain.replace(/^(?:mem)?\[(.*)]$/i, "$1");
    if (/^(-?\d+|0x[\da-f]+)$/i.test(name)) {
      return Math.abs(Number(name)) < 2 ** 32 ? [{ address: Number(name) | 0, length: 1 }] : void 0;
    }
    return this.ranges.get(name) ?? this.element(name);
  }
  suggestion(name) {
    return didYouMean(name, this.ranges.keys());
  }
  element(name) {
    const [, array, index] = /^([^[]+)\[(\d+)]$/.exec(name) ?? [];
    const range = this.ranges.get(array)?.[0];
    return range && Number(index) < range.length ? [{ address: range.address + Number(index), length: 1 }] : void 0;
  }
};

// src/syntax/waivers/attach.ts
function withWaivers(model, comments, problems) {
  const { lines } = problems;
  const notes = comments.flatMap((range) => noteAt(range, lines));
  if (notes.length === 0) return model;
  const stores = storesByLine(model.program, lines);
  const variables = new Variables(model.program);
  const below = linesBelow(notes);
  const waivers = [];
  const waiversOf = /* @__PURE__ */ new Map();
  const stacks = /* @__PURE__ */ new Map();
  notes.forEach((note, index) => {
    const { range, parsed, firstLine, lastLine } = note;
    if (parsed.kind === "malformed") return problems.warn(range, "malformed-waiver", parsed.message);
    const line = [firstLine, lastLine, below[index]].find((candidate) => stores.has(candidate));
    if (line === void 0) {
      const message = "This waiver stands at no store. Put it on the line of the store, or on the line just above.";
      return problems.warn(range, "misplaced-waiver", message);
    }
    const addresses = resolve(parsed.names, variables, range, problems);
    if (addresses.length === 0) return;
    for (const store of stores.get(line) ?? []) {
      if (!waiversOf.get(store)?.push(waivers.length)) waiversOf.set(store, [waivers.length]);
    }
    waivers.push({ span: lines.span(range), names: parsed.names, reason: parsed.reason, addresses });
    if (line > lastLine && !stacks.has(line)) stacks.set(line, note);
  });
  if (waivers.length === 0) return model;
  const threads = model.program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map(
      (transition) => waiversOf.has(transition) ? { ...transition, waivers: waiversOf.get(transition) } : transition
    )
  }));
  return {
    ...model,
    program: { ...model.program, threads, waivers },
    insertFences: (fences) => keepWaiversInPlace(model.insertFences(fences), stacks, lines)
  };
}
function noteAt(range, lines) {
  const parsed = parseWaiver(lines.text.slice(range.start, range.end));
  if (parsed === void 0) return [];
  const [firstLine, lastLine] = [lines.lineAt(range.start), lines.lineAt(range.end)];
  const standsAlone = lines.indentBefore(range.start) !== void 0 && lines.text.slice(range.end, lines.endOf(lastLine)).trim() === "";
  return [{ range, parsed, firstLine, lastLine, standsAlone }];
}
function linesBelow(notes) {
  const below = notes.map(({ lastLine }) => lastLine + 1);
  for (let index = notes.length - 2; index >= 0; index--) {
    const next = notes[index + 1];
    if (next.standsAlone && next.firstLine === below[index]) below[index] = below[index + 1];
  }
  return below;
}
function storesByLine({ threads }, lines) {
  const stores = /* @__PURE__ */ new Map();
  for (const store of threads.flatMap(({ transitions }) => transitions)) {
    if (store.instruction.kind !== "store" || store.synthetic) continue;
    let written = { span: store.span, caller: store.call };
    for (; written !== void 0; written = written.caller) {
      for (let line = lines.lineAt(written.span.end - 1); line >= written.span.line; line--) {
        stores.set(line, (stores.get(line) ?? /* @__PURE__ */ new Set()).add(store));
      }
    }
  }
  return stores;
}
function resolve(names, variables, range, problems) {
  if (names[0] === "*") return "any";
  return names.flatMap((name) => {
    const addresses = variables.addressesOf(name);
    if (addresses !== void 0) return addresses;
    const message = `${quote(name)} is no shared variable, so the waiver accepts no load of it.${variables.suggestion(name)}`;
    problems.warn(range, "unknown-waiver-name", message);
    return [];
  });
}
module.exports = {
  withWaivers
};
