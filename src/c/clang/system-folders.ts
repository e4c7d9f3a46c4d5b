import { isAbsolute, resolve } from 'node:path';
import { isWithin, realPathOf } from '../files.js';
import { TARGET } from './arguments.js';
import { runClang, type ClangLimits } from './process.js';

const known = new Map<string, string[]>();

/** Those of the user's flags that say where the system's headers are. The workspace's own links get no say. */
function systemFlags(flags: readonly string[], base: string): string[] {
  return flags.flatMap((flag, index) => {
    const [, name, joined] = /^(-isystem|-idirafter|-isysroot|--sysroot)=?(.*)/.exec(flag) ?? [];
    const folder = joined || (flags[index + 1] ?? '');
    const isOutside = name !== undefined && isAbsolute(folder) && !isWithin(base, resolve(folder));
    return isOutside ? [name, folder] : [];
  });
}

/** The real paths of the folders in which clang looks for the system's headers. No harness has any part in this. */
export async function systemFolders(
  clang: string,
  userFlags: readonly string[],
  base: string,
  limits: ClangLimits,
): Promise<string[]> {
  const args = [...systemFlags(userFlags, base), ...TARGET, '-E', '-v', '-x', 'c', '-'];
  const key = JSON.stringify([clang, args]);
  let folders = known.get(key);
  if (folders !== undefined) return folders;
  const { ok, errors } = await runClang(clang, args, base, limits);
  const list = /^#include <\.\.\.> search starts here:$([^]*)^End of search list/m.exec(errors)?.[1] ?? '';
  folders = list
    .split('\n')
    .map((line) => line.trim())
    .filter(isAbsolute)
    .map(realPathOf);
  if (ok) known.set(key, folders);
  return folders;
}
