// answer: unsupported too many values
#include "../harness.h"

int main(void) {
  assert((rand() >> 8) % 2 == 0); // here
}
