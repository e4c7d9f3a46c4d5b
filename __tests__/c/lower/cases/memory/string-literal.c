// answer: invalid-access
#include "../harness.h"

int main(void) {
  char *text = "fixed";
  text[0] = 'm'; // here
}
