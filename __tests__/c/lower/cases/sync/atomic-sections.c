// answer: robust
#include "../harness.h"

void __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
static int taken, count;

void __VERIFIER_atomic_acquire(void) {
  __VERIFIER_assume(!taken);
  taken = 1;
}

THREAD(add) {
  __VERIFIER_atomic_begin();
  __VERIFIER_atomic_acquire();
  __sync_fetch_and_add(&count, 1);
  __VERIFIER_atomic_end();
  count++;
  taken = 0;
  return NULL;
}

int main(void) {
  run_two(add, add);
  assert(count == 4);
}
