// answer: unsupported 'raise'
#include <signal.h>
#include "../harness.h"

static void handle(int number) { abort(); }

int main(void) {
  signal(SIGUSR1, handle);
  raise(SIGUSR1); // here
}
