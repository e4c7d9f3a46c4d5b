import { parseArgs } from 'node:util';
import { nearest } from '../syntax/nearest.js';
import { type Command, COMMANDS, GENERAL, type Option, OPTIONS, takesValue, type Values } from './options.js';
import { isStandardInput } from './read-file.js';

export interface CommandLine<C extends Command> {
  readonly command: C;
  readonly paths: readonly string[];
  readonly values: Values<C>;
}

export type Arguments =
  | { [C in Command]: CommandLine<C> }[Command]
  | { readonly command: undefined; readonly values: { readonly help?: true; readonly version?: true } };

export class UsageError extends Error {
  constructor(
    message: string,
    /** Whose help to point to. */
    readonly command?: Command,
  ) {
    super(message);
  }
}

interface GivenOption {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

function didYouMean(word: string, candidates: readonly string[], prefix = ''): string {
  const begun = word === '' ? undefined : candidates.find((candidate) => candidate.startsWith(word));
  const guess = begun ?? nearest(word, candidates);
  return guess === undefined ? '' : ` Did you mean '${prefix}${guess}'?`;
}

function toCommand(word: string): Command {
  const command = COMMANDS.find((name) => name === word);
  if (command !== undefined) return command;
  const hint = /[./\\]|^-$/.test(word)
    ? ` Did you mean 'tso-lint check ${word}'?`
    : didYouMean(word, COMMANDS);
  throw new UsageError(`Unknown command '${word}'.${hint || ` The commands are ${COMMANDS.join(', ')}.`}`);
}

function optionsOf(command: Command | undefined): Record<string, Option> {
  return command === undefined ? GENERAL : OPTIONS[command];
}

function unknownOption({ name, rawName }: GivenOption, command?: Command): UsageError {
  const owners = COMMANDS.filter((other) => Object.hasOwn(OPTIONS[other], name));
  if (owners.length > 0) {
    return new UsageError(`${rawName} goes with the command ${owners.join(' or ')}.`, command);
  }
  const known = optionsOf(command);
  // Other tools have `--json` and `--no-color`.
  const choice = name === 'no-color' ? 'never' : name;
  const chooser = Object.keys(known).find((other) => known[other].choices?.includes(choice));
  const hint = chooser
    ? ` Did you mean '--${chooser} ${choice}'?`
    : didYouMean(name, Object.keys(known), '--');
  return new UsageError(`Unknown option '${rawName}'.${hint}`, command);
}

function valueOf(given: GivenOption, option: Option, command?: Command): string | number | true {
  const { rawName, value, inlineValue } = given;
  const { choices, number } = option;
  if (!takesValue(option)) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`, command);
    return true;
  }
  const wanted = choices ? `one of ${choices.join(', ')}` : (number?.words ?? `a value (${option.value})`);
  // A script may well have no flags to add.
  if (value === '' && option.repeats) return value;
  if (!value || (!inlineValue && value.startsWith('--'))) {
    const hint = value && option.repeats ? ` Write ${rawName}=${value}.` : '';
    throw new UsageError(`${rawName} needs ${wanted}.${hint}`, command);
  }
  if (choices?.includes(value) === false || number?.accepts(value.trim() ? Number(value) : NaN) === false) {
    const hint = didYouMean(value, choices ?? []);
    throw new UsageError(`${rawName} needs ${wanted}, not '${value}'.${hint}`, command);
  }
  return number ? Number(value) : value;
}

function tokenize(argv: readonly string[]): { words: string[]; given: GivenOption[] } {
  const options = Object.fromEntries(
    COMMANDS.flatMap((command) => Object.entries<Option>(OPTIONS[command])).map(([name, option]) => [
      name,
      {
        type: takesValue(option) ? 'string' : 'boolean',
        ...(option.short && { short: option.short }),
      } as const,
    ]),
  );
  // Not strict, because our messages can name the choices and guess what was meant.
  const { positionals, tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  return { words: positionals, given: tokens.filter((token) => token.kind === 'option') };
}

export function parseArguments(argv: readonly string[]): Arguments {
  const { words, given } = tokenize(argv);
  const wantsHelp = words[0] === 'help';
  const [word, ...paths] = words.slice(wantsHelp ? 1 : 0);
  const command = word === undefined ? undefined : toCommand(word);
  const known = optionsOf(command);
  const values: Record<string, string | number | true> = wantsHelp ? { help: true } : {};
  for (const option of given) {
    if (!Object.hasOwn(known, option.name)) throw unknownOption(option, command);
    const value = valueOf(option, known[option.name], command);
    const addsUp = known[option.name].repeats && option.name in values;
    values[option.name] = addsUp ? `${values[option.name]} ${value}` : value;
  }
  if (isStandardInput(String(values.costs)) && paths.some(isStandardInput)) {
    throw new UsageError('Standard input cannot hold both the model and the cost map.', command);
  }
  return { command, paths, values };
}
