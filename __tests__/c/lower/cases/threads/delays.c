// answer: robust
#include "../harness.h"

static atomic_int taken;

THREAD(contender) {
  for (unsigned delay = 1u << 28; atomic_exchange(&taken, 1); delay |= delay << 1) {
    for (volatile unsigned turn = 0; turn < delay; turn++) __asm__ volatile("pause");
    for (long left = delay; left--;) {}
  }
  int turns = 0;
  while (turns < 3) turns++;
  assert(turns == 3);
  taken = 0;
  return NULL;
}

int main(void) { run_two(contender, contender); }
