// answer: robust
#include "../harness.h"

static atomic_int taken;
static int patience = 1 << 30;

THREAD(contender) {
  for (unsigned delay = 1u << 28; atomic_exchange(&taken, 1); delay |= delay << 1) {
    for (volatile unsigned turn = 0; turn < delay; turn++) __asm__ volatile("pause");
    for (long left = delay; left--;) {}
    for (int turn = 0; turn != patience; turn++) __asm__ volatile(".byte 0xf3, 0x90");
  }
  int turns = 0;
  while (turns < 3) turns++;
  assert(turns == 3);
  taken = 0;
  return NULL;
}

int main(void) { run_two(contender, contender); }
