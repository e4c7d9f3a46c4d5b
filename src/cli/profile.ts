import { printCostMap, profileProgram } from '../fences/profile.js';
import type { CommandLine } from './arguments.js';
import { convert } from './convert.js';

export function profile(commandLine: CommandLine<'profile'>): Promise<number> {
  const { seed, format = 'json' } = commandLine.values;
  return convert(commandLine, (program) => ({
    ok: true,
    value: printCostMap(program, profileProgram(program, { seed }), format),
    diagnostics: [],
  }));
}
