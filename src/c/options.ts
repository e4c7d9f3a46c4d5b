// Every run loads this file, so it imports nothing.

/** The user's own settings for C. Plain data, so that it can be sent to a worker. */
export interface COptions {
  /** A path, or a name on the path. By default the newest `clang` or `clang-N`. */
  readonly clang?: string;
  /** Passed on as they are, after the harness's own. `splitFlags` makes them from one text. */
  readonly cflags?: readonly string[];
  /** In place of the nearest `compile_commands.json`. */
  readonly compileCommands?: string;
  /** The statement that a fix inserts, for files that do not say. */
  readonly fenceText?: string;
  /**
   * Makes the C untrusted: it may read only this folder, except for `.git`, and the system's headers.
   * Relative paths then count from this folder, and otherwise from the working directory.
   */
  readonly workspace?: string;
}

export function isHarness(path: string): boolean {
  return /\.c$/i.test(path);
}

const PIECE = /\s+|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^]?)|[^\s'"\\]+/y;

/** Splits into words by a shell's quotes and backslashes, and expands nothing. Nothing if a quote is left open. */
export function splitFlags(text: string): string[] | undefined {
  const words: string[] = [];
  let inWord = false;
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length;) {
    const match = PIECE.exec(text);
    if (match === null) return undefined;
    const [piece, single, double, escaped] = match as (string | undefined)[];
    if (piece?.trim() === '' || escaped === '\n') {
      inWord &&= escaped !== undefined;
      continue;
    }
    if (!inWord) words.push('');
    words[words.length - 1] += single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? piece;
    inWord = true;
  }
  return words;
}

/** The code of the `ToolError` with which the time limit ends the reading of a harness. */
export const OUT_OF_TIME = 'out-of-time';
