// answer: robust
#include "../harness.h"
#include <stdio.h>

int mystery(double);
static atomic_int count;

THREAD(work) {
  fprintf(stderr, "%d\n", count++);
  if (count > 2) mystery(count * 0.5);
  return NULL;
}

int main(void) { run_two(work, work); }
