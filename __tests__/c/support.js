import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Files } from '../../src/c/files.js';
import { settingsOf } from '../../src/c/settings/settings.js';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { clangsOnPath } from '../../src/c/clang/find.js';
import { withMarkedUnit } from '../../src/c/places/marked-unit.js';
import { HarnessError } from '../../src/c/harness-error.js';
import { scratch } from '../support/cli.js';

const versioned = clangsOnPath()
  .map((path) => basename(path))
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

export const lacksClang = versioned.length === 0 && process.env.TSO_LINT_REQUIRE_TOOLS !== '1';

/** The oldest and the newest on this machine. */
export const CLANGS = [
  ...new Set([versioned.find((name) => name.includes('-')) ?? 'clang', versioned.at(-1) ?? 'clang']),
];

/** The input and the options for a harness in a new folder with these files. It is the first of them. */
export function project(files, { files: inMemory = undefined, trusted = false, ...c } = {}) {
  const folder = scratch(files);
  const [path] = Object.keys(files);
  const input = {
    path: trusted ? join(folder, path) : path,
    bytes: readFileSync(join(folder, path)),
    files: inMemory && new Map(Object.entries(inMemory).map(([name, text]) => [name, Buffer.from(text)])),
  };
  return {
    folder,
    input,
    options: { ...DEFAULT_OPTIONS, c: { ...(!trusted && { workspace: folder }), ...c } },
  };
}

/** The unit with its markers. */
export async function compile({ input, options }, use = async (unit) => unit) {
  const settings = settingsOf(new Files(input, options.c?.workspace), options);
  try {
    return await withMarkedUnit(settings, use);
  } finally {
    await settings.compiler.close();
  }
}

export function check(files, settings = {}) {
  const { input, options } = project(files, settings);
  return checkModel(input, options);
}

export const unitOf = (files, settings = {}) => compile(project(files, settings));

/** The diagnostics with which a harness is refused. */
export async function refusalOf(compiling) {
  const outcome = await compiling.catch((error) => error);
  if (outcome instanceof HarnessError) return outcome.diagnostics;
  throw outcome instanceof Error ? outcome : new Error('It was not refused.');
}
