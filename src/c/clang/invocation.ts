import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { realPathOf, type Files } from '../files.js';
import { HarnessError } from '../harness-error.js';
import { PLACE_MARKER } from '../source-view.js';
import type { Overlay } from '../text/copy.js';
import { filesInRule, FIXED, RULE_TARGET } from './arguments.js';
import { startUpError } from './errors.js';
import type { Gate, Gates } from './gate.js';
import { cancelled, startClang, type ClangLimits, type Outcome, type Running } from './process.js';

export interface Compilation extends Outcome {
  /** The files that clang read or looked for, as it names them. */
  readonly read: readonly string[];
}

const TO_IR = ['-S', '-emit-llvm'];
const MODES = {
  list: [],
  survey: ['-E'],
  /** With comments and the definitions of macros. */
  preprocess: ['-E', '-C', '-dD'],
  /** A mode of its own, so that no other compile takes the clang that waits for it. */
  marked: TO_IR,
  compile: TO_IR,
} as const;

export type Mode = keyof typeof MODES;
/** Clang's flags for listing all files, and for leaving out the system's. */
const LISTS = { all: '-M', own: '-MM' } as const;
export type Listed = keyof typeof LISTS;

/** What all runs of clang on one harness have in common. */
export interface Command {
  readonly clang: string;
  readonly files: Files;
  readonly flags: readonly string[];
  readonly limits: ClangLimits;
}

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

/** The clang that waited cannot be used: it could not reach its gate, or somebody has taken its folder's name. */
export class ColdStartNeeded extends Error {}

/** One run of clang, in a temporary folder of its own. */
export class Invocation {
  private readonly scratch = newScratchFolder();
  /** The driver looks for its input on the disk, so a harness that is only in memory is included into an empty file. */
  private readonly isOnDisk: boolean;
  private gate?: Gate;
  private running?: Running;
  private hasScratch = true;
  private isOver = false;

  constructor(
    private readonly command: Command,
    private readonly mode: Mode,
    private readonly listed: Listed,
  ) {
    this.isOnDisk = existsSync(command.files.entry);
  }

  /** Has clang load itself now, where that can be done. */
  warmUp(gates: Gates): void {
    if (this.isOver) return;
    this.gate = gates.take(this.scratch);
    if (this.gate === undefined) return;
    // The wait may be long, and a signal would leave the folder behind.
    this.removeScratch();
    this.start([`@${this.gate.path}`, ...this.ownArguments()]);
  }

  async run(overlay: Overlay): Promise<Compilation> {
    const { files, limits } = this.command;
    const [prelude, empty, list] = ['prelude.h', 'empty.c', 'read.d'].map((name) => this.path(name));
    try {
      if (this.isOver) throw cancelled();
      this.restoreScratch();
      writeFileSync(prelude, `void ${PLACE_MARKER}(int);\n`);
      if (!this.isOnDisk) writeFileSync(empty, '');
      this.writeOverlay(overlay);
      this.gate?.open();
      let outcome =
        this.mode === 'list'
          ? undefined
          : await (this.running ?? this.start(this.ownArguments())).finish(limits, this.outputFile);
      if (this.gate && outcome?.ok === false && outcome.errors.includes(this.gate.path))
        throw new ColdStartNeeded();
      let read = existsSync(list) ? filesInRule(readFileSync(list, 'utf8')) : undefined;
      if (outcome === undefined || read === undefined) {
        // Only in this mode does clang give its list although a header is missing.
        const listing = await this.start([
          ...this.commonArguments(),
          '-o',
          '-',
          LISTS[this.listed],
          '-MG',
        ]).finish(limits);
        outcome ??= listing;
        read = filesInRule(listing.output);
      }
      if (read === undefined) throw new HarnessError([startUpError(outcome.errors, files.base)]);
      return { ...outcome, read: read.filter((path) => path !== prelude && path !== empty) };
    } finally {
      this.cancel();
    }
  }

  cancel(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.running?.kill();
    this.gate?.dispose();
    this.removeScratch();
  }

  private removeScratch(): void {
    // A clang that is being killed may still add a file.
    if (this.hasScratch) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3, retryDelay: 5 });
    this.hasScratch = false;
  }

  private restoreScratch(): void {
    try {
      if (!this.hasScratch) mkdirSync(this.scratch, 0o700);
      this.hasScratch = true;
    } catch {
      throw new ColdStartNeeded();
    }
  }

  /** A pipe would hold clang up while this thread is busy. */
  private get outputFile(): string {
    return this.path('output');
  }

  private start(args: readonly string[]): Running {
    return (this.running = startClang(this.command.clang, args, this.command.files.base));
  }

  private path(name: string): string {
    return join(this.scratch, name);
  }

  private commonArguments(): string[] {
    const { files, flags } = this.command;
    return [
      // First, as a file that the flags include may get markers too.
      ...['-include', this.path('prelude.h')],
      ...flags,
      ...FIXED,
      ...(this.isOnDisk ? [] : ['-include', files.entry]),
      ...['-ivfsoverlay', this.path('overlay.json')],
      ...['-MT', RULE_TARGET, '-x', 'c', this.isOnDisk ? files.entry : this.path('empty.c')],
    ];
  }

  private ownArguments(): string[] {
    return [
      ...this.commonArguments(),
      // Straight into the file whose size is watched.
      ...['-o', this.outputFile, '-fno-temp-file'],
      ...MODES[this.mode],
      `${LISTS[this.listed]}D`,
      '-MF',
      this.path('read.d'),
    ];
  }

  private writeOverlay(overlay: Overlay): void {
    const copies = new Map<string, string>();
    for (const [real, bytes] of overlay) {
      const copy = this.path(String(copies.size));
      writeFileSync(copy, bytes);
      copies.set(real, copy);
    }
    const roots = [...this.command.files.spellings].flatMap(([name, real]) =>
      copies.has(real) ? { type: 'file', name, 'external-contents': copies.get(real) } : [],
    );
    writeFileSync(
      this.path('overlay.json'),
      JSON.stringify({ version: 0, 'use-external-names': false, roots }),
    );
  }
}
