import { isAbsolute } from 'node:path';
import type { CheckInput, InputFile } from '../check/options.js';
import { errorReport, type FileReport } from '../check/report.js';
import { costMapPaths } from '../fences/costs/beside.js';
import { fileDiagnostic, ToolError } from '../program/diagnostic.js';
import type { Changes } from './changes.js';
import type { Client } from './client.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { costMapStem, modelMatcher, unmatchedPatterns } from './patterns.js';
import { leftOutFiles } from './sparse.js';
import type { Workspace } from './workspace.js';

export interface Target extends CheckInput {
  /** The pull request's diff of these very bytes, which decides where a comment can go. */
  readonly diff?: string;
}

/** What a run checks, the same on every runner. A model's merge result follows its head where the two differ. */
export interface Plan {
  readonly targets: readonly Target[];
  /** What could not be read. */
  readonly failures: readonly FileReport[];
  /** The patterns of `files` that match no model, changed or not. */
  readonly unmatched: readonly string[];
}

export interface Situation {
  readonly inputs: Inputs;
  readonly event: Event;
  readonly changes: Changes;
  readonly workspace: Workspace;
  readonly connect: () => Client;
}

type Reader = (path: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined;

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

function isSame(a: InputFile | undefined, b: InputFile | undefined): boolean {
  return a && b ? a.path === b.path && Buffer.compare(a.bytes, b.bytes) === 0 : a === b;
}

class Planner {
  /** The paths that the change adds or edits, each with its diff if GitHub gave one. */
  private readonly present = new Map<string, string | undefined>();
  /** Those too, and the ones that it removes. */
  private readonly touched = new Set<string>();
  private readonly costs?: string;
  private readonly everything: boolean;
  private readonly atHead = new Map<string, Promise<Uint8Array | undefined>>();

  constructor(private readonly situation: Situation) {
    const { inputs, event, changes, workspace } = situation;
    for (const { filename, previous_filename, status, patch } of changes.files) {
      this.touched.add(filename).add(previous_filename ?? filename);
      if (status !== 'removed') this.present.set(filename, patch);
    }
    this.costs = inputs.costs && workspace.locate(inputs.costs);
    this.everything =
      event.gate !== undefined || changes.incomplete !== undefined || this.touched.has(this.costs ?? '');
  }

  async plan(): Promise<Plan> {
    const { inputs, event, workspace } = this.situation;
    const inCheckout = workspace.files();
    if (this.everything) this.requireCheckout(inCheckout);
    const leftOut = new Set(this.everything ? leftOutFiles(workspace.root) : []);
    const inTree = [...inCheckout, ...leftOut];
    // Without a checkout, a changed cost map is the only sign of its model.
    const guessed = [...this.touched].flatMap((path) => costMapStem(path)?.concat('.tso') ?? []);
    const isModel = modelMatcher(inputs.files);
    const names = [...new Set([...inTree, ...this.present.keys(), ...guessed])].filter(isModel).sort();
    const models = new Set(inTree.filter(isModel));
    const targets = new Map<string, Target[]>();
    const failures: FileReport[] = [];
    for (const name of names) {
      try {
        if (!this.everything && !this.isChanged(name) && !this.leadsToChange(name)) continue;
        if (leftOut.has(name))
          throw new Error('Every model must be checked, but the sparse checkout leaves it out.');
        const path = workspace.follow(name);
        if (targets.has(path)) continue;
        const versions = await this.versionsOf(path, this.isChanged(name) || this.isChanged(path));
        if (versions.length === 0 && (models.has(name) || this.present.has(name))) {
          throw new Error('It is not in the checkout.');
        }
        targets.set(path, versions);
      } catch (error) {
        failures.push(failureReport(name, error));
      }
    }
    const known = event.gate === undefined ? names : [...models];
    const unmatched = inCheckout.length === 0 ? [] : unmatchedPatterns(inputs.files, known);
    return { targets: [...targets.values()].flat(), failures, unmatched };
  }

  /** Only the checkout tells which models there are. */
  private requireCheckout(files: readonly string[]): void {
    const { event, changes } = this.situation;
    const reason = event.gate === undefined ? changes.incomplete : `${event.gate} is a gate`;
    if (event.checksOutBase && reason !== undefined) {
      throw new ToolError(
        'invalid-event',
        `Every model must be checked, because ${reason}, but pull_request_target checks out only the base branch. ` +
          'Run it on pull_request.',
      );
    }
    if (files.length === 0) {
      const message = 'Every model must be checked, but the workspace is empty. Run actions/checkout first.';
      throw new ToolError('no-checkout', message);
    }
  }

  private isChanged(path: string): boolean {
    if (this.touched.has(path)) return this.present.has(path);
    return this.costs === undefined
      ? costMapPaths(path).some((map) => this.touched.has(map))
      : this.touched.has(this.costs);
  }

  /** A broken link that the change leaves alone is not the change's fault. */
  private leadsToChange(link: string): boolean {
    try {
      return this.isChanged(this.situation.workspace.follow(link));
    } catch {
      return false;
    }
  }

  /** Comments count the head's lines, and a gate must hold for what the merge makes of them. */
  private async versionsOf(path: string, isChanged: boolean): Promise<Target[]> {
    const { event, workspace } = this.situation;
    const commit = isChanged ? event.pullRequest?.head : undefined;
    const head = commit ? await this.load(path, (each) => this.readAt(commit, each)) : undefined;
    if (commit && !head && this.present.has(path)) throw new Error('GitHub does not find it at the head.');
    const merged =
      !head || event.gate !== undefined ? await this.load(path, (each) => workspace.read(each)) : undefined;
    const differs = merged && !(isSame(head, merged) && isSame(head?.costs, merged.costs));
    return [...(head ? [{ ...head, diff: this.present.get(path) }] : []), ...(differs ? [merged] : [])];
  }

  private readAt(commit: string, path: string): Promise<Uint8Array | undefined> {
    const { connect, workspace } = this.situation;
    const bytes = this.atHead.get(path) ?? connect().readFile(workspace.follow(path), commit);
    this.atHead.set(path, bytes);
    return bytes;
  }

  private async load(path: string, read: Reader): Promise<CheckInput | undefined> {
    const bytes = await read(path);
    return bytes && { path, bytes, costs: await this.costMap(path, read) };
  }

  private async costMap(model: string, read: Reader): Promise<InputFile | undefined> {
    if (this.costs === undefined) {
      for (const path of costMapPaths(model)) {
        const bytes = await read(path);
        if (bytes) return { path, bytes };
      }
      return undefined;
    }
    // An earlier step may have made the map, so that no commit has it.
    const path = this.costs;
    const bytes = (isAbsolute(path) ? undefined : await read(path)) ?? this.situation.workspace.read(path);
    if (bytes) return { path, bytes };
    throw new Error(`The input \`costs\` names ${path}, which does not exist.`);
  }
}

export function planRun(situation: Situation): Promise<Plan> {
  return new Planner(situation).plan();
}
