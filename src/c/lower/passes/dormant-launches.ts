import { expandSteps } from '../builder.js';
import { copyOf, stepsOf, type Flow } from '../flow.js';
import type { MemoryObject } from '../memory/address-space.js';
import type { Image } from '../memory/image.js';
import { Sharing, type FoldedLoad } from './sharing.js';
import { simplify } from './simplify.js';

const ROUNDS = 4;

function startsThreads(flow: Flow): boolean {
  return stepsOf(flow).some(({ kind }) => kind === 'reserve');
}

/** Takes cells to stay as they are, and sees whether the code that can then run stores to none of them. */
function areDormant(
  starters: readonly Flow[],
  others: readonly Flow[],
  image: Image,
  exposed: readonly MemoryObject[],
): boolean {
  let folded: FoldedLoad[] = [];
  let sharing = new Sharing(others, image.space, exposed, folded);
  for (let round = 0; round < ROUNDS; round++) {
    const pruned = starters.map(copyOf);
    for (const flow of pruned) simplify(flow, sharing.fixedCells(image, flow));
    if (pruned.some(startsThreads)) return false;
    const assumed = folded;
    sharing = new Sharing([...others, ...pruned], image.space, exposed, (folded = []));
    if (!assumed.some((load) => sharing.isStoredTo(load))) return true;
  }
  return false;
}

/**
 * A library may have code that starts a helper thread, which starts further ones, although the harness never asks for
 * any. If no execution gets to any of the starts that are left, this cuts them off before their threads are expanded.
 */
export function dropDormantLaunches(
  flows: readonly Flow[],
  image: Image,
  exposed: readonly MemoryObject[],
): void {
  const starters = flows.filter(startsThreads);
  const others = flows.filter((flow) => !starters.includes(flow));
  if (starters.length === 0 || !areDormant(starters, others, image, exposed)) return;
  for (const flow of starters)
    expandSteps(flow, ({ kind }) =>
      kind === 'reserve'
        ? (code) => code.fail('unsupported', 'This start of a thread cannot be modelled.')
        : undefined,
    );
}
