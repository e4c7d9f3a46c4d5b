// answer: assertion
#include "../harness.h"

static atomic_int ready;
static atomic_int *where = &ready;

THREAD(early) {
  assert(*where); // here
  return NULL;
}

THREAD(late) { return NULL; }

int main(void) {
  pthread_t a, b;
  pthread_create(&a, NULL, early, NULL);
  ready = 1;
  pthread_create(&b, NULL, late, NULL);
}
