import type { Client } from './client.js';
import type { Git, Tree } from './git.js';
import { unsafeLink } from './workspace.js';

/** As many links in a row as Linux follows. */
const MOST_LINKS = 40;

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
    const folders: string[] = [];
    let ahead = wanted.split('/');
    let links = 0;
    let endsInLink = false;
    while (ahead.length > 0) {
      const [name, ...rest] = ahead;
      const path = [...folders, name].join('/');
      const entry = tree.get(path);
      ahead = rest;
      if (entry?.kind === 'file' && rest.length === 0) return this.blob(entry.id);
      if (entry?.kind === 'submodule') return this.submodule(path, entry.id).read(rest.join('/'));
      if (entry?.kind === 'link') {
        const target = Buffer.from(await this.blob(entry.id)).toString();
        if (target.startsWith('/') || ++links > MOST_LINKS) throw unsafeLink(wanted);
        endsInLink ||= rest.length === 0;
        ahead = [...target.split('/'), ...rest];
      } else if (name === '..') {
        if (folders.pop() !== undefined) continue;
        if (links > 0) throw unsafeLink(wanted);
        return undefined;
      } else if (name !== '.' && name !== '') folders.push(name);
    }
    if (endsInLink) throw unsafeLink(wanted);
    return undefined;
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
