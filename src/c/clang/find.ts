import { accessSync, constants, readdirSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join } from 'node:path';
import { realPathOf, sizeOf } from '../files.js';
import { HarnessError } from '../harness-error.js';
import { INSTALL_ADVICE, runClang, type ClangLimits } from './process.js';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return sizeOf(path) !== undefined;
  } catch {
    return false;
  }
}

function clangsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^clang(-\d+(\.\d+)*)?(\.exe)?$/.test(name));
    return names.map((name) => join(folder, name)).filter(isProgram);
  } catch {
    return [];
  }
}

/** In the order of the path. A relative folder on it would let the checked files bring their own clang. */
export function clangsOnPath(path = process.env.PATH ?? ''): string[] {
  return path.split(delimiter).filter(isAbsolute).flatMap(clangsIn);
}

/** The major version, from a name where that tells, since asking takes a tenth of a second. */
export async function versionOf(clang: string, limits: ClangLimits): Promise<number> {
  const named =
    /-(\d+)/.exec(basename(clang)) ?? /(?:llvm|clang)-(\d+)(?:\/bin\/clang)?$/.exec(realPathOf(clang));
  if (named !== null) return Number(named[1]);
  const { output } = await runClang(clang, ['--version'], '.', limits);
  return Number(/clang version (\d+)/.exec(output)?.[1] ?? 0);
}

const newestOn = new Map<string | undefined, string>();

export async function newestClang(limits: ClangLimits): Promise<string> {
  const known = newestOn.get(process.env.PATH);
  if (known !== undefined) return known;
  const clangs = clangsOnPath();
  if (clangs.length === 0) {
    throw HarnessError.of('clang-missing', `C needs clang, and there is none on the path. ${INSTALL_ADVICE}`);
  }
  const versions =
    clangs.length === 1 ? [0] : await Promise.all(clangs.map((each) => versionOf(each, limits)));
  const newest = clangs[versions.indexOf(Math.max(...versions))];
  newestOn.set(process.env.PATH, newest);
  return newest;
}
