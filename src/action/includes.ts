// clang reads the checkout. To check a harness as some commit has it, the files that differ there are laid over that.
import { posix } from 'node:path';
import type { InputFile } from '../check/options.js';
import type { Includes as Listing } from '../c/includes.js';
import { ToolError } from '../program/diagnostic.js';
import { decode } from '../syntax/encoding.js';
import type { Inventory } from './checkout.js';
import { digest, digestFiles } from './digest.js';
import type { Situation } from './situation.js';
import type { Snapshot } from './snapshot.js';

type Contents = ReadonlyMap<string, Uint8Array>;

/** What goes into a harness beside its own text. */
export interface Included {
  /** Its headers and its compilation database, by path. */
  readonly headers: Contents;
  /** What clang must not take from the checkout. */
  readonly files: Contents;
  /** False if it does not preprocess, so that `headers` may lack some. */
  readonly complete: boolean;
}

const WORD = /[\w.+-]+[">/]?/g;

/** The words of a text that could end the name of an included file, or of a folder on the way to it. */
function namesIn(bytes: Uint8Array): string[] {
  const source = decode(bytes);
  const words = (source.ok && source.value.text.match(WORD)) || [];
  return words.filter((word) => /[.">/]/.test(word)).map((word) => word.replace(/[">/]$/, ''));
}

/** Whether an `#include` in `texts` may mean a path. clang tells only of the files that it finds. */
export function mentionedIn(texts: readonly Uint8Array[]): (path: string) => boolean {
  const names = new Set(texts.flatMap(namesIn));
  return (path) => names.has(path.split(/[^\w.+-]/).at(-1) ?? '') || /[^\w.+-]$/.test(path);
}

/** Whether a harness looks for its flags in this file, whether or not it finds any there. */
export function isDatabaseOf(harness: string, path: string, { options }: Situation): boolean {
  if (options.c?.compileCommands !== undefined) return path === options.c.compileCommands;
  if (posix.basename(path) !== 'compile_commands.json') return false;
  return harness.startsWith(path.replace(/(?:(?<=^|\/)build\/)?[^/]+$/, ''));
}

export class Includes {
  /** Most commits agree with the checkout, so that one run of clang serves them all. */
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly onDisk: ReadonlySet<string>;

  constructor(
    private readonly situation: Situation,
    private readonly inventory: Inventory,
    onDisk: readonly string[],
  ) {
    this.onDisk = new Set(onDisk);
  }

  /** As the workspace has them. */
  async inWorkspace(harness: InputFile): Promise<Included> {
    const files = new Map<string, Uint8Array>();
    return this.gather(await this.list(harness, files), files);
  }

  /** As a commit has them. A file that no commit has, such as a generated `config.h`, comes from the workspace. */
  async at(snapshot: Snapshot, harness: InputFile): Promise<Included> {
    const tree = await snapshot.tree();
    const isFile = (path: string): boolean => tree === undefined || tree.get(path)?.kind === 'file';
    const paths = [...(tree?.keys() ?? [])].filter(isFile);
    const absent = paths.filter((path) => !this.onDisk.has(path));
    const files = new Map<string, Uint8Array>();
    const seen = new Set([harness.path]);
    let wanted = paths.filter((path) => isDatabaseOf(harness.path, path, this.situation));
    // A header that differs may include others, so this goes on until clang reads nothing new.
    for (;;) {
      for (const path of wanted) {
        const bytes = await this.difference(snapshot, path);
        if (bytes) files.set(path, bytes);
        seen.add(path);
      }
      const listing = await this.list(harness, files);
      const included = this.gather(listing, files);
      const sources = [...included.headers].flatMap(([path, bytes]) => (path.endsWith('.json') ? [] : bytes));
      const isMentioned = mentionedIn([harness.bytes, ...sources]);
      const unlisted = listing.complete ? [] : this.suspects(isMentioned).filter(isFile);
      const named = new Set([...listing.files, ...absent.filter(isMentioned), ...unlisted]);
      // A link stands for its target, which clang's list has too.
      wanted = [...named].filter((path) => !seen.has(path) && tree?.get(path)?.kind !== 'link');
      if (wanted.length === 0) return included;
    }
  }

  /** The commit's file, unless the checkout's will do. */
  private async difference(snapshot: Snapshot, path: string): Promise<Uint8Array | undefined> {
    const { checkout, provenance } = this.situation;
    const isResult = provenance.holds === 'result';
    // Where the base branch has moved a submodule, nothing here has it at the head's commit.
    const isBorrowed = this.inventory.submodules.some((each) => path.startsWith(`${each.path}/`));
    if (isResult && isBorrowed && snapshot.commit !== checkout.commit) return undefined;
    const bytes = await snapshot.read(path);
    if (bytes === undefined && !isResult && this.inventory.files.includes(path)) {
      throw wrongCheckout(`It reads ${path}, which the checkout has and the commit to be checked has not`);
    }
    const present = bytes && checkout.read(path);
    return bytes && present && Buffer.compare(bytes, present) === 0 ? undefined : bytes;
  }

  /** The changed files that may matter where clang gives no full list: all, if the checkout has none of them. */
  private suspects(isMentioned: (path: string) => boolean): string[] {
    const { changes, provenance } = this.situation;
    const changed = changes.files.flatMap(({ filename, status }) => (status === 'removed' ? [] : filename));
    return provenance.holds === 'other' ? changed : changed.filter(isMentioned);
  }

  private gather({ files: paths, complete }: Listing, files: Contents): Included {
    const headers = new Map(complete ? [] : files);
    for (const path of paths) {
      const bytes = files.get(path) ?? this.situation.checkout.read(path);
      if (bytes) headers.set(path, bytes);
    }
    return { headers, files, complete };
  }

  private async list({ path, bytes }: InputFile, files: Contents): Promise<Listing> {
    const { includesOf } = await import('../c/includes.js');
    const key = JSON.stringify([path, digest(bytes), digestFiles(files)]);
    const listing = this.listings.get(key) ?? includesOf({ path, bytes, files }, this.situation.options);
    this.listings.set(key, listing);
    return listing;
  }
}

export function wrongCheckout(fault: string): ToolError {
  return new ToolError(
    'wrong-checkout',
    `${fault}. Leave actions/checkout at its default \`ref\`, on pull_request or push.`,
  );
}
