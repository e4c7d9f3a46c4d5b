"use strict";
const {
  renderSarif
} = require("./report-sarif.shared.cjs");
require("./report-changes.shared.cjs");
require("../core.cjs");
module.exports = {
  renderSarif
};
