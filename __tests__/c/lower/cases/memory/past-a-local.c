// answer: invalid-access
#include "../harness.h"

static atomic_int next = 1;

THREAD(fill) {
  int slots[2];
  slots[next++] = 1; // here
  return NULL;
}

int main(void) { run_two(fill, fill); }
