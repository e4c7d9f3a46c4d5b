// answer: unsupported more than 256 blocks
#include "../harness.h"

int main(void) {
  while (__VERIFIER_nondet_bool()) free(malloc(1)); // here
}
