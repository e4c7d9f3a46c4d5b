"use strict";
const {
  LIMITS,
  Lines,
  placesOf,
  quote
} = require("../core.cjs");

// src/fences/costs/prices.ts
function textAt({ text, included }, path) {
  return path === void 0 ? text : included?.get(path)?.text ?? "";
}
function pricesWithGuess(subject, given, guess, remedy) {
  const warningFor = (fence) => {
    const { owner, name, span } = placesOf(subject.program)[fence];
    const message = `A fence goes at ${quote(name)} of ${quote(owner)}, which has no price and was taken to cost ${guess}. ${remedy}`;
    const lines = new Lines(textAt(subject, span.path));
    return {
      ...lines.diagnosticAt(span, "warning", "unpriced-fence", message),
      ...span.path !== void 0 && { path: span.path }
    };
  };
  return {
    costs: given.map((cost) => cost ?? guess),
    warningsFor: (chosen) => chosen.filter((fence) => given[fence] === void 0).slice(0, LIMITS.warnings).map(warningFor)
  };
}

module.exports = {
  textAt,
  pricesWithGuess
};
