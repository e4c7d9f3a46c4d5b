// answer: robust
#include "sequential.h"

struct small { int x; short y; char z; };
struct pair { long key; void *value; };
struct large { long words[5]; struct small small; };
struct __attribute__((packed)) packed { char tag; int number; };
struct bits { int a : 3; unsigned b : 9; unsigned long c : 37; _Bool d : 1; };
struct __attribute__((packed)) run { char tag; long a : 50, b : 63, c : 40; };
union word { uint64_t whole; struct { uint32_t low, high; }; uint8_t bytes[8]; };

static struct small shared_small;
static struct large shared_large, *volatile large_address = &shared_large;
static struct small *volatile small_address = &shared_small;
static struct bits shared_bits, *volatile bits_address = &shared_bits;

static struct run shared_run, *volatile run_address = &shared_run;

static struct small bumped(struct small s) { s.y++; return s; }
static struct pair paired(long key) { return (struct pair){key, &shared_small}; }
static struct large changed(struct large l) { l.words[4] = -4; return l; }

static void test(void) {
  *small_address = (struct small){opaque(-1), -2, 3};
  shared_small = bumped(shared_small);
  assert(small_address->x == -1 && shared_small.y == -1 && shared_small.z == 3);
  struct pair p = paired(opaque(1L << 60));
  assert(p.key == 1L << 60 && p.value == &shared_small);

  *large_address = (struct large){{1, 2, 3, 4, 5}, shared_small};
  struct large l = changed(shared_large);
  assert(l.words[opaque(4)] == -4 && shared_large.words[4] == 5 && l.small.z == 3);

  struct packed packed = {1, opaque(0x12345678)};
  assert(((unsigned char *)&packed)[1] == 0x78);
  *bits_address = (struct bits){opaque(-3), 511, 1UL << 36, 1};
  shared_bits.b++;
  assert(shared_bits.a == -3 && shared_bits.b == 0 && shared_bits.c == 1UL << 36 && shared_bits.d);
  *run_address = (struct run){1, opaque(-2), INT64_MIN / 2, 5};
  struct run run = shared_run;
  assert(run.a == -2 && run.b == INT64_MIN / 2 && ++shared_run.c == 6);
  union word w = {opaque(0x8877665544332211)};
  w.bytes[opaque(7)] = 0xff;
  assert(w.low == 0x44332211 && w.high == 0xff776655);
}
