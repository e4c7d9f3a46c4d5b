import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildArguments, IMAGE, runArguments } from '../../../src/engines/spin/container.js';
import { checkJson, lacksTool, run, runCli, scratch } from '../../support/cli.js';
import { openPullRequest, runAction } from '../../support/runner.js';
import { DEKKER, ENDLESS, eventually, pathOf, startCli } from './support.js';

// These tests build an image, so they wait to be asked.
const runtime = process.env.TSO_LINT_TEST_RUNTIME ?? (process.env.TSO_LINT_REQUIRE_TOOLS === '1' && 'podman');
const SPIN = ['--engine', 'spin', '--spin-runtime', runtime];

const client = (...args) => run(runtime, args).stdout.trim();
const containersOf = ({ pid }) =>
  client('ps', '--all', '--quiet', `--filter=name=tso-lint-${pid}-`).split('\n').filter(Boolean);

/** The container of this process, once a verifier runs in it. */
const searching = (child) =>
  eventually(() => {
    const containers = containersOf(child);
    expect(containers).toHaveLength(1);
    expect(client('exec', containers[0], 'sh', '-c', 'cat /proc/*/comm')).toMatch(/^pan$/m);
    return containers[0];
  });

/** What a runner that has this runtime and no other would add to the Action's environment. */
function runnerEnv() {
  const { CONTAINERS_CONF, TSO_LINT_SPIN_BASE, XDG_RUNTIME_DIR } = process.env;
  const noDocker = runtime === 'podman' && { DOCKER_HOST: `unix://${join(scratch(), 'no-engine.sock')}` };
  return { CONTAINERS_CONF, TSO_LINT_SPIN_BASE, XDG_RUNTIME_DIR, ...noDocker };
}

describe.skipIf(!runtime)(`SPIN in a container (${runtime || 'set TSO_LINT_TEST_RUNTIME'})`, () => {
  beforeAll(() => {
    const { status, stdout, stderr } = runCli(['check', ...SPIN, '-'], { input: DEKKER });
    expect(status, stdout + stderr).toBe(1);
  });

  test('the Action confirms its verdict there by default, with one container for all files', async () => {
    const github = await openPullRequest({
      head: { 'bad.tso': DEKKER, 'good.tso': DEKKER.replaceAll('1;', '1; mfence;') },
    });
    const bin = scratch({ [runtime]: `#!/bin/sh\necho "$1" >>"$0.log"\nexec ${pathOf(runtime)} "$@"\n` });
    run('chmod', ['+x', join(bin, runtime)]);
    const { status, report } = await runAction(github, {
      env: { ...runnerEnv(), PATH: `${bin}:${process.env.PATH}` },
    });
    expect(status).toBe(1);
    expect(report.files).toMatchObject([
      { verdict: 'not-robust', engines: ['builtin', 'spin'], spin: { confirmed: true } },
      { verdict: 'robust', engines: ['builtin', 'spin'], spin: { confirmed: true } },
    ]);
    // No second build, and no `rm` for a container that failed.
    expect(run('cat', [join(bin, `${runtime}.log`)]).stdout).toBe('image\nrun\n');
  });

  test('it is shut in, has no token, and is gone when the Action is cancelled', async () => {
    const github = await openPullRequest({ head: { 'model.tso': ENDLESS } });
    let child;
    const ended = runAction(github, {
      inputs: { engine: 'spin' },
      env: runnerEnv(),
      onStart: (it) => (child = it),
    });
    const container = await searching(child);
    const inside = (script) => client('exec', container, 'sh', '-c', script);
    const [{ HostConfig, Mounts, Config }] = JSON.parse(client('inspect', container));
    const seen = {
      networks: inside('ls /sys/class/net'),
      status: inside('cat /proc/1/status'),
      environment: inside('cat /proc/1/environ'),
      writable: inside('for d in / /tmp /var/tmp /run /scratch; do touch $d/probe && echo $d; done'),
    };
    child.kill('SIGTERM');
    expect((await ended).status).not.toBe(0);
    expect(containersOf(child)).toEqual([]);

    expect(HostConfig).toMatchObject({
      NetworkMode: 'none',
      ReadonlyRootfs: true,
      PidsLimit: 128,
      Memory: 3 * 2 ** 30,
    });
    expect(Mounts).toEqual([]);
    expect(seen.networks).not.toMatch(/eth|tap/);
    expect(seen.writable).toBe('/scratch');
    expect(seen.status).toMatch(/^Uid:\t65534\t[^]*^CapBnd:\t0+$[^]*^NoNewPrivs:\t1$/m);
    expect(seen.environment).toContain('TMPDIR=/scratch');
    expect(seen.environment + Config.Env).not.toContain(github.token);
  });

  test.each(['SIGINT', 'SIGKILL'])('%s leaves no container and no file', async (signal) => {
    const cwd = scratch({ 'model.tso': ENDLESS });
    const { child, ended } = startCli(['check', ...SPIN], { cwd, env: { TMPDIR: cwd } });
    await searching(child);
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    if (signal === 'SIGKILL') await eventually(() => expect(containersOf(child)).toEqual([]));
    else expect(containersOf(child)).toEqual([]);
    expect(readdirSync(cwd)).toEqual(['model.tso']);
  });

  test('a ready image is taken as it is, and a time-out leaves no container', async () => {
    const cwd = scratch({ 'model.tso': ENDLESS });
    const args = ['check', ...SPIN, '--spin-image', IMAGE, '--timeout', '1.5'];
    const { child, ended } = startCli(args, { cwd, env: { TSO_LINT_SPIN_BASE: 'Not A Name' } });
    expect(await ended).toMatchObject({ status: 3, stderr: '' });
    expect(containersOf(child)).toEqual([]);
  });

  test('another base is built on, with progress, and a failed build is an error', () => {
    const { status, stderr, files } = checkJson([...SPIN, '-'], {
      input: DEKKER,
      env: { TSO_LINT_SPIN_BASE: 'NotAName' },
    });
    expect(status).toBe(2);
    expect(stderr).toContain('Building the SPIN image');
    expect(files[0].diagnostics[0].message).toContain('building the image failed');
  });

  // Docker's engine cancels a build by itself when its client goes.
  const base = runtime === 'podman' && process.env.TSO_LINT_SPIN_BASE;
  test.skipIf(!base)('Ctrl-C during the build leaves no container and no file', async () => {
    const name = `tso-lint-base-${process.pid}`;
    client('tag', base, `localhost/${name}`);
    onTestFinished(() => void client('untag', base, `localhost/${name}`));
    const building = () => client('ps', '--all', '--external').includes(name);
    const cwd = scratch({ 'model.tso': DEKKER });
    const env = { TMPDIR: cwd, TSO_LINT_SPIN_BASE: `localhost/${name}` };
    const { child, ended } = startCli(['check', ...SPIN], { cwd, env });
    await eventually(() => expect(building()).toBe(true));
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
    expect([building(), readdirSync(cwd)]).toEqual([false, ['model.tso']]);
  });
});

describe("a runtime's own words for a failure", () => {
  const hint = "Run 'docker run --help' for more information";
  test.each([
    ['run', 'docker: Error response from daemon: no space left', `\n${hint}`],
    ['run', 'unknown flag: --pull', `\nUsage:  docker run [OPTIONS] IMAGE\n\n${hint}`],
    ['run', 'docker: Error response from daemon: no space left.', "See 'docker run --help'."],
    ['build', 'ERROR: failed to build: no such host', '\nView build details: docker-desktop://dashboard'],
  ])('are kept when %s says %j', (step, reason, advice) => {
    const bin = scratch({
      docker: `#!/bin/sh\ncase $1 in ${step}) cat "$0.says" >&2; exit 125;; image) ${step === 'run'};; esac\n`,
      'docker.says': `${reason}\n${advice}\n`,
    });
    run('chmod', ['+x', join(bin, 'docker')]);
    const { files } = checkJson(['--engine', 'spin', '--spin-runtime', 'docker', '-'], {
      input: DEKKER,
      env: { PATH: `${bin}:${process.env.PATH}`, TSO_LINT_SPIN_BASE: '' },
    });
    expect(files[0].diagnostics[0].message).toContain(`${reason})`);
  });
});

describe.skipIf(lacksTool('docker'))("Docker's own client", () => {
  const parse = (args) => {
    const DOCKER_HOST = `unix://${join(scratch(), 'no-engine.sock')}`;
    return run('docker', args, { input: 'FROM scratch\n', env: { DOCKER_HOST, DOCKER_BUILDKIT: '0' } })
      .stderr;
  };

  test.each([[runArguments('docker', IMAGE, 'name', 2048)], [buildArguments('docker', 'debian')]])(
    'accepts %j and gets as far as calling the engine',
    (args) => {
      expect(parse(args)).toContain('no-engine.sock');
      expect(parse(args.toSpliced(1, 0, '--no-such-option'))).not.toContain('no-engine.sock');
    },
  );
});
