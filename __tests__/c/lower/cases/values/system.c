// answer: robust
#include "sequential.h"
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

static void test(void) {
  static int word;
  register long timeout __asm__("r10") = 0;
  long result;
  errno = 0;
  __asm__ volatile("syscall" : "=a"(result) : "0"(202L), "D"(&word), "S"(0L), "d"(1L), "r"(timeout) : "rcx", "r11", "memory");
  assert(result == -EAGAIN && errno == 0);
  assert(syscall(202, &word, 0, 1, NULL) == -1 && errno == EAGAIN);

  long *page = mmap(NULL, 100, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  assert(page[sysconf(_SC_PAGESIZE) / sizeof *page - 1] == 0 && munmap(page, 100) == 0);

  char name[16];
  unsigned low, high;
  __asm__ volatile("rdtsc" : "=a"(low), "=d"(high));
  snprintf(name, sizeof name, "%u %u", low, high);
  assert(!getenv("A NAME THAT IS NOT SET"));
}
