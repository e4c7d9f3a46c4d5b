import { describe, expect, it } from 'vitest';
import { checkModel } from '../../../src/check/check.js';
import { CLANGS, lacksClang, project } from '../support.js';
import { outcomeOf, programOf } from './support.js';

const STORE = 'atomic_store_explicit(mine, 1, memory_order_relaxed);';
const LOAD = 'atomic_load_explicit(theirs, memory_order_relaxed)';

/** Store buffering, with the given store and load on line 12. */
const storeBuffering = (store, load = LOAD, other = `${STORE} __sync_synchronize();`) => `#define _GNU_SOURCE
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <string.h>
long syscall(long, ...);
static pthread_cond_t changed; static sem_t semaphore; static pthread_rwlock_t shared;
static pthread_mutex_t recursive = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
static atomic_int x, y, spare; static int bytes[2]; static pthread_mutex_t mutex; static pthread_spinlock_t spin;
static void *first(void *unused) {
  atomic_int *mine = &x, *theirs = &y;
  ${store} return (void *)(long)${load};
}
static void *second(void *unused) {
  atomic_int *mine = &y, *theirs = &x;
  ${other} return (void *)(long)${LOAD};
}
int main(void) {
  pthread_t a, b;
  void *one, *two;
  pthread_create(&a, 0, first, 0);
  pthread_create(&b, 0, second, 0);
  pthread_join(a, &one);
  pthread_join(b, &two);
  if (!one && !two) __builtin_trap();
}
`;

const FENCES = [
  'atomic_thread_fence(memory_order_seq_cst);',
  'spare = 1;',
  'atomic_fetch_or_explicit(&spare, 2, memory_order_relaxed);',
  '{ int wrong = 5; atomic_compare_exchange_weak_explicit(&spare, &wrong, 1, memory_order_relaxed, memory_order_relaxed); }',
  '{ int own = 0; __sync_fetch_and_add(&own, 1); }',
  '__builtin_ia32_mfence();',
  '__asm__ volatile("mfence" ::: "memory");',
  '__asm__ volatile("lock; addl $0,-4(%%rsp)" ::: "memory", "cc");',
  '__asm__ volatile("lock orq $0, (%rsp)");',
  '{ int one = 1; __asm__ volatile("xchgl %0, %1" : "+r"(one), "+m"(bytes[0])); }',
  '__asm__ volatile(".byte 0x0f, 0xae, 0xf0");',
  '__asm__ volatile("cpuid" ::: "eax", "ebx", "ecx", "edx", "memory");',
  'pthread_mutex_lock(&mutex);',
  'pthread_mutex_trylock(&mutex);',
  'pthread_mutex_lock(&recursive);',
  'sem_post(&semaphore);',
  'syscall(202, &spare, 1, 1);',
];

const NO_FENCES = [
  'atomic_thread_fence(memory_order_acq_rel); atomic_signal_fence(memory_order_seq_cst);',
  'atomic_store_explicit(&spare, 1, memory_order_release); (void)atomic_load(&spare); __sync_lock_release(bytes);',
  '__builtin_ia32_sfence(); __builtin_ia32_lfence(); __builtin_ia32_pause(); sched_yield();',
  '__asm__ volatile("" ::: "memory"); __asm__ volatile("sfence; lfence; rep; nop; incl %0" : "+m"(bytes[0]));',
  'memcpy(&bytes[0], &bytes[1], 4); pthread_spin_unlock(&spin);',
];

// What comes before the store, and what after it.
const CALLS_WITHOUT_FENCE = [
  ['', 'pthread_cond_signal(&changed); pthread_cond_broadcast(&changed);'],
  ['', 'sem_trywait(&semaphore);'],
  ['pthread_mutex_lock(&mutex);', 'pthread_mutex_trylock(&mutex);'],
  [
    'pthread_rwlock_wrlock(&shared);',
    'pthread_rwlock_tryrdlock(&shared); pthread_rwlock_trywrlock(&shared);',
  ],
  ['pthread_mutex_lock(&recursive);', 'pthread_mutex_lock(&recursive); pthread_mutex_unlock(&recursive);'],
  ['', 'pthread_mutex_unlock(&recursive);'],
  ['', 'pthread_mutex_init(&mutex, 0); pthread_mutex_destroy(&mutex); pthread_cond_init(&changed, 0);'],
  ['', 'sem_init(&semaphore, 0, 1); pthread_rwlock_init(&shared, 0);'],
];

describe.skipIf(lacksClang)('between a store and a load', () => {
  const answerOf = async (text, clang = undefined) => (await outcomeOf(programOf(text, { clang }))).answer;

  it.each(FENCES)('%s is a fence', async (fence) => {
    expect(await answerOf(storeBuffering(`${STORE} ${fence}`))).toBe('robust');
  });

  it.each(NO_FENCES.flatMap((text) => CLANGS.map((clang) => [text, clang])))(
    '%s is none with %s',
    async (text, clang) => {
      expect(await answerOf(storeBuffering(`${STORE} ${text}`), clang)).toBe('assertion on x86');
    },
  );

  it.each(CALLS_WITHOUT_FENCE)('after "%s", %s is none', async (before, calls) => {
    expect(await answerOf(storeBuffering(`${before} ${STORE} ${calls}`))).toBe('assertion on x86');
  });

  it.each([
    ['is a fence for both threads', 0, 1, 'safe'],
    ['is that when expedited, after registering', 16, 8, 'safe'],
    ['is that for all processes, after registering', 4, 2, 'safe'],
    ['is none when expedited without registering', 0, 8, 'unsafe'],
    ['is none after registering for another command', 16, 2, 'unsafe'],
    ['is none when it only registers', 0, 16, 'unsafe'],
  ])('membarrier %s', async (_, first, command, safety) => {
    const text = storeBuffering(
      `syscall(324, ${first}, 0); ${STORE} syscall(324, ${command}, 0);`,
      LOAD,
      STORE,
    );
    const { input, options } = project({ 'barrier.c': `// tso-lint: require safe\n${text}` });
    expect(await checkModel(input, options)).toMatchObject({ safety });
  });
});

describe.skipIf(lacksClang)('an operation that an optimiser may weaken', () => {
  async function warnedLines(store, load = LOAD) {
    const { input, options } = project({ 'weak.c': storeBuffering(store, load) });
    const { verdict, diagnostics } = await checkModel(input, options);
    expect(verdict).toBe('robust');
    return diagnostics.filter(({ code }) => code === 'weakened-operation').map(({ line }) => line);
  }

  it.each([
    ['atomic_exchange_explicit(mine, 1, memory_order_release);', LOAD],
    [STORE, 'atomic_fetch_add_explicit(theirs, 0, memory_order_relaxed)'],
  ])('is a warning where the verdict leans on it: %s %s', async (store, load) => {
    expect(await warnedLines(store, load)).toEqual([12]);
  });

  it.each([
    'atomic_exchange_explicit(mine, 1, memory_order_release); __sync_synchronize();',
    'if (atomic_exchange_explicit(mine, 1, memory_order_release)) return 0;',
    'atomic_exchange(mine, 1);',
  ])('is no warning in %s', async (store) => {
    expect(await warnedLines(store)).toEqual([]);
  });
});
