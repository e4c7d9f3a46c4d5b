// answer: unsafe under sc
// Guards: with any value, a main that might return might also wait for ever.
#include <pthread.h>

static _Atomic int count, tick;

static void *onlooker(void *arg) { return tick + count ? arg : 0; }

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, onlooker, 0);
  for (; count < 20; count++) {
    tick = 1;
    tick = 0;
  }
  while (count == 20) {}
}
