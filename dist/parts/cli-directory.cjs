"use strict";
const {
  isModelName,
  modelsUnder
} = require("./cli-directory.shared.cjs");
require("../core.cjs");
module.exports = {
  isModelName,
  modelsUnder
};
