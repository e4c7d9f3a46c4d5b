// answer: unsupported Floating-point arithmetic
#include "../harness.h"

int main(int argc, char **argv) {
  assert(argc * 0.5 < 1); // here
}
