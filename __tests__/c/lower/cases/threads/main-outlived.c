// answer: hang
#include "../harness.h"

static atomic_int never;

THREAD(spin) {
  while (!never) {}
  return NULL;
}

int main(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, spin, NULL);
  pthread_exit(NULL);
}
