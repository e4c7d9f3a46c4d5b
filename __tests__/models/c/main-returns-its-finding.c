// answer: robust; warns exit-status
// Guards: nor does one whose main returns that status.
#include <pthread.h>

static _Atomic int count;

static void *worker(void *arg) {
  count = count + 1;
  return arg;
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, worker, 0);
  pthread_create(&b, 0, worker, 0);
  pthread_join(a, 0);
  pthread_join(b, 0);
  return count != 2;
}
