import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { planFixes } from '../../src/cli/fix-plan.js';
import { fencedBytes } from '../../src/report/changes.js';
import { lacksClang } from '../c/support.js';
import { checkJson, git, preloading, runCli, scratch } from '../support/cli.js';
import { EVENT_H, fencesInC, harness, PEEKING } from '../support/harnesses.js';
import { DEKKER } from '../support/models.js';

const read = (cwd, path) => fs.readFileSync(join(cwd, path), 'latin1');
const SHARING = { 'a.tso.c': harness(), 'b.tso.c': PEEKING, 'event.h': EVENT_H };
const fencesIn = (cwd) => Object.keys(SHARING).map((path) => fencesInC(read(cwd, path)));

describe.skipIf(lacksClang)('a loop that spins up to a bound', () => {
  const SPINNER = `#include <assert.h>
#include <pthread.h>
static volatile int flag, other;
static void *spin(void *unused) {
  for (int turn = 0; turn < 50; turn++) {
    if (flag == 2) return unused;
  }
  assert(other == 0);
  return unused;
}
int main(void) { pthread_t t; pthread_create(&t, 0, spin, 0); flag = 1; other = 1; pthread_join(t, 0); }
`;

  it('says in a witness where turns are left out', () => {
    const cwd = scratch({ 'a.tso.c': SPINNER });
    const [{ violation }] = checkJson([], { cwd }).files;
    expect(violation.witness.filter(({ skipsTurns }) => skipsTurns)).toMatchObject([{ line: 5 }]);
    expect(runCli(['check'], { cwd }).stdout).toMatch(/many turns of the loop, like this one:\n.*load flag/);
  });

  it('has all its turns counted by profile', () => {
    const { costs } = JSON.parse(
      runCli(['profile', 'a.tso.c'], { cwd: scratch({ 'a.tso.c': SPINNER }) }).stdout,
    );
    expect(costs.spin[6]).toBe(50 * costs.spin[5]);
  });
});

describe.skipIf(lacksClang)('the options for C', () => {
  it('reach clang, and a directory stands for its .tso.c files only', () => {
    const cwd = scratch({
      'a.tso.c': harness({ main: 'POST(&ev);' }),
      'my lib/event.h': EVENT_H,
      'other.c': '?',
    });
    const { files } = checkJson(['--cflags', "-I'my lib'", '--cflags=-DPOST=event_post'], { cwd });
    expect(files).toMatchObject([{ path: 'a.tso.c', violation: { kind: 'hang', path: 'my lib/event.h' } }]);
    expect(checkJson(['--clang', './none'], { cwd }).files[0].diagnostics).toMatchObject([
      { code: 'clang-missing' },
    ]);
    expect(runCli(['check', '--cflags', "'"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('quote'),
    });
  });

  it('serve export and profile, whose map check takes from beside the harness', () => {
    const commands = [{ directory: '.', file: 'a.tso.c', arguments: ['cc', '-Ilib', 'a.tso.c'] }];
    const cwd = scratch({
      'a.tso.c': harness(),
      'lib/event.h': EVENT_H,
      'db.json': JSON.stringify(commands),
    });
    const args = ['a.tso.c', '--compile-commands', 'db.json'];
    expect(runCli(['export', ...args, '--to', 'tso'], { cwd }).stdout).toMatch(
      /^# This is a listing[^]*# lib\/event\.h:12/,
    );
    fs.writeFileSync(join(cwd, 'a.costs.json'), runCli(['profile', ...args], { cwd }).stdout);
    expect(checkJson(args, { cwd }).files).toMatchObject([
      { costMap: 'a.costs.json', diagnostics: [], fences: { cost: 200 } },
    ]);
  });

  it('take NAME.costs.info from beside the harness', () => {
    const counts = [11, 12, 13, 18, 19, 20].map((line) => `DA:${line},7\n`).join('');
    const cwd = scratch({
      'a.tso.c': harness(),
      'event.h': EVENT_H,
      'a.costs.info': `SF:event.h\n${counts}end_of_record\n`,
    });
    expect(checkJson(['a.costs.info'], { cwd }).files).toMatchObject([
      { path: 'a.tso.c', costMap: 'a.costs.info' },
    ]);
  });
});

describe.skipIf(lacksClang)('fix on C', () => {
  it('gives a shared header each fence once, in its own encoding, as the patch does', () => {
    const files = {
      ...SHARING,
      'event.h': Buffer.from(`/* é */\n${EVENT_H}`.replaceAll('\n', '\r\n'), 'latin1'),
    };
    const [cwd, patched] = [scratch(files), scratch(files)];
    expect(runCli(['fix'], { cwd }).status).toBe(0);
    expect(fencesIn(cwd)).toEqual([0, 1, 2]);
    expect(read(cwd, 'event.h').replace(/\tatomic_thread_fence.*\r\n/g, '')).toBe(
      files['event.h'].toString('latin1'),
    );
    expect(runCli(['check'], { cwd }).status).toBe(0);

    git(patched, ['init']);
    git(patched, ['apply'], { input: runCli(['fix', '--diff'], { cwd: patched }).bytes });
    for (const path of Object.keys(files)) expect(read(patched, path)).toBe(read(cwd, path));
  });

  it('writes no file of a fix if one cannot be written, and still fixes the others', () => {
    const cwd = scratch({ ...SHARING, 'm.tso': DEKKER });
    fs.chmodSync(join(cwd, 'b.tso.c'), 0o444);
    const { status, stdout } = runCli(['fix'], { cwd });
    expect([status, stdout.match(/read-only|m\.tso: fixed/g)]).toEqual([
      2,
      ['read-only', 'read-only', 'm.tso: fixed'],
    ]);
    expect(fencesIn(cwd)).toEqual([0, 0, 0]);
    expect(fs.readdirSync(cwd)).toHaveLength(4);
  });

  it('puts back the first file if the second cannot be replaced', () => {
    const cwd = scratch(SHARING);
    const env = preloading(`const fs = require('fs'), { renameSync } = fs; let calls = 0;
      fs.renameSync = (from, to) => { if (/\\.[ch]$/.test(to) && ++calls === 2) throw new Error('no'); renameSync(from, to); };`);
    expect(runCli(['fix', 'b.tso.c'], { cwd, env })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('Nothing was changed'),
    });
    expect(fencesIn(cwd)).toEqual([0, 0, 0]);
    expect(fs.readdirSync(cwd)).toHaveLength(3);
  });

  it('writes no fence that another harness of the header cannot compile', () => {
    const cwd = scratch({
      ...SHARING,
      'a.tso.c': `#define smp_mb() __sync_synchronize()\n${harness()}`,
      'b.tso.c': harness({ waiter: '' }),
    });
    expect(runCli(['fix', '--fence-text', 'smp_mb();'], { cwd })).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/b\.tso\.c shares a file.*\[unconfirmed-fix]/),
    });
    expect(read(cwd, 'event.h')).toBe(EVENT_H);
    expect(runCli(['fix', 'a.tso.c', '--fence-text', 'smp_mb();'], { cwd }).status).toBe(0);
    expect(read(cwd, 'event.h').match(/smp_mb/g)).toHaveLength(2);
  });
});

it('a fence that collided with another goes in on the next round', async () => {
  const asking = (path, text, column, edit) => ({
    path,
    verdict: 'not-robust',
    included: { 'h.h': { text, encoding: 'utf-8', bom: false } },
    fences: {
      places: [{ column, fence: 0 }],
      edits: [{ path: 'h.h', start: 1, end: 1, text: edit, fences: [0] }],
    },
  });
  const all = [asking('a.c', '()', 1, 'A'), asking('b.c', '()', 2, 'B')].map((report) => ({
    input: report,
    report,
  }));
  const passing = { verdict: 'robust', fences: null };
  const check = vi
    .fn()
    .mockResolvedValueOnce([passing, asking('b.c', '(A)', 2, 'B')])
    .mockResolvedValueOnce([passing, passing]);
  const [{ rewrites, refusal }] = await planFixes(all, check);
  const checked = check.mock.calls.map(([inputs]) => Buffer.from(inputs[0].files.get('h.h')).toString());
  expect([checked, refusal]).toEqual([['(A)', '(BA)'], undefined]);
  expect([rewrites[0].source.text, Buffer.from(fencedBytes(rewrites[0])).toString()]).toEqual(['()', '(BA)']);
});

describe.skipIf(lacksClang)('--hook', () => {
  function repository() {
    const cwd = scratch({
      'test/a.tso.c': harness({ header: '../event.txt' }),
      'event.txt': EVENT_H,
      'main.c': '?',
      'other.h': '?',
      README: '',
    });
    git(cwd, ['init']);
    git(cwd, ['add', '.']);
    git(cwd, ['commit', '--message', 'Start']);
    return cwd;
  }
  const checked = (cwd, ...args) =>
    checkJson(['--hook', ...args], { cwd }).files.map(({ path, verdict }) => `${path}: ${verdict}`);

  it('passes over C that no tracked harness includes, which by hand is read as a harness', () => {
    const cwd = repository();
    fs.writeFileSync(join(cwd, 'draft.tso.c'), '#include "other.h"\n');
    expect(checked(cwd, 'main.c', 'other.h')).toEqual([]);
    expect(runCli(['check', 'main.c'], { cwd }).status).toBe(2);
  });

  it('checks the harness of a file that is given, staged or deleted, whatever its name', () => {
    const cwd = repository();
    expect(checked(join(cwd, 'test'), join(cwd, 'event.txt'))).toEqual(['a.tso.c: unsafe']);
    fs.appendFileSync(join(cwd, 'event.txt'), '\n');
    git(cwd, ['add', '.']);
    expect(checked(cwd)).toEqual(['test/a.tso.c: unsafe']);
    git(cwd, ['rm', '--force', 'event.txt']);
    expect(checked(cwd)).toEqual(['test/a.tso.c: error']);
  });

  it('fails without clang only if C has changed', () => {
    const cwd = repository();
    fs.appendFileSync(join(cwd, 'README'), 'More.\n');
    git(cwd, ['add', '.']);
    expect(checked(cwd, '--clang', './none')).toEqual([]);
    expect(checked(cwd, '--clang', './none', 'other.h')).toEqual(['test/a.tso.c: error']);
  });
});
