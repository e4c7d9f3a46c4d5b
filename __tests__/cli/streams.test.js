import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { shellQuote } from '../../src/cli/shell.js';
import { bundle, cleanEnv, lacksTool, preloading, run, runCli, scratch } from '../support/cli.js';
import { DEKKER, ENDLESS } from '../support/models.js';

const ESCAPE = '\x1b[';
const COMMAND = [process.execPath, bundle].map((word) => shellQuote(word)).join(' ');

const manyModels = (count) =>
  scratch(Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i}.tso`, DEKKER])));

describe('in a pipe', () => {
  it('there is colour only on request', () => {
    const coloured = (args, env) =>
      runCli(['check', '-', ...args], { input: DEKKER, env }).stdout.includes(ESCAPE);
    expect(coloured([], { CI: 'true' })).toBe(false);
    expect(coloured([], { FORCE_COLOR: '1' })).toBe(true);
    expect(coloured(['--color', 'always'], { NO_COLOR: '1' })).toBe(true);
    expect(coloured(['--color', 'never'], { FORCE_COLOR: '1' })).toBe(false);
  });

  it('a reader that leaves early causes no message, and changes no verdict', () => {
    const line = `${COMMAND} check --format json | head -c 1; echo " \${PIPESTATUS[0]}"`;
    expect(run('bash', ['-c', line], { cwd: manyModels(60) })).toMatchObject({ stdout: '{ 1\n', stderr: '' });
  });

  it('a slow reader of a non-blocking pipe gets everything', () => {
    // Touching process.stdout makes the pipe non-blocking, as a parent that shares it might.
    const cwd = manyModels(60);
    const env = preloading('process.stdout');
    const line = `${COMMAND} check --format json | { head -c 1; sleep 0.2; cat; }`;
    expect(JSON.parse(run('bash', ['-c', line], { cwd, env }).stdout).files).toHaveLength(60);
  });
});

describe('faults', () => {
  it.skipIf(!existsSync('/dev/full'))('output that cannot be written is an error', () => {
    expect(run('sh', ['-c', `${COMMAND} check - > /dev/full`], { input: DEKKER })).toMatchObject({
      status: 2,
      stderr: 'tso-lint: Cannot write the output: no space left on device.\n',
    });
  });

  it('a stray exception gives status 2 and no stack trace', () => {
    const script = "setTimeout(() => Promise.reject(new Error('stray')), 100)";
    expect(runCli(['check', '-'], { input: ENDLESS, env: preloading(script) })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'tso-lint: Internal error: stray\nPlease report it as a bug.\n',
    });
  });
});

describe('start-up', () => {
  it("a check with text output loads none of Node's costly modules", () => {
    const script = `const before = new Set(process.moduleLoadList);
      process.on('exit', () => require('fs').writeSync(2, process.moduleLoadList.filter((m) => !before.has(m)).join('\\n')));`;
    const { status, stderr } = runCli(['check', 'examples/peterson.tso'], { env: preloading(script) });
    expect(status).toBe(1);
    expect(stderr).toContain('NativeModule');
    expect(stderr).not.toMatch(
      /^NativeModule (stream|net|tty|child_process|worker_threads|crypto|os|perf_hooks)$/m,
    );
  });
});

describe.skipIf(process.platform !== 'linux' || lacksTool('script'))('on a terminal', () => {
  const scriptArgs = (line) => ['-qec', `stty cols 80; exec ${COMMAND} ${line}`, '/dev/null'];
  const onTerminal = (line, files, env = {}) =>
    run('script', scriptArgs(line), { cwd: scratch(files), env: { TERM: 'xterm', ...env } });

  it('there is colour, unless NO_COLOR is set, and sentences fit the width', () => {
    expect(onTerminal('check', { 'm.tso': DEKKER }).stdout).toContain(`${ESCAPE}31mnot robust`);
    const { stdout } = onTerminal('check', { 'm.tso': DEKKER }, { NO_COLOR: '1' });
    expect(stdout).not.toContain(`${ESCAPE}31m`);
    expect(stdout.split('\r\n').filter((line) => line.length > 80 && !line.includes(' fix '))).toEqual([]);
  });

  it("a patch is shown as text, and the model's comments cannot clear the screen", () => {
    const model = Buffer.from(`\ufeff${DEKKER.replace('goto l1;', 'goto l1; # \x1b[2J')}`, 'utf16le');
    const { stdout } = onTerminal('fix --diff', { 'm.tso': model });
    expect(stdout).toContain('# \\u001b[2J');
    expect(stdout).not.toContain('\x1b[2J');
  });

  it('a long search shows progress, and wipes it before the result', () => {
    const { stdout } = onTerminal('check --timeout 2 --color never', { 'm.tso': ENDLESS });
    expect(stdout).toMatch(/\d s, [\d,]+ states, \d+ MiB: checking m\.tso/);
    expect(stdout).toContain(`\r${ESCAPE}Km.tso: unknown`);
  });

  it('Ctrl-C ends a search at once, with no verdict', async () => {
    const cwd = scratch({ 'm.tso': ENDLESS });
    const child = spawn('script', scriptArgs('check'), { cwd, env: cleanEnv({ TERM: 'xterm' }) });
    const output = [];
    child.stdout.on('data', (chunk) => output.push(chunk)).once('data', () => child.stdin.write('\x03'));
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(output.join('')).not.toMatch(/robust|unknown|error/i);
  });
});
