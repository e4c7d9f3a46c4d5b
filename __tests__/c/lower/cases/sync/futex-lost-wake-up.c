// answer: hang on x86
#include "../harness.h"

#define ORDER memory_order_release
#include "sleeper.h"
