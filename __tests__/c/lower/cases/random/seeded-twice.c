// answer: unsupported set twice
#include "../harness.h"

int main(void) {
  srand(7);
  int first = rand() % 2; // here
  srand(7);
  assert(rand() % 2 == first);
}
