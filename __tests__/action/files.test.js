import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, scratch } from '../support/cli.js';
import { openPullRequest, pullRequestEvent } from '../support/runner.js';
import { blocks, commitPatch, DEKKER, lint, ROBUST, shallow, verdicts } from './fixtures.js';

const costs = (cost) => JSON.stringify({ version: 1, costs: { t1: { b: cost } } });
const many = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${1000 + index}.tso`, text]));

describe('which models a pull request has checked', () => {
  test('none, if none changed', async () => {
    const github = await openPullRequest({ base: { 'old.tso': DEKKER }, head: { 'notes.md': 'Notes' } });
    const result = await lint(github, { inputs: { engine: '' }, env: { PATH: '' } });
    expect(result.status).toBe(0);
    expect(result.outputs.verdict).toBe('robust');
    expect(result.summary).toContain('No model or cost map changed');
    expect(result.warnings).toEqual([]);
  });

  test('renamed ones and those with no patch, but not deleted or excluded ones', async () => {
    const github = await openPullRequest({
      base: { 'old.tso': DEKKER, 'gone.tso': 'broken', 'same.tso': 'broken too' },
      head: {
        'old.tso': null,
        'new.tso': DEKKER,
        'gone.tso': null,
        'vendor/a.tso': '?',
        'big.tso': `${DEKKER}\n`,
      },
    });
    github.editFiles = (files) => files.map((file) => ({ ...file, patch: undefined }));
    const result = await lint(github, { inputs: { files: '!vendor' } });
    expect(verdicts(result)).toEqual({ 'big.tso': 'not-robust', 'new.tso': 'not-robust' });
    expect(github.writes().map(({ status }) => status)).toEqual([200]);
  });

  test.each([
    ['added', {}, costs(7), '8'],
    ['changed', { 'a/dekker.costs.json': costs(3) }, costs(7), '8'],
    ['removed', { 'a/dekker.costs.json': costs(3) }, null, '2'],
  ])('one whose cost map is %s, even with no checkout', async (_, base, map, cost) => {
    const github = await openPullRequest({
      base: { 'a/dekker.tso': DEKKER, 'other.tso': DEKKER, ...base },
      head: { 'a/dekker.costs.json': map },
    });
    const result = await lint(github, { env: { GITHUB_WORKSPACE: scratch() } });
    expect(verdicts(result)).toEqual({ 'a/dekker.tso': 'not-robust' });
    expect(result.outputs['fence-cost']).toBe(cost);
  });

  test('Lock.TSO, as the hook does, also when only its cost map changes', async () => {
    const github = await openPullRequest({
      base: { 'Old.TSO': DEKKER },
      head: { 'Lock.TSO': DEKKER, 'Old.costs.json': costs(7) },
    });
    const run = await lint(github, { env: { GITHUB_WORKSPACE: scratch() } });
    expect(verdicts(run)).toEqual({ 'Lock.TSO': 'not-robust', 'Old.TSO': 'not-robust' });
  });

  test('50 of them, with one request for all from a shallow checkout and none from a full one', async () => {
    const github = await openPullRequest({ head: many(50, ROBUST) });
    const reads = () => github.requests.map(({ path }) => path).filter((path) => !path.includes('/pulls/'));
    expect((await lint(github)).report.files).toHaveLength(50);
    expect([reads(), github.requests.length]).toEqual([[], 3]);
    expect((await lint(github, shallow(github))).report.files).toHaveLength(50);
    expect(reads()).toEqual([expect.stringContaining('/git/trees/')]);
  });

  test('all, when the map of `costs` changes', async () => {
    const github = await openPullRequest({
      base: { 'a.tso': DEKKER, 'b.tso': DEKKER },
      head: { 'hot.json': costs(4) },
    });
    expect((await lint(github, { inputs: { costs: './hot.json' } })).outputs['fence-cost']).toBe('10');
  });

  test('`costs` may be made by an earlier step, but must exist', async () => {
    const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
    const made = join(scratch({ 'hot.json': costs(0.5) }), 'hot.json');
    expect((await lint(github, { inputs: { costs: made } })).outputs['fence-cost']).toBe('1.5');
    expect((await lint(github, { inputs: { costs: 'hot.json' } })).outputs.verdict).toBe('error');
  });

  test("the head's contents, although the merge moves their lines", async () => {
    const github = await openPullRequest({ base: { 'a.tso': ROBUST }, head: { 'a.tso': DEKKER } });
    github.repository.commit('main', { 'a.tso': `# One.\n# Two.\n${ROBUST}` });
    await lint(github, shallow(github));
    expect(github.comments().map(({ line }) => line)).toEqual([21]);
  });

  test.skipIf(process.platform !== 'linux')(
    'a folder whose name is not UTF-8 is in the way only of its own models',
    async () => {
      const github = await openPullRequest({ head: { 'a.tso': ROBUST } });
      const event = pullRequestEvent(github);
      const path = (name) => Buffer.from(join(github.repository.folder, name), 'latin1');
      mkdirSync(path('café'));
      writeFileSync(path('café/b.tso'), ROBUST);
      expect((await lint(github, { event })).status).toBe(0);
      const gate = await lint(github, { event, inputs: { 'gate-branches': 'main' } });
      expect(verdicts(gate)).toEqual({ 'a.tso': 'robust', 'caf\uFFFD/b.tso': 'error' });
    },
  );

  test('all, when GitHub cuts the list short', async () => {
    const github = await openPullRequest({ head: { 'a.tso': ROBUST, 'z.tso': DEKKER } });
    github.editFiles = (files) => [
      files[0],
      ...Array(2999).fill({ filename: 'x.md', status: 'added' }),
      files[1],
    ];
    const result = await lint(github);
    expect(verdicts(result)).toEqual({ 'a.tso': 'robust', 'z.tso': 'not-robust' });
    expect(result.summary).toContain('Every model was checked, because GitHub lists only 3000');
  });

  test('all, when the payload counts more files than GitHub lists', async () => {
    const github = await openPullRequest({ head: { 'z.tso': DEKKER } });
    github.editFiles = () => [];
    const event = pullRequestEvent(github);
    event.payload.pull_request.changed_files = 1;
    expect((await lint(github, { event })).outputs.verdict).toBe('not-robust');
  });

  test("over a hundred, within GitHub's limits and saying what was left out", async () => {
    const github = await openPullRequest({ head: many(105, DEKKER) });
    const result = await lint(github);
    expect(result.outputs['fence-count']).toBe('210');
    expect(github.writes().map(({ status }) => status)).toEqual([200]);
    expect(github.comments()).toHaveLength(30);
    expect(github.reviews[0].body).toMatch(/180 findings are here[^]+left out for lack of room/);
    expect(blocks(github.reviews[0].body, 'diff')).toEqual([
      readFileSync(result.outputs['patch-file'], 'utf8'),
    ]);
    expect(result.errors).toHaveLength(10);
    expect(result.errors[8].message).toContain('202 more errors');
  });
});

describe('files as people save them', () => {
  const crlf = DEKKER.replaceAll('\n', '\r\n');
  const short = DEKKER.replace(/\n}\n[^]*/, ' }');

  test.each([
    ['CRLF', crlf],
    ['a byte-order mark', `\uFEFF${DEKKER}`],
    ['no final newline', short],
    ['all on one line', DEKKER.replace(/#.*/g, '').replaceAll('\n', ' ')],
    [
      'a label with two instructions',
      DEKKER.replace('\nend', '\n  c: skip; goto d;\n  b: skip; goto d;\nend'),
    ],
  ])('with %s, the suggestions make the same bytes as the patch', async (_, text) => {
    const github = await openPullRequest({ head: { 'a.tso': text } });
    const result = await lint(github);
    const { repository } = github;
    const accepted = repository.read(github.acceptSuggestions(), 'a.tso').toString();
    repository.commit('topic', { 'a.tso': text });
    commitPatch(github, readFileSync(result.outputs['patch-file']));
    expect(accepted).toBe(repository.read('topic', 'a.tso').toString());
  });

  test.each([
    ['lone CRs', DEKKER.replaceAll('\n', '\r'), 0],
    ['UTF-16', Buffer.from(`\uFEFF${crlf}`, 'utf16le'), 0],
    ['Windows-1252', Buffer.from(DEKKER.replace('goto c;', 'goto c; # été'), 'latin1'), 2],
  ])('with %s there is no suggestion, but a command that applies the patch', async (_, content, comments) => {
    const github = await openPullRequest({ head: { 'a.tso': content } });
    await lint(github);
    expect(github.comments().map(({ body }) => blocks(body, 'suggestion'))).toEqual(Array(comments).fill([]));
    const { repository } = github;
    repository.git('checkout', '--quiet', 'topic');
    expect(
      run('sh', ['-c', blocks(github.reviews[0].body, 'sh')[0]], { cwd: repository.folder }).status,
    ).toBe(0);
    repository.commit('topic', { 'a.tso': readFileSync(join(repository.folder, 'a.tso')) });
    expect((await lint(github)).outputs.verdict).toBe('robust');
  });
});

test('the log says that debug logging shows what it leaves out, and it does', async () => {
  const github = await openPullRequest({ head: many(5, DEKKER) });
  const executions = ({ stdout }) => stdout.split('this store waits in the buffer').length - 1;
  const brief = await lint(github);
  expect(brief.stdout).toContain('use debug logging');
  expect(brief.stdout).not.toContain('--verbose');
  const full = await lint(github, { env: { RUNNER_DEBUG: '1' } });
  expect([executions(brief), executions(full)]).toEqual([3, 10]);
});
