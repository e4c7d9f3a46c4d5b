// answer: robust
#include "../harness.h"

static int slots[4];

int main(void) {
  for (int i = 0; i < 3; i++) slots[rand() % 4]++;
  assert(slots[0] + slots[1] + slots[2] + slots[3] == 3);
  unsigned long number = random();
  assert(number % 4 != 3 || (number & 1));
  assert(lrand48() % 1000 < 1000);
}
