// answer: hang on x86
#include "sleeper.h"

static atomic_int cancelled;

static int spin(void) {
  for (long turn = 0; !is_ready() && !atomic_load(&cancelled); turn++) {
    if (turn < LONG) __builtin_ia32_pause();
    else if (turn <= 2 * LONG) sched_yield();
    else return 0;
  }
  cancelled = 1;
  return 1;
}
