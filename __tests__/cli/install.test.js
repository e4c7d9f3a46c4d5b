// Installs the working tree, as it would be released, in each way that the manual gives.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { lacksClang } from '../c/support.js';
import { git, GIT_ENV, lacksTool, root, run, scratch } from '../support/cli.js';
import { EVENT_H, harness } from '../support/harnesses.js';
import { DEKKER } from '../support/models.js';

const MANUAL = readFileSync(join(root, 'docs/cli.md'), 'utf8');

let home;
let release;

beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'tso-lint-test-'));
  release = join(home, 'release');
  const listed = git(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split(
    '\0',
  );
  for (const path of new Set([...listed.filter((path) => path && existsSync(join(root, path))), 'dist'])) {
    cpSync(join(root, path), join(release, path), { recursive: true });
  }
  git(release, ['init']);
  git(release, ['add', '--all']);
  git(release, ['commit', '--message', 'Release']);
  git(release, ['tag', 'v1.0.0']);
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

function npm(cwd, ...args) {
  const result = run('npm', [...args, '--offline', '--no-audit', '--no-fund'], { cwd });
  expect(result.status, result.stderr).toBe(0);
  return result.stdout.trim();
}

function commitAll(cwd, env = GIT_ENV) {
  git(cwd, ['add', '--all']);
  return run('git', ['commit', '--message', 'Change'], { cwd, env });
}

describe('npm', () => {
  it.each([
    ['a packed tarball', () => join(home, npm(release, 'pack', '--pack-destination', home))],
    ['a git URL', () => `git+${pathToFileURL(release)}`],
  ])('installs a working command from %s, and no other package', (_, source) => {
    const cwd = scratch({ 'package.json': '{}', 'm.tso': DEKKER });
    npm(cwd, 'install', source());
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['tso-lint']);
    for (const needed of ['dist/worker.cjs', 'container/Dockerfile']) {
      expect(existsSync(join(cwd, 'node_modules/tso-lint', needed)), needed).toBe(true);
    }
    const check = run('node_modules/.bin/tso-lint', ['check'], { cwd });
    expect(check).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('\n  npx tso-lint fix m.tso\n'),
    });
    expect(run('npx', ['--offline', 'tso-lint', 'fix', 'm.tso'], { cwd }).status).toBe(0);
    expect(run('node_modules/.bin/tso-lint', ['check'], { cwd }).stdout).toBe('m.tso: robust\n');
  });

  it("installs by the README's lines where git is refused by default, as on npm 12", () => {
    const [, lines] = /```sh\n([^`]*github:OWNER[^`]*)```/.exec(
      readFileSync(join(root, 'README.md'), 'utf8'),
    );
    const cwd = scratch({ 'package.json': '{}', defaults: 'allow-git=none\noffline=true\naudit=false\n' });
    const env = { npm_config_globalconfig: join(cwd, 'defaults'), npm_config_prefix: join(cwd, 'global') };
    const script = lines.replaceAll('github:OWNER/tso-lint', `git+${pathToFileURL(release)}`);
    // Whoever clones the project installs it too.
    const installed = run('bash', ['-ec', `${script}npm ci`], { cwd, env });
    expect(installed.status, installed.stderr).toBe(0);
    for (const command of ['node_modules/.bin/tso-lint', 'global/bin/tso-lint']) {
      expect(run(command, ['--version'], { cwd }).stdout).toMatch(/^tso-lint \d/);
    }
  });
});

describe.skipIf(lacksTool('pre-commit'))('pre-commit', () => {
  /** The manual's configurations, pointed at the local release. */
  function manualConfigs() {
    return [...MANUAL.matchAll(/^```yaml\n(repos:[^]*?)^```/gm)].map(([, text]) => {
      const config = parse(text);
      config.repos[0].repo = pathToFileURL(release).href;
      // Where Node is under the user's home, pre-commit would otherwise download another.
      return { ...config, default_language_version: { node: 'system' } };
    });
  }

  /** A repository with the hook installed, and a function that commits all of it. */
  function project(config, files = { 'my lock.tso': DEKKER, 'notes.txt': '' }) {
    const cwd = scratch({ '.pre-commit-config.yaml': stringify(config), ...files });
    // The hook's own `npm install` reads no user's settings, so it is told where the packages are.
    const registry = run('npm', ['config', 'get', 'registry']).stdout.trim();
    const env = { ...GIT_ENV, PRE_COMMIT_HOME: join(home, 'cache'), npm_config_registry: registry };
    git(cwd, ['init']);
    expect(run('pre-commit', ['install'], { cwd, env }).status).toBe(0);
    return { cwd, commit: () => commitAll(cwd, env) };
  }

  it.each([0, 1])("blocks a commit until the command that it prints is run (manual's set-up %i)", (index) => {
    const { cwd, commit } = project(manualConfigs()[index]);
    const blocked = commit();
    expect(blocked.stderr).toContain('my lock.tso: not robust');
    expect(blocked.stderr).toMatch(/my lock\.tso:6:\d+ +mfence in t1/);
    expect(blocked.status).toBe(1);
    expect(run('bash', ['-c', blocked.stderr.trimEnd().split('\n').at(-1)], { cwd }).status).toBe(0);
    expect(commit()).toMatchObject({ status: 0, stderr: expect.stringContaining('Passed') });

    writeFileSync(join(cwd, 'my lock.costs.csv'), 'thread,label,cost\nt1,l1,-1\n');
    expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('my lock.costs.csv:2:') });
  });

  it('tso-lint-fix inserts the fences, and lets the next commit through', () => {
    const [config] = manualConfigs();
    config.repos[0].hooks = [{ id: 'tso-lint-fix' }];
    const { cwd, commit } = project(config);
    expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('fixed with 2 fences') });
    expect(readFileSync(join(cwd, 'my lock.tso'), 'utf8')).toContain('mfence');
    expect(commit().status).toBe(0);
  });

  it.skipIf(lacksClang).each([
    ['args', { args: ['--timeout', '100'] }],
    ['entry', { language: 'script', entry: 'dist/tso-lint.cjs check' }],
  ])('checks a harness when only its header changes, and no other C, whatever %s is', (_, settings) => {
    const [config] = manualConfigs();
    config.repos[0].hooks = [{ id: 'tso-lint', ...settings }];
    const ordered = EVENT_H.replace('memory_order_release', 'memory_order_seq_cst');
    const { cwd, commit } = project(config, { 'a.tso.c': harness(), 'event.h': ordered, 'main.c': '?' });
    expect(commit()).toMatchObject({ status: 0, stderr: expect.stringContaining('Passed') });
    writeFileSync(join(cwd, 'event.h'), EVENT_H);
    const blocked = commit();
    expect(blocked).toMatchObject({ status: 1, stderr: expect.stringContaining('a.tso.c: unsafe') });
    expect(run('bash', ['-c', blocked.stderr.trimEnd().split('\n').at(-1)], { cwd }).status).toBe(0);
    expect(commit().status).toBe(0);
  });
});

// Like pre-commit's, this set-up needs a package registry, so the two are skipped together.
describe.skipIf(lacksTool('pre-commit'))('husky with lint-staged', () => {
  it("blocks a commit until the model is fixed, when set up by the manual's lines", () => {
    const [, commands, config] = /### husky[^]*?```sh\n([^]*?)```[^]*?```json\n([^]*?)```/.exec(MANUAL);
    const cwd = scratch({ 'package.json': '{}', '.gitignore': 'node_modules', '.lintstagedrc.json': config });
    git(cwd, ['init']);
    const pinned = `--prefer-offline --no-audit husky@9.1.7 lint-staged@15.5.2 git+${pathToFileURL(release)}`;
    const setUp = run('bash', ['-ec', commands.replace('husky lint-staged github:OWNER/tso-lint', pinned)], {
      cwd,
    });
    expect(setUp.status, setUp.stderr).toBe(0);
    expect(commitAll(cwd).status).toBe(0);
    writeFileSync(join(cwd, 'my lock.tso'), DEKKER);
    expect(commitAll(cwd)).toMatchObject({ status: 1, stderr: expect.stringContaining('npx tso-lint fix') });
    expect(run('npx', ['tso-lint', 'fix'], { cwd }).status).toBe(0);
    expect(commitAll(cwd).status).toBe(0);
  });
});
