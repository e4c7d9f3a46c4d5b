import type { COptions } from '../c/options.js';
import type { Effort, Engine } from '../engines/engine.js';
import type { Requirement } from '../program/properties.js';

export interface InputFile {
  /** As the user should see it. Its extension picks the format. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface CheckInput extends InputFile {
  readonly costs?: InputFile;
  /** For C: files to take from here and not from the disk, by path. They need not exist there. */
  readonly files?: ReadonlyMap<string, Uint8Array>;
  /**
   * A shard's share: of the file's threads, only those whose index is `offset` modulo `stride` attack.
   * The report's verdict and fences then speak of those attackers alone. A file that cannot be divided so
   * is all in the share of its first thread.
   */
  readonly share?: { readonly offset: number; readonly stride: number };
}

export const ENGINE_CHOICES = ['builtin', 'spin', 'both'] as const;

/** Plain data, so that it can be sent to a worker. */
export interface CheckOptions {
  readonly engine: (typeof ENGINE_CHOICES)[number];
  readonly allAttacks: boolean;
  readonly parameterized: boolean;
  /** For the files that do not say. By default `robust`. */
  readonly require?: Requirement;
  /** Seconds a file. */
  readonly timeout: number;
  /** MiB. */
  readonly maxMemory: number;
  readonly c?: COptions;
}

export const DEFAULT_OPTIONS: CheckOptions = {
  engine: 'builtin',
  allAttacks: false,
  parameterized: false,
  timeout: 120,
  maxMemory: 2048,
};

export interface CheckContext {
  /** Needed unless the engine is `builtin`. One serves a whole run, and whoever made it closes it. */
  readonly spin?: Engine;
  /** Kept up to date during the check, for a timer to read. Searches yield to the event loop several times a second. */
  readonly effort?: Effort;
}
