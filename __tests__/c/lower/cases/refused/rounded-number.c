// answer: unsupported Floating-point arithmetic
#include "../harness.h"
#include <math.h>

int main(void) {
  double half = 0.5;
  assert(lround(half) == 1); // here
}
