import { expect, test } from 'vitest';
import { branchMatcher, modelMatcher } from '../../src/action/patterns.js';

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
