"use strict";
const {
  textAt
} = require("./fences-costs-prices.shared.cjs");
const {
  placesOf
} = require("../core.cjs");

// src/fences/costs/keys.ts
var LONGEST_HEAD = 1e3;
var ANCHOR = /^\S(?: ?[^ {;]){0,79}/u;
function ownersOf(program) {
  const owners = new Map(
    program.threads.map(({ name, copies = 1 }) => [name, { name, copies, places: /* @__PURE__ */ new Map() }])
  );
  placesOf(program).forEach((place, fence) => {
    const owner = owners.get(place.owner) ?? {
      name: place.owner,
      copies: 1,
      places: /* @__PURE__ */ new Map()
    };
    owners.set(place.owner, owner);
    owner.places.set(fence, place);
  });
  return [...owners.values()];
}
function hasLabel({ kind, name, span }) {
  return kind === "label" || name !== String(span.line);
}
function positionKey({ span }) {
  return `${span.line}@${span.column}`;
}
function anchorOf(subject, { span }) {
  const statement = textAt(subject, span.path).slice(span.start, Math.min(span.end, span.start + LONGEST_HEAD)).replace(/(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, " ").replace(/^(?:\s*[\p{L}\p{N}_]+\s*:(?!=))+/u, "").replace(/[^!-~\p{L}\p{M}\p{N}]+/gu, " ").trim();
  return ANCHOR.exec(statement)?.[0] ?? "";
}
function placeKeys({ places }) {
  const keys = /* @__PURE__ */ new Map();
  const add = (key, precision, fence) => {
    const named = keys.get(key);
    if (named === void 0) keys.set(key, { precision, places: [fence] });
    else if (named.precision === precision) named.places.push(fence);
  };
  for (const [fence, place] of places)
    if (hasLabel(place)) add(normalKey(place.name), 1 /* Label */, fence);
  const hasNumericLabels = [...keys.keys()].some((label) => /^\d+$/.test(label));
  for (const [fence, place] of places) {
    if (!hasNumericLabels) add(String(place.span.line), 0 /* Line */, fence);
    add(positionKey(place), 2 /* Position */, fence);
  }
  return keys;
}
function normalKey(key) {
  return key.normalize("NFC");
}
function withoutFraction(key) {
  return key.replace(/^(\d+)[.,]0+$/, "$1");
}
function ownerFinder(owners) {
  const byName = new Map(owners.map((owner) => [normalKey(owner.name), owner]));
  for (const owner of owners) byName.set(owner.name, owner);
  const named = (name) => byName.get(name) ?? byName.get(normalKey(name));
  return (key) => {
    const exact = named(key);
    if (exact !== void 0) return { owner: exact };
    const [, name, copy] = /^([^[]*)\[(\d+|\*)\]$/.exec(key) ?? [];
    const owner = name === void 0 ? void 0 : named(name);
    if (owner === void 0) return void 0;
    if (copy === "*") return { owner };
    return owner.copies === "any" || Number(copy) < owner.copies ? { owner, copy: Number(copy) } : void 0;
  };
}

module.exports = {
  ownersOf,
  hasLabel,
  positionKey,
  anchorOf,
  placeKeys,
  normalKey,
  withoutFraction,
  ownerFinder
};
