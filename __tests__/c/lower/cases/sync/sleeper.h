#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

static atomic_int work, sleeping;

THREAD(consumer) {
  sleeping = 1;
  while (!work) syscall(SYS_futex, &work, FUTEX_WAIT_PRIVATE, 0, NULL, NULL, 0);
  return NULL;
}

THREAD(producer) {
  atomic_store_explicit(&work, 1, ORDER);
  if (sleeping) syscall(SYS_futex, &work, FUTEX_WAKE_PRIVATE, 1, NULL, NULL, 0);
  return NULL;
}

int main(void) { run_two(consumer, producer); }
