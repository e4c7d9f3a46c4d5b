/* Runs `test` before any thread has started, and again in a thread. */
#include "../harness.h"

static volatile long cell;
static volatile long *volatile cell_address = &cell;

/* A value that lowering cannot foresee. */
static long opaque(long value) {
  *cell_address = value;
  return cell;
}

static void test(void);

THREAD(again) {
  test();
  return NULL;
}

int main(void) {
  test();
  pthread_t thread;
  pthread_create(&thread, NULL, again, NULL);
  pthread_join(thread, NULL);
}
