// answer: assertion
#include "../harness.h"

static void good(void) {}

static void bad(void) {
  abort(); // here
}

static void (*volatile callback)(void) = good;

THREAD(call) {
  callback();
  return NULL;
}

THREAD(change) {
  callback = bad;
  return NULL;
}

int main(void) { run_two(call, change); }
