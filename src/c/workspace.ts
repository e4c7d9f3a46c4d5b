import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import { isWithin, type Files } from './files.js';
import { HarnessError } from './harness-error.js';

const OUTSIDE =
  "This reads a file that is neither in the workspace nor one of the system's headers, or that is in .git. " +
  'That is refused, as the C may come from anyone. Copy the file into the workspace.';

/** Which files untrusted C may read. */
export class Workspace {
  private readonly listings = new Map<string, readonly string[]>();

  constructor(private readonly files: Files) {}

  /** Whether the path leads into the workspace or one of `folders`, and not into `.git`. */
  permits(path: string, folders: readonly string[] = []): boolean {
    const { base } = this.files;
    // Some releases of clang drop `..` before they follow links, and some after.
    return [this.files.absolute(path), resolve(base, path)].every((spelling) => {
      const real = this.files.realPath(spelling);
      if (!resolves(spelling)) return false;
      if (!isWithin(base, real)) return folders.some((folder) => isWithin(folder, real));
      return !/(^|[\\/])\.git([\\/]|$)/i.test(relative(base, real));
    });
  }

  /** Refuses the harness unless it may read all that clang has listed. The error shows nothing of the file, not even its name. */
  confine(listed: readonly string[], folders: readonly string[]): void {
    const stranger = listed.findIndex((path) => {
      if (/[\\\n\uFFFD]/.test(path) || this.hidesBackslash(this.files.absolute(path))) return true;
      // A header that was not found is listed as it was written, and so counts from no known folder.
      return (isAbsolute(path) || existsSync(this.files.absolute(path))) && !this.permits(path, folders);
    });
    if (stranger >= 0) throw this.refusal(basename(listed[stranger]), listed.slice(0, stranger));
  }

  /** Clang lists `a\b` as `a/b`, which may be another file. */
  private hidesBackslash(path: string): boolean {
    for (let at = path.indexOf(sep); at >= 0; at = path.indexOf(sep, at + 1)) {
      const rest = path.slice(at + 1);
      if (this.oddNamesIn(path.slice(0, at + 1)).some((name) => rest.startsWith(name))) return true;
    }
    return false;
  }

  private oddNamesIn(folder: string): readonly string[] {
    let names = this.listings.get(folder);
    if (names !== undefined) return names;
    try {
      names = readdirSync(folder).flatMap((name) => (name.includes('\\') ? name.replaceAll('\\', '/') : []));
    } catch {
      names = [];
    }
    this.listings.set(folder, names);
    return names;
  }

  /** At the first directive that mentions the name, in the files that were read before it. */
  private refusal(name: string, before: readonly string[]): HarnessError {
    for (const path of before.filter((each) => this.permits(each))) {
      const file = this.files.openIfText(path);
      const mention = file?.tokens.find(
        ({ kind, text }) => (kind === 'directive' || text.includes('tso-lint:')) && text.includes(name),
      );
      if (file && mention)
        return new HarnessError([file.diagnosticAt(mention, 'error', 'outside-workspace', OUTSIDE)]);
    }
    return HarnessError.of('outside-workspace', OUTSIDE);
  }
}

/** False for a chain of links that can be opened, but is too long to say where it ends. */
function resolves(path: string): boolean {
  try {
    realpathSync.native(path);
    return true;
  } catch {
    return !existsSync(path);
  }
}
