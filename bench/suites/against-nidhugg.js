import { contradictions, describeAnswer, isAnswered, wrong } from '../answers.js';
import { available } from '../inputs/clones.js';
import { publicHarnesses } from '../inputs/public-harnesses.js';
import { boldIf, heading, paragraph, peerTime, row, seconds, skipped, table } from '../markdown.js';
import { NIDHUGG, PATIENCE, NIDHUGG_LIMIT } from '../settings.js';
import { retimed } from '../tools/measure.js';
import { nidhugg } from '../tools/nidhugg.js';
import { check } from '../tools/tso-lint.js';

const ROUNDS_WHEN_CLOSE = 9;

/** As one word of `--cflags`, whatever a path holds. */
const quoted = (flag) => `'${flag.replaceAll("'", `'"'"'`)}'`;

function describePeer({ robustness, safety, timedOut, failed }) {
  if (timedOut || failed) return failed ? 'fails to run it' : '';
  return safety === 'unsafe' ? 'unsafe' : robustness;
}

function checkAgreement(input, report, { robustness, safety, failed, stdout, stderr }) {
  if (failed && !input.mayBeUnknown) wrong(input.file, `Nidhugg failed: ${stderr || stdout}`);
  // Nidhugg checks assertions, so it cannot contradict a failure of another kind.
  const isComparable =
    report.violation === undefined || report.violation.kind === 'assertion' || safety === 'unsafe';
  for (const contradiction of contradictions({ robustness, ...(isComparable && { safety }) }, report))
    wrong(input.file, `${contradiction} as Nidhugg says`);
}

const hasAnswered = (peer) => peer !== undefined && !peer.timedOut && !peer.failed;

/** The target: at most a second where Nidhugg needs at most a second, and ahead of it elsewhere. */
const target = (peer) => Math.max(1, peer.seconds);
const isBehind = ({ run, peer }) => hasAnswered(peer) && run.seconds > target(peer);

/** Within a factor of two of the target, on either side, noise could decide a single run. */
function timeBoth(input, limitAfter) {
  const run = check(input, { flags: [`--cflags=${input.cflags.map(quoted).join(' ')}`], alone: true });
  const limit = limitAfter(run);
  const peer = limit === undefined ? undefined : nidhugg(input, limit);
  const isClose = hasAnswered(peer) && Math.abs(Math.log2(run.seconds / target(peer))) < 1;
  return isClose ? retimed([run, peer], ROUNDS_WHEN_CLOSE) : [run, peer];
}

function race(title, inputs, limitAfter) {
  heading(title);
  if (NIDHUGG === undefined) skipped('Nidhugg', 'NIDHUGG is not set');
  const present = available(inputs);
  if (present.length > 0) table('Harness', 'Answer', 'Time', 'Nidhugg', 'Its time');
  return present.map((input) => {
    const [run, peer] = timeBoth(input, limitAfter);
    if (peer) checkAgreement(input, run.report, peer);
    const time = boldIf(isBehind({ run, peer }), seconds(run.seconds));
    row(input.file, describeAnswer(run.report), time, peer && describePeer(peer), peerTime(peer));
    return { run, peer };
  });
}

export function c() {
  const inputs = publicHarnesses().filter(({ mayBeUnknown }) => !mayBeUnknown);
  const results = race('C that Nidhugg answers', inputs, () => NIDHUGG_LIMIT).filter(({ peer }) =>
    hasAnswered(peer),
  );
  if (results.length === 0) return;
  table(
    'Nidhugg takes',
    'Harnesses',
    'tso-lint within 1 s',
    'tso-lint faster',
    'tso-lint in all',
    'Nidhugg in all',
  );
  for (const [label, isQuick] of [
    ['at most 1 s', true],
    ['longer', false],
  ]) {
    const group = results.filter(({ peer }) => peer.seconds <= 1 === isQuick);
    const total = (side) => seconds(group.reduce((sum, result) => sum + result[side].seconds, 0));
    const within = group.filter(({ run }) => run.seconds <= 1);
    const faster = group.filter(({ run, peer }) => run.seconds < peer.seconds);
    row(label, group.length, within.length, faster.length, total('run'), total('peer'));
  }
}

export function cFrontier() {
  const inputs = publicHarnesses().filter(({ mayBeUnknown }) => mayBeUnknown);
  const results = race('Harder C', inputs, (run) =>
    // Two time-outs side by side tell nothing, so only the patient wait for the second.
    isAnswered(run.report) || PATIENCE === Infinity
      ? Math.min(NIDHUGG_LIMIT, PATIENCE * run.seconds)
      : undefined,
  );
  if (results.length === 0) return;
  paragraph(
    `tso-lint answers ${results.filter(({ run }) => isAnswered(run.report)).length} of ${results.length}.`,
  );
}
