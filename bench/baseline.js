// Collects every row that the baseline ran too, so that a slowdown anywhere shows in one place.
import { heading, paragraph, ratio, row, seconds, table } from './markdown.js';
import { geometricMean } from './tools/measure.js';

const comparisons = [];

export const isSlower = (run, baseline) => run.seconds > 1.1 * baseline.seconds;

export function compareWithBaseline(name, run, baseline) {
  comparisons.push({ name, run, baseline, share: run.seconds / baseline.seconds });
}

export function printComparisons() {
  if (comparisons.length === 0) return;
  heading('All rows against the baseline');
  const mean = geometricMean(comparisons.map(({ share }) => share));
  const slower = comparisons.filter(({ run, baseline }) => isSlower(run, baseline));
  paragraph(
    `Over ${comparisons.length} rows, tso-lint takes ${ratio(mean)} times the baseline's time in the geometric mean. ` +
      `Rows that are over a tenth slower: ${slower.length}.`,
  );
  if (slower.length === 0) return;
  table('Row', 'Time', 'Baseline', 'Time / baseline');
  for (const { name, run, baseline, share } of slower.toSorted((a, b) => b.share - a.share))
    row(name, seconds(run.seconds), seconds(baseline.seconds), ratio(share));
}
