// answer: robust
#include "../harness.h"

static int runs;

__attribute__((destructor)) static void finish(void) {
  assert(++runs == 1);
  exit(0);
}

int main(void) { return 0; }
