// answer: robust
#include "sequential.h"

static void test(void) {
  assert(__builtin_popcount(opaque(-1)) == 32 && __builtin_popcountl(opaque(0xf0f00000001)) == 9);
  assert(__builtin_clz(opaque(1)) == 31 && __builtin_clzl(opaque(1L << 40)) == 23 && __builtin_clz(opaque(-1)) == 0);
  assert(__builtin_ctz(opaque(8)) == 3 && __builtin_ctzl(opaque(INT64_MIN)) == 63 && __builtin_ffs(opaque(12)) == 3);
  assert(__builtin_bswap32(opaque(0x11223380)) == 0x80332211 && __builtin_bswap16(opaque(0x1280)) == 0x8012);
  assert(__builtin_rotateleft32(opaque(0x80000001), opaque(33)) == 3 && __builtin_rotateright8(opaque(1), 1) == 128);
  assert(__builtin_bitreverse8(opaque(6)) == 0x60 && abs((int)opaque(-3)) == 3);

  int i;
  unsigned u;
  long l;
  assert(__builtin_add_overflow((int)opaque(INT32_MAX), 1, &i) && i == INT32_MIN);
  assert(!__builtin_sub_overflow((int)opaque(-1), INT32_MAX, &i) && __builtin_sub_overflow((unsigned)opaque(0), 1u, &u));
  assert(__builtin_mul_overflow(opaque(-1), INT64_MIN, &l) && !__builtin_mul_overflow(opaque(-3), 5L, &l) && l == -15);
  assert(__builtin_mul_overflow((unsigned)opaque(65536), 65536u, &u) && __builtin_add_overflow((int)opaque(-1), 0u, &u));

  unsigned __int128 wide = (unsigned __int128)(unsigned long)opaque(-1) * (unsigned long)opaque(-1);
  assert((uint64_t)(wide >> 64) == (uint64_t)-2 && (uint64_t)wide == 1 && wide - 2 < wide);
  assert((wide << opaque(4)) >> opaque(124) == 15 && (__int128)opaque(-8) >> 70 == -1 && wide + wide != 2);
}
