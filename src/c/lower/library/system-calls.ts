import type { Expression } from '../../../program/expression.js';
import type { Builder } from '../builder.js';
import { futexQueue } from '../memory/futex-queues.js';
import { anyOf, binary, conditional, constant, equals, isOneOf, not, ONE, unary, ZERO } from '../terms.js';
import { MAIN_HANDLE } from '../identity.js';
import { ERRORS, reportInErrno, SYNTHETIC, type Caller, type Models } from './model.js';
import { Waiters } from './waiters.js';

const SYS = { schedYield: 24, getpid: 39, gettid: 186, futex: 202, membarrier: 324 };
const FUTEX = { wait: 0, wake: 1, waitBitset: 9, wakeBitset: 10, private: 128, realTime: 256 };
/** Each expedited command is registered for by twice its number. */
const MEMBARRIER = {
  query: 0,
  global: 1,
  globalExpedited: 2,
  privateExpedited: [8, 32],
  registrations: [4, 16, 64],
  all: 127,
};

/** Gives the result of the case whose test holds. */
function dispatch(
  code: Builder,
  cases: readonly [Expression, () => Expression][],
  refusal: string,
): Expression {
  const result = code.register();
  code.choose([
    ...cases.map(([guard, run]) => ({ guard, body: () => code.set(result, run()) })),
    { guard: not(anyOf(cases.map(([guard]) => guard))), body: () => code.fail('unsupported', refusal) },
  ]);
  return result;
}

function int(term: Expression): Expression {
  return unary('signed', term, 32);
}

function futex(call: Caller, [word, operation, value, timeout, , bitset]: readonly Expression[]): Expression {
  const { code } = call;
  // A private wake does not reach those who wait without that flag, nor the other way round.
  const waiters = new Waiters(call, futexQueue(word, binary('&', operation, constant(FUTEX.private))));
  const command = binary('&', int(operation), constant(~FUTEX.private));
  const is = (plain: number, withBitset: number): Expression =>
    binary('||', equals(command, plain), binary('&&', equals(command, withBitset), equals(int(bitset), -1)));
  const wait = (): Expression => {
    const error = code.variable(ZERO);
    const refuse = (): void => code.set(error, constant(ERRORS.EAGAIN));
    code.locked(() =>
      code.when(binary('==', code.load(word, 4), int(value)), () => waiters.enlist(), refuse),
    );
    code.when(not(error), () => waiters.sleep(true, timeout, error));
    return unary('-', error);
  };
  // The kernel wakes one even when it is asked for none.
  const wake = (): Expression =>
    code.locked(() => waiters.wake(conditional(binary('>', int(value), ZERO), int(value), ONE)), SYNTHETIC);
  return dispatch(
    code,
    [
      [anyOf([is(FUTEX.wait, FUTEX.waitBitset), is(FUTEX.wait, FUTEX.waitBitset | FUTEX.realTime)]), wait],
      [is(FUTEX.wake, FUTEX.wakeBitset), wake],
    ],
    "Of the operations of 'futex', only waiting and waking with every bit of the set can be modelled.",
  );
}

function membarrier({ code, thread }: Caller, written: Expression): Expression {
  const command = int(written);
  const registered = constant(thread.unit.internal('the registrations for membarrier', 4).address);
  const barrier = (): Expression => {
    code.emit({ kind: 'membarrier' });
    return ZERO;
  };
  const expedited = (unregistered: number) => (): Expression => {
    const result = code.variable(ZERO);
    const isRegistered = binary('&', code.load(registered, 4), binary('*', command, constant(2)));
    code.when(isRegistered, barrier, () => code.set(result, constant(unregistered)));
    return result;
  };
  const register = (): Expression => {
    code.locked(() => code.store(registered, 4, binary('|', code.load(registered, 4, SYNTHETIC), command)));
    return ZERO;
  };
  return dispatch(
    code,
    [
      [equals(command, MEMBARRIER.query), () => constant(MEMBARRIER.all)],
      [equals(command, MEMBARRIER.global), barrier],
      // This one succeeds all the same, and leaves out the processes that have not registered.
      [equals(command, MEMBARRIER.globalExpedited), expedited(0)],
      [isOneOf(command, MEMBARRIER.privateExpedited), expedited(-ERRORS.EPERM)],
      [isOneOf(command, MEMBARRIER.registrations), register],
    ],
    "This command of 'membarrier' cannot be modelled.",
  );
}

/** Gives what the kernel does: a result, or an error with a minus sign. */
export function systemCall(call: Caller, [number, ...args]: readonly Expression[]): Expression {
  return dispatch(
    call.code,
    [
      [equals(number, SYS.futex), () => futex(call, args)],
      [equals(number, SYS.membarrier), () => membarrier(call, args[0])],
      [equals(number, SYS.gettid), () => constant(call.thread.identity.handle)],
      [equals(number, SYS.getpid), () => constant(MAIN_HANDLE)],
      [equals(number, SYS.schedYield), () => ZERO],
    ],
    "Of the calls that 'syscall' can make, only futex, membarrier, gettid, getpid and sched_yield can be modelled.",
  );
}

/** As the C library hands a result of the kernel on. */
function wrapped(call: Caller, result: Expression): Expression {
  const hasFailed = binary('<', result, ZERO);
  return conditional(
    hasFailed,
    reportInErrno(call, conditional(hasFailed, unary('-', result), ZERO)),
    result,
  );
}

export const SYSTEM_CALLS: Models = {
  futex: (call, ...args) => wrapped(call, futex(call, args)),
  membarrier: (call, command) => wrapped(call, membarrier(call, command)),
  getpid: () => constant(MAIN_HANDLE),
  syscall: (call, ...args) => wrapped(call, systemCall(call, args)),
};
