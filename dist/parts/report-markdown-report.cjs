"use strict";
const {
  renderMarkdown,
  renderSummary
} = require("./report-markdown-report.shared.cjs");
require("./report-patch.shared.cjs");
require("./diff.shared.cjs");
require("./report-changes.shared.cjs");
require("../core.cjs");
module.exports = {
  renderMarkdown,
  renderSummary
};
