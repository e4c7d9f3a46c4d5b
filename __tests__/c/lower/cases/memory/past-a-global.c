// answer: invalid-access
#include "../harness.h"

static int slots[2];
static atomic_int next = 1;

THREAD(fill) {
  slots[next++] = 1; // here
  return NULL;
}

int main(void) { run_two(fill, fill); }
