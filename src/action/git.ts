import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  /** Of the blob, or of a submodule's commit. */
  readonly id: string;
}

/** Everything in a commit but its folders, by path. */
export type Tree = ReadonlyMap<string, TreeEntry>;

const KINDS: Readonly<Record<string, TreeEntry['kind']>> = { '120000': 'link', '160000': 'submodule' };

export function treeEntry(mode: string, id: string): TreeEntry {
  return { kind: KINDS[mode] ?? 'file', id };
}

/** A repository on this machine, for reading. Each method gives nothing where git or the object is missing. */
export class Git {
  /** The head and the merge share most of their files. */
  private readonly blobs = new Map<string, Uint8Array | undefined>();

  private constructor(readonly root: string) {}

  /** Only a repository whose top is `root` itself. */
  static at(root: string): Git | undefined {
    return existsSync(join(root, '.git')) ? new Git(root) : undefined;
  }

  /** The commit that is checked out. */
  head(): string | undefined {
    return this.text('rev-parse', '--verify', 'HEAD^{commit}')?.trim();
  }

  origin(): string | undefined {
    return this.text('config', '--get', 'remote.origin.url')?.trim();
  }

  /** From the commit's own text, since to git's other commands a shallow clone's commit has none. */
  parents(commit: string): string[] {
    const [header] = (this.text('cat-file', 'commit', commit) ?? '').split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
  }

  /** False also where the history that would tell is not here. */
  contains(commit: string, ancestor: string): boolean {
    if (commit === ancestor || this.parents(commit).includes(ancestor)) return true;
    return this.run('merge-base', '--is-ancestor', ancestor, commit) !== undefined;
  }

  tree(commit: string): Tree | undefined {
    const listing = this.text('ls-tree', '-r', '-z', '--full-tree', commit);
    if (listing === undefined) return undefined;
    const entries = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
    return new Map(entries.map(([, mode, id, path]) => [path, treeEntry(mode, id)]));
  }

  blob(id: string): Uint8Array | undefined {
    if (!this.blobs.has(id)) this.blobs.set(id, this.run('cat-file', 'blob', id));
    return this.blobs.get(id);
  }

  submodule(path: string): Git | undefined {
    return Git.at(join(this.root, path));
  }

  private text(...args: string[]): string | undefined {
    return this.run(...args)?.toString();
  }

  private run(...args: string[]): Buffer | undefined {
    // Named outright, a repository is read even if another user owns it, as in a container job.
    const { status, stdout } = spawnSync('git', [`--git-dir=${join(this.root, '.git')}`, ...args], {
      // Windows looks for a program in the working directory first, so that must not be the checkout.
      cwd: dirname(process.execPath),
      // The rest of the environment may hold a token. With no protocol, a partial clone fetches nothing.
      env: { PATH: process.env.PATH, GIT_ALLOW_PROTOCOL: '' },
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout : undefined;
  }
}
