import { spawnSync } from 'node:child_process';
import { wrong } from '../answers.js';
import { available } from '../inputs/clones.js';
import { paperModels } from '../inputs/public-models.js';
import { heading, row, seconds, skipped, table } from '../markdown.js';
import { checkAll } from '../tools/tso-lint.js';

const isInstalled = (program) => spawnSync(program, ['--version']).error === undefined;

export function engines() {
  heading("The paper's programs in one call");
  const inputs = available(paperModels());
  if (inputs.length === 0) return;
  const hasSpin = ['docker', 'podman', 'spin'].some(isInstalled);
  if (!hasSpin) skipped('SPIN', 'none of docker, podman and spin is installed');
  table('`--engine`', 'Time');
  for (const engine of hasSpin ? ['builtin', 'spin', 'both'] : ['builtin']) {
    const name = `the paper's programs with \`--engine ${engine}\``;
    const run = checkAll(name, inputs, { flags: ['--engine', engine] });
    if (engine === 'both' && !run.files.every(({ spin }) => spin?.confirmed))
      wrong(name, 'SPIN did not confirm');
    row(`\`${engine}\``, seconds(run.seconds));
  }
}
