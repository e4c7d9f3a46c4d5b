import { quote } from '../../../syntax/nearest.js';
import { Refusal } from '../limits.js';
import { constant, numberOf, ZERO } from '../terms.js';
import { errnoOf, nothing, type Model, type Models } from './model.js';

const PAGE_BYTES = 4096;

const output: Model = ({ name, demand }) => {
  if (demand !== 'nothing')
    throw new Refusal(`Output does nothing here, so what ${quote(name)} returns cannot be modelled.`);
};

/** In another thread than `main` it ends an execution in which nothing more can go wrong, so that one is dropped. */
function exit(runsDestructors: boolean): Model {
  return ({ code, thread }) => {
    if (thread.isMain && runsDestructors) return code.jump(thread.programExit);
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
  'printf fprintf dprintf vprintf vfprintf puts fputs putchar putc fputc fwrite perror warn warnx syslog':
    output,
  'fflush setbuf setvbuf setlinebuf srand srandom': nothing,
  'sched_yield pthread_yield thrd_yield sleep usleep nanosleep clock_nanosleep thrd_sleep': nothing,
  // The name of an error is good only for output.
  strerror: ({ thread }) => constant(thread.unit.internal('the text of an error', 1).address),
  getpagesize: () => constant(PAGE_BYTES),
};
