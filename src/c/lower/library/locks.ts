import type { Expression } from '../../../program/expression.js';
import { binary, conditional, constant, equals, not, ONE, plus, ZERO } from '../terms.js';
import { acquire, patienceOf } from './acquire.js';
import { ERRORS, nothing, reportInErrno, type LibraryCall, type Model, type Models } from './model.js';

// Semaphores, spin locks and reader-writer locks are each one word. The last counts its readers.
const WRITER = constant(-1);

type Rule = (word: Expression) => Expression;

function take(call: LibraryCall, lock: Expression, isFree: Rule, taken: Rule): Expression {
  const { code, name } = call;
  let word = ZERO;
  return acquire(
    call,
    patienceOf(name),
    () => isFree((word = code.load(lock, 4))),
    () => code.store(lock, 4, taken(word)),
  );
}

function update(next: Rule): Model {
  return ({ code }, lock) => code.locked(() => code.store(lock, 4, next(code.load(lock, 4))));
}

const readers = 'rdlock tryrdlock timedrdlock clockrdlock'.replace(/\w+/g, 'pthread_rwlock_$&');

export const LOCKS: Models = {
  sem_init: ({ code }, semaphore, _shared, count) => code.store(semaphore, 4, count),
  sem_post: update((count) => binary('+', count, ONE, 32)),
  'sem_wait sem_trywait sem_timedwait sem_clockwait'(call, semaphore) {
    const error = take(
      call,
      semaphore,
      (count) => binary('>', count, ZERO),
      (count) => plus(count, -1),
    );
    return reportInErrno(call, conditional(equals(error, ERRORS.EBUSY), constant(ERRORS.EAGAIN), error));
  },
  sem_getvalue: ({ code }, semaphore, target) => code.store(target, 4, code.load(semaphore, 4)),

  pthread_rwlock_init: ({ code }, lock) => code.store(lock, 4, ZERO),
  [readers]: (call, lock) =>
    take(
      call,
      lock,
      (word) => binary('>=', word, ZERO),
      (word) => plus(word, 1),
    ),
  [readers.replaceAll('rdlock', 'wrlock')]: (call, lock) => take(call, lock, not, () => WRITER),
  pthread_rwlock_unlock: update((word) => conditional(binary('>', word, ZERO), plus(word, -1), ZERO)),

  // On x86 the GNU C library has 1 for a free spin lock, so one that is only zeroed is taken. An ordinary store releases it.
  'pthread_spin_lock pthread_spin_trylock': (call, lock) =>
    take(
      call,
      lock,
      (word) => equals(word, 1),
      () => ZERO,
    ),
  'pthread_spin_init pthread_spin_unlock': ({ code }, lock) => code.store(lock, 4, ONE),

  'sem_destroy pthread_rwlock_destroy pthread_spin_destroy': nothing,
  'pthread_rwlockattr_init pthread_rwlockattr_destroy pthread_rwlockattr_setpshared': nothing,
};
