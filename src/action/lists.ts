// An input is one string, so people type a list in it however YAML, JSON or a shell has taught them.
import { isValidGlob } from './glob.js';

/** What git allows in no branch's name, and what is left over from a list that we could not read. */
const NO_BRANCH = /^$|^[-/]|^refs\/|[:~'"`“”‘’]|(?<!\[)\^|\.\.|\/\/|(?:^|\/)\.|[/.$]$|\$\{|\\[\w/]/;

/** How many brackets are open after each character. */
function depths(text: string): number[] {
  let depth = 0;
  return text.split('').map((character, index) => {
    const step = +'[{('.includes(character) - +']})'.includes(character);
    return (depth += text[index - 1] === '\\' ? 0 : step);
  });
}

/** Splits at each match of `separator` that is in no brackets, so that `{a,b}` stays whole. */
function split(text: string, separator: RegExp): string[] {
  const depth = depths(text);
  return text.replace(separator, (match, index: number) => (depth[index] > 0 ? match : '\0')).split('\0');
}

function unquote(item: string): string {
  const pattern = item.replace(/^(!?)(['"`])(.*)\2$/s, '$1$3');
  return pattern === item ? item : unquote(pattern);
}

/** As `[a, b]` is, and `[Rr]elease/[0-9]` is not. */
function isBracketed(text: string): boolean {
  return text.startsWith('[') && depths(text).indexOf(0) === text.length - 1;
}

/** Takes off comments, the brackets of `[a, b]` and the dashes of a YAML list. */
function linesOf(value: string): string[] {
  const text = value
    .replace(/^\s*#.*|\s#\s.*/gm, '')
    .replace(/^\s*-\s+/gm, '')
    .trim();
  return (isBracketed(text) ? text.slice(1, -1) : text).split('\n').map((line) => line.trim());
}

/** Nothing where an item is no glob. A path may hold spaces and commas, so a comma separates only after a whole one. */
export function readPathList(value: string): string[] | undefined {
  const separator = isBracketed(value) ? /,\s*/g : /(?<=\.\w+|[*/'"}]),\s*/g;
  const items = linesOf(value).flatMap((line) => split(line, separator));
  const patterns = items.map((item) => unquote(item.trim())).filter((pattern) => pattern !== '');
  return patterns.every((pattern) => isValidGlob(pattern.replace(/^!/, ''))) ? patterns : undefined;
}

/** Nothing where an item could match no branch, as that would switch a gate off. */
export function readBranchList(value: string): string[] | undefined {
  if (/^\[\s*\]$/.test(value)) return ['!**'];
  const separator = /(?<!\\)[\s,;|]+/g;
  const patterns = linesOf(value)
    .flatMap((line) => split(/^(['"])[^'"]*\1$/.test(line) ? unquote(line) : line, separator))
    .filter((item) => item !== '' && item !== '-')
    .map((item) => unquote(item).replace(/^(!?)refs\/heads\//, '$1'));
  const isBranch = (glob: string): boolean =>
    isValidGlob(glob) && !NO_BRANCH.test(glob) && !/\s/.test(glob) && depths(glob).at(-1) === 0;
  return patterns.every((pattern) => isBranch(pattern.replace(/^!/, ''))) ? patterns : undefined;
}
