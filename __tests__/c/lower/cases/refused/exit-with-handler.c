// answer: unsupported pthread_cleanup_push
#include "../harness.h"

static void handler(void *unused) { abort(); }

int main(void) {
  pthread_cleanup_push(handler, NULL);
  pthread_exit(NULL); // here
  pthread_cleanup_pop(0);
}
