// answer: assertion
#include "../harness.h"

static volatile int word;

THREAD(fail) {
  int expected = 7;
  __asm__ volatile("cmpxchgl %2, %0" : "+m"(word), "+a"(expected) : "r"(8) : "cc");
  return NULL;
}

THREAD(set) {
  word = 1;
  return NULL;
}

int main(void) {
  run_two(fail, set);
  assert(word == 1); // here
}
