// node bench/write-inputs.js FOLDER: writes the generated inputs, so that one can be profiled by itself.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LONGEST } from './inputs/long-models.js';
import * as own from './inputs/own-models.js';
import * as written from './inputs/written-locks.js';
import { refuse } from './settings.js';

const folder = process.argv[2] ?? refuse('Usage: node bench/write-inputs.js FOLDER');
const locks = [own.mcsLock, own.mcsProperty, own.mcsHarness, own.clhLock, ...Object.values(written)];
const inputs = [
  ...LONGEST.map(({ file, text, lines }) => ({ file, text: text(lines) })),
  ...locks.flatMap((lock) => [2, 3, 4, 5, 6, 7, 8].map((threads) => lock(threads))),
];
mkdirSync(folder, { recursive: true });
for (const { file, text } of inputs) writeFileSync(join(folder, file), text);
