// answer: unsupported set twice
#include "../harness.h"

int main(void) {
  int first = rand() % 4; // here
  srand(1);
  assert(rand() % 4 == first);
}
