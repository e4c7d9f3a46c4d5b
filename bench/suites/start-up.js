import { join } from 'node:path';
import { wrong } from '../answers.js';
import { compareWithBaseline } from '../baseline.js';
import { boldIf, heading, ratio, row, table } from '../markdown.js';
import { BASELINE, BUNDLE, ROOT, RUNS } from '../settings.js';
import { medianRun, pathOf, timeInRounds } from '../tools/measure.js';

const MOST_RATIO = 2.2;
const MODEL = 'examples/peterson.tso';
const HARNESS = 'examples/c/mailbox.tso.c';

const checking = (bundle, path) => [bundle, 'check', join(ROOT, path)];

export function startUp() {
  heading('Start-up');
  const commands = [
    { name: 'Node on an empty file', args: [pathOf({ file: 'empty.cjs', text: '' })], status: 0 },
    { name: `\`check ${MODEL}\``, args: checking(BUNDLE, MODEL), status: 1, most: MOST_RATIO },
    ...(BASELINE ? [{ name: 'The same with the baseline', args: checking(BASELINE, MODEL), status: 1 }] : []),
    { name: `\`check ${HARNESS}\`, clang included`, args: checking(BUNDLE, HARNESS), status: 1 },
  ];
  const all = timeInRounds(
    commands.map(({ args }) => [process.execPath, ...args]),
    RUNS,
  );
  const runs = all.map(medianRun);
  table('Command', 'Time', 'Ratio');
  commands.forEach(({ name, status, most }, index) => {
    const odd = all[index].find((run) => run.status !== status);
    if (odd) wrong(name, `exit status ${odd.status}\n${odd.stdout}${odd.stderr}`);
    const times = runs[index].seconds / runs[0].seconds;
    row(name, `${Math.round(runs[index].seconds * 1000)} ms`, boldIf(times > most, ratio(times)));
  });
  if (BASELINE) compareWithBaseline('start-up', runs[1], runs[2]);
}
