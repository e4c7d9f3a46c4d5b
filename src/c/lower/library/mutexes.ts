import type { Expression } from '../../../program/expression.js';
import { binary, conditional, constant, equals, isOneOf, not, ONE, plus, ZERO } from '../terms.js';
import { acquire, patienceOf, statusOf, type Patience } from './acquire.js';
import { ERRORS, nothing, SYNTHETIC, type LibraryCall, type Models } from './model.js';

// A mutex starts with a word that is 0 while it is free. Its kind lies where the GNU C library's initialisers put it.
const DEPTH = 4;
const KIND = 16;
const RECURSIVE = 1;
const ERROR_CHECKING = 2;

/**
 * Runs `owned` if the mutex is of a kind that knows its owner, and that is this thread, and else `otherwise`. Telling
 * that is no fence. Only those kinds get their owner's `mark`, so that threads stay alike under an ordinary mutex.
 */
function byOwner(
  { code, thread }: LibraryCall,
  mutex: Expression,
  owned: (kind: Expression) => void,
  otherwise: (knowsOwner: Expression, mark: Expression) => void,
): void {
  const handle = constant(thread.identity.handle);
  const kind = code.load(plus(mutex, KIND), 4, SYNTHETIC);
  const knowsOwner = isOneOf(kind, [RECURSIVE, ERROR_CHECKING]);
  const isOwner = code.variable(ZERO);
  code.when(knowsOwner, () => code.set(isOwner, binary('==', code.load(mutex, 4), handle)));
  code.when(
    isOwner,
    () => owned(kind),
    () => otherwise(knowsOwner, conditional(knowsOwner, handle, ONE)),
  );
}

function depthOf({ code }: LibraryCall, mutex: Expression): Expression {
  return code.load(plus(mutex, DEPTH), 4, SYNTHETIC);
}

function setDepth({ code }: LibraryCall, mutex: Expression, depth: Expression): void {
  code.store(plus(mutex, DEPTH), 4, depth, SYNTHETIC);
}

export function lockMutex(call: LibraryCall, mutex: Expression, patience: Patience): Expression {
  const { code } = call;
  const error = code.variable(ZERO);
  const again = (kind: Expression): void =>
    code.when(
      equals(kind, RECURSIVE),
      () => setDepth(call, mutex, plus(depthOf(call, mutex), 1)),
      () => code.set(error, constant(patience === 'tries' ? ERRORS.EBUSY : ERRORS.EDEADLK)),
    );
  const isFree = (): Expression => not(code.load(mutex, 4));
  byOwner(call, mutex, again, (_, mark) =>
    code.set(
      error,
      acquire(call, patience, isFree, () => code.store(mutex, 4, mark)),
    ),
  );
  return error;
}

export function unlockMutex(call: LibraryCall, mutex: Expression): Expression {
  const { code } = call;
  const error = code.variable(ZERO);
  const release = (): void => code.locked(() => code.store(mutex, 4, ZERO));
  const leave = (): void => {
    const depth = depthOf(call, mutex);
    code.when(depth, () => setDepth(call, mutex, plus(depth, -1)), release);
  };
  byOwner(call, mutex, leave, (knowsOwner) =>
    code.when(knowsOwner, () => code.set(error, constant(ERRORS.EPERM)), release),
  );
  return error;
}

function initialize(call: LibraryCall, mutex: Expression, kind: Expression): void {
  call.code.store(mutex, 4, ZERO);
  setDepth(call, mutex, ZERO);
  call.code.store(plus(mutex, KIND), 4, kind, SYNTHETIC);
}

export const MUTEXES: Models = {
  pthread_mutex_init(call, mutex, attributes) {
    const { code } = call;
    const kind = code.variable(ZERO);
    code.when(attributes, () => code.set(kind, code.load(attributes, 4, SYNTHETIC)));
    initialize(call, mutex, kind);
  },
  mtx_init: (call, mutex, type) => initialize(call, mutex, binary('&', type, constant(RECURSIVE))),
  'pthread_mutex_destroy mtx_destroy': ({ code }, mutex) =>
    conditional(code.load(mutex, 4), constant(ERRORS.EBUSY), ZERO),
  'pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock mtx_lock mtx_trylock mtx_timedlock':
    (call, mutex) => statusOf(call, lockMutex(call, mutex, patienceOf(call.name))),
  'pthread_mutex_unlock mtx_unlock': (call, mutex) => statusOf(call, unlockMutex(call, mutex)),
  pthread_mutexattr_init: ({ code }, attributes) => code.store(attributes, 4, ZERO, SYNTHETIC),
  pthread_mutexattr_settype: ({ code }, attributes, kind) => code.store(attributes, 4, kind, SYNTHETIC),
  pthread_mutexattr_gettype: ({ code }, attributes, target) =>
    code.store(target, 4, code.load(attributes, 4, SYNTHETIC)),
  'pthread_mutexattr_destroy pthread_mutexattr_setpshared pthread_mutexattr_setprotocol': nothing,
};
