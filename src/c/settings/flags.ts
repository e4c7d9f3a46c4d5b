// A pull request can write a harness's flags and its compile_commands.json, so these are taken from a list.
import { isAbsolute, resolve } from 'node:path';
import { forcedInclude } from '../clang/arguments.js';
import { realPathOf } from '../files.js';

/** One flag with its value, whether that was joined to it or not. */
export interface Flag {
  readonly kind: 'define' | 'folder' | 'file' | 'standard' | 'warning' | 'other';
  readonly name: string;
  readonly value: string;
}

const WITH_VALUE = /^(-[DUI]|-(?:iquote|isystem|idirafter|include|imacros)(?!-))([^]*)$/;
const STANDARD = /^(--?std=(c|gnu|iso9899:)\w+|-ansi)$/;
// `-Wp,`, `-Wl,` and `-Wa,` hand anything to another tool.
const WARNING = /^(-W[\w+#=-]*|-w|-pedantic(-errors)?)$/;
// Clang would read a value that starts with `@` as a file of more flags.
const DEFINITION = /^[A-Za-z_$][^\r\n\0]*$/;
/** Their values are not flags of the compiler's, however they look. */
const HANDS_ON = /^-(X\w+|mllvm|o|M[FTQJ])$/;

function kindOf(name: string, value: string): Flag['kind'] {
  if (name === '-D' || name === '-U') return DEFINITION.test(value) ? 'define' : 'other';
  if (!/^[^\r\n\0]+$/.test(value)) return 'other';
  return name === '-include' || name === '-imacros' ? 'file' : 'folder';
}

export function readFlags(words: readonly string[]): Flag[] {
  const flags: Flag[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const [, name, joined] = WITH_VALUE.exec(word) ?? [];
    if (name !== undefined) {
      const value = joined || (words[++index] ?? '');
      flags.push({ kind: kindOf(name, value), name, value });
    } else {
      const kind = STANDARD.test(word) ? 'standard' : WARNING.test(word) ? 'warning' : 'other';
      flags.push({ kind, name: word, value: '' });
      if (HANDS_ON.test(word)) index++;
    }
  }
  return flags;
}

/** The flag with its path counted from `folder`. A file that is not there is left to the include path. */
export function rooted(flag: Flag, folder: string, exists: (path: string) => boolean): Flag {
  if ((flag.kind !== 'folder' && flag.kind !== 'file') || isAbsolute(flag.value)) return flag;
  const value = resolve(realPathOf(folder), flag.value);
  return flag.kind === 'file' && /^\w/.test(flag.value) && !exists(value) ? flag : { ...flag, value };
}

export function argumentsOf({ kind, name, value }: Flag): string[] {
  return kind === 'file' ? forcedInclude(name, value) : [name + value];
}

/** Whether the project keeps the declarations of a block ahead of its statements. */
export function declaresFirst(flags: readonly Flag[]): boolean {
  const standard = flags.findLast(({ kind }) => kind === 'standard')?.name ?? '';
  const warning = flags.findLast(({ name }) => name.endsWith('declaration-after-statement'))?.name;
  return /(89|90|199409|-ansi)$/.test(standard) || /^-W(error=)?declaration/.test(warning ?? '');
}
