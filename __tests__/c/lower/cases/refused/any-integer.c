// answer: unsupported too many values
#include "../harness.h"

int __VERIFIER_nondet_int(void);

int main(void) {
  assert(__VERIFIER_nondet_int() > 5); // here
}
