// answer: assertion
#include "../harness.h"

static atomic_int done[3], go;
static pthread_t threads[3];

THREAD(work) {
  while (!go) {}
  done[(intptr_t)arg] = 1;
  return NULL;
}

int main(void) {
  for (intptr_t i = 0; i < 3; i++) pthread_create(&threads[i], NULL, work, (void *)i);
  go = 1;
  for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
  if (!done[0] || !done[1]) abort();
  assert(done[2]); // here
}
