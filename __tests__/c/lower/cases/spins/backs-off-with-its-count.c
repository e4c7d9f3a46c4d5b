// answer: hang on x86
#include "sleeper.h"

static int spin(void) {
  for (int turn = 0; turn < LONG; turn++) {
    if (is_ready()) return 1;
    for (int pauses = 0; pauses < turn; pauses++) __builtin_ia32_pause();
  }
  return 0;
}
