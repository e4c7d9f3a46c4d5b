import { renameFields, type Meaning } from '../reductions/renaming.js';
import { Asymmetry } from '../reductions/swap.js';
import type { Symmetry } from '../reductions/symmetry.js';
import type { StateSpace } from '../state-space.js';
import type { Rest } from './rest.js';

/** `finally` is tried on every permutation of a state at rest, up to so many. */
const MOST_IMAGES = 5040;

/** `finally` may name one thread's cells, so this throws unless it holds in each state that `space.current` stands for. */
export function judgeImages(space: StateSpace, meaning: Meaning, symmetry: Symmetry, rest: Rest): void {
  const { layout, compiled } = space;
  if (!compiled.program.finally?.length) return;
  symmetry.catchUp();
  space.requireCells();
  const judged = compiled.cells.addresses.map((_, cell) => layout.memory(cell));
  const images = new Map([['', space.current]]);
  for (const state of images.values()) {
    for (const swap of symmetry.swaps) {
      if (swap === undefined) continue;
      const image = new Int32Array(layout.words);
      renameFields(space, meaning, judged, swap, state, image);
      if (images.has(image.join())) continue;
      if (images.size > MOST_IMAGES || rest.breaksFinally(image)) throw new Asymmetry();
      images.set(image.join(), image);
      compiled.meter.tick(judged.length);
    }
  }
}
