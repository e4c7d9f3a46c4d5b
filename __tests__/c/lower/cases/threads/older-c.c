// answer: assertion
#include "../harness.h"

static long seen;
static void worker(long number) { seen = number; }

int main(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, worker, 7L);
  declared_later();
  pthread_join(thread, NULL);
  assert(seen != 7); // here
}

int declared_later(void) { return 0; }
