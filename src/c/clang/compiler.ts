import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { realPathOf, type Files } from '../files.js';
import type { COptions } from '../options.js';
import { HarnessError } from '../harness-error.js';
import { PLACE_MARKER } from '../source-view.js';
import type { Overlay } from '../text/copy.js';
import type { Workspace } from '../workspace.js';
import { filesInRule, FIXED, RULE_TARGET } from './arguments.js';
import { startUpError } from './errors.js';
import { newestClang } from './find.js';
import { runClang, type ClangLimits, type Outcome } from './process.js';
import { systemFolders } from './system-folders.js';

export interface HarnessOptions extends ClangLimits {
  readonly c?: COptions;
}

export interface Compilation extends Outcome {
  /** The files that clang read or looked for, as it names them. */
  readonly read: readonly string[];
}

const MODES = {
  list: [],
  /** With comments and the definitions of macros. */
  preprocess: ['-E', '-C', '-dD'],
  compile: ['-S', '-emit-llvm'],
} as const;

type Mode = keyof typeof MODES;
/** Clang's flags for listing all files, and for leaving out the system's. */
const LISTS = { all: '-M', own: '-MM' } as const;
type Listed = keyof typeof LISTS;

function newScratchFolder(): string {
  try {
    return realPathOf(resolve(mkdtempSync(join(tmpdir(), 'tso-lint-'))));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw HarnessError.of(
      'clang-failed',
      `Compiling C needs a temporary folder, and none can be made (${code}). Set TMPDIR.`,
    );
  }
}

/** Clang, set up for one harness. Nothing that it says gets past here unless the harness may read all that it read. */
export class Compiler {
  constructor(
    private readonly files: Files,
    private readonly flags: readonly string[],
    private readonly options: HarnessOptions,
    private readonly workspace?: Workspace,
  ) {}

  async systemFolders(): Promise<string[]> {
    return systemFolders(await this.clang(), this.options.c?.cflags ?? [], this.files.base, this.options);
  }

  /** `signal` ends clang, and the run rejects. */
  run(mode: Mode, overlay: Overlay, signal?: AbortSignal): Promise<Compilation> {
    return this.runListing('all', mode, overlay, signal);
  }

  /** Only a list of all files can be checked against the workspace. */
  private async runListing(
    listed: Listed,
    mode: Mode,
    overlay: Overlay,
    signal?: AbortSignal,
  ): Promise<Compilation> {
    const scratch = newScratchFolder();
    const replaced = new Map([...this.files.inMemory, ...overlay]);
    const workspace = listed === 'all' ? this.workspace : undefined;
    try {
      for (;;) {
        const known = this.files.spellings.size;
        const [compilation, system] = await Promise.all([
          this.runIn(scratch, mode, replaced, listed, signal),
          workspace && this.systemFolders(),
        ]);
        workspace?.confine(compilation.read, system ?? []);
        // An overlay goes by names, so a file that clang has reached through a link came from the disk.
        for (const path of compilation.read)
          if (replaced.has(this.files.realPath(path))) this.files.note(path);
        if (this.files.spellings.size === known) return compilation;
      }
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  /** Also tells which of the files are the user's own. */
  async compileAndList(overlay: Overlay): Promise<Compilation & { own: readonly string[] }> {
    if (this.workspace === undefined) {
      const compilation = await this.runListing('own', 'compile', overlay);
      return { ...compilation, own: compilation.read };
    }
    const [compilation, own] = await Promise.allSettled([
      this.run('compile', overlay),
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

  private async runIn(
    scratch: string,
    mode: Mode,
    overlay: Overlay,
    listed: Listed,
    signal?: AbortSignal,
  ): Promise<Compilation> {
    const { base, entry } = this.files;
    const [prelude, list] = [join(scratch, 'prelude.h'), join(scratch, 'read.d')];
    writeFileSync(prelude, `void ${PLACE_MARKER}(int);\n`);
    // The driver looks for its input on the disk, so a harness that is only in memory is included into an empty file.
    const empty = existsSync(entry) ? undefined : join(scratch, 'empty.c');
    if (empty !== undefined) writeFileSync(empty, '');
    const common = [
      // First, as a file that the flags include may get markers too.
      ...['-include', prelude],
      ...this.flags,
      ...FIXED,
      ...(empty === undefined ? [] : ['-include', entry]),
      ...['-ivfsoverlay', this.writeOverlay(scratch, overlay)],
      ...['-MT', RULE_TARGET, '-x', 'c', empty ?? entry],
    ];
    const clang = await this.clang();
    // A pipe would hold clang up while this thread is busy. The unit has compiled, so its expansion has an end.
    const outputFile = mode === 'preprocess' ? join(scratch, 'output') : undefined;
    const start = (args: readonly string[], file?: string): Promise<Outcome> =>
      runClang(clang, [...common, ...args, '-o', file ?? '-'], base, this.options, {
        signal,
        outputFile: file,
      });

    let outcome =
      mode === 'list'
        ? undefined
        : await start([...MODES[mode], `${LISTS[listed]}D`, '-MF', list], outputFile);
    let read = existsSync(list) ? filesInRule(readFileSync(list, 'utf8')) : undefined;
    if (outcome === undefined || read === undefined) {
      // Only in this mode does clang give its list although a header is missing.
      const listing = await start([LISTS[listed], '-MG']);
      outcome ??= listing;
      read = filesInRule(listing.output);
    }
    if (read === undefined) throw new HarnessError([startUpError(outcome.errors, base)]);
    return { ...outcome, read: read.filter((path) => path !== prelude && path !== empty) };
  }

  private writeOverlay(scratch: string, overlay: Overlay): string {
    const copies = new Map<string, string>();
    for (const [real, bytes] of overlay) {
      const copy = join(scratch, String(copies.size));
      writeFileSync(copy, bytes);
      copies.set(real, copy);
    }
    const roots = [...this.files.spellings].flatMap(([name, real]) =>
      copies.has(real) ? { type: 'file', name, 'external-contents': copies.get(real) } : [],
    );
    const path = join(scratch, 'overlay.json');
    writeFileSync(path, JSON.stringify({ version: 0, 'use-external-names': false, roots }));
    return path;
  }
}
