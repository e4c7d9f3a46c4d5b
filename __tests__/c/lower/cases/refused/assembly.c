// answer: unsupported The assembly 'wbinvd'
#include "../harness.h"

int main(void) {
  __asm__ volatile("pause; wbinvd"); // here
}
