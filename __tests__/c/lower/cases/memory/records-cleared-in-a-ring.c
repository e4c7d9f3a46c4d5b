// answer: robust
#include "../harness.h"

struct record { char tag; int value; };
static _Alignas(8) char ring[64];
static atomic_int written;

THREAD(produce) {
  for (int i = 0; i < 2; i++) {
    struct record record = {i + 1, i + 5};
    char *slot = ring + i * sizeof record;
    memset(slot, 0, sizeof record);
    memcpy(slot, &record, sizeof record);
    written = i + 1;
  }
  return NULL;
}

THREAD(consume) {
  for (int i = 0; i < 2; i++) {
    while (written <= i) {}
    char *slot = ring + i * sizeof(struct record);
    int tag = ((struct record *)slot)->tag, value = ((struct record *)slot)->value;
    assert(tag == i + 1 && value == i + 5);
  }
  return NULL;
}

int main(void) { run_two(produce, consume); }
