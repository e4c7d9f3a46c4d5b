// answer: assertion
#include "../harness.h"

static atomic_int seen[3];

THREAD(work) {
  seen[*(volatile int *)arg]++;
  return NULL;
}

int main(void) {
  pthread_t threads[2];
  int i;
  for (i = 0; i < 2; i++) pthread_create(&threads[i], NULL, work, &i);
  for (int j = 0; j < 2; j++) pthread_join(threads[j], NULL);
  assert(seen[0] == 0); // here
}
