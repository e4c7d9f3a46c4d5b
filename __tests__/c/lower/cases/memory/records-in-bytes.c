// answer: robust
#include "../harness.h"

struct record { uint32_t length; uint16_t kind, flags; };
static struct { atomic_size_t written; _Alignas(8) char bytes[32]; } ring;
static char *block;

THREAD(produce) {
  for (int i = 0; i < 3; i++) {
    size_t at = ring.written;
    struct record record = {sizeof record, i, 1};
    memcpy(ring.bytes + at, &record, sizeof record);
    *(struct record *)(block + at) = record;
    ring.written = at + sizeof record;
  }
  return NULL;
}

THREAD(consume) {
  size_t at = 0;
  for (int i = 0; i < 3; i++) {
    while (ring.written == at) {}
    struct record *in_place = (void *)(ring.bytes + at), copy;
    memcpy(&copy, block + at, sizeof copy);
    assert(in_place->kind == i && copy.kind == i && ((struct record *)(block + at))->flags == 1);
    at += in_place->length;
  }
  return NULL;
}

int main(void) {
  block = malloc(32);
  run_two(produce, consume);
}
