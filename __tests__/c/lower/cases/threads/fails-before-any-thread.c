// answer: assertion
#include "../harness.h"

int main(void) {
  int sum = 0;
  for (int i = 0; i < 1000; i++) sum += i;
  assert(sum == 0); // here
}
