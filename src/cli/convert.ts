// What `profile` and `export` have in common: one model in, one text out.
import { isHarness } from '../c/options.js';
import type { CheckOptions } from '../check/options.js';
import type { ProgramText } from '../fences/costs/prices.js';
import type { Reading } from '../program/diagnostic.js';
import { renderDiagnostics } from '../report/text.js';
import { decode } from '../syntax/encoding.js';
import type { Model } from '../syntax/model.js';
import { readModel } from '../syntax/read-model.js';
import { type CommandLine, UsageError } from './arguments.js';
import { checkOptions } from './check-options.js';
import { readFile, STDIN } from './read-file.js';
import { EXIT_STATUS } from './status.js';
import { pageFor, STDERR, STDOUT, write } from './streams.js';

type Conversion = (subject: ProgramText) => Reading<string>;

async function convertFile(
  name: string,
  options: CheckOptions,
  conversion: Conversion,
): Promise<Reading<string>> {
  const file = readFile(name, 'model');
  if (!file.ok) return file;
  const { path, bytes } = file.value;
  const source = decode(bytes);
  if (!source.ok) return source;
  const { text } = source.value;
  const model: Reading<Model> = isHarness(path)
    ? await (await import('../c/read-harness.js')).readHarness(file.value, options)
    : await readModel(path, text, options);
  if (!model.ok) return model;
  const result = conversion({ program: model.value.program, included: model.value.included, path, text });
  return { ...result, diagnostics: [...model.diagnostics, ...result.diagnostics] };
}

export async function convert(
  { command, paths, values }: CommandLine<'profile' | 'export'>,
  conversion: Conversion,
): Promise<number> {
  if (paths.length !== 1) throw new UsageError(`${command} takes exactly one file.`, command);
  const result = await convertFile(paths[0], checkOptions(values), conversion);
  const path = paths[0] === '-' ? STDIN : paths[0];
  write(STDERR, renderDiagnostics(path, result.diagnostics, await pageFor(STDERR, values.color)));
  if (!result.ok) return EXIT_STATUS.error;
  write(STDOUT, result.value);
  return 0;
}
