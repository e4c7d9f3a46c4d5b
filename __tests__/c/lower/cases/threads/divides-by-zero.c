// answer: assertion
#include "../harness.h"

static atomic_int divisor = 1;

THREAD(work) {
  return (void *)(intptr_t)(6 / divisor--); // here
}

int main(void) { run_two(work, work); }
