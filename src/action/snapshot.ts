import { posix } from 'node:path';
import type { Client } from './client.js';
import type { Git, Tree, TreeEntry } from './git.js';
import { unsafeLink } from './workspace.js';

/** As many links in a row as Linux follows. */
const MOST_LINKS = 40;

/** What the path itself, or a folder on the way to it, is in the tree. `rest` is the part of the path after that. */
function firstEntry(tree: Tree, path: string): { entry: TreeEntry; at: string; rest: string } | undefined {
  const parts = path.split('/');
  for (let count = 1; count <= parts.length; count++) {
    const at = parts.slice(0, count).join('/');
    const entry = tree.get(at);
    if (entry) return { entry, at, rest: parts.slice(count).join('/') };
  }
  return undefined;
}

/**
 * The files of one commit, whether or not it is checked out. Its list of files and each file's bytes come from git
 * where they are on this machine, and else from GitHub. A shallow checkout of a merge lacks the head's commit but
 * has nearly all of its files, so the head costs one request.
 */
export class Snapshot {
  private listing?: Promise<Tree | undefined>;
  private readonly files = new Map<string, Promise<Uint8Array | undefined>>();
  private readonly submodules = new Map<string, Snapshot>();

  constructor(
    readonly commit: string,
    private readonly git: Git | undefined,
    private readonly connect: () => Client,
  ) {}

  /** Nothing where the commit is not here and GitHub will not list all of it. */
  tree(): Promise<Tree | undefined> {
    return (this.listing ??= (async () => this.git?.tree(this.commit) ?? this.connect().tree(this.commit))());
  }

  /** Any file, by its path from the top, through links and submodules. Nothing where the commit has no such file. */
  read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.files.get(path) ?? this.find(path);
    this.files.set(path, bytes);
    return bytes;
  }

  private async find(wanted: string): Promise<Uint8Array | undefined> {
    const tree = await this.tree();
    if (tree === undefined) return this.connect().readFile(wanted, this.commit);
    let path = posix.normalize(wanted);
    for (let links = 0; links <= MOST_LINKS; links++) {
      const found = firstEntry(tree, path);
      if (found === undefined && links === 0) return undefined;
      if (found === undefined) break;
      const { entry, at, rest } = found;
      if (entry.kind === 'submodule') return this.submodule(at, entry.id).read(rest);
      if (entry.kind === 'file') return rest === '' ? this.blob(entry.id) : undefined;
      const target = Buffer.from(await this.blob(entry.id)).toString();
      if (posix.isAbsolute(target)) break;
      path = posix.join(posix.dirname(at), target, rest);
      // Behind a linked folder, a file may simply be absent.
      if (rest !== '' && !path.startsWith('../') && !firstEntry(tree, path)) return undefined;
    }
    throw unsafeLink(wanted);
  }

  private async blob(id: string): Promise<Uint8Array> {
    return this.git?.blob(id) ?? this.connect().blob(id);
  }

  private submodule(path: string, commit: string): Snapshot {
    // The token is for this repository alone.
    const refuse = (): never => {
      throw new Error(`The submodule ${path} is not checked out at ${commit}.`);
    };
    const snapshot = this.submodules.get(path) ?? new Snapshot(commit, this.git?.submodule(path), refuse);
    this.submodules.set(path, snapshot);
    return snapshot;
  }
}
