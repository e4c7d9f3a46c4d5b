// answer: invalid-access
#include "../harness.h"

static _Alignas(16) long words[3];

int main(void) {
  long low = 0, high = 0;
  __asm__ volatile("lock; cmpxchg16b %0" : "+m"(words[1]), "+a"(low), "+d"(high) : "b"(1L), "c"(1L)); // here
}
