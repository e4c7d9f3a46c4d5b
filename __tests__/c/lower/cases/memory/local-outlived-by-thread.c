// answer: invalid-access
#include "../harness.h"

THREAD(use) {
  return (void *)(intptr_t)*(int *)arg; // here
}

static pthread_t start(void) {
  int local = 1;
  pthread_t thread;
  pthread_create(&thread, NULL, use, &local);
  return thread;
}

int main(void) { pthread_join(start(), NULL); }
