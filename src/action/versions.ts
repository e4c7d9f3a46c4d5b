// One model can have several texts: at the head, in the merge, and in the workspace.
import { isAbsolute } from 'node:path';
import { isHarness } from '../c/options.js';
import type { CheckInput, InputFile } from '../check/options.js';
import { costMapPaths } from '../fences/costs/beside.js';
import type { Checkout } from './checkout.js';
import type { Tree } from './git.js';
import type { Included, Includes } from './includes.js';
import type { Situation } from './situation.js';
import { Snapshot } from './snapshot.js';

/** `change` is a pull request's head or a pushed commit, and `commit` is the one that is checked out. */
export type Origin = 'change' | 'workspace' | 'commit';

/** A model's text, and for a harness all that it includes. */
export interface Sources extends InputFile, Partial<Included> {}

export interface Version extends CheckInput, Sources {
  readonly origin: Origin;
}

type Files = Snapshot | Checkout;

/** git may have changed the line ends on the way into the workspace. */
function isSameText(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  return a && b ? text(a) === text(b) : a === b;
}

function isSame(a: Version, b: Version): boolean {
  const headers = [...(a.headers?.keys() ?? []), ...(b.headers?.keys() ?? [])];
  return (
    isSameText(a.bytes, b.bytes) &&
    a.costs?.path === b.costs?.path &&
    isSameText(a.costs?.bytes, b.costs?.bytes) &&
    a.complete === b.complete &&
    headers.every((path) => isSameText(a.headers?.get(path), b.headers?.get(path)))
  );
}

export class Versions {
  /** The commit to read changed models from. Absent where the workspace serves. */
  readonly change?: Snapshot;
  /** What is checked out, if that is what the branch will be. */
  private readonly result?: Snapshot;
  /** The event's commit, wherever it is. */
  private readonly own: Snapshot;

  /** `costs` is the path of the one cost map for all models. */
  constructor(
    private readonly situation: Situation,
    private readonly includes: Includes,
    private readonly costs?: string,
  ) {
    const { event, checkout, provenance, connect } = situation;
    const snapshot = (commit?: string): Snapshot | undefined =>
      commit === undefined ? undefined : new Snapshot(commit, checkout.git, connect);
    const isElsewhere = provenance.holds === 'change' || provenance.holds === 'other';
    this.change = snapshot(event.pullRequest?.head ?? (isElsewhere ? event.push?.after : undefined));
    this.result = snapshot(provenance.holds === 'result' ? checkout.commit : undefined);
    this.own = this.change ?? new Snapshot(event.commit, checkout.git, connect);
  }

  /** The files of the head or of the event's commit, whatever is checked out. */
  tree(): Promise<Tree | undefined> {
    return this.own.tree();
  }

  /** The model's distinct texts. The head's comes first, since comments count its lines. */
  async of(path: string, isChanged: boolean): Promise<Version[]> {
    const own = isChanged && this.change ? await this.load(path, 'change', this.change) : undefined;
    const found = [own, ...(await this.others(path, own !== undefined))].filter((each) => each !== undefined);
    return found.filter((a, index) => index === found.findIndex((b) => isSame(a, b)));
  }

  /** A harness wherever it is found, since the head and the merge need not include the same files. */
  async allSources(path: string): Promise<Sources[]> {
    const found = [];
    for (const files of [this.change, this.result, this.situation.checkout]) {
      found.push(files && (await this.sources(path, files)));
    }
    return found.filter((each) => each !== undefined);
  }

  private async others(path: string, hasOwn: boolean): Promise<(Version | undefined)[]> {
    const { event, checkout, provenance } = this.situation;
    if (event.gate !== undefined) {
      const present = await this.load(path, 'workspace', checkout);
      // An earlier step may have mended the workspace, but it is the commit that ships.
      const committed = present && this.result && (await this.sources(path, this.result));
      return [present, present && committed && { ...present, ...committed, origin: 'commit' }];
    }
    if (!hasOwn || provenance.holds === 'unknown') return [await this.load(path, 'workspace', checkout)];
    return [this.result && (await this.load(path, 'commit', this.result))];
  }

  private async load(path: string, origin: Origin, files: Files): Promise<Version | undefined> {
    const sources = await this.sources(path, files);
    return sources && { ...sources, origin, costs: await this.costMap(path, files) };
  }

  private async sources(path: string, files: Files): Promise<Sources | undefined> {
    const bytes = await files.read(path);
    if (bytes === undefined) return undefined;
    const file = { path, bytes };
    if (!isHarness(path)) return file;
    const included =
      files instanceof Snapshot ? this.includes.at(files, file) : this.includes.inWorkspace(file);
    return { ...file, ...(await included) };
  }

  private async costMap(model: string, files: Files): Promise<InputFile | undefined> {
    if (this.costs === undefined) {
      for (const path of costMapPaths(model)) {
        const bytes = await files.read(path);
        if (bytes) return { path, bytes };
      }
      return undefined;
    }
    // An earlier step may have made the map, so that no commit has it.
    const path = this.costs;
    const bytes =
      (isAbsolute(path) ? undefined : await files.read(path)) ?? this.situation.checkout.read(path);
    if (bytes) return { path, bytes };
    throw new Error(`The input \`costs\` names ${path}, which does not exist.`);
  }
}
