// answer: robust
#include "sequential.h"

struct halves { int low, high; };
struct counted { _Alignas(16) void *pointer; long count; };

static void test(void) {
  static _Atomic signed char small;
  static unsigned word;
  static _Atomic struct halves halves;
  static void *volatile addresses[] = {&small, &word, &halves};
  assert(addresses[0]);

  small = 127;
  assert(atomic_fetch_add(&small, 1) == 127 && small == -128);
  signed char expected = 0;
  assert(!atomic_compare_exchange_weak(&small, &expected, 1) && expected == -128);
  assert(atomic_compare_exchange_strong(&small, &expected, 1) && atomic_exchange(&small, 2) == 1);

  __atomic_store_n(&word, 6, __ATOMIC_RELEASE);
  assert(__atomic_nand_fetch(&word, 3, __ATOMIC_RELAXED) == ~2u && __atomic_fetch_min(&word, 9, __ATOMIC_RELAXED) == ~2u);
  assert(__sync_val_compare_and_swap(&word, 9, 4) == 9 && __sync_xor_and_fetch(&word, 5) == 1);
  assert(__sync_lock_test_and_set(&word, 8) == 1);
  __sync_lock_release(&word);
  assert(word == 0);

  atomic_store(&halves, ((struct halves){1, -2}));
  struct halves seen = atomic_load(&halves);
  assert(atomic_compare_exchange_strong(&halves, &seen, ((struct halves){seen.high, seen.low})));
  seen = atomic_load(&halves);
  assert(seen.low == -2 && seen.high == 1);
}
