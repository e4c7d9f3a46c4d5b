import type { Expression } from '../../../program/expression.js';
import { POINTER } from '../../ir/types.js';
import { binary, constant, equals, plus, unary, valueOf, ZERO } from '../terms.js';
import { callPointer } from '../translate/calls.js';
import { VOID } from '../../ir/types.js';
import { nothing, SYNTHETIC, type LibraryCall, type Model, type Models } from './model.js';

const ONCE = { running: 1, done: 2 };

function create({ code, args }: LibraryCall, routine: Expression, argument: Expression): void {
  const creation = { ...code.origin };
  const handle = code.compute({ kind: 'reserve', creation });
  code.store(args[0].terms[0], POINTER.size, handle, { view: args[0].view });
  code.emit({ kind: 'spawn', creation }, [routine, argument]);
}

function join(bytes: number): Model {
  return ({ code, args }, handle, target) => {
    if (valueOf(target) === 0) return code.emit({ kind: 'join' }, [handle]);
    const result = unary('signed', code.compute({ kind: 'join' }, [handle]), 8 * bytes);
    code.when(target, () => code.store(target, bytes, result, { view: args[1].view }));
  };
}

/** Once it is done, a call only loads, and is no fence. */
const once: Model = ({ code, thread, args }, flag) => {
  code.when(binary('!=', code.load(flag, 4), constant(ONCE.done)), () => {
    const state = code.variable(ZERO);
    code.waitUntil(
      () => {
        code.set(state, code.load(flag, 4));
        return binary('!=', state, constant(ONCE.running));
      },
      () => code.when(equals(state, 0), () => code.store(flag, 4, constant(ONCE.running))),
    );
    code.when(equals(state, 0), () => {
      callPointer(thread, args[1], { args: [], type: VOID });
      code.locked(() => code.store(flag, 4, constant(ONCE.done)));
    });
  });
};

const REGISTER_HANDLER = '__pthread_register_cancel';

/** How many handlers of `pthread_cleanup_push` are pending. Its macro runs one itself, at `pthread_cleanup_pop`. */
function countHandlers({ code, thread }: LibraryCall, change: number): Expression {
  const cell = thread.libraryLocal('the number of clean-up handlers', 4);
  const count = plus(code.load(cell, 4, SYNTHETIC), change);
  code.store(cell, 4, count, SYNTHETIC);
  return count;
}

const exit: Model = (call, result) => {
  const message = "An exit between 'pthread_cleanup_push' and 'pthread_cleanup_pop' cannot be modelled.";
  if (call.thread.unit.module.hasFunction(REGISTER_HANDLER))
    call.code.failIf(countHandlers(call, 0), 'unsupported', message);
  call.thread.exitThread(result);
};

const ATTRIBUTES =
  'init destroy setdetachstate setstacksize setguardsize setscope setinheritsched setschedpolicy setschedparam setaffinity_np';

export const THREADS: Models = {
  pthread_create: (call, _handle, _attributes, routine, argument) => create(call, routine, argument),
  thrd_create: (call, _handle, routine, argument) => create(call, routine, argument),
  pthread_join: join(8),
  thrd_join: join(4),
  'pthread_exit thrd_exit': exit,
  [REGISTER_HANDLER]: (call) => countHandlers(call, 1),
  __pthread_unregister_cancel: (call) => countHandlers(call, -1),
  // They return only once, as `longjmp` and cancellation are refused.
  'setjmp _setjmp __sigsetjmp': nothing,
  'pthread_self thrd_current gettid': ({ thread }) => constant(thread.identity.handle),
  'pthread_equal thrd_equal': (_, a, b) => binary('==', a, b),
  'pthread_once call_once': once,
  'pthread_detach thrd_detach pthread_setname_np pthread_setaffinity_np sched_setaffinity pthread_setconcurrency':
    nothing,
  [ATTRIBUTES.replace(/\w+/g, 'pthread_attr_$&')]: nothing,
};
