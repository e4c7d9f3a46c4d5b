import { getInput } from '@actions/core';
import { splitFlags } from '../c/options.js';
import { type CheckOptions, DEFAULT_OPTIONS, ENGINE_CHOICES } from '../check/options.js';
import { ToolError } from '../program/diagnostic.js';
import { digest } from './digest.js';
import { readBranchList, readPathList } from './lists.js';
import { ALL_MODELS } from './patterns.js';
import type { Workspace } from './workspace.js';

/** Share `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

interface Input<T> {
  readonly fallback: T;
  /** For the message, when `parse` gives nothing. */
  readonly expected: string;
  parse(value: string): T | undefined;
}

function choice<const T extends string>(choices: readonly T[], fallback: T): Input<T> {
  const parse = (value: string): T | undefined => choices.find((each) => each === value.toLowerCase());
  return { fallback, expected: `one of ${choices.join(', ')}`, parse };
}

function flag(fallback: boolean): Input<boolean> {
  const parse = (value: string): boolean | undefined =>
    [true, false].find((each) => String(each) === value.toLowerCase());
  return { fallback, expected: 'true or false', parse };
}

function positive(fallback: number): Input<number> {
  const parse = (value: string): number | undefined =>
    Number.isFinite(Number(value)) && Number(value) > 0 ? Number(value) : undefined;
  return { fallback, expected: 'a number above 0', parse };
}

/** Exclusions alone narrow the default, which is what whoever writes `!old/**` means. */
function globs(
  read: (value: string) => string[] | undefined,
  expected: string,
  fallback: readonly string[],
): Input<readonly string[]> {
  const parse = (value: string): string[] | undefined => {
    const patterns = read(value);
    return patterns?.every((pattern) => pattern.startsWith('!')) ? [...fallback, ...patterns] : patterns;
  };
  return { fallback, expected, parse };
}

const optionalText: Input<string | undefined> = { fallback: undefined, expected: 'text', parse: String };

const flags: Input<readonly string[]> = {
  fallback: [],
  expected: 'flags as a shell would take them, with every quote closed',
  parse: splitFlags,
};

const shard: Input<Shard | undefined> = {
  fallback: undefined,
  expected: 'a share such as 2/4, counted from 1',
  parse(value) {
    const [index, count] = /^(\d{1,4}) *\/ *(\d{1,4})$/.exec(value)?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= count ? { index, count } : undefined;
  },
};

export const INPUTS = {
  'github-token': optionalText,
  files: globs(readPathList, 'globs of paths, one a line, such as models/**', [ALL_MODELS]),
  engine: choice(ENGINE_CHOICES, 'both'),
  'spin-runtime': choice(['auto', 'docker', 'podman', 'local'], 'auto'),
  'spin-image': optionalText,
  costs: optionalText,
  timeout: positive(DEFAULT_OPTIONS.timeout),
  'max-memory': positive(DEFAULT_OPTIONS.maxMemory),
  parameterized: flag(DEFAULT_OPTIONS.parameterized),
  require: choice(['robust', 'safe'], 'robust'),
  cflags: flags,
  'compile-commands': optionalText,
  clang: optionalText,
  'fence-text': optionalText,
  'fail-on': choice(['not-robust', 'unknown', 'never'], 'not-robust'),
  'gate-branches': globs(readBranchList, 'names or globs of branches, one a line, such as release/**', [
    'release/**',
    'release-*',
  ]),
  comment: flag(true),
  'sarif-file': optionalText,
  shard,
  merge: optionalText,
};

type InputName = keyof typeof INPUTS;
export type Inputs = { readonly [Name in InputName]: (typeof INPUTS)[Name]['fallback'] };

export function isGiven(name: InputName): boolean {
  return getInput(name) !== '';
}

function readInput(name: string, input: Input<unknown>): unknown {
  const value = getInput(name);
  if (value === '') return input.fallback;
  const parsed = input.parse(value);
  if (parsed !== undefined) return parsed;
  throw new ToolError('invalid-input', `The input \`${name}\` must be ${input.expected}, not "${value}".`);
}

export function readInputs(): Inputs {
  const entries = Object.entries(INPUTS).map(([name, input]) => [name, readInput(name, input)]);
  const inputs = Object.fromEntries(entries) as Inputs;
  if (inputs.shard && inputs.merge !== undefined) {
    throw new ToolError('invalid-input', 'A step takes `shard` or `merge`, not both.');
  }
  return inputs;
}

/** All C counts as untrusted, since a push or a merge queue may carry what a stranger wrote too. */
export function checkOptions(inputs: Inputs, checkout: Workspace): CheckOptions {
  const { engine, parameterized, timeout, clang, cflags, 'compile-commands': database } = inputs;
  // A file that overrides the default gets no warning.
  const require = inputs.require === 'safe' || isGiven('require') ? inputs.require : undefined;
  const c = {
    clang,
    cflags,
    compileCommands: database && checkout.locate(database),
    fenceText: inputs['fence-text'],
    workspace: checkout.root,
  };
  return { ...DEFAULT_OPTIONS, engine, parameterized, require, timeout, maxMemory: inputs['max-memory'], c };
}

/** Steps that ask different questions keep a review each. Defaults add nothing, so a new release finds an older one's review. */
export function reviewIdentity(inputs: Inputs): unknown[] {
  const names = ['require', 'cflags', 'compile-commands'] as const;
  const chosen = names.filter((name) => digest(inputs[name]) !== digest(INPUTS[name].fallback));
  const files = inputs.files.map((pattern) => (pattern === ALL_MODELS ? '**/*.tso' : pattern));
  return [files, inputs.parameterized, ...chosen.map((name) => [name, inputs[name]])];
}
