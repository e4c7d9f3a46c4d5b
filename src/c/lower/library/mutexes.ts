import type { Expression } from '../../../program/expression.js';
import { binary, conditional, constant, equals, isOneOf, not, ONE, plus, ZERO } from '../terms.js';
import { acquire, patienceOf, statusOf, type Patience } from './acquire.js';
import { ERRORS, nothing, SYNTHETIC, type LibraryCall, type Models } from './model.js';

// A mutex starts with a word that is 0 while it is free. Its kind lies where the GNU C library's initialisers put it.
const DEPTH = 4;
const KIND = 16;
const RECURSIVE = 1;
const ERROR_CHECKING = 2;

/** Only the kinds that need it record their owner, so that threads stay alike under an ordinary mutex. */
function inspect(
  { code, thread }: LibraryCall,
  mutex: Expression,
): Record<'kind' | 'knowsOwner' | 'mark', Expression> {
  const kind = code.load(plus(mutex, KIND), 4, SYNTHETIC);
  const knowsOwner = isOneOf(kind, [RECURSIVE, ERROR_CHECKING]);
  return { kind, knowsOwner, mark: conditional(knowsOwner, constant(thread.identity.handle), ONE) };
}

export function lockMutex(call: LibraryCall, mutex: Expression, patience: Patience): Expression {
  const { code } = call;
  let [word, kind, mark] = [ZERO, ZERO, ZERO];
  const look = (): Expression => {
    const traits = inspect(call, mutex);
    [word, kind, mark] = [code.load(mutex, 4), traits.kind, traits.mark];
    const answersOwner = patience === 'tries' ? equals(kind, RECURSIVE) : traits.knowsOwner;
    return binary('||', not(word), binary('&&', answersOwner, binary('==', word, mark)));
  };
  return acquire(call, patience, look, (error) => {
    const deepen = (): void =>
      code.store(plus(mutex, DEPTH), 4, plus(code.load(plus(mutex, DEPTH), 4, SYNTHETIC), 1), SYNTHETIC);
    code.when(
      binary('&&', isOneOf(kind, [RECURSIVE, ERROR_CHECKING]), word),
      () => code.when(equals(kind, RECURSIVE), deepen, () => code.set(error, constant(ERRORS.EDEADLK))),
      () => code.store(mutex, 4, mark),
    );
  });
}

export function unlockMutex(call: LibraryCall, mutex: Expression): Expression {
  const { code } = call;
  const error = code.variable(ZERO);
  const release = (): void => code.store(mutex, 4, ZERO);
  const leave = (): void => {
    const depth = code.load(plus(mutex, DEPTH), 4, SYNTHETIC);
    code.when(depth, () => code.store(plus(mutex, DEPTH), 4, plus(depth, -1), SYNTHETIC), release);
  };
  code.locked(() => {
    const { knowsOwner, mark } = inspect(call, mutex);
    const checkOwner = (): void =>
      code.when(binary('==', code.load(mutex, 4), mark), leave, () =>
        code.set(error, constant(ERRORS.EPERM)),
      );
    code.when(knowsOwner, checkOwner, release);
  });
  return error;
}

function initialize({ code }: LibraryCall, mutex: Expression, kind: Expression): void {
  code.locked(() => {
    code.store(mutex, 4, ZERO);
    code.store(plus(mutex, DEPTH), 4, ZERO, SYNTHETIC);
    code.store(plus(mutex, KIND), 4, kind, SYNTHETIC);
  });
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
    code.locked(() => conditional(code.load(mutex, 4), constant(ERRORS.EBUSY), ZERO)),
  'pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock mtx_lock mtx_trylock mtx_timedlock':
    (call, mutex) => statusOf(call, lockMutex(call, mutex, patienceOf(call.name))),
  'pthread_mutex_unlock mtx_unlock': (call, mutex) => statusOf(call, unlockMutex(call, mutex)),
  pthread_mutexattr_init: ({ code }, attributes) => code.store(attributes, 4, ZERO, SYNTHETIC),
  pthread_mutexattr_settype: ({ code }, attributes, kind) => code.store(attributes, 4, kind, SYNTHETIC),
  pthread_mutexattr_gettype: ({ code }, attributes, target) =>
    code.store(target, 4, code.load(attributes, 4, SYNTHETIC)),
  'pthread_mutexattr_destroy pthread_mutexattr_setpshared pthread_mutexattr_setprotocol': nothing,
};
