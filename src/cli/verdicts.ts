// What `check` and `fix` have in common: from models to reports, and from reports to output.
import { type BatchContext, checkAll } from '../check/batch.js';
import { withCleanUp } from '../check/clean-up.js';
import type { CheckInput } from '../check/options.js';
import type { FileReport } from '../check/report.js';
import { renderText } from '../report/text.js';
import { checkOptions } from './check-options.js';
import type { Entry } from './models.js';
import type { Values } from './options.js';
import { showProgress } from './progress.js';
import { pageFor, type Stream, write } from './streams.js';

export async function checkInputs(
  inputs: readonly CheckInput[],
  values: Values<'check'>,
): Promise<FileReport[]> {
  if (inputs.length === 0) return [];
  const options = checkOptions(values);
  const { progress, log, stop } = showProgress(inputs);
  const context: BatchContext = { jobs: values.jobs, progress };
  if (options.engine === 'builtin') return checkAll(inputs, options, context).finally(stop);
  const spin = (await import('../engines/spin/engine.js')).createSpinEngine({
    runtime: values['spin-runtime'] ?? 'auto',
    image: values['spin-image'],
    maxMemory: options.maxMemory,
    onProgress: log,
  });
  return withCleanUp(
    () => checkAll(inputs, options, { ...context, spin }),
    () => (stop(), spin.close()),
  );
}

/** A report for each entry, in order. */
export async function checkEntries(
  entries: readonly Entry[],
  values: Values<'check'>,
): Promise<FileReport[]> {
  const inputs = entries.flatMap((entry) => ('input' in entry ? [entry.input] : []));
  const reports = await checkInputs(inputs, values);
  let next = 0;
  return entries.map((entry) => ('input' in entry ? reports[next++] : entry.report));
}

async function render(
  stream: Stream,
  files: readonly FileReport[],
  { format = 'text', stats, color, verbose }: Values<'check'>,
  advice: readonly string[],
): Promise<string> {
  const report = { files: stats ? files : files.map((file) => ({ ...file, statistics: undefined })) };
  switch (format) {
    case 'text':
      return renderText(report, { ...(await pageFor(stream, color)), verbose, advice });
    case 'json':
      return (await import('../report/json.js')).renderJson(report, { statistics: stats });
    case 'sarif':
      return (await import('../report/sarif.js')).renderSarif(report);
    case 'markdown':
      return (await import('../report/markdown/report.js')).renderMarkdown(report);
  }
}

export async function printReport(
  stream: Stream,
  files: readonly FileReport[],
  values: Values<'check'>,
  advice: readonly string[] = [],
): Promise<void> {
  write(stream, await render(stream, files, values, advice));
}
