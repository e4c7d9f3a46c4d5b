// answer: unsupported set twice
#include "../harness.h"

int main(void) {
  int drawn[2];
  for (int turn = 0; turn < 2; turn++) {
    srand(7);
    drawn[turn] = rand() % 2; // here
  }
  assert(drawn[0] == drawn[1]);
}
