// answer: invalid-access
#include "../harness.h"

THREAD(use) {
  *(int *)arg = 1; // here
  return NULL;
}

int main(void) {
  int *block = malloc(sizeof *block);
  free(block);
  pthread_t thread;
  pthread_create(&thread, NULL, use, block);
}
