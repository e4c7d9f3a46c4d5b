// answer: hang on x86
#include "sleeper.h"

static int patience = LONG;

static int spin(void) {
  size_t left = patience;
  while (left--)
    if (is_ready()) return 1;
  return 0;
}
