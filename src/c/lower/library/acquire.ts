import type { Expression } from '../../../program/expression.js';
import { conditional, constant, equals, ONE, ZERO } from '../terms.js';
import { ERRORS, type LibraryCall } from './model.js';

/** What a thread does if it cannot have a lock at once. A time-out may come at any moment. */
export type Patience = 'waits' | 'tries' | 'times-out';

export function patienceOf(name: string): Patience {
  return name.includes('try') ? 'tries' : /timed|clock/.test(name) ? 'times-out' : 'waits';
}

/**
 * Runs `take` in a locked section in which `look` finds the lock free. Gives 0, or the error. The GNU C library
 * looks before it tries, so a try that fails may be no fence.
 */
export function acquire(
  { code }: LibraryCall,
  patience: Patience,
  look: () => Expression,
  take: () => void,
): Expression {
  const error = code.variable(ZERO);
  if (patience === 'waits') code.waitUntil(look, take);
  else {
    // A wait that may time out whenever the lock is taken has the outcomes of one try.
    const refuse = (): void =>
      code.set(error, constant(patience === 'tries' ? ERRORS.EBUSY : ERRORS.ETIMEDOUT));
    const attempt = (): void => code.locked(() => code.when(look(), take, refuse));
    code.when(patience === 'tries' ? look() : ONE, attempt, refuse);
  }
  return error;
}

const C11_STATUS = { busy: 1, error: 2, timedOut: 4 };

/** An error of POSIX as the function reports it, which may be one of C11. */
export function statusOf({ name }: LibraryCall, error: Expression): Expression {
  if (name.startsWith('pthread_')) return error;
  const other = conditional(
    equals(error, ERRORS.EBUSY),
    constant(C11_STATUS.busy),
    constant(C11_STATUS.error),
  );
  return conditional(
    error,
    conditional(equals(error, ERRORS.ETIMEDOUT), constant(C11_STATUS.timedOut), other),
    ZERO,
  );
}
