// answer: robust
#include "../harness.h"

#define ORDER memory_order_seq_cst
#include "sleeper.h"
