// The command that applies a report's fences.
import { existsSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import type { FileReport } from '../check/report.js';
import type { CommandLine } from './arguments.js';
import { type Option, OPTIONS, type Values } from './options.js';
import { isPiped } from './read-file.js';
import { shellQuote } from './shell.js';

/** With more files to fix, the paths that the user gave are shorter; with many more, no command is readable. */
const FEW_PATHS = 5;
const MOST_PATHS = 100;

function optionWords(values: Values<'check'>): string[] {
  const options: Record<string, Option> = OPTIONS.check;
  return Object.entries(values).flatMap(([name, value]) => {
    if (!options[name].decidesFences) return [];
    if (value === '') return [];
    if (value === true) return [`--${name}`];
    return String(value).startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, String(value)];
  });
}

/** npm and pre-commit put us on the PATH only for as long as they run. */
function isOnUsersPath(): boolean {
  const { PATH = '', NODE_VIRTUAL_ENV, PRE_COMMIT } = process.env;
  const isPassing = (directory: string): boolean =>
    directory.endsWith(join('node_modules', '.bin')) ||
    Boolean(PRE_COMMIT && NODE_VIRTUAL_ENV && directory.startsWith(NODE_VIRTUAL_ENV));
  return PATH.split(delimiter).some((entry) => !isPassing(entry) && existsSync(join(entry, 'tso-lint')));
}

/** How to start this very program. */
function launcher(): string[] {
  if (existsSync(join('node_modules', '.bin', 'tso-lint'))) return ['npx', 'tso-lint'];
  const script = process.argv[1];
  const near = relative('.', script);
  return ['node', /^(\.\.|-)/.test(near) ? script : near];
}

function commandLine(words: readonly string[]): string {
  return `  ${words.map((word) => shellQuote(word)).join(' ')}`;
}

/** The closing lines of a text report; none if there is nothing to fix. */
export function fixAdvice(files: readonly FileReport[], { paths, values }: CommandLine<'check'>): string[] {
  const fixable = files.filter(({ fences }) => fences?.places.length).map(({ path }) => path);
  if (fixable.length === 0) return [];
  const named = fixable.filter((path) => !isPiped(path));
  const areShorter = named.length > FEW_PATHS && paths.length < named.length;
  const targets = areShorter && !values.hook && !paths.some(isPiped) ? paths : named;
  if (targets.length > MOST_PATHS)
    return ["To insert the fences, run this again with 'fix' in place of 'check'."];
  const operands = named.length === 0 ? ['-'] : targets.map((path) => path.replace(/^-/, './-'));
  const words = ['fix', ...optionWords(values), ...operands];
  return [
    named.length === 0 ? 'To get the model with its fences, pipe it into:' : 'To insert the fences, run:',
    commandLine(['tso-lint', ...words]),
    ...(isOnUsersPath()
      ? []
      : ['or, as tso-lint is not on your PATH:', commandLine([...launcher(), ...words])]),
  ];
}
