// One model can have several texts: at the head, in the merge, and in the workspace.
import { isAbsolute } from 'node:path';
import type { CheckInput, InputFile } from '../check/options.js';
import { costMapPaths } from '../fences/costs/beside.js';
import type { Situation } from './situation.js';
import { Snapshot } from './snapshot.js';

/** `change` is a pull request's head or a pushed commit, and `commit` is the one that is checked out. */
export type Origin = 'change' | 'workspace' | 'commit';

export interface Version extends CheckInput {
  readonly origin: Origin;
}

/** A snapshot or the checkout. */
interface Files {
  read(path: string): Promise<Uint8Array | undefined> | Uint8Array | undefined;
}

/** git may have changed the line ends on the way into the workspace. */
function isSame(a: InputFile | undefined, b: InputFile | undefined): boolean {
  const text = ({ bytes }: InputFile): string =>
    Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  return a && b ? a.path === b.path && text(a) === text(b) : a === b;
}

export class Versions {
  /** The commit to read changed models from. Absent where the workspace serves. */
  readonly change?: Snapshot;
  /** What is checked out, if that is what the branch will be. */
  private readonly result?: Snapshot;

  /** `costs` is the path of the one cost map for all models. */
  constructor(
    private readonly situation: Situation,
    private readonly costs?: string,
  ) {
    const { event, checkout, provenance, connect } = situation;
    const snapshot = (commit?: string): Snapshot | undefined =>
      commit === undefined ? undefined : new Snapshot(commit, checkout.git, connect);
    const isElsewhere = provenance.holds === 'change' || provenance.holds === 'other';
    this.change = snapshot(event.pullRequest?.head ?? (isElsewhere ? event.push?.after : undefined));
    this.result = snapshot(provenance.holds === 'result' ? checkout.commit : undefined);
  }

  /** The model's distinct texts. The head's comes first, since comments count its lines. */
  async of(path: string, isChanged: boolean): Promise<Version[]> {
    const own = isChanged && this.change ? await this.load(path, 'change', this.change) : undefined;
    const found = [own, ...(await this.others(path, own !== undefined))].filter((each) => each !== undefined);
    return found.filter(
      (a, index) => index === found.findIndex((b) => isSame(a, b) && isSame(a.costs, b.costs)),
    );
  }

  private async others(path: string, hasOwn: boolean): Promise<(Version | undefined)[]> {
    const { event, checkout, provenance } = this.situation;
    if (event.gate !== undefined) {
      const present = await this.load(path, 'workspace', checkout);
      // An earlier step may have mended the workspace, but it is the commit that ships.
      const bytes = present && (await this.result?.read(path));
      return [present, present && bytes && { ...present, bytes, origin: 'commit' }];
    }
    if (!hasOwn || provenance.holds === 'unknown') return [await this.load(path, 'workspace', checkout)];
    return [this.result && (await this.load(path, 'commit', this.result))];
  }

  private async load(path: string, origin: Origin, files: Files): Promise<Version | undefined> {
    const bytes = await files.read(path);
    return bytes && { path, bytes, origin, costs: await this.costMap(path, files) };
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
