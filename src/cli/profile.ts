import { printCostMap } from '../fences/costs/print.js';
import { profileProgram } from '../fences/profile.js';
import type { CommandLine } from './arguments.js';
import { convert } from './convert.js';

export function profile(commandLine: CommandLine<'profile'>): Promise<number> {
  const { seed, format = 'json' } = commandLine.values;
  return convert(commandLine, (subject) => ({
    ok: true,
    value: printCostMap(subject, profileProgram(subject.program, { seed }), format),
    diagnostics: [],
  }));
}
