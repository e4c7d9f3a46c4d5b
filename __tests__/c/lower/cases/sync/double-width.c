// answer: robust
#include "../harness.h"

struct counted { _Alignas(16) void *pointer; long count; };
static _Atomic struct counted top;

THREAD(swap) {
  struct counted old = atomic_load(&top), new;
  do {
    assert(old.pointer == (void *)old.count);
    new = (struct counted){(void *)(old.count + 1), old.count + 1};
  } while (!atomic_compare_exchange_weak(&top, &old, new));
  return NULL;
}

int main(void) {
  run_two(swap, swap);
  struct counted last = top;
  assert(last.count == 2);
}
