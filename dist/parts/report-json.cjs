"use strict";
const {
  renderJson
} = require("./report-json.shared.cjs");
require("../core.cjs");
module.exports = {
  renderJson
};
