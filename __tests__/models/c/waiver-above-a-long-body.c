// answer: not-robust, cost 1
// Guards: the braces for a fence move no store away from its waiver.
#include <pthread.h>

static volatile int x, y, z;

static void *worker(void *arg) {
  // tso-lint: allow x -- a stale x does no harm
  for (int i = 0; i < 2; i++) z = y +
      1, arg = (void *)(long)x;
  return arg;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  __atomic_exchange_n(&x, 1, __ATOMIC_SEQ_CST);
  int seen = z;
  __atomic_exchange_n(&y, 1, __ATOMIC_SEQ_CST);
  seen += z;
  pthread_join(t, 0);
}
