// answer: robust
#include "../harness.h"

static pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
static pthread_spinlock_t spin;
static int a, b, visits;

THREAD(work) {
  pthread_rwlock_wrlock(&lock);
  a++, b++;
  pthread_rwlock_unlock(&lock);
  pthread_rwlock_rdlock(&lock);
  assert(a == b && pthread_rwlock_tryrdlock(&lock) == 0 && pthread_rwlock_trywrlock(&lock) == EBUSY);
  pthread_spin_lock(&spin);
  visits++;
  pthread_spin_unlock(&spin);
  pthread_rwlock_unlock(&lock);
  pthread_rwlock_unlock(&lock);
  return NULL;
}

int main(void) {
  pthread_spin_init(&spin, 0);
  run_two(work, work);
  assert(a == 2 && visits == 2);
}
