import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkJson, root, runCli, scratch } from '../../support/cli.js';
import { DEKKER, ENDLESS, eventually, lacksSpin, LOCAL, pathOf, processesIn, startCli } from './support.js';

const SPIN = ['--engine', 'spin', ...LOCAL];
const BOTH = ['--engine', 'both', ...LOCAL];

/** Millions of states, none of which gets to the store. */
const LARGE_DETOUR = 'while (r < 600000) { r <- r + 1; } assert r == 0; mem[y] <- 1; mfence;';

function checkText(text, args, env = {}, name = 'model.tso') {
  const result = checkJson([...args, name], { cwd: scratch({ [name]: text }), env });
  return { ...result, report: result.files[0] };
}

/** An environment in which these shell scripts come before the programs of the same names. */
function withScripts(scripts) {
  const folder = scratch(
    Object.fromEntries(Object.entries(scripts).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])),
  );
  for (const name in scripts) chmodSync(join(folder, name), 0o755);
  return { PATH: folder + delimiter + process.env.PATH };
}

describe('without a runtime', () => {
  const env = { PATH: '/nonexistent' };

  test('spin is an error that names the remedy', () => {
    const { status, report } = checkText(DEKKER, ['--engine', 'spin'], env);
    expect([status, report.verdict]).toEqual([2, 'error']);
    expect(report.diagnostics).toMatchObject([
      {
        code: 'spin-unavailable',
        message: expect.stringMatching(/docker: it is not installed.*Install Docker/),
      },
    ]);
  });

  test.each(['text', 'json', 'sarif', 'markdown'])('both keeps the verdict and says so in %s', (format) => {
    const cwd = scratch({ 'model.tso': DEKKER.replaceAll('1;', '1; mfence;') });
    const { status, stdout } = runCli(['check', '--engine', 'both', '--format', format], { cwd, env });
    expect(status).toBe(0);
    expect(stdout).toContain('SPIN did not confirm');
  });
});

describe.skipIf(lacksSpin)('with a local SPIN', () => {
  test('a witness deeper than 10,000 steps', () => {
    const text = DEKKER.replace('mem[y] <- 1;', 'while (r < 7000) { r <- r + 1; } mem[y] <- 1; mfence;');
    const { status, report } = checkText(text, SPIN);
    expect([status, report.engines, report.fences.cost]).toEqual([1, ['spin'], 1]);
    expect(report.attacks[0].witness.length).toBeGreaterThan(14_000);
  });

  test('names that mean something to Promela, C or a shell', () => {
    const thread = (name, mine, theirs) => `thread ${name}\ninitial od
      transition od */assert(false);/* local linux 1
      transition */assert(false);/* stop local len linux
      transition stop '$(exit)"\\ write len ${mine}
      transition '$(exit)"\\ ??/ read errno ${theirs}
      transition ??/ é check + + + unix depth register + self slot0\nend\n`;
    const text = thread('init', 1, 2) + thread("*/'%n\\", 2, 1);
    const { report } = checkText(text, SPIN, {}, 'model.txt');
    expect([report.verdict, report.fences.cost]).toEqual(['not-robust', 2]);
  });

  test('both: SPIN confirms the attacks and the fences', () => {
    const { status, report } = checkText(DEKKER, BOTH);
    expect([status, report.engines, report.spin.confirmed]).toEqual([1, ['builtin', 'spin'], true]);
  });

  test('both: a disagreement is an error that shows the two answers', () => {
    const blind = `[ -f model.pml ] && sed -i 's/success = true/skip/' model.pml; exec ${pathOf('spin')} "$@"`;
    const { status, report } = checkText(DEKKER, BOTH, withScripts({ spin: blind }));
    expect([status, report.verdict]).toEqual([2, 'error']);
    expect(report.diagnostics.at(-1).message).toMatch(
      /built-in engine: not robust.*SPIN: that attack is not feasible/,
    );
  });

  test('a model with [*] is an error for spin, and both says which instance SPIN saw', () => {
    const text = DEKKER.replace('thread b', 'thread b[*]');
    expect(checkText(text, SPIN)).toMatchObject({
      status: 2,
      report: { diagnostics: [{ code: 'spin-parameterized' }] },
    });
    const { status, report } = checkText(text, BOTH);
    expect(status).toBe(1);
    expect(report.spin.message).toMatch(/attacks with 1 copy of b/);
    const guarded = readFileSync(join(root, 'bench/models/guarded-section.tso'), 'utf8');
    expect(checkText(guarded.replace('[N]', '[*]'), BOTH).report).toMatchObject({
      verdict: 'robust',
      engines: ['builtin'],
      spin: { message: expect.stringMatching(/with 2 copies of worker.*cannot prove/) },
    });
  });

  test.each([
    ['all queries of a small job', DEKKER, ['-O0']],
    ['a large job once more, optimised', DEKKER.replace('mem[y] <- 1;', LARGE_DETOUR), ['-O0', '-O2']],
  ])('it compiles for %s', (_, text, levels) => {
    const log = join(scratch(), 'log');
    const env = withScripts({ gcc: `echo "$@" >>${log}; exec ${pathOf('gcc')} "$@"` });
    expect(checkText(text, [...SPIN, '--all-attacks'], env).report.fences.optimal).toBe(true);
    expect(readFileSync(log, 'utf8').match(/-O\d/g)).toEqual(levels);
  });

  test('a compiler that fails is an error', () => {
    const broken = `case "$*" in *pan.c*) echo 'error: no space left'; exit 1;; esac; exec ${pathOf('gcc')} "$@"`;
    const { status, report } = checkText(DEKKER, SPIN, withScripts({ gcc: broken }));
    expect(status).toBe(2);
    expect(report.diagnostics).toMatchObject([
      { code: 'spin-failed', message: expect.stringContaining('no space') },
    ]);
  });

  test('auto passes over clients without an engine, and nobody is shown a token', () => {
    const seen = join(scratch(), 'seen');
    const client = `env >>${seen}; echo 'Cannot connect to the daemon' >&2; exit 1`;
    const env = {
      ...withScripts({ docker: client, podman: client, spin: `env >>${seen}; exec ${pathOf('spin')} "$@"` }),
      GITHUB_TOKEN: 'a-secret',
      'INPUT_GITHUB-TOKEN': 'a-secret',
      DOCKER_PASSWORD: 'a-secret',
    };
    expect(checkText(DEKKER, ['--engine', 'spin'], env).report.engines).toEqual(['spin']);
    expect(readFileSync(seen, 'utf8')).toContain('PATH=');
    expect(readFileSync(seen, 'utf8')).not.toContain('a-secret');
  });
});

describe.skipIf(lacksSpin || !existsSync('/proc/self/cwd'))('ending a local search', () => {
  function startEndless(args = []) {
    const cwd = scratch({ 'a.tso': ENDLESS, 'b.tso': DEKKER });
    const temporary = join(cwd, 'temporary');
    mkdirSync(temporary);
    const find = (pattern) =>
      eventually(() => {
        const found = processesIn(temporary).find(({ command }) => pattern.test(command));
        expect(found).toBeDefined();
        return found.pid;
      });
    return {
      ...startCli(['check', ...SPIN, '--format', 'json', ...args], { cwd, env: { TMPDIR: temporary } }),
      // The searches before this depth end too soon to be caught.
      verifier: () => find(/^\.\/pan -m\d{7}/),
      shell: () => find(/^sh $/),
      leftovers: () => [...readdirSync(temporary), ...processesIn(temporary)],
    };
  }

  test('a killed verifier is unknown, and the next file is checked', async () => {
    const { verifier, ended, leftovers } = startEndless();
    process.kill(await verifier(), 'SIGKILL');
    const [killed, next] = JSON.parse((await ended).stdout).files;
    expect([killed.verdict, next.verdict]).toEqual(['unknown', 'not-robust']);
    expect(killed.limit.message).toContain('killed by signal 9');
    expect(leftovers()).toEqual([]);
  });

  test('a lost shell is an error, and the next file gets another', async () => {
    const { verifier, shell, ended, leftovers } = startEndless();
    await verifier();
    process.kill(await shell(), 'SIGTERM');
    const { files } = JSON.parse((await ended).stdout);
    expect(files.map(({ verdict }) => verdict)).toEqual(['error', 'not-robust']);
    expect(leftovers()).toEqual([]);
  });

  test('a time-out is unknown and leaves nothing', async () => {
    const { ended, leftovers } = startEndless(['--timeout', '1.5', 'a.tso']);
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).files[0].limit.kind]).toEqual([3, 'timeout']);
    expect(leftovers()).toEqual([]);
  });

  test.each(['SIGINT', 'SIGKILL'])('%s leaves nothing', async (signal) => {
    const { child, verifier, ended, leftovers } = startEndless();
    await verifier();
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stdout: '' });
    if (signal === 'SIGKILL') await eventually(() => expect(leftovers()).toEqual([]));
    else expect(leftovers()).toEqual([]);
  });
});
