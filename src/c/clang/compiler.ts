import { isAbsolute, resolve, sep } from 'node:path';
import type { Files } from '../files.js';
import type { COptions } from '../options.js';
import type { Overlay } from '../text/copy.js';
import type { Workspace } from '../workspace.js';
import { newestClang } from './find.js';
import { Gates } from './gate.js';
import { ColdStartNeeded, Invocation, type Compilation, type Listed, type Mode } from './invocation.js';
import type { ClangLimits } from './process.js';
import { systemFolders } from './system-folders.js';

export interface HarnessOptions extends ClangLimits {
  readonly c?: COptions;
}

/** Clang, set up for one harness. Nothing that it says gets past here unless the harness may read all that it read. */
export class Compiler {
  /** In the order of the runs to come. Nothing for one that could not be started: its run meets the same trouble, and reports it. */
  private readonly warm: { mode: Mode; invocation: Promise<Invocation | undefined> }[] = [];
  private readonly invocations = new Set<Invocation>();
  private readonly chores = new Map<Mode, () => Promise<unknown>>();
  private readonly gates = new Gates();

  constructor(
    private readonly files: Files,
    private readonly flags: readonly string[],
    private readonly options: HarnessOptions,
    private readonly workspace?: Workspace,
  ) {}

  async systemFolders(): Promise<string[]> {
    return systemFolders(await this.clang(), this.options.c?.cflags ?? [], this.files.base, this.options);
  }

  run(mode: Mode, overlay: Overlay): Promise<Compilation> {
    return this.runListing('all', mode, overlay);
  }

  /** Starts the clang for a later run in this mode ahead of time. Call `close` afterwards. */
  async expect(mode: Exclude<Mode, 'list'>): Promise<void> {
    const invocation = this.warmedUp(mode);
    this.warm.push({ mode, invocation });
    await invocation;
  }

  /** Has `chore` done once, while this thread would only wait for a run in this mode. It is for speed alone, so it may fail. */
  during(mode: Mode, chore: () => Promise<unknown>): void {
    this.chores.set(mode, chore);
  }

  /** Ends every clang that waits or runs. A run that is cut short rejects. */
  async close(): Promise<void> {
    const cancelAll = (): void => this.invocations.forEach((invocation) => invocation.cancel());
    cancelAll();
    // Some may not have been made yet.
    await Promise.all(this.warm.splice(0).map(({ invocation }) => invocation));
    cancelAll();
    this.invocations.clear();
    this.gates.dispose();
  }

  /** Only a list of all files can be checked against the workspace. */
  private async runListing(listed: Listed, mode: Mode, overlay: Overlay): Promise<Compilation> {
    const replaced = new Map([...this.files.inMemory, ...overlay]);
    const workspace = listed === 'all' ? this.workspace : undefined;
    for (;;) {
      const known = this.files.spellings.size;
      const [compilation, system] = await Promise.all([
        this.runOnce(listed, mode, replaced),
        workspace && this.systemFolders(),
      ]);
      workspace?.confine(compilation.read, system ?? []);
      // An overlay goes by names, so a file that clang has reached through a link came from the disk.
      for (const path of compilation.read) if (replaced.has(this.files.realPath(path))) this.files.note(path);
      if (this.files.spellings.size === known) return compilation;
    }
  }

  /** Also tells which of the files are the user's own. */
  async runAndList(mode: Mode, overlay: Overlay): Promise<Compilation & { own: readonly string[] }> {
    if (this.workspace === undefined) {
      const compilation = await this.runListing('own', mode, overlay);
      return { ...compilation, own: compilation.read };
    }
    const [compilation, own] = await Promise.allSettled([
      this.run(mode, overlay),
      this.runListing('own', 'list', overlay),
    ]);
    if (compilation.status === 'rejected') throw compilation.reason;
    if (own.status === 'rejected') throw own.reason;
    return {
      ...compilation.value,
      own: own.value.read.filter((path) => compilation.value.read.includes(path)),
    };
  }

  private async clang(): Promise<string> {
    const named = this.options.c?.clang;
    if (!named) return newestClang(this.options);
    return named.includes(sep) && !isAbsolute(named) ? resolve(this.files.base, named) : named;
  }

  private async invocation(mode: Mode, listed: Listed): Promise<Invocation> {
    const { files, flags, options: limits } = this;
    const invocation = new Invocation({ clang: await this.clang(), files, flags, limits }, mode, listed);
    this.invocations.add(invocation);
    return invocation;
  }

  private async warmedUp(mode: Mode): Promise<Invocation | undefined> {
    try {
      const invocation = await this.invocation(mode, 'all');
      invocation.warmUp(this.gates);
      return invocation;
    } catch {
      return undefined;
    }
  }

  private async runOnce(listed: Listed, mode: Mode, overlay: Overlay): Promise<Compilation> {
    const index = listed === 'all' ? this.warm.findIndex((each) => each.mode === mode) : -1;
    const warm = index < 0 ? undefined : await this.warm.splice(index, 1)[0].invocation;
    try {
      if (warm !== undefined) return await this.withChore(mode, warm.run(overlay));
    } catch (error) {
      if (!(error instanceof ColdStartNeeded)) throw error;
    }
    return this.withChore(mode, (await this.invocation(mode, listed)).run(overlay));
  }

  private async withChore(mode: Mode, running: Promise<Compilation>): Promise<Compilation> {
    const chore = this.chores.get(mode);
    this.chores.delete(mode);
    await Promise.allSettled([running, chore?.()]);
    return running;
  }
}
