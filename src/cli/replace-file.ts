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

function replace(path: string, before: Uint8Array, after: Uint8Array): void {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  const target = fs.realpathSync(path);
  // Renaming would get round a file's being read-only, and the system lets root write to any file.
  if ((stats.mode & OWNER_MAY_WRITE) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(
    dirname(target),
    `.tso-lint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    fill(descriptor, after, stats);
    if (!fs.readFileSync(target).equals(before)) {
      throw new ToolError(
        'file-changed',
        'The file changed during the check, so it was left alone. Run fix again.',
      );
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Replaces the file at `path`, or the one that it links to, if it still holds `before`. At every moment
 * it holds either that or `after`. Throws a `ToolError`.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  try {
    replace(path, before, after);
  } catch (error) {
    if (error instanceof ToolError) throw error;
    throw new ToolError(
      'write-failed',
      `Cannot write the fences: ${reasonOf(error)}. The file is unchanged.`,
    );
  }
}
