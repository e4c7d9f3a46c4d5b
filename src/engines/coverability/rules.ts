import { Attackers } from '../builtin/attackers.js';
import type { Attacker } from '../builtin/compiled-program.js';
import { CLOSING, PHASE, SEQUENTIAL } from '../builtin/layout.js';
import type { StateSpace } from '../builtin/state-space.js';
import { Successors } from '../builtin/successors.js';

/** The steps from `space.current` that a net is built from. */
export interface Rules {
  /** Takes the steps that belong to no slot, and tells whether the threads in slots may move. */
  own(): boolean;
  step(slot: number): void;
  isCrowded?(threads: readonly { readonly slot: number; readonly local: number }[]): boolean;
}

/** Is given what to call whenever `space.next` holds a successor. */
export type MakeRules = (emit: (isGoal: boolean) => void) => Rules;

/** The instrumented program. */
export function attackRules(space: StateSpace, attacker: Attacker): MakeRules {
  const attackers = new Attackers([attacker]);
  const phase = (): number => space.layout.get(space.current, PHASE);
  return (emit) => {
    const successors: Successors = new Successors(space, () => emit(successors.isGoal()));
    return {
      own: () => phase() === SEQUENTIAL || phase() === CLOSING || successors.delay(attackers),
      step(slot) {
        successors.helper(slot);
        if (phase() === SEQUENTIAL) successors.startDelaying(attackers, slot);
      },
    };
  };
}
