// answer: robust
#include "../harness.h"

static int count, workers = 2;

THREAD(work) {
  count += (intptr_t)arg;
  return (void *)(intptr_t)count;
}

int main(void) {
  for (int i = 0; i < workers + 3; i++) {
    pthread_t thread;
    void *result;
    pthread_create(&thread, NULL, work, (void *)(intptr_t)(count + 1));
    pthread_join(thread, &result);
    assert((intptr_t)result == (2 << i) - 1);
  }
}
