/** The most that a coverage profile may hold, also once it is unpacked. Other cost maps have the limit of models. */
export const PROFILE_BYTES = 64 * 2 ** 20;

const COST_MAP_ENDING = /\.costs\.(json|csv|info)$/;

/**
 * Where the cost map of a model may lie, in order of preference: `NAME.ext` has `NAME.costs.json` or `.csv`.
 * A harness may also have `NAME.costs.info`, and the NAME of `ring.tso.c` is `ring.tso` or else `ring`.
 */
export function costMapPaths(modelPath: string): string[] {
  // A dot that opens a file's name, as in `.model`, starts no extension.
  const name = modelPath.replace(/(?<=[^/\\])\.[^./\\]*$/, '');
  if (!/\.c$/i.test(modelPath)) return [`${name}.costs.json`, `${name}.costs.csv`];
  const names = new Set([name, name.replace(/(?<=[^/\\])\.tso$/i, '')]);
  return [...names].flatMap((each) => ['json', 'csv', 'info'].map((ending) => `${each}.costs.${ending}`));
}

/** The other way round: the `.tso` model and the `.tso.c` harness that would look here for their cost map. */
export function modelPaths(costMapPath: string): string[] {
  const name = costMapPath.replace(COST_MAP_ENDING, '');
  const harness = /\.tso$/i.test(name) ? `${name}.c` : `${name}.tso.c`;
  return [`${name}.tso`, harness].filter((model) => costMapPaths(model).includes(costMapPath));
}
