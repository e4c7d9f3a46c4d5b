import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cleanEnv, GIT_ENV, scratch } from './cli.js';

// Otherwise each commit, merge and fetch starts a second git.
const NO_MAINTENANCE = {
  GIT_CONFIG_COUNT: '1',
  GIT_CONFIG_KEY_0: 'maintenance.auto',
  GIT_CONFIG_VALUE_0: 'false',
};

/**
 * A real git repository whose `main` starts with `files`. Files are given by path: a string or bytes,
 * `{ link }` for a symbolic link, `{ submodule, commit }` for another such repository at that commit, or `null` to delete one.
 */
export function createRepository(files = {}) {
  const folder = scratch();
  const env = cleanEnv({ ...GIT_ENV, ...NO_MAINTENANCE, GIT_LITERAL_PATHSPECS: '1' });
  const bytes = (...args) =>
    execFileSync('git', args, { cwd: folder, env, stdio: 'pipe', maxBuffer: 2 ** 28 });
  const git = (...args) => bytes(...args).toString();

  /** Reads a branch's own file where there is one, as starting git is most of these tests' time. */
  function sha(ref) {
    const file = join(folder, '.git/refs/heads', ref);
    const isLoose = statSync(file, { throwIfNoEntry: false })?.isFile();
    return (isLoose ? readFileSync(file, 'utf8') : git('rev-parse', '--verify', ref)).trim();
  }

  function record(branch, changes) {
    const entries = Object.entries(changes);
    const submodules = entries.filter(([, content]) => content?.submodule);
    for (const [path, content] of entries.filter((entry) => !submodules.includes(entry))) {
      const file = join(folder, path);
      rmSync(file, { force: true });
      if (content === null) continue;
      mkdirSync(dirname(file), { recursive: true });
      if (typeof content.link === 'string') symlinkSync(content.link, file);
      else writeFileSync(file, content);
    }
    for (const [path, { submodule, commit }] of submodules) {
      mkdirSync(join(folder, path), { recursive: true });
      git('config', '--file', '.gitmodules', `submodule.${path}.path`, path);
      git('config', '--file', '.gitmodules', `submodule.${path}.url`, submodule.folder);
      git('update-index', '--add', '--cacheinfo', `160000,${commit},${path}`);
    }
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return sha(branch);
  }

  git('init', '--quiet', '--initial-branch', 'main');
  record('main', { 'README.md': 'Models\n', ...files });

  return {
    folder,
    git,
    bytes,
    sha,
    read: (ref, path) => bytes('cat-file', 'blob', `${ref}:${path}`),
    branch: (name, from = 'main') => git('branch', name, from),
    commit(branch, changes) {
      git('checkout', '--quiet', '--force', branch);
      return record(branch, changes);
    },
    /** Leaves in the folder what actions/checkout would: `ref`, or its merge with `other`. */
    checkout(ref, other) {
      git('checkout', '--quiet', '--force', '--detach', ref);
      if (other) git('merge', '--quiet', '--no-ff', '--no-edit', other);
      return sha('HEAD');
    },
    /** Fetches one commit and none of its history into `path` of a workspace, as actions/checkout does. */
    shallowClone(commit, { workspace = scratch(), path = '', submodules = false } = {}) {
      const inClone = (...args) =>
        git('-C', join(workspace, path), '-c', 'protocol.file.allow=always', ...args);
      git('init', '--quiet', join(workspace, path));
      inClone('remote', 'add', 'origin', pathToFileURL(folder).href);
      inClone('fetch', '--quiet', '--depth=1', 'origin', commit);
      inClone('checkout', '--quiet', '--detach', commit);
      if (submodules) inClone('submodule', 'update', '--init', '--recursive');
      return { git: inClone, env: { GITHUB_WORKSPACE: workspace } };
    },
  };
}
