// answer: hang on x86
#include "sleeper.h"

static int spin(void) {
  int left = LONG;
  do {
    int free = 0;
    if (atomic_exchange(&woken, 0) || !atomic_compare_exchange_strong(&ready, &free, 0)) return 1;
  } while (--left > 0);
  return 0;
}
