import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkJson, git, scratch } from '../support/cli.js';
import { ROBUST } from '../support/models.js';

const tree = (paths, others = {}) =>
  scratch({ ...Object.fromEntries(paths.map((path) => [path, ROBUST])), ...others });

const pathsOf = (cwd, args = [], env = {}) => checkJson(args, { cwd, env }).files.map(({ path }) => path);

describe('a directory', () => {
  it('outside a repository stands for its .tso files, in order, but for node_modules', () => {
    const cwd = tree([
      'b.tso',
      'a/z.tso',
      'a/é ü.TSO',
      '.hidden/c.tso',
      'd.tso/e.tso',
      'x.litmus',
      'node_modules/n.tso',
    ]);
    symlinkSync('..', join(cwd, 'a/loop'));
    expect(pathsOf(cwd)).toEqual(['.hidden/c.tso', 'a/z.tso', 'a/é ü.TSO', 'b.tso', 'd.tso/e.tso']);
    expect(pathsOf(cwd, ['b.tso', 'a/', './b.tso', 'a/z.tso'])).toEqual(['b.tso', 'a/z.tso', 'a/é ü.TSO']);
  });

  it('in a repository leaves out what git ignores, and nothing else', () => {
    const ignored = ['build/a.tso', 'x.gen.tso', 'new/deep/y.gen.tso', 'src/z.gen.tso', 'inner/own.tso'];
    const kept = ['build/forced.tso', 'inner/i.gen.tso', 'new/deep/n.tso', 'src/keep.gen.tso', 'src/s.tso'];
    const cwd = tree([...ignored, ...kept, 'deleted.tso'], {
      '.gitignore': 'build/\n*.gen.tso\n!keep.gen.tso\n',
      'inner/.gitignore': 'own.tso\n',
    });
    git(cwd, ['init']);
    git(cwd, ['init', 'inner']);
    git(cwd, ['add', '--force', 'build/forced.tso', 'src/s.tso', 'deleted.tso']);
    rmSync(join(cwd, 'deleted.tso'));
    expect(pathsOf(cwd)).toEqual(kept);
    expect(pathsOf(cwd, [], { GIT_DIR: '.git', GIT_INDEX_FILE: '.git/index' })).toEqual(kept);
    expect(pathsOf(join(cwd, 'src'), ['.', '../new'])).toEqual([
      'keep.gen.tso',
      's.tso',
      '../new/deep/n.tso',
    ]);
    expect(pathsOf(cwd, ['x.gen.tso'])).toEqual(['x.gen.tso']);
  });

  it('that git ignores as a whole is checked when it is named', () => {
    const cwd = tree(['build/a.tso', 'build/deep/b.tso'], { '.gitignore': 'build/\n' });
    git(cwd, ['init']);
    expect(pathsOf(cwd, ['build'])).toEqual(['build/a.tso', 'build/deep/b.tso']);
    expect(pathsOf(cwd, ['build/deep'])).toEqual(['build/deep/b.tso']);
  });

  it('with no model gets a note, where other paths have some', () => {
    const { status, stderr } = checkJson(['a.tso', 'empty'], { cwd: tree(['a.tso', 'empty/notes.txt']) });
    expect([status, stderr]).toEqual([0, expect.stringContaining('Nothing was checked in empty')]);
  });

  it('loses no model where git is missing', () => {
    const cwd = tree(['a.tso', 'b.tso'], { '.gitignore': 'b.tso\n' });
    git(cwd, ['init']);
    expect(pathsOf(cwd, [], { PATH: cwd })).toEqual(['a.tso', 'b.tso']);
  });

  it('is an error when the run finds no model at all', () => {
    const cwd = tree(['full/a.tso', 'empty/a.txt']);
    expect(checkJson(['empty'], { cwd })).toMatchObject({
      status: 2,
      files: [{ path: 'empty', verdict: 'error', diagnostics: [{ code: 'no-models' }] }],
    });
    expect(checkJson(['empty', 'full'], { cwd }).status).toBe(0);
  });
});
