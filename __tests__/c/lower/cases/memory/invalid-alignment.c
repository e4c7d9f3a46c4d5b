// answer: robust
#include "../harness.h"

int main(void) {
  void *block = NULL;
  assert(posix_memalign(&block, 4, 8) == EINVAL && posix_memalign(&block, 24, 8) == EINVAL && block == NULL);
  assert(posix_memalign(&block, 64, 8) == 0 && block != NULL);
}
