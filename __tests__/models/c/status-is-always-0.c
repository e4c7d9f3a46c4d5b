// answer: robust
// Guards: an exit that no execution reaches gets no warning, and a status that cannot be modelled no refusal.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

static _Atomic int count;

static void *worker(void *arg) {
  if (count++ > 1) exit(1);
  return arg;
}

int main(void) {
  pthread_t a, b;
  if (pthread_create(&a, 0, worker, 0) || pthread_create(&b, 0, worker, 0)) return 1;
  pthread_join(a, 0);
  pthread_join(b, 0);
  if (count != 2) return 2;
  return printf("100%%n\n") < 0;
}
