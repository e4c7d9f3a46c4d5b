// answer: unsafe under sc
// Guards: a load from one block that may be freed does not stand for a load from another.
#include <pthread.h>
#include <stdlib.h>

static int *kept, *dropped;

static void *work(void *arg) {
  long first = *kept;
  return (void *)(first + *dropped);
}

int main(void) {
  pthread_t t;
  kept = calloc(1, sizeof *kept);
  dropped = calloc(1, sizeof *dropped);
  pthread_create(&t, NULL, work, NULL);
  free(dropped);
  pthread_join(t, NULL);
  free(kept);
}
