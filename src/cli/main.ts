#!/usr/bin/env node
// The entry point of dist/tso-lint.cjs. It is a file of its own because Node caches the compiled code only of
// files that are loaded after it has been asked to.
import { writeSync } from 'node:fs';
import Module from 'node:module';

const ERROR = 2;

let finished: number | undefined;

// Left to itself, Node ends with 0, which means "robust", when a promise can never settle or some code calls
// exit(); and with 1, which means "not robust", when a file of ours does not load.
process.on('exit', () => {
  process.exitCode = finished ?? ERROR;
  if (finished === undefined) writeSync(2, 'tso-lint: The run ended before it was finished.\n');
});

// Node has this from version 22 on.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();

function finish(status: number): never {
  finished = status;
  // Output is written synchronously, so nothing is lost by leaving at once.
  process.exit(status);
}

void import('./run.js').then(({ run }) => run(process.argv.slice(2), finish));
