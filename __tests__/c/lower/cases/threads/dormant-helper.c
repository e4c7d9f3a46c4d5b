// answer: robust
#include "../harness.h"

static atomic_int has_helper;

THREAD(helper) {
  pthread_t next;
  pthread_create(&next, NULL, helper, NULL);
  return NULL;
}

THREAD(idle) { return NULL; }

int main(void) {
  run_two(idle, idle);
  if (has_helper) {
    has_helper = 2;
    helper(NULL);
  }
}
