import { isHarness } from '../c/options.js';
import { errorReport, type FileReport } from '../check/report.js';
import { costMapPaths, modelPaths } from '../fences/costs/beside.js';
import { fileDiagnostic, ToolError } from '../program/diagnostic.js';
import type { Inventory, Submodule } from './checkout.js';
import { Includes, wrongCheckout } from './includes.js';
import { mayHoldModels, modelMatcher } from './patterns.js';
import { requireCheckout } from './require-checkout.js';
import type { Situation } from './situation.js';
import { Touched } from './touched.js';
import { type Version, Versions } from './versions.js';

/** By path, the pull request's diffs. They decide where a comment can go. */
export type Diffs = ReadonlyMap<string, string | undefined>;

export interface Target extends Version {
  /** Only where these very bytes are the head's. */
  readonly diffs?: Diffs;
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
  private readonly touched: Touched;
  private readonly onDisk: readonly string[];
  private readonly inventory: Inventory;
  private readonly patterns: readonly string[];
  private readonly everything: boolean;
  private readonly versions: Versions;
  private readonly warnings: string[] = [];

  constructor(private readonly situation: Situation) {
    const { inputs, event, changes, checkout } = situation;
    this.inventory = checkout.inventory();
    this.onDisk = checkout.files();
    this.patterns = inputs.files.map((pattern) => checkout.localPattern(pattern));
    const costs = inputs.costs && checkout.locate(inputs.costs);
    this.touched = new Touched(situation, this.inventory, costs);
    this.everything =
      event.gate !== undefined || changes.incomplete !== undefined || this.touched.has(costs ?? '');
    this.versions = new Versions(situation, new Includes(situation, this.inventory, this.onDisk), costs);
  }

  async plan(): Promise<Plan> {
    const { inputs, event } = this.situation;
    const { onDisk, touched } = this;
    if (this.everything) this.warnings.push(...requireCheckout(this.situation, onDisk));
    const isModel = modelMatcher(this.patterns);
    const models = new Set([...onDisk, ...this.inventory.files].filter(isModel));
    const elsewhere = await this.harnessesElsewhere();
    const existing = new Set([...models, ...[...touched.present.keys(), ...elsewhere].filter(isModel)]);
    const names = [...new Set([...existing, ...(await this.modelsOfChangedMaps()).filter(isModel)])].sort();
    const leftOut = new Set(this.everything ? models : []);
    for (const path of onDisk) leftOut.delete(path);

    const targets = new Map<string, Target[]>();
    const failures: FileReport[] = [];
    for (const name of names) {
      try {
        if (leftOut.has(name)) {
          throw new Error(
            'Every model must be checked, but a sparse checkout or an earlier step left it out.',
          );
        }
        const path = this.follow(name);
        if (path === undefined || targets.has(path)) continue;
        const isChanged = await this.isChanged(name, path);
        if (!this.everything && !isChanged) continue;
        const versions = await this.targetsOf(path, isChanged);
        if (versions.length === 0 && existing.has(name)) throw new Error('It is not in the checkout.');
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
      warnings: [...this.warnings, ...unread.filter(({ state }) => state === 'absent').map(absentWarning)],
    };
  }

  private submoduleAt(path: string): Submodule | undefined {
    return this.inventory.submodules.find((submodule) => submodule.path === path);
  }

  /** Those whose models are due, but which the checkout does not hold as the change has them. */
  private unreadSubmodules(): Submodule[] {
    const isStale = (path: string): boolean =>
      this.situation.provenance.holds === 'other' || !this.submoduleAt(path);
    const missed = this.touched.bumped.filter(isStale).map((path): Submodule => ({ path, state: 'absent' }));
    const due = this.inventory.submodules.filter(
      ({ path }) => (this.everything || this.touched.has(path)) && !missed.some((each) => each.path === path),
    );
    return [...missed, ...due].filter(
      ({ path, state }) => state !== 'present' && mayHoldModels(this.patterns, path),
    );
  }

  /** Without a checkout, a changed cost map is the only sign of its model. */
  private async modelsOfChangedMaps(): Promise<string[]> {
    const guessed = [...this.touched.paths].flatMap(modelPaths);
    if (guessed.length === 0) return [];
    const tree = await this.versions.change?.tree();
    if (tree === undefined) return guessed;
    return [...tree.keys()].filter((path) => costMapPaths(path).some((map) => this.touched.paths.has(map)));
  }

  /** A changed header is no sign of its harness, so where the checkout cannot tell which there are, the commit must. */
  private async harnessesElsewhere(): Promise<string[]> {
    const isBlind = this.onDisk.length === 0 || this.situation.provenance.holds === 'other';
    if (!isBlind || this.touched.paths.size === 0) return [];
    const tree = await this.versions.tree();
    if (tree === undefined && this.onDisk.length === 0) {
      this.warnings.push(
        'GitHub cannot list this commit, so only the harnesses that changed themselves were checked. Run actions/checkout first.',
      );
    }
    return [...(tree?.keys() ?? [])].filter(isHarness);
  }

  /** The file that a name stands for. A broken link that the change leaves alone is not the change's fault. */
  private follow(name: string): string | undefined {
    const { checkout, provenance } = this.situation;
    // In a checkout without the change, a link may still lead to its old target.
    if (provenance.holds === 'other' && this.touched.present.has(name)) return name;
    try {
      return checkout.follow(name);
    } catch (error) {
      if (this.everything || this.touched.changes(name)) throw error;
      return undefined;
    }
  }

  private async isChanged(name: string, path: string): Promise<boolean> {
    const { touched, versions, situation } = this;
    const isDirect = touched.changes(name) || touched.changes(path);
    if (!isHarness(path) || touched.paths.size === 0 || touched.removes(name)) return isDirect;
    // clang names the files that it reads, but not the linked folders or chains of links that led there.
    const [link] = situation.checkout.git || versions.change ? touched.links(await versions.tree()) : [];
    if (link !== undefined && situation.provenance.holds === 'other') {
      throw wrongCheckout(
        `It may read through the link ${link}, which the checkout does not have as it is now`,
      );
    }
    if (isDirect || link !== undefined) return true;
    const found = await versions.allSources(path);
    return found.length === 0 || found.some((sources) => touched.reaches(sources));
  }

  private async targetsOf(path: string, isChanged: boolean): Promise<Target[]> {
    const { present } = this.touched;
    const versions = await this.versions.of(path, isChanged);
    if (this.versions.change && present.has(path) && versions.at(0)?.origin !== 'change') {
      throw new Error('GitHub does not find it at the head.');
    }
    return versions.map((each) => (each.origin === 'change' ? { ...each, diffs: present } : each));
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
