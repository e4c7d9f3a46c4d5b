// answer: robust
#include "../harness.h"

struct record { char tag; int value; };
static _Alignas(8) char slot[16];
static atomic_int is_full;

THREAD(produce) {
  struct record record = {1, 7};
  memset(slot, 0, sizeof record);
  memcpy(slot, &record, sizeof record);
  is_full = 1;
  return NULL;
}

THREAD(consume) {
  char bytes[sizeof(struct record)];
  while (!is_full) {}
  memcpy(bytes, slot, sizeof bytes);
  assert(((struct record *)slot)->value == 7 && bytes[0] == 1);
  return NULL;
}

int main(void) { run_two(produce, consume); }
