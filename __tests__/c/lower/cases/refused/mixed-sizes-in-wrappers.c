// answer: unsupported is in the call of store16 on line 10, in that of unlock on line 13.
#include "../harness.h"

static union { uint32_t all; uint16_t half[2]; } lock;

static uint32_t load32(volatile uint32_t *word) { return *word; }
static void store16(volatile uint16_t *word) { *word = 1; }

static void unlock(void) {
  store16(&lock.half[0]);
}

THREAD(release) { unlock(); return NULL; }
THREAD(look) { return (void *)(long)load32(&lock.all); }

int main(void) { run_two(release, look); }
