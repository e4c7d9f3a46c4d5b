"use strict";
const {
  quote
} = require("../core.cjs");

// src/syntax/waivers.ts
var FORM = "Write 'tso-lint: allow NAMES -- REASON'.";
var DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*/i;
var NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)allow\b/i;
function parseWaiver(comment) {
  const text = withoutMarks(comment);
  const directive = DIRECTIVE.exec(text);
  if (directive === null) {
    return NEAR_MISS.test(text) ? malformed(`Its text must start with 'tso-lint:'. ${FORM}`) : void 0;
  }
  const [head, word] = directive;
  if (word.toLowerCase() !== "allow") {
    return malformed(
      `${word === "" ? "It says nothing" : `tso-lint does not know ${quote(word)} here`}. ${FORM}`
    );
  }
  const rest = text.slice(head.length);
  const dashes = rest.indexOf("--");
  const reason = dashes < 0 ? "" : rest.slice(dashes + 2).trim();
  if (/^[\s-]*$/.test(reason)) return malformed(`It needs a reason after '--'. ${FORM}`);
  const names = rest.slice(0, dashes).split(",").map((name) => name.trim());
  if (names.some((name) => name === "" || /\s/.test(name))) {
    return malformed(
      "Before '--' it needs the variables whose loads may pass the store, parted by commas, or '*' for any."
    );
  }
  if (names.length > 1 && names.includes("*"))
    return malformed("'*' stands for all variables, so it comes alone.");
  return { kind: "waiver", names, reason };
}
function malformed(problem) {
  return { kind: "malformed", message: `This comment waives nothing. ${problem}` };
}
function withoutMarks(comment) {
  const isBlock = /^\s*[/(]\*/.test(comment);
  let end = comment.trimEnd().length;
  if (isBlock && /^\*[/)]$/.test(comment.slice(end - 2, end))) {
    end -= 2;
    while (comment[end - 1] === "*") end--;
  }
  return comment.slice(0, end).replace(/^\s*(#+|\/\/+|[/(]\*+)!?/, "").split(/[\r\n]+/).map((line, index) => index > 0 ? line.replace(/^\s*\*+/, "") : line).join(" ").replace(/\s+/g, " ").trim();
}

module.exports = {
  parseWaiver
};
