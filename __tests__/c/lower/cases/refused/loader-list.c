// answer: unsupported The loader calls what 'entry' holds
#include "../harness.h"

static void start(void) { assert(0); }
__attribute__((section(".init_array"), used)) static void (*entry)(void) = start;

int main(void) { return 0; }
