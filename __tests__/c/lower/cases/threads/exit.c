// answer: robust
#include "../harness.h"

THREAD(leave) { exit(0); }

int main(void) {
  run_two(leave, leave);
  abort();
}
