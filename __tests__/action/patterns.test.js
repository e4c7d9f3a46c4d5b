import { expect, test } from 'vitest';
import { INPUTS } from '../../src/action/inputs.js';
import { branchMatcher, mayHoldModels, modelMatcher } from '../../src/action/patterns.js';

const PATHS = ['a.tso', '.b/c.tso', 'd/e.tso', 'd/e.costs.json', 'd/f.litmus', 'd/g/h.tso', 'i\nj/k.tso'];

test.each([
  [['**/*.tso'], ['a.tso', '.b/c.tso', 'd/e.tso', 'd/g/h.tso', 'i\nj/k.tso']],
  [['./d/'], ['d/e.tso', 'd/g/h.tso']],
  [['d/**'], ['d/e.tso', 'd/f.litmus', 'd/g/h.tso']],
  [
    ['.', '!d', '!.b/**', 'd/g/*.tso'],
    ['a.tso', 'd/g/h.tso', 'i\nj/k.tso'],
  ],
])('files: %j', (patterns, expected) => {
  expect(PATHS.filter(modelMatcher(patterns))).toEqual(expected);
});

test('the default gates take release branches and no others', () => {
  const branches = ['release/1', 'release/1/x', 'release-2', 'release', 'releases', 'fix/release-2', 'main'];
  expect(branches.filter(branchMatcher(['release/**', 'release-*']))).toEqual(branches.slice(0, 3));
});

test.each([
  ['release**', ['release', 'release-1', 'release/1/x'], ['prerelease/1']],
  ['**-lts', ['1-lts', 'a/b/1-lts'], ['1-lts/x']],
  ['v[0-9]+.x', ['v1.x', 'v12.x'], ['v.x', 'v1-x']],
  ['releases?/*', ['release/1', 'releases/1', 'releasesX/1'], ['release/1/x']],
  ['rel+', ['rel', 'rell', 'rel+'], ['re']],
  ['c\\+\\+/**', ['c++/1'], ['c/1']],
  ['{stable,lts}**', ['lts/1/x', 'stable'], ['main']],
  ['origin/main', ['main', 'origin/main'], ['origin']],
])("the branch pattern %s matches what GitHub's filters match", (pattern, matched, others) => {
  expect([...matched, ...others].filter(branchMatcher([pattern]))).toEqual(matched);
});

test.each([
  [['models/**.tso'], ['models/a.tso', 'models/b/c.tso'], ['a.tso']],
  [
    ['**.tso', '!old/**.tso'],
    ['a.tso', 'b/c.tso'],
    ['old/a.tso', 'old/b/c.tso'],
  ],
  [['**/*.tso', '!a?.tso'], ['a.tso'], ['ab.tso']],
  [['**/*.tso'], ['Lock.TSO', 'a/b.Tso'], ['a.TSOX']],
  [INPUTS.files.fallback, ['a.tso', 'b/c.tso.c', 'D.TSO.C'], ['a.c', 'a.tso.h', 'a.tso.cc']],
  [['b'], ['b/a.tso', 'b/c/d.tso.c'], ['b/a.c']],
  [['b/**'], ['b/a.c'], ['b/a.costs.info']],
  [['models', '!models/Old.TSO'], ['models/Lock.TSO'], ['models/Old.TSO', 'MODELS/a.tso']],
])('files: %j, in either dialect and with the extension in any case', (patterns, matched, others) => {
  expect([...matched, ...others].filter(modelMatcher(patterns))).toEqual(matched);
});

test.each([
  [['**/*.tso'], true],
  [['vendor/lib/models/*.tso'], true],
  [['vendor'], true],
  [['models/**'], false],
  [['**/*.tso', '!vendor'], false],
  [['**/*.tso', '!vendor/lib/old.tso'], true],
])('whether %j reaches into vendor/lib', (patterns, expected) => {
  expect(mayHoldModels(patterns, 'vendor/lib')).toBe(expected);
});

test.each([
  'main\nrelease/**',
  'main\r\nrelease/**',
  'main, release/**',
  'main,release/**,',
  'main release/**',
  'main; release/**',
  'main | release/**',
  '- main\n- release/**',
  '- main - release/**',
  `- 'main'  # The trunk, that is.\n# And these:\n- "release/**"`,
  `'main, release/**'`,
  `[main, 'release/**']`,
  '["main","release/**"]',
  '[\n  "main",\n  "release/**"\n]',
  'refs/heads/main\nrefs/heads/release/**',
])('gate-branches: %j is read as meant', (value) => {
  expect(INPUTS['gate-branches'].parse(value)).toEqual(['main', 'release/**']);
});

test.each([
  ['[Rr]elease/[0-9]', ['[Rr]elease/[0-9]']],
  ['{main,stable}, @(a|b)', ['{main,stable}', '@(a|b)']],
  [`['**', '!refs/heads/topic/**']`, ['**', '!topic/**']],
  ['issue#1', ['issue#1']],
  ['[]', ['release/**', 'release-*', '!**']],
])('gate-branches: %j keeps its globs whole', (value, expected) => {
  expect(INPUTS['gate-branches'].parse(value)).toEqual(expected);
});

test.each([
  'branches: [main]',
  '{"branches": ["main"]}',
  '[main, release/**',
  `'main`,
  '“main”',
  '{main, stable}',
  '-release/**',
  'release/',
  'release\\1',
  '/^release/',
  'release/.*',
  'refs/tags/v*',
  '${BRANCH}',
  '! main',
  'v[9-0]',
])('gate-branches: %j is refused', (value) => {
  expect(INPUTS['gate-branches'].parse(value)).toBeUndefined();
});

test.each([
  ['a/*.tso, b/**', ['a/*.tso', 'b/**']],
  [`- 'a/*.tso'\n- "!b/**" # Old.`, ['a/*.tso', '!b/**']],
  ['["a", "b/*.{tso,txt}"]', ['a', 'b/*.{tso,txt}']],
  ['locks, old/my lock #1.tso', ['locks, old/my lock #1.tso']],
  ['[ab],c.tso', ['[ab],c.tso']],
])('files: %j is read as meant', (value, expected) => {
  expect(INPUTS.files.parse(value)).toEqual(expected);
});
