import { NIDHUGG } from '../settings.js';
import { timePeer } from './measure.js';

const FOUND_AN_ERROR = 42;
/** Without the second, it stops at a mutex that has only a static initializer. */
const FLAGS = ['--tso', '--no-check-mutex-init'];

/** It stops at the first thing that it finds, which is all that such a run tells. */
function answerIn({ status, stdout, timedOut }) {
  if (timedOut) return {};
  if (status === 0) return { robustness: 'robust', safety: 'safe' };
  const answer = {
    ...(/happens-before cycle/.test(stdout) && { robustness: 'not-robust' }),
    ...(/Assertion violation/.test(stdout) && { safety: 'unsafe' }),
  };
  return status === FOUND_AN_ERROR && Object.keys(answer).length > 0 ? answer : { failed: true };
}

/**
 * The time of Nidhugg's check of robustness under TSO, with its `robustness` and `safety` as far as it tells them.
 * Where a cycle cuts that run short and the assertions are known to be within its reach, a second run asks about those.
 */
export function nidhugg({ path, cflags, unroll, safety }, limit) {
  if (NIDHUGG === undefined) return undefined;
  const runWith = (...flags) =>
    timePeer([NIDHUGG, ...cflags, '--', ...FLAGS, `--unroll=${unroll}`, ...flags, path], limit);
  const run = runWith('--check-robustness');
  const answer = answerIn(run);
  if (answer.robustness === 'not-robust' && answer.safety === undefined && safety !== undefined)
    answer.safety = answerIn(runWith()).safety;
  return { ...run, ...answer };
}
