#!/usr/bin/env node
// The entry point of dist/tso-lint.cjs. It is a file of its own because Node caches the compiled code only of
// files that are loaded after it has been asked to.
import { writeSync } from 'node:fs';

const ERROR = 2;

let finished: number | undefined;

// Left to itself, Node ends with 0, which means "robust", when a promise can never settle or some code calls
// exit(); and with 1, which means "not robust", when a file of ours does not load.
process.on('exit', () => {
  process.exitCode = finished ?? ERROR;
  if (finished === undefined) writeSync(2, 'tso-lint: The run ended before it was finished.\n');
});

function finish(status: number): never {
  finished = status;
  // Output is written synchronously, so nothing is lost by leaving at once.
  process.exit(status);
}

async function start(): Promise<void> {
  // An older Node has no such cache, and asking it would load the loader of ES modules.
  if (parseInt(process.versions.node) >= 22)
    ((await import('node:module')).default as { enableCompileCache?: () => void }).enableCompileCache?.();
  await (await import('./run.js')).run(process.argv.slice(2), finish);
}

void start();
