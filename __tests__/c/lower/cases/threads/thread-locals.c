// answer: robust
#include "../harness.h"

static _Thread_local int mine = 5;
static _Thread_local int lent;
static int *_Atomic borrowed;
static pthread_key_t key;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static atomic_int destroyed, constructed;

static void destroy(void *value) { destroyed += (intptr_t)value; }
static void make_key(void) { pthread_key_create(&key, destroy); }
__attribute__((constructor)) static void construct(void) { constructed = 1; }

THREAD(work) {
  pthread_once(&once, make_key);
  assert(mine++ == 5 && errno == 0 && !pthread_getspecific(key));
  errno = 3;
  pthread_setspecific(key, (void *)2);
  assert(atomic_exchange(&borrowed, &lent) != &lent);
  return NULL;
}

int main(void) {
  mine = 0;
  run_two(work, work);
  assert(constructed && destroyed == 4 && mine == 0);
}
