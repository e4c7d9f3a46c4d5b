// answer: hang
#include "../harness.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int closing;

static void *sleeper(void *arg) {
  pthread_mutex_lock(&mutex);
  while (!closing) pthread_cond_wait(&changed, &mutex); // here
  pthread_mutex_unlock(&mutex);
  return arg;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, sleeper, 0);
  pthread_detach(t);
  pthread_mutex_lock(&mutex);
  closing = 1;
  pthread_mutex_unlock(&mutex);
  pthread_cond_destroy(&changed);
}
