// answer: unsupported '%n'
#include <stdio.h>
#include "../harness.h"

int main(void) {
  int written = 0;
  fprintf(stderr, "%d%%%hn", 1, &written); // here
  assert(written == 0);
}
