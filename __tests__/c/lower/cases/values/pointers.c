// answer: robust
#include "sequential.h"
#include <stddef.h>

struct link { struct link *next; };
struct item { int id; struct link link; };
static struct item items[2] = {{1, {&items[1].link}}, {2, {NULL}}};

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int (*const operations[])(int, int) = {add, subtract};
static void set(int **where, int value) { **where = value; }

static void test(void) {
  int sum = 0;
  for (struct link *l = &items[opaque(0)].link; l; l = l->next)
    sum += ((struct item *)((char *)l - offsetof(struct item, link)))->id;
  assert(sum == 3 && &items[opaque(1)] - items == 1);
  assert(operations[opaque(1)](5, 3) == 2 && operations[0](5, 3) == 8);

  int local = 0, other = 0, *pointer = opaque(1) ? &local : &other;
  set(&pointer, 7);
  assert(local == 7 && other == 0);

  int hidden = 1;
  uintptr_t tagged = (uintptr_t)&hidden << 16 | 0xbeef;
  *(int *)(opaque(tagged) >> 16) = 2;
  assert(hidden == 2 && ((uintptr_t)&hidden & 3) == 0);
}
