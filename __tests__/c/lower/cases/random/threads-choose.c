// answer: assertion on x86
#include "../harness.h"

static volatile int flag[2], seen[2];

static void *enter(int self) {
  flag[self] = 1;
  if (rand() % 100 < 99) atomic_thread_fence(memory_order_seq_cst);
  seen[self] = flag[1 - self];
  return NULL;
}

THREAD(first) { return enter(0); }
THREAD(second) { return enter(1); }

int main(void) {
  run_two(first, second);
  assert(seen[0] || seen[1]); // here
}
