import { shareCriticalName } from '../builtin/properties/flow.js';
import { ThreadStates } from '../builtin/properties/thread-states.js';
import { TsoSteps } from '../builtin/properties/tso-steps.js';
import type { StateSpace } from '../builtin/state-space.js';
import type { MakeRules } from './rules.js';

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
