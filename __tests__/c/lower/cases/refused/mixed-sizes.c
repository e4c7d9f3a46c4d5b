// answer: unsupported size
#include "../harness.h"

static volatile union { uint32_t whole; uint16_t half; } word;

THREAD(writer) {
  word.half = 1;
  return NULL;
}

THREAD(reader) { return (void *)(uintptr_t)word.whole; }

int main(void) { run_two(writer, reader); }
