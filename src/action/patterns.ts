import picomatch from 'picomatch';

export type Matcher = (name: string) => boolean;

// Without the `s` flag, a line break in a folder's name would hide its models from `**`.
const OPTIONS = { dot: true, flags: 's', nonegate: true, strictSlashes: true };

/** As in a workflow's `paths`, the last pattern that matches decides. */
function matcher(
  patterns: readonly string[],
  expand: (glob: string, excludes: boolean) => string[],
): Matcher {
  const rules = patterns.map((pattern) => {
    const excludes = pattern.startsWith('!');
    return { excludes, matches: picomatch(expand(pattern.slice(+excludes), excludes), OPTIONS) };
  });
  return (name) => rules.findLast(({ matches }) => matches(name))?.excludes === false;
}

export function branchMatcher(patterns: readonly string[]): Matcher {
  return matcher(patterns, (glob) => [glob]);
}

/** The name of the model that a cost map would lie beside, without its extension; nothing for other files. */
export function costMapStem(path: string): string | undefined {
  return /^(.*)\.costs\.(?:json|csv)$/s.exec(path)?.[1];
}

/** A folder stands for its `.tso` files, as on the command line, and a cost map is never a model. */
export function modelMatcher(patterns: readonly string[]): Matcher {
  const matches = matcher(patterns, (glob, excludes) => {
    const path = glob.replace(/^(\.?\/)+|\/+$/g, '');
    const inside = excludes ? '**' : '**/*.tso';
    return path === '' || path === '.' ? [inside] : [path, `${path}/${inside}`];
  });
  return (path) => costMapStem(path) === undefined && matches(path);
}

export function unmatchedPatterns(patterns: readonly string[], models: readonly string[]): string[] {
  return patterns.filter((pattern) => !pattern.startsWith('!') && !models.some(modelMatcher([pattern])));
}
