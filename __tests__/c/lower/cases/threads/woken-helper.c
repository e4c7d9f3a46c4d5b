// answer: assertion
#include "../harness.h"

static atomic_int first, second;

THREAD(helper) { abort(); } // here

int main(void) {
  pthread_t thread;
  if (__VERIFIER_nondet_bool()) first = 1;
  if (first) second = 1;
  if (second) pthread_create(&thread, NULL, helper, NULL);
}
