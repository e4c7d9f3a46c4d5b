import { describeAnswer } from '../answers.js';
import { available } from '../inputs/clones.js';
import { beyondTrenchersReach, paperModels, withinTrenchersReach } from '../inputs/public-models.js';
import { writtenFilter, writtenLamport, writtenMcs, writtenTicket } from '../inputs/written-locks.js';
import {
  heading,
  memory,
  paragraph,
  peerTime,
  ratio,
  row,
  seconds,
  skipped,
  states,
  table,
} from '../markdown.js';
import { PATIENCE, TRENCHER_LIMIT, TRENCHER } from '../settings.js';
import { geometricMean } from '../tools/measure.js';
import { trencher } from '../tools/trencher.js';
import { check } from '../tools/tso-lint.js';

/** Prints a row for each input, and returns the `run` and `peer` of each, unless Trencher or an input is absent. */
function race(title, inputs, limitAfter = () => TRENCHER_LIMIT) {
  heading(title);
  if (TRENCHER === undefined) skipped('Trencher', 'TRENCHER is not set');
  const present = available(inputs);
  if (present.length === 0) return undefined;
  table('Program', 'Answer', 'States', 'Time', 'Memory', 'Trencher', 'Its memory', 'Ratio');
  const results = present.map((input) => {
    const run = check(input);
    const peer = trencher(input, run.report, limitAfter(run));
    const lead = peer && !peer.timedOut ? ratio(peer.seconds / run.seconds) : '';
    const ours = [describeAnswer(run.report), states(run), seconds(run.seconds), memory(run)];
    row(input.file, ...ours, peerTime(peer), memory(peer), lead);
    return { run, peer };
  });
  return TRENCHER !== undefined && present.length === inputs.length ? results : undefined;
}

export function speed() {
  const inputs = [...withinTrenchersReach(), writtenFilter(3), writtenMcs(4), writtenTicket(4)];
  const results = race('Programs that take Trencher seconds', inputs);
  if (results === undefined) return;
  const mean = geometricMean(results.map(({ run, peer }) => peer.seconds / run.seconds));
  const bound = results.some(({ peer }) => peer.timedOut) ? 'over ' : '';
  paragraph(`The geometric mean of the ratios is **${bound}${ratio(mean)}**.`);
}

export function frontier() {
  const locks = [writtenFilter(4), writtenLamport(3), writtenMcs(5), writtenTicket(6)];
  race('Larger programs', [...locks, ...beyondTrenchersReach()], (run) =>
    Math.min(TRENCHER_LIMIT, PATIENCE * run.seconds),
  );
}

export function paper() {
  const results = race("The paper's programs", paperModels());
  if (results === undefined) return;
  const lost = results.filter(({ run, peer }) => !peer.timedOut && peer.seconds < run.seconds);
  const typical = (side) => seconds(geometricMean(results.map((result) => result[side].seconds)));
  paragraph(
    `Trencher is faster on ${lost.length} of ${results.length}. ` +
      `In the geometric mean it takes ${typical('peer')}, and tso-lint ${typical('run')}.`,
  );
}
