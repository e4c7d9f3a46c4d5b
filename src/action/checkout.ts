import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ToolError } from '../program/diagnostic.js';
import type { Event } from './event.js';
import { Git } from './git.js';
import { listRepositories, Workspace } from './workspace.js';

export interface Submodule {
  readonly path: string;
  /** `moved` is checked out, but at another commit than the one that its parent names. */
  readonly state: 'present' | 'absent' | 'moved';
}

/** What a commit says that the checkout should hold. */
export interface Inventory {
  /** Those of its submodules too, where they are present. */
  readonly files: readonly string[];
  readonly submodules: readonly Submodule[];
}

function inventoryOf(git: Git, commit: string, prefix = ''): Inventory {
  const tree = git.tree(commit);
  if (tree === undefined) throw new ToolError('no-checkout', `git cannot list the commit in ${git.root}.`);
  const parts = [...tree].map(([name, { kind, id }]): Inventory => {
    const path = prefix + name;
    if (kind !== 'submodule') return { files: [path], submodules: [] };
    const inner = git.submodule(name);
    const head = inner?.head();
    if (!inner || head !== id) return { files: [], submodules: [{ path, state: head ? 'moved' : 'absent' }] };
    const { files, submodules } = inventoryOf(inner, id, `${path}/`);
    return { files, submodules: [{ path, state: 'present' }, ...submodules] };
  });
  return { files: parts.flatMap(({ files }) => files), submodules: parts.flatMap((part) => part.submodules) };
}

/** The folder of the workspace that holds this repository. Paths count from its top, as GitHub's do. */
export class Checkout extends Workspace {
  readonly git?: Git;
  /** What is checked out; absent where git cannot tell. */
  readonly commit?: string;

  /** `folder` is actions/checkout's `path`, and empty for the workspace itself. */
  constructor(
    private readonly workspace: Workspace,
    readonly folder: string,
  ) {
    super(join(workspace.root, folder));
    this.git = Git.at(this.root);
    this.commit = this.git?.head();
  }

  /** Empty where git cannot tell. */
  inventory(): Inventory {
    return this.git && this.commit ? inventoryOf(this.git, this.commit) : { files: [], submodules: [] };
  }

  get looksSparse(): boolean {
    return existsSync(join(this.root, '.git/info/sparse-checkout'));
  }

  /** A workflow's path counts from the workspace, but one that is not there may be meant from the checkout. */
  override locate(given: string): string {
    const inWorkspace = resolve(this.workspace.root, given);
    return super.locate(existsSync(inWorkspace) ? inWorkspace : given);
  }

  /** A pattern of `files` may likewise start with the checkout's folder, unless the repository has one of that name. */
  localPattern(pattern: string): string {
    if (this.folder === '' || existsSync(join(this.root, this.folder))) return pattern;
    const [, sign, path] = /^(!?)(?:\.?\/)*(.*)$/s.exec(pattern) ?? [];
    return `${path}/`.startsWith(`${this.folder}/`) ? `${sign}.${path.slice(this.folder.length)}` : pattern;
  }
}

function isCloneOf(repository: string, { git }: Checkout): boolean {
  const name = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(git?.origin() ?? '')?.[1];
  return name?.toLowerCase() === repository.toLowerCase();
}

/** A workspace may hold several repositories, so ours is told by its commit, and failing that by its origin. */
export function findCheckout(workspace: Workspace, { commit, pullRequest, repository }: Event): Checkout {
  const top = new Checkout(workspace, '');
  if (top.commit === commit) return top;
  const nested = listRepositories(workspace.root).map((folder) => new Checkout(workspace, folder));
  const all = [top, ...nested];
  const isAllThereIs = ({ folder }: Checkout): boolean =>
    !top.git && workspace.files().every((path) => path.startsWith(`${folder}/`));
  return (
    all.find((each) => each.commit === commit) ??
    all.find((each) => pullRequest && each.commit === pullRequest.head) ??
    all.find((each) => isCloneOf(repository, each)) ??
    nested.find(isAllThereIs) ??
    top
  );
}
