// answer: invalid-access
#include "../harness.h"

static int *dangling(void) {
  int local = 1, *pointer = &local;
  return pointer;
}

int main(void) {
  return *dangling(); // here
}
