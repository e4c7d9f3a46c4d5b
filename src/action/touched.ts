import { costMapPaths } from '../fences/costs/beside.js';
import type { Inventory } from './checkout.js';
import type { Tree } from './git.js';
import { isDatabaseOf, mentionedIn } from './includes.js';
import type { Situation } from './situation.js';
import type { Sources } from './versions.js';

/** The paths that a change touches, and the models that this makes due. */
export class Touched {
  /** The paths that the change adds or edits, each with its diff if GitHub gave one. */
  readonly present = new Map<string, string | undefined>();
  /** Those too, and the ones that it removes. */
  readonly paths = new Set<string>();
  /** The submodules that it adds or moves to another commit. */
  readonly bumped: readonly string[];

  /** `costs` is the path of the one cost map for all models. */
  constructor(
    private readonly situation: Situation,
    { submodules }: Inventory,
    private readonly costs?: string,
  ) {
    for (const { filename, previous_filename, status, patch } of situation.changes.files) {
      this.paths.add(filename).add(previous_filename ?? filename);
      if (status !== 'removed') this.present.set(filename, patch ?? undefined);
    }
    this.bumped = [...this.present].flatMap(([path, diff = '']) =>
      submodules.some((each) => each.path === path) || /^\+Subproject commit \w+$/m.test(diff) ? path : [],
    );
  }

  has(path: string): boolean {
    return this.paths.has(path) || this.bumped.some((folder) => path.startsWith(`${folder}/`));
  }

  removes(path: string): boolean {
    return this.paths.has(path) && !this.present.has(path);
  }

  /** Whether the model or its cost map is changed. */
  changes(model: string): boolean {
    if (this.removes(model)) return false;
    const maps = this.costs === undefined ? costMapPaths(model) : [this.costs];
    return [model, ...maps].some((each) => this.has(each));
  }

  /** The links that the change adds or turns elsewhere. `tree` is that of its commit. */
  links(tree: Tree | undefined): string[] {
    return [...this.present.keys()].filter((path) => tree?.get(path)?.kind === 'link');
  }

  /** Whether the change may alter what a harness is compiled from. */
  reaches({ path: harness, bytes, headers = new Map(), complete }: Sources): boolean {
    if (!complete || [...headers.keys()].some((path) => this.has(path))) return true;
    const paths = [...this.paths];
    if (paths.some((path) => isDatabaseOf(harness, path, this.situation))) return true;
    // With a header gone, the harness may still compile: by `__has_include`, or with another of that name.
    const removed = paths.filter((path) => this.removes(path));
    const texts = [bytes, ...headers.values(), ...[...headers.keys()].map((path) => Buffer.from(path))];
    return removed.length > 0 && removed.some(mentionedIn(texts));
  }
}
