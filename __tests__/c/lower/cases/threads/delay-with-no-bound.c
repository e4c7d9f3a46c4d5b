// answer: hang
#include "../harness.h"

int main(void) {
  int bit = __VERIFIER_nondet_bool() ? 0 : 1;
  for (signed char turn = 0; turn | bit; turn++) {}
}
