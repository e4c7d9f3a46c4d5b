import type { HarnessOptions } from './clang/compiler.js';
import { Files, isWithin, type HarnessInput } from './files.js';
import { HarnessError } from './harness-error.js';
import { settingsOf } from './settings/settings.js';

export interface Includes {
  /** Sorted, and named as reports name them. A compilation database that lists the harness is among them. */
  readonly files: readonly string[];
  /**
   * False if the harness does not get through the preprocessor, as when a header is missing or clang is.
   * Any file may then be the cause, so check the harness, which gives the error.
   */
  readonly complete: boolean;
}

/** The user's other files on which a harness's verdict depends. It takes one run of the preprocessor. */
export async function includesOf(input: HarnessInput, options: HarnessOptions): Promise<Includes> {
  try {
    const files = new Files(input, options.c?.workspace);
    const { compiler, database } = settingsOf(files, options);
    const [{ ok, read }, system] = await Promise.all([
      compiler.run('list', new Map([[files.harness.realPath, input.bytes]])),
      compiler.systemFolders(),
    ]);
    const found = read.filter((path) => files.exists(path));
    const own = [...found, ...(database === undefined ? [] : [database])].filter((path) => {
      const real = files.realPath(path);
      return real !== files.harness.realPath && !system.some((folder) => isWithin(folder, real));
    });
    const names = new Set(own.flatMap((path) => files.namesOf(path)));
    return { files: [...names].sort(), complete: ok && found.length === read.length };
  } catch (error) {
    if (error instanceof HarnessError) return { files: [], complete: false };
    throw error;
  }
}
