import type { Attacker } from '../builtin/compiled-program.js';
import { CLOSING, PHASE, SEQUENTIAL } from '../builtin/layout.js';
import { ThreadStates } from '../builtin/properties/thread-states.js';
import { shareCriticalName, TsoSteps } from '../builtin/properties/tso-steps.js';
import type { StateSpace } from '../builtin/state-space.js';
import { Attackers, Successors } from '../builtin/successors.js';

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

/** The program itself under SC, where the goal is an `expect` or a `critical` that fails. */
export function propertyRules(space: StateSpace): MakeRules {
  const { roles, automata, meter } = space.compiled;
  const states = roles.map(() => new ThreadStates({ repeats: 0, folds: false }, meter));
  return (emit) => {
    const fail = (): void => {
      space.copy();
      emit(true);
    };
    const steps = new TsoSteps(space, states, { step: () => emit(false), fail });
    return {
      own: () => true,
      step: (slot) => steps.thread(slot),
      isCrowded: (threads) =>
        shareCriticalName(
          threads.map(
            ({ slot, local }) =>
              steps.flows[space.slotRoles[slot]].critical[automata[space.slotRoles[slot]].labels[local]],
          ),
        ),
    };
  };
}
