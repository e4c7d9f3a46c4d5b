// answer: robust
#include "sequential.h"

static int classify(long n) {
  switch (n) {
  case 1:
  case 2:
    return 10;
  case 3 ... 5:
    n += 20; /* falls through */
  case -7:
    return n;
  default:
    return n > 100 && n < 200 ? 1 : 0;
  }
}

static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
static inline __attribute__((always_inline)) int twice(int n) { return 2 * n; }

static void test(void) {
  assert(classify(opaque(2)) == 10 && classify(opaque(4)) == 24 && classify(opaque(-7)) == -7);
  assert(classify(opaque(150)) == 1 && classify(opaque(1L << 32 | 1)) == 0);
  assert(factorial(opaque(6)) == 720 && fibonacci(7) == 13);
  int a = opaque(1), b = opaque(2), turns = 0;
again:
  if (__builtin_expect(turns++ < 3, 1)) {
    int swapped = a;
    a = b, b = swapped;
    goto again;
  }
  assert(a == 2 && b == 1 && twice(a) == 4);
}
