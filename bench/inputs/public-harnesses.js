// Other people's C harnesses. The answers are those of Nidhugg under TSO, with each loop unrolled as often as the row says.
import { basename, join } from 'node:path';
import { CLONES, ROOT } from '../settings.js';
import { clonedHarness } from './clones.js';

const ROBUST = { robustness: 'robust', safety: 'safe' };
const NOT_ROBUST = { robustness: 'not-robust' };
const HARMLESS = { ...NOT_ROBUST, safety: 'safe' };
const BROKEN = { ...NOT_ROBUST, safety: 'unsafe', violation: 'assertion' };
/** One thread frees the old head while another is about to read it. Nidhugg does not look for that. */
const READS_FREED_NODE = { robustness: 'robust', safety: 'unsafe', violation: 'invalid-access' };
/** Nidhugg has no answer. */
const OPEN = { mayBeUnknown: true };

const include = (header) => ['-include', join(ROOT, 'bench/c', header)];
const TWO = ['-DNTHREADS=2'];
const ASSUME = ['-DVSYNC_USE_VERIFIER_ASSUME', ...include('assume.h')];
const NO_HINTS = include('empty-loop-hints.h');
const RELAXED = include('relaxed.h');

// A row is a path, what is known, the unroll count, and flags.
const DAT3M = [
  ['lfds/chase-lev.c', ROBUST, 6, TWO],
  ['lfds/dglm.c', READS_FREED_NODE, 3, TWO],
  ['lfds/harris-3.c', OPEN, 3, TWO],
  ['lfds/hash_table.c', ROBUST, 6, TWO],
  ['lfds/ms.c', ROBUST, 3, TWO],
  ['lfds/safe_stack.c', OPEN, 3, TWO],
  ['lfds/treiber.c', ROBUST, 3, TWO],
  ['lfds/wsq.c', ROBUST, 6, TWO],
  ['locks/clh_mutex.c', ROBUST, 3, TWO],
  ['locks/cna.c', OPEN, 3, TWO, NO_HINTS],
  ['locks/deadlock.c', ROBUST, 3, TWO],
  ['locks/linuxrwlock.c', OPEN, 3, TWO],
  ['locks/mutex.c', ROBUST, 3, TWO],
  ['locks/mutex_musl.c', ROBUST, 3, TWO],
  ['locks/pthread_mutex.c', ROBUST, 3, TWO],
  ['locks/seqlock.c', OPEN, 6, TWO],
  ['locks/spinlock.c', ROBUST, 3, TWO],
  ['locks/ticket_awnsb_mutex.c', ROBUST, 6, TWO, NO_HINTS],
  ['locks/ticketlock.c', ROBUST, 3, TWO],
  ['locks/ttas.c', ROBUST, 3, TWO],
  ['lfds/chase-lev.c', HARMLESS, 6, RELAXED],
];

const LIBVSYNC = [
  ['test/queue/bounded_locked.c', NOT_ROBUST, 3, TWO],
  ['test/queue/bounded_mpmc_check_empty.c', NOT_ROBUST, 3, TWO, ASSUME],
  ['test/queue/bounded_mpmc_check_full.c', HARMLESS, 3, TWO],
  ['test/queue/bounded_spsc.c', HARMLESS, 6, TWO],
  ['test/spinlock/arraylock.c', ROBUST, 6],
  ['test/spinlock/caslock.c', OPEN, 6, ASSUME],
  ['test/spinlock/clhlock.c', ROBUST, 3, TWO],
  ['test/spinlock/cnalock.c', OPEN, 6, TWO],
  ['test/spinlock/hclhlock.c', HARMLESS, 3, TWO],
  ['test/spinlock/hemlock.c', OPEN, 3, TWO, ASSUME],
  ['test/spinlock/hmcslock.c', OPEN, 12, TWO],
  ['test/spinlock/mcslock.c', ROBUST, 3, TWO, ASSUME],
  ['test/spinlock/rec_mcslock.c', ROBUST, 3, TWO],
  ['test/spinlock/rec_seqlock.c', OPEN, 3],
  ['test/spinlock/rec_spinlock.c', ROBUST, 6, ASSUME],
  ['test/spinlock/rec_ticketlock.c', ROBUST, 3, TWO],
  ['test/spinlock/rwlock.c', OPEN, 6],
  ['test/spinlock/semaphore.c', ROBUST, 6],
  ['test/spinlock/seqcount.c', OPEN, 6],
  ['test/spinlock/seqlock.c', OPEN, 3],
  ['test/spinlock/ticketlock.c', ROBUST, 3, TWO],
  ['test/spinlock/ttaslock.c', ROBUST, 3, TWO],
  ['test/spinlock/twalock.c', ROBUST, 6, ASSUME],
  ['verify/chaselev/verify_basic.c', OPEN, 6, TWO],
  ['verify/chaselev/verify_basic_variation.c', OPEN, 6, TWO],
  ['verify/chaselev/verify_empty.c', ROBUST, 12, TWO],
  ['verify/chaselev/verify_mutual_exclusion.c', ROBUST, 6, TWO],
];

const SV_COMP = [
  ['dekker.c', ROBUST, 3],
  ['lamport.c', ROBUST, 3],
  ['szymanski.c', ROBUST, 3],
  ['dekker.c', BROKEN, 3, RELAXED],
  ['lamport.c', BROKEN, 3, RELAXED],
  ['szymanski.c', BROKEN, 3, RELAXED],
];

const LIBRARIES = [
  { clone: 'Dat3M', folder: 'benchmarks', rows: DAT3M, includes: ['include'], defines: [] },
  {
    clone: 'libvsync',
    folder: '.',
    rows: LIBVSYNC,
    includes: ['include', 'vatomic/include', 'test/include', 'verify/include'],
    defines: ['-DVSYNC_VERIFICATION_QUICK', '-DVSYNC_VERIFICATION', '-DVSYNC_VERIFICATION_GENERIC'],
  },
  { clone: 'nidhugg', folder: 'benchmarks/SV-COMP', rows: SV_COMP, includes: [], defines: ['-DN=2'] },
];

export const publicHarnesses = () =>
  LIBRARIES.flatMap(({ clone, folder, rows, includes, defines }) =>
    rows.map(([path, known, unroll, ...flags]) =>
      clonedHarness(clone, join(folder, path), {
        file: `${clone} ${basename(path)}${flags.includes(RELAXED) ? ', relaxed' : ''}`,
        cflags: [
          ...includes.map((name) => `-I${join(CLONES ?? '', clone, name)}`),
          ...defines,
          ...flags.flat(),
        ],
        unroll,
        ...known,
      }),
    ),
  );
