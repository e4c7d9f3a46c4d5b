// answer: robust
#include "../harness.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t *wanted;
static pthread_barrier_t *barrier;

static void meet(void) {
  if (pthread_barrier_wait(barrier) != PTHREAD_BARRIER_SERIAL_THREAD) return;
  pthread_barrier_destroy(barrier);
  free(barrier);
}

static void *sleeper(void *arg) {
  struct timespec deadline = {0};
  pthread_mutex_lock(&mutex);
  if (wanted) pthread_cond_timedwait(wanted, &mutex, &deadline);
  while (wanted) pthread_cond_wait(wanted, &mutex);
  pthread_mutex_unlock(&mutex);
  meet();
  return arg;
}

int main(void) {
  pthread_cond_t *condition = wanted = malloc(sizeof *wanted);
  pthread_cond_init(condition, 0);
  pthread_barrier_init(barrier = malloc(sizeof *barrier), 0, 2);
  pthread_t t;
  pthread_create(&t, 0, sleeper, 0);
  pthread_mutex_lock(&mutex);
  wanted = 0;
  pthread_cond_broadcast(condition);
  pthread_mutex_unlock(&mutex);
  pthread_cond_destroy(condition);
  free(condition);
  meet();
  pthread_join(t, 0);
}
