// answer: hang
#include "../harness.h"

static atomic_int idle;

THREAD(counter) {
  int bound = 258;
  for (uint8_t turn = 0; turn != bound && !idle; turn++) {}
  abort();
}

THREAD(other) {
  idle = 0;
  return NULL;
}

int main(void) { run_two(counter, other); }
