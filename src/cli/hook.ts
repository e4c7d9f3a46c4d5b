// A hook hears of the files that changed. This finds the harnesses that have to be checked again for them.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isHarness } from '../c/options.js';
import type { CheckOptions } from '../check/options.js';
import { type Found, isModelName, modelsUnder } from './directory.js';
import { canonicalPath, readFile } from './read-file.js';

/** No model, whatever it holds. The same endings are in .pre-commit-hooks.yaml. */
const PART_OF_C = /\.(c|h|inc|inl|def)$|(^|[/\\])compile_commands\.json$/i;

/** Nothing outside a repository. The hook's own environment stays, as it names the index that is being committed. */
function gitOutput(...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout.split('\0').filter((path) => path !== '') : undefined;
}

/** A hook is not told of deleted files, nor of included ones with an ending that it does not take. */
function stagedFiles(): string[] {
  const top = gitOutput('rev-parse', '--show-cdup')?.at(0)?.trim() ?? '';
  const staged = gitOutput('diff', '--cached', '--name-only', '--no-renames', '--no-relative', '-z') ?? [];
  return staged.map((path) => join(top, path));
}

/** One that git does not track is no part of the commit, and must not block it. */
async function allHarnesses(): Promise<Found[]> {
  const tracked = gitOutput('ls-files', '-z', '--', ':(top,icase)*.tso.c');
  if (tracked === undefined) return (await modelsUnder('.')).filter(({ path }) => isHarness(path));
  return tracked.flatMap((path) => {
    const status = lstatSync(path, { throwIfNoEntry: false });
    return status === undefined ? [] : [{ path, isFoundLink: status.isSymbolicLink() }];
  });
}

/** By harness, the changed files that it includes. One that may include any of them is there too, with none. */
async function dependents(
  harnesses: readonly Found[],
  changed: ReadonlySet<string>,
  options: CheckOptions,
): Promise<Map<Found, string[]>> {
  const { includesOf } = await import('../c/includes.js');
  // Whoever only edits the README should not need clang.
  const mayBreakC = [...changed].some((path) => PART_OF_C.test(path) || !existsSync(path));
  const found = new Map<Found, string[]>();
  const waiting = [...harnesses];
  const work = async (): Promise<void> => {
    for (let harness; (harness = waiting.shift());) {
      const input = readFile(harness.path, 'model');
      const { files, complete } = input.ok
        ? await includesOf(input.value, options)
        : { files: [], complete: false };
      const included = files.map(canonicalPath).filter((path) => changed.has(path));
      if (included.length > 0 || (!complete && mayBreakC)) found.set(harness, included);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return found;
}

/** The models among the changed files, and the repository's harnesses that include any changed or staged file. */
export async function affectedBy(given: readonly Found[], options: CheckOptions): Promise<Found[]> {
  const paths = [...given.map(({ path }) => path), ...stagedFiles()];
  const changed = new Set(paths.filter((path) => !/\.tso$/i.test(path)).map(canonicalPath));
  const harnesses = changed.size === 0 ? [] : await allHarnesses();
  const affected =
    harnesses.length === 0 ? new Map<Found, string[]>() : await dependents(harnesses, changed, options);
  const included = new Set([...affected.values()].flat());
  const isModel = ({ path }: Found): boolean =>
    isModelName(path) || !(PART_OF_C.test(path) || included.has(canonicalPath(path)));
  return [...given.filter(isModel), ...harnesses.filter((harness) => affected.has(harness))];
}
