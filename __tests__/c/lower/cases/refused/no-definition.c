// answer: unsupported 'elsewhere' has no definition
#include "../harness.h"

extern int elsewhere;

int main(void) {
  return elsewhere; // here
}
