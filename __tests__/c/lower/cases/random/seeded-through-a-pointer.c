// answer: unsupported set twice
#include "../harness.h"

int main(void) {
  void (*seed)(unsigned) = srand;
  seed(7);
  int first = rand() % 4; // here
  seed(7);
  assert(rand() % 4 == first);
}
