// answer: unsupported The weak function 'hook'
#include "../harness.h"

__attribute__((weak)) void hook(void);
#pragma weak pthread_create

int main(void) {
  assert(pthread_create);
  assert(hook); // here
}
