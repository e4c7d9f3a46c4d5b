// answer: hang on x86
#include "sleeper.h"

static int spin(void) {
  for (uint16_t round = 0; round < 30000; round++)
    if (is_ready()) return 1;
  return 0;
}
