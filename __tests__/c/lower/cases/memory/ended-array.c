// answer: invalid-access
#include "../harness.h"

int main(int argc, char **argv) {
  int *kept;
  {
    int varying[argc];
    kept = varying;
  }
  *kept = 1; // here
}
