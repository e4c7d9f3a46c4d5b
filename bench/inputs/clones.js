// Other people's programs are read from clones, at the commits for which their answers are known.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { skipped } from '../markdown.js';
import { CLONES, ONLY } from '../settings.js';

const COMMITS = {
  trencher: '72be784',
  persist: 'cc7e2a4',
  rocker: 'ed14628',
  Dat3M: '30640123b',
  libvsync: 'dd93f80',
  nidhugg: '0aea4d23',
};

/** What git prints, or nothing if the clone or the object is missing. */
function git(clone, ...args) {
  if (CLONES === undefined || !existsSync(join(CLONES, clone, '.git'))) return undefined;
  const { status, stdout } = spawnSync('git', ['-C', join(CLONES, clone), ...args], { encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

const absence = (clone, commit) => `BENCH_CLONES has no clone \`${clone}\` at ${commit}`;

/** A model from a clone's history, whatever is checked out. */
export function clonedModel(clone, path, known, commit = COMMITS[clone]) {
  const text = git(clone, 'show', `${commit}:${path}`);
  return { file: basename(path), text, ...known, absent: text === undefined && absence(clone, commit) };
}

/** A harness includes other files, so its clone must have the commit checked out. */
export function clonedHarness(clone, path, known) {
  if (!git(clone, 'rev-parse', 'HEAD')?.startsWith(COMMITS[clone]))
    return { ...known, absent: absence(clone, COMMITS[clone]) };
  return { ...known, path: join(CLONES, clone, path) };
}

/** The inputs to run. Says which of the chosen ones are absent, and why. */
export function available(inputs) {
  const chosen = inputs.filter(({ file }) => ONLY.test(file));
  for (const reason of new Set(chosen.map(({ absent }) => absent).filter(Boolean))) {
    const missing = chosen.filter(({ absent }) => absent === reason);
    skipped(
      missing.length > 3 ? `${missing.length} programs` : missing.map(({ file }) => file).join(', '),
      reason,
    );
  }
  return chosen.filter(({ absent }) => !absent);
}
