// answer: invalid-access
#include "../harness.h"

static inline __attribute__((always_inline)) void publish(int **restrict slot) {
  int local = 1;
  *slot = &local;
}

int main(void) {
  int *pointer;
  publish(&pointer);
  return *pointer; // here
}
