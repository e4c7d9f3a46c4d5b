// answer: unsupported non-temporal
#include "../harness.h"

static int word;

int main(void) {
  __builtin_nontemporal_store(1, &word); // here
}
