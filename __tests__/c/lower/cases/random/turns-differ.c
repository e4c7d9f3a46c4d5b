// answer: assertion
#include "../harness.h"

int main(void) {
  int last = 0;
  for (int turn = 0; turn < 2; turn++) {
    int number = rand() % 3;
    assert(turn == 0 || number - last != -2); // here
    last = number;
  }
}
