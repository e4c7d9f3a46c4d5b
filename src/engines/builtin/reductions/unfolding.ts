import { AT_EPILOGUE, IN_EPILOGUE } from '../../../program/epilogue.js';
import type { StateSpace } from '../state-space.js';
import { renameFields, type Meaning } from './renaming.js';
import { Asymmetry, swapped } from './swap.js';
import type { Symmetry } from './symmetry.js';

/** Work in the epilogue, in states, that is never worth a new start. */
const LITTLE_WORK = 4096;

/** The unfolded epilogue has taken more work than a new start would, so it is worth trying whether it is symmetric itself. */
export class LongEpilogue extends Error {}

/** How a search by symmetry takes the epilogue of `main`. */
export interface Epilogue {
  /** By label. */
  readonly stages: Uint8Array;
  /** Whether it may throw a `LongEpilogue`. */
  readonly mayGiveUp: boolean;
}

/**
 * The epilogue may tell the threads apart, as by reading their results in turn. So where it begins, a state is unfolded
 * into all those that it stands for, and from there on each stands only for itself.
 */
export class Unfolding {
  private readonly slot: number;
  private hasImages = false;
  /** The work in the epilogue, less that before it. */
  private excess = 0;

  constructor(
    private readonly space: StateSpace,
    private readonly symmetry: Symmetry,
    private readonly meaning: Meaning,
    private readonly epilogue: Epilogue,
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
    if (label < 0 || this.epilogue.stages[label]) return true;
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
      renameFields(space, meaning, layout.fieldsIn(current), swap, current, next.fill(0));
      this.hasImages ||= next.some((word, index) => word !== current[index]);
      visit(symmetry.threads.map((_, position) => swapped(position, at)));
    });
  }

  /** Call with the work that `space.current` has taken. */
  charge(work: number): void {
    this.excess += this.stageIn(this.space.current) ? work : -work;
    if (this.excess > LITTLE_WORK && this.hasImages && this.epilogue.mayGiveUp) throw new LongEpilogue();
  }

  private stageIn(state: Int32Array): number {
    const label = this.meaning.label(state, this.slot);
    return label < 0 ? 0 : this.epilogue.stages[label];
  }
}
