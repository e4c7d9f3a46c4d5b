// People copy patterns both from a workflow's `on:` and from shells, and the two dialects differ.
import picomatch from 'picomatch';

export type Matcher = (name: string) => boolean;

// Without the `s` flag, a line break in a folder's name would hide its models from `**`.
const OPTIONS = { dot: true, flags: 's', nonegate: true, strictSlashes: true };

const TOKEN = /\\.|\*\*+\/?|\[(?:[a-z\d](?:-[a-z\d])?)+\]|\{[^{}]*,[^{}]*\}|./gis;

function translate(glob: string): string {
  const tokens = glob.match(TOKEN) ?? [];
  const pieces: string[] = [];
  for (const token of tokens) {
    if (token.startsWith('**')) pieces.push(token.endsWith('/') ? '(?:.*/)?' : '.*');
    else if (token === '*') pieces.push('[^/]*');
    else if (/^[?+]$/.test(token) && pieces.length > 0) pieces.push(`(?:${pieces.pop()})${token}`);
    else if (/^\[./.test(token)) pieces.push(token);
    else if (/^\{./s.test(token))
      pieces.push(`(?:${token.slice(1, -1).split(',').map(translate).join('|')})`);
    else pieces.push(token.slice(-1).replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  }
  return pieces.join('');
}

/** GitHub's reading, with `{a,b}` added: `**` crosses `/` anywhere, and `?` and `+` repeat what is before them. */
function githubFilter(glob: string): RegExp {
  return new RegExp(`^${translate(glob)}$`, 's');
}

export function isValidGlob(glob: string): boolean {
  try {
    githubFilter(glob);
    return glob !== '';
  } catch {
    return false;
  }
}

/** Where the dialects differ, more is checked: either one's reading includes, but a `?` or `+` excludes as in a shell. */
export function globMatcher(glob: string, excludes: boolean): Matcher {
  const asInShell = picomatch(glob, OPTIONS);
  if (excludes && /[?+]/.test(glob)) return (name) => asInShell(name);
  const filter = githubFilter(glob);
  return (name) => filter.test(name) || asInShell(name);
}

/** What every path that the glob matches starts with. */
export function fixedStart(glob: string): string {
  return glob.replace(/(?:.?[?+@!]|[*[{(\\]).*/s, '');
}
