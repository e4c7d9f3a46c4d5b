// answer: robust; warns exit-status
// Guards: a test that reports its failure by its status does not pass in silence.
#include <pthread.h>
#include <stdlib.h>

static _Atomic int inside;

static void *worker(void *arg) {
  if (inside++ != 0) exit(1);
  inside--;
  return arg;
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, worker, 0);
  pthread_create(&b, 0, worker, 0);
  pthread_join(a, 0);
  pthread_join(b, 0);
}
