// answer: invalid-access
#include "../harness.h"

int main(void) {
  int *block = malloc(8);
  free(block + 1); // here
}
