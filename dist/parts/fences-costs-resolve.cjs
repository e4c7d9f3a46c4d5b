"use strict";
const {
  anchorOf,
  hasLabel,
  normalKey,
  ownerFinder,
  ownersOf,
  placeKeys,
  withoutFraction
} = require("./fences-costs-keys.shared.cjs");
const {
  pricesWithGuess
} = require("./fences-costs-prices.shared.cjs");
const {
  DEFAULT_COST
} = require("./fences-costs-cost-map.shared.cjs");
const {
  diffArrays
} = require("./diff.shared.cjs");
const {
  LIMITS,
  didYouMean,
  placesOf,
  quote
} = require("../core.cjs");

// src/fences/costs/anchors.ts
var MOST_EDITS = 1e3;
function isAnchored({ anchor, label }) {
  return anchor !== void 0 && /^\d+(@\d+)?$/.test(withoutFraction(label.text));
}
function comparable(anchor) {
  return normalKey(anchor).replace(/\s/g, "");
}
function anchorIn({ label, anchor = "" }) {
  const key = withoutFraction(label.text);
  const [line, column = 0] = key.split("@").map(Number);
  return { key, text: comparable(anchor), line, column };
}
function identityOf({ key, text }) {
  return `${key} ${text}`;
}
function align(before, after) {
  let next = 0;
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (changes === void 0) return before.map(() => void 0);
  return changes.flatMap(({ added, removed, value }) => {
    const indices = value.map(() => removed ? void 0 : next++);
    return added ? [] : indices;
  });
}
function alignSurely(before, after) {
  const backward = align(before.toReversed(), after.toReversed()).reverse();
  return align(before, after).map(
    (index, i) => index !== void 0 && backward[i] === after.length - 1 - index ? index : void 0
  );
}
function findAnchored(subject, owner, entries, keys) {
  const all = entries.filter(isAnchored).map(anchorIn);
  if (all.length === 0) return () => void 0;
  const anchors = [...new Map(all.map((anchor) => [identityOf(anchor), anchor])).values()].sort(
    (a, b) => a.line - b.line || a.column - b.column
  );
  const labels = new Set(entries.map(({ label }) => normalKey(label.text)));
  const texts = /* @__PURE__ */ new Map();
  for (const [fence, place] of owner.places) {
    if (hasLabel(place) && labels.delete(normalKey(place.name))) continue;
    texts.set(fence, comparable(anchorOf(subject, place)));
  }
  let found = anchors.map(
    ({ key, text }) => keys.get(key)?.places.find((fence) => texts.get(fence) === text)
  );
  if (found.includes(void 0)) {
    const fences = [...texts.keys()];
    const before = anchors.map(({ text }) => text);
    found = alignSurely(before, [...texts.values()]).map(
      (index) => index === void 0 ? index : fences[index]
    );
  }
  const named = /* @__PURE__ */ new Map();
  anchors.forEach((anchor, index) => {
    const fence = found[index];
    const precision = anchor.column === 0 ? 0 /* Line */ : 2 /* Position */;
    if (fence !== void 0) named.set(identityOf(anchor), { precision, places: [fence] });
  });
  return (entry) => named.get(identityOf(anchorIn(entry)));
}

// src/fences/costs/resolve.ts
var GIVE_A_DEFAULT = 'If it runs often, other fences may be cheaper. Price it, or give the cost map a default: the field "default" in JSON, or the row *,*,COST in CSV.';
var PROFILE_AGAIN = "The profile may be older than this place: run `tso-lint profile` again.";
function resolveCosts(subject, map, problems) {
  const { grouped, defaultCost = map.defaultCost } = groupByOwner(ownersOf(subject.program), map, problems);
  const given = /* @__PURE__ */ new Map();
  const stale = [];
  let warningsLeft = LIMITS.warnings;
  for (const [owner, entries] of grouped) {
    const keys = placeKeys(owner);
    const anchored = findAnchored(subject, owner, [...entries.keys()], keys);
    const find = (key) => keys.get(normalKey(key)) ?? keys.get(withoutFraction(key));
    for (const [entry, copy] of entries) {
      const named = isAnchored(entry) ? anchored(entry) : lookUp(entry.label, find);
      if (named !== void 0) {
        const shares = given.get(named) ?? /* @__PURE__ */ new Map();
        given.set(named, shares);
        addShare(shares, copy, entry, problems);
      } else if (isAnchored(entry)) stale.push(entry);
      else if (warningsLeft-- > 0) warnOfPlace(owner, entry.label, problems);
    }
  }
  if (stale.length > 0) warnOfStale(stale, problems);
  const costs = costsOf(placesOf(subject.program).length, given);
  if (map.entries.some(isAnchored) && (defaultCost ?? DEFAULT_COST) === DEFAULT_COST) {
    return pricesWithGuess(subject, costs, DEFAULT_COST, PROFILE_AGAIN);
  }
  const withDefault = costs.map((cost) => cost ?? defaultCost);
  return pricesWithGuess(subject, withDefault, DEFAULT_COST, GIVE_A_DEFAULT);
}
function lookUp({ text, unescaped }, find) {
  return (unescaped === void 0 ? void 0 : find(unescaped)) ?? find(text);
}
function isDefault({ thread, label }) {
  return thread.text + label.text !== "" && [thread, label].every(({ text }) => /^(\*|default)?$/i.test(text));
}
function groupByOwner(owners, { entries }, problems) {
  const find = ownerFinder(owners);
  const grouped = /* @__PURE__ */ new Map();
  const defaults = /* @__PURE__ */ new Map();
  const unknown = /* @__PURE__ */ new Set();
  for (const entry of entries) {
    const payer = lookUp(entry.thread, find);
    if (payer !== void 0) {
      const own = grouped.get(payer.owner) ?? /* @__PURE__ */ new Map();
      grouped.set(payer.owner, own.set(entry, payer.copy));
    } else if (isDefault(entry)) {
      addShare(defaults, void 0, entry, problems);
    } else if (!unknown.has(entry.thread.text) && unknown.size < LIMITS.warnings) {
      unknown.add(entry.thread.text);
      warnOfThread(owners, entry.thread, problems);
    }
  }
  return { grouped, defaultCost: defaults.get(void 0) };
}
function addShare(shares, copy, entry, problems) {
  const subject = `${quote(entry.label.text)} of thread ${quote(entry.thread.text)}`;
  const earlier = shares.get(copy);
  if (earlier === entry.cost) {
    problems.warn(entry.label, "duplicate-cost", `${subject} is given twice. It counts once.`);
  } else if (earlier !== void 0) {
    const message = `${subject} is given two costs, ${earlier} and ${entry.cost}. Keep one, or write their sum.`;
    problems.error(entry.label, "duplicate-cost", message);
  } else if (shares.size > 0 && (copy === void 0 || shares.has(void 0))) {
    const message = `${subject} has a cost for the whole thread and one for a single copy. Keep one kind.`;
    problems.error(entry.label, "duplicate-cost", message);
  } else {
    shares.set(copy, entry.cost);
  }
}
function costsOf(count, given) {
  const costs = Array.from({ length: count });
  for (const [{ places }, shares] of [...given].sort(([a], [b]) => a.precision - b.precision)) {
    const total = [...shares.values()].reduce((sum, cost) => sum + cost, 0);
    for (const place of places) costs[place] = total;
  }
  return costs;
}
function warnOfStale([{ thread, label, anchor = "" }, ...others], problems) {
  const rest = others.length === 0 ? "its count is" : `its count and ${others.length} more are`;
  problems.warn(
    label,
    "stale-profile",
    `The profile is stale: it is not clear where ${quote(anchor)} of ${quote(thread.text)} is now, so ${rest} ignored. Run \`tso-lint profile\` again.`
  );
}
function warnOfThread(owners, key, problems) {
  const names = owners.map(({ name }) => name);
  const nearest = suggestion(key.text.replace(/\[[^[]*$/, ""), names);
  problems.warn(
    key,
    "unknown-cost-thread",
    `The model has no thread or procedure ${quote(key.text)}, so its costs are ignored.${nearest}`
  );
}
function warnOfPlace(owner, key, problems) {
  const places = [...owner.places.values()];
  const line = Number(/^\d+(?=@|$)/.exec(key.text)?.[0]);
  const names = places.map((place) => place.name);
  const distances = places.map(({ span }) => Math.abs(span.line - line));
  const closest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const nearest = suggestion(closest < 0 ? key.text : names[closest], names);
  problems.warn(
    key,
    "unknown-cost-place",
    `${quote(owner.name)} has no place ${quote(key.text)}, so this cost is ignored.${nearest}`
  );
}
function suggestion(key, names) {
  const unique = [...new Set(names)];
  if (unique.length === 0) return "";
  const some = unique.slice(0, 5).map(quote).join(", ");
  return didYouMean(key, unique) || ` It has ${some}${unique.length > 5 ? " and more" : ""}.`;
}
module.exports = {
  resolveCosts
};
