// answer: unsupported set twice
#include "../harness.h"

static int draw(void) {
  srand(7);
  return rand() % 2; // here
}

int main(void) { assert(draw() == draw()); }
