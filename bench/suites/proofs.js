// Proofs by search over threads that have identities, which is where the engine's speed shows.
import { describeAnswer, isAnswered } from '../answers.js';
import { available } from '../inputs/clones.js';
import { clhLock, mcsLock } from '../inputs/own-models.js';
import { rcuOffline } from '../inputs/public-models.js';
import { writtenMcs } from '../inputs/written-locks.js';
import { heading, memory, paragraph, ratio, row, seconds, skipped, states, table } from '../markdown.js';
import { BASELINE } from '../settings.js';
import { geometricMean } from '../tools/measure.js';
import { check } from '../tools/tso-lint.js';

export function baseline() {
  heading('Queue locks against the baseline');
  if (BASELINE === undefined) return skipped('this suite', 'TSO_LINT_BASELINE is not set');
  const inputs = available([mcsLock(5), writtenMcs(5), clhLock(5)]);
  if (inputs.length === 0) return;
  table('Program', 'States', "Baseline's", 'Search', "Baseline's", 'Ratio', 'Process', "Baseline's", 'Ratio');
  const runs = inputs.map((input) => {
    const run = check(input);
    const cells = (time) => [
      seconds(run[time]),
      seconds(run.baseline[time]),
      ratio(run.baseline[time] / run[time]),
    ];
    row(input.file, states(run), states(run.baseline), ...cells('searchSeconds'), ...cells('seconds'));
    return run;
  });
  const bound = runs.every((run) => isAnswered(run.baseline.report)) ? '' : 'over ';
  const mean = (time) => bound + ratio(geometricMean(runs.map((run) => run.baseline[time] / run[time])));
  paragraph(
    `The geometric mean of the ratios is **${mean('searchSeconds')}** for the search, and ${mean('seconds')} for the whole process.`,
  );
}

export function large() {
  heading('Large proofs');
  const inputs = available([mcsLock(8), rcuOffline()]);
  if (inputs.length > 0) table('Program', 'Answer', 'States', 'Time', 'Memory', 'Bytes a stored state');
  for (const input of inputs) {
    const run = check({ ...input, mayBeUnknown: true }, { alone: true });
    const { peakBytes, peakStates } = run.report.statistics ?? {};
    const size = peakStates ? Math.round(peakBytes / peakStates) : '';
    row(input.file, describeAnswer(run.report), states(run), seconds(run.seconds), memory(run), size);
  }
}
