// answer: robust
#include "../harness.h"

THREAD(spin) {
  while (*(atomic_int *)arg == 0) {}
  return NULL;
}

int main(void) {
  atomic_int never = 0;
  pthread_t thread;
  pthread_create(&thread, NULL, spin, &never);
}
