// answer: assertion
#include "../harness.h"

int main(void) {
  int number = rand();
  if (number % 100 == 99 && number % 7 == 6 && (number & 8)) abort(); // here
}
