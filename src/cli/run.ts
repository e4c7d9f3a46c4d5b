import { version } from '../../package.json';
import { ToolError } from '../program/diagnostic.js';
import { type Arguments, parseArguments, UsageError } from './arguments.js';
import { check } from './check.js';
import { EXIT_STATUS } from './status.js';
import { complain, STDERR, STDOUT, write } from './streams.js';

// Any other command's code is loaded only when it runs: start-up time is most of a small check.
async function dispatch(args: Arguments): Promise<number> {
  if (args.values.version) {
    write(STDOUT, `tso-lint ${version}\n`);
    return 0;
  }
  if (args.values.help || args.command === undefined) {
    write(args.values.help ? STDOUT : STDERR, (await import('./help.js')).helpText(args.command));
    return args.values.help ? 0 : EXIT_STATUS.error;
  }
  switch (args.command) {
    case 'check':
      return check(args);
    case 'fix':
      return (await import('./fix.js')).fix(args);
    case 'profile':
      return (await import('./profile.js')).profile(args);
    case 'export':
      return (await import('./export.js')).exportCommand(args);
  }
}

function explain(error: unknown): number {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) {
    complain(`${message}\nRun 'tso-lint ${error.command ? `${error.command} ` : ''}--help' for usage.`);
  } else {
    complain(error instanceof ToolError ? message : `Internal error: ${message}\nPlease report it as a bug.`);
  }
  return EXIT_STATUS.error;
}

/** Runs a command line, and gives its exit status to `finish`. */
export async function run(argv: readonly string[], finish: (status: number) => never): Promise<void> {
  process.on('uncaughtException', (error) => finish(explain(error)));
  try {
    finish(await dispatch(parseArguments(argv)));
  } catch (error) {
    finish(explain(error));
  }
}
