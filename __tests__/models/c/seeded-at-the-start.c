// answer: unsafe under sc
// Guards: the marker of a place is no call that could have drawn a number before the seed is set.
#include <assert.h>
#include <stdlib.h>

int main(void) {
  srand(1);
  assert(rand() % 3 != 2);
}
