import type { Expression } from '../../../program/expression.js';
import { POINTER, VOID } from '../../ir/types.js';
import { C_LIMITS } from '../limits.js';
import { binary, constant, equals, plus, ZERO } from '../terms.js';
import { callPointer } from '../translate/calls.js';
import { scalar } from '../translate/datum.js';
import type { ThreadContext } from '../translate/context.js';
import { SYNTHETIC, type Models } from './model.js';

const VALUES = 'specific values';
/** POSIX's `PTHREAD_DESTRUCTOR_ITERATIONS`. */
const DESTRUCTOR_ROUNDS = 4;

function entry(table: Expression, key: Expression): Expression {
  return binary('+', table, binary('*', key, constant(8)));
}

function valueAt(thread: ThreadContext, key: Expression): Expression {
  return entry(thread.libraryLocal(VALUES, 8 * C_LIMITS.keys), key);
}

function destructorAt({ unit }: ThreadContext, key: Expression): Expression {
  return entry(constant(unit.internal('the destructors of keys', 8 * C_LIMITS.keys).address), key);
}

export function runKeyDestructors(thread: ThreadContext): void {
  const { code } = thread;
  if (!thread.threadLocals.has(VALUES)) return;
  const turn = code.variable(ZERO);
  code.while(binary('<', turn, constant(DESTRUCTOR_ROUNDS * C_LIMITS.keys)), () => {
    const key = code.keep(binary('%', turn, constant(C_LIMITS.keys)));
    const value = code.load(valueAt(thread, key), 8, SYNTHETIC);
    code.when(value, () => {
      code.store(valueAt(thread, key), 8, ZERO, SYNTHETIC);
      const destructor = code.load(destructorAt(thread, key), 8, SYNTHETIC);
      code.when(destructor, () =>
        callPointer(thread, scalar(POINTER, destructor), { args: [scalar(POINTER, value)], type: VOID }),
      );
    });
    code.set(turn, plus(turn, 1));
  });
}

export const KEYS: Models = {
  'pthread_key_create tss_create'({ code, thread }, target, destructor) {
    const count = constant(thread.unit.internal('the number of keys', 4).address);
    code.locked(() => {
      const key = code.load(count, 4, SYNTHETIC);
      code.failIf(
        equals(key, C_LIMITS.keys),
        'unsupported',
        `More than ${C_LIMITS.keys} keys cannot be modelled.`,
      );
      code.store(count, 4, plus(key, 1), SYNTHETIC);
      code.store(destructorAt(thread, key), 8, destructor, SYNTHETIC);
      code.store(target, 4, key);
    });
  },
  'pthread_key_delete tss_delete': ({ code, thread }, key) =>
    code.store(destructorAt(thread, key), 8, ZERO, SYNTHETIC),
  'pthread_getspecific tss_get': ({ code, thread }, key) => code.load(valueAt(thread, key), 8, SYNTHETIC),
  'pthread_setspecific tss_set': ({ code, thread }, key, value) =>
    code.store(valueAt(thread, key), 8, value, SYNTHETIC),
};
