import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { draftComments } from '../../src/action/review/comments.js';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { applyEdits } from '../../src/syntax/model.js';
import { root } from '../support/cli.js';
import { corpusCases } from '../support/corpus.js';
import { applySuggestions } from '../support/github-diff.js';
import { blocks, DEKKER } from './fixtures.js';

async function review(path, bytes, diff = '@@ -0,0 +1,9999 @@') {
  const file = await checkModel({ path, bytes }, DEFAULT_OPTIONS);
  return {
    file,
    ...draftComments({ report: { files: [file] }, diffs: new Map([[path, new Map([[path, diff]])]]) }),
  };
}

const examples = readdirSync(join(root, 'examples'))
  .filter((name) => /\.(tso|litmus)$/.test(name))
  .map((name) => join(root, 'examples', name));
const faulty = (folder) => corpusCases(folder).filter(({ verdict }) => verdict === 'not-robust');
const samples = ['paper', 'generated', 'litmus/x86'].flatMap((folder) => faulty(folder).slice(0, 20));

test('in a new file of any format, the suggestions together are the patch', async () => {
  let suggestions = 0;
  for (const path of [...examples, ...samples.map((sample) => sample.path)]) {
    const { file, comments } = await review(path, readFileSync(path));
    const posted = comments.map(({ first, last, body }) => ({ start_line: first, line: last, body }));
    const { text } = file.source;
    expect(applySuggestions(text, posted), path).toBe(applyEdits(text, file.fences.edits));
    suggestions += comments.length;
  }
  expect(suggestions).toBeGreaterThan(10);
});

test('a fence whose edits lie in two hunks is not suggested in halves', async () => {
  const text = DEKKER.replace('\nend', `${'\n'.repeat(10)}  b: skip; goto c;\nend`);
  const { comments } = await review('a.tso', Buffer.from(text), '@@ -4,3 +4,3 @@\n@@ -14,20 +14,20 @@');
  expect(comments.map(({ body }) => blocks(body, 'suggestion').length)).toEqual([0, 1]);
  expect(comments[0].body).toContain('cannot take this as a suggestion');
  expect(comments[1].body).toContain('only 1 of the 2 fences');
});

test('a line of the file that looks like a hunk header gives no anchor', async () => {
  const { comments } = await review('a.tso', Buffer.from(DEKKER), '@@ -1 +1 @@\n+# \u2028@@ -1,99 +1,99 @@');
  expect(comments).toEqual([]);
});
