import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import { Refusal } from '../limits.js';
import { conditional, constant, equals, not, numberOf, plus, ZERO } from '../terms.js';
import { PAGE_BYTES } from './heap.js';
import { errnoOf, nothing, type LibraryCall, type Model, type Models } from './model.js';

const SC_PAGESIZE = 30;
const PR_SET_NAME = 15;
const SIGACTION_BYTES = 152;

/** It has no effect that a thread can see, and the program must not depend on its result. */
function unknown({ code, name }: LibraryCall): Expression {
  return code.unknown(name);
}

/** Fills what an argument points to with bytes that the program must not depend on. */
function forget(call: LibraryCall, argument: number, size: Expression): void {
  const { terms, view } = call.args[argument];
  call.code.emit({ kind: 'fill', views: [view] }, [terms[0], unknown(call), size]);
}

/** A format that is not a constant is taken to have no `%n`. */
function print(call: LibraryCall, format: Expression): Expression {
  const conversions = call.thread.unit.globals
    .stringAt(numberOf(format) ?? 0)
    ?.match(/%[^a-zA-Z%]*[hljztq]*./g);
  if (conversions?.some((each) => each.endsWith('n')))
    throw new Refusal(`The store that '%n' makes in ${quote(call.name)} cannot be modelled.`);
  return unknown(call);
}

/** Fills the two words of a `timespec` or `timeval`. */
function tellTime(call: LibraryCall, target: Expression): void {
  for (const offset of [0, 8]) call.code.store(plus(target, offset), 8, unknown(call));
}

/** In another thread than `main` it ends an execution in which nothing more can go wrong, so that one is dropped. */
function exit(runsDestructors: boolean): Model {
  return ({ code, thread, name }, status) => {
    code.complainIf(status);
    if (thread.isMain && runsDestructors) return code.jump(thread.programExit);
    if (runsDestructors && thread.unit.globals.declaration('llvm.global_dtors') !== undefined)
      throw new Refusal(`Outside main, ${quote(name)} cannot be modelled in a program that has destructors.`);
    if (thread.isMain) code.emit({ kind: 'end' }, [ZERO]);
    code.stop();
  };
}

export const PROCESS: Models = {
  '__assert_fail __assert __assert_rtn'({ code, thread }, text) {
    const condition = thread.unit.globals.stringAt(numberOf(text) ?? 0);
    code.fail(
      'assertion',
      condition === undefined ? 'An assertion fails.' : `The assertion ${quote(condition)} fails.`,
    );
  },
  'abort __assert_perror_fail': ({ code }) => code.fail('assertion', 'The program aborts.'),
  'exit err errx': exit(true),
  '_exit _Exit quick_exit': exit(false),
  __errno_location: ({ thread }) => errnoOf(thread),
  'printf vprintf warn warnx': print,
  'fprintf dprintf vfprintf syslog': (call, _target, format) => print(call, format),
  'puts fputs putchar putc fputc fwrite perror': unknown,
  'clock get_nprocs sched_getcpu llvm.x86.rdtsc llvm.readcyclecounter': unknown,
  'llvm.returnaddress llvm.frameaddress __atomic_is_lock_free': unknown,
  sysconf: (call, name) => conditional(equals(name, SC_PAGESIZE), constant(PAGE_BYTES), unknown(call)),
  rand_r(call, seed) {
    call.code.store(seed, 4, unknown(call));
    return unknown(call);
  },
  'snprintf vsnprintf'(call, _buffer, size, format) {
    forget(call, 0, size);
    return print(call, format);
  },
  // The environment is empty.
  'getenv secure_getenv': nothing,
  time(call, target) {
    call.code.when(target, () => call.code.store(target, 8, unknown(call)));
    return unknown(call);
  },
  clock_gettime: (call, _clock, target) => tellTime(call, target),
  gettimeofday: tellTime,
  timespec_get(call, target, base) {
    tellTime(call, target);
    return base;
  },
  'fflush setbuf setvbuf setlinebuf': nothing,
  'sched_yield pthread_yield thrd_yield sleep usleep nanosleep clock_nanosleep thrd_sleep': nothing,
  poll: ({ code }, _files, count) =>
    code.failIf(count, 'unsupported', "A 'poll' that waits for files cannot be modelled."),
  // No signal ever comes, and no process forks.
  'sigemptyset sigfillset sigaddset sigdelset sigprocmask pthread_sigmask pthread_atfork': nothing,
  // So a handler never runs. Whatever would send a signal or cancel a thread is refused.
  signal: unknown,
  sigaction: (call, _signal, _action, old) =>
    call.code.when(old, () => forget(call, 2, constant(SIGACTION_BYTES))),
  'pthread_setcancelstate pthread_setcanceltype': (call, _value, old) =>
    call.code.when(old, () => call.code.store(old, 4, unknown(call))),
  pthread_testcancel: nothing,
  prctl: ({ code }, option) =>
    code.failIf(
      not(equals(option, PR_SET_NAME)),
      'unsupported',
      "Of the options of 'prctl', only PR_SET_NAME can be modelled.",
    ),
  // The name of an error is good only for output.
  strerror: ({ thread }) => constant(thread.unit.internal('the text of an error', 1).address),
  getpagesize: () => constant(PAGE_BYTES),
};
