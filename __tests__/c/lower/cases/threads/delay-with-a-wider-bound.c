// answer: hang
#include "../harness.h"

int main(void) {
  int bound = __VERIFIER_nondet_bool() ? 5 : 128;
  for (signed char turn = 0; turn < bound; turn++) {}
}
