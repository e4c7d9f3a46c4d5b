// answer: hang
#include "../harness.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static atomic_int ready;

THREAD(waiter) {
  pthread_mutex_lock(&mutex);
  while (!ready) pthread_cond_wait(&changed, &mutex);
  pthread_mutex_unlock(&mutex);
  return NULL;
}

THREAD(waker) {
  ready = 1;
  pthread_cond_signal(&changed);
  return NULL;
}

int main(void) { run_two(waiter, waker); }
