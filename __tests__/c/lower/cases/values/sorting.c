// answer: robust
#include "sequential.h"

struct entry { int key; short rank; };

static int by_key(const void *a, const void *b) {
  return ((const struct entry *)a)->key - ((const struct entry *)b)->key;
}

static void test(void) {
  struct entry entries[] = {{7, 0}, {-2, 1}, {opaque(9), 2}, {3, 3}}, present = {9}, absent = {4};
  qsort(entries, opaque(4), sizeof *entries, by_key);
  assert(entries[0].rank == 1 && entries[1].rank == 3 && entries[2].key == 7 && entries[3].key == 9);
  assert(bsearch(&present, entries, 4, sizeof *entries, by_key) == &entries[3]);
  assert(!bsearch(&absent, entries, 4, sizeof *entries, by_key));
}
