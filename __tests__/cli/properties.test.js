import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkJson, root, runCli, scratch } from '../support/cli.js';
import { DEKKER, HARMLESS, LOGIC_BUG, SLEEPER } from '../support/models.js';

it('--require holds for the files that do not say, and is repeated in the advice', () => {
  const cwd = scratch({
    'a.tso': HARMLESS,
    'b.tso': HARMLESS.replace('shared', 'require robust shared'),
    'c.tso': SLEEPER.replace('require safe', ''),
    'd.tso': DEKKER,
  });
  const { files } = checkJson(['--require', 'safe'], { cwd });
  expect(files.map(({ verdict }) => verdict)).toEqual(['safe', 'not-robust', 'unsafe', 'error']);
  expect(runCli(['check', '--require', 'safe', 'a.tso', 'c.tso'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('tso-lint fix --require safe c.tso\n'),
  });
});

it('fix changes nothing on a logic bug, and fails', () => {
  const model = `${DEKKER}thread t3 { expect mem[x] == 0; }\n`;
  const cwd = scratch({ 'm.tso': model });
  expect(runCli(['fix'], { cwd })).toMatchObject({ status: 1, stdout: expect.stringContaining('logic bug') });
  expect(readFileSync(join(cwd, 'm.tso'), 'utf8')).toBe(model);
  expect(runCli(['fix', '--diff'], { cwd })).toMatchObject({ status: 1, stdout: '' });
  expect(runCli(['fix', '-'], { input: LOGIC_BUG })).toMatchObject({ status: 1, stdout: LOGIC_BUG });
});

it("export keeps a litmus test's condition only if it is required", () => {
  const exported = (...args) =>
    runCli(['export', join(root, 'examples/doorbell.litmus'), '--to', 'tso', ...args]).stdout;
  expect(exported()).not.toContain('finally');
  expect(exported('--require', 'safe')).toContain('finally');
});

it('export claims nothing about the robustness of a model with membarrier', () => {
  const input = SLEEPER.replace('mem[work] <- 1;', '$& membarrier;');
  expect(runCli(['export', '-', '--to', 'pnml'], { input })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('membarrier'),
  });
});
