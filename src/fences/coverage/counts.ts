import { posix } from 'node:path';
import type { Range } from '../../syntax/lines.js';

export interface FunctionCounts {
  /** gcc gives the line of its name, and clang that of its opening brace. */
  start?: number;
  /** The line of its closing brace, where the format has it. */
  end?: number;
  calls?: number;
}

/** A tool that subtracts counters which threads have raced on gets a negative number, or its wrapped form. */
function add(sum: number | undefined, count: number): number {
  return count >= 0 && count < 2 ** 63 ? (sum ?? 0) + count : NaN;
}

/** What a profile says of one source file, summed over all its records. A count that cannot be right is NaN. */
export class FileCounts {
  readonly lines = new Map<number, number>();
  /** By line, the MD5 of its text, as `lcov --checksum` writes it. */
  readonly checksums = new Map<number, string>();
  readonly functions = new Map<string, FunctionCounts>();
  /** Shows only in the names of static functions. llvm-cov counts every closing brace, and gcov does not. */
  isFromLlvm = false;

  constructor(
    readonly path: string,
    /** Where the profile first names it. */
    readonly at: Range,
  ) {}

  addLine(line: number, count: number): void {
    this.lines.set(line, add(this.lines.get(line), count));
  }

  addFunction(symbol: string, { start, end, calls }: FunctionCounts): void {
    // clang puts the name of the translation unit before that of a static function.
    const name = symbol.slice(Math.max(symbol.lastIndexOf(':'), symbol.lastIndexOf(';')) + 1);
    this.isFromLlvm ||= name !== symbol;
    const known = this.functions.get(name);
    this.functions.set(name, {
      start: known?.start ?? start,
      end: known?.end ?? end,
      calls: calls === undefined ? known?.calls : add(known?.calls, calls),
    });
  }
}

/** A header has a record for each translation unit and each test that used it, perhaps under several spellings. */
export class Coverage {
  private readonly byPath = new Map<string, FileCounts>();

  get files(): FileCounts[] {
    return [...this.byPath.values()];
  }

  file(spelling: string, at: Range): FileCounts {
    const path = posix.normalize(spelling.replaceAll('\\', '/'));
    const file = this.byPath.get(path) ?? new FileCounts(path, at);
    this.byPath.set(path, file);
    return file;
  }
}
