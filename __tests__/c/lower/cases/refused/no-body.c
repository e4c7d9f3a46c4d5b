// answer: unsupported 'mystery' has no body
#include "../harness.h"

int mystery(void);

int main(void) {
  return mystery(); // here
}
