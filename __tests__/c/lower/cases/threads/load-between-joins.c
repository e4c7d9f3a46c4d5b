// answer: assertion
#include "../harness.h"

static atomic_int done;

THREAD(idle) { return NULL; }

THREAD(finish) {
  done = 1;
  return NULL;
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, NULL, idle, NULL);
  pthread_create(&b, NULL, finish, NULL);
  pthread_join(a, NULL);
  int seen = done;
  pthread_join(b, NULL);
  assert(!seen); // here
}
