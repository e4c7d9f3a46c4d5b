// answer: robust
#include "../harness.h"

static atomic_int over;

THREAD(counter) {
  signed char turn = 0;
  while (turn < 200 && !over) turn++;
  assert(turn < 128);
  return NULL;
}

THREAD(other) {
  over = 1;
  return NULL;
}

int main(void) { run_two(counter, other); }
