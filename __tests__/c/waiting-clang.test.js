// Some runs of clang are started before their input is there.
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkJson, preloading, runCli, scratch } from '../support/cli.js';
import { CLANGS, lacksClang } from './support.js';

const harness = (between) => `#include <pthread.h>
static volatile int flag[2], seen[2];
static void *run(void *arg) {
  long self = (long)arg;
  flag[self] = 1;
  ${between}
  seen[self] = flag[1 - self];
  return 0;
}
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, run, (void *)0);
  pthread_create(&b, 0, run, (void *)1);
  pthread_join(a, 0);
  pthread_join(b, 0);
}
`;

const isRunning = (run) => {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${parseInt(run)}/status`, 'utf8'));
  } catch {
    return false;
  }
};

const runsIn = (folder) => readFileSync(join(folder, 'runs'), 'utf8').trim().split('\n');

/** A folder with a harness, and a wrapper around clang that notes each process and its first argument, and then runs `before`. */
function wrapped(between, before) {
  const cwd = scratch({
    'a.c': harness(between),
    clang: `#!/bin/sh\necho "$$ $1" >> runs\n${before}\nexec ${CLANGS.at(-1)} "$@"\n`,
  });
  chmodSync(join(cwd, 'clang'), 0o755);
  return cwd;
}

function checkWrapped(between, { before = '', env = {} } = {}) {
  const cwd = wrapped(between, before);
  const TMPDIR = scratch();
  const [file] = checkJson(['--clang', './clang', 'a.c'], { cwd, env: { TMPDIR, ...env } }).files;
  const runs = runsIn(cwd);
  return {
    verdict: file.verdict,
    fences: file.fences?.places.length,
    waited: runs.filter((run) => run.includes(' @')).length,
    running: () => runs.filter(isRunning),
    left: readdirSync(TMPDIR).filter((name) => name.startsWith('tso-lint')),
  };
}

describe.skipIf(lacksClang)('a clang that waits', () => {
  it.each([
    ['robust', '__sync_synchronize();'],
    ['not-robust', ''],
    ['unsafe', '*(volatile int *)0 = 1;'],
    ['error', 'no such statement;'],
  ])('leaves no process and no folder after the verdict %s', async (verdict, between) => {
    const result = checkWrapped(between);
    expect(result).toMatchObject({ verdict, left: [] });
    await expect.poll(result.running).toEqual([]);
  });

  it('may be behind a wrapper that is slow, and that reads the file of arguments itself', () => {
    const before = 'case "$1" in @*) sleep 0.4; cat "${1#@}";; esac';
    expect(checkWrapped('', { before })).toMatchObject({ verdict: 'not-robust', fences: 1, waited: 3 });
  });

  it('is started afresh behind a wrapper that cannot reach the gate', () => {
    const before = 'case "$1" in @*) echo "no such file: $1" >&2; exit 1;; esac';
    expect(checkWrapped('', { before })).toMatchObject({ verdict: 'not-robust', fences: 1, waited: 3 });
  });

  it('ends if the check is killed before clang has loaded', async () => {
    const before = 'case "$1" in @*) sleep 0.5; kill -9 $PPID; sleep 0.2; cat "${1#@}"; exit;; esac';
    const cwd = wrapped('', before);
    expect(
      runCli(['check', '--clang', './clang', 'a.c'], { cwd, env: { TMPDIR: scratch() } }).status,
    ).toBeNull();
    await expect.poll(() => runsIn(cwd).filter(isRunning), { timeout: 5000 }).toEqual([]);
  });

  it('is done without where there are no named pipes', () => {
    const env = preloading("require('child_process').spawnSync = () => ({ status: 1 });");
    expect(checkWrapped('', { env })).toMatchObject({ verdict: 'not-robust', fences: 1, waited: 0 });
  });
});
