// answer: unsupported The recursion of 'descend'
#include "../harness.h"

static int descend(int n) {
  return n == 0 ? 0 : descend(n - 1); // here
}

int main(void) { return descend(1000); }
