import type { Expression } from '../../../program/expression.js';
import { binary, conditional, constant, not, ONE, plus, ZERO } from '../terms.js';
import { patienceOf, statusOf } from './acquire.js';
import { ERRORS, nothing, SYNTHETIC, type Caller, type Model, type Models } from './model.js';
import { lockMutex, unlockMutex } from './mutexes.js';
import { Waiters } from './waiters.js';

// A condition variable and a barrier both start with their waiters.
const BARRIER_SIZE = 8;
const BARRIER_ARRIVED = 12;
const VISITORS = 16;
const SERIAL_THREAD = -1;

const DESTROYING = ['pthread_cond_destroy', 'cnd_destroy', 'pthread_barrier_destroy'];

/** Visitors are counted only in a program that may ask for them. */
function waitersOf(call: Caller, object: Expression): Waiters {
  const isAsked = DESTROYING.some((name) => call.thread.unit.module.hasFunction(name));
  return new Waiters(call, object, isAsked ? plus(object, VISITORS) : undefined);
}

const wait: Model = (call, condition, mutex) => {
  const { code, name } = call;
  const waiters = waitersOf(call, condition);
  const error = code.variable(ZERO);
  code.locked(() => {
    code.set(error, unlockMutex(call, mutex));
    code.when(not(error), () => waiters.enlist());
  }, SYNTHETIC);
  code.when(not(error), () => {
    waiters.sleep(true, patienceOf(name) === 'waits' ? ZERO : ONE, error);
    lockMutex(call, mutex, 'waits');
  });
  return statusOf(call, error);
};

const waitAtBarrier: Model = (call, barrier) => {
  const { code } = call;
  const waiters = waitersOf(call, barrier);
  const counter = plus(barrier, BARRIER_ARRIVED);
  const isLast = code.locked(() => {
    const arrived = plus(code.load(counter, 4, SYNTHETIC), 1);
    const isFull = binary('==', arrived, code.load(plus(barrier, BARRIER_SIZE), 4, SYNTHETIC));
    code.store(counter, 4, conditional(isFull, ZERO, arrived), SYNTHETIC);
    code.when(
      isFull,
      () => waiters.wakeAll(),
      () => waiters.enlist(),
    );
    return isFull;
  }, SYNTHETIC);
  code.when(not(isLast), () => waiters.sleep(false));
  return conditional(isLast, constant(SERIAL_THREAD), ZERO);
};

/** With nobody waiting, the GNU C library returns after a load, and is no fence. */
function notifying(wake: (waiters: Waiters) => unknown): Model {
  return (call, condition) => {
    const { code } = call;
    const waiters = waitersOf(call, condition);
    code.when(waiters.look(), () => code.locked(() => wake(waiters), SYNTHETIC));
  };
}

export const CONDITIONS: Models = {
  'pthread_cond_init cnd_init': (call, condition) => waitersOf(call, condition).initialize(),
  'pthread_cond_broadcast cnd_broadcast': notifying((waiters) => waiters.wakeAll()),
  'pthread_cond_signal cnd_signal': notifying((waiters) => waiters.wake(ONE)),
  'pthread_cond_wait pthread_cond_timedwait pthread_cond_clockwait cnd_wait cnd_timedwait': wait,
  // As in the GNU C library, so the object may be freed at once, and a sleeper that nobody wakes holds this up for ever.
  [DESTROYING.join(' ')]: (call, object) => waitersOf(call, object).awaitDeparture(),
  pthread_barrier_init(call, barrier, _attributes, size) {
    const { code } = call;
    waitersOf(call, barrier).initialize();
    code.store(plus(barrier, BARRIER_SIZE), 4, size, SYNTHETIC);
    code.store(plus(barrier, BARRIER_ARRIVED), 4, ZERO, SYNTHETIC);
    return conditional(size, ZERO, constant(ERRORS.EINVAL));
  },
  pthread_barrier_wait: waitAtBarrier,
  'pthread_condattr_init pthread_condattr_destroy pthread_condattr_setclock pthread_condattr_setpshared':
    nothing,
  'pthread_barrierattr_init pthread_barrierattr_destroy pthread_barrierattr_setpshared': nothing,
};
