import { errorReport, type FileReport } from '../check/report.js';
import { costMapPaths } from '../fences/costs/beside.js';
import { fileDiagnostic, ToolError } from '../program/diagnostic.js';
import type { Inventory, Submodule } from './checkout.js';
import { costMapStem, mayHoldModels, modelMatcher } from './patterns.js';
import { requireCheckout } from './require-checkout.js';
import type { Situation } from './situation.js';
import { type Version, Versions } from './versions.js';

export interface Target extends Version {
  /** The pull request's diff of these very bytes, which decides where a comment can go. */
  readonly diff?: string;
}

/** What a run checks, the same on every runner. A model whose versions differ is there once for each, in a row. */
export interface Plan {
  readonly targets: readonly Target[];
  /** What could not be read. */
  readonly failures: readonly FileReport[];
  /** The patterns of `files` that match no model, changed or not. */
  readonly unmatched: readonly string[];
  /** Plain text, on what the plan cannot vouch for. */
  readonly warnings: readonly string[];
}

export function failureReport(path: string, error: unknown): FileReport {
  const diagnostic =
    error instanceof ToolError
      ? fileDiagnostic('error', error.code, error.message)
      : fileDiagnostic(
          'error',
          'unreadable-file',
          `The model or its cost map could not be read. ${(error as Error).message}`,
        );
  return errorReport(path, [diagnostic]);
}

class Planner {
  /** The paths that the change adds or edits, each with its diff if GitHub gave one. */
  private readonly present = new Map<string, string | undefined>();
  /** Those too, and the ones that it removes. */
  private readonly touched = new Set<string>();
  /** The submodules that it adds or moves to another commit. */
  private readonly bumped: readonly string[];
  private readonly inventory: Inventory;
  private readonly patterns: readonly string[];
  private readonly costs?: string;
  private readonly everything: boolean;
  private readonly versions: Versions;

  constructor(private readonly situation: Situation) {
    const { inputs, event, changes, checkout } = situation;
    for (const { filename, previous_filename, status, patch } of changes.files) {
      this.touched.add(filename).add(previous_filename ?? filename);
      if (status !== 'removed') this.present.set(filename, patch ?? undefined);
    }
    this.inventory = checkout.inventory();
    this.bumped = [...this.present].flatMap(([path, diff = '']) =>
      this.submoduleAt(path) || /^\+Subproject commit \w+$/m.test(diff) ? path : [],
    );
    this.patterns = inputs.files.map((pattern) => checkout.localPattern(pattern));
    this.costs = inputs.costs && checkout.locate(inputs.costs);
    this.everything =
      event.gate !== undefined || changes.incomplete !== undefined || this.isTouched(this.costs ?? '');
    this.versions = new Versions(situation, this.costs);
  }

  async plan(): Promise<Plan> {
    const { inputs, event, checkout, provenance } = this.situation;
    const onDisk = checkout.files();
    const warnings = this.everything ? requireCheckout(this.situation, onDisk) : [];
    const isModel = modelMatcher(this.patterns);
    const models = new Set([...onDisk, ...this.inventory.files].filter(isModel));
    const named = [...this.present.keys(), ...(await this.modelsOfChangedMaps())].filter(isModel);
    const names = [...new Set([...models, ...named])].sort();
    const leftOut = new Set(this.everything ? models : []);
    for (const path of onDisk) leftOut.delete(path);

    const targets = new Map<string, Target[]>();
    const failures: FileReport[] = [];
    for (const name of names) {
      try {
        if (!this.everything && !this.isChanged(name) && !this.leadsToChange(name)) continue;
        if (leftOut.has(name)) {
          throw new Error(
            'Every model must be checked, but a sparse checkout or an earlier step left it out.',
          );
        }
        // In a checkout without the change, a link may still lead to its old target.
        const path = provenance.holds === 'other' && this.present.has(name) ? name : checkout.follow(name);
        if (targets.has(path)) continue;
        const versions = await this.targetsOf(path, this.isChanged(name) || this.isChanged(path));
        if (versions.length === 0 && (models.has(name) || this.present.has(name))) {
          throw new Error('It is not in the checkout.');
        }
        targets.set(path, versions);
      } catch (error) {
        failures.push(failureReport(name, error));
      }
    }

    const known = event.gate === undefined ? names : [...models];
    const isUnmatched = (_: string, index: number): boolean =>
      !this.patterns[index].startsWith('!') && !known.some(modelMatcher([this.patterns[index]]));
    const unread = this.unreadSubmodules();
    return {
      targets: [...targets.values()].flat(),
      failures: [...failures, ...unread.filter(({ state }) => state === 'moved').map(movedReport)],
      unmatched: onDisk.length === 0 ? [] : inputs.files.filter(isUnmatched),
      warnings: [...warnings, ...unread.filter(({ state }) => state === 'absent').map(absentWarning)],
    };
  }

  private submoduleAt(path: string): Submodule | undefined {
    return this.inventory.submodules.find((submodule) => submodule.path === path);
  }

  /** Those whose models are due, but which the checkout does not hold as the change has them. */
  private unreadSubmodules(): Submodule[] {
    const isStale = (path: string): boolean =>
      this.situation.provenance.holds === 'other' || !this.submoduleAt(path);
    const missed = this.bumped.filter(isStale).map((path): Submodule => ({ path, state: 'absent' }));
    const due = this.inventory.submodules.filter(
      ({ path }) => (this.everything || this.isTouched(path)) && !missed.some((each) => each.path === path),
    );
    return [...missed, ...due].filter(
      ({ path, state }) => state !== 'present' && mayHoldModels(this.patterns, path),
    );
  }

  /** Without a checkout, a changed cost map is the only sign of its model. */
  private async modelsOfChangedMaps(): Promise<string[]> {
    const stems = [...this.touched].flatMap((path) => costMapStem(path) ?? []);
    if (stems.length === 0) return [];
    const tree = await this.versions.change?.tree();
    if (tree === undefined) return stems.map((stem) => `${stem}.tso`);
    return [...tree.keys()].filter((path) => costMapPaths(path).some((map) => this.touched.has(map)));
  }

  private isTouched(path: string): boolean {
    return this.touched.has(path) || this.bumped.some((folder) => path.startsWith(`${folder}/`));
  }

  private isChanged(path: string): boolean {
    if (this.touched.has(path)) return this.present.has(path);
    const maps = this.costs === undefined ? costMapPaths(path) : [this.costs];
    return [path, ...maps].some((each) => this.isTouched(each));
  }

  /** A broken link that the change leaves alone is not the change's fault. */
  private leadsToChange(link: string): boolean {
    try {
      return this.isChanged(this.situation.checkout.follow(link));
    } catch {
      return false;
    }
  }

  private async targetsOf(path: string, isChanged: boolean): Promise<Target[]> {
    const versions = await this.versions.of(path, isChanged);
    if (this.versions.change && this.present.has(path) && versions.at(0)?.origin !== 'change') {
      throw new Error('GitHub does not find it at the head.');
    }
    return versions.map((each) =>
      each.origin === 'change' ? { ...each, diff: this.present.get(path) } : each,
    );
  }
}

function movedReport({ path }: Submodule): FileReport {
  const message = 'This submodule is checked out at another commit than the repository names for it.';
  return failureReport(path, new ToolError('wrong-checkout', message));
}

function absentWarning({ path }: Submodule): string {
  return (
    `The submodule \`${path}\` is not checked out as this commit has it, so its models, if any, were not checked. ` +
    `Give actions/checkout \`submodules: recursive\`, or add \`!${path}\` to \`files\`.`
  );
}

export function planRun(situation: Situation): Promise<Plan> {
  return new Planner(situation).plan();
}
