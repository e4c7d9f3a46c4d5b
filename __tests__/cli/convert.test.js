import { describe, expect, it } from 'vitest';
import { checkJson, runCli, scratch } from '../support/cli.js';
import { BROKEN, DEKKER, ROBUST } from '../support/models.js';

describe('profile', () => {
  it.each(['json', 'csv'])('prints a %s map that check takes as it is', (format) => {
    const cwd = scratch({ 'm.tso': DEKKER });
    const profile = runCli(['profile', 'm.tso', '--format', format], { cwd });
    expect(profile).toMatchObject({ status: 0, stderr: '' });
    expect(profile.stdout).toMatch(format === 'csv' ? /^thread,label,/ : /^\{/);
    const [file] = checkJson(['m.tso', '--costs', '-'], { cwd, input: profile.stdout }).files;
    expect(file.diagnostics).toEqual([]);
    expect(file.fences.cost).toBeGreaterThan(2);
  });

  it('depends on the seed alone', () => {
    const [a, b, c] = ['0', '0', '7'].map((seed) =>
      runCli(['profile', '-', '--seed', seed], { input: ROBUST }),
    );
    expect(a.stdout).toBe(b.stdout);
    expect(a.stdout).not.toBe(c.stdout);
  });
});

describe('export', () => {
  const exported = (...args) => runCli(['export', '-', ...args], { input: DEKKER });

  it.each([
    ['promela', /proctype/],
    ['dot', /digraph/],
    ['pnml', /<pnml/],
  ])('prints %s', (form, pattern) => {
    expect(exported('--to', form)).toMatchObject({ status: 0, stdout: expect.stringMatching(pattern) });
  });

  it('prints a model with the same fences, and its variants', () => {
    const plain = exported('--to', 'tso').stdout;
    expect(checkJson(['-'], { input: plain }).files[0].fences.cost).toBe(2);
    expect(exported('--to', 'tso', '--instrumented').stdout.length).toBeGreaterThan(2 * plain.length);
    expect(exported('--to', 'tso', '--parameterized').stdout).toContain('thread t1[*]');
  });

  it('needs a form and exactly one file', () => {
    expect(exported()).toMatchObject({ status: 2, stderr: expect.stringContaining('export needs --to') });
    expect(exported('--to', 'dot', 'b.tso').stderr).toContain('exactly one file');
  });
});

describe.each([[['profile']], [['export', '--to', 'dot']]])('%j', (command) => {
  it.each([
    ['broken.tso', /^broken\.tso:3:\d+: error: .*\n.*mem\[x\] <- ;\n.*\^/],
    ['missing.tso', /^missing\.tso:1:1: error: .*no such file/],
    ['.', /^\.:1:1: error: .*directory/],
  ])('places the error in %s, and prints nothing', (path, message) => {
    const result = runCli([...command, path], { cwd: scratch({ 'broken.tso': BROKEN }) });
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
