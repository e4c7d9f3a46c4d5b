import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Programs with known answers. They are other people's work, so they live outside the project. */
export const corpus = resolve(process.env.TSO_LINT_CORPUS ?? '');

/** A folder that is named but wrong fails its tests, rather than skip them. */
export const hasCorpus = Boolean(process.env.TSO_LINT_CORPUS);

/**
 * The corpus calls this program robust, as its search lets only the later accesses of a locked section
 * continue a happens-before path. A section is one action, and no SC computation has the witness's trace:
 * see `__tests__/check/locked-sections.test.js`.
 */
const CORRECTIONS = { 'generated/g0032.tso': { verdict: 'not-robust', cost: 1, attacks: ['t0:8:10'] } };

/** The corpus's files under `folder`, each with its expected `verdict` and, where known, `cost` and `attacks`. */
export function corpusCases(folder) {
  if (!hasCorpus) return [];
  return Object.entries(JSON.parse(readFileSync(join(corpus, 'expected.json'), 'utf8')))
    .filter(([name]) => name.startsWith(`${folder}/`))
    .map(([name, expected]) => ({ name, path: join(corpus, name), ...expected, ...CORRECTIONS[name] }));
}
