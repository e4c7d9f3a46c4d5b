import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root, run, runCli, scratch } from '../support/cli.js';
import { ROBUST } from '../support/models.js';

const ANSWER = { status: 0, stdout: '<stdin>: robust\n', stderr: '' };

const check = (home, env = {}) =>
  runCli(['check', '-'], {
    input: ROBUST,
    env: { XDG_CACHE_HOME: home, NODE_DISABLE_COMPILE_CACHE: '', ...env },
  });

/** A cache directory after one check, and the one file in it. */
function warmCache() {
  const home = scratch();
  expect(check(home)).toMatchObject(ANSWER);
  const names = fs.readdirSync(join(home, 'tso-lint'));
  expect(names).toHaveLength(1);
  return { home, file: join(home, 'tso-lint', names[0]) };
}

describe('the bytecode cache', () => {
  it('is written once, for its owner alone, and then used', () => {
    const { home, file } = warmCache();
    const { ino, mtimeMs, mode } = fs.statSync(file);
    expect(mode & 0o077).toBe(0);
    expect(check(home)).toMatchObject(ANSWER);
    expect(fs.statSync(file)).toMatchObject({ ino, mtimeMs });
  });

  it('never runs the code of another build, even one of the same length', () => {
    const { home } = warmCache();
    const other = scratch();
    fs.cpSync(join(root, 'dist'), other, { recursive: true });
    const code = fs.readFileSync(join(other, 'cli.cjs'), 'utf8');
    fs.writeFileSync(join(other, 'cli.cjs'), code.replace('<stdin>', '<other>'));
    const options = { input: ROBUST, env: { XDG_CACHE_HOME: home } };
    expect(run(process.execPath, [join(other, 'tso-lint.cjs'), 'check', '-'], options).stdout).toMatch(
      /^<other>/,
    );
  });

  it.each([
    ['cut short', (file) => fs.truncateSync(file, 1000)],
    ['from another V8', (file) => fs.writeFileSync(file, fs.readFileSync(file).fill(0, 0, 16))],
    ...(process.getuid() === 0 ? [["another user's", (file) => fs.chownSync(file, 1234, 1234)]] : []),
  ])('is replaced when it is %s', (_, spoil) => {
    const { home, file } = warmCache();
    spoil(file);
    const { ino } = fs.statSync(file);
    expect(check(home)).toMatchObject(ANSWER);
    expect(fs.statSync(file).ino).not.toBe(ino);
  });

  it('is done without where it is switched off or cannot be written', () => {
    const home = scratch({ file: '' });
    expect(check(home, { NODE_DISABLE_COMPILE_CACHE: '1' })).toMatchObject(ANSWER);
    expect(check(join(home, 'file'))).toMatchObject(ANSWER);
    expect(fs.readdirSync(home)).toEqual(['file']);
  });
});
