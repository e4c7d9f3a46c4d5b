// answer: unsafe under sc
// Guards: a second load from a block that may be freed stays, if the thread has done something since the first.
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

struct job { int first, second; };
static atomic_int done;

static void *work(void *arg) {
  struct job *job = arg;
  long sum = job->first;
  atomic_store_explicit(&done, 1, memory_order_release);
  return (void *)(sum + job->second);
}

int main(void) {
  pthread_t t;
  struct job *job = calloc(1, sizeof *job);
  pthread_create(&t, NULL, work, job);
  while (!done) {}
  free(job);
  pthread_join(t, NULL);
}
