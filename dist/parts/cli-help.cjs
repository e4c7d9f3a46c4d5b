"use strict";
const {
  OPTIONS,
  wrap
} = require("../core.cjs");

// src/cli/help.ts
var WIDTH = 80;
var OPTION_COLUMN = 24;
var PATHS = `A directory stands for its .tso and .tso.c files, leaving out what git ignores.
The default is '.', and '-' is standard input. A .c file is read as a C harness,
and a .litmus file as an x86 litmus test. For a pipe or any other name, the
first word tells .tso, litmus and Trencher's format apart.`;
var OVERVIEW = `tso-lint proves that x86's store buffers cannot break a concurrent model or C
harness, or shows the execution that goes wrong and the cheapest fences.

Usage: tso-lint COMMAND [OPTION...] [PATH...]

Commands:
  check [PATH...]        give verdicts, witnesses and the cheapest fences
  fix [PATH...]          write those fences into the files
  profile FILE           print a cost map of how often each place runs
  export FILE --to FORM  print the model as tso, promela, dot or pnml

Examples:
  tso-lint check                        every .tso and .tso.c file from here
  tso-lint check ring.tso.c --require safe
  tso-lint check lock.tso --format json
  tso-lint fix lock.tso
  tso-lint profile lock.tso > costs.json

Exit status: 0 robust, safe or waived; 1 not robust or unsafe; 2 error;
3 unknown (a limit was reached).

'tso-lint COMMAND --help' lists a command's options. See also --version.
`;
var PAGES = {
  check: {
    usage: "check [OPTION...] [PATH...]",
    about: `Proves each model's properties, and that it is robust against x86 store
buffering, or shows an execution that goes wrong and the cheapest fences after
which it passes. Under 'require safe' a model need not be robust.

${PATHS}`,
    examples: `  tso-lint check
  tso-lint check lock.tso --all-attacks --verbose
  tso-lint check lock.tso --costs hot-paths.csv
  tso-lint check ring.tso.c --cflags=-Iinclude
  tso-lint check models --engine both --format sarif > tso-lint.sarif`,
    status: "0 all robust, safe or waived; 1 not robust or unsafe; 2 error;\n3 unknown. 2 outranks 1, and 1 outranks 3."
  },
  fix: {
    usage: "fix [OPTION...] [PATH...]",
    about: `Writes the cheapest fences into each model that needs them, or into the files
that a C harness includes, and keeps every other byte. A model from standard
input goes to standard output.

${PATHS}`,
    examples: `  tso-lint fix lock.tso
  tso-lint fix --diff models > fences.patch
  tso-lint fix - < lock.tso > fenced.tso`,
    status: "0 all pass now, 1 some still fails (a logic bug, or --diff printed\na patch), 2 error, 3 unknown."
  },
  profile: {
    usage: "profile [OPTION...] FILE",
    about: `Runs the model under random schedules and prints how often each place ran. Used
as a cost map, this keeps fences out of hot loops.`,
    examples: `  tso-lint profile lock.tso > lock.costs.json
  tso-lint profile lock.tso --format csv --seed 7`,
    status: "0 done, 2 error."
  },
  export: {
    usage: "export [OPTION...] FILE --to FORM",
    about: `Prints the model as labelled threads (tso), for SPIN (promela), as a Graphviz
graph (dot), or as a Petri net with a target marking (pnml). For C, tso gives
a listing, which does not read back.`,
    examples: `  tso-lint export lock.tso --to dot | dot -Tsvg > lock.svg
  tso-lint export lock.tso --to promela --instrumented > lock.pml
  tso-lint export lock.tso --to pnml --parameterized > lock.pnml`,
    status: "0 done, 2 error."
  }
};
function optionLines([name, { short, value, choices, help }]) {
  const form = `  ${short ? `-${short}, ` : ""}--${name} ${choices?.join("|") ?? value ?? ""}`.trimEnd();
  const margin = " ".repeat(OPTION_COLUMN);
  const head = form.length + 2 > OPTION_COLUMN ? `${form}
${margin}` : form.padEnd(OPTION_COLUMN);
  return head + wrap(help, WIDTH - OPTION_COLUMN).join(`
${margin}`);
}
function helpText(command) {
  if (command === void 0) return OVERVIEW;
  const { usage, about, examples, status } = PAGES[command];
  const options = Object.entries(OPTIONS[command]).map(optionLines).join("\n");
  return `Usage: tso-lint ${usage}

${about}

Options:
${options}

Examples:
${examples}

Exit status: ${status}
`;
}
module.exports = {
  helpText
};
