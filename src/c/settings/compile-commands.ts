import { dirname, join, resolve } from 'node:path';
import { fileDiagnostic, type Diagnostic } from '../../program/diagnostic.js';
import { isWithin, type Files } from '../files.js';
import { splitFlags } from '../options.js';
import { HarnessError } from '../harness-error.js';
import type { Workspace } from '../workspace.js';
import { readFlags, rooted, type Flag } from './flags.js';

const NAMES = ['compile_commands.json', join('build', 'compile_commands.json')];
const MOST_BYTES = 256 << 20;

export interface BuildFlags {
  /** The database that lists the harness. */
  readonly path?: string;
  readonly flags: readonly Flag[];
  readonly warnings: readonly Diagnostic[];
}

function nearest(files: Files, workspace: Workspace | undefined): string | undefined {
  for (let folder = dirname(files.entry); ; folder = dirname(folder)) {
    if (workspace !== undefined && !isWithin(files.base, files.realPath(folder))) return undefined;
    const found = NAMES.map((name) => join(folder, name)).find((path) => files.exists(path));
    if (found !== undefined || folder === dirname(folder)) return found;
  }
}

function malformed(files: Files, path: string, problem: string): HarnessError {
  const message = `This is no compilation database: ${problem}. Let the build write it again, or name another with --compile-commands.`;
  return new HarnessError([
    { ...fileDiagnostic('error', 'compile-commands', message), path: files.nameOf(path) },
  ]);
}

function entriesIn(files: Files, path: string): Record<string, unknown>[] {
  const text = new TextDecoder().decode(files.read(path, MOST_BYTES));
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch {
    throw malformed(files, path, 'it is not JSON');
  }
  if (!Array.isArray(entries) || !entries.every((entry) => typeof entry === 'object' && entry !== null)) {
    throw malformed(files, path, 'it is not a list of commands');
  }
  return entries as Record<string, unknown>[];
}

function wordsOf({ arguments: words, command }: Record<string, unknown>): string[] | undefined {
  if (Array.isArray(words)) return words.every((word) => typeof word === 'string') ? words : undefined;
  return typeof command === 'string' ? splitFlags(command) : undefined;
}

/** A release build's `NDEBUG` would remove the very assertions that are to be proved. */
function isTaken({ kind, name, value }: Flag): boolean {
  if (kind === 'define') return name === '-U' || !/^NDEBUG(=|$)/.test(value);
  return kind === 'folder' || kind === 'standard' || (kind === 'warning' && name.endsWith('after-statement'));
}

/** The defines, include paths and dialect with which the project's own build compiles the harness. */
export function buildFlags(files: Files, named: string | undefined, workspace?: Workspace): BuildFlags {
  const path = named ?? nearest(files, workspace);
  if (path === undefined) return { flags: [], warnings: [] };
  if (workspace?.permits(path) === false) {
    throw HarnessError.of(
      'outside-workspace',
      'The compilation database lies outside the workspace, or links there.',
    );
  }
  const names = [files.entry, files.harness.realPath].map((each) => each.slice(dirname(each).length + 1));
  for (const entry of entriesIn(files, path)) {
    const { file, directory } = entry;
    if (typeof file !== 'string' || !names.some((name) => file.endsWith(name))) continue;
    const folder = resolve(files.base, dirname(path), typeof directory === 'string' ? directory : '.');
    if (files.realPath(resolve(folder, file)) !== files.harness.realPath) continue;
    const words = wordsOf(entry);
    if (words === undefined || /[\r\n\0]/.test(folder)) {
      throw malformed(files, path, "the harness's entry has no command that can be read");
    }
    const flags = readFlags(words.slice(1)).filter(isTaken);
    return { path, flags: flags.map((flag) => rooted(flag, folder, () => true)), warnings: [] };
  }
  const message = `${files.nameOf(path)} does not list this file, so it gives no flags.`;
  return {
    flags: [],
    warnings: named === undefined ? [] : [fileDiagnostic('warning', 'compile-commands', message)],
  };
}
