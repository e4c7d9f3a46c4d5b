// answer: robust
#include "../harness.h"

static atomic_int leaves;

static void quit(intptr_t value) { pthread_exit((void *)value); }

THREAD(split) {
  intptr_t depth = (intptr_t)arg;
  if (depth == 0) quit(++leaves > 0);
  pthread_t children[2];
  void *counts[2];
  for (int i = 0; i < 2; i++) pthread_create(&children[i], NULL, split, (void *)(depth - 1));
  for (int i = 0; i < 2; i++) pthread_join(children[i], &counts[i]);
  assert(!pthread_equal(pthread_self(), children[0]));
  return (void *)((intptr_t)counts[0] + (intptr_t)counts[1]);
}

int main(void) {
  pthread_t root;
  void *count;
  pthread_create(&root, NULL, split, (void *)1);
  pthread_join(root, &count);
  assert((intptr_t)count == 2 && leaves == 2);
}
