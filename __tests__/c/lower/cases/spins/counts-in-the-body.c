// answer: hang on x86
#include "sleeper.h"

static int spin(void) {
  unsigned turns = 0, delay = 1;
  while (!is_ready()) {
    if (++turns == LONG) return 0;
    for (unsigned left = delay; left > 0; left--) __builtin_ia32_pause();
    if (delay < 8) delay *= 2;
  }
  return 1;
}
