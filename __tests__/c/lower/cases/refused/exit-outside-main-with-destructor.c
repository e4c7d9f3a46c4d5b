// answer: unsupported has destructors
#include "../harness.h"

static _Atomic int done;

__attribute__((destructor)) static void finish(void) { assert(done); }

static void *worker(void *arg) {
  exit(0); // here
}

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_join(t, 0);
  done = 1;
}
