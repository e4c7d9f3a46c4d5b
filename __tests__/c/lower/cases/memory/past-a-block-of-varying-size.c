// answer: invalid-access
#include "../harness.h"

static atomic_int size = 3;

THREAD(fill) {
  for (int i = 0; i < 2; i++) {
    char *block = malloc(size--);
    block[0] = 1; // here
  }
  return NULL;
}

int main(void) { run_two(fill, fill); }
