// answer: robust
#include "../harness.h"

// No turn of these loops may be skipped.
static atomic_int idle, sum, over;
static volatile int slots[40];

THREAD(counter) {
  int seen = 0, last = 0, met = 0;
  for (int turn = 0; turn < 40; turn++) atomic_fetch_add(&sum, 1);
  for (int turn = 0; turn < 40; turn++) seen += !idle;
  for (int turn = 0; turn < 40 && !idle; turn++) last += turn;
  for (int turn = 0; turn < 40 && !idle; turn++)
    if (turn == 20) met = 1;
  int stop = 0;
  while (stop < 40 && !slots[stop]) stop++;
  int odd = 1;
  while (odd != 41 && !idle) odd += 2;
  int now = 0, before = -1;
  for (; now < 40 && !over; now++) before = now;
  assert(before == now - 1);
  assert(sum == 40 && seen == 40 && last == 780 && met && stop <= 30 && odd == 41);
  return NULL;
}

THREAD(other) {
  idle = 0;
  over = 1;
  assert(sum <= 40);
  slots[35] = 1;
  return NULL;
}

int main(void) {
  slots[30] = 1;
  run_two(counter, other);
}
