// answer: unsupported A destructor that ends its thread
#include "../harness.h"

__attribute__((destructor)) static void finish(void) { pthread_exit(NULL); }

int main(void) { return 0; }
