import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';
import { Client } from '../../src/action/client.js';
import { git, root, scratch } from '../support/cli.js';
import { REPOSITORY } from '../support/github.js';
import { inThisProcess, openPullRequest, pullRequestEvent, runAction } from '../support/runner.js';

export const example = (name) => readFileSync(join(root, 'examples', name), 'utf8');

const GAP = '# Far enough apart that no hunk of a diff holds both threads.\n'.repeat(10);

/** Needs fences on the lines 5 and 21. */
export const DEKKER = `program Dekker
shared x, y
thread t1 regs r init a begin
  a: mem[x] <- 1; goto b;
  b: r <- mem[y]; goto c;
end
${GAP}
thread t2 {
  regs r;
  mem[y] <- 1;
  r <- mem[x];
}
${GAP}# The end.
`;

export const ROBUST = DEKKER.replace('r <- mem[x]', 'r <- mem[y]');

/** Its attack comes after billions of steps, so no engine finds it in time, and none can prove it absent. */
export const HARD = DEKKER.replace(
  '  mem[y] <- 1;',
  '  while (r != 123456789) { r <- r * 1103515245 + 12345; }\n  mem[y] <- 1;',
);

/** `runAction` with the engine that needs no container. It takes the bundle only if it is given a `node` to run that. */
export function lint(github, { inputs, ...options } = {}) {
  const start = options.node ? undefined : inThisProcess;
  return runAction(github, { ...options, start, inputs: { engine: 'builtin', ...inputs } });
}

export async function runShard(github, event, shard, inputs = {}) {
  const run = await lint(github, { event, inputs: { shard, ...inputs } });
  expect([run.status, run.commands, run.summary]).toEqual([0, [], '']);
  const path = run.outputs['report-file'];
  return {
    name: basename(path),
    text: readFileSync(path, 'utf8'),
    fences: Number(run.outputs['fence-count']),
  };
}

/** Lays the results out as download-artifact does, with a folder for each. */
export function merge(github, event, results, inputs = {}) {
  const folder = scratch(
    Object.fromEntries(results.map(({ name, text }, index) => [`${index}/${name}`, text])),
  );
  return lint(github, { event, inputs: { engine: '', merge: folder, ...inputs } });
}

/** A client of the stand-in that never pauses. */
export function clientOf({ token, url }) {
  const [owner, repo] = REPOSITORY.split('/');
  const fetch = (...request) => globalThis.fetch(...request);
  return new Client({ token, owner, repo, baseUrl: url, fetch, sleep: async () => {} });
}

/** For `lint`: the event, with a workspace that holds only its commit. `checkout` goes to `shallowClone`. */
export function shallow(github, { event = pullRequestEvent(github), ...checkout } = {}) {
  return { event, env: github.repository.shallowClone(event.sha, checkout).env };
}

/** A pull request whose head and base are robust, and whose merge is not. */
export async function openBadMerge(into = 'main') {
  const harmless = (text) => text.replace('r <- mem[y]', 'r <- mem[x]');
  const github = await openPullRequest({
    base: { 'a.tso': harmless(ROBUST) },
    head: { 'a.tso': harmless(DEKKER) },
    into,
  });
  github.repository.commit(into, { 'a.tso': ROBUST });
  return github;
}

/** For `lint`, where the bundle or its process is the point. */
export const BUNDLE = { node: process.execPath };

export const verdicts = ({ report }) =>
  Object.fromEntries(report.files.map((file) => [file.path, file.verdict]));

export const markdown = new MarkdownIt({ html: true });

/** The contents of the code blocks in `language`, as a Markdown parser sees them. */
export function blocks(source, language) {
  return markdown
    .parse(source, {})
    .filter(({ type, info }) => type === 'fence' && info === language)
    .map(({ content }) => content);
}

/** Applies a patch to the pull request with `git apply`, and commits that. */
export function commitPatch({ repository, head }, patch) {
  repository.git('checkout', '--quiet', '--force', head);
  git(repository.folder, ['apply'], { input: patch });
  repository.git('commit', '--quiet', '--all', '--message', 'Fence');
}
