// answer: hang
#include "../harness.h"
#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

static atomic_int word;

THREAD(sleeper) {
  while (word == 0) syscall(SYS_futex, &word, FUTEX_WAIT_PRIVATE, 0, NULL);
  return NULL;
}

THREAD(waker) {
  word = 1;
  syscall(SYS_futex, &word, FUTEX_WAKE, 1);
  return NULL;
}

int main(void) { run_two(sleeper, waker); }
