// answer: assertion
#include "../harness.h"

static atomic_int ready;
static uintptr_t disguised;

THREAD(early) {
  assert(*(atomic_int *)~*(volatile uintptr_t *)arg); // here
  return NULL;
}

THREAD(late) { return NULL; }

int main(void) {
  pthread_t a, b;
  disguised = ~(uintptr_t)&ready;
  pthread_create(&a, NULL, early, &disguised);
  ready = 1;
  pthread_create(&b, NULL, late, NULL);
}
