// answer: hang
#include "../harness.h"

int main(void) {
  int bound = __VERIFIER_nondet_bool() ? 5 : 300;
  for (unsigned char turn = 0; turn < bound; turn++) {}
}
