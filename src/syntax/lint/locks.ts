import { LOCKED, lockStates, reach, UNLOCKED } from '../../program/control-flow.js';
import type { Thread, Transition } from '../../program/program.js';
import type { Finding } from './finding.js';

const isLock = ({ instruction }: Transition): boolean => instruction.kind === 'lock';
const isUnlock = ({ instruction }: Transition): boolean => instruction.kind === 'unlock';

export function* unbalancedLocks(thread: Thread): Generator<Finding> {
  const brackets = thread.transitions.filter((transition) => isLock(transition) || isUnlock(transition));
  if (brackets.length === 0) return;
  const states = lockStates(thread);
  const leaks = leakingLabels(thread, brackets);
  for (const transition of brackets) {
    const { from, to, span: range } = transition;
    if (isUnlock(transition)) {
      if (!(states[from] & UNLOCKED)) continue;
      yield {
        range,
        code: 'unlock-without-lock',
        message: "Some path reaches this 'unlock' with no 'lock' before it, and blocks here for ever.",
      };
    } else if (states[from] & UNLOCKED && leaks[to]) {
      yield {
        range,
        code: 'lock-never-unlocked',
        message:
          "Some path from this lock never reaches an 'unlock', and what it does on that path has no effect.",
      };
    } else if (states[from] === LOCKED) {
      yield {
        range,
        code: 'lock-never-unlocked',
        message: 'The thread holds the lock already, so it blocks here for ever.',
      };
    }
  }
}

/** The labels from which a thread that holds the lock can get to where no `unlock` is within reach. */
function leakingLabels(thread: Thread, brackets: readonly Transition[]): Uint8Array {
  const inside = (transition: Transition): boolean => !isLock(transition) && !isUnlock(transition);
  const canUnlock = reach(
    thread,
    'backward',
    brackets.filter(isUnlock).map(({ from }) => from),
    inside,
  );
  return reach(
    thread,
    'backward',
    [...thread.labels.keys()].filter((label) => !canUnlock[label]),
    inside,
  );
}
