// answer: unsupported too many values
#include "../harness.h"

int main(void) {
  int number = rand(); // here
  assert(number % 2 == 0 || number < 1000);
}
