import type { Reading } from '../../program/diagnostic.js';
import type { Lines, Range } from '../lines.js';
import type { Model } from '../model.js';
import { Problems } from '../problems.js';

/** The model that `read` gives, with the waivers among the comments. Most texts have none, and need not load the code for them. */
export async function readWaived(
  lines: Lines,
  comments: () => Range[],
  read: (problems: Problems) => Model,
): Promise<Reading<Model>> {
  if (!/tso[-_ ]?lint/i.test(lines.text)) return Problems.collect(lines, read);
  const { withWaivers } = await import('./attach.js');
  return Problems.collect(lines, (problems) => withWaivers(read(problems), comments(), problems));
}
