import { type Dirent, existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Found {
  readonly path: string;
  /** Set for a symbolic link that a directory holds: the user did not name it. */
  readonly isFoundLink?: boolean;
  /** Why a directory could not be listed. */
  readonly failure?: unknown;
}

export function isModelName(name: string): boolean {
  return /\.tso(\.c)?$/i.test(name);
}

function isRepository(directory: string): boolean {
  return existsSync(join(directory, '.git'));
}

function isInRepository(directory: string): boolean {
  const parent = dirname(directory);
  return isRepository(directory) || (parent !== directory && isInRepository(parent));
}

/** The files and whole directories that git ignores under `directory`; nothing where git cannot say. */
async function ignoredUnder(directory: string): Promise<Set<string> | undefined> {
  const { spawnSync } = await import('node:child_process');
  // In a hook these point at the repository that is being committed to, which need not be this one.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const listing = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { status, stdout } = spawnSync('git', ['-C', directory, '-c', 'core.fsmonitor=false', ...listing], {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) return undefined;
  return new Set(stdout.split('\0').map((path) => join(directory, path.replace(/\/$/, ''))));
}

async function walk(directory: string, ignored: Set<string> | undefined, found: Found[]): Promise<void> {
  let entries: Dirent[];
  try {
    entries = readdirSync(directory, { withFileTypes: true });
  } catch (failure) {
    return void found.push({ path: directory, failure });
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(directory, entry.name);
    if (entry.name === '.git' || (ignored ? ignored.has(path) : entry.name === 'node_modules')) continue;
    if (entry.isDirectory()) await walk(path, isRepository(path) ? await ignoredUnder(path) : ignored, found);
    else if (isModelName(entry.name) && (entry.isFile() || entry.isSymbolicLink())) {
      found.push({ path, isFoundLink: entry.isSymbolicLink() });
    }
  }
}

/** The directory's `.tso` and `.tso.c` files, in order of their paths. Links to directories are not followed. */
export async function modelsUnder(directory: string): Promise<Found[]> {
  const found: Found[] = [];
  const ignored = isInRepository(realpathSync(directory)) ? await ignoredUnder(directory) : undefined;
  await walk(directory, ignored, found);
  return found;
}
