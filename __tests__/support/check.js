import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { readModel } from '../../src/syntax/read-model.js';

export function inputOf(text, { path = 'model.tso', costs = undefined, share = undefined } = {}) {
  const map = costs && {
    path: 'model.costs.json',
    bytes: Buffer.from(JSON.stringify({ version: 1, costs })),
  };
  return { path, bytes: Buffer.from(text), costs: map, share };
}

/** Checks a text in this process. An `error` throws, so that no test can mistake it for a verdict. */
export async function check(
  text,
  { path = undefined, costs = undefined, share = undefined, ...options } = {},
) {
  const report = await checkModel(inputOf(text, { path, costs, share }), { ...DEFAULT_OPTIONS, ...options });
  if (report.verdict === 'error') throw new Error(`${JSON.stringify(report.diagnostics)}\n${text}`);
  return report;
}

export async function modelOf(text, path = 'model.tso') {
  const reading = await readModel(path, text);
  if (!reading.ok) throw new Error(`${JSON.stringify(reading.diagnostics)}\n${text}`);
  return reading.value;
}

export const programOf = async (text, path = undefined) => (await modelOf(text, path)).program;

/** As `thread:storeLine:loadLine`, sorted. */
export const attacksOf = (report) =>
  report.attacks.map(({ thread, store, load }) => `${thread}:${store.line}:${load.line}`).sort();

/** For fast-check. TSO_LINT_RUNS multiplies the number of cases, and TSO_LINT_SEED gives other ones. */
export const seeded = (runs) => ({
  numRuns: runs * Number(process.env.TSO_LINT_RUNS ?? 1),
  seed: Number(process.env.TSO_LINT_SEED ?? 2013),
});
