// answer: invalid-access
#include "../harness.h"

static int *block;

THREAD(release) {
  free(block); // here
  return NULL;
}

int main(void) {
  block = malloc(sizeof *block);
  run_two(release, release);
}
