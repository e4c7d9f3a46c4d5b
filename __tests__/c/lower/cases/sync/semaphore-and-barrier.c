// answer: robust
#include "../harness.h"
#include <semaphore.h>

static sem_t turn;
static pthread_barrier_t barrier;
static int count, serial;

THREAD(work) {
  for (int round = 1; round <= 2; round++) {
    sem_wait(&turn);
    count++;
    sem_post(&turn);
    if (pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD) serial++;
    assert(count == 2 * round);
    pthread_barrier_wait(&barrier);
  }
  return NULL;
}

int main(void) {
  sem_init(&turn, 0, 1);
  pthread_barrier_init(&barrier, NULL, 2);
  run_two(work, work);
  assert(serial == 2);
}
