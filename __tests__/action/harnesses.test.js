import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLANGS, lacksClang } from '../c/support.js';
import { run as execute, scratch } from '../support/cli.js';
import { openPullRequest, pullRequestEvent, pushEvent } from '../support/runner.js';
import {
  blocks,
  BUNDLE,
  commitPatch,
  example,
  lint,
  merge,
  runShard,
  shallow,
  verdicts,
} from './fixtures.js';

const GAP = '// Far enough apart that no hunk of a diff holds both.\n'.repeat(8);
const FENCE = '  __sync_synchronize();\n';

/** Store buffering, which needs a fence on the lines 4 and 16. */
const RACY = `static volatile int x, y, a, b;
static void left(void) {
  x = 1;
  a = y;
}
${GAP}static void right(void) {
  y = 1;
  b = x;
}
${GAP}`;
const FENCED = RACY.replace(/ {2}[ab] = /g, `${FENCE}$&`);

const harness = (header = 'sb.h', claim = 'a || b') => `// tso-lint: require safe
#include <assert.h>
#include <pthread.h>
#include "${header}"
static void *other(void *unused) { right(); return unused; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, other, 0);
  left();
  pthread_join(t, 0);
  assert(${claim});
}
`;

const anchors = (github) =>
  github
    .comments()
    .map(({ path, line }) => `${path}:${line}`)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
const push = (github) => pushEvent(github, 'topic', github.repository.sha('main'));
const openHeaderEdit = (into) =>
  openPullRequest({ base: { 'a.tso.c': harness(), 'sb.h': FENCED }, head: { 'sb.h': RACY }, into });

describe.skipIf(lacksClang)('the review of C', () => {
  test('header edited, review on the header, suggestions applied, compiled with gcc, check passes', async () => {
    const header = example('c/mailbox.h');
    const fenced = header.replace(
      /^ +if \(atomic_load/gm,
      '    atomic_thread_fence(memory_order_seq_cst);\n$&',
    );
    const github = await openPullRequest({
      base: { 'lib/mailbox.h': fenced, 'lib/mailbox.tso.c': example('c/mailbox.tso.c') },
      head: { 'lib/mailbox.h': header },
    });
    const opened = await lint(github, { ...BUNDLE, ...shallow(github) });
    expect([opened.status, opened.stderr, verdicts(opened)]).toEqual([
      1,
      '',
      { 'lib/mailbox.tso.c': 'unsafe' },
    ]);
    const comments = github.comments();
    expect(comments.map(({ path }) => path)).toEqual(['lib/mailbox.h', 'lib/mailbox.h']);
    expect(comments[0].body).toMatch(
      /^\*\*[^\n]*for ever[^]+`lib\/mailbox.tso.c`[^]+box\.sleeping[^]+```suggestion/,
    );
    expect(opened.errors.slice(0, 2).map(({ file }) => file)).toEqual(['lib/mailbox.h', 'lib/mailbox.h']);

    expect(comments[0].body).toContain('That makes the code correct');
    expect(comments[0].body.split('<details>')[0]).not.toContain('box.tail = 2 reaches memory');

    github.acceptSuggestions();
    const program = join(scratch(), 'mailbox');
    const flags = ['-std=c11', '-Wall', '-Wextra', '-Werror', '-pthread', '-o', program, 'lib/mailbox.tso.c'];
    expect(execute('gcc', flags, { cwd: github.repository.folder })).toMatchObject({ status: 0, stderr: '' });
    expect(execute(program, []).status).toBe(0);
    const fixed = await lint(github, BUNDLE);
    expect([fixed.status, Object.keys(verdicts(fixed)), github.comments()]).toEqual([
      0,
      ['lib/mailbox.tso.c'],
      [],
    ]);
    expect(github.reviews[0].body).toContain('Fixed: `lib/mailbox.tso.c`');
  });

  test('harnesses that share a header give one comment, annotation and edit for each place', async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness(), 't/b.tso.c': harness('../sb.h', 'a + b'), 'sb.h': FENCED },
      head: { 'sb.h': RACY },
    });
    const inputs = { 'fence-text': '__sync_synchronize();' };
    const run = await lint(github, { inputs });
    expect(anchors(github)).toEqual(['sb.h:4', 'sb.h:16']);
    expect(github.comments()[0].body).toContain('`t/b.tso.c` needs this fence too');
    expect(run.errors.slice(0, -1).map(({ file, line }) => `${file}:${line}`)).toEqual(anchors(github));
    expect(run.outputs).toMatchObject({ 'fence-count': '2', 'fence-cost': '2' });

    const withoutClang = await lint(github, { inputs: { clang: 'no-such-clang' } });
    expect([withoutClang.status, withoutClang.outputs.verdict]).toEqual([1, 'error']);
    expect(withoutClang.errors[0].message).toMatch(/name one with the input `clang`\.$/);
    expect(anchors(github)).toEqual(['sb.h:4', 'sb.h:16']);

    const { repository } = github;
    expect(repository.read(github.acceptSuggestions(), 'sb.h').toString()).toBe(FENCED);
    repository.commit('topic', { 'sb.h': RACY.replace('a = y;', 'a = z;') });
    await lint(github);
    expect(github.comments()).toMatchObject([
      { path: 'sb.h', line: 4, body: expect.stringContaining("'z'") },
    ]);

    repository.commit('topic', { 'sb.h': RACY });
    commitPatch(github, readFileSync(run.outputs['patch-file']));
    expect(repository.read('topic', 'sb.h').toString()).toBe(FENCED);
  });

  test('a finding in a header outside the diff goes into the body', async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness(), 'sb.h': RACY },
      head: { 'sb.h': `${RACY}// The end.\n` },
    });
    await lint(github);
    expect(github.comments()).toEqual([]);
    expect(github.reviews[0].body).toMatch(/2 findings are here[^]+\| Step \|/);
    expect(blocks(github.reviews[0].body, 'diff')[0]).toMatch(/^--- a\/sb\.h/);
  });

  test("is of the head's headers, even one that the merge has dropped", async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness('api.h'), 'api.h': '#include "sb.h"\n', 'sb.h': FENCED },
      head: { 'sb.h': RACY },
    });
    github.repository.commit('main', { 'api.h': `// Moved here.\n${FENCED.replaceAll('Far', 'Wide')}` });
    const options = shallow(github);
    rmSync(join(options.env.GITHUB_WORKSPACE, 'sb.h'));
    expect((await lint(github, options)).outputs.verdict).toBe('unsafe');
    expect(anchors(github)).toEqual(['sb.h:4', 'sb.h:16']);
  });

  test('a header that only the merge includes counts too, and gets no comment', async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness('old.h'), 'old.h': FENCED, 'sb.h': FENCED },
      head: { 'sb.h': RACY },
    });
    github.repository.commit('main', { 'a.tso.c': harness() });
    const run = await lint(github);
    expect([run.status, run.outputs.verdict, github.comments()]).toEqual([1, 'unsafe', []]);
    expect(run.warnings[0].message).toContain('is in the merge with the base branch');
  });
});

describe.skipIf(lacksClang)('a harness is checked', () => {
  const database = (flags) =>
    JSON.stringify([{ directory: '..', file: 'a.tso.c', command: `cc ${flags} a.tso.c` }]);
  const base = {
    'a.tso.c': `// tso-lint: cflags -Ifirst -Isecond\n${harness('api.h')}`,
    'api.h':
      '#if __has_include("opt.h") && defined BUILT\n#include <sb.h>\n#else\n#include "second/sb.h"\n#endif\n',
    'opt.h': '',
    'build/compile_commands.json': database('-DBUILT'),
    'first/sb.h': { link: '../fenced.h' },
    'fenced.h': FENCED,
    'second/sb.h': RACY,
    'unused.h': '// Nothing includes this.\n',
  };

  test.each([
    ['not for a file that it does not include', { 'unused.h': null, 'other.h': '#error\n' }, undefined],
    ['when a header of a header changes', { 'fenced.h': RACY }, 'unsafe'],
    ['when a header is renamed', { 'api.h': null, 'new.h': base['api.h'] }, 'error'],
    ['when a header goes that hid another', { 'first/sb.h': null }, 'unsafe'],
    ['when a header goes that it only asked for', { 'opt.h': null }, 'unsafe'],
    ['when a link leads to another header', { 'first/sb.h': { link: '../second/sb.h' } }, 'unsafe'],
    ['when its compilation database drops it', { 'build/compile_commands.json': '[]' }, 'unsafe'],
    ['when its profile changes', { 'a.costs.info': 'no profile' }, 'error'],
  ])('%s', async (_, head, verdict) => {
    const github = await openPullRequest({ base, head });
    expect(verdicts(await lint(github))['a.tso.c']).toBe(verdict);
  });

  test('whatever changed, if it does not preprocess or clang is missing', async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness(), 'include/sb.h': RACY },
      head: { 'notes.md': 'Notes' },
    });
    const codeOf = async (options) => (await lint(github, options)).report.files[0]?.diagnostics[0].code;
    expect(await codeOf({})).toBe('c-compile');
    expect(await codeOf({ inputs: { cflags: '-I "include"' } })).toBeUndefined();
    expect(await codeOf({ inputs: { cflags: '-Iinclude' }, env: { PATH: scratch() } })).toBe('clang-missing');
  });

  test('on a push, and as the change has it whatever is checked out', async () => {
    const github = await openHeaderEdit();
    const verdictOf = async (options) => verdicts(await lint(github, options))['a.tso.c'];
    const none = { GITHUB_WORKSPACE: scratch() };
    const { env } = github.repository.shallowClone(github.repository.sha('main'));
    const target = () => ({ ...pullRequestEvent(github), name: 'pull_request_target' });
    expect(await verdictOf({ event: push(github) })).toBe('unsafe');
    expect(await verdictOf({ event: push(github), env: none })).toBe('error');
    expect(await verdictOf({ env: none })).toBe('unsafe');
    expect(await verdictOf({ event: target(), env })).toBe('unsafe');
    github.repository.commit('topic', { 'sb.h': null });
    expect(await verdictOf({ event: target(), env })).toBe('error');
  });

  test.each(CLANGS)('by %s although it is new and only the base is checked out', async (clang) => {
    const github = await openPullRequest({
      head: { 'new/a.tso.c': `// tso-lint: cflags -I../lib\n${harness()}`, 'lib/sb.h': RACY },
    });
    const { env } = github.repository.shallowClone(github.repository.sha('main'));
    const event = { ...pullRequestEvent(github), name: 'pull_request_target' };
    const run = await lint(github, { event, env, inputs: { clang, engine: 'both' } });
    expect([run.outputs.verdict, run.warnings]).toEqual(['unsafe', []]);
    expect(anchors(github)).toEqual(['lib/sb.h:4', 'lib/sb.h:16']);
  });

  test('on a gate as it is committed, although an earlier step mended its header', async () => {
    const github = await openHeaderEdit('release/1');
    const event = pushEvent(github, 'topic');
    writeFileSync(join(github.repository.folder, 'sb.h'), FENCED);
    const run = await lint(github, { event, inputs: { 'gate-branches': 'topic' } });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'unsafe']);
    expect(run.warnings[0].message).toContain('An earlier step changed `a.tso.c`');
  });

  test('by shards, which must have read the same headers, generated ones too', async () => {
    const github = await openPullRequest({
      base: { 'a.tso.c': harness(), 'sb.h': `#include "config.h"\n${FENCED}` },
      head: { 'sb.h': `#include "config.h"\n${RACY}` },
    });
    const event = pullRequestEvent(github);
    const generate = (text) => writeFileSync(join(github.repository.folder, 'config.h'), text);
    generate('');
    const shards = [await runShard(github, event, '1/2'), await runShard(github, event, '2/2')];
    expect((await merge(github, event, shards)).outputs.verdict).toBe('unsafe');
    expect(anchors(github)).toEqual(['sb.h:5', 'sb.h:17']);
    generate('#define OTHER\n');
    expect((await merge(github, event, shards)).errors[0].message).toContain('read other models, headers');
  });
});

test.skipIf(lacksClang)('nothing from outside the workspace or from .git is shown anywhere', async () => {
  const secret = '#error hunter2\n';
  const outside = scratch({ 'secret.h': secret, 'db.json': secret });
  const including = (path) => `#include "${path}"\nint main(void) {}\n`;
  const head = {
    'absolute.tso.c': including(join(outside, 'secret.h')),
    'relative.tso.c': including(`${'../'.repeat(20)}${outside}/secret.h`),
    'git.tso.c': including('.git/secret.h'),
    'linked.tso.c': including('link.h'),
    'link.h': { link: join(outside, 'secret.h') },
    'nested.tso.c': including('inner.h'),
    'inner.h': '#include ".git/secret.h"\n',
    'flag.tso.c': `// tso-lint: cflags -I${outside}\n${including('secret.h')}`,
    'db/a.tso.c': 'int main(void) {}\n',
    'db/compile_commands.json': { link: join(outside, 'db.json') },
  };
  const github = await openPullRequest({ head });
  const event = pullRequestEvent(github);
  const { folder } = github.repository;
  writeFileSync(join(folder, '.git/secret.h'), secret);
  const run = await lint(github, { ...BUNDLE, event, inputs: { 'sarif-file': 'out.sarif' } });
  const shard = await lint(github, { event, inputs: { shard: '1/1' } });
  const codes = run.report.files.map(({ diagnostics }) => diagnostics[0].code);
  expect(codes).toEqual(Array(7).fill('outside-workspace'));
  expect(anchors(github)).toContain('inner.h:1');
  const files = [join(folder, 'out.sarif'), run.outputs['patch-file']].map((path) =>
    readFileSync(path, 'utf8'),
  );
  expect(JSON.stringify([run, shard, files, github.reviews, github.comments()])).not.toContain('hunter2');
});
