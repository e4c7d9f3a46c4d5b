import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { ToolError } from '../program/diagnostic.js';
import { reasonOf } from './system.js';

const OWNER_MAY_WRITE = 0o200;

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away, but any member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

function fill(descriptor: number, bytes: Uint8Array, like: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    keepOwner(descriptor, like);
    fs.fchmodSync(descriptor, like.mode & 0o7777);
    // Some file systems report a full disk only now.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A file, and what it must hold for the replacement to go ahead. */
export interface Replacement {
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** The new text, ready beside its file. */
interface Staged extends Replacement {
  readonly target: string;
  readonly temporary: string;
}

function stage(replacement: Replacement): Staged {
  const stats = fs.statSync(replacement.path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  const target = fs.realpathSync(replacement.path);
  // Renaming would get round a file's being read-only, and the system lets root write to any file.
  if ((stats.mode & OWNER_MAY_WRITE) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(
    dirname(target),
    `.tso-lint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    fill(descriptor, replacement.after, stats);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  return { ...replacement, target, temporary };
}

/** Gives the paths of the files that could not be put back. */
function restore(replaced: readonly Staged[]): string[] {
  return replaced.flatMap(({ path, before, after }) => {
    try {
      replaceFiles([{ path, before: after, after: before }]);
      return [];
    } catch {
      return [path];
    }
  });
}

/**
 * Replaces all of the files, or the ones that they link to, or none. Each must still hold `before`, and at
 * every moment holds either that or `after`. Throws a `ToolError`.
 */
export function replaceFiles(replacements: readonly Replacement[]): void {
  const staged: Staged[] = [];
  const replaced: Staged[] = [];
  let current = '';
  try {
    for (const replacement of replacements) {
      current = replacement.path;
      staged.push(stage(replacement));
    }
    for (const { path, target, before } of staged) {
      current = path;
      if (fs.readFileSync(target).equals(before)) continue;
      throw new ToolError(
        'file-changed',
        `${path} changed during the check, so nothing was written. Run fix again.`,
      );
    }
    for (const file of staged) {
      current = file.path;
      fs.renameSync(file.temporary, file.target);
      replaced.push(file);
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    if (error instanceof ToolError) throw error;
    const left = restore(replaced);
    const state = left.length === 0 ? 'Nothing was changed' : `Only ${left.join(', ')} got fences`;
    throw new ToolError(
      'write-failed',
      `Cannot write the fences to ${current}: ${reasonOf(error)}. ${state}.`,
    );
  }
}
