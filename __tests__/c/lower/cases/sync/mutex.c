// answer: robust
#include "../harness.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static int count;

THREAD(add) {
  if (pthread_mutex_trylock(&mutex) == EBUSY) pthread_mutex_lock(&mutex);
  count++;
  pthread_mutex_unlock(&mutex);
  return NULL;
}

int main(void) {
  run_two(add, add);
  assert(count == 2 && pthread_mutex_destroy(&mutex) == 0);
}
