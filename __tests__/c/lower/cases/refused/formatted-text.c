// answer: unsupported 'snprintf'
#include <stdio.h>

int main(void) {
  char text[8] = "";
  snprintf(text, sizeof text, "%d", 1); // here
  while (text[0] != '1') {}
}
