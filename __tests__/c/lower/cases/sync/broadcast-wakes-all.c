// answer: robust
#include "../harness.h"

#define WAKE pthread_cond_broadcast
#include "two-waiters.h"
