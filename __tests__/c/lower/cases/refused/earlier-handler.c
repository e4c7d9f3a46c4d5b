// answer: unsupported 'sigaction'
#include <signal.h>
#include "../harness.h"

int main(void) {
  struct sigaction action = {.sa_handler = SIG_IGN}, before;
  sigaction(SIGUSR1, &action, 0);
  sigaction(SIGUSR1, 0, &before); // here
  assert(before.sa_handler == SIG_DFL);
}
