// Runs the bundle, in turns with the baseline where there is one, and checks what both answer.
import { verify } from '../answers.js';
import { compareWithBaseline, isSlower } from '../baseline.js';
import { BASELINE, BUNDLE, LIMIT } from '../settings.js';
import { median, medianRun, pathOf, takeTurns } from './measure.js';

const SECONDS_A_ROW = 0.7;
const SECONDS_TO_CONFIRM = 1.5;

function filesOf({ stdout, stderr }) {
  if (stdout === '') throw new Error(`tso-lint printed no report: ${stderr}`);
  return JSON.parse(stdout).files;
}

function summarize(runs) {
  const run = medianRun(runs);
  const files = filesOf(run);
  const searchSeconds = median(runs.map((each) => filesOf(each)[0].statistics?.milliseconds / 1000));
  const { command, status, seconds, mebibytes } = run;
  return { command, status, seconds, mebibytes, searchSeconds, files, report: files[0] };
}

/**
 * One `check` of all the inputs: its `seconds`, `mebibytes` and `files`, and the first file's `report` and
 * `searchSeconds`. `baseline` has the same, unless there is none or the check is to run `alone`.
 */
export function checkAll(name, inputs, { flags = [], timeout = LIMIT, alone = false } = {}) {
  const paths = inputs.map(pathOf);
  const args = ['check', '--format', 'json', '--stats', '--timeout', `${timeout}`, ...flags, ...paths];
  const bundles = alone || BASELINE === undefined ? [BUNDLE] : [BUNDLE, BASELINE];
  const commands = bundles.map((bundle) => [process.execPath, bundle, ...args]);

  let runs = takeTurns(commands, SECONDS_A_ROW);
  // Among a few short runs, a tenth is often noise.
  if (runs.length > 1 && isSlower(...runs.map(medianRun))) {
    const more = takeTurns(commands, SECONDS_TO_CONFIRM);
    runs = runs.map((earlier, index) => [...earlier, ...more[index]]);
  }

  const [run, baseline] = runs.map(summarize);
  const reportOn = ({ files }, index) => files.find(({ path }) => path === paths[index]);
  inputs.forEach((input, index) => {
    verify(input, reportOn(run, index));
    if (baseline)
      verify({ ...input, file: `${input.file} (baseline)`, mayBeUnknown: true }, reportOn(baseline, index));
  });
  if (baseline) compareWithBaseline(name, run, baseline);
  return { ...run, baseline };
}

export const check = (input, options) => checkAll(input.file, [input], { flags: input.flags, ...options });
