// answer: assertion
#include "../harness.h"

static struct pair { int a, b; } shared;

THREAD(writer) {
  shared = (struct pair){1, 1};
  return NULL;
}

THREAD(reader) {
  struct pair seen = shared;
  assert(seen.a == seen.b); // here
  return NULL;
}

int main(void) { run_two(writer, reader); }
