// answer: hang
#include "../harness.h"

static pthread_spinlock_t lock;

int main(void) { pthread_spin_lock(&lock); }
