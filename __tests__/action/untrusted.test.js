import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { branchEvent, openPullRequest } from '../support/runner.js';
import { blocks, BUNDLE, commitPatch, DEKKER, lint, markdown, ROBUST, verdicts } from './fixtures.js';

const HOSTILE = '```@someone<img/src=x>"|##[error]x::error::[a](b)$$c$$';

/** What a reader would get as markup: the HTML without its code. */
const outsideCode = (source) => markdown.render(source).replace(/<code[^]*?<\/code>/g, '');

test('paths, names and comments stay text in the review, the summary and the log', async () => {
  const thread = (name, own, other) =>
    `thread ${name}\ninitial ${HOSTILE}\ntransition ${HOSTILE} b write 1 ${own}\ntransition b c read r ${other}\nend\n`;
  const name = HOSTILE.replace('/', ' ');
  const files = {
    [`${name}.tso`]: DEKKER.replace('goto c;', () => `goto c; /* ${HOSTILE}\n::add-mask::x\n\`\`\`\n*/`),
    'a\n::notice::b/100% é?#.tso': DEKKER,
    'names.txt': (thread(HOSTILE, 1, 2) + thread('::notice::t', 2, 1)).replaceAll('##[error]', ''),
    'broken.tso': `::notice::${HOSTILE}`,
  };
  const github = await openPullRequest({ head: files });
  const run = await lint(github, { inputs: { files: '**/*.{tso,txt}' } });
  expect(Object.keys(verdicts(run)).sort()).toEqual(Object.keys(files).sort());
  expect(run.outputs['fence-count']).toBe('6');

  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['error']));
  expect(run.errors.slice(0, -1).map(({ file }) => file in files)).toEqual(Array(7).fill(true));
  expect(github.comments()).toHaveLength(7);
  for (const { body } of [...github.reviews, ...github.comments(), { body: run.summary }]) {
    expect(outsideCode(body)).not.toMatch(/@\w|<img|<a /);
    for (const diagram of blocks(body, 'mermaid')) expect(diagram).not.toMatch(/[`@$]|<img|#36;#36;/);
  }

  commitPatch(github, blocks(github.reviews[0].body, 'diff')[0]);
  const fixed = await lint(github, { inputs: { files: '**/*.{tso,txt}\n!broken.tso' } });
  expect(Object.values(verdicts(fixed))).toEqual(['robust', 'robust', 'robust']);
});

test('no link leads out of the checkout or into .git', async () => {
  const outside = scratch({ 'secret.tso': 'hunter2', 'report.sarif': 'precious' });
  const github = await openPullRequest({
    head: {
      'out.tso': { link: join(outside, 'secret.tso') },
      'git.tso': { link: '.git/config' },
      'dangling.tso': { link: 'nowhere' },
      'mapped.tso': ROBUST,
      'mapped.costs.json': { link: join(outside, 'secret.tso') },
      folder: { link: outside },
      'report.sarif': { link: join(outside, 'report.sarif') },
    },
  });
  for (const event of [branchEvent(github, 'schedule', 'topic'), undefined]) {
    const run = await lint(github, { event, inputs: { 'sarif-file': 'report.sarif' } });
    expect(run.report.files.map(({ diagnostics }) => diagnostics[0].code)).toEqual(
      Array(4).fill('unsafe-link'),
    );
    expect(run.stdout + run.summary + JSON.stringify(run.report)).not.toMatch(/hunter2|\[core\]/);
  }
  const run = await lint(github, { inputs: { files: 'none', 'sarif-file': 'folder/report.sarif' } });
  expect(run.status).toBe(1);
  expect(readFileSync(join(outside, 'report.sarif'), 'utf8')).toBe('precious');
});

test('a link inside the checkout stands for its target', async () => {
  const github = await openPullRequest({
    base: { 'a.tso': { link: 'src/real.tso' }, 'src/real.tso': ROBUST },
    head: { 'src/real.tso': DEKKER },
  });
  expect(verdicts(await lint(github, { inputs: { files: 'a.tso' } }))).toEqual({
    'src/real.tso': 'not-robust',
  });
});

test('the token reaches no program that the Action starts', async () => {
  const bin = scratch({ docker: '#!/bin/sh\n/usr/bin/env >> "$0.env"\nexit 1\n' });
  chmodSync(join(bin, 'docker'), 0o755);
  const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
  const run = await lint(github, {
    ...BUNDLE,
    inputs: { engine: 'both', 'spin-runtime': 'docker' },
    env: { PATH: bin },
  });
  const seen = readFileSync(join(bin, 'docker.env'), 'utf8');
  expect(seen).toContain(`PATH=${bin}`);
  expect(seen + run.stdout + run.stderr + run.summary).not.toContain(github.token);
});
