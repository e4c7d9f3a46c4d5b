// answer: unsupported sets 'errno'
#include "../harness.h"
#include <math.h>

int main(int argc, char **argv) {
  errno = 0;
  sqrt(-argc); // here
  assert(errno == 0);
}
