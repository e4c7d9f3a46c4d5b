import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundle, git, preloading, run, runCli, scratch } from '../support/cli.js';
import { BROKEN, DEKKER, ENDLESS, ROBUST } from '../support/models.js';

const read = (cwd, path) => fs.readFileSync(join(cwd, path), 'utf8');
const fencesIn = (text) => text.match(/mfence/g)?.length ?? 0;

describe('fix', () => {
  it('makes a model robust, keeps its mode, and touches nothing on a second run', () => {
    const cwd = scratch({ 'm.tso': DEKKER });
    fs.chmodSync(join(cwd, 'm.tso'), 0o664);
    const first = runCli(['fix'], { cwd });
    expect(first.status).toBe(0);
    expect(first.stdout).toMatch(/^m\.tso: fixed with 2 fences, cost 2\n/);
    expect(fencesIn(read(cwd, 'm.tso'))).toBe(2);
    const { ino, mtimeMs, mode } = fs.statSync(join(cwd, 'm.tso'));
    expect(mode & 0o777).toBe(0o664);
    expect(runCli(['fix'], { cwd })).toMatchObject({ status: 0, stdout: 'm.tso: robust\n' });
    expect(fs.statSync(join(cwd, 'm.tso'))).toMatchObject({ ino, mtimeMs });
    expect(fs.readdirSync(cwd)).toEqual(['m.tso']);
  });

  it.skipIf(process.getuid() !== 0)("keeps another user's ownership", () => {
    const cwd = scratch({ 'm.tso': DEKKER });
    fs.chownSync(join(cwd, 'm.tso'), 1234, 5678);
    expect(runCli(['fix'], { cwd }).status).toBe(0);
    expect(fs.statSync(join(cwd, 'm.tso'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it.each([0o444, 0o464])('leaves a read-only file alone, even as root (mode %i)', (mode) => {
    const cwd = scratch({ 'm.tso': DEKKER });
    fs.chmodSync(join(cwd, 'm.tso'), mode);
    expect(runCli(['fix'], { cwd })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('read-only'),
    });
    expect(read(cwd, 'm.tso')).toBe(DEKKER);
  });

  it('fixes what it can, and exits with the worst of what is left', () => {
    const cwd = scratch({ 'a.tso': BROKEN, 'b.tso': DEKKER, 'c.tso': DEKKER, 'slow.tso': ENDLESS });
    const { status, stdout } = runCli(['fix', 'a.tso', 'b.tso', '--format', 'json'], { cwd });
    expect(status).toBe(2);
    expect(JSON.parse(stdout).files).toMatchObject([
      { verdict: 'error' },
      { verdict: 'not-robust', fixed: true },
    ]);
    expect(runCli(['fix', 'c.tso', 'slow.tso', '--max-memory', '4'], { cwd }).status).toBe(3);
    expect(['a.tso', 'b.tso', 'c.tso', 'slow.tso'].map((path) => fencesIn(read(cwd, path)))).toEqual([
      0, 2, 2, 0,
    ]);
  });

  it('keeps the encoding and the line ends', () => {
    const saved = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const cwd = scratch({ 'plain.tso': DEKKER, 'wide.tso': saved(DEKKER) });
    expect(runCli(['fix'], { cwd }).status).toBe(0);
    expect(fs.readFileSync(join(cwd, 'wide.tso'))).toEqual(saved(read(cwd, 'plain.tso')));
  });

  it('writes through a link only if the user named it, and once to a file with two names', () => {
    const cwd = scratch({ 'elsewhere/m.tso': DEKKER, 'models/real.tso': DEKKER });
    fs.symlinkSync('../elsewhere/m.tso', join(cwd, 'models/out.tso'));
    fs.symlinkSync('real.tso', join(cwd, 'models/alias.tso'));
    const found = runCli(['fix', 'models'], { cwd });
    expect(found.status).toBe(2);
    expect(found.stdout.match(/^.*\[unnamed-link\]/gm)).toEqual([expect.stringContaining('out.tso')]);
    expect([read(cwd, 'elsewhere/m.tso'), read(cwd, 'models/real.tso')].map(fencesIn)).toEqual([0, 2]);
    expect(runCli(['fix', 'models', 'models/out.tso'], { cwd }).status).toBe(0);
    expect(fencesIn(read(cwd, 'elsewhere/m.tso'))).toBe(2);
    expect(fs.lstatSync(join(cwd, 'models/out.tso')).isSymbolicLink()).toBe(true);
  });

  it('as a filter gives the model back, with fences if it could find them', () => {
    const fixed = runCli(['fix', '-'], { input: DEKKER });
    expect(fixed).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('<stdin>: fixed with 2 fences'),
    });
    expect(fencesIn(fixed.stdout)).toBe(2);
    expect(runCli(['fix', '-'], { input: fixed.stdout })).toMatchObject({ status: 0, stdout: fixed.stdout });
    expect(runCli(['fix', '-'], { input: BROKEN })).toMatchObject({ status: 2, stdout: BROKEN });
    expect(runCli(['fix', '-', 'other.tso'])).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('fix --diff', () => {
  it('writes nothing, and prints a patch that git applies in a subdirectory, however the files were named', () => {
    const top = scratch({
      'sub/a.tso': DEKKER,
      'sub/b.tso': DEKKER,
      'sub/c.tso': DEKKER,
      'sub/ok.tso': ROBUST,
    });
    const cwd = join(top, 'sub');
    git(top, ['init']);
    fs.symlinkSync('c.tso', join(cwd, 'link.tso'));
    const diff = runCli(['fix', '--diff', './a.tso', join(cwd, 'b.tso'), 'link.tso', 'ok.tso'], { cwd });
    expect(diff.status).toBe(1);
    expect(read(cwd, 'a.tso')).toBe(DEKKER);
    git(cwd, ['apply'], { input: diff.bytes });
    expect(runCli(['fix', '--diff'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  });

  it('warns of a path that git will refuse', () => {
    const top = scratch({ 'm.tso': DEKKER, 'sub/ok.tso': ROBUST });
    expect(runCli(['fix', '--diff', '..'], { cwd: join(top, 'sub') }).stderr).toContain('git apply refuses');
  });
});

describe('fix under faults', () => {
  /** Runs fix, which sends itself `signal` just before it flushes the new text to the disk. */
  function interruptedFix(cwd, signal) {
    const preload = `const fs = require('fs'), { fsyncSync } = fs;
      fs.fsyncSync = (file) => (process.kill(process.pid, '${signal}'), fsyncSync(file));`;
    return runCli(['fix'], { cwd, env: preloading(preload) });
  }

  it('leaves the file whole when it is killed', () => {
    const cwd = scratch({ 'm.tso': DEKKER });
    expect(interruptedFix(cwd, 'SIGKILL').signal).toBe('SIGKILL');
    expect(read(cwd, 'm.tso')).toBe(DEKKER);
    expect(runCli(['fix'], { cwd }).stdout).toMatch(/^m\.tso: fixed/);
  });

  it('on Ctrl-C finishes the file at hand, starts no other, and leaves nothing behind', () => {
    const cwd = scratch({ 'a.tso': DEKKER, 'b.tso': DEKKER });
    expect(interruptedFix(cwd, 'SIGINT')).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: '' });
    expect(fs.readdirSync(cwd).map((path) => fencesIn(read(cwd, path)))).toEqual([2, 0]);
  });

  it('leaves the file whole when there is no room for the new one', () => {
    const large = `${DEKKER}# ${'padding '.repeat(1000)}\n`;
    const cwd = scratch({ 'm.tso': large });
    const result = run('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, bundle, 'fix'], {
      cwd,
    });
    expect(result).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('[write-failed]'),
      stderr: '',
    });
    expect(fs.readdirSync(cwd)).toEqual(['m.tso']);
    expect(read(cwd, 'm.tso')).toBe(large);
  });

  // A mount namespace of our own needs no privilege, and takes the mount with it when it ends.
  const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;

  it.skipIf(!canMount)('leaves the file whole on a disk that is really full', () => {
    const script = `mount -t tmpfs -o size=128k tmpfs disk && cp m.tso disk && cd disk || exit
      cat /dev/zero > filler 2> /dev/null
      "$@"; echo "status $?"; ls -A; cmp m.tso ../m.tso
      rm filler; "$@"`;
    const cwd = scratch({ 'm.tso': DEKKER, 'disk/.keep': '' });
    const result = run('unshare', ['-rm', 'sh', '-c', script, 'sh', process.execPath, bundle, 'fix'], {
      cwd,
    });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toMatch(
      /no space left on device.*\[write-failed\]\nstatus 2\nfiller\nm\.tso\nm\.tso: fixed with 2/,
    );
  });

  it('does not overwrite an edit made during the check', async () => {
    const cwd = scratch({ 'm.tso': DEKKER });
    // The cost map is read after the model, so a pipe in its place holds the run at the right moment.
    run('mkfifo', ['m.costs.csv'], { cwd });
    const child = spawn(process.execPath, [bundle, 'fix', 'm.tso'], { cwd });
    const closed = once(child, 'close');
    const output = child.stdout.toArray();
    const pipe = await open(join(cwd, 'm.costs.csv'), 'w');
    fs.appendFileSync(join(cwd, 'm.tso'), '# edited\n');
    await pipe.writeFile('thread,label,cost\nt1,l1,1\n');
    await pipe.close();
    expect(await closed).toEqual([2, null]);
    expect((await output).join('')).toContain('[file-changed]');
    expect(read(cwd, 'm.tso')).toBe(`${DEKKER}# edited\n`);
  });
});
