import { isHarness } from '../c/options.js';
import { exportModel } from '../check/export.js';
import { type Reading, ToolError } from '../program/diagnostic.js';
import { usesInstruction } from '../program/features.js';
import { parameterize } from '../program/parameterize.js';
import { type CommandLine, UsageError } from './arguments.js';
import { convert } from './convert.js';
import { OPTIONS } from './options.js';

export function exportCommand(commandLine: CommandLine<'export'>): Promise<number> {
  const { to, instrumented = false, parameterized } = commandLine.values;
  if (to === undefined) {
    throw new UsageError(`export needs --to, with one of ${OPTIONS.export.to.choices.join(', ')}.`, 'export');
  }
  return convert(commandLine, ({ program, path }): Reading<string> => {
    if (parameterized && isHarness(path))
      throw new UsageError(
        'A harness starts its own threads, so --parameterized does not apply to it.',
        'export',
      );
    if ((instrumented || to === 'pnml') && usesInstruction(program, 'membarrier'))
      throw new ToolError(
        'cannot-export',
        'This form asks about robustness, whose theory does not cover membarrier.',
      );
    const chosen = parameterized
      ? parameterize(program)
      : { ok: true as const, value: program, diagnostics: [] };
    if (!chosen.ok) return chosen;
    return { ...chosen, value: exportModel(chosen.value, { to, instrumented }) };
  });
}
