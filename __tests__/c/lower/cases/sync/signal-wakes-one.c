// answer: hang
#include "../harness.h"

#define WAKE pthread_cond_signal
#include "two-waiters.h"
