// answer: hang
#include "../harness.h"

static pthread_mutex_t a = PTHREAD_MUTEX_INITIALIZER, b = PTHREAD_MUTEX_INITIALIZER;

static void *take(pthread_mutex_t *first, pthread_mutex_t *second) {
  pthread_mutex_lock(first);
  pthread_mutex_lock(second);
  pthread_mutex_unlock(second);
  pthread_mutex_unlock(first);
  return NULL;
}

THREAD(forward) { return take(&a, &b); }
THREAD(backward) { return take(&b, &a); }

int main(void) { run_two(forward, backward); }
