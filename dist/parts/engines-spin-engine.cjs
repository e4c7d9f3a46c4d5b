"use strict";
const {
  createSpinEngine
} = require("./engines-spin-engine.shared.cjs");
require("../core.cjs");
module.exports = {
  createSpinEngine
};
