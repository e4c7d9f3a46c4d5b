import { exportModel } from '../check/export.js';
import type { Reading } from '../program/diagnostic.js';
import { parameterize } from '../program/parameterize.js';
import { type CommandLine, UsageError } from './arguments.js';
import { convert } from './convert.js';
import { OPTIONS } from './options.js';

export function exportCommand(commandLine: CommandLine<'export'>): Promise<number> {
  const { to, instrumented = false, parameterized } = commandLine.values;
  if (to === undefined) {
    throw new UsageError(`export needs --to, with one of ${OPTIONS.export.to.choices.join(', ')}.`, 'export');
  }
  return convert(commandLine, ({ program }): Reading<string> => {
    const chosen = parameterized
      ? parameterize(program)
      : { ok: true as const, value: program, diagnostics: [] };
    if (!chosen.ok) return chosen;
    return { ...chosen, value: exportModel(chosen.value, { to, instrumented }) };
  });
}
