/** Where the cost map of a model may lie, in order of preference: `NAME.ext` has `NAME.costs.json` or `.csv`. */
export function costMapPaths(modelPath: string): string[] {
  // A dot that opens a file's name, as in `.model`, starts no extension.
  const name = modelPath.replace(/(?<=[^/\\])\.[^./\\]*$/, '');
  return [`${name}.costs.json`, `${name}.costs.csv`];
}
