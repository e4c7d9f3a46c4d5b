// answer: assertion
#include "../harness.h"

void reach_error(void) {}
static int count;

void __VERIFIER_atomic_add(void) {
  if (count++) reach_error(); // here
}

THREAD(add) {
  __VERIFIER_atomic_add();
  return NULL;
}

int main(void) { run_two(add, add); }
