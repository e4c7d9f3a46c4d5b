// answer: hang
#include "../harness.h"

THREAD(idle) { return NULL; }

int main(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, idle, NULL);
  for (;;) pthread_join(thread, NULL);
}
