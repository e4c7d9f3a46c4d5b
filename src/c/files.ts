import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode } from '../syntax/encoding.js';
import { LIMITS } from '../syntax/limits.js';
import { HarnessError } from './harness-error.js';
import { SourceFile } from './text/source-file.js';

/** A harness as it is given. */
export interface HarnessInput {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly files?: ReadonlyMap<string, Uint8Array>;
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** An absolute path without links, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** The size of a regular file. Nothing for any other thing, as reading a pipe or a device may never end. */
export function sizeOf(path: string): number | undefined {
  try {
    const status = statSync(path);
    return status.isFile() ? status.size : undefined;
  } catch {
    return undefined;
  }
}

/** The files of one harness, from memory or from the disk. Each is read once, and has one name however it is reached. */
export class Files {
  /** The folder that relative paths count from. */
  readonly base: string;
  /** The harness's absolute path as it was given, from which its quoted includes count. */
  readonly entry: string;
  readonly harness: SourceFile;
  /** By real path. */
  readonly inMemory = new Map<string, Uint8Array>();
  /** By absolute path, the real one of each file that is open or in memory. */
  readonly spellings = new Map<string, string>();
  private readonly opened = new Map<string, SourceFile>();
  private readonly realPaths = new Map<string, string>();

  constructor(
    private readonly input: HarnessInput,
    base = '.',
  ) {
    this.base = realPathOf(resolve(base));
    this.entry = resolve(this.base, input.path);
    for (const [path, bytes] of input.files ?? []) this.inMemory.set(this.note(path), bytes);
    this.harness = this.add(this.note(this.entry), undefined, input.bytes);
  }

  /** Leaves `..` alone, which after a link does not lead where it seems to. */
  absolute(path: string): string {
    return isAbsolute(path) ? path : this.base + sep + path;
  }

  realPath(path: string): string {
    const real = this.realPaths.get(path) ?? realPathOf(this.absolute(path));
    this.realPaths.set(path, real);
    return real;
  }

  /** As the user should see it. */
  nameOf(path: string): string {
    return this.shown(this.realPath(path));
  }

  /** Also that of the link, if the path is one. */
  namesOf(path: string): string[] {
    return [this.nameOf(path), this.shown(join(this.realPath(dirname(path)), basename(path)))];
  }

  exists(path: string): boolean {
    const real = this.realPath(path);
    return real === this.harness.realPath || this.inMemory.has(real) || sizeOf(real) !== undefined;
  }

  open(path: string): SourceFile {
    const real = this.note(path);
    return this.opened.get(real) ?? this.add(real, this.nameOf(path), this.read(path, LIMITS.fileBytes));
  }

  openIfText(path: string): SourceFile | undefined {
    try {
      return this.open(path);
    } catch (error) {
      if (error instanceof HarnessError) return undefined;
      throw error;
    }
  }

  read(path: string, mostBytes: number): Uint8Array {
    const real = this.realPath(path);
    const given = this.inMemory.get(real);
    if (given !== undefined) return given;
    const name = this.nameOf(path);
    const size = sizeOf(real);
    if (size === undefined) throw HarnessError.of('unreadable-file', `There is no regular file ${name}.`);
    if (size > mostBytes) {
      throw HarnessError.of('file-too-large', `${name} is larger than the limit of ${mostBytes >> 20} MiB.`);
    }
    try {
      return readFileSync(real);
    } catch (error) {
      throw HarnessError.of(
        'unreadable-file',
        `${name} cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      );
    }
  }

  /** Remembers a way to spell a file, and gives its real path. */
  note(path: string): string {
    const real = this.realPath(path);
    this.spellings.set(real, real);
    const spelling = resolve(this.base, path);
    if (this.realPath(spelling) === real) this.spellings.set(spelling, real);
    return real;
  }

  private shown(path: string): string {
    const isFar = isAbsolute(this.input.path) && !isWithin(this.base, path);
    return isFar ? path : relative(this.base, path).replaceAll(sep, '/');
  }

  private add(real: string, path: string | undefined, bytes: Uint8Array): SourceFile {
    const decoded = decode(bytes);
    if (!decoded.ok)
      throw new HarnessError(decoded.diagnostics.map((each) => ({ ...each, ...(path && { path }) })));
    const file = new SourceFile(real, path, decoded.value);
    this.opened.set(real, file);
    return file;
  }
}
