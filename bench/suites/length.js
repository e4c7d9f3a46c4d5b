import { describeAnswer } from '../answers.js';
import { available } from '../inputs/clones.js';
import { LONGEST, ONE_LONG_THREAD } from '../inputs/long-models.js';
import { boldIf, count, heading, memory, row, seconds, table } from '../markdown.js';
import { check } from '../tools/tso-lint.js';

const SIZES = [2000, 20_000];
const TIMEOUT = 1;
const MOST_OVERRUN = 2;

const ofLength = (model, lines) => ({
  ...model,
  file: `${lines}-lines-${model.file}`,
  text: model.text(lines),
});

export function length() {
  heading('Growth with the length of a model');
  table('Model', ...SIZES.map((lines) => `${count(lines)} lines`));
  for (const model of available(ONE_LONG_THREAD)) {
    const runs = SIZES.map((lines) => check(ofLength(model, lines)));
    row(model.title, ...runs.map((run) => [seconds(run.seconds), memory(run)].filter(Boolean).join(', ')));
  }
}

export function limits() {
  heading('Keeping the time limit');
  table('Model', 'Lines a thread', 'Answer', `Time with \`--timeout ${TIMEOUT}\``, 'Overrun');
  for (const model of available(LONGEST)) {
    const run = check(
      { ...ofLength(model, model.lines), mayBeUnknown: true },
      { timeout: TIMEOUT, alone: true },
    );
    const overrun = run.seconds - TIMEOUT;
    const cell = overrun > 0 ? boldIf(overrun > MOST_OVERRUN, seconds(overrun)) : 'none';
    row(model.title, count(model.lines), describeAnswer(run.report), seconds(run.seconds), cell);
  }
}
