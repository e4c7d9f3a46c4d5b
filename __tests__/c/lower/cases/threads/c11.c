// answer: robust
#include "../harness.h"
#include <threads.h>

static mtx_t mutex;
static cnd_t changed;
static int stage;

static int work(void *arg) {
  mtx_lock(&mutex);
  assert(mtx_trylock(&mutex) == thrd_busy);
  stage = 1;
  cnd_signal(&changed);
  mtx_unlock(&mutex);
  return -2;
}

int main(void) {
  thrd_t thread;
  int result;
  mtx_init(&mutex, mtx_plain);
  cnd_init(&changed);
  assert(thrd_create(&thread, work, NULL) == thrd_success);
  mtx_lock(&mutex);
  while (!stage) cnd_wait(&changed, &mutex);
  mtx_unlock(&mutex);
  thrd_join(thread, &result);
  assert(result == -2);
}
