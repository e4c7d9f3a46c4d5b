import { modelPaths } from '../fences/costs/beside.js';
import { fixedStart, globMatcher, type Matcher } from './glob.js';

/** One pattern, since on a gate each must match something. */
export const ALL_MODELS = '**/*.{tso,tso.c}';

/** As in a workflow's `paths`, the last pattern that matches one of a name's spellings decides. */
function matcher(
  patterns: readonly string[],
  expand: (glob: string, excludes: boolean) => string[],
): (...spellings: string[]) => boolean {
  const rules = patterns.flatMap((pattern) => {
    const excludes = pattern.startsWith('!');
    const globs = expand(pattern.slice(+excludes), excludes);
    return globs.map((glob) => ({ excludes, matches: globMatcher(glob, excludes) }));
  });
  return (...spellings) => rules.findLast(({ matches }) => spellings.some(matches))?.excludes === false;
}

export function branchMatcher(patterns: readonly string[]): Matcher {
  // `origin/main` is how a clone shows `main`, but it could also be a branch's own name.
  const matches = matcher(patterns, (glob) => [glob, glob.replace(/^origin\/(?=.)/, '')]);
  return (branch) => matches(branch);
}

/** From the top of the checkout, which is itself the empty path. */
function plainPath(glob: string): string {
  return glob.replace(/^(\.?\/)+|\/+$|^\.$/g, '');
}

/** As on the command line, a folder stands for its `.tso` and `.tso.c` files, `.TSO` is `.tso`, and a cost map is never a model. */
export function modelMatcher(patterns: readonly string[]): Matcher {
  const matches = matcher(patterns, (glob, excludes) => {
    const path = plainPath(glob);
    const inside = excludes ? '**' : ALL_MODELS;
    return path === '' || path === '.' ? [inside] : [path, `${path}/${inside}`];
  });
  return (path) =>
    modelPaths(path).length === 0 &&
    matches(
      path,
      path.replace(/(?:\.tso)?\.[^./]+$/i, (extension) => extension.toLowerCase()),
    );
}

/** Whether the patterns reach into a folder that we cannot look into. When in doubt, they do. */
export function mayHoldModels(patterns: readonly string[], folder: string): boolean {
  const decisive = patterns.findLast((pattern) => {
    if (pattern.startsWith('!')) return !modelMatcher(['**', pattern])(`${folder}/any/file`);
    const start = fixedStart(plainPath(pattern));
    return `${folder}/`.startsWith(start) || start.startsWith(`${folder}/`);
  });
  return decisive !== undefined && !decisive.startsWith('!');
}
