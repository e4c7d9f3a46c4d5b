// answer: robust
#include "../harness.h"

static atomic_int done, go;

THREAD(work) {
  while (!go) {}
  done++;
  return arg;
}

int main(void) {
  pthread_t threads[3];
  void *result = &go;
  for (int i = 0; i < 3; i++) pthread_create(&threads[i], NULL, work, &go);
  go = 1;
  if (__VERIFIER_nondet_bool()) {
    for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
  } else {
    for (int i = 2; i >= 0; i--) pthread_join(threads[i], &result);
  }
  assert(done == 3 && result == &go);
}
