// What the environment may set. docs/performance.md describes each variable.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

export function refuse(message) {
  console.error(message);
  process.exit(2);
}

function positive(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!(value > 0)) refuse(`${name} must be a number above 0.`);
  return value;
}

/** npm runs a script in the package's folder, but a path is meant from where it was typed. */
function existingPath(name) {
  if (!process.env[name]) return undefined;
  const path = resolve(process.env.INIT_CWD ?? '.', process.env[name]);
  if (!existsSync(path)) refuse(`${name} names ${path}, which does not exist.`);
  return path;
}

export const BUNDLE = resolve(ROOT, 'dist/tso-lint.cjs');
export const BASELINE = existingPath('TSO_LINT_BASELINE');
export const TRENCHER = existingPath('TRENCHER');
export const NIDHUGG = existingPath('NIDHUGG');
export const CLONES = existingPath('BENCH_CLONES');

/** Seconds that tso-lint gets for one file. */
export const LIMIT = positive('BENCH_LIMIT', 30);
/** The same for the peers. One program of the `speed` suite takes Trencher about 20 s. */
export const TRENCHER_LIMIT = positive('BENCH_PEER_LIMIT', 30);
export const NIDHUGG_LIMIT = positive('BENCH_PEER_LIMIT', 20);
/** Where a peer is not expected to finish, it gets at most this many times our own time. */
export const PATIENCE = positive('BENCH_PATIENCE', 10);
/** The most runs of one command. */
export const RUNS = positive('BENCH_RUNS', 21);
/** Only the inputs whose name matches are run. */
export const ONLY = new RegExp(process.env.BENCH_ONLY ?? '');
