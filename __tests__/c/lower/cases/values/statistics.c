// answer: robust
#include "../harness.h"
#include <math.h>
#include <stdio.h>

int main(int argc, char **argv) {
  double mean = argc * 0.5 + 1, spread = sqrt(fabs(mean * mean - argc));
  printf("%f %ld %f %d\n", fmax(mean, floor(spread)), lround(mean), powf(mean, 2), isnan(mean));
  assert(argc == 1);
}
