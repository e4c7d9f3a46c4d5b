import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ToolError } from '../program/diagnostic.js';

/** Every file and link under `folder`, and each `.git` unopened. No link is followed. */
function walk(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const paths: string[] = [];
  // Names stay bytes on the way, since a folder whose name is not UTF-8 cannot be opened by its text.
  const top = Buffer.from(`${folder}/`);
  const pending = [top];
  for (const prefix of pending) {
    for (const entry of readdirSync(prefix, { withFileTypes: true, encoding: 'buffer' })) {
      const path = Buffer.concat([prefix, entry.name]);
      const opens = entry.isDirectory() && String(entry.name) !== '.git';
      if (opens) pending.push(Buffer.concat([path, Buffer.from('/')]));
      else paths.push(path.toString('utf8', top.length));
    }
  }
  return paths.sort();
}

/** Every file and link under `folder`, with `/`, in the same order on every machine. */
export function listFiles(folder: string): string[] {
  return walk(folder).filter((path) => basename(path) !== '.git');
}

/** The git repositories below `folder`. */
export function listRepositories(folder: string): string[] {
  return walk(folder).flatMap((path) => (path.endsWith('/.git') ? dirname(path) : []));
}

export function unsafeLink(path: string): ToolError {
  return new ToolError('unsafe-link', `${path} is a link that leads to no file of the checkout.`);
}

function pathWithin(root: string, absolute: string): string | undefined {
  const parts = relative(root, absolute).split(sep);
  return parts[0] === '..' || isAbsolute(parts.join(sep)) ? undefined : parts.join('/');
}

/** A folder of the job. A pull request decides what is in it, so no link may lead out of it. */
export class Workspace {
  private readonly realRoot: string;

  constructor(readonly root: string) {
    this.realRoot = existsSync(root) ? realpathSync(root) : root;
  }

  files(): string[] {
    return listFiles(this.root);
  }

  /** A path that the workflow gave: from the top of the checkout if it is in there, or else absolute. */
  locate(given: string): string {
    const absolute = resolve(this.root, given);
    return pathWithin(this.root, absolute) ?? absolute;
  }

  absolute(path: string): string {
    return resolve(this.realRoot, this.follow(path));
  }

  /** Where a path of the checkout leads once its links are followed. It need not exist. */
  follow(path: string): string {
    if (isAbsolute(path)) return path;
    const absolute = join(this.realRoot, path);
    if (existsSync(absolute)) {
      const target = pathWithin(this.realRoot, realpathSync(absolute));
      // actions/checkout keeps the token in .git.
      if (target !== undefined && !target.toLowerCase().split('/').includes('.git')) return target;
    } else if (!isLink(absolute)) {
      const folder = dirname(path) === '.' ? '' : this.follow(dirname(path));
      return folder === '' ? basename(path) : `${folder}/${basename(path)}`;
    }
    throw unsafeLink(path);
  }

  /** Nothing where there is no such file. */
  read(path: string): Uint8Array | undefined {
    const absolute = this.absolute(path);
    return existsSync(absolute) ? readFileSync(absolute) : undefined;
  }

  /** Replaces a link of that name instead of writing through it. */
  write(path: string, content: string): void {
    const folder = this.absolute(dirname(path));
    const file = join(folder, basename(path));
    mkdirSync(folder, { recursive: true });
    if (isLink(file) && !isAbsolute(path)) rmSync(file);
    writeFileSync(file, content);
  }
}

function isLink(path: string): boolean {
  return existsSync(dirname(path) + sep) && !!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
}
