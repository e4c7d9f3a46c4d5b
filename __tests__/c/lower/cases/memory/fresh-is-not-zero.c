// answer: assertion
#include "../harness.h"

int main(void) {
  int local[1], *block = malloc(sizeof *block);
  assert(*block == 0 || local[0] == 0); // here
}
