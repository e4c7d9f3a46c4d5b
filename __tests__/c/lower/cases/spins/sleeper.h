/* One thread spins in `spin`, and sleeps if that gives 0. The other forgets the fence before it looks for a sleeper. */
#include "../harness.h"

#define LONG 1000000

static atomic_int ready, sleeping, woken;

static int spin(void);

static int is_ready(void) { return atomic_load_explicit(&ready, memory_order_acquire); }

THREAD(sleeper) {
  if (spin()) return NULL;
  sleeping = 1;
  if (!is_ready())
    while (!woken) {}
  return NULL;
}

THREAD(waker) {
  atomic_store_explicit(&ready, 1, memory_order_release);
  if (sleeping) woken = 1;
  return NULL;
}

int main(void) { run_two(sleeper, waker); }
