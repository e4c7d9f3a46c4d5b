import { fixAdvice } from './advice.js';
import type { CommandLine } from './arguments.js';
import { loadModels } from './models.js';
import { exitStatus } from './status.js';
import { STDOUT } from './streams.js';
import { checkEntries, printReport } from './verdicts.js';

export async function check(commandLine: CommandLine<'check'>): Promise<number> {
  const { paths, values } = commandLine;
  const files = await checkEntries(await loadModels(paths, values), values);
  await printReport(STDOUT, files, values, fixAdvice(files, commandLine));
  return exitStatus(files);
}
