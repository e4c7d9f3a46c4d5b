import { AT_EPILOGUE, IN_EPILOGUE } from '../../../program/epilogue.js';
import type { StateSpace } from '../state-space.js';
import { renameField, type Meaning } from './renaming.js';
import { Asymmetry } from './swap.js';
import type { Symmetry } from './symmetry.js';

/** States at the start of the epilogue. With more, it is worth trying whether the epilogue is symmetric itself. */
const MOST_IMAGES = 5040;

export class TooManyImages extends Error {}

/**
 * The epilogue may tell the threads apart, as by reading their results in turn. So where it begins, a state is unfolded
 * into all those that it stands for, and from there on each stands only for itself.
 */
export class Unfolding {
  private readonly slot: number;
  private images = 0;

  /** `stages` is by label of `main`. */
  constructor(
    private readonly space: StateSpace,
    private readonly symmetry: Symmetry,
    private readonly meaning: Meaning,
    private readonly stages: Uint8Array,
  ) {
    const { slotRoles, compiled } = space;
    this.slot = slotRoles.findIndex(
      (role) => compiled.roles[role].members[0].thread === compiled.program.main,
    );
  }

  /** Whether `space.next`, which follows from `space.current`, must stay as it is. */
  keepsNext(): boolean {
    const { current, next } = this.space;
    const label = this.meaning.label(current, this.slot);
    if (label < 0 || this.stages[label]) return true;
    // It would be permuted, and never unfolded.
    if (this.stageIn(next) === IN_EPILOGUE) throw new Asymmetry();
    return false;
  }

  /** If the epilogue begins in `space.current`, builds its image under each swap in `space.next`, and says how that moved the threads. */
  unfold(visit: (moved: number[]) => void): void {
    const { space, symmetry, meaning } = this;
    if (this.stageIn(space.current) !== AT_EPILOGUE) return;
    symmetry.catchUp();
    space.requireCells();
    const { layout, current, next } = space;
    symmetry.swaps.forEach((swap, at) => {
      if (swap === undefined) return;
      next.fill(0);
      for (const field of layout.fieldsIn(current)) {
        const value = layout.get(current, field);
        if (value !== 0) layout.set(next, ...renameField(space, meaning, [field, value], swap));
      }
      visit(symmetry.threads.map((_, each) => (each === at ? at + 1 : each === at + 1 ? at : each)));
    });
  }

  /** Call for each image that is new. */
  countImage(): void {
    if (++this.images > MOST_IMAGES) throw new TooManyImages();
  }

  private stageIn(state: Int32Array): number {
    const label = this.meaning.label(state, this.slot);
    return label < 0 ? 0 : this.stages[label];
  }
}
