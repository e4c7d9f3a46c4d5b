// answer: invalid-access
#include "../harness.h"

int main(void) {
  int local, *pointer = &local;
  free(pointer); // here
}
