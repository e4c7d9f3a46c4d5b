// answer: not-robust, cost 1
// Guards: places for fences keep no branch alive that tests rand(), or that lies in a delay.
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

static volatile int flag[2];

static void nap(int isLong) {
  if (isLong) usleep(1);
  else sched_yield();
}

static void *worker(void *arg) {
  long self = (long)arg;
  int seen = flag[1 - self];
  flag[self] = 1;
  if (rand() % 2) {
    nap(seen);
    usleep(2);
  } else if (seen > 1) sched_yield();
  for (int left = rand() % 10; left > 0; left--) nap(left & 1);
  for (int turn = 0; turn < 1000000000; turn++) nap(seen);
  return (void *)(long)flag[1 - self];
}

int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, worker, (void *)0);
  pthread_create(&b, 0, worker, (void *)1);
  pthread_join(a, 0);
  pthread_join(b, 0);
}
