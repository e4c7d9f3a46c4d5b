// Runs the bundle as a user would. `npm test` rebuilds it first; before `npx vitest`, run `npm run bundle`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const root = resolve(import.meta.dirname, '../..');

export const bundle = join(root, 'dist/tso-lint.cjs');

/** The environment of a test, less whatever would colour the output or point git at another repository. */
export function cleanEnv(extra = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(FORCE_COLOR|NO_COLOR|GIT_.*)$/.test(name));
  return { ...Object.fromEntries(kept), ...extra };
}

/** Runs any program to its end. `stdout` and `stderr` are text, and `bytes` is standard output as it came. */
export function run(program, args, { cwd = root, input = '', env = {} } = {}) {
  const result = spawnSync(program, args, {
    cwd,
    input,
    env: cleanEnv(env),
    maxBuffer: Infinity,
    timeout: 170_000,
  });
  // A program need not read its input.
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  const { status, signal, stdout, stderr } = result;
  return { status, signal, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** `tso-lint ARGS`, by default in the project's root. Options: `cwd`, `input`, and `env` to add. */
export function runCli(args, options = {}) {
  // The command opens no connection, and Node would read these certificates at every start.
  const env = { NODE_EXTRA_CA_CERTS: undefined, ...options.env };
  return run(process.execPath, [bundle, ...args], { ...options, env });
}

/** The `env` under which Node runs `script` first, in the main thread and in each worker. */
export function preloading(script) {
  return {
    NODE_OPTIONS: `--require ${JSON.stringify(join(scratch({ 'preload.cjs': script }), 'preload.cjs'))}`,
  };
}

/** `tso-lint check ARGS --format json`: the result of `runCli`, with the report's `files`. */
export function checkJson(args, options = {}) {
  const result = runCli(['check', '--format', 'json', ...args], options);
  if (result.stdout === '') throw new Error(`No report, status ${result.status}: ${result.stderr}`);
  return { ...result, files: JSON.parse(result.stdout).files };
}

/** A new directory with these files, by relative path. Call it inside a test: it goes when that ends. */
export function scratch(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'tso-lint-test-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}

/** Runs git with an identity and no user's settings, and throws if it fails. */
export function git(cwd, args, options = {}) {
  const result = run('git', args, { cwd, ...options, env: { ...GIT_ENV, ...options.env } });
  if (result.status !== 0) throw new Error(`git ${args.join(' ')}: ${result.stderr}`);
  return result;
}

export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** For `describe.skipIf`. Under TSO_LINT_REQUIRE_TOOLS=1 nothing is skipped, so a missing tool fails its tests. */
export function lacksTool(program) {
  return process.env.TSO_LINT_REQUIRE_TOOLS !== '1' && spawnSync(program, ['--version']).error !== undefined;
}
