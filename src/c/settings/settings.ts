import { dirname } from 'node:path';
import type { Diagnostic } from '../../program/diagnostic.js';
import { withoutBuildOutputs } from '../clang/arguments.js';
import { Compiler, type HarnessOptions } from '../clang/compiler.js';
import type { Files } from '../files.js';
import { HarnessError } from '../harness-error.js';
import { Workspace } from '../workspace.js';
import { buildFlags } from './compile-commands.js';
import { directivesOf } from './directives.js';
import { argumentsOf, readFlags, rooted, type Flag } from './flags.js';

/** How one harness is compiled. */
export interface Settings {
  readonly files: Files;
  readonly compiler: Compiler;
  /** Only if the C is untrusted. */
  readonly workspace?: Workspace;
  /** The build's, the harness's and the user's, in that order. */
  readonly flags: readonly Flag[];
  /** The compilation database that gave some of them. */
  readonly database?: string;
  readonly warnings: readonly Diagnostic[];
}

export function settingsOf(files: Files, options: HarnessOptions): Settings {
  const { cflags = [], compileCommands } = options.c ?? {};
  const workspace = options.c?.workspace === undefined ? undefined : new Workspace(files);
  if (workspace?.permits(files.entry) === false) {
    throw HarnessError.of('outside-workspace', 'The harness lies outside the workspace, or links there.');
  }
  const own = directivesOf(files.harness);
  if (own.diagnostics.some(({ severity }) => severity === 'error')) throw new HarnessError(own.diagnostics);
  const build = buildFlags(files, compileCommands, workspace);
  const folder = dirname(files.entry);
  const listed = [
    ...build.flags,
    ...own.flags.map((flag) => rooted(flag, folder, (path) => files.exists(path))),
  ];
  const args = [...listed.flatMap(argumentsOf), ...withoutBuildOutputs(cflags)];
  return {
    files,
    compiler: new Compiler(files, args, options, workspace),
    workspace,
    flags: [...listed, ...readFlags(cflags)],
    database: build.path,
    warnings: build.warnings,
  };
}
