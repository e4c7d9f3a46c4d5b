import { DEFAULT_OPTIONS, ENGINE_CHOICES } from '../check/options.js';

export const COMMANDS = ['check', 'fix', 'profile', 'export'] as const;

export type Command = (typeof COMMANDS)[number];

export interface Option {
  /** What help calls the value. An option with neither this nor `choices` is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** For a numeric value: which numbers will do, as a test and in words. */
  readonly number?: { readonly accepts: (value: number) => boolean; readonly words: string };
  readonly short?: string;
  /** Given several times, its values add up. Of any other option the last counts. */
  readonly repeats?: true;
  /** It bears on which fences are found, so the suggested `fix` command repeats it. */
  readonly decidesFences?: true;
  readonly help: string;
}

const POSITIVE = { accepts: (value: number) => value > 0 && value < Infinity, words: 'a number above 0' };

const COUNT = {
  accepts: (value: number) => Number.isSafeInteger(value) && value > 0,
  words: 'a whole number above 0',
};

const SEED = {
  accepts: (value: number) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
  words: 'a whole number from 0 to 4294967295',
};

export const GENERAL = {
  color: { choices: ['auto', 'always', 'never'], help: 'auto: on a terminal, unless NO_COLOR is set' },
  help: { short: 'h', help: 'print help' },
  version: { short: 'V', help: 'print the version' },
} as const satisfies Record<string, Option>;

const parameterized = {
  decidesFences: true,
  help: 'treat every thread as [*]: any number of copies',
} as const;

const requirement = {
  choices: ['robust', 'safe'],
  decidesFences: true,
  help: 'what a model must be, unless it says so itself; default: robust',
} as const;

const COMPILING = {
  cflags: {
    value: 'FLAGS',
    repeats: true,
    decidesFences: true,
    help: 'for C: more flags for clang, in one argument',
  },
  clang: { value: 'PATH', decidesFences: true, help: 'for C: default: the newest clang on the PATH' },
  'compile-commands': {
    value: 'FILE',
    decidesFences: true,
    help: 'for C: default: the nearest compile_commands.json',
  },
} as const satisfies Record<string, Option>;

const CHECKING = {
  format: { choices: ['text', 'json', 'sarif', 'markdown'], help: 'default: text' },
  require: requirement,
  costs: {
    value: 'FILE',
    decidesFences: true,
    help: 'cost map, or for C an LCOV or gcov profile; default: NAME.costs.json, .csv or .info beside the model',
  },
  'all-attacks': { help: 'find every attack, not only those that led to the fences' },
  parameterized,
  engine: {
    choices: ENGINE_CHOICES,
    decidesFences: true,
    help: 'default: builtin; both has SPIN confirm it',
  },
  'spin-runtime': {
    choices: ['auto', 'docker', 'podman', 'local'],
    decidesFences: true,
    help: 'where SPIN runs; default: the first of these that works',
  },
  'spin-image': {
    value: 'IMAGE',
    decidesFences: true,
    help: 'a ready image; default: build one on first use',
  },
  timeout: {
    value: 'SECONDS',
    number: POSITIVE,
    decidesFences: true,
    help: `time limit for each file; default: ${DEFAULT_OPTIONS.timeout}`,
  },
  'max-memory': {
    value: 'MIB',
    number: POSITIVE,
    decidesFences: true,
    help: `memory limit for each file's search; default: ${DEFAULT_OPTIONS.maxMemory}`,
  },
  ...COMPILING,
  'fence-text': {
    value: 'TEXT',
    decidesFences: true,
    help: "for C: the statement to insert, such as 'smp_mb();'; default: a seq_cst fence",
  },
  hook: {
    help: 'the paths are changed files: check the models among them, and the harnesses that include them',
  },
  jobs: { value: 'N', number: COUNT, short: 'j', help: 'most files to check at once; default: one a core' },
  verbose: { short: 'v', help: 'show every file, attack and step' },
  stats: { help: 'add the states, memory and time that each file took' },
} as const satisfies Record<string, Option>;

export const OPTIONS = {
  check: { ...CHECKING, ...GENERAL },
  fix: { diff: { help: 'print a patch for git apply, and write nothing' }, ...CHECKING, ...GENERAL },
  profile: {
    format: { choices: ['json', 'csv'], help: 'default: json' },
    seed: { value: 'N', number: SEED, help: 'the same seed gives the same map' },
    ...COMPILING,
    ...GENERAL,
  },
  export: {
    to: { choices: ['tso', 'promela', 'dot', 'pnml'], help: 'the form to print; required' },
    instrumented: { help: "the paper's translation, in which an attack is a reachable state" },
    parameterized,
    require: { ...requirement, help: "safe: keep a litmus test's final condition, as its property" },
    ...COMPILING,
    ...GENERAL,
  },
} as const satisfies Record<Command, Record<string, Option>>;

type ValueOf<O> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : O extends { number: object }
    ? number
    : O extends { value: string }
      ? string
      : true;

/** The options that were given to a command, checked and converted. */
export type Values<C extends Command> = {
  readonly [Name in keyof (typeof OPTIONS)[C]]?: ValueOf<(typeof OPTIONS)[C][Name]>;
};

export function takesValue({ value, choices }: Option): boolean {
  return value !== undefined || choices !== undefined;
}
