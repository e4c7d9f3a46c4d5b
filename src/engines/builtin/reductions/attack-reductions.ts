import { AttackMeaning } from '../attack-meaning.js';
import type { Attackers } from '../attackers.js';
import { FIRST_SLOT } from '../layout.js';
import type { Hop } from '../schedule-builder.js';
import type { StateSpace } from '../state-space.js';
import { NO_SLOT } from '../successors.js';
import { CalmRun } from './calm-run.js';
import { Reduction, renameParts, withRenamings, type Equivalences } from './reduction.js';

/** The reductions as they apply to the states of the instrumented program. */
export class AttackReductions {
  /** For the states in which no attacker delays. */
  readonly ofHelpers: Reduction;
  readonly run?: CalmRun;

  constructor(
    private readonly space: StateSpace,
    private readonly equivalences: Equivalences,
  ) {
    this.ofHelpers = new Reduction(space, equivalences, new AttackMeaning(space));
    this.run = equivalences.races && new CalmRun(space, equivalences.races, equivalences.symmetry);
  }

  /** For the states in which one of these delays. */
  of(attackers: Attackers): Reduction {
    const { space, equivalences } = this;
    equivalences.symmetry?.adopt(attackers.all);
    return new Reduction(space, equivalences, new AttackMeaning(space, attackers));
  }

  /** Call before believing that a search has ended. */
  verify(): void {
    this.equivalences.symmetry?.catchUp();
  }

  /** A stored path with its permutations undone, so that the role `attacker` delays. */
  inOwnNames(hops: readonly Hop[], attacker: number): readonly Hop[] {
    const { space } = this;
    const { symmetry } = this.equivalences;
    if (symmetry === undefined) return hops;
    const found = withRenamings(hops, symmetry).flatMap(([{ kind, slot }, renaming]) =>
      kind === 'first-store' ? [renaming.role(space.slotRoles[slot])] : [],
    )[0];
    const first = symmetry.threads.map((role) =>
      symmetry.threads.indexOf(role === found ? attacker : role === attacker ? found : role),
    );
    const meaning = new AttackMeaning(space);
    return withRenamings(hops, symmetry, first).map(([hop, renaming]) => {
      const parts = renameParts(hop.parts, renaming);
      if (hop.slot === NO_SLOT) return { ...hop, parts };
      const [field, held] = meaning.rename(FIRST_SLOT + hop.slot, hop.held, renaming);
      return { ...hop, slot: field - FIRST_SLOT, held, parts };
    });
  }
}
