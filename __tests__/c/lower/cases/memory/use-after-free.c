// answer: invalid-access
#include "../harness.h"

static int *block;

THREAD(use) {
  return (void *)(intptr_t)*block; // here
}

THREAD(release) {
  free(block);
  return NULL;
}

int main(void) {
  block = calloc(1, sizeof *block);
  run_two(use, release);
}
