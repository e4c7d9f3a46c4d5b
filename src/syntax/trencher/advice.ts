import type { Mismatch } from '../grammar/mismatch.js';
import { didYouMean } from '../nearest.js';

export { default as recipe } from './trencher.recipe.generated.js';

export function advise({ found, expected }: Mismatch): string {
  if (/^(program|x86|x86_64)$/i.test(found)) {
    return "A file whose name ends in neither .tso nor .litmus is read in Trencher's format.";
  }
  const keywords = expected.filter((word) => word.startsWith("'")).map((word) => word.slice(1, -1));
  return didYouMean(found, keywords).trim();
}
