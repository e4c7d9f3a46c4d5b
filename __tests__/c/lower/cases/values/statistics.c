// answer: robust
#include "../harness.h"
#include <math.h>
#include <stdio.h>

int main(int argc, char **argv) {
  double mean = argc * 0.5 + 1, spread = sqrt(fabs(mean * mean - argc));
  char text[64];
  snprintf(text, sizeof text, "%f %ld %f %d\n", fmax(mean, floor(spread)), lround(mean), powf(mean, 2), isnan(mean));
  assert(argc == 1);
}
