// answer: assertion
#include "../harness.h"

THREAD(good) { return NULL; }

THREAD(bad) {
  abort(); // here
}

int main(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, __VERIFIER_nondet_bool() ? good : bad, NULL);
  pthread_detach(thread);
}
