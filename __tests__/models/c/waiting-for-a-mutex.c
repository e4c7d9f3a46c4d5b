// answer: robust; warns exit-status
// Guards: a thread that finds a mutex held observes nothing, so no path leads from it to the holder.
#include <pthread.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static _Atomic int y;
static volatile int x;

static void *attacker(void *arg) {
  x = 1;
  return y ? arg : 0;
}

static void *waiter(void *arg) {
  y = 1;
  pthread_mutex_lock(&mutex);
  return arg;
}

int main(void) {
  pthread_t a, b;
  pthread_mutex_lock(&mutex);
  pthread_create(&a, 0, attacker, 0);
  pthread_create(&b, 0, waiter, 0);
  pthread_mutex_unlock(&mutex);
  return x;
}
