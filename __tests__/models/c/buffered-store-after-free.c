// answer: unsafe under tso, cost 1
// Guards: a store to a block that may be freed does not go first.
// tso-lint: require safe
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

static atomic_int hazard, retired, *block;

static void *user(void *arg) {
  atomic_store_explicit(&hazard, 1, memory_order_release);
  if (retired) return arg;
  atomic_store_explicit(block, 1, memory_order_release);
  return retired ? arg : NULL;
}

int main(void) {
  pthread_t t;
  block = calloc(1, sizeof *block);
  pthread_create(&t, NULL, user, NULL);
  retired = 1;
  if (!hazard) free(block);
  pthread_join(t, NULL);
}
