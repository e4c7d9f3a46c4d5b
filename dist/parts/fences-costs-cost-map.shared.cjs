"use strict";
const {
  quote
} = require("../core.cjs");

// src/fences/costs/cost-map.ts
var DEFAULT_COST = 1;
var FORMULA = /^'*[=+\-@]/;
var LARGEST_COST = 1e30;
function checkedCost(value, written, problems) {
  if (value >= 0 && value <= LARGEST_COST) return Math.abs(value);
  const fault = value < 0 ? "is negative" : "is too large";
  problems.error(
    written,
    "invalid-cost",
    `The cost ${quote(written.text)} ${fault}. A cost is a number from 0 to 1e30.`
  );
  return void 0;
}

module.exports = {
  DEFAULT_COST,
  FORMULA,
  checkedCost
};
