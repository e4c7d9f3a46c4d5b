// answer: unsupported more threads than
#include "../harness.h"

THREAD(idle) { return NULL; }

int main(void) {
  pthread_t thread;
  while (__VERIFIER_nondet_bool()) pthread_create(&thread, NULL, idle, NULL); // here
}
