// answer: robust
#include "../harness.h"
#include <semaphore.h>

int main(void) {
  static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  static pthread_cond_t never = PTHREAD_COND_INITIALIZER;
  struct timespec deadline;
  clock_gettime(CLOCK_REALTIME, &deadline);
  deadline.tv_nsec += 1000;
  if (deadline.tv_nsec >= 1000000000) deadline.tv_sec++, deadline.tv_nsec -= 1000000000;
  sem_t empty;
  sem_init(&empty, 0, 0);
  assert(sem_trywait(&empty) == -1 && errno == EAGAIN);
  assert(sem_timedwait(&empty, &deadline) == -1 && errno == ETIMEDOUT);
  pthread_mutex_lock(&mutex);
  while (pthread_cond_timedwait(&never, &mutex, &deadline) != ETIMEDOUT) {}
  assert(pthread_mutex_timedlock(&mutex, &deadline) == ETIMEDOUT);
}
