// answer: unsupported too many values
#include "../harness.h"

static volatile int item;

int main(void) {
  item = rand() % 17; // here
  assert(item < 17);
}
