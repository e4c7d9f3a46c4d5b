// answer: robust
#include "../harness.h"

static pthread_mutex_t mutex;
static int count;

static void unlock(void *held) { pthread_mutex_unlock(held); }

THREAD(worker) {
  pthread_mutex_lock(&mutex);
  pthread_cleanup_push(unlock, &mutex);
  count++;
  pthread_cleanup_pop(1);
  pthread_exit(NULL);
}

int main(void) {
  run_two(worker, worker);
  assert(count == 2);
}
