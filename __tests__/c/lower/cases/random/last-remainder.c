// answer: assertion
#include "../harness.h"

int main(void) {
  srand(7);
  switch (rand() % 5) {
  case 0:
  case 1: break;
  case 4: abort(); // here
  }
}
