import { describeAnswer, wrong } from '../answers.js';
import { available } from '../inputs/clones.js';
import * as own from '../inputs/own-models.js';
import { paperModel } from '../inputs/public-models.js';
import { writtenFilter } from '../inputs/written-locks.js';
import { heading, memory, row, seconds, states, table } from '../markdown.js';
import { check } from '../tools/tso-lint.js';

/** Each has its sizes, and the largest that the baseline runs too: it may know neither properties nor C. */
const FAMILIES = [
  [own.mcsLock, [2, 4, 6], 4],
  [own.mcsProperty, [2, 4, 6, 8], 0],
  [own.mcsHarness, [2, 4, 6, 8], 0],
  [own.clhLock, [2, 4, 6], 4],
  [own.guardedSection, [2, 1024], 1024],
  [own.filterLock, [2, 16], 16],
];

function printRows(inputs) {
  const present = available(inputs);
  if (present.length > 0) table('Program', 'Answer', 'States', 'Time', 'Memory');
  for (const input of present) {
    const run = check(input, { alone: input.alone });
    if (run.report.fences?.cost < input.leastCost) wrong(input.file, describeAnswer(run.report));
    const name = [input.file, ...(input.flags ?? []).map((flag) => `\`${flag}\``)].join(' ');
    row(name, describeAnswer(run.report), states(run), seconds(run.seconds), memory(run));
  }
}

export function threads() {
  heading('Growth with the number of threads');
  printRows(
    FAMILIES.flatMap(([family, sizes, largestCompared]) =>
      sizes.map((size) => ({ ...family(size), alone: size > largestCompared, mayBeUnknown: size > 4 })),
    ),
  );
}

/** More copies keep every witness, so they can only raise the cost. */
const anyNumber = ({ cost, ...input }) => ({ ...input, flags: ['--parameterized'], leastCost: cost });

export function parameterized() {
  heading('Any number of threads');
  printRows([
    own.ownFile('examples/test-and-set-any.tso', { verdict: 'robust', safety: 'safe', alone: true }),
    own.ownFile('examples/wakeup-any.tso', { verdict: 'not-robust', cost: 2 }),
    own.lateCopies(9),
    anyNumber(paperModel('cilk-the-wsq')),
    anyNumber(writtenFilter(3)),
  ]);
}
