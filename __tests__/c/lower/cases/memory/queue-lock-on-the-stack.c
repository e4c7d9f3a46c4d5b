// answer: robust
#include "../harness.h"

struct node { struct node *_Atomic next; atomic_int waiting; };
static struct node *_Atomic tail;
static int count;

static void add(void) {
  struct node me = {NULL, 1}, *before = atomic_exchange(&tail, &me), *expected = &me;
  if (before) {
    before->next = &me;
    while (me.waiting) {}
  }
  count++;
  if (atomic_compare_exchange_strong(&tail, &expected, NULL)) return;
  while (!me.next) {}
  me.next->waiting = 0;
}

THREAD(work) {
  for (int i = 0; i < 2; i++) add();
  return NULL;
}

int main(void) {
  run_two(work, work);
  assert(count == 4);
}
