// answer: invalid-access
#include "../harness.h"
#include <sys/mman.h>

static int *page;

THREAD(reader) { return (void *)(intptr_t)*page; } // here
THREAD(unmapper) { return (void *)(intptr_t)munmap(page, 4096); }

int main(void) {
  page = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  run_two(reader, unmapper);
}
