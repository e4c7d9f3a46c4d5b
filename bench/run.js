// npm run bench -- [SUITE…]: prints Markdown tables, and fails if any answer is wrong. See docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { printComparisons } from './baseline.js';
import { refuse } from './settings.js';
import { c, cFrontier } from './suites/against-nidhugg.js';
import { frontier, paper, speed } from './suites/against-trencher.js';
import { engines } from './suites/engines.js';
import { length, limits } from './suites/length.js';
import { baseline, large } from './suites/proofs.js';
import { startUp } from './suites/start-up.js';
import { parameterized, threads } from './suites/threads.js';

const SUITES = {
  speed,
  frontier,
  c,
  'c-frontier': cFrontier,
  baseline,
  large,
  threads,
  parameterized,
  length,
  limits,
  'start-up': startUp,
  paper,
  engines,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!chosen.every((name) => Object.hasOwn(SUITES, name)))
  refuse(`The suites are ${Object.keys(SUITES).join(', ')}.`);

console.log(
  `Measured with Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0].model}.`,
);
for (const name of chosen) {
  const start = performance.now();
  SUITES[name]();
  console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
}
printComparisons();
