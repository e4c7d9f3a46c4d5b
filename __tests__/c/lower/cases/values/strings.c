// answer: robust
#include "sequential.h"

struct point { int x, y; };

static void test(void) {
  char *text = strdup("hello");
  char buffer[12];
  strcpy(buffer, text);
  assert(strlen(text) == 5 && strcmp(buffer, "hello") == 0 && strncmp(text, "help", opaque(4)) < 0);
  assert(strchr(text, 'l') == text + 2 && !memchr(text, 'x', 5));
  memmove(text + 1, text, opaque(4));
  assert(memcmp(text, "hhell", opaque(6)) == 0);
  strncpy(buffer, "ab", 4);
  assert(buffer[3] == 0 && buffer[4] == 'o');
  free(text);

  struct point *points = calloc(opaque(3), sizeof *points), origin = {0, 0};
  assert(memcmp(&points[2], &origin, sizeof origin) == 0);
  memset(points, 0xff, opaque(2) * sizeof *points);
  points[2].y = 9;
  points = realloc(points, 4 * sizeof *points);
  memmove(points + 1, points, 3 * sizeof *points);
  assert(points[2].y == -1 && points[3].x == 0 && points[3].y == 9);
  static struct { long words[5]; int last; } one, other, *volatile changed = &other;
  changed->last = opaque(256);
  assert(memcmp(&one, &other, sizeof one) < 0);
  free(points);
}
