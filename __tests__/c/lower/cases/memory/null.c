// answer: invalid-access
#include "../harness.h"

static struct node { long key; int value; } node, *_Atomic published;

THREAD(publish) {
  published = &node;
  return NULL;
}

THREAD(use) {
  atomic_load(&published)->value++; // here
  return NULL;
}

int main(void) { run_two(publish, use); }
