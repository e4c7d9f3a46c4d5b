// Turns each explicit seq_cst into relaxed, which takes the fences out of a correct lock.
// The standard header comes first, so that its own declaration of the name stays as it is.
#include <stdatomic.h>

#define memory_order_seq_cst memory_order_relaxed
