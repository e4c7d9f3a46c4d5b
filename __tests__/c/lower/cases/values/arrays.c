// answer: robust
#include "sequential.h"
#include <stdarg.h>

struct ring { int size; long slots[]; };

static long sum(int count, ...) {
  va_list list;
  va_start(list, count);
  long total = 0;
  while (count--) total += va_arg(list, int);
  va_end(list);
  return total;
}

static void test(void) {
  assert(sum(3, (int)opaque(-1), 2, 30) == 31);
  for (int round = 1; round <= 2; round++) {
    int varying[opaque(round + 1)];
    varying[round] = round;
    assert(varying[round] == round && sizeof varying == 4 * round + 4);
  }
  short grid[3][4] = {{0}};
  grid[opaque(2)][opaque(1)] = -5;
  assert(grid[2][1] == -5 && grid[1][2] == 0);

  struct ring *ring;
  assert(posix_memalign((void **)&ring, 64, sizeof *ring + 3 * sizeof(long)) == 0 && (uintptr_t)ring % 64 == 0);
  ring->slots[2] = 4;
  assert(ring->slots[opaque(2)] == 4);
  free(ring);
  double copied = 1.5, *volatile place = &copied;
  copied = *place;
}
